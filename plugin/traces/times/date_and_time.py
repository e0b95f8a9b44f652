"""Joins a column of dates and a column of times of day."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import date, timedelta

from ..values import MISSING, tidy

PACKED_CLOCK = re.compile(r"(\d{1,6})(\.\d+)?", re.ASCII)
_MIDNIGHT = re.compile(r"[T ]+(00?:00(:00(\.0+)?)?|12:00(:00)? AM)(Z|\+00(:00)?)?$")
_DUMMY_DATE = re.compile(r"^(1899[-/]12[-/]3[01]|1900[-/]01[-/]01|1970[-/]01[-/]01)[T ]")


def clock_digits(column: Iterable[Sequence[str]]) -> int:
    """Whether numbers are HHMM or HHMMSS. They have lost their leading zeros, so only the whole column can tell."""
    packed = (PACKED_CLOCK.fullmatch(tidy(text)) for chunk in column for text in set(chunk))
    return 6 if any(match and len(match[1]) > 4 for match in packed) else 4


def are_clocks(texts: Sequence[str]) -> bool:
    """Whether numbers are HHMMSS. Seconds since some start would not always skip from 59 to the next hundred."""
    values = {int(match[1]) for match in map(PACKED_CLOCK.fullmatch, texts) if match}
    valid = all(value < 240_000 and value % 100 < 60 and value // 100 % 100 < 60 for value in values)
    return valid and len(values) >= 10 and max(values) >= 10_000 and len({value // 100 for value in values}) > 2


def is_day_number(text: str) -> bool:
    """A spreadsheet's, from 2013 to 2037. In those years none is also a DDMMYY that has lost its zero."""
    return re.fullmatch(r"4(1[3-9]|[2-9]\d)\d\d", text, re.ASCII) is not None


def joined(dates: Sequence[str], times: Sequence[str], digits: int) -> list[str]:
    date_of = {text: _date(tidy(text)) for text in set(dates)}
    clock_of = {text: _clock(tidy(text), digits) for text in set(times)}
    pairs = zip(map(date_of.__getitem__, dates), map(clock_of.__getitem__, times))
    return ["" if day in MISSING or clock in MISSING else f"{day} {clock}" for day, clock in pairs]


def _date(text: str) -> str:
    if is_day_number(text):
        return (date(1899, 12, 30) + timedelta(int(text))).isoformat()
    return text.zfill(6) if len(text) == 5 and text.isdigit() else _MIDNIGHT.sub("", text[:100])


def _clock(text: str, digits: int) -> str:
    packed = PACKED_CLOCK.fullmatch(text)
    if packed:
        return packed[1].zfill(digits) + (packed[2] or "").rstrip("0").rstrip(".")
    return _DUMMY_DATE.sub("", text)  # Spreadsheets put a time of day on one.
