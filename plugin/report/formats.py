"""Numbers and times as reports, the log and the dock show them."""

from __future__ import annotations

from datetime import tzinfo

from ..engine.base.clock import moment
from ..engine.base.text import figure, tr

# Okabe and Ito's colours, which stay apart for colour-blind readers.
BLUE, VERMILION, _, _, ORANGE, SKY, GREY = PALETTE = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
    "#7f7f7f",
)
# The upper end of each class of "share of the time covered", with its colour.
COVERAGE_CLASSES = (
    (0.01, "#e3eef8"),
    (0.1, "#bdd7ec"),
    (0.25, "#8abbdd"),
    (0.5, "#4f97c8"),
    (1.0, "#1f67a8"),
)


def coverage_labels() -> list[str]:
    lows = [0.0] + [high for high, _ in COVERAGE_CLASSES[:-1]]
    return [f"{100 * low:g}–{100 * high:g}%" for low, (high, _) in zip(lows, COVERAGE_CLASSES)]


def score(value: float) -> str:
    return f"{value:.4f}" if value >= 0.01 or value == 0 else f"{value:.3g}"


def money(value: float) -> str:
    return figure(value, ",.2f") if abs(value) >= 0.1 or value == 0 else f"{value:.2g}"


def percent(share: float) -> str:
    return f"{share:.1%}" if share >= 0.001 or share == 0 else f"{100 * share:.1g}%"


def gap(percentage: float) -> str:
    return f"{percentage:.2f}%"


def duration(seconds: float) -> str:
    if seconds % 3600 == 0:
        return tr("{count:g} h", count=seconds / 3600)
    if seconds % 60 == 0 and seconds > 60:
        return tr("{count:g} min", count=seconds / 60)
    return tr("{count:g} s", count=seconds)


def local_time(epoch: float, zone: tzinfo, pattern: str = "%Y-%m-%d %H:%M") -> str:
    return moment(epoch).astimezone(zone).strftime(pattern)
