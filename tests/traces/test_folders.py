"""Who is who in a folder, and which of its files hold no traces."""

import pytest

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from tracefiles import ALL, RIDES, START, expected, nameless, plain, read, ride, rows_of, stamp, text, zipped

DAYS = [ride(k, start=START + 86_400 * k) for k in range(3)]


def each(column, value, rides=RIDES, name=lambda fixes: f"{fixes[0].name}.csv"):
    return {name(r): text(f"{column},time,lon,lat", lambda f: (value(f), f.t, f.x, f.y), r) for r in rides}


PEOPLE = {
    "one session name": (each("session", lambda f: "commute"), RIDES),
    "one session name on other days": (each("session", lambda f: "commute", DAYS), DAYS),
    "two of three alike": (each("track_name", lambda f: "am" if f.k else "pm", DAYS), DAYS),
    "trips that each counts from 1": (each("trip", lambda f: f.i // 8), RIDES),
    "a factory's device id": (each("device_id", lambda f: "0000"), RIDES),
    "a kind of sensor": (each("sensor", lambda f: "SDS011", DAYS), DAYS),
    "an id of 1": (each("id", lambda f: 1), RIDES),
}


@pytest.mark.parametrize("case", PEOPLE)
@pytest.mark.parametrize("as_zip", [False, True])
def test_a_column_that_does_not_tell_the_files_apart_gives_way_to_their_names(tmp_path, case, as_zip):
    files, rides = PEOPLE[case]
    assert rows_of(read(tmp_path, zipped(files) if as_zip else files)) == expected([f for r in rides for f in r])


def test_an_id_holds_across_days_and_across_files_of_one_time(tmp_path):
    days = {f"{n}.csv": plain([f for f in ALL if f.i // 8 == n]) for n in range(3)}
    halves = {f"{n}.csv": plain([f for f in ALL if f.i % 2 == n]) for n in range(2)}
    for number, files in enumerate((days, halves, {"a.csv": plain(), "copy.csv": plain()})):
        assert rows_of(read(tmp_path / str(number), files)) == expected()


def test_one_vehicle_with_a_file_a_day_stays_one(tmp_path):
    dated = read(tmp_path / "a", each("unit", lambda f: 7, DAYS, lambda r: stamp(r[0].t, "%Y%m%d.csv")))
    assert (dated.names, dated.ledger.warnings) == (("7",), [])
    assert read(tmp_path / "b", each("vehicle", lambda f: 7, DAYS, lambda r: f"day{r[0].k}.csv")).names == ("7",)
    doubtful = read(tmp_path / "c", each("vehicle", lambda f: 7, DAYS))
    assert doubtful.names == ("ana", "ben", "cy")
    assert "give it in TRAJ_ID_FIELD" in doubtful.ledger.warnings[0]


@pytest.mark.parametrize("path", ["{name}/2024-05-1{day}.csv", "all/2024051{day}/{name}.csv", "{name}/day{day}.csv"])
def test_a_file_for_each_person_and_day(tmp_path, path):
    def files(days_apart):
        rides = {(k, day): ride(k, start=START + 86_400 * days_apart * day) for k in range(3) for day in range(2)}
        return {path.format(name=r[0].name, day=day): r for (_, day), r in rides.items()}

    fixes = read(tmp_path / "a", {name: nameless(r) for name, r in files(1).items()})
    assert rows_of(fixes) == expected([f for r in files(1).values() for f in r])
    at_one_time = read(tmp_path / "b", {name: nameless(r) for name, r in files(0).items()})
    assert len(at_one_time.names) == 6


def test_the_participant_can_be_forced(tmp_path):
    files = each("session", lambda f: "x", name=lambda r: f"team {r[0].k // 2}/{r[0].name}.csv")
    forced = {given: read(tmp_path, files, traj_id_field=given).names for given in ("@file", "@folder", "session")}
    assert forced == {"@file": ("ana", "ben", "cy"), "@folder": ("team 0", "team 1"), "session": ("x",)}


OTHERS = {
    "README": "Columns: time, longitude, latitude\nSeconds, degrees, degrees\n",
    "notes.md": "# Rides\n\nFrom 10:00 to 10:08 on 2024-05-14, 3 riders, 72 fixes.\nVersion 1.2.3, 2024-06-01\n",
    "readings.txt": text("", lambda f: (f.t, 21.517 + f.i / 997, 60.253 - f.i / 991), RIDES[0]),
    "climate.csv": text("time,pm,humidity", lambda f: (f.t, 12.517 + f.i / 997, 95.253 - f.i / 991), RIDES[0]),
    "shaking.csv": text("time,x,y,z", lambda f: (f.t, 0.011 * f.i, 0.021, 9.81), RIDES[0]),
    "stations.csv": "name,lat,lon,date\nA,44.51,11.31,05/01/2020\nB,44.52,11.32,06/01/2020\n",
    "about.json": '{"title": "Rides", "riders": [{"name": "ana"}]}',
    "index.html": "<!DOCTYPE html><html><body>12.5 44.1</body></html>",
    "empty.csv": "",
    "links.txt": "[1] see the {site}\n",
}


@pytest.mark.parametrize("settings", [{}, {"time_field": "time"}])
def test_other_files_are_passed_over_and_named(tmp_path, settings):
    fixes = read(tmp_path, {**OTHERS, **{f"{r[0].name}.csv": nameless(r) for r in RIDES}}, **settings)
    assert rows_of(fixes) == expected()
    assert fixes.ledger.warnings[0] == f"Passed over: {', '.join(sorted(OTHERS))}"


def test_readings_beside_traces_that_have_no_header_either(tmp_path):
    files = {f"{r[0].name}.txt": text("", lambda f: (f.t, f.x, f.y), r) for r in RIDES}
    assert rows_of(read(tmp_path, {**files, "pm.txt": OTHERS["readings.txt"]})) == expected()


def test_a_fault_in_a_file_like_the_others_is_an_error(tmp_path):
    with pytest.raises(CrowdSenseError, match=r"In b\.csv: .*cannot be read as a time"):
        read(tmp_path, {"a.csv": plain(), "b.csv": plain().replace("2024-", "soon ")})
