"""What the output layers hold, how they look, and how they are written."""

import errno
import json
import os
import re
import sqlite3
import stat
import subprocess
import sys
import tempfile
from contextlib import closing
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRectangle, QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.rounding import without_dust
from crowdsense.plugin.engine.places.paths import Paths
from crowdsense.plugin.layers import geopackage, styles, writing
from crowdsense.plugin.layers.compat import WkbType
from crowdsense.plugin.layers.output_layer import OutputLayer, texts
from crowdsense.plugin.layers.shapes import points
from crowdsense.plugin.report.formats import COVERAGE_CLASSES, REACH_CLASSES

TEMPORARY = "TEMPORARY_OUTPUT"
HOURLY = {"COST_PER_KM": 0, "COST_PER_HOUR": 6}


@pytest.fixture
def shuttles(tmp_path):
    """For an hour across the end of summer time in Los Angeles, one in the south and one further north."""
    start = int(datetime.fromisoformat("2020-11-01T08:30:00+00:00").timestamp())
    rows = [
        f"{name},{start + 10 * step},{-118.3 + 0.0001 * step:.4f},{latitude}"
        for name, latitude in (("south", 34.0), ("middle", 34.02))
        for step in range(361)
    ]
    (tmp_path / "shuttles.csv").write_text("\n".join(["id,time,lon,lat", *rows]))
    return {"INPUT": str(tmp_path / "shuttles.csv"), "EXTENT": "-118.31,-118.25,33.99,34.05 [EPSG:4326]"}


def features(path, kind, **shapes):
    found = [
        {"type": "Feature", "properties": {"name": name}, "geometry": {"type": kind, "coordinates": coordinates}}
        for name, coordinates in shapes.items()
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": found}))
    return str(path)


def band(latitude):
    low, high = latitude - 0.005, latitude + 0.005
    return [[[-118.3, low], [-118.26, low], [-118.26, high], [-118.3, high], [-118.3, low]]]


@pytest.mark.parametrize("slice_s", [10, 20, 60, 300])
def test_an_hour_at_six_an_hour_is_one_hour_and_costs_six(run, shuttles, slice_s):
    made = run("bssa", BUDGET_SHARE=100, SLICE=slice_s, PAYMENTS=TEMPORARY, **HOURLY, **shuttles)
    assert [(row["hours"], row["amount"]) for row in run.rows(made["PAYMENTS"])] == [(1, 6)] * 2
    assert [row["cost"] for row in run.rows(made["OUTPUT"])] == [6, 6]
    assert made["COST"] == pytest.approx(12, rel=1e-10)


def test_rounding_takes_dust_and_nothing_else():
    dusty = [sum([0.1] * 60), sum([0.1] * 30_000), -sum([1e-9] * 60), 0, 1e300, 1e-300, np.inf]
    assert without_dust(dusty).tolist() == [6, 3000, -6e-8, 0, 1e300, 1e-300, np.inf]
    values = 10 ** np.random.default_rng(0).uniform(-9, 9, 1000)
    assert without_dust(values).tolist() == pytest.approx([float(f"{value:.11g}") for value in values], rel=1e-15)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_local_times_have_the_offset_that_held_at_each(run, shuttles, tmp_path, suffix):
    plan = str(tmp_path / f"plan.{suffix}")
    run("bssa", BUDGET_SHARE=100, TIME_ZONE="America/Los_Angeles", OUTPUT=plan, **shuttles)
    row = run.rows(plan)[0]
    assert row["start_loca" if suffix == "shp" else "start_local"] == "2020-11-01T01:30:00-07:00"
    assert row["end_local"] == "2020-11-01T01:30:00-08:00"


SHOW_TIMES = """
import sys
from qgis.core import *
app = QgsApplication([], False, sys.argv[1])
app.initQgis()
for path, name in zip(sys.argv[2::2], sys.argv[3::2]):
    layer = QgsVectorLayer(path)
    index = layer.fields().indexOf(name)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    print(formatter.representValue(layer, index, setup.config(), None, next(layer.getFeatures())[name]), flush=True)
import os
os._exit(0)
"""


def test_utc_fields_show_as_utc_on_a_machine_in_los_angeles(run, shuttles, tmp_path):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "SLICES")}
    run("bssa", BUDGET_SHARE=100, **files, **shuttles)
    words = [sys.executable, "-c", SHOW_TIMES, tmp_path, files["OUTPUT"], "end_time", files["SLICES"], "time"]
    done = subprocess.run(words, env={**os.environ, "TZ": "America/Los_Angeles"}, capture_output=True, text=True)
    assert done.stdout.splitlines() == ["2020-11-01 09:30:00 UTC", "2020-11-01 08:30:00 UTC"], done.stderr


