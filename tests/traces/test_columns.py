"""Where names mislead or say nothing, the data decides which column is which; and a close call is warned of."""

import random

import numpy as np
import pytest

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.tracks.align import align
from tracefiles import ALL, RIDES, START, expected, nameless, plain, read, ride, rows_of, stamp, text, wall

BY_TIME = sorted(ALL, key=lambda f: f.t)
UNEVEN = [f for f in ALL if (f.i * 7 + f.k) % 5]


def late(f, most=9):
    return f.t + 1 + random.Random(f.t + f.k).randrange(most)


def timed(header, times, fixes=ALL):
    return text(f"vehicle,{header},lon,lat", lambda f: (f.name, *times(f), f.x, f.y), fixes)


OWN_TIMES = {
    "the server's, under the better name": timed("timestamp,b", lambda f: (late(f), f.t)),
    "the server's, always as late": timed("received_at,time_2", lambda f: (wall(f.t + 3), wall(f.t))),
    "the device's clock, which is early": timed("deviceTime,fixTime", lambda f: (wall(f.t - 2), wall(f.t))),
    "the poll's": timed("timestamp,t2", lambda f: (f.t - f.t % 60 + 60, f.t)),
    "local time beside Unix time": timed("time,stamp", lambda f: (wall(f.t + 7200), f.t)),
    "local time behind UTC": timed("datetime,when", lambda f: (wall(f.t - 5 * 3600), stamp(f.t))),
    "local time by its name": timed("Time (local),Time (UTC)", lambda f: (wall(f.t - 12_600), wall(f.t))),
    "a local date and clock": timed("date,time,millis", lambda f: (*wall(f.t + 3600).split(), 1000 * f.t)),
    "the trip's start": timed("timestamp,seen", lambda f: (stamp(f.t - f.i % 8 * 20), stamp(f.t))),
    "a time that is mostly empty": timed("gps_time,time", lambda f: ("" if f.i % 4 else f.t - 5, f.t)),
}


@pytest.mark.parametrize("beside", OWN_TIMES)
def test_the_time_of_the_fix_wins(tmp_path, beside):
    fixes = read(tmp_path, OWN_TIMES[beside])
    assert (rows_of(fixes), fixes.ledger.warnings) == (expected(), [])


def test_a_poll_that_is_more_regular_than_the_fixes_does_not_win(tmp_path):
    fixes = read(tmp_path, timed("time,t_b", lambda f: (START + 25 * UNEVEN.index(f) % 475 + 90, f.t), UNEVEN))
    assert rows_of(fixes) == expected(UNEVEN)


def test_times_that_nothing_decides_between_are_warned_of(tmp_path):
    fixes = read(tmp_path, timed("time_a,time_b", lambda f: (f.t + 30, f.t)))
    assert rows_of(fixes) == expected()
    assert "Both “time_b” and “time_a”" in fixes.ledger.warnings[0]
    local = timed("fix,sent", lambda f: (wall(f.t + 7200), stamp(late(f))))
    assert "Set TIME_ZONE" in read(tmp_path, local).ledger.warnings[0]
    assert rows_of(read(tmp_path, local, time_zone="Europe/Rome")) == expected()


def test_a_column_that_is_called_utc_is_in_utc(tmp_path):
    assert rows_of(read(tmp_path, timed("utc_time", lambda f: [wall(f.t)]), time_zone="Europe/Rome")) == expected()
    ahead = timed("Time (UTC+2)", lambda f: [wall(f.t + 7200)])
    assert rows_of(read(tmp_path, ahead, time_zone="Europe/Rome")) == expected()


def named(header, ids, fixes=BY_TIME):
    return text(f"{header},time,lon,lat", lambda f: (*ids(f), f.t, f.x, f.y), fixes)


def trip(f):
    return 100 * f.k + f.i // 6


