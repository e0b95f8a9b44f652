"""Whom to pay a fee. It is paid once and serves all day, so it is not weighed against one slice."""

from __future__ import annotations

import math

import numpy as np

from .accounts import Accounts
from .pace import EVEN_DAY, UsualDay
from .timing import Moment

# FEE_SHARE, REPUTE_POWER and MARGIN were chosen by Γ on real cabs and buses, with a fee alone and with one on top
# of an hourly price. The others are first guesses.
# Fees take this share of the budget, or more if fewer participants could not earn the rest by selling `SOLD_SHARE` of
# a day each.
FEE_SHARE, SOLD_SHARE = 0.3, 0.4
# Everyone is watched for this many slices, or this share of the span if that is less. More chooses better, and later.
WATCHED_SLICES, WATCHED_SHARE = 10, 0.02
MEMORY = 0.97
# What a participant gave in the history counts as this power, against the few slices for which it was watched.
REPUTE_POWER = 1.5
# The purse is spent in this many steps, so that each knows what those before it cover.
STEPS = 20
# Beyond the purse, one more is hired after each such share of the span, if it would repay its fee this many times.
PAUSE_SHARE, MARGIN = 0.005, 20.0
# The purse is open when this share of the history's largest fleet is about.
FULL_FLEET = 0.8


class Hiring:
    """The purse for fees opens as the fleet comes out, and goes to those who would have added most for their fee."""

    def __init__(self, accounts: Accounts, day: UsualDay) -> None:
        self._accounts, self._peak = accounts, None if day is EVEN_DAY else float(day.participants.max())

    def purse(self, who: np.ndarray, cost: np.ndarray, slices: int) -> float:
        """The money for all fees, given the participants about and what their slices cost."""
        fee = float(self._accounts.contracts.fee[who].mean())
        share = max(FEE_SHARE, fee / (fee + SOLD_SHARE * slices * float(cost.mean()))) if fee else 0.0
        return share * self._accounts.limit

    def watch(self, who: np.ndarray, surplus: np.ndarray) -> None:
        people = self._accounts.people
        people.merit[who] = MEMORY * people.merit[who] + np.maximum(surplus, 0)
        people.watched[who] += 1

    def hired(
        self, now: Moment, who: np.ndarray, repute: np.ndarray, about: int, purse: float, price: float
    ) -> np.ndarray:
        """Which of these candidates to hire, with `about` participants about."""
        accounts = self._accounts
        fee, flat, watched = accounts.contracts.fee[who], accounts.contracts.flat[who], accounts.people.watched[who]
        merit = accounts.people.merit[who] * (1 - MEMORY) / (1 - MEMORY ** np.maximum(watched, 1))
        repaid = merit * SOLD_SHARE * max(now.left, 1) / fee
        ready = (watched >= min(WATCHED_SLICES, WATCHED_SHARE * now.slices)) & (repaid > price * ~flat)
        ready = np.flatnonzero(ready)
        if not len(ready):
            return ready
        ready = ready[np.argsort(-(repaid * repute**REPUTE_POWER)[ready], kind="stable")]
        committed, opened = accounts.fees + accounts.fees_due(), self._opened(now, about)
        more = np.cumsum(fee[ready])
        due = (committed + more - fee[ready] / 2 <= opened * purse) & (committed + more <= purse)
        due[1:] &= more[1:] <= purse / min(STEPS, 1 + now.slices / STEPS)
        # Beyond the purse one at a time, so that the price can show when the money is better spent on sensing.
        if not now.done % math.ceil(PAUSE_SHARE * now.slices):
            pays = repaid[ready[0]] > MARGIN * price and committed + more[0] <= opened * accounts.limit
            due[0] |= not committed or pays
        return ready[due]

    def _opened(self, now: Moment, about: int) -> float:
        elapsed = (max(now.done, 0) + 1) / now.slices
        if self._peak is None:
            return min(math.sqrt(4 * elapsed), 1)
        return min(max(about / (FULL_FLEET * self._peak + 1e-9), 2 * elapsed), 1)
