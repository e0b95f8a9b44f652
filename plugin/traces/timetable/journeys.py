"""Each listed trip as a start time and a motion. Trips that differ only in their start share the work."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...engine.base import limits
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from .feed import Feed
from .motion import Motion, motion_of, past_midnight
from .shapes import read_shapes
from .stop_times import read_calls
from .trips import Trip
from .ways import MAX_PAIRS, Way, way_of

# Stops times edges, over all the distinct ways: some minutes of work. A large city comes to a hundredth of it.
MAX_WORK = 5_000_000_000


class Journey(NamedTuple):
    """`start_s` is the first departure in the stop times. `motion` indexes the list that comes with the journeys."""

    trip: Trip
    start_s: int
    motion: int


def read_journeys(
    feed: Feed, trips: Sequence[Trip], input_log: InputLog, progress: Progress
) -> tuple[list[Journey], list[Motion]]:
    calls = read_calls(feed, {trip.name: k for k, trip in enumerate(trips)}, input_log, progress.part(0, 0.5))
    shapes = read_shapes(feed, sorted({trip.shape for trip in trips} - {""}), input_log, progress.part(0.5, 0.7))
    ways: dict[tuple[str, bytes, bytes], Way] = {}
    numbers: dict[tuple[int, bytes], int] = {}
    journeys: list[Journey] = []
    motions: list[Motion] = []
    wrapped = work = vertices = 0
    for k, trip in enumerate(trips):
        if k % 20 == 0:
            progress(0.7 + 0.3 * k / len(trips))
        timed = calls.bounds[k] + np.flatnonzero(~np.isnan(calls.time_s[calls.bounds[k] : calls.bounds[k + 1], 0]))
        if len(timed) < 2:
            input_log.leave_out(tr("Trips with fewer than two timed stops"), 1)
            continue
        rows = slice(timed[0], timed[-1] + 1)
        untimed = calls.bounds[k + 1] - calls.bounds[k] - (rows.stop - rows.start)
        input_log.leave_out(tr("Stops before a trip's first time or after its last"), untimed)
        time_s = past_midnight(calls.time_s[rows])
        if time_s[-1, 0] <= time_s[0, 1]:
            input_log.leave_out(tr("Trips that end no later than they start"), 1)
            continue
        wrapped += time_s[-1, 0] != calls.time_s[timed[-1], 0]
        start_s, stops, travelled = time_s[0, 1], calls.point[rows], calls.travelled[rows]
        pattern = trip.shape, stops.tobytes(), travelled.tobytes()
        if pattern not in ways:
            shape = shapes.get(trip.shape)
            work += 0 if shape is None else min(len(stops) * len(shape.point), MAX_PAIRS) + len(shape.point)
            _check_work(work, vertices)
            ways[pattern] = way_of(stops, travelled, shape)
            vertices += len(ways[pattern].point)
        number = numbers.setdefault((id(ways[pattern]), (time_s - start_s).tobytes()), len(motions))
        if number == len(motions):
            motions.append(motion_of(ways[pattern], time_s - start_s))
        journeys.append(Journey(trip, int(start_s), number))
    _tell(input_log, [motions[journey.motion] for journey in journeys], int(wrapped))
    return journeys, motions


def _check_work(work: int, vertices: int) -> None:
    if work > MAX_WORK or vertices > limits.MAX_FIXES:
        raise CrowdSenseError(
            tr("The feed has too many stops on too detailed shapes. Import fewer ROUTE_TYPES, or remove shapes.txt.")
        )


def _tell(input_log: InputLog, motions: Sequence[Motion], wrapped: int) -> None:
    if straight := sum(not motion.way.shaped for motion in motions):
        input_log.warn(
            tr(
                "Trips with no shape that fits their stops: {count:,} of {total:,}. They go straight from stop to "
                "stop, and so may cut across buildings or water.",
                count=straight,
                total=len(motions),
            )
        )
    if fast := sum(motion.top_ms * 3.6 > Settings.max_speed for motion in motions):
        input_log.warn(
            tr(
                "Trips that go faster than {speed:g} km/h: {count:,}. If that is right, raise MAX_SPEED when planning.",
                speed=Settings.max_speed,
                count=fast,
            )
        )
    if wrapped:
        input_log.find(
            tr("Trips whose times start again from 00:00, and were counted on past 24:00: {count:,}", count=wrapped)
        )
    if moved := sum(motion.moved for motion in motions):
        input_log.find(
            tr(
                "Stop times that are shared by two stops or cannot be kept, and were spread by distance: {count:,}",
                count=moved,
            )
        )
