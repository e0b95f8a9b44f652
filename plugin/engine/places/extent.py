"""Settles the area: the user's rectangle in the grid CRS, or the box around the positions."""

from __future__ import annotations

import numpy as np

from ..base.arrays import distance
from ..base.crs import WGS84, describe, transform
from ..base.errors import CrowdSenseError
from ..base.settings import Extent
from ..base.text import tr
from ..tracks.align import Positions

MOVING_M = 10.0
NEVER_FAR_M = 2000.0
FAR = 3.0


def given_extent(extent: Extent, positions: Positions, unstated_crs: str) -> Extent:
    """The box around the rectangle in the grid CRS.

    One that names no CRS is in `unstated_crs`, unless it meets the data only in the grid CRS or in degrees.
    """
    if not (np.isfinite(extent[:4]).all() and extent.xmin < extent.xmax and extent.ymin < extent.ymax):
        raise CrowdSenseError(tr("EXTENT encloses no area. Give it as xmin,xmax,ymin,ymax."))
    outline = np.meshgrid(np.linspace(extent.xmin, extent.xmax, 21), np.linspace(extent.ymin, extent.ymax, 21))
    first = None
    for crs in [extent.crs] if extent.crs else [unstated_crs, positions.crs, WGS84]:
        x, y = transform(outline[0].ravel(), outline[1].ravel(), crs, positions.crs)
        if np.isfinite(x + y).all():
            box = _box(x, y, positions.crs)
            if box.holds(positions.x, positions.y).any():
                return box
            first = first or box
    if first is None:
        raise CrowdSenseError(tr("EXTENT reaches beyond the grid CRS. Check its CRS, or draw it closer."))
    return first


def default_extent(positions: Positions, strays_are_out: bool) -> Extent:
    """The box around the positions, not stretched by a few far strays."""
    near = slice(None) if strays_are_out else _near(positions)
    return _box(positions.x[near], positions.y[near], positions.crs)


def _near(positions: Positions) -> np.ndarray:
    """Far is `FAR` times the reach of 98% of the travel, and of 95% of all segments.

    Travel counts by itself so that a fleet that stands in its depot most of the day keeps its trips.
    """
    x, y, unit_m = positions.x, positions.y, describe(positions.crs).unit
    first = np.flatnonzero(positions.linked)
    reach = distance(x - np.median(x[first]), y - np.median(y[first]))
    moving = first[distance(x[first + 1] - x[first], y[first + 1] - y[first]) * unit_m > MOVING_M]
    core = max(_quantile(reach[first], 0.95), _quantile(reach[moving], 0.98))
    return reach <= max(FAR * core, NEVER_FAR_M / unit_m)


def _quantile(values: np.ndarray, share: float) -> float:
    rank = int(share * len(values))
    return float(np.partition(values, rank)[rank]) if len(values) else 0.0


def _box(x: np.ndarray, y: np.ndarray, crs: str) -> Extent:
    sides: list[float] = []
    for values in (x, y):
        low, high = float(values.min()), float(values.max())
        margin = 0.5 if low == high else 0.0  # Traces along one axis still need cells with an area.
        sides += [low - margin, high + margin]
    return Extent(sides[0], sides[1], sides[2], sides[3], crs)
