"""The search over segments: coverage first, guided by the bound's prices, then Γ."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.working_plan import WorkingPlan
from .bound import Relaxation
from .deadline import Deadline
from .goal import Goal
from .priced_search import PricedSearch
from .responses import Sweep
from .settle import settle
from .timelines import Timelines

# More sweeps give better plans and take time in proportion. These and the figures below were found by trials on
# buses, cabs and ships, at several budgets and tariffs.
FIRST_SWEEPS, TIGHT_SWEEPS, LOOSE_SWEEPS, GAMMA_SWEEPS, EXACT_SWEEPS = 2, 8, 28, 8, 2
# Where the bound is tight its rewards are followed closely; elsewhere they are only a hint.
TIGHT_LEEWAY, LOOSE_LEEWAY = (0.005, 0.2), (0.03, 0.35)
ALWAYS_ALIKE, SEGMENTS_ALIKE = 3, 12
# The share of U that the first sweep counts, and its noise in usual gains. Runs and fees need more shaking.
START_WHEN_ALONE, START_WHEN_TIED = (0.55, 0.1), (0.4, 0.15)
# Coverage that takes less than this share of the budget leaves money over for U.
RICH = 0.9
# The share of the cost of all other segments that U would buy if money were no object.
WANTED_BY_ENTROPY = 0.15
# Passes. A crowd beyond this offers so many like choices that fewer sweeps find as good a plan.
LARGE_FOR_ENTROPY = 130_000
# As shares of a usual gain of U: what the last segment that such money buys gains, and what the best of a crowd do.
LAST_GAIN, BEST_GAIN = 0.12, 0.2


def search(goal: Goal, relaxation: Relaxation, rng: np.random.Generator, deadline: Deadline) -> list[np.ndarray]:
    """Plans for the goal; the caller keeps the best."""
    problem, prices = goal.problem, relaxation.best.prices
    with_entropy = problem.has_entropy
    plan = WorkingPlan(replace(problem, delta=0.0), problem.nothing())
    turns = PricedSearch(goal, plan, relaxation.lines, prices.value, rng, relaxation.usage)
    _cover(goal, turns, prices.reward / prices.value[goal.period], deadline)
    # Coverage alone may give the better plan: where U's gains are estimates, or if time runs out.
    settled = not (with_entropy and problem.coverage.one_place_a_window)
    if settled:
        settle(goal, plan, deadline)
    plans = []
    if with_entropy and not deadline.passed(0.8):
        plans.append(_with_entropy(goal, plan, turns.value, rng, deadline))
    if not settled and deadline.cut_short:
        settle(goal, plan, deadline)
    return [plan.chosen, *plans] if settled or deadline.cut_short else plans


def _with_entropy(
    goal: Goal, start: WorkingPlan, value: np.ndarray, rng: np.random.Generator, deadline: Deadline
) -> np.ndarray:
    """When coverage leaves money over, U does better by thinning a crowd than by building on `start`."""
    problem, candidates = goal.problem, goal.candidates(SEGMENTS_ALIKE) | start.chosen
    cost, rich = problem.segment_cost, start.spent < RICH * problem.budget
    chosen, dearest = _crowd(goal, start, candidates, rng) if rich else (start.chosen, 0.0)
    plan = WorkingPlan(problem, chosen)
    schedule, scales = _for_instants(goal, plan) if problem.coverage.one_place_a_window else _for_windows(plan)
    usual_gain = max(scales[-1] - 1, 1e-9) / scales[-1]
    if rich:  # The value that coverage alone led to then says nothing of what U will pay.
        value = np.minimum(value, max(dearest, 0.1 * goal.usual_cost) / (LAST_GAIN * usual_gain))
    if problem.coverage.one_place_a_window:
        candidates &= chosen | goal.candidates(ALWAYS_ALIKE) | (cost <= BEST_GAIN * usual_gain * value[0])
    lines = Timelines(goal, candidates, pooled=goal.segments_stand_alone and problem.coverage.one_place_a_window)
    turns, scale = PricedSearch(goal, plan, lines, value, rng), 1.0
    for step in deadline.steps(len(schedule), 0.4, 0.9):
        turns.value, scale = turns.value * scale / scales[step], scales[step]
        turns.sweep(schedule[step], deadline)
    settle(goal, plan, deadline)
    return plan.chosen


def _crowd(
    goal: Goal, start: WorkingPlan, candidates: np.ndarray, rng: np.random.Generator
) -> tuple[np.ndarray, float]:
    """A plan with too many segments, and what the dearest that the money left over is likely to buy costs."""
    problem, cost = goal.problem, goal.problem.segment_cost
    spare = np.flatnonzero(candidates & ~start.chosen)
    spare = spare[np.argsort(cost[spare] * (1 + 0.01 * rng.random(len(spare))), kind="stable")]
    total = np.cumsum(cost[spare])
    cheapest = spare[: np.searchsorted(total, problem.budget - start.spent) + 1]
    # U wants only a part of the segments, so the nearer the money comes to buying that part, the less it is worth.
    unsated = 1 - (problem.budget - start.spent) / (WANTED_BY_ENTROPY * float(total.max(initial=0)) or 1e-9)
    dearest, crowd = float(cost[cheapest].max(initial=0)) / max(unsated, 0.03), start.chosen.copy()
    if goal.segments_stand_alone and problem.coverage.one_place_a_window and unsated > 0:
        crowd[cheapest] = True
    elif goal.most_hired is None and np.isinf(goal.cap).all():
        crowd = candidates.copy()
    return crowd, dearest


def _cover(goal: Goal, turns: PricedSearch, reward: np.ndarray, deadline: Deadline) -> None:
    """Start from the bound's rewards, which see past any one participant, and end on the true gains.

    Between sweeps a reward rises where the plan falls short and drops where it does too much, which shakes the plan
    out of arrangements that no one participant could improve.
    """
    coverage, with_entropy = goal.problem.coverage, goal.problem.has_entropy
    if with_entropy and coverage.one_place_a_window:
        leeways = np.geomspace(*TIGHT_LEEWAY, FIRST_SWEEPS)
    elif coverage.one_place_a_window and goal.segments_stand_alone:
        leeways = np.geomspace(*TIGHT_LEEWAY, goal.effort(TIGHT_SWEEPS))
    else:
        leeways = np.geomspace(*LOOSE_LEEWAY, goal.effort(LOOSE_SWEEPS // (1 + with_entropy)))
    for step in deadline.steps(len(leeways) + EXACT_SWEEPS, 0.25, 0.4 if with_entropy else 0.9):
        if step >= len(leeways):
            turns.sweep(Sweep(), deadline)
            continue
        turns.sweep(Sweep(reward, leeways[step]), deadline, from_nothing=step == 0)
        short = np.maximum(1 - turns.plan.counts / np.maximum(goal.wanted, 1), -1)
        reach = reward + 0.1 * goal.usual_cost / float(turns.value.mean())
        reward = np.clip(reward + leeways[step] * short * reach, 0, coverage.demands.worth)


def _for_instants(goal: Goal, plan: WorkingPlan) -> tuple[list[Sweep], list[float]]:
    """Bring U in by degrees, under noise that dies away, since U has many shallow local optima.

    With each sweep comes the size of its gains against those of coverage alone, for the value to follow.
    """
    sensed = np.flatnonzero(plan.counts)
    usual_gain = float(np.mean(np.abs(plan.entropy_worth(sensed, True)))) if len(sensed) else 0.0
    sweeps = goal.effort(GAMMA_SWEEPS, LARGE_FOR_ENTROPY)
    first_share, noise = START_WHEN_ALONE if goal.segments_stand_alone else START_WHEN_TIED
    schedule = [
        Sweep(
            entropy=min(1.0, first_share + (1 - first_share) * step / (sweeps - 2)),
            noise=noise * usual_gain * (1 - step / sweeps),
        )
        for step in range(sweeps)
    ] + [Sweep()] * goal.effort(EXACT_SWEEPS, LARGE_FOR_ENTROPY)
    return schedule, [1 + sweep.entropy * usual_gain for sweep in schedule]


def _for_windows(plan: WorkingPlan) -> tuple[list[Sweep], list[float]]:
    """Single cells say little of what a whole run does to U, so every other sweep leans on coverage instead."""
    score = plan.problem.score(plan.chosen)
    usual_gain = 0.5 * score.delta * score.eud / score.ecp if score.ecp else 0.0
    schedule = [Sweep(coverage=1 + 0.5 * usual_gain, entropy=0.5), Sweep()] * (GAMMA_SWEEPS // 2 + 1)
    return schedule, [1 + usual_gain] * len(schedule)


def polish(goal: Goal, chosen: np.ndarray, deadline: Deadline) -> np.ndarray:
    """A plan within the budget, made no worse."""
    plan = WorkingPlan(goal.problem, chosen)
    settle(goal, plan, deadline)
    return plan.chosen
