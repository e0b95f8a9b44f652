"""What the optimiser is asked: a problem, the shortest run, and perhaps a target in place of the budget."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import changes
from ..model.problem import Problem
from ..model.working_plan import WorkingPlan

# Against the gain of 1 for a cell of average weight.
NOTHING = 1e-6


@dataclass(frozen=True, eq=False)
class Task:
    """`shortest` is in segments. `target` is a worth to cover at the least cost; the budget is then infinite.

    `team` is a mask of the only participants who may be used.
    """

    problem: Problem
    shortest: int
    target: float | None = None
    team: np.ndarray | None = None

    @cached_property
    def usable(self) -> np.ndarray:
        """A mask of the segments that can be in some plan within the budget."""
        problem = self.problem
        usable = problem.segment_cost + problem.tariff.fee <= problem.limit
        if self.team is not None:
            usable &= self.team[problem.fleet.owner]
        size = problem.fleet.runs(usable)[1]
        usable[usable] = np.repeat(size >= self.shortest, size)
        return usable

    @cached_property
    def worth(self) -> np.ndarray:
        """The worth of each spot, or 0 if no usable segment reaches it."""
        spots = self.problem.spots
        return spots.worth * (spots.counts(self.usable) > 0)

    @cached_property
    def nothing(self) -> float:
        """Gains up to this are rounding errors."""
        return NOTHING * float(self.worth[self.worth > 0].min(initial=1.0))

    @property
    def segments_stand_alone(self) -> bool:
        """With no fee and no shortest run, buying one segment never depends on buying another."""
        return self.shortest == 1 and not self.problem.tariff.fee

    @cached_property
    def usual_cost(self) -> float:
        """The mean cost of a usable segment, fees included. Prices are measured against it."""
        return self.problem.cost(self.usable) / max(1, np.count_nonzero(self.usable)) or 1.0

    def bounded(self, price: float) -> float:
        """The price of money, kept where it neither vanishes in rounding nor overflows."""
        return min(max(price, 1e-4 / self.usual_cost), 1e9 / self.usual_cost)

    def candidates(self, per_link: int) -> np.ndarray:
        """The usable segments; where they stand alone, only the cheapest few between each two spots.

        The very cheapest does for coverage all that the others could. U can gain from the others too.
        """
        return self.usable & (self._rank_on_link < per_link) if self.segments_stand_alone else self.usable

    @cached_property
    def _rank_on_link(self) -> np.ndarray:
        problem = self.problem
        spot, first = problem.spots.of_position, problem.fleet.first
        start, end = spot[first], spot[first + 1]
        link = np.minimum(start, end) * len(problem.spots) + np.maximum(start, end)
        order = np.lexsort((problem.segment_cost, link))
        index = np.arange(len(order))
        rank = np.empty_like(index)
        rank[order] = index - np.maximum.accumulate(index * changes(link[order]))
        return rank

    def excess(self, draft: WorkingPlan, price: float, share: float = 1.0) -> float:
        """By what part the draft spends too much (or, below 0, too little), when `share` of it is made."""
        if self.target is None:
            excess = draft.spent / self.problem.budget - share if self.problem.budget else 0.0
        else:
            excess = (draft.covered - share * self.target) / max(price * draft.spent, 0.1 * self.target)
        return min(max(excess, -1.0), 1.0)

    def reaches_target(self, covered: float) -> bool:
        return self.target is not None and covered >= self.target * (1 - 1e-12)
