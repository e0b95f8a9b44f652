"""Traces from a layer, a file or a folder."""

from __future__ import annotations

import locale
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Union

from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.base.errors import CrowdSenseError
from ..engine.base.input_log import InputLog
from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.fixes import Fixes
from ..traces.batch import Found
from ..traces.columns.names import not_read
from ..traces.columns.roles import find_roles
from ..traces.files import NAMED_LAYER, Contents, read_path, without_layer
from ..traces.reader import read_one, read_table
from ..traces.sources.archive import Entry
from ..traces.sources.formats import GDAL_SUFFIXES, FileOptions, open_table
from ..traces.sources.lines import unfolded
from ..traces.sources.text_file import from_code_page, open_text
from ..traces.table import SAMPLE_ROWS, NotTraces, Roles, Table
from .gdal_layers import DRIVERS, driver_of, gdal_layers, layer_table
from .layer_table import SPREADSHEETS, LayerTable
from .snapshot import Snapshot

# A path is a file or folder for the plugin's own readers, which also take what QGIS cannot open.
Source = Union[Snapshot, Path]
IN_QGIS = FileOptions(by_gdal=gdal_layers)
OWN_SUFFIXES = (
    *(
        ".csv",
        ".tsv",
        ".psv",
        ".txt",
        ".dat",
        ".plt",
        ".log",
        ".nmea",
        ".nma",
        ".gz",
        ".zip",
    ),
    *(".gpx", ".tcx", ".kml", ".kmz", ".json", ".geojson", ".jsonl", ".ndjson", ".geojsonl", ".geojsons"),
)
# QGIS shows these without the times of their lines, or without some of their layers.
BETTER_AS_FILES = ("KML", "LIBKML", "GPX", "GeoJSON", "GeoJSONSeq")
SEVERAL_LAYERS = (*SPREADSHEETS, "GPKG", "SQLite", "GML")
ROWS_TO_GUESS_FROM, TABLES_TO_GUESS_FROM = 300, 10


def is_read_directly(path: Path) -> bool:
    """Whether a path goes to the plugin's own readers. Anything else is opened as a layer first."""
    file, layer = without_layer(path)
    suffix = file.suffix.lower()
    if layer:
        return suffix in (".zip", ".kml", ".kmz") and os.path.isfile(file)
    return os.path.exists(path) and suffix not in GDAL_SUFFIXES and not _is_only_a_layer(path)


def read_file(
    path: Path, settings: Settings, options: FileOptions, progress: Progress, within_span: bool = False
) -> Fixes:
    """`read_path`, with the formats that GDAL adds."""
    if options.format == "auto" and _is_only_a_layer(path):
        uri = f"{path}{NAMED_LAYER}{options.layer}" if options.layer else str(path)
        return read_one(
            Found(partial(layer_table, uri, path.stem), path.name, path.stem), settings, progress, within_span
        )
    return read_path(path, settings, replace(options, by_gdal=gdal_layers), progress, within_span)


def _is_only_a_layer(path: Path) -> bool:
    """Whether it is in one of the many formats that QGIS opens, but that no folder is searched for."""
    suffix = path.suffix.lower()
    if suffix in (*OWN_SUFFIXES, *GDAL_SUFFIXES, "", ".xml") or not os.path.exists(path):
        return False
    return suffix == ".gdb" if os.path.isdir(path) else driver_of(path) not in (None, "CSV", *DRIVERS, *BETTER_AS_FILES)


def file_filter() -> str:
    """For a file dialog."""
    patterns = " ".join(f"*{suffix}" for suffix in (*OWN_SUFFIXES, *GDAL_SUFFIXES))
    return f"{tr('Traces and timetables')} ({patterns});;{tr('All files')} (*)"


def read_fixes(source: Source, settings: Settings, progress: Progress = SILENT) -> Fixes:
    if isinstance(source, Path):
        return read_file(source, settings, FileOptions(), progress)
    whole = _whole_file(source)
    if whole:
        return read_path(whole[0], settings, whole[1], progress)
    fixes = read_table(table_of(source), source.name, settings, progress)
    others = [name for name in _layer_names(source) if name != source.table] if source.table else []
    if others:
        fixes.ledger.find(not_read(others))
    return fixes


