"""Time zones, and Unix seconds as text. The machine's own zone plays no part."""

from __future__ import annotations

import re
import zoneinfo
from datetime import datetime, timedelta, timezone, tzinfo

import numpy as np
from dateutil import tz
from numpy.typing import ArrayLike

from .errors import CrowdSenseError
from .text import tr

UNIX_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
# Clocks change on a quarter of an hour, so the offset is looked up once for each.
QUARTER_S = 900
# Files of the zone database that stand for the machine's own zone, or for none.
NO_ZONES = ("localtime", "posixrules", "factory")


def time_zone(name: str) -> tzinfo:
    """An IANA zone, or a fixed offset such as +02:00 or UTC-5."""
    name = name.strip()
    if name.upper() in ("UTC", "GMT", "Z"):
        return timezone.utc
    fixed = re.fullmatch(r"(?:UTC|GMT)?([-+])(1[0-4]|0?\d)(?::?([0-5]\d))?", name, re.IGNORECASE)
    if fixed:
        return timezone(int(f"{fixed[1]}1") * timedelta(hours=int(fixed[2]), minutes=int(fixed[3] or 0)))
    zone: tzinfo | None = None
    if len(name) <= 64 and re.fullmatch(r"[A-Za-z][\w+-]*(/[\w+-]+)*", name) and name.lower() not in NO_ZONES:
        try:
            zone = zoneinfo.ZoneInfo(name)
        except (zoneinfo.ZoneInfoNotFoundError, OSError, ValueError):
            # Windows has no zone database of its own, and dateutil carries one.
            zone = tz.gettz(name) if "/" in name or (name.isalpha() and name.istitle()) else None
            # It reads a misspelt name with a digit as a POSIX rule.
            zone = zone if isinstance(zone, tz.tzfile) else None
    if zone is None:
        raise CrowdSenseError(
            tr(
                "TIME_ZONE “{name}” is not known. Give a name such as Europe/Rome, or an offset such as +02:00.",
                name=name,
            )
        )
    return zone


def moment(epoch: float) -> datetime:
    """The UTC time. Unlike `datetime.fromtimestamp`, it works before 1970 on Windows."""
    return UNIX_EPOCH + timedelta(seconds=float(epoch))


def utc_text(epoch: float) -> str:
    """Such as `2020-12-03 06:00:00 UTC`."""
    return f"{moment(epoch):%Y-%m-%d %H:%M:%S} UTC"


def iso_text(epoch: float) -> str:
    """Such as `2020-12-03T06:00:00Z`, with a fraction where there is one."""
    return moment(epoch).isoformat().replace("+00:00", "Z")


def local_time(epoch: float, zone: tzinfo, pattern: str = "%Y-%m-%d %H:%M") -> str:
    return moment(epoch).astimezone(zone).strftime(pattern)


def offsets_s(epochs: ArrayLike, zone: tzinfo) -> np.ndarray:
    """How far the zone's clocks are ahead of UTC at each time."""
    quarters, index = np.unique(np.asarray(epochs, float) // QUARTER_S, return_inverse=True)
    ahead = [moment(quarter * QUARTER_S).astimezone(zone).utcoffset() or timedelta() for quarter in quarters.tolist()]
    return np.array([offset.total_seconds() for offset in ahead], float)[index]


def local_texts(epochs: ArrayLike, zone: tzinfo) -> list[str]:
    """ISO 8601 to the second, with the offset that held at each time, such as `2008-05-20T18:49:00-07:00`."""
    seconds, index = np.unique(np.floor(np.asarray(epochs, float)), return_inverse=True)
    minutes = np.rint(offsets_s(seconds, zone) / 60).astype(np.int64)
    walls = np.datetime_as_string((seconds.astype(np.int64) + 60 * minutes).astype("datetime64[s]"))
    suffix = {m: f"{'-' if m < 0 else '+'}{abs(m) // 60:02}:{abs(m) % 60:02}" for m in set(minutes.tolist())}
    texts = [wall + suffix[offset] for wall, offset in zip(walls.tolist(), minutes.tolist())]
    return [texts[number] for number in index.tolist()]
