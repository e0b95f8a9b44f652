import gzip
import re
import tracemalloc

import numpy as np
import pytest

from crowdsense.plugin.engine.base import limits
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.tracks.clean import clean
from crowdsense.plugin.traces.files import read_path
from crowdsense.plugin.traces.sources import delimited
from crowdsense.plugin.traces.sources.formats import FileOptions

START = 1_616_234_400  # 2021-03-20 10:00 UTC
NAMES = ("007", "7", "Zoë")
ROWS = [
    (name, minute, 13.5011 + k / 8 + minute / 512, 45.2513 + k / 16)
    for k, name in enumerate(NAMES)
    for minute in range(8)
]
EXPECTED = [(name, START + 60 * minute, x, y) for name, minute, x, y in ROWS]


def table(header="vehicle,time,lon,lat", line="{name},2021-03-20 10:{minute:02},{x},{y}", rows=ROWS):
    lines = [
        line.format(name=n, minute=m, x=x, y=y, epoch=START + 60 * m, row=i) for i, (n, m, x, y) in enumerate(rows)
    ]
    return "\n".join([*filter(None, [header]), *lines]) + "\n"


def read(folder, content, name="traces.csv", options=None, **settings):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return clean(read_path(folder / name, Settings(**settings), options))


def rows_of(fixes):
    return [(fixes.names[who], t, x, y) for who, t, x, y in zip(fixes.who, fixes.epoch, fixes.x, fixes.y)]


CLEAN = table()
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "Windows code page": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "gzip": gzip.compress(CLEAN.encode()),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": table(line='{name},2021-03-20 10:{minute:02},"{x}","{y}"').replace(".", ","),
    "declared separator": "sep=|\n" + CLEAN.replace(",", "|"),
    "title": "Fleet export,,,\nMade on 2021-03-21, by the depot\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n", 3) + "\n\n\x1a",
    "padding": CLEAN.replace(",", " , "),
    "trailing delimiters": CLEAN.replace("\n", ",,\n"),
    "upper case and units": table("VEHICLE ID,Time (UTC),Longitude [deg],LATITUDE"),
    "other languages": table("Fahrzeug,Zeitstempel,Länge,Breite"),
    "latitude first": table("lat,lon,time,cab", "{y},{x},{epoch},{name}"),
    "a row number called id": table(
        "id,t,x,y,carrier", "{row},{epoch}000,{x},{y},{name}", sorted(ROWS, key=lambda row: row[1])
    ),
    "date and time apart": table("bus,Date,Time,lon,lat", "{name},20.03.2021,10{minute:02},{x},{y}"),
    "the trip's time beside the fix's": table(
        "user,start_time,seen_time,lon,lat", "{name},2021-03-20 09:00,{epoch},{x},{y}"
    ),
    "WKT": table("taxi;when;geom", "{name};{epoch};POINT Z ({x} {y} 5)"),
    "no header": table(""),
    "blanks between": table("id  epoch lon lat", "{name}   {epoch} {x} {y}"),
    "a note over two lines": table("id,time,lon,lat,note", '{name},{epoch},{x},{y},"a, ""b""\nc"'),
    "another date beside the fix's": table(
        "id,first_date,date,time,lon,lat", "{name},201{minute}-01-01,2021-03-20,10:{minute:02},{x},{y}"
    ),
    "local time beside UTC": table(
        "id,UTC DATE,UTC TIME,LOCAL DATE,LOCAL TIME,lon,lat",
        "{name},2021-03-20,10:{minute:02},2021-03-2{minute},23:{minute:02},{x},{y}",
    ),
    "a clock with decimals": table("id,date,time,lon,lat", "{name},2021-03-20,10{minute:02}00.00,{x},{y}"),
    "accelerometer values": table("id,time,x,y,gps_lat,gps_lon", "{name},{epoch},0.{row},9.8,{y},{x}"),
    "the stop's position too": table("id,time,stop_lat,stop_lon,bus_lat,bus_lon", "{name},{epoch},45.1,13.1,{y},{x}"),
    "a constant id-like column": table("user_id,device_id,time,lon,lat", "me,{name},{epoch},{x},{y}"),
    "a name beside the number": table("VesselName,MMSI,time,lon,lat", "TUG {minute},{name},{epoch},{x},{y}"),
    "a counter called id": table("id,who,timestamp,epoch,lon,lat", "{minute},{name},{epoch},{minute},{x},{y}"),
    "a list in one field": table("id,time,lon,lat,rssi", "{name},{epoch},{x},{y},-70|-80|-75"),
    "a spreadsheet's day number": table("id,date,time,lon,lat", "{name},44275,10:{minute:02},{x},{y}"),
    "one letter in a code page": CLEAN.encode().replace("ë".encode(), b"\xeb", 1),
    "newest first": table(rows=ROWS[::-1]),
}


