"""The segments that a search may choose from, laid out along each participant's time, with their passes."""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes, ranges, running_total
from .goal import Goal


class Timelines:
    """Each candidate has a *slot*. Under a shortest run, an empty slot (segment -1) follows each unbroken *chain*.

    Without one, it does not matter where runs end, so all the candidates of a participant are one chain.
    `passes` are those with a candidate, and lie on the slots from `first` to `last`. `own[k]:own[k + 1]` are
    participant k's slots, and `own_passes` likewise.

    With `pooled`, the owners are made up: each takes runs of candidates that share no instant, whoever drives them.
    Where segments stand alone that changes no gain, and there are fewer turns to take.
    """

    def __init__(self, goal: Goal, candidates: np.ndarray, pooled: bool = False) -> None:
        fleet, coverage = goal.problem.fleet, goal.problem.coverage
        segments, people = np.flatnonzero(candidates), np.arange(len(fleet.names) + 1)
        slot, gaps, owner = np.arange(len(segments)), 0, fleet.owner[segments]
        if pooled:
            slot, owner = _pooled(owner, fleet.slice[segments])
        if goal.shortest > 1:
            self.chain_size = fleet.runs(candidates)[1]
            slot, gaps = slot + np.repeat(np.arange(len(self.chain_size)), self.chain_size), len(self.chain_size)
            self.chain_start = slot[running_total(self.chain_size)[:-1]]
        else:
            self.chain_size = np.bincount(owner)
            self.chain_size = self.chain_size[self.chain_size > 0]
            self.chain_start = running_total(self.chain_size)[:-1]
        self.segment, self.cost = np.full(len(slot) + gaps, -1), np.zeros(len(slot) + gaps)
        self.segment[slot], self.cost[slot] = segments, goal.problem.segment_cost[segments]
        self.owner = np.zeros(len(self.segment), owner.dtype)
        self.owner[slot] = owner
        np.maximum.accumulate(self.owner, out=self.owner)
        self.own = np.searchsorted(self.owner, people)

        before = running_total(candidates)
        low, high = before[coverage.passes.first], before[coverage.passes.last + 1]
        self.passes = np.flatnonzero(high > low)
        if pooled:
            self.passes = self.passes[np.argsort(slot[low[self.passes]], kind="stable")]
        self.first, self.last = slot[low[self.passes]], slot[high[self.passes] - 1]
        self.demand, self.presence = coverage.passes.demand[self.passes], coverage.passes.presence[self.passes]
        self.has_joined_passes = goal.shortest > 1 and coverage.visits == 1 and coverage.has_repeats
        if self.has_joined_passes:
            self._join_passes(goal.shortest)
        self.own_passes = np.searchsorted(self.owner[self.first], people)

    def _join_passes(self, shortest: int) -> None:
        """Where no run fits between two passes of one presence, a run that touches their span makes one of them.

        So they count as one long pass, and a bus that comes back along its street is not rewarded twice.
        """
        chain = np.cumsum(self.segment < 0)[self.first]
        opens = changes(self.presence, chain)
        opens[1:] |= self.first[1:] - self.last[:-1] > shortest
        self.passes, self.demand, self.presence = self.passes[opens], self.demand[opens], self.presence[opens]
        self.first, self.last = self.first[opens], self.last[np.roll(opens, -1)]

    def __len__(self) -> int:
        return len(self.segment)


def _pooled(owner: np.ndarray, instant: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The slot and the made-up owner of each segment. There are as many owners as the most runs at one instant."""
    heads = np.flatnonzero(changes(owner, instant - np.arange(len(instant))))
    start, size = instant[heads], np.diff(heads, append=len(instant))
    by_start, by_end = np.argsort(start, kind="stable"), np.argsort(start + size, kind="stable")
    ended = np.searchsorted((start + size)[by_end], start[by_start])
    count = int((np.arange(len(heads)) + 1 - ended).max(initial=0))
    # The first runs each get an owner, and each later one takes over from the next to have ended.
    pool = [0] * len(heads)
    for number, run in enumerate(by_start[:count].tolist()):
        pool[run] = number
    for run, before in zip(by_start[count:].tolist(), by_end.tolist()):
        pool[run] = pool[before]
    owner = np.array(pool, owner.dtype)
    order = np.lexsort((start, owner))
    first_slot = np.empty_like(heads)
    first_slot[order] = running_total(size[order])[:-1]
    return ranges(first_slot, size), np.repeat(owner, size)
