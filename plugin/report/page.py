"""The blocks that reports are made of, and their rendering. The template escapes every text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..engine.base.text import language

TEMPLATES = Path(__file__).with_name("templates")


class Block:
    """The template draws a block with the macro that has its class's name."""

    @property
    def macro(self) -> str:
        return type(self).__name__


class Tile(NamedTuple):
    label: str
    value: str
    detail: str = ""


@dataclass(frozen=True)
class Tiles(Block):
    tiles: Sequence[Tile]


@dataclass(frozen=True)
class Text(Block):
    """`style` is "", "lead", "note" or "warning"."""

    text: str
    style: str = ""


@dataclass(frozen=True)
class Rows(Block):
    """The first `text_columns` are set left and the rest right. Rows past `shown` fold away under `more`."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    total: Sequence[str] = ()
    shown: int | None = None
    more: str = ""


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Page:
    title: str
    subtitle: str
    sections: Sequence[Section] = field(default_factory=list)

    def html(self) -> str:
        import jinja2  # Only runs that write a report pay for the import.

        environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(str(TEMPLATES)),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        return environment.get_template("page.html").render(page=self, language=language())
