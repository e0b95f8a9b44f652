"""The decision of one slice."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..base.settings import Settings
from ..places.grid import Grid
from ..places.sensing import Sensor
from .accounts import Accounts
from .auction import Bids, Sale, sell
from .hiring import Hiring
from .lesson import Lesson
from .outlook import Offers
from .pace import Pace, demand_at_each_price
from .sensed import Guesses, Sensed
from .sight import Chances
from .table import among
from .variety import Variety

# How much an opportunity to sense a place later counts: another's pass, and the participant's own next slice.
# Chosen by Γ on other cabs and days than those of the manual's table.
LATER_PASS, OWN_NEXT = 1.0, 2.5
# With n orders in a slice, this / √n of the margin for long segments is held back. Less leaves less money unspent at
# the end, and risks a bill that cannot be paid. At 1.5 there was none on any of the real days.
CAUTION = 1.5
# How often a place that seems sensed is taken not to be: when forecasts are all that may err, and when the cells
# themselves are guessed. It decides what spare money buys.
DOUBT, DOUBT_OF_CELLS = 0.005, 0.1


class Moment(NamedTuple):
    """An instant, its time, and how many slices of the span are `done`. No run may pass a span that `is_fixed`."""

    instant: int
    epoch: float
    done: int
    slices: int
    is_fixed: bool


class Buyer:
    """Orders those whose expected gain is above the price times their expected cost."""

    def __init__(self, accounts: Accounts, pace: Pace, hiring: Hiring, settings: Settings) -> None:
        self.accounts, self.pace, self._hiring = accounts, pace, hiring
        self._sensor, self._delta, self._foresight = Sensor.of(settings), settings.delta, settings.foresight
        self._counts_repeats = self._sensor.instants_per_window > 1 and (settings.visits > 1 or settings.delta > 0)
        self.price = 0.0
        self.demand = np.zeros(0)

    def learn(self, lesson: Lesson, sensed: Sensed) -> None:
        self._lesson, self._sensed, self._sensor = lesson, sensed, lesson.area.sensor
        places = lesson.area.places
        weight = places.weight / max(float(places.weight[places.exists].mean()), 1e-300)
        self._worth = np.where(places.stations > 0, 0.0, weight / self._sensor.visits)
        guessed = isinstance(places, Grid) and not lesson.area.settings.extent
        self._doubt = DOUBT_OF_CELLS if guessed else 0.0 if self._foresight else DOUBT
        self._variety: tuple[int, Variety] | None = None

    def decide(self, now: Moment, offers: Offers, chances: Chances, set_aside: float) -> np.ndarray:
        """Order some of the offers, and give their rows."""
        accounts, who, shortest = self.accounts, offers.who, self.accounts.shortest
        terms, slice_s = accounts.contracts, accounts.slice_s
        running = accounts.people.last[who] == now.instant - 1
        owed = np.where(running, np.maximum(accounts.people.run_start[who], offers.since) - now.instant, 0) + shortest
        bound, slices = running & (owed > 0) & (shortest > 1), np.maximum(owed, 1)
        engaged = accounts.engaged(who)
        fee, required = terms.fee[who] * ~engaged, terms.required[who] & ~engaged
        able = (offers.chance > 0) & (accounts.slices_left(who) >= slices)
        if now.is_fixed:
            able &= running | (shortest <= now.slices - now.done)
        candidate = able & (fee > 0) & ~required
        each = terms.segment_cost(who, np.where(slices > 1, offers.run_m, offers.slice_m), slice_s) * offers.chance
        cost, fees_due = each * slices, accounts.fees_due()
        money = accounts.limit - accounts.spent - fees_due - set_aside
        purse = self._hiring.purse(who, each, now.slices) if candidate.any() else 0.0
        for_fees = min(max(purse - accounts.fees - fees_due, 0), float(fee[candidate].sum()))

        self._refresh(now, who, running, chances)
        bids = self._bids(now, who, chances, running | candidate, slices > 1)
        forced, allowed = able & (bound | required), able & ~candidate
        to_spend = (
            money - for_fees * max(1 - now.done / now.slices, 0) - accounts.open.expected.sum() - cost[bound].sum()
        )
        sale = self._sell(now, bids, cost, forced, allowed, to_spend)
        # What costs nothing more, and uses up no hours, can only help.
        taken = sale.taken | (allowed & (terms.per_km[who] + terms.per_hour[who] == 0) & np.isinf(terms.max_hours[who]))
        if candidate.any():
            rows = np.flatnonzero(candidate)
            self._hiring.watch(who[rows], (sale.gain - self.price * cost)[rows] / slices[rows])
            taken[rows[self._hiring.hired(who[rows], len(who), purse, self.price, now.done, now.slices)]] = True

        longest = terms.segment_cost(who, np.maximum(offers.slice_m, self._lesson.longest_m), slice_s)
        held = terms.segment_cost(who, offers.slice_m, slice_s) if self._foresight else longest
        rows = np.flatnonzero(taken)
        # Many bills are not all long at once.
        caution = min(1.0, CAUTION / math.sqrt(max(len(rows), 1)))
        likely = np.minimum(cost, held + (slices - 1) * longest)
        needed = likely + caution * (held + (slices - 1) * longest - likely) + fee
        free = money - accounts.open.expected.sum() - caution * (accounts.open.held - accounts.open.expected).sum()
        rows = rows[np.lexsort((-sale.top_price[rows], ~required[rows], ~bound[rows]))]
        # A run that is under way may use up the margin that was held for it.
        free = free + set_aside * forced + np.where(bound, (needed - likely)[bound].sum(), 0)
        rows = np.sort(_affordable(rows, needed, free))
        self._guess(who, chances, running, rows, accounts.order(who[rows], now.instant, each[rows], held[rows]))
        return rows

    def _sell(
        self, now: Moment, bids: Bids, cost: np.ndarray, forced: np.ndarray, allowed: np.ndarray, money: float
    ) -> Sale:
        """Sell at the price of the moment, and note what would have been spent at any other."""
        budget, slice_s, pace = self.accounts.budget or 1.0, self.accounts.slice_s, self.pace
        span_s, open_to_choice = float(now.slices * slice_s), allowed & ~forced
        # Beyond an end that was only assumed, the day is taken to last as much longer again.
        end = now.epoch + max(abs(now.slices - now.done), 1 if now.is_fixed else now.slices // 200 + 1) * slice_s

        def sold(price: float) -> Sale:
            sale = sell(bids, cost, price, forced, allowed, self._doubt)
            self.demand = demand_at_each_price(
                sale.top_price[open_to_choice] * budget, cost[open_to_choice] / budget, price * budget
            )
            return sale

        if pace.is_blind:
            sold(0.0)
            pace.record(self.demand, now.epoch, span_s)
        self.price = pace.price(money / budget, now.epoch, end, span_s) / budget
        sale = sold(self.price)
        pace.record(self.demand, now.epoch, span_s)
        return sale

    def _bids(self, now: Moment, who: np.ndarray, chances: Chances, started: np.ndarray, in_run: np.ndarray) -> Bids:
        """Those that have `started` have sensed where they are, and those `in_run` are judged by a whole run."""
        sensed, places, sensor = self._sensed, self._lesson.area.places, self._sensor
        row, place, current = chances.row, chances.place, chances.window == 0
        ahead = chances.in_slice + chances.in_run * in_run[row]
        chance = chances.at_start * ~started[row] + ahead
        if self._counts_repeats:
            chance = chance * ~(current & among(who[row] * places.size + place, sensed.lingering))
        passes = sensed.passes[place] * current
        expected, none = sensed.guessed(place)
        window = sensor.instants_per_window
        left = min(window - 1 - now.done % window, max(now.slices - now.done, 0) if now.is_fixed else window)
        later = LATER_PASS * self._lesson.traffic[place] * len(who) * np.where(current, left, window)
        if self.accounts.shortest == 1:
            later += OWN_NEXT / (1 + sensor.along_the_way) * ahead / np.maximum(chance, 1e-12)
        first = second = np.zeros(len(row))
        if self._delta and isinstance(places, Grid) and not self._lesson.area.trouble:
            if self._variety is None or self._variety[0] != sensed.window:
                self._variety = sensed.window, Variety(places, sensed.crowd)
            first, second = (self._delta * bits for bits in self._variety[1].bits(place))
        return Bids(
            row=row,
            demand=chances.window * places.size + place,
            chance=chance,
            worth=self._worth[place],
            wanted=sensor.visits - passes,
            first=first,
            second=second,
            passes=passes + places.stations[place],
            expected=expected * current,
            none=none * current,
            last=np.exp(-later),
        )

    def _refresh(self, now: Moment, who: np.ndarray, running: np.ndarray, chances: Chances) -> None:
        """Guess where the orders of the last slice ended, which is better known now than it was then."""
        sensed, orders = self._sensed, self.accounts.open
        if self._counts_repeats:
            there = (who[chances.row] * len(sensed.passes) + chances.place)[chances.at_start > 0]
            sensed.lingering = np.sort(there[among(there, sensed.lingering)])
        if self._sensor.along_the_way and now.done % self._sensor.instants_per_window:
            return
        last, number = orders.instant == now.instant - 1, np.full(len(self.accounts.people.paid), -1, np.int64)
        number[orders.who[last]] = orders.number[last]
        order = number[who][chances.row]
        self._note(who, chances, order, chances.at_start * (order >= 0))

    def _guess(
        self, who: np.ndarray, chances: Chances, running: np.ndarray, rows: np.ndarray, numbers: np.ndarray
    ) -> None:
        number = np.full(len(who), -1, np.int64)
        number[rows] = numbers
        order, chance = number[chances.row], chances.at_start * ~running[chances.row]
        if self._sensor.along_the_way:
            chance = chance + chances.in_slice
        self._note(who, chances, order, chance * ((order >= 0) & (chances.window == 0)))

    def _note(self, who: np.ndarray, chances: Chances, order: np.ndarray, chance: np.ndarray) -> None:
        sensed = self._sensed
        if self._counts_repeats:
            keys = who[chances.row] * len(sensed.passes) + chances.place
            chance = chance * ~among(keys, sensed.lingering)
            sensed.lingering = np.sort(np.append(sensed.lingering, keys[chance >= 0.5]))
        sensed.guess(Guesses(order, chances.place, chance))


def _affordable(rows: np.ndarray, needed: np.ndarray, money: np.ndarray) -> np.ndarray:
    """In order, those that fit, each within its own entry of `money`."""
    if needed[rows].sum() <= money[rows].min(initial=np.inf):
        return rows
    total, kept = 0.0, []
    for row in rows.tolist():
        if not needed[row] or total + needed[row] <= money[row]:
            total += needed[row]
            kept.append(row)
    return np.array(kept, np.int64)
