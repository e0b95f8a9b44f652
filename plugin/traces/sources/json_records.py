"""JSON as a table: GeoJSON, Google's location history, or any records that have a position."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import islice
from typing import Any

from ...engine.base.crs import WGS84
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ..columns.names import names_position, rank
from ..pairs import split_pair
from ..table import Roles
from ..values import number
from .json_file import CRS_MEMBERS, json_values, too_deep
from .rows import Row, RowTable, Values
from .xml_file import MOST_NESTING

GEOMETRY, LIST = "geometry", "list"
TAKEOUT = re.compile(
    r'"(semanticSegments|rawSignals|timelineObjects|timelinePath|topCandidate)"|"locations"[^]]{0,999}"latitudeE7"'
)
MOST_INHERITED = 50


class JsonTable(RowTable):
    """Nested names are joined by dots. A record has the values of the objects around it too, such as a vehicle's id."""

    def begin(self) -> None:
        super().begin()
        if self.crs:
            self.roles = Roles(wkt=GEOMETRY) if any(self.sample.columns.get(GEOMETRY, ())) else Roles()

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Values]:
        for value in json_values(self._entry, self._encoding, input_log, progress):
            if isinstance(value, dict) and (stated := {key: value[key] for key in CRS_MEMBERS if key in value}):
                codes = re.findall(r"(?:EPSG[:/0.]+|[wW]kid': ')(\d{4,5})\b", str(_flat(stated, self._entry.name)[0]))
                self.crs = f"EPSG:{codes[-1]}" if codes else self.crs
            for record in value if isinstance(value, list) else [value]:
                if isinstance(record, dict):
                    yield from self._records(record, {}, 0) or [_flat(record, self._entry.name)[0]]

    def _records(self, record: dict[str, Any], around: Row, depth: int) -> list[Values]:
        """Those in the record's lists if they have positions; else the record itself if it has one."""
        if record.get("type") == "Feature" or ("properties" in record and GEOMETRY in record):
            self.crs = self.crs or WGS84
            own = record.get("properties")
            values = _flat(own, self._entry.name)[0] if isinstance(own, dict) else {}
            numbered = {"feature": record["id"]} if isinstance(record.get("id"), str) else {}
            moving = record.get("temporalGeometry")
            if isinstance(moving, dict) and moving.get("type") == "MovingPoint":  # OGC Moving Features.
                times, places = (_text(moving.get(key), self._entry.name) for key in ("datetimes", "coordinates"))
                return [{**values, **numbered, "datetimes": times, GEOMETRY: places}]
            return [{**values, **numbered, GEOMETRY: _shape(record.get("geometry"), self._entry.name)}]
        if table := _by_column(record):
            shared = {
                **around,
                **_flat({k: v for k, v in record.items() if k not in table[0]}, self._entry.name, depth)[0],
            }
            shared = dict(islice(shared.items(), MOST_INHERITED))
            return [ChainMap(_flat(row, self._entry.name, depth)[0], shared) for row in table]
        values, lists = _flat(record, self._entry.name, depth)
        inherited = dict(islice({**around, **values}.items(), MOST_INHERITED)) if lists else around
        rows: list[Values] = []
        for name, members in lists.items():
            beside = {**inherited, LIST: name}
            found = [self._records(member, beside, depth + 1) for member in members]
            # Beside records with a position, those with none are rows too, so that they are counted.
            if any(found):
                for member, inner in zip(members, found):
                    rows += inner or [ChainMap(_flat(member, self._entry.name)[0], beside)]
        if rows or not _has_position(tuple(islice(values, 200))):
            return rows
        clashes = {f"{LIST}.{name}": around[name] for name in values.keys() & around.keys()}
        return [ChainMap({**clashes, **values}, around) if around else values]  # No copy of them in each row.


class TakeoutTable(RowTable):
    """Records.json, the semantic history, and the timeline that a phone exports. The file is the participant."""

    roles = Roles(time="time", x="lon", y="lat")
    crs = WGS84
    seeks_id = False

    def rows(self, input_log: InputLog, progress: Progress) -> Iterator[Row]:
        for value in json_values(self._entry, self._encoding, input_log, progress):
            yield from self._fixes(value, "", 0)

    def _fixes(self, value: Any, start: str, depth: int) -> Iterator[Row]:
        """Visits and the like have no time of their own, and are no fixes."""
        _check_depth(depth, self._entry.name)
        if isinstance(value, dict):
            texts = {key: text for key, text in value.items() if isinstance(text, str)}
            start, fix = texts.get("startTime", start), _takeout_fix(texts, start)
            if fix:
                yield fix
                return
            value = list(value.values())
        for member in value if isinstance(value, list) else ():
            if not isinstance(member, str):
                yield from self._fixes(member, start, depth + 1)


