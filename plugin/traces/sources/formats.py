"""Recognises published trace formats from a file's content."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from ...engine.base.text import mark
from ..table import Roles, Table
from .delimited import DelimitedTable, first_lines, stem
from .dialect import Layout
from .gpx import GpxTable

# Saved models hold positions in this table, so new formats go at its end.
FORMATS = {
    "auto": mark("Recognise from the content"),
    "delimited": mark("Delimited text"),
    "rome": mark("CRAWDAD Rome"),
    "cabspotting": mark("Cabspotting"),
    "tdrive": mark("T-Drive (id, time, lon, lat)"),
    "geolife": mark("GeoLife PLT"),
    "gpx": mark("GPX"),
}
_DECIMAL = r"-?\d+\.\d+"
_LINES = {
    "rome": re.compile(r"\d+;\d{4}-\d\d-\d\d [\d:.]+[-+]\d\d;POINT\([^ ]+ [^ ]+\)"),
    "cabspotting": re.compile(rf"{_DECIMAL} {_DECIMAL} [01] \d{{9,10}}"),
}


@dataclass(frozen=True)
class FileOptions:
    """What the user says of a file, in place of what would be found."""

    format: str = "auto"
    delimiter: str | None = None
    encoding: str | None = None


def recognise(path: Path, encoding: str | None = None) -> str:
    """A key of `FORMATS`. T-Drive files need none of their own: they are delimited text with no header."""
    lines = [line.strip() for line in first_lines(path, encoding) if line.strip()]
    if lines and lines[0].startswith("<") and re.search(r"<(\w+:)?gpx\b", " ".join(lines)):
        return "gpx"
    if lines and lines[0].lower().startswith("geolife trajectory"):
        return "geolife"
    for name, pattern in _LINES.items():
        if lines and lines[0][0] in "-0123456789" and sum(map(bool, map(pattern.fullmatch, lines))) > len(lines) / 2:
            return name
    return "delimited"


def open_table(path: Path, options: FileOptions, name: str | None = None) -> Table:
    """`name` is what the file is called among the others of its folder."""
    kind = recognise(path, options.encoding) if options.format == "auto" else options.format
    if kind == "gpx":
        return GpxTable(path, options.encoding, f"{name}: " if name else "")

    def fixed(delimiter: str, names: str, roles: Roles, skip: int = 0) -> Table:
        layout = Layout(names.split(), False, skip, len(names.split()))
        table = DelimitedTable(path, options.encoding, options.delimiter or delimiter, layout)
        table.roles = roles
        return table

    if kind == "rome":
        return fixed(";", "id time position", Roles(id="id", time="time", wkt="position", latitude_first=True))
    if kind == "tdrive":
        return fixed(",", "id time lon lat", Roles(id="id", time="time", x="lon", y="lat"))
    if kind == "cabspotting":
        table = fixed(" ", "lat lon occupied time", Roles(time="time", x="lon", y="lat"))
        table.participant = stem(path).removeprefix("new_")
    elif kind == "geolife":
        table = fixed(",", "lat lon zero altitude days date time", Roles(time="time", date="date", x="lon", y="lat"), 6)
        # As published, each person has a folder, with a file for each trip in its Trajectory folder.
        folder = path.absolute().parent
        table.participant = folder.parent.name if folder.name.lower() == "trajectory" else name or stem(path)
        table.zone = "UTC"
    else:
        table = DelimitedTable(path, options.encoding, options.delimiter)
        table.participant = name or table.participant
    return table
