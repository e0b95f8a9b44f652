"""What the optimiser is asked: a problem, the terms of the contract, and perhaps a target in place of the budget."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import ranges, rank_in_group, running_total, sums
from ..model.problem import Problem

# Against the gain of 1 for a place of average weight.
NOTHING = 1e-6
# Passes. Beyond this a search takes more than a few seconds, and the last tenth of a percent is not worth the wait.
LARGE_PROBLEM = 1_000_000


@dataclass(frozen=True, eq=False)
class Goal:
    """`shortest` is the shortest run in segments, and `most_hired` the head count.

    `targets` is what to earn at the least cost, in one *period*, which is the whole span, or in each busy window.
    The budget is then infinite. `among` is a mask of the only participants who may be used.
    With `fill_places`, as many as the head count are hired even if they do not pay their fees.
    """

    problem: Problem
    shortest: int = 1
    most_hired: int | None = None
    targets: np.ndarray | None = None
    among: np.ndarray | None = None
    fill_places: bool = False

    @cached_property
    def cap(self) -> np.ndarray:
        """The most segments that each participant may be given; infinite where that cannot bind."""
        fleet = self.problem.fleet
        cap = np.floor(self.problem.contracts.max_hours * 3600 / fleet.slice_s + 1e-9)
        return np.where(cap < np.bincount(fleet.owner, minlength=len(cap)), cap, np.inf)

    @property
    def required(self) -> np.ndarray:
        return self.problem.contracts.required

    @cached_property
    def usable(self) -> np.ndarray:
        """A mask of the segments that can be in some plan."""
        problem, owner = self.problem, self.problem.fleet.owner
        usable = problem.segment_cost + problem.contracts.fee[owner] <= problem.limit
        full = self.most_hired is not None and self.most_hired <= np.count_nonzero(self.required)
        usable &= ((self.cap >= self.shortest) & (self.required | (not full)))[owner]
        if self.among is not None:
            usable &= (self.among | self.required)[owner]
        if self.shortest > 1:
            size = problem.fleet.runs(usable)[1]
            usable[usable] = np.repeat(size >= self.shortest, size)
        return usable

    @cached_property
    def least(self) -> np.ndarray:
        """The cheapest plan that gives a run to each required participant who has one."""
        problem, owner = self.problem, self.problem.fleet.owner
        head, size = problem.fleet.runs(self.usable & self.required[owner])
        head, before = ranges(head, size - self.shortest + 1), running_total(problem.segment_cost)
        head = head[np.lexsort(((before[head + self.shortest] - before[head]).round(9), owner[head]))]
        head = head[rank_in_group(owner[head]) == 0]
        least = problem.nothing()
        least[ranges(head, np.full(len(head), self.shortest))] = True
        return least

    @cached_property
    def wanted(self) -> np.ndarray:
        """For each demand, how many of the passes wanted the usable segments can make."""
        coverage = self.problem.coverage
        return np.minimum(coverage.fleet_counts if self.usable.all() else coverage.counts(self.usable), coverage.visits)

    @cached_property
    def reachable(self) -> np.ndarray:
        """What the usable segments together earn in each period."""
        return sums(self.period, self.problem.coverage.demands.worth * self.wanted, self.periods)

    @cached_property
    def nothing(self) -> float:
        """Gains up to this are rounding errors."""
        worth = self.problem.coverage.demands.worth
        return NOTHING * float(worth[worth > 0].min(initial=1.0))

    @property
    def periods(self) -> int:
        return 1 if self.targets is None else len(self.targets)

    @cached_property
    def period(self) -> np.ndarray:
        """The period of each demand."""
        row = self.problem.coverage.row
        return row if self.periods > 1 else np.zeros_like(row)

    @property
    def hiring_costs(self) -> bool:
        """Whether using one more participant takes a fee or one of a limited number of places."""
        return self.problem.has_fees or self.most_hired is not None

    @cached_property
    def segments_stand_alone(self) -> bool:
        """Whether buying one segment never depends on buying another."""
        return not (self.shortest > 1 or self.hiring_costs or self.required.any() or np.isfinite(self.cap).any())

    @cached_property
    def usual_cost(self) -> float:
        """The mean cost of a usable segment, fees included. Values are measured against it."""
        return self.problem.cost(self.usable) / max(1, np.count_nonzero(self.usable)) or 1.0

    def effort(self, usual: int, large: float = LARGE_PROBLEM) -> int:
        """How many steps or sweeps to take where this many are usual. Beyond `large` passes, down to about half."""
        size = len(self.problem.coverage.passes.first)
        return round(usual * min(1.0, max(0.55, (large / size) ** 0.5)))

    def bounded(self, value: np.ndarray) -> np.ndarray:
        """The value of coverage in money, kept where it neither vanishes in rounding nor overflows."""
        return np.minimum(np.maximum(value, 1e-9 * self.usual_cost), 1e4 * self.usual_cost / (self.nothing / NOTHING))

    def candidates(self, alike: int) -> np.ndarray:
        """The usable segments; where they stand alone, only the cheapest few of those that sense the same demands.

        For a single visit, the very cheapest does for R all that the others could. U can gain from the others too.
        """
        if not self.segments_stand_alone or self.problem.coverage.visits > 1:
            return self.usable
        return self.usable & (self._rank_among_alike < alike)

    @cached_property
    def _rank_among_alike(self) -> np.ndarray:
        """Each demand gets a random 64-bit number, and a segment the sum of those it senses, which wraps around."""
        problem, (first, last, demand, _) = self.problem, self.problem.coverage.passes
        ticket = np.random.default_rng(0).integers(0, 2**64, len(problem.coverage), np.uint64)[demand]
        key = np.zeros(problem.fleet.segments, np.uint64)
        for ends, sign in ((first, np.add), (last + 1, np.subtract)):
            order = np.argsort(ends, kind="stable")
            total = np.append(np.uint64(0), np.cumsum(ticket[order]))
            sign(key, total[np.cumsum(np.bincount(ends, minlength=len(key) + 1))[:-1]], out=key)
        order = np.lexsort((problem.segment_cost, key))
        rank = np.empty(len(order), np.int32)
        rank[order] = rank_in_group(key[order])
        return rank

    def shortfall(self, earned: np.ndarray) -> np.ndarray:
        """How far the earnings of the windows are below the target of each period; negative above it."""
        if self.targets is None:
            return np.full(1, np.inf)
        return self.targets * (1 - 1e-11) - (earned if self.periods > 1 else earned.sum(keepdims=True))

    def excess(self, spent: float, shortfall: np.ndarray, value: np.ndarray, share: float = 1.0) -> np.ndarray:
        """By what part a plan spends too much (below 0, too little) on each period, when `share` of it is made."""
        if self.targets is None:
            budget = self.problem.budget
            return np.array([min(spent / budget - share, 1.0) if budget else 0.0])
        targets = np.maximum(self.targets, self.nothing)
        scale = np.maximum(spent / value * targets / targets.sum(), 0.1 * targets)
        return np.clip(((1 - share) * self.targets - shortfall) / scale, -1, 1)

    def allows(self, chosen: np.ndarray) -> bool:
        """Whether a plan of usable runs that are long enough meets every other term."""
        problem, coverage = self.problem, self.problem.coverage
        bought = np.bincount(problem.fleet.owner[chosen], minlength=len(self.cap))
        if (bought > self.cap).any() or (self.required & (bought == 0)).any() or not problem.fits(chosen):
            return False
        if self.most_hired is not None and np.count_nonzero(bought) > self.most_hired:
            return False
        if self.targets is None:
            return True
        earned = coverage.earned_when_busy(coverage.counts(chosen))
        return bool((self.shortfall(earned) <= 0.1 * self.nothing).all())

    def merit(self, chosen: np.ndarray) -> float:
        """What makes one plan better than another: a higher Γ, or under a target a lower cost."""
        problem = self.problem
        if self.targets is not None:
            return -round(problem.cost(chosen) / self.usual_cost, 9)
        if problem.delta:
            return round(problem.score(chosen).gamma, 12)
        return round(problem.coverage.ecp(float(problem.coverage.earned(problem.coverage.counts(chosen)).sum())), 12)

    def best(self, plans: list[np.ndarray]) -> np.ndarray | None:
        """The best of the plans that meet the terms; of equals, the first."""
        allowed = [plan for plan in plans if self.allows(plan)]
        if len(allowed) > 1:
            return max(allowed, key=self.merit)
        return allowed[0] if allowed else None
