"""Traces from a layer or a file."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Union

from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.tracks.fixes import Fixes
from ..traces.files import read_path
from ..traces.reader import read_table
from ..traces.sources.formats import FileOptions, open_table
from ..traces.table import NotTraces, Roles, Table
from .layer_table import LayerTable
from .snapshot import Snapshot

# A path is a file for the plugin's own readers, which also take what QGIS cannot open.
Source = Union[Snapshot, Path]
TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".plt", ".gpx", ".log")


def is_text_file(path: Path) -> bool:
    suffix = Path(path.stem).suffix or ".txt" if path.suffix.lower() == ".gz" else path.suffix
    return suffix.lower() in TEXT_SUFFIXES and os.path.isfile(path)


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
