"""An upper bound on coverage, by Lagrangian relaxation.

Give coverage a value in money, and each demand a reward for a pass, between 0 and the value of that pass. Then

    value · coverage − cost ≤ Σ passes wanted · (their value − reward) + Σ over those hired of their best profit,

for any plan. This holds for any values and rewards. Subgradient steps only look for those that make it tight.
Two more kinds of prices join them where the contract calls for it: a charge on the time of those with a cap, and
the part of each reward that is paid on hiring rather than for each pass, so that coming back earns nothing new.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import sums
from .deadline import Deadline
from .goal import Goal
from .offers import Offer, PatternOffers, Prices, SlotOffers
from .patterns import run_totals
from .timelines import Timelines

# Steps shrink from the first size to the last, as shares of a reward. All these were found by trials on real fleets.
FIRST_STEP, LAST_STEP = 0.4, 0.008
# Hiring makes spending answer sharply to the value, which must then move more gently.
VALUE_STEP, VALUE_STEP_WHEN_HIRING = 3.0, 1.0
MOMENTUM = 0.5
# At most so many tries at the value that suits the budget best, and the gap at which none is needed.
CUTS = 8
TIGHT_ENOUGH = 5e-4


class Response(NamedTuple):
    """The fleet's offer at some prices. `surplus` is the right side of the inequality."""

    prices: Prices
    offer: Offer
    surplus: float

    @property
    def cost(self) -> float:
        return self.offer.cost

    def most_earned(self, budget: float) -> float:
        return (budget + self.surplus) / float(self.prices.value[0])

    def least_cost(self, targets: np.ndarray) -> float:
        return float((self.prices.value * targets).sum()) - self.surplus