@pytest.mark.parametrize(("kind", "suffix"), [("Polygon", "gpkg"), ("Point", "shp")])
def test_places_are_named_and_drawn_as_covered_missed_or_out_of_reach(run, shuttles, tmp_path, kind, suffix):
    shape = band if kind == "Polygon" else lambda latitude: [-118.28, latitude]
    places = features(tmp_path / "places.geojson", kind, South=shape(34.0), Middle=shape(34.02), North=shape(34.04))
    plan = run.layer(run("bssa", BUDGET_SHARE=100, **shuttles)["OUTPUT"])
    plan.setSubsetString("participant = 'south'")
    outputs = {"CELLS": str(tmp_path / f"cells.{suffix}"), "AREAS": TEMPORARY}
    scored = run("scorecoverage", SELECTION=plan, PLACES=places, RANGE=100, WINDOW=7200, **outputs, **shuttles)
    shares = {row["name"]: (row["plan_share"], row["fleet_share"]) for row in run.rows(scored["AREAS"])}
    assert shares == {"South": (1, 1), "Middle": (0, 1), "North": (0, 0)}
    layer, context = run.layer(scored["CELLS"]), QgsRenderContext()
    styles.covered_cells(layer)
    layer.renderer().startRender(context, layer.fields())
    colours = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbol = layer.renderer().symbolForFeature(feature, context)
        assert symbol.type() == symbol.symbolTypeForGeometryType(layer.geometryType())
        colours[feature["name"]] = symbol.color().name()
    layer.renderer().stopRender(context)
    expected = (COVERAGE_CLASSES[-1][1], REACH_CLASSES[1].colour, REACH_CLASSES[2].colour)
    assert (colours["South"], colours["Middle"], colours["North"]) == expected


def test_the_worst_window_and_the_schedule(run, harbour):
    made = run("bssa", INPUT=harbour, WINDOW=1200, SLICES=TEMPORARY, SCHEDULE=TEMPORARY, PAYMENTS=TEMPORARY)
    whole = run("scorecoverage", INPUT=harbour, WINDOW=1200, SLICES=TEMPORARY)
    shares = [own["R"] / best["R"] for own, best in zip(run.rows(made["SLICES"]), run.rows(whole["SLICES"]))]
    assert made["WORST_WINDOW_SHARE"] == pytest.approx(100 * min(shares))
    assert made["WORST_WINDOW_SHARE"] < made["REACHABLE_SHARE"]
    page = Path(made["SCHEDULE"]).read_text(encoding="utf-8")
    assert all(row["participant"] in page for row in run.rows(made["PAYMENTS"]))


def random_layer(size, wkb_type):
    random = np.random.default_rng(size)
    bounds = np.concatenate([[0], np.cumsum(random.integers(2, 6, size))])
    x, y = np.array([[5e5], [4e6]]) + random.normal(0, 30, (2, bounds[-1])).cumsum(axis=1)
    times = None if wkb_type == WkbType.LineString else np.arange(len(x), dtype=float)
    columns = {
        "who": texts(["007", 'O\'Brien "x"', "北京"], random.integers(0, 3, size)),
        "start_time": (QDateTime, random.integers(-1e9, 2e9, size)),
        'a "count"': (int, random.integers(-5, 5, size)),
        "cost": (float, np.where(random.random(size) < 0.2, np.nan, random.random(size))),
    }
    shapes = points(x[:size], y[:size]) if wkb_type == WkbType.Point else Paths(bounds, x, y, times).wkb
    return OutputLayer("", columns, wkb_type, "EPSG:32618", shapes)


def contents(path):
    layer = QgsVectorLayer(str(path))
    rows = [(feature.id(), feature.attributes(), bytes(feature.geometry().asWkb())) for feature in layer.getFeatures()]
    box = layer.extent()
    west = QgsRectangle(box.xMinimum(), box.yMinimum(), box.center().x(), box.center().y())
    return layer.featureCount(), box.toString(0), rows, sorted(feature.id() for feature in layer.getFeatures(west))


