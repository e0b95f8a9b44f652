"""Three invented riders, written as each kind of device or fleet tool would write them."""

import io
import json
import math
import zipfile
from collections import namedtuple
from datetime import datetime, timezone
from functools import reduce
from operator import xor

from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.tracks.clean import clean
from crowdsense.plugin.traces.files import read_path

START = 1_715_680_800  # 2024-05-14 10:00 UTC
NAMES = ("ana", "ben", "cy")
Fix = namedtuple("Fix", "name k i t x y")


def ride(k, count=24, start=START, step=20):
    """A bend of a circle at about 6 m/s. Rider `k` is some 2 km from the next."""
    fixes = []
    for i in range(count):
        turn = k + 0.0045 * step * i
        x, y = 11.3 + 0.03 * k + 0.017 * math.sin(turn), 44.5 + 0.01 * k + 0.012 * math.cos(turn)
        fixes.append(Fix(NAMES[k], k, i, start + step * i, round(x, 6), round(y, 6)))
    return fixes


RIDES = [ride(k) for k in range(3)]
ALL = [fix for fixes in RIDES for fix in fixes]


def stamp(t, pattern="%Y-%m-%dT%H:%M:%SZ"):
    return datetime.fromtimestamp(t, timezone.utc).strftime(pattern)


def wall(t):
    return stamp(t, "%Y-%m-%d %H:%M:%S")


def text(header, row, fixes=ALL, delimiter=","):
    """`row` gives the cells of a fix."""
    return "".join(f"{line}\n" for line in [header] * bool(header) + [delimiter.join(map(str, row(f))) for f in fixes])


def plain(fixes=ALL):
    return text("vehicle,time,lon,lat", lambda f: (f.name, stamp(f.t), f.x, f.y), fixes)


def nameless(fixes):
    return text("time,lon,lat", lambda f: (stamp(f.t), f.x, f.y), fixes)


def gpx(tracks):
    """`tracks` has a list of segments for each."""
    point = '<trkpt lat="{0.y}" lon="{0.x}"><time>{1}</time></trkpt>'
    body = "".join(
        f"<trk><name>{segments[0][0].name}</name>"
        + "".join(f"<trkseg>{''.join(point.format(f, stamp(f.t)) for f in fixes)}</trkseg>" for fixes in segments)
        + "</trk>\n"
        for segments in tracks
    )
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<gpx xmlns="http://www.topografix.com/GPX/1/1">{body}</gpx>'


def kml(folders):
    body = "".join(f"<Folder><name>{name}</name>{content}</Folder>\n" for name, content in folders.items())
    return f'<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="urn:gx"><Document>{body}</Document></kml>'


def kml_track(fixes, name=None):
    whens = "".join(f"<when>{stamp(f.t)}</when>" for f in fixes)
    places = "".join(f"<gx:coord>{f.x} {f.y} 50</gx:coord>" for f in fixes)
    return f"<Placemark><name>{name or fixes[0].name}</name><gx:Track>{whens}{places}</gx:Track></Placemark>"


def kml_points(fixes, name=lambda f: f"Point {f.k}.{f.i}"):
    return "".join(
        f"<Placemark><name>{name(f)}</name><TimeStamp><when>{stamp(f.t)}</when></TimeStamp>"
        f"<Point><coordinates>{f.x},{f.y},50</coordinates></Point></Placemark>"
        for f in fixes
    )


def tcx(fixes):
    points = [
        f"<Trackpoint><Time>{stamp(f.t)}</Time><Position><LatitudeDegrees>{f.y}</LatitudeDegrees>"
        f"<LongitudeDegrees>{f.x}</LongitudeDegrees></Position></Trackpoint>"
        for f in fixes
    ]
    laps = "".join(f"<Lap><Track>{''.join(points[n : n + 10])}</Track></Lap>" for n in range(0, len(points), 10))
    activity = f"<Activities><Activity><Id>{stamp(START)}</Id>{laps}</Activity></Activities>"
    return f'   <?xml version="1.0"?><TrainingCenterDatabase xmlns="urn:tcx">{activity}</TrainingCenterDatabase>'


