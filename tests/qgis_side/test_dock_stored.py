"""What a project keeps of the dock."""
# ruff: noqa: F811  The fixtures are imported.

import json
import shutil
from pathlib import Path

import pytest
from dock_user import planned, user  # noqa: F401
from qgis.core import QgsRectangle

from crowdsense.plugin.dock.state.dock_state import DockState
from crowdsense.plugin.engine.base.errors import CrowdSenseError


def test_a_saved_project_comes_back_with_its_settings_and_its_plan(planned, tmp_path):
    user, path = planned, str(tmp_path / "project.qgs")
    user.choose("METHOD", "Offline B-SSA")
    user.type("BUDGET", "123.45")
    user.type("GRID_SIZE", "9")
    gamma = user.wait().score.gamma
    assert user.project.write(path)
    user.project.clear()
    assert (user["LOAD_SAMPLE"].isVisible(), user["GRID_SIZE"].value(), user.dock.outcome) == (True, 18, None)
    assert user["QUESTION"].currentIndex() == 0
    assert not user.project.readEntry("CrowdSense", "dock")[0]
    assert user.project.read(path)
    user.window.canvas.setExtent(QgsRectangle(0, 0, 9, 9))
    view = user.window.canvas.extent()
    user.qtbot.waitUntil(lambda: user.dock.outcome is not None, timeout=60_000)
    assert (user["METHOD"].currentText(), user["BUDGET"].value(), user["GRID_SIZE"].value()) == (
        "Offline B-SSA",
        123.45,
        9,
    )
    assert (user.wait().score.gamma, len(user.project.mapLayers())) == (gamma, 8)
    assert (user.project.isDirty(), user.window.canvas.extent()) == (False, view)


def test_settings_from_a_newer_release_are_never_lost(user, harbour):
    newer = json.dumps({"format": 99, "things": "to come"})
    user.plugin.unload()
    user.project.writeEntry("CrowdSense", "dock", newer)
    user.start()
    assert "newer CrowdSense" in user.messages()[0]
    user.add(harbour)
    user.click("PLAN")
    assert user.wait()
    assert user.project.readEntry("CrowdSense", "unread")[0] == newer


def test_format_1_opens_whole():
    """As the first release stored it. This text must never change."""
    stored = (
        '{"format": 1, "layers": {"INPUT": "buses_1", "ZONES": "districts_2"}, "method": "optimize", '
        '"selected_only": true, "values": {"BUDGET": 3000.0, "EXTENT": [1.0, 2.0, 3.0, 4.0, "EPSG:32633"], '
        '"LAMBDA": 500.0, "MIN_RUN": 600.0, "START": "2021-03-20 06:00", "TIME_ZONE": "Europe/Rome", "WINDOW": 3600.0}}'
    )
    state = DockState.from_json(stored)
    settings = state.settings()
    assert (state.layers["ZONES"], state.selected_only, state.get("LAMBDA")) == ("districts_2", True, 500)
    assert (settings.budget, settings.min_run, settings.window, settings.start) == (3000, 600, 3600, 1_616_216_400)
    assert settings.extent == (1, 2, 3, 4, "EPSG:32633")


def test_a_project_of_the_first_release_opens_as_it_was(user, harbour, tmp_path):
    """Version 1.0.0 saved this file, and showed these figures. Neither may change."""
    shutil.copy(harbour, tmp_path / "harbour.csv")
    assert user.project.read(shutil.copy(Path(__file__).with_name("dock_format_1.qgz"), str(tmp_path)))
    before = set(user.project.mapLayers())
    user.qtbot.waitUntil(lambda: user.dock.outcome is not None, timeout=60_000)
    plan = user.wait()
    assert (plan.score.gamma, plan.cost) == pytest.approx((0.5578490764750443, 123.25569561391694), rel=1e-9)
    shown = [user[name].value() for name in ("BUDGET", "GRID_SIZE", "WINDOW", "COST_PER_HOUR", "DELTA")]
    assert (user["METHOD"].currentText(), user["GAMMA"].isVisible()) == ("Offline B-SSA", True)
    assert shown == [123.45, 9, 600, 2, 0.1]
    assert before <= set(user.project.mapLayers())
    assert user.dock.layers.layers()["covered"].renderer().symbol().color().name() == "#123456"
    assert not user.project.isDirty()
    assert json.loads(user.project.readEntry("CrowdSense", "dock")[0])["format"] == 1


def test_a_question_and_its_file_come_back_after_the_folder_has_moved(user, harbour, tmp_path):
    (tmp_path / "old").mkdir()
    user.open(shutil.copy(harbour, tmp_path / "old"))
    user.type("COUNT", "4")
    user.wait()
    rows = user.rows()
    assert user.project.write(str(tmp_path / "old" / "project.qgs"))
    user.project.clear()
    assert user.project.read(str((tmp_path / "old").rename(tmp_path / "new") / "project.qgs"))
    user.qtbot.waitUntil(lambda: user.dock.outcome is not None, timeout=60_000)
    assert (user["INPUT"].currentText(), user.rows(), user.project.isDirty()) == ("harbour.csv", rows, False)
    (tmp_path / "new" / "harbour.csv").unlink()
    user.click("PLAN")
    assert "harbour.csv cannot be read" in user.messages()[0]


FORMAT_2 = (
    '{"campaign": {"COUNT": 15.0, "SENSING": 0, "UNIT": 1}, "day": "2015-06-07", "files": {"INPUT": "./buses.zip"}, '
    '"format": 2, "layers": {"STREETS": "streets_1"}, "method": "bssa", "question": "sensors", '
    '"selected_only": false, "values": {"DELTA": 0.5, "GROUP_FIELD": "route", "TIME_ZONE": "America/Chicago"}}'
)


def test_format_2_opens_whole():
    """This text must never change."""
    state = DockState.from_json(FORMAT_2)
    settings = state.settings()
    assert state.to_json() == FORMAT_2
    assert (settings.count, settings.unit, settings.group_field, settings.sensing) == (15, 1, "route", 0)
    assert (settings.delta, settings.window, settings.time_zone) == (0, 3600, "America/Chicago")


@pytest.mark.parametrize(
    ("old", "new"),
    [('"sensors"', '"what"'), ("15.0", "-1"), ('"./buses.zip"', "7"), ("day", ""), ("15.0", "[" * 100_000)],
    ids=len,
)
def test_damaged_settings_are_refused(old, new):
    with pytest.raises(CrowdSenseError, match="damaged"):
        DockState.from_json(FORMAT_2.replace(old, new))
