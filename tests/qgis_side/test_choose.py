"""crowdsense:choose, and its table tried by crowdsense:scorecoverage, on the invented town."""

import html
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from crowdsense.plugin.samples.town_files import write_town

ZONE = "Asia/Kolkata"


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return write_town(tmp_path_factory.mktemp("town"))


def test_vehicles_with_every_output(run, town, tmp_path):
    wanted = {"CELLS": "TEMPORARY_OUTPUT", "AREAS": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / "r.html")}
    results = run("choose", INPUT=str(town.traces), ZONES=str(town.districts), WEIGHT_FIELD="population", **wanted)
    rows, page = run.rows(results["OUTPUT"]), html.unescape(Path(results["REPORT"]).read_text(encoding="utf-8"))
    assert [row["rank"] for row in rows] == list(range(1, 11))
    assert sum(row["gain"] for row in rows) == pytest.approx(results["SEEN_SHARE"], rel=0.05)
    assert results["UNSEEN_SHARE"] > results["RANDOM_SHARE"] > 0 < results["BUSIEST_SHARE"]
    assert page.index(f"Expect about {results['UNSEEN_SHARE']:.1f}%") < page.index("The choice, best first")
    assert all(f"<td>{row['participant']}</td>" in page for row in rows)
    for name in ("CELLS", "AREAS"):
        assert sum(row["plan_share"] for row in run.rows(results[name])) > 0
        assert all(row["plan_share"] <= row["fleet_share"] for row in run.rows(results[name]))
    again = run("scorecoverage", INPUT=str(town.traces), SELECTION=results["OUTPUT"], MATCH=1)
    assert again["REACHABLE_SHARE"] == pytest.approx(results["SEEN_SHARE"])


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_shifts_score_the_same_when_they_are_read_back(run, town, tmp_path, suffix):
    files = {"OUTPUT": str(tmp_path / f"shifts.{suffix}"), "SCHEDULE": str(tmp_path / "s.html")}
    results = run("choose", INPUT=str(town.day_before), TRIAL=str(town.day), UNIT=2, COUNT=6, TIME_ZONE=ZONE, **files)
    rows = run.rows(results["OUTPUT"])
    assert [(int(row["end"][:2]) - int(row["start"][:2])) % 24 for row in rows] == [4] * 6
    assert rows[0]["start"] in Path(results["SCHEDULE"]).read_text(encoding="utf-8")
    again = run("scorecoverage", INPUT=str(town.day_before), SELECTION=results["OUTPUT"], MATCH=2)
    assert again["REACHABLE_SHARE"] == pytest.approx(results["SEEN_SHARE"])
    with pytest.raises(QgsProcessingException, match="Set MATCH to 2"):
        run("scorecoverage", INPUT=str(town.day), SELECTION=results["OUTPUT"])


def test_groups_from_a_timetable_tried_on_positions_with_other_columns(run, town):
    results = run("choose", INPUT=str(town.timetable), TRIAL=str(town.day), UNIT=1, COUNT=3)
    assert sum(row["sensors"] for row in run.rows(results["OUTPUT"])) == 3
    assert all(isinstance(row["group"], str) for row in run.rows(results["OUTPUT"]))
    assert results["UNSEEN_SHARE"] > 0
    assert any("timetable promises more" in line and "promised" in line for line in run.log.infos)


def test_a_single_day_along_streets_cannot_tell(run, town):
    results = run("choose", INPUT=str(town.day), STREETS=str(town.streets), COUNT=3, VISITS=2, CELLS="TEMPORARY_OUTPUT")
    assert 0 < results["SEEN_SHARE"] < 100
    assert results.get("UNSEEN_SHARE") is None
    assert any("cannot tell" in line for line in run.log.infos)


def test_a_plan_of_hindsight_loses_on_the_next_day(run, town, tmp_path):
    terms = {"WINDOW": 3600, "CELL_SIZE": 500, "DELTA": 0, "BUDGET_SHARE": 5, "COST_PER_KM": 0, "COST_PER_HOUR": 6}
    plan = run("optimize", INPUT=str(town.day_before), **terms)
    tried = run(
        "scorecoverage", INPUT=str(town.day), SELECTION=plan["OUTPUT"], MATCH=2, REPORT=str(tmp_path / "r.html")
    )
    assert 0 < tried["UNSEEN_SHARE"] == pytest.approx(tried["REACHABLE_SHARE"])
    assert tried["UNSEEN_SHARE"] < 0.9 * plan["REACHABLE_SHARE"]
    assert f"Expect about {tried['UNSEEN_SHARE']:.1f}%" in Path(tried["REPORT"]).read_text(encoding="utf-8")
