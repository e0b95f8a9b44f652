"""A Training Center (TCX) file as a table. The file is the participant, and each activity a part."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine.base.crs import WGS84
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ..table import Roles
from .rows import Row, RowTable
from .xml_file import Content, xml_rows

COLUMNS = {"Time": "time", "LongitudeDegrees": "lon", "LatitudeDegrees": "lat"}


class TcxTable(RowTable):
    roles = Roles(time="time", x="lon", y="lat", part="activity")
    crs = WGS84
    seeks_id = False

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Row]:
        return xml_rows(self._entry, self._encoding, _Tcx(), input_log, progress)


class _Tcx(Content):
    FORMAT = "TCX"

    def __init__(self) -> None:
        super().__init__()
        self._activities = 0
        self._row: Row = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "Trackpoint":
            self._row = {**dict.fromkeys(COLUMNS.values(), ""), "activity": str(self._activities)}
        elif tag in ("Activity", "Course"):
            self._activities += 1

    def end(self, tag: str, text: str) -> None:
        if tag == "Trackpoint":
            self.rows.append(self._row)
        elif tag in COLUMNS and "Trackpoint" in self.open[-2:]:
            self._row[COLUMNS[tag]] = text
