"""Each format gives the fixes that were written into it, within the stated limits."""

import gc
import gzip
import io
import json
import os
import tarfile
import tracemalloc

import feeds
import pytest

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.traces import reader
from crowdsense.plugin.traces.files import read_path
from crowdsense.plugin.traces.sources import archive, json_file, xml_file
from crowdsense.plugin.traces.sources.formats import FileOptions
from tracefiles import (
    ALL,
    FLEETS,
    RIDERS,
    RIDES,
    START,
    collection,
    expected,
    feature,
    gpx,
    kml,
    kml_track,
    nameless,
    nmea,
    path_of,
    plain,
    point_features,
    read,
    ride,
    rows_of,
    sentence,
    text,
    write,
    zipped,
)


@pytest.mark.parametrize("name", FLEETS)
def test_a_fleet_in_each_format(tmp_path, name):
    fixes = read(tmp_path, FLEETS[name], name)
    assert (rows_of(fixes), fixes.ledger.left_out) == (expected(), {})
    assert len(fixes.ledger.warnings) == (name == "latitude first.csv")


@pytest.mark.parametrize("name", RIDERS)
@pytest.mark.parametrize("pack", [str.encode, lambda content: gzip.compress(content.encode("utf-16"))])
def test_a_rider_in_each_format_whatever_the_file_is_called(tmp_path, name, pack):
    fixes = read(tmp_path, pack(RIDERS[name]), "ana.dat")
    assert (rows_of(fixes), fixes.ledger.complaints()) == (expected(RIDES[0]), [])


@pytest.mark.parametrize("name", [name for name in {**FLEETS, **RIDERS} if "json" in name.rpartition(".")[2]])
def test_json_that_is_walked_agrees_with_json_decoded_whole(tmp_path, monkeypatch, name):
    content = {**FLEETS, **RIDERS}[name]
    whole = rows_of(read(tmp_path, content, name))
    monkeypatch.setattr(json_file, "WHOLE_CHARACTERS", 3000 if name.endswith(("geojson", "lists.json")) else 300)
    assert rows_of(read(tmp_path, content, name)) == whole


def test_a_long_json_file_takes_no_more_memory_than_a_short_one(tmp_path, monkeypatch):
    monkeypatch.setattr(json_file, "WHOLE_CHARACTERS", 20_000)
    monkeypatch.setattr("crowdsense.plugin.traces.sources.rows.CHUNK_ROWS", 500)
    monkeypatch.setattr("crowdsense.plugin.traces.sources.rows.SAMPLE_ROWS", 500)
    peaks = []
    for count in (1500, 1500, 6000):
        records = [{"latitudeE7": 445e6, "longitudeE7": 113e6, "timestampMs": (START + n) * 1000} for n in range(count)]
        write(tmp_path, {"r.json": json.dumps({"locations": records})})
        tracemalloc.start()
        assert len(read_path(tmp_path / "r.json", Settings(start=START, end=START + 9), within_span=True)) == 10
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.2 * peaks[1]


@pytest.mark.parametrize("count", [24, 7000])
def test_polylines_are_15_seconds_apart_however_long(tmp_path, count):
    rides = [ride(k, count, step=15) for k in range(2)]
    rows = text("TRIP_ID,TAXI_ID,TIMESTAMP,POLYLINE", lambda r: (r[0].k, r[0].name, r[0].t, f'"{path_of(r)}"'), rides)
    fixes = read(tmp_path, rows + f'9,ana,{START},"[]"\n')
    assert rows_of(fixes) == expected(rides[0] + rides[1])
    assert list(fixes.ledger.left_out.values()) == [1]


def test_the_order_of_a_pair_is_found_from_its_size_or_given(tmp_path):
    pairs = text("id,time,where", lambda f: (f.name, f.t, f"1{f.x} {f.y}"))
    assert read(tmp_path, pairs).y[0] == ALL[0].y
    pairs = FLEETS["latitude first.csv"]
    assert [read(tmp_path, pairs, **{axis: "position"}).y[0] for axis in ("x_field", "y_field")] == [ALL[0].x, ALL[0].y]


