"""“Import a GTFS timetable”, and its output as the input of the other algorithms."""

import zipfile

import pytest
from qgis.core import QgsProcessingException

from feeds import DAY, MIDNIGHT, STOPS, pack, tables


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
