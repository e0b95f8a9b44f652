"""Text to numbers and ids, as people and spreadsheets write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..engine.base.arrays import changes

MISSING = frozenset(
    (
        "",
        "NULL",
        "null",
        "Null",
        "NA",
        "N/A",
        "n/a",
        "#N/A",
        "#NV",
        "NaN",
        "nan",
        "NaT",
        "None",
        "\\N",
        "-",
        "<NA>",
    )
)

# Full-width digits and signs, and the typographer's minus.
PLAIN_SIGNS = {0x2212: "-", **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}}

# No number or point is longer, and the patterns would take quadratic time on a text that is.
LONGEST_VALUE = 200
_BLANKS = " \t\r\n\u00a0\u202f\u2009\u200b\ufeff"
_GROUPED = {
    ",": re.compile(r"[-+]?\d{1,3}((,\d{3}){2,}(\.\d*)?|(,\d{3})+\.\d*)"),
    ".": re.compile(r"[-+]?\d{1,3}((\.\d{3}){2,}(,\d*)?|(\.\d{3})+,\d*)"),
}
_SPACED = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(\D|$))")
_PLAIN = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_DEGREES = re.compile(
    r"(?P<before>[-+NSEW])?\s*(?P<d>\d+(\.\d+)?)\s*[°º]?\s*"
    r"((?<=[°º ])(?P<m>\d+(\.\d+)?)\s*['′’]\s*((?P<s>\d+(\.\d+)?)\s*(\"|″|''|”))?)?\s*(?P<after>[NSEW])?",
    re.ASCII,
)
_POINT = re.compile(
    r"(?:SRID=\d+;)?(?:MULTI)?POINT\s*(?:ZM|Z|M)?\s*\(+\s*([^\s(),]+)\s+([^\s(),]+)[^(),]*\)+", re.IGNORECASE
)
_FORMULA = re.compile(r"[=+\-@\t\r]|of:=")


class ArrayColumn(Sequence[str]):
    """A column that came as an array of numbers or UTF-8 bytes. It becomes text only if something asks for text."""

    def __init__(self, array: np.ndarray) -> None:
        self.array = array

    def __len__(self) -> int:
        return len(self.array)

    def __getitem__(self, rows: Any) -> Any:
        return ArrayColumn(self.array[rows])._texts if isinstance(rows, slice) else self._texts[rows]

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    @cached_property
    def _texts(self) -> list[str]:
        values = self.array.tolist()
        if self.array.dtype.kind != "S":
            return list(map(plain_text, values))
        texts = b"\0".join(values).decode("utf-8", "replace").split("\0")
        return texts if len(texts) == len(values) else [value.decode("utf-8", "replace") for value in values]


def tidy(text: str) -> str:
    """Without the blanks around it, or the marks with which spreadsheets keep text from being a formula."""
    text = text.strip(_BLANKS)
    if text.startswith('="') and text.endswith('"') and '"' not in text[2:-1]:
        return text[2:-1]
    return text[1:] if text.startswith("'") and (_FORMULA.match(text, 1) or text[1:2].isdigit()) else text


def plain_text(value: object) -> str:
    """A value with all its digits. A whole number is the same id whether it was stored as 7 or as 7.0."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e19 else repr(float(value))
    return "" if value is None else str(value)


def spreadsheet_safe(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. `tidy` undoes it."""
    return f"'{text}" if _FORMULA.match(text) and not _PLAIN.fullmatch(text) else text


def factorise(values: Sequence[str]) -> tuple[list[str], np.ndarray]:
    """The distinct values in the order in which they first occur, and each value's index among them."""
    if isinstance(values, ArrayColumn):  # Equal values mostly come in runs, and only the first of each is looked at.
        new = changes(values.array)
        distinct, of_run = factorise(ArrayColumn(values.array[new])[:])
        return distinct, of_run[np.cumsum(new) - 1]
    index = {value: number for number, value in enumerate(dict.fromkeys(values))}
    return list(index), np.fromiter(map(index.__getitem__, values), np.int32, len(values))


def numbers(*columns: Sequence[str]) -> list[np.ndarray]:
    """The columns as floats, with NaN for what is no number. They are taken to be written the same way.

    A lone comma is a decimal comma, unless many values show that commas group the thousands.
    """
    arrays = [column.array for column in columns if isinstance(column, ArrayColumn) and column.array.dtype.kind != "S"]
    if len(arrays) == len(columns):
        return [array.astype(float) for array in arrays]
    try:
        if not any("_" in "".join(column) for column in columns):  # Python would read 1_0 as 10.
            return [np.fromiter(map(float, column), float, len(column)) for column in columns]
    except ValueError:
        pass
    sample = [tidy(value) for column in columns for value in column[:: len(column) // 200 + 1]]
    marks = (
        mark for mark, grouped in _GROUPED.items() if sum(map(bool, map(grouped.fullmatch, sample))) > len(sample) / 5
    )
    grouping = next(marks, "")
    return [np.array([number(value, grouping) for value in column], float) for column in columns]


def number(text: str, grouping: str = "") -> float:
    """One number, or an angle such as 74°2'21"W."""
    if len(text) > LONGEST_VALUE:
        return math.nan
    if grouping != "." and _PLAIN.fullmatch(text):
        return float(text)
    text = _SPACED.sub("", tidy(text).translate(PLAIN_SIGNS))
    if grouping and re.fullmatch(rf"[-+]?\d{{1,3}}([{grouping}]\d{{3}})+([^{grouping}\d]\d*)?", text):
        text = text.replace(grouping, "")
    text = text.replace(",", ".")
    if _PLAIN.fullmatch(text):
        return float(text)
    angle = _DEGREES.fullmatch(text)
    if not angle or (
        angle["before"] and angle["after"] and angle["before"] + angle["after"] not in ("-S", "-W", "+N", "+E")
    ):
        return math.nan
    minutes, seconds = float(angle["m"] or 0), float(angle["s"] or 0)
    if max(minutes, seconds) >= 60:
        return math.nan
    sign = -1 if (angle["before"] or angle["after"]) in ("-", "S", "W") else 1
    return sign * (float(angle["d"]) + minutes / 60 + seconds / 3600)


def is_point(text: str) -> bool:
    return len(text) <= LONGEST_VALUE and _POINT.fullmatch(tidy(text)) is not None


def points(values: Sequence[str]) -> list[np.ndarray]:
    """The first and second coordinates of WKT points."""
    matches = [_POINT.fullmatch(value.strip()) if len(value) <= LONGEST_VALUE else None for value in values]
    return numbers(*([match[axis] if match else "nan" for match in matches] for axis in (1, 2)))
