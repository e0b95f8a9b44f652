"""Recognises the format of a file from its content, and opens it as tables."""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

from ...engine.base.text import mark, tr
from ..table import NotTraces, Roles, Table
from .archive import Entry
from .delimited import DelimitedTable, first_lines
from .dialect import Layout
from .gpx import GpxTable
from .json_records import TAKEOUT, JsonTable, TakeoutTable
from .kml import KmlTable
from .nmea import SENTENCE, NmeaTable
from .rows import RowTable
from .tcx import TcxTable
from .xml_file import root_of

# The tables of one file: the name of each, and a function that opens it.
Layers = list[tuple[str, Callable[[], Table]]]

# Saved models hold positions in this table, so new formats go at its end.
FORMATS = {
    "auto": mark("Recognise from the content"),
    "delimited": mark("Delimited text"),
    "rome": mark("CRAWDAD Rome"),
    "cabspotting": mark("Cabspotting"),
    "tdrive": mark("T-Drive (id, time, lon, lat)"),
    "geolife": mark("GeoLife PLT"),
    "gpx": mark("GPX"),
    "kml": mark("KML"),
    "tcx": mark("TCX"),
    "nmea": mark("NMEA"),
    "json": mark("GeoJSON or other JSON"),
    "takeout": mark("Google location history"),
}
_BY_RECORD: dict[str, type[RowTable]] = {
    "gpx": GpxTable,
    "tcx": TcxTable,
    "nmea": NmeaTable,
    "json": JsonTable,
    "takeout": TakeoutTable,
}
_ROOTS = {"gpx": "gpx", "kml": "kml", "Document": "kml", "Folder": "kml", "TrainingCenterDatabase": "tcx"}
_DECIMAL = r"-?\d+\.\d+"
_LINES = {
    "rome": re.compile(r"\d+;\d{4}-\d\d-\d\d [\d:.]+[-+]\d\d;POINT\([^ ]+ [^ ]+\)"),
    "cabspotting": re.compile(rf"{_DECIMAL} {_DECIMAL} [01] \d{{9,10}}"),
}
# Only GDAL reads these. A workbook and a GeoPackage are known by their content too.
GDAL_SUFFIXES = (
    *(".xlsx", ".xlsm", ".xls", ".ods"),
    *(".gpkg", ".sqlite", ".shp", ".dbf", ".fgb", ".gml", ".tab", ".parquet"),
)
_GDAL_STARTS = (b"SQLite format 3", b"PK\x03\x04")
_REFUSED = {
    "FIT": rb".{8}\.FIT",
    "PDF": rb"%PDF-",
    "7z": rb"7z\xbc\xaf",
    "RAR": rb"Rar!\x1a",
    "xz": rb"\xfd7zXZ",
    "bzip2": rb"BZh\d1AY",
    "Zstandard": rb"\x28\xb5\x2f\xfd",
    "tar": rb".{257}ustar",
}


@dataclass(frozen=True)
class FileOptions:
    """What the user says of a file, in place of what would be found. `by_gdal` lists the tables of a GDAL format."""

    format: str = "auto"
    delimiter: str | None = None
    encoding: str | None = None
    layer: str | None = None
    by_gdal: Callable[[Entry], Layers] | None = None


def is_workbook(members: Sequence[Entry]) -> bool:
    """Whether a zip is an office document, and so one file rather than an archive."""
    names = {member.name for member in members}
    return "[Content_Types].xml" in names or {"mimetype", "content.xml"} <= names


def layers_of(entry: Entry, options: FileOptions) -> Layers:
    """Nothing is opened yet, so that a file which holds no traces can be passed over."""
    if options.by_gdal and (entry.suffix in (".gml", ".tab", ".parquet") or _is_binary_for_gdal(entry)):
        layers = options.by_gdal(entry)
        if layers:
            return layers
    is_folder = entry.suffix == ".kml" and options.layer not in (None, entry.stem, entry.name, entry.path.name)
    folder = options.layer if is_folder else None
    return [(folder or "", partial(open_table, entry, options, folder))]


