"""The recorded tracks with their true routes, and how far a matched route is from the truth."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import common  # noqa: F401
from crowdsense.plugin.engine.base.crs import WGS84, transform, utm_zone
from crowdsense.plugin.engine.places.line_index import near_points
from crowdsense.plugin.engine.places.paths import Paths
from crowdsense.plugin.engine.places.place_set import Lines
from crowdsense.plugin.engine.streets.lines import Streets
from crowdsense.plugin.engine.tracks.fixes import Fixes

WITHIN_M = 3.0
STEP_M = 1.0


class Track(NamedTuple):
    streets: Streets
    fixes: Fixes
    minutely: Fixes
    route: Paths

    def every(self, seconds: int, phase: int = 0) -> Fixes:
        """The layer `fixes_60s` for a minute; else the first fix of each period, and the last of all."""
        if seconds == 60 and not phase:
            return self.minutely
        period = (self.fixes.epoch - self.fixes.epoch[0] + phase) // seconds
        return self.fixes.take(np.union1d(np.unique(period, return_index=True)[1], [len(period) - 1]))


def features(path: Path, layer: str, field: str | None = None) -> tuple[list[Any], list[Any]]:
    from osgeo import ogr

    source = ogr.Open(str(path))
    rows = [(row.GetGeometryRef().Clone(), field and row[field]) for row in source.GetLayerByName(layer)]
    return [shape for shape, _ in rows], [value for _, value in rows]


def read_streets(path: Path, layer: str = "streets", oneway_field: str | None = "oneway") -> Streets:
    shapes, oneway = features(path, layer, oneway_field)
    return Streets([bytes(shape.ExportToWkb()) for shape in shapes], crs=WGS84, oneway=oneway)


def read_track(path: Path) -> Track:
    route = read_streets(path, "route", None)
    crs = utm_zone(WGS84, *features(path, "route")[0][0].GetPoint_2D(0))

    def fixes(layer: str) -> Fixes:
        points, epoch = features(path, layer, "time")
        x, y = transform(*np.array([point.GetPoint_2D() for point in points]).T, WGS84, crs)
        return Fixes(("car",), np.zeros(len(x), np.int32), np.array(epoch), x, y, crs)

    return Track(read_streets(path), fixes("fixes"), fixes("fixes_60s"), route.paths(crs)[0])


def wrong_m(true: Paths, matched: Paths) -> float:
    """True metres missed and matched metres added."""
    return _apart_m(true, matched) + _apart_m(matched, true)


def _apart_m(one: Paths, other: Paths) -> float:
    """The length of one route that is not within `WITHIN_M` of the other, from a sample every metre."""
    lines = Lines.along(one)[0]
    length_m = np.hypot(lines.x1 - lines.x0, lines.y1 - lines.y0)
    count = np.ceil(length_m / STEP_M).astype(int)
    line = np.repeat(np.arange(len(count)), count)
    share = (np.arange(len(line)) - (np.cumsum(count) - count)[line] + 0.5) / count[line]
    x, y = (start[line] + share * (end - start)[line] for start, end in ((lines.x0, lines.x1), (lines.y0, lines.y1)))
    far = np.ones(len(x), bool)
    for point, *_ in near_points(Lines.along(other)[0], x, y, WITHIN_M):
        far[point] = False
    return float((length_m[line] / count[line])[far].sum())
