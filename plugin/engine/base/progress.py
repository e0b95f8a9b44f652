"""Progress and cancelling, for code that knows nothing of Qt."""

from __future__ import annotations

from typing import Callable

from .errors import Cancelled
from .text import tr


class Progress:
    """Call it with the share done, from 0 to 1. It raises `Cancelled` once the user has asked to stop."""

    def __init__(
        self,
        report: Callable[[float], object] = lambda share: None,
        cancelled: Callable[[], bool] = lambda: False,
    ) -> None:
        self._report = report
        self._cancelled = cancelled

    def __call__(self, share: float) -> None:
        self._report(min(max(float(share), 0.0), 1.0))
        self.check()

    def check(self) -> None:
        """Stop here if the job is cancelled."""
        if self._cancelled():
            raise Cancelled(tr("The run was cancelled, so there is no result."))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that fills this stretch of the whole."""
        return Progress(lambda share: self._report(start + share * (end - start)), self._cancelled)

    def quiet(self) -> Progress:
        """For a step that should stop when cancelled, but whose own progress would move the bar backwards."""
        return Progress(cancelled=self._cancelled)


SILENT = Progress()
