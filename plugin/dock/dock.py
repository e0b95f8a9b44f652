"""The dock itself, which wires its parts to each other and to the project."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame
from qgis.utils import OverrideCursor

from ..engine.base.errors import CrowdSenseError
from ..engine.base.text import tr
from .controls.form import Form
from .controls.messages import Messages
from .controls.pages import in_dock_words
from .controls.start_page import start_page
from .controls.widgets import column, panel, tab_in_reading_order
from .display import Display
from .planning.command import address
from .planning.planner import Planner
from .planning.request import Outcome, full_cost
from .planning.watch import LayerWatch
from .state.project_link import ProjectLink
from .state.questions import PAPER

# Long enough to gather the steps of a held arrow key into one request.
SETTLE_MS = 120


class CrowdSenseDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("CrowdSense", iface.mainWindow())
        self.setObjectName("CrowdSenseDock")
        self._iface, project = iface, QgsProject.instance()
        self._messages = Messages(iface.messageBar(), self._reworded)
        self._planned_for: tuple[str, str | None] = ("", None)
        self._in_view: list[str | None] = []
        self._remarks: list[str] = []
        self.planner, self._watch = Planner(self), LayerWatch(project, self)
        self._display = display = Display(project, iface.mapCanvas(), self._addresses, self._reworded, self)
        self.layers, self.player, self.exports = display.layers, display.player, display.exports
        self.form = Form(project, iface.mapCanvas(), display.parts, self)
        display.quietly = self.form.not_the_user
        self._link = ProjectLink(project, self.form, self)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SETTLE_MS)
        self._build()
        self._wire()
        self._link.open()

    @property
    def outcome(self) -> Outcome | None:
        return self._display.outcome

    def _build(self) -> None:
        self._offer = start_page(self.form.sources["INPUT"], self.load_town, self.load_sample)
        content = panel(column(self.form.head, self._offer, self.form.sheet, None))
        content.layout().setContentsMargins(6, 4, 6, 4)
        scroll = QgsScrollArea()
        scroll.setWidget(content)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setMinimumWidth(300)
        self.exports.layout().setContentsMargins(6, 0, 6, 4)
        self.setWidget(panel(column((scroll, 1), self.exports)))

    def _wire(self) -> None:
        display = self._display
        self.form.edited.connect(self._edited)
        self.form.laid_out.connect(self._laid_out)
        self.form.remarked.connect(self._remarks.extend)
        self._timer.timeout.connect(self.plan)
        display.status.plan_clicked.connect(self.plan)
        display.status.cancel_clicked.connect(self.cancel)
        display.curve.picked.connect(lambda share: self.form.set_budget("BUDGET_SHARE", round(100 * share)))
        display.failed.connect(self._messages.error)
        self._watch.changed.connect(self._layer_changed)
        self.planner.planned.connect(self._planned)
        self.planner.failed.connect(self._failed)
        self.planner.stopped.connect(self.cancel)
        self.planner.progressed.connect(display.status.show_progress)
        self.planner.curve_changed.connect(lambda: display.show_curve(self.planner.curve))
        self.player.playback.playing_changed.connect(self.planner.pause_curve)
        self.exports.succeeded.connect(self._messages.success)
        self.visibilityChanged.connect(self._visibility_changed)
        self._link.closed.connect(self._start_afresh)
        self._link.opened.connect(self._project_opened)
        self._link.unreadable.connect(self._messages.error)
        self._link.layers_lost.connect(self._layers_lost)
        self._link.layers_added.connect(self._suggest)
        # Otherwise the project would keep the playback's range and step in place of the user's own.
        self._link.saving.connect(lambda: self.player.playback.set_active(False))

    def shut_down(self) -> None:
        """Leave nothing behind but the settings in the project."""
        self._link.release()
        self._timer.stop()
        self.planner.close()
        self._watch.release()
        self._display.shut_down()
        self._messages.release()

    def load_sample(self) -> None:
        self._load(self._display.view.add_harbour)

    def load_town(self) -> None:
        self._load(self._display.view.add_town)

    def _load(self, sample: Callable[[], dict[str, QgsVectorLayer | Path]]) -> None:
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor), self.form.not_the_user():
                sources = sample()
        except CrowdSenseError as error:
            self._messages.error(str(error))
            return
        for name in self.form.sources:  # The zones, area and span of other traces would miss the sample.
            self.form.choose_source(name, sources.get(name))
        for name in ("EXTENT", "GRID_CRS", "START", "END", "TIME_ZONE", "TIME_FORMAT", "INPUT_CRS"):
            self.form.state.set(name, None)
        self.form.changed()

    def plan(self) -> None:
        self._timer.stop()
        state = self.form.state
        self._planned_for = state.question, state.source("INPUT")
        if state.source("INPUT") is None:
            self._display.remove_layers()
            self._display.status.show_text("")
            return
        try:
            request = self._watch.request(state)
        except CrowdSenseError as error:
            self.planner.cancel()
            self._failed(str(error))
        else:
            self._link.save()
            self._show_busy()
            self.planner.request(request)

    def cancel(self, text: str = "") -> None:
        self._timer.stop()
        self.planner.cancel()
        self._display.show_out_of_date(being_replaced=False)
        self._display.status.show_text(text or tr("Cancelled."))

    def _edited(self) -> None:
        self._link.save()
        self.planner.cancel()
        if self.form.state.source("INPUT") != self._planned_for[1]:
            self._start_afresh()
        elif self.form.state.question != self._planned_for[0]:
            self._display.show_nothing()
        if self.form.state.source("INPUT") is None:
            self.plan()
        else:
            self._show_busy()
            self._timer.start()

    def _show_busy(self) -> None:
        self._display.show_out_of_date(being_replaced=True)
        self._display.status.show_busy()

    def _planned(self, outcome: Outcome) -> None:
        plan = outcome.plan
        self._messages.warn([*self._remarks, *outcome.answer.warnings])
        self._remarks.clear()
        try:
            self._display.show(outcome)
        except CrowdSenseError as error:
            self._failed(str(error))
            return
        self.form.show_days(outcome.days, outcome.day)
        self.form.show_costs(plan.cost, full_cost(plan))
        self._display.status.show_outcome(outcome)
        if self._in_view != self._where():
            self._in_view = self._where()
            self._display.bring_forward(above=filter(None, self._in_view))

    def _where(self) -> list[str | None]:
        return list(map(self.form.state.source, ("INPUT", "ZONES", "PLACES", "STREETS")))

    def _failed(self, message: str) -> None:
        self._display.show_nothing(message)
        self._display.show_curve({})
        self.form.show_costs(None, None)
        self._display.status.show_text(tr("No plan: see the message."))
        self._messages.error(message)

    def _layer_changed(self) -> None:
        self.cancel(tr("A layer has changed."))

    def _laid_out(self) -> None:
        self.exports.arrange(for_paper=self.form.state.question == PAPER)
        tab_in_reading_order(self.widget())

    def _show_page(self) -> None:
        chosen = self.form.state.source("INPUT") is not None
        self._offer.setVisible(not chosen)
        self.form.sheet.setVisible(chosen)
        self.exports.setVisible(chosen)

    def _start_afresh(self) -> None:
        self._timer.stop()
        self._display.show_nothing()
        self.planner.forget()
        self._watch.release()
        self._in_view = []
        self.form.show_days((), "")
        self._messages.clear()
        self._display.status.show_text("")
        self._show_page()

    def _project_opened(self) -> None:
        self._show_page()
        if self.layers.layers():  # A project keeps no features of scratch layers, but it does keep its view.
            self._in_view = self._where()
            self._timer.start()

    def _layers_lost(self, names: list[str]) -> None:
        if "INPUT" in names:
            self._start_afresh()
            self._timer.start()  # The dock's layers go then, since the project is in the middle of removing some.
        else:
            self._layer_changed()

    def _visibility_changed(self, visible: bool) -> None:
        if visible:
            self._suggest([self._iface.activeLayer(), *QgsProject.instance().mapLayers().values()])
        else:
            self.player.playback.play(False)

    def _suggest(self, layers: list[Any]) -> None:
        if self.isVisible():
            self._link.suggest(layers)
            self._show_page()

    def _reworded(self, text: str) -> str:
        return in_dock_words(text, self.form.state.question)

    def _addresses(self) -> dict[str, str]:
        state = self.form.state
        chosen = self._watch.chosen(state)
        return {name: address(source, state.selected_only and name == "INPUT") for name, source in chosen.items()}
