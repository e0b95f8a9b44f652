"""The paper's methods in the dock, and what all questions share."""
# ruff: noqa: F811  The fixtures are imported.

import json
import shlex
import sqlite3
from pathlib import Path
from types import SimpleNamespace

import pytest
from dock_user import PAPER, planned, user  # noqa: F401
from qgis.core import Qgis, QgsApplication, QgsTask, QgsTemporalNavigationObject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QLineEdit, QScrollArea, QTextEdit

from crowdsense import api
from crowdsense.plugin.dock.controls.plots import BudgetCurve
from crowdsense.plugin.dock.planning import background_job, command, solver
from crowdsense.plugin.engine import pipeline
from crowdsense.plugin.engine.methods import METHODS

Mode = QgsTemporalNavigationObject.NavigationMode


def test_four_clicks_from_nothing_to_a_playing_plan(user):
    user.choose("QUESTION", PAPER)
    user.click("LOAD_SAMPLE")
    plan = user.wait()
    assert (user["TRAJ_ID_FIELD"].currentField(), user["TIME_FIELD"].currentField()) == ("vessel", "time")
    assert (plan.problem.fleet.participants, user["GAMMA"].text()) == (92, f"{plan.score.gamma:.4f}")
    user.click("PLAY")
    user.qtbot.waitUntil(lambda: user["SCRUBBER"].value() >= 3)
    assert user["CLOCK"].text().startswith("2020-12-03 00:0")
    assert not user["LOAD_SAMPLE"].isVisible()


def test_share_money_slider_and_curve_are_tied_and_reuse_the_fleet(planned, harbour, monkeypatch):
    user, total = planned, planned.dock.outcome.plan.problem.total_cost
    expected = api.plan(harbour, budget_share=35, delta=0.5)
    monkeypatch.setattr(pipeline, "align", None)
    monkeypatch.setattr(solver, "read_fixes", None)
    user.type("BUDGET", "100")
    assert user.wait().problem.budget == 100
    assert user["BUDGET_SHARE"].value() == pytest.approx(1e4 / total, abs=0.01)
    user.type("BUDGET_SHARE", "34")
    user.qtbot.keyClick(user["BUDGET_SLIDER"], Qt.Key_Right)
    user.type("DELTA", "0.5")
    assert user.wait().score.gamma == expected.gamma
    assert (user["BUDGET"].value(), user["GAP"].text()) == (
        pytest.approx(0.35 * total, abs=0.01),
        f"{expected.gap:.2f}%",
    )

    curve = user.dock.findChild(BudgetCurve)
    user.dock.planner.pause_curve(False)
    user.qtbot.waitUntil(lambda: user.dock.planner.idle, timeout=60_000)
    assert (len(curve.points), curve.current) == (9, pytest.approx((35, expected.reachable_share)))
    user.qtbot.mouseClick(curve, Qt.LeftButton, pos=curve.place(0.6, 0.5).toPoint())
    assert user.wait().problem.budget == pytest.approx(0.6 * total)


def test_a_drag_plans_on_release_and_a_newer_request_replaces_an_older(planned):
    user, slider, outcomes = planned, planned["BUDGET_SLIDER"], []
    user.dock.planner.planned.connect(outcomes.append)
    slider.setSliderDown(True)
    slider.setSliderPosition(50)
    assert (user["BUDGET_SHARE"].value(), user["PROGRESS"].isHidden()) == (50, True)
    slider.setSliderDown(False)
    user.qtbot.waitUntil(lambda: user.dock.planner.planning)
    user.type("BUDGET_SHARE", "7")
    user.wait()
    assert [outcome.settings.budget_share for outcome in outcomes] == [7]


def test_cancel_keeps_the_last_plan(planned):
    user, before = planned, planned.dock.outcome
    user.choose("METHOD", "Genetic-SSA")
    user.qtbot.waitUntil(lambda: user["PROGRESS"].value() > 0)
    user.click("PLAN")
    user.qtbot.waitUntil(lambda: user.dock.planner.idle)
    assert (user.dock.outcome, user["STATUS"].text(), user["COPY"].isEnabled()) == (before, "Cancelled.", False)