class Relaxation:
    """After `improve`, `best` is the tightest response, and `usage` how often each pass of `lines` was made."""

    def __init__(self, goal: Goal) -> None:
        self._goal, self._worth = goal, goal.problem.coverage.demands.worth * (goal.wanted > 0)
        self.lines = lines = Timelines(goal, goal.candidates(alike=1))
        self._offers = SlotOffers(goal, lines) if goal.segments_stand_alone else PatternOffers(goal, lines)
        self._wanted = goal.wanted.astype(float)
        self._reachable = sums(goal.period, self._worth * self._wanted, goal.periods)
        self.best = self._respond(self._first_guess())
        self.usage = np.zeros(len(lines.passes))

    def _full(self, value: np.ndarray) -> np.ndarray:
        """The value of a pass at each demand."""
        return self._worth * (value[self._goal.period] if len(value) > 1 else value[0])

    def improve(self, steps: int, deadline: Deadline, end: float) -> None:
        """Raise the reward where too few pass and lower it where too many do; value coverage by what is spent."""
        goal, now = self._goal, self.best
        want, excess, hiring = np.zeros(len(self._worth)), np.zeros(goal.periods), np.zeros(1)
        value_step = VALUE_STEP_WHEN_HIRING if goal.hiring_costs else VALUE_STEP
        usage, capped, per_pass = np.zeros(self._offers.size), np.isfinite(goal.cap), 1 / np.maximum(self._wanted, 1)
        full = self._full(now.prices.value)
        for step in deadline.steps(steps, 0, end):
            size = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (step / (steps - 1))
            prices, offer, is_full = now.prices, now.offer, now.prices.reward >= full
            want = MOMENTUM * want + (1 - MOMENTUM) * np.maximum(1 - offer.counts * per_pass, -2)
            excess = MOMENTUM * excess + (1 - MOMENTUM) * self._excess(now, is_full)
            value = goal.bounded(prices.value * np.exp(-value_step * size * excess))
            # A reward below its full value mirrors what the pass costs, so only a full one moves with the value.
            before, full = full, self._full(value)
            reward = prices.reward + is_full * (full - before)
            reward += size * want * (reward + 0.1 * np.minimum(full, goal.usual_cost))
            np.minimum(np.maximum(reward, 0, out=reward), full, out=reward)
            over = np.minimum(offer.slots / np.maximum(goal.cap, 1) - 1, 1) * capped
            charge = np.maximum(prices.charge + size * over * (prices.charge + 0.1 * float(value.mean())), 0)
            hiring = MOMENTUM * hiring + (1 - MOMENTUM) * np.minimum(offer.passes_again, 2)
            on_hiring = None if prices.on_hiring is None else np.clip(prices.on_hiring + size * hiring, 0, 1)
            now = self._respond(Prices(value, reward, charge, on_hiring))
            self.best = min(self.best, now, key=self._looseness)
            if 2 * step >= steps:
                usage[now.offer.used] += 1
        self.usage = self._offers.by_pass(usage / (steps - steps // 2))

    def most_earned(self, budget: float, reached: float, deadline: Deadline) -> float:
        """The most that the budget can earn. Where costs tie, the best value sits on a kink: home in on it."""
        best = self.best
        bound = min(best.most_earned(budget), float(self._goal.reachable.sum()))
        ends = {best.cost > budget: best}
        for cut in range(CUTS):
            if deadline.passed() or bound <= reached * (1 + TIGHT_ENOUGH):
                break
            factor = (1 + 0.01 * 3**cut) ** (-1 if True in ends else 1)
            if len(ends) == 2:
                over, under = ends[True], ends[False]
                earned = over.most_earned(over.cost) - under.most_earned(under.cost)
                factor = (over.cost - under.cost) / max(earned, 1e-100) / float(best.prices.value[0])
            tried = self._respond(best.prices.times(min(factor, 1e6)))
            ends[tried.cost > budget] = tried
            bound = min(bound, tried.most_earned(budget))
        return bound

    def _looseness(self, response: Response) -> float:
        targets = self._goal.targets
        return response.most_earned(self._goal.problem.limit) if targets is None else -response.least_cost(targets)

    def _excess(self, response: Response, is_full: np.ndarray) -> np.ndarray:
        goal, cost = self._goal, response.cost
        if goal.targets is None:
            return goal.excess(cost, goal.reachable, response.prices.value)
        if goal.periods == 1:
            return np.array([min(cost / max(self.best.least_cost(goal.targets), 1e-9 * goal.usual_cost) - 1, 1)])
        earned = self._worth * np.where(is_full, np.minimum(response.offer.counts, goal.wanted), goal.wanted)
        return goal.excess(cost, goal.targets - sums(goal.period, earned, goal.periods), response.prices.value)

    def _respond(self, prices: Prices) -> Response:
        offer = self._offers.at(prices)
        unpaid = (prices.value * self._reachable).sum() - (self._wanted * prices.reward).sum()
        return Response(prices, offer, max(float(unpaid), 0.0) + offer.profit)

    def _first_guess(self) -> Prices:
        """As if each demand cost its share of the cheapest segment that senses it, the best bargains first."""
        goal, lines, worth = self._goal, self.lines, self._worth
        fee = goal.problem.contracts.fee
        opening, closing = run_totals(lines.first, lines.last, np.ones(len(lines.first)), np.zeros(len(lines)))
        each = (lines.cost + (fee / np.maximum(np.diff(lines.own), 1))[lines.owner]) / np.maximum(closing - opening, 1)
        each = np.minimum(each[lines.first], each[lines.last])
        dearest_first = np.argsort(~_coarse(each), kind="stable")
        share = np.zeros(len(worth))
        share[lines.demand[dearest_first]] = each[dearest_first]
        demands = np.flatnonzero(worth)
        demands = demands[np.argsort(_coarse(share[demands] / worth[demands]), kind="stable")]
        if goal.targets is None:
            affordable = np.searchsorted(np.cumsum((share * goal.wanted)[demands]), goal.problem.budget / 1.3, "right")
        else:
            affordable = np.searchsorted(np.cumsum((worth * goal.wanted)[demands]), goal.targets.sum())
        last = demands[min(int(affordable), len(demands) - 1) :][:1]
        value = goal.bounded(np.full(goal.periods, float((share[last] / worth[last]).sum()) or goal.usual_cost))
        on_hiring = None if self._offers.presences is None else np.zeros(self._offers.presences)
        return Prices(value, np.minimum(value[0] * worth, 1.2 * share), np.zeros(len(fee)), on_hiring)


def _coarse(values: np.ndarray) -> np.ndarray:
    """Positive numbers as sixteen bits in the same order, which sort quickly and are fine enough for a guess."""
    return (values.astype(np.float32).view(np.uint32) >> 15).astype(np.uint16)
