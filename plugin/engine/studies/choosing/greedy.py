"""Adds, one at a time, the sensor that is expected to cover the most that those before it do not."""

from __future__ import annotations

import heapq
from typing import Any

import numpy as np

from ...base.arrays import changes, renumber, sums
from ...base.clock import time_zone
from ...base.progress import Progress
from ...base.spread import spread
from .day_table import offers
from .days import DAY_S, wall_s
from .expectation import day_weights, prospects
from .fleet_by_day import GROUPS, PASSES_DRAWN, FleetByDay, Team

# Whether two vehicles met on a given day is partly luck. So this part of what a place still lacks is taken from its
# mean at that time of day over all the days.
FROM_OTHER_DAYS = 0.5


def best_team(fleet: FleetByDay, executor: Any, progress: Progress) -> tuple[Team, np.ndarray]:
    """The sensors, best first, and the share of the fleet's coverage that each is expected to add."""
    team = fleet.candidates[0]
    demands = _OpenDemands(fleet, executor, progress.part(0, 0.6))
    prospect = prospects(fleet.vehicles > 0, fleet.days.whole)[team.member]
    # A group's second sensor waits for its first.
    waits = np.append(~changes(team.member, team.hour), False)
    alone = (demands.gains_alone() * prospect).tolist()
    queue = [(-alone[row], -alone[row], row) for row in np.flatnonzero(~waits[:-1]).tolist()]
    heapq.heapify(queue)
    taken: dict[int, float] = {}
    barred: set[tuple[int, int]] = set()
    count = fleet.count
    while queue and len(taken) < count:
        progress(0.6 + 0.4 * len(taken) / count)
        _, tie, row = heapq.heappop(queue)
        booking = int(team.member[row]), int(team.hour[row])
        if booking in barred:
            continue
        # Gains only fall as sensors are added, so one that beats the others' old gains is the best.
        gain = demands.gain(row) * prospect[row]
        if queue and (-gain, tie, row) > queue[0]:
            heapq.heappush(queue, (-gain, tie, row))
            continue
        taken[row] = gain
        demands.meet(row)
        barred.update(fleet.clashes(*booking))
        if waits[row + 1]:
            heapq.heappush(queue, (-alone[row + 1], -alone[row + 1], row + 1))
    whole_fleet = day_weights(len(fleet.days)) @ fleet.fleet_earns
    return team.take(list(taken)), np.array(list(taken.values())) / (whole_fleet or np.inf)


class _OpenDemands:
    """The demands of every day, once for each draw of the vehicles, and the passes that they still lack.

    A slot is a place at a time of day. A demand has a `part` in its slot's mean over the days and draws.
    """

    def __init__(self, fleet: FleetByDay, executor: Any, progress: Progress) -> None:
        team, coverage, days = fleet.candidates[0], fleet.problem.coverage, range(len(fleet.days))
        draws = 1
        if fleet.unit == GROUPS:
            draws = max(1, min(fleet.draws(len(team.member)), PASSES_DRAWN // len(coverage)))
        rng = np.random.default_rng(fleet.settings.seed)
        tasks = ((fleet.tables[day], fleet.bookings(team, day, draws, rng)) for day in days)
        found = spread(offers, tasks, len(days), executor, progress)
        first = np.cumsum([0, *(len(table.worth) for table in fleet.tables)])
        self._offers = [day._replace(demand=day.demand + np.int32(draws * at)) for day, at in zip(found, first)]

        window_s = coverage.instants_per_window * coverage.fleet.slice_s
        clock_s = wall_s(coverage.epochs, time_zone(fleet.settings.time_zone)) % DAY_S
        time, weight = (clock_s // window_s).astype(np.int64), day_weights(len(days))[fleet.window_day] / draws
        window, places = coverage.demands.window, coverage.fleet.places.size
        slots, slot = renumber(time[window] * places + coverage.demands.place, int(time.max() + 1) * places)
        demand = np.concatenate([np.tile(np.arange(first[day], first[day + 1]), draws) for day in days])
        self._slot, self._worth = slot[demand], (coverage.demands.worth * weight[window])[demand]
        self._part = (weight / draws / np.bincount(time, weight)[time])[window][demand]
        self._lacking = np.full(len(demand), coverage.visits, np.int16)
        self._usually_lacking = np.full(len(slots), float(coverage.visits))

    def gains_alone(self) -> np.ndarray:
        gains = np.zeros(len(self._offers[0].bounds) - 1)
        for bounds, demand, passes in self._offers:
            senses = np.flatnonzero(np.diff(bounds))
            if len(senses):
                gains[senses] += np.add.reduceat(self._worth[demand] * passes, bounds[senses])
        return gains

    def gain(self, row: int) -> float:
        demand, passes = self._sensed_by(row)
        own, usual = self._lacking[demand], np.maximum(self._usually_lacking[self._slot[demand]], 0)
        return float((self._worth[demand] * np.minimum(passes, own + FROM_OTHER_DAYS * (usual - own))).sum())

    def meet(self, row: int) -> None:
        demand, passes = self._sensed_by(row)
        met = np.minimum(passes, self._lacking[demand])
        self._lacking[demand] -= met
        slots, slot = np.unique(self._slot[demand], return_inverse=True)
        self._usually_lacking[slots] -= sums(slot, self._part[demand] * met, len(slots))

    def _sensed_by(self, row: int) -> tuple[np.ndarray, np.ndarray]:
        parts = [(day, slice(day.bounds[row], day.bounds[row + 1])) for day in self._offers]
        return np.concatenate([d.demand[at] for d, at in parts]), np.concatenate([d.passes[at] for d, at in parts])
