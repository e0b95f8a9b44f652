"""The invented town, put together and laid on the Earth: in the open Atlantic, where no one takes it for real."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

from .dice import Dice
from .town_map import District, Point, Street, StreetMap, districts
from .town_traffic import Drive, Trip, bus_drives, cab_drives, timetable

SEED = 2017
LONGITUDE, LATITUDE = -27, 45
METRES_A_DEGREE_EAST, METRES_A_DEGREE_NORTH = 78_847, 111_132
MILLION = 1_000_000


class Town(NamedTuple):
    streets: list[Street]
    districts: list[District]
    trips: list[Trip]
    drives: list[Drive]


@lru_cache(maxsize=1)
def town() -> Town:
    dice = Dice(SEED)
    street_map = StreetMap(dice)
    trips = timetable(street_map)
    drives = [*bus_drives(trips, dice), *cab_drives(street_map, dice)]
    return Town(street_map.streets, districts(), trips, drives)


def degrees(x: Any, y: Any) -> tuple[Any, Any]:
    """The longitude and latitude, to six decimals, of whole metres from the market square: numbers or arrays."""
    return (
        (LONGITUDE * MILLION + x * MILLION // METRES_A_DEGREE_EAST) / MILLION,
        (LATITUDE * MILLION + y * MILLION // METRES_A_DEGREE_NORTH) / MILLION,
    )


def line_in_degrees(points: list[Point]) -> list[tuple[float, float]]:
    return [degrees(*point) for point in points]
