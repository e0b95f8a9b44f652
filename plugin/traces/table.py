"""What every source of traces looks like to the reader: named columns of text, a chunk at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..engine.base.errors import CrowdSenseError
from ..engine.base.input_log import InputLog
from ..engine.base.progress import Progress
from .values import MISSING

SAMPLE_ROWS = 5000


class NotTraces(CrowdSenseError):
    """The source holds something else than traces. In a folder, such a file is passed over and counted."""


@dataclass(frozen=True)
class Roles:
    """The column that plays each part. A position is in `x` and `y`, in `wkt`, or else in the geometry.

    `suffixes` gives, for some of them, the column that holds the rest of each value, such as W or PM.
    """

    id: str | None = None
    time: str | None = None
    date: str | None = None
    x: str | None = None
    y: str | None = None
    wkt: str | None = None
    latitude_first: bool = False
    stretch: str | None = None
    group: str | None = None
    suffixes: dict[str, str] = field(default_factory=dict)

    def columns(self) -> list[str]:
        named = (self.id, self.time, self.date, self.x, self.y, self.wkt, self.stretch, self.group)
        return list(dict.fromkeys(name for name in (*named, *self.suffixes.values()) if name is not None))

    def values(self, chunk: Chunk, name: str) -> list[str]:
        if name not in self.suffixes:
            return chunk.columns[name]
        pairs = zip(chunk.columns[name], chunk.columns[self.suffixes[name]])
        return [text if text in MISSING else f"{text} {suffix.strip().upper()}" for text, suffix in pairs]


@dataclass(frozen=True, eq=False)
class Chunk:
    """Some rows. An empty value is "". `points` has x and y in two rows, if the source has geometry."""

    columns: dict[str, list[str]]
    points: np.ndarray | None = None

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), [])) if self.points is None else self.points.shape[1]


class Table:
    """`roles` are those that the format itself fixes. `participant` names the rows if no column does."""

    names: list[str]
    participant: str
    has_header = True
    has_points = False
    crs: str | None = None
    roles = Roles()
    zone: str | None = None

    @property
    def is_our_own(self) -> bool:
        """Whether it has the fields of the plugin's point outputs. A shapefile cuts the first name short."""
        return {"time", "epoch"} <= set(self.names) and not {"participant", "participan"}.isdisjoint(self.names)

    @cached_property
    def sample(self) -> Chunk:
        """Up to about `SAMPLE_ROWS` rows of every column, from which to tell what the columns are."""
        return self._read_sample()

    def _read_sample(self) -> Chunk:
        raise NotImplementedError

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        """Every row, in these columns. What the source itself must leave out is counted in the log."""
        raise NotImplementedError
