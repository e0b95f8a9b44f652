"""Plans in background tasks, one at a time, and fills in the budget curve when there is nothing else to do."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ..state.questions import MONEY, PAPER
from .background_job import BackgroundJob
from .request import Outcome, Request, budget_share
from .solver import Solver

CURVE_SHARES = (10, 100, 30, 2, 60, 5, 20, 0)


class Planner(QObject):
    """A newer request stops the running task and starts when that has ended, so no two share the solver.

    `curve` maps a budget share to the share of reachable coverage, both in percent.
    """

    planned = pyqtSignal(object)
    failed = pyqtSignal(str)
    stopped = pyqtSignal()
    progressed = pyqtSignal(float)
    curve_changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: BackgroundJob | None = None
        self._waiting: Request | None = None
        self._solver = Solver()
        self._curve_for: Request | None = None
        self._curve_key: object = None
        self._curve_paused = False
        self.curve: dict[float, float] = {}
        self.planning = False

    @property
    def idle(self) -> bool:
        return self._task is None

    def request(self, request: Request) -> None:
        self.cancel()
        self._waiting, self.planning = request, True
        self._start_next()

    def cancel(self) -> None:
        self._waiting = self._curve_for = None
        self.planning = False
        if self._task is not None:
            self._task.stop()

    def pause_curve(self, paused: bool) -> None:
        """A busy Python thread makes playback stutter."""
        self._curve_paused = paused
        if paused and self._task is not None and not self.planning:
            self._task.stop()
        self._start_next()

    def forget(self) -> None:
        """Stop, and let go of the fleet's memory."""
        self.cancel()
        self._solver, self._curve_key, self.curve = Solver(), None, {}
        self.curve_changed.emit()

    def close(self) -> None:
        """Returns when none of the plugin's code is running any more."""
        task, self._task = self._task, None
        if task is not None:
            task.abandon()
        self.forget()

    def _start_next(self) -> None:
        if self._task is not None:
            return
        solver, request, self._waiting = self._solver, self._waiting, None
        missing = [share for share in CURVE_SHARES if share not in self.curve]
        if request is not None:
            self._task = BackgroundJob(
                tr("CrowdSense: planning"), lambda progress: solver.outcome(request, progress), self._plan_done
            )
            self._task.progressChanged.connect(self.progressed)
        elif (curve_for := self._curve_for) is not None and missing and not self._curve_paused:

            def job(progress: Progress) -> tuple[float, float]:
                return missing[0], 100 * solver.plan(curve_for.at_share(missing[0]), progress).plan.reachable_share

            self._task = BackgroundJob(tr("CrowdSense: budget curve"), job, self._point_done)
        else:
            return
        self._task.start()

    def _plan_done(self, task: BackgroundJob) -> None:
        self._task = None
        if self.planning and self._waiting is None:
            self.planning = False
            if task.stopped:  # From QGIS's own task manager.
                self.stopped.emit()
            elif task.failure:
                self.failed.emit(task.failure)
            else:
                self._take(task.result)
        self._start_next()

    def _take(self, outcome: Outcome) -> None:
        request = outcome.request
        if request.question in (MONEY, PAPER):
            self._curve_for = request
            if request.curve_key != self._curve_key:
                self._curve_key, self.curve = request.curve_key, {}
            if not outcome.plan.for_target:
                self.curve[round(budget_share(outcome.plan), 6)] = 100 * outcome.plan.reachable_share
        self.planned.emit(outcome)
        self.curve_changed.emit()

    def _point_done(self, task: BackgroundJob) -> None:
        self._task = None
        if task.result is not None and not task.stopped and self._curve_for is not None:
            self.curve[task.result[0]] = task.result[1]
            self.curve_changed.emit()
        elif task.isCanceled() or not task.stopped:  # A point that the user cancels, or that fails, ends the curve.
            self._curve_for = None
        self._start_next()
