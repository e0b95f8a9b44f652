"""The town's bus timetable, and what its buses and cabs do in two weeks. Times are seconds from the first midnight."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from .dice import Dice
from .town_map import Corner, StreetMap, position

FIRST_DAY, DAYS = date(2025, 3, 5), 14  # From a Wednesday, so that the last two days are working days.
HOUR_S, DAY_S = 3600, 86_400
FIX_EVERY_S, GPS_ERROR_M, DWELL_S = 60, 12, 25
CABS, CAB_GROUP = 28, "Cab"
# Each has its name, its buses, the hours at which it starts and ends, and the corners that it is led through.
ROUTES = (
    ("1 Crosstown", 3, 6, 19, ((-13, 0), (0, 0), (13, 0))),
    ("2 Station", 2, 7, 20, ((0, 9), (0, 0), (0, -6), (-4, -6))),
    ("3 Observatory", 2, 7, 17, ((12, 9), (3, 0), (-3, 0), (-8, 5))),
    ("4 Docks", 2, 6, 15, ((13, -6), (7, -6), (7, -3), (0, -3), (0, 0))),
    ("5 Marsh", 1, 8, 17, ((-13, -6), (-8, -6), (-8, 5), (7, 5))),
    ("6 Old Town", 2, 9, 18, ((-3, -2), (-3, 3), (3, 3), (7, 0))),
)
BUSY_CORNERS = ((0, 0), (0, 5), (7, 0), (0, -3), (-3, 0), (2, 2))

Waypoint = tuple[int, int, int]  # Time, x and y.


class Trip(NamedTuple):
    """`path` is in the time of day. `stops` has a corner, the arrival and the departure."""

    name: str
    route: str
    block: str
    outward: bool
    path: list[Waypoint]
    stops: list[tuple[Corner, int, int]]
    weekends: bool


class Drive(NamedTuple):
    """The fixes of one bus trip or cab shift."""

    vehicle: str
    route: str
    trip: str
    time_s: np.ndarray
    x: np.ndarray
    y: np.ndarray


def timetable(streets: StreetMap) -> list[Trip]:
    """Each bus shuttles between the ends of its route. At weekends only the first of a route runs."""
    trips = []
    for route, buses, first_hour, last_hour, corners in ROUTES:
        ways = [_bus_way(streets, [streets.nearest(corner) for corner in corners[::way]]) for way in (1, -1)]
        turn_s = (max(path[-1][0] for path, _ in ways) // 300 + 2) * 300
        for bus in range(buses):
            block = f"{route.split()[0]}{'ABC'[bus]}"
            first_s = first_hour * HOUR_S + 2 * turn_s * bus // buses // 60 * 60
            for number, start in enumerate(range(first_s, last_hour * HOUR_S, turn_s)):
                path, stops = ways[number % 2]
                path = [(start + time, x, y) for time, x, y in path]
                stops = [(corner, start + arrival, start + departure) for corner, arrival, departure in stops]
                name = f"{block}-{start // HOUR_S:02}{start // 60 % 60:02}"
                trips.append(Trip(name, route, block, number % 2 == 0, path, stops, weekends=bus == 0))
    return trips


def _bus_way(streets: StreetMap, corners: list[Corner]) -> tuple[list[Waypoint], list[tuple[Corner, int, int]]]:
    path, stops, time = [(0, *position(*corners[0]))], [(corners[0], 0, 0)], 0
    legs = [leg for start, end in zip(corners, corners[1:]) for leg in streets.way(start, end)]
    for to_go, (corner, steps) in zip(range(len(legs) - 1, -1, -1), legs):
        for seconds, x, y in steps:
            time += seconds
            path.append((time, x, y))
        if to_go % 2 == 0:
            stops.append((corner, time, time + DWELL_S))
            time += DWELL_S
            path.append((time, *path[-1][1:]))
    return path, stops


def is_weekend(day: int) -> bool:
    return (FIRST_DAY + timedelta(day)).weekday() >= 5


def bus_drives(trips: list[Trip], dice: Dice) -> Iterator[Drive]:
    """Buses mostly keep their blocks, but some swap, some stay in the depot, and trips are late or dropped."""
    blocks = sorted({trip.block for trip in trips})
    for day in range(DAYS):
        buses = list(range(1, len(blocks) + 1))
        for _ in range(2):
            a, b = dice.between(0, len(buses) - 1), dice.between(0, len(buses) - 1)
            buses[a], buses[b] = buses[b], buses[a]
        bus_of = {block: bus for block, bus in zip(blocks, buses) if not dice.chance(8)}
        for trip in trips:
            if trip.block in bus_of and (trip.weekends or not is_weekend(day)) and not dice.chance(6):
                start, late_s, pace = trip.path[0][0], dice.between(0, 120), dice.between(97, 107)
                path = [(day * DAY_S + start + late_s + (t - start) * pace // 100, x, y) for t, x, y in trip.path]
                yield Drive(f"Bus {bus_of[trip.block]:02}", trip.route, trip.name, *_fixes(path, dice))


def cab_drives(streets: StreetMap, dice: Dice) -> Iterator[Drive]:
    """Each cab has its own stand, hours, range, patience and days off."""
    busy = [streets.nearest(corner) for corner in BUSY_CORNERS]
    for cab in range(1, CABS + 1):
        stand = dice.pick(busy) if dice.chance(45) else dice.pick(streets.corners)
        reach = dice.between(3, 11)
        near = [c for c in streets.corners if abs(c[0] - stand[0]) + abs(c[1] - stand[1]) <= reach]
        hours = dice.between(3, 7)
        first_hour = min(dice.pick((1, 5, 6, 7, 7, 8, 9, 11, 13, 15, 16, 17, 19)), 23 - hours)
        turns_up, longest_wait_s = dice.between(50, 98), 60 * dice.between(4, 30)
        for day in range(DAYS):
            if not dice.chance(turns_up - 25 * is_weekend(day)):
                continue
            time = day * DAY_S + first_hour * HOUR_S + dice.between(-1800, 1800)
            end = min(time + hours * HOUR_S + dice.between(-1800, 1800), (day + 1) * DAY_S - HOUR_S)
            here, path = stand, [(time, *position(*stand))]
            while time < end:
                goal = dice.pick(dice.pick((near, near, near, near, [stand], [stand], busy)))
                goal, pace = dice.pick(streets.corners) if dice.chance(4) else goal, dice.between(85, 125)
                for _, steps in streets.way(here, goal):
                    for seconds, x, y in steps:
                        time += seconds * pace // 100
                        path.append((time, x, y))
                here, time = goal, time + dice.between(60, longest_wait_s)
                path.append((time, *position(*here)))
            yield Drive(f"Cab {cab:02}", CAB_GROUP, "", *_fixes(path, dice))


def _fixes(path: list[Waypoint], dice: Dice) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """In whole numbers, which no platform rounds in a way of its own."""
    time, *axes = np.array(path, np.int64).T
    at = np.arange(time[0], time[-1], FIX_EVERY_S)
    step = np.searchsorted(time, at, "right") - 1
    since_s, taken_s = at - time[step], np.diff(time)[step]
    x, y = (axis[step] + np.diff(axis)[step] * since_s // taken_s + dice.noise(len(at), GPS_ERROR_M) for axis in axes)
    return at, x, y
