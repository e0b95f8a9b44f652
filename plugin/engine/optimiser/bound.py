"""An upper bound on coverage, by Lagrangian relaxation.

Give coverage a value in money, and each demand a reward for a pass, between 0 and the value of that pass. Then

    value · coverage − cost ≤ Σ passes wanted · (their value − reward) + Σ over those hired of their best profit,

for any plan. This holds for any values and rewards. Subgradient steps only look for those that make it tight.
Two more kinds of prices join them where the contract calls for it: a charge on the time of those with a cap, and
the part of each reward that is paid on hiring rather than for each pass, so that coming back earns nothing new.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, ranges, running_total, sums
from .deadline import Deadline
from .goal import Goal
from .patterns import AllPatterns, run_totals
from .timelines import Timelines

# Steps shrink from the first size to the last, as shares of a reward. All these were found by trials on real fleets.
FIRST_STEP, LAST_STEP = 0.4, 0.008
# Hiring makes spending answer sharply to the value, which must then move more gently.
VALUE_STEP, VALUE_STEP_WHEN_HIRING = 3.0, 1.0
MOMENTUM = 0.5
# Without a shortest run, chains can be cut anywhere at no loss, and short ones take fewer array steps.
LONGEST_CHAIN = 8
CUTS = 8
TIGHT_ENOUGH = 5e-4


@dataclass(frozen=True, eq=False)
class Prices:
    """All in money: `value` by period, `reward` by demand and `charge` by participant.

    `on_hiring` is a share of the reward, by presence, or None where hiring is free.
    """

    value: np.ndarray
    reward: np.ndarray
    charge: np.ndarray
    on_hiring: np.ndarray | None

    def times(self, factor: float) -> Prices:
        return Prices(self.value * factor, self.reward * factor, self.charge * factor, self.on_hiring)


class Response(NamedTuple):
    """What the fleet does at some prices. `surplus` is the right side of the inequality, and `cost` the patterns'.

    `made` counts the runs that touch each pass, and `slots` and `profit` are by participant, hired or not.
    """

    prices: Prices
    surplus: float
    cost: float
    hired: np.ndarray
    made: np.ndarray
    slots: np.ndarray
    profit: np.ndarray

    def most_earned(self, budget: float) -> float:
        return (budget + self.surplus) / float(self.prices.value[0])

    def least_cost(self, targets: np.ndarray) -> float:
        return float((self.prices.value * targets).sum()) - self.surplus


class Relaxation:
    """After `improve`, `best` is the tightest response, and `usage` how often each pass of `lines` was made."""

    def __init__(self, goal: Goal) -> None:
        self._goal, self._worth = goal, goal.problem.coverage.demands.worth * (goal.wanted > 0)
        self.lines = lines = Timelines(goal, goal.candidates(alike=1))
        self._patterns = None if goal.segments_stand_alone else self._programme()
        self._cost_before, self._capped = running_total(lines.cost), np.isfinite(goal.cap)
        self._pass_owner = lines.owner[lines.first]
        if goal.hiring_costs:
            arrives = changes(lines.presence)
            self._presence, self._who, self._demand = (
                np.cumsum(arrives) - 1,
                self._pass_owner[arrives],
                lines.demand[arrives],
            )
            self._most_passes = np.minimum(np.bincount(self._presence), goal.problem.coverage.visits)
        self.best = self._respond(self._first_guess())
        self.usage = np.zeros(len(lines.passes))

    def _programme(self) -> tuple[AllPatterns, np.ndarray]:
        """The programme for all chains, and the participant of each."""
        start, size = self.lines.chain_start, self.lines.chain_size
        if self._goal.shortest == 1:
            cuts = -(-size // LONGEST_CHAIN)
            offset = ranges(np.zeros_like(cuts), cuts) * LONGEST_CHAIN
            start, size = np.repeat(start, cuts) + offset, np.minimum(np.repeat(size, cuts) - offset, LONGEST_CHAIN)
        return AllPatterns(start, size, self._goal.shortest), self.lines.owner[start]

    def _full(self, value: np.ndarray) -> np.ndarray:
        """The value of a pass at each demand."""
        return self._worth * (value[self._goal.period] if len(value) > 1 else value[0])

    def improve(self, steps: int, deadline: Deadline, end: float) -> None:
        """Raise the reward where too few pass and lower it where too many do; value coverage by what is spent."""
        goal, now = self._goal, self.best
        want, excess, hiring = np.zeros(len(self._worth)), np.zeros(goal.periods), 0.0
        value_step = VALUE_STEP_WHEN_HIRING if goal.hiring_costs else VALUE_STEP
        for step in deadline.steps(steps, 0, end):
            size = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (step / (steps - 1))
            prices, counts = now.prices, self._counts(now)
            full = self._full(prices.value)
            open_ = prices.reward < full
            want = MOMENTUM * want + (1 - MOMENTUM) * np.maximum(1 - counts / np.maximum(goal.wanted, 1), -2)
            excess = MOMENTUM * excess + (1 - MOMENTUM) * self._excess(now, counts, open_)
            value = goal.bounded(prices.value * np.exp(-value_step * size * excess))
            # A reward below its full value mirrors what the pass costs, so only a full one moves with the value.
            full = self._full(value)
            reward = np.where(open_, prices.reward, full)
            reward = np.clip(reward + size * want * (reward + 0.1 * np.minimum(full, goal.usual_cost)), 0, full)
            over = np.minimum(now.slots / np.maximum(goal.cap, 1) - 1, 1) * self._capped
            charge = np.maximum(prices.charge + size * over * (prices.charge + 0.1 * float(value.mean())), 0)
            on_hiring = prices.on_hiring
            if on_hiring is not None:
                again = sums(self._presence, now.made, len(on_hiring)) / self._most_passes - 1
                hiring = MOMENTUM * hiring + (1 - MOMENTUM) * np.minimum(again, 2)
                on_hiring = np.clip(on_hiring + size * hiring, 0, 1)
            now = self._respond(Prices(value, reward, charge, on_hiring))
            self.best = min(self.best, now, key=self._looseness)
            if 2 * step >= steps:
                self.usage += np.minimum(now.made, 1) / (steps - steps // 2)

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

    def _excess(self, response: Response, counts: np.ndarray, open_: np.ndarray) -> np.ndarray:
        goal, cost = self._goal, response.cost
        if goal.targets is None:
            return goal.excess(cost, goal.reachable, response.prices.value)
        if goal.periods == 1:
            return np.array([min(cost / max(self.best.least_cost(goal.targets), 1e-9 * goal.usual_cost) - 1, 1)])
        earned = self._worth * np.where(open_, goal.wanted, np.minimum(counts, goal.wanted))
        return goal.excess(cost, goal.targets - sums(goal.period, earned, goal.periods), response.prices.value)

    def _counts(self, response: Response) -> np.ndarray:
        """How many rewards each demand pays to those hired."""
        share, made = response.prices.on_hiring, response.made
        if share is None:
            return sums(self.lines.demand, made, len(self._worth))
        paid = share * self._most_passes + (1 - share) * sums(self._presence, made, len(share))
        return sums(self._demand, paid * response.hired[self._who], len(self._worth))

    def _respond(self, prices: Prices) -> Response:
        goal, lines, fee = self._goal, self.lines, self._goal.problem.contracts.fee
        reward, cost, profit = prices.reward[lines.demand], lines.cost, -fee
        unpaid = float((goal.wanted * (self._full(prices.value) - prices.reward)).sum())
        if self._patterns is None:
            # Each slot is bought if it pays by itself, as in the linear programme.
            opening, closing = run_totals(lines.first, lines.last, reward, cost)
            each = np.maximum(closing - opening, 0)
            bought = running_total(each > 0)
            made, spent = bought[1:][lines.last] - bought[lines.first], float(cost.compress(each > 0).sum())
            return Response(prices, unpaid + float(each.sum()), spent, ~goal.required, made, fee * 0, fee * 0)
        patterns, chain_owner = self._patterns
        if prices.on_hiring is not None:
            reward *= 1 - prices.on_hiring[self._presence]
            profit += sums(self._who, prices.reward[self._demand] * prices.on_hiring * self._most_passes, len(fee))
        if self._capped.any():
            cost = cost + prices.charge[lines.owner]
            profit += prices.charge * np.where(self._capped, goal.cap, 0)
        value, first, last = patterns.solve(*run_totals(lines.first, lines.last, reward, cost))
        profit += sums(chain_owner, value, len(fee))

        hired = (profit > 0) | goal.required | (goal.fill_places & (np.diff(lines.own) > 0))
        if goal.most_hired is not None:
            hired[np.lexsort((-profit, ~hired, ~goal.required))[goal.most_hired :]] = False
        owner = lines.owner[first]
        spent = ((self._cost_before[last + 1] - self._cost_before[first]) * hired[owner]).sum() + fee[hired].sum()
        begun, ended = (np.cumsum(np.bincount(at, minlength=len(lines) + 1)) for at in (first, last + 1))
        made, slots = begun[lines.last] - ended[lines.first], sums(owner, last - first + 1, len(fee))
        return Response(prices, float(unpaid + profit[hired].sum()), float(spent), hired, made, slots, profit)

    def _first_guess(self) -> Prices:
        """As if each demand cost its share of the cheapest segment that senses it, the best bargains first."""
        goal, lines, worth = self._goal, self.lines, self._worth
        fee = goal.problem.contracts.fee
        opening, closing = run_totals(lines.first, lines.last, np.ones(len(lines.first)), np.zeros(len(lines)))
        each = (lines.cost + (fee / np.maximum(np.diff(lines.own), 1))[lines.owner]) / np.maximum(closing - opening, 1)
        each = np.minimum(each[lines.first], each[lines.last])
        dearest_first = np.argsort(-each, kind="stable")
        share = np.zeros(len(worth))
        share[lines.demand[dearest_first]] = each[dearest_first]
        demands = np.flatnonzero(worth)
        demands = demands[np.argsort(share[demands] / worth[demands], kind="stable")]
        if goal.targets is None:
            affordable = np.searchsorted(np.cumsum((share * goal.wanted)[demands]), goal.problem.budget / 1.3, "right")
        else:
            affordable = np.searchsorted(np.cumsum((worth * goal.wanted)[demands]), goal.targets.sum())
        last = demands[min(int(affordable), len(demands) - 1) :][:1]
        value = goal.bounded(np.full(goal.periods, float((share[last] / worth[last]).sum()) or goal.usual_cost))
        on_hiring = np.zeros(len(self._who)) if goal.hiring_costs else None
        return Prices(value, np.minimum(value[0] * worth, 1.2 * share), np.zeros(len(fee)), on_hiring)
