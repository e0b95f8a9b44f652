"""Finds the segments of a slice that are close to each other, for all slices side by side."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import changes, groups
from ..base.progress import Progress
from ..model.fleet import Fleet

STEPS_PER_TABLE = 32
ENTRIES_PER_TABLE = 300_000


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
    its nearest earlier one was. Drops only make that larger, so most need no second look in the next round.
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
        return float(self._nearest_m[np.concatenate(self._by_parity)].min())

    def thin(
        self, threshold_m: float, referee: Callable[[np.ndarray, np.ndarray], np.ndarray], progress: Progress
    ) -> np.ndarray:
        """Drop the one that `referee` names of every pair within the threshold. Returns them, farthest first."""
        drops = [(np.zeros(0, int), np.zeros(0))]
        for segments in self._by_parity:
            while len(segments := self._unsettled(segments, threshold_m)):
                row = np.cumsum(changes(self._fleet.slice[segments])) - 1
                size = np.bincount(row)
                column = np.arange(len(row)) - (np.cumsum(size) - size)[row]
                rows_per_table = max(1, ENTRIES_PER_TABLE // int(size.max()))
                cuts = np.searchsorted(row, np.arange(0, len(size) + rows_per_table, rows_per_table))
                for low, high in zip(cuts[:-1], cuts[1:]):
                    progress.check()
                    place = (row[low:high] - row[low], column[low:high])
                    drops += self._meet(segments[low:high], place, threshold_m, referee)
        dropped, distance_m = map(np.concatenate, zip(*drops))
        return dropped[np.lexsort((dropped, -distance_m))]

    def _unsettled(self, segments: np.ndarray, threshold_m: float) -> np.ndarray:
        """The living segments of the slices that may still hold a close pair."""
        segments = segments[self.alive[segments]]
        slices = self._fleet.slice[segments]
        unsettled = np.zeros(self._fleet.instants, bool)
        unsettled[slices[self._nearest_m[segments] <= threshold_m]] = True
        return segments[unsettled[slices]]

    def _meet(
        self,
        segments: np.ndarray,
        place: tuple[np.ndarray, np.ndarray],
        threshold_m: float,
        referee: Callable[[np.ndarray, np.ndarray], np.ndarray],
    ) -> list[tuple[np.ndarray, np.ndarray]]:
        """Take some steps in a table with a row for each slice. The caller then closes up its holes."""
        shape = (place[0][-1] + 1, place[1].max() + 1)
        table, waiting, ends = np.zeros(shape, int), np.zeros(shape, bool), np.full((4, *shape), np.inf)
        table[place] = segments
        waiting[place] = self._nearest_m[segments] <= threshold_m
        ends[:, place[0], place[1]] = ends_m(self._fleet, segments)
        drops = []
        for _ in range(STEPS_PER_TABLE):
            row = np.flatnonzero(waiting.any(axis=1))
            if not len(row):
                break
            column = waiting[row].argmax(axis=1)
            width = column.max() + 1
            squares = squared_distance(ends[:, row, :width], ends[:, row, column, None])
            squares[np.arange(width) >= column[:, None]] = np.inf
            nearest = squares.argmin(axis=1)
            distance_m = np.sqrt(squares[np.arange(len(row)), nearest])
            self._nearest_m[table[row, column]] = distance_m
            close = distance_m <= threshold_m
            waiting[row, column] = close

            row, column, nearest = row[close], column[close], nearest[close]
            loser = referee(table[row, nearest], table[row, column])
            lost = np.where(loser == table[row, column], column, nearest)
            self.alive[loser] = waiting[row, lost] = False
            ends[0, row, lost] = np.inf
            drops.append((loser, distance_m[close]))
        return drops
