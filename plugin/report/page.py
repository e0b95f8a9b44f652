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

    holds_blocks = False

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
    """`style` is "", "lead", "heading", "aside", "note" or "warning"."""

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
    dense: bool = False


@dataclass(frozen=True)
class Facts(Block):
    """Labels with their values, in two columns."""

    rows: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Columns(Block):
    """Side by side where there is room. The right one is the wider."""

    left: Sequence[Block]
    right: Sequence[Block]
    holds_blocks = True


@dataclass(frozen=True)
class Section:
    """One without blocks is not shown."""

    title: str
    blocks: Sequence[Block]
    folded: bool = False


@dataclass(frozen=True)
class Page:
    """Where there are `sheets`, they alone are printed."""

    title: str
    subtitle: str
    sections: Sequence[Section] = field(default_factory=list)
    sheets: Block | None = None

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
