"""The dock's first three questions."""
# ruff: noqa: F811  The fixtures are imported.

import csv
import json
import shlex
import shutil
import sys
from pathlib import Path
from unittest import mock

import pytest
from dock_user import BUDGET, COVERAGE, PAPER, SENSORS, user  # noqa: F401
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QScrollArea, QWidget

from crowdsense.plugin.dock.controls.duration_box import seconds_in
from crowdsense.plugin.dock.planning import solver
from crowdsense.plugin.engine import pipeline
from crowdsense.plugin.engine.base.settings import PARAMETERS
from crowdsense.plugin.samples.town_files import write_town
from hosts import Profile


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    """With the mornings of its first three days as `traces`."""
    files = write_town(tmp_path_factory.mktemp("town"))
    header, *rows = files.traces.read_text().splitlines()
    stamps = [f"03-0{day}T{hour:02}" for day in (5, 6, 7) for hour in (7, 8, 9)]
    mornings = files.traces.with_name("mornings.csv")
    mornings.write_text("\n".join([header, *(row for row in rows if row.split(",")[1][5:13] in stamps)]))
    return files._replace(traces=mornings)


def ask(user, question, path):
    user.choose("QUESTION", question)
    user.open(path)
    plan = user.wait()
    assert plan, user.messages()
    return plan


