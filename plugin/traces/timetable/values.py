"""The dates, times and numbers of a feed."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import date
from typing import Callable

import numpy as np

from ..values import factorise, number

DAY_S = 86_400
_CLOCK = re.compile(r"(\d{1,3}):([0-5]?\d)(?::([0-5]?\d|60)(?:\.\d*)?)?", re.ASCII)
_DATE = re.compile(r"(\d{4})([-/.]?)(\d\d)\2(\d\d)(?:[T ]00:00(?::00(?:\.0+)?)?Z?)?", re.ASCII)


def seconds(text: str) -> float:
    """A time such as 25:10:00, or NaN."""
    match = _CLOCK.fullmatch(text)
    return int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0) if match else math.nan


def clock(time_s: float) -> str:
    """As a timetable writes it, past 24:00 too."""
    return f"{int(time_s) // 3600:02}:{int(time_s) // 60 % 60:02}"


def day_of(text: str) -> date | None:
    """From 20210303 or 2021-03-03."""
    match = _DATE.fullmatch(text)
    try:
        return date(int(match[1]), int(match[3]), int(match[4])) if match else None
    except ValueError:
        return None


def finite(text: str) -> float:
    """A number, or NaN."""
    try:
        value = float(text)
    except ValueError:
        value = number(text[:40]) if text else math.nan
    return value if abs(value) < 1e15 else math.nan


def parsed(parse: Callable[[str], float], texts: Sequence[str]) -> np.ndarray:
    """`parse` of each text. Most repeat, so each distinct one is parsed once."""
    distinct, index = factorise(texts)
    return np.fromiter(map(parse, distinct), float, len(distinct))[index]


def on_earth(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    return (np.abs(lon) <= 180) & (np.abs(lat) <= 90) & ((lon != 0) | (lat != 0))
