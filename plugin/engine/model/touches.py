"""The sensing models: from a fleet and its places to which segments sense which place, and when."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base import limits
from ..base.progress import Progress
from ..places.place_set import Lines
from ..places.sensing import Sensor, reached
from ..streets.ways import Ways
from .fleet import Fleet


class Touches(NamedTuple):
    """The segments from `first` to `last` each sense `place` at `instant`.

    A participant's touches of one place in one window come in order of time.
    """

    first: np.ndarray
    last: np.ndarray
    instant: np.ndarray
    place: np.ndarray


def touches(fleet: Fleet, sensor: Sensor, progress: Progress) -> Touches:
    if fleet.ways is not None:
        return _along_the_streets(fleet, fleet.ways, sensor, progress)
    return (_along_the_way if sensor.along_the_way else _at_the_instants)(fleet, sensor, progress)


def _at_the_instants(fleet: Fleet, sensor: Sensor, progress: Progress) -> Touches:
    """A position is sensed by the segment that ends there, and by the one that starts there."""
    starts, ends = np.zeros((2, len(fleet.who)), bool)
    starts[fleet.first] = ends[fleet.first + 1] = True
    position = np.flatnonzero(starts | ends)
    points = Lines.points(fleet.x[position], fleet.y[position])
    point, place = reached(fleet.places, points, sensor.range_m / fleet.unit_m, progress)
    position = position[point]
    last = np.cumsum(starts)[position] - 1
    return Touches(last - (starts & ends)[position], last, fleet.instant[position], place)


def _along_the_way(fleet: Fleet, sensor: Sensor, progress: Progress) -> Touches:
    """The line belongs to its first instant. Its end senses anew only where that begins another window."""
    start, end, reach = fleet.first, fleet.first + 1, sensor.range_m / fleet.unit_m
    lines = Lines(fleet.x[start], fleet.y[start], fleet.x[end], fleet.y[end])
    line, passed = reached(fleet.places, lines, reach, progress.part(0, 0.8))
    opens = np.flatnonzero(fleet.instant[end] % sensor.instants_per_window == 0)
    point, met = reached(fleet.places, Lines.points(lines.x1[opens], lines.y1[opens]), reach, progress.part(0.8, 1))
    limits.check_touches(len(line) + len(point))
    segment = np.append(opens[point], line)
    instant = fleet.slice[segment]
    instant[: len(point)] += 1
    return Touches(segment, segment, instant, np.append(met, passed))


def _along_the_streets(fleet: Fleet, ways: Ways, sensor: Sensor, progress: Progress) -> Touches:
    """A segment senses the pieces whose middle its matched route passes, or comes within range of."""
    segment, piece = ways.passed(fleet.first)
    keys = [(segment * fleet.places.size + piece)[fleet.places.exists[piece]]]
    if sensor.range_m:
        paths, route = fleet.paths_and_routes(fleet.first)
        lines, start = Lines.along(paths)
        matched = np.flatnonzero((route[start] >= 0) & (route[start] == route[start + 1]))
        line, piece = reached(fleet.places, lines.take(matched), sensor.range_m / fleet.unit_m, progress)
        keys.append(paths.path[start[matched]][line] * fleet.places.size + piece)
    segment, piece = np.divmod(np.unique(np.concatenate(keys)), fleet.places.size)
    return Touches(segment, segment, fleet.slice[segment], piece)
