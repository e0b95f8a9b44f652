"""How a delimited text is laid out, judged from its first lines."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ..columns.names import names_position, rank
from ..pairs import is_pair
from ..values import is_point, number, tidy

# A comma comes after the others because it may be a decimal comma. " " stands for any run of blanks.
DELIMITERS = ("\t", ";", "|", ",", " ")
LINES_PER_RECORD = 20
CELLS_JUDGED = 200
_TIME_LIKE = re.compile(r"\d[-/.:]\d+[-/.:]\d|\d:\d\d")
_WHOLE_LINE = re.compile(r"\[ ?\[.*\] ?\]|(SRID=\d+;)?(MULTI)?LINESTRING[ ZM]*\(.*\)", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """`skip` lines come before the data. Nearly every row has `least` fields; those after are often left empty.

    `marked` gives the columns of decimals or times with the sign that most of their values have. With `is_ragged`,
    many rows have more fields than there are names.
    """

    names: list[str]
    has_header: bool
    skip: int
    least: int
    marked: dict[int, str] = field(default_factory=dict)
    is_ragged: bool = False

    def shifts(self, row: Sequence[str], columns: Sequence[int]) -> bool:
        """Whether, in a row with too many fields, one too many may stand before the last of these columns."""
        witness = [column for column in self.marked if column >= max(columns, default=0)][:1]
        if any(self.marked[column] not in row[column] for column in (*columns, *witness) if column in self.marked):
            return True
        return not (witness or self.is_ragged)


def split(line: str, delimiter: str) -> list[str] | None:
    """The fields of one record; None if its quotes do not close."""
    if '"' not in line:
        return line.split(None if delimiter == " " else delimiter)
    if len(line) > csv.field_size_limit() and delimiter != " ":
        return _split_long(line, delimiter)
    # The csv module wants the delimiter right after a closing quote.
    unpadded = re.sub(rf'" {{1,99}}(?={re.escape(delimiter)}|$)', '"', line)
    for attempt in (line.strip(),) if delimiter == " " else (line, unpadded):
        with suppress(csv.Error):
            return next(csv.reader([attempt], delimiter=delimiter, skipinitialspace=True, strict=True))
    return None


def _split_long(line: str, delimiter: str) -> list[str] | None:
    """The csv module refuses a field as long as a day's line, and its limit is one for the whole process."""
    parts = line.replace('""', "\0").split('"')
    parts[::2] = (part.replace(delimiter, "\1") for part in parts[::2])
    fields = ("" if text == "\0" else text.replace("\0", '"') for text in "".join(parts).split("\1"))
    return list(fields) if len(parts) % 2 else None


def records(lines: Sequence[str], delimiter: str, width: int | None = None) -> Iterator[list[str] | None]:
    """One answer a line: a record's fields, none for its further lines, or None for a malformed line.

    A quote that is left open takes in the next lines only if that makes a whole record of them.
    """
    number = 0
    while number < len(lines):
        row, used = split(lines[number], delimiter), 1
        for count in range(2, LINES_PER_RECORD) if row is None else ():
            if number + count > len(lines):
                break
            if '"' not in lines[number + count - 1]:
                continue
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
    for delimiter in [mark for mark in DELIMITERS if any(mark in line for line in lines)] or DELIMITERS[:1]:
        rows = [row for row in records(lines, delimiter) if row != []]
        judged = [(row, is_data(row)) for row in rows if row]
        widths = Counter(len(row) for row, has_data in judged if has_data)
        width, count = widths.most_common(1)[0] if widths else (0, 0)
        named = max((parts_named(row) for row, has_data in judged if len(row) > 2 and not has_data), default=0)
        merit[delimiter] = (
            named if named > 2 else 0,
            width > 1 and sum(widths.values()) > 0.4 * len(rows),
            any(_has_line(row) for row in rows[-3:] if row),
            width > 2,
            count > 0,
        )
    return max(merit, key=merit.__getitem__)


def parts_named(row: Sequence[str]) -> int:
    """How many of id, time, x and y the row names, each in a field of its own."""
    fields = [_naming(role, row) for role in ("id", "time", "x", "y")]
    return min(sum(map(bool, fields)), len(set().union(*fields)))


def _naming(role: str, row: Sequence[str]) -> set[str]:
    return {cell for cell in row[:CELLS_JUDGED] if rank(role, cell) is not None}


def _names_a_fix(row: Sequence[str]) -> bool:
    """Whether the row names a time and a position."""
    x, y = _naming("x", row), _naming("y", row)
    placed = (x and y and len(x | y) > 1) or any(map(names_position, row[:CELLS_JUDGED]))
    return bool(placed and _naming("time", row))