def _takeout_fix(texts: Row, start: str) -> Row | None:
    time = texts.get("timestamp") or texts.get("timestampMs") or texts.get("time")
    if time is None and "durationMinutesOffsetFromStartTime" in texts:
        try:
            since = timedelta(minutes=number(texts["durationMinutesOffsetFromStartTime"]))
            time = (datetime.fromisoformat(start.replace("Z", "+00:00")) + since).isoformat()
        except (ValueError, OverflowError):
            time = ""
    if time is None:
        return None
    lat, lon = texts.get("latitudeE7") or texts.get("latE7"), texts.get("longitudeE7") or texts.get("lngE7")
    if lat and lon:
        return {"time": time, "lon": _from_e7(lon), "lat": _from_e7(lat)}
    place = split_pair(texts.get("point") or texts.get("LatLng") or texts.get("latLng") or "")
    return place and {"time": time, "lon": place[1].rstrip("°"), "lat": place[0].rstrip("°")}


def _from_e7(text: str) -> str:
    value = number(text)
    return repr((value - 2**32 if value > 1.8e9 else value) / 1e7)  # Some exports have lost the sign.


def _by_column(record: dict[str, Any]) -> list[dict[str, Any]]:
    """The rows of a table that is stored by column: as lists of one length, or numbered as pandas writes them."""
    columns = {}
    for name, value in record.items():
        if isinstance(value, str) or not value:
            continue
        if isinstance(value, list):
            columns[name] = value
        elif isinstance(value, dict) and all(map(str.isdecimal, value)):
            columns[name] = list(value.values())
    if not columns:  # As for nearly every record.
        return []
    axes = [[name for name in columns if rank(axis, name) is not None] for axis in "xy"]
    if not all(axes):
        return []
    columns = {name: values for name, values in columns.items() if len(values) == len(columns[axes[0][0]])}
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


def _flat(record: dict[str, Any], file: str, depth: int = 0) -> tuple[Row, dict[str, list[dict[str, Any]]]]:
    """The values as text, and the lists of further records."""
    _check_depth(depth, file)
    values: Row = {}
    lists = {}
    for key, value in record.items():
        if isinstance(value, str):
            values[key[:200]] = value
        elif isinstance(value, dict):
            inner = _flat(value, file, depth + 1)
            values.update((f"{key[:200]}.{name}"[-200:], text) for name, text in inner[0].items())
            lists.update({f"{key[:200]}.{name}": members for name, members in inner[1].items()})
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            lists[key] = [member for member in value if isinstance(member, dict)]
        else:
            values[key[:200]] = _text(value, file, depth + 1)
    return values, lists


def _text(value: Any, file: str, depth: int = 0) -> str:
    if isinstance(value, list):
        _check_depth(depth, file)
        return f"[{','.join(item if isinstance(item, str) else _text(item, file, depth + 1) for item in value)}]"
    return str(value).lower() if isinstance(value, bool) else value if isinstance(value, str) else ""


def _shape(geometry: Any, file: str) -> str:
    """A point as WKT, and a line as its list of vertices."""
    kind, places = (geometry.get("type"), geometry.get("coordinates")) if isinstance(geometry, dict) else (None, None)
    if not isinstance(places, list) or kind not in ("Point", "MultiPoint", "LineString", "MultiLineString"):
        return ""
    text = _text(places, file)
    if kind == "Point" or (kind == "MultiPoint" and len(places) == 1):
        return f"POINT({text.strip('[]').replace(',', ' ')})"
    return text


@lru_cache(maxsize=256)
def _has_position(names: tuple[str, ...]) -> bool:
    axes = all(any(rank(axis, name) is not None for name in names) for axis in "xy")
    return axes or any(map(names_position, names))


def _check_depth(depth: int, file: str) -> None:
    if depth > MOST_NESTING:
        raise CrowdSenseError(
            tr("{path} is not valid {format} ({reason}). Export it again.", path=file, format="JSON", reason=too_deep())
        )
