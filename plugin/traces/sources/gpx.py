"""A GPX file as a table. Each track is a participant."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.parsers import expat

from ...engine.base.crs import WGS84
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import SILENT, Progress
from ...engine.base.text import tr
from ..table import Chunk, Roles, Table
from .archive import Entry
from .text_file import from_code_page, open_text

NAMES = ["track", "time", "lon", "lat"]


class GpxTable(Table):
    """`prefix` goes before each track's name, to keep the tracks of different files apart."""

    names = NAMES
    roles = Roles(id="track", time="time", x="lon", y="lat")
    crs = WGS84
    zone = "UTC"

    def __init__(self, path: Path, encoding: str | None, prefix: str) -> None:
        self._path, self._encoding, self._prefix = path, encoding, prefix

    def _read_sample(self) -> Chunk:
        return next(self.chunks(NAMES, InputLog(), SILENT), Chunk({name: [] for name in NAMES}))

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        content = _Content(self._prefix)
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler, parser.EndElementHandler = content.start, content.end
        parser.CharacterDataHandler = content.text.append
        parser.EntityDeclHandler = _refuse_entities
        with open_text(Entry.of(self._path), self._encoding or _declared_encoding(self._path)) as (text, share):
            block = "-"
            while block:
                block = from_code_page(text.read(1_000_000))
                try:
                    parser.Parse(block, not block)
                except (expat.ExpatError, ValueError) as error:
                    raise CrowdSenseError(
                        tr(
                            "{path} is not valid GPX ({reason}). Export it again.",
                            path=self._path,
                            reason=error,
                        )
                    ) from None
                progress(share())
                if content.fixes:
                    yield _chunk(content.fixes)
                    content.fixes.clear()
        if content.waypoints and not content.tracks:
            yield _chunk(content.waypoints)  # QGIS saves a point layer like this.
        else:
            input_log.rows += len(content.waypoints)
            input_log.leave_out(tr("GPX waypoints and route points"), len(content.waypoints))


def _declared_encoding(path: Path) -> str | None:
    """The text is decoded before it is parsed, since expat knows only single-byte encodings besides Unicode."""
    with Entry.of(path).open() as stream:
        declared = re.match(rb"<\?xml[^>]*encoding=[\"'](?!utf-)([\w-]+)", stream.read(200), re.IGNORECASE)
    return declared[1].decode() if declared else None


def _chunk(rows: list[list[str]]) -> Chunk:
    return Chunk(dict(zip(NAMES, map(list, zip(*rows)))))


def _refuse_entities(*declaration: object) -> None:
    raise ValueError("ENTITY")  # GPX has no use for them, and they can blow up to any size.


class _Content:
    def __init__(self, prefix: str) -> None:
        self.text: list[str] = []
        self.fixes: list[list[str]] = []
        self.waypoints: list[list[str]] = []
        self.tracks = 0
        self._prefix, self._track = prefix, ""
        self._open = [""]
        self._namesakes: Counter[str] = Counter()
        self._row: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(" ")[2]
        self._open.append(tag)
        self.text.clear()
        if tag == "trk":
            self.tracks += 1
            self._track = f"track {self.tracks}"
        elif tag in ("trkpt", "wpt", "rtept"):
            name = self._track if tag == "trkpt" else "waypoints"
            self._row = [self._prefix + name, "", attributes.get("lon", ""), attributes.get("lat", "")]

    def end(self, _: str) -> None:
        tag, parent = self._open.pop(), self._open[-1]
        text = "".join(self.text).strip()
        if tag == "name" and parent == "trk":
            self._namesakes[text] += 1
            self._track = (
                (text if self._namesakes[text] == 1 else f"{text} ({self._namesakes[text]})") if text else self._track
            )
        elif tag == "name" and parent == "wpt" and text:
            self._row[0] = self._prefix + text
        elif tag == "time" and parent in ("trkpt", "wpt", "rtept"):
            self._row[1] = text
        elif tag in ("trkpt", "wpt", "rtept"):
            (self.fixes if tag == "trkpt" else self.waypoints).append(self._row)
