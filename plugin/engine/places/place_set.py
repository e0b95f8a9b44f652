"""What every kind of places has in common: grid cells, features of a layer, or pieces of street."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.settings import Extent
from .paths import Paths


class PlaceKind(Enum):
    CELLS = auto()
    POLYGONS = auto()
    POINTS = auto()
    STREETS = auto()


SHAPE_TYPES = {
    PlaceKind.CELLS: "Polygon",
    PlaceKind.POLYGONS: "MultiPolygon",
    PlaceKind.POINTS: "MultiPoint",
    PlaceKind.STREETS: "LineString",
}


class Lines(NamedTuple):
    """Straight lines in the grid CRS, one entry each. A point is a line of no length."""

    x0: np.ndarray
    y0: np.ndarray
    x1: np.ndarray
    y1: np.ndarray

    @classmethod
    def points(cls, x: np.ndarray, y: np.ndarray) -> Lines:
        return cls(x, y, x, y)

    @classmethod
    def along(cls, paths: Paths) -> tuple[Lines, np.ndarray]:
        """The line from each vertex to the next of its path, and that vertex."""
        path = paths.path
        start = np.flatnonzero(path[1:] == path[:-1])
        return cls(paths.x[start], paths.y[start], paths.x[start + 1], paths.y[start + 1]), start

    @property
    def size(self) -> int:
        return len(self.x0)

    @property
    def are_points(self) -> bool:
        return self.x0 is self.x1

    def take(self, rows: np.ndarray | slice) -> Lines:
        if self.are_points:
            return Lines.points(self.x0[rows], self.y0[rows])
        return Lines(*(column[rows] for column in self))


class Areas(NamedTuple):
    """Named groups of places. `area` indexes `names`, and has one entry with `place` for each member."""

    names: tuple[str, ...]
    area: np.ndarray
    place: np.ndarray

    @classmethod
    def named(cls, names: Sequence[str], owner: np.ndarray, place: np.ndarray) -> Areas:
        """Each place belongs to `names[owner]`. Equal names are one area."""
        number = {name: index for index, name in enumerate(dict.fromkeys(names))}
        area = np.array([number[name] for name in names], np.int64)[owner]
        span = int(place.max(initial=0)) + 1
        return cls(tuple(number), *np.divmod(np.unique(area * span + place), span))


NO_AREAS = Areas((), np.zeros(0, int), np.zeros(0, int))


@dataclass(frozen=True, eq=False)
class PlaceSet:
    """Each array has one entry a place: whether it exists, its weight (0 if not), and its number of stations.

    `extent` is the rectangle in which positions count. Coordinates and distances are in the grid CRS's unit.
    """

    extent: Extent
    exists: np.ndarray
    weight: np.ndarray
    stations: np.ndarray
    areas: Areas

    @property
    def size(self) -> int:
        """The number of places, whether they exist or not."""
        return len(self.exists)

    @cached_property
    def count(self) -> int:
        """q, the number of places that exist."""
        return int(np.count_nonzero(self.exists))

    def reached(self, lines: Lines, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Each pair of a line and a place with some part within `reach` of it, once, in the order of the lines."""
        raise NotImplementedError

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        """A point of each place, which decides the zone that it is in."""
        raise NotImplementedError

    def wkb(self, places: np.ndarray) -> Iterable[bytes]:
        """The shapes of these places, all of one type."""
        raise NotImplementedError

    def outlines(self, places: np.ndarray) -> tuple[Paths, np.ndarray]:
        """The rings, lines or lone points that draw these places, in order, and the index in `places` of each.

        A ring ends where it starts, and holes are rings too.
        """
        raise NotImplementedError

    @property
    def kind(self) -> PlaceKind:
        raise NotImplementedError

    @property
    def shape_type(self) -> str:
        """The type of the shapes that `wkb` gives, by its name in WKT."""
        return SHAPE_TYPES[self.kind]
