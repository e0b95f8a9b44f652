"""Writes layers and reports, so that a file is either whole or gone."""

from __future__ import annotations

import os
import re
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureSink,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..engine.base.errors import CrowdSenseError, reworded
from ..engine.base.progress import SILENT, Progress
from ..engine.base.text import tr
from ..traces.values import spreadsheet_safe
from . import geopackage
from .compat import qgis_crs
from .output_layer import OutputLayer, texts

SIDECARS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg"),
    ".dbf": (".cpg",),
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
}
TABLE_FORMATS = {".gpkg": "GPKG", ".csv": "CSV", ".xlsx": "XLSX", ".ods": "ODS"}
# Leaves room to edit a text in a shapefile, which would otherwise pad each to 254 bytes.
TEXT_WIDTH = 64


def would_overwrite(name: str, other: str, path: Path) -> CrowdSenseError:
    return CrowdSenseError(
        tr("{name} would overwrite {other} in {path}. Choose another file.", name=name, other=other, path=path)
    )


def not_written(path: Path | str, reason: object) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "{path} could not be written ({reason}). Check that the disk has room, that you may write in the "
            "folder, and that no other program has the file open.",
            path=path,
            reason=reason,
        )
    )


def check_writable(path: Path) -> None:
    """Find out before the work rather than after it. Missing folders are made."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # Not with `tempfile`, which on Windows tries 2³¹ names in a folder that may not be written.
        probe = _unused_beside(path)
        probe.touch(exist_ok=False)
        probe.unlink()
        if path.exists():
            os.close(os.open(path, os.O_WRONLY))
    except OSError as error:
        raise not_written(path, error.strerror) from None


def _unused_beside(path: Path) -> Path:
    return path.with_name(f"crowdsense-{uuid.uuid4().hex[:12]}{path.suffix}")


def remove(path: Path) -> None:
    for part in (path, *map(path.with_suffix, SIDECARS.get(path.suffix.lower(), ()))):
        if part.is_file():
            with suppress(OSError):
                part.unlink()


def for_file(output: OutputLayer, path: Path | None) -> OutputLayer:
    """Points get columns in a format that would lose their geometry or its CRS.

    In a CSV file, an id must not pass for a formula."""
    suffix = path.suffix.lower() if path else ""
    if suffix in (".fgb", ".sqlite") and output.shapes is None:
        raise CrowdSenseError(
            tr("QGIS cannot keep a table without geometry in {path}. Choose GeoPackage or CSV.", path=path)
        )
    if suffix in (".csv", ".tsv", ".xlsx", ".ods", ".sqlite") and output.places:
        crs = texts([str(output.crs)], np.zeros(len(output), int))
        output = replace(output, columns={**output.columns, **output.places, "crs": crs})
    if suffix in (".csv", ".tsv", ".ods"):
        safe = cache(spreadsheet_safe)
        written = {name: texts(list(map(safe, array))) for name, (kind, array) in output.columns.items() if kind is str}
        output = replace(output, columns={**output.columns, **written})
    if suffix == ".shp":
        longest = {
            name: max((len(text.encode()) for text in set(array)), default=0)
            for name, (kind, array) in output.columns.items()
            if kind is str
        }
        output = replace(output, widths={name: min(max(size, TEXT_WIDTH), 254) for name, size in longest.items()})
    return output


def fill_and_close(sink: Any, output: OutputLayer, where: Path | str, progress: Progress) -> None:
    """QGIS does not pass on all of GDAL's errors, such as a shapefile's on a full disk, so listen to GDAL too."""
    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        try:
            for batch in output.batches(progress):
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    failures.append(sink.lastError())
                if failures:
                    break
        finally:
            sip.delete(sink)
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise not_written(where, failures[0][:200])


def fill_new_file(sink: Any, output: OutputLayer, path: Path, table: str | None, progress: Progress) -> None:
    """Like `fill_and_close`, for a file that nothing but the sink has open. A GeoPackage is filled the quick way."""
    if path.suffix.lower() != ".gpkg" or not geopackage.can_fill(output):
        fill_and_close(sink, output, path, progress)
        return
    sip.delete(sink)
    try:
        geopackage.fill(path, table, output, progress)
    except sqlite3.Error as error:  # Some builds of SQLite guard the tables of an index.
        layer = _opened(str(path) if table is None else f"{path}|layername={table}")
        batches = replace(output, columns={"fid": (int, np.arange(len(output)) + 1), **output.columns}).batches(
            progress
        )
        if not layer.isValid() or not all(layer.dataProvider().addFeatures(batch)[0] for batch in batches):
            raise not_written(path, error) from None


def finish(uri: str, output: OutputLayer, is_new: bool = True) -> None:
    """Check that all is there, since some of GDAL's writers do not notice a full disk at all.

    A new GeoPackage keeps the style, so that the layer looks right whenever it is opened."""
    path = Path(uri.partition("|")[0])
    layer = _opened(uri)
    # An empty sheet or text file is no layer at all to GDAL, and a header may count as a row.
    whole = (layer.isValid() and layer.featureCount() >= len(output)) or (not len(output) and path.exists())
    if whole and path.suffix.lower() == ".csv":
        with open(path, "rb") as file:
            file.seek(max(path.stat().st_size - 1, 0))
            whole = file.read(1) in (b"\n", b"")
    if not whole:
        raise not_written(path, tr("it came out incomplete"))
    if is_new and output.style and path.suffix.lower() == ".gpkg":
        output.style(layer)
        layer.saveStyleToDatabase("CrowdSense", "", True, "")


def write_text(path: Path, text: str) -> None:
    try:
        path.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        remove(path)
        raise not_written(path, error.strerror) from None


def save_geopackage(path: Path, tables: dict[str, OutputLayer], progress: Progress = SILENT) -> None:
    """All the tables, each with its style, in a new file. An older file is replaced only once that is whole."""
    with _replacing(path) as draft:
        for number, (name, output) in enumerate(tables.items()):
            _add_table(draft, name, output, progress.part(number / len(tables), (number + 1) / len(tables)))


def save_table(path: Path, output: OutputLayer, progress: Progress = SILENT) -> None:
    """One table in a new file, in one of `TABLE_FORMATS`. An older file is replaced only once that is whole."""
    if path.suffix.lower() not in TABLE_FORMATS:
        raise CrowdSenseError(
            tr("{path} has no known format. End its name in {endings}.", path=path, endings=", ".join(TABLE_FORMATS))
        )
    with _replacing(path) as draft:
        _add_table(draft, re.sub(r"^(?=gpkg)|\W", "_", path.stem)[:31], for_file(output, path), progress)


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    """The draft lies beside the file. On Windows, one from a temporary folder could be opened by its owner alone."""
    check_writable(path)
    draft = _unused_beside(path)
    try:
        with reworded(lambda error: str(error).replace(str(draft), str(path))):
            yield draft
        draft.replace(path)
        for sidecar in SIDECARS.get(path.suffix.lower(), ()):
            remove(path.with_suffix(sidecar))
    except OSError as error:
        raise not_written(path, error.strerror) from None
    finally:
        remove(draft)


def _add_table(path: Path, name: str, output: OutputLayer, progress: Progress) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = TABLE_FORMATS[path.suffix.lower()], name, "UTF-8"
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    crs, context = qgis_crs(output.crs), QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(path), output.fields(), output.wkb_type, crs, context, options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise not_written(path, writer.errorMessage())
    fill_new_file(writer, output, path, name, progress)
    finish(f"{path}|layername={name}" if options.driverName == "GPKG" else str(path), output)


def _opened(uri: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, "", "ogr", options)