def sentence(body):
    return f"${body}*{reduce(xor, body.encode()):02X}\r\n"


def nmea(fixes, kinds=lambda f: ("GGA", "GSV", "RMC")):
    def angle(value, signs):
        return f"{int(abs(value))}{abs(value) % 1 * 60:08.5f},{signs[value < 0]}"

    lines = []
    for f in fixes:
        clock, place = stamp(f.t, "%H%M%S.00"), f"{angle(f.y, 'NS')},0{angle(f.x, 'EW')}"
        bodies = {
            "GGA": f"{clock},{place},1,08,0.9,54.4,M,46.9,M,,",
            "RMC": f"{clock},A,{place},11.2,84.4,{stamp(f.t, '%d%m%y')},,,A",
            "GLL": f"{place},{clock},A",
            "ZDA": f"{clock},{stamp(f.t, '%d,%m,%Y')},00,00",
            "GSV": "2,1,08,01,40,083,46",
        }
        lines += [sentence(f"GN{kind},{bodies[kind]}") for kind in kinds(f)]
    return "".join(lines)


def feature(kind, coordinates, **properties):
    return {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}


def collection(features, **more):
    return json.dumps({"type": "FeatureCollection", **more, "features": list(features)}, indent=1)


def path_of(fixes, *more):
    return [[f.x, f.y, *(getattr(f, name) for name in more)] for f in fixes]


def point_features(fixes=ALL):
    return [feature("Point", [f.x, f.y], rider=f.name, time=stamp(f.t)) for f in fixes]


def zipped(files):
    with io.BytesIO() as buffer:
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in files.items():
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()


def _by_line(header, row):
    return text(header, row, RIDES)


def _paired(pair, name="position"):
    return text(f"rider,time,{name}", lambda f: (f.name, f.t, '"' + pair.format(f=f).replace('"', '""') + '"'))


def _e7(value):
    return round(value * 1e7)