def test_results_replace_only_the_docks_own_layers(planned):
    user, ours = planned, planned.dock.layers.layers()
    copy = user.project.addMapLayer(ours["runs"].clone())
    user.project.removeMapLayer(ours["cells"].id())
    kept = copy.featureCount()
    user.choose("METHOD", "Greedy-PSA")
    plan = user.wait()
    (group,) = user.project.layerTreeRoot().findGroups()
    assert (len(group.children()), len(user.project.mapLayers())) == (7, 9)
    assert (ours["runs"].featureCount(), copy.featureCount()) == (plan.participant_count, kept)
    drawn = [feature.geometry() for feature in ours["runs"].getFeatures()]
    assert sum(shape.constGet().numGeometries() for shape in drawn) == len(plan.runs.who)
    assert sum(shape.length() for shape in drawn) == pytest.approx(plan.runs.length_m.sum())


def test_a_duplicate_is_the_users_own_and_a_hidden_layer_stays_hidden(planned):
    user, ours = planned, planned.dock.layers.layers()
    copy = user.project.addMapLayer(ours["runs"].clone())
    user.project.layerTreeRoot().findLayer(ours["cells"].id()).setItemVisibilityChecked(False)
    user.type("BUDGET_SHARE", "5")
    user.wait()
    assert (copy.readOnly(), copy.customProperty("skipMemoryLayersCheck")) == (False, None)
    assert ours["cells"].name() not in user.visible_layers()


def test_other_traces_come_into_view_and_take_the_old_plan_away(planned, harbour, tmp_path):
    user = planned
    (tmp_path / "west.csv").write_text(Path(harbour).read_text().replace(",-7", ",-8"))
    (tmp_path / "stops.csv").write_text("name,lon,lat\nquay,-74,40.7\n")
    user["INPUT"].setLayer(user.add(tmp_path / "west.csv"))
    user.wait()
    assert user.window.canvas.extent().contains(user.dock.layers.layers()["runs"].extent())
    user["INPUT"].setLayer(user.add(tmp_path / "stops.csv"))
    assert (user.wait(), user["PLAY"].isEnabled(), user.dock.layers.layers()["runs"].featureCount()) == (None, False, 0)


def test_an_error_is_plain_text_in_the_message_bar_until_it_is_mended(planned):
    user = planned
    user.type("TIME_ZONE", "<i>Mars")
    user.wait()
    (message,) = user.messages()
    assert message.startswith("“Time zone” “&lt;i&gt;Mars” is not known")
    user.type("TIME_ZONE", "America/New_York")
    user.type("START", "2021-01-01 00:00")
    user.wait()
    assert "“Start” and “End” miss the data" in user.messages()[0]
    user.type("START", "2020-12-03 13:00")
    assert user.wait().problem.fleet.instants == 60
    assert (user.messages(), user["CLOCK"].text()) == ([], "From 2020-12-03 13:00 EST")


def test_a_changed_layer_is_read_again(planned):
    user = planned
    user.layer.setSubsetString("lat > 40.7")
    assert user["STATUS"].text() == "A layer has changed."
    user.click("PLAN")
    assert user.wait().problem.fleet.input_log.rows == user.layer.featureCount()
    user.layer.selectByExpression("lon < -74")
    user["SELECTED_ONLY"].setChecked(True)
    assert user.wait().problem.fleet.input_log.rows == user.layer.selectedFeatureCount()
    user.click("COPY")
    assert "Export it to a file" in user.messages()[0]


def test_whole_vehicles_are_one_click(planned):
    planned.click("TARIFF_GROUP_BUTTON")
    planned.click("WHOLE_VEHICLES")
    assert planned.wait().participant_count == planned["BUDGET"].value() == 10


