"""Daily shifts on the local clock. A set of shifts is a number with a bit for each hour at which one starts."""

from __future__ import annotations

from datetime import tzinfo

import numpy as np

from ...base.arrays import changes
from ...model.fleet import Fleet
from .days import DAY_S, HOUR_S, wall_s

HOURS = np.arange(24)
ALL_DAY = -1


def clock_text(seconds: float) -> str:
    """Such as `06:00`, for seconds after any midnight."""
    return "{:02}:{:02}".format(*divmod(round(seconds / 60) % 1440, 60))


def shifts_by_slice(fleet: Fleet, shift_s: int, zone: tzinfo) -> np.ndarray:
    """For each slice, the shifts that its middle lies in."""
    middle_s = wall_s(fleet.epoch(np.arange(fleet.instants) + 0.5), zone)
    shifts = np.zeros(fleet.instants, np.int32)
    for hour in range(24):
        shifts[(middle_s - hour * HOUR_S) % DAY_S < shift_s] |= 1 << hour
    return shifts


def shifts_between(by_slice: np.ndarray, first: np.ndarray, last: np.ndarray) -> np.ndarray:
    """The shifts that hold any of the slices from `first` to `last`."""
    opens = changes(by_slice)
    spell, of_spell = np.cumsum(opens, dtype=np.int32) - 1, by_slice[opens]
    at, end = spell[first], spell[last]
    shifts, longer = of_spell[at], np.flatnonzero(at < end)
    while len(longer):
        at[longer] += 1
        shifts[longer] |= of_spell[at[longer]]
        longer = longer[at[longer] < end[longer]]
    return shifts


def overlapping(hour: int, shift_s: int) -> list[int]:
    """The hours at which a shift would overlap the one that starts at `hour`."""
    reach = (shift_s - 1) // HOUR_S
    return [(hour + step) % 24 for step in range(-reach, reach + 1)]
