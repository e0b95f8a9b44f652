"""Reads a column of written dates and times, one shape at a time."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from re import Match, Pattern

import numpy as np

from ...engine.base.arrays import groups
from ..values import MISSING, PLAIN_SIGNS, factorise, tidy
from .patterns import NO_USUAL_TIME, USUAL, ZONE_HOURS, month_number

_TO_SHAPE = str.maketrans("123456789\u00a0\u202f\u2009\u3000", "000000000    ")
LONGEST = 80


@dataclass(frozen=True, eq=False)
class Written:
    """One entry a value. Times are wall-clock seconds since 1970, and NaN where the value is no such time.

    `day_first` and `month_first` differ only for dates like 05/01/2020. `offset_s` is NaN without a zone.
    """

    day_first: np.ndarray
    month_first: np.ndarray
    offset_s: np.ndarray
    short_year: np.ndarray
    missing: np.ndarray


def shapes(values: Sequence[str]) -> list[str]:
    joined = "\0".join(values).translate(_TO_SHAPE).split("\0")
    return joined if len(joined) == len(values) else [value.translate(_TO_SHAPE) for value in values]


def read_written(values: Sequence[str], patterns: Iterable[Pattern[str]]) -> Written:
    if not "".join(values).isascii():
        values = [value.translate(PLAIN_SIGNS) for value in values]
    day_first, month_first, offset_s = np.full((3, len(values)), np.nan)
    short_year, missing = np.zeros((2, len(values)), bool)
    for shape, rows in _by_shape(values):
        text = tidy(shape)
        missing[rows] = text in MISSING
        lower = text.lower()
        if not len(lower) == len(text) <= LONGEST or (patterns is USUAL and NO_USUAL_TIME.fullmatch(lower)):
            continue
        match = next(filter(None, (pattern.fullmatch(lower) for pattern in patterns)), None)
        if match is None:
            continue
        joined = "".join(values if len(rows) == len(values) else [values[row] for row in rows.tolist()])
        digits = np.frombuffer(joined.encode("ascii", "replace"), np.uint8).reshape(len(rows), -1)
        fields = _Fields(match, digits[:, shape.index(text) :])
        clock_s = fields.clock_s()
        day_first[rows], month_first[rows] = (86_400 * days + clock_s for days in fields.days())
        if fields.has("zone"):
            offset_s[rows] = fields.offset_s()
            day_first[rows[np.isnan(offset_s[rows])]] = month_first[rows[np.isnan(offset_s[rows])]] = np.nan
        short_year[rows] = fields.has("a") and len(match["year"]) == 2
    return Written(day_first, month_first, offset_s, short_year, missing)


def _by_shape(values: Sequence[str]) -> Iterator[tuple[str, np.ndarray]]:
    distinct, index = factorise(shapes(values))
    order, bounds = groups(index, len(distinct))
    for number, shape in enumerate(distinct):
        yield shape, order[bounds[number] : bounds[number + 1]]


class _Fields:
    """The numbers in values of one shape. `digits` has a row of character codes for each value."""

    def __init__(self, match: Match[str], digits: np.ndarray) -> None:
        self._match, self._digits = match, digits
        self._groups = match.groupdict()

    def has(self, group: str) -> bool:
        return self._groups.get(group) is not None

    def _between(self, start: int, end: int) -> np.ndarray:
        total = np.zeros(len(self._digits), np.int64)
        for column in range(start, end):
            total = total * 10 + (self._digits[:, column] - ord("0"))
        return total

    def _number(self, group: str) -> np.ndarray:
        return self._between(*self._match.span(group)) if self.has(group) else self._between(0, 0)

    def days(self) -> tuple[np.ndarray, np.ndarray]:
        """Days since 1970, with the day first and with the month first."""
        year = self._number("year")
        if len(self._match["year"]) == 2:
            year += np.where(year < 69, 2000, 1900)
        if self.has("a"):
            a, b = self._number("a"), self._number("b")
            return _days(year, b, a), _days(year, a, b)
        one = np.ones_like(year)
        if self.has("day_of_year"):
            days = _days(year, one, one) + self._number("day_of_year") - 1
            days[~((days >= _days(year, one, one)) & (days <= _days(year, 12 * one, 31 * one)))] = np.nan
        else:
            month = one * month_number(self._match["name"]) if self.has("name") else self._number("month")
            days = _days(year, month, self._number("day"))
        return days, days

    def clock_s(self) -> np.ndarray:
        hour, minute, second = self._number("hour"), self._number("minute"), self._number("second")
        valid = (minute < 60) & (second <= 60)
        if self.has("half"):
            valid &= (hour <= 12) & ((hour > 0) | (self._match["half"][0] == "a"))
            hour = hour % 12 + 12 * (self._match["half"][0] == "p")
        seconds = (3600 * hour + 60 * minute + second).astype(float)
        if self.has("fraction"):
            start, end = self._match.span("fraction")
            end = min(end, start + 9)
            seconds += self._between(start, end) / 10.0 ** (end - start)
        return np.where(valid & ((hour < 24) | (seconds == 86_400)), seconds, np.nan)

    def offset_s(self) -> np.ndarray:
        zone, start = self._match["zone"], self._match.start("zone")
        parts = re.search(r"([-+])(00?):?(00)?$", zone)
        if parts is None:
            return np.full(len(self._digits), 3600.0 * ZONE_HOURS[zone])
        hours = self._between(start + parts.start(2), start + parts.end(2))
        minutes = self._between(start + parts.start(3), start + parts.end(3))
        offset_s = int(f"{parts[1]}1") * (3600 * hours + 60 * minutes)
        return np.where((hours <= 14) & (minutes < 60), offset_s, np.nan)


def _days(year: np.ndarray, month: np.ndarray, day: np.ndarray) -> np.ndarray:
    first = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    start, end = (months.astype("datetime64[D]").astype(np.int64) for months in (first, first + 1))
    valid = (year >= 1900) & (year < 9000) & (month >= 1) & (month <= 12) & (day >= 1) & (day <= end - start)
    return np.where(valid, start + day - 1, np.nan)
