"""The best on/off pattern along a timeline, by dynamic programming.

A run from position i to j is worth `closing[j] - opening[i]`, the difference of two running totals of gains
less costs. It needs `j - i >= shortest`, and the next run starts after j. So the best value up to j is either
that up to j - 1, or `closing[j]` plus the best of `value before i - opening[i]` so far.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import ranges, running_total
from .timelines import Timelines


def run_totals(gain: np.ndarray, cost: np.ndarray, arrives: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
    """`opening` and `closing`. A run gains once for each stay that it touches, the first included.

    `gain` repeats a stay's gain at each of its positions, and `arrives` marks the first of them.
    """
    closing = np.cumsum((gain if arrives is None else gain * arrives) - cost) + cost
    return closing - gain, closing


def best_pattern(
    gain: np.ndarray, cost: np.ndarray, arrives: np.ndarray | None, shortest: int
) -> tuple[np.ndarray, int]:
    """A mask of the positions whose next segment is in one participant's best pattern, and its value.

    `cost` is infinite where a chain ends. Gains are rounded to whole numbers and costs are rounded up, so ties
    are exact and nothing is bought for no gain.
    """
    gain = np.rint(gain).astype(np.int64)
    cost = np.minimum(np.ceil(cost), np.abs(gain).sum() + 1).astype(np.int64)
    opening, closing = run_totals(gain, cost, arrives)
    index = np.arange(len(gain))
    if arrives is not None:
        before: list[int] | range = np.maximum.accumulate(index * arrives).tolist()
    else:
        if shortest == 1:
            # A run can only start or end with a segment that its two ends could pay for.
            hope = np.maximum(gain, 0)
            pays = hope[:-1] + hope[1:] > cost[:-1]
            index = np.flatnonzero(np.append(pays, False) | np.append(False, pays))
        before = range(len(index))
    edges = np.zeros(len(gain), bool)
    if not len(index):
        return edges, 0
    ends, value = _best_runs(opening[index].tolist(), closing[index].tolist(), before, shortest)
    edges[index[ends]] = True
    return np.logical_xor.accumulate(edges), value


def _best_runs(
    opening: list[int], closing: list[int], before: list[int] | range, shortest: int
) -> tuple[list[int], int]:
    """The first and last positions of the best runs, latest first, and their value.

    A run from i follows the best pattern on the positions below `before[i]`, and a tie goes to the shorter
    run. This loop is the optimiser's hot spot, and numpy is slower at its size.
    """
    value = [0] * (shortest + 1)
    best, start, held = 0, 0, -opening[0]
    found = []
    for first, (total, opens_at, earlier) in enumerate(zip(closing[shortest:], opening, before)):
        entry = value[earlier] - opens_at
        if entry >= held:
            held, start = entry, first
        if held + total > best:
            best = held + total
            found.append((start, first + shortest))
        value.append(best)
    ends: list[int] = []
    free = len(opening)
    for run in reversed(found):
        if run[1] < free:
            ends += run
            free = before[run[0]]
    return ends, best


class AllPatterns:
    """The same programme for every chain at once, in as many array steps as the longest has positions.

    Two runs may both gain from one stay here, which overstates a pattern's value and so suits a bound.
    """

    def __init__(self, lines: Timelines, shortest: int) -> None:
        self._lines, self._shortest = lines, shortest
        # Step t holds position t of each chain that has one, longest chain first, so every step is a slice.
        by_size = np.argsort(-lines.chain_size, kind="stable")
        width = len(by_size) - np.cumsum(np.bincount(lines.chain_size))[:-1]
        offset = running_total(width)
        rank = np.argsort(by_size)
        self._place = offset[ranges(np.zeros_like(rank), lines.chain_size)] + np.repeat(rank, lines.chain_size)
        self._entry = np.argsort(self._place)
        self._last = lines.chain_start + lines.chain_size - 1
        self._opening, self._closing, self._value, self._held = np.zeros((4, len(lines)))
        nothing, never = np.zeros(len(rank)), np.full(len(rank), -np.inf)

        def step(array: np.ndarray, t: int, size: int, before_the_start: np.ndarray = nothing) -> np.ndarray:
            return array[offset[t] : offset[t] + size] if t >= 0 else before_the_start[:size]

        self._steps = [
            (
                step(self._value, t - shortest - 1, size),
                step(self._opening, t - shortest, size),
                step(self._held, t - shortest - 1, size, never),
                step(self._held, t - shortest, size),
                step(self._closing, t, size),
                step(self._value, t - 1, size),
                step(self._value, t, size),
            )
            for t, size in enumerate(width.tolist())
            if t >= shortest
        ]

    def solve(self, opening: np.ndarray, closing: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The value of each chain, then the chain, first entry and last entry of each best run."""
        opening.take(self._entry, out=self._opening, mode="clip")
        closing.take(self._entry, out=self._closing, mode="clip")
        for earlier, opens_at, held_before, held, total, value_before, value in self._steps:
            np.maximum(earlier - opens_at, held_before, out=held)
            np.maximum(held + total, value_before, out=value)
        value, held = self._value[self._place], self._held[self._place]

        start = self._lines.chain_start
        ends, begins = np.append(False, value[1:] > value[:-1]), np.append(True, held[1:] > held[:-1])
        ends[start], begins[start] = False, True
        index = np.arange(len(value))
        last_end = np.append(np.maximum.accumulate(np.where(ends, index, -1)), -1)
        last_begin = np.maximum.accumulate(index * begins)

        chain, free = np.arange(len(start)), self._last
        runs = []
        while len(chain):
            last = last_end[free]
            more = last >= start[chain]
            chain, last = chain[more], last[more]
            first = last_begin[last - self._shortest]
            runs.append((chain, first, last))
            free = first - 1
        chains, firsts, lasts = map(np.concatenate, zip(*runs))
        return value[self._last], chains, firsts, lasts
