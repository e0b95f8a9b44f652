"""How a delimited text is laid out, judged from its first lines."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..columns.names import rank
from ..values import is_point, number, tidy

# A comma comes after the others because it may be a decimal comma. " " stands for any run of blanks.
DELIMITERS = ("\t", ";", "|", ",", " ")
LINES_PER_RECORD = 20
_TIME_LIKE = re.compile(r"\d[-/.:]\d+[-/.:]\d|\d:\d\d")


@dataclass(frozen=True)
class Layout:
    """`skip` lines come before the data. A row needs `least` fields; those after are often left empty."""

    names: list[str]
    has_header: bool
    skip: int
    least: int


def split(line: str, delimiter: str) -> list[str] | None:
    """The fields of one record; None if its quotes do not close."""
    if '"' not in line:
        return line.split(None if delimiter == " " else delimiter)
    # The csv module wants the delimiter right after a closing quote.
    unpadded = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', line)
    for attempt in (line.strip(),) if delimiter == " " else (line, unpadded):
        with suppress(csv.Error):
            return next(csv.reader([attempt], delimiter=delimiter, skipinitialspace=True, strict=True))
    return None


def records(lines: Sequence[str], delimiter: str, width: int | None = None) -> Iterator[list[str] | None]:
    """One answer a line: a record's fields, none for its further lines, or None for a malformed line.

    A quote that is left open takes in the next lines only if that makes a whole record of them.
    """
    number = 0
    while number < len(lines):
        row, used = split(lines[number], delimiter), 1
        for count in range(2, LINES_PER_RECORD) if row is None else ():
            longer = split("\n".join(lines[number : number + count]), delimiter)
            if longer is not None:
                row, used = (longer, count) if width in (None, len(longer)) else (None, 1)
                break
        yield row
        yield from [[]] * (used - 1)
        number += used


def find_delimiter(lines: Sequence[str]) -> str:
    """The one that gives a header which names the parts of a fix; else the first that gives rows of data."""
    declared = re.fullmatch(r'"?sep=(.)"?', lines[0].strip("\r\n ")) if lines else None
    if declared:
        return declared[1]
    lines = [line for line in lines if line.strip()]
    merit = {}
    for delimiter in DELIMITERS:
        rows = [row for row in records(lines, delimiter) if row != []]
        widths = Counter(len(row) for row in rows if row and is_data(row))
        width, count = widths.most_common(1)[0] if widths else (0, 0)
        named = max((parts_named(row) for row in rows if row and not is_data(row)), default=0)
        merit[delimiter] = (
            named if named > 2 else 0,
            width > 1 and sum(widths.values()) > 0.4 * len(rows),
            width > 2,
            count > 0,
        )
    return max(DELIMITERS, key=merit.__getitem__)


def parts_named(row: Sequence[str]) -> int:
    """How many of id, time, x and y the row names, each in a field of its own."""
    fields = [{cell for cell in row if rank(role, cell) is not None} for role in ("id", "time", "x", "y")]
    return min(sum(map(bool, fields)), len(set().union(*fields)))


def is_data(row: Sequence[str]) -> bool:
    """A fix has at least two fields that are numbers, times or points, which a title or a header has not."""
    cells = filter(None, map(tidy, row))
    return sum(number(c) == number(c) or is_point(c) or bool(_TIME_LIKE.search(c)) for c in cells) >= 2


def find_layout(rows: Sequence[Sequence[str]]) -> Layout:
    """The header is the row that names the most parts of a fix, else the last full one before the data."""
    data = [number for number, row in enumerate(rows) if is_data(row)]
    width = Counter(len(rows[number]) for number in data).most_common(1)[0][0] if data else 0
    first = next((number for number in data if len(rows[number]) >= width), len(rows))

    def merit(number: int) -> tuple[int, int]:
        return parts_named(rows[number]), number

    wordy = [n for n in range(first) if sum(map(bool, map(tidy, rows[n]))) >= max(2, min(width, 3)) and n not in data]
    header = max(wordy, key=merit, default=None)
    given = [] if header is None else [tidy(cell).lstrip("# ") for cell in rows[header]]
    if len(given) < width and header is not None and merit(header)[0] < 2:
        header, given = None, []
    names: list[str] = []
    for column in range(max(width, len(given))):
        name = (given[column] if column < len(given) else "") or f"field_{column + 1}"
        names.append(name if name not in names else f"{name}_{column + 1}")
    filled = [max(column + 1 for column, cell in enumerate(rows[number]) if tidy(cell)) for number in data]
    least = sorted(filled)[len(filled) // 10] if filled else 0
    skip = (
        min(data, default=0)
        if header is None
        else next((n for n in range(header + 1, len(rows)) if rows[n]), len(rows))
    )
    return Layout(names, header is not None, skip, min(least, len(names)))
