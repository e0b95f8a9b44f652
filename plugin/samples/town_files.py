"""The invented town as files that QGIS and the importers open. All are in EPSG:4326 and UTC."""

from __future__ import annotations

import io
import itertools
import json
import os
import zipfile
from collections.abc import Iterable
from datetime import timedelta
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..engine.base.errors import CrowdSenseError
from ..engine.base.text import tr
from .town import degrees, line_in_degrees, town
from .town_map import position
from .town_traffic import DAY_S, DAYS, FIRST_DAY, HOUR_S, Drive, Trip

BUS = 3  # GTFS's route type.


class TownFiles(NamedTuple):
    """The traces have the columns `vehicle`, `time`, `lon`, `lat`, `route` and `trip`.

    `traces` has two weeks, `day` the last day of them and `day_before` the one before. `streets` has the fields
    `name`, `oneway` and `kind`, and `districts` has `name` and `population`. `timetable` is the buses' GTFS feed.
    """

    traces: Path
    day: Path
    day_before: Path
    streets: Path
    districts: Path
    timetable: Path


def write_town(folder: str | os.PathLike[str]) -> TownFiles:
    """Write the files that the folder lacks. One that has been changed is kept, and a new one is put beside it."""
    made = town()
    days: list[list[str]] = [[] for _ in range(DAYS)]
    for drive in made.drives:
        days[drive.time_s[0] // DAY_S].append(_rows(drive))
    streets = (
        (
            {"name": s.name, "oneway": "yes" if s.oneway else "no", "kind": "main" if s.main else "side"},
            line_in_degrees(s.line),
        )
        for s in made.streets
    )
    districts = (({"name": d.name, "population": d.population}, [line_in_degrees(d.outline)]) for d in made.districts)
    contents = {
        "two_weeks.csv": _traces(days),
        "last_day.csv": _traces(days[-1:]),
        "day_before.csv": _traces(days[-2:-1]),
        "streets.geojson": _geojson("LineString", streets),
        "districts.geojson": _geojson("Polygon", districts),
        "timetable.zip": _feed(made.trips),
    }
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
        return TownFiles(*(_write(Path(folder, f"invented_town_{name}"), data) for name, data in contents.items()))
    except OSError as error:
        raise CrowdSenseError(
            tr(
                "The invented town cannot be written to {path} ({reason}). Choose a folder that you may write in.",
                path=folder,
                reason=error.strerror,
            )
        ) from None


def _write(wanted: Path, data: bytes) -> Path:
    path, numbers = wanted, itertools.count(2)
    while path.exists():
        if path.is_file() and path.read_bytes() == data:
            return path
        path = wanted.with_stem(f"{wanted.stem}_{next(numbers)}")
    path.write_bytes(data)
    return path


def _rows(drive: Drive) -> str:
    times = np.datetime_as_string(np.datetime64(FIRST_DAY, "s") + drive.time_s.astype("timedelta64[s]"))
    row = f"{drive.vehicle},%sZ,%.6f,%.6f,{drive.route},{drive.trip}\n"
    return "".join(map(row.__mod__, zip(*(column.tolist() for column in (times, *degrees(drive.x, drive.y))))))


def _traces(days: list[list[str]]) -> bytes:
    return "".join(["vehicle,time,lon,lat,route,trip\n", *itertools.chain(*days)]).encode()


def _geojson(kind: str, shapes: Iterable[tuple[dict[str, Any], Any]]) -> bytes:
    features = [
        {"type": "Feature", "properties": fields, "geometry": {"type": kind, "coordinates": coordinates}}
        for fields, coordinates in shapes
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}).encode()


def _feed(trips: list[Trip]) -> bytes:
    def clock(time_s: int) -> str:
        return f"{time_s // HOUR_S:02}:{time_s // 60 % 60:02}:{time_s % 60:02}"

    def shape(trip: Trip) -> str:
        return f"{trip.route} {'out' if trip.outward else 'back'}"

    span = f"{FIRST_DAY:%Y%m%d}", f"{FIRST_DAY + timedelta(DAYS - 1):%Y%m%d}"
    corners = sorted({stop[0] for trip in trips for stop in trip.stops})
    stop_id = {corner: number for number, corner in enumerate(corners, 1)}
    shapes = {shape(trip): [point[1:] for point in trip.path] for trip in trips}
    tables: dict[str, list[tuple[Any, ...]]] = {
        "agency:agency_name,agency_url,agency_timezone": [("Invented Town Buses", "https://example.org", "UTC")],
        "calendar:service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date": [
            ("daily", *"1111111", *span),
            ("weekdays", *"1111100", *span),
        ],
        "routes:route_id,route_short_name,route_type": [(r, r, BUS) for r in sorted({trip.route for trip in trips})],
        "trips:route_id,service_id,trip_id,block_id,shape_id": [
            (trip.route, "daily" if trip.weekends else "weekdays", trip.name, trip.block, shape(trip)) for trip in trips
        ],
        "stops:stop_id,stop_name,stop_lon,stop_lat": [
            (number, f"Stop {number}", *degrees(*position(*corner))) for corner, number in stop_id.items()
        ],
        "stop_times:trip_id,arrival_time,departure_time,stop_id,stop_sequence": [
            (trip.name, clock(arrival), clock(departure), stop_id[corner], number)
            for trip in trips
            for number, (corner, arrival, departure) in enumerate(trip.stops, 1)
        ],
        "shapes:shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence": [
            (name, *point, number)
            for name, line in shapes.items()
            for number, point in enumerate(line_in_degrees(line), 1)
        ],
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:  # Not compressed: zlib's versions differ in their bytes.
        for heading, rows in tables.items():
            name, header = heading.split(":")
            member = zipfile.ZipInfo(f"{name}.txt")
            member.create_system = 0
            archive.writestr(member, "\n".join([header, *(",".join(map(str, row)) for row in rows), ""]))
    return packed.getvalue()
