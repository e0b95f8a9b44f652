"""The cells of the area."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base import limits
from ..base.settings import Extent


@dataclass(frozen=True, eq=False)
class Grid:
    """Cells numbered row by row from the lower left, with sizes in the CRS's unit.

    Each array has one entry a cell: whether it exists, its weight (0 if not), and its number of stations.
    """

    extent: Extent
    columns: int
    rows: int
    width: float
    height: float
    exists: np.ndarray
    weight: np.ndarray
    stations: np.ndarray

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
        return cls(extent, columns, rows, width, height, np.ones(size, bool), np.ones(size), np.zeros(size, int))

    @property
    def size(self) -> int:
        """The number of cells in the rectangle, whether they exist or not."""
        return self.columns * self.rows

    @cached_property
    def count(self) -> int:
        """q, the number of cells that exist."""
        return int(np.count_nonzero(self.exists))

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

    def around(self, cell: np.ndarray) -> np.ndarray:
        """Nine rows: the cells themselves, then their neighbours, with -1 where one does not exist."""
        stride = self.columns + 2
        numbers = np.where(self.exists, np.arange(self.size, dtype=np.int32), np.int32(-1))
        padded = np.pad(numbers.reshape(self.rows, self.columns), 1, constant_values=-1).ravel()
        row, column = np.divmod(cell, self.columns)
        steps = np.array([0, -stride - 1, -stride, -stride + 1, -1, 1, stride - 1, stride, stride + 1])
        return padded[(row + 1) * stride + column + 1 + steps[:, None]]
