"""What has been sensed in the current window: for certain, and perhaps, by orders whose segments are not yet known."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import sums
from .area import KnownArea
from .table import among, joined, rows_of

# How much of the usual crowd is that of the last window. Less is steadier, and follows the fleet more slowly.
LAST_WINDOW_SHARE = 0.3
ALMOST_SURE = 1 - 1e-9


class Guesses(NamedTuple):
    """`order` is the number of an open order."""

    order: np.ndarray
    place: np.ndarray
    chance: np.ndarray


NO_GUESSES = Guesses(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))


class Sensed:
    """`passes` and `crowd`, the usual number of participants in a window, have an entry a place.

    `lingering` holds `who * places + place` for each pass that counts already and still goes on, sorted.
    """

    def __init__(self, places: int, keeps_crowd: bool) -> None:
        self.window = -1
        self.passes, self.crowd = np.zeros(places), np.zeros(places * keeps_crowd)
        self.guesses, self.lingering = NO_GUESSES, np.zeros(0, np.int64)

    def turn_to(self, window: int) -> None:
        if window == self.window:
            return
        if len(self.crowd):
            last = self.passes + sums(self.guesses.place, self.guesses.chance, len(self.passes))
            self.crowd += LAST_WINDOW_SHARE * (last - self.crowd)
        self.window, self.passes = window, np.zeros(len(self.passes))
        self.guesses, self.lingering = NO_GUESSES, self.lingering[:0]

    def guess(self, more: Guesses) -> None:
        self.guesses = joined(self.guesses, rows_of(more, more.chance > 0))

    def confirm(self, orders: np.ndarray, place: np.ndarray) -> None:
        """These orders, which are sorted, turned out to sense these places."""
        self.guesses = rows_of(self.guesses, ~among(self.guesses.order, orders))
        np.add.at(self.passes, place, 1)

    def guessed(self, place: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each place the passes to expect from open orders, and the logarithm of the chance of none."""
        guesses, size = self.guesses, len(self.passes)
        none = np.log1p(-np.minimum(guesses.chance, ALMOST_SURE))
        return sums(guesses.place, guesses.chance, size)[place], sums(guesses.place, none, size)[place]

    def moved(self, old: KnownArea, new: KnownArea) -> Sensed:
        """The same knowledge on other places."""
        size = new.places.size
        moved = Sensed(size, bool(len(self.crowd)))
        moved.window = self.window
        for own, theirs in ((self.passes, moved.passes), (self.crowd, moved.crowd)):
            filled = np.flatnonzero(own)
            place = new.places_of(old, filled)
            np.add.at(theirs, place[place >= 0], own[filled][place >= 0])
        place = new.places_of(old, self.guesses.place)
        moved.guesses = rows_of(self.guesses._replace(place=place), place >= 0)
        return moved
