"""The base of the formats that are parsed record by record."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice

from ...engine.base.input_log import InputLog
from ...engine.base.progress import SILENT, Progress
from ..table import MOST_COLUMNS, SAMPLE_ROWS, Chunk, Table
from .archive import Entry

Row = dict[str, str]
Values = Mapping[str, str]
CHUNK_ROWS = 20_000
# The columns are those that the first rows have. A wide table gets a shorter sample.
MOST_SAMPLE_CELLS = 1_000_000


class RowTable(Table):
    """A subclass yields the rows. `begin` names the columns by the first of them."""

    def __init__(self, entry: Entry, encoding: str | None) -> None:
        self._entry, self._encoding = entry, encoding

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Values]:
        raise NotImplementedError

    def begin(self) -> None:
        self.names = list(islice(dict.fromkeys(name for row in self._first_rows for name in row), MOST_COLUMNS))

    @cached_property
    def _first_rows(self) -> list[Values]:
        return list(islice(self.rows(InputLog(), SILENT), SAMPLE_ROWS))

    def _read_sample(self) -> Chunk:
        return _chunk(self._first_rows[: MOST_SAMPLE_CELLS // max(len(self.names), 1)], self.names)

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        rows = self.rows(input_log, progress)
        while batch := list(islice(rows, CHUNK_ROWS)):
            yield _chunk(batch, names)


def left_out(what: str, count: int, input_log: InputLog) -> None:
    """Count records that do not even become rows."""
    input_log.rows += count
    input_log.leave_out(what, count)


def _chunk(rows: Sequence[Values], names: Sequence[str]) -> Chunk:
    return Chunk({name: [row.get(name, "") for row in rows] for name in names})