@pytest.mark.parametrize("chunk", [2_000_000, 40])
@pytest.mark.parametrize("kind", SAVED)
def test_a_file_saved_another_way_gives_the_same_fixes(tmp_path, monkeypatch, kind, chunk):
    monkeypatch.setattr(delimited, "CHUNK_CHARACTERS", chunk)
    fixes = read(tmp_path, SAVED[kind])
    assert rows_of(fixes) == EXPECTED
    assert not fixes.ledger.left_out


def test_bad_rows_are_counted_and_take_no_good_row_with_them(tmp_path):
    bad = ['7,"2021-03-20 10:30,13.5,45.2', "7,too short", "7,NA,13.5,45.2", ",2021-03-20 10:30,13.5,45.2"]
    bad += ["7,soon,13.5,45.2", "7,2021-03-20 10:31,east,45.2", "7,2021-03-20 10:32,13,5,45,2"]
    lines = CLEAN.splitlines()
    fixes = read(tmp_path, "\n".join(lines[:5] + bad + lines[5:]))
    assert rows_of(fixes) == EXPECTED
    assert fixes.ledger.left_out == {
        "Malformed lines": 3,
        "Rows with an unreadable time": 1,
        "Rows with no participant id": 1,
        "Rows with no position": 1,
        "Rows with no time": 1,
    }
    assert fixes.ledger.rows == len(ROWS) + len(bad)
    assert {"An unreadable time: “soon”", "An unreadable position: “east 45.2”"} == set(fixes.ledger.warnings)


def test_hemispheres_and_halves_of_the_day_in_columns_of_their_own(tmp_path):
    fixes = read(tmp_path, table("id,time,half,lat,N/S,lon,E/W", "{name},2021-03-20 10:{minute:02},pm,{y},S,{x},W"))
    assert rows_of(fixes) == [(name, epoch + 43_200, -x, -y) for name, epoch, x, y in EXPECTED]


@pytest.mark.parametrize(
    ("content", "settings", "warning"),
    [
        (SAVED["the stop's position too"], {}, "Several pairs of columns"),
        (CLEAN, {"input_crs": "EPSG:3857"}, "look like degrees"),
        (CLEAN, {"x_field": "lat", "y_field": "lon"}, "are swapped"),
        (table(line="{name},2103209{minute:02},{x},{y}"), {}, "lying in 1976"),
        (CLEAN.replace("ë", "\ufffd"), {}, "two may pass for one"),
    ],
)
def test_doubts_get_a_warning(tmp_path, content, settings, warning):
    assert warning in read(tmp_path, content, **settings).ledger.warnings[0]


def test_a_projected_input_crs_means_the_projected_columns(tmp_path):
    text = table("id,time,lon,lat,x,y", "{name},{epoch},{x},{y},50{row:04},5000000")
    assert (read(tmp_path, text).y[0], read(tmp_path, text, input_crs="EPSG:32633").y[0]) == (45.2513, 5e6)


def test_gpx_tracks_with_one_name_stay_apart(tmp_path):
    assert read(tmp_path, re.sub("<trk><name>.*?<", "<trk><name>Run<", gpx(ROWS))).names == (
        "Run",
        "Run (2)",
        "Run (3)",
    )


