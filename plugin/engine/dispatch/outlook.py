"""Who can be ordered at some instants, what each may sense, and what came of it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .accounts import OpenOrders
from .forecast import paths
from .lesson import Lesson
from .sight import Chances, Prospects, Sight, merged
from .table import joined, rows_of

# More paths tell chances more finely, and points follow a run more closely. Both cost time in proportion.
PATHS, PATHS_OF_A_RUN, POINTS_OF_A_RUN = 8, 4, 10
# Even a vehicle that all its examples show standing may move off.
LEAST_M_PER_S = 0.05


class Recent(NamedTuple):
    """The recent traces, the number of each of their participants, and the lesson by which they are judged."""

    sight: Sight
    numbers: np.ndarray
    lesson: Lesson


class SliceOffers(NamedTuple):
    """The participants who may have a segment from an instant, in order of name. Their traces are unbroken `since`."""

    who: np.ndarray
    since: np.ndarray
    repute: np.ndarray
    chance: np.ndarray
    slice_m: np.ndarray
    run_m: np.ndarray


class Outlook:
    """Many instants are worked out at once, which is far quicker. Nothing in an offer depends on a later fix.

    There is a row for each offer, and then one for each order that was still open. What came of a row may be read
    from the instant at which it is `known`.
    """

    def __init__(self, recent: Recent, instants: range, first: int, orders: OpenOrders) -> None:
        """Windows are counted from the instant `first`."""
        sight, numbers, lesson = recent
        legs, sensor, settings = sight.legs, sight.sensor, lesson.area.settings
        self.instant, leg = legs.latest(instants.start, instants.stop - 1)
        own = np.full(max(numbers.max(initial=0), orders.who.max(initial=0)) + 1, -1)
        own[numbers] = np.arange(len(numbers))
        who, instant = np.append(legs.who[leg], own[orders.who]), np.append(self.instant, orders.instant)
        phase = (instant - first) % sensor.instants_per_window
        segments = legs.segments(who, instant)
        self.known, self.found = segments.known, sight.found(instant, segments, phase)
        self.found_bounds = self.found.chances.row.searchsorted(np.arange(len(who) + 1))

        shortest = legs.timing.slices(settings.min_run)
        if settings.foresight and shortest == 1:
            ahead = self.found
        else:
            ahead = _expected(sight, lesson, leg, self.instant, phase[: len(leg)], shortest)
            ahead = _foreseen(ahead, self.found, lesson.area.places.exists) if settings.foresight else ahead
        self._chances = ahead.chances
        repute = np.array([lesson.repute.get(name, 1.0) for name in legs.names])
        self._offers = SliceOffers(numbers[legs.who[leg]], legs.since[leg], repute[legs.who[leg]], *ahead[:3])

    def at(self, instant: int) -> tuple[int, SliceOffers, Chances]:
        """The first row of an instant, and its offers and their chances, with rows counted from there."""
        low, high = self.instant.searchsorted((instant, instant + 1)).tolist()
        chances = rows_of(self._chances, slice(*self._chances.row.searchsorted((low, high))))
        return low, rows_of(self._offers, slice(low, high)), chances._replace(row=chances.row - low)


def _expected(
    sight: Sight, lesson: Lesson, leg: np.ndarray, instant: np.ndarray, phase: np.ndarray, shortest: int
) -> Prospects:
    legs, slice_s = sight.legs, sight.legs.timing.slice_s
    steps = np.append(0, np.rint(np.linspace(1, shortest, min(shortest, POINTS_OF_A_RUN))).astype(np.int64))
    silent_s = legs.timing.epoch(instant) - legs.end_epoch[leg]
    count, interval_s = PATHS if shortest == 1 else PATHS_OF_A_RUN, lesson.examples[0].interval_s
    ahead = paths(lesson.examples, legs, leg, silent_s[:, None] + steps * float(slice_s), count, interval_s)
    chance, slice_m, run_m, chances = sight.expected(leg, ahead, steps, phase)
    goes_on, least_m = lesson.goes_on(silent_s), LEAST_M_PER_S * slice_s
    # A point of a long run stands for all the windows since the one before.
    windows = max(1.0, shortest / (len(steps) - 1) / sight.sensor.instants_per_window)
    at_start, in_slice, in_run = (column * goes_on[chances.row] for column in chances[3:])
    chances = Chances(*chances[:3], at_start, in_slice, in_run * windows)
    return Prospects(chance * goes_on, slice_m + least_m, run_m + least_m, chances)


def _foreseen(expected: Prospects, found: Prospects, exists: np.ndarray) -> Prospects:
    """The coming segments as they are, and the rest of each run as it is expected."""
    count, nothing = len(expected.chance), np.zeros(len(expected.chances.row))
    later = expected.chances._replace(at_start=nothing, in_slice=nothing)
    both = merged(joined(rows_of(found.chances, found.chances.row < count), later), exists)
    chances = both._replace(in_run=both.in_run * (both.at_start + both.in_slice == 0) * found.chance[both.row])
    return Prospects(found.chance[:count], found.slice_m[:count], expected.run_m, chances)
