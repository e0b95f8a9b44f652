"""Who has been ordered, who has been paid, and what is held back for bills still to come."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.text import tr
from ..model.problem import ROUNDING
from ..model.tariff import Contracts, Tariff
from .legs import NEVER
from .table import joined, rows_of


class People(NamedTuple):
    """For each participant: what it was paid, for how many segments, and the first and last instant of its last run.

    `merit` is what it would have added beyond its cost in the slices that it was `watched` before being hired.
    """

    paid: np.ndarray
    bought: np.ndarray
    run_start: np.ndarray
    last: np.ndarray
    merit: np.ndarray
    watched: np.ndarray

    @classmethod
    def new(cls, count: int) -> People:
        paid, merit, watched = np.zeros((3, count))
        run_start, last = np.full((2, count), -NEVER, np.int64)
        return cls(paid, np.zeros(count, np.int64), run_start, last, merit, watched)


class OpenOrders(NamedTuple):
    """Orders by rising `number`, with what each is `expected` to cost if its segment comes, and at most (`held`).

    One that `follows` another starts where that one sensed already.
    """

    number: np.ndarray
    who: np.ndarray
    instant: np.ndarray
    expected: np.ndarray
    held: np.ndarray
    follows: np.ndarray


NO_ORDERS = OpenOrders(*[np.zeros(0, kind) for kind in (np.int64, np.int64, np.int64, float, float, bool)])


class Accounts:
    """`issued` counts all orders. A bill that would pass the budget is not paid, and counts as `refused`."""

    def __init__(self, tariff: Tariff, budget: float, slice_s: int, shortest: int) -> None:
        self.tariff, self.budget, self.slice_s, self.shortest = tariff, budget, slice_s, shortest
        self.limit = budget * (1 + ROUNDING)
        self.contracts, self.people, self.open = tariff.contracts([]), People.new(0), NO_ORDERS
        self.spent = self.fees = 0.0
        self.issued = self.refused = 0
        known = [] if tariff.rates is None else list(tariff.rates.by_name)
        terms = tariff.contracts(known)
        self.required = {name: cost for name, cost, must in zip(known, self._least(terms), terms.required) if must}
        if sum(self.required.values()) > self.limit:
            raise CrowdSenseError(
                tr(
                    "The participants that RATES requires cost at least {cost:,.2f}, which is more than the budget. "
                    "Raise BUDGET, or require fewer.",
                    cost=sum(self.required.values()),
                )
            )

    def enrol(self, names: Sequence[str]) -> None:
        """Make room for the names beyond those there are."""
        new = names[len(self.people.paid) :]
        self.contracts = joined(self.contracts, self.tariff.contracts(new))
        self.people = joined(self.people, People.new(len(new)))

    def engaged(self, who: np.ndarray) -> np.ndarray:
        """Whether each has earned its fee, or may yet by an open order."""
        engaged = self.people.bought > 0
        engaged[self.open.who] = True
        return engaged[who]

    def fees_due(self) -> float:
        waiting = self.open.who[self.people.bought[self.open.who] == 0]
        return math.fsum(self.contracts.fee[np.unique(waiting)].tolist()) if len(waiting) else 0.0

    def set_aside(self, numbers: dict[str, int]) -> float:
        """What the required participants who have not been ordered yet will cost at least."""
        if not self.required:
            return 0.0
        heard = [name for name in self.required if name in numbers]
        engaged = self.engaged(np.array([numbers[name] for name in heard], np.int64))
        done = {name for name, is_engaged in zip(heard, engaged) if is_engaged}
        return math.fsum(cost for name, cost in self.required.items() if name not in done)

    def slices_left(self, who: np.ndarray) -> np.ndarray:
        """How many more orders each may get under its max_hours."""
        cap = np.floor(self.contracts.max_hours[who] * 3600 / self.slice_s + 1e-9)
        return cap - self.people.bought[who] - np.bincount(self.open.who, minlength=len(self.people.paid))[who]

    def order(self, who: np.ndarray, instant: int, expected: np.ndarray, held: np.ndarray) -> np.ndarray:
        """Open an order for each participant, and give their numbers."""
        follows = self.people.last[who] == instant - 1
        self.people.run_start[who[~follows]] = self.people.last[who] = instant
        number = self.issued + np.arange(len(who), dtype=np.int64)
        self.issued += len(who)
        new = OpenOrders(number, who, np.full(len(who), instant, np.int64), expected, held, follows)
        self.open = joined(self.open, new)
        return number

    def close(self, due: np.ndarray, exists: np.ndarray, length_m: np.ndarray) -> np.ndarray:
        """Close a mask of the open orders, pay for those whose segments exist, and say which of them were paid."""
        who, people = self.open.who[due], self.people
        self.open, paid = rows_of(self.open, ~due), exists.copy()
        bills = self.contracts.segment_cost(who, length_m, self.slice_s)
        for row, person, bill in zip(np.flatnonzero(exists).tolist(), who[exists].tolist(), bills[exists].tolist()):
            fee = 0.0 if people.bought[person] else float(self.contracts.fee[person])
            if self.spent + bill + fee > self.limit:
                paid[row] = False
                self.refused += 1
                continue
            self.spent += bill + fee
            self.fees += fee
            people.paid[person] += bill + fee
            people.bought[person] += 1
        return paid

    def _least(self, terms: Contracts) -> list[float]:
        everyone = np.arange(len(terms.fee))
        return (terms.fee + self.shortest * terms.segment_cost(everyone, 0.0 * everyone, self.slice_s)).tolist()
