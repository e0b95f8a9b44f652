"""The buttons that take a plan out of the dock: to a GeoPackage, a report or a command line."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Callable

from qgis.core import QgsProcessingUtils, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QWidget

from ...engine.base.errors import CrowdSenseError
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ...layers import plan_layers, writing
from ...report.common import MadeFrom
from ...report.plan_report import plan_report
from ..planning.background_job import BackgroundJob
from ..planning.command import command
from ..planning.planner import Outcome
from .widgets import narrow, row, tool_button

TABLES = {"OUTPUT": "plan", "CELLS": "cells", "SLICES": "slices", "PAYMENTS": "payments"}


class Exports(QWidget):
    """`addresses` gives the input layers as a command names them."""

    succeeded = pyqtSignal(str)
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject, addresses: Callable[[], dict[str, str]]) -> None:
        super().__init__()
        self._project, self._addresses = project, addresses
        self._outcome: Outcome | None = None
        self._tasks: list[BackgroundJob] = []
        save = tool_button(
            "SAVE", "/mActionFileSave.svg", tr("Save the plan and its tables to a GeoPackage"), tr("Save…")
        )
        report = tool_button("REPORT", "/mIconReport.svg", tr("Open the Γ report in the web browser"), tr("Report"))
        self._copy = tool_button(
            "COPY", "/mActionEditCopy.svg", tr("Copy the qgis_process command that gives this plan"), tr("Command")
        )
        self.setLayout(row(*((narrow(button), button.sizeHint().width()) for button in (save, report, self._copy))))
        save.clicked.connect(self._ask_where)
        report.clicked.connect(self.open_report)
        self._copy.clicked.connect(self.copy_command)
        self.show_outcome(None)

    def show_outcome(self, outcome: Outcome | None, current: bool = False) -> None:
        """A plan that is out of date can still be saved, but no command would give it."""
        self._outcome = outcome
        self.setEnabled(outcome is not None)
        self._copy.setEnabled(current)

    def close_tasks(self) -> None:
        while self._tasks:
            self._tasks.pop().abandon()

    def _ask_where(self) -> None:
        start = str(Path(self._project.homePath() or Path.home(), "plan.gpkg"))
        name = QFileDialog.getSaveFileName(self, tr("Save the plan"), start, "GeoPackage (*.gpkg)")[0]
        path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
        if name and str(path) != str(Path(name)) and path.exists():  # The dialog asked only about the name as typed.
            self.failed.emit(tr("{path} exists already. Pick it in the dialog to replace it.", path=path))
        elif name:
            self.save(path)

    def save(self, path: Path) -> None:
        if self._outcome is None:
            return
        plan = self._outcome.plan
        for layer in self._project.mapLayers().values():
            used = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
            if used and path.exists() and Path(used).exists() and path.samefile(used):
                self.failed.emit(
                    tr(
                        "{name} would overwrite {other} in {path}. Choose another file.",
                        name=tr("The plan"),
                        other=layer.name(),
                        path=path,
                    )
                )
                return

        def job(progress: Progress) -> None:
            writing.save_geopackage(
                path, {table: plan_layers.OF_A_PLAN[name](plan) for name, table in TABLES.items()}, progress
            )

        self._in_background(
            tr("CrowdSense: saving"), job, lambda: self.succeeded.emit(tr("Saved to {path}", path=path))
        )

    def open_report(self) -> None:
        if self._outcome is None:
            return
        request, plan = self._outcome.request, self._outcome.plan
        made_from = MadeFrom(self._outcome.settings, request.parameters, request.inputs.names())
        # QGIS removes this folder when it closes.
        path = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()), "report.html")

        def show() -> None:
            if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
                self.succeeded.emit(tr("No web browser could be started. The report is at {path}", path=path))

        def job(progress: Progress) -> None:
            writing.write_text(path, plan_report(plan, tr(request.method.label), made_from))

        self._in_background(tr("CrowdSense: report"), job, show)

    def copy_command(self) -> None:
        if self._outcome is None:
            return
        request = self._outcome.request
        try:
            text = command(request.method, self._outcome.settings, request.parameters, self._addresses())
        except CrowdSenseError as error:
            self.failed.emit(str(error))
        else:
            QApplication.clipboard().setText(text)
            self.succeeded.emit(tr("The command is on the clipboard."))

    def _in_background(self, title: str, job: Callable[[Progress], None], then: Callable[[], None]) -> None:
        def done(task: BackgroundJob) -> None:
            self._tasks.remove(task)
            if task.failure:
                self.failed.emit(task.failure)
            elif not task.isCanceled():
                then()

        self._tasks.append(BackgroundJob(title, job, done))
        self._tasks[-1].start()
