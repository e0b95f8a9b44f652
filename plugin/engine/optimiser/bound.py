"""An upper bound on coverage, by Lagrangian relaxation.

Put a price on money, and a reward between 0 and its worth on each spot. Then no plan covers more than

    price · budget + Σ (worth − reward) + Σ over participants of their best pattern's value at those prices.

This holds for any prices. Subgradient steps only look for those that make it low.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import ranges, running_total, sums
from .deadline import Deadline
from .patterns import AllPatterns, run_totals
from .task import Task
from .timelines import Timelines

STEPS = 60
FIRST_STEP, LAST_STEP = 0.5, 0.005
PRICE_STEP = 3.0
MOMENTUM = 0.5
# Where segments stand alone, chains can be cut anywhere at no loss, and short ones take fewer array steps.
LONGEST_CHAIN = 8
CUTS = 8


@dataclass(frozen=True, eq=False)
class Prices:
    """`rest` is the bound less its first term. `cost` is that of the best patterns at these prices."""

    price: float
    reward: np.ndarray
    rest: float
    cost: float

    def bound(self, budget: float) -> float:
        return self.price * budget + self.rest


class Relaxation:
    def __init__(self, task: Task) -> None:
        self._task = task
        self._candidates = task.candidates(per_link=1)
        longest = LONGEST_CHAIN if task.segments_stand_alone else None
        self._lines = lines = Timelines(task.problem, self._candidates, longest)
        self._patterns = AllPatterns(lines, task.shortest)
        self._cost_before = running_total(lines.cost)
        self._stay, self._stay_spot = np.cumsum(lines.arrives) - 1, lines.spot[lines.arrives]

    def best_prices(self, deadline: Deadline, end: float) -> Prices:
        """Raise the reward where nobody senses and lower it where several do; price money by what is spent."""
        task, worth = self._task, self._task.worth
        price, reward = self._first_guess()
        best: Prices | None = None
        want, excess = np.zeros(len(worth)), 0.0
        steps = STEPS if task.segments_stand_alone and not task.problem.spots.windowed else 2 * STEPS
        for step in deadline.steps(steps, 0, end):
            prices, counts = self._evaluate(price, reward)
            best = prices if best is None else min(best, prices, key=self._looseness)
            budget = max(self._budget(best), 1e-9 * task.usual_cost)
            size = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (step / (steps - 1))
            want = MOMENTUM * want + (1 - MOMENTUM) * (1 - np.minimum(counts, 3))
            excess = MOMENTUM * excess + (1 - MOMENTUM) * min(prices.cost / budget - 1, 1)
            # A reward below the spot's worth mirrors what covering it costs, so it moves with the price.
            factor = task.bounded(price * math.exp(PRICE_STEP * size * excess)) / price
            price, reward = price * factor, np.where(reward < worth, reward * factor, reward)
            reach = reward + 0.1 * np.minimum(worth, price * task.usual_cost)
            reward = np.clip(reward + size * want * reach, 0, worth)
        return best or prices

    def bound(self, prices: Prices, budget: float, deadline: Deadline) -> float:
        """The most worth that the budget can cover. Where costs tie, the price sits on a kink: home in on it."""
        bound = min(prices.bound(budget), float(self._task.worth.sum()))
        ends = {prices.cost > budget: prices}
        for cut in range(CUTS):
            if deadline.passed():
                break
            if len(ends) == 2:
                over, under = ends[True], ends[False]
                price = (over.bound(over.cost) - under.bound(under.cost)) / (over.cost - under.cost)
            else:
                price = prices.price * (1 + 0.01 * 3**cut) ** (1 if True in ends else -1)
            tried = self._evaluate(max(price, 0.0), prices.reward)[0]
            ends[tried.cost > budget] = tried
            bound = min(bound, tried.bound(budget))
        return bound

    def _budget(self, prices: Prices) -> float:
        """The task's budget, or the least that these prices prove its target to cost."""
        target = self._task.target
        return self._task.problem.limit if target is None else (target - prices.rest) / prices.price

    def _looseness(self, prices: Prices) -> float:
        return prices.bound(self._budget(prices)) if self._task.target is None else -self._budget(prices)

    def _evaluate(self, price: float, reward: np.ndarray) -> tuple[Prices, np.ndarray]:
        """The bound at these prices, and how often the best patterns sense each spot."""
        lines, problem = self._lines, self._task.problem
        totals = run_totals(reward[lines.spot], price * lines.cost, lines.arrives if problem.spots.windowed else None)
        value, chain, first, last = self._patterns.solve(*totals)
        profit = sums(lines.chain_owner, value, len(problem.fleet.names)) - price * problem.tariff.fee
        hired = (profit > 0)[lines.chain_owner[chain]]
        first, last = first[hired], last[hired]
        cost = (self._cost_before[last] - self._cost_before[first]).sum() + problem.tariff.fee * (profit > 0).sum()
        stays = ranges(self._stay[first], self._stay[last] - self._stay[first] + 1)
        rest = (self._task.worth - reward).sum() + np.maximum(profit, 0).sum()
        counts = np.bincount(self._stay_spot[stays], minlength=len(reward))
        return Prices(price, reward, float(rest), float(cost)), counts

    def _first_guess(self) -> tuple[float, np.ndarray]:
        """As if each spot could be had for half of its cheapest segment, the best bargains first."""
        task, problem = self._task, self._task.problem
        segments = np.flatnonzero(self._candidates)
        owner = problem.fleet.owner[segments]
        cost = problem.segment_cost[segments] + problem.tariff.fee / np.bincount(owner)[owner]
        dearest_first = np.argsort(-cost, kind="stable")
        ends = problem.fleet.first[segments[dearest_first]][:, None] + (0, 1)
        half = np.zeros(len(task.worth))
        half[problem.spots.of_position[ends.ravel()]] = np.repeat(cost[dearest_first], 2) / 2
        spots = np.flatnonzero(task.worth)
        spots = spots[np.argsort(half[spots] / task.worth[spots], kind="stable")]
        if task.target is None:
            affordable = np.searchsorted(np.cumsum(half[spots]), problem.budget / 1.3, "right")
        else:
            affordable = np.searchsorted(np.cumsum(task.worth[spots]), task.target)
        last = spots[min(int(affordable), len(spots) - 1)] if len(spots) else None
        price = task.bounded(task.worth[last] / half[last] if last is not None and half[last] else 1 / task.usual_cost)
        return price, np.minimum(task.worth, 1.2 * price * half)
