"""One of QGIS's own widgets for each kind of setting, with the algorithms' defaults and help."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from qgis.core import QgsRectangle
from qgis.gui import (
    QgsExtentWidget,
    QgsFieldComboBox,
    QgsFilterLineEdit,
    QgsMapCanvas,
    QgsProjectionSelectionWidget,
)
from qgis.PyQt.QtCore import QObject, Qt, QTimeZone, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QCompleter, QWidget

from ...engine.base.errors import CrowdSenseError
from ...engine.base.parameter import Kind, Parameter
from ...engine.base.text import tr
from ...layers.compat import crs_text, qgis_crs
from ...traces.options import extent_from
from .duration_box import DurationBox
from .number_box import LARGEST, NumberBox
from .widgets import named, narrow, without_unit

STEPS = {"DELTA": 0.05, "EPSILON": 0.1, "MUTATION": 0.001, "CELL_SIZE": 100, "LAMBDA": 100, "RANGE": 25, "TARGET": 5}
# The settings in seconds, each with what a number typed without a unit means in the first three questions.
DURATIONS = {"SLICE": 1, "MAX_GAP": 1, "TIME_LIMIT": 1, "WINDOW": 60, "MIN_RUN": 60, "SHIFT": 3600}


class Editor(NamedTuple):
    """`read` gives a value that JSON can hold, or None for "not set"."""

    widget: QWidget
    edited: Any
    read: Callable[[], Any]
    write: Callable[[Any], None]


def title_of(parameter: Parameter) -> str:
    """A duration shows its own unit."""
    return without_unit(tr(parameter.label)) if parameter.name in DURATIONS else tr(parameter.label)


def editor(parameter: Parameter, canvas: QgsMapCanvas) -> Editor:
    makers = {Kind.NUMBER: _number, Kind.INTEGER: _number, Kind.CHOICE: _choice, Kind.FIELD: _field, Kind.CRS: _crs}
    makers[Kind.BOOLEAN] = _switch
    made = _extent(canvas) if parameter.kind is Kind.EXTENT else makers.get(parameter.kind, _text)(parameter)
    named(narrow(made.widget), parameter.name, title_of(parameter), tr(parameter.help))
    return made


def _number(parameter: Parameter) -> Editor:
    make = DurationBox if parameter.name in DURATIONS else NumberBox
    box = make(0 if parameter.kind is Kind.INTEGER else 4, parameter.maximum or LARGEST)
    box.setMinimum(0 if parameter.default is None else parameter.minimum or 0)
    box.setSingleStep(STEPS.get(parameter.name, 1))
    if parameter.default is not None:
        return Editor(box, box.valueChanged, box.value, lambda value: box.setValue(float(value)))
    # No optional number has a use for 0 that a tiny value does not serve, so 0 stands for "not set".
    box.setSpecialValueText(tr("not set"))
    return Editor(box, box.valueChanged, lambda: box.value() or None, lambda value: box.setValue(float(value or 0)))


def _choice(parameter: Parameter) -> Editor:
    box = QComboBox()
    box.addItems(list(map(tr, parameter.choices)))
    return Editor(box, box.currentIndexChanged, box.currentIndex, lambda value: box.setCurrentIndex(int(value)))


def _switch(parameter: Parameter) -> Editor:
    box = QCheckBox()
    return Editor(box, box.toggled, box.isChecked, lambda value: box.setChecked(bool(value)))


def _field(parameter: Parameter) -> Editor:
    box = QgsFieldComboBox()
    box.setAllowEmptyFieldName(True)
    return Editor(box, box.fieldChanged, box.currentField, lambda value: box.setField(str(value or "")))


def _text(parameter: Parameter) -> Editor:
    line = QgsFilterLineEdit()
    line.setPlaceholderText("€, $, …" if parameter.name == "CURRENCY" else parameter.default or tr("automatic"))
    if parameter.name == "TIME_ZONE":
        completer = QCompleter([bytes(zone).decode() for zone in QTimeZone.availableTimeZoneIds()], line)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        line.setCompleter(completer)
        completer.activated.connect(line.editingFinished)
    line.cleared.connect(line.editingFinished)
    return Editor(line, line.editingFinished, line.text, lambda value: line.setText(str(value or "")))


def _crs(parameter: Parameter) -> Editor:
    box = QgsProjectionSelectionWidget()
    box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    box.setNotSetText(tr("automatic"))
    return Editor(box, box.crsChanged, lambda: crs_text(box.crs()), lambda value: box.setCrs(qgis_crs(value)))


def _extent(canvas: QgsMapCanvas) -> Editor:
    box = QgsExtentWidget()
    box.setNullValueAllowed(True, tr("automatic"))
    box.setMapCanvas(canvas, False)
    box.clear()

    finished = _FinishedExtent(box)

    def read() -> list[Any] | str | None:
        area = box.outputExtent()
        text = "" if finished.line.isNull() else finished.line.text().strip()
        if finished.typed and text and not (box.isValid() and _is_extent(text) and not area.isEmpty()):
            return str(text)  # Planning reads it, or says what is wrong with it.
        if not box.isValid() or area.isEmpty():
            return None
        return [area.xMinimum(), area.xMaximum(), area.yMinimum(), area.yMaximum(), crs_text(box.outputCrs())]

    def write(value: Any) -> None:
        if value is None:
            box.clear()
        elif isinstance(value, str):
            finished.line.setText(value)
        else:
            extent = extent_from(value)
            box.setOutputCrs(qgis_crs(extent.crs))
            box.setOutputExtentFromUser(
                QgsRectangle(extent.xmin, extent.ymin, extent.xmax, extent.ymax), qgis_crs(extent.crs)
            )

    return Editor(box, finished.edited, read, write)


def _is_extent(text: str) -> bool:
    try:
        return bool(extent_from(text))
    except CrowdSenseError:
        return False


class _FinishedExtent(QObject):
    """QGIS's box announces an area at each key, and 1,2,3,4 is one on the way to 1,2,3,45."""

    edited = pyqtSignal()

    def __init__(self, box: QgsExtentWidget) -> None:
        super().__init__(box)
        self.line = box.findChild(QgsFilterLineEdit, "mCondensedLineEdit")
        self.line.setValidator(None)  # It would keep unfinished text in the box, and tell nobody.
        self.typed = False
        box.extentChanged.connect(self._changed)
        box.validationChanged.connect(self._changed)  # Clearing the box changes only its validity.
        self.line.textEdited.connect(self._key_typed)
        self.line.editingFinished.connect(self._finished)
        self.line.cleared.connect(self.edited)

    def _changed(self, *ignored: object) -> None:
        if not self.line.isModified():
            self.edited.emit()

    def _key_typed(self, text: str) -> None:
        self.typed = True

    def _finished(self) -> None:
        if self.typed:
            self.line.setModified(False)
            self.edited.emit()
            self.typed = False
