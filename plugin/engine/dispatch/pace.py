"""The price at which the money that is left lasts until the end."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..base.arrays import sums
from ..tracks.clean import DAY_S

# Prices are coverage for the whole budget, so that the unit of money does not matter.
STEPS_PER_DOUBLING, LOWEST, HIGHEST = 6, -10, 40
PRICES = (HIGHEST - LOWEST) * STEPS_PER_DOUBLING
PERIOD_S = 1800
PERIODS = DAY_S // PERIOD_S
# Today outweighs the history once it has lasted this share of the time still to come, and half of it is forgotten
# after this share of the span. Less follows a busier day sooner, and lets the price swing more. From 0.1 to 0.4, the
# first moved Γ by under 0.3% on real days.
TRUST, HALF_LIFE = 0.15, 0.25
# At a lower price, what was passed over again and again would have been bought once. So demand follows the price less
# than one slice's offers suggest. Chosen so that the price stays level through a day.
STIFFNESS = 1.0
# Participants get in each other's way, so demand grows as this power of their number.
CROWDING = 0.5


def demand_at_each_price(top_price: np.ndarray, cost: np.ndarray, price: float) -> np.ndarray:
    """What would be spent on offers that pay up to these prices, had another than this one been in force."""
    level = np.log2(np.maximum(top_price, 1e-300))
    if price:
        level = np.where(top_price > 0, np.maximum(level + STIFFNESS * (level - math.log2(price)), LOWEST), level)
    step = np.clip((level - LOWEST) * STEPS_PER_DOUBLING, -1, PRICES - 1)
    return sums(np.floor(step).astype(np.int64) + 1, cost, PRICES + 1)[:0:-1].cumsum()[::-1]


class UsualDay(NamedTuple):
    """For each half hour of the day in UTC: the participants about, and what they would earn a second at each price.

    Without `demand`, it is taken to follow the participants.
    """

    participants: np.ndarray
    demand: np.ndarray | None = None


EVEN_DAY = UsualDay(np.ones(PERIODS))


class Pace:
    """The demand to come is the usual one, times the ratio of `today`'s so far to the `usual` for the same slices.

    Slices in which nobody was heard count on neither side, so a feed that drops out is not taken for a quiet day.
    """

    def __init__(self, day: UsualDay, slice_s: int) -> None:
        self.day, self._slice_s = day, slice_s
        self.today, self.usual = np.zeros((2, PRICES))
        shape = (day.participants + 1e-3 * day.participants.mean() + 1e-9)[:, None] ** CROWDING
        self._mean = np.zeros(PRICES)
        if day.demand is None or not day.demand.any():
            self._rate = shape * np.ones(PRICES)
        else:
            self._mean = day.demand.mean(axis=0)
            # Today may offer at prices, or at times, at which the history did not.
            self._rate = day.demand + 0.02 * self._mean + 1e-4 * self._mean[0] * shape / shape.mean()
        self._total = np.vstack([np.zeros(PRICES), np.cumsum(self._rate * PERIOD_S, axis=0)])

    @property
    def is_blind(self) -> bool:
        return not (self._mean[0] or self.today[0])

    def price(self, money: float, now: float, end: float) -> float:
        """`money` is a share of the budget."""
        trusted_s = TRUST * min(end - now, DAY_S)
        usual = self.usual + trusted_s * self._total[-1] / DAY_S * (self._mean[0] > 0)
        to_come = (self.today + trusted_s * self._mean) / np.maximum(usual, 1e-300) * self._between(now, end)
        to_come = np.maximum.accumulate(to_come[::-1])[::-1]
        step = int(np.count_nonzero(to_come > max(money, 0)))
        if not step:
            return 0.0
        below = to_come[step] if step < PRICES else 0.0
        share = (to_come[step - 1] - max(money, 0)) / (to_come[step - 1] - below)
        return float(2 ** (LOWEST + (step - 1 + share) / STEPS_PER_DOUBLING))

    def record(self, demand: np.ndarray, now: float, span_s: float) -> None:
        kept = 0.5 ** (self._slice_s / (HALF_LIFE * min(span_s, 4 * DAY_S)))
        self.today = kept * self.today + demand
        self.usual = kept * self.usual + self._between(now, now + self._slice_s)

    def _between(self, start: float, end: float) -> np.ndarray:
        def since_midnight(epoch: float) -> np.ndarray:
            period, rest_s = divmod(epoch % DAY_S, PERIOD_S)
            return self._total[int(period) % PERIODS] + self._rate[int(period) % PERIODS] * rest_s

        days = end // DAY_S - start // DAY_S
        return np.maximum(since_midnight(end) - since_midnight(start) + days * self._total[-1], 0)


def by_period(amounts: np.ndarray, start: float, end: float) -> np.ndarray:
    """Sums for each period of the day, made between two times, as smooth rates a second. The unseen get the mean."""
    edges = np.arange(start // PERIOD_S, end // PERIOD_S + 2) * PERIOD_S
    seconds = sums((edges[:-1] // PERIOD_S % PERIODS).astype(np.int64), np.diff(np.clip(edges, start, end)), PERIODS)
    amounts = amounts.reshape(PERIODS, -1)
    mean = amounts.sum(axis=0) / seconds.sum()
    rates = (amounts + np.maximum(PERIOD_S - seconds, 0)[:, None] * mean) / np.maximum(seconds, PERIOD_S)[:, None]
    return (np.roll(rates, 1, axis=0) + 2 * rates + np.roll(rates, -1, axis=0)) / 4