def table(path):
    with open(path, encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def marked_m(user):
    bands = [item for item in user.window.canvas.scene().items() if isinstance(item, QgsRubberBand)]
    return sum(band.asGeometry().length() for band in bands)


@pytest.mark.parametrize(
    ("question", "fields"),
    [
        (SENSORS, {"COUNT", "UNIT", "TIME_ZONE"}),
        (BUDGET, {"BUDGET", "BUDGET_SHARE", "COST_PER_HOUR", "CURRENCY", "MIN_RUN", "TIME_ZONE"}),
        (COVERAGE, {"TARGET", "EVERY_WINDOW", "COST_PER_HOUR", "CURRENCY", "MIN_RUN", "TIME_ZONE"}),
    ],
)
def test_each_question_shows_a_few_fields_and_starts_from_a_real_campaign(user, town, question, fields):
    assert user["QUESTION"].currentText() == SENSORS
    ask(user, question, town.traces)
    settings, scroll = user.dock.outcome.settings, user.dock.findChild(QScrollArea)
    assert {name for name in PARAMETERS if user[name] and user[name].isVisible()} == fields
    assert (settings.sensing, settings.window, settings.delta, settings.cell_size) == (1, 3600, 0, 500)
    assert (user["MIN_RUN"].text(), user["WINDOW"].text(), user["GAMMA"].isVisible()) == ("30 min", "1 h", False)
    assert "Expect about" in user["VERDICT"].text()
    for group in user.dock.findChildren(QWidget):
        if group.objectName().endswith("_GROUP"):
            group.setCollapsed(False)
    assert all(user[name].isVisible() for name in ("SENSING", "RANGE", "VISITS", "PLACES", "STREETS", "CROSS_ZONES"))
    assert {user[name].isVisible() for name in ("RATES", "MAX_PARTICIPANTS", "DELTA")} == {question != SENSORS}
    user.window.resizeDocks([user.dock], [320], Qt.Horizontal)
    user.qtbot.wait(50)
    assert scroll.widget().minimumSizeHint().width() <= scroll.viewport().width() <= 320


def test_sensors_go_on_vehicles_routes_or_shifts(user, town, tmp_path):
    user.open(town.traces)
    user.type("COUNT", "4")
    fleet = user.wait().problem.fleet
    names = [row[0] for row in user.rows()]
    assert [row["participant"] for row in table(user.save("SAVE_LIST", tmp_path / "list.csv"))] == names
    assert (len(names), user["SCHEDULE"].isEnabled(), marked_m(user)) == (4, False, 0)
    user["LIST"].setCurrentItem(user["LIST"].topLevelItem(1))
    assert marked_m(user) == pytest.approx(fleet.length_m[fleet.owner == fleet.names.index(names[1])].sum())

    user.choose("UNIT", "Routes or other groups")
    user.wait()
    assert (user["GROUP_FIELD"].currentField(), user["GROUP_FIELD"].isVisible(), marked_m(user)) == ("route", True, 0)
    assert sum(int(row[1]) for row in user.rows()) == 4

    user.choose("UNIT", "Daily shifts")
    user.type("SHIFT", "2")
    user.wait()
    assert {row[1] for row in user.rows()} <= {"06:00–08:00", "07:00–09:00", "08:00–10:00", "09:00–11:00"}
    schedule = user.save("SAVE_SCHEDULE", tmp_path / "schedule.html").read_text(encoding="utf-8")
    assert (user.rows()[0][0] in schedule, "6.00 an hour" in schedule) == (True, True)
    assert "Expect about" in user.save("SAVE_REPORT", tmp_path / "report.html").read_text(encoding="utf-8")
    assert QgsVectorLayer(f"{user.save('SAVE', tmp_path / 'all.gpkg')}|layername=choice").featureCount() == 4


def test_a_budget_buys_shifts_on_one_day_and_they_are_tried_on_the_others(user, town, tmp_path):
    ask(user, BUDGET, town.traces)
    for name, text in (("BUDGET", "40"), ("CURRENCY", "$"), ("MIN_RUN", "45"), ("TIME_ZONE", "Europe/Rome")):
        user.type(name, text)
    user.choose("DAY", "2025-03-06")
    plan = user.wait()
    assert ((plan.runs.end_epoch - plan.runs.start_epoch).min() >= 2700, plan.cost <= 40) == (True, True)
    assert (user["CLOCK"].text(), user["STATUS"].text()) == ("From 2025-03-06 00:00 CET", "In hindsight")
    assert f"${plan.cost:.2f}" in user["ANSWER"].text()
    assert sum(float(row[2].lstrip("$")) for row in user.rows()) == pytest.approx(plan.cost)
    saved = table(user.save("SAVE_LIST", tmp_path / "list.csv"))
    assert sorted(row["participant"] for row in saved) == sorted(row[0] for row in user.rows())
    user["LIST"].selectAll()
    assert marked_m(user) == pytest.approx(plan.runs.length_m.sum())
    report = user.save("SAVE_REPORT", tmp_path / "report.html").read_text(encoding="utf-8")
    assert "hindsight" in report
    assert "Expect about" in report
    assert "worst window" not in user["VERDICT"].text()
    user.click("MORE")
    assert "worst window" in user["VERDICT"].text()


def test_a_target_under_a_contract(user, town, tmp_path):
    ask(user, COVERAGE, town.traces)
    (tmp_path / "rates.csv").write_text("participant,cost_per_hour,required\nBus 01,60,true\n")
    user["RATES"].setLayer(user.project.addMapLayer(QgsVectorLayer(str(tmp_path / "rates.csv"), "rates", "ogr")))
    user.type("TARGET", "40")
    user.type("MIN_RUN", "10")
    user.type("MAX_PARTICIPANTS", "12")
    user.click("EVERY_WINDOW")
    plan = user.wait()
    assert plan, user.messages()
    assert (plan.score.coverage >= 0.4 * plan.problem.fleet_score.coverage - 1e-9).all()
    assert (user.rows()[0][0], len(user.rows()) <= 12) == ("Bus 01", True)


@pytest.mark.parametrize(("question", "label"), [(BUDGET, "“Shortest shift”"), (PAPER, "“Shortest run”")])
def test_a_message_names_a_control_as_its_page_does(user, town, question, label):
    ask(user, question, town.day_before)
    user.type("MIN_RUN", "23:59")
    assert user.wait() is None
    assert label in user.messages()[0]
    assert label in user["VERDICT"].text()


@pytest.mark.parametrize("question", [SENSORS, BUDGET])
def test_a_single_day_is_called_hindsight_until_another_is_tried(user, town, tmp_path, question):
    ask(user, question, town.day_before)
    rows = user.rows()
    assert ("hindsight" in user["VERDICT"].text(), user["DAY"].isVisible()) == (True, False)
    user.open(town.day_before, "OPEN_TRIAL")
    user.wait()
    assert "hindsight" in user["VERDICT"].text()
    user.open(town.day, "OPEN_TRIAL")
    user.wait()
    assert ("Expect about" in user["VERDICT"].text(), user.rows()) == (True, rows)


def test_the_questions_and_the_paper_keep_their_own_terms_but_share_the_data(user, harbour, monkeypatch):
    ask(user, BUDGET, harbour)
    user.type("CELL_SIZE", "800")
    user.type("TIME_ZONE", "America/New_York")
    user.wait()
    monkeypatch.setattr(solver, "read_fixes", None)
    monkeypatch.setattr(pipeline, "align", None)
    user.choose("QUESTION", PAPER)
    assert user.rows() == []
    user.wait()
    settings = user.dock.outcome.settings
    assert (settings.cell_size, settings.min_run, settings.delta, settings.time_zone) == (
        None,
        0,
        0.1,
        "America/New_York",
    )
    user.choose("QUESTION", SENSORS)
    user.wait()
    assert user["CAMPAIGN_GROUP"].title() == "Cover 800 m cells every 1 h"


def test_streets_are_matched_once(user, town, monkeypatch):
    ask(user, SENSORS, town.traces)
    user["STREETS"].setLayer(user.project.addMapLayer(QgsVectorLayer(str(town.streets), "streets", "ogr")))
    user.wait()
    user.choose("QUESTION", BUDGET)
    first = user.wait()
    monkeypatch.setattr(pipeline, "match", None)
    user.choose("QUESTION", SENSORS)
    user.type("COUNT", "3")
    assert user.wait().participant_count == 3
    user.choose("QUESTION", BUDGET)
    user.type("BUDGET_SHARE", "30")
    user.type("VISITS", "2")
    assert user.wait().cost > first.cost
    assert "Expect about" in user["VERDICT"].text()
    user["SCRUBBER"].setValue(8 * 60)
    layers = user.dock.layers.layers()
    assert {layers[role].geometryType() for role in ("cells", "covered", "missed", "unreached")} == {1}
    assert sum(f.geometry().length() for f in layers["sensing"].getFeatures()) == pytest.approx(
        user.dock.outcome.plan.runs.length_m.sum(), rel=0.01
    )


def test_a_folder_and_a_feed_open(user, town, tmp_path):
    for path in (town.day, town.day_before):
        shutil.copy(path, tmp_path)
    with mock.patch.object(QFileDialog, "getExistingDirectory", return_value=str(tmp_path)):
        user.click("OPEN_FOLDER")
    user.wait()
    assert "Expect about" in user["VERDICT"].text()
    with mock.patch.object(QFileDialog, "getSaveFileName", return_value=(str(tmp_path / town.day.name), "")):
        user.click("SAVE_LIST")
    assert "would overwrite" in user.messages()[0]
    user.choose("UNIT", "Routes or other groups")
    user.open(town.timetable)
    user.wait()
    assert (user["INPUT"].currentText(), sum(int(row[1]) for row in user.rows())) == (town.timetable.name, 10)


@pytest.mark.parametrize("shapely", ["with", "without"])
def test_the_invented_town_is_one_click(user, monkeypatch, town, shapely):
    monkeypatch.setattr("crowdsense.plugin.dock.map.map_view.write_town", lambda folder: town)
    if shapely == "without":
        for name in [name for name in sys.modules if name.startswith("shapely")] + ["shapely"]:
            monkeypatch.setitem(sys.modules, name, None)
    user.dock.form.state.set("START", "2015-06-07 06:00")
    user.click("LOAD_TOWN")
    for question in (SENSORS, BUDGET, COVERAGE):
        user.choose("QUESTION", question)
        plan = user.wait()
        assert (bool(plan.problem.fleet.places.areas.names), bool(user.rows())) == (shapely == "with", True)
    assert sum("Invented" in name for name in user.visible_layers()) == 2


def test_a_grid_brings_its_settings(user, harbour, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("crowdsense:buildgrid")
    given = {"INPUT": harbour, "CELL_SIZE": 700, "SLICE": 120, "OUTPUT": str(tmp_path / "aligned.gpkg")}
    assert algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback())[1]
    user.project.addMapLayer(QgsVectorLayer(given["OUTPUT"], "aligned", "ogr"))
    user.click("PLAN")
    assert user.wait().problem.fleet.slice_s == 120
    assert (user["CELL_SIZE"].value(), user["SLICE"].text()) == (700, "2 min")
    assert "Taken from" in user.window.bar.currentItem().text()


@pytest.mark.parametrize(("question", "number"), [(SENSORS, "SEEN_SHARE"), (COVERAGE, "REACHABLE_SHARE")])
def test_the_copied_command_gives_the_same_answer(user, town, installed, question, number):
    ask(user, question, town.traces)
    user["SENSING"].setCurrentIndex(0)
    user["CROSS_ZONES"].setChecked(False)
    plan = user.wait()
    user["COPY"].click()
    done = installed.call("--json", *shlex.split(QApplication.clipboard().text())[1:])
    assert json.loads(done.stdout)["results"][number] == pytest.approx(100 * plan.reachable_share, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        *[("45", 2700), ("1.5 h", 5400), ("1,5h", 5400), ("1 h 30", 5400), ("1:30", 5400), ("1 h 30 min", 5400)],
        *[("90 s", 90), ("1,000 h", 3.6e6), ("", None), ("-5", None), ("3 weeks", None), ("h", None)],
    ],
)
def test_durations_are_typed_as_people_write_them(text, seconds):
    assert seconds_in(text, 60) == seconds