@pytest.mark.parametrize("method", ["Optimiser", "Basic B-SSA", "Online B-SSA"])
def test_the_copied_command_gives_the_same_plan(planned, installed, method):
    user = planned
    user.layer.setSubsetString('"vessel" != 7 AND lat > 40.55')
    user.choose("METHOD", method)
    user.dock.form.state.set("EXTENT", [-74.1, -73.9, 40.6, 40.8, "EPSG:4326"])
    for name, text in (
        ("MIN_RUN", "120"),
        ("START", "2020-12-03 17:10:30"),
        ("COST_PER_HOUR", "0.3"),
        ("CELL_SIZE", "800"),
    ):
        user.type(name, text)
    plan = user.wait()
    user.click("COPY")
    program, *words = shlex.split(QApplication.clipboard().text())
    done = installed.call("--json", *words)
    results = json.loads(done.stdout)["results"]
    assert program.startswith("qgis_process")
    assert [results[name] for name in ("GAMMA", "COST", "SEGMENT_COUNT")] == [
        plan.score.gamma,
        plan.cost,
        plan.segment_count,
    ]


def test_words_for_cmd_exe_keep_their_signs_as_text():
    assert command.quote_for_cmd('A=x & "y" %PATH%') == '"A=x & ""y"" "^%"PATH"^%""'
    assert command.quote_for_cmd("crowdsense:bssa") == "crowdsense:bssa"


