"""Writes products and reports, so that a file is either whole or gone."""

from __future__ import annotations

import os
import tempfile
from contextlib import suppress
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

from ..engine.base.errors import CrowdSenseError
from ..engine.base.progress import SILENT, Progress
from ..engine.base.text import tr
from ..traces.values import spreadsheet_safe
from .compat import qgis_crs
from .output_layer import OutputLayer, texts

SIDECARS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg"),
    ".dbf": (".cpg",),
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
}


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
        with tempfile.TemporaryFile(dir=path.parent):
            pass
        if path.exists():
            os.close(os.open(path, os.O_WRONLY))
    except OSError as error:
        raise not_written(path, error.strerror) from None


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


def check_whole(uri: str, output: OutputLayer) -> None:
    """Some of GDAL's writers do not notice a full disk at all."""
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


def write_text(path: Path, text: str) -> None:
    try:
        path.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        remove(path)
        raise not_written(path, error.strerror) from None


def save_geopackage(path: Path, tables: dict[str, OutputLayer], progress: Progress = SILENT) -> None:
    """All the tables, each with its style, in a new file. An older file is replaced only once that is whole."""
    check_writable(path)
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".crowdsense-") as folder:
            draft = Path(folder, "plan.gpkg")
            for number, (name, output) in enumerate(tables.items()):
                _add_table(draft, name, output, progress.part(number / len(tables), (number + 1) / len(tables)))
            for sidecar in SIDECARS[".gpkg"]:
                remove(path.with_suffix(sidecar))
            draft.replace(path)
    except OSError as error:
        raise not_written(path, error.strerror) from None


def _add_table(path: Path, name: str, output: OutputLayer, progress: Progress) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", name
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path),
        output.fields(),
        output.wkb_type,
        qgis_crs(output.crs),
        QgsCoordinateTransformContext(),
        options,
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise not_written(path, writer.errorMessage())
    fill_and_close(writer, output, path, progress)
    uri = f"{path}|layername={name}"
    check_whole(uri, output)
    save_style(uri, output)


def save_style(uri: str, output: OutputLayer) -> None:
    """Keep the style in a GeoPackage, so that the layer looks right whenever it is opened."""
    if output.style and output.shapes and Path(uri.partition("|")[0]).suffix.lower() == ".gpkg":
        layer = _opened(uri)
        output.style(layer)
        layer.saveStyleToDatabase("CrowdSense", "", True, "")


def _opened(uri: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, "", "ogr", options)
