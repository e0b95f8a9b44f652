"""GPS fixes as they were read: in any order, in the input's CRS, not yet cleaned."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..base.input_log import InputLog

# Few enough rows for temporary arrays to stay in the processor's cache, and enough to hide numpy's cost for each call.
BLOCK_ROWS = 32_768


@dataclass(frozen=True, eq=False)
class Fixes:
    """One entry a fix in each array. A time or a coordinate that is missing is NaN.

    `who` indexes `names`, which are distinct and in any order. `epoch` is in Unix seconds, `x` is the
    easting or longitude, and `crs` is an authority code or WKT.

    `stretch` is set only for the output of “Build time-aligned grid”. It numbers the unbroken stretches of
    the traces, so that aligning them again neither fills their holes nor filters them a second time.

    `group` indexes `group_names`, with -1 for a fix in none. It is set only if a route, depot or the like was read.
    `trip` and `trip_names` are the same for the trips of a timetable.

    `timetable_zone` is set only if the fixes come from a timetable, to the IANA zone of its agency.

    `part` numbers the parts that a device itself recorded apart, such as the segments of a GPX track. Nothing is
    interpolated from one to the next.
    """

    names: tuple[str, ...]
    who: np.ndarray
    epoch: np.ndarray
    x: np.ndarray
    y: np.ndarray
    crs: str
    stretch: np.ndarray | None = None
    ledger: InputLog = field(default_factory=InputLog)
    group: np.ndarray | None = None
    group_names: tuple[str, ...] = ()
    trip: np.ndarray | None = None
    trip_names: tuple[str, ...] = ()
    timetable_zone: str | None = None
    part: np.ndarray | None = None

    def __len__(self) -> int:
        return len(self.who)

    def take(self, rows: np.ndarray) -> Fixes:
        """The fixes that a mask or an array of indexes picks. They share its log."""
        columns: dict[str, Any] = {k: v[rows] for k, v in vars(self).items() if isinstance(v, np.ndarray)}
        return replace(self, **columns)


def in_blocks(start: int, stop: int) -> list[slice]:
    """Slices that cover the range. Worked on one by one, millions of rows take no longer each than thousands do."""
    return [slice(first, min(first + BLOCK_ROWS, stop)) for first in range(start, stop, BLOCK_ROWS)]
