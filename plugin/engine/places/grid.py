"""The cells of the area."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..base import limits
from ..base.arrays import distance, ranges
from ..base.settings import Extent
from .paths import Paths
from .place_set import NO_AREAS, Lines, PlaceKind, PlaceSet

# A row of cells does not own its upper edge. This share of its height stands for that edge.
EDGE = 1e-9


@dataclass(frozen=True, eq=False)
class Grid(PlaceSet):
    """Cells numbered row by row from the lower left."""

    columns: int
    rows: int
    width: float
    height: float

    @classmethod
    def over(cls, extent: Extent, per_side: int, cell_size: float | None = None) -> Grid:
        """`per_side` × `per_side` equal boxes, or squares of `cell_size` laid until the extent is covered."""
        across, up = extent.xmax - extent.xmin, extent.ymax - extent.ymin
        if cell_size:
            columns, rows = (max(1, math.ceil(min(side / cell_size, 1e15) - 1e-9)) for side in (across, up))
            width = height = cell_size
        else:
            columns = rows = per_side
            width, height = across / per_side, up / per_side
        size = columns * rows
        limits.check_cells(size)
        return cls(
            extent, np.ones(size, bool), np.ones(size), np.zeros(size, int), NO_AREAS, columns, rows, width, height
        )

    def cell_at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The cell of each point, or -1 outside the extent. A cell owns its lower and left edges."""
        box = self.extent
        column = np.clip(np.floor((x - box.xmin) / self.width), 0, self.columns - 1)
        row = np.clip(np.floor((y - box.ymin) / self.height), 0, self.rows - 1)
        return np.where(box.holds(x, y), row * self.columns + column, -1).astype(np.int32)

    def corner(self, cell: np.ndarray, across: float = 0, up: float = 0) -> tuple[np.ndarray, np.ndarray]:
        """The lower left corner of each cell, or the point that many cells across and up from it."""
        row, column = np.divmod(cell, self.columns)
        return self.extent.xmin + (column + across) * self.width, self.extent.ymin + (row + up) * self.height

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        return self.corner(np.arange(self.size), 0.5, 0.5)

    @property
    def kind(self) -> PlaceKind:
        return PlaceKind.CELLS

    def outlines(self, places: np.ndarray) -> tuple[Paths, np.ndarray]:
        corners = [self.corner(places, *corner) for corner in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
        x, y = np.transpose(corners, (1, 2, 0)).reshape(2, -1)
        return Paths(5 * np.arange(len(places) + 1), x, y), np.arange(len(places))

    def wkb(self, places: np.ndarray) -> Iterable[bytes]:
        corners = self.outlines(places)[0]
        rings = np.column_stack([corners.x, corners.y]).astype("<f8").reshape(-1, 10)
        return (struct.pack("<BIII", 1, 3, 1, 5) + ring.tobytes() for ring in rings)

    def reached(self, lines: Lines, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """What a line reaches is convex, so in each row it is one range of columns."""
        if lines.are_points and not reach:
            cell = self.cell_at(lines.x0, lines.y0)
            return np.flatnonzero(cell >= 0), cell[cell >= 0]
        box = self.extent
        lines = Lines(lines.x0 - box.xmin, lines.y0 - box.ymin, lines.x1 - box.xmin, lines.y1 - box.ymin)
        bottom, top = np.minimum(lines.y0, lines.y1) - reach, np.maximum(lines.y0, lines.y1) + reach
        line, row = _spanned(bottom / self.height, top / self.height, self.rows, closed=reach > 0)
        band = row * self.height, (row + (1 if reach else 1 - EDGE)) * self.height
        left, right = _across(lines.take(line), reach, *band)
        strip, column = _spanned(left / self.width, right / self.width, self.columns, closed=reach > 0)
        return line[strip], (row[strip] * self.columns + column).astype(np.int32)

    def around(self, cell: np.ndarray) -> np.ndarray:
        """Nine rows: the cells themselves, then their neighbours, with -1 where one does not exist."""
        stride = self.columns + 2
        numbers = np.where(self.exists, np.arange(self.size, dtype=np.int32), np.int32(-1))
        padded = np.pad(numbers.reshape(self.rows, self.columns), 1, constant_values=-1).ravel()
        row, column = np.divmod(cell, self.columns)
        steps = np.array([0, -stride - 1, -stride, -stride + 1, -1, 1, stride - 1, stride, stride + 1])
        return padded[(row + 1) * stride + column + 1 + steps[:, None]]


def _spanned(low: np.ndarray, high: np.ndarray, count: int, closed: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each pair of an interval and one of `count` unit steps that it meets. A `closed` step has both its edges."""
    first = np.clip(np.ceil(low) - 1 if closed else np.floor(low), 0, count - 1).astype(np.int64)
    last = np.clip(np.floor(high), 0, count - 1).astype(np.int64)
    size = np.where((high >= 0) & (low <= count + EDGE), last - first + 1, 0)
    return np.repeat(np.arange(len(size)), size), ranges(first, size)


def _across(lines: Lines, reach: float, bottom: np.ndarray, top: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The least and the greatest x within `reach` of each line, between two heights.

    The outline of that region is a circle around each end, and a side to the left and to the right of the line.
    """
    if not reach:
        return _clipped(lines, bottom, top)
    left, right = np.full(lines.size, np.inf), np.full(lines.size, -np.inf)
    for x, y in ((lines.x0, lines.y0), (lines.x1, lines.y1)):
        away = np.maximum(np.maximum(bottom - y, y - top), 0)
        half = np.where(away <= reach, np.sqrt(np.maximum(reach * reach - away * away, 0)), -np.inf)
        left, right = np.minimum(left, x - half), np.maximum(right, x + half)
    dx, dy = lines.x1 - lines.x0, lines.y1 - lines.y0
    scale = reach / np.maximum(distance(dx, dy), 1e-100)
    for aside, up in ((dy * scale, -dx * scale), (-dy * scale, dx * scale)):
        side = Lines(lines.x0 + aside, lines.y0 + up, lines.x1 + aside, lines.y1 + up)
        meets = (np.minimum(side.y0, side.y1) <= top) & (np.maximum(side.y0, side.y1) >= bottom)
        low, high = _clipped(side, bottom, top)
        left, right = np.where(meets, np.minimum(left, low), left), np.where(meets, np.maximum(right, high), right)
    return left, right


def _clipped(lines: Lines, bottom: np.ndarray, top: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The least and the greatest x of each line between two heights. An end that lies between them is kept exactly."""
    dx, dy = lines.x1 - lines.x0, lines.y1 - lines.y0
    slope = dx / np.where(dy == 0, np.inf, dy)
    start = lines.x0 + (np.clip(lines.y0, bottom, top) - lines.y0) * slope
    end = lines.x1 + (np.clip(lines.y1, bottom, top) - lines.y1) * slope
    low, high = np.minimum(lines.x0, lines.x1), np.maximum(lines.x0, lines.x1)
    return np.clip(np.minimum(start, end), low, high), np.clip(np.maximum(start, end), low, high)
