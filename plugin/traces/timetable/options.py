"""What to take from a feed, checked."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date
from typing import Any

from ...engine.base.errors import CrowdSenseError
from ...engine.base.parameter import Kind, Parameter
from ...engine.base.text import mark, tr
from .values import day_of

BLOCK, TRIP, CHAIN = range(3)
BY_NAMES = ("block", "trip", "chain")

DATE = Parameter(
    "DATE",
    "date",
    Kind.TEXT,
    None,
    mark("Service day"),
    mark("Such as 2021-03-03. Its trips keep their times past midnight. If left empty, the feed's busiest weekday."),
)
DAYS = Parameter(
    "DAYS",
    "days",
    Kind.INTEGER,
    1,
    mark("Number of days"),
    mark("How many service days to import, from the first on. 7 takes in the weekend's timetable too."),
    minimum=1,
    maximum=366,
)
ROUTE_TYPES = Parameter(
    "ROUTE_TYPES",
    "route_types",
    Kind.TEXT,
    None,
    mark("Kinds of route"),
    mark("GTFS route types by number or name, such as “bus, tram” or “3, 0”. If left empty, all."),
)
BY = Parameter(
    "BY",
    "by",
    Kind.CHOICE,
    BLOCK,
    mark("A participant is"),
    mark(
        "A block is one vehicle's work for a day. Where a feed has none, chaining joins the trips of each route into "
        "likely vehicles."
    ),
    choices=(mark("A block, else a trip"), mark("A trip"), mark("A block, else a chain of trips")),
)
ZONE = Parameter(
    "TIME_ZONE",
    "time_zone",
    Kind.TEXT,
    None,
    mark("Time zone, if the feed names none"),
    mark("An IANA zone, such as Europe/Rome. It is used only if agency.txt has none that is known."),
)
# Each basic type, with its name and the ranges of extended types that it stands for.
KINDS: dict[int, tuple[str, list[range]]] = {
    0: ("tram", [range(900, 1000)]),
    1: ("metro", [range(400, 405), range(500, 700)]),
    2: ("rail", [range(100, 200), range(300, 400)]),
    3: ("bus", [range(200, 300), range(700, 800)]),
    4: ("ferry", [range(1000, 1100), range(1200, 1300)]),
    5: ("cable_tram", []),
    6: ("lift", [range(1300, 1400)]),
    7: ("funicular", [range(1400, 1500)]),
    11: ("trolleybus", [range(800, 900)]),
    12: ("monorail", [range(405, 406)]),
}


@dataclass(frozen=True)
class FeedOptions:
    first_day: date | None = None
    days: int = 1
    route_types: frozenset[int] | None = None
    by: int = BLOCK
    time_zone: str | None = None


def feed_options(
    date: Any = None, days: Any = None, route_types: Any = None, by: Any = None, time_zone: Any = None
) -> FeedOptions:
    """From values as people give them. Each may be None or empty."""
    by = BY_NAMES.index(by.lower()) if isinstance(by, str) and by.lower() in BY_NAMES else by
    return FeedOptions(
        _first_day(date), DAYS.checked(days), _route_types(route_types), BY.checked(by), ZONE.checked(time_zone)
    )


def _first_day(value: Any) -> date | None:
    text = "" if value is None else str(value).strip()
    day = day_of(text)
    if text and not (day and 1970 <= day.year < 2200):
        raise CrowdSenseError(tr("DATE cannot be “{value}”. Write it like 2021-03-03, or leave it empty.", value=text))
    return day


def _route_types(value: Any) -> frozenset[int] | None:
    items = value if isinstance(value, (list, tuple, set, frozenset)) else [] if value is None else [value]
    words = re.findall(r"[^\s,;]+", " ".join(map(str, items)).lower())
    if not words or words == ["all"]:
        return None
    codes = {kind[0]: code for code, kind in KINDS.items()}
    types: set[int] = set()
    for word in words:
        code = int(word) if re.fullmatch(r"[0-9]{1,4}", word) else {**codes, "subway": 1}.get(word)
        if code is None:
            raise CrowdSenseError(
                tr(
                    "ROUTE_TYPES cannot be “{value}”. Give GTFS route types as numbers, or choose from {known}.",
                    value=word,
                    known=", ".join(codes),
                )
            )
        types.update([code], *KINDS.get(code, ("", []))[1])
    return frozenset(types)
