"""The coverage table: all that the methods know of places, sensors and windows."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import changes, members, ranges, renumber, running_total, sums
from ..base.progress import SILENT, Progress
from ..entropy.neighbourhood import Neighbourhood
from ..places.grid import Grid
from ..places.sensing import Sensor
from .fleet import Fleet
from .touches import Touches, touches


class Demands(NamedTuple):
    """A demand is a place in a window. Only those that someone senses are listed, by window and place.

    `worth` is what each wanted pass adds to q · R: 1 without weights or VISITS, and 0 where a station senses.
    """

    window: np.ndarray
    place: np.ndarray
    worth: np.ndarray


class Passes(NamedTuple):
    """A pass is an unbroken chain of segments, `first` to `last`, that sense a demand. Any of them makes it count.

    They are sorted by participant, demand and time.
    """

    first: np.ndarray
    last: np.ndarray
    demand: np.ndarray
    presence: np.ndarray


class Presences(NamedTuple):
    """A presence is a participant at a demand, however often it passes. They are sorted by both."""

    who: np.ndarray
    demand: np.ndarray


class Covers(NamedTuple):
    """`passes[bounds[s]:bounds[s + 1]]` are those that segment s is part of."""

    bounds: np.ndarray
    passes: np.ndarray


class Coverage:
    """`counts` in its methods are the passes that count at each demand.

    `busy` lists the windows that have a demand, and `row` is the index there of each demand's. Work on a plan goes by
    these, so that long empty spans cost nothing.
    """

    def __init__(self, fleet: Fleet, sensor: Sensor = Sensor(), progress: Progress = SILENT) -> None:  # noqa: B008
        self.fleet, self.sensor, self.visits = fleet, sensor, sensor.visits
        self.instants_per_window = min(sensor.instants_per_window, fleet.instants)
        self.windows = -(-fleet.instants // self.instants_per_window)
        places, touched = fleet.places, touches(fleet, sensor, progress.part(0, 0.7))
        keys = (touched.instant // self.instants_per_window).astype(np.int64) * places.size + touched.place
        keys, demand = renumber(keys, self.windows * places.size)
        window, place = np.divmod(keys, places.size)
        weight = places.weight / places.weight[places.exists].mean()
        self.demands = Demands(window, place, np.where(places.stations[place] > 0, 0.0, weight[place] / self.visits))
        self.busy, self.row = window[changes(window)], np.cumsum(changes(window)) - 1
        self.stations_share = float(weight[places.stations > 0].sum()) / places.count
        progress(0.8)
        self.passes, self.presences = _passes(fleet, touched, demand, len(keys))

    def __len__(self) -> int:
        """The number of demands."""
        return len(self.demands.place)

    @property
    def windowed(self) -> bool:
        return self.instants_per_window > 1

    @property
    def epochs(self) -> np.ndarray:
        """The time at which each window starts."""
        return self.fleet.epoch(np.arange(self.windows) * self.instants_per_window)

    @property
    def has_repeats(self) -> bool:
        """Whether anyone passes a demand twice."""
        return len(self.passes.demand) > len(self.presences.demand)

    @cached_property
    def one_place_a_window(self) -> bool:
        """Whether nobody senses twice in one window, as in the paper. Changes of U are then exact one by one."""
        return (
            bool(changes(self.fleet.owner[self.passes.first], self.demands.window[self.passes.demand]).all())
            and not self.windowed
        )

    def passes_of(self, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each pass that each of the segments is part of, after the index in `segments` of each."""
        row, entry = members(self.covers.bounds, segments)
        return row, self.covers.passes[entry]

    def holds(self, chosen: np.ndarray) -> np.ndarray:
        """How many chosen segments each pass has."""
        before = np.zeros(len(chosen) + 1, np.int32)
        np.cumsum(chosen, out=before[1:])
        return before[1:][self.passes.last] - before[self.passes.first]

    def counts(self, chosen: np.ndarray) -> np.ndarray:
        return np.bincount(self.passes.demand.compress(self.holds(chosen) > 0), minlength=len(self))

    def present(self, chosen: np.ndarray) -> np.ndarray:
        """How many passes count for each presence."""
        return np.bincount(self.passes.presence.compress(self.holds(chosen) > 0), minlength=len(self.presences.who))

    def crowd(self, chosen: np.ndarray) -> np.ndarray:
        """a: how many different participants sense each demand."""
        if not self.has_repeats:
            return self.counts(chosen)
        return np.bincount(self.presences.demand.compress(self.present(chosen) > 0), minlength=len(self))

    def earned(self, counts: np.ndarray) -> np.ndarray:
        """What each demand adds to q · R."""
        return self.demands.worth * np.minimum(counts, self.visits)

    def earned_when_busy(self, counts: np.ndarray) -> np.ndarray:
        """What each of the busy windows adds to q · R."""
        return sums(self.row, self.earned(counts), len(self.busy))

    def by_window(self, counts: np.ndarray) -> np.ndarray:
        """R for each window."""
        earned = sums(self.demands.window, self.earned(counts), self.windows)
        return earned / self.fleet.places.count + self.stations_share

    def ecp(self, earned: Any) -> Any:
        """The E_cp of earning this much in all; a number or an array."""
        return earned / (self.fleet.places.count * self.windows) + self.stations_share

    @cached_property
    def fleet_counts(self) -> np.ndarray:
        """The counts with every segment chosen."""
        return np.bincount(self.passes.demand, minlength=len(self))

    @cached_property
    def fleet_crowd(self) -> np.ndarray:
        return np.bincount(self.presences.demand, minlength=len(self))

    @cached_property
    def covers(self) -> Covers:
        size = self.passes.last - self.passes.first + 1
        segment = ranges(self.passes.first, size)
        passes = np.repeat(np.arange(len(size), dtype=np.int32), size)[np.argsort(segment, kind="stable")]
        return Covers(running_total(np.bincount(segment, minlength=self.fleet.segments)), passes)

    @cached_property
    def neighbourhood(self) -> Neighbourhood | None:
        """What U is computed on. Off the grid there is none, and U is 0."""
        grid, demands = self.fleet.places, self.demands
        if not (isinstance(grid, Grid) and len(self)):
            return None
        return Neighbourhood(grid, self.busy, self.row, demands.place, self.fleet_crowd)


def _passes(fleet: Fleet, touched: Touches, demand: np.ndarray, demands: int) -> tuple[Passes, Presences]:
    """Join each participant's touches of a demand where one follows on from another."""
    first, last = touched.first, touched.last
    key = fleet.owner[first].astype(np.int64) * demands + demand
    if (key[1:] > key[:-1]).all():
        return Passes(first, last, demand, np.arange(len(key))), Presences(fleet.owner[first], demand)
    order = np.argsort(key, kind="stable")
    first, last, arrives = first[order], last[order], changes(key[order])
    apart = first[1:] - last[:-1]
    opens = arrives | np.append(True, (apart > 1) | ((apart == 1) & ~fleet.continues[first[1:]]))
    first, last, demand, arrives = first[opens], last[np.roll(opens, -1)], demand[order[opens]], arrives[opens]
    return Passes(first, last, demand, np.cumsum(arrives) - 1), Presences(fleet.owner[first[arrives]], demand[arrives])
