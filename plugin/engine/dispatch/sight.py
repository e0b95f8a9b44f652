"""From the paths that participants may take to the chance that they sense each place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, sums
from ..base.crs import describe
from ..places.place_set import Lines
from ..places.sensing import reached
from .area import KnownArea
from .legs import HeardLegs, Segments, length
from .table import rows_of

AT_START, IN_SLICE, IN_RUN = range(3)
MOST_WINDOWS = 1024


class Chances(NamedTuple):
    """The chance that the participant of a `row` first senses a place at the start of its slice, later in the
    slice, or later in a shortest run. `window` counts from that of the slice. They are sorted by row.
    """

    row: np.ndarray
    window: np.ndarray
    place: np.ndarray
    at_start: np.ndarray
    in_slice: np.ndarray
    in_run: np.ndarray


class Prospects(NamedTuple):
    """For each row the chance of a segment, and the length of its slice and of a mean slice of a run if it has one."""

    chance: np.ndarray
    slice_m: np.ndarray
    run_m: np.ndarray
    chances: Chances


class Sight:
    """Sensing where segments are straight. `phase` is how many instants into its window each row is."""

    def __init__(self, area: KnownArea, legs: HeardLegs) -> None:
        self.area, self.sensor, self.legs, self.unit_m = area, area.sensor, legs, describe(area.crs).unit

    def expected(self, leg: np.ndarray, paths: np.ndarray, steps: np.ndarray, phase: np.ndarray) -> Prospects:
        """From the paths that may follow each leg, with a point after each number of `steps`."""
        held = self.area.holds(paths)
        lasts = np.logical_and.accumulate(held, axis=2)[:, :, 1:]
        metres = length(np.diff(paths)) * lasts * self.unit_m
        count = np.maximum(lasts[:, :, 0].sum(axis=1), 1)
        slices = np.maximum((lasts * np.diff(steps)).sum(axis=(1, 2)), 1)
        slice_m, run_m = metres[:, :, 0].copy().sum(axis=1) / count, metres.sum(axis=2).sum(axis=1) / slices
        return Prospects(lasts[:, :, 0].mean(axis=1), slice_m, run_m, self.chances(paths, lasts, steps, phase))

    def found(self, instant: np.ndarray, segments: Segments, phase: np.ndarray) -> Prospects:
        """What segments that are known did sense."""
        ends, exists = np.stack([segments.start, segments.end], axis=1)[:, None], self._exists(segments)
        metres = length(segments.end - segments.start) * exists * self.unit_m
        chances = self.chances(ends, exists[:, None, None], np.arange(2), phase)
        return Prospects(exists.astype(float), metres, metres, chances)

    def chances(self, paths: np.ndarray, lasts: np.ndarray, steps: np.ndarray, phase: np.ndarray) -> Chances:
        """`lasts` says of each row, path and step whether its segment exists."""
        count, found = paths.shape[1], []
        window = np.minimum((phase[:, None] + steps) // self.sensor.instants_per_window, MOST_WINDOWS - 1)
        for step in range(len(steps)):
            row, path = np.nonzero(lasts[:, :, max(step - 1, 0)])
            here, when = paths[row, path, step], min(step, IN_RUN)
            if self.sensor.along_the_way and step:
                last = paths[row, path, step - 1]
                line, place = self._reached(Lines(last.real, last.imag, here.real, here.imag))
                found.append((row[line], window[row[line], step - 1], place, path[line], when))
                opens = window[row, step] > window[row, step - 1]
                row, path, here = row[opens], path[opens], here[opens]
            point, place = self._reached(Lines.points(here.real, here.imag))
            found.append((row[point], window[row[point], step], place, path[point], when))
        return first_touches(found, count, self.area.places.size)

    def _exists(self, segments: Segments) -> np.ndarray:
        return segments.exists & self.area.holds(segments.start) & self.area.holds(segments.end)

    def _reached(self, lines: Lines) -> tuple[np.ndarray, np.ndarray]:
        return reached(self.area.places, lines, self.sensor.range_m / self.unit_m)


def merged(chances: Chances, exists: np.ndarray) -> Chances:
    """One entry for each row, window and place that exists, with the chances added up."""
    chances = rows_of(chances, exists[chances.place] & (chances.at_start + chances.in_slice + chances.in_run > 0))
    keys = (chances.row.astype(np.int64) * MOST_WINDOWS + chances.window) * len(exists) + chances.place
    keys, index = np.unique(keys, return_inverse=True)
    rest, place = np.divmod(keys, len(exists))
    added = (np.minimum(sums(index, column, len(keys)), 1) for column in chances[3:])
    return Chances(*np.divmod(rest, MOST_WINDOWS), place, *added)


def first_touches(found: Sequence[tuple], paths: int, places: int) -> Chances:
    """From columns of row, window, place, path and when. One sort of a packed key finds each path's first touch."""
    packed = [
        (((row.astype(np.int64) * MOST_WINDOWS + window) * places + place) * paths + path) * 4 + when
        for row, window, place, path, when in found
    ]
    keys = np.sort(np.concatenate(packed))
    keys = keys[changes(keys >> 2)]
    demand = keys // (4 * paths)
    opens = changes(demand)
    chance = np.bincount((np.cumsum(opens) - 1) * 3 + (keys & 3), minlength=3 * int(opens.sum())) / paths
    rest, place = np.divmod(demand[opens], places)
    return Chances(*np.divmod(rest, MOST_WINDOWS), place, *chance.reshape(-1, 3).T)
