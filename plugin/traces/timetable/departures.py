"""Each trip on each day, who makes it, and its fixes."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...engine.base.crs import WGS84
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ...engine.tracks import chains
from ...engine.tracks.fixes import Fixes
from ..values import factorise
from .motion import Motion
from .trips import Trip


class Departure(NamedTuple):
    """`motion` indexes the list that comes with the departures. `start` is in Unix seconds."""

    name: str
    trip: Trip
    motion: int
    start: int


def participants(
    departures: Sequence[Departure], motions: Sequence[Motion], by_block: bool, input_log: InputLog, progress: Progress
) -> dict[str, list[chains.Leg]]:
    """The legs of each, in order of time. A block, or a trip, has the same name on every day."""
    ends = [[tuple(point) for point in m.way.at(m.distance_m[[0, -1]]).tolist()] for m in motions]
    trips: dict[str, list[chains.Trip]] = {}
    blocks: dict[str, list[chains.Trip]] = {}
    for number, (name, trip, k, start) in enumerate(departures):
        pool = blocks.setdefault(trip.block, []) if by_block and trip.block else trips.setdefault(name, [])
        pool.append(chains.Trip(start, start + motions[k].duration_s, ends[k][0], ends[k][1], number))
    found: dict[str, list[chains.Leg]] = {}
    # Trips come first and so keep their names, by which chaining knows them.
    for done, (name, pool) in enumerate([*sorted(trips.items()), *sorted(blocks.items())]):
        progress(done / (len(trips) + len(blocks)))
        found.update(list(zip(chains.labels(name, found), chains.vehicles_of(pool, progress))))
    if by_block and trips:
        input_log.warn(tr(chains.UNCHAINED))
    else:
        input_log.find(tr("A participant is a block") if by_block else tr("A participant is a trip"))
    if further := len(found) - len(trips) - len(blocks):
        input_log.warn(
            tr(
                "Some blocks have trips that run at the same time. Vehicles added for those, and numbered in "
                "brackets: {count:,}",
                count=further,
            )
        )
    if holes := sum(not leg.stayed for legs in found.values() for leg in legs[1:]):
        input_log.find(
            tr("Dead runs and long breaks between trips, during which nothing is sensed: {count:,}", count=holes)
        )
    return found


def fixes_of(
    legs_of: dict[str, list[chains.Leg]], departures: Sequence[Departure], motions: Sequence[Motion], progress: Progress
) -> Fixes:
    legs = list(itertools.chain(*legs_of.values()))
    made = [departures[leg.number] for leg in legs]
    keys = [(departure.motion, int(leg.end) - departure.start) for leg, departure in zip(legs, made)]
    traced: dict[tuple[int, int], tuple[np.ndarray, np.ndarray]] = {}
    for done, (motion, until_s) in enumerate(keys):
        if (motion, until_s) not in traced:
            progress(done / len(keys))
            traced[motion, until_s] = motions[motion].fixes(until_s)
    times, points = zip(*map(traced.__getitem__, keys))
    counts, point = list(map(len, times)), np.concatenate(points)
    routes, route = factorise([departure.trip.route for departure in made])
    trips, trip = factorise([departure.name for departure in made])
    who = np.repeat(np.arange(len(legs_of), dtype=np.int32), list(map(len, legs_of.values())))
    return Fixes(
        tuple(legs_of),
        np.repeat(who, counts),
        np.concatenate(times) + np.repeat([float(departure.start) for departure in made], counts),
        np.round(point[:, 0] - 360 * np.rint(point[:, 0] / 360), 7),
        np.round(point[:, 1], 7),
        WGS84,
        part=np.repeat(np.cumsum([not leg.stayed for leg in legs], dtype=np.int32), counts),
        group=np.repeat(route, counts),
        group_names=tuple(routes),
        trip=np.repeat(trip, counts),
        trip_names=tuple(trips),
    )
