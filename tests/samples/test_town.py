"""The invented town is the same everywhere, hangs together, and leaves the user's files alone."""

import hashlib
import json

import numpy as np
import pytest

from crowdsense import api
from crowdsense.plugin.samples.town import town
from crowdsense.plugin.samples.town_files import write_town
from crowdsense.plugin.samples.town_traffic import DAY_S, GPS_ERROR_M
from crowdsense.plugin.traces.timetable.shapes import foot


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return write_town(tmp_path_factory.mktemp("town") / "new")


def test_the_same_bytes_on_every_python_and_numpy(files):
    assert all("invented" in path.name for path in files)
    assert hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:16] == "04296f88744e687a"


def test_a_changed_file_is_kept(files, tmp_path):
    (tmp_path / files.day.name).write_text("mine")
    again = write_town(tmp_path)
    assert (tmp_path / files.day.name).read_text() == "mine"
    assert again.day.read_bytes() == files.day.read_bytes()
    assert (write_town(tmp_path), len(list(tmp_path.iterdir()))) == (again, 7)
    with pytest.raises(api.CrowdSenseError, match="cannot be written"):
        write_town(files.day)


def test_vehicles_keep_to_the_streets_and_are_sometimes_away():
    made = town()
    edges = np.array([edge for street in made.streets for edge in zip(street.line, street.line[1:])], float)
    points = np.concatenate([np.column_stack((drive.x, drive.y)) for drive in made.drives])[::150]
    assert foot(points[:, None], edges[:, 0], edges[:, 1])[1].min(axis=1).max() <= 1.5 * GPS_ERROR_M + 2
    days = {}
    for drive in made.drives:
        days.setdefault(drive.vehicle, set()).add(drive.time_s[0] // DAY_S)
    assert min(map(len, days.values())) < 7 < 12 < max(map(len, days.values()))


def test_the_files_are_read_with_nothing_left_out(files):
    result = api.score(files.traces, window=3600, cell_size=500)
    assert result.ecp > 0
    fixes = api.read(files.traces, group_field="route")
    assert (len(fixes.names), len(fixes.group_names), fixes.ledger.complaints()) == (40, 7, [])
    streets = [feature["properties"] for feature in json.loads(files.streets.read_text())["features"]]
    assert {street["oneway"] for street in streets} == {"yes", "no"}


def test_the_buses_follow_the_timetable(files):
    planned = api.read_gtfs(files.timetable, "2025-03-18")
    assert (len(planned.names), len(planned.ledger.complaints())) == (12, 1)
    driven = set(api.read(files.day, group_field="trip").group_names)
    assert driven < set(planned.trip_names)


def test_the_town_for_scripts(files):
    made = api.invented_town(files.day.parent)
    for layer in ("zones", "places", "streets"):
        result = api.score(made.day, window=3600, sensing=1, **{layer: getattr(made, layer)})
        assert 0.05 < result.ecp < 1, layer
