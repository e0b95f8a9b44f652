"""Everything that shows an outcome, in the dock and on the map."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Callable

import numpy as np
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal
from qgis.utils import OverrideCursor

from ..engine.base.errors import CrowdSenseError
from .controls.answer_view import AnswerView
from .controls.exports import Exports
from .controls.player import Player
from .controls.plots import BudgetCurve
from .controls.readouts import Readouts
from .controls.status_line import StatusLine
from .map.map_view import MapView
from .map.result_layers import ResultLayers
from .map.roles import FRAME_ROLES
from .map.unmodified import unmodified
from .planning.request import Outcome, budget_share


class Display(QObject):
    """`parts` are its widgets, by the names that the pages give them.

    Layers come and go inside `quietly`, which the form sets so that its boxes take that for no choice of the user's.
    """

    failed = pyqtSignal(str)

    def __init__(
        self,
        project: QgsProject,
        canvas: QgsMapCanvas,
        addresses: Callable[[], dict[str, str]],
        reworded: Callable[[str], str],
        parent: QObject,
    ) -> None:
        super().__init__(parent)
        self._project, self._canvas = project, canvas
        self.outcome: Outcome | None = None
        self.quietly: Callable[[], AbstractContextManager[None]] = nullcontext
        self.view, self.layers = MapView(project, canvas), ResultLayers(project, self)
        self.status, self.curve, self.player = StatusLine(), BudgetCurve(), Player(canvas)
        self.exports = Exports(project, addresses)
        self._readouts, self._answer = Readouts(), AnswerView(reworded, self)
        self.parts = {
            "STATUS_LINE": self.status,
            "READOUTS": self._readouts,
            "CURVE": self.curve,
            "PLAYER": self.player,
            "ANSWER_TEXT": self._answer.text,
            "LIST": self._answer.list,
            "NOTES": self._answer.notes,
            "MORE_EXPORTS": self.exports.more,
        }
        self._answer.picked.connect(self._mark)
        self.exports.failed.connect(self.failed)
        self.player.playback.active_changed.connect(self._show_mode)
        # A moment later, because the project is in the middle of removing layers.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._stop_unless_shown)
        project.layersRemoved.connect(self._layers_removed)

    def show(self, outcome: Outcome) -> None:
        with self._changing_layers():
            self.layers.show(outcome)
        self._show(outcome)
        self._show_mode(self.player.playback.active)

    def bring_forward(self, above: Iterable[str]) -> None:
        with self._changing_layers():
            self.layers.raise_above(above)
        self.view.bring_into_view(self.layers.layers()["cells"])

    def show_nothing(self, failure: str = "") -> None:
        self._show(None, failure)
        self.layers.empty()

    def show_out_of_date(self, being_replaced: bool) -> None:
        """While a newer answer is on its way, the old one must not be saved in its place."""
        self._readouts.setEnabled(False)
        self._answer.show_current(False)
        self.exports.show_outcome(None if being_replaced else self.outcome)

    def show_curve(self, points: dict[float, float]) -> None:
        plan = self.outcome.plan if self.outcome else None
        self.curve.show_points(points, (budget_share(plan), 100 * plan.reachable_share) if plan else None)

    def remove_layers(self) -> None:
        with self.quietly():
            self.layers.remove()

    def shut_down(self) -> None:
        self._project.layersRemoved.disconnect(self._layers_removed)
        self.exports.close_tasks()
        self._show(None)
        self.player.playback.release()
        self.remove_layers()

    def _show(self, outcome: Outcome | None, failure: str = "") -> None:
        self.outcome = outcome
        self.view.unmark()
        self._readouts.setEnabled(True)
        self._readouts.show_plan(*((outcome.plan, outcome.settings.currency) if outcome else (None, None)))
        self._answer.show_current(True)
        self._answer.show_answer(outcome.answer if outcome else None, failure)
        self.player.show_outcome(outcome)
        self.exports.show_outcome(outcome, current=True)

    def _show_mode(self, frames: bool) -> None:
        if self.outcome is None:
            return
        try:
            with self._changing_layers(), OverrideCursor(Qt.CursorShape.WaitCursor):
                self.layers.fill(self.outcome, FRAME_ROLES if frames else ())
                self.layers.show_whole_day(not frames)
        except CrowdSenseError as error:
            self.player.playback.set_active(False)
            self.failed.emit(str(error))

    @contextmanager
    def _changing_layers(self) -> Iterator[None]:
        with self.quietly(), unmodified(self._project, self._canvas):
            yield

    def _mark(self, rows: list[int]) -> None:
        self.view.unmark()
        if self.outcome is not None and rows:
            segments = np.logical_or.reduce([self.outcome.answer.segments(row) for row in rows])
            self.view.mark(self.outcome.plan.problem.fleet, segments)

    def _layers_removed(self, *ignored: object) -> None:
        self._soon.start(0)

    def _stop_unless_shown(self) -> None:
        layers = self.layers.layers()
        if not set(FRAME_ROLES) & set(layers):
            self.player.playback.set_active(False)
        if not layers:
            self._answer.list.clearSelection()
