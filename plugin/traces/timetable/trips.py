"""The trips of a feed as it lists them: their routes, services and headways."""

from __future__ import annotations

import math
from collections import Counter
from typing import NamedTuple

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from .feed import Feed
from .options import KINDS
from .values import DAY_S, finite, seconds


class Trip(NamedTuple):
    """With `headways` it is a template, which starts at each time in them."""

    name: str
    route: str
    service: str
    block: str
    shape: str
    headways: tuple[range, ...] | None

    @property
    def runs_a_day(self) -> int:
        return 1 if self.headways is None else sum(map(len, self.headways))


class Route(NamedTuple):
    name: str
    kind: float


def read_routes(feed: Feed) -> dict[str, Route]:
    rows = feed.rows("routes", ("route_id",), ("route_short_name", "route_long_name", "route_type"))
    return {
        route: Route(" ".join(dict.fromkeys(filter(None, names))) or route, finite(kind))
        for route, *names, kind in rows
    }


def read_trips(
    feed: Feed, routes: dict[str, Route], types: frozenset[int] | None, input_log: InputLog, progress: Progress
) -> list[Trip]:
    """The trips of the wanted route types, on whatever day."""
    headways, trips, listed = _headways(feed, input_log), {}, 0
    for name, route, *more in feed.rows(
        "trips", ("trip_id", "route_id", "service_id"), ("block_id", "shape_id"), progress
    ):
        listed += 1
        if name and name not in trips:
            service, block, shape = more
            trips[name] = Trip(name, route, service, block, shape, tuple(headways[name]) if name in headways else None)
    input_log.leave_out(tr("Trips with no id, or with that of another"), listed - len(trips))
    if not trips:
        raise CrowdSenseError(tr("trips.txt lists no trip. Download the feed again."))
    kinds = {route: routes[route].kind if route in routes else math.nan for route in {t.route for t in trips.values()}}
    kept = [trip for trip in trips.values() if types is None or kinds[trip.route] in types]
    counts = Counter(int(kind) for kind in kinds.values() if not math.isnan(kind))
    found = ", ".join(f"{_kind_name(kind)} × {count}" for kind, count in sorted(counts.items())[:20]) or "–"
    if not kept:
        raise CrowdSenseError(
            tr(
                "No route of the feed is of ROUTE_TYPES. It has these: {found}. Choose from them, or leave it empty.",
                found=found,
            )
        )
    input_log.find(tr("Routes in the feed, by type: {found}", found=found))
    return kept


def _kind_name(kind: int) -> str:
    return f"{kind} ({KINDS[kind][0]})" if kind in KINDS else str(kind)


def _headways(feed: Feed, input_log: InputLog) -> dict[str, dict[range, None]]:
    """For each template, the start times of each of its distinct rows."""
    headways: dict[str, dict[range, None]] = {}
    unreadable = 0
    for name, start, end, every in feed.rows("frequencies", ("trip_id", "start_time", "end_time", "headway_secs")):
        periods = headways.setdefault(name, {})
        start_s, end_s, headway_s = seconds(start), seconds(end), finite(every)
        if math.isnan(start_s + end_s) or not headway_s >= 1:
            unreadable += 1
        else:
            end_s += DAY_S * (end_s < start_s)  # From 23:00 to 01:00, where GTFS wants 25:00.
            periods[range(int(start_s), int(end_s), round(min(headway_s, 1e9)))] = None
    input_log.leave_out(tr("Rows of frequencies.txt that cannot be read"), unreadable)
    return headways