@pytest.mark.parametrize(
    ("platform", "prefix", "folder", "program"),
    [
        ("win32", "QGIS 3.40/apps/qgis-ltr", "QGIS 3.40/bin", "QGIS 3.40/bin/qgis_process-qgis-ltr.bat"),
        ("win32", "OSGeo4W/apps/qgis", "OSGeo4W/bin", "OSGeo4W/bin/qgis_process-qgis.bat"),
        ("darwin", "QGIS.app/Contents/MacOS", "QGIS.app/Contents/MacOS", "QGIS.app/Contents/MacOS/bin/qgis_process"),
        ("darwin", "QGIS 4.app", "QGIS 4.app/Contents/MacOS", "QGIS 4.app/Contents/MacOS/qgis_process"),
    ],
)
def test_the_command_is_named_as_each_system_has_it(qapp, monkeypatch, tmp_path, platform, prefix, folder, program):
    """By imitation of the installers' folders."""
    monkeypatch.setattr(command, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(QgsApplication, "prefixPath", lambda: str(tmp_path / prefix))
    monkeypatch.setattr(QgsApplication, "applicationDirPath", lambda: str(tmp_path / folder))
    assert command.program() == Path(program).name
    (tmp_path / program).parent.mkdir(parents=True)
    (tmp_path / program).touch()
    assert command.program() == str(tmp_path / program)


def test_after_no_plan_nothing_of_the_plan_before_is_offered(planned):
    user = planned
    user.type("TIME_ZONE", "Mars")
    assert not user["REPORT"].isEnabled()
    assert user.wait() is None
    assert not any(user[name].isEnabled() for name in ("REPORT", "SAVE", "COPY", "SAVE_LIST", "SCHEDULE", "PLAY"))
    assert (user["GAMMA"].text(), user.rows(), user.dock.layers.layers()["runs"].featureCount()) == ("–", [], 0)


def test_under_a_target_the_greyed_budget_is_what_the_plan_costs(planned):
    user = planned
    user.type("BUDGET", "500")
    for target in ("40", "70"):
        user.type("TARGET", target)
        assert (user["BUDGET"].isEnabled(), user["BUDGET"].text(), user["BUDGET_SHARE"].text()) == (False, "–", "–")
        plan = user.wait()
        assert user["BUDGET"].value() == pytest.approx(plan.cost, abs=0.01)
        assert user["BUDGET_SHARE"].value() == pytest.approx(100 * plan.cost / plan.problem.total_cost, abs=0.01)
    user.type("TARGET", "0")
    assert (user["BUDGET"].isEnabled(), user["BUDGET"].value()) == (True, 500)


def test_no_task_fails_when_a_new_project_interrupts_the_curve(planned):
    user, manager, ends = planned, QgsApplication.taskManager(), []
    connection = manager.statusChanged.connect(lambda _, status: ends.append(status))
    user.type("GRID_SIZE", "30")
    user.wait()
    user.dock.planner.pause_curve(False)
    assert not user.dock.planner.idle
    user.project.clear()
    not_begun = background_job.BackgroundJob("", print, lambda task: None)
    not_begun.stop()
    not_begun.start()
    user.qtbot.waitUntil(lambda: not manager.countActiveTasks())
    manager.statusChanged.disconnect(connection)
    assert QgsTask.Complete in ends
    assert QgsTask.Terminated not in ends


def test_half_typed_text_is_neither_planned_on_nor_wiped(planned):
    user, before = planned, planned.dock.outcome
    area = user["EXTENT"].findChild(QLineEdit, "mCondensedLineEdit")
    user.qtbot.keyClicks(area, "-74.1,-73.9,40.6,40.7 [EPSG:4326]")
    user.qtbot.keyClicks(user["START"], "2020-12")
    assert (user.wait(), user.dock.form.state.get("EXTENT")) == (before.plan, None)
    user.type("BUDGET_SHARE", "9")
    user.wait()
    assert (area.text(), user["START"].text()) == ("-74.1,-73.9,40.6,40.7 [EPSG:4326]", "2020-12")
    user.qtbot.keyClick(area, Qt.Key_Return)
    user.wait()
    assert user.dock.outcome.settings.extent == (-74.1, -73.9, 40.6, 40.7, "EPSG:4326")
    area.selectAll()
    user.qtbot.keyClicks(area, "1,2\r")
    assert user.wait() is None
    assert "encloses no area" in user.messages()[0]
    area.selectAll()
    user.qtbot.keyClick(area, Qt.Key_Delete)
    user.qtbot.keyClick(area, Qt.Key_Return)
    assert user.wait()
    assert user.dock.outcome.settings.extent is None


def test_qgis_note_of_a_finished_task_does_not_hide_ours(planned):
    bar = planned.window.bar
    for text in ("Another plugin: its task", "CrowdSense: planning"):
        bar.pushMessage("Task complete", text, Qgis.Info, 0)
    planned.qtbot.waitUntil(lambda: planned.messages(Qgis.Info) == ["Another plugin: its task"])


def test_a_long_message_is_shown_whole(planned):
    user, bar = planned, planned.window.bar
    user.type("TIME_ZONE", "Mars " * 30)
    user.wait()
    bar.show()
    for _ in range(2):  # The width sets the lines, and they set the height.
        bar.resize(500, bar.sizeHint().height())
        user.qtbot.wait(50)
    text = bar.currentItem().findChild(QTextEdit)
    assert text.viewport().height() >= text.document().size().height() > 3 * text.fontMetrics().height()
    assert bar.currentItem().rect().contains(text.geometry())


def test_ordinary_gaps_are_counted_but_no_warning(planned, harbour):
    user = planned
    user.choose("METHOD", "Online B-SSA")
    user["HISTORY"].setLayer(user.layer)
    user.wait()
    assert user.window.bar.items() == []
    assert "Gaps" in user["NOTES"].text()


@pytest.mark.parametrize("method", [method for method in METHODS if method.algorithm], ids=lambda method: method.id)
def test_every_method_plans_with_its_own_options_at_hand(planned, method):
    user = planned
    user.click("METHOD_GROUP_BUTTON")
    user.type("END", "2020-12-03 17:15")
    user.choose("METHOD", method.label)
    plan = user.wait()
    assert 0 < plan.cost <= plan.problem.budget
    assert all(user[name].isVisible() for name in method.options if name != "VARIANT")
    assert user["HISTORY"].isVisible() == method.is_online
    assert ("hindsight" in user["STATUS"].text()) == plan.hindsight


def test_save_writes_the_plan_and_its_tables_but_never_over_a_layer_in_use(planned, tmp_path, monkeypatch):
    user, path = planned, tmp_path / "plan.gpkg"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *arguments: (str(path), ""))
    with user.qtbot.waitSignal(user.dock.exports.succeeded, timeout=60_000):
        user.click("SAVE")
    database = sqlite3.connect(path)
    for table, field in (("plan", "cost"), ("slices", "cost"), ("payments", "amount")):
        assert database.execute(f"SELECT sum({field}) FROM {table}").fetchone()[0] == pytest.approx(
            user.dock.outcome.plan.cost
        )
    assert database.execute("SELECT count(*) FROM cells").fetchone() == (324,)
    database.close()
    assert [file.name for file in tmp_path.iterdir()] == ["plan.gpkg"]
    user.project.addMapLayer(QgsVectorLayer(f"{path}|layername=plan", "kept", "ogr"))
    user.click("SAVE")
    assert "would overwrite kept" in user.messages()[0]


