"""What sensing a cell adds to q · U, roughly. Where participants will be is too unsure for more."""

from __future__ import annotations

import math

import numpy as np

from ..places.grid import Grid

# Bits, chosen by Γ on real cabs and buses, on other days than those of the manual: what a cell gains by its first
# participant and by a second, and what a neighbour gains as its b grows, beyond leaving the pair (0, 0).
FIRST_BITS, SECOND_BITS, NEIGHBOUR_BITS = 2.0, 2.0, 0.6
# The share of the commonest pair among the cells that are not (0, 0), and how fast the usual b makes 0 unlikely.
COMMONEST_SHARE, CERTAINTY = 0.6, 1.5


class Variety:
    """Most of U comes from the cells that leave the pair (0, 0), so a cell is worth most far from the usual crowd."""

    def __init__(self, grid: Grid, crowd: np.ndarray) -> None:
        self._columns = grid.columns
        stride = grid.columns + 2
        self._around = np.array([-stride - 1, -stride, -stride + 1, -1, 1, stride - 1, stride, stride + 1])[:, None]
        a, block, exists = np.zeros((3, grid.rows + 2, stride))
        a[1:-1, 1:-1] = (crowd + grid.stations).reshape(grid.rows, -1)
        exists[1:-1, 1:-1] = grid.exists.reshape(grid.rows, -1)
        rows = a[:-2] + a[1:-1] + a[2:]
        block[1:-1, 1:-1] = rows[:, :-2] + rows[:, 1:-1] + rows[:, 2:]
        self._own, self._block, self._exists = crowd, block.ravel(), exists.ravel()
        stirred = min(max(float(np.minimum(self._block, self._exists).sum()), 9.0), grid.count - 0.5)
        self._leaving_bits = max(0.0, math.log2((grid.count - stirred) / (COMMONEST_SHARE * stirred)))

    def bits(self, cell: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What the first participant in each cell adds, and what the second does."""
        near = cell + 2 * (cell // self._columns) + self._columns + 3 + self._around
        others, exists = np.maximum(self._block[near] - self._own[cell], 0), self._exists[near]
        first = self._leaving_bits * np.exp(-CERTAINTY * others) + NEIGHBOUR_BITS / (1 + others)
        second = NEIGHBOUR_BITS / (2 + others)
        return FIRST_BITS + (first * exists).sum(axis=0), SECOND_BITS + (second * exists).sum(axis=0)
