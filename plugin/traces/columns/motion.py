"""How a sample moves, in rough metres and seconds. By this the data decides between columns."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...engine.base.arrays import changes, distance
from ...engine.base.settings import Settings
from ..table import Chunk, Roles
from ..times.as_numbers import unit_of
from ..times.as_text import read_written
from ..times.date_and_time import clock_digits, joined
from ..times.packed_dates import FORMATS, is_packed
from ..times.patterns import USUAL, from_format
from ..times.time_column import UNIX_FORMAT
from ..values import numbers
from .find_position import coordinates
from .kinds import kind_of, present, some_numbers

METRES_PER_DEGREE = 100_000
IMPOSSIBLE_M_PER_S = 400
SAME_PLACE_M = 50


@dataclass(frozen=True, eq=False)
class Steps:
    """From each fix of a participant to its next. `follows` says that a step starts where the one before ended."""

    length_m: np.ndarray
    duration_s: np.ndarray
    follows: np.ndarray
    participants: int

    @property
    def mean_m(self) -> float:
        """Infinite if most participants have just one fix."""
        return float(self.length_m.mean()) if len(self.length_m) >= max(self.participants, 1) else math.inf

    @property
    def usual_m(self) -> float:
        """The mean without the longest tenth, which may lie between trips."""
        short = np.sort(self.length_m)[: math.ceil(0.9 * len(self.length_m))]
        return float(short.mean()) if math.isfinite(self.mean_m) else math.inf

    @property
    def impossible(self) -> float:
        """The share that nothing could make."""
        return self.breaks(IMPOSSIBLE_M_PER_S) / len(self.length_m) if math.isfinite(self.mean_m) else 0.0

    def breaks(self, top_m_per_s: float) -> int:
        return int(np.count_nonzero(self.length_m > SAME_PLACE_M + top_m_per_s * self.duration_s))

    def fast_m_per_s(self) -> float:
        """The speed that one in twenty of the moving steps exceeds."""
        moving = (self.length_m > 0) & (self.duration_s > 0)
        return float(np.quantile(self.length_m[moving] / self.duration_s[moving], 0.95)) if moving.any() else 0.0

    def roughness(self) -> float:
        """How much the speed changes from step to step, from 0 to 1, plus the share of moves that take no time."""
        timed = self.duration_s > 0
        sudden = np.count_nonzero(~timed & (self.length_m > 0)) / max(len(timed), 1)
        speed, trace = self.length_m[timed] / self.duration_s[timed], np.cumsum(~self.follows)[timed]
        both = speed[1:] + speed[:-1]
        pairs = (trace[1:] == trace[:-1]) & (both > 0)
        return sudden + (float(np.mean(np.abs(np.diff(speed))[pairs] / both[pairs])) if pairs.any() else 0.0)


class Motion:
    """Coordinates as they were read, and times in seconds."""

    def __init__(self, x: np.ndarray, y: np.ndarray, time: np.ndarray) -> None:
        self._rows = np.flatnonzero((np.abs(x) < 1e9) & (np.abs(y) < 1e9) & (np.abs(time) < 1e12))
        x, y, self._time = x[self._rows], y[self._rows], time[self._rows].round(6)
        scale = METRES_PER_DEGREE if len(x) and np.median(np.abs(x) + np.abs(y)) < 450 else 1
        self._x, self._y = x * scale, y * scale

    @classmethod
    def of(cls, roles: Roles, sample: Chunk, settings: Settings) -> Motion:
        x, y = coordinates(roles, sample)
        return cls(x, y, rough_times(roles, sample, settings)[0])

    def steps(self, who: np.ndarray) -> Steps:
        order = np.lexsort((self._time, who[self._rows]))
        first = changes(who[self._rows][order])
        own = ~first[1:]
        length_m = distance(np.diff(self._x[order]), np.diff(self._y[order]))
        return Steps(length_m[own], np.diff(self._time[order])[own], ~first[:-1][own], int(first.sum()))


def rough_times(roles: Roles, sample: Chunk, settings: Settings) -> tuple[np.ndarray, bool]:
    """Seconds, with no regard for TIME_ZONE or the order of day and month; and whether they name their zone."""
    texts, dates = roles.times(sample)
    if dates is not None:
        texts = joined(dates, texts, clock_digits([texts]))
    given = settings.time_format if settings.time_format != UNIX_FORMAT else None
    if given:
        readings = [read_written(texts, [from_format(given)]), read_written(texts, USUAL)]
    elif is_packed(present(texts)):
        readings = [read_written(texts, [from_format(f"{date} %H%M%S")]) for date in FORMATS]
    else:
        readings = [read_written(texts, USUAL)]
    written = max(readings, key=lambda reading: np.count_nonzero(np.isfinite(reading.day_first)))
    wall_s = np.fmin(written.day_first, written.month_first)
    if dates is None and np.isnan(wall_s).mean() > 0.5 and kind_of(texts) == "number":
        middle = float(np.median(some_numbers(texts)))
        # Small numbers may be days; taking them so only makes more steps look possible.
        return np.clip(numbers(texts)[0], -1e30, 1e30) / unit_of(middle)[0] * (86_400 if middle < 1e5 else 1), True
    return wall_s - np.nan_to_num(written.offset_s), bool(np.isfinite(written.offset_s).any())
