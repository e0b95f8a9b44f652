"""U, the entropy of the pairs (a, b), computed only on the cells that a fleet can change."""

from __future__ import annotations

import numpy as np

from .arrays import renumber, sums
from .grid import Grid

SPOTS_PER_BLOCK = 200_000


class Neighbourhood:
    """A site is a spot or a spot's neighbour, and its pair is held as the one number `a * stride + b`.

    The other cells of a window never change. Those with the same pair are lumped into one more site, which
    is why a site has a number of `cells`. Windows without spots all share the last `row`.

    `near` has nine rows and a column for each spot: its own site, then its neighbours' (-1 for none).
    A participant who senses in the spot adds `step` to the pairs of those nine.
    """

    def __init__(
        self, grid: Grid, windows: int, window: np.ndarray, cell: np.ndarray, fleet_counts: np.ndarray
    ) -> None:
        self.cell_count = grid.count
        busy, self.spot_row = renumber(window, windows)
        self.row_window, self.rows = busy, len(busy) + 1
        self.window_row = np.full(windows, len(busy))
        self.window_row[busy] = np.arange(len(busy))
        self.near, row, site_cell = _sites(grid, self.spot_row, cell)

        station_cells = np.flatnonzero(grid.stations)
        beside = _spread(grid.around(station_cells)[1:], grid.stations[station_cells], grid.size)
        most_b = _spread(self.near[1:], fleet_counts, len(row)) + beside[site_cell]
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

    def pairs(self, counts: np.ndarray) -> np.ndarray:
        """The pair of each site, given the number of participants sensing in each spot."""
        sensed = np.flatnonzero(counts)
        added = _spread(self.near[:, sensed], self.step * counts[sensed], len(self.row))
        return self.resting_pair + added

    def entropy(self, counts: np.ndarray) -> np.ndarray:
        """U for each window."""
        pair = self.pairs(counts)
        kinds, kind = renumber(pair, int(pair.max()) + 1)
        keys, key = renumber(self.row * len(kinds) + kind, self.rows * len(kinds))
        share = np.bincount(key, self.cells) / self.cell_count
        return np.abs(sums(keys // len(kinds), share * np.log2(share), self.rows))[self.window_row]


def _spread(targets: np.ndarray, amounts: np.ndarray, size: int) -> np.ndarray:
    """Add the amounts up at their targets, passing over the targets that are -1."""
    amounts = np.broadcast_to(amounts, targets.shape).ravel()
    return np.bincount(targets.ravel() + 1, amounts, size + 1)[1:].astype(np.int64)


def _sites(grid: Grid, row: np.ndarray, cell: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """`near`, and the row and cell of each site. Blocks of whole windows keep the peak of memory low."""
    near = grid.around(cell)
    cuts = np.unique(np.append(np.searchsorted(row, row[::SPOTS_PER_BLOCK]), len(row)))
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
