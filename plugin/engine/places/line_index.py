"""Finds which of many fixed lines or points lie near other lines or points."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..base.arrays import blocks, distance, groups, members
from ..base.settings import Extent
from .grid import Grid
from .place_set import Lines

# Finer bins give fewer false candidates but more bins to look in. Two lines a bin was the quickest on census tracts.
LINES_PER_BIN = 2
MOST_BINS_PER_SIDE = 1000
PAIRS_PER_BLOCK = 100_000


class LineIndex:
    """Each line is listed in the bins of a grid that it crosses."""

    def __init__(self, lines: Lines, reach: float) -> None:
        self._lines, self._reach = lines, reach
        x, y = np.append(lines.x0, lines.x1), np.append(lines.y0, lines.y1)
        box = Extent(x.min() - 1, x.max() + 1, y.min() - 1, y.max() + 1)
        across, up = box.xmax - box.xmin, box.ymax - box.ymin
        side = max(math.sqrt(across * up * LINES_PER_BIN / lines.size) / 2, max(across, up) / MOST_BINS_PER_SIDE)
        self._bins = Grid.over(box, 0, max(side, reach / 2))
        # The margin keeps a line on the edge between two bins from being missed by rounding.
        self._margin = 1e-6 * side
        line, bin_of = self._bins.reached(lines, self._margin)
        order, self._bounds = groups(bin_of, self._bins.size)
        self._listed = line[order]

    def near(self, others: Lines) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Pairs of one of the others and an indexed line within reach of it, a block at a time. Some repeat."""
        steps = distance(others.x1 - others.x0, others.y1 - others.y0) / self._bins.width
        for part in blocks(8 * np.minimum(steps, 2 * MOST_BINS_PER_SIDE).astype(int) + 8, PAIRS_PER_BLOCK):
            other, bin_of = self._bins.reached(others.take(part), self._reach + self._margin)
            for block in blocks(self._bounds[bin_of + 1] - self._bounds[bin_of], PAIRS_PER_BLOCK):
                row, entry = members(self._bounds, bin_of[block])
                asked, found = other[block][row] + part.start, self._listed[entry]
                close = _apart(others.take(asked), self._lines.take(found)) <= self._reach
                yield asked[close], found[close]


def _apart(a: Lines, b: Lines) -> np.ndarray:
    """The distance between two lines: 0 if they cross, else that from the nearest end to the other line."""
    if a.are_points or b.are_points:
        return _from_point(a.x0, a.y0, b) if a.are_points else _from_point(b.x0, b.y0, a)
    ends = [_from_point(x, y, other) for one, other in ((a, b), (b, a)) for x, y in (one[:2], one[2:])]
    return np.where(_straddles(a, b) & _straddles(b, a), 0.0, np.minimum.reduce(ends))


def _straddles(a: Lines, b: Lines) -> np.ndarray:
    dx, dy = b.x1 - b.x0, b.y1 - b.y0
    return (dx * (a.y0 - b.y0) - dy * (a.x0 - b.x0)) * (dx * (a.y1 - b.y0) - dy * (a.x1 - b.x0)) < 0


def _from_point(x: np.ndarray, y: np.ndarray, lines: Lines) -> np.ndarray:
    dx, dy, x, y = lines.x1 - lines.x0, lines.y1 - lines.y0, x - lines.x0, y - lines.y0
    along = np.clip((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-100), 0, 1)
    return distance(x - along * dx, y - along * dy)
