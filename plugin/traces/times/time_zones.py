"""Wall-clock times to Unix seconds. The machine's own zone plays no part."""

from __future__ import annotations

import re
import zoneinfo
from datetime import datetime, timedelta, timezone, tzinfo

import numpy as np
from dateutil import tz

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr

# Clocks change on a quarter of an hour, so the offset is looked up once for each.
QUARTER_S = 900


def time_zone(name: str) -> tzinfo:
    """An IANA zone, or a fixed offset such as +02:00 or UTC-5."""
    name = name.strip()
    if name.upper() in ("UTC", "GMT", "Z"):
        return timezone.utc
    fixed = re.fullmatch(r"(?:UTC|GMT)?([-+])(1[0-4]|0?\d)(?::?([0-5]\d))?", name, re.IGNORECASE)
    if fixed:
        return timezone(int(f"{fixed[1]}1") * timedelta(hours=int(fixed[2]), minutes=int(fixed[3] or 0)))
    zone: tzinfo | None = None
    if re.fullmatch(r"[A-Za-z][\w+-]*(/[\w+-]+)+|[A-Z]{3}", name):
        try:
            zone = zoneinfo.ZoneInfo(name)
        except (zoneinfo.ZoneInfoNotFoundError, OSError, ValueError):
            # Windows has no zone database of its own, and dateutil carries one.
            zone = tz.gettz(name) if "/" in name else None
    if zone is None:
        raise CrowdSenseError(
            tr(
                "TIME_ZONE “{name}” is not known. Give a name such as Europe/Rome, or an offset such as +02:00.",
                name=name,
            )
        )
    return zone


def to_epoch(wall_s: np.ndarray, zone: tzinfo) -> np.ndarray:
    """Unix seconds; NaN for a time that a change of the clocks skips or repeats, which names no one moment."""
    quarters, index = np.unique(wall_s // QUARTER_S, return_inverse=True)
    offsets = np.full(len(quarters), np.nan)
    for number, quarter in enumerate(quarters.tolist()):
        local = (datetime(1970, 1, 1) + timedelta(seconds=quarter * QUARTER_S)).replace(tzinfo=zone)
        offset = local.utcoffset()
        if offset is not None and offset == local.replace(fold=1).utcoffset() and tz.datetime_exists(local):
            offsets[number] = offset.total_seconds()
    return wall_s - offsets[index]