@pytest.mark.parametrize(
    ("size", "wkb_type"),
    [(1, WkbType.Point), (51, WkbType.LineString), (52, WkbType.LineStringM), (2700, WkbType.Point)],
)
def test_a_geopackage_filled_the_quick_way_equals_the_one_from_qgis(project, tmp_path, monkeypatch, size, wkb_type):
    output, quick, slow = random_layer(size, wkb_type), tmp_path / "quick.gpkg", tmp_path / "slow.gpkg"
    monkeypatch.setattr(geopackage, "BATCH_ROWS", 1000)
    with monkeypatch.context() as patch:
        patch.setattr(OutputLayer, "batches", None)
        writing.save_geopackage(quick, {"a table": output})
    monkeypatch.setattr(geopackage, "can_fill", lambda output: False)
    writing.save_geopackage(slow, {"a table": output})
    assert contents(quick) == contents(slow)

    layer = QgsVectorLayer(str(quick))
    assert layer.dataProvider().addFeatures(_copy_of_first(layer))[0]
    assert layer.dataProvider().deleteFeatures(list(range(1, size + 1, 2)))
    del layer
    with closing(sqlite3.connect(quick)) as database:
        assert database.execute("SELECT rtreecheck('rtree_a table_geom')").fetchall() == [("ok",)]
        assert database.execute('SELECT count(*) FROM "rtree_a table_geom"').fetchall() == [(size // 2 + 1,)]


def _copy_of_first(layer):
    feature = next(layer.getFeatures())
    feature["fid"] = None
    return [feature]


def test_where_sqlite_refuses_the_quick_way_qgis_takes_over(project, tmp_path, monkeypatch):
    def refuse(*_):
        raise sqlite3.OperationalError("table may not be modified")

    output = random_layer(60, WkbType.LineStringM)
    writing.save_geopackage(tmp_path / "quick.gpkg", {"plan": output})
    monkeypatch.setattr(geopackage, "_index", refuse)
    writing.save_geopackage(tmp_path / "slow.gpkg", {"plan": output})
    assert contents(tmp_path / "slow.gpkg") == contents(tmp_path / "quick.gpkg")


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods", "gpkg"])
def test_one_table_is_saved_over_an_older_file(project, tmp_path, suffix):
    path = tmp_path / f"my list.{suffix}"
    path.write_text("older")
    writing.save_table(path, OutputLayer("", {"participant": texts(["Città", "b"]), "gain": (float, np.ones(2))}))
    assert [feature["participant"] for feature in QgsVectorLayer(str(path)).getFeatures()] == ["Città", "b"]
    assert list(tmp_path.iterdir()) == [path]


def test_a_save_that_fails_keeps_the_older_file_and_names_it(project, tmp_path, monkeypatch):
    path = tmp_path / "plan.gpkg"
    path.write_text("older")
    monkeypatch.setattr(geopackage, "fill", lambda *_: None)
    with pytest.raises(CrowdSenseError, match=re.escape(f"{path} could not be written")):
        writing.save_geopackage(path, {"plan": random_layer(3, WkbType.Point)})
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "older")


def test_a_folder_that_may_not_be_written_is_tried_once_on_windows(run, harbour, tmp_path, monkeypatch):
    """There `os.access` calls such a folder writable, so `tempfile` takes each refusal for a name in use."""
    real_open, tries = os.open, []

    def denied(path, *more, **named):
        if not str(path).startswith(str(tmp_path)):
            return real_open(path, *more, **named)
        tries.append(path)
        assert len(tries) < 50, "it would go on for hours"
        raise PermissionError(errno.EACCES, "Permission denied")

    class Windows:
        name, open = "nt", staticmethod(denied)

        def __getattr__(self, name):
            return getattr(os, name)

    monkeypatch.setattr(tempfile, "_os", Windows())
    monkeypatch.setattr(os, "open", denied)
    with pytest.raises(QgsProcessingException, match=r"could not be written \(Permission denied"):
        run("bssa", INPUT=harbour, OUTPUT=str(tmp_path / "plan.gpkg"))
    with pytest.raises(CrowdSenseError, match="Permission denied"):
        writing.save_geopackage(tmp_path / "plan.gpkg", {"plan": random_layer(3, WkbType.Point)})
    assert len(tries) == 2


def test_a_saved_plan_can_be_opened_by_whoever_may_open_its_folder(project, tmp_path, monkeypatch):
    """On Windows a file takes the rights of the folder that it is made in, and keeps them when it is moved."""
    real_replace = os.replace

    def keeping_rights(source, target):
        Path(source).chmod(Path(source).stat().st_mode & Path(source).parent.stat().st_mode)
        real_replace(source, target)

    monkeypatch.setattr(Path, "replace", keeping_rights)
    tmp_path.chmod(0o755)
    before = os.umask(0o022)
    try:
        writing.save_geopackage(tmp_path / "plan.gpkg", {"plan": random_layer(3, WkbType.Point)})
    finally:
        os.umask(before)
    assert (tmp_path / "plan.gpkg").stat().st_mode & stat.S_IROTH
