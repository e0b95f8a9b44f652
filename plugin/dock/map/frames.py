"""The playback as layers that follow the clock by themselves, so that QGIS can export them as an animation.

Each has one feature for a slice or a window, with all that it shows as one shape. QGIS then has few features to
filter for a frame, however large the fleet.
"""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ...engine.base.arrays import groups, running_total
from ...engine.model.fleet import Fleet
from ...engine.model.plan import Plan
from ...engine.places.paths import Paths
from ...engine.places.place_set import PlaceSet
from ...layers.compat import WkbType
from ...layers.output_layer import Columns, OutputLayer, texts

_HEAD = np.dtype([("order", "u1"), ("kind", "<u4"), ("count", "<u4")])
LINE, MULTI_LINE = 2, 5
MULTI_TYPES = {"Point": 4, "LineString": 5, "Polygon": 6}
# What QGIS needs for a shape besides its coordinates, as measured on the lines of a day of cabs.
SHAPE_BYTES = 250


def frame_layers(plan: Plan) -> dict[str, OutputLayer]:
    """By their role on the map. No shape is made until the features are asked for."""
    coverage, fleet, places = plan.problem.coverage, plan.problem.fleet, plan.problem.fleet.places
    sensing, paid_on, goes_on = fleet.sensing(plan.chosen), *np.zeros((2, len(fleet.who)), bool)
    paid_on[fleet.first], goes_on[fleet.first] = plan.chosen, True
    stations, nowhere = np.flatnonzero(places.stations), np.zeros(0, int)
    covered, manned = coverage.counts(plan.chosen) > 0, places.stations[coverage.demands.place] > 0

    def by_window(demands: np.ndarray, always: np.ndarray) -> OutputLayer:
        place = coverage.demands.place[demands]
        bounds = np.searchsorted(coverage.demands.window[demands], np.arange(coverage.windows + 1))
        own = [np.append(place[low:high], always) for low, high in zip(bounds, bounds[1:])]
        return _places(fleet, own, _times(fleet, coverage.instants_per_window))

    return {
        "sensing": _participants(fleet, sensing, paid_on, named=True),
        "unpaid": _participants(fleet, ~sensing, goes_on, named=False),
        "covered": by_window(covered & ~manned, stations),
        "missed": by_window(~covered & ~manned, nowhere),
        "unreached": _places(fleet, [np.flatnonzero(places.exists)], _times(fleet, fleet.instants)),
    }


def frames_bytes(plan: Plan) -> float:
    """About how much memory those layers take in QGIS."""
    coverage, places = plan.problem.coverage, plan.problem.fleet.places
    sample = coverage.demands.place[:: max(1, len(coverage) // 50)]
    each = SHAPE_BYTES + np.mean([len(shape) for shape in places.wkb(sample)])
    return float(len(coverage.fleet.who) * SHAPE_BYTES + (len(coverage) + places.count) * each)


def multi_line(*parts: Paths) -> bytes:
    return struct.pack("<BII", 1, MULTI_LINE, sum(part.size for part in parts)) + b"".join(
        _packed(part)[0] for part in parts
    )


def _times(fleet: Fleet, instants_each: int) -> Columns:
    start = np.arange(0, fleet.instants, instants_each)
    end = np.minimum(start + instants_each, fleet.instants)
    return {"start_time": (QDateTime, fleet.epoch(start)), "end_time": (QDateTime, fleet.epoch(end))}


def _participants(fleet: Fleet, shown: np.ndarray, leads_on: np.ndarray, named: bool) -> OutputLayer:
    """Each is a line along the segment that it starts on, or of no length if it does not lead on."""

    @cache
    def by_instant(moving: bool) -> tuple[np.ndarray, np.ndarray]:
        position = np.flatnonzero(shown & (leads_on == moving))
        order, bounds = groups(fleet.instant[position], fleet.instants)
        return position[order], bounds

    def lines(moving: bool, rows: slice) -> Iterator[tuple[int, bytes]]:
        position, bounds = by_instant(moving)
        low, high = bounds[:-1][rows], bounds[1:][rows]
        here = position[low[0] : high[-1]]
        standing = Paths(2 * np.arange(len(here) + 1), fleet.x[here].repeat(2), fleet.y[here].repeat(2))
        data, offset = _packed(fleet.paths(here) if moving and len(here) else standing)
        return ((b - a, data[offset[a] : offset[b]]) for a, b in zip((low - low[0]).tolist(), (high - low[0]).tolist()))

    def shapes(rows: slice) -> Iterator[bytes]:
        for (some, moving), (more, standing) in zip(lines(True, rows), lines(False, rows)):
            yield struct.pack("<BII", 1, MULTI_LINE, some + more) + moving + standing if some + more else b""

    columns = _times(fleet, 1)
    if named:
        position = np.flatnonzero(shown)
        order, bounds = groups(fleet.instant[position], fleet.instants)
        names = np.array(fleet.names, object)[fleet.who[position[order]]].tolist()
        columns = {"participant": texts([", ".join(names[a:b]) for a, b in zip(bounds, bounds[1:])]), **columns}
    return OutputLayer("", columns, WkbType.MultiLineString, fleet.crs, shapes)


def _packed(paths: Paths) -> tuple[bytes, np.ndarray]:
    """The paths as WKB lines end to end, and the offset of each."""
    heads = np.zeros(paths.size, _HEAD)
    heads["order"], heads["kind"], heads["count"] = 1, LINE, np.diff(paths.bounds)
    sizes = np.column_stack([np.full(paths.size, _HEAD.itemsize), 16 * np.diff(paths.bounds)])
    is_head = np.repeat(np.tile([True, False], paths.size), sizes.ravel())
    data = np.empty(len(is_head), np.uint8)
    data[is_head] = heads.view(np.uint8)
    data[~is_head] = np.column_stack([paths.x, paths.y]).astype("<f8").ravel().view(np.uint8)
    return data.tobytes(), running_total(sizes.sum(axis=1))


def _places(fleet: Fleet, each_frame: list[np.ndarray], times: Columns) -> OutputLayer:
    places: PlaceSet = fleet.places
    single = places.shape_type.removeprefix("Multi")

    def shapes(rows: slice) -> Iterator[bytes]:
        used = np.unique(np.concatenate(each_frame[rows]))
        shape = dict(zip(used.tolist(), places.wkb(used)))
        return (_collected(MULTI_TYPES[single], map(shape.__getitem__, own.tolist())) for own in each_frame[rows])

    return OutputLayer("", times, getattr(WkbType, f"Multi{single}"), fleet.crs, shapes)


def _collected(multi_type: int, shapes: Iterable[bytes]) -> bytes:
    """One shape of all the parts of these, which are little-endian."""
    count, parts = 0, []
    for shape in shapes:
        is_multi = shape[1] == multi_type
        count += struct.unpack_from("<I", shape, 5)[0] if is_multi else 1
        parts.append(shape[_HEAD.itemsize :] if is_multi else shape)
    return struct.pack("<BII", 1, multi_type, count) + b"".join(parts) if count else b""
