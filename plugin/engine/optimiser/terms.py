"""From the settings to a goal. Terms that cannot all be met are refused, by the one that binds."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..base.clock import local_time, time_zone
from ..base.errors import CrowdSenseError
from ..base.settings import Settings
from ..base.text import tr
from ..model.problem import Problem
from .deadline import Deadline
from .goal import Goal
from .search import polish

HEAD_COUNT, CAPS = "MAX_PARTICIPANTS", "max_hours (RATES)"


def goal_of(problem: Problem, settings: Settings) -> Goal:
    fleet = problem.fleet
    shortest = max(1, math.ceil(min(settings.min_run / fleet.slice_s, fleet.instants)))
    if fleet.runs(problem.everything())[1].max() < shortest:
        raise _refusal(
            Goal(problem, shortest),
            tr("No trace has an unbroken stretch as long as MIN_RUN."),
            tr("Lower MIN_RUN, or raise MAX_GAP."),
        )
    if settings.every_window and settings.target is None:
        raise CrowdSenseError(
            tr("EVERY_WINDOW says where TARGET must hold, and TARGET is not set. Set both or neither.")
        )
    most_hired = settings.max_participants
    goal = Goal(problem, shortest, most_hired if most_hired and most_hired < fleet.participants else None)
    unlimited = replace(goal, problem=replace(problem, budget=math.inf, delta=0.0))
    _check_required(unlimited, problem.limit if settings.target is None else math.inf)
    return goal if settings.target is None else _with_targets(unlimited, settings.target, settings)


def _check_required(goal: Goal, budget: float) -> None:
    problem, required = goal.problem, goal.required
    rates = problem.tariff.rates
    absent = (
        []
        if rates is None
        else [n for n, terms in rates.by_name.items() if terms[-1] > 0 and n not in problem.fleet.names]
    )
    if not (absent or required.any()):
        return
    if goal.most_hired is not None and np.count_nonzero(required) > goal.most_hired:
        raise CrowdSenseError(
            tr(
                "RATES requires {count:,} participants, more than MAX_PARTICIPANTS. Allow more, or require fewer.",
                count=np.count_nonzero(required),
            )
        )
    for who in np.flatnonzero(required & ~problem.used(goal.least)).tolist():
        name = problem.fleet.names[who]
        if goal.cap[who] < goal.shortest:
            raise CrowdSenseError(
                tr(
                    "“{name}” is required, but its max_hours is less than one run. Allow more hours, or lower MIN_RUN.",
                    name=name,
                )
            )
        if (problem.fleet.owner == who).any():
            raise CrowdSenseError(
                tr(
                    "“{name}” is required, but has no stretch as long as MIN_RUN. Lower that, or change RATES.",
                    name=name,
                )
            )
        absent.append(name)
    if absent:
        raise CrowdSenseError(
            tr(
                "“{name}” is required by RATES, but has no segment here. Check the id, the area and the span.",
                name=absent[0],
            )
        )
    if problem.cost(goal.least) > budget:
        raise CrowdSenseError(
            tr(
                "The participants that RATES requires cost at least {cost:,.2f}, which is more than the budget. Raise "
                "BUDGET, or require fewer.",
                cost=problem.cost(goal.least),
            )
        )


def _with_targets(goal: Goal, target: float, settings: Settings) -> Goal:
    coverage, every_window = goal.problem.coverage, settings.every_window
    reachable = coverage.by_window(coverage.fleet_counts)
    reachable = reachable[coverage.busy] if every_window else reachable.sum(keepdims=True)
    stations = coverage.stations_share * (1 if every_window else coverage.windows)
    targets = np.maximum(reachable * target / 100 - stations, 0) * coverage.fleet.places.count
    goal = replace(goal, targets=targets)
    if targets.max() <= goal.nothing:
        raise CrowdSenseError(tr("TARGET is met without paying anyone. Raise it, or leave it empty to use the budget."))
    if _short_of_target(goal):
        possible = _shares(goal.reachable / coverage.fleet.places.count + stations, reachable)
        share = math.floor(1e4 * possible.min()) / 100
        where = _worst_window(goal, possible, settings)
        if _limits(goal) and (goal.shortest == 1 or not _short_of_target(_eased(_eased(goal, CAPS), HEAD_COUNT))):
            cause = tr(
                "Under {terms}, a plan covers at most {share}% of what the fleet can.",
                terms=", ".join(_limits(goal)),
                share=share,
            )
            raise _refusal(goal, cause, tr("Lower TARGET, or ease that term."), *where)
        cause = tr("Runs as long as MIN_RUN cover at most {share}% of what the fleet can.", share=share)
        raise _refusal(goal, cause, tr("Lower TARGET or MIN_RUN."), *where)
    return replace(goal, targets=np.minimum(targets, goal.reachable))


def target_not_reached(
    goal: Goal, attempts: list[np.ndarray], settings: Settings, deadline: Deadline
) -> CrowdSenseError:
    """The refusal when the search has failed. A term binds if the target is met once that one alone is lifted."""
    whole, each = goal.problem.fleet_score.coverage, [goal.problem.score(plan).coverage for plan in attempts]
    busy = goal.problem.coverage.busy
    shares = [
        _shares(got[busy], whole[busy]) if goal.periods > 1 else got.sum(keepdims=True) / whole.sum() for got in each
    ]
    best = max(shares, key=np.min)
    terms = _limits(goal)
    if terms[1:]:
        eased = {term: _eased(goal, term) for term in terms}
        terms = [
            term for term, easier in eased.items() if easier.allows(polish(easier, easier.least, deadline))
        ] or terms
    cause = tr(
        "Under {terms}, the best plan found covers {share}% of what the fleet can.",
        terms=", ".join(terms) or "TIME_LIMIT",
        share=math.floor(1e4 * best.min()) / 100,
    )
    return _refusal(goal, cause, tr("Lower TARGET, or ease that term."), *_worst_window(goal, best, settings))


def _shares(got: np.ndarray, whole: np.ndarray) -> np.ndarray:
    return np.divide(got, whole, out=np.ones(len(whole)), where=whole > 0)


def _worst_window(goal: Goal, shares: np.ndarray, settings: Settings) -> list[str]:
    """Often a thin hour of the night binds, which the user would gladly leave out."""
    if goal.periods == 1:
        return []
    coverage = goal.problem.coverage
    time = local_time(coverage.epochs[coverage.busy[shares.argmin()]], time_zone(settings.time_zone))
    return [
        tr("With EVERY_WINDOW, the worst window counts: that from {time}. START and END can leave it out.", time=time)
    ]


def _short_of_target(goal: Goal) -> bool:
    """Whether all that is usable together misses a target."""
    return goal.targets is not None and bool((goal.targets > goal.reachable * (1 + 1e-11) + 0.1 * goal.nothing).any())


def _limits(goal: Goal) -> list[str]:
    """The terms besides MIN_RUN that can keep a target out of reach."""
    return [HEAD_COUNT] * (goal.most_hired is not None) + [CAPS] * bool(np.isfinite(goal.cap).any())


def _eased(goal: Goal, term: str) -> Goal:
    tariff = goal.problem.tariff
    if term == HEAD_COUNT:
        return replace(goal, most_hired=None)
    rates = None if tariff.rates is None else replace(tariff.rates, max_hours=None)
    return replace(goal, problem=replace(goal.problem, tariff=replace(tariff, rates=rates)))


def _refusal(goal: Goal, *said: str) -> CrowdSenseError:
    sentences = list(said)
    if goal.shortest > 1 and goal.problem.fleet.cut_at_zones:
        sentences.append(tr("Runs are cut at every border of ZONES: switch CROSS_ZONES on to let them pass outside."))
    return CrowdSenseError(" ".join(sentences))
