"""The dispatcher: fixes in, orders out. A replay and live use both go through `Desk.run`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import members
from ..base.progress import SILENT
from ..base.settings import Settings
from ..campaign import Campaign
from ..model.tariff import Tariff
from ..places.sensing import Sensor
from ..streets.network import Network
from ..streets.pieces import StreetPieces
from ..tracks.fixes import Fixes
from .accounts import Accounts
from .appraiser import Appraiser
from .area import KnownArea, survey
from .buyer import PricedBuyer
from .driven import Driven
from .hiring import Hiring
from .inbox import Inbox
from .legs import NEVER, HeardLegs, in_order, longest_gap_s
from .lesson import Lesson, PastTraces
from .outlook import POINTS_OF_A_RUN, Outlook, Recent
from .pace import EVEN_DAY, Pace, UsualDay
from .sensed import Sensed
from .sight import Sight
from .street_sight import StreetSight
from .timing import Moment, Timing

# Lessons come at doubling intervals, up to this one. More often follows the day more closely, and takes longer.
LESSON_S = 3600
# How late a fix may come and still settle an order. Longer holds money back longer, and makes the state larger.
LATE_S = 1800
# The offers worked out at once: enough to hide numpy's overhead, and few enough to stay in the processor's cache.
OFFERS_AT_ONCE = 8000


class Briefing(NamedTuple):
    """What is known before the day begins. `span_s` is how long the budget must last if there is no END."""

    budget: float
    span_s: float
    day: UsualDay = EVEN_DAY
    history: PastTraces | None = None
    area: KnownArea | None = None


class Desk:
    """Instants at which nobody has been heard for a while change nothing, so they can be passed over.

    `first` is the instant at which the span starts, and None until somebody has had a position. The lesson was drawn at
    `taught`, and `refused` lists the participant and instant of the bills that this desk did not pay.
    """

    def __init__(self, settings: Settings, campaign: Campaign, briefing: Briefing, timing: Timing) -> None:
        self.settings, self.campaign, self.briefing, self.timing = settings, campaign, briefing, timing
        self._crs = settings.grid_crs if briefing.area is None else briefing.area.crs
        self.inbox = Inbox(self._crs)
        tariff = Tariff.of(settings, campaign.rates)
        self.accounts = Accounts(tariff, briefing.budget, settings.slice, timing.slices(settings.min_run))
        self.buyer = PricedBuyer(self.accounts, Pace(briefing.day, settings.slice), Hiring(self.accounts, briefing.day))
        self.first: int | None = None if settings.start is None else 0
        self.last = NEVER if settings.end is None else timing.at_or_before(settings.end) - 1
        self.taught = self.next_lesson = -NEVER
        self.lesson: Lesson | None = None
        self.sensed = Sensed(0, False)
        self.refused: list[tuple[int, int]] = []
        self.cancelling = SILENT
        self._driven: tuple[Network, Driven] | None = None

    def add(self, fixes: Fixes) -> None:
        self.inbox.add(fixes)
        self._driven = None
        self.accounts.enrol(list(self.inbox.numbers))

    def run(self, start: int, stop: int) -> Iterator[tuple[int, np.ndarray]]:
        """Each instant in this range at which anyone can be ordered, with those who are."""
        instant, stop = max(start, 0) if self.settings.start is not None else start, min(stop, self.last + 1)
        while (instant := self._next_awake(instant)) < stop:
            lesson = self._study(instant) if self.lesson is None or instant >= self.next_lesson else self.lesson
            until = min(stop, self.next_lesson)
            recent = self._recent(lesson, until - 1)
            points = 1 + min(self.accounts.shortest, POINTS_OF_A_RUN)
            step = max(1, 2 * OFFERS_AT_ONCE // points // max(len(recent.numbers), 1))
            for low in range(instant, until, step):
                yield from self._decide(recent, range(low, min(low + step, until)))
            instant = until

    def settle(self, instant: int) -> None:
        """Pay what the fixes up to an instant show to be due."""
        if self.lesson is not None and len(self.accounts.open.who):
            outlook = self._outlook(self._recent(self.lesson, instant), range(0))
            self._settle(outlook, np.arange(len(self.accounts.open.who)), instant, -NEVER)

    def adopt(self, area: KnownArea) -> Lesson:
        """Draw the lesson from the fixes that were studied."""
        studied = self.inbox.studied(self.timing.epoch(self.taught))
        lesson = Lesson.of(studied, self.briefing.history, area, self.settings, self.timing)
        if self.lesson is None:
            self.sensed = Sensed(area.places.size, self.settings.delta > 0)
        elif area is not self.lesson.area:
            self.sensed = self.sensed.moved(self.lesson.area, area)
        self.lesson = lesson
        return lesson

    @property
    def _first(self) -> int:
        return self.taught if self.first is None else self.first

    def _window(self, instant: Any) -> Any:
        return (instant - self._first) // Sensor.of(self.settings).instants_per_window

    @property
    def _silence_s(self) -> float:
        """After this long without a fix, nobody has a position."""
        history = self.briefing.history
        usual_s = longest_gap_s(self.settings, 0 if history is None else history.interval_s)
        return min(usual_s if self.lesson is None else self.lesson.gap_s, 1e9) + self.settings.slice

    def _next_awake(self, instant: int) -> int:
        heard = self.inbox.first_from(self.timing.epoch(instant) - self._silence_s)
        return NEVER + 1 if heard is None else max(instant, int(self.timing.at_or_after(np.array(heard))))

    def _study(self, instant: int) -> Lesson:
        now, briefing = self.timing.epoch(instant), self.briefing
        self.taught = instant
        self.inbox.study(now, now - LATE_S - 2 * self._silence_s)
        known = briefing.area if self.lesson is None else self.lesson.area
        if self.first is None and briefing.area is None and not self.settings.extent:
            known = None  # A lone stray fix must not fix the area.
        if known is None or briefing.area is None or not self.settings.extent:
            known = survey(self.inbox.studied(now), known, self._crs, self.campaign, self.settings)
        lesson = self.adopt(known)
        if self.first is None:
            self.first = _first_position(lesson)
        age = 1 if self.first is None else max(instant - self.first, 1)
        self.next_lesson = instant + min(age, self.timing.slices(LESSON_S))
        return lesson

    def _recent(self, lesson: Lesson, instant: int) -> Recent:
        area, start = lesson.area, self.timing.epoch(self.taught) - LATE_S - 2 * self._silence_s

        def legs_until(end: float) -> HeardLegs:
            fixes = in_order(self.inbox.between(start, end), area.crs)
            return HeardLegs(fixes, self.settings, self.timing, lesson.gap_s)

        legs = legs_until(self.timing.epoch(instant) + self.settings.foresight * self._silence_s)
        numbers = np.array([self.inbox.numbers[name] for name in legs.names], np.int64)
        if not (isinstance(area.places, StreetPieces) and len(legs)):
            return Recent(Sight(area, legs), numbers, lesson)
        network = area.places.network
        if self._driven is None or self._driven[0] is not network:
            self._driven = network, Driven(network, legs_until(np.inf), self.settings, self.cancelling)
        return Recent(StreetSight(area, legs, network, self._driven[1]), numbers, lesson)

    def _outlook(self, recent: Recent, instants: range) -> Outlook:
        return Outlook(recent, instants, self._first, self.accounts.open)

    def _decide(self, recent: Recent, instants: range) -> Iterator[tuple[int, np.ndarray]]:
        outlook, accounts, first = self._outlook(recent, instants), self.accounts, self._first
        rows = len(outlook.instant) + np.arange(len(accounts.open.who))
        is_fixed = self.settings.end is not None
        slices = max(self.last + 1 - first, 1) if is_fixed else self.timing.slices(self.briefing.span_s)
        appraiser = Appraiser(recent.lesson, self.sensed)
        patience, instant = self.timing.slices(LATE_S + self._silence_s), instants.start
        while (instant := self._next_awake(instant)) < instants.stop:
            self.sensed.turn_to(self._window(instant))
            rows = self._settle(outlook, rows, instant, instant - patience)
            low, offers, chances = outlook.at(instant)
            if len(offers.who):
                now = Moment(instant, self.timing.epoch(instant), instant - first, slices, is_fixed)
                taken = self.buyer.decide(now, offers, chances, appraiser, accounts.set_aside(self.inbox.numbers))
                rows = np.append(rows, low + taken)
                yield instant, offers.who[taken]
            instant += 1

    def _settle(self, outlook: Outlook, rows: np.ndarray, instant: int, expired: int) -> np.ndarray:
        """Close the orders whose segments came, and those before `expired`. A gap may yet be filled by late fixes.

        `rows` are those of the open orders in the outlook, and the answer those of the orders that stay open.
        """
        orders, found = self.accounts.open, outlook.found
        known = outlook.known[rows]
        came = (known <= instant) & (found.chance[rows] > 0)
        due = came | (orders.instant < expired)
        decided = due | (known == instant)
        if not decided.any():
            return rows
        closed, exists = rows[due], came[due]
        paid = self.accounts.close(due, exists, found.slice_m[closed])
        if (paid != exists).any():
            self.refused += zip(orders.who[due][paid != exists].tolist(), orders.instant[due][paid != exists].tolist())
        order, entry = members(outlook.found_bounds, closed)
        window = self._window(orders.instant[due])
        counts = paid[order] & (window[order] + found.chances.window[entry] == self.sensed.window)
        counts &= ~orders.follows[due][order] | (found.chances.at_start[entry] == 0)
        self.sensed.confirm(orders.number[decided], found.chances.place[entry[counts]])
        return rows[~due]


def _first_position(lesson: Lesson) -> int | None:
    """The first instant at which somebody whose trace went on had a position."""
    legs = lesson.today
    first = legs.timing.at_or_after(legs.start_epoch)
    goes_on = (legs.end_epoch > legs.start_epoch) & (legs.since <= first) & (legs.timing.epoch(first) <= legs.end_epoch)
    goes_on &= lesson.area.holds(legs.start)
    return int(first[goes_on].min()) if goes_on.any() else None
