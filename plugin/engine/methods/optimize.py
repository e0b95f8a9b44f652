"""The best plan for the budget, with a proof of how much more coverage any plan could have."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.errors import Cancelled, CrowdSenseError
from ..base.progress import Progress
from ..base.settings import Settings
from ..base.text import tr
from ..model.plan import Plan
from ..model.problem import Problem
from ..optimiser.deadline import Deadline
from ..optimiser.goal import Goal
from ..optimiser.solve import Solution, Solver
from ..optimiser.terms import goal_of, target_not_reached
from . import bssa, genetic, greedy, online, random_segments

# With so few segments or paid participants, luck can beat a local search for Γ.
SMALL_PROBLEM, SMALL_TEAM = 5000, 3


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Price the demands for a bound, search from those prices, and keep a rival's plan if it is better."""
    deadline = Deadline(settings.time_limit, progress)
    goal = goal_of(problem, settings)
    solution: Solution | None = Solution(goal.least, 0.0, None)
    if goal.reachable.any() or (goal.usable.any() and problem.has_entropy and goal.wanted.any()):
        solver = Solver(goal, settings.seed, deadline)
        solution = solver.solve(lambda best: _rivals(goal, best, settings, deadline, progress))
    if solution is None:
        raise target_not_reached(goal, solver.attempts, settings, deadline)

    if goal.targets is not None:
        if settings.budget is not None and not problem.fits(solution.chosen):
            raise CrowdSenseError(
                tr(
                    "Reaching TARGET costs {cost:,.2f}, which is more than BUDGET. Lower TARGET, or leave "
                    "one of them empty.",
                    cost=problem.cost(solution.chosen),
                )
            )
        problem = replace(problem, budget=problem.cost(solution.chosen))
    notes = (tr("TIME_LIMIT cut the search short. More time may give a better plan."),) * deadline.cut_short
    # The margin covers the rounding in the bound's long sums.
    ecp_bound = problem.coverage.ecp(solution.most_earned) * (1 + 1e-9)
    for_target = goal.targets is not None
    return Plan(problem, solution.chosen, ecp_bound, for_target=for_target, notes=notes, cost_bound=solution.least_cost)


def _rivals(
    goal: Goal, best: np.ndarray, settings: Settings, deadline: Deadline, progress: Progress
) -> list[np.ndarray]:
    """Everything, and the plans of the paper's methods where those might do better."""
    problem = goal.problem
    if goal.targets is not None or deadline.passed():
        return []
    few_fees = problem.has_fees and not problem.contracts.flat.all() and problem.used(best).sum() < SMALL_TEAM
    settings = online.on_equal_terms(problem, settings)
    rivals = [(greedy.select, settings)]
    # Whole traces keep to a shortest run once their short pieces are taken out; other plans would not.
    if goal.shortest == 1 and (few_fees or problem.fleet.segments <= SMALL_PROBLEM):
        rivals += [(bssa.select, replace(settings, variant=variant)) for variant in (bssa.OFFLINE, bssa.BASIC)]
        rivals += [(other.select, settings) for other in (online, genetic, random_segments)]
    plans = [goal.usable]
    try:
        for select_, own_settings in rivals:
            plans.append(select_(problem, own_settings, Progress(cancelled=deadline.passed)).chosen & goal.usable)
    except Cancelled:
        progress.check()  # Otherwise it was the time limit.
    return plans
