"""From the settings to a goal. Terms that cannot all be met are refused, by the one that binds."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.settings import Settings
from ..base.text import tr
from ..model.problem import Problem
from .goal import Goal


def goal_of(problem: Problem, settings: Settings) -> Goal:
    fleet = problem.fleet
    shortest = max(1, math.ceil(min(settings.min_run / fleet.slice_s, fleet.instants)))
    if fleet.runs(problem.everything())[1].max() < shortest:
        raise CrowdSenseError(tr("No trace has an unbroken stretch as long as MIN_RUN. Lower it, or raise MAX_GAP."))
    if settings.every_window and settings.target is None:
        raise CrowdSenseError(
            tr("EVERY_WINDOW says where TARGET must hold, and TARGET is not set. Set both or neither.")
        )
    most_hired = settings.max_participants
    goal = Goal(problem, shortest, most_hired if most_hired and most_hired < fleet.participants else None)
    unlimited = replace(goal, problem=replace(problem, budget=math.inf, delta=0.0))
    _check_required(unlimited, problem.limit if settings.target is None else math.inf)
    return goal if settings.target is None else _with_targets(unlimited, settings.target, settings.every_window)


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
                "RATES requires {count:,} participants, more than MAX_PARTICIPANTS. Raise it, or require fewer.",
                count=np.count_nonzero(required),
            )
        )
    for who in np.flatnonzero(required & ~problem.used(goal.least)).tolist():
        name = problem.fleet.names[who]
        if goal.cap[who] < goal.shortest:
            raise CrowdSenseError(
                tr(
                    "“{name}” is required, but its max_hours is less than one run. Raise it, or lower MIN_RUN.",
                    name=name,
                )
            )
        if (problem.fleet.owner == who).any():
            raise CrowdSenseError(
                tr("“{name}” is required, but has no stretch as long as MIN_RUN. Lower it, or change RATES.", name=name)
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


def _with_targets(goal: Goal, target: float, every_window: bool) -> Goal:
    coverage = goal.problem.coverage
    reachable = coverage.by_window(coverage.fleet_counts)
    reachable = reachable if every_window else reachable.sum(keepdims=True)
    stations = coverage.stations_share * coverage.windows / len(reachable)
    targets = np.maximum(reachable * target / 100 - stations, 0) * coverage.fleet.places.count
    goal = replace(goal, targets=targets)
    if targets.max() <= goal.nothing:
        raise CrowdSenseError(tr("TARGET is met without paying anyone. Raise it, or leave it empty to use the budget."))
    if (targets > goal.reachable * (1 + 1e-11) + 0.1 * goal.nothing).any():
        possible = (goal.reachable / coverage.fleet.places.count + stations)[reachable > 0] / reachable[reachable > 0]
        share = math.floor(1e4 * possible.min()) / 100
        if limiting_terms(goal):
            raise target_missed(goal, share, proven=True)
        cause = tr(
            "Runs as long as MIN_RUN cover at most {share}% of what the fleet can. Lower TARGET or MIN_RUN.",
            share=share,
        )
        raise CrowdSenseError(cause + _zones_hint(goal))
    return replace(goal, targets=np.minimum(targets, goal.reachable))


def limiting_terms(goal: Goal) -> list[str]:
    """The terms besides MIN_RUN that can keep a target out of reach."""
    in_play = {"MAX_PARTICIPANTS": goal.most_hired is not None, "max_hours (RATES)": np.isfinite(goal.cap).any()}
    return [name for name, limits in in_play.items() if limits]


def target_missed(goal: Goal, share: float, proven: bool, terms: list[str] | None = None) -> CrowdSenseError:
    """`share` is the percentage that is proven to be the most, or else the most that was found."""
    named = ", ".join(terms or [*limiting_terms(goal), *["MIN_RUN"] * (goal.shortest > 1)])
    if proven:
        cause = tr("Under {terms}, a plan covers at most {share}% of what the fleet can.", terms=named, share=share)
    else:
        cause = tr(
            "Under {terms}, the best plan found covers {share}% of what the fleet can.", terms=named, share=share
        )
    if goal.periods > 1:
        cause += " " + tr("That is in its worst window, since EVERY_WINDOW is on.")
    return CrowdSenseError(f"{cause} {tr('Lower TARGET, or ease that term.')}{_zones_hint(goal)}")


def _zones_hint(goal: Goal) -> str:
    if goal.shortest == 1 or not goal.problem.fleet.cut_at_zones:
        return ""
    return " " + tr("Runs are cut at every border of ZONES: switch CROSS_ZONES on to let them pass outside.")
