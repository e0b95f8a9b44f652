"""A log of NMEA 0183 sentences as a table. The file is the participant."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import date, timedelta
from functools import reduce
from operator import xor

from ...engine.base.crs import WGS84
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ..table import SAMPLE_ROWS, Roles
from .rows import Row, RowTable, left_out
from .text_file import open_text

SENTENCE = re.compile(r"\$([A-Z]{2}([A-Z]{3}),[ -#%-)+-~]{0,120})(?:\*([0-9A-Fa-f]{2}))?")
# By sentence: where its time, its latitude and its sign of a valid fix stand, and that sign when there is none.
LAYOUTS = {"RMC": (1, 3, 2, "V"), "GGA": (1, 2, 6, "0"), "GNS": (1, 2, 6, "N"), "GLL": (5, 1, 6, "V")}
_CLOCK = re.compile(r"\d{6}(\.\d{1,9})?")
_ANGLE = re.compile(r"(\d{1,3})([0-5]\d(?:\.\d+)?)")
LONGEST_LINE = 10_000


class NmeaTable(RowTable):
    crs = WGS84
    zone = "UTC"
    seeks_id = False

    def begin(self) -> None:
        super().begin()
        self.roles = Roles(time="time", date="date" if "date" in self.names else None, x="lon", y="lat")

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Row]:
        """Only some sentences have a date. The others take that of the nearest one, across midnight too."""
        waiting: list[Row] = []
        known: tuple[date, str] | None = None
        for row, day in self._fixes(input_log, progress):
            known = (day, row["time"]) if day else known
            if "lon" in row:
                waiting.append(row)
            if known:
                for fix in waiting:
                    hours = int(fix["time"][:2]) - int(known[1][:2])
                    known_day = known[0] + timedelta((hours < -12) - (hours > 12))
                    fix["date"] = known_day.isoformat()
                known = (known_day, waiting[-1]["time"]) if waiting else known
            if known or len(waiting) > SAMPLE_ROWS:
                yield from waiting
                waiting = []
        yield from waiting

    def _fixes(self, input_log: InputLog, progress: Progress) -> Iterator[tuple[Row, date | None]]:
        """A receiver tells each fix in several sentences. Those after the first give only its time and date."""
        told = failed = None
        for fields in self._sentences(input_log, progress):
            kind = fields[0][2:]
            at, latitude, valid, void = LAYOUTS.get(kind, (1, 0, 0, ""))
            clock = fields[at]
            timed = _CLOCK.fullmatch(clock) is not None
            moment = float(clock) if timed else None
            row = {"time": f"{clock[:2]}:{clock[2:4]}:{clock[4:]}"}
            if kind == "ZDA":
                if timed:
                    yield row, _date(fields[2] + fields[3] + fields[4][-2:])
            elif not timed or set(fields[valid]) == {void}:
                left_out(tr("NMEA sentences with no fix"), int(moment is None or moment != failed), input_log)
                failed = moment
            else:
                if moment != told:
                    row["lat"] = _degrees(*fields[latitude : latitude + 2])
                    row["lon"] = _degrees(*fields[latitude + 2 : latitude + 4])
                told = moment
                yield row, _date(fields[9]) if kind == "RMC" else None

    def _sentences(self, input_log: InputLog, progress: Progress) -> Iterator[list[str]]:
        with open_text(self._entry, self._encoding) as (text, share):
            while block := text.read(500_000) + text.readline(LONGEST_LINE):
                progress(share())
                for body, kind, checksum in SENTENCE.findall(block):
                    if kind not in LAYOUTS and kind != "ZDA":
                        continue
                    fields = body.split(",")
                    if len(fields) < 5 or (checksum and reduce(xor, body.encode()) != int(checksum, 16)):
                        left_out(tr("Malformed lines"), 1, input_log)
                    else:
                        yield fields + [""] * 10


def _degrees(angle: str, hemisphere: str) -> str:
    """From degrees and minutes, written as dddmm.mmmm."""
    parts = _ANGLE.fullmatch(angle)
    if parts is None or hemisphere not in ("N", "S", "E", "W"):
        return f"{angle}?" if angle else ""
    return f"{'-' if hemisphere in 'SW' else ''}{int(parts[1]) + float(parts[2]) / 60:.8f}"


def _date(ddmmyy: str) -> date | None:
    try:
        day, month, year = (int(ddmmyy[start : start + 2]) for start in (0, 2, 4))
        return date(year + (2000 if year < 80 else 1900), month, day) if len(ddmmyy) == 6 else None
    except ValueError:
        return None