def test_geojson_in_another_crs_whether_it_says_so_or_not(tmp_path):
    points = point_features([f._replace(x=500_000 + f.i, y=5e6 + f.k) for f in ALL])
    said = collection(points, crs={"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}})
    assert read(tmp_path, said).crs == read(tmp_path, collection(points), input_crs="EPSG:32632").crs == "EPSG:32632"
    assert read(tmp_path, FLEETS["points.geojson"], input_crs="EPSG:32632").crs == "EPSG:4326"


def test_json_by_numbered_column_as_pandas_writes_it(tmp_path):
    names = {"bus": "name", "time": "t", "lat": "y", "lon": "x"}
    columns = {name: {n: getattr(f, part) for n, f in enumerate(ALL)} for name, part in names.items()}
    assert rows_of(read(tmp_path, json.dumps(columns))) == expected()


def test_esri_json_with_its_crs(tmp_path):
    features = [
        {"attributes": {"cab": f.name, "when": 1000 * f.t}, "geometry": {"x": 1e6 + f.i, "y": 5e6}} for f in ALL
    ]
    fixes = read(tmp_path, json.dumps({"spatialReference": {"wkid": 102100, "latestWkid": 3857}, "features": features}))
    assert (fixes.crs, [row[:2] for row in rows_of(fixes)]) == ("EPSG:3857", [row[:2] for row in expected()])


def test_nmea_across_midnight_in_the_south_west_with_bad_sentences(tmp_path):
    fixes = [f._replace(x=-f.x, y=-f.y) for f in ride(0, start=START + 14 * 3600 - 200)]
    log = nmea(fixes, lambda f: ("RMC",) if f.i == 12 else ("GGA",))
    log += sentence("GPRMC,001000.00,V,,,,,,,150524,,,N") + nmea(ride(1, 1), lambda f: ("GGA",)).replace("44", "45", 1)
    found = read(tmp_path, log, "ana.log", time_zone="Asia/Tokyo")
    assert rows_of(found) == expected(fixes)
    assert found.ledger.left_out == {"NMEA sentences with no fix": 1, "Malformed lines": 1}


@pytest.mark.parametrize(
    "content",
    [
        nmea(RIDES[0], lambda f: ("GGA",)),
        text("time,lon,lat", lambda f: (f"10:{f.i // 3}:{f.i % 3 * 20:02}", f.x, f.y), RIDES[0]),
    ],
)
def test_times_of_day_need_a_date(tmp_path, content):
    with pytest.raises(CrowdSenseError, match="DATE_FIELD"):
        read(tmp_path, content)
    for given in ({"date_field": "2024-05-14"}, {"date_field": "14.05.2024"}, {"start": START - 3600}):
        assert rows_of(read(tmp_path, content, "ana.txt", **given)) == expected(RIDES[0])


@pytest.mark.parametrize("max_speed", [0, 250])
def test_nothing_is_interpolated_from_one_gpx_segment_to_the_next(tmp_path, max_speed):
    def segments(*parts):
        return Pipeline(read(tmp_path, gpx([parts]))).fleet(Settings(slice=20, max_speed=max_speed)).segments

    assert (segments(RIDES[0][:10] + RIDES[0][13:]), segments(RIDES[0][:10], RIDES[0][13:])) == (23, 19)


def test_geolife_is_in_utc_whatever_the_time_zone(tmp_path):
    head = "Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,My Track,0,0,2,8421376\n0"
    plt = text(
        head, lambda f: (f.y, f.x, 0, 49, 45426.4, "2024-05-14", f"10:{f.i // 3:02}:{f.i % 3 * 20:02}"), RIDES[0]
    )
    files = zipped({"Data/ana/Trajectory/1.plt": plt, "Data/ana/labels.txt": "Start Time\tEnd Time\tMode\n"})
    assert rows_of(read(tmp_path, files, "geolife.zip", time_zone="Asia/Shanghai")) == expected(RIDES[0])


def test_googles_export_is_one_person(tmp_path):
    files = {f"Takeout/History/{name}": RIDERS[name] for name in ("ana.records.json", "ana.phone.json")}
    assert rows_of(read(tmp_path, zipped({**files, "Takeout/Settings.json": "{}"}), "ana.zip")) == expected(RIDES[0])


def test_a_folder_of_zips_does_not_keep_them_all_open(tmp_path, monkeypatch):
    counts, joined = [], reader._joined

    def counting(*given, **named):
        gc.collect()
        counts.append(len(os.listdir("/dev/fd")))
        return joined(*given, **named)

    monkeypatch.setattr(reader, "_joined", counting)
    for count in (2, 12):
        read(tmp_path, {f"{n}.zip": zipped({"a.csv": plain(RIDES[0]), "README": "Rides"}) for n in range(count)})
    assert counts[1] <= counts[0] + 1


def test_one_member_or_folder_can_be_named_and_the_rest_are_logged(tmp_path):
    for name, layer, other in (("files.zip", "ana", "day/ben.csv"), ("tracks.kml", "one", "two")):
        named = read(tmp_path, FLEETS[name], name, FileOptions(layer=layer))
        assert rows_of(named) == expected(RIDES[0])
        assert any(line.startswith("Not read") and other in line for line in named.ledger.found)
        assert read_path(tmp_path / f"{name}|layername={layer}", Settings()).names == ("ana",)
    with pytest.raises(CrowdSenseError, match=r"Choose from: day/ana\.csv"):
        read_path(tmp_path / "files.zip|layername=dora", Settings())


def test_kml_tracks_of_one_name_at_one_time_stay_apart(tmp_path):
    tracks = kml({"all": "".join(kml_track(fixes, "Track") for fixes in RIDES)})
    assert read(tmp_path, tracks).names == ("Track", "Track (2)", "Track (3)")


def test_a_timetable_is_recognised_as_a_zip_and_as_a_folder(tmp_path):
    tables = {f"{name}.txt": content for name, content in feeds.tables(zone="Europe/Rome").items()}
    for path in (write(tmp_path / "feed", tables), write(tmp_path, {"feed.zip": zipped(tables)}) / "feed.zip"):
        fixes = read_path(path, Settings())
        assert (fixes.timetable_zone, len(fixes.group_names)) == ("Europe/Rome", 1)


def tarred():
    with io.BytesIO() as buffer:
        with tarfile.open(fileobj=buffer, mode="w:gz") as tar:
            tar.addfile(tarfile.TarInfo("a.csv"))
        return buffer.getvalue()


REFUSED = {
    "is a FIT file": b"\x0e\x10\x43\x08\x10\0\0\0.FIT\0\0" + bytes(50),
    "is a tar file": tarred(),
    "is a PDF file": b"%PDF-1.7\n1 0 obj\n",
    "read only inside QGIS": zipped({"[Content_Types].xml": "<Types/>"}),
    "XML of a kind that is not read .<osm>": '<?xml version="1.0"?>\n<osm><node lat="1.5" lon="2.5"/></osm>',
    "has lines, but no time for each vertex": collection([feature("LineString", path_of(RIDES[0]), start=START)]),
    "has lines, but no time for each of their points": kml(
        {"a": "<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>"}
    ),
    "not valid JSON .at character": FLEETS["records.json"][:-30],
    "not valid KML .no element found": FLEETS["tracks.kml"][:-6],
    "declares entities": '<!DOCTYPE kml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><kml>&b;</kml>',
    "GPX .nested more than 100 deep": "<gpx>" + "<a>" * 101,
    "JSON .nested more than 100 deep": '{"a":' * 101 + "{}" + "}" * 101,
    "nested more than 100 deep": "[" * 100_000,
    "more than 2,000 columns": "time,lon,lat" + ",a" * 2000 + "\n1,2,3\n",
    "too deep in archives": zipped({"b.zip": zipped({"c.zip": zipped({"d.csv": plain()})})}),
    "has a password": FLEETS["files.zip"].replace(b"PK\x01\x02\x14\x03\x14\0\0", b"PK\x01\x02\x14\x03\x14\0\1"),
}


@pytest.mark.parametrize("words", REFUSED)
def test_what_is_not_read_is_refused_in_true_words(tmp_path, words):
    with pytest.raises(CrowdSenseError, match=words):
        read(tmp_path, REFUSED[words])


def test_archives_and_texts_have_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "FREE_BYTES", 100_000)
    monkeypatch.setattr(archive, "MOST_MEMBERS", 2)
    monkeypatch.setattr(xml_file, "LONGEST_TEXT", 600_000)
    bulk = nameless(RIDES[0]) + "\n" * 3_000_000
    packed = gzip.compress(bulk.encode())
    for content in (packed, zipped({"a.csv": bulk}), zipped({"a.gz": packed}), zipped({"a.zip": zipped({"a": bulk})})):
        with pytest.raises(CrowdSenseError, match="more than 200 times its size"):
            read(tmp_path, content)
    with pytest.raises(CrowdSenseError, match="more than 2 files"):
        read(tmp_path, FLEETS["files.zip"])
    with pytest.raises(CrowdSenseError, match="a text of over 600,000"):
        read(tmp_path, f"<gpx><name>{'a' * 2_000_000}</name></gpx>")
