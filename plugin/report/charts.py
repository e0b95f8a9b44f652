"""Line charts, laid out for the template to draw as SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import tzinfo
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..engine.base.clock import local_time, moment
from ..engine.base.text import figure, tr
from .page import Block

WIDTH, HEIGHT = 500, 220
LEFT, RIGHT, TOP, BOTTOM = 54, 480, 10, 178
MOST_POINTS = 360
DASHES = ("", "7 3", "2 3", "9 3 2 3", "", "4 3", "1 4", "14 4")
TIME_STEPS_S = (1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200, 86400)

Ticks = list[tuple[float, str]]


class Series(NamedTuple):
    """`dash` indexes `DASHES`, so that lines differ by more than their colour. Few points are `marked`."""

    label: str
    x: ArrayLike
    y: ArrayLike
    colour: str
    dash: int = 0
    marked: bool = True


class Line(NamedTuple):
    label: str
    colour: str
    dashes: str
    stretches: list[list[tuple[float, float]]]
    marked: bool


@dataclass(frozen=True)
class Chart(Block):
    title: str
    x_title: str
    x_ticks: Ticks
    y_ticks: Ticks
    lines: Sequence[Line]
    box = (WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM)


def chart(
    title: str, x_title: str, series: Sequence[Series], zone: tzinfo | None = None, logarithmic: bool = False
) -> Chart:
    """With `zone`, x is in Unix seconds. `logarithmic` spreads both axes by powers of ten. A NaN breaks a line."""
    xs, ys = zip(*(thinned(np.asarray(one.x, float), np.asarray(one.y, float)) for one in series))
    every_x, every_y = np.concatenate(xs), np.concatenate(ys)
    every_y = every_y[np.isfinite(every_y)] if np.isfinite(every_y).any() else np.zeros(1)
    log_x = logarithmic and every_x.min() > 0
    log_y = logarithmic and every_y.min() > 0 and every_y.max() > 100 * every_y.min()
    if zone is not None:
        x_ticks = _time_ticks(min(np.min(one.x) for one in series), max(np.max(one.x) for one in series), zone)
    else:
        distinct = np.unique(every_x)
        few = len(distinct) < 3 or log_x or np.diff(distinct).min() > np.ptp(distinct) / 11
        x_ticks = [(x, f"{x:g}") for x in distinct] if few else round_ticks(distinct[0], distinct[-1])
    y_ticks = _decades(every_y) if log_y else round_ticks(min(0, every_y.min()), every_y.max())
    x_range = np.append(every_x, [tick for tick, _ in x_ticks])

    def across(x: ArrayLike) -> np.ndarray:
        return _scaled(x, x_range.min(), x_range.max(), LEFT, RIGHT, log_x)

    def up(y: ArrayLike) -> np.ndarray:
        return _scaled(y, y_ticks[0][0], y_ticks[-1][0], BOTTOM, TOP, log_y)

    lines = [
        Line(
            one.label,
            one.colour,
            DASHES[one.dash % len(DASHES)],
            _stretches(across(x), up(y)),
            one.marked and len(x) <= 30,
        )
        for one, x, y in zip(series, xs, ys)
    ]
    return Chart(
        title,
        x_title,
        [(float(across(x)), label) for x, label in x_ticks],
        [(float(up(y)), label) for y, label in y_ticks],
        lines,
    )


def figure_title(number: int, title: str) -> str:
    return tr("Figure {number}: {title}", number=number, title=title)


def thinned(x: np.ndarray, y: np.ndarray, most: int = MOST_POINTS) -> tuple[np.ndarray, np.ndarray]:
    """The points in the order of x; past `most`, the means of equal groups of them."""
    if (x[1:] < x[:-1]).any():
        order = np.argsort(x, kind="stable")
        x, y = x[order], y[order]
    first = np.arange(0, len(x), math.ceil(len(x) / most))
    size = np.diff(first, append=len(x))
    return np.add.reduceat(x, first, dtype=float) / size, np.add.reduceat(y, first, dtype=float) / size


def round_ticks(low: float, high: float) -> Ticks:
    """Up to about six round numbers that enclose the range."""
    span = (high - low) or 1.0
    power = 10.0 ** math.floor(math.log10(span / 5))
    step = next(factor * power for factor in (1, 2, 2.5 if power >= 10 else 5, 5, 10) if factor * power >= span / 5)
    steps = range(math.floor(low / step), math.ceil((low + span) / step - 1e-9) + 1)
    return [(n * step, figure(n * step, ",.6g")) for n in steps]


def _stretches(x: np.ndarray, y: np.ndarray) -> list[list[tuple[float, float]]]:
    groups = groupby(zip(x.tolist(), y.tolist()), lambda point: math.isfinite(point[1]))
    return [list(points) for drawn, points in groups if drawn]


def _decades(values: np.ndarray) -> Ticks:
    powers = range(math.floor(math.log10(values.min())), math.ceil(math.log10(values.max())) + 1)
    return [(10.0**power, figure(10.0**power, ",.6g")) for power in powers]


def _time_ticks(first: float, last: float, zone: tzinfo) -> Ticks:
    span = last - first
    step = next((step for step in TIME_STEPS_S if span / step <= 6), math.ceil(span / 6 / 86400) * 86400)
    pattern = "%H:%M:%S" if step < 60 else "%H:%M" if span <= 90_000 else "%m-%d %H:%M" if step < 86400 else "%m-%d"
    step *= 2 if 90_000 < span < 6 * step and 43200 > step > 3600 else 1
    offset = moment(first).astimezone(zone).utcoffset()
    start = first + (-first - (offset.total_seconds() if offset else 0)) % min(step, 86400)
    return [(tick, local_time(tick, zone, pattern)) for tick in np.arange(start, last + 1, step).tolist() or [first]]


def _scaled(values: ArrayLike, low: float, high: float, start: float, end: float, log: bool) -> np.ndarray:
    points = np.asarray(values, float)
    if log:
        points, low, high = np.log10(points), math.log10(low), math.log10(high)
    share = (points - low) / (high - low) if high > low else points * 0 + 0.5
    return np.round(start + share * (end - start), 1)
