"""The town's streets and districts: a lattice, bent into an oval, that a river cuts in two.

A corner is (column, row), counted from the market square. Positions are whole metres from there.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .dice import Dice

Corner = tuple[int, int]
Point = tuple[int, int]

COLUMNS, ROWS = 13, 9  # On each side of the square.
RIVER_ROW = -2.5
MAIN_COLUMNS, MAIN_ROWS = (-8, 0, 7), (-6, -3, 0, 5)
BRIDGES = (-COLUMNS, -3, *MAIN_COLUMNS, COLUMNS)
MAIN_KMH, SIDE_KMH = 30, 18
UNREACHED_S = 1_000_000
# fmt: off
COLUMN_NAMES = (
    "Alder", "Ash", "Aspen", "Beech", "Birch", "Cedar", "Cherry", "Chestnut", "Elm", "Fir", "Hawthorn", "Hazel",
    "Holly", "Castle", "Juniper", "Larch", "Laurel", "Linden", "Maple", "Oak", "Pine", "Plum", "Poplar", "Rowan",
    "Walnut", "Willow", "Yew",
)
ROW_NAMES = (
    "Heron", "Plover", "Tanner", "Foundry", "Cooper", "Ferry", "Quay", "River", "Mill", "Market", "Baker", "Chapel",
    "Weaver", "School", "Station", "Finch", "Lark", "Swift", "Wren",
)
# fmt: on
# Each has its name, its inhabitants, and the corners at its south-west and north-east.
DISTRICTS = (
    ("Old Town", 14_200, (-4, -2), (3, 3)),
    ("Westgate", 9_800, (-13, -2), (-5, 2)),
    ("Orchard Hill", 4_300, (-13, 3), (-5, 9)),
    ("Station Quarter", 11_600, (-4, 4), (3, 9)),
    ("College Park", 8_900, (4, -2), (8, 3)),
    ("Eastfield", 5_100, (9, -2), (13, 3)),
    ("High Meadows", 3_400, (4, 4), (13, 9)),
    ("Reed Marsh", 1_900, (-13, -9), (-6, -3)),
    ("South Bank", 12_700, (-5, -9), (3, -3)),
    ("Foundry Docks", 2_600, (4, -9), (13, -3)),
)


class Street(NamedTuple):
    """From one corner to the next. A one-way street is drawn the way that it is driven."""

    name: str
    start: Corner
    end: Corner
    line: list[Point]
    main: bool
    oneway: bool


class District(NamedTuple):
    name: str
    population: int
    outline: list[Point]


def position(column: float, row: float) -> Point:
    across, up = column / COLUMNS, row / ROWS
    x = 4600 * across * (0.7 + 0.3 * across**2) * math.sqrt(1 - 0.36 * up**2)
    y = 3200 * up * (0.75 + 0.25 * up**2) * math.sqrt(1 - 0.36 * across**2)
    return round(x + 170 * math.sin(y / 1000) + 0.1 * y), round(y + 260 * math.sin(x / 1150) + 0.06 * x)


def districts() -> list[District]:
    """Borders run between the streets, so that each corner lies clearly in one district."""
    found = []
    for name, population, (west, south), (east, north) in DISTRICTS:
        left, bottom, right, top = west - 0.5, south - 0.5, east + 0.5, north + 0.5
        ring = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
        outline = [point for a, b in zip(ring, ring[1:]) for point in _curve(a, b)[:-1]]
        found.append(District(name, population, [*outline, outline[0]]))
    return found


class StreetMap:
    """The streets, and the quickest way between any two of their corners."""

    def __init__(self, dice: Dice) -> None:
        streets = list(_streets(dice))
        corners = sorted({corner for street in streets for corner in (street.start, street.end)})
        self._number = {corner: number for number, corner in enumerate(corners)}
        self._steps: dict[tuple[int, int], list[tuple[int, int, int]]] = {}
        time_s = np.full((len(corners), len(corners)), UNREACHED_S, np.int32)
        np.fill_diagonal(time_s, 0)
        for street in streets:
            ends = self._number[street.start], self._number[street.end]
            for way in (1,) if street.oneway else (1, -1):
                pair = ends[::way][0], ends[::way][1]
                self._steps[pair] = _timed(street.line[::way], MAIN_KMH if street.main else SIDE_KMH)
                time_s[pair] = sum(step[0] for step in self._steps[pair])
        following = np.tile(np.arange(len(corners), dtype=np.int16), (len(corners), 1))
        for via in range(len(corners)):  # Floyd and Warshall.
            through = time_s[:, via, None] + time_s[via]
            np.copyto(following, following[:, via, None].copy(), where=through < time_s)
            np.minimum(time_s, through, out=time_s)
        self._following, self._corners = following.tolist(), corners
        square = self._number[0, 0]
        joined = (time_s[square] < UNREACHED_S) & (time_s[:, square] < UNREACHED_S)
        self.corners = [corner for corner, is_joined in zip(corners, joined) if is_joined]
        self.streets = [s for s in streets if joined[self._number[s.start]] and joined[self._number[s.end]]]

    def nearest(self, corner: Corner) -> Corner:
        return min(self.corners, key=lambda other: abs(other[0] - corner[0]) + abs(other[1] - corner[1]))

    def way(self, start: Corner, end: Corner) -> Iterator[tuple[Corner, list[tuple[int, int, int]]]]:
        """Each corner after `start`, with the steps that lead to it: seconds taken, and the x and y reached."""
        here, goal = self._number[start], self._number[end]
        while here != goal:
            there = self._following[here][goal]
            yield self._corners[there], self._steps[here, there]
            here = there


def _streets(dice: Dice) -> Iterator[Street]:
    for column in range(-COLUMNS, COLUMNS + 1):
        for row in range(-ROWS, ROWS + 1):
            for end in ((column + 1, row), (column, row + 1)):
                if end[0] <= COLUMNS and end[1] <= ROWS and (street := _street((column, row), end, dice)):
                    yield street
    for name, column, step in (("Observatory Avenue", 3, 1), ("Abbey Avenue", -3, -1)):
        for row in range(ROWS):
            start, end = (column + step * row, row), (column + step * (row + 1), row + 1)
            yield Street(name, start, end, _curve(start, end), main=True, oneway=False)


def _street(start: Corner, end: Corner, dice: Dice) -> Street | None:
    (column, row), eastward = start, start[1] == end[1]
    ring = abs(row) == ROWS if eastward else abs(column) == COLUMNS
    main = ring or (row in MAIN_ROWS if eastward else column in MAIN_COLUMNS)
    central = abs(column + end[0]) <= 8 and -4 <= row + end[1] <= 6
    stem = ROW_NAMES[row + ROWS] if eastward else COLUMN_NAMES[column + COLUMNS]
    if row < RIVER_ROW < end[1]:
        if column not in BRIDGES:
            return None
        kind = "Bridge"
    elif main or row == end[1] == math.ceil(RIVER_ROW):
        kind = "Road"
    elif not central and dice.chance(12 + 30 * max(abs(column) / COLUMNS, abs(row) / ROWS)):
        return None
    else:
        kind = "Street" if row > RIVER_ROW else "Lane"
    oneway = central and kind == "Street"
    if oneway and (row if eastward else column) % 2:
        start, end = end, start
    return Street("Ring Road" if ring else f"{stem} {kind}", start, end, _curve(start, end), main, oneway)


def _curve(start: tuple[float, float], end: tuple[float, float]) -> list[Point]:
    """A straight line of the lattice as it lies in the town, with a vertex every half block."""
    across, up = end[0] - start[0], end[1] - start[1]
    count = round(2 * max(abs(across), abs(up)))
    return [position(start[0] + across * k / count, start[1] + up * k / count) for k in range(count + 1)]


def _timed(line: list[Point], speed_kmh: int) -> list[tuple[int, int, int]]:
    lengths_m = (math.isqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2) for a, b in zip(line, line[1:]))
    return [(length_m * 36 // (10 * speed_kmh), *point) for length_m, point in zip(lengths_m, line[1:])]
