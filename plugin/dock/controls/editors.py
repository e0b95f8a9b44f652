"""One of QGIS's own widgets for each kind of setting, with the algorithms' defaults and help."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from qgis.core import QgsRectangle
from qgis.gui import (
    QgsDoubleSpinBox,
    QgsExtentWidget,
    QgsFieldComboBox,
    QgsFilterLineEdit,
    QgsMapCanvas,
    QgsProjectionSelectionWidget,
)
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...engine.base.parameter import Kind, Parameter
from ...engine.base.text import tr
from ...layers.compat import crs_text, qgis_crs
from ...traces.options import extent_from
from .widgets import named, narrow

LARGEST = 1e12
STEPS = {
    "DELTA": 0.05,
    "EPSILON": 0.1,
    "MUTATION": 0.001,
    "WINDOW": 300,
    "MIN_RUN": 60,
    "CELL_SIZE": 100,
    "LAMBDA": 100,
}


class Editor(NamedTuple):
    """`read` gives a value that JSON can hold, or None for "not set"."""

    widget: QWidget
    edited: Any
    read: Callable[[], Any]
    write: Callable[[Any], None]


class NumberBox(QgsDoubleSpinBox):
    """Shows only the decimals in use, and signals once typing is finished."""

    def __init__(self, decimals: int, maximum: float = LARGEST) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(0, maximum)
        self.setKeyboardTracking(False)
        self.setShowClearButton(False)

    def textFromValue(self, value: float) -> str:
        text, point = str(super().textFromValue(value)), str(self.locale().decimalPoint())
        return text.rstrip("0").rstrip(point) if point in text else text


def editor(parameter: Parameter, canvas: QgsMapCanvas) -> Editor:
    makers = {Kind.NUMBER: _number, Kind.INTEGER: _number, Kind.CHOICE: _choice, Kind.FIELD: _field, Kind.CRS: _crs}
    makers[Kind.BOOLEAN] = _switch
    made = _extent(canvas) if parameter.kind is Kind.EXTENT else makers.get(parameter.kind, _text)(parameter)
    named(narrow(made.widget), parameter.name, tr(parameter.label), tr(parameter.help))
    return made


def _number(parameter: Parameter) -> Editor:
    box = NumberBox(0 if parameter.kind is Kind.INTEGER else 4, parameter.maximum or LARGEST)
    box.setMinimum(parameter.minimum or 0)
    box.setSingleStep(STEPS.get(parameter.name, 1))
    box.setShowClearButton(parameter.default is None)
    if parameter.default is not None:
        return Editor(box, box.valueChanged, box.value, lambda value: box.setValue(float(value)))
    # No optional number has a use for 0 that a tiny value does not serve, so 0 stands for "not set".
    box.setClearValue(0, tr("not set"))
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
    line.setPlaceholderText(parameter.default or tr("automatic"))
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

    def read() -> list[Any] | None:
        area = box.outputExtent()
        if not box.isValid() or area.isEmpty():
            return None
        return [area.xMinimum(), area.xMaximum(), area.yMinimum(), area.yMaximum(), crs_text(box.outputCrs())]

    def write(value: Any) -> None:
        if value is None:
            box.clear()
        else:
            extent = extent_from(value)
            box.setOutputCrs(qgis_crs(extent.crs))
            box.setOutputExtentFromUser(
                QgsRectangle(extent.xmin, extent.ymin, extent.xmax, extent.ymax), qgis_crs(extent.crs)
            )

    # Clearing the box changes only its validity.
    box.validationChanged.connect(lambda valid: valid or box.extentChanged.emit(QgsRectangle()))
    return Editor(box, box.extentChanged, read, write)
