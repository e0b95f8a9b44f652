"""Scores a team day by day, beside the busiest and beside random teams."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...base.progress import Progress
from ...base.spread import spread
from .day_table import Bookings, DayTable, earnings
from .days import DAY_S
from .fleet_by_day import GROUPS, SHIFTS, FleetByDay, Team
from .groups import riders
from .outcome import Outcome
from .shifts import ALL_DAY

# Draws are as many as this many passes allow. More cost time; with these, a mean differs by about 0.5% from seed to
# seed. With fewer than the fewest, their spread would be too rough to say what luck can do.
PASSES_DRAWN, FEWEST_DRAWS, MOST_DRAWS = 3_000_000, 12, 240


def outcome_of(seen: FleetByDay, team: Team, fleet: FleetByDay, executor: Any, progress: Progress) -> Outcome:
    """What a team that was chosen on `seen` does in `fleet`, beside the busiest of `seen` and random teams.

    Those are drawn from all who run in `fleet`, as if the sensors were handed out blindly on the day. But what a
    timetable lists is booked before anyone knows whether it will run, so they are then drawn from the timetable.
    """
    count, rng = len(team.member), np.random.default_rng([fleet.settings.seed, 1])
    team, busiest = fleet.team_of(seen, team), fleet.team_of(seen, seen.busiest(count))
    draws, days, anyone = _draws(fleet, count), range(len(fleet.days)), None
    if fleet.unit != GROUPS:
        pool = seen if seen.is_timetable else fleet
        who, hour = _random_teams(pool, count, draws, rng)
        anyone = Bookings(fleet.numbers_of(pool)[who], hour)

    def tasks() -> Iterator[tuple[DayTable, list[Bookings]]]:
        for day in days:
            random = anyone or _random_riders(fleet.runs[day], count, draws, rng)
            yield fleet.tables[day], [fleet.bookings(one, day, draws, rng) for one in (team, busiest)] + [random]

    found = spread(earnings, tasks(), len(days), executor, progress)
    chosen, busy, random = (np.array([day[n].by_sensor for day in found]) for n in range(3))
    by_draw = np.array([day[2].by_draw for day in found])
    return Outcome(
        fleet.days, fleet.fleet_earns, fleet.stations_earn, chosen, random, busy, by_draw, _turnout(fleet, team)
    )


def _draws(fleet: FleetByDay, sensors: int) -> int:
    part = fleet.settings.shift / DAY_S if fleet.unit == SHIFTS else 1.0
    passes = len(fleet.problem.coverage.passes.demand) * min(1.0, part * sensors / fleet.runs.sum(axis=1).mean())
    return int(np.clip(PASSES_DRAWN / passes, FEWEST_DRAWS, MOST_DRAWS))


def _random_teams(fleet: FleetByDay, count: int, draws: int, rng: np.random.Generator) -> Bookings:
    who, hour = np.full((draws, count), -1), np.full((draws, count), ALL_DAY)
    for draw in range(draws):
        team = fleet.first_of(rng.permutation(len(fleet.candidates[1])), count)
        who[draw, : len(team.member)], hour[draw, : len(team.member)] = team
    return Bookings(who, hour)


def _random_riders(runs: np.ndarray, count: int, draws: int, rng: np.random.Generator) -> Bookings:
    """All who run on a day are one group."""
    who = riders(runs.astype(int) - 1, np.zeros(count, int), draws, rng)
    return Bookings(who, np.full(who.shape, ALL_DAY))


def _turnout(fleet: FleetByDay, team: Team) -> float:
    known, days = team.member >= 0, len(fleet.days)
    if fleet.slice_shifts is None:
        wanted = np.bincount(team.member[known], minlength=len(fleet.names))
        return float(np.minimum(fleet.vehicles, wanted).sum()) / (days * len(known))
    traces, worked = fleet.problem.fleet, np.zeros(fleet.runs.size, np.int32)
    vehicle_day = traces.owner.astype(np.int64) * days + fleet.segment_day
    opens = np.flatnonzero(np.diff(vehicle_day, prepend=-1))
    worked[vehicle_day[opens]] = np.bitwise_or.reduceat(fleet.slice_shifts[traces.slice], opens)
    came = worked.reshape(-1, days)[team.member[known]] >> team.hour[known, None] & 1
    return float(came.sum()) / (days * len(known))
