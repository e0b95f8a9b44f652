"""Numbers and times as reports, the log and the dock show them."""

from __future__ import annotations

import math
from datetime import tzinfo
from typing import NamedTuple

import numpy as np

from ..engine.base.clock import local_time
from ..engine.base.text import figure, mark, tr

# Okabe and Ito's colours, which stay apart for colour-blind readers, then a grey and a violet.
BLUE, VERMILION, _, _, ORANGE, SKY, GREY, _ = PALETTE = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
    "#7f7f7f",
    "#7a52c7",
)
# The upper end of each class of "share of the time covered", with its colour.
COVERAGE_CLASSES = (
    (0.01, "#b3d4ee"),
    (0.1, "#86b9e1"),
    (0.25, "#579bd1"),
    (0.5, "#2b7bbb"),
    (1.0, "#0f5a9c"),
)


class ReachClass(NamedTuple):
    """`label` is not yet translated."""

    label: str
    colour: str


# In the order of `measures.COVERED`, `MISSED` and `OUT_OF_REACH`.
REACH_CLASSES = (
    ReachClass(mark("Covered"), "#2b7bbb"),
    ReachClass(mark("Reachable but missed"), "#f0a432"),
    ReachClass(mark("Out of the fleet's reach"), "#dcdcd8"),
)


def coverage_labels() -> list[str]:
    lows = [0.0] + [high for high, _ in COVERAGE_CLASSES[:-1]]
    return [f"{100 * low:g}–{100 * high:g}%" for low, (high, _) in zip(lows, COVERAGE_CLASSES)]


def score(value: float) -> str:
    return f"{value:.4f}" if value >= 0.01 or value == 0 else f"{value:.3g}"


def money(value: float, currency: str | None = None, exact: bool = False) -> str:
    """A sign goes before the amount, and a code or word after it: €12.50, 12.50 USD. A price is shown `exact`."""
    amount = figure(value, ",.2f")
    if exact and abs(round(value, 2) - value) > 1e-9 * abs(value):
        amount = figure(value, ",.10g")
    elif 0 < abs(value) < 0.01:
        amount = np.format_float_positional(value, 2, fractional=False, trim="-")
    currency = (currency or "").strip()
    return f"{amount}\u00a0{currency}" if currency[-1:].isalpha() or currency.endswith(".") else currency + amount


def money_at_least(value: float, currency: str | None = None) -> str:
    """A lower bound, which rounding up would make untrue."""
    return money(math.floor(100 * value) / 100, currency)


def percent(share: float) -> str:
    """Neither nothing nor everything is made by rounding."""
    if 0 < share < 0.001:
        return np.format_float_positional(100 * share, 1, fractional=False, trim="-") + "%"
    return f"{min(share, 0.999) if share < 1 - 1e-9 else share:.1%}"


def gap(percentage: float) -> str:
    return f"{percentage:.2f}%"


def duration(seconds: float) -> str:
    """Such as `45 s`, `30 min` or `1 h 30 min`."""
    minutes, rest = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    parts = [
        tr("{count:,} h", count=hours) if hours else "",
        tr("{count:g} min", count=minutes) if minutes else "",
        tr("{count:g} s", count=rest) if rest or not hours + minutes else "",
    ]
    return " ".join(filter(None, parts))


def time_span(start: float, end: float, zone: tzinfo) -> str:
    """Such as `2008-05-21 11:00–12:00`. The end has a date only if it is on another day."""
    pattern = "%Y-%m-%d %H:%M:%S" if start % 60 or end % 60 else "%Y-%m-%d %H:%M"
    first, last = local_time(start, zone, pattern), local_time(end, zone, pattern)
    if not last[11:].strip("0:") and local_time(end - 1, zone, pattern)[:10] == first[:10]:
        last = f"{first[:11]}24{last[13:]}"
    return f"{first}–{last[11:]}" if first[:10] == last[:10] else f"{first} – {last}"
