"""Wall-clock times to Unix seconds. The machine's own zone plays no part."""

from __future__ import annotations

from datetime import datetime, timedelta, tzinfo

import numpy as np

from ...engine.base.clock import QUARTER_S


def to_epoch(wall_s: np.ndarray, zone: tzinfo) -> np.ndarray:
    """Unix seconds; NaN for a time that a change of the clocks skips or repeats, which names no one moment."""
    from dateutil import tz  # Slow to import, and times in UTC do not need it.

    quarters, index = np.unique(wall_s // QUARTER_S, return_inverse=True)
    offsets = np.full(len(quarters), np.nan)
    for number, quarter in enumerate(quarters.tolist()):
        local = (datetime(1970, 1, 1) + timedelta(seconds=quarter * QUARTER_S)).replace(tzinfo=zone)
        offset = local.utcoffset()
        if offset is not None and offset == local.replace(fold=1).utcoffset() and tz.datetime_exists(local):
            offsets[number] = offset.total_seconds()
    return wall_s - offsets[index]
