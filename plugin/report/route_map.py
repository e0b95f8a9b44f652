"""A participant's small map: the own routes over a faint picture of the town, which all the maps of a file share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..engine.base.arrays import sums
from ..engine.base.text import tr
from ..engine.model.fleet import Fleet
from ..engine.places.paths import Paths
from ..engine.places.place_set import Lines, PlaceKind, PlaceSet
from .drawing import SIZE, View, rows_path
from .page import Block

# These trade the detail of a map against the size of the file, and the time to print hundreds of pages.
MOST_STREET_VERTICES, MOST_STROKES, DOTS_A_SIDE = 60_000, 3000, 2000
MOST_DOTS, DOTS_IN_ALL, DOT_M = 25_000, 2_500_000, 40
MOST_NAMES, MOST_DISTRICTS, LETTER_WIDTH = 8, 100, 19
LEAST_SIDE_M, MARGIN = 3000, 0.06


class Backdrop(NamedTuple):
    """Streets, or else dots where the fleet has been. Its origin and its units are given in the CRS."""

    style: str
    path: str
    frame: tuple[float, float, float, float]


@dataclass(frozen=True)
class RouteMap(Block):
    """`transform` lays the backdrop under `routes`. `starts` are the points to number."""

    title: str
    width: int
    height: int
    transform: str
    routes: str
    starts: Sequence[tuple[int, int]]
    names: Sequence[tuple[int, int, str]]
    scale: tuple[float, str]
    caption: str


class RouteMaps:
    def __init__(self, fleet: Fleet, pages: int) -> None:
        self._fleet = fleet
        self.backdrop = _streets(fleet) or _dots(fleet, min(MOST_DOTS, DOTS_IN_ALL // max(pages, 1)))
        self._areas = _area_centres(fleet.places)

    def of(self, paths: Paths, numbered: bool) -> RouteMap:
        x, y = (np.array([values.min(), values.max()]) for values in (paths.x, paths.y))
        margin = MARGIN * max(np.ptp(x), np.ptp(y)) * np.array([-1, 1])
        view = View(x + margin, y + margin, LEAST_SIDE_M / self._fleet.unit_m, narrowest=1)
        few = len(paths.x) <= MOST_STROKES
        first = paths.bounds[:-1] if numbered else paths.bounds[:0]
        return RouteMap(
            title=tr("Map of the shifts"),
            width=view.width,
            height=view.height,
            transform=view.transform(*self.backdrop.frame),
            routes=view.path(paths) if few else view.strokes(Lines.along(paths)[0], MOST_STROKES),
            starts=list(zip(*view.point(paths.x[first], paths.y[first]).tolist())),
            names=self._names_in(view),
            scale=view.scale_bar(self._fleet.unit_m),
            caption=tr("North is up. Each number is where that shift starts.") if numbered else tr("North is up."),
        )

    def _names_in(self, view: View) -> list[tuple[int, int, str]]:
        """A few names of areas, to get one's bearings by, that keep clear of each other and of the edges."""
        names, (x, y) = self._areas[0], view.point(*self._areas[1:])
        placed: list[tuple[int, int, str]] = []
        for k in np.flatnonzero((x > 0) & (x < view.width) & (y > 50) & (y < view.height - 80))[: 10 * MOST_NAMES]:
            half = LETTER_WIDTH * len(names[k]) / 2
            clear = all(abs(y[k] - b) > 120 or abs(x[k] - a) > half + LETTER_WIDTH * len(n) for a, b, n in placed)
            if clear and half < x[k] < view.width - half:
                placed.append((int(x[k]), int(y[k]), names[k]))
        return placed[:MOST_NAMES]


def _streets(fleet: Fleet) -> Backdrop | None:
    places = fleet.places
    if places.kind is not PlaceKind.STREETS or places.count > MOST_STREET_VERTICES:
        return None
    lines = places.outlines(np.flatnonzero(places.exists))[0]
    if len(lines.x) > 4 * MOST_STREET_VERTICES:
        return None
    # Finer than a whole map, since each participant's shows only a part.
    view = View(lines.x, lines.y, least=100, size=2 * SIZE)
    unit = 1 / view.per_unit
    return Backdrop("streets", view.path(lines), (view.left, view.top, unit, -unit))


def _dots(fleet: Fleet, most: int) -> Backdrop:
    """The spots where the fleet is most often, which trace out its main roads."""
    left, top = float(fleet.x.min()), float(fleet.y.max())
    side = max(DOT_M / fleet.unit_m, np.ptp(fleet.x) / DOTS_A_SIDE, np.ptp(fleet.y) / DOTS_A_SIDE)
    row, column = (((top - fleet.y) / side).astype(np.int64), ((fleet.x - left) / side).astype(np.int64))
    visited = np.zeros((row.max() + 1, column.max() + 1), bool)
    spot, visits = np.unique(row * visited.shape[1] + column, return_counts=True)
    # Ties are broken at random, or else one end of the town would get all the dots.
    visited.flat[spot[np.argsort(np.random.default_rng(0).random(len(spot)) - visits)[:most]]] = True
    return Backdrop("dots", rows_path(visited), (left, top - side / 2, side, -side))


def _area_centres(places: PlaceSet) -> tuple[list[str], np.ndarray, np.ndarray]:
    """The weightiest first. A street is too long to be named at one point."""
    names, area, place = places.areas
    if not names or (places.kind is PlaceKind.STREETS and len(names) > MOST_DISTRICTS):
        return [], np.zeros(0), np.zeros(0)
    order = np.argsort(-sums(area, places.weight[place], len(names)), kind="stable")
    size = np.maximum(np.bincount(area, minlength=len(names)), 1)
    x, y = ((sums(area, centre[place], len(names)) / size)[order] for centre in places.centres())
    return [names[number] for number in order], x, y
