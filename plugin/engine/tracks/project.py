"""Chooses the grid CRS and moves the fixes into it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.crs import SCALE_TOLERANCE, describe, scale_error, transform, utm_zone
from ..base.errors import CrowdSenseError
from ..base.text import tr
from .clean import nothing_usable
from .fixes import Fixes


def project(fixes: Fixes, grid_crs: str | None) -> Fixes:
    """The fixes in `grid_crs`; else in their own CRS if it is true to scale; else in their UTM zone."""
    input_log = fixes.ledger.copy()
    if grid_crs and describe(grid_crs).geographic:
        raise CrowdSenseError(
            tr(
                "GRID_CRS is {crs}, which is in degrees. Choose a projected CRS, or leave it empty.",
                crs=describe(grid_crs).name,
            )
        )
    crs = grid_crs or _local_crs(fixes)
    x, y = transform(fixes.x, fixes.y, fixes.crs, crs)
    placed = np.isfinite(x) & np.isfinite(y)
    input_log.leave_out(tr("Fixes too far away for the grid CRS"), np.count_nonzero(~placed))
    fixes = replace(fixes, x=x, y=y, crs=crs, ledger=input_log)
    if not placed.all():
        fixes = fixes.take(placed)
    if not len(fixes):
        raise nothing_usable(input_log)
    input_log.find(tr("Grid CRS: {crs}", crs=describe(crs).name))
    error = scale_error(crs, *_median(fixes)) if grid_crs else 0.0
    if error > SCALE_TOLERANCE:
        input_log.warn(
            tr(
                "Lengths in GRID_CRS are {error:.1%} off those on the ground here, and so are costs per km. "
                "Leave GRID_CRS empty to get one that is true to scale.",
                error=error,
            )
        )
    return fixes


def _local_crs(fixes: Fixes) -> str:
    x, y = _median(fixes)
    if not describe(fixes.crs).geographic and scale_error(fixes.crs, x, y) <= SCALE_TOLERANCE:
        return fixes.crs
    return utm_zone(fixes.crs, x, y)


def _median(fixes: Fixes) -> tuple[float, float]:
    # Values that occur, since the mean of two on either side of the antimeridian lies in Greenwich.
    middle = len(fixes) // 2
    return float(np.partition(fixes.x, middle)[middle]), float(np.partition(fixes.y, middle)[middle])
