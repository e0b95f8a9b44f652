"""Polygons from WKB: repaired, moved to the grid CRS, and tested for points. The only module that needs shapely."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..base.arrays import running_total
from ..base.crs import transform
from ..base.errors import CrowdSenseError
from ..base.text import tr
from .line_index import near_points
from .paths import Paths
from .place_set import Lines
from .wkb import unreadable

# A point this close to an outline, as a share of the coordinates, is on it.
ROUNDING = 1e-13


def require_shapely() -> Any:
    try:
        import shapely.geometry
        import shapely.ops
        import shapely.validation
        import shapely.wkb
    except ImportError:
        command = "sudo apt install python3-shapely" if sys.platform == "linux" else "python -m pip install shapely"
        raise CrowdSenseError(
            tr(
                "Work on polygons needs the Python package shapely, which this QGIS lacks. Install it, such as with "
                "“{command}”, and start QGIS again.",
                command=command,
            )
        ) from None
    return shapely


class Polygons:
    """One multipolygon for each WKB, empty where that is no polygon. `repaired` counts the invalid ones."""

    def __init__(self, shapes: Sequence[Any], repaired: int = 0) -> None:
        self.shapes, self.repaired = shapes, repaired

    @classmethod
    def of(cls, wkbs: Sequence[bytes], name: str) -> Polygons:
        shapely = require_shapely()
        shapes, repaired = [], 0
        for data in wkbs:
            try:
                parts = list(_parts(shapely.wkb.loads(bytes(data)))) if data else []
            except Exception:  # Each version of shapely has its own error.
                raise unreadable(name) from None
            shape, was_valid = _valid(parts)
            shapes.append(shape)
            repaired += not was_valid
        return cls(shapes, repaired)

    def moved(self, source: str, target: str) -> Polygons:
        """In another CRS. A polygon that has no place there is left out."""
        if source == target:
            return self
        geometry = require_shapely().geometry
        rings = [ring for shape in self.shapes for part in _parts(shape) for ring in _rings(part)]
        x, y = np.concatenate([np.zeros((0, 2)), *rings]).T
        moved = np.column_stack(transform(x, y, source, target))
        each = iter(np.split(moved, np.cumsum([len(ring) for ring in rings], dtype=int)))
        shapes = []
        for shape in self.shapes:
            parts = [[next(each) for _ in range(1 + len(part.interiors))] for part in _parts(shape)]
            placed = [part for part in parts if all(np.isfinite(ring).all() for ring in part)]
            # Edges that all but touched may cross after the move.
            shapes.append(_valid([geometry.Polygon(part[0], part[1:]) for part in placed])[0])
        return Polygons(shapes, self.repaired)

    def rings(self) -> tuple[Paths, np.ndarray]:
        """Every ring, and the shape that it belongs to."""
        rings = [(k, ring) for k, shape in enumerate(self.shapes) for part in _parts(shape) for ring in _rings(part)]
        x, y = np.concatenate([np.zeros((0, 2)), *(ring for _, ring in rings)]).T
        bounds = running_total(np.array([len(ring) for _, ring in rings], np.int64))
        return Paths(bounds, x, y), np.array([k for k, _ in rings], np.int64)

    def edges(self) -> tuple[Lines, np.ndarray]:
        """Every edge of every ring, and the shape that it belongs to."""
        rings, owner = self.rings()
        edges, start = Lines.along(rings)
        return edges, owner[rings.path[start]]

    def holding(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each pair of a shape and a point in it or on its outline, so that no cell falls between two districts."""
        shape, point = self.around(x, y)
        keys, placed = [shape * len(x) + point], np.flatnonzero(np.isfinite(x + y))
        edges, owner = self.edges()
        rounding = ROUNDING * float(np.abs(edges).max(initial=1))
        keys += [
            owner[edge] * len(x) + placed[on] for on, edge, *_ in near_points(edges, x[placed], y[placed], rounding)
        ]
        return np.divmod(np.unique(np.concatenate(keys)), max(len(x), 1))

    def around(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each pair of a shape and a point strictly inside it."""
        by_x = np.argsort(x)
        sorted_x = x[by_x]
        found = []
        for shape in self.shapes:
            points = by_x[:0]
            if not shape.is_empty:
                xmin, ymin, xmax, ymax = shape.bounds
                points = by_x[np.searchsorted(sorted_x, xmin) : np.searchsorted(sorted_x, xmax, "right")]
                points = points[(y[points] >= ymin) & (y[points] <= ymax)]
                points = points[_contains(shape, x[points], y[points])] if len(points) else points
            found.append(points)
        return np.repeat(np.arange(len(found), dtype=np.int64), list(map(len, found))), np.concatenate(
            [by_x[:0], *found]
        )

    def inner_points(self) -> np.ndarray:
        """Two rows, x and y, of a point inside each shape; NaN for an empty one."""
        largest = (max(_parts(shape), key=lambda part: part.area, default=None) for shape in self.shapes)
        points = [(np.nan, np.nan) if part is None else part.representative_point().coords[0] for part in largest]
        return np.array(points, float).reshape(-1, 2).T


def _parts(shape: Any) -> Iterator[Any]:
    if shape.geom_type == "Polygon" and not shape.is_empty:
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from _parts(part)


def _rings(polygon: Any) -> list[np.ndarray]:
    return [np.array(ring.coords)[:, :2] for ring in (polygon.exterior, *polygon.interiors)]


def _valid(parts: list[Any]) -> tuple[Any, bool]:
    """The parts as one valid multipolygon, and whether they were valid as they stood."""
    shapely = require_shapely()
    shape = shapely.geometry.MultiPolygon(parts)
    if not parts or shapely.validation.explain_validity(shape) == "Valid Geometry":
        return shape, True
    # Part by part, so that where two parts overlap is inside.
    repair = getattr(shapely.validation, "make_valid", lambda part: part.buffer(0))
    whole = shapely.ops.unary_union([mended for part in parts for mended in _parts(repair(part))])
    return shapely.geometry.MultiPolygon(list(_parts(whole))), False


def _contains(shape: Any, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    shapely = require_shapely()
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(shape)
        return shapely.contains_xy(shape, x, y)
    from shapely import vectorized

    return vectorized.contains(shape, x, y)
