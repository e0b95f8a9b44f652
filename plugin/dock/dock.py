"""The dock itself, which wires its parts to each other and to the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QPushButton

from ..engine.base.errors import CrowdSenseError
from ..engine.base.text import tr
from .controls.exports import Exports
from .controls.form import Form
from .controls.messages import Messages
from .controls.player import Player
from .controls.plots import BudgetCurve
from .controls.readouts import Readouts
from .controls.status_line import StatusLine
from .controls.widgets import column, label, named, panel, tab_in_reading_order
from .map.map_view import MapView
from .map.result_layers import ResultLayers
from .planning.command import address
from .planning.planner import Outcome, Planner, Request, budget_share, full_cost
from .planning.watch import LayerWatch
from .state.project_link import ProjectLink

# Long enough to gather the steps of a held arrow key into one request.
SETTLE_MS = 120


class CrowdSenseDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("CrowdSense", iface.mainWindow())
        self.setObjectName("CrowdSenseDock")
        self._iface, self._project = iface, QgsProject.instance()
        self.outcome: Outcome | None = None
        self._messages = Messages(iface.messageBar())
        self._view = MapView(self._project, iface.mapCanvas())
        self._planned_layer: str | None = None
        self._in_view: str | None = None
        self.layers = ResultLayers(self._project, self)
        self.planner = Planner(self)
        self._watch = LayerWatch(self._project, self)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SETTLE_MS)
        self._build()
        self._link = ProjectLink(self._project, self.form, self)
        self._wire()
        self._link.open()

    def _build(self) -> None:
        canvas = self._iface.mapCanvas()
        self.form = Form(self._project, canvas, self)
        sample = named(QPushButton(tr("Load the sample")), "LOAD_SAMPLE", tr("Load the sample"))
        sample.clicked.connect(self.load_sample)
        text = tr(
            "CrowdSense picks the stretches of GPS traces that are worth paying for. Choose a layer of GPS "
            "fixes above, or try it on a day of 92 vessels in New York Harbor."
        )
        self._offer = panel(column(label(text, wrap=True), sample))
        self._status, self._readouts, self._curve = StatusLine(), Readouts(), BudgetCurve()
        self.player = Player(canvas, self.layers)
        self.exports = Exports(self._project, self._addresses)
        self._work = panel(
            column(self.form.main, self._status, self._readouts, self._curve, self.player, self.form.groups)
        )
        content = panel(column(self.form.source, self._offer, self._work, None))
        content.layout().setContentsMargins(6, 4, 6, 4)
        scroll = QgsScrollArea()
        scroll.setWidget(content)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setMinimumWidth(300)
        self.exports.layout().setContentsMargins(6, 0, 6, 4)
        self.setWidget(panel(column((scroll, 1), self.exports)))
        tab_in_reading_order(self.widget())

    def _wire(self) -> None:
        self.form.edited.connect(self._edited)
        self._timer.timeout.connect(self.plan)
        self._status.plan_clicked.connect(self.plan)
        self._status.cancel_clicked.connect(self.cancel)
        self._curve.picked.connect(lambda share: self.form.set_budget("BUDGET_SHARE", round(100 * share)))
        self._watch.changed.connect(self._layer_changed)
        self.planner.planned.connect(self._planned)
        self.planner.failed.connect(self._failed)
        self.planner.stopped.connect(self.cancel)
        self.planner.progressed.connect(self._status.show_progress)
        self.planner.curve_changed.connect(self._show_curve)
        self.player.playback.playing_changed.connect(self.planner.pause_curve)
        self.exports.failed.connect(self._messages.error)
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
        self.exports.close_tasks()
        self._watch.release()
        self._show(None)
        with self.form.not_the_user():
            self.layers.remove()
        self._messages.clear()

    def load_sample(self) -> None:
        self.form.choose_layer("INPUT", self._view.add_sample())
        self.form.refresh()
        self._edited()

    def plan(self) -> None:
        self._timer.stop()
        state = self.form.state
        self._planned_layer = state.layers.get("INPUT")
        if self._planned_layer is None:
            self.layers.remove()
            self._status.show_text("")
            return
        try:
            inputs = self._watch.inputs(state)
            request = Request(inputs, self._watch.version, state.chosen_method, state.settings(), state.parameters)
        except CrowdSenseError as error:
            self.planner.cancel()
            self._failed(str(error))
        else:
            self._link.save()
            self._out_of_date()
            self._status.show_busy()
            self.planner.request(request)

    def cancel(self) -> None:
        self._timer.stop()
        self.planner.cancel()
        self._status.show_text(tr("Cancelled."))

    def _edited(self) -> None:
        self._link.save()
        self.planner.cancel()
        if self.form.state.layers.get("INPUT") != self._planned_layer:
            self._start_afresh()
        self._out_of_date()
        self._status.show_busy()
        self._timer.start()

    def _planned(self, outcome: Outcome) -> None:
        plan, dirty = outcome.plan, self._project.isDirty()
        try:
            with self.form.not_the_user():
                self.layers.show(outcome)
        except CrowdSenseError as error:
            self._failed(str(error))
            return
        self._show(outcome)
        self.form.refresh()
        self._project.setDirty(dirty)  # The result follows from the settings, so only they need saving.
        self._status.show_plan(plan)
        self._messages.about(plan)
        if self._in_view != self._planned_layer:
            self._in_view = self._planned_layer
            self._view.bring_into_view(plan.problem.fleet.places.extent)

    def _failed(self, message: str) -> None:
        self._out_of_date()
        self._status.show_text(tr("No plan: see the message."))
        self._messages.error(message)

    def _layer_changed(self) -> None:
        self.cancel()
        self._out_of_date()
        self._status.show_text(tr("A layer has changed."))

    def _out_of_date(self) -> None:
        self._readouts.setEnabled(False)
        self.exports.show_outcome(self.outcome)

    def _show(self, outcome: Outcome | None) -> None:
        self.outcome = outcome
        self._readouts.setEnabled(True)
        self._readouts.show_plan(outcome.plan if outcome else None)
        self.form.show_full_cost(full_cost(outcome.plan) if outcome else None)
        self.player.show_outcome(outcome)
        self.exports.show_outcome(outcome, current=True)
        self._show_curve()

    def _show_curve(self) -> None:
        plan = self.outcome.plan if self.outcome else None
        self._curve.show_points(self.planner.curve, (budget_share(plan), 100 * plan.reachable_share) if plan else None)

    def _show_page(self) -> None:
        chosen = "INPUT" in self.form.state.layers
        self._offer.setVisible(not chosen)
        self._work.setVisible(chosen)
        self.exports.setVisible(chosen)

    def _start_afresh(self) -> None:
        self._timer.stop()
        self.planner.forget()
        self._watch.release()
        self._show(None)
        self.layers.empty()
        self._messages.clear()
        self._status.show_text("")
        self._show_page()

    def _project_opened(self) -> None:
        self._show_page()
        if self.layers.layers():  # A project keeps no features of scratch layers, but it does keep its view.
            self._in_view = self.form.state.layers.get("INPUT")
            self._timer.start()

    def _layers_lost(self, names: list[str]) -> None:
        if "INPUT" in names:
            self._start_afresh()
            self._timer.start()  # The dock's layers go then, since the project is in the middle of removing some.
        else:
            self._watch.release()
            self._layer_changed()

    def _visibility_changed(self, visible: bool) -> None:
        if visible:
            self._suggest([self._iface.activeLayer(), *self._project.mapLayers().values()])
        else:
            self.player.playback.play(False)

    def _suggest(self, layers: list[Any]) -> None:
        if self.isVisible():
            self._link.suggest(layers)
            self._show_page()

    def _addresses(self) -> dict[str, str]:
        state = self.form.state
        return {
            name: address(layer, state.selected_only and name == "INPUT")
            for name, layer in self._watch.layers(state).items()
        }
