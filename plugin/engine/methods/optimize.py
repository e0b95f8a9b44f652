"""The best plan for the budget, with a proof of how much more coverage any plan could have."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..base.errors import Cancelled, CrowdSenseError
from ..base.progress import Progress
from ..base.settings import Settings
from ..base.text import tr
from ..model.plan import Plan
from ..model.problem import ROUNDING, Problem
from ..optimiser.bound import Relaxation
from ..optimiser.deadline import Deadline
from ..optimiser.roster import Roster
from ..optimiser.search import polish, search
from ..optimiser.small_teams import small_teams
from ..optimiser.task import Task

# With so few segments or paid participants, luck can beat a local search.
SMALL_PROBLEM = 5000
SMALL_TEAM = 6


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Price the spots for a bound, search from those prices, and keep a rival's plan if it is better."""
    deadline = Deadline(settings.time_limit, progress)
    rng = np.random.default_rng(settings.seed)
    task = _task(problem, settings)
    if not task.usable.any():
        chosen, bound = problem.nothing(), 0.0
    elif problem.tariff.whole_participants:
        roster = Roster(task, rng, deadline)
        chosen = roster.search()
        rival = _best(task, [chosen, *_rivals(task, settings, deadline, progress)])
        chosen = chosen if rival is chosen else roster.polish(problem.used(rival))
        bound = roster.bound(roster.places(_limit(task, chosen)))
    else:
        relaxation = Relaxation(task)
        prices = relaxation.best_prices(deadline, 0.25)
        chosen = _best(task, search(task, prices, rng, deadline))
        hired = int(problem.used(chosen).sum())
        few_fees = problem.tariff.fee > 0 and hired < SMALL_TEAM and task.target is None
        if few_fees and not deadline.passed():
            chosen = _best(task, [chosen, *small_teams(task, hired, rng, deadline)])
        rival = _best(task, [chosen, *_rivals(task, settings, deadline, progress, few_fees and hired < 3)])
        chosen = chosen if rival is chosen else polish(task, rival, deadline)
        bound = relaxation.bound(prices, _limit(task, chosen), deadline)

    if task.target is not None:
        if settings.budget is not None and not problem.fits(chosen):
            raise CrowdSenseError(
                tr(
                    "Reaching TARGET costs {cost:,.2f}, which is more than BUDGET. Lower TARGET, or leave "
                    "one of them empty.",
                    cost=problem.cost(chosen),
                )
            )
        problem = replace(problem, budget=problem.cost(chosen))
    notes = (tr("TIME_LIMIT cut the search short. More time may give a better plan."),) * deadline.cut_short
    # The margin covers the rounding in the bound's long sums.
    ecp_bound = problem.spots.ecp(bound) * (1 + 1e-9)
    return Plan(problem, chosen, ecp_bound, for_target=task.target is not None, notes=notes)


def _task(problem: Problem, settings: Settings) -> Task:
    shortest = max(1, math.ceil(min(settings.min_run / problem.fleet.slice_s, problem.fleet.instants)))
    if problem.fleet.runs(problem.everything())[1].max() < shortest:
        raise CrowdSenseError(tr("No trace has an unbroken stretch as long as MIN_RUN. Lower it, or raise MAX_GAP."))
    if settings.target is None:
        return Task(problem, shortest)
    spots = problem.spots
    task = Task(replace(problem, budget=math.inf, delta=0.0), shortest)
    reachable = spots.ecp(float(spots.worth[spots.fleet_counts > 0].sum()))
    wanted, possible = reachable * settings.target / 100, spots.ecp(float(task.worth.sum()))
    if wanted > possible * (1 + 1e-12):
        raise CrowdSenseError(
            tr(
                "Runs as long as MIN_RUN cover at most {share}% of what the fleet can. Lower TARGET or MIN_RUN.",
                share=math.floor(1e4 * possible / reachable) / 100,
            )
        )
    target = (wanted - spots.stations_share) * problem.fleet.grid.count * spots.windows
    if target <= task.nothing:
        raise CrowdSenseError(tr("TARGET is met without paying anyone. Raise it, or leave it empty to use the budget."))
    return replace(task, target=min(target, float(task.worth.sum())))


def _limit(task: Task, chosen: np.ndarray) -> float:
    """The budget that the bound speaks of. Under a target, that is what the plan costs."""
    return task.problem.limit if task.target is None else task.problem.cost(chosen) * (1 + ROUNDING)


def _best(task: Task, plans: list[np.ndarray]) -> np.ndarray:
    """The plan with the highest Γ; of equals, the first."""
    return max(plans, key=lambda plan: round(task.problem.score(plan).gamma, 12)) if plans[1:] else plans[0]


def _rivals(
    task: Task, settings: Settings, deadline: Deadline, progress: Progress, a_matter_of_luck: bool = False
) -> list[np.ndarray]:
    """Everything if that fits, and the plans of the other methods that might do better here."""
    from . import METHODS, method, on_equal_terms  # The list of methods imports this module.

    problem = task.problem
    if task.target is not None or deadline.passed():
        return []
    plans = [task.usable] if problem.fits(task.usable) else []
    # Whole traces keep to a shortest run once their short pieces are taken out; other plans would not.
    everyone = task.shortest == 1 and (a_matter_of_luck or problem.fleet.segments <= SMALL_PROBLEM)
    try:
        for rival in METHODS if everyone else [method("greedypsa")]:
            if rival.select is not select:
                plan = rival.solve(problem, on_equal_terms(problem, settings), Progress(cancelled=deadline.passed))
                plans.append(plan.chosen & task.usable)
    except Cancelled:
        progress.check()  # Otherwise it was the time limit.
    return plans
