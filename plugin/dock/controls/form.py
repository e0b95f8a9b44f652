"""The dock's controls for a `DockState`. They show it and change it, and know nothing of planning."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QPushButton, QWidget

from ...engine.base.parameter import Kind
from ...engine.base.settings import PARAMETERS
from ...engine.base.text import tr
from ...layers.inputs import LAYERS
from ...layers.snapshot import Snapshot
from ..map.roles import role_of
from ..planning.request import may_hold_files
from ..state.carried import take_carried
from ..state.dock_state import DockState
from ..state.questions import COVERAGE, PAPER, QUESTIONS
from .budget_control import BudgetControl
from .editors import DURATIONS, editor
from .number_box import NumberBox
from .pages import OFFERED_METHODS, PAGES, SHORT_TITLES, names_on
from .sheet import Sheet
from .source_box import SourceBox, columns_of, likely_group
from .summary import what_is_covered, window_of
from .widgets import column, emphasised, label, named, narrow, panel, row


class Form(QObject):
    """`head` and `sheet` are widgets for the dock to lay out. `edited` follows each change by the user.

    `parts` are the widgets of the result, by the names that the pages give them.
    """

    edited = pyqtSignal()
    laid_out = pyqtSignal()
    remarked = pyqtSignal(list)
    layers_going = pyqtSignal(list)

    def __init__(
        self, project: QgsProject, canvas: QgsMapCanvas, parts: Mapping[str, QWidget], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._project = project
        # Connected before the combo boxes are, which would move on to another layer as if the user had chosen it.
        project.layersWillBeRemoved.connect(self._layers_going)
        self.state = DockState()
        self._showing, self._question_shown = False, ""
        self._costs: tuple[float | None, float | None] = None, None
        # What each editor was last given. It is not given that again, which would undo what is being typed.
        self._written: dict[str, Any] = {}
        names = dict.fromkeys(name for page in PAGES.values() for name in names_on(page))
        self._editors = {name: editor(PARAMETERS[name], canvas) for name in names if name in PARAMETERS}
        self.sources = {name: SourceBox(name, project) for name in ("INPUT", "TRIAL", *names) if name in LAYERS}
        for name, made in self._editors.items():
            made.edited.connect(partial(self._value_edited, name))
        for name, box in self.sources.items():
            box.chosen.connect(partial(self._source_chosen, name))
        own = self._build()
        sources = {name: box for name, box in self.sources.items() if name not in ("INPUT", "TRIAL")}
        self.sheet = Sheet({**{name: made.widget for name, made in self._editors.items()}, **sources, **own, **parts})

    def _build(self) -> dict[str, QWidget]:
        self._question = emphasised(named(narrow(QComboBox()), "QUESTION", tr("Question")))
        for key, question in QUESTIONS.items():
            self._question.addItem(tr(question.label), key)
        self._method = named(narrow(QComboBox()), "METHOD", tr("Method"))
        for method in OFFERED_METHODS:
            self._method.addItem(tr(method.label), method.id)
        self._day = named(narrow(QComboBox()), "DAY", tr("The day to plan. The plan is tried on the days beside it."))
        for box, attribute in ((self._question, "question"), (self._method, "method"), (self._day, "day")):
            box.currentIndexChanged.connect(lambda _, box=box, name=attribute: self._set(name, box.currentData()))
        self._selected_only = QCheckBox(tr("Selected features only"))
        self._selected_only.toggled.connect(partial(self._set, "selected_only"))
        self._budget = BudgetControl()
        self._budget.chosen.connect(self.set_budget)
        whole = QPushButton(tr("Choose whole vehicles"))
        whole.clicked.connect(self._choose_whole_vehicles)
        tip = tr("Pay a fee of 1 for each and nothing else, so that the budget in money is their number.")
        traces, trial = self.sources["INPUT"], self.sources["TRIAL"]
        self.head = panel(column(self._question, row(label(tr(SHORT_TITLES["INPUT"]), buddy=traces), (traces, 1))))
        return {
            "METHOD": self._method,
            "DAY": self._day,
            "BUDGETS": self._budget,
            "TRY_ON": panel(row(label(tr(SHORT_TITLES["TRIAL"]), buddy=trial), (trial, 1))),
            "SELECTED_ONLY": narrow(named(self._selected_only, "SELECTED_ONLY", self._selected_only.text())),
            "WHOLE_VEHICLES": narrow(named(whole, "WHOLE_VEHICLES", whole.text(), tip)),
        }

    def show_state(self, state: DockState) -> None:
        self.state, self._costs, self._written = state, (None, None), {}
        self.refresh()

    def show_costs(self, of_plan: float | None, of_everything: float | None) -> None:
        self._costs, state = (of_plan, of_everything), self.state
        for_target = "TARGET" in state.parameters and bool(state.get("TARGET"))
        self._budget.setEnabled(not for_target)
        if for_target:
            self._budget.display_cost(of_plan, of_everything)
        else:
            self._budget.display(float(state.get("BUDGET_SHARE")), state.get("BUDGET"), of_everything)

    def show_days(self, days: Sequence[str], planned: str) -> None:
        with self.not_the_user():
            self._day.clear()
            for day in days:
                self._day.addItem(day, day)
            self._day.setCurrentIndex(self._day.findData(planned))
        self.refresh()

    def refresh(self, *ignored: object) -> None:
        """Make every control show the state."""
        state, new_page = self.state, self.state.question != self._question_shown
        with self.not_the_user():
            if new_page:
                self._question_shown = state.question
                self.sheet.lay_out(PAGES[state.question])
            self._show_values()
        idle = {*self._editors, *self.sources} - {*state.parameters, *state.inputs}
        if state.source("STREETS") or state.source("PLACES"):
            idle |= {"CELL_SIZE", "GRID_SIZE"}
        self.sheet.show_all_but(idle | (set() if self._day.count() else {"DAY"}))
        if state.question != PAPER:
            self.sheet.retitle("CAMPAIGN_GROUP", what_is_covered(state))
        self.show_costs(*self._costs)
        if new_page:
            self.laid_out.emit()

    def _show_values(self) -> None:
        state = self.state
        ours = [layer for layer in self._project.mapLayers().values() if role_of(layer)]
        for name, box in self.sources.items():
            path = Path(state.files[name]) if name in state.files else None
            box.display(self._project.mapLayer(state.layers.get(name, "")), path, ours)
        for name, control in self._editors.items():
            if PARAMETERS[name].kind is Kind.FIELD:
                source = state.layer_of(name)
                layer = self.sources[source].fields_layer(name == "TRAJ_ID_FIELD") if source else None
                if control.widget.layer() is not layer:
                    control.widget.setLayer(layer)
                self._written.pop(name, None)
            if isinstance(control.widget, NumberBox):
                control.widget.setShowClearButton(state.default(name) is None)
            if name in DURATIONS:
                control.widget.plain_unit_s = 1 if state.question == PAPER else DURATIONS[name]
            if name not in self._written or self._written[name] != state.get(name):
                self._written[name] = state.get(name)
                control.write(state.get(name))
        self._editors["TARGET"].widget.setSuffix(" %" if state.question == COVERAGE else "")
        each = tr("every {window}", window=window_of(state))
        self._editors["EVERY_WINDOW"].widget.setText(each if state.question == COVERAGE else "")
        self._question.setCurrentIndex(self._question.findData(state.question))
        self._method.setCurrentIndex(self._method.findData(state.method))
        self._selected_only.setChecked(state.selected_only)

    @contextmanager
    def not_the_user(self) -> Iterator[None]:
        showing, self._showing = self._showing, True
        try:
            yield
        finally:
            self._showing = showing

    def choose_source(self, name: str, source: QgsVectorLayer | Path | None) -> None:
        """Set an input and the fields that go with it. The caller refreshes."""
        state = self.state
        state.set_source(name, source if source is None or isinstance(source, Path) else source.id())
        if name == "INPUT":
            self._costs = None, None
        if name in ("INPUT", "ZONES") and source is not None:
            self.remarked.emit(take_carried(state, name, source if isinstance(source, Path) else Snapshot.of(source)))
        if name == "INPUT" and source is not None:
            names, roles = columns_of(source)
            state.set("GROUP_FIELD", likely_group(names))
            if not (isinstance(source, Path) and may_hold_files(source)):  # Those may differ in their columns.
                state.set("TRAJ_ID_FIELD", roles.id)
                state.set("TIME_FIELD", roles.time)

    def set_budget(self, name: str, value: float) -> None:
        self.state.set("BUDGET", None)
        self.state.set(name, value)
        if "TARGET" in self.state.parameters:
            self.state.set("TARGET", None)
        self.changed()

    def changed(self) -> None:
        self._costs = None, self._costs[1]
        self.refresh()
        self.edited.emit()

    def _layers_going(self, layers: list[Any]) -> None:
        self.layers_going.emit([layer if isinstance(layer, str) else layer.id() for layer in layers])

    def _source_chosen(self, name: str, source: Any) -> None:
        key = str(source) if isinstance(source, Path) else source and source.id()
        if not self._showing and key != self.state.source(name):
            self.choose_source(name, source)
            self.changed()

    def _value_edited(self, name: str, *ignored: object) -> None:
        if not self._showing:
            before, self._written[name] = self.state.get(name), self._editors[name].read()
            self.state.set(name, self._written[name])
            (self.refresh if self.state.get(name) == before else self.changed)()

    def _set(self, attribute: str, value: object) -> None:
        if not self._showing:
            setattr(self.state, attribute, value)
            self.changed()

    def _choose_whole_vehicles(self) -> None:
        for name, value in (("COST_PER_KM", 0.0), ("COST_PER_HOUR", 0.0), ("FEE", 1.0)):
            self.state.set(name, value)
        self.set_budget("BUDGET", 10.0)
