"""The instants at which orders are given."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..base.settings import Settings


class Timing(NamedTuple):
    """Instant 0 is at `origin`. Counted from there, no instant's number depends on where the traces begin."""

    origin: float
    slice_s: int

    @classmethod
    def of(cls, settings: Settings, phase_s: float = 0.0) -> Timing:
        return cls(phase_s if settings.start is None else settings.start, settings.slice)

    def epoch(self, instant: Any) -> Any:
        return self.origin + instant * float(self.slice_s)

    def at_or_after(self, epoch: np.ndarray) -> np.ndarray:
        """The first instant at which a fix with each of these times is known."""
        instant = np.floor((epoch - self.origin) / self.slice_s).astype(np.int64)
        return instant + (self.epoch(instant) < epoch)

    def at_or_before(self, epoch: float) -> int:
        return math.floor((epoch - self.origin) / self.slice_s)

    def slices(self, seconds: float) -> int:
        """How many slices it takes to fill this time, and at least one."""
        return max(1, math.ceil(min(seconds / self.slice_s, 1e9) - 1e-9))


class Moment(NamedTuple):
    """An instant, its time, and how many of the span's slices are `done`. No run may pass a span that `is_fixed`."""

    instant: int
    epoch: float
    done: int
    slices: int
    is_fixed: bool

    @property
    def left(self) -> int:
        return max(self.slices - self.done, 0)
