"""“Import a GTFS timetable”, and its output as the input of the other algorithms."""

import re
import subprocess
import sys
import zipfile

import pytest
from feeds import DAY, MIDNIGHT, STOPS, pack, tables
from qgis.core import QgsProcessingException
from test_manual import blocks

import checkout
from hosts import PROGRAM


@pytest.fixture
def feed(tmp_path):
    """One block: a trip, a layover of 22 minutes, a trip, a dead run of 3 km in 4 minutes, and a trip."""
    calls = {"007": "A 08:00, C 08:08", "7": "C 08:30, D 08:36", "8": "C 08:40, A 08:48"}
    shape = [STOPS[name] for name in "ACDCA"]
    return str(pack(tmp_path / "feed.zip", tables(calls, shape=shape, block="01", zone="Asia/Tokyo")))


def test_the_output(run, feed):
    results = run("importgtfs", INPUT=feed, DATE=DAY, DAYS=2, ROUTE_TYPES=[3, 0])
    numbers = [results[f"{name}_COUNT"] for name in ("PARTICIPANT", "TRIP", "BLOCK", "ROUTE")]
    assert (numbers, results["HOURS"]) == ([1, 6, 1, 1], pytest.approx(44 / 60))
    rows = run.rows(results["OUTPUT"])
    assert (len(rows), list(rows[0])[:5]) == (results["FIX_COUNT"], ["participant", "time", "epoch", "route", "trip"])
    first = [rows[0][name] for name in ("participant", "epoch", "route", "trip", "route_name")]
    assert first == ["01", MIDNIGHT - 3600, "r", "007", "7 Harbour"]
    assert ["promises more" in warning for warning in run.log.warnings] == [True]


def test_a_folder_by_trip(run, feed, tmp_path):
    with zipfile.ZipFile(feed) as archive:
        archive.extractall(tmp_path / "feed")
    results = run("importgtfs", FOLDER=str(tmp_path / "feed"), BY=1)
    assert {row["participant"] for row in run.rows(results["OUTPUT"])} == {"007", "7", "8"}


@pytest.mark.parametrize("importer", ["importgtfs", "importtraces"])
@pytest.mark.parametrize("suffix", [None, "gpkg", "shp", "csv", "geojson"])
def test_a_saved_timetable_keeps_its_layovers_its_breaks_and_its_warning(run, feed, tmp_path, importer, suffix):
    output = str(tmp_path / f"timetable.{suffix}") if suffix else "TEMPORARY_OUTPUT"
    saved = run(importer, INPUT=feed, OUTPUT=output)["OUTPUT"]
    results = run("scorecoverage", INPUT=saved)
    assert (results["SEGMENT_COUNT"], results["TOTAL_COST"]) == (44, pytest.approx(11, abs=0.1))
    assert any("promises more" in warning for warning in run.log.warnings)
    assert any("Asia/Tokyo" in line for line in run.log.infos)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"DATE": "2030-01-01"}, "outside the feed, which runs from 2024-01-01 to 2024-12-31"),
        ({"DAYS": "many"}, "DAYS"),
        ({"BY": 3}, "BY"),
        ({"INPUT": None}, "either a file"),
        ({"INPUT": __file__}, "no stop_times.txt"),
    ],
)
def test_refusals(run, feed, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("importgtfs", **{"INPUT": feed, **parameters})


@pytest.mark.parametrize("choice", [{"COUNT": 150}, {"UNIT": 1, "COUNT": 15}], ids=["trips", "routes"])
def test_a_choice_from_a_timetable_on_the_recorded_day(run, data, tmp_path, choice):
    feed, recorded = data / "gtfs" / "austin-2015-rebuilt.zip", data / "austin-2015-06-07.csv.gz"
    saved = run("importgtfs", INPUT=str(feed), DATE="2015-06-07", OUTPUT=str(tmp_path / "austin.gpkg"))["OUTPUT"]
    results = run("choose", INPUT=saved, TRIAL=str(recorded), **choice)
    assert results["UNSEEN_SHARE"] > 1.15 * results["RANDOM_SHARE"]
    (verdict,) = [line for line in run.log.infos if "it promised" in line]
    assert 50 < int(re.search(r"(\d+)% of that", verdict)[1]) < 80


def test_the_manuals_campaign(installed, tmp_path):
    """Its commands need the town that its script writes."""
    script = checkout.make_importable() / "script.py"
    script.write_text(blocks("timetables.md", "python"), encoding="utf-8")
    commands = f'qgis_process() {{ {PROGRAM} "$@"; }}\n{blocks("timetables.md", "sh")}'
    on_the_command_line = installed.environment(QT_QPA_PLATFORM="offscreen")
    for words, environment in (([sys.executable, script], None), (["sh", "-ec", commands], on_the_command_line)):
        done = subprocess.run(words, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        assert "it promised" in done.stdout
    assert len((tmp_path / "blocks.csv").read_text().splitlines()) == 1 + 4
