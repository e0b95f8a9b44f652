"""Streets from a QGIS layer, and the layers of matched traces. Saved models rely on the field names."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsGraduatedSymbolRenderer, QgsRendererRange, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ..engine.base import limits
from ..engine.base.errors import CrowdSenseError
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.streets.drives import Drives, PassCounts
from ..engine.streets.lines import BOTH, Streets
from ..engine.streets.pieces import StreetPieces
from ..report.formats import COVERAGE_CLASSES, GREY
from ..traces.columns.roles import field_named
from . import styles
from .campaign_layers import features_of
from .compat import GeometryType, WkbType
from .output_layer import Columns, OutputLayer, texts
from .snapshot import Snapshot

# Field names in lower case and without underscores, the clearest first.
ONEWAY_NAMES = ("oneway$", "oneway(?!.*(bi[ck]|bus|foot))", "dirtravel$", "trafdir$", "sensounico$")
# GDAL's OSM driver puts the tags that have no field of their own into this one.
OSM_TAGS, OSM_KIND = "other_tags", "highway"
OSM_ONEWAY = re.compile(r'"oneway"\s*(?:=>|:)\s*"([^"]*)"')
# The least passes of each class, from thin and pale to thick and dark.
PASS_CLASSES = (1, 3, 10, 30, 100)


def read_streets(snapshot: Snapshot, settings: Settings, name_field: str | None) -> Streets:
    limits.check_streets(snapshot.count, 0)
    fields = snapshot.fields.names()
    field = _oneway_field(fields, settings.oneway_field)
    more = [name for name in (field, OSM_KIND if OSM_TAGS in fields else None) if name and name in fields]
    weight = ("PLACE_WEIGHT_FIELD", settings.place_weight_field)
    read = features_of(snapshot, (GeometryType.LineGeometry,), weight, name_field, more, limits.check_streets)
    if not any(read.shapes):
        raise CrowdSenseError(tr("STREETS has no lines. Choose a line layer, and check its filter and selection."))
    oneway = read.texts[field] if field else None
    if oneway and field == OSM_TAGS:
        oneway = [tag[1] if (tag := OSM_ONEWAY.search(tags)) else "" for tags in oneway]
    streets = Streets(read.shapes, read.weights, snapshot.crs, read.names, oneway)
    found = tr("One-way field: {field}", field=field) if field else tr("No one-way field: every street is two-way")
    warnings = []
    if settings.oneway_field and (streets.directions == BOTH).all():
        warnings.append(
            tr(
                "No street is one-way by {field}. One way along the line is yes, true, 1, F or FT, and against it "
                "-1, reverse, T or TF.",
                field=field,
            )
        )
    if others := read.texts.get(OSM_KIND, []).count(""):
        warnings.append(
            tr(
                "{count:,} lines of STREETS are rivers, rails or the like, yet count as streets. "
                "Filter the layer by its field highway.",
                count=others,
            )
        )
    return replace(streets, found=(found,), warnings=tuple(warnings))


def _oneway_field(fields: list[str], given: str | None) -> str | None:
    if given:
        return field_named(fields, given, "ONEWAY_FIELD")
    named = (f for name in ONEWAY_NAMES for f in fields if re.match(name, re.sub(r"[_\s-]", "", f.lower())))
    return next(named, OSM_TAGS if OSM_TAGS in fields else None)


def driven(drives: Drives, crs: str) -> OutputLayer:
    columns: Columns = {
        "participant": texts(drives.participants, drives.who),
        "street": texts(drives.streets, drives.line),
        "start_time": (QDateTime, drives.start_epoch),
        "end_time": (QDateTime, drives.end_epoch),
        "length_m": (float, drives.length_m),
    }
    return OutputLayer(
        tr("Streets driven"), columns, WkbType.LineString, crs, lambda rows: drives.paths(rows).wkb(), styles.runs
    )


def pass_counts(pieces: StreetPieces, counts: PassCounts, crs: str) -> OutputLayer:
    piece = np.arange(pieces.size)
    columns: Columns = {
        "piece": (int, piece),
        "street": texts(pieces.line_names, pieces.network.line[pieces.link]),
        "length_m": (float, pieces.length_m),
        "passes": (int, counts.passes),
        "participants": (int, counts.participants),
    }
    return OutputLayer(
        tr("Passes by street"),
        columns,
        WkbType.LineString,
        crs,
        lambda rows: pieces.wkb(piece[rows]),
        _by_passes,
    )


def _by_passes(layer: QgsVectorLayer) -> None:
    ranges = [QgsRendererRange(0, 0, styles.line(GREY, 0.15), "0")]
    for rank, (low, above) in enumerate(zip(PASS_CLASSES, (*PASS_CLASSES[1:], None))):
        symbol = styles.line(COVERAGE_CLASSES[rank - len(PASS_CLASSES)][1], 0.3 + 0.15 * rank)
        ranges.append(
            QgsRendererRange(low, (above or 2**31) - 1, symbol, f"{low}–{above - 1}" if above else f"≥ {low}")
        )
    layer.setRenderer(QgsGraduatedSymbolRenderer("passes", ranges))
