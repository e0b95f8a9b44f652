"""What a method answers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import changes, running_total, sums
from .problem import Problem
from .score import Score


@dataclass(frozen=True, eq=False)
class Runs:
    """One entry a run. A participant's fee is in the cost of its first run, so the costs add up to the plan's."""

    who: np.ndarray
    first_position: np.ndarray
    segments: np.ndarray
    start_epoch: np.ndarray
    end_epoch: np.ndarray
    length_m: np.ndarray
    cost: np.ndarray


@dataclass(frozen=True, eq=False)
class Payments:
    """One entry for each participant who is used."""

    who: np.ndarray
    runs: np.ndarray
    km: np.ndarray
    hours: np.ndarray
    amount: np.ndarray


@dataclass(frozen=True, eq=False)
class Plan:
    """A mask of the chosen segments, and what the method has to say about it.

    `ecp_bound` is an upper bound on the E_cp of any plan within the budget. `thresholds_m` is B-SSA's d:
    the last one offline, and one for each slice online. A plan `for_target` has its own cost as its budget,
    and `cost_bound` is the least that any plan which meets the target could cost. A plan is made in `hindsight`
    unless it was decided without seeing what its participants then did.
    """

    problem: Problem
    chosen: np.ndarray
    ecp_bound: float | None = None
    thresholds_m: np.ndarray | None = None
    for_target: bool = False
    notes: tuple[str, ...] = ()
    cost_bound: float | None = None
    hindsight: bool = True

    @cached_property
    def score(self) -> Score:
        return self.problem.score(self.chosen)

    @cached_property
    def cost(self) -> float:
        cost, budget = self.problem.cost(self.chosen), self.problem.budget
        # A plan that spends the budget exactly must not look over it by a rounding error.
        return budget if budget < cost <= self.problem.limit else cost

    @property
    def segment_count(self) -> int:
        return int(np.count_nonzero(self.chosen))

    @property
    def participant_count(self) -> int:
        return len(self.payments.who)

    @property
    def reachable_share(self) -> float:
        """E_cp as a share of what the whole fleet could cover."""
        reachable = self.problem.fleet_score.ecp
        return self.score.ecp / reachable if reachable else 0.0

    @property
    def gap(self) -> float | None:
        """How far E_cp is below its bound, in percent of the bound."""
        if self.ecp_bound is None:
            return None
        return max(0.0, 100 * (1 - self.score.ecp / self.ecp_bound)) if self.ecp_bound else 0.0

    @cached_property
    def runs(self) -> Runs:
        fleet = self.problem.fleet
        head, size = fleet.runs(self.chosen)
        run = np.repeat(np.arange(len(head)), size)
        who = fleet.owner[head]
        cost = sums(run, self.problem.segment_cost[self.chosen], len(head))
        cost += self.problem.contracts.fee[who] * changes(who)
        start = fleet.slice[head]
        length_m = sums(run, fleet.length_m[self.chosen], len(head))
        return Runs(who, fleet.first[head], size, fleet.epoch(start), fleet.epoch(start + size), length_m, cost)

    @cached_property
    def payments(self) -> Payments:
        runs = self.runs
        who, index, count = np.unique(runs.who, return_inverse=True, return_counts=True)
        km, segments, amount = (sums(index, v, len(who)) for v in (runs.length_m / 1000, runs.segments, runs.cost))
        return Payments(who, count, km, segments * self.problem.fleet.slice_s / 3600, amount)

    def spending(self) -> np.ndarray:
        """What is paid for each slice, under the instant at which it starts. A fee falls due at first use."""
        fleet = self.problem.fleet
        spent = sums(fleet.slice[self.chosen], self.problem.segment_cost[self.chosen], fleet.instants)
        first_runs = running_total(self.payments.runs)[:-1]
        first_use = fleet.instant[self.runs.first_position[first_runs]]
        return spent + sums(first_use, self.problem.contracts.fee[self.payments.who], fleet.instants)
