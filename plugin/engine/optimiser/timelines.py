"""The segments that a search may choose from, laid out along each participant's time, with their passes."""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes, running_total
from .goal import Goal


class Timelines:
    """Each candidate has a *slot*. Under a shortest run, an empty slot (segment -1) follows each unbroken *chain*.

    Without one, it does not matter where runs end, so all the candidates of a participant are one chain.
    `passes` are those with a candidate, and lie on the slots from `first` to `last`. `own[k]:own[k + 1]` are
    participant k's slots, and `own_passes` likewise.
    """

    def __init__(self, goal: Goal, candidates: np.ndarray) -> None:
        fleet, coverage = goal.problem.fleet, goal.problem.coverage
        segments, people = np.flatnonzero(candidates), np.arange(len(fleet.names) + 1)
        slot, gaps = np.arange(len(segments)), 0
        if goal.shortest > 1:
            self.chain_size = fleet.runs(candidates)[1]
            slot, gaps = slot + np.repeat(np.arange(len(self.chain_size)), self.chain_size), len(self.chain_size)
        else:
            self.chain_size = np.bincount(fleet.owner[segments])
            self.chain_size = self.chain_size[self.chain_size > 0]
        self.chain_start = slot[running_total(self.chain_size)[:-1]]
        self.segment, self.cost = np.full(len(slot) + gaps, -1), np.zeros(len(slot) + gaps)
        self.segment[slot], self.cost[slot] = segments, goal.problem.segment_cost[segments]
        self.owner = fleet.owner[np.maximum.accumulate(self.segment)]
        self.own = np.searchsorted(self.owner, people)

        before = running_total(candidates)
        low, high = before[coverage.passes.first], before[coverage.passes.last + 1]
        self.passes = np.flatnonzero(high > low)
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
