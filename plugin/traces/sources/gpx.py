"""A GPX file as a table. Each track is a participant, and each of its segments a part."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ...engine.base import limits
from ...engine.base.crs import WGS84
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ..table import Roles
from .rows import Row, RowTable, left_out
from .xml_file import Content, xml_rows

POINTS = ("trkpt", "wpt", "rtept")


class GpxTable(RowTable):
    roles = Roles(id="track", time="time", x="lon", y="lat", part="segment")
    crs = WGS84
    zone = "UTC"
    ids_are_local = True

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Row]:
        content = _Gpx()
        yield from xml_rows(self._entry, self._encoding, content, input_log, progress)
        if content.tracks:
            left_out(tr("GPX waypoints and route points"), len(content.waypoints), input_log)
        else:
            yield from content.waypoints  # QGIS saves a point layer like this.


class _Gpx(Content):
    FORMAT = "GPX"

    def __init__(self) -> None:
        super().__init__()
        self.waypoints: list[Row] = []
        self.tracks = self._segments = 0
        self._track = ""
        self._namesakes: Counter[str] = Counter()
        self._row: Row = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in POINTS:
            name = self._track if tag == "trkpt" else "waypoints"
            place = {"lon": attributes.get("lon", ""), "lat": attributes.get("lat", "")}
            self._row = {"track": name, "time": "", **place, "segment": str(self._segments)}
        elif tag == "trkseg":
            self._segments += 1
        elif tag == "trk":
            self.tracks, self._segments = self.tracks + 1, 0
            self._track = f"track {self.tracks}"

    def end(self, tag: str, text: str) -> None:
        parent = self.open[-1]
        if tag == "time" and parent in POINTS:
            self._row["time"] = text
        elif tag == "trkpt":
            self.rows.append(self._row)
        elif tag in POINTS:
            self.waypoints.append(self._row)
            limits.check_fixes(len(self.waypoints))
        elif tag == "name" and text and parent == "trk":
            self._namesakes[text] += 1
            self._track = text if self._namesakes[text] == 1 else f"{text} ({self._namesakes[text]})"
        elif tag == "name" and text and parent == "wpt":
            self._row["track"] = text
