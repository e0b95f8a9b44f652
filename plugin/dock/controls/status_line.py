"""One line that says what the dock is doing, with the button that starts or stops it."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ...engine.base.text import tr
from ..planning.request import Outcome
from ..state.questions import PAPER, SENSORS
from .widgets import label, named, narrow, row


class StatusLine(QWidget):
    """It is one button that changes its text, so the keyboard focus stays where it is."""

    plan_clicked = pyqtSignal()
    cancel_clicked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._text = narrow(named(label(), "STATUS", ""))
        self._bar = narrow(named(QProgressBar(), "PROGRESS", tr("Progress")))
        self._bar.setTextVisible(False)
        self._button = QPushButton()
        self._button.setObjectName("PLAN")
        self._button.clicked.connect(
            lambda: (self.plan_clicked if self._bar.isHidden() else self.cancel_clicked).emit()
        )
        self.setLayout(row((self._text, 1), (self._bar, 1), self._button))
        self.show_text("")

    def show_text(self, text: str) -> None:
        self._text.setText(text)
        self._switch(busy=False)

    def show_outcome(self, outcome: Outcome) -> None:
        plan = outcome.plan
        used = tr("{used:,} of {all:,} participants", used=plan.participant_count, all=plan.problem.fleet.participants)
        lines = [tr("The target sets the budget.") if plan.for_target else used, *[tr("In hindsight")] * plan.hindsight]
        brief = "" if outcome.request.question == SENSORS else tr("In hindsight")
        self.show_text("\n".join(lines) if outcome.request.question == PAPER else brief)

    def show_busy(self) -> None:
        self._bar.setValue(0)
        self._switch(busy=True)

    def show_progress(self, percent: float) -> None:
        self._bar.setValue(round(percent))

    def _switch(self, busy: bool) -> None:
        self._text.setVisible(not busy)
        self._bar.setVisible(busy)
        self._button.setText(tr("Cancel") if busy else tr("Plan now"))
