"""How a delimited text is laid out, judged from its first lines."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from .column_names import RANKS, rank
from .values import is_point, number, tidy

# A comma comes after the others because it may be a decimal comma. " " stands for any run of blanks.
DELIMITERS = ("\t", ";", "|", ",", " ")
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
    line = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', line) if delimiter != " " else line.strip()
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return None


def find_delimiter(lines: Sequence[str]) -> str:
    """The first that cuts most lines into the same number of fields, three or more if any does."""
    declared = re.fullmatch(r'"?sep=(.)"?', lines[0].strip("\r\n ")) if lines else None
    if declared:
        return declared[1]
    lines = [line for line in lines if line.strip()]
    merit = {}
    for delimiter in DELIMITERS:
        rows = [row for line in lines if (row := split(line, delimiter))]
        widths = Counter(len(row) for row in rows if is_data(row))
        width, count = widths.most_common(1)[0] if widths else (0, 0)
        merit[delimiter] = (width > 1 and sum(widths.values()) > 0.4 * len(lines), width > 2, count > 0)
    return max(DELIMITERS, key=merit.__getitem__)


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
        return sum(any(rank(role, cell) is not None for cell in rows[number]) for role in RANKS), number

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
    skip = header + 1 if header is not None else min(data, default=0)
    return Layout(names, header is not None, skip, min(least, len(names)))
