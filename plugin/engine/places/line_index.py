"""Finds which of many fixed lines or points lie near other lines or points."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..base.arrays import blocks, distance, groups, members
from ..base.progress import SILENT, Progress
from ..base.settings import Extent
from .grid import Grid
from .place_set import Lines

# Finer bins give fewer false candidates but more bins to look in. Two lines a bin was the quickest on census tracts.
LINES_PER_BIN = 2
MOST_BINS_PER_SIDE = 1000
PAIRS_PER_BLOCK = 100_000
LINES_PER_BLOCK = 20_000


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


def near_points(
    lines: Lines, x: np.ndarray, y: np.ndarray, reach: float, progress: Progress = SILENT
) -> Iterator[tuple[np.ndarray, ...]]:
    """Each point, line within reach of it, share of the line at which it is closest, and distance; a block at a time.

    They come once each and in order. For very many points this is quicker than `LineIndex`, since a line is listed in
    every bin that it can reach, and a point looks in one.
    """
    if not len(x):
        return
    low, high = np.minimum(lines[:2], lines[2:]) - reach, np.maximum(lines[:2], lines[2:]) + reach
    line = np.flatnonzero((low[0] <= x.max()) & (high[0] >= x.min()) & (low[1] <= y.max()) & (high[1] >= y.min()))
    if not len(line):
        return
    (xmin, ymin), (xmax, ymax) = low[:, line].min(1), high[:, line].max(1)
    per_side = min(4 * math.sqrt(len(line)), MOST_BINS_PER_SIDE)
    bins = Grid.over(Extent(xmin, xmax, ymin, ymax), 0, max(reach, max(xmax - xmin, ymax - ymin) / per_side))
    point, own_bin = bins.reached(Lines.points(x, y), 0)
    wanted = np.bincount(own_bin, minlength=bins.size) > 0
    pairs = []
    for start in range(0, len(line), LINES_PER_BLOCK):
        progress.check()
        row, bin_of = bins.reached(lines.take(line[start : start + LINES_PER_BLOCK]), reach * 1.000001)
        pairs.append((line[start + row[wanted[bin_of]]], bin_of[wanted[bin_of]]))
    line, bin_of = map(np.concatenate, zip(*pairs))
    order, bounds = groups(bin_of, bins.size)
    line = line[order]
    for block in blocks(bounds[own_bin + 1] - bounds[own_bin], PAIRS_PER_BLOCK):
        progress(block.start / len(point))
        row, entry = members(bounds, own_bin[block])
        asked, found = point[block][row], line[entry]
        share, away = _foot(x[asked], y[asked], lines.take(found))
        close = np.flatnonzero(away <= reach)
        yield asked[close], found[close], share[close], away[close]


def _apart(a: Lines, b: Lines) -> np.ndarray:
    """The distance between two lines: 0 if they cross, else that from the nearest end to the other line."""
    if a.are_points or b.are_points:
        return (_foot(a.x0, a.y0, b) if a.are_points else _foot(b.x0, b.y0, a))[1]
    ends = [_foot(x, y, other)[1] for one, other in ((a, b), (b, a)) for x, y in (one[:2], one[2:])]
    return np.where(_straddles(a, b) & _straddles(b, a), 0.0, np.minimum.reduce(ends))


def _straddles(a: Lines, b: Lines) -> np.ndarray:
    dx, dy = b.x1 - b.x0, b.y1 - b.y0
    return (dx * (a.y0 - b.y0) - dy * (a.x0 - b.x0)) * (dx * (a.y1 - b.y0) - dy * (a.x1 - b.x0)) < 0


def _foot(x: np.ndarray, y: np.ndarray, lines: Lines) -> tuple[np.ndarray, np.ndarray]:
    """The share of each line at which it comes closest to its point, and how close."""
    dx, dy, x, y = lines.x1 - lines.x0, lines.y1 - lines.y0, x - lines.x0, y - lines.y0
    along = np.clip((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-100), 0, 1)
    return along, distance(x - along * dx, y - along * dy)
