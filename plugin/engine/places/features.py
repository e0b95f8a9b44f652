"""Polygons or points as the places to sense, such as census tracts or schools."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import groups, members
from ..base.crs import transform
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.settings import Extent
from ..base.text import tr
from .attributes import names_of, weights_of
from .line_index import LineIndex
from .paths import Paths
from .place_set import Areas, Lines, PlaceKind, PlaceSet
from .polygons import Polygons
from .wkb import MULTI, POINT, POLYGON, kind_of, paths_of


@dataclass(frozen=True, eq=False)
class Places:
    """Polygons or points as WKB, with a weight and a name for each or none. With no `crs` they are in the grid CRS."""

    shapes: Sequence[bytes]
    weights: Sequence[float] | None = None
    crs: str | None = None
    names: Sequence[str] | None = None

    @classmethod
    def from_points(
        cls,
        x: Iterable[float],
        y: Iterable[float],
        weights: Sequence[float] | None = None,
        crs: str | None = None,
        names: Sequence[str] | None = None,
    ) -> Places:
        return cls(tuple(struct.pack("<BIdd", 1, POINT, a, b) for a, b in zip(x, y)), weights, crs, names)


@dataclass(frozen=True, eq=False)
class Features(PlaceSet):
    """A place for each shape, in their order. `outline` holds the edges of the polygons, or the points, by `owner`."""

    names: tuple[str, ...]
    paths: Paths
    place_of_path: np.ndarray
    outline: Lines
    owner: np.ndarray
    polygons: Polygons | None
    _indexes: dict[float, LineIndex] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, places: Places, extent: Extent, crs: str, input_log: InputLog) -> Features:
        size, source = len(places.shapes), places.crs or crs
        kinds = {kind_of(data, "PLACES") for data in places.shapes if data}
        polygons = None
        if POLYGON in kinds:
            if POINT in kinds:
                raise CrowdSenseError(tr("PLACES holds both polygons and points. Keep one kind, or buffer the points."))
            polygons = Polygons.of(places.shapes, "PLACES").moved(source, crs)
            (paths, place), (outline, owner) = polygons.rings(), polygons.edges()
            if polygons.repaired:
                input_log.find(tr("Invalid polygons of PLACES that were repaired: {count:,}", count=polygons.repaired))
        else:
            outline, owner = _points(places.shapes, source, crs)
            paths, place = Paths(np.arange(outline.size + 1), outline.x0, outline.y0), owner
        exists = np.bincount(owner, minlength=size) > 0
        if not exists.any():
            raise CrowdSenseError(
                tr("PLACES has no polygons or points. Check its CRS, filter and selection; lines go in STREETS.")
            )
        input_log.leave_out(tr("Places with no polygon or point"), np.count_nonzero(~exists))
        weight = weights_of(places.weights, exists, "PLACES", "PLACE_WEIGHT_FIELD")
        if not weight.any():
            raise CrowdSenseError(tr("Every place has the weight 0. Choose another PLACE_WEIGHT_FIELD, or none."))
        names = names_of(places.names, size, "PLACES", lambda number: tr("Place {number}", number=number))
        kept = np.flatnonzero(exists)
        areas = Areas.named([names[place] for place in kept], np.arange(len(kept)), kept)
        return cls(extent, exists, weight, np.zeros(size, int), areas, names, paths, place, outline, owner, polygons)

    def reached(self, lines: Lines, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """A line reaches a polygon if it comes near the outline, or else if it starts inside."""
        if reach not in self._indexes:
            self._indexes[reach] = LineIndex(self.outline, reach)
        pairs = [np.zeros(0, np.int64)]
        pairs += [np.unique(line * self.size + self.owner[edge]) for line, edge in self._indexes[reach].near(lines)]
        if self.polygons is not None:
            place, line = self.polygons.around(lines.x0, lines.y0)
            pairs.append(line * self.size + place)
        return np.divmod(np.unique(np.concatenate(pairs)), self.size)

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        centres = np.full((2, self.size), np.nan) if self.polygons is None else self.polygons.inner_points()
        if self.polygons is None:
            place, first = np.unique(self.owner, return_index=True)
            centres[:, place] = self.outline.x0[first], self.outline.y0[first]
        return centres[0], centres[1]

    @property
    def kind(self) -> PlaceKind:
        return PlaceKind.POINTS if self.polygons is None else PlaceKind.POLYGONS

    def outlines(self, places: np.ndarray) -> tuple[Paths, np.ndarray]:
        row, path = members(groups(self.place_of_path, self.size)[1], places)
        return self.paths.take(path), row

    def wkb(self, places: np.ndarray) -> Iterable[bytes]:
        if self.polygons is not None:
            return [self.polygons.shapes[place].wkb for place in places.tolist()]
        points = Places.from_points(self.outline.x0, self.outline.y0).shapes
        bounds = groups(self.owner, self.size)[1]
        spans = zip(bounds[places].tolist(), bounds[places + 1].tolist())
        return [struct.pack("<BII", 1, MULTI + POINT, high - low) + b"".join(points[low:high]) for low, high in spans]


def _points(shapes: Sequence[bytes], source: str, crs: str) -> tuple[Lines, np.ndarray]:
    """Every point that has a place in the CRS, and the shape that it belongs to."""
    points, owner = paths_of(shapes, POINT, "PLACES")
    x, y = transform(points.x, points.y, source, crs)
    placed = np.isfinite(x) & np.isfinite(y)
    return Lines.points(x[placed], y[placed]), owner[placed]