# Each gives `ALL`.
FLEETS = {
    "plain.csv": plain(),
    "tracks.gpx": gpx([[fixes] for fixes in RIDES]),
    "tracks.kml": kml({"one": kml_track(RIDES[0]), "two": kml_track(RIDES[1]) + kml_track(RIDES[2])}),
    "trips.kml": kml({"all": "".join(kml_track(fixes[n : n + 12]) for fixes in RIDES for n in (0, 12))}),
    "points in folders.kml": kml({fixes[0].name: kml_points(fixes) for fixes in RIDES}),
    "named points.kml": kml({"fleet": kml_points(ALL, lambda f: f.name)}),
    "tracks.kmz": zipped({"doc.kml": kml({"all": "".join(map(kml_track, RIDES))})}),
    "points.geojson": collection(point_features()),
    "points.geojsonl": "".join(json.dumps(each) + "\n" for each in point_features()),
    "times.geojson": collection(
        feature("LineString", path_of(r), name=r[0].name, coordTimes=[stamp(f.t) for f in r]) for r in RIDES
    ),
    "nested times.geojson": collection(
        feature(
            "MultiLineString",
            [path_of(r[:9]), path_of(r[9:])],
            id=r[0].name,
            coordinateProperties={"times": [[1000 * f.t for f in part] for part in (r[:9], r[9:])]},
        )
        for r in RIDES
    ),
    "fourth coordinate.geojson": collection(feature("LineString", path_of(r, "i", "t"), user=r[0].name) for r in RIDES),
    "records.json": json.dumps([{"bike": f.name, "ts": f.t, "location": {"lat": f.y, "lng": f.x}} for f in ALL]),
    "records.jsonl": "".join(json.dumps({"tid": f.name, "tst": f.t, "lat": f.y, "lon": f.x}) + "\n" for f in ALL),
    "by vehicle.json": json.dumps(
        {"data": [{"vehicle": r[0].name, "trace": [{"t": f.t, "x": f.x, "y": f.y} for f in r]} for r in RIDES]}
    ),
    "by key.json": json.dumps({r[0].name: [{"time": stamp(f.t), "lat": f.y, "lon": f.x} for f in r] for r in RIDES}),
    "moving features.geojson": collection(
        {
            "type": "Feature",
            "properties": {"name": r[0].name},
            "temporalGeometry": {
                "type": "MovingPoint",
                "datetimes": [stamp(f.t) for f in r],
                "coordinates": path_of(r),
            },
        }
        for r in RIDES
    ),
    "lists.json": json.dumps(
        [{"bus": r[0].name, "time": [f.t for f in r], "lat": [f.y for f in r], "lon": [f.x for f in r]} for r in RIDES]
    ),
    "measures.csv": _by_line(
        "car,wkt", lambda r: (r[0].name, f'"LINESTRING M ({", ".join(f"{f.x} {f.y} {f.t}" for f in r)})"')
    ),
    "lists.csv": _by_line("car;path;timestamps", lambda r: [f"{r[0].name};{path_of(r)};{[wall(f.t) for f in r]}"]),
    "latitude first.csv": _paired("{f.y}, {f.x}"),
    "named order.csv": _paired("({f.x} {f.y})", "lon/lat"),
    "geo.csv": _paired("geo:{f.y},{f.x}"),
    "hemispheres.csv": _paired("{f.y}N {f.x}E"),
    "geojson points.csv": _paired('{{"type": "Point", "coordinates": [{f.x}, {f.y}]}}'),
    "whole numbers.csv": text("id,time,latitudeE7,longitudeE7", lambda f: (f.name, f.t, _e7(f.y), _e7(f.x))),
    "files.zip": zipped({f"day/{fixes[0].name}.csv": nameless(fixes) for fixes in RIDES}),
    "zips.zip": zipped(
        {"a.zip": zipped({"ana.tcx": tcx(RIDES[0])}), "b.csv": plain(RIDES[1]), "cy.nmea": nmea(RIDES[2])}
    ),
}
# Each gives the first ride, under the file's name.
RIDERS = {
    "ana.tcx": tcx(RIDES[0]),
    "ana.nmea": nmea(RIDES[0]),
    "ana.txt": nmea(RIDES[0], lambda f: ("GLL", "ZDA") if f.i == 5 else ("GGA",)).replace("$", "17 NMEA,$"),
    "ana.records.json": json.dumps(
        {
            "locations": [
                {
                    "latitudeE7": _e7(f.y),
                    "longitudeE7": _e7(f.x),
                    "activity": [{"timestampMs": "5", "activity": [{"type": "STILL"}]}],
                    "deviceTag": f.i % 2,
                    "timestampMs": str(1000 * f.t),
                }
                for f in RIDES[0]
            ]
        }
    ),
    "ana.timeline.json": json.dumps(
        {
            "semanticSegments": [
                {"startTime": stamp(START), "visit": {"topCandidate": {"placeLocation": {"latLng": "1.5°, 2.5°"}}}},
                {"timelinePath": [{"point": f"{f.y}°, {f.x}°", "time": stamp(f.t)} for f in RIDES[0][:20]]},
            ],
            "rawSignals": [{"position": {"LatLng": f"{f.y}°, {f.x}°", "timestamp": stamp(f.t)}} for f in RIDES[0][20:]],
        },
        ensure_ascii=False,
    ),
    "ana.phone.json": json.dumps(
        [
            {
                "startTime": stamp(f.t - 120),
                "timelinePath": [{"point": f"geo:{f.y},{f.x}", "durationMinutesOffsetFromStartTime": "2"}],
            }
            for f in RIDES[0]
        ]
    ),
}


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def read(folder, content, name="traces.csv", options=None, **settings):
    """One file; or the whole folder, if `content` gives files by their names."""
    write(folder, content if isinstance(content, dict) else {name: content})
    return clean(read_path(folder if isinstance(content, dict) else folder / name, Settings(**settings), options))


def rows_of(fixes):
    rows = zip(fixes.who, fixes.epoch.tolist(), fixes.x.tolist(), fixes.y.tolist())
    return [(fixes.names[who], t, round(x, 6), round(y, 6)) for who, t, x, y in rows]


def expected(fixes=ALL, name=lambda f: f.name):
    return sorted((name(f), f.t, f.x, f.y) for f in fixes)
