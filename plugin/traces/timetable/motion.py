"""How far a trip has come at each second, and the fixes that say so."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...engine.base.arrays import ranges
from .values import DAY_S
from .ways import Way

LONGEST_STEP_S = 60
# Times are rounded to the minute, so some would need any speed. Those that need more than 150 km/h, and more than
# 1.5 times the trip's mean, give way. That is above any bus or tram, and below the default MAX_SPEED.
TOP_SPEED_MS = 150 / 3.6


class Motion(NamedTuple):
    """At `time_s` after its start, which rises, a trip has come `distance_m` along its way.

    `moved` counts the times of the feed that could not be kept.
    """

    way: Way
    time_s: np.ndarray
    distance_m: np.ndarray
    moved: int

    @property
    def duration_s(self) -> int:
        return int(self.time_s[-1])

    @property
    def top_ms(self) -> float:
        return float(np.max(np.diff(self.distance_m) / np.diff(self.time_s)))

    @property
    def most_fixes(self) -> int:
        return len(self.time_s) + len(self._corners_m()) + len(self.way.stop_m) + self.duration_s // LONGEST_STEP_S

    def _corners_m(self) -> np.ndarray:
        vertex_m = self.way.vertex_m
        return vertex_m[slice(*np.searchsorted(vertex_m, self.distance_m[[0, -1]]))]

    def fixes(self, until_s: int) -> tuple[np.ndarray, np.ndarray]:
        """Whole seconds and the points reached by then: at each stop and corner, and never a minute apart."""
        passing_s = np.interp(np.append(self._corners_m(), self.way.stop_m), self.distance_m, self.time_s)
        marks_s = np.unique(np.minimum(np.rint(np.append(self.time_s, passing_s)), until_s)).astype(np.int64)
        gap_s = np.diff(marks_s)
        steps = -(-gap_s // LONGEST_STEP_S)
        since_s = ranges(steps * 0, steps) * np.repeat(gap_s, steps) // np.repeat(steps, steps)
        time_s = np.append(np.repeat(marks_s[:-1], steps) + since_s, marks_s[-1])
        return time_s, self.way.at(np.interp(time_s, self.time_s, self.distance_m))


def past_midnight(time_s: np.ndarray) -> np.ndarray:
    """The times of a trip's calls, counted on past 24:00 where a feed starts again from 00:00."""
    flat = time_s.flatten()
    known = np.flatnonzero(~np.isnan(flat))
    flat[known[1:]] += DAY_S * np.cumsum(np.diff(flat[known]) < -DAY_S / 2)
    return flat.reshape(time_s.shape)


def motion_of(way: Way, time_s: np.ndarray) -> Motion:
    """`time_s` has each stop's arrival and departure, counted from the first departure. The last arrival is later.

    Between the times that are kept the speed is steady, which also times the stops that have none.
    """
    time_s, distance_m = time_s.ravel()[1:-1], np.repeat(way.stop_m, 2)[1:-1]
    known = ~np.isnan(time_s)
    known[1:] &= (np.diff(time_s) != 0) | (np.diff(distance_m) != 0)
    time_s, distance_m = time_s[known], distance_m[known]
    top_ms = max(TOP_SPEED_MS, 1.5 * (distance_m[-1] - distance_m[0]) / time_s[-1])
    step_s = np.diff(time_s)
    if np.all((step_s > 0) & (np.diff(distance_m) <= top_ms * step_s)):
        return Motion(way, time_s, distance_m, 0)
    keep = _possible(time_s.tolist(), distance_m.tolist(), top_ms)
    return Motion(way, time_s[keep], distance_m[keep], len(time_s) - len(keep))


def _possible(time_s: list[float], distance_m: list[float], top_ms: float) -> list[int]:
    """The first and last times, and each that can be reached from the one kept before and can reach the last."""

    def reaches(a: int, b: int) -> bool:
        return time_s[b] > time_s[a] and distance_m[b] - distance_m[a] <= top_ms * (time_s[b] - time_s[a])

    keep, last = [0], len(time_s) - 1
    for k in range(1, last):
        if reaches(keep[-1], k) and reaches(k, last):
            keep.append(k)
    return [*keep, last]