def is_data(row: Sequence[str]) -> bool:
    """A fix has at least two fields that are numbers, times or points, or a line. A title or header has not."""
    values = filter(_is_value, filter(None, map(tidy, row[:CELLS_JUDGED])))
    return (next(values, None) is not None and next(values, None) is not None) or _has_line(row)


def _has_line(row: Sequence[str]) -> bool:
    return any(cell.endswith(("]", ")")) and _WHOLE_LINE.fullmatch(cell.lstrip()) for cell in row[:CELLS_JUDGED])


def _is_value(cell: str) -> bool:
    cell = cell if len(cell) < 200 else cell[:30]
    return bool(_TIME_LIKE.search(cell)) or not math.isnan(number(cell)) or is_point(cell) or is_pair(cell)


def find_layout(rows: Sequence[Sequence[str]]) -> Layout:
    data = [number for number, row in enumerate(rows) if is_data(row)]
    header = _named_header(rows, data)
    if header is None:
        header = _wordy_header(rows, data)
    body = [rows[number] for number in data if header is None or number > header]
    given = [] if header is None else [tidy(cell).lstrip("# ") for cell in rows[header]]
    names: dict[str, None] = {}
    for column in range(max(_usual_width(body), len(given))):
        name = (given[column] if column < len(given) else "") or f"field_{column + 1}"
        while name in names:
            name = f"{name}_{column + 1}"
        names[name] = None
    filled = [max(column + 1 for column, cell in enumerate(row) if tidy(cell)) for row in body]
    least = sorted(filled)[len(filled) // 10] if filled else 0
    after = data if header is None else [number for number in range(header + 1, len(rows)) if rows[number]]
    marked = {
        column: sign
        for column in range(min(len(names), CELLS_JUDGED))
        for sign in ".,:"
        if sum(len(row) > column and _is_marked(row[column], sign) for row in body[:30]) > len(body[:30]) / 2
    }
    is_ragged = sum(count > len(names) for count in filled) > len(filled) / 5
    skip = min(after, default=0 if header is None else len(rows))
    return Layout(list(names), header is not None, skip, min(least, len(names)), marked, is_ragged)


def _is_marked(cell: str, sign: str) -> bool:
    return sign in cell and cell.partition(sign)[0][-1:].isdigit() and cell.partition(sign)[2][:1].isdigit()


def _usual_width(rows: Sequence[Sequence[str]]) -> int:
    return Counter(map(len, rows)).most_common(1)[0][0] if rows else 0


def _named_header(rows: Sequence[Sequence[str]], data: list[int]) -> int | None:
    """The row that names a time and a position. Of several, such as a summary's, the one with most data under it."""
    valued = set(data)
    named = [number for number, row in enumerate(rows) if number not in valued and _names_a_fix(row)]
    if not named or len([number for number in data if number < named[0]]) > len(data) / 2 + 5:
        return None
    under: Counter[int] = Counter()
    first: dict[tuple[str, ...], int] = {}
    for start, end in zip(named, [*named[1:], len(rows)]):
        # Files that were joined end to end repeat their header.
        under[first.setdefault(tuple(rows[start]), start)] += sum(start < number < end for number in data)
    best = max(under, key=lambda number: (under[number], number))
    # A title may mention a time and a position, but has not as many fields as the data.
    body = [rows[number] for number in data if number > best]
    later = [number for number in range(best + 1, min(n for n in [*data, len(rows)] if n > best)) if rows[number]]
    return None if later and len(rows[best]) < _usual_width(body) else best


def _wordy_header(rows: Sequence[Sequence[str]], data: list[int]) -> int | None:
    """The row before the data that names the most parts of a fix, else the last full one."""
    width = _usual_width([rows[number] for number in data])
    # A title may have numbers and times too, but not in the same fields as the data.
    looks = {number: tuple(_is_value(tidy(cell)) for cell in rows[number][:8]) for number in data[:30]}
    usual = Counter(looks.values()).most_common(1)[0][0] if looks else ()
    first = next(
        (n for n, look in looks.items() if look == usual and len(rows[n]) >= width), min(data, default=len(rows))
    )
    wordy = [n for n in range(first) if sum(map(bool, map(tidy, rows[n]))) >= max(2, min(width, 3)) and n not in looks]
    header = max(wordy, key=lambda number: (parts_named(rows[number]), number), default=None)
    return None if header is None or (len(rows[header]) < width and parts_named(rows[header]) < 2) else header
