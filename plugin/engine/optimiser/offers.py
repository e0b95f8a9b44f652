"""What the fleet would offer at some prices, each participant for its own profit. The bound is made of this."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, groups, ranges, running_total, sums
from .goal import Goal
from .patterns import AllPatterns, run_totals
from .timelines import Timelines

# Without a shortest run, chains can be cut anywhere at little loss, and short ones take fewer array steps.
LONGEST_CHAIN = 8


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


class Offer(NamedTuple):
    """The profit and cost of all who are hired, and how many rewards each demand pays them.

    `used` indexes what `by_pass` takes. The rest is by participant, hired or not, but `passes_again` by presence:
    by what share more often than it can be wanted it is passed.
    """

    profit: float
    cost: float
    counts: np.ndarray
    used: np.ndarray
    own_profit: np.ndarray
    slots: np.ndarray
    passes_again: np.ndarray | float = 0.0


class SlotOffers:
    """Where segments stand alone, each slot is offered if it pays by itself, as in the linear programme.

    Slots are in the order of how much they sense, most first. Column k holds the kth demand of those that have one.
    """

    presences = None

    def __init__(self, goal: Goal, lines: Timelines) -> None:
        self._lines, self._nobody, self.size = lines, np.zeros(len(goal.cap)), len(lines)
        length = lines.last - lines.first + 1
        order, bounds = groups(ranges(lines.first, length), len(lines))
        demand, size = np.repeat(lines.demand, length)[order], np.diff(bounds)
        self._slot = groups(size.max() - size, int(size.max()) + 1)[0]
        width, start = len(lines) - np.cumsum(np.bincount(size))[:-1], bounds[self._slot]
        self._columns = [demand[start[:count] + k] for k, count in enumerate(width.tolist())]
        self._cost = lines.cost[self._slot]

    def at(self, prices: Prices) -> Offer:
        profit = -self._cost
        for column in self._columns:
            profit[: len(column)] += prices.reward.take(column)
        (used,) = (profit > 0).nonzero()
        sensed = [column.take(used[: used.searchsorted(len(column))]) for column in self._columns]
        counts = np.bincount(np.concatenate([used[:0], *sensed]), minlength=len(prices.reward))
        return Offer(
            float(profit.take(used).sum()), float(self._cost.take(used).sum()), counts, used, self._nobody, self._nobody
        )

    def by_pass(self, usage: np.ndarray) -> np.ndarray:
        """From how often each slot was used, about how often each pass was made."""
        by_slot = np.empty_like(usage)
        by_slot[self._slot] = usage
        total = running_total(by_slot)
        return np.minimum(total[self._lines.last + 1] - total[self._lines.first], 1)


class PatternOffers:
    """Each participant offers its best pattern, and those with a profit are hired, the best first."""

    def __init__(self, goal: Goal, lines: Timelines) -> None:
        self._goal, self._lines, self.size = goal, lines, len(lines.passes)
        start, size = lines.chain_start, lines.chain_size
        if goal.shortest == 1:
            cuts = -(-size // LONGEST_CHAIN)
            offset = ranges(np.zeros_like(cuts), cuts) * LONGEST_CHAIN
            start, size = np.repeat(start, cuts) + offset, np.minimum(np.repeat(size, cuts) - offset, LONGEST_CHAIN)
        self._patterns, self._chain_owner = AllPatterns(start, size, goal.shortest), lines.owner[start]
        self._cost_before, self._capped = running_total(lines.cost), np.isfinite(goal.cap)
        arrives = changes(lines.presence)
        self._presence, self._who = np.cumsum(arrives) - 1, lines.owner[lines.first[arrives]]
        self._demand = lines.demand[arrives]
        self._most_passes = np.minimum(np.bincount(self._presence), goal.problem.coverage.visits)
        self.presences = len(self._who) if goal.hiring_costs else None

    def at(self, prices: Prices) -> Offer:
        goal, lines, fee, share = self._goal, self._lines, self._goal.problem.contracts.fee, prices.on_hiring
        reward, cost, profit = prices.reward[lines.demand], lines.cost, -fee
        if share is not None:
            reward *= 1 - share[self._presence]
            profit += sums(self._who, prices.reward[self._demand] * share * self._most_passes, len(fee))
        if self._capped.any():
            cost = cost + prices.charge[lines.owner]
            profit += prices.charge * np.where(self._capped, goal.cap, 0)
        value, first, last = self._patterns.solve(*run_totals(lines.first, lines.last, reward, cost))
        profit += sums(self._chain_owner, value, len(fee))

        hired = (profit > 0) | goal.required | (goal.fill_places & (np.diff(lines.own) > 0))
        if goal.most_hired is not None:
            hired[np.lexsort((-profit, ~hired, ~goal.required))[goal.most_hired :]] = False
        owner = lines.owner[first]
        spent = ((self._cost_before[last + 1] - self._cost_before[first]) * hired[owner]).sum() + fee[hired].sum()
        begun, ended = (np.cumsum(np.bincount(at, minlength=len(lines) + 1)) for at in (first, last + 1))
        made, slots = begun[lines.last] - ended[lines.first], sums(owner, last - first + 1, len(fee))
        again: np.ndarray | float = 0.0
        if share is None:
            counts = sums(lines.demand, made, len(prices.reward))
        else:
            passes = sums(self._presence, made, len(share))
            paid, again = share * self._most_passes + (1 - share) * passes, passes / self._most_passes - 1
            counts = sums(self._demand, paid * hired[self._who], len(prices.reward))
        return Offer(float(profit[hired].sum()), float(spent), counts, np.flatnonzero(made), profit, slots, again)

    def by_pass(self, usage: np.ndarray) -> np.ndarray:
        return usage
