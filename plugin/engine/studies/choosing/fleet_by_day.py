"""A fleet day by day, with the sensors that could be put on it."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...base.arrays import groups, rank_in_group, renumber, running_total, sums
from ...base.clock import time_zone
from ...base.errors import CrowdSenseError
from ...base.progress import Progress
from ...base.settings import Settings
from ...base.text import tr
from ...pipeline import Pipeline
from .day_table import Bookings, DayTable
from .days import fleet_days
from .groups import daily_groups, riders
from .outcome import days_with_windows, fleet_and_stations
from .shifts import ALL_DAY, HOURS, overlapping, shifts_between, shifts_by_slice

VEHICLES, GROUPS, SHIFTS = range(3)


class Team(NamedTuple):
    """For each sensor its participant or group (-1 for one that the fleet lacks), and the hour of its shift."""

    member: np.ndarray
    hour: np.ndarray

    def take(self, rows: np.ndarray | list[int]) -> Team:
        return Team(self.member[rows], self.hour[rows])


class FleetByDay:
    """`names` are those of the participants, or of the groups: the members of a team.

    `runs` and `member` have a row a day and a column a participant: whether it has a segment, and which member it
    then is, or -1.
    """

    def __init__(self, pipeline: Pipeline, settings: Settings, progress: Progress) -> None:
        self.settings, self.unit, zone = settings, settings.unit, time_zone(settings.time_zone)
        if self.unit == SHIFTS and settings.shift < settings.slice:
            raise CrowdSenseError(tr("SHIFT is shorter than SLICE. Both are in seconds: give 14400 for 4 hours."))
        self.problem, self.is_timetable = pipeline.problem(settings, progress), bool(pipeline.fixes.timetable_zone)
        coverage, fleet = self.problem.coverage, self.problem.fleet
        self.days, self.window_day = days_with_windows(coverage, fleet_days(fleet, zone))
        self.fleet_earns, self.stations_earn = fleet_and_stations(coverage, self.window_day)
        self.segment_day = self.days.of(fleet.epoch(np.arange(fleet.instants)))[fleet.slice]
        self.runs = np.zeros((len(self.days), len(fleet.names)), bool)
        self.runs[self.segment_day, fleet.owner] = True
        self.names, self.member = fleet.names, np.where(self.runs, np.arange(len(fleet.names)), -1)
        if self.unit == GROUPS:
            fixes = pipeline.traces(settings)[0]
            margin_s = fleet.slice_s
            within = (fixes.epoch >= fleet.start_epoch - margin_s) & (fixes.epoch <= fleet.end_epoch + margin_s)
            self.names, self.member = daily_groups(fixes if within.all() else fixes.take(within), self.days, self.runs)
        self.slice_shifts = shifts_by_slice(fleet, settings.shift, zone) if self.unit == SHIFTS else None

    @cached_property
    def tables(self) -> list[DayTable]:
        coverage, fleet = self.problem.coverage, self.problem.fleet
        passes, demand_day = coverage.passes, self.window_day[coverage.demands.window]
        first = np.searchsorted(demand_day, np.arange(len(self.days) + 1))
        order, bounds = groups(demand_day[passes.demand], len(self.days))
        tables = []
        for day in range(len(self.days)):
            own = order[bounds[day] : bounds[day + 1]]
            shifts, start = None, passes.first[own]
            if self.slice_shifts is not None:
                shifts = shifts_between(self.slice_shifts, fleet.slice[start], fleet.slice[passes.last[own]])
            by_participant = running_total(np.bincount(fleet.owner[start], minlength=len(fleet.names)))
            demand = (passes.demand[own] - first[day]).astype(np.int32)
            worth = coverage.demands.worth[first[day] : first[day + 1]]
            tables.append(DayTable(by_participant, demand, shifts, worth, coverage.visits))
        return tables

    @cached_property
    def vehicles(self) -> np.ndarray:
        """For each day and member, how many vehicles it has: for a participant 0 or 1."""
        return np.array([np.bincount(member[member >= 0], minlength=len(self.names)) for member in self.member])

    @cached_property
    def candidates(self) -> tuple[Team, np.ndarray]:
        """All that could be chosen, by hour and member, and how far each travels in its hours."""
        fleet = self.problem.fleet
        if self.slice_shifts is None:
            member = np.flatnonzero(self.vehicles.any(axis=0))
            travel_m = sums(self.member[self.segment_day, fleet.owner] + 1, fleet.length_m, len(self.names) + 1)
            return Team(member, np.full(len(member), ALL_DAY)), travel_m[member + 1]
        sets, slice_set = np.unique(self.slice_shifts, return_inverse=True)
        keys = fleet.owner.astype(np.int64) * len(sets) + slice_set[fleet.slice]
        pairs, pair = renumber(keys, len(self.names) * len(sets))
        who, shifts, pair_m = pairs // len(sets), sets[pairs % len(sets)], sums(pair, fleet.length_m, len(pairs))
        hour, row = np.nonzero(shifts >> HOURS[:, None] & 1)
        keys, key = np.unique(hour * len(self.names) + who[row], return_inverse=True)
        if not len(keys):
            raise CrowdSenseError(tr("Nobody travels in any shift that starts at a whole hour. Raise SHIFT."))
        return Team(keys % len(self.names), keys // len(self.names)), sums(key, pair_m[row], len(keys))

    @property
    def count(self) -> int:
        """COUNT, but no more sensors than vehicles."""
        count = self.settings.count
        return count if self.unit == SHIFTS else min(count, int(np.count_nonzero((self.member >= 0).any(axis=0))))

    def clashes(self, member: int, hour: int) -> list[tuple[int, int]]:
        """The bookings that this one rules out: nobody is paid twice for the same time."""
        return [(member, other) for other in overlapping(hour, self.settings.shift)] if self.unit == SHIFTS else []

    def first_of(self, order: np.ndarray, count: int) -> Team:
        """The first `count` candidates in this order that do not clash."""
        team = self.candidates[0]
        if self.unit != SHIFTS:
            return team.take(order[:count])
        taken: list[int] = []
        barred: set[tuple[int, int]] = set()
        for row in order:
            booking = int(team.member[row]), int(team.hour[row])
            if booking not in barred:
                taken.append(row)
                barred.update(self.clashes(*booking))
            if len(taken) == count:
                break
        return team.take(taken)

    def busiest(self, count: int) -> Team:
        """Those that travel farthest. A group gets a second sensor only when every group has one."""
        team, travel_m = self.candidates
        order = np.argsort(-travel_m, kind="stable")
        if self.unit == GROUPS:
            order = np.repeat(order, self.vehicles.max(axis=0)[team.member[order]])
            order = order[np.argsort(rank_in_group(order), kind="stable")]
        return self.first_of(order, count)

    def bookings(self, team: Team, day: int, draws: int, rng: np.random.Generator) -> Bookings:
        """Who carries the team's sensors on a day. Only those of groups differ from draw to draw."""
        who = riders(self.member[day], team.member, draws, rng) if self.unit == GROUPS else team.member[None]
        return Bookings(who, np.broadcast_to(team.hour, who.shape))

    def segments_of(self, who: np.ndarray, hour: np.ndarray) -> np.ndarray:
        """A mask of the segments that are booked. `who` has a row a day and a column for each of the hours."""
        fleet, shifts = self.problem.fleet, np.zeros(self.runs.shape, np.int32)
        day, sensor = np.nonzero(who >= 0)
        np.bitwise_or.at(shifts, (day, who[day, sensor]), (1 << np.maximum(hour[sensor], 0)).astype(np.int32))
        booked = shifts[self.segment_day, fleet.owner]
        return (booked if self.slice_shifts is None else booked & self.slice_shifts[fleet.slice]) > 0

    def numbers_of(self, other: FleetByDay) -> np.ndarray:
        """Each of another fleet's members as one of this fleet, by name, or -1. One more entry keeps -1 as it is."""
        number = {name: index for index, name in enumerate(self.names)}
        return np.array([*(number.get(name, -1) for name in other.names), -1])

    def team_of(self, other: FleetByDay, team: Team) -> Team:
        return Team(self.numbers_of(other)[team.member], team.hour)