def test_no_id_column_means_one_participant_and_a_warning(tmp_path):
    fixes = read(tmp_path, table("time,lon,lat,speed", "{epoch},{x},{y},{minute}", ROWS[:8]), "walk.csv")
    assert fixes.names == ("walk",)
    assert "TRAJ_ID_FIELD" in fixes.ledger.warnings[0]


def test_parameters_override_what_would_be_found(tmp_path):
    text = table("a:b:c:d", "{name}:{epoch}:{y}:{x}").replace("Zoë", "Зоя").encode("cp1251")
    options = FileOptions(delimiter=":", encoding="cp1251")
    fixes = read(tmp_path, text, options=options, traj_id_field="A", time_field="b", x_field="d", y_field="c")
    assert rows_of(fixes) == [(name.replace("Zoë", "Зоя"), *rest) for name, *rest in EXPECTED]


@pytest.mark.parametrize(
    ("content", "settings", "remedy"),
    [
        ("", {}, "empty"),
        ("Dear all,\nthe rides follow next week.\n", {}, "no rows with a time and a position"),
        ("vehicle,time,lon,lat\n", {}, "empty"),
        (CLEAN, {"time_field": "when"}, "no field “when”.*TIME_FIELD to one of: vehicle, time"),
        (CLEAN.replace("2021-03-20", "05/01/2020"), {}, "TIME_FORMAT"),
        (table(line="{name},2021-03-2{minute},{x},{y}"), {}, "no time of day"),
        (table(line="{name},later,{x},{y}"), {}, "“later”"),
        (table(line="{name},{epoch},50{row:04},5000000"), {}, "INPUT_CRS"),
        (table(line="{name},{epoch},{y},1{x}"), {}, "swapped.*X_FIELD"),
        (table("vehicle,time,a,b"), {}, "X_FIELD and Y_FIELD"),
        (table("vehicle,lon,lat", "{name},{x},{y}"), {}, "TIME_FIELD"),
        (gzip.compress(CLEAN.encode())[:-30], {}, "damaged or cut short"),
        (b"PK\x03\x04\x14\0\0\0" * 20, {}, "damaged or cut short"),
        (bytes(range(256)), {}, "not a text file"),
        ('<!DOCTYPE g [<!ENTITY a "b">]>\n<gpx></gpx>', {}, "not valid GPX"),
    ],
)
def test_refusals_name_the_remedy(tmp_path, content, settings, remedy):
    with pytest.raises(CrowdSenseError, match=remedy):
        read(tmp_path, content, **settings)


def test_too_many_fixes_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FIXES", 10)
    with pytest.raises(CrowdSenseError, match="more than 10 fixes"):
        read(tmp_path, CLEAN)


def gpx(rows):
    point = '<trkpt lat="{y}" lon="{x}"><name>n</name><time>2021-03-20T10:{minute:02}:00Z</time></trkpt>'
    tracks = (
        f"<trk><name>{name}</name><trkseg>{table('', point, [row for row in rows if row[0] == name])}</trkseg></trk>"
        for name in dict.fromkeys(row[0] for row in rows)
    )
    return f'<?xml version="1.0" encoding="gbk"?><gpx xmlns="http://www.topografix.com/GPX/1/1">{"".join(tracks)}</gpx>'


def test_published_formats_are_recognised_from_their_content(tmp_path):
    own = ROWS[8:16]
    texts = {
        "rome.dat": table("", "{name};2021-03-20 11:{minute:02}:00.000000+01;POINT({y} {x})", own),
        "new_7.txt": table("", "{y} {x} 1 {epoch}", own),
        "tdrive.txt": table("", "{name},2021-03-20 10:{minute:02}:00,{x},{y}", own),
        "7.plt": table(
            "Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,My Track,0,0,2,8421376\n0",
            "{y},{x},0,492,44275.4,2021-03-20,10:{minute:02}:00",
            own,
        ),
        "track.xml": gpx(own),
    }
    for name, text in texts.items():
        assert rows_of(read(tmp_path, text, name)) == EXPECTED[8:16], name
    assert read(tmp_path, gpx([("车", *row[1:]) for row in own]).encode("gbk")).names == ("车",)


