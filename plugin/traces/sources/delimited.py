"""A delimited text file as a table, read in chunks so that its size does not matter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import repeat

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import SILENT, Progress
from ...engine.base.text import tr
from ..table import MOST_COLUMNS, SAMPLE_ROWS, Chunk, NotTraces, Table
from ..values import tidy
from .archive import Entry
from .dialect import LINES_PER_RECORD, Layout, find_delimiter, find_layout, is_data, parts_named, records
from .rows import MOST_SAMPLE_CELLS, left_out
from .text_file import from_code_page, open_text

CHUNK_CHARACTERS = 2_000_000
SAMPLE_CHARACTERS = 100 * SAMPLE_ROWS
# The layout is judged from the first lines, or from ten times as many if the data starts later.
HEAD_LINES = 100
HEAD_CHARACTERS = 200_000
LONGEST_LINE = 10_000_000


def first_lines(entry: Entry, encoding: str | None) -> list[str]:
    with open_text(entry, encoding) as (text, _):
        head = text.read(HEAD_CHARACTERS) + text.readline(HEAD_CHARACTERS)
    return from_code_page(head).split("\n", 10 * HEAD_LINES)[: 10 * HEAD_LINES]


class DelimitedTable(Table):
    def __init__(
        self, entry: Entry, encoding: str | None = None, delimiter: str | None = None, layout: Layout | None = None
    ) -> None:
        if delimiter is not None and (len(delimiter) != 1 or delimiter in '"\r\n\0'):
            raise CrowdSenseError(tr("DELIMITER must be one character, or the word tab or space."))
        self._entry, self._encoding, self._is_long = entry, encoding, False
        if not (layout and delimiter):
            delimiter, layout = _dialect(first_lines(entry, encoding), delimiter)
        self._delimiter, self._layout = delimiter, layout
        self.names, self.has_header = layout.names, layout.has_header
        if len(self.names) > MOST_COLUMNS:
            raise NotTraces(
                tr("The input has more than {limit:,} columns. Save only those with the fixes.", limit=MOST_COLUMNS)
            )

    @property
    def is_long(self) -> bool:
        return bool(len(self.sample)) and self._is_long

    def _read_sample(self) -> Chunk:
        for lines in self._blocks(InputLog(), SILENT, SAMPLE_CHARACTERS):
            some = lines[: MOST_SAMPLE_CELLS // max(len(self.names), 1)]
            self._is_long = len(some) < len(lines) or sum(map(len, lines)) + len(lines) >= SAMPLE_CHARACTERS
            chunk = self._chunk(some, self.names, InputLog(), least=min(self._layout.least, 3))
            if len(chunk):
                return chunk
            if not self._is_long or any(map(str.strip, lines)):
                break
        if parts_named(self.names) < 3 and self._entry.head().strip():
            raise NotTraces(
                tr(
                    "{path} has no rows with a time and a position, and is in no other format that is read. Convert it "
                    "to CSV or GPX.",
                    path=self._entry.path,
                )
            )
        return Chunk({name: [] for name in self.names})

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        # A row may end early, if what is wanted stands before its end.
        wanted = max(map(self.names.index, names), default=0) + 1
        for lines in self._blocks(input_log, progress, CHUNK_CHARACTERS, min(self._layout.least, wanted + 1)):
            yield self._chunk(lines, names, input_log, min(self._layout.least, wanted))

    def _blocks(self, input_log: InputLog, progress: Progress, size: int, least_at_end: int = 0) -> Iterator[list[str]]:
        with open_text(self._entry, self._encoding) as (text, share):
            for _ in range(self._layout.skip):
                text.readline(LONGEST_LINE)
            while block := text.read(size) + text.readline(LONGEST_LINE):
                for _ in range(LINES_PER_RECORD):  # Do not cut a quoted field that runs over several lines.
                    if block.count('"') % 2 == 0 or len(block) > 2 * LONGEST_LINE:
                        break
                    block += text.readline(LONGEST_LINE)
                progress(share())
                lines = from_code_page(block, input_log).replace("\0", "").rstrip("\n\x1a").split("\n")
                if not block.endswith("\n") and self._is_cut(lines[-1], least_at_end):
                    left_out(tr("Malformed lines"), 1, input_log)
                    lines.pop()
                yield lines

    def _is_cut(self, last_line: str, least: int) -> bool:
        """A logger that loses power leaves a last line that is short, and may end in the middle of a number."""
        row = next(records([last_line], self._delimiter))
        return row is not None and any(map(tidy, row)) and len(row) < least

    def _chunk(self, lines: list[str], names: Sequence[str], input_log: InputLog, least: int) -> Chunk:
        width, delimiter = len(self.names), self._delimiter
        columns = list(map(self.names.index, names))
        joined = delimiter.join(lines)
        plain = '"' not in joined and delimiter != " " and delimiter * (width - 1) not in lines
        if plain and set(map(str.count, lines, repeat(delimiter))) == {width - 1}:
            fields = joined.split(delimiter)
            return Chunk({name: fields[column::width] for name, column in zip(names, columns)})
        rows, malformed = [], 0
        for row in records(lines, delimiter, width):
            if row is not None and not any(map(tidy, row)):
                continue
            if row is None or len(row) < least or (any(map(tidy, row[width:])) and self._layout.shifts(row, columns)):
                malformed += 1
            else:
                rows.append(row)
        left_out(tr("Malformed lines"), malformed, input_log)
        return Chunk({name: [row[n] if n < len(row) else "" for row in rows] for name, n in zip(names, columns)})


def _dialect(lines: list[str], given: str | None) -> tuple[str, Layout]:
    for count in (HEAD_LINES, len(lines)):
        delimiter = given or find_delimiter(lines[:count])
        rows = [row or [] for row in records(lines[:count], delimiter)]
        if len(lines) <= count or sum(map(is_data, rows[-20:])) >= 5:
            break
    return delimiter, find_layout(rows)
