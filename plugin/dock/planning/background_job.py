"""One job as a QGIS background task."""

from __future__ import annotations

import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask

from ...engine.base.errors import Cancelled, explain
from ...engine.base.progress import Progress
from ...engine.base.text import tr

# Where QGIS knows the flag, it then sends the desktop no note of each plan.
SILENT = getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)


class BackgroundJob(QgsTask):
    """`done` is called on the main thread, where it finds a `result` or a `failure` unless the job was `stopped`.

    To QGIS the task always succeeds. It would call a stopped one failed, and our own message says what really did.
    """

    def __init__(self, title: str, job: Callable[[Progress], Any], done: Callable[[BackgroundJob], None]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt | SILENT)
        self._job: Callable[[Progress], Any] | None = job
        self.done: Callable[[BackgroundJob], None] | None = done
        self.result: Any = None
        self.failure: str | None = None
        self._stopped = False

    @property
    def stopped(self) -> bool:
        return self._stopped or bool(self.isCanceled())

    def stop(self) -> None:
        """Not `cancel`, which ends a task that has not yet begun as failed."""
        self._stopped = True

    def run(self) -> bool:
        job, self._job = self._job, None
        progress = Progress(lambda share: self.setProgress(100 * share), lambda: self.stopped)
        try:
            progress.check()
            self.result = job and job(progress)
        except Cancelled:
            self.result = None
        except Exception as error:
            self.failure = explain(error)
            if self.failure is None:
                QgsMessageLog.logMessage(traceback.format_exc(), "CrowdSense", Qgis.MessageLevel.Critical)
                self.failure = tr("Something went wrong inside CrowdSense. The log messages panel has the details.")
        return True

    def finished(self, succeeded: bool) -> None:
        done, self.done = self.done, None
        if done is not None:
            done(self)
        self.result = self._job = None

    def start(self) -> None:
        QgsApplication.taskManager().addTask(self)

    def abandon(self) -> None:
        """Stop without calling `done`. Returns when none of the plugin's code is running in the task."""
        self.done = None
        self.stop()
        self.waitForFinished(0)
