"""The decision of one slice."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .accounts import Accounts
from .appraiser import Appraiser
from .auction import Bids, Sale, sell, share_soon
from .hiring import Hiring
from .outlook import SliceOffers
from .pace import Pace, demand_at_each_price
from .sight import Chances
from .timing import Moment

# With n participants under orders, this / √n of the margin for long segments is held back. Less leaves less money
# unspent at the end, and risks a bill that cannot be paid. At 1.5 there was none on the benchmark's real days.
CAUTION = 1.5
# A run is put off while its first slice gives less for the money than this times the whole. Chosen by Γ at 600 s.
PROMPTNESS = 1.4


class Standing(NamedTuple):
    """For each offer: whether it was ordered in the last slice, and how many slices an order would commit to.

    Those `bound` are in a run that is still too short. `each` is what a slice should cost if it comes, and `fee` what
    is still to pay for taking part.
    """

    running: np.ndarray
    slices: np.ndarray
    bound: np.ndarray
    required: np.ndarray
    able: np.ndarray
    each: np.ndarray
    fee: np.ndarray


class PricedBuyer:
    """Orders those whose expected gain is above the price times their expected cost.

    `demand` is what the last slice would have cost at each price, as a share of the budget.
    """

    def __init__(self, accounts: Accounts, pace: Pace, hiring: Hiring) -> None:
        self.accounts, self.pace, self._hiring = accounts, pace, hiring
        self.demand = np.zeros(0)

    def decide(
        self, now: Moment, offers: SliceOffers, chances: Chances, appraiser: Appraiser, aside: float
    ) -> np.ndarray:
        """Order some of the offers, without the money that is set `aside` for the required, and give their rows."""
        accounts, who, standing = self.accounts, offers.who, self._standing(now, offers)
        contracts, fees_due = accounts.contracts, accounts.fees_due()
        cost, candidate = (
            standing.each * standing.slices * offers.chance,
            standing.able & (standing.fee > 0) & ~standing.required,
        )
        money = accounts.limit - accounts.spent - fees_due - aside - accounts.open.expected.sum()
        purse = self._hiring.purse(who, standing.each, now.slices) if candidate.any() else 0.0
        for_fees = min(max(purse - accounts.fees - fees_due, 0), float(standing.fee[candidate].sum()))

        appraiser.note_ends(now, who, chances, accounts.open)
        bids = appraiser.bids(now, who, chances, standing.running | candidate, standing.slices > 1)
        forced, allowed = standing.able & (standing.bound | standing.required), standing.able & ~candidate
        # What costs nothing more, and uses up no hours, can only help.
        forced |= allowed & (contracts.per_km[who] + contracts.per_hour[who] == 0) & np.isinf(contracts.max_hours[who])
        if accounts.shortest > 1:
            soon = contracts.segment_cost(who, offers.slice_m, accounts.slice_s) * offers.chance
            allowed &= standing.running | (share_soon(bids, len(who)) * cost >= PROMPTNESS * soon)
        to_spend = money - for_fees * now.left / now.slices - cost[standing.bound].sum()
        price, sale = self._sell(now, bids, cost, forced, allowed, appraiser.doubt, to_spend)
        if candidate.any():
            rows = np.flatnonzero(candidate)
            self._hiring.watch(who[rows], (sale.gain - price * cost)[rows] / standing.slices[rows])
            sale.taken[rows[self._hiring.hired(now, who[rows], offers.repute[rows], len(who), purse, price)]] = True

        rows, held = self._affordable(now, offers, standing, sale, appraiser, money + aside * standing.required)
        number = np.full(len(who), -1, np.int64)
        number[rows] = accounts.order(who[rows], now.instant, np.minimum(standing.each, held)[rows], held[rows])
        appraiser.note_orders(who, chances, standing.running, number)
        return rows

    def _standing(self, now: Moment, offers: SliceOffers) -> Standing:
        accounts, who, shortest = self.accounts, offers.who, self.accounts.shortest
        people, contracts = accounts.people, accounts.contracts
        running = people.last[who] == now.instant - 1
        # A run starts anew where its trace does.
        owed = np.where(running, np.maximum(people.run_start[who], offers.since) - now.instant, 0) + shortest
        slices = np.maximum(owed, 1)
        able = (offers.chance > 0) & (accounts.slices_left(who) >= slices)
        if now.is_fixed:
            able &= running | (shortest <= now.left)
        return Standing(
            running=running,
            slices=slices,
            bound=running & (owed > 0) & (shortest > 1),
            required=contracts.required[who] & (people.bought[who] == 0),
            able=able,
            each=contracts.segment_cost(who, np.where(slices > 1, offers.run_m, offers.slice_m), accounts.slice_s),
            fee=contracts.fee[who] * ~accounts.engaged(who),
        )

    def _sell(
        self,
        now: Moment,
        bids: Bids,
        cost: np.ndarray,
        forced: np.ndarray,
        allowed: np.ndarray,
        doubt: float,
        money: float,
    ) -> tuple[float, Sale]:
        """Sell at the price of the moment, and note what would have been spent at any other."""
        budget, slice_s, pace = self.accounts.budget or 1.0, self.accounts.slice_s, self.pace
        span_s, chosen = float(now.slices * slice_s), allowed & ~forced
        # Beyond an end that was only assumed, the day is taken to last as much longer again.
        end = now.epoch + max(abs(now.slices - now.done), 1 if now.is_fixed else now.slices // 200 + 1) * slice_s

        def sold(price: float) -> Sale:
            sale = sell(bids, cost, price / budget, forced, allowed, doubt)
            self.demand = demand_at_each_price(sale.top_price[chosen] * budget, cost[chosen] / budget, price)
            pace.record(self.demand, now.epoch, span_s)
            return sale

        if pace.is_blind:
            sold(0.0)
        price = pace.price(money / budget, now.epoch, end)
        return price / budget, sold(price)

    def _affordable(
        self, now: Moment, offers: SliceOffers, standing: Standing, sale: Sale, appraiser: Appraiser, money: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The offers taken that can be paid even if they turn out long, and the most that each offer should cost."""
        accounts, lesson, rows = self.accounts, appraiser.lesson, np.flatnonzero(sale.taken)
        longest, usual = (
            accounts.contracts.segment_cost(offers.who, length_m, accounts.slice_s)
            for length_m in (np.maximum(offers.slice_m, lesson.longest_m), offers.slice_m)
        )
        held = usual if lesson.area.settings.foresight else longest
        most = held + (standing.slices - 1) * longest
        likely = np.minimum(standing.each * standing.slices, most)
        # Many bills are not all long at once. A run that is under way may use up the margin that was held for it.
        orders = accounts.open
        # After a gap, only late fixes can still bring a bill. That is rare enough to need no margin.
        awaited = orders.instant >= now.instant - 1 - lesson.gap_s / accounts.slice_s
        caution = min(
            1.0, CAUTION / math.sqrt(max(len({*orders.who[awaited].tolist(), *offers.who[rows].tolist()}), 1))
        )
        margin, open_margin = caution * (most - likely), caution * (orders.held - orders.expected)[awaited].sum()
        needed = likely + margin + standing.fee
        free = money + np.where(standing.bound, margin[standing.bound].sum(), -open_margin)
        if needed[rows].sum() <= free[rows].min(initial=np.inf):
            return rows, held
        total, kept = 0.0, []
        for row in rows[np.lexsort((-sale.top_price[rows], ~standing.required[rows], ~standing.bound[rows]))].tolist():
            if not needed[row] or total + needed[row] <= free[row]:
                total += needed[row]
                kept.append(row)
        return np.array(sorted(kept), np.int64), held
