"""The lines that trips follow, without the vertices that add nothing."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ...engine.base import limits
from ...engine.base.arrays import changes, distance, running_total
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ...engine.tracks.chains import METRES_A_DEGREE
from .feed import Feed, check_rows
from .values import finite, on_earth, parsed

# Every vertex that is kept becomes a fix of every trip. This is about a lane's width, and less than GPS error.
TOLERANCE_M = 4.0
# Each round of simplifying about doubles the vertices. A line that needs more rounds keeps all that are undecided.
ROUNDS = 40


class Shape(NamedTuple):
    """`point` has longitudes, which do not jump at the antimeridian, and latitudes. `travelled` may hold NaN."""

    point: np.ndarray
    travelled: np.ndarray


def read_shapes(feed: Feed, wanted: Collection[str], input_log: InputLog, progress: Progress) -> dict[str, Shape]:
    """Those of the wanted shapes that have two points or more."""
    number = {name: k for k, name in enumerate(wanted)}
    parts, count = [np.zeros((5, 0))], 0
    needed = ("shape_id", "shape_pt_sequence", "shape_pt_lon", "shape_pt_lat")
    for names, *more in (
        feed.blocks("shapes", needed, ("shape_dist_traveled",), number, progress.part(0, 0.7)) if wanted else ()
    ):
        count += len(names)
        check_rows("shapes", count, limits.MAX_FIXES)
        part = np.array([parsed(number.__getitem__, names), *(parsed(finite, column) for column in more)])
        usable = ~np.isnan(part[1]) & on_earth(part[2], part[3])
        input_log.leave_out(tr("Points of shapes that cannot be read"), np.count_nonzero(~usable))
        parts.append(part[:, usable])
    table = np.concatenate(parts, axis=1)
    table = table[:, np.lexsort(table[1::-1])]
    bounds = running_total(np.bincount(table[0].astype(np.intp), minlength=len(number)))
    shapes = {}
    for name, k in number.items():
        progress(0.7 + 0.3 * k / len(number))
        rows = table[:, bounds[k] : bounds[k + 1]]
        if changes(rows[2], rows[3]).sum() > 1:
            point = unwrapped(rows[2:4].T, rows[2, 0])
            keep = _corners(in_metres(point, point[0]))
            shapes[name] = Shape(point[keep], rows[4, keep])
    return shapes


def unwrapped(point: np.ndarray, longitude: float) -> np.ndarray:
    """With each longitude within half a turn of this one."""
    return np.column_stack((point[:, 0] - 360 * np.rint((point[:, 0] - longitude) / 360), point[:, 1]))


def in_metres(point: np.ndarray, origin: np.ndarray) -> np.ndarray:
    """East and north of the origin, on a flat map that is good enough to tell what is near."""
    return (point - origin) * (METRES_A_DEGREE * math.cos(math.radians(origin[1])), METRES_A_DEGREE)


def along_m(point: np.ndarray) -> np.ndarray:
    """The length of a line up to each of its vertices."""
    step = np.diff(point, axis=0) * METRES_A_DEGREE
    return running_total(distance(step[:, 0] * np.cos(np.radians(point[1:, 1] + point[:-1, 1]) / 2), step[:, 1]))


def foot(point: np.ndarray, start: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """How far along each edge, from 0 to 1, it comes nearest to a point, and how near. The last axis is x and y."""
    dx, dy = end[..., 0] - start[..., 0], end[..., 1] - start[..., 1]
    x, y = point[..., 0] - start[..., 0], point[..., 1] - start[..., 1]
    share = np.clip((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-12), 0, 1)
    return share, distance(x - share * dx, y - share * dy)


def _corners(xy: np.ndarray) -> np.ndarray:
    """Douglas and Peucker's choice of vertices, splitting every open edge in each round."""
    keep, undecided = np.zeros(len(xy), bool), np.arange(1, len(xy) - 1)
    keep[[0, -1]] = True
    for _ in range(ROUNDS):
        if not len(undecided):
            break
        kept = np.flatnonzero(keep)
        edge = np.searchsorted(kept, undecided)
        off_m = foot(xy[undecided], xy[kept[edge - 1]], xy[kept[edge]])[1]
        opens = changes(edge)
        worst_m = np.maximum.reduceat(off_m, np.flatnonzero(opens))[np.cumsum(opens) - 1]
        worst = np.flatnonzero((off_m == worst_m) & (worst_m > TOLERANCE_M))
        keep[undecided[worst[changes(edge[worst])]]] = True
        undecided = undecided[(worst_m > TOLERANCE_M) & ~keep[undecided]]
    keep[undecided] = True
    return keep
