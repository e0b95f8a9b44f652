"""What a fleet can cover. A spot is a cell in a window; only those that someone visits take memory."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import renumber, sums
from ..entropy.neighbourhood import Neighbourhood
from .fleet import Fleet


class Spots:
    """`window`, `cell` and `worth` have one entry a spot, sorted by window and cell.

    `worth` is what covering the spot adds to q · R: 1 without weights, and 0 where a station stands.
    A visit is a participant in a spot: it counts once, however many of its positions sense there.
    """

    def __init__(self, fleet: Fleet, instants_per_window: int = 1) -> None:
        self.fleet = fleet
        self.instants_per_window = min(instants_per_window, fleet.instants)
        self.windows = -(-fleet.instants // self.instants_per_window)
        grid = fleet.grid
        keys = (fleet.instant // self.instants_per_window).astype(np.int64) * grid.size + fleet.cell
        keys, self.of_position = renumber(keys, self.windows * grid.size)
        self.window, self.cell = np.divmod(keys, grid.size)
        weight = grid.weight / grid.weight[grid.exists].mean()
        self.worth = np.where(grid.stations[self.cell] > 0, 0.0, weight[self.cell])
        self.stations_share = float(weight[grid.stations > 0].sum()) / grid.count

        if self.windowed:
            keys = fleet.who.astype(np.int64) * len(self) + self.of_position
            keys, self.visit = renumber(keys, len(fleet.names) * len(self))
            self.visitor, self.of_visit = np.divmod(keys, len(self))
        else:
            self.visit, self.visitor, self.of_visit = np.arange(len(fleet.who)), fleet.who, self.of_position

    def __len__(self) -> int:
        return len(self.cell)

    @property
    def windowed(self) -> bool:
        return self.instants_per_window > 1

    @property
    def epochs(self) -> np.ndarray:
        """The time at which each window starts."""
        return self.fleet.epoch(np.arange(self.windows) * self.instants_per_window)

    def visits(self, chosen: np.ndarray) -> np.ndarray:
        """A mask of the visits during which the chosen segments sense."""
        sensing = self.fleet.sensing(chosen)
        if not self.windowed:
            return sensing
        visits = np.zeros(len(self.of_visit), bool)
        visits[self.visit[sensing]] = True
        return visits

    def counts(self, chosen: np.ndarray) -> np.ndarray:
        """How many participants sense in each spot."""
        return np.bincount(self.of_visit.compress(self.visits(chosen)), minlength=len(self))

    def coverage(self, counts: np.ndarray) -> np.ndarray:
        """R for each window."""
        covered = sums(self.window, self.worth * (counts > 0), self.windows)
        return covered / self.fleet.grid.count + self.stations_share

    def ecp(self, worth: Any) -> Any:
        """The E_cp of covering spots that are worth this much together; a number or an array."""
        return worth / (self.fleet.grid.count * self.windows) + self.stations_share

    @cached_property
    def fleet_counts(self) -> np.ndarray:
        """The counts with every segment chosen."""
        return self.counts(np.ones(self.fleet.segments, bool))

    @cached_property
    def neighbourhood(self) -> Neighbourhood:
        return Neighbourhood(self.fleet.grid, self.windows, self.window, self.cell, self.fleet_counts)