def recognise(entry: Entry, encoding: str | None = None) -> str:
    """A key of `FORMATS`. T-Drive files need none of their own: they are delimited text with no header."""
    _refuse_other_formats(entry)
    lines = [line.strip() for line in first_lines(entry, encoding)[:100] if line.strip()]
    head = "\n".join(lines)[:20_000]
    root = root_of(head)
    if root in _ROOTS:
        return _ROOTS[root]
    if root and re.match(r"<[?!]|<[^>]*\w=|<\w+>\s*<", head):
        raise NotTraces(
            tr(
                "{path} is XML of a kind that is not read (<{root}>). Convert it to GPX, KML, TCX or CSV.",
                path=entry.path,
                root=root[:40],
            )
        )
    if re.match(r'\x1e?(\[\s*)?\{\s*["}]|\[\s*[\[\]]', head):
        return "takeout" if TAKEOUT.search(head) else "json"
    if head.lower().startswith("geolife trajectory"):
        return "geolife"
    sentences = sum(SENTENCE.search(line) is not None for line in lines)
    if sentences > len(lines) / 10 and re.search(r"\$(G[A-Z]|BD|II|IN)[A-Z]{3},", head):
        return "nmea"
    for name, pattern in _LINES.items():
        if lines and lines[0][0] in "-0123456789" and sum(map(bool, map(pattern.fullmatch, lines))) > len(lines) / 2:
            return name
    return "delimited"


def open_table(entry: Entry, options: FileOptions, kml_folder: str | None = None) -> Table:
    kind = recognise(entry, options.encoding) if options.format == "auto" else options.format
    if kind == "kml" or kind in _BY_RECORD:
        encoding = options.encoding
        records = KmlTable(entry, encoding, kml_folder) if kind == "kml" else _BY_RECORD[kind](entry, encoding)
        records.begin()
        # An export of Google's has one person's history in many files.
        owner = next((folder.parent for folder in entry.path.absolute().parents if folder.name == "Takeout"), None)
        records.participant = owner.stem if owner and kind == "takeout" else None
        return records

    def fixed(delimiter: str, names: str, roles: Roles, skip: int = 0) -> Table:
        layout = Layout(names.split(), False, skip, len(names.split()))
        table = DelimitedTable(entry, options.encoding, options.delimiter or delimiter, layout)
        table.roles, table.seeks_id = roles, False
        return table

    if kind == "rome":
        return fixed(";", "id time position", Roles(id="id", time="time", wkt="position", latitude_first=True))
    if kind == "tdrive":
        return fixed(",", "id time lon lat", Roles(id="id", time="time", x="lon", y="lat"))
    if kind == "cabspotting":
        table = fixed(" ", "lat lon occupied time", Roles(time="time", x="lon", y="lat"))
        table.participant = entry.stem.removeprefix("new_")
    elif kind == "geolife":
        table = fixed(",", "lat lon zero altitude days date time", Roles(time="time", date="date", x="lon", y="lat"), 6)
        # As published, each person has a folder, with a file for each trip in its Trajectory folder.
        folder = entry.path.absolute().parent
        table.participant = folder.parent.name if folder.name.lower() == "trajectory" else None
        table.zone = "UTC"
    else:
        table = DelimitedTable(entry, options.encoding, options.delimiter)
    return table


def _is_binary_for_gdal(entry: Entry) -> bool:
    """Programs also save plain text, UTF-16 too, under the name of a workbook."""
    head = entry.head()
    is_binary = b"\0" in head[:32] and not head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return head.startswith(_GDAL_STARTS) or (entry.suffix in GDAL_SUFFIXES and is_binary)


def _refuse_other_formats(entry: Entry) -> None:
    head = entry.head()
    for name, start in _REFUSED.items():
        if re.match(start, head, re.DOTALL):
            raise NotTraces(
                tr(
                    "{path} is a {format} file, which is not read. Unpack it, or convert it to GPX or CSV.",
                    path=entry.path,
                    format=name,
                )
            )
    if _is_binary_for_gdal(entry):
        raise NotTraces(
            tr(
                "{path} could not be opened as a workbook or as a GIS file. Those are read only inside QGIS, and only "
                "if they are whole. Save it as CSV.",
                path=entry.path,
            )
        )