def test_the_report_opens_in_the_browser(planned):
    opened = []

    class Browser(QObject):
        @pyqtSlot(QUrl)
        def open(self, url):
            opened.append(Path(url.toLocalFile()).read_text(encoding="utf-8"))

    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    planned.click("REPORT")
    planned.qtbot.waitUntil(lambda: bool(opened), timeout=60_000)
    QDesktopServices.unsetUrlHandler("file")
    assert planned["GAMMA"].text() in opened[0]
    assert "&lt;b&gt;harbour" in opened[0]


@pytest.mark.parametrize("doing", ["planning", "playing"])
@pytest.mark.parametrize("event", ["remove the layer", "remove all layers", "close the project", "unload"])
def test_nothing_is_harmed_or_left_behind(planned, doing, event):
    user, clock = planned, planned.window.clock
    if doing == "planning":
        user.type("SLICE", "5")
        user.qtbot.waitUntil(lambda: user["PROGRESS"].value() > 0)
    else:
        user.click("PLAY")
        user.qtbot.waitUntil(lambda: user["SCRUBBER"].value() > 0)
    if event == "unload":
        user.plugin.unload()
        assert not user.window.tools.actions() + user.window.menu.actions() + user.window.findChildren(QDockWidget)
        assert QgsApplication.processingRegistry().providerById("crowdsense") is None
        user.start()
    elif event == "remove the layer":
        user.project.removeMapLayer(user.layer.id())
    else:
        user.project.clear() if event == "close the project" else user.project.removeAllMapLayers()
    user.qtbot.wait(400)
    user.qtbot.waitUntil(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert (user.dock.outcome, user.dock.layers.layers(), user.project.layerTreeRoot().findGroups()) == (None, {}, [])
    assert (clock.navigationMode(), user.messages()) == (Mode.NavigationOff, [])


def test_it_fits_320_pixels_and_works_from_the_keyboard(planned):
    user, scroll = planned, planned.dock.findChild(QScrollArea)
    user["INPUT"].setFocus()
    visited = []
    while (focus := QApplication.focusWidget()).objectName() != "COPY" and len(visited) < 150:
        visited.append(focus.objectName())
        if focus.objectName().endswith("_GROUP_BUTTON"):
            user.qtbot.keyClick(focus, Qt.Key_Space)
        user.qtbot.keyClick(focus, Qt.Key_Tab)
    wanted = [
        "INPUT",
        "METHOD",
        "DELTA",
        "BUDGET_SLIDER",
        "PLAN",
        "PLAY",
        "SCRUBBER",
        "LIST",
        "GRID_SIZE",
        "FEE",
        "MIN_RUN",
        "SAVE",
    ]
    assert [name for name in visited if name in wanted] == wanted
    user.window.resizeDocks([user.dock], [320], Qt.Horizontal)
    user.qtbot.wait(50)
    assert user.dock.width() <= 320
    assert scroll.widget().minimumSizeHint().width() <= scroll.viewport().width()
