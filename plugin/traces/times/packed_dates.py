"""Dates of six digits, such as 240320, in which nothing marks the year."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...engine.base.text import tr
from ..values import tidy
from .as_text import read_written
from .day_month_order import AmbiguousDates
from .patterns import from_format

FORMATS = ("%y%m%d", "%d%m%y", "%m%d%y")
_PACKED = re.compile(r"(\d{6})([ T_-]?)([01]\d|2[0-3])[0-5]\d[0-5]\d(\.\d+)?", re.ASCII)
_WITH_CLOCK = re.compile(r"(\d{6})( )(\d{4}|\d\d?:\d\d(:\d\d)?(\.\d+)?)", re.ASCII)
YEAR_1990 = 631_152_000
# Days in a row, read in a wrong order, lie a month or a year apart.
TIMES_SHORTER = 20


def is_packed(texts: Sequence[str]) -> bool:
    """Whether nearly all are a date of six digits and a time of day."""
    dates = [match[1] for match in map(_match, texts) if match]
    return len(dates) > 0.8 * len(texts) and bool(fitting_formats(dates))


def fitting_formats(dates: Iterable[str]) -> dict[str, np.ndarray]:
    """The orders in which all are dates since 1990, with those dates. A number may have lost its leading zero."""
    texts = sorted({date.zfill(6) if len(date) == 5 else date for date in dates} - {"0", "000000"})
    if not texts or any(len(text) != 6 for text in texts):
        return {}
    readings = {order: read_written(texts, [from_format(order)]).day_first for order in FORMATS}
    return {order: days for order, days in readings.items() if (days >= YEAR_1990).all()}


def packed_format(sample: Sequence[str], column: Iterable[Sequence[str]]) -> str:
    """The pattern that alone fits the whole column, or that alone puts its days close together."""
    example = next(filter(None, map(_match, sample)))[0]
    matches = filter(None, (_match(text) for texts in column for text in set(texts)))
    fitting = fitting_formats(match[1] for match in matches) or fitting_formats([example[:6]])
    clock = example[6:].lstrip(" T_-").partition(".")[0]
    ending = example[6:7].strip("0123456789") + (":" if ":" in clock else "").join(
        ("%H", "%M", "%S") if len(clock) > 5 else ("%H", "%M")
    )
    orders = sorted(fitting, key=lambda order: np.ptp(fitting[order])) or list(FORMATS[:1])
    rivals = [
        order
        for order in orders[1:]
        if np.ptp(fitting[order]) <= TIMES_SHORTER * np.ptp(fitting[orders[0]])
        and not np.array_equal(fitting[order], fitting[orders[0]])
    ]
    if rivals:
        raise AmbiguousDates(
            tr(
                "In dates such as “{value}”, nothing shows which digits are the year. Set TIME_FORMAT to {first} or "
                "to {second}.",
                value=example,
                first=orders[0] + ending,
                second=rivals[0] + ending,
            )
        )
    return orders[0] + ending


def _match(text: str) -> re.Match[str] | None:
    match = _PACKED.fullmatch(tidy(text)) or _WITH_CLOCK.fullmatch(tidy(text))
    return match if match and match[1] != "000000" else None  # Loggers write zeros until they have a fix.