def test_three_questions_in_five_actions_each_in_the_real_window(data, tmp_path):
    script, result = Path(__file__).with_name("dock_in_the_window.py"), tmp_path / "seen.json"
    profile = Profile(tmp_path / "profile").install_zip()
    done = profile.window(script, RESULT=str(result), DATA=str(data.resolve()), TZ="America/Los_Angeles")
    assert result.exists(), done.stdout + done.stderr
    seen = json.loads(result.read_text())
    assert seen.pop("errors") == []
    for number, question in enumerate((SENSORS, BUDGET, COVERAGE)):
        answered, saved = seen[question], table(tmp_path / f"list{number}.csv")
        assert (answered["actions to the answer"] <= 5, answered["actions to save"]) == (True, 2)
        assert sorted(row["participant"] for row in saved) == sorted(answered["listed"])
        assert (answered["list in view"], answered["picking changes the map"]) == (True, True)
    assert len(seen[SENSORS]["listed"]) == 15
    assert 1900 < seen[BUDGET]["cost"] <= 2000
    assert seen[COVERAGE]["share"] >= 0.7
    assert seen["modified"] == {"by playing": False, "after saving while playing": False}
    assert seen["clock"] == "2015-09-06 12:00 CDT"
    assert seen["different frames exported"] == 3
