"""The campaign terms that change the grid: zones and stations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.crs import transform
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.text import tr
from .grid import Grid


@dataclass(frozen=True, eq=False)
class Zones:
    """Polygons as WKB, with a weight for each or none. With no `crs` they are in the grid CRS."""

    polygons: tuple[bytes, ...]
    weights: tuple[float, ...] | None = None
    crs: str | None = None


@dataclass(frozen=True, eq=False)
class Stations:
    """The places of fixed sensors. With no `crs` they are in the grid CRS."""

    x: np.ndarray
    y: np.ndarray
    crs: str | None = None


def with_zones(grid: Grid, crs: str, zones: Zones, input_log: InputLog) -> Grid:
    """Keep the cells whose centre lies in a polygon, each with the largest weight there."""
    from shapely import wkb

    weights = np.ones(len(zones.polygons)) if zones.weights is None else np.array(zones.weights, float)
    unusable = np.count_nonzero(~(np.isfinite(weights) & (weights >= 0)))
    if unusable:
        raise CrowdSenseError(
            tr(
                "WEIGHT_FIELD is empty, negative or not a number for {count:,} of the zones. Give each zone "
                "a weight of 0 or more.",
                count=unusable,
            )
        )
    x, y = transform(*grid.corner(np.arange(grid.size), 0.5, 0.5), crs, zones.crs or crs)
    by_x = np.argsort(x)
    sorted_x = x[by_x]
    weight = np.full(grid.size, -1.0)
    for data, value in zip(zones.polygons, weights):
        shape = wkb.loads(data) if data else None
        cells = by_x[:0]
        if shape is not None and not shape.is_empty:
            xmin, ymin, xmax, ymax = shape.bounds
            cells = by_x[np.searchsorted(sorted_x, xmin) : np.searchsorted(sorted_x, xmax, "right")]
            cells = cells[(y[cells] >= ymin) & (y[cells] <= ymax)]
            cells = cells[_covers(shape, x[cells], y[cells])]
        weight[cells] = np.maximum(weight[cells], value)
        input_log.leave_out(tr("Zones that hold no cell's centre"), not len(cells))
    if weight.max() < 0:
        raise CrowdSenseError(tr("No cell has its centre in ZONES. Check their CRS and EXTENT, or use smaller cells."))
    if weight.max() == 0:
        raise CrowdSenseError(tr("Every cell has the weight 0. Choose another WEIGHT_FIELD, or none."))
    return replace(grid, exists=weight >= 0, weight=np.maximum(weight, 0))


def _covers(shape: Any, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """A point on the outline counts, so that no cell falls between two districts that touch."""
    import shapely

    if hasattr(shapely, "intersects_xy"):
        shapely.prepare(shape)
        return shapely.intersects_xy(shape, x, y)
    from shapely import vectorized

    return vectorized.contains(shape, x, y) | vectorized.touches(shape, x, y)


def with_stations(grid: Grid, crs: str, stations: Stations, input_log: InputLog) -> Grid:
    x, y = np.asarray(stations.x, float), np.asarray(stations.y, float)
    cell = grid.cell_at(*transform(x, y, stations.crs or crs, crs))
    inside = (cell >= 0) & grid.exists[cell]
    input_log.leave_out(tr("Stations with no position in the area"), np.count_nonzero(~inside))
    return replace(grid, stations=np.bincount(cell[inside], minlength=grid.size))
