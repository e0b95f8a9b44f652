"""U, the entropy of the pairs (a, b), computed only on the cells that a fleet can change."""

from __future__ import annotations

import numpy as np

from ..base.arrays import renumber, sums
from ..places.grid import Grid

# Blocks of whole windows keep the peak of memory low, and the work within the processor's cache.
DEMANDS_PER_BLOCK = 8192


class Neighbourhood:
    """A site is a demand or a demand's neighbour, and its pair is held as the one number `a * stride + b`.

    The other cells of a window never change. Those with the same pair are lumped into one more site, which
    is why a site has a number of `cells`. Windows without demands all share the last `row`.

    A participant who senses in a demand adds `step` to the pairs of the nine sites near to it.
    """

    def __init__(
        self, grid: Grid, busy: np.ndarray, row_of_demand: np.ndarray, cell: np.ndarray, fleet_crowd: np.ndarray
    ) -> None:
        self.cell_count = grid.count
        self.row_window, self.demand_row, self.rows = busy, row_of_demand, len(busy) + 1
        demand_cuts = np.unique(
            np.append(np.searchsorted(row_of_demand, row_of_demand[::DEMANDS_PER_BLOCK]), len(cell))
        )
        near, row, site_cell = _sites(grid, self.demand_row, cell, demand_cuts)
        self._near = near.T.copy()

        station_cells = np.flatnonzero(grid.stations)
        beside = _spread(grid.around(station_cells)[1:], grid.stations[station_cells], grid.size)
        most_b = _spread(near[1:], fleet_crowd, len(row)) + beside[site_cell]
        self.stride = int(max(most_b.max(initial=0), beside.max())) + 2
        self.step = np.array([self.stride] + [1] * 8)[:, None]

        resting = grid.stations * self.stride + beside
        pairs, total = np.unique(resting[grid.exists], return_counts=True)
        kind = np.searchsorted(pairs, resting[site_cell])
        lumped = np.tile(total, self.rows) - np.bincount(row * len(pairs) + kind, minlength=self.rows * len(pairs))
        lumps = np.flatnonzero(lumped)
        self.row = np.append(row, lumps // len(pairs))
        self.resting_pair = np.append(resting[site_cell], pairs[lumps % len(pairs)])
        self.cells = np.append(np.ones(len(row)), lumped[lumps])

        row_cuts = np.append(self.demand_row[demand_cuts[:-1]], self.rows)
        lump_cuts = len(row) + np.searchsorted(self.row[len(row) :], row_cuts)
        cuts = (demand_cuts, np.searchsorted(row, row_cuts), lump_cuts, row_cuts)
        self._blocks = list(zip(*(map(slice, bounds[:-1].tolist(), bounds[1:].tolist()) for bounds in cuts)))

    def near_to(self, demands: np.ndarray) -> np.ndarray:
        """Nine rows and a column for each demand: its own site, then its neighbours' (-1 for none)."""
        return self._near.take(demands, axis=0).T.astype(np.intp, order="C")

    def pairs(self, crowd: np.ndarray) -> np.ndarray:
        """The pair of each site, given the number of participants sensing in each demand."""
        pair = self.resting_pair.copy()
        for demands, sites, _, _ in self._blocks:
            pair[sites] += self._added(crowd, demands, sites)
        return pair

    def entropy(self, crowd: np.ndarray) -> np.ndarray:
        """U for each row."""
        entropy = np.zeros(self.rows)
        for demands, sites, lumps, rows in self._blocks:
            pair = np.append(self.resting_pair[sites] + self._added(crowd, demands, sites), self.resting_pair[lumps])
            row, count = np.append(self.row[sites], self.row[lumps]) - rows.start, rows.stop - rows.start
            kinds, kind = renumber(pair, int(pair.max()) + 1)
            keys, key = renumber(row * len(kinds) + kind, count * len(kinds))
            share = np.bincount(key, np.append(self.cells[sites], self.cells[lumps])) / self.cell_count
            entropy[rows] = np.abs(sums(keys // len(kinds), share * np.log2(share), count))
        return entropy

    def _added(self, crowd: np.ndarray, demands: slice, sites: slice) -> np.ndarray:
        sensed = demands.start + np.flatnonzero(crowd[demands])
        near = np.maximum(self.near_to(sensed) - sites.start, -1)
        return _spread(near, self.step * crowd[sensed], sites.stop - sites.start)


def _spread(targets: np.ndarray, amounts: np.ndarray, size: int) -> np.ndarray:
    """Add the amounts up at their targets, passing over the targets that are -1."""
    amounts = np.broadcast_to(amounts, targets.shape).ravel()
    return np.bincount(targets.ravel() + 1, amounts, size + 1)[1:].astype(np.int64)


def _sites(
    grid: Grid, row: np.ndarray, cell: np.ndarray, cuts: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The sites near to each demand, and the row and cell of each site."""
    near = grid.around(cell)
    found = [np.zeros(0, np.int64)]
    total = 0
    for low, high in zip(cuts[:-1], cuts[1:]):
        block = near[:, low:high]
        exists = block >= 0
        keys = ((row[low:high] - row[low]) * grid.size + block)[exists]
        keys, site = renumber(keys, int(row[high - 1] - row[low] + 1) * grid.size)
        block[exists] = site + total
        found.append(keys + row[low] * grid.size)
        total += len(keys)
    site_row, site_cell = np.divmod(np.concatenate(found), grid.size)
    return near, site_row, site_cell
