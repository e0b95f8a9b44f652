"""A participant's small map: the own routes over a faint picture of the town, which all the maps of a file share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..engine.base.text import tr
from ..engine.model.fleet import Fleet
from ..engine.places.paths import Paths
from ..engine.places.place_set import Lines, PlaceKind
from .drawing import SIZE, View, rows_path
from .page import Block

# These trade the detail of a map against the size of the file, and the time to print hundreds of pages.
MOST_STREET_VERTICES, MOST_STROKES, DOTS_A_SIDE = 60_000, 3000, 700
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
    scale: tuple[float, str]
    caption: str


class RouteMaps:
    def __init__(self, fleet: Fleet) -> None:
        self._fleet = fleet
        self.backdrop = _streets(fleet) or _dots(fleet)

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
            scale=view.scale_bar(self._fleet.unit_m),
            caption=tr("North is up. Each number is where that shift starts.") if numbered else tr("North is up."),
        )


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


def _dots(fleet: Fleet) -> Backdrop:
    view = View(fleet.x, fleet.y, LEAST_SIDE_M / fleet.unit_m)
    side = SIZE / view.per_unit / DOTS_A_SIDE
    visited = np.zeros((DOTS_A_SIDE + 2, DOTS_A_SIDE + 2), bool)
    visited[((view.top - fleet.y) / side).astype(int), ((fleet.x - view.left) / side).astype(int)] = True
    return Backdrop("dots", rows_path(visited), (view.left, view.top - side / 2, side, -side))
