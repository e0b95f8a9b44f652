"""How the layers look, and how they follow the Temporal Controller."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsEditorWidgetSetup,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..engine.base.text import tr
from ..report.formats import BLUE, COVERAGE_CLASSES, GREY, REACH_CLASSES, VERMILION, coverage_labels
from .compat import GeometryType

UTC_DISPLAY = "yyyy-MM-dd HH:mm:ss 'UTC'"
TIME_COLUMN_PIXELS = 200


def rgba(colour: str, opacity: float = 1.0) -> str:
    return ",".join(map(str, (*QColor(colour).getRgb()[:3], round(255 * opacity))))


def line(colour: str, width_mm: float, opacity: float = 1.0) -> QgsSymbol:
    properties = {
        "color": rgba(colour, opacity),
        "width": str(width_mm),
        "capstyle": "round",
        "joinstyle": "round",
    }
    return QgsLineSymbol.createSimple(properties)


def dot(colour: str, size_mm: float, opacity: float = 1.0, outlined: bool = False) -> QgsSymbol:
    outline = {"outline_color": "white", "outline_width": "0.3"} if outlined else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple({"color": rgba(colour, opacity), "size": str(size_mm), **outline})


def fill(colour: str, opacity: float) -> QgsSymbol:
    outline = {"outline_color": rgba(GREY, 0.2), "outline_width": "0.1"}
    return QgsFillSymbol.createSimple({"color": rgba(colour, opacity), **outline})


def draw_with(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
    if layer.isSpatial():
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def shown_as_utc(layer: QgsVectorLayer, *names: str) -> None:
    """QGIS 3.22 drops the zone of a time in a file, and would print the machine's own after it."""
    for index in map(layer.fields().indexOf, names):
        if index >= 0 and layer.fields().at(index).typeName().lower() not in ("string", "text"):
            config = {"display_format": UTC_DISPLAY, "allow_null": True, "calendar_popup": True}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("DateTime", config))


def _widened(layer: QgsVectorLayer, *names: str) -> None:
    """At its usual width, a column of the attribute table shows only the date of a time."""
    config = layer.attributeTableConfig()
    config.update(layer.fields())
    for index, column in enumerate(config.columns()):
        if column.name in names:
            config.setColumnWidth(index, TIME_COLUMN_PIXELS)
    layer.setAttributeTableConfig(config)


def timed_by_span(layer: QgsVectorLayer) -> None:
    shown_as_utc(layer, "start_time", "end_time")
    _widened(layer, "start_time", "end_time", "start_local", "end_local")
    properties = layer.temporalProperties()
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    properties.setStartField("start_time")
    properties.setEndField("end_time")
    properties.setIsActive(True)


def timed_by_instant(layer: QgsVectorLayer, lasts_s: float) -> None:
    shown_as_utc(layer, "time")
    _widened(layer, "time")
    properties = layer.temporalProperties()
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeInstantFromField)
    properties.setStartField("time")
    properties.setDurationUnits(QgsUnitTypes.TemporalUnit.TemporalSeconds)
    # A millisecond short, or the feature would show in the next frame as well.
    properties.setFixedDuration(max(lasts_s - 0.001, 0))
    properties.setIsActive(True)


def points(layer: QgsVectorLayer, lasts_s: float) -> None:
    draw_with(layer, dot(BLUE, 1.2, 0.7))
    timed_by_instant(layer, lasts_s)


def candidates(layer: QgsVectorLayer) -> None:
    draw_with(layer, line(GREY, 0.2, 0.6))
    timed_by_span(layer)


def runs(layer: QgsVectorLayer) -> None:
    draw_with(layer, line(VERMILION, 0.4, 0.85))
    timed_by_span(layer)


def backdrop(layer: QgsVectorLayer) -> None:
    draw_with(layer, dot("#d9dde1", 0.5))


def _travelling(symbol: QgsSymbol, head: QgsSymbol) -> QgsSymbol:
    """The line with a dot where it starts."""
    dots = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex", "placements": "FirstVertex", "rotate": "0"})
    dots.setSubSymbol(head)
    symbol.appendSymbolLayer(dots)
    return symbol


def sensing_now(layer: QgsVectorLayer) -> None:
    draw_with(layer, _travelling(line(VERMILION, 0.9), dot(VERMILION, 2.6, outlined=True)))


def unpaid_now(layer: QgsVectorLayer) -> None:
    draw_with(layer, _travelling(line(GREY, 0.4, 0.5), dot(GREY, 1.9, 0.75)))


def grid(layer: QgsVectorLayer) -> None:
    draw_with(
        layer,
        QgsFillSymbol.createSimple({"style": "no", "outline_color": rgba(GREY), "outline_width": "0.15"}),
    )


def place_symbol(geometry_type: Any, colour: str, opacity: float = 0.75) -> QgsSymbol:
    """A fill lets the base map through. Lines and points are too thin for that."""
    if geometry_type == GeometryType.PolygonGeometry:
        return fill(colour, opacity)
    return line(colour, 0.6) if geometry_type == GeometryType.LineGeometry else dot(colour, 2.8, outlined=True)


def covered_cells(layer: QgsVectorLayer) -> None:
    """The covered places by the share of the time, then those that were missed, and those out of reach."""
    if not layer.isSpatial():
        return
    covered, missed, out_of_reach = REACH_CLASSES
    lows = [0.0, *(high for high, _ in COVERAGE_CLASSES)]
    classes = [
        (low, high, colour, 0.75, f"{tr(covered.label)}, {label}")
        for low, (high, colour), label in zip(lows, COVERAGE_CLASSES, coverage_labels())
    ][::-1]
    classes += [
        (-1, -1, missed.colour, 0.75, tr(missed.label)),
        (-2, -2, out_of_reach.colour, 0.4, tr(out_of_reach.label)),
    ]
    ranges = [
        # A range holds both its ends, and the first that fits is used.
        QgsRendererRange(low + 1e-12 * (low > 0), high, place_symbol(layer.geometryType(), colour, opacity), label)
        for low, high, colour, opacity, label in classes
    ]
    reach = "fleet_share" if "fleet_share" in layer.fields().names() else "fleet_shar"  # As a shapefile has it.
    value = f'if("plan_share" > 0, "plan_share", if("{reach}" > 0, -1, -2))'
    layer.setRenderer(QgsGraduatedSymbolRenderer(value, ranges))
