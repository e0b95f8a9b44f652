"""U kept up to date while a plan changes, for methods that weigh many small moves."""

from __future__ import annotations

import numpy as np

from ..base.arrays import groups, renumber, sums
from .neighbourhood import Neighbourhood

# Changes of q · U are multiples of this, so their sums are exact and the same in any order.
QUANTUM = 2.0**-26
DEMANDS_PER_BLOCK = 4096
_EARLIER = np.tri(9, k=-1, dtype=bool)[:, :, None]


class EntropyTracker:
    """The pair (a, b) of every site, and how many cells of each window have each pair.

    Pairs with a low a are counted in a table. A table up to the highest a would grow with the square of the
    fleet, so the few crowded sites that can pass its end are counted by looking at them.
    """

    def __init__(
        self, sites: Neighbourhood, crowd: np.ndarray, fleet_crowd: np.ndarray, levels: int | None = None
    ) -> None:
        self._sites = sites
        highest_a = sites.pairs(fleet_crowd) // sites.stride
        # Narrow integers compare faster. The extra entry, -1, is what a neighbour that does not exist reads.
        narrowest = np.min_scalar_type(-(int(highest_a.max()) + 3) * sites.stride)
        self._pair = np.append(sites.pairs(crowd), -1).astype(np.promote_types(narrowest, np.int16))
        self._step = sites.step.astype(self._pair.dtype)
        if levels is None:
            room = 4_000_000 + 16 * int(fleet_crowd.sum())
            levels = max(1, room // (sites.rows * sites.stride))
        self._limit = min(levels, int(highest_a.max()) + 2) * sites.stride
        # A line for each pair and a column for each window, so that the few usual pairs stay in the processor's cache.
        # The last line is a spare one, where the pairs beyond the table and the -1 land.
        self._table = np.zeros((self._limit + 1) * sites.rows, np.min_scalar_type(-sites.cell_count - 20))
        self._count(sites.row, self._pair[:-1], sites.cells)

        self._version = np.ones(sites.rows, np.int32)
        self._answer = np.zeros(2 * len(crowd))
        self._answered_at = np.zeros(2 * len(crowd), np.int32)

        crowded = np.flatnonzero(highest_a >= levels)
        order, bounds = groups(sites.row[crowded], sites.rows)
        crowded = crowded[order]
        self._crowded = np.full((int(np.diff(bounds).max()), sites.rows), -1)
        self._crowded[np.arange(len(crowded)) - bounds[sites.row[crowded]], sites.row[crowded]] = crowded

        # With n cells of a pair, q · U holds the term -n log n. `_nth[n]` is what the nth cell adds to n log n.
        n = np.arange(2, sites.cell_count + 20, dtype=float)
        exact = np.log2(n) - (n - 1) * np.log1p(-1 / n) / np.log(2)
        self._nth = np.append([0.0, 0.0], np.rint(exact / QUANTUM) * QUANTUM)
        self._n_log_n = np.cumsum(self._nth)

    def change(self, demands: np.ndarray, sign: int | np.ndarray) -> np.ndarray:
        """What q · U would gain if one participant joined (+1) or left (-1) each demand, each by itself."""
        if len(demands) > DEMANDS_PER_BLOCK:
            signs = np.broadcast_to(sign, len(demands))
            blocks = (slice(i, i + DEMANDS_PER_BLOCK) for i in range(0, len(demands), DEMANDS_PER_BLOCK))
            return np.concatenate([self.change(demands[block], signs[block]) for block in blocks])
        sites = self._sites
        row = sites.demand_row[demands]
        pairs, exists = self._before_and_after(sites.near_to(demands), sign)
        cells, (old, new) = self._cells(row, pairs), pairs
        # The nine cells leave their pairs one by one, then join their new ones one by one.
        cells[0] -= _matches(old, old, _EARLIER)
        cells[1] += _matches(new, new, _EARLIER) + 1 - _matches(new, old)
        cells *= exists
        lost, added = self._nth.take(cells).sum(axis=1)
        return lost - added

    def remembered_change(self, demands: np.ndarray, sign: int | np.ndarray) -> np.ndarray:
        """`change`, computed again only where the window has changed since the same question was last asked."""
        question = 2 * demands + (sign > 0)
        version = self._version[self._sites.demand_row[demands]]
        stale = np.flatnonzero(self._answered_at[question] != version)
        if len(stale):
            asked = question[stale]
            self._answer[asked] = self.change(demands[stale], 2 * (asked & 1) - 1)
            self._answered_at[asked] = version[stale]
        return self._answer[question]

    def move(self, demands: np.ndarray, sign: int | np.ndarray) -> None:
        """Let one participant join or leave each demand."""
        sites = self._sites
        row = sites.demand_row[demands]
        # The quick way below needs every demand in a window of its own.
        if not (row[1:] > row[:-1]).all() and not np.diff(np.sort(row)).all():
            self.measured_move(demands, sign)
            return
        near = sites.near_to(demands)
        pairs = self._before_and_after(near, sign)[0]
        self._pair[near] = pairs[1]
        self._version[row] += 1
        for left, joined in zip(*self._entries(row, pairs)):
            self._table[left] -= 1
            self._table[joined] += 1

    def measured_move(self, demands: np.ndarray, sign: int | np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """`move`, which also returns what q · U gained, as terms: the window of each, and its amount."""
        sites = self._sites
        near = sites.near_to(demands)
        exists = near >= 0
        touched, which = np.unique(near[exists], return_inverse=True)
        added = sums(which, np.broadcast_to(sites.step * sign, near.shape)[exists], len(touched))
        old = self._pair[touched]
        new = old + added.astype(np.int64)
        pair, row = np.append(old, new), np.tile(sites.row[touched], 2)
        span = int(pair.max(initial=0)) + 1
        keys, key = np.unique(row * span + pair, return_inverse=True)
        moved = sums(key, np.repeat([-1, 1], len(old)), len(keys)).astype(np.int32)
        row, pair = np.divmod(keys, span)
        before = self._cells(row, pair)
        self._pair[touched] = new
        self._version[row] += 1
        self._table[self._entries(row, pair)] += moved
        return sites.row_window[row], self._n_log_n[before] - self._n_log_n[before + moved]

    def _before_and_after(self, near: np.ndarray, sign: int | np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The pairs of these sites, as two layers, and a mask of the sites that exist. The others stay at -1."""
        pairs, exists = np.empty((2, *near.shape), self._pair.dtype), near >= 0
        self._pair.take(near, out=pairs[0], mode="wrap")
        np.multiply(self._step * np.asarray(sign, pairs.dtype), exists, out=pairs[1])
        pairs[1] += pairs[0]
        return pairs, exists

    def _entries(self, row: np.ndarray, pairs: np.ndarray) -> np.ndarray:
        entries = np.minimum(pairs, self._limit).astype(np.intp)
        entries *= self._sites.rows
        entries += row
        return entries

    def _count(self, row: np.ndarray, pair: np.ndarray, cells: np.ndarray) -> None:
        entries, entry = renumber(self._entries(row, pair), len(self._table))
        self._table[entries] = np.bincount(entry, cells)

    def _cells(self, row: np.ndarray, pairs: np.ndarray) -> np.ndarray:
        """How many cells have each pair; a column of `pairs` goes with an entry of `row`."""
        cells = self._table.take(self._entries(row, pairs))
        (beyond,) = (pairs.ravel() >= self._limit).nonzero()
        if len(beyond):
            crowded = self._crowded.take(row[beyond % len(row)], axis=1)
            same = self._pair.take(crowded) == pairs.take(beyond)
            cells.put(beyond, (same * self._sites.cells.take(crowded)).sum(axis=0))
        return cells


def _matches(pairs: np.ndarray, others: np.ndarray, among: np.ndarray | None = None) -> np.ndarray:
    """For each of nine pairs, how many of the nine others equal it."""
    same = pairs[:, None] == others[None]
    if among is not None:
        same &= among
    return same.view(np.int8).sum(axis=1, dtype=np.int8)
