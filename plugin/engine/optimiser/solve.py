"""The optimiser as a whole: which searches run, and which bound speaks for their best plan."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..model.problem import ROUNDING
from . import annealing
from .bound import Relaxation
from .deadline import Deadline
from .goal import Goal
from .search import polish, search
from .whole_vehicles import WholeVehicleSearch, takes_whole_vehicles, widest_team

# With so few paid participants, one value of coverage may lead to the wrong number of them. Other numbers are
# then tried, among so many of the most promising.
SMALL_TEAM, SHORTLIST = 6, 20
# A plan this close to its bound needs no second opinion.
CLOSE_ENOUGH, PROVEN = 0.003, 0.0005
# Steps of the bound. Each kind of price that is in play needs more of them to come as close to its limit.
FEW_STEPS, STEPS, STEPS_WHEN_HIRING = 60, 120, 240


class Solution(NamedTuple):
    """`most_earned` bounds what the budget can earn; under a target, what the plan's cost could."""

    chosen: np.ndarray
    most_earned: float
    least_cost: float | None


class Solver:
    """`attempts` holds every plan that was made, those that miss a target too."""

    def __init__(self, goal: Goal, seed: int, deadline: Deadline) -> None:
        self._goal, self._deadline, self._rng = goal, deadline, np.random.default_rng(seed)
        self.attempts: list[np.ndarray] = []
        self._whole = WholeVehicleSearch(goal, self._rng, deadline) if takes_whole_vehicles(goal) else None
        self._relaxation = None if self._whole and self._whole.fees_are_equal else _relaxed(goal, deadline)

    def solve(self, rivals: Callable[[np.ndarray], list[np.ndarray]]) -> Solution | None:
        """None if no plan is found that meets the target. `rivals` gives other methods' plans, seeing the best."""
        goal, deadline = self._goal, self._deadline
        if self._whole is not None:
            self.attempts.append(self._whole.search())
        if self._relaxation is not None:
            self.attempts += search(goal, self._relaxation, self._rng, deadline)
            self.attempts += self._second_opinions(self._relaxation)
        chosen = goal.best(self.attempts) if goal.targets is not None else goal.best([*self.attempts, goal.least])
        if chosen is None:
            return None
        # The paper's methods cannot beat a plan that is all but proven to have the most coverage, unless by U.
        proven = (
            self._relaxation is not None
            and not goal.problem.has_entropy
            and self._is_close(chosen, self._relaxation, PROVEN)
        )
        rival = chosen if proven else goal.best([chosen, *rivals(chosen)])
        if rival is not None and rival is not chosen:
            chosen = (
                polish(goal, rival, deadline) if self._whole is None else self._whole.polish(goal.problem.used(rival))
            )
        return self._bounded(chosen)

    def _second_opinions(self, relaxation: Relaxation) -> list[np.ndarray]:
        """Where the plan is not proven close to the best: plain greedy, other sizes of team, and annealing."""
        goal, deadline, problem = self._goal, self._deadline, self._goal.problem
        best = goal.best(self.attempts)
        if deadline.passed() or (best is not None and self._is_close(best, relaxation)):
            return []
        plans = []
        small = np.count_nonzero(goal.usable) <= annealing.MOST_SEGMENTS
        coverage_alone = replace(goal, problem=replace(problem, delta=0.0)) if problem.has_entropy else goal
        if small or not (problem.has_entropy or goal.periods > 1):
            plans.append(polish(coverage_alone, goal.least, deadline))
        for team in [] if small else self._other_teams(relaxation):
            if team.usable.any() and not deadline.passed():
                found = search(team, _relaxed(team, deadline, STEPS // 2), self._rng, deadline)
                plans += [polish(goal, plan, deadline) for plan in found]
        start = coverage_alone.best([*self.attempts, *plans])
        if small or (start is not None and 2 * np.count_nonzero(start) <= annealing.MOST_SEGMENTS):
            start = goal.least if start is None else start
            among = goal.usable if small else annealing.promising(coverage_alone, [start, *self.attempts, *plans])
            plans.append(annealing.anneal(goal, start, among, self._rng, deadline))
            plans = [polish(goal, plan, deadline) for plan in plans]
        return plans

    def _other_teams(self, relaxation: Relaxation) -> Iterator[Goal]:
        """Narrower goals where hiring is coarse."""
        goal = self._goal
        hired = int(goal.problem.used(self.attempts[0]).sum())
        if hired == goal.most_hired:
            yield replace(goal, most_hired=None, among=widest_team(goal, hired, self._rng, self._deadline))
        if goal.problem.has_fees and hired < SMALL_TEAM:
            promising = np.argsort(np.argsort(-relaxation.best.offer.own_profit.round(6), kind="stable")) < SHORTLIST
            among = promising | goal.problem.used(self.attempts[0])
            for size in range(
                max(hired - 1, 1, int(goal.required.sum())), min(hired + 1, goal.most_hired or SMALL_TEAM) + 1
            ):
                yield replace(goal, most_hired=size, among=among, fill_places=True)

    def _is_close(self, chosen: np.ndarray, relaxation: Relaxation, gap: float = CLOSE_ENOUGH) -> bool:
        goal = self._goal
        if goal.targets is not None:
            return goal.problem.cost(chosen) <= (1 + gap) * relaxation.best.least_cost(goal.targets)
        most = min(relaxation.best.most_earned(goal.problem.limit), float(goal.reachable.sum()))
        return self._earned(chosen) >= (1 - gap) * most

    def _earned(self, chosen: np.ndarray) -> float:
        coverage = self._goal.problem.coverage
        return float(coverage.earned(coverage.counts(chosen)).sum())

    def _bounded(self, chosen: np.ndarray) -> Solution:
        goal, relaxation = self._goal, self._relaxation
        budget = goal.problem.limit if goal.targets is None else goal.problem.cost(chosen) * (1 + ROUNDING)
        if relaxation is None:
            return Solution(chosen, self._whole.most_earned(budget, chosen) if self._whole else 0.0, None)
        least_cost = None if goal.targets is None else max(relaxation.best.least_cost(goal.targets), 0.0) * (1 - 1e-9)
        if goal.periods > 1:
            relaxation = _relaxed(
                replace(goal, problem=replace(goal.problem, budget=budget), targets=None), self._deadline
            )
        return Solution(chosen, relaxation.most_earned(budget, self._earned(chosen), self._deadline), least_cost)


def _relaxed(goal: Goal, deadline: Deadline, steps: int = 0) -> Relaxation:
    relaxation = Relaxation(goal)
    simple = goal.problem.coverage.one_place_a_window and goal.periods == 1
    usual = STEPS_WHEN_HIRING if goal.hiring_costs else FEW_STEPS if simple and goal.segments_stand_alone else STEPS
    relaxation.improve(goal.effort(steps or usual), deadline, 0.25)
    return relaxation
