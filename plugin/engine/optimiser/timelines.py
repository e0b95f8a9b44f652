"""The segments that a search may choose from, laid out along each participant's time."""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes, ranges, running_total
from ..model.problem import Problem


class Timelines:
    """A chain is an unbroken line of candidate segments. Arrays have one entry for each position on a chain.

    `segment` leads from the position to the next (-1 at a chain's end), and `cost` is that segment's.
    A stay is a chain's unbroken time in one spot, which is a single position unless there are windows.
    `own[k]:own[k + 1]` are participant k's entries. Chains are cut after `longest` segments.
    """

    def __init__(self, problem: Problem, candidates: np.ndarray, longest: int | None = None) -> None:
        fleet, spots = problem.fleet, problem.spots
        head, size = fleet.runs(candidates)
        if longest:
            cuts = -(-size // longest)
            offset = ranges(np.zeros_like(cuts), cuts) * longest
            head, size = np.repeat(head, cuts) + offset, np.minimum(np.repeat(size, cuts) - offset, longest)
        self.chain_size = size + 1
        self.chain_start = running_total(self.chain_size)[:-1]
        self.chain_owner = fleet.owner[head]
        self.segment = ranges(head, size + 1)
        self.segment[self.chain_start + size] = -1
        self.cost = np.where(self.segment >= 0, problem.segment_cost[self.segment], 0.0)

        position = ranges(fleet.first[head], size + 1)
        self.visit = spots.visit[position]
        self.spot = spots.of_position[position]
        self.own = np.searchsorted(fleet.who[position], np.arange(len(fleet.names) + 1))
        self.arrives = changes(self.visit)
        self.arrives[self.chain_start] = True

    def __len__(self) -> int:
        return len(self.segment)