def tables_in(source: Source) -> Iterator[Table]:
    """The first few tables that can be opened, for a quick look. A timetable has none."""
    whole = (source, IN_QGIS) if isinstance(source, Path) else _whole_file(source)
    with suppress(CrowdSenseError):
        if isinstance(source, Snapshot) and not whole:
            yield table_of(source, ROWS_TO_GUESS_FROM)
        elif whole and _is_only_a_layer(whole[0]):
            yield layer_table(str(whole[0]), whole[0].stem)
        elif whole and not (contents := Contents(*whole)).is_feed:
            for found, _ in islice(contents.tables(SILENT), TABLES_TO_GUESS_FROM):
                with suppress(NotTraces):
                    yield found.open()


def fields_of(source: Source) -> tuple[list[str], Roles]:
    """The columns of the first table that holds traces, and what they would be taken for; else those of the first."""
    first: list[str] = []
    for table in tables_in(source):
        first = first or table.names
        with suppress(CrowdSenseError):
            table = unfolded(table, Settings())
            return table.names, find_roles(table, Settings(), InputLog())
    with suppress(CrowdSenseError):
        if not first and isinstance(source, Path) and Contents(source, IN_QGIS).is_feed:
            return ["route", "route_name"], Roles(group="route")
    return first, Roles()


def _whole_file(snapshot: Snapshot) -> tuple[Path, FileOptions] | None:
    """The file to read in place of an untouched layer that shows only a part of it."""
    if snapshot.path is None or not snapshot.direct or snapshot.parts.get("vsiPrefix"):
        return None
    if snapshot.storage in BETTER_AS_FILES and not snapshot.geometry_is_points:
        return snapshot.path, replace(IN_QGIS, layer=snapshot.table if "KML" in snapshot.storage else None)
    is_named = snapshot.table or snapshot.parts.get("layerId") is not None
    return (snapshot.path, IN_QGIS) if not is_named and len(_layer_names(snapshot)) > 1 else None


def _layer_names(snapshot: Snapshot) -> list[str]:
    """Those of the workbook or database that the layer is from."""
    path = snapshot.path
    if path is None or path.suffix.lower() not in GDAL_SUFFIXES or snapshot.storage not in SEVERAL_LAYERS:
        return []
    return [name for name, _ in gdal_layers(Entry.of(path))]


def table_of(snapshot: Snapshot, sample_rows: int = SAMPLE_ROWS) -> Table:
    """A text file is read as a file where it can be: that is faster, and loses nothing to guessed types."""
    path, is_csv = (
        snapshot.path,
        snapshot.storage == "CSV" and snapshot.parts.get("vsiPrefix") in (None, "", "/vsigzip/"),
    )
    if path is None or not snapshot.direct or not (is_csv or snapshot.provider == "delimitedtext"):
        return LayerTable(snapshot, sample_rows)
    query = QUrlQuery() if is_csv else QUrlQuery(QUrl.fromEncoded(snapshot.uri.encode()))

    def option(key: str) -> str | None:
        return query.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded) or None

    encoding = ((snapshot.encoding if is_csv else option("encoding")) or "UTF-8").upper()
    if encoding not in ("UTF-8", "SYSTEM") or option("xyDms") or option("skipLines"):
        return LayerTable(snapshot, sample_rows)
    try:
        table = open_table(Entry.of(path), FileOptions(encoding=_code_page(path) if encoding == "SYSTEM" else None))
    except NotTraces:
        return LayerTable(snapshot, sample_rows)
    roles = Roles(x=option("xField"), y=option("yField"), wkt=option("wktField"))
    same_fields = table.names == list(snapshot.stored)
    if same_fields and roles.columns():
        table.roles, table.crs = roles, snapshot.crs
    elif snapshot.geometry_is_points or not (same_fields or is_csv or len(snapshot.stored) < 3):
        return LayerTable(snapshot, sample_rows)  # Set up in a way that the file alone does not show.
    return table


def _code_page(path: Path) -> str | None:
    """For the encoding "System": on Windows that is the ANSI code page, though many such layers are in fact UTF-8."""
    system = getattr(locale, "getencoding", partial(locale.getpreferredencoding, False))()
    if not system.lower().startswith("cp") or system.lower() in ("cp1252", "cp65001"):
        return None  # Those are found by themselves.
    with open_text(Entry.of(path), None) as (text, _):
        blocks = iter(partial(text.read, 1_000_000), "")
        return system if any(from_code_page(block) is not block for block in blocks) else None
