"""Adds, one at a time, the sensor that is expected to cover the most that those before it do not."""

from __future__ import annotations

import heapq
from typing import Any

import numpy as np

from ...base.arrays import renumber, sums
from ...base.clock import time_zone
from ...base.progress import Progress
from ...base.spread import spread
from .day_table import Bookings, Offers, group_offers, offers
from .days import DAY_S, wall_s
from .expectation import FROM_OTHER_DAYS, day_weights, prospects
from .fleet_by_day import GROUPS, SHIFTS, FleetByDay, Team


def best_team(fleet: FleetByDay, executor: Any, progress: Progress) -> tuple[Team, np.ndarray]:
    """The sensors, best first, and the share of the fleet's coverage that each is expected to add."""
    team, count = fleet.candidates[0], fleet.count
    demands = _OpenDemands(fleet, _offers(fleet, executor, progress.part(0, 0.6)))
    prospect = prospects(fleet.vehicles > 0, fleet.days.whole)[team.member]
    room = fleet.vehicles.max(axis=0)[team.member]
    # Of those that add as much, or nothing, the one that covers more alone is the better spare.
    queue = [(-gain, -gain, row) for row, gain in enumerate((demands.most_gains() * prospect).tolist())]
    heapq.heapify(queue)
    rows: list[int] = []
    gains: list[float] = []
    barred: set[tuple[int, int]] = set()
    while queue and len(rows) < count:
        progress(0.6 + 0.4 * len(rows) / count)
        _, alone, row = heapq.heappop(queue)
        booking = int(team.member[row]), int(team.hour[row])
        if booking in barred or demands.sensors[row] == room[row]:
            continue
        # Gains only fall as sensors are added, so one that beats the others' old gains is the best.
        entry = (-demands.gain(row) * prospect[row], alone, row)
        if not queue or entry <= queue[0]:
            rows.append(row)
            gains.append(-entry[0])
            demands.meet(row)
            barred.update(fleet.clashes(*booking))
        heapq.heappush(queue, entry)
    whole_fleet = day_weights(len(fleet.days)) @ fleet.fleet_earns
    return team.take(rows), np.array(gains) / (whole_fleet or np.inf)


def _offers(fleet: FleetByDay, executor: Any, progress: Progress) -> list[Offers]:
    days = len(fleet.days)
    if fleet.unit == GROUPS:
        groupings = ((group, len(fleet.names)) for group in fleet.member)
        return spread(group_offers, zip(fleet.tables, groupings), days, executor, progress)
    bookings = Bookings(*fleet.candidates[0])
    return spread(offers, ((table, bookings) for table in fleet.tables), days, executor, progress)


class _OpenDemands:
    """The passes that the demands of every day are expected to lack, and the `sensors` of each candidate so far.

    A slot is a place at a time of day. A demand has a `part` in its slot's mean over the days.
    """

    def __init__(self, fleet: FleetByDay, by_day: list[Offers]) -> None:
        coverage = fleet.problem.coverage
        first = np.cumsum([0, *(len(table.worth) for table in fleet.tables)])
        self._offers = [day._replace(demand=day.demand + np.int32(at)) for day, at in zip(by_day, first)]
        self._vehicles, self._visits = fleet.vehicles, coverage.visits
        self._from_other_days = FROM_OTHER_DAYS if fleet.unit == SHIFTS else 0.0
        self.sensors = np.zeros(len(by_day[0].bounds) - 1, int)

        window_s = coverage.instants_per_window * coverage.fleet.slice_s
        clock_s = wall_s(coverage.epochs, time_zone(fleet.settings.time_zone)) % DAY_S
        time, weight = (clock_s // window_s).astype(np.int64), day_weights(len(by_day))[fleet.window_day]
        window, places = coverage.demands.window, coverage.fleet.places.size
        slots, self._slot = renumber(time[window] * places + coverage.demands.place, int(time.max() + 1) * places)
        self._worth = coverage.demands.worth * weight[window]
        self._part = (weight / np.bincount(time, weight)[time])[window]
        self._lacking = np.full(len(coverage), float(coverage.visits))
        self._usually_lacking = np.full(len(slots), float(coverage.visits))

    def most_gains(self) -> np.ndarray:
        """What each candidate would gain with the first sensor of all."""
        gains = np.zeros(len(self.sensors))
        for day, vehicles in zip(self._offers, self._vehicles):
            senses = np.flatnonzero(np.diff(day.bounds))
            worth = self._worth[day.demand] * day.passes
            if day.vehicles is not None:
                worth *= day.vehicles / np.repeat(vehicles, np.diff(day.bounds))
            gains[senses] += np.add.reduceat(worth, day.bounds[senses]) if len(senses) else 0
        return gains

    def gain(self, row: int) -> float:
        demand, passes, chance = self._next_sensor(row)
        own, usual = self._lacking[demand], np.maximum(self._usually_lacking[self._slot[demand]], 0)
        return float(
            (self._worth[demand] * chance * np.minimum(passes, own + self._from_other_days * (usual - own))).sum()
        )

    def meet(self, row: int) -> None:
        demand, passes, chance = self._next_sensor(row)
        met = chance * np.minimum(passes, self._lacking[demand])
        self._lacking[demand] -= met
        slots, slot = np.unique(self._slot[demand], return_inverse=True)
        self._usually_lacking[slots] -= sums(slot, self._part[demand] * met, len(slots))
        self.sensors[row] += 1

    def _next_sensor(self, row: int) -> tuple[np.ndarray, np.ndarray, np.ndarray | float]:
        """The demands that it may pass, how often, and the chance that it does where passes are still lacking."""
        demand, passes, chance = [], [], []
        for day, vehicles in zip(self._offers, self._vehicles):
            own = slice(day.bounds[row], day.bounds[row + 1])
            demand.append(day.demand[own])
            passes.append(day.passes[own])
            if day.vehicles is not None:
                # Where one vehicle is enough and passes are lacking, the group's other sensors ride none that pass.
                left = vehicles[row] - self.sensors[row] * (passes[-1] >= self._visits)
                chance.append(np.minimum(day.vehicles[own] / np.maximum(left, 1), self.sensors[row] < vehicles[row]))
        return np.concatenate(demand), np.concatenate(passes), np.concatenate(chance) if chance else 1.0
