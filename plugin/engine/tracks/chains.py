"""Shares the trips of a timetable among vehicles, and says what is known of a vehicle between two of them."""

from __future__ import annotations

import bisect
import heapq
import itertools
import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes
from ..base.clock import offsets_s, time_zone
from ..base.crs import WGS84, transform
from ..base.progress import SILENT, Progress
from ..base.text import mark, tr
from .clean import DAY_S
from .fixes import Fixes

METRES_A_DEGREE = 111_195
# A vehicle that ends a trip this near to where it starts the next, this soon, has stayed at the terminus. Further
# than that it drove by a road that the feed does not tell, and later than that it may have been to the depot.
TERMINUS_M, LONGEST_LAYOVER_S = 200.0, 3600
# Rounded times let a block's trips overlap a little. By more than this, it takes a second vehicle.
OVERLAP_S = 120
# In a straight line: to another terminus when chaining, and the most that a move within one is given.
DEAD_RUN_MS, FASTEST_MOVE_MS = 20 / 3.6, 120 / 3.6
# The queues of so many termini are looked at. No real route has more.
LOOKED_AT = 64
# Chains start afresh at this local time, when the fewest vehicles are out.
NEW_DAY_S = 3 * 3600
UNCHAINED = mark(
    "Where the feed has no blocks, a participant is a trip and not a vehicle. To choose whole vehicles, import it "
    "with BY set to chain the trips. Choosing routes chains them by itself."
)

Point = tuple[float, float]


class Trip(NamedTuple):
    """One trip on one day, in Unix seconds and degrees. `number` is the caller's."""

    start: float
    end: float
    first: Point
    last: Point
    number: int


class Leg(NamedTuple):
    """A trip in a vehicle's day. Its fixes last until `end`; `stayed` joins it to the leg before."""

    number: int
    end: float
    stayed: bool


def chained(fixes: Fixes, progress: Progress = SILENT) -> Fixes:
    """With the participants that are single trips of a timetable joined into likely vehicles, route by route.

    Any other fixes come back as they are.
    """
    if fixes.timetable_zone is None or fixes.trip is None or fixes.group is None:
        return fixes
    named = {name: number for number, name in enumerate(fixes.trip_names)}
    own_trip = np.array([named.get(name, -2) for name in fixes.names])[fixes.who]
    has_others = np.bincount(fixes.who[own_trip != fixes.trip], minlength=len(fixes.names)) > 0
    loose = ~has_others[fixes.who] & (fixes.group >= 0) & np.isfinite(fixes.epoch + fixes.x + fixes.y)
    if not loose.any():
        return fixes
    part = np.zeros(len(fixes), np.int64) if fixes.part is None else fixes.part.astype(np.int64)
    rows = np.flatnonzero(loose)[np.lexsort((fixes.epoch[loose], fixes.who[loose]))]
    opens = changes(fixes.who[rows], part[rows]) | np.append(True, np.diff(fixes.epoch[rows]) > LONGEST_LAYOVER_S)
    firsts, lasts = rows[opens], rows[np.roll(opens, -1)]
    names = [fixes.names[k] for k in np.unique(fixes.who[~loose])]
    who = np.searchsorted(np.unique(fixes.who[~loose]), fixes.who).astype(np.int32)
    taken, parts = set(names), int(part.max())
    of_trip = np.zeros((len(firsts), 3))
    for name, pool in _chains(fixes, firsts, lasts, progress).items():
        for label, legs in zip(labels(name, taken), vehicles_of(pool, progress)):
            for leg in legs:
                parts += not leg.stayed
                of_trip[leg.number] = len(names), parts, leg.end
            names.append(label)
            taken.add(label)
    end = np.full(len(fixes), np.inf)
    who[rows], part[rows], end[rows] = of_trip[np.cumsum(opens) - 1].T
    input_log = fixes.ledger.copy()
    input_log.warnings = [warning for warning in input_log.warnings if warning != tr(UNCHAINED)]
    input_log.warn(
        tr(
            "Trips with no block were chained into likely vehicles, named by route and number. The operator's real "
            "vehicles may be used otherwise."
        )
    )
    keep = np.flatnonzero(~(fixes.epoch > end))
    fixes = replace(fixes, names=tuple(names), who=who, part=part, ledger=input_log)
    return fixes.take(keep[np.lexsort((fixes.epoch[keep], who[keep]))])


