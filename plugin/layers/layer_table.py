"""Any vector layer as a table for the reader."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsGeometry, QgsPoint, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.base.input_log import InputLog
from ..engine.base.progress import SILENT, Progress
from ..engine.base.text import tr
from ..engine.tracks.clean import SECOND_PLACES
from ..traces.sources.dialect import find_layout
from ..traces.table import SAMPLE_ROWS, Chunk, Table
from . import ogr_file
from .compat import GeometryType, as_text
from .old_mac_dates import as_text_from_1904, counts_from_1904
from .snapshot import Snapshot

CHUNK_ROWS = 20_000
HEAD_ROWS = 150
# The column in which a layer of lines has them as WKT.
LINE = "line geometry"
SPREADSHEETS = ("XLSX", "ODS", "XLS")
_NO_HEADER = re.compile(r"Field\d+")
_HAS_ZONE = re.compile(r"(Z|[-+]\d\d:\d\d)$")


class LayerTable(Table):
    def __init__(self, snapshot: Snapshot, sample_rows: int = SAMPLE_ROWS) -> None:
        self._snapshot, self._sample_rows = snapshot, sample_rows
        self.crs = snapshot.crs
        self._field_of = {name: name for name in snapshot.fields.names()}
        self._skip, self._is_fast = 0, ogr_file.is_point_geopackage(snapshot)
        self._as_text = as_text_from_1904 if counts_from_1904(snapshot) else as_text
        if snapshot.storage in SPREADSHEETS:
            self._find_header()
        self._has_lines = QgsWkbTypes.geometryType(snapshot.wkb_type) == GeometryType.LineGeometry
        self.names = list(self._field_of) + [LINE] * self._has_lines
        self.has_points = bool(np.isfinite(self.sample.points).any()) if self.sample.points is not None else False
        self.has_points |= snapshot.geometry_is_points

    def _find_header(self) -> None:
        """GDAL takes a sheet's first row for its header or finds none, even when a title stands above it."""
        fields = list(self._field_of)
        taken = [] if all(map(_NO_HEADER.fullmatch, fields)) else [fields]
        rows = [list(map(as_text, feature.attributes())) for feature in self._snapshot.features(fields, HEAD_ROWS)]
        # An empty cell of a row that GDAL took for a header gets a name, and keeps it when the sheet is saved.
        rows = [["" if _NO_HEADER.fullmatch(cell) else cell for cell in row] for row in taken + rows]
        layout = find_layout(rows)
        if layout.has_header and layout.skip > len(taken):
            self._field_of, self._skip = dict(zip(layout.names, fields)), layout.skip - len(taken)
        self.has_header = layout.has_header or bool(taken)

    def _read_sample(self) -> Chunk:
        if self._is_fast:
            for chunk in list(ogr_file.geopackage_chunks(self._snapshot, self.names, SILENT, self._sample_rows)):
                return Chunk({name: list(values) for name, values in chunk.columns.items()}, chunk.points)
        rows = min(self._sample_rows, HEAD_ROWS) if self._has_lines else self._sample_rows
        features = self._snapshot.features(list(self._field_of.values()), rows + self._skip)
        return self._chunk(list(islice(features, self._skip, None)), self.names, InputLog())

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        snapshot = self._snapshot
        if self._is_fast:
            yield from ogr_file.geopackage_chunks(snapshot, names, progress)
            return
        texts, suffixes = self._as_written(names, progress), self._lost_zones(names, progress)
        features = islice(snapshot.features([self._field_of[name] for name in names if name != LINE]), self._skip, None)
        done = self._skip
        while batch := list(islice(features, CHUNK_ROWS)):
            chunk, ids = self._chunk(batch, names, input_log), [feature.id() for feature in batch]
            for name, written in texts.items():
                chunk.columns[name] = list(map(written.get, ids, chunk.columns[name]))
            for name, suffix in suffixes.items():
                pairs = zip(chunk.columns[name], ids)
                chunk.columns[name] = [t + suffix.get(i, "") if t and not _HAS_ZONE.search(t) else t for t, i in pairs]
            done += len(batch)
            progress(done / max(snapshot.count, 1))
            yield chunk
        if snapshot.storage in (
            "GPKG",
            "FlatGeobuf",
        ):  # Other formats' counts include deleted or filtered rows.
            ogr_file.check_complete(snapshot, done)

    def _chunk(self, features: list[QgsFeature], names: Sequence[str], input_log: InputLog) -> Chunk:
        rows = [feature.attributes() for feature in features]
        index = {name: self._snapshot.fields.indexOf(self._field_of[name]) for name in names if name != LINE}
        columns: dict[str, Sequence[str]] = {
            name: [self._as_text(row[at]) for row in rows] for name, at in index.items()
        }
        if LINE in names:
            columns[LINE] = [feature.geometry().asWkt() for feature in features]
        points = np.array([_point(feature.geometry(), input_log) for feature in features], float)
        return Chunk(columns, points.reshape(-1, 2).T)

    def _as_written(self, names: Sequence[str], progress: Progress) -> dict[str, dict[int, str]]:
        """The delimited-text provider guesses types, which turns 007 into 7 and can turn times into dates."""
        if self._snapshot.provider != "delimitedtext":
            return {}
        url = QUrl.fromEncoded(self._snapshot.uri.encode())
        query = QUrlQuery(url)
        for key in ("detectTypes", "field", "subset", "watchFile", "spatialIndex", "subsetIndex"):
            query.removeAllQueryItems(key)
        query.addQueryItem("detectTypes", "no")
        url.setQuery(query)
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        twin = QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext", options)
        written: dict[str, dict[int, str]] = {name: {} for name in names if name in twin.fields().names()}
        for number, feature in enumerate(twin.getFeatures()):
            if number % CHUNK_ROWS == 0:
                progress.check()
            for name, values in written.items():
                values[feature.id()] = as_text(feature[name])
        return written

    def _lost_zones(self, names: Sequence[str], progress: Progress) -> dict[str, dict[int, str]]:
        """Before 3.40, QGIS may hand over a file's date and time without its zone."""
        snapshot = self._snapshot
        if snapshot.provider != "ogr" or snapshot.storage in SPREADSHEETS or Qgis.QGIS_VERSION_INT >= 34000:
            return {}
        timed = [n for n in names if n in snapshot.stored and snapshot.fields.field(n).typeName() == "DateTime"]
        return {name: ogr_file.zone_suffixes(snapshot, snapshot.stored[name], progress) for name in timed}


def _point(geometry: QgsGeometry, input_log: InputLog) -> tuple[float, float]:
    shape = geometry.constGet()
    if isinstance(shape, QgsPoint):
        return shape.x(), shape.y()
    if shape is None or geometry.type() != GeometryType.PointGeometry or shape.isEmpty():
        return math.nan, math.nan
    places = [(vertex.x(), vertex.y()) for vertex in geometry.vertices()]
    input_log.leave_out(tr(SECOND_PLACES), len(places) - 1)
    return min(places)
