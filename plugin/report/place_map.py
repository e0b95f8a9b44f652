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
from ..engine.places.place_set import Lines, PlaceSet
from .drawing import Shapes, View, rows_path
from .formats import COVERAGE_CLASSES, REACH_CLASSES, coverage_labels, percent
from .page import Block

# These keep a map under about a megabyte. At the size of a page, more would not show.
MOST_STROKES, MOST_CELLS_A_SIDE, MOST_VERTICES = 30_000, 500, 150_000
# Levels rise from out of reach, through missed, to the classes of coverage.
COLOURS = (REACH_CLASSES[OUT_OF_REACH].colour, REACH_CLASSES[MISSED].colour, *(c for _, c in COVERAGE_CLASSES))


class Key(NamedTuple):
    """A line of the legend."""

    label: str
    colour: str
    share: str = ""


@dataclass(frozen=True)
class PlaceMap(Block):
    """`layers` holds a colour and a path for each level, drawn as `style` says: cells, areas, lines or points."""

    title: str
    width: int
    height: int
    style: str
    transform: str
    layers: Sequence[tuple[str, str]]
    routes: str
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
    view, transform, paths = _cells(places, level) if isinstance(places, Grid) else _shapes(places, level)
    stations = np.flatnonzero((places.stations > 0) & places.exists)
    x, y = (centre[stations] for centre in places.centres()) if len(stations) else np.zeros((2, 0))
    shares = reach_shares(places, plan_share, fleet_share)
    return PlaceMap(
        title=title or tr("Map of the plan"),
        width=view.width,
        height=view.height,
        style=style_of(places),
        transform=transform,
        layers=[(colour, path) for colour, path in zip(COLOURS, paths) if path],
        routes="" if routes is None else view.strokes(routes, MOST_STROKES),
        stations=view.path(Shapes(x, y, stations, stations)),
        scale=view.scale_bar(fleet.unit_m),
        classes=[Key(tr(kind.label), kind.colour, percent(share)) for kind, share in zip(REACH_CLASSES, shares)],
        shades=[Key(label, colour) for label, (_, colour) in zip(coverage_labels(), COVERAGE_CLASSES)],
        labels={
            "classes": share_title(places),
            "shades": tr("Share of the time covered"),
            "routes": tr("Show the runs"),
            "stations": tr("Covered by a station"),
        },
    )


def style_of(places: PlaceSet) -> str:
    if isinstance(places, Grid):
        return "cells"
    return "areas" if "Polygon" in places.shape_type else "lines" if "Line" in places.shape_type else "points"


def share_title(places: PlaceSet) -> str:
    """What a share of these places is a share of."""
    style = style_of(places)
    if style == "lines":
        return tr("Share of street length")
    if np.ptp(places.weight[places.exists]):
        return tr("Share of the weight")
    return tr("Share of the cells") if style == "cells" else tr("Share of the places")


def _cells(grid: Grid, level: np.ndarray) -> tuple[View, str, list[str]]:
    """The rows and columns in which a cell exists. In a very fine grid, a block of cells shows its highest level."""
    levels = level.reshape(grid.rows, grid.columns)
    rows, columns = (np.flatnonzero((levels >= 0).any(axis=axis)) for axis in (1, 0))
    levels = levels[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    block = math.ceil(max(levels.shape) / MOST_CELLS_A_SIDE)
    for axis in (0, 1):
        levels = np.maximum.reduceat(levels, np.arange(0, levels.shape[axis], block), axis)
    x = grid.extent.xmin + (columns[0] + np.array([0, levels.shape[1] * block])) * grid.width
    y = grid.extent.ymin + (rows[0] + np.array([0, levels.shape[0] * block])) * grid.height
    view = View(x, y)
    (left, _), (bottom, _) = view.exact(x, y)
    across, up = (side * block * view.per_unit for side in (grid.width, grid.height))
    transform = f"matrix({across:.6g} 0 0 {-up:.6g} {left:.6g} {bottom - up / 2:.6g})"
    return view, transform, [rows_path(levels == number) for number in range(len(COLOURS))]


def _shapes(places: PlaceSet, level: np.ndarray) -> tuple[View, str, list[str]]:
    existing = np.flatnonzero(places.exists)
    shapes = Shapes.from_wkb(places.wkb(existing))
    view = View(shapes.x, shapes.y, least=100)
    lattice = min(4, math.ceil(len(shapes.x) / MOST_VERTICES))
    levels = level[existing[shapes.owner]]
    return view, "", [view.path(shapes.take(levels == number), lattice) for number in range(len(COLOURS))]
