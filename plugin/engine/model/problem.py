"""What a method is asked: the fleet, what it can cover, the tariff and the budget."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.settings import Settings
from ..base.text import tr
from ..dispatch.feed import Feed
from .coverage import Coverage
from .fleet import Fleet
from .score import Score, score
from .tariff import Contracts, Rates, Tariff

# Sixty segments at 1/60 each must fit a budget of 1, although their sum in floating point may not.
ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Problem:
    """`history` is an earlier day under the same settings, for methods that learn from one.

    `feed` is what the problem was made from, for a method that may not see positions made with later fixes.
    """

    coverage: Coverage
    tariff: Tariff
    budget: float
    delta: float
    history: Problem | None = None
    feed: Feed | None = None

    @classmethod
    def of(
        cls, coverage: Coverage, settings: Settings, rates: Rates | None = None, history: Problem | None = None
    ) -> Problem:
        unlimited = cls(coverage, Tariff.of(settings, rates), math.inf, settings.delta, history)
        with np.errstate(over="ignore"):
            total = unlimited.total_cost
        budget = total * (settings.budget_share / 100) if settings.budget is None else settings.budget
        if not math.isfinite(total + budget):
            raise CrowdSenseError(tr("The prices or the budget are too large to add up. Use a larger unit of money."))
        return replace(unlimited, budget=budget)

    def without_share(self, settings: Settings) -> Problem:
        """For scoring a given plan, which has a budget only if one is stated in money."""
        return self if settings.budget is not None else replace(self, budget=math.inf)

    @property
    def fleet(self) -> Fleet:
        return self.coverage.fleet

    @property
    def limit(self) -> float:
        """The budget, with room for the rounding in a sum of costs."""
        return self.budget * (1 + ROUNDING)

    @cached_property
    def contracts(self) -> Contracts:
        return self.tariff.contracts(self.fleet.names)

    @property
    def has_entropy(self) -> bool:
        """Whether U counts."""
        return self.delta > 0 and self.coverage.neighbourhood is not None

    @cached_property
    def has_fees(self) -> bool:
        return bool(self.contracts.fee.any())

    @cached_property
    def segment_cost(self) -> np.ndarray:
        """The cost of each segment, without the fee."""
        return self.contracts.segment_cost(self.fleet.owner, self.fleet.length_m, self.fleet.slice_s)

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
        fees = self.contracts.fee[self.used(chosen)].sum() if self.has_fees else 0.0
        # Fourteen digits, so that sixty minutes at 7 an hour cost 7.
        return float(f"{self.segment_cost.compress(chosen).sum() + fees:.14g}")

    def fits(self, chosen: np.ndarray) -> bool:
        return self.cost(chosen) <= self.limit

    def score(self, chosen: np.ndarray) -> Score:
        return score(self.coverage, chosen, self.delta)

    def used(self, chosen: np.ndarray) -> np.ndarray:
        """A mask of the participants with a chosen segment."""
        return np.bincount(self.fleet.owner[chosen], minlength=len(self.fleet.names)) > 0