VEHICLES = {
    "a trip": named("trip_id,ordem", lambda f: (trip(f), f.name)),
    "a trip called id": named("id,kennung", lambda f: (trip(f), f.name)),
    "one trip each": named("trip_id,boxId", lambda f: (f.k, f.name)),
    "a place in the feed": named("id,label", lambda f: ((f.k + f.i // 9) % 3, f.name)),
    "nested names": named("entity.id,vehicle.trip.trip_id,vehicle.vehicle.id", lambda f: (f.k, trip(f), f.name)),
    "a route with several vehicles": named("route_id,trip_id,wagen", lambda f: (f.k // 2, trip(f), f.name)),
    "a kind of vehicle": named("vehicle,code", lambda f: ("bus" if f.k else "tram", f.name)),
    "a device that is moved about": named("device_id,vehicle_id", lambda f: ((f.k + f.i // 8) % 3, f.name)),
    "stops": named("stop_id,id", lambda f: (f"{f.k}-{f.i // 3}", f.name)),
}


@pytest.mark.parametrize("beside", VEHICLES)
def test_the_vehicle_wins(tmp_path, beside):
    assert rows_of(read(tmp_path, VEHICLES[beside])) == expected()


@pytest.mark.parametrize("fixes", [ALL, RIDES[0]])
@pytest.mark.parametrize("apart_s", [0, 1])
def test_the_sensors_of_one_box_are_one_participant(tmp_path, fixes, apart_s):
    readings = [(f, n) for f in fixes for n in range(3)]
    rows = text(
        "sensor_id,kit_id,time,lon,lat",
        lambda r: (f"{r[0].k}{r[1]}", r[0].name, r[0].t + apart_s * r[1], *r[0][4:]),
        readings,
    )
    assert read(tmp_path, rows).names == tuple(sorted({f.name for f in fixes}))


def test_two_good_ids_are_a_close_call_and_a_trip_is_none(tmp_path):
    fixes = read(tmp_path, named("driver,vehicle", lambda f: (f.k if f.k or f.i < 12 else 9, f.name)))
    assert rows_of(fixes) == expected()
    assert "Both “vehicle” and “driver”" in fixes.ledger.warnings[0]
    assert not read(tmp_path, VEHICLES["a trip"]).ledger.warnings


@pytest.mark.parametrize(("header", "start"), [("speed,kennung", 0), ("kennung,speed", 86_400)])
def test_an_id_that_first_changes_beyond_the_sample(tmp_path, monkeypatch, header, start):
    monkeypatch.setattr("crowdsense.plugin.traces.sources.delimited.SAMPLE_CHARACTERS", 500)
    fixes = [f for k in range(3) for f in ride(k, start=START + k * start)]
    rows = named(header, lambda f: (f.name, 5.5)[:: 1 if start else -1], fixes)
    assert rows_of(read(tmp_path, rows)) == expected(fixes)


ABOVE = {
    "a period": "Report,,,\nFrom,2024-05-14 00:00,To,2024-05-15 00:00\n",
    "addresses": ",,,Package\n,,Box:00:1A:2B,Box:00:1A:2B\n",
    "a summary with a position": "Start time,Start lat,Start lon,Km\n2024-05-14 10:00,44.5,11.3,12.5\n\n",
    "a sentence": "Time, latitude and longitude, as logged\n",
    "settings": "".join(f"setting {n},{n}\n" for n in range(150)),
}


@pytest.mark.parametrize("above", ABOVE)
def test_lines_above_the_header(tmp_path, above):
    fixes = read(
        tmp_path, ABOVE[above] + text("Vehicle,Time,Latitude,Longitude", lambda f: (f.name, wall(f.t), f.y, f.x))
    )
    assert (rows_of(fixes), fixes.ledger.complaints()) == (expected(), [])


def test_a_header_in_an_unknown_language_under_a_period(tmp_path):
    rows = ABOVE["a period"] + text("auto,aika,pituus,leveys", lambda f: (f.name, wall(f.t), f.x, f.y))
    assert rows_of(read(tmp_path, rows, x_field="pituus", y_field="leveys")) == expected()


def test_files_that_were_joined_with_their_headers(tmp_path):
    assert rows_of(read(tmp_path, plain(ALL[:5]) + plain(ALL[5:]))) == expected()


@pytest.mark.parametrize("header", ["", ",a,b,c", ",a,b,c,d,e,f,g,h"])
def test_ragged_rows_are_kept(tmp_path, header):
    rows = text(f"id,time,lon,lat{header}", lambda f: (f.name, f.t, f.x, f.y, *["7"] * (f.i * 5 % 8)))
    assert rows_of(read(tmp_path, rows)) == rows_of(read(tmp_path, rows.rstrip())) == expected()


def test_a_row_that_is_cut_or_shifted_is_not_misread(tmp_path):
    rows = text("time,lon,lat,note,id,speed", lambda f: (f.t, f.x, f.y, "a, b" if f.i == 3 else "a", f.name, 5))
    assert rows_of(read(tmp_path, rows)) == expected([f for f in ALL if f.i != 3])
    cut = read(tmp_path, text("id,time,lon,lat,speed", lambda f: (f.name, f.t, f.x, f.y, 5))[:-7])
    assert (rows_of(cut), cut.ledger.left_out) == (expected(ALL[:-1]), {"Malformed lines": 1})


@pytest.mark.parametrize("order", ["%y%m%d", "%d%m%y"])
@pytest.mark.parametrize("between", [",", " ", ""])
def test_dates_of_six_digits_are_right_or_refused(tmp_path, order, between):
    def rows(fixes):
        header = "id,date,time" if between == "," else "id,time"
        return text(f"{header},lon,lat", lambda f: (f.name, stamp(f.t, f"{order}{between}%H%M%S"), f.x, f.y), fixes)

    with pytest.raises(CrowdSenseError, match="TIME_FORMAT") as refusal:
        read(tmp_path, rows(ALL))
    pattern = f"{order}{between and ' '}%H%M%S"
    assert pattern in str(refusal.value)
    assert rows_of(read(tmp_path, rows(ALL), time_format=pattern)) == expected()
    two_days = RIDES[0] + ride(1, start=START + 86_400 - 5 * 3600)
    assert rows_of(read(tmp_path, rows(two_days))) == expected(two_days)


def test_a_packed_clock_is_no_unix_time(tmp_path):
    rows = timed("time", lambda f: [stamp(f.t, "%H%M%S")])
    with pytest.raises(CrowdSenseError, match="times of day"):
        read(tmp_path, rows)
    assert rows_of(read(tmp_path, rows, date_field="2024-05-14")) == expected()


def test_dots_mean_day_first_but_say_nothing_of_other_files(tmp_path):
    march = ride(0, start=1_709_632_800)
    dotted, slashed = (
        text("time,lon,lat", lambda f, p=p: (stamp(f.t, p), f.x, f.y), march) for p in ("%d.%m.%Y %T", "%m/%d/%Y %T")
    )
    assert rows_of(read(tmp_path, dotted, "ana.csv")) == rows_of(read(tmp_path, nameless(march), "ana.csv"))
    with pytest.raises(CrowdSenseError, match="TIME_FORMAT"):
        read(tmp_path, {"ana.csv": dotted, "ben.csv": slashed})


def test_times_beyond_2038_where_the_default_integer_has_32_bits(tmp_path, monkeypatch):
    """As on Windows before numpy 2."""

    def narrowed(function):
        def call(*values, **named):
            result, given = function(*values, **named), (*values, *named.values())
            asked = any(value is np.int64 or getattr(value, "dtype", None) == np.int64 for value in given)
            return result.astype(np.int32) if result.dtype == np.int64 and not asked else result

        return call

    for name in ("arange", "array", "cumsum", "full", "zeros"):
        monkeypatch.setattr(np, name, narrowed(getattr(np, name)))
    assert np.arange(1).dtype == np.int32
    fixes = ride(0, start=4_000_000_000)
    for written in (wall, lambda t: 1000 * t):
        found = read(tmp_path, timed("time", lambda f, written=written: [written(f.t)], fixes))
        positions = align(*Pipeline(found).traces(Settings()), Settings(slice=1))
        assert positions.instant.tolist() == list(range(fixes[0].t, fixes[-1].t + 1))
