"""The best on/off pattern along a timeline, by dynamic programming.

A run over the slots i to j gains each pass that it touches and pays for each slot. That is `closing[j] - opening[i]`,
the difference of two running totals. It needs `shortest` slots, and a free slot before the next run. So the best
value up to j is either that up to j - 1, or `closing[j]` plus the best of `value before i - opening[i]` so far.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes, ranges, running_total, sums
from .neighbours import best_of_neighbours


def run_totals(
    first: np.ndarray, last: np.ndarray, gain: np.ndarray, cost: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """`opening` and `closing`, for passes from `first` to `last` with these gains, and slots with these costs."""
    begun, ended = sums(first, gain, len(cost)), sums(last, gain, len(cost)) - cost
    return np.cumsum(ended) - ended, np.cumsum(begun - cost)


class OnePattern:
    """The exact programme for one participant.

    Two runs must not both gain from one long pass. So a slot has several *ways* to open a run: for each pass that
    is under way there, after a pattern that ends before that pass began, which gains it and all that began later.
    """

    def __init__(self, first: np.ndarray, last: np.ndarray, slots: int, shortest: int) -> None:
        self._first, self._last, self._shortest = first, last, shortest
        self._slot = np.arange(slots)
        self._after = np.maximum(self._slot - 1, 0)
        self._paired = last > first
        self._long = np.flatnonzero(last - first > 1)
        if len(self._long):
            spans, self._span = np.unique(first[self._long] * slots + last[self._long], return_inverse=True)
            low, high = np.divmod(spans, slots)
            self._span_under_way = np.repeat(np.arange(len(spans)), high - low - 1)
            slot, after = (
                np.append(self._slot, ranges(low + 2, high - low - 1)),
                np.append(self._after, low[self._span_under_way]),
            )
            ways, way = np.unique(slot * slots + after, return_inverse=True)
            (self._slot, self._after), self._way = np.divmod(ways, slots), way[slots:]
            self._earliest_way = np.flatnonzero(changes(self._slot))[self._slot]

    def best(self, gain: np.ndarray, cost: np.ndarray) -> tuple[np.ndarray, float]:
        """A mask of the slots in the best pattern, and its value. `cost` is infinite at an empty slot.

        Gains are rounded to whole numbers and costs are rounded up, so ties are exact and nothing is bought for no
        gain. A negative gain is weighed exactly only on a pass of at most two slots.
        """
        gain = np.rint(gain)
        if self._shortest == 1 and not len(self._long):
            shared = sums(self._last, gain * self._paired, len(cost))
            alone = sums(self._first, gain, len(cost)) + shared - np.minimum(np.ceil(cost), 2.0**36)
            return best_of_neighbours(alone, shared)
        opening, closing = self._totals(gain, cost)
        slot, after, shortest = self._slot, self._after, self._shortest
        opens_at = opening[slot]
        if len(self._long):
            gains = np.maximum(np.bincount(self._span, gain[self._long]), 0)[self._span_under_way]
            forgone = running_total(sums(self._way, gains, len(slot)))
            opens_at += forgone[:-1] - forgone[self._earliest_way]
        if shortest == 1:
            # A run can only start or end at a slot that its passes could pay for, so the others need no step.
            hoped = (opening, closing) if gain.min(initial=0) >= 0 else self._totals(np.maximum(gain, 0), cost)
            steps = hoped[1] > hoped[0]
        else:
            steps = np.arange(len(cost)) <= len(cost) - shortest
        ways, step_of = np.flatnonzero(steps[slot]), running_total(steps)
        start = slot[ways]
        # The values are indexed by the steps that are done, and those count a run at the slot `shortest - 1` back.
        earlier = step_of[np.maximum(after[ways] - shortest + 1, 0)]
        columns = (earlier, opens_at[ways], closing[start + shortest - 1], step_of[start] + 1)
        opened, closed, value = _best_runs(*(column.tolist() for column in columns))
        edges = np.zeros(len(cost) + 1, bool)
        edges[start[opened]] = edges[start[closed] + shortest] = True
        return np.logical_xor.accumulate(edges[:-1]), value

    def best_single_run(self, gain: np.ndarray, cost: np.ndarray, size: int) -> tuple[np.ndarray, float]:
        """The best run of this many slots, although it may not pay; nothing if no chain is that long."""
        opening, closing = self._totals(np.rint(gain), cost)
        broken, pattern = running_total(np.isinf(cost)), np.zeros(len(cost), bool)
        start = np.flatnonzero(broken[size:] == broken[:-size])
        if not len(start):
            return pattern, -np.inf
        values = closing[start + size - 1] - opening[start]
        best = start[np.argmax(values)]
        pattern[best : best + size] = True
        return pattern, float(values.max())

    def _totals(self, gain: np.ndarray, cost: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return run_totals(self._first, self._last, gain, np.minimum(np.ceil(cost), 2 * np.abs(gain).sum() + 1))


def _best_runs(
    earlier: list[int], opening: list[float], closing: list[float], step: list[int]
) -> tuple[list[int], list[int], float]:
    """The ways at which the best runs open and close, and their value. A tie goes to the shorter run.

    This loop is the optimiser's hot spot, and numpy is slower at its size.
    """
    value = [0.0] * (len(step) + 1)
    best, start, held = 0.0, 0, -np.inf
    found = []
    for way, (before, opens_at, total, done) in enumerate(zip(earlier, opening, closing, step)):
        entry = value[before] - opens_at
        if entry >= held:
            held, start = entry, way
        if held + total > best:
            best = held + total
            found.append((start, way))
        value[done] = best
    opened, closed, free = [], [], len(step)
    for start, way in reversed(found):
        if step[way] <= free:
            opened.append(start)
            closed.append(way)
            free = earlier[start]
    return opened, closed, best


class AllPatterns:
    """The same programme for many chains at once, in as many array steps as the longest has slots.

    Two runs may both gain from one pass here, which overstates a pattern's value and so suits a bound.
    """

    def __init__(self, chain_start: np.ndarray, chain_size: np.ndarray, shortest: int) -> None:
        self._shortest = shortest
        # Step t holds slot t of each chain that has one, longest chain first, so every step is a slice.
        by_size = np.argsort(-chain_size, kind="stable")
        width = len(by_size) - np.cumsum(np.bincount(chain_size))[:-1]
        offset, rank = running_total(width), np.argsort(by_size)
        self._slot = ranges(chain_start, chain_size)
        self._place = offset[ranges(np.zeros_like(rank), chain_size)] + np.repeat(rank, chain_size)
        self._slot_at = np.empty_like(self._slot)
        self._slot_at[self._place] = self._slot
        self._start = running_total(chain_size)[:-1]
        self._last = self._start + chain_size - 1
        self._opening, self._closing, self._value, self._held = np.zeros((4, len(self._slot)))
        nothing, never = np.zeros(len(rank)), np.full(len(rank), -np.inf)

        def step(array: np.ndarray, t: int, size: int, before_the_start: np.ndarray = nothing) -> np.ndarray:
            return array[offset[t] : offset[t] + size] if t >= 0 else before_the_start[:size]

        self._steps = [
            (
                step(self._value, t - shortest - 1, size),
                step(self._opening, t - shortest + 1, size),
                step(self._held, t - shortest, size, never),
                step(self._held, t - shortest + 1, size),
                step(self._closing, t, size),
                step(self._value, t - 1, size),
                step(self._value, t, size),
            )
            for t, size in enumerate(width.tolist())
            if t >= shortest - 1
        ]

    def solve(self, opening: np.ndarray, closing: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The value of each chain, then the first and last slot of each best run."""
        opening.take(self._slot_at, out=self._opening, mode="clip")
        closing.take(self._slot_at, out=self._closing, mode="clip")
        for earlier, opens_at, held_before, held, total, value_before, value in self._steps:
            np.maximum(earlier - opens_at, held_before, out=held)
            np.maximum(held + total, value_before, out=value)
        value, held = self._value[self._place], self._held[self._place]

        start = self._start
        ends, begins = np.append(False, value[1:] > value[:-1]), np.append(True, held[1:] > held[:-1])
        ends[start], begins[start] = value[start] > 0, True
        index = np.arange(len(value))
        last_end = np.append(np.maximum.accumulate(np.where(ends, index, -1)), [-1, -1])
        last_begin = np.maximum.accumulate(index * begins)

        free = self._last
        runs = []
        while len(start):
            last = last_end[free]
            more = last >= start
            start, last = start[more], last[more]
            first = last_begin[last - self._shortest + 1]
            runs.append((first, last))
            free = first - 2
        firsts, lasts = map(np.concatenate, zip(*runs))
        return value[self._last], self._slot[firsts], self._slot[lasts]