def _chains(fixes: Fixes, firsts: np.ndarray, lasts: np.ndarray, progress: Progress) -> dict[str, list[Trip]]:
    """The trips of each likely vehicle. Each day is chained by itself, so that like days give like vehicles."""
    start = fixes.epoch[firsts]
    day = (start + offsets_s(start, time_zone(fixes.timetable_zone or "UTC")) - NEW_DAY_S) // DAY_S
    ends = [zip(*(a.tolist() for a in transform(fixes.x[r], fixes.y[r], fixes.crs, WGS84))) for r in (firsts, lasts)]
    trips = map(Trip, start.tolist(), fixes.epoch[lasts].tolist(), *ends, itertools.count())
    pools: dict[tuple[str, float], list[Trip]] = {}
    for group, date, trip in zip(np.asarray(fixes.group)[firsts].tolist(), day.tolist(), trips):
        pools.setdefault((fixes.group_names[group], date), []).append(trip)
    chains: dict[str, list[Trip]] = {}
    for (route, _), pool in sorted(pools.items()):
        for number, chain in enumerate(_shared_out(pool, progress, reachable_only=True), 1):
            chains.setdefault(f"{route}/{number}", []).extend(chain)
    return chains


def labels(name: str, taken: Container[str]) -> Iterator[str]:
    """`name`, `name (2)` and so on, but for those that are taken."""
    numbered = (f"{name} ({number})" for number in itertools.count(2))
    return (label for label in itertools.chain([name], numbered) if label not in taken)


def vehicles_of(block: Sequence[Trip], progress: Progress) -> list[list[Leg]]:
    """The legs of the vehicle that makes these trips; of several, if some of them run at the same time."""
    return [list(_legs(trips)) for trips in (_shared_out(block, progress) if len(block) > 1 else [list(block)])]


def _apart_m(a: Point, b: Point) -> float:
    east = ((a[0] - b[0] + 180) % 360 - 180) * math.cos(math.radians(a[1]))
    return math.hypot(east, a[1] - b[1]) * METRES_A_DEGREE


def _shared_out(trips: Sequence[Trip], progress: Progress, reachable_only: bool = False) -> list[list[Trip]]:
    """A trip goes to the first in the queue at its terminus, else to who waited longest, else to a new vehicle."""
    vehicles: list[list[Trip]] = []
    busy: list[tuple[float, int]] = []
    queues: dict[Point, list[tuple[float, int]]] = {}
    for trip in sorted(trips):
        progress.check()
        while busy and busy[0][0] <= trip.start:
            number = heapq.heappop(busy)[1]
            queues.setdefault(vehicles[number][-1].last, []).append((vehicles[number][-1].end, number))
        offers = []
        for terminus, queue in itertools.islice(reversed(queues.items()), LOOKED_AT):
            apart_m = _apart_m(terminus, trip.first)
            place = bisect.bisect(queue, (trip.start - LONGEST_LAYOVER_S, -1))
            if apart_m <= TERMINUS_M and place < len(queue):
                offers.append((0, queue[place], terminus, place))
            elif not reachable_only or apart_m <= max(TERMINUS_M, DEAD_RUN_MS * (trip.start - queue[0][0])):
                offers.append((1, queue[0], terminus, 0))
        if offers:
            _, (_, number), terminus, place = min(offers)
            del queues[terminus][place]
            if not queues[terminus]:
                del queues[terminus]
        else:
            number = len(vehicles)
            vehicles.append([])
        vehicles[number].append(trip)
        overlap_s = 0 if reachable_only else min(OVERLAP_S, (trip.end - trip.start) // 4)
        heapq.heappush(busy, (trip.end - overlap_s, number))
    return vehicles


def _legs(trips: Sequence[Trip]) -> Iterator[Leg]:
    """A trip that ends as the next one starts gives up its last second, or what the move between them takes."""
    stayed = False
    for trip, following in zip(trips, trips[1:]):
        apart_m = _apart_m(trip.last, following.first)
        stays = apart_m <= TERMINUS_M and 0 <= following.start - trip.end <= LONGEST_LAYOVER_S
        move_s = max(1, math.ceil(apart_m / FASTEST_MOVE_MS)) if stays else 1
        yield Leg(trip.number, max(min(trip.end, following.start - move_s), trip.start), stayed)
        stayed = stays
    yield Leg(trips[-1].number, trips[-1].end, stayed)
