"""The fixes that have been heard, as far back as they are of use."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes
from ..base.crs import transform
from ..tracks.clean import usable
from ..tracks.fixes import Fixes
from .table import joined, rows_of

# More of today's fixes forecast better, and make the saved state larger. Six hours hold several rounds of any
# bus route.
STUDIED_S, STUDIED_FIXES = 6 * 3600, 100_000
# No CRS has a place on Earth beyond this.
FARTHEST = 1e12


class Heard(NamedTuple):
    """Fixes in order of time. `studied` marks those that the last lesson was drawn from."""

    who: np.ndarray
    epoch: np.ndarray
    x: np.ndarray
    y: np.ndarray
    studied: np.ndarray


class Inbox:
    """Participants are numbered as they come, and no decision depends on those numbers.

    Fixes are kept in `crs`, or else in that of the first, so that the grid CRS can still be chosen.
    """

    def __init__(self, crs: str | None) -> None:
        self.numbers: dict[str, int] = {}
        self.crs = crs
        self.heard = Heard(np.zeros(0, np.int64), np.zeros(0), np.zeros(0), np.zeros(0), np.zeros(0, bool))
        self.kept_from = -np.inf

    def add(self, fixes: Fixes) -> None:
        """Fixes may come in any order, late, and more than once. Some must be usable."""
        fixes = usable(fixes)
        fixes = fixes.take(fixes.epoch >= self.kept_from)
        self.crs = self.crs or fixes.crs
        x, y = transform(fixes.x, fixes.y, fixes.crs, self.crs)
        number = np.array([self.numbers.setdefault(name, len(self.numbers)) for name in fixes.names], np.int64)
        new = Heard(number[fixes.who], fixes.epoch, x, y, np.zeros(len(x), bool))
        new = rows_of(new, np.maximum(np.abs(x), np.abs(y)) <= FARTHEST)
        cut = np.searchsorted(self.heard.epoch, new.epoch.min(initial=np.inf))
        tail = joined(rows_of(self.heard, slice(cut, None)), new)
        tail = rows_of(tail, np.lexsort((tail.y, tail.x, tail.who, tail.epoch)))
        self.heard = joined(rows_of(self.heard, slice(cut)), rows_of(tail, changes(*tail[:4])))

    def first_from(self, epoch: float) -> float | None:
        """The time of the first fix at or after this one."""
        at = np.searchsorted(self.heard.epoch, epoch)
        return float(self.heard.epoch[at]) if at < len(self.heard.epoch) else None

    def between(self, start: float, end: float) -> Fixes:
        return self._fixes(slice(np.searchsorted(self.heard.epoch, start), self._count(end)))

    def study(self, now: float, needed_from: float) -> None:
        """Mark all that has been heard until now as studied, and forget what is old and no longer needed."""
        count = self._count(now)
        self.heard.studied[:count] = True
        crowded = self.heard.epoch[count - STUDIED_FIXES] if count > STUDIED_FIXES else -np.inf
        self.kept_from = max(self.kept_from, min(needed_from, max(now - STUDIED_S, float(crowded))))
        self.heard = rows_of(self.heard, slice(np.searchsorted(self.heard.epoch, self.kept_from), None))

    def studied(self, until: float) -> Fixes:
        return self._fixes(np.flatnonzero(self.heard.studied[: self._count(until)]))

    def _count(self, until: float) -> int:
        return int(np.searchsorted(self.heard.epoch, until, "right"))

    def _fixes(self, rows: np.ndarray | slice) -> Fixes:
        who, epoch, x, y, _ = rows_of(self.heard, rows)
        return Fixes(tuple(self.numbers), who, epoch, x, y, self.crs or "")
