"""Traces that are cleaned without looking ahead: what is said of a fix depends on it and on earlier ones alone."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, distance, ranges
from ..base.crs import describe, transform
from ..base.settings import Settings
from ..tracks.align import NEAREST_FIX, SHORTEST_DEFAULT_GAP_S
from ..tracks.clean import clean
from ..tracks.fixes import Fixes
from ..tracks.spikes import LONGEST_SPIKE
from .timing import Timing

NEVER = 1 << 39


class Segments(NamedTuple):
    """What became of some slices of some participants, and the instant at which that is `known`, or NEVER.

    Each runs from the point `start` on the leg `first` to the point `end` on the leg `last`.
    """

    known: np.ndarray
    exists: np.ndarray
    start: np.ndarray
    end: np.ndarray
    first: np.ndarray
    last: np.ndarray


def length(step: np.ndarray) -> np.ndarray:
    return distance(step.real, step.imag)


def in_order(fixes: Fixes, crs: str) -> Fixes:
    """The fixes in a CRS, sorted by name and time. There may be none."""
    if not len(fixes):
        return replace(fixes, names=(), crs=crs)
    fixes = clean(fixes, keep_stray_times=True)
    x, y = transform(fixes.x, fixes.y, fixes.crs, crs)
    return replace(fixes, x=x, y=y, crs=crs).take(np.isfinite(x + y))


def usual_interval_s(fixes: Fixes) -> float:
    """Of fixes in order; 0 if nobody has two."""
    gaps = np.diff(fixes.epoch)[~changes(fixes.who)[1:]]
    return float(np.median(gaps)) if len(gaps) else 0.0


def longest_gap_s(settings: Settings, interval_s: float) -> float:
    if settings.alignment == NEAREST_FIX:
        return 2.0 * settings.slice
    return max(SHORTEST_DEFAULT_GAP_S, math.ceil(2.5 * interval_s)) if settings.max_gap is None else settings.max_gap


class HeardLegs:
    """A leg is the way from one fix, at `start`, to the next, at `end`. Points are complex numbers.

    A participant's first fix is a leg of no length. A fix that is too far from the one before ends no leg, as it
    may be a spike. A `chain` of legs has no jump, and from `head` to a leg there is no gap either.
    """

    def __init__(self, fixes: Fixes, settings: Settings, timing: Timing, gap_s: float) -> None:
        self.names, self.crs, self.timing, self.gap_s = fixes.names, fixes.crs, timing, gap_s
        self.unit_m, self._nearest = describe(fixes.crs).unit, settings.alignment == NEAREST_FIX
        point = fixes.x + 1j * fixes.y
        before, fix, rejoins = _linked(fixes, point, settings.max_speed / 3.6 / self.unit_m)
        self.who = fixes.who[fix].astype(np.int64)
        self.start_epoch, self.end_epoch = fixes.epoch[before], fixes.epoch[fix]
        self.start, self.end = point[before], point[fix]
        self.known = timing.at_or_after(self.end_epoch)
        broken = (before == fix) | ((before != np.roll(fix, 1)) & ~rejoins)
        self.chain = np.cumsum(broken)
        self.bridged = self.end_epoch - self.start_epoch <= gap_s
        # A gap does no harm if no instant lies in it.
        hole = ~self.bridged & (timing.epoch(self.known - 1) > self.start_epoch)
        self.head = np.maximum.accumulate(np.arange(len(fix)) * (broken | hole))
        self.since = timing.at_or_after(np.where(hole, self.end_epoch, self.start_epoch))[self.head]

    def __len__(self) -> int:
        return len(self.who)

    @cached_property
    def _reaches(self) -> np.ndarray:
        """The last instant at or before the end of each leg."""
        return self.known - (self.timing.epoch(self.known) > self.end_epoch)

    @cached_property
    def _keys(self) -> np.ndarray:
        return self.who * (2 * NEVER) + self._reaches

    def latest(self, first: int, last: int) -> tuple[np.ndarray, np.ndarray]:
        """Each instant in this range with the latest leg of everyone who may still have a position, by instant."""
        silent_s = self.timing.slice_s / 2 if self._nearest else self.gap_s
        until = self.timing.at_or_after(self.end_epoch + min(silent_s, 1e9))
        until = np.maximum(until + self._nearest, self._reaches + 1)
        until = np.where(np.roll(changes(self.who), -1), until, np.minimum(until, np.roll(self.known, -1)))
        low = np.maximum(self.known, first)
        count = np.maximum(np.minimum(until, last + 1) - low, 0)
        leg, instant = np.repeat(np.arange(len(self)), count), ranges(low, count)
        order = np.argsort(instant, kind="stable")
        return instant[order], leg[order]

    def segments(self, who: np.ndarray, instant: np.ndarray) -> Segments:
        """The segments from these instants. A participant of -1 is one without legs."""
        if not len(self):
            none = np.zeros(len(who), np.int64)
            return Segments(none + NEVER, none > 0, none * 1j, none * 1j, none, none)
        (first, starts, start), (last, ends, end) = self._at(who, instant), self._at(who, instant + 1)
        heard = (self.who[last] == who) & (self._reaches[last] > instant)
        exists = heard & starts & ends & (self.chain[first] == self.chain[last])
        return Segments(np.where(heard, self.known[last], NEVER), exists, start, end, first, last)

    def _at(self, who: np.ndarray, instant: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The first leg that ends at or after each instant, whether it gives a position then, and which."""
        epoch = self.timing.epoch(instant)
        leg = np.minimum(np.searchsorted(self._keys, who * (2 * NEVER) + instant), len(self) - 1)
        since_s, until_s = epoch - self.start_epoch[leg], self.end_epoch[leg] - epoch
        if self._nearest:
            found = np.minimum(np.abs(since_s), until_s) <= self.timing.slice_s / 2
            return leg, found, np.where(since_s <= until_s, self.start[leg], self.end[leg])
        found = (since_s == 0) | (until_s == 0) | ((since_s > 0) & self.bridged[leg])
        share = np.clip(since_s / np.maximum(since_s + until_s, 1e-9), 0, 1)
        between = self.start[leg] + (self.end[leg] - self.start[leg]) * share
        return leg, found, np.where(until_s == 0, self.end[leg], between)

    def velocity(self, leg: np.ndarray, over_s: float) -> np.ndarray:
        """The mean velocity up to the end of each leg, over at least this time where the trace is that old."""
        back = np.searchsorted(self._ticks, self._ticks[leg] - int(1000 * over_s), "right")
        back = np.clip(back, self.head[leg], leg)
        seconds = self.end_epoch[leg] - self.start_epoch[back]
        return (self.end[leg] - self.start[back]) * (1 / np.maximum(seconds, 1.0))

    @cached_property
    def _ticks(self) -> np.ndarray:
        """Milliseconds on one axis for all. Whole numbers stay exact wherever a trace lies on it."""
        return np.cumsum(np.rint(1000 * np.minimum(self.end_epoch - self.start_epoch, 1e6)).astype(np.int64))


def _linked(fixes: Fixes, point: np.ndarray, top_speed: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The fixes at the start and at the end of each leg, and whether it passes over a spike."""
    fix, first = np.arange(len(fixes)), changes(fixes.who)
    before, rejoins = fix - ~first, np.zeros(len(fix), bool)
    if not top_speed:
        return before, fix, rejoins

    def too_fast(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        return length(point[b] - point[a]) > top_speed * (fixes.epoch[b] - fixes.epoch[a])

    jump = too_fast(before, fix)
    cuts = np.flatnonzero(jump | first)
    away, back = cuts[:-1], cuts[1:]
    spike = jump[away] & jump[back] & (back - away <= LONGEST_SPIKE) & ~too_fast(away - 1, back)
    # A good fix between two spikes looks like one itself, so take every other one of a row of them.
    index = np.arange(len(spike))
    spike &= (index - np.maximum.accumulate(np.where(spike, -1, index))) % 2 == 1
    before[back[spike]], rejoins[back[spike]] = away[spike] - 1, True
    keep = ~jump | rejoins
    return before[keep], fix[keep], rejoins[keep]
