"""Finds the segments of a slice that are close to each other, for all slices side by side."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import changes, groups, ranges, running_total
from ..base.progress import Progress
from ..model.fleet import Fleet

# Slices that take their steps together. More spread numpy's overhead, until the work outgrows the processor's cache.
SLICES_AT_ONCE = 1024
# Slices with no more segments than this are quicker to search whole than by bins.
FEW_SEGMENTS = 48
# Bins look this many times the threshold ahead, so that the next few rounds need no second look at most segments.
LOOK_AHEAD = 1.25
BINS_PER_SIDE = 32  # A power of two.


def ends_m(fleet: Fleet, segments: np.ndarray) -> np.ndarray:
    """Four rows, in metres: x and y at the start of each segment, then at its end."""
    first = fleet.first[segments]
    return np.stack([fleet.x[first], fleet.y[first], fleet.x[first + 1], fleet.y[first + 1]]) * fleet.unit_m


def squared_distance(ends: np.ndarray, others: np.ndarray) -> np.ndarray:
    """The paper's equation 12: the larger of the distances between the starts and between the ends."""
    apart = ends - others
    apart *= apart
    return np.maximum(apart[0] + apart[1], apart[2] + apart[3])


class ClosePairs:
    """In each slice, each segment in turn meets the nearest earlier one for as long as that is close.

    No list of pairs is made, since it would grow with the square of the fleet. Each segment remembers how far
    its nearest earlier one was at least. Drops only make that larger, so most need no second look in the next round.
    """

    def __init__(self, fleet: Fleet) -> None:
        self._fleet = fleet
        self.alive = np.ones(fleet.segments, bool)
        self._nearest_m = np.zeros(fleet.segments)
        order = groups(fleet.slice, fleet.instants)[0]
        # Slices of one parity share no instant, so they can all take their steps at once.
        self._by_parity = [order[fleet.slice[order] % 2 == parity] for parity in (0, 1)]

    def closest_m(self) -> float:
        """No pair is closer than this. It is infinite once no slice has two segments."""
        self._by_parity = [segments[self.alive[segments]] for segments in self._by_parity]
        later = np.concatenate([segments[~changes(self._fleet.slice[segments])] for segments in self._by_parity])
        return float(self._nearest_m[later].min(initial=np.inf))

    def thin(
        self, threshold_m: float, referee: Callable[[np.ndarray, np.ndarray], np.ndarray], progress: Progress
    ) -> np.ndarray:
        """Drop the one that `referee` names of every pair within the threshold. Returns them, farthest first."""
        drops = [(np.zeros(0, int), np.zeros(0))]
        for segments in self._by_parity:
            segments = segments[self.alive[segments]]
            opens = changes(self._fleet.slice[segments])
            row, waiting = np.cumsum(opens) - 1, (self._nearest_m[segments] <= threshold_m) & ~opens
            unsettled = np.bincount(row, waiting)[row] > 0
            segments, waiting, row = segments[unsettled], waiting[unsettled], np.cumsum(opens[unsettled]) - 1
            cuts = np.searchsorted(row, np.arange(0, row.max(initial=-1) + 1 + SLICES_AT_ONCE, SLICES_AT_ONCE))
            for part in map(slice, cuts[:-1], cuts[1:]):
                rows = row[part] - row[part.start]
                drops += self._meet(segments[part], rows, waiting[part], threshold_m, referee, progress)
        dropped, distance_m = map(np.concatenate, zip(*drops))
        return dropped[np.lexsort((dropped, -distance_m))]

    def _meet(
        self,
        segments: np.ndarray,
        row: np.ndarray,
        waiting: np.ndarray,
        threshold_m: float,
        referee: Callable[[np.ndarray, np.ndarray], np.ndarray],
        progress: Progress,
    ) -> list[tuple[np.ndarray, np.ndarray]]:
        """At each step, the first waiting segment of every row meets one other, or is found to have none close."""
        crowded = len(row) > FEW_SEGMENTS * (row[-1] + 1)
        index = _Index(ends_m(self._fleet, segments), row, LOOK_AHEAD * threshold_m if crowded else np.inf, ~waiting)
        queue = np.flatnonzero(waiting)
        turn = np.flatnonzero(changes(row[queue]))
        end = np.append(turn[1:], len(queue))
        drops = []
        while len(turn):
            progress.check()
            own = queue[turn]
            nearest, distance_m = index.nearest_earlier(own)
            self._nearest_m[segments[own]] = distance_m
            close = distance_m <= threshold_m
            index.add(own[~close])
            loser = referee(segments[nearest[close]], segments[own[close]])
            self.alive[loser] = False
            drops.append((loser, distance_m[close]))
            won = close & self.alive[segments[own]]
            index.remove(nearest[won])
            turn = turn + ~won
            turn, end = turn[turn < end], end[turn < end]
        return drops


class _Index:
    """Segments by row and by the bin of their start. Bins repeat across the plane, which only adds far candidates.

    Each bin has room for all that could ever be in it, and keeps those that are at its front.
    """

    def __init__(self, ends: np.ndarray, row: np.ndarray, reach_m: float, inside: np.ndarray) -> None:
        self._ends, self._reach_m, side = ends, reach_m, BINS_PER_SIDE if np.isfinite(reach_m) else 1
        self._bin, self._around = row, row[:, None]
        if side > 1:
            # A bin is twice the reach wide, so all within reach of a point is in two bins across and two up.
            place = ends[:2] / (2.000001 * reach_m)
            own, *beside = (
                (np.floor(place + shift).astype(np.int64) & (side - 1)).astype(np.int32) for shift in (0, -0.5, 0.5)
            )
            first = (row * side * side).astype(np.int32)
            self._bin = first + own[0] * side + own[1]
            self._around = np.column_stack([first + across * side + up for across, _ in beside for _, up in beside])
        bins = (int(row[-1]) + 1) * side * side
        self._start, self._count = (
            running_total(np.bincount(self._bin, minlength=bins)),
            np.bincount(self._bin[inside], minlength=bins),
        )
        listed = np.flatnonzero(inside)[np.argsort(self._bin[inside], kind="stable")]
        self._listed, self._at = np.zeros((2, len(row)), int)
        self._at[listed] = ranges(self._start[:-1], self._count)
        self._listed[self._at[listed]] = listed

    def add(self, segments: np.ndarray) -> None:
        """At most one of each row, as in `remove`."""
        bins = self._bin[segments]
        self._at[segments] = at = self._start[bins] + self._count[bins]
        self._listed[at] = segments
        self._count[bins] += 1

    def remove(self, segments: np.ndarray) -> None:
        bins, at = self._bin[segments], self._at[segments]
        self._count[bins] -= 1
        self._listed[at] = last = self._listed[self._start[bins] + self._count[bins]]
        self._at[last] = at

    def nearest_earlier(self, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each, the nearest one that comes before it (of equals, the first) and how far it is, up to the reach."""
        bins = self._around[segments]
        counts = self._count[bins]
        other, size = self._listed[ranges(self._start[bins].ravel(), counts.ravel())], counts.sum(axis=1)
        own = np.repeat(segments, size)
        squares = squared_distance(self._ends.take(other, axis=1), self._ends.take(own, axis=1))
        squares[other > own] = np.inf
        nearest, least = np.zeros(len(segments), int), np.full(len(segments), np.inf)
        if len(other):
            first = running_total(size)[:-1][size > 0]
            least[size > 0] = np.minimum.reduceat(squares, first)
            nearest[size > 0] = np.minimum.reduceat(np.where(squares == np.repeat(least, size), other, own), first)
        return nearest, np.minimum(np.sqrt(least), self._reach_m)
