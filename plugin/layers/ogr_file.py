"""Reads a layer's file through GDAL itself: for speed, and for the time zones that QGIS 3.22 drops."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ..engine.base.errors import CrowdSenseError
from ..engine.base.progress import Progress
from ..engine.base.text import tr
from ..traces.table import Chunk
from ..traces.values import ArrayColumn
from .compat import as_text
from .snapshot import Snapshot

POINT_BYTES = 21
_NUMBERS = ("Real", "Integer", "Integer64")
_POINT = np.dtype([("order", "u1"), ("kind", "<u4"), ("x", "<f8"), ("y", "<f8")])


@contextmanager
def _opened(snapshot: Snapshot) -> Iterator[tuple[Any, Any]]:
    parts, path = snapshot.parts, snapshot.gdal_path
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_READONLY)
        layer = dataset and dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        if layer is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        yield dataset, layer
    except RuntimeError as error:  # GDAL's own, where some plugin has switched its exceptions on.
        raise CrowdSenseError(
            tr("{path} cannot be read ({reason}). Check its name and permissions.", path=path, reason=error)
        ) from None


def zone_suffixes(snapshot: Snapshot, name: str, progress: Progress) -> dict[int, str]:
    """By feature id, the offset from UTC that the file gives a date-and-time field, such as +08:00."""
    suffixes = {}
    with _opened(snapshot) as (_, layer):
        index = layer.GetLayerDefn().GetFieldIndex(name)
        for number, feature in enumerate(layer if index >= 0 else ()):
            if number % 10_000 == 0:
                progress.check()
            # GDAL counts quarters of an hour from 100, and uses 0 and 1 for "unknown" and "local".
            flag = feature.GetFieldAsDateTime(index)[6] if feature.IsFieldSetAndNotNull(index) else 0
            if flag > 1:
                hours, quarters = divmod(abs(flag - 100), 4)
                suffixes[feature.GetFID()] = f"{'-' if flag < 100 else '+'}{hours:02}:{15 * quarters:02}"
    return suffixes


def is_point_geopackage(snapshot: Snapshot) -> bool:
    """Whether `geopackage_chunks` can read the layer."""
    if not (snapshot.direct and snapshot.storage == "GPKG" and has_arrow_streams()):
        return False
    with _opened(snapshot) as (_, layer):
        return bool(ogr.GT_Flatten(layer.GetGeomType()) == ogr.wkbPoint)


@cache
def has_arrow_streams() -> bool:
    """GDAL has had them since 3.6. They need its module for numpy, which fails once numpy is upgraded beneath it."""
    try:
        import_module("osgeo.gdal_array")
    except (ImportError, AttributeError, ValueError, SystemError):  # Each pair of versions fails in its own way.
        return False
    return hasattr(ogr.Layer, "GetArrowStreamAsNumPy")


def geopackage_chunks(snapshot: Snapshot, names: Sequence[str], progress: Progress, most: int = -1) -> Iterator[Chunk]:
    """Many times faster than going feature by feature. It stops after `most` rows, unless that is -1."""
    with _opened(snapshot) as (dataset, layer):
        # As text, a date and time keeps its zone, and the feature's id stays a column.
        plain = [snapshot.fields.field(n).typeName() in _NUMBERS and n != layer.GetFIDColumn() for n in names]
        columns = [
            f"{_quoted(name)} AS c{n}" if plain[n] else f"CAST({_quoted(name)} AS TEXT) AS c{n}"
            for n, name in enumerate(names)
        ]
        geometry = layer.GetGeometryColumn()
        query = ["SELECT", ", ".join([_quoted(geometry), *columns]), "FROM", _quoted(layer.GetName())]
        query += [f"LIMIT {most}"] * (most >= 0)
        result = dataset.ExecuteSQL(" ".join(query))
        if result is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        done = 0
        try:
            for batch in result.GetArrowStreamAsNumPy(["INCLUDE_FID=NO"]):
                points = _points(next(values for key, values in batch.items() if key in (geometry, "wkb_geometry")))
                yield Chunk({name: _texts(batch[f"c{n}"]) for n, name in enumerate(names)}, points)
                done += points.shape[1]
                progress(done / max(snapshot.count, 1))
        finally:
            dataset.ReleaseResultSet(result)
        if done != most:
            check_complete(snapshot, done)


def check_complete(snapshot: Snapshot, read: int) -> None:
    """A damaged file just ends early, with no error from GDAL or QGIS."""
    if snapshot.direct and read < snapshot.count:
        raise CrowdSenseError(
            tr(
                "Only {read:,} of the {count:,} features of “{name}” could be read. The file is damaged or has "
                "changed: load it again, or make a new copy.",
                read=read,
                count=snapshot.count,
                name=snapshot.name,
            )
        )


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _texts(column: np.ndarray) -> Sequence[str]:
    if column.dtype.kind in "ifS" and not np.ma.is_masked(column):
        return ArrayColumn(np.array(column))  # A copy, since GDAL frees the batch.
    values = column.tolist()
    return [value.decode("utf-8", "replace") if isinstance(value, bytes) else as_text(value) for value in values]


def _points(column: np.ndarray) -> np.ndarray:
    """x and y from WKB, with NaN for what is no point. Z and M follow them, so they are simply cut off."""
    if column.dtype.kind == "V" and column.itemsize >= POINT_BYTES and not isinstance(column, np.ma.MaskedArray):
        data = np.frombuffer(column.tobytes(), np.uint8).reshape(len(column), -1)[:, :POINT_BYTES].tobytes()
    else:
        nothing = bytes(POINT_BYTES)
        data = b"".join([wkb[:POINT_BYTES] if wkb and len(wkb) >= POINT_BYTES else nothing for wkb in column.tolist()])
    found = np.frombuffer(data, _POINT)
    is_point = (found["order"] == 1) & ((found["kind"] & 0xFFFF) % 1000 == 1)
    return np.where(is_point, [found["x"], found["y"]], np.nan)
