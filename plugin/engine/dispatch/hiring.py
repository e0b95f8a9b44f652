"""Whom to pay a fee. It is paid once and serves all day, so it is not weighed against one slice."""

from __future__ import annotations

import math

import numpy as np

from .accounts import Accounts
from .pace import UsualDay

# Fees take this share of the budget, or more if fewer participants could not earn the rest by selling `SOLD_SHARE` of
# a day each. Chosen by Γ under tariffs with fees from a hundredth to a half of a participant's day.
FEE_SHARE, SOLD_SHARE = 0.3, 0.4
# Everyone is watched for this many slices, or this share of the span if that is less. More chooses better, and later.
WATCHED_SLICES, WATCHED_SHARE = 10, 0.02
MEMORY = 0.97
# The purse is spent in at least this many steps, so that each knows what those before it cover.
STEPS = 20
# Beyond the purse, one more is hired after each such share of the span, if it would repay its fee this many times.
PAUSE_SHARE, MARGIN = 0.005, 2.0


class Hiring:
    """The purse for fees opens as the fleet comes out, and goes to those who would have added most for their fee."""

    def __init__(self, accounts: Accounts, day: UsualDay, knows_the_day: bool) -> None:
        self._accounts, self._peak = accounts, float(day.participants.max()) if knows_the_day else None

    def purse(self, who: np.ndarray, cost: np.ndarray, slices: int) -> float:
        """The money for all fees, given the participants about and what their slices cost."""
        fee = float(self._accounts.contracts.fee[who].mean())
        share = max(FEE_SHARE, fee / (fee + SOLD_SHARE * slices * float(cost.mean()))) if fee else 0.0
        return share * self._accounts.limit

    def watch(self, who: np.ndarray, surplus: np.ndarray) -> None:
        people = self._accounts.people
        people.merit[who] = MEMORY * people.merit[who] + np.maximum(surplus, 0)
        people.watched[who] += 1

    def hired(self, who: np.ndarray, about: int, purse: float, price: float, done: int, slices: int) -> np.ndarray:
        """Which of these candidates to hire, with `about` participants about and `done` of the slices gone."""
        accounts, elapsed = self._accounts, (done + 1) / slices
        opened = math.sqrt(4 * elapsed) if self._peak is None else max(about / (0.8 * self._peak + 1e-9), 2 * elapsed)
        committed, fee = accounts.fees + accounts.fees_due(), accounts.contracts.fee[who]
        watched = accounts.people.watched[who]
        merit = accounts.people.merit[who] * (1 - MEMORY) / (1 - MEMORY ** np.maximum(watched, 1))
        flat, repaid = accounts.contracts.flat[who], merit * SOLD_SHARE * max(slices - done, 1) / fee
        ready = (watched >= min(WATCHED_SLICES, WATCHED_SHARE * slices)) & (merit > 0) & (flat | (repaid > price))
        ready = np.flatnonzero(ready)
        ready = ready[np.argsort(-repaid[ready], kind="stable")]
        total, opened = committed + np.cumsum(fee[ready]), min(opened, 1)
        due = (total - fee[ready] / 2 <= opened * purse) & (total <= purse)
        due[1:] &= (total - committed)[1:] <= purse / min(STEPS, 1 + slices / STEPS)
        # Beyond the purse one at a time, so that the price can show when the money is better spent on sensing.
        if len(ready) and not done % math.ceil(PAUSE_SHARE * slices) and (not committed or not flat[ready[0]]):
            due[0] |= not committed or (repaid[ready[0]] > MARGIN * price and total[0] <= opened * accounts.limit)
        return ready[due]
