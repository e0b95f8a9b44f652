"""What a method is asked: the fleet, what it can cover, the tariff and the budget."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.settings import Settings
from ..base.text import tr
from .coverage import Spots
from .fleet import Fleet
from .score import Score, score

# Sixty segments at 1/60 each must fit a budget of 1, although their sum in floating point may not.
ROUNDING = 1e-12


@dataclass(frozen=True)
class Tariff:
    per_km: float = 1.0
    per_hour: float = 0.0
    fee: float = 0.0

    @property
    def whole_participants(self) -> bool:
        """Only the fee is paid, so a participant who is used at all might as well sense throughout."""
        return self.fee > 0 and not self.per_km and not self.per_hour

    def segment_costs(self, fleet: Fleet) -> np.ndarray:
        """The cost of each segment, without the fee."""
        return fleet.length_m * (self.per_km / 1000) + self.per_hour * fleet.slice_s / 3600

    def cost(self, fleet: Fleet, chosen: np.ndarray) -> float:
        km = float(fleet.length_m.compress(chosen).sum()) / 1000
        hours = np.count_nonzero(chosen) * fleet.slice_s / 3600
        used = np.count_nonzero(np.bincount(fleet.owner[chosen])) if self.fee else 0
        return float(self.per_km * km + self.per_hour * hours + self.fee * used)


@dataclass(frozen=True, eq=False)
class Problem:
    """`history` is an earlier day under the same settings, for methods that learn from one."""

    spots: Spots
    tariff: Tariff
    budget: float
    delta: float
    history: Problem | None = None

    @classmethod
    def of(cls, spots: Spots, settings: Settings, history: Problem | None = None) -> Problem:
        tariff = Tariff(settings.cost_per_km, settings.cost_per_hour, settings.fee)
        total = tariff.cost(spots.fleet, np.ones(spots.fleet.segments, bool))
        budget = total * (settings.budget_share / 100) if settings.budget is None else settings.budget
        if not math.isfinite(total + budget):
            raise CrowdSenseError(tr("The prices or the budget are too large to add up. Use a larger unit of money."))
        return cls(spots, tariff, budget, settings.delta, history)

    def without_share(self, settings: Settings) -> Problem:
        """For scoring a given plan, which has a budget only if one is stated in money."""
        return self if settings.budget is not None else replace(self, budget=math.inf)

    @property
    def fleet(self) -> Fleet:
        return self.spots.fleet

    @property
    def limit(self) -> float:
        """The budget, with room for the rounding in a sum of costs."""
        return self.budget * (1 + ROUNDING)

    @cached_property
    def segment_cost(self) -> np.ndarray:
        return self.tariff.segment_costs(self.fleet)

    @cached_property
    def total_cost(self) -> float:
        return self.cost(self.everything())

    @cached_property
    def fleet_score(self) -> Score:
        """The score with every segment chosen."""
        return self.score(self.everything())

    def everything(self) -> np.ndarray:
        return np.ones(self.fleet.segments, bool)

    def nothing(self) -> np.ndarray:
        return np.zeros(self.fleet.segments, bool)

    def cost(self, chosen: np.ndarray) -> float:
        return self.tariff.cost(self.fleet, chosen)

    def fits(self, chosen: np.ndarray) -> bool:
        return self.cost(chosen) <= self.limit

    def score(self, chosen: np.ndarray) -> Score:
        return score(self.spots, chosen, self.delta)

    def used(self, chosen: np.ndarray) -> np.ndarray:
        """A mask of the participants with a chosen segment."""
        return np.bincount(self.fleet.owner[chosen], minlength=len(self.fleet.names)) > 0
