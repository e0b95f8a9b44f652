"""Zones, places, stations and rates from QGIS layers."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

from ..engine.base.crs import WGS84
from ..engine.base.errors import CrowdSenseError
from ..engine.base.input_log import InputLog
from ..engine.base.progress import SILENT
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.model.tariff import TERMS, Rates
from ..engine.places.features import Places
from ..engine.places.stations import Stations
from ..engine.places.zones import Zones
from ..traces.columns.find_position import coordinates, with_position
from ..traces.columns.roles import field_named
from ..traces.table import NotTraces, Roles
from ..traces.values import number
from .compat import GeometryType, as_text
from .snapshot import Snapshot
from .sources import table_of

NAME_WORDS = (
    "name",
    "nome",
    "nom",
    "nombre",
    "naam",
    "名称",
    "label",
    "title",
    "nhood",
    "neighbo",
    "district",
    "tract",
)


def name_field_of(snapshot: Snapshot, given: str | None) -> str | None:
    """The given field, else the one whose own name says most clearly that it holds names."""
    fields = snapshot.fields.names()
    if given:
        return field_named(fields, given, "NAME_FIELD")
    exact = (field for word in NAME_WORDS for field in fields if field.lower() == word)
    partly = (field for word in NAME_WORDS if len(word) != 3 for field in fields if word in field.lower())
    return next(exact, None) or next(partly, None)


class Read(NamedTuple):
    """One entry a feature: flat WKB, which is empty for a shape of another type, and `texts` by field."""

    shapes: tuple[bytes, ...]
    weights: tuple[float, ...] | None
    names: tuple[str, ...] | None
    texts: dict[str, list[str]]


def features_of(
    snapshot: Snapshot,
    types: tuple[Any, ...],
    weight: tuple[str, str | None],
    name_field: str | None,
    more: Sequence[str] = (),
    check_size: Callable[[int, int], None] = lambda shapes, wkb_bytes: None,
) -> Read:
    """`weight` is a parameter and its value. `more` are further fields to read."""
    weight_field = field_named(snapshot.fields.names(), weight[1], weight[0]) if weight[1] else None
    name_field = name_field_of(snapshot, name_field)
    texts: dict[str, list[str]] = {field: [] for field in (weight_field, name_field, *more) if field}
    shapes, wkb_bytes = [], 0
    for feature in snapshot.features(list(texts)):
        geometry = feature.geometry()
        wanted = geometry.type() in types and not geometry.isEmpty()
        if wanted:
            # The engine knows neither curves nor M values.
            geometry.convertToStraightSegment()
            geometry.get().dropMValue()
            geometry.get().dropZValue()
        shapes.append(bytes(geometry.asWkb()) if wanted else b"")
        wkb_bytes += len(shapes[-1])
        check_size(len(shapes), wkb_bytes)
        for field, column in texts.items():
            column.append(as_text(feature[field]))
    weights = tuple(map(number, texts[weight_field])) if weight_field else None
    return Read(tuple(shapes), weights, tuple(texts[name_field]) if name_field else None, texts)


def read_zones(snapshot: Snapshot, settings: Settings, name_field: str | None) -> Zones:
    weight = ("WEIGHT_FIELD", settings.weight_field)
    polygons, weights, names, _ = features_of(snapshot, (GeometryType.PolygonGeometry,), weight, name_field)
    if not any(polygons):
        raise CrowdSenseError(tr("ZONES has no polygons. Choose a polygon layer, and check its filter and selection."))
    return Zones(polygons, weights, snapshot.crs, names)


def read_places(snapshot: Snapshot, settings: Settings, name_field: str | None) -> Places:
    types = (GeometryType.PolygonGeometry, GeometryType.PointGeometry)
    shapes, weights, names, _ = features_of(
        snapshot, types, ("PLACE_WEIGHT_FIELD", settings.place_weight_field), name_field
    )
    if shapes and not any(shapes) and (rows := _coordinate_columns(snapshot, settings)) and len(rows.x) == len(shapes):
        return Places.from_points(rows.x, rows.y, weights, rows.crs, names)
    return Places(shapes, weights, snapshot.crs, names)


def read_stations(snapshot: Snapshot, settings: Settings) -> Stations:
    """Every point of a point layer, or the rows of a table with coordinate columns."""
    places = []
    for feature in snapshot.features([]):
        is_point = feature.geometry().type() == GeometryType.PointGeometry and not feature.geometry().isEmpty()
        places += [(v.x(), v.y()) for v in feature.geometry().vertices()] if is_point else [(math.nan, math.nan)]
    x, y = np.array(places, float).reshape(-1, 2).T
    if snapshot.geometry_is_points or np.isfinite(x).any() or not len(x):
        return Stations(x, y, snapshot.crs)
    stations = _coordinate_columns(snapshot, settings)
    if stations is None:
        raise CrowdSenseError(tr("STATIONS has no points. Choose a point layer, or a table with lon and lat."))
    return stations


def _coordinate_columns(snapshot: Snapshot, settings: Settings) -> Stations | None:
    table = table_of(snapshot)
    try:
        roles = with_position(Roles(), table, settings.input_crs, InputLog())
    except NotTraces:
        return None
    x, y = np.hstack([coordinates(roles, chunk) for chunk in table.chunks(roles.columns(), InputLog(), SILENT)])
    return Stations(x, y, settings.input_crs or WGS84)


def read_rates(snapshot: Snapshot) -> Rates:
    """Columns are known by their names, in any letter case, and as a shapefile cuts them short."""
    table = table_of(snapshot)  # As text, since QGIS takes the ids 007 and 7 for one number.
    spelt = {re.sub(r"[\s-]+", "_", field.strip().lower()): field for field in table.names}
    found = {name: spelt.get(name) or spelt.get(name[:10]) for name in ("participant", *TERMS)}
    columns = {name: field for name, field in found.items() if field}
    if "participant" not in columns or len(columns) < 2:
        raise CrowdSenseError(
            tr(
                "RATES needs the column participant and at least one of {terms}. It has {fields}.",
                terms=", ".join(TERMS),
                fields=", ".join(spelt.values()),
            )
        )
    chunks = table.chunks(list(columns.values()), InputLog(), SILENT)
    texts = (zip(*(chunk.columns[field] for field in columns.values())) for chunk in chunks)
    rows = [[text.strip() for text in row] for chunk in texts for row in chunk]
    values = {name: [row[at] for row in rows if any(row)] for at, name in enumerate(columns)}
    numbers: dict[str, Any] = {name: list(map(_number_or_text, values[name])) for name in TERMS if name in values}
    return Rates(values["participant"], **numbers)


def _number_or_text(text: str) -> float | str:
    """What is no number stays as it is, for the error that quotes it."""
    value = number(text)
    return value if math.isfinite(value) else text
