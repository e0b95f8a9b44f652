"""The one place for what differs between QGIS 3.22, later 3.x and QGIS 4."""

from __future__ import annotations

from functools import reduce
from operator import or_
from typing import Any

from qgis.core import (
    NULL,
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsTemporalNavigationObject,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ..traces.values import plain_text

SourceType = QgsProcessing.SourceType
WkbType = QgsWkbTypes.Type
GeometryType = QgsWkbTypes.GeometryType
# These two moved to Qgis in later releases.
AnimationState = getattr(Qgis, "AnimationState", None) or QgsTemporalNavigationObject.AnimationState
NavigationMode = getattr(Qgis, "TemporalNavigationMode", None) or QgsTemporalNavigationObject.NavigationMode
ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced


def make_field(name: str, kind: type) -> QgsField:
    """`kind` is str, int, float or QDateTime."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        meta = QMetaType.Type
        types = {str: meta.QString, int: meta.Int, float: meta.Double, QDateTime: meta.QDateTime}
    else:
        types = {
            str: QVariant.String,
            int: QVariant.Int,
            float: QVariant.Double,
            QDateTime: QVariant.DateTime,
        }
    return QgsField(name, types[kind])


def layer_filters(*names: str) -> Any:
    """The flags for a layer combo box, such as PointLayer."""
    modern = hasattr(Qgis, "LayerFilter")
    flags = reduce(or_, (getattr(Qgis.LayerFilter if modern else QgsMapLayerProxyModel.Filter, name) for name in names))
    return Qgis.LayerFilters(flags) if modern else flags


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value == NULL)


def utc_datetime(epoch: float) -> QDateTime:
    return QDateTime.fromMSecsSinceEpoch(round(epoch * 1000), Qt.TimeSpec.UTC)


def as_text(value: Any) -> str:
    """An attribute as the reader wants it. A date and time on the machine's clock keeps only its wall time."""
    if isinstance(value, (str, int, float)):
        return plain_text(value)
    if isinstance(value, QDateTime):
        if value.timeSpec() != Qt.TimeSpec.LocalTime:
            return str(value.toString(Qt.DateFormat.ISODateWithMs))
        # Inside the machine's daylight-saving gap the value is invalid, but its date and time are right.
        return f"{as_text(value.date())} {as_text(value.time())}".strip()
    if isinstance(value, QTime):
        return str(value.toString(Qt.DateFormat.ISODateWithMs))
    if isinstance(value, QDate):
        return str(value.toString(Qt.DateFormat.ISODate))
    return "" if is_null(value) else str(value)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """An authority code, or WKT for a custom CRS, whose code means nothing outside this QGIS profile."""
    if not crs.isValid():
        return None
    code = str(crs.authid())
    if code and not code.upper().startswith("USER:"):
        return code
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def qgis_crs(text: str | None) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if text and not crs.createFromString(text):
        crs.createFromUserInput(text)
    return crs
