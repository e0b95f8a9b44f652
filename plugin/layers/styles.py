"""How the layers look, and how they follow the Temporal Controller."""

from __future__ import annotations

from qgis.core import (
    Qgis,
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

from ..report.formats import BLUE, COVERAGE_CLASSES, GREY, SKY, VERMILION, coverage_labels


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
    outline = {"outline_color": rgba(GREY, 0.35), "outline_width": "0.1"}
    return QgsFillSymbol.createSimple({"color": rgba(colour, opacity), **outline})


def draw_with(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
    if layer.isSpatial():
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def timed_by_span(layer: QgsVectorLayer) -> None:
    properties = layer.temporalProperties()
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    properties.setStartField("start_time")
    properties.setEndField("end_time")
    properties.setIsActive(True)


def timed_by_instant(layer: QgsVectorLayer, lasts_s: float) -> None:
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


def all_runs(layer: QgsVectorLayer) -> None:
    draw_with(layer, line(VERMILION, 0.4, 0.85))


def runs(layer: QgsVectorLayer) -> None:
    all_runs(layer)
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


def covered_now(layer: QgsVectorLayer) -> None:
    draw_with(layer, fill(SKY, 0.45))


def grid(layer: QgsVectorLayer) -> None:
    draw_with(
        layer,
        QgsFillSymbol.createSimple({"style": "no", "outline_color": rgba(GREY), "outline_width": "0.15"}),
    )


def covered_cells(layer: QgsVectorLayer) -> None:
    ranges, low = [QgsRendererRange(0, 0, fill(GREY, 0), "0%")], 0.0
    for (high, colour), label in zip(COVERAGE_CLASSES, coverage_labels()):
        ranges.append(QgsRendererRange(low, high, fill(colour, 0.75), label))
        low = high
    if layer.isSpatial():
        layer.setRenderer(QgsGraduatedSymbolRenderer("plan_share", ranges))
