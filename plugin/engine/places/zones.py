"""Zones: the polygons outside which nothing needs sensing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.crs import transform
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.text import tr
from .attributes import names_of, weights_of
from .grid import Grid
from .place_set import Areas, PlaceSet
from .polygons import Polygons


@dataclass(frozen=True, eq=False)
class Zones:
    """Polygons as WKB, with a weight and a name for each or none. With no `crs` they are in the grid CRS."""

    polygons: tuple[bytes, ...]
    weights: tuple[float, ...] | None = None
    crs: str | None = None
    names: Sequence[str] | None = None

    @cached_property
    def _shapes(self) -> Polygons:
        return Polygons.of(self.polygons, "ZONES")

    def holding(self, x: np.ndarray, y: np.ndarray, crs: str) -> tuple[np.ndarray, np.ndarray]:
        """Each pair of a zone and one of these points in it."""
        return self._shapes.holding(*transform(x, y, crs, self.crs or crs))


def with_zones(places: PlaceSet, crs: str, zones: Zones, input_log: InputLog) -> PlaceSet:
    """Keep the places whose centre lies in a polygon, each weighted by the largest weight there."""
    size, on_grid = len(zones.polygons), isinstance(places, Grid)
    weights = weights_of(zones.weights, np.array(list(map(bool, zones.polygons)), bool), "ZONES", "WEIGHT_FIELD")
    names = names_of(zones.names, size, "ZONES", lambda number: tr("Zone {number}", number=number))
    zone, place = zones.holding(*places.centres(), crs)
    zone, place = zone[places.exists[place]], place[places.exists[place]]
    used, owner = np.unique(zone, return_inverse=True)
    input_log.leave_out(
        tr("Zones that hold no cell's centre") if on_grid else tr("Zones that hold no place"), size - len(used)
    )
    if not len(place):
        raise CrowdSenseError(
            tr("No cell has its centre in ZONES. Check their CRS and EXTENT, or use smaller cells.")
            if on_grid
            else tr("No place lies in ZONES. Check the CRS of both, or choose other zones.")
        )
    weight = np.full(places.size, -1.0)
    np.maximum.at(weight, place, weights[zone])
    exists, weight = weight >= 0, np.maximum(weight, 0) * places.weight
    if not weight.any():
        raise CrowdSenseError(tr("Everything in ZONES has the weight 0. Choose another WEIGHT_FIELD, or none."))
    if not on_grid:
        input_log.leave_out(tr("Places outside ZONES"), np.count_nonzero(places.exists & ~exists))
    return replace(places, exists=exists, weight=weight, areas=Areas.named([names[k] for k in used], owner, place))


def inside(zones: Zones, places: PlaceSet, x: np.ndarray, y: np.ndarray, crs: str) -> np.ndarray:
    """A mask of the positions in the zones. On a grid, the zones are the cells that exist."""
    if isinstance(places, Grid):
        return places.exists[places.cell_at(x, y)]
    return np.bincount(zones.holding(x, y, crs)[1], minlength=len(x)) > 0
