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
MOST_COLUMNS = 2000


class Misfit(CrowdSenseError):
    """The table lacks a field or a usable time. Among others, it is passed over unless it has their columns."""


class NotTraces(Misfit):
    """The source holds something else than traces. Among others, it is passed over and named."""


@dataclass(frozen=True)
class Roles:
    """The column that plays each part. A position is in `x` and `y`, in `wkt`, in `pair`, or else in the geometry.

    `day` is no column, but the date of all the rows. `suffixes` gives, for some of the columns, the one that holds
    the rest of each value, such as W or PM. `position_is_guessed` says that no name marks it as a place on Earth.
    """

    id: str | None = None
    time: str | None = None
    date: str | None = None
    x: str | None = None
    y: str | None = None
    wkt: str | None = None
    pair: str | None = None
    latitude_first: bool = False
    stretch: str | None = None
    part: str | None = None
    group: str | None = None
    trip: str | None = None
    day: str | None = None
    suffixes: dict[str, str] = field(default_factory=dict)
    position_is_guessed: bool = False

    def columns(self) -> list[str]:
        named = (self.id, self.time, self.date, *self.position(), self.stretch, self.part, self.group, self.trip)
        return list(dict.fromkeys(name for name in (*named, *self.suffixes.values()) if name is not None))

    def position(self) -> list[str]:
        return [name for name in (self.x, self.y, self.wkt, self.pair) if name]

    def values(self, chunk: Chunk, name: str) -> Sequence[str]:
        if name not in self.suffixes:
            return chunk.columns[name]
        pairs = zip(chunk.columns[name], chunk.columns[self.suffixes[name]])
        return [text if text in MISSING else f"{text} {suffix.strip().upper()}" for text, suffix in pairs]

    def times(self, chunk: Chunk) -> tuple[Sequence[str], Sequence[str] | None]:
        """The times, and the dates if they stand apart."""
        dates = chunk.columns[self.date] if self.date else [self.day] * len(chunk) if self.day else None
        return self.values(chunk, self.time or ""), dates


@dataclass(frozen=True, eq=False)
class Chunk:
    """Some rows. An empty value is "". `points` has x and y in two rows, if the source has geometry."""

    columns: dict[str, Sequence[str]]
    points: np.ndarray | None = None

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), [])) if self.points is None else self.points.shape[1]

    def take(self, rows: np.ndarray) -> Chunk:
        picked = rows.tolist()
        columns = {name: [values[row] for row in picked] for name, values in self.columns.items()}
        return Chunk(dict(columns), None if self.points is None else self.points[:, rows])

    @classmethod
    def joined(cls, chunks: Sequence[Chunk]) -> Chunk:
        columns = {name: [text for chunk in chunks for text in chunk.columns[name]] for name in chunks[0].columns}
        points = [chunk.points for chunk in chunks if chunk.points is not None]
        return cls(dict(columns), np.hstack(points) if points else None)


class Table:
    """`roles`, `zone` and `time_format` are what the format itself fixes.

    `participant` names the rows if no column does, in place of the file's or layer's name. `seeks_id` is false for a
    format that has no such column to find. With `ids_are_local`, the same id in another file is someone else.
    """

    names: list[str]
    participant: str | None = None
    has_header = True
    has_points = False
    seeks_id = True
    ids_are_local = False
    crs: str | None = None
    roles = Roles()
    zone: str | None = None
    time_format: str | None = None

    @property
    def is_our_own(self) -> bool:
        """Whether it has the fields of the plugin's point outputs. A shapefile cuts the first name short."""
        return {"time", "epoch"} <= set(self.names) and not {"participant", "participan"}.isdisjoint(self.names)

    @cached_property
    def sample(self) -> Chunk:
        """Up to about `SAMPLE_ROWS` rows of every column, from which to tell what the columns are."""
        return self._read_sample()

    @cached_property
    def kinds(self) -> dict[str, str]:
        """Where `columns.kinds` keeps what it has found."""
        return {}

    @property
    def is_long(self) -> bool:
        """Whether there may be rows beyond the sample."""
        return len(self.sample) >= SAMPLE_ROWS

    def _read_sample(self) -> Chunk:
        raise NotImplementedError

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        """Every row, in these columns. What the source itself must leave out is counted in the log."""
        raise NotImplementedError

    def spread_sample(self, names: Sequence[str], progress: Progress) -> Chunk:
        """One to two times `SAMPLE_ROWS` rows at even steps. It takes a pass over the whole source."""
        kept: list[Chunk] = []
        step, done = 1, 0
        for chunk in self.chunks(names, InputLog(), progress):
            kept = [Chunk.joined([*kept, chunk.take(np.arange(-done % step, len(chunk), step))])]
            done += len(chunk)
            while len(kept[0]) > 2 * SAMPLE_ROWS:
                kept, step = [kept[0].take(np.arange(0, len(kept[0]), 2))], 2 * step
        return kept[0] if kept else self.sample
