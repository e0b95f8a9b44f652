"""The dock's controls for a `DockState`. They show it and change it, and know nothing of planning."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsMapCanvas, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QPushButton, QToolButton, QWidget

from ...engine.base.parameter import Kind
from ...engine.base.settings import GRID, PARAMETERS, READING, TARIFF, TIMING
from ...engine.base.text import tr
from ...engine.methods import METHODS
from ...layers.compat import layer_filters
from ...layers.inputs import LAYERS
from ..map.result_layers import role_of
from ..planning.watch import guess_roles
from ..state.dock_state import DockState
from .budget_control import BudgetControl
from .editors import Editor, editor
from .widgets import column, label, named, narrow, panel, row


class Form(QObject):
    """`source`, `main` and `groups` are widgets for the dock to lay out. `edited` follows each change by the user."""

    edited = pyqtSignal()
    layers_going = pyqtSignal(list)

    def __init__(self, project: QgsProject, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._canvas = project, canvas
        # Connected before the combo boxes are, which would move on to another layer as if the user had chosen it.
        project.layersWillBeRemoved.connect(self._layers_going)
        self.state = DockState()
        self._editors: dict[str, Editor] = {}
        self._layers: dict[str, QgsMapLayerComboBox] = {}
        self._labels: dict[str, QLabel] = {}
        self._showing = False
        self._full_cost: float | None = None
        self._methods = [method for method in METHODS if method.algorithm]
        fixed = {
            PARAMETERS[name].name for name in PARAMETERS for m in self._methods if PARAMETERS[name].attribute in m.fixed
        }
        self._options = list(dict.fromkeys(name for m in self._methods for name in m.options if name not in fixed))

        self.source = panel(row(self._titled("INPUT", tr("Traces")), (self._control("INPUT"), 1)))
        self.main = self._build_main()
        self.groups = self._build_groups()

    def _build_main(self) -> QWidget:
        fields = row(
            self._titled("TRAJ_ID_FIELD", tr("Id")),
            (self._control("TRAJ_ID_FIELD"), 1),
            self._titled("TIME_FIELD", tr("Time")),
            (self._control("TIME_FIELD"), 1),
        )
        self._method = named(narrow(QComboBox()), "METHOD", tr("Method"))
        self._method.addItems([tr(method.label) for method in self._methods])
        self._method.currentIndexChanged.connect(self._method_chosen)
        method = row(
            label(tr("Method"), buddy=self._method),
            (self._method, 2),
            self._titled("DELTA", "δ"),
            (self._control("DELTA"), 1),
        )
        self._budget = BudgetControl()
        self._budget.chosen.connect(self.set_budget)
        return panel(column(fields, method, self._budget))

    def _build_groups(self) -> QWidget:
        whole = named(
            QPushButton(tr("Choose whole vehicles")),
            "WHOLE_VEHICLES",
            tr("Choose whole vehicles"),
            tr("Pay a fee of 1 for each and nothing else, so that the budget in money is their number."),
        )
        whole.clicked.connect(self._choose_whole_vehicles)
        self._selected_only = named(
            QCheckBox(tr("Selected features only")), "SELECTED_ONLY", tr("Selected features only")
        )
        self._selected_only.toggled.connect(self._selection_toggled)
        groups = (
            self._group("GRID_GROUP", tr("Grid"), (*GRID[2:], *GRID[:2])),
            self._group("TIME_GROUP", tr("Time"), TIMING),
            self._group("TARIFF_GROUP", tr("Tariff"), TARIFF, whole),
            self._group("CAMPAIGN_GROUP", tr("Campaign"), ("WINDOW", "ZONES", "WEIGHT_FIELD", "STATIONS")),
            self._group("METHOD_GROUP", tr("Method"), ("HISTORY", *self._options, "SEED")),
            self._group("READING_GROUP", tr("Reading the traces"), READING[2:], self._selected_only),
        )
        return panel(column(*groups))

    def _group(self, name: str, title: str, names: tuple[str, ...], extra: QWidget | None = None) -> QWidget:
        box, grid = QgsCollapsibleGroupBoxBasic(title), QGridLayout()
        grid.setContentsMargins(6, 6, 6, 6)
        grid.setVerticalSpacing(4)
        for line, parameter in enumerate(names):
            title = tr(LAYERS[parameter][0] if parameter in LAYERS else PARAMETERS[parameter].label)
            grid.addWidget(self._titled(parameter, title, wrap=True), line, 0)
            grid.addWidget(self._control(parameter), line, 1)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        if extra is not None:
            grid.addWidget(narrow(extra), len(names), 0, 1, 2)
        button = named(box.findChild(QToolButton), f"{name}_BUTTON", box.title())
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        box.setObjectName(name)
        box.setLayout(grid)
        box.setCollapsed(True)
        # Opening a group shows all its children, those of other methods too.
        box.collapsedStateChanged.connect(self.refresh)
        return box

    def _titled(self, name: str, text: str, wrap: bool = False) -> QLabel:
        self._labels[name] = label(text, wrap, self._control(name))
        return self._labels[name]

    def _control(self, name: str) -> QWidget:
        if name in LAYERS:
            if name not in self._layers:
                box = self._layers[name] = named(narrow(QgsMapLayerComboBox()), name, *map(tr, LAYERS[name][:2]))
                box.setFilters(
                    layer_filters("PolygonLayer") if name == "ZONES" else layer_filters("PointLayer", "NoGeometry")
                )
                box.setAllowEmptyLayer(True)
                box.setLayer(None)
                box.layerChanged.connect(partial(self._layer_chosen, name))
            return self._layers[name]
        if name not in self._editors:
            self._editors[name] = editor(PARAMETERS[name], self._canvas)
            self._editors[name].edited.connect(partial(self._value_edited, name))
        return self._editors[name].widget

    def show_state(self, state: DockState) -> None:
        self.state, self._full_cost = state, None
        self.refresh()

    def show_full_cost(self, full_cost: float | None) -> None:
        self._full_cost = full_cost
        self._budget.display(float(self.state.get("BUDGET_SHARE")), self.state.get("BUDGET"), full_cost)

    def refresh(self, *ignored: object) -> None:
        """Make every control show the state."""
        state = self.state
        with self.not_the_user():
            ours = [layer for layer in self._project.mapLayers().values() if role_of(layer)]
            for name, box in self._layers.items():
                box.setExceptedLayerList(ours)  # Never read this list back: it may point to deleted layers.
                box.setLayer(self._project.mapLayer(state.layers.get(name, "")))
            for name, control in self._editors.items():
                if PARAMETERS[name].kind is Kind.FIELD:
                    layer = self._layers["ZONES" if name == "WEIGHT_FIELD" else "INPUT"].currentLayer()
                    if control.widget.layer() is not layer:
                        control.widget.setLayer(layer)
                if (control.read() or None) != (state.get(name) or None):
                    control.write(state.get(name))
            self._method.setCurrentIndex(self._methods.index(state.chosen_method))
            self._selected_only.setChecked(state.selected_only)
        in_play = {*state.parameters, *(["HISTORY"] if state.chosen_method.is_online else [])}
        for name in ("HISTORY", *self._options):
            for widget in (self._control(name), self._labels[name]):
                widget.setVisible(name in in_play and not widget.parent().isCollapsed())
        self._budget.setEnabled(not ("TARGET" in in_play and state.get("TARGET")))
        self.show_full_cost(self._full_cost)

    @contextmanager
    def not_the_user(self) -> Iterator[None]:
        showing, self._showing = self._showing, True
        try:
            yield
        finally:
            self._showing = showing

    def choose_layer(self, name: str, layer: Any) -> None:
        """Set a layer and the fields that go with it. The caller refreshes."""
        self.state.layers.pop(name, None)
        if layer is not None:
            self.state.layers[name] = layer.id()
        if name == "INPUT":
            roles = None if layer is None else guess_roles(layer)
            for parameter in ("DATE_FIELD", "X_FIELD", "Y_FIELD"):
                self.state.set(parameter, None)
            self.state.set("TRAJ_ID_FIELD", roles and roles.id)
            self.state.set("TIME_FIELD", roles and roles.time)
            self._full_cost = None
        elif name == "ZONES":
            self.state.set("WEIGHT_FIELD", None)

    def set_budget(self, name: str, value: float) -> None:
        self.state.set("BUDGET", None)
        self.state.set(name, value)
        self.state.set("TARGET", None if "TARGET" in self.state.parameters else self.state.get("TARGET"))
        self._changed()

    def _layers_going(self, layers: list[Any]) -> None:
        self.layers_going.emit([layer if isinstance(layer, str) else layer.id() for layer in layers])

    def _changed(self) -> None:
        self.refresh()
        self.edited.emit()

    def _layer_chosen(self, name: str, layer: Any) -> None:
        if not self._showing and (layer and layer.id()) != self.state.layers.get(name):
            self.choose_layer(name, layer)
            self._changed()

    def _value_edited(self, name: str, *ignored: object) -> None:
        before = dict(self.state.values)
        if not self._showing:
            self.state.set(name, self._editors[name].read())
        if self.state.values != before:
            self._changed()

    def _method_chosen(self, index: int) -> None:
        if not self._showing:
            self.state.method = self._methods[index].id
            self._changed()

    def _selection_toggled(self, checked: bool) -> None:
        if not self._showing:
            self.state.selected_only = checked
            self._changed()

    def _choose_whole_vehicles(self) -> None:
        for name, value in (("COST_PER_KM", 0.0), ("COST_PER_HOUR", 0.0), ("FEE", 1.0)):
            self.state.set(name, value)
        self.set_budget("BUDGET", 10.0)
