"""The time limit, with progress and cancelling."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator

from ..base.progress import Progress


class Deadline:
    """The clock decides nothing unless the search falls behind it, so a seed gives one plan on any machine."""

    def __init__(self, limit_s: float, progress: Progress) -> None:
        self._started = time.monotonic()
        self._limit_s = limit_s or math.inf
        self._progress = progress
        self._done = 0.0
        self.cut_short = False

    def passed(self, share: float = 1.0) -> bool:
        """Whether this share of the time is used up. It also raises if the user has cancelled."""
        self._progress.check()
        late = time.monotonic() - self._started > share * self._limit_s
        self.cut_short |= late
        return late

    def steps(self, count: int, start: float, end: float) -> Iterator[int]:
        """The steps of a schedule that has this stretch of the time.

        Late steps are skipped, not the last ones, so that a schedule that cools still ends cold.
        """
        for step in range(count):
            self._done = max(self._done, start + (end - start) * step / count)
            self._progress(self._done)
            if step == 0 or not self.passed(start + (end - start) * (0.5 + 0.5 * (step + 1) / count)):
                yield step
