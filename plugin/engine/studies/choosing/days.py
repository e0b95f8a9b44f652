"""The local days of some traces, and which of them a trial keeps aside."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import tzinfo

import numpy as np

from ...base.arrays import changes
from ...base.clock import QUARTER_S, offsets_s
from ...model.fleet import Fleet

HOUR_S, DAY_S = 3600, 86_400
# Two dates are one day if the traces run on across midnight and last no longer than this in all. Timetables run until
# about 30:00, and a day of traces that is read in the wrong zone lasts 24 hours.
LONGEST_DAY_H, LONGEST_PAUSE_H = 30, 3


@dataclass(frozen=True, eq=False)
class LocalDays:
    """One entry for each day with traces. `date` counts days from 1970.

    A day is `whole` if it has traces in at least half as many hours as is usual.
    """

    date: np.ndarray
    start_epoch: np.ndarray
    end_epoch: np.ndarray
    whole: np.ndarray

    def __len__(self) -> int:
        return len(self.date)

    def of(self, epochs: np.ndarray) -> np.ndarray:
        """The day of each time. A time between two days belongs to the earlier."""
        return np.searchsorted(self.start_epoch[1:], epochs, "right")

    def take(self, rows: np.ndarray) -> LocalDays:
        return LocalDays(self.date[rows], self.start_epoch[rows], self.end_epoch[rows], self.whole[rows])

    @property
    def texts(self) -> list[str]:
        """Such as `2008-05-20`."""
        return list(np.datetime_as_string(self.date.astype("datetime64[D]")).tolist())

    @property
    def trial_start(self) -> float | None:
        """When the last third of the whole days begins; None if there is only one."""
        starts = self.start_epoch[self.whole]
        return float(starts[-round(len(starts) / 3)]) if len(starts) > 1 else None


def wall_s(epochs: np.ndarray, zone: tzinfo) -> np.ndarray:
    """What the zone's clocks show, in seconds from 1970."""
    return epochs + offsets_s(epochs, zone)


def fleet_days(fleet: Fleet, zone: tzinfo) -> LocalDays:
    """The days on which somebody has a segment."""
    return local_days(fleet.epoch(np.flatnonzero(np.bincount(fleet.slice))), zone)


def local_days(epochs: np.ndarray, zone: tzinfo) -> LocalDays:
    """The days of these times, of which there is at least one."""
    hours = np.unique(wall_s(epochs, zone) // HOUR_S).astype(np.int64)
    days: list[np.ndarray] = []
    for date in np.split(hours, np.flatnonzero(changes(hours // 24))[1:]):
        if days and date[0] - days[-1][-1] <= LONGEST_PAUSE_H and date[-1] - days[-1][0] < LONGEST_DAY_H:
            date = np.append(days.pop(), date)
        days.append(date)
    first, middle, last = np.array([day[[0, (len(day) - 1) // 2, -1]] // 24 for day in days]).T
    size = np.array([len(day) for day in days])
    # The median over hours, not over days, so that many scraps of days do not make a scrap usual.
    usual = np.sort(np.repeat(size, size))[size.sum() // 2]
    return LocalDays(middle, _midnights(first, zone), _midnights(last + 1, zone), 2 * size >= usual)


def _midnights(dates: np.ndarray, zone: tzinfo) -> np.ndarray:
    """The first moment of each date, also where a change of the clocks skips or repeats midnight."""
    midnight = dates[:, None] * float(DAY_S)
    near = midnight - offsets_s(midnight[:, 0], zone)[:, None] + QUARTER_S * np.arange(-8, 9)
    begun = wall_s(near.ravel(), zone).reshape(near.shape) >= midnight
    return near[np.arange(len(dates)), begun.argmax(axis=1)]
