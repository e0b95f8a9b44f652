"""Unix seconds as text."""

from __future__ import annotations

from datetime import datetime, timedelta, timezone

UNIX_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)


def moment(epoch: float) -> datetime:
    """The UTC time. Unlike `datetime.fromtimestamp`, it works before 1970 on Windows."""
    return UNIX_EPOCH + timedelta(seconds=float(epoch))


def utc_text(epoch: float) -> str:
    """Such as `2020-12-03 06:00:00 UTC`."""
    return f"{moment(epoch):%Y-%m-%d %H:%M:%S} UTC"


def iso_text(epoch: float) -> str:
    """Such as `2020-12-03T06:00:00Z`, with a fraction where there is one."""
    return moment(epoch).isoformat().replace("+00:00", "Z")