def test_a_folder_is_read_whole_and_one_file_can_settle_the_dates_of_another(tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "a.csv").write_text(table("time,lon,lat", "05/03/2021 10:{minute:02},{x},{y}", ROWS[:8]))
    (tmp_path / "sub" / "b.csv").write_text(table("time,lon,lat", "20/03/2021 10:{minute:02},{x},{y}", ROWS[:8]))
    (tmp_path / "README.txt").write_text("Two walks, in March.\n")
    (tmp_path / "photo.jpg").write_bytes(bytes(range(256)))
    fixes = clean(read_path(tmp_path, Settings()))
    assert (fixes.names, fixes.epoch[[0, 8]].tolist()) == (("a", "b"), [START - 15 * 86_400, START])
    assert fixes.ledger.left_out == {"Files that hold no traces": 2}
    (tmp_path / "sub" / "b.csv").unlink()
    with pytest.raises(CrowdSenseError, match=re.escape("In a.csv: ")):
        read_path(tmp_path, Settings())


def test_one_span_of_a_long_file_takes_no_more_memory_than_of_a_short_one(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "CHUNK_CHARACTERS", 50_000)
    peaks = []
    for count in (20_000, 100_000):
        times = np.datetime_as_string(np.datetime64(START, "s") + np.arange(count))
        (tmp_path / "rome.txt").write_text("".join(f"1;{t.replace('T', ' ')}.5+00;POINT(41.9 12.5)\n" for t in times))
        tracemalloc.start()
        fixes = read_path(tmp_path / "rome.txt", Settings(start=START + 100, end=START + 200), within_span=True)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert (len(fixes), sum(fixes.ledger.left_out.values())) == (100, count - 100)
    assert peaks[1] < 1.2 * peaks[0]
    with pytest.raises(CrowdSenseError, match="START and END miss the data, which runs from 2021-03-20 10:00:00"):
        read_path(tmp_path / "rome.txt", Settings(start=5, end=9), within_span=True)


@pytest.mark.parametrize(
    ("name", "rows", "participants", "lon", "lat"),
    [
        ("rome-taxi.txt", 5000, 51, 12.5, 41.9),
        ("liverpool-bus.csv", 1533, 8, -2.9, 53.4),
        ("suez-ais.csv", 22_287, 256, 32.5, 30.2),
        ("cabspotting", 4007, 3, -122.4, 37.8),
        ("gpx", 1167, 10, 14.0, 45.5),
    ],
)
def test_real_files_need_no_parameter(data, name, rows, participants, lon, lat):
    fixes = read_path(data / "raw" / name, Settings())
    assert (len(fixes), len(fixes.names)) == (rows, participants)
    assert (np.median(fixes.x), np.median(fixes.y)) == pytest.approx((lon, lat), abs=0.3)
    assert Pipeline(fixes).fleet(Settings()).segments > 200


def test_a_group_column_stays_with_its_fixes(tmp_path):
    text = table("bus,time,lon,lat,Line,depot", "{name},{epoch},{x},{y},L{minute},", ROWS[::-1]).replace("L7", "NA")
    for settings in ({"group_field": "line"}, {"unit": 1}):
        fixes = read(tmp_path, text, **settings)
        assert [(*fixes.group_names, None)[k] for k in fixes.group] == [*(f"L{m}" for m in range(7)), None] * 3
        assert "GROUP_FIELD = Line" in fixes.ledger.found[0]
    assert read(tmp_path, text).group is None
    assert read(tmp_path, CLEAN, unit=1).group is None
    with pytest.raises(CrowdSenseError, match="Set GROUP_FIELD"):
        read(tmp_path, text, group_field="route")
