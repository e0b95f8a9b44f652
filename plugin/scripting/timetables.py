"""Timetables, for scripts."""

from __future__ import annotations

import datetime
import os
from collections.abc import Sequence
from pathlib import Path

from ..engine.tracks.fixes import Fixes
from ..traces.timetable.options import feed_options
from ..traces.timetable.reading import read_feed


def read_gtfs(
    path: str | os.PathLike[str],
    date: str | datetime.date | None = None,
    days: int = 1,
    route_types: str | int | Sequence[str | int] | None = None,
    by: str | int = "block",
    time_zone: str | None = None,
) -> Fixes:
    """The traces that a GTFS zip or folder promises, from the service day `date` on, with the routes as their groups.

    `by` is "block", "trip" or "chain". `time_zone` is for a feed that names none.
    """
    return read_feed(Path(path), feed_options(date, days, route_types, by, time_zone)).fixes
