"""Plans in background tasks, one at a time, and fills in the budget curve when there is nothing else to do."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.base.progress import Progress
from ...engine.base.settings import CAMPAIGN_FIELDS, READING, Settings
from ...engine.base.text import tr
from ...engine.methods import Method
from ...engine.model.plan import Plan
from ...engine.pipeline import Pipeline
from ...layers import plan_layers
from ...layers.inputs import Inputs
from ...layers.output_layer import OutputLayer
from ..map.frames import Frames
from .background_job import BackgroundJob

CURVE_SHARES = (10, 100, 30, 2, 60, 5, 20, 0)


@dataclass(frozen=True, eq=False)
class Request:
    """`version` is that of the input layers. `parameters` names the settings in play."""

    inputs: Inputs
    version: int
    method: Method
    settings: Settings
    parameters: tuple[str, ...]

    @property
    def reading_key(self) -> object:
        return self.version, *map(self.settings.value, (*READING, *CAMPAIGN_FIELDS))

    @property
    def curve_key(self) -> object:
        return self.version, self.method.id, self.at_share(0)

    def at_share(self, share: float) -> Settings:
        return replace(self.settings, budget=None, budget_share=share, target=None)


@dataclass(frozen=True, eq=False)
class Outcome:
    """`settings` give this very plan from the command line. `layers` holds the features of the whole day."""

    request: Request
    settings: Settings
    plan: Plan
    frames: Frames
    layers: dict[str, tuple[OutputLayer, list[list[QgsFeature]]]]


class Planner(QObject):
    """A newer request cancels the running task and starts when that has stopped, so no two share the pipeline.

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
        self._pipeline: tuple[object, Pipeline] | None = None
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
            self._task.cancel()

    def pause_curve(self, paused: bool) -> None:
        """A busy Python thread makes playback stutter."""
        self._curve_paused = paused
        if paused and self._task is not None and not self.planning:
            self._task.cancel()
        self._start_next()

    def forget(self) -> None:
        """Stop, and let go of the fleet's memory."""
        self.cancel()
        self._pipeline, self._curve_key, self.curve = None, None, {}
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
        request, self._waiting = self._waiting, None
        missing = [share for share in CURVE_SHARES if share not in self.curve]
        if request is not None:
            self._task = BackgroundJob(
                tr("CrowdSense: planning"), lambda progress: self._plan(request, progress), self._plan_done
            )
            self._task.progressChanged.connect(self.progressed)
        elif (curve_for := self._curve_for) is not None and missing and not self._curve_paused:
            settings = curve_for.at_share(missing[0])

            def job(progress: Progress) -> tuple[float, float]:
                return missing[0], 100 * self._solve(curve_for, settings, progress)[1].reachable_share

            self._task = BackgroundJob(tr("CrowdSense: budget curve"), job, self._point_done)
        else:
            return
        self._task.start()

    def _solve(self, request: Request, settings: Settings, progress: Progress) -> tuple[Settings, Plan]:
        kept = self._pipeline
        if kept is None or kept[0] != request.reading_key:
            self._pipeline = None
            kept = self._pipeline = request.reading_key, request.inputs.pipeline(settings, progress.part(0, 0.15))
        problem = kept[1].problem(settings, progress.part(0.15, 0.2))
        if request.method.is_online and problem.history is None:
            settings = replace(settings, budget=problem.budget)  # Online B-SSA needs money, which the dock shows.
        return settings, request.method.solve(problem, settings, progress.part(0.2, 1))

    def _plan(self, request: Request, progress: Progress) -> Outcome:
        settings, plan = self._solve(request, request.settings, progress.part(0, 0.85))
        made = {"runs": plan_layers.runs_by_participant(plan), "cells": plan_layers.covered_cells(plan)}
        layers = {role: (product, list(product.batches(progress.quiet()))) for role, product in made.items()}
        plan.reachable_share  # noqa: B018  Scores the plan here, not on the main thread.
        return Outcome(request, settings, plan, Frames(plan), layers)

    def _plan_done(self, task: BackgroundJob) -> None:
        self._task = None
        if self.planning and self._waiting is None:
            self.planning = False
            if task.isCanceled():  # From QGIS's own task manager.
                self.stopped.emit()
            elif task.failure:
                self.failed.emit(task.failure)
            else:
                self._take(task.result)
        self._start_next()

    def _take(self, outcome: Outcome) -> None:
        request = self._curve_for = outcome.request
        if request.curve_key != self._curve_key:
            self._curve_key, self.curve = request.curve_key, {}
        if not outcome.plan.for_target:
            self.curve[round(budget_share(outcome.plan), 6)] = 100 * outcome.plan.reachable_share
        self.planned.emit(outcome)
        self.curve_changed.emit()

    def _point_done(self, task: BackgroundJob) -> None:
        self._task = None
        if task.result is not None and not task.isCanceled() and self._curve_for is not None:
            self.curve[task.result[0]] = task.result[1]
            self.curve_changed.emit()
        elif not self._curve_paused:
            self._curve_for = None
        self._start_next()


def full_cost(plan: Plan) -> float:
    """The cost of which a budget share is a share. Online B-SSA knows only the history's."""
    return (plan.problem.history or plan.problem).total_cost


def budget_share(plan: Plan) -> float:
    return 100 * plan.problem.budget / full_cost(plan) if full_cost(plan) else 0.0
