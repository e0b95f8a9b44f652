"""A KML file as a table: its tracks, or if it has none, its points. All folders are read unless one is named."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ...engine.base import limits
from ...engine.base.crs import WGS84
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ..columns.names import not_read
from ..table import NotTraces, Roles
from .archive import Entry
from .rows import Row, RowTable, left_out
from .xml_file import Content, xml_rows

CONTAINERS = ("Folder", "Document")
PART = "track number"


class KmlTable(RowTable):
    crs = WGS84

    def __init__(self, entry: Entry, encoding: str | None, folder: str | None = None) -> None:
        super().__init__(entry, encoding)
        self._folder = folder

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Row]:
        content = _Kml(self._folder)
        yield from xml_rows(self._entry, self._encoding, content, input_log, progress)
        if content.tracks:
            left_out(tr("KML points beside tracks"), len(content.points), input_log)
        elif content.lines and not content.points:
            raise NotTraces(
                tr(
                    "{path} has lines, but no time for each of their points. Export it with tracks, or as GPX.",
                    path=self._entry.path,
                )
            )
        else:
            yield from content.points
        left_out(tr("KML lines with no times"), content.lines, input_log)
        if content.other_folders:
            input_log.find(not_read(list(content.other_folders)))

    def begin(self) -> None:
        super().begin()
        tracks = PART in self.names
        self.roles = Roles(id="name", time="time", x="lon", y="lat", part=PART) if tracks else Roles(x="lon", y="lat")


class _Kml(Content):
    FORMAT = "KML"

    def __init__(self, wanted_folder: str | None) -> None:
        super().__init__()
        self.points: list[Row] = []
        self.tracks = self.lines = 0
        self.other_folders: dict[str, None] = {}
        self._wanted, self._folders = wanted_folder, [""]
        self._spans: dict[str, tuple[str, str]] = {}
        self._namesakes: Counter[str] = Counter()
        self._field = ""
        self._start_placemark()

    def _start_placemark(self) -> None:
        self._values: Row = {}
        self._tracks: list[tuple[list[str], list[str]]] = []
        self._shape = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "Placemark":
            self._start_placemark()
        elif tag == "Track":
            self._tracks.append(([], []))
        elif tag in CONTAINERS:
            self._folders.append("")
        elif tag in ("Data", "SimpleData"):
            self._field = attributes.get("name", "")

    def end(self, tag: str, text: str) -> None:
        parent = self.open[-1]
        if parent == "Track" and tag in ("when", "coord") and self._tracks:
            self._tracks[-1][tag == "coord"].append(text)
            limits.check_fixes(len(self._tracks[-1][tag == "coord"]))
        elif tag == "name" and parent in CONTAINERS:
            self._folders[-1] = text
        elif tag == "name" and parent == "Placemark":
            self._values["name"] = text
        elif (parent, tag) in (("TimeStamp", "when"), ("TimeSpan", "begin")) and self.open[-2] == "Placemark":
            self._values["timestamp"] = text
        elif tag == "SimpleData" or (parent, tag) == ("Data", "value"):
            self._values.setdefault(self._field, text)
        elif tag == "coordinates" and parent in ("Point", "LineString"):
            self._shape = parent
            self._values.update(_place(text) if parent == "Point" else {})
        elif tag in CONTAINERS:
            self._folders.pop()
        elif tag == "Placemark":
            self._end_placemark()

    def _end_placemark(self) -> None:
        folder = next(filter(None, reversed(self._folders)), "")
        if self._wanted and any(self._folders) and self._wanted not in self._folders:
            self.other_folders[folder] = None
        elif any(whens for whens, _ in self._tracks):
            name = self._participant(self._values.get("name") or folder or "track")
            for whens, places in self._tracks:
                self.tracks += 1
                places += [""] * (len(whens) - len(places))
                whens += [""] * (len(places) - len(whens))
                own = {"name": name, "folder": folder, PART: str(self.tracks)}
                self.rows += ({**own, "time": when, **_place(place)} for when, place in zip(whens, places))
        elif self._shape == "Point":
            self.points.append({**self._values, "folder": folder})
            limits.check_fixes(len(self.points))
        elif self._shape:
            self.lines += 1
        self._start_placemark()

    def _participant(self, name: str) -> str:
        """Namesakes are one participant on several trips, unless they are about at the same time."""
        times = [when for whens, _ in self._tracks for when in whens]
        first, last = min(times), max(times)
        known = self._spans.get(name, (last, first))
        if name in self._spans and first < known[1] and known[0] < last:
            self._namesakes[name] += 1
            return f"{name} ({self._namesakes[name] + 1})"
        self._spans[name] = (first, last)
        return name


def _place(text: str) -> Row:
    lon, lat, *_ = *text.replace(",", " ").split(None, 2), "", ""
    return {"lon": lon, "lat": lat}
