"""The buttons that take an answer out of the dock: the list, the schedule, the report, all tables, or a command."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QMenu, QToolButton, QWidget

from ...engine.base.errors import CrowdSenseError
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ...layers import writing
from ..planning.background_job import BackgroundJob
from ..planning.command import command
from ..planning.request import Outcome
from .save_dialog import ask_where, check_not_in_use
from .widgets import narrow, panel, row, tool_button


class Exports(QWidget):
    """It holds three buttons, and `more` the other two. `addresses` gives the inputs as a command names them."""

    succeeded = pyqtSignal(str)
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject, addresses: Callable[[], dict[str, str]]) -> None:
        super().__init__()
        self._project, self._addresses = project, addresses
        self._outcome: Outcome | None = None
        self._tasks: list[BackgroundJob] = []
        self._buttons: dict[str, QToolButton] = {}
        self.setLayout(row())
        self.more = panel(row())
        save, saving = "/mActionFileSave.svg", tr("Save…")
        self._add("SAVE_LIST", save, tr("Save the list of who is chosen"), tr("Save list…"), self.save_list)
        self._add("SAVE", save, tr("Save the plan and its tables to a GeoPackage"), saving, self.save_tables)
        tip = tr("Copy the qgis_process command that gives this plan")
        self._add("COPY", "/mActionEditCopy.svg", tip, tr("Command"), self.copy_command)
        for page, text, tip in (
            ("schedule", tr("Schedule"), tr("Open a page for each driver in the web browser")),
            ("report", tr("Report"), tr("Open the report in the web browser")),
        ):
            button = self._add(page.upper(), "", tip, text, partial(self.open_page, page))
            button.setMenu(QMenu(button))
            button.menu().addAction(saving, partial(self.save_page, page)).setObjectName(f"SAVE_{page.upper()}")
            button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.show_outcome(None)

    def _add(self, name: str, icon: str, tip: str, text: str, action: Callable[[], None]) -> QToolButton:
        button = self._buttons[name] = narrow(tool_button(name, icon, tip, text))
        button.clicked.connect(lambda: self._guarded(action))
        return button

    def arrange(self, for_paper: bool) -> None:
        first = ("SAVE", "REPORT", "COPY") if for_paper else ("SAVE_LIST", "SCHEDULE", "REPORT")
        for name in (*first, *(name for name in self._buttons if name not in first)):
            button = self._buttons[name]
            (self if name in first else self.more).layout().addWidget(button, button.sizeHint().width())
            button.show()

    def show_outcome(self, outcome: Outcome | None, current: bool = False) -> None:
        """A plan that is out of date can still be saved, but no command would give it."""
        self._outcome = outcome
        has_schedule = outcome is not None and outcome.answer.schedule is not None
        for name, button in self._buttons.items():
            button.setEnabled(outcome is not None and {"COPY": current, "SCHEDULE": has_schedule}.get(name, True))

    def close_tasks(self) -> None:
        while self._tasks:
            self._tasks.pop().abandon()

    def save_list(self) -> None:
        def write(outcome: Outcome, path: Path, progress: Progress) -> None:
            writing.save_table(path, outcome.answer.table(), progress)

        self._save(tr("Save the list"), "list", (".csv", ".xlsx", ".ods", ".gpkg"), write)

    def save_tables(self) -> None:
        def write(outcome: Outcome, path: Path, progress: Progress) -> None:
            writing.save_geopackage(path, outcome.answer.tables(), progress)

        self._save(tr("Save the plan"), "plan", (".gpkg",), write)

    def save_page(self, page: str) -> None:
        def write(outcome: Outcome, path: Path, progress: Progress) -> None:
            writing.write_text(path, getattr(outcome.answer, page)())

        self._guarded(partial(self._save, self._buttons[page.upper()].text(), page, (".html",), write))

    def open_page(self, page: str) -> None:
        if self._outcome is None:
            return
        # QGIS removes this folder when it closes.
        path = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()), f"{page}.html")
        html = getattr(self._outcome.answer, page)

        def show() -> None:
            if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
                self.succeeded.emit(tr("No web browser could be started. The page is at {path}", path=path))

        self._in_background(tr("CrowdSense: report"), lambda _: writing.write_text(path, html()), show)

    def copy_command(self) -> None:
        if self._outcome is not None:
            QApplication.clipboard().setText(command(self._outcome, self._addresses()))
            self.succeeded.emit(tr("The command is on the clipboard."))

    def _save(
        self, title: str, stem: str, suffixes: tuple[str, ...], write: Callable[[Outcome, Path, Progress], None]
    ) -> None:
        outcome = self._outcome
        path = ask_where(self, title, Path(self._project.homePath() or Path.home(), stem), suffixes)
        if outcome is not None and path is not None:
            check_not_in_use(path, self._project, outcome.request.sources.values())
            saved = partial(self.succeeded.emit, tr("Saved to {path}", path=path))
            self._in_background(tr("CrowdSense: saving"), partial(write, outcome, path), saved)

    def _guarded(self, action: Callable[[], None]) -> None:
        try:
            action()
        except CrowdSenseError as error:
            self.failed.emit(str(error))

    def _in_background(self, title: str, job: Callable[[Progress], None], then: Callable[[], None]) -> None:
        def done(task: BackgroundJob) -> None:
            self._tasks.remove(task)
            if task.failure:
                self.failed.emit(task.failure)
            elif not task.stopped:
                then()

        self._tasks.append(BackgroundJob(title, job, done))
        self._tasks[-1].start()
