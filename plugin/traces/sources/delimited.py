"""A delimited text file as a table, read in chunks so that its size does not matter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import repeat
from pathlib import Path

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import SILENT, Progress
from ...engine.base.text import tr
from ..table import SAMPLE_ROWS, Chunk, Table
from ..values import tidy
from .archive import Entry
from .dialect import LINES_PER_RECORD, Layout, find_delimiter, find_layout, records
from .text_file import from_code_page, open_text

CHUNK_CHARACTERS = 2_000_000
HEAD_LINES = 100
LONGEST_LINE = 10_000_000


def first_lines(path: Path, encoding: str | None) -> list[str]:
    with open_text(Entry.of(path), encoding) as (text, _):
        head = text.read(200_000)
    lines = from_code_page(head).split("\n")
    return lines[: min(HEAD_LINES, len(lines) - (len(head) == 200_000))]


def stem(path: Path) -> str:
    return Path(path.stem).stem if path.suffix.lower() == ".gz" else path.stem


class DelimitedTable(Table):
    def __init__(
        self,
        path: Path,
        encoding: str | None = None,
        delimiter: str | None = None,
        layout: Layout | None = None,
    ) -> None:
        if delimiter is not None and (len(delimiter) != 1 or delimiter in '"\r\n'):
            raise CrowdSenseError(tr("DELIMITER must be one character, or the word tab or space."))
        self._path, self._encoding = path, encoding
        lines = [] if layout and delimiter else first_lines(path, encoding)
        self._delimiter = delimiter or find_delimiter(lines)
        self._layout = layout or find_layout([row or [] for row in records(lines, self._delimiter)])
        self.names, self.has_header, self.participant = (
            self._layout.names,
            self._layout.has_header,
            stem(path),
        )

    def _read_sample(self) -> Chunk:
        chunks = self._chunks(self.names, InputLog(), SILENT, 100 * SAMPLE_ROWS)
        return next((chunk for chunk in chunks if len(chunk)), Chunk({name: [] for name in self.names}))

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        return self._chunks(names, input_log, progress, CHUNK_CHARACTERS)

    def _chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress, size: int) -> Iterator[Chunk]:
        with open_text(Entry.of(self._path), self._encoding) as (text, share):
            for _ in range(self._layout.skip):
                text.readline()
            while block := text.read(size) + text.readline(LONGEST_LINE):
                for _ in range(LINES_PER_RECORD):  # Do not cut a quoted field that runs over several lines.
                    if block.count('"') % 2 == 0:
                        break
                    block += text.readline(LONGEST_LINE)
                progress(share())
                mended = from_code_page(block)
                if mended is not block:
                    input_log.warn(
                        tr(
                            "The text is not UTF-8, and was read as Windows-1252. If ids look wrong, import "
                            "the file with its ENCODING."
                        )
                    )
                fields = self._fields(mended.replace("\0", "").rstrip("\n\x1a").split("\n"), input_log)
                yield Chunk({name: fields[self.names.index(name) :: len(self.names)] for name in names})

    def _fields(self, lines: list[str], input_log: InputLog) -> list[str]:
        """The fields of the well-formed records, row after row."""
        width, delimiter = len(self.names), self._delimiter
        joined = delimiter.join(lines)
        plain = '"' not in joined and delimiter != " " and delimiter * (width - 1) not in lines
        if plain and set(map(str.count, lines, repeat(delimiter))) == {width - 1}:
            return joined.split(delimiter)
        fields: list[str] = []
        for row in records(lines, delimiter, width):
            if row is not None and not any(map(tidy, row)):
                continue
            if row is None or len(row) < self._layout.least or any(map(tidy, row[width:])):
                input_log.rows += 1
                input_log.leave_out(tr("Malformed lines"), 1)
            else:
                fields += row[:width] + [""] * (width - len(row))
        return fields
