"""Who makes each departure, and what is known of a vehicle between two of them."""

from __future__ import annotations

import bisect
import heapq
import itertools
import math
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from .options import CHAIN, TRIP
from .shapes import METRES_A_DEGREE
from .trips import Trip

# A vehicle that ends a trip this near to where it starts the next, this soon, has stayed at the terminus. Further
# than that it drove by a road that the feed does not tell, and later than that it may have been to the depot.
TERMINUS_M, LONGEST_LAYOVER_S = 200.0, 3600
# Rounded times let a block's trips overlap a little. By more than this, it takes a second vehicle.
OVERLAP_S = 120
# In a straight line: to another terminus when chaining, and the most that a move within one is given.
DEAD_RUN_MS, FASTEST_MOVE_MS = 20 / 3.6, 120 / 3.6
# Chaining looks at the queues of so many termini. No real route has more.
LOOKED_AT = 64

Point = tuple[float, float]


class Departure(NamedTuple):
    """One trip on one day. Times are Unix seconds."""

    name: str
    trip: Trip
    day: date
    motion: int
    start: int
    end: int
    first: Point
    last: Point


class Leg(NamedTuple):
    """A departure in a participant's day. Its fixes last `until_s`; `stayed` joins it to the leg before."""

    departure: Departure
    until_s: int
    stayed: bool


def participants(
    departures: Sequence[Departure], by: int, input_log: InputLog, progress: Progress
) -> dict[str, list[Leg]]:
    """The legs of each, in order of time. A block, or a trip, has the same name on every day."""
    pools: dict[tuple[str, str], list[Departure]] = {}
    to_chain: dict[tuple[str, date], list[Departure]] = {}
    for departure in departures:
        if departure.trip.block and by != TRIP:
            pools.setdefault(("block", departure.trip.block), []).append(departure)
        elif by == CHAIN:
            to_chain.setdefault((departure.trip.route, departure.day), []).append(departure)
        else:
            pools.setdefault(("trip", departure.name), []).append(departure)
    for (route, _), pool in to_chain.items():
        for number, chain in enumerate(_vehicles(pool, True, progress), 1):
            pools.setdefault(("chain", f"{route}/{number}"), []).extend(chain)
    found: dict[str, list[Leg]] = {}
    taken, split = {name for _, name in pools}, 0
    for done, ((kind, name), pool) in enumerate(sorted(pools.items())):
        progress(done / len(pools))
        vehicles = _vehicles(pool, False, progress) if len(pool) > 1 else [pool]
        split += kind == "block" and len(vehicles) > 1
        spare = (label for number in itertools.count(2) if (label := f"{name} ({number})") not in taken)
        for vehicle in vehicles:
            found[next(label for label in itertools.chain([name], spare) if label not in found)] = list(_legs(vehicle))
    _tell(input_log, {kind for kind, _ in pools}, by, split, list(found.values()))
    return found


def _apart_m(a: Point, b: Point) -> float:
    east = ((a[0] - b[0] + 180) % 360 - 180) * math.cos(math.radians(a[1]))
    return math.hypot(east, a[1] - b[1]) * METRES_A_DEGREE


def _vehicles(pool: list[Departure], chained: bool, progress: Progress) -> list[list[Departure]]:
    """Share departures among few vehicles, so that none is in two places at once.

    Each goes to the first in the queue at its terminus, or else to the vehicle that has waited longest. When
    chaining, that one must be able to get there; in a block, the feed says that it does.
    """
    vehicles: list[list[Departure]] = []
    busy: list[tuple[int, int]] = []
    queues: dict[Point, list[tuple[int, int]]] = {}
    for departure in sorted(pool, key=lambda departure: (departure.start, departure.name)):
        progress.check()
        while busy and busy[0][0] <= departure.start:
            number = heapq.heappop(busy)[1]
            queues.setdefault(vehicles[number][-1].last, []).append((vehicles[number][-1].end, number))
        offers = []
        for terminus, queue in itertools.islice(reversed(queues.items()), LOOKED_AT):
            apart_m = _apart_m(terminus, departure.first)
            place = bisect.bisect(queue, (departure.start - LONGEST_LAYOVER_S, -1))
            if apart_m <= TERMINUS_M and place < len(queue):
                offers.append((0, queue[place], terminus, place))
            elif not chained or apart_m <= max(TERMINUS_M, DEAD_RUN_MS * (departure.start - queue[0][0])):
                offers.append((1, queue[0], terminus, 0))
        if offers:
            _, (_, number), terminus, place = min(offers)
            del queues[terminus][place]
            if not queues[terminus]:
                del queues[terminus]
        else:
            number = len(vehicles)
            vehicles.append([])
        vehicles[number].append(departure)
        overlap_s = 0 if chained else min(OVERLAP_S, (departure.end - departure.start) // 4)
        heapq.heappush(busy, (departure.end - overlap_s, number))
    return vehicles


def _legs(vehicle: list[Departure]) -> Iterator[Leg]:
    """A trip that ends as the next one starts gives up its last second, or what the move between them takes."""
    stayed = False
    for departure, following in zip(vehicle, vehicle[1:]):
        apart_m = _apart_m(departure.last, following.first)
        stays = apart_m <= TERMINUS_M and 0 <= following.start - departure.end <= LONGEST_LAYOVER_S
        move_s = max(1, math.ceil(apart_m / FASTEST_MOVE_MS)) if stays else 1
        yield Leg(departure, max(min(departure.end, following.start - move_s) - departure.start, 0), stayed)
        stayed = stays
    yield Leg(vehicle[-1], vehicle[-1].end - vehicle[-1].start, stayed)


def _tell(input_log: InputLog, kinds: set[str], by: int, split: int, vehicles: list[list[Leg]]) -> None:
    if "trip" in kinds and by != TRIP:
        cause = (
            tr("Some trips of the feed have no block. For those, a participant is a trip and not a vehicle.")
            if "block" in kinds
            else tr("The feed has no blocks, so a participant is a trip and not a vehicle.")
        )
        remedy = tr("To choose routes or whole vehicles, import it with BY set to chain the trips.")
        input_log.warn(f"{cause} {remedy}")
    elif "chain" in kinds:
        input_log.warn(
            tr(
                "Trips with no block were chained into likely vehicles, named by route and number. The operator's "
                "real vehicles may be used otherwise."
            )
        )
    else:
        input_log.find(tr("A participant is a trip") if by == TRIP else tr("A participant is a block"))
    if split:
        input_log.warn(
            tr(
                "Blocks with trips that run at the same time: {count:,}. Their further vehicles are numbered in "
                "brackets.",
                count=split,
            )
        )
    if holes := sum(not leg.stayed for legs in vehicles for leg in legs[1:]):
        input_log.find(
            tr("Dead runs and long breaks between trips, during which nothing is sensed: {count:,}", count=holes)
        )
