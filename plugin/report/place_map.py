"""The map of what is covered, missed and out of reach, for places of any shape, laid out to be drawn as SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..engine.base.text import tr
from ..engine.model.fleet import Fleet
from ..engine.model.measures import COVERED, MISSED, OUT_OF_REACH, reach_classes, reach_shares
from ..engine.places.grid import Grid
from ..engine.places.paths import Paths
from ..engine.places.place_set import Lines, PlaceKind, PlaceSet
from .drawing import View, rows_path
from .formats import COVERAGE_CLASSES, REACH_CLASSES, coverage_labels, percent
from .page import Block

# These keep a map under about a megabyte. At the size of a page, more would not show.
MOST_STROKES, MOST_CELLS_A_SIDE, MOST_VERTICES = 20_000, 500, 120_000
# Over more places than this the runs would hide them, and are drawn only on request.
FEW_PLACES = 1000
# Levels rise from out of reach, through missed, to the classes of coverage.
COLOURS = (REACH_CLASSES[OUT_OF_REACH].colour, REACH_CLASSES[MISSED].colour, *(c for _, c in COVERAGE_CLASSES))


class Key(NamedTuple):
    """A line of the legend."""

    label: str
    colour: str
    share: str = ""


class Drawn(NamedTuple):
    """A path for each level, and the number of places that lie too far out to be shown."""

    view: View
    paths: list[str]
    transform: str = ""
    beyond: int = 0


@dataclass(frozen=True)
class PlaceMap(Block):
    """`layers` holds a colour and a path for each level in use. `style` is the kind of the places."""

    title: str
    width: int
    height: int
    style: str
    transform: str
    layers: Sequence[tuple[str, str]]
    pen: float
    routes: str
    routes_shown: bool
    stations: str
    scale: tuple[float, str]
    classes: Sequence[Key]
    shades: Sequence[Key]
    labels: dict[str, str]


def place_map(
    fleet: Fleet, plan_share: np.ndarray, fleet_share: np.ndarray, routes: Lines | None = None, title: str = ""
) -> PlaceMap:
    """The shares have one entry a place, as `measures.time_covered` gives them."""
    places, reach = fleet.places, reach_classes(plan_share, fleet_share)
    shade = np.searchsorted([high for high, _ in COVERAGE_CLASSES[:-1]], plan_share)
    level = np.select([~places.exists, reach == COVERED, reach == MISSED], [-1, 2 + shade, 1], 0)
    view, paths, transform, beyond = _cells(places, level) if isinstance(places, Grid) else _shapes(places, level)
    stations = np.flatnonzero((places.stations > 0) & places.exists)
    x, y = (centre[stations] for centre in places.centres()) if len(stations) else np.zeros((2, 0))
    shares = reach_shares(places, plan_share, fleet_share)
    names = [tr("Covered at least once"), *(tr(kind.label) for kind in REACH_CLASSES[1:])]
    shaded = ((plan_share > 0) & (plan_share < 1)).any()
    return PlaceMap(
        title=title or tr("Map of the plan"),
        width=view.width,
        height=view.height,
        style=places.kind.name.lower(),
        transform=transform,
        layers=[(colour, path) for colour, path in zip(COLOURS, paths) if path],
        pen=_pen(places),
        routes="" if routes is None else view.strokes(routes, MOST_STROKES),
        routes_shown=places.count <= FEW_PLACES,
        stations=view.strokes(Lines.points(x, y), MOST_STROKES),
        scale=view.scale_bar(fleet.unit_m),
        classes=[Key(name, kind.colour, percent(share)) for name, kind, share in zip(names, REACH_CLASSES, shares)],
        shades=[Key(label, colour) for label, (_, colour) in zip(coverage_labels(), COVERAGE_CLASSES) if shaded],
        labels={
            "classes": _share_title(places),
            "shades": tr("Share of the time covered"),
            "routes": tr("Show the runs"),
            "large": tr("Enlarge"),
            "stations": tr("Covered by a station"),
            "beyond": tr("Far places, counted but not drawn: {count:,}", count=beyond) if beyond else "",
        },
    )


def _pen(places: PlaceSet) -> float:
    """The width of a stroke. Rows of cells that are thinner than a pixel overlap, or else they would show stripes."""
    if isinstance(places, Grid):
        return 1.5 if max(places.rows, places.columns) > 300 else 1
    low, high = {PlaceKind.POINTS: (6, 28), PlaceKind.STREETS: (3, 9)}.get(places.kind, (1.5, 1.5))
    return round(min(max(400 / math.sqrt(places.count), low), high), 1)


def _share_title(places: PlaceSet) -> str:
    if places.kind is PlaceKind.STREETS:
        return tr("Share of street length")
    if np.ptp(places.weight[places.exists]):
        return tr("Share of the weight")
    return tr("Share of the cells") if places.kind is PlaceKind.CELLS else tr("Share of the places")


def _cells(grid: Grid, level: np.ndarray) -> Drawn:
    """The rows and columns in which a cell exists. In a very fine grid, a block of cells shows its highest level."""
    levels = level.reshape(grid.rows, grid.columns)
    rows, columns = (np.flatnonzero((levels >= 0).any(axis=axis)) for axis in (1, 0))
    levels = levels[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    block = math.ceil(max(levels.shape) / MOST_CELLS_A_SIDE)
    for axis in (0, 1):
        levels = np.maximum.reduceat(levels, np.arange(0, levels.shape[axis], block), axis)
    across, up = block * grid.width, block * grid.height
    left, bottom = grid.extent.xmin + columns[0] * grid.width, grid.extent.ymin + rows[0] * grid.height
    view = View(left + np.array([0, levels.shape[1] * across]), bottom + np.array([0, levels.shape[0] * up]))
    paths = [rows_path(levels == number) for number in range(len(COLOURS))]
    return Drawn(view, paths, view.transform(left, bottom + up / 2, across, up))


def _shapes(places: PlaceSet, level: np.ndarray) -> Drawn:
    existing = np.flatnonzero(places.exists)
    outlines, row = places.outlines(existing)
    near = _near(outlines)
    beyond = len(existing) - len(np.unique(row[near]))
    outlines, levels = outlines.take(np.flatnonzero(near)), level[existing[row[near]]]
    view, crowding = View(outlines.x, outlines.y, least=100), math.ceil(len(outlines.x) / MOST_VERTICES)

    def draw(paths: Paths) -> str:
        if crowding == 1 or places.kind is PlaceKind.POLYGONS:
            return view.path(paths, min(crowding, 4))
        lines = Lines.points(paths.x, paths.y) if places.kind is PlaceKind.POINTS else Lines.along(paths)[0]
        return view.strokes(lines, 2 * MOST_STROKES)

    return Drawn(view, [draw(outlines.take(np.flatnonzero(levels == n))) for n in range(len(COLOURS))], "", beyond)


def _near(outlines: Paths) -> np.ndarray:
    """A mask without the few outlines, such as a city's far islands, that would shrink all the others to a spot."""
    starts = np.array([outlines.x, outlines.y])[:, outlines.bounds[:-1]]
    spare = outlines.size // 20
    low, high = np.sort(starts, axis=1)[:, [spare, -1 - spare]].T[:, :, None]
    margin = max((high - low).max(), 1000)
    return ((starts >= low - margin) & (starts <= high + margin)).all(axis=0)
