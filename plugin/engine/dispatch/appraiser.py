"""What each offer would add to the score, given what has been ordered before."""

from __future__ import annotations

import numpy as np

from ..places.grid import Grid
from .accounts import OpenOrders
from .auction import Bids
from .lesson import Lesson
from .sensed import Guesses, Sensed
from .sight import Chances
from .table import among
from .timing import Moment
from .variety import Variety

# How much an opportunity to sense a place later counts: another's pass, and the participant's own next slice.
# Chosen by Γ on real cabs and buses, on other days than those that the manual reports.
LATER_PASS, OWN_NEXT = 0.35, 3.0
# How often a place that seems sensed is taken not to be: when forecasts are all that may err, and when the cells
# themselves are guessed. It decides what spare money buys.
DOUBT, DOUBT_OF_CELLS = 0.005, 0.1


class Appraiser:
    """Reads `sensed`, and adds its guesses to it. `who` is the participant of each offer throughout."""

    def __init__(self, lesson: Lesson, sensed: Sensed) -> None:
        self.lesson, self._sensed = lesson, sensed
        self._places, self._sensor, settings = lesson.area.places, lesson.area.sensor, lesson.area.settings
        places, on_grid = self._places, isinstance(self._places, Grid) and not lesson.area.trouble
        weight = places.weight / max(float(places.weight[places.exists].mean()), 1e-300)
        self._worth = np.where(places.stations > 0, 0.0, weight / settings.visits)
        self._delta, self._in_runs = settings.delta * on_grid, settings.min_run > settings.slice
        self._counts_repeats = self._sensor.instants_per_window > 1 and (settings.visits > 1 or self._delta > 0)
        self.doubt = DOUBT_OF_CELLS if on_grid and not settings.extent else DOUBT * (not settings.foresight)
        self._variety: tuple[int, Variety] | None = None

    def bids(self, now: Moment, who: np.ndarray, chances: Chances, started: np.ndarray, in_run: np.ndarray) -> Bids:
        """Those that have `started` have sensed where they are, and those `in_run` are judged by a whole run."""
        sensed, places, sensor = self._sensed, self._places, self._sensor
        row, place, current = chances.row, chances.place, chances.window == 0
        at_start, rest = chances.at_start * ~started[row], chances.in_run * in_run[row]
        counts = ~(current & among(self._passes(who, chances), sensed.lingering)) if self._counts_repeats else True
        soon, passes = (at_start + chances.in_slice) * counts, sensed.passes[place] * current
        expected, none = sensed.guessed(place)
        window = sensor.instants_per_window
        left = min(window - 1 - now.done % window, now.left if now.is_fixed else window)
        later = LATER_PASS * self.lesson.traffic[place] * len(who) * np.where(current, left, window)
        if not self._in_runs:
            later += OWN_NEXT / (1 + sensor.along_the_way) * chances.in_slice / np.maximum(soon, 1e-12)
        first, second = self._bonus(place)
        return Bids(
            row=row,
            demand=chances.window * places.size + place,
            chance=soon + rest * counts,
            soon=soon,
            worth=self._worth[place],
            wanted=sensor.visits - passes,
            first=first,
            second=second,
            passes=passes + places.stations[place],
            expected=expected * current,
            none=none * current,
            last=np.exp(-later),
        )

    def note_ends(self, now: Moment, who: np.ndarray, chances: Chances, orders: OpenOrders) -> None:
        """Guess where the open orders of the last slice ended, which is better known now than it was then."""
        if self._counts_repeats:
            there = self._passes(who, chances)[chances.at_start > 0]
            self._sensed.lingering = np.sort(there[among(there, self._sensed.lingering)])
        last = orders.instant == now.instant - 1
        if last.any() and not (self._sensor.along_the_way and now.done % self._sensor.instants_per_window):
            number = np.full(max(who.max(), orders.who.max()) + 1, -1, np.int64)
            number[orders.who[last]] = orders.number[last]
            self._note(who, chances, number[who], chances.at_start)

    def note_orders(self, who: np.ndarray, chances: Chances, started: np.ndarray, number: np.ndarray) -> None:
        """Guess what new orders sense before their ends. `number` is that of each offer's order, or -1."""
        chance = chances.at_start * ~started[chances.row] + chances.in_slice * self._sensor.along_the_way
        self._note(who, chances, number, chance * (chances.window == 0))

    def _note(self, who: np.ndarray, chances: Chances, number: np.ndarray, chance: np.ndarray) -> None:
        sensed, order = self._sensed, number[chances.row]
        chance = chance * (order >= 0)
        if self._counts_repeats:
            passes = self._passes(who, chances)
            chance = chance * ~among(passes, sensed.lingering)
            sensed.lingering = np.sort(np.append(sensed.lingering, passes[chance >= 0.5]))
        sensed.guess(Guesses(order, chances.place, chance))

    def _passes(self, who: np.ndarray, chances: Chances) -> np.ndarray:
        return who[chances.row] * self._places.size + chances.place

    def _bonus(self, place: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        if not (self._delta and isinstance(self._places, Grid)):
            return np.zeros(len(place)), np.zeros(len(place))
        if self._variety is None or self._variety[0] != self._sensed.window:
            self._variety = self._sensed.window, Variety(self._places, self._sensed.crowd)
        first, second = self._variety[1].bits(place)
        return self._delta * first, self._delta * second
