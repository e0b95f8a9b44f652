"""The inputs of a run, and the one way from them to the engine, for the algorithms and the dock alike."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Union

import numpy as np
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.base.crs import WGS84
from ..engine.base.errors import CrowdSenseError, about
from ..engine.base.input_log import InputLog
from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.base.text import mark, tr
from ..engine.pipeline import Pipeline
from ..engine.places.campaign import Stations, Zones
from ..engine.tracks.fixes import Fixes
from ..traces.columns.find_position import coordinates, with_position
from ..traces.columns.roles import field_named
from ..traces.files import read_path
from ..traces.reader import read_table
from ..traces.sources.formats import FileOptions, open_table
from ..traces.table import NotTraces, Roles, Table
from ..traces.values import number
from .compat import GeometryType, as_text
from .layer_table import LayerTable
from .snapshot import Snapshot

# A path is a file for the plugin's own readers, which also take what QGIS cannot open.
Source = Union[Snapshot, Path]
TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".plt", ".gpx", ".log")

# The label and the help of each input.
LAYERS = {
    "INPUT": (
        mark("GPS traces"),
        mark("A point layer, or a table with coordinate columns, with a row for each GPS fix."),
    ),
    "HISTORY": (
        mark("An earlier day"),
        mark("Earlier traces with the same fields, from which online B-SSA learns its first threshold."),
    ),
    "ZONES": (
        mark("Zones"),
        mark("Polygons of the area that matters: only cells whose centre lies in one count. An edited grid works."),
    ),
    "STATIONS": (
        mark("Fixed stations"),
        mark("Points where sensors stand already. Each senses its cell at all times, at no cost."),
    ),
    "SELECTION": (
        mark("Plan to score"),
        mark("The output of a selection, perhaps edited or filtered. If left empty, every segment is scored."),
    ),
}


def is_text_file(path: Path) -> bool:
    suffix = Path(path.stem).suffix or ".txt" if path.suffix.lower() == ".gz" else path.suffix
    return suffix.lower() in TEXT_SUFFIXES and os.path.isfile(path)


@dataclass(frozen=True)
class Inputs:
    """Each attribute is named after its Processing parameter."""

    input: Source
    history: Source | None = None
    zones: Snapshot | None = None
    stations: Snapshot | None = None

    def names(self) -> dict[str, str]:
        return {name.upper(): source.name for name, source in vars(self).items() if source is not None}

    def pipeline(self, settings: Settings, progress: Progress = SILENT) -> Pipeline:
        if settings.weight_field and self.zones is None:
            raise CrowdSenseError(tr("WEIGHT_FIELD is a field of ZONES, which is not set. Set both or neither."))
        zones = None if self.zones is None else read_zones(self.zones, settings.weight_field)
        stations = None if self.stations is None else read_stations(self.stations, settings)
        share = 1.0 if self.history is None else 0.5
        fixes = read_fixes(self.input, settings, progress.part(0, share))
        with about("HISTORY"):
            history = None if self.history is None else read_fixes(self.history, settings, progress.part(share, 1))
        return Pipeline(fixes, zones, stations, history)


def read_fixes(source: Source, settings: Settings, progress: Progress = SILENT) -> Fixes:
    if isinstance(source, Path):
        return read_path(source, settings, progress=progress)
    return read_table(table_of(source), settings, progress)


def table_of(snapshot: Snapshot) -> Table:
    """A text file is read as a file where it can be: that is faster, and loses nothing to guessed types."""
    path, is_csv = (
        snapshot.path,
        snapshot.storage == "CSV" and snapshot.parts.get("vsiPrefix") in (None, "", "/vsigzip/"),
    )
    if path is None or not snapshot.direct or not (is_csv or snapshot.provider == "delimitedtext"):
        return LayerTable(snapshot)
    query = QUrlQuery() if is_csv else QUrlQuery(QUrl.fromEncoded(snapshot.uri.encode()))

    def option(key: str) -> str | None:
        return query.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded) or None

    encoding = snapshot.encoding if is_csv else option("encoding")
    if (encoding or "UTF-8").upper() not in ("UTF-8", "SYSTEM") or option("xyDms") or option("skipLines"):
        return LayerTable(snapshot)
    try:
        table = open_table(path, FileOptions())
    except NotTraces:
        return LayerTable(snapshot)
    roles = Roles(x=option("xField"), y=option("yField"), wkt=option("wktField"))
    same_fields = table.names == list(snapshot.stored)
    if same_fields and roles.columns():
        table.roles, table.crs = roles, snapshot.crs
    elif snapshot.geometry_is_points or not (same_fields or is_csv or len(snapshot.stored) < 3):
        return LayerTable(snapshot)  # The user has set up this layer in a way that the file alone does not show.
    return table


def read_zones(snapshot: Snapshot, weight_field: str | None) -> Zones:
    names = [field_named(snapshot.fields.names(), weight_field, "WEIGHT_FIELD")] if weight_field else []
    polygons, weights = [], []
    for feature in snapshot.features(names):
        geometry = feature.geometry()
        if geometry.type() == GeometryType.PolygonGeometry:
            # shapely knows neither curves nor M values.
            geometry.convertToStraightSegment()
            geometry.get().dropMValue()
            geometry.get().dropZValue()
        polygons.append(bytes(geometry.asWkb()) if geometry.type() == GeometryType.PolygonGeometry else b"")
        weights += [number(as_text(feature[name])) for name in names]
    if not any(polygons):
        raise CrowdSenseError(tr("ZONES has no polygons. Choose a polygon layer, and check its filter and selection."))
    return Zones(tuple(polygons), tuple(weights) if names else None, snapshot.crs)


def read_stations(snapshot: Snapshot, settings: Settings) -> Stations:
    """Every point of a point layer, or the rows of a table with coordinate columns."""
    places = []
    for feature in snapshot.features([]):
        is_point = feature.geometry().type() == GeometryType.PointGeometry and not feature.geometry().isEmpty()
        places += [(v.x(), v.y()) for v in feature.geometry().vertices()] if is_point else [(math.nan, math.nan)]
    x, y = np.array(places, float).reshape(-1, 2).T
    if snapshot.geometry_is_points or np.isfinite(x).any() or not len(x):
        return Stations(x, y, snapshot.crs)
    table = table_of(snapshot)
    try:
        roles = with_position(Roles(), table, settings.input_crs, InputLog())
    except NotTraces:
        raise CrowdSenseError(
            tr("STATIONS has no points. Choose a point layer, or a table with lon and lat.")
        ) from None
    x, y = np.hstack([coordinates(roles, chunk) for chunk in table.chunks(roles.columns(), InputLog(), SILENT)])
    return Stations(x, y, settings.input_crs or WGS84)
