"""A plan's shifts, at the same local times of other days."""

from __future__ import annotations

import math
from datetime import tzinfo

import numpy as np

from ..base.arrays import ranges
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.text import tr
from ..model.fleet import Fleet
from ..model.selection import Selection
from .choosing.days import DAY_S, HOUR_S, LocalDays, local_days, wall_s

WEEK = 7


def planned_days(selection: Selection, zone: tzinfo) -> LocalDays | None:
    """The days that a plan was made for, if it says."""
    timed = _timed(selection)
    if selection.daily or not timed.any():
        return None
    start, end = np.sort([selection.start_epoch[timed], selection.end_epoch[timed]], axis=0)
    hours = np.ceil((end - start) / HOUR_S).astype(np.int64)
    steps = np.repeat(start, hours) + HOUR_S * ranges(np.zeros_like(hours), hours)
    return local_days(np.append(steps, end - 1), zone)


class Repetition:
    """A plan that starts again every `period_days`: a plan of one day every day, one of three days every third.

    If the plan has every weekday that the fleet's `days` have, its period is whole weeks, so Monday gets a Monday.
    """

    def __init__(self, selection: Selection, fleet: Fleet, days: LocalDays, zone: tzinfo, input_log: InputLog) -> None:
        self._timed = timed = _timed(selection)
        if not timed.any():
            raise CrowdSenseError(tr("SELECTION has no shift with a start and an end. Set MATCH to 1, or use a plan."))
        input_log.leave_out(tr("Rows of SELECTION with no start or end"), np.count_nonzero(~timed))
        start, end = np.sort([selection.start_epoch[timed], selection.end_epoch[timed]], axis=0)
        self.length_s, own, self.period_days = end - start, planned_days(selection, zone), 1
        if own is not None:
            start, end = wall_s(start, zone), wall_s(end, zone)
            self.length_s = np.where(end > start, end - start, self.length_s)  # The clocks may have gone back.
            dates = own.date[own.whole]
            self.period_days = int(dates[-1] - dates[0]) + 1
            if self.period_days > 1 and np.isin(days.date[days.whole] % WEEK, dates % WEEK).all():
                self.period_days = WEEK * math.ceil(self.period_days / WEEK)
        # Each participant has a timeline of three periods, with each shift twice so that it can run past the end.
        period_s = float(self.period_days * DAY_S)
        self._line_s, self._start_s = 3 * period_s, start % period_s
        self._starts = np.append(self._start_s, self._start_s + period_s)
        self._ends = self._starts + np.tile(np.minimum(self.length_s, period_s), 2)
        middle_s = wall_s(fleet.epoch(np.arange(fleet.instants) + 0.5), zone) % period_s + period_s
        self._segments = fleet.owner * self._line_s + middle_s[fleet.slice]
        self._days, self._slice_s = days, fleet.slice_s

    def segments(self, who: np.ndarray) -> np.ndarray:
        """A mask of the segments whose middle lies in a shift. `who` works each row of the selection, or is -1."""
        line_s = np.tile(who[self._timed], 2) * self._line_s
        begun, ended = (
            np.searchsorted(np.sort(line_s + s), self._segments, "right") for s in (self._starts, self._ends)
        )
        return begun > ended

    def turnout(self, chosen: np.ndarray) -> float:
        """The share of the time that is booked on the fleet's days in which the participant is there."""
        day, days = (self._start_s // DAY_S).astype(int), self._days.date[self._days.whole] % self.period_days
        booked_s = (self.length_s * np.bincount(days, minlength=self.period_days)[day]).sum()
        return min(1.0, float(np.count_nonzero(chosen) * self._slice_s / (booked_s or np.inf)))


def _timed(selection: Selection) -> np.ndarray:
    """M values that are no times, such as metres, pass for times of 1970; those beyond any calendar do not."""
    start, end = selection.start_epoch, selection.end_epoch
    return (np.abs(start) < 1e11) & (np.abs(end) < 1e11) & (start != end)
