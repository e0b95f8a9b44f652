"""The search over segments: coverage first, guided by the bound's prices, then Γ."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.working_plan import WorkingPlan
from .bound import Prices
from .deadline import Deadline
from .market import Market, Sweep
from .settle import settle
from .task import Task

COVERAGE_SWEEPS, GAMMA_SWEEPS, EXACT_SWEEPS = 8, 7, 2
# Where the bound is tight its rewards are followed closely; with windows or fees they are only a hint.
TIGHT_LEEWAY, LOOSE_LEEWAY = 0.01, 0.1
SEGMENTS_PER_LINK = 24
FIRST_SHARE_OF_ENTROPY = 0.4
NOISE = 0.15
# As shares of the budget that full coverage takes: below the first there is money over for U, and below the
# second so much that it is all but worthless.
RICH, VERY_RICH = 0.9, 0.4
RICH_PRICE = 0.4


def search(task: Task, prices: Prices, rng: np.random.Generator, deadline: Deadline) -> list[np.ndarray]:
    """Plans that meet the task; the caller keeps the best."""
    problem = task.problem
    draft = WorkingPlan(replace(problem, delta=0.0), problem.nothing())
    market = Market(task, draft, task.candidates(per_link=1), prices.price, rng)
    schedule = _for_coverage(task, prices)
    for step in deadline.steps(len(schedule), 0.25, 0.4 if problem.delta else 0.9):
        market.sweep(schedule[step], deadline, from_nothing=step == 0)
    # Coverage alone may give the better plan: with windows, where U's gains are estimates, or if time runs out.
    settled = not problem.delta or problem.spots.windowed
    if settled:
        settle(task, draft, deadline)
    plans = []
    if problem.delta and not deadline.passed(0.8):
        plans.append(_with_entropy(task, draft, market.price, rng, deadline))
    if not settled and deadline.cut_short:
        settle(task, draft, deadline)
    return [draft.chosen, *plans] if settled or deadline.cut_short else plans


def _with_entropy(
    task: Task, start: WorkingPlan, price: float, rng: np.random.Generator, deadline: Deadline
) -> np.ndarray:
    """When coverage leaves money over, U does better by thinning the whole fleet than by building on `start`."""
    problem, candidates = task.problem, task.candidates(SEGMENTS_PER_LINK)
    share = start.spent / problem.budget if problem.budget else 1.0
    draft = WorkingPlan(problem, candidates if share < RICH else start.chosen)
    schedule, scales = _for_windows(draft) if problem.spots.windowed else _for_instants(draft)
    if share < RICH:  # The price that coverage alone led to then says nothing of what U will pay.
        price = max(price, RICH_PRICE * (share - VERY_RICH) * (1 - 1 / scales[-1]) / task.usual_cost)
    market, scale = Market(task, draft, candidates, price, rng), 1.0
    for step in deadline.steps(len(schedule), 0.4, 0.9):
        market.price, scale = market.price * scales[step] / scale, scales[step]
        market.sweep(schedule[step], deadline)
    settle(task, draft, deadline)
    return draft.chosen


def _for_coverage(task: Task, prices: Prices) -> list[Sweep]:
    """Start from the bound's rewards, which see past any one participant, and end on the true gains."""
    problem = task.problem
    loose = problem.spots.windowed or problem.tariff.fee > 0
    only_a_start = problem.delta and not problem.spots.windowed
    count = 2 if only_a_start else COVERAGE_SWEEPS * (2 if loose else 1)
    leeways = np.geomspace(LOOSE_LEEWAY if loose else TIGHT_LEEWAY, 1, count)
    return [Sweep(prices.reward, leeway) for leeway in leeways] + [Sweep()] * (0 if only_a_start else EXACT_SWEEPS)


def _for_instants(draft: WorkingPlan) -> tuple[list[Sweep], list[float]]:
    """Bring U in by degrees, under noise that dies away, since U has many shallow local optima.

    With each sweep comes the size of its gains against those of coverage alone, for the price to follow.
    """
    sensed = np.flatnonzero(draft.counts)
    usual_gain = float(np.mean(np.abs(draft.entropy_worth(sensed, True)))) if len(sensed) else 0.0
    schedule = [
        Sweep(
            entropy=min(1.0, FIRST_SHARE_OF_ENTROPY + (1 - FIRST_SHARE_OF_ENTROPY) * step / (GAMMA_SWEEPS - 2)),
            noise=NOISE * usual_gain * (1 - step / GAMMA_SWEEPS),
        )
        for step in range(GAMMA_SWEEPS)
    ] + [Sweep()] * EXACT_SWEEPS
    return schedule, [1 + sweep.entropy * usual_gain for sweep in schedule]


def _for_windows(draft: WorkingPlan) -> tuple[list[Sweep], list[float]]:
    """Single cells say little of what a whole run does to U, so every other sweep leans on coverage instead."""
    score = draft.problem.score(draft.chosen)
    usual_gain = 0.5 * score.delta * score.eud / score.ecp if score.ecp else 0.0
    schedule = [Sweep(coverage=1 + 0.5 * usual_gain, entropy=0.5), Sweep()] * (GAMMA_SWEEPS // 2 + 1)
    return schedule, [1 + usual_gain] * len(schedule)


def polish(task: Task, chosen: np.ndarray, deadline: Deadline) -> np.ndarray:
    """A plan within the budget, made no worse."""
    draft = WorkingPlan(task.problem, chosen)
    settle(task, draft, deadline)
    return draft.chosen
