"""The tables of a GTFS feed, read a block at a time and forgiving what real feeds get wrong."""

from __future__ import annotations

import csv
from collections.abc import Container, Iterable, Iterator, Sequence
from operator import itemgetter
from pathlib import PurePosixPath
from typing import IO

from ...engine.base.errors import CrowdSenseError
from ...engine.base.progress import SILENT, Progress
from ...engine.base.text import mark, tr
from ..sources.archive import Entry
from ..sources.text_file import from_code_page, open_text

PROMISE = mark(
    "These traces come from a timetable, which promises more than the vehicles deliver: trips are dropped, late or "
    "diverted. Only a trial on recorded positions, in “Choose for the days ahead”, tells how much more."
)
BLOCK_CHARS = 1 << 20
# Of any table but the stop times and shapes. The largest national feeds have two or three million trips.
MAX_ROWS = 5_000_000

Block = list[Sequence[str]]


def is_feed(names: Iterable[str]) -> bool:
    """Whether files with these relative paths are meant as a feed, even one that lacks a table."""
    return bool(_feed_folders(names))


def _feed_folders(names: Iterable[str]) -> list[PurePosixPath]:
    tables: dict[PurePosixPath, set[str]] = {}
    for path in map(_path, names):
        tables.setdefault(path.parent, set()).add(path.name.lower())
    usual = {"agency.txt", "routes.txt", "stops.txt", "trips.txt", "calendar.txt", "calendar_dates.txt"}
    return sorted(folder for folder, found in tables.items() if "stop_times.txt" in found or len(found & usual) >= 3)


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


class Feed:
    """Tables are named without `.txt`."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        folders = _feed_folders(entry.name for entry in entries) or [PurePosixPath()]
        top = min(len(folder.parts) for folder in folders)
        folders = [folder for folder in folders if len(folder.parts) == top]
        if len(folders) > 1:
            raise CrowdSenseError(
                tr(
                    "There are {count:,} feeds here, such as {one} and {other}. Import one at a time, from its folder.",
                    count=len(folders),
                    one=folders[0],
                    other=folders[1],
                )
            )
        self._files = {_path(e.name).name.lower(): e for e in entries if _path(e.name).parent == folders[0]}
        for table in ("stop_times", "trips", "stops"):
            if f"{table}.txt" not in self._files:
                raise CrowdSenseError(
                    tr(
                        "The feed has no {file}, without which no trip can be traced. Give the agency's whole GTFS "
                        "schedule, as a zip or a folder.",
                        file=f"{table}.txt",
                    )
                )

    def rows(
        self, table: str, needed: Sequence[str], optional: Sequence[str] = (), progress: Progress = SILENT
    ) -> Iterator[tuple[str, ...]]:
        """As `blocks`, a row at a time."""
        count = 0
        for block in self.blocks(table, needed, optional, progress=progress):
            count += len(block[0])
            check_rows(table, count, MAX_ROWS)
            yield from zip(*block)

    def blocks(
        self,
        table: str,
        needed: Sequence[str],
        optional: Sequence[str] = (),
        only: Container[str] | None = None,
        progress: Progress = SILENT,
    ) -> Iterator[Block]:
        """The named columns, without padding. With `only`, of the rows whose value in the first of them is in it.

        A missing table has no rows, and a missing optional column is blank.
        """
        file = f"{table}.txt"
        if file not in self._files:
            return
        with open_text(self._files[file], None) as (text, share):
            names, delimiter = _header(text, file, needed)
            wanted = [names.index(name) if name in names else None for name in (*needed, *optional)]
            width = 1 + max(k or 0 for k in wanted)
            for lines in _lines(text, file) if names else ():
                progress(share())
                rows = [row for row in _split(lines, delimiter) if any(row)]
                if rows and min(map(len, rows)) < width:
                    rows = [row + [""] * (width - len(row)) for row in rows]
                if only is not None:
                    key = names.index(needed[0])
                    rows = [row for row in rows if row[key].strip() in only]
                if rows:
                    blank = ("",) * len(rows)
                    yield [blank if k is None else list(map(str.strip, map(itemgetter(k), rows))) for k in wanted]


def check_rows(table: str, count: int, limit: int) -> None:
    if count > limit:
        raise CrowdSenseError(
            tr(
                "More than {limit:,} rows of {file} are needed, which is the limit. Import fewer DAYS or ROUTE_TYPES, "
                "or the feed of a smaller region.",
                limit=limit,
                file=f"{table}.txt",
            )
        )


def _header(text: IO[str], file: str, needed: Sequence[str]) -> tuple[list[str], str]:
    """The names of the columns, none if the file is empty, and the delimiter, which a spreadsheet may have changed."""
    line = next((line for line in (text.readline(4096) for _ in range(100)) if line.strip()), "")
    delimiter = max(",;\t", key=line.count)
    names = [name.strip(' \t\n"\ufeff').lower() for name in line.split(delimiter)][:100] if line else []
    missing = [name for name in needed if name not in names]
    if names and missing:
        raise CrowdSenseError(
            tr(
                "{file} has no column {column}, which GTFS requires. Add it, or download the feed again.",
                file=file,
                column=missing[0],
            )
        )
    return names, delimiter


def _lines(text: IO[str], file: str) -> Iterator[list[str]]:
    while block := text.read(BLOCK_CHARS):
        rest = text.readline(BLOCK_CHARS)
        if len(rest) == BLOCK_CHARS:
            raise _not_a_table(file)
        yield from_code_page((block + rest).replace("\0", "")).split("\n")


def _split(lines: list[str], delimiter: str) -> list[list[str]]:
    try:
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        # A stray quote would swallow the rows after it, so each line is read by itself.
        return [_split_line(line[: csv.field_size_limit() // 2], delimiter) for line in lines]


def _split_line(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2:
        return [value.strip(' "') for value in line.split(delimiter)]
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _not_a_table(file: str) -> CrowdSenseError:
    return CrowdSenseError(
        tr("{file} has a line of over a million characters, so it is not a table. Download the feed again.", file=file)
    )
