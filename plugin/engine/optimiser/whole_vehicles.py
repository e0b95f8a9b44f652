"""The search and the bound where everyone is paid a fee and nothing more, so that participants are taken whole."""

from __future__ import annotations

import numpy as np

from ..base.arrays import sums
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .goal import NOTHING, Goal
from .max_coverage import MaxCoverage
from .team_bound import team_bound

# Trying more outsiders for a place, or more places, gains U a little and takes a whole participant's change each.
TRIED_PER_PLACE, MOST_REPLACEMENTS = 3, 150


def takes_whole_vehicles(goal: Goal) -> bool:
    contracts = goal.problem.contracts
    used = goal.problem.used(goal.usable)
    return bool(contracts.flat[used].all() and np.isinf(goal.cap[used]).all() and goal.periods == 1)


def table_of(goal: Goal) -> MaxCoverage:
    """What each participant senses with all its usable segments."""
    coverage = goal.problem.coverage
    passes = coverage.present(goal.usable)
    who, demand = (column[passes > 0] for column in coverage.presences)
    return MaxCoverage(who, demand, passes[passes > 0], coverage.demands.worth, coverage.visits, len(goal.cap))


def widest_team(goal: Goal, size: int, rng: np.random.Generator, deadline: Deadline) -> np.ndarray:
    """So many participants who cover most together, whatever they cost."""
    table, one = table_of(goal), np.ones(len(goal.cap))
    team = table.greedy(goal.required, one, np.inf, size, np.inf, deadline)
    return table.improve(team, goal.required, one, np.inf, np.inf, rng, deadline)


class WholeVehicleSearch:
    """A team is a mask of participants."""

    def __init__(self, goal: Goal, rng: np.random.Generator, deadline: Deadline) -> None:
        self._goal, self._rng, self._deadline = goal, rng, deadline
        problem, self._table = goal.problem, table_of(goal)
        self._available = problem.used(goal.usable)
        self._fee = np.where(self._available, problem.contracts.fee, np.inf)
        self._most = goal.most_hired or len(self._fee)
        self._target = np.inf if goal.targets is None else float(goal.shortfall(np.zeros(1))[0])

    @property
    def fees_are_equal(self) -> bool:
        return len(np.unique(self._fee[self._available])) == 1

    def search(self) -> np.ndarray:
        """The segments of the best team found."""
        goal, table, limit = self._goal, self._table, self._goal.problem.limit
        team = table.greedy(goal.required, self._fee, limit, self._most, self._target, self._deadline)
        team = self._improved(team, limit)
        team = table.greedy(team, self._fee, limit, self._most, self._target, self._deadline)
        while goal.targets is not None and (team & ~goal.required).any() and not self._deadline.passed(0.7):
            smaller = team.copy()
            smaller[np.argmin(np.where(team & ~goal.required, table.adds(team) / self._fee, np.inf))] = False
            smaller = self._improved(smaller, self._fee[team].sum() * (1 - 1e-9))
            if table.earned(smaller) < self._target:
                break
            team = smaller
        return self.polish(team)

    def most_earned(self, budget: float, chosen: np.ndarray) -> float:
        """The bound, where the fees are equal."""
        reached = self._table.earned(self._goal.problem.used(chosen))
        return team_bound(self._table, self._goal.required, self._places(budget), reached, self._deadline)

    def _places(self, budget: float) -> int:
        return int(min(budget / self._fee.min(), self._most, np.count_nonzero(self._available)))

    def _improved(self, team: np.ndarray, budget: float) -> np.ndarray:
        fixed, fee = self._goal.required | ~self._available, self._goal.problem.contracts.fee
        return self._table.improve(team, fixed, fee, budget, self._target, self._rng, self._deadline)

    def polish(self, team: np.ndarray) -> np.ndarray:
        """Give each place in turn to whoever adds most to Γ, U included, or to nobody. Returns the segments."""
        goal, owner = self._goal, self._goal.problem.fleet.owner
        plan = WorkingPlan(goal.problem, goal.usable & team[owner])
        usable = np.flatnonzero(goal.usable)
        segments = np.split(usable, np.searchsorted(owner[usable], np.arange(1, len(team))))
        places: list[int | None] = list(np.flatnonzero(team & ~goal.required))
        if plan.has_entropy:
            places += [None] * (self._places(goal.problem.limit) - int(np.count_nonzero(team)))
            unchanged = 0
            for turn in self._deadline.steps(max(MOST_REPLACEMENTS, len(places)) if places else 0, 0.4, 0.8):
                holder = places[turn % len(places)]
                places[turn % len(places)] = self._replace(plan, holder, segments)
                unchanged = unchanged + 1 if places[turn % len(places)] == holder else 0
                if unchanged == len(places):
                    break
        while self._drop_useless(plan, segments):
            pass
        return plan.chosen

    def _replace(self, plan: WorkingPlan, holder: int | None, segments: list[np.ndarray]) -> int | None:
        best, most, table = None, NOTHING, self._table
        if holder is not None and (loss := -plan.measured_flip(segments[holder])[1].sum()) > most:
            best, most = holder, loss + NOTHING
        entropy = plan.entropy_worth(np.arange(len(plan.counts)), False)
        estimate = table.adds(plan.bought > 0) + sums(table.who, entropy[table.demand], table.candidates)
        outside = np.flatnonzero((plan.bought == 0) & (plan.spent + self._fee <= plan.problem.limit))
        for who in outside[np.argsort(-estimate[outside].round(6), kind="stable")[:TRIED_PER_PLACE]].tolist():
            gain = plan.measured_flip(segments[who])[1].sum()
            plan.flip(segments[who])
            if gain > most:
                best, most = who, gain
        if best is not None:
            plan.flip(segments[best])
        return best

    def _drop_useless(self, plan: WorkingPlan, segments: list[np.ndarray]) -> bool:
        hired = np.count_nonzero(plan.bought)
        for who in np.flatnonzero((plan.bought > 0) & ~self._goal.required):
            if not self._deadline.passed() and -plan.measured_flip(segments[who])[1].sum() > self._goal.nothing:
                plan.flip(segments[who])
        return np.count_nonzero(plan.bought) < hired
