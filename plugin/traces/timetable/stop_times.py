"""Where and when each trip calls."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...engine.base import limits
from ...engine.base.arrays import changes, running_total
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from .feed import Feed, check_rows
from .values import DAY_S, finite, on_earth, parsed, seconds

ON_DEMAND = ("location_id", "location_group_id", "start_pickup_drop_off_window", "end_pickup_drop_off_window")


class Calls(NamedTuple):
    """The calls of trip k are the rows `bounds[k]:bounds[k + 1]`, in order.

    `point` has the longitude and latitude, `time_s` the arrival and departure, and `travelled` the feed's own
    distance along the shape. What is blank is NaN.
    """

    bounds: np.ndarray
    point: np.ndarray
    time_s: np.ndarray
    travelled: np.ndarray


def read_calls(feed: Feed, trips: Mapping[str, int], input_log: InputLog, progress: Progress) -> Calls:
    """Only the rows of these trips, which are numbered from 0, take memory."""
    stops, points = _stops(feed, progress.quiet())
    parts, count = [np.zeros((6, 0))], 0
    time_of = lru_cache(maxsize=2 * DAY_S)(_time_s)  # The same times come again in every block.
    optional = ("stop_id", "arrival_time", "departure_time", "shape_dist_traveled", *ON_DEMAND)
    for block in feed.blocks("stop_times", ("trip_id", "stop_sequence"), optional, trips, progress):
        names, sequences, stop_ids, arrivals, departures, travelled, *windows = block
        count += len(names)
        check_rows("stop_times", count, limits.MAX_FIXES)
        trip = np.fromiter(map(trips.__getitem__, names), float, len(names))
        sequence, stop = parsed(finite, sequences), parsed(lambda name: stops.get(name, -1), stop_ids)
        times = [parsed(time_of, column) for column in (arrivals, departures)]
        keep = np.ones(len(names), bool)
        for what, passed in (
            (tr("On-demand stop times"), ~np.fromiter(map(any, zip(*windows)), bool, len(names))),
            (tr("Stop times at a stop that is not listed or has no position"), stop >= 0),
            (tr("Stop times with no stop_sequence"), ~np.isnan(sequence)),
        ):
            input_log.leave_out(what, np.count_nonzero(keep & ~passed))
            keep &= passed
        for time_s in times:
            input_log.leave_out(tr("Times that cannot be read, and count as blank"), np.count_nonzero(time_s < 0))
            time_s[time_s < 0] = np.nan
        parts.append(np.array([trip, sequence, stop, *times, parsed(finite, travelled)])[:, keep])
    table = np.concatenate(parts, axis=1)
    del parts
    table = table[:, np.lexsort(table[1::-1])]
    distinct = changes(*table[:3])
    input_log.leave_out(tr("Repeated rows"), np.count_nonzero(~distinct))
    trip, _, stop, arrival, departure, along = table[:, distinct]
    time_s = np.column_stack((arrival, departure))
    time_s = np.where(np.isnan(time_s), time_s[:, ::-1], time_s)
    bounds = running_total(np.bincount(trip.astype(np.intp), minlength=len(trips)))
    return Calls(bounds, points[stop.astype(np.intp)], time_s, along)


def _time_s(text: str) -> float:
    """NaN if it is blank, and -1 if it is no time."""
    time_s = seconds(text)
    return -1 if text and math.isnan(time_s) else time_s


def _stops(feed: Feed, progress: Progress) -> tuple[dict[str, int], np.ndarray]:
    """The row of each stop that has a position, or whose station has, and the positions."""
    rows = list(feed.rows("stops", ("stop_id", "stop_lon", "stop_lat"), ("parent_station",), progress))
    points = np.array([(finite(lon), finite(lat)) for _, lon, lat, _ in rows], float).reshape(-1, 2)
    placed = {rows[k][0]: k for k in np.flatnonzero(on_earth(*points.T))[::-1].tolist() if rows[k][0]}
    return {**{stop: placed[station] for stop, _, _, station in rows if station in placed}, **placed}, points
