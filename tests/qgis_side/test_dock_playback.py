"""The dock's playback, and its layers under QGIS's clock."""
# ruff: noqa: F811  The fixtures are imported.

import json

import numpy as np
import pytest
from dock_user import planned, user  # noqa: F401
from qgis.core import (
    QgsDateTimeRange,
    QgsInterval,
    QgsMapSettings,
    QgsTemporalNavigationObject,
    QgsTemporalUtils,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QSize

from crowdsense.plugin.dock.map import result_layers
from crowdsense.plugin.dock.planning import solver
from crowdsense.plugin.layers.compat import utc_datetime

Mode = QgsTemporalNavigationObject.NavigationMode


def shown(user, role):
    """The features of a layer that the map shows now."""
    layer, context = user.dock.layers.layers()[role], QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    now = layer.temporalProperties().createFilterString(context, user.window.canvas.temporalRange())
    return list(layer.getFeatures(now) if now else layer.getFeatures())


def parts(user, role):
    (feature,) = shown(user, role)
    return feature.geometry().asGeometryCollection()


def test_frames_show_the_plan_slice_by_slice_through_the_temporal_controller(planned):
    user, plan, clock = planned, planned.dock.outcome.plan, planned.window.clock
    fleet = plan.problem.fleet
    assert (user.visible_layers()[0], clock.navigationMode()) == ("Plan, whole day", Mode.NavigationOff)
    user["SCRUBBER"].setValue(40)
    for name, instant in (("STEP_FORWARD", 41), ("STEP_FORWARD", 42), ("STEP_BACK", 41)):
        user.click(name)
        assert clock.currentFrameNumber() == user["SCRUBBER"].value() == instant
    clock.setCurrentFrameNumber(fleet.instants - 1)
    assert user["CLOCK"].text() == "2020-12-03 18:59 UTC"

    for instant in (0, 60, fleet.instants - 1):
        clock.setCurrentFrameNumber(instant)
        here = fleet.instant == instant
        sensing = fleet.sensing(plan.chosen) & here
        assert user.window.canvas.temporalRange().begin().toSecsSinceEpoch() == fleet.epoch(instant)
        assert shown(user, "sensing")[0]["participant"].split(", ") == [fleet.names[k] for k in fleet.who[sensing]]
        for role, positions in (("sensing", sensing), ("unpaid", here & ~sensing)):
            starts = sorted((line.vertexAt(0).x(), line.vertexAt(0).y()) for line in parts(user, role))
            assert starts == sorted(zip(fleet.x[positions], fleet.y[positions]))
        paid_m = fleet.length_m[plan.chosen & (fleet.slice == instant)].sum()
        assert sum(line.length() for line in parts(user, "sensing")) == pytest.approx(paid_m)
        own, whole = (round(324 * score.coverage[instant]) for score in (plan.score, plan.problem.fleet_score))
        assert [len(parts(user, role)) for role in ("covered", "missed", "unreached")] == [own, whole - own, 324]
    assert user.visible_layers()[:3] == ["Sensing now", "Not paid now", "Covered now"]

    user.click("WHOLE_DAY")
    assert (user.visible_layers()[0], clock.navigationMode()) == ("Plan, whole day", Mode.NavigationOff)


def geojson(user, path, geometries):
    features = [{"type": "Feature", "properties": {"people": n + 1}, "geometry": g} for n, g in enumerate(geometries)]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return user.project.addMapLayer(QgsVectorLayer(str(path), path.stem, "ogr"))


@pytest.mark.parametrize("kind", ["Point", "MultiPolygon"])
def test_places_of_any_shape_are_covered_missed_or_out_of_reach(planned, tmp_path, kind):
    user, corners = planned, [(x, y) for x in np.arange(-74.2, -73.9, 0.02) for y in np.arange(40.55, 40.8, 0.02)]

    def shape(x, y):
        halves = [[[[a, y], [a + 0.008, y], [a + 0.008, y + 0.02], [a, y + 0.02], [a, y]]] for a in (x, x + 0.01)]
        return {"type": kind, "coordinates": [x, y] if kind == "Point" else halves}

    user["PLACES"].setLayer(geojson(user, tmp_path / "places.geojson", [shape(*corner) for corner in corners]))
    user["PLACE_WEIGHT_FIELD"].setField("people")
    user["SENSING"].setCurrentIndex(1)
    for name, text in (("RANGE", "500"), ("WINDOW", "30 min"), ("COST_PER_HOUR", "6"), ("BUDGET", "1")):
        user.type(name, text)
    plan = user.wait()
    assert user.visible_layers()[:3] == ["Plan, whole day", "Share of the time covered", "places"]
    user["SCRUBBER"].setValue(45)
    coverage, each = plan.problem.coverage, 1 if kind == "Point" else 2
    now = (coverage.counts(plan.chosen) > 0)[coverage.demands.window == 1]
    counts = [len(parts(user, role)) / each for role in ("covered", "missed", "unreached")]
    assert counts == [now.sum(), (~now).sum(), len(corners)]
    assert min(counts) > 0
    cells = user.dock.layers.layers()["cells"]
    assert (cells.geometryType(), cells.maximumValue(cells.fields().indexOf("weight"))) == (2 * each - 2, len(corners))
    assert not user["GRID_SIZE"].isVisibleTo(user["GRID_SIZE"].parent())


@pytest.mark.parametrize("role", ["sensing", "unpaid", "covered", "missed"])
def test_export_animation_writes_frames_that_differ(planned, tmp_path, role):
    user, fleet = planned, planned.dock.outcome.plan.problem.fleet
    layer, picture = user.dock.layers.layers()[role], QgsMapSettings()
    picture.setLayers([layer])
    picture.setDestinationCrs(layer.crs())
    picture.setExtent(layer.extent())
    picture.setOutputSize(QSize(200, 200))
    export = QgsTemporalUtils.AnimationExportSettings()
    export.animationRange = QgsDateTimeRange(utc_datetime(fleet.epoch(10)), utc_datetime(fleet.epoch(20)))
    export.frameDuration, export.outputDirectory, export.fileNameTemplate = QgsInterval(60), str(tmp_path), "f###.png"
    assert QgsTemporalUtils.exportAnimation(picture, export) == (True, "")
    assert len({file.read_bytes() for file in tmp_path.iterdir()}) >= 5


def test_the_controllers_own_panel_brings_up_the_frames_on_its_own_terms(planned):
    user, clock = planned, planned.window.clock
    span = QgsTemporalUtils.calculateTemporalRangeForProject(user.project)
    clock.setTemporalExtents(span)
    clock.setFrameDuration(QgsInterval(600))
    clock.setNavigationMode(Mode.Animated)
    clock.next()
    assert (user.visible_layers()[0], user["SCRUBBER"].value(), clock.frameDuration().seconds()) == (
        "Sensing now",
        10,
        600,
    )
    user.click("WHOLE_DAY")
    assert (user.visible_layers()[0], clock.temporalExtents()) == ("Plan, whole day", span)


def test_large_frames_wait_for_the_playback_and_too_large_ones_are_refused(planned, monkeypatch):
    user = planned
    monkeypatch.setattr(solver, "READY_FRAME_BYTES", 0)
    user.click("PLAN")
    user.wait()
    assert user.dock.layers.layers()["covered"].featureCount() == 0
    with monkeypatch.context() as patch:
        patch.setattr(result_layers, "MOST_FRAME_BYTES", 1)
        user.click("PLAY")
    assert "too large to play back" in user.messages()[0]
    assert (user.window.clock.navigationMode(), user["WHOLE_DAY"].isChecked()) == (Mode.NavigationOff, True)
    user.click("STEP_FORWARD")
    assert user.dock.layers.layers()["covered"].featureCount() == 120


def test_removing_the_group_stops_the_clock_and_play_brings_the_frames_back(planned):
    user, clock = planned, planned.window.clock
    user.click("PLAY")
    user.qtbot.waitUntil(lambda: user["SCRUBBER"].value() > 0)
    root = user.project.layerTreeRoot()
    root.removeChildNode(root.findGroup("CrowdSense"))
    user.qtbot.waitUntil(lambda: clock.navigationMode() == Mode.NavigationOff)
    assert (user["PLAY"].sign, clock.animationState(), user.dock.layers.layers()) == ("play", clock.Idle, {})
    user.click("STEP_FORWARD")
    assert parts(user, "covered")


def test_playback_keeps_its_time_and_gives_way_to_the_controllers_panel(planned):
    user, clock = planned, planned.window.clock
    clock.setTemporalRangeCumulative(True)
    user["SCRUBBER"].setValue(40)
    user.type("SLICE", "30")
    user.wait()
    assert (user["SCRUBBER"].value(), user["CLOCK"].text()) == (80, "2020-12-03 17:40:00 UTC")
    clock.setNavigationMode(Mode.FixedRange)
    user.qtbot.waitUntil(user["WHOLE_DAY"].isChecked)
    assert (clock.navigationMode(), clock.temporalRangeCumulative()) == (Mode.FixedRange, True)


def test_speed_loop_and_pause(planned):
    user, clock = planned, planned.window.clock
    user.choose("SPEED", "40 per s")
    user.click("LOOP")
    user["SCRUBBER"].setValue(user["SCRUBBER"].maximum() - 2)
    user.click("PLAY")
    user.qtbot.waitUntil(lambda: user["SCRUBBER"].value() < 50)
    assert (clock.framesPerSecond(), user["PLAY"].sign) == (40, "pause")
    clock.pause()
    user.qtbot.waitUntil(lambda: user["PLAY"].sign == "play")
