"""For plans so small that one segment decides: simulated annealing on many plans side by side.

Prices say little when the budget buys only a handful of things. Here each plan is simply scored afresh after a
random change, which takes every term of the contract alike.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import changes, running_total
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .goal import Goal
from .moves import purchases

MOST_SEGMENTS = 400
# More plans and steps miss the optimum less often. These were set against HiGHS on random problems.
PLANS, STEPS, COOLINGS = 96, 600, 3
HOTTEST, COLDEST = 0.6, 0.08


def anneal(
    goal: Goal, start: np.ndarray, among: np.ndarray, rng: np.random.Generator, deadline: Deadline
) -> np.ndarray:
    """The best plan for R found among the segments in a mask. `start` keeps every term but perhaps a target."""
    table = _Table(goal, among)
    plans = np.repeat(start[table.segments, None], PLANS, axis=1)
    merit, lack, _ = table.judge(plans)
    best, most = plans[:, 0], merit[0] if lack[0] <= 0 else -np.inf
    # Each plan fears a debt or a shortfall differently, since the right measure is not known.
    fear = np.geomspace(0.7, 12, PLANS)
    held, steps = merit - fear * lack, min(STEPS, 20 * len(table.segments))
    for step in range(steps):
        if step % 16 == 0 and deadline.passed():
            break
        heat = HOTTEST * (COLDEST / HOTTEST) ** (step * COOLINGS / steps % 1)
        changed = table.changed(plans, rng)
        merit, lack, allowed = table.judge(changed)
        good = np.where(allowed & (lack <= 0), merit, -np.inf)
        if good.max() > most:
            best, most = changed[:, np.argmax(good)], good.max()
        taken = allowed & (merit - fear * lack >= held - heat * rng.exponential(size=PLANS))
        plans, held = np.where(taken, changed, plans), np.where(taken, merit - fear * lack, held)
    chosen = goal.problem.nothing()
    chosen[table.segments[best]] = True
    return chosen


def promising(goal: Goal, plans: list[np.ndarray]) -> np.ndarray:
    """For a small plan in a larger problem: the segments of some plans, the first for sure, and the best bargains."""
    among = plans[0].copy()
    for plan in plans:
        if np.count_nonzero(among | plan) <= 0.75 * MOST_SEGMENTS:
            among |= plan
    # With no budget to keep to, what is offered includes what could replace a part of the plan.
    unlimited = replace(goal, problem=replace(goal.problem, budget=np.inf), most_hired=None, targets=None)
    offers = purchases(unlimited, WorkingPlan(unlimited.problem, plans[0]))
    offers = offers.where(offers.best_first()[:MOST_SEGMENTS])
    for head, size in zip(offers.head.tolist(), offers.size.tolist()):
        stretch = slice(head, head + size)
        if np.count_nonzero(among) + size <= MOST_SEGMENTS and goal.usable[stretch].all():
            among[stretch] = True
    return among


class _Table:
    """Plans are the columns of a mask with a row for each of `segments`."""

    def __init__(self, goal: Goal, among: np.ndarray) -> None:
        problem, coverage = goal.problem, goal.problem.coverage
        self._goal, self.segments = goal, np.flatnonzero(among)
        size = problem.fleet.runs(among)[1]
        self._row = np.arange(len(self.segments))[:, None]
        self._chain_start = np.repeat(running_total(size)[:-1], size)
        self._chain_end = self._chain_start + np.repeat(size, size)
        owner = problem.fleet.owner[self.segments]
        own = np.append(np.flatnonzero(changes(owner)), len(owner))
        self._own, self._who = own, owner[own[:-1]]
        self._own_start, self._own_end = np.repeat(own[:-1], np.diff(own)), np.repeat(own[1:], np.diff(own))
        self._cost = problem.segment_cost[self.segments][:, None]

        before = running_total(among)
        low, high, demand = before[coverage.passes.first], before[coverage.passes.last + 1], coverage.passes.demand
        passes = np.flatnonzero(high > low)
        passes = passes[np.argsort(demand[passes], kind="stable")]
        self._low, self._high = low[passes], high[passes]
        self._bounds = np.append(np.flatnonzero(changes(demand[passes])), len(passes))
        demands = demand[passes][self._bounds[:-1]]
        self._worth = coverage.demands.worth[demands][:, None]
        self._periods = np.searchsorted(goal.period[demands], np.arange(goal.periods + 1))
        # Merit counts in the gain of a usual demand, and money in what the best bargains earn.
        self._unit = float(self._worth[self._worth > 0].mean()) if self._worth.any() else 1.0
        self._money = min(goal.usual_cost, problem.budget / 2 or np.inf)

    def changed(self, plans: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        """Perhaps drop a stretch around a chosen segment, and add up to two anywhere. Runs left too short go."""
        goal, count = self._goal, len(self.segments)
        draws = rng.random((10, PLANS))
        before = _before(plans)
        chosen = np.minimum((before[1:] <= (draws[0] * before[-1]).astype(np.int16)).sum(axis=0), count - 1)
        plans = plans & ~self._stretch(chosen, draws[1], draws[2], 0.7, 1)
        plans |= self._stretch((draws[3] * count).astype(int), draws[4], draws[5], 0.8, goal.shortest)
        plans |= self._stretch((draws[6] * count).astype(int), draws[7], draws[8], 0.2, goal.shortest)
        if goal.shortest > 1:
            before, rows = _before(plans), self._row[:, 0]
            end = np.minimum(rows + goal.shortest, self._chain_end)
            opened = _before(before[end] - before[:-1] == goal.shortest)
            plans = opened[1:] > opened[np.maximum(rows + 1 - goal.shortest, 0)]
        return plans

    def _stretch(self, row: np.ndarray, kind: np.ndarray, shift: np.ndarray, chance: float, least: int) -> np.ndarray:
        """With some chance, a stretch around each row: mostly short, now and then all of its participant."""
        kind = kind / chance
        size = least + np.floor(-1.2 * np.log(np.clip((kind - 0.12) / 0.88, 1e-9, 1))).astype(int)
        low = np.maximum(
            np.minimum(row - (shift * size).astype(int), self._chain_end[row] - size), self._chain_start[row]
        )
        high = np.minimum(low + size, self._chain_end[row])
        low, high = np.where(kind < 0.12, self._own_start[row], low), np.where(kind < 0.12, self._own_end[row], high)
        return (self._row >= low) & (self._row < high * (kind < 1))

    def judge(self, plans: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For each plan its merit, how far it misses the budget or the target, and whether it keeps the other terms."""
        goal, problem, before = self._goal, self._goal.problem, _before(plans)
        counts = np.diff(_before(before[self._high] > before[self._low])[self._bounds], axis=0)
        earned = np.minimum(counts, problem.coverage.visits) * self._worth
        bought = np.diff(before[self._own], axis=0)
        spent = (plans * self._cost).sum(axis=0) + ((bought > 0) * problem.contracts.fee[self._who, None]).sum(axis=0)
        allowed = ((bought <= goal.cap[self._who, None]) & (bought >= goal.required[self._who, None])).all(axis=0)
        if goal.most_hired is not None:
            allowed &= np.count_nonzero(bought, axis=0) <= goal.most_hired
        if goal.targets is None:
            debt = np.maximum(spent - problem.limit, 0) / self._money
            return (earned.sum(axis=0) / self._unit).round(9), debt, allowed
        earned = np.diff(np.cumsum(np.vstack([np.zeros(PLANS), earned]), axis=0)[self._periods], axis=0)
        shortfall = np.maximum(goal.targets[:, None] * (1 - 1e-11) - earned, 0).sum(axis=0)
        return -(spent / self._money).round(9), shortfall / self._unit, allowed


def _before(mask: np.ndarray) -> np.ndarray:
    """Running totals down the rows, from 0."""
    total = np.zeros((len(mask) + 1, mask.shape[1]), np.int16 if len(mask) < 2**15 else np.int32)
    np.cumsum(mask, axis=0, out=total[1:])
    return total
