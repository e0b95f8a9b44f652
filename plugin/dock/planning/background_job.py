"""One job as a QGIS background task."""

from __future__ import annotations

import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask

from ...engine.base.errors import Cancelled, explain
from ...engine.base.progress import Progress
from ...engine.base.text import tr


class BackgroundJob(QgsTask):
    """`done` is called on the main thread, where it finds a `result` or a `failure` unless the task was cancelled."""

    def __init__(self, title: str, job: Callable[[Progress], Any], done: Callable[[BackgroundJob], None]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt)
        self._job: Callable[[Progress], Any] | None = job
        self.done: Callable[[BackgroundJob], None] | None = done
        self.result: Any = None
        self.failure: str | None = None

    def run(self) -> bool:
        job, self._job = self._job, None
        try:
            self.result = job and job(Progress(lambda share: self.setProgress(100 * share), self.isCanceled))
        except Cancelled:
            return False
        except Exception as error:
            self.failure = explain(error)
            if self.failure is None:
                QgsMessageLog.logMessage(traceback.format_exc(), "CrowdSense", Qgis.MessageLevel.Critical)
                self.failure = tr("Something went wrong inside CrowdSense. The log messages panel has the details.")
        # Our own message says what failed, so QGIS need not announce a failed task as well.
        return True

    def finished(self, succeeded: bool) -> None:
        done, self.done = self.done, None
        if done is not None:
            done(self)
        self.result = self._job = None

    def start(self) -> None:
        QgsApplication.taskManager().addTask(self)

    def abandon(self) -> None:
        """Cancel without calling `done`. Returns when none of the plugin's code is running in the task."""
        self.done = None
        self.cancel()
        self.waitForFinished(0)
