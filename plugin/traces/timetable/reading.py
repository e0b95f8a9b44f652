"""A feed to fixes: the one way in for the algorithm, the importer of traces and scripts."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time, tzinfo
from pathlib import Path

from ...engine.base import limits
from ...engine.base.clock import UNIX_EPOCH, moment, time_zone
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import SILENT, Progress
from ...engine.base.settings import Settings
from ...engine.base.text import figure, tr
from ...engine.tracks.chains import chained
from ...engine.tracks.fixes import Fixes
from ..sources.archive import entries
from ..values import factorise
from .departures import Departure, fixes_of, participants
from .feed import PROMISE, Feed
from .journeys import Journey, read_journeys
from .options import CHAIN, DAYS, TRIP, FeedOptions, feed_options
from .service import Calendar
from .trips import read_routes, read_trips
from .values import DAY_S, clock

# Over all the days. The largest cities run about 130,000 a day.
MAX_TRIPS = 1_000_000


@dataclass(frozen=True, eq=False)
class Timetable:
    """The groups of `fixes` are the routes by id, and `route_names` are what the public calls them.

    `trips` and `hours` are sums over the days. `first_s` and `last_s` are the earliest departure and the latest
    arrival of any day, on the feed's clock.
    """

    fixes: Fixes
    route_names: tuple[str, ...]
    days: tuple[date, ...]
    trips: int
    blocks: int
    first_s: int
    last_s: int
    hours: float


def read_feed(path: Path, options: FeedOptions, progress: Progress = SILENT) -> Timetable:
    """From a zip or a folder. Whatever they hold, the answer is a timetable or a `CrowdSenseError`."""
    feed, input_log = Feed(entries(path)), InputLog()
    zone_name, zone = _zone(feed, options.time_zone, input_log)
    routes = read_routes(feed)
    trips = read_trips(feed, routes, options.route_types, input_log, progress.part(0, 0.05))
    calendar, runs_a_day = Calendar(feed, input_log), Counter[str]()
    for trip in trips:
        runs_a_day[trip.service] += trip.runs_a_day
    days = calendar.days(runs_a_day, options, input_log)
    days_of = {service: [day for day in days if calendar.runs(service, day)] for service in runs_a_day}
    _check_trips(sum(count * len(days_of[service]) for service, count in runs_a_day.items()))
    trips = [trip for trip in trips if days_of[trip.service] and trip.runs_a_day]
    journeys, motions = read_journeys(feed, trips, input_log, progress.part(0.05, 0.7))
    if not journeys:
        raise _nothing_to_trace(days[0], input_log)
    sizes = [motion.most_fixes for motion in motions]
    _check_fixes(sum(sizes[j.motion] * j.trip.runs_a_day * len(days_of[j.trip.service]) for j in journeys))

    origin = {day: _origin(day, zone) for day in days}
    starts = [(journey, name, start_s) for journey in journeys for name, start_s in _starts(journey)]
    departures = [
        Departure(name, trip, k, origin[day] + start_s)
        for (trip, _, k), name, start_s in starts
        for day in days_of[trip.service]
    ]
    legs = participants(departures, motions, options.by != TRIP, input_log, progress.part(0.7, 0.8))
    fixes = fixes_of(legs, departures, motions, progress.part(0.8, 1))
    fixes = replace(fixes, ledger=input_log, timetable_zone=zone_name)
    if options.by == CHAIN:
        fixes = chained(fixes, progress.quiet())
    timetable = Timetable(
        fixes,
        tuple(routes[route].name if route in routes else route for route in fixes.group_names),
        tuple(days),
        len(departures),
        len({journey.trip.block for journey in journeys} - {""}),
        min(start_s for _, _, start_s in starts),
        max(start_s + motions[journey.motion].duration_s for journey, _, start_s in starts),
        sum(motions[departure.motion].duration_s for departure in departures) / 3600,
    )
    _tell(timetable, fixes.ledger)
    _warn_of_changing_blocks(journeys, days_of, fixes.ledger)
    return timetable


def feed_fixes(path: Path, settings: Settings, progress: Progress = SILENT) -> Fixes:
    """A feed where traces are expected: the service days from START to END, or else the busiest weekday."""
    fallback = None if settings.time_zone == "UTC" else settings.time_zone
    day, days = None, 1
    if settings.start is not None or settings.end is not None:
        zone = _zone(Feed(entries(path)), fallback, InputLog())[1]
        start = (settings.end or 0) - DAY_S if settings.start is None else settings.start
        end = start + DAY_S if settings.end is None else settings.end
        day, last = (moment(epoch).astimezone(zone).date() for epoch in (start, max(start, end - 1)))
        days = int(min((last - day).days + 1, DAYS.maximum or 1))
    timetable = read_feed(path, feed_options(day, days, time_zone=fallback), progress)
    if (settings.group_field or "").lower() != "route_name":
        return timetable.fixes
    names, number = factorise(timetable.route_names)
    return replace(timetable.fixes, group=number[timetable.fixes.group], group_names=tuple(names))


def _zone(feed: Feed, fallback: str | None, input_log: InputLog) -> tuple[str, tzinfo]:
    named = list(dict.fromkeys(name for (name,) in feed.rows("agency", (), ("agency_timezone",)) if name))
    if len(named) > 1:
        input_log.warn(tr("The agencies name different time zones. All times are read in {zone}.", zone=named[0]))
    try:
        name, zone = named[0], time_zone(named[0])
    except (IndexError, CrowdSenseError):
        if fallback is None:
            raise CrowdSenseError(
                tr(
                    "agency.txt names no time zone that is known (“{name}”). Give one in TIME_ZONE, such as "
                    "Europe/Rome.",
                    name="".join(named[:1])[:80],
                )
            ) from None
        name, zone = fallback, time_zone(fallback)
    input_log.find(tr("Time zone of the timetable: {zone}", zone=name))
    return name, zone


def _origin(day: date, zone: tzinfo) -> int:
    """Noon less twelve hours, which is not midnight on a day when the clocks change."""
    return int((datetime.combine(day, time(12), zone) - UNIX_EPOCH).total_seconds()) - DAY_S // 2


def _starts(journey: Journey) -> Iterator[tuple[str, int]]:
    """The name and start of each run on a day. Those of a template are named like `7@06:30:00`."""
    if journey.trip.headways is None:
        yield journey.trip.name, journey.start_s
    for start_s in sorted(set(itertools.chain(*journey.trip.headways or ()))):
        yield f"{journey.trip.name}@{clock(start_s)}:{start_s % 60:02}", start_s


def _check_trips(count: int) -> None:
    if count > MAX_TRIPS:
        raise CrowdSenseError(
            tr(
                "These days have {count:,} trips, and the limit is {limit:,}. Import fewer DAYS or ROUTE_TYPES.",
                count=count,
                limit=MAX_TRIPS,
            )
        )


def _check_fixes(count: int) -> None:
    if count > limits.MAX_FIXES:
        raise CrowdSenseError(
            tr(
                "These trips give about {count:,.0f} fixes, and the limit is {limit:,}. Import fewer DAYS or "
                "ROUTE_TYPES.",
                count=float(f"{count:.3g}"),
                limit=limits.MAX_FIXES,
            )
        )


def _nothing_to_trace(day: date, input_log: InputLog) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "No trip of {day} can be traced ({reasons}). Check stop_times.txt and stops.txt, or try another DATE.",
            day=day,
            reasons="; ".join(f"{what}: {figure(count)}" for what, count in input_log.left_out.items()),
        )
    )


def _tell(timetable: Timetable, input_log: InputLog) -> None:
    first, last = timetable.days[0], timetable.days[-1]
    input_log.find(
        tr("Service day: {day}", day=first)
        if first == last
        else tr("Service days: {first} to {last}", first=first, last=last)
    )
    input_log.find(
        tr(
            "Trips: {trips:,}; routes: {routes:,}; blocks: {blocks:,}; first departure: {first}; last arrival: "
            "{last}; hours in service: {hours:,.0f}",
            trips=timetable.trips,
            routes=len(timetable.route_names),
            blocks=timetable.blocks,
            first=clock(timetable.first_s),
            last=clock(timetable.last_s),
            hours=timetable.hours,
        )
    )
    input_log.rows = len(timetable.fixes)
    input_log.warn(tr(PROMISE))


def _warn_of_changing_blocks(journeys: Sequence[Journey], days_of: dict[str, list[date]], input_log: InputLog) -> None:
    blocks_on: dict[date, set[str]] = {}
    for block, service in {(journey.trip.block, journey.trip.service) for journey in journeys if journey.trip.block}:
        for day in days_of[service]:
            blocks_on.setdefault(day, set()).add(block)
    if blocks_on and 2 * len(set.intersection(*blocks_on.values())) < min(map(len, blocks_on.values())):
        input_log.warn(
            tr(
                "Most blocks run on only some of these days, and a chosen block senses nothing on the others. Choose "
                "routes, or choose blocks for one kind of day at a time, such as Monday to Friday."
            )
        )
