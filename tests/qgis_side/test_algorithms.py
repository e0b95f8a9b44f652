import os
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayerTemporalContext,
    QgsWkbTypes,
)

from crowdsense import api
from crowdsense.plugin.engine import methods
from crowdsense.plugin.engine.model.plan import Plan

TEMPORARY = "TEMPORARY_OUTPUT"
TABLES = {"CELLS": TEMPORARY, "SLICES": TEMPORARY, "PAYMENTS": TEMPORARY, "REPORT": TEMPORARY}
NUMBERS = ("GAMMA", "ECP", "EUD", "COST", "TOTAL_COST", "SEGMENT_COUNT", "PARTICIPANT_COUNT")
TARIFF = {"COST_PER_KM": 0.5, "COST_PER_HOUR": 2, "FEE": 1}


def numbers(results):
    return [results[name] for name in NUMBERS]


@pytest.mark.parametrize("name", ["optimize", "bssa", "onlinebssa", "greedypsa", "geneticssa"])
def test_the_outputs_of_a_selection_agree_with_each_other(run, harbour, name):
    results = run(name, INPUT=harbour, HISTORY=harbour, GENERATIONS=2, **TARIFF, **TABLES)
    layer, runs = run.layer(results["OUTPUT"]), run.rows(results["OUTPUT"])
    assert (layer.wkbType(), layer.crs().authid()) == (QgsWkbTypes.LineStringM, "EPSG:32618")
    assert list(runs[0])[:6] == ["participant", "start_time", "end_time", "segments", "length_m", "cost"]
    for feature in layer.getFeatures():
        start, end = (feature[field].toSecsSinceEpoch() for field in ("start_time", "end_time"))
        assert [vertex.m() for vertex in feature.geometry().vertices()] == list(range(start, end + 1, 60))
        assert feature["length_m"] == pytest.approx(feature.geometry().length())
    payments, slices, cells = (run.rows(results[table]) for table in ("PAYMENTS", "SLICES", "CELLS"))
    totals = [
        sum(row[field] for row in rows) for rows, field in ((runs, "cost"), (payments, "amount"), (slices, "cost"))
    ]
    assert totals == pytest.approx([results["COST"]] * 3)
    assert 0 < results["COST"] <= 0.2 * results["TOTAL_COST"]
    assert (sum(row["segments"] for row in runs), len(payments)) == (
        results["SEGMENT_COUNT"],
        results["PARTICIPANT_COUNT"],
    )
    assert sum(row["R"] + 0.1 * row["U"] for row in slices) / len(slices) == pytest.approx(results["GAMMA"])
    assert sum(row["plan_share"] for row in cells) / 324 == pytest.approx(results["ECP"])
    assert all(row["plan_share"] <= row["fleet_share"] for row in cells)
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert f"{results['GAMMA']:.4f}" in report
    assert ("Threshold d (m)" in report, "not on the entropy term" in report) == (
        name == "onlinebssa",
        name == "optimize",
    )


def test_an_algorithm_gives_what_the_python_api_gives(run, harbour):
    results, expected = run("optimize", INPUT=harbour, MIN_RUN=300, SEED=3), api.plan(harbour, min_run=300, seed=3)
    assert [results[name] for name in ("GAMMA", "ECP_BOUND", "GAP")] == [
        expected.gamma,
        expected.ecp_bound,
        expected.gap,
    ]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx"])
def test_a_saved_plan_scores_as_it_was_reported(run, harbour, tmp_path, suffix):
    made = run("bssa", INPUT=harbour, OUTPUT=str(tmp_path / f"plan.{suffix}"), WINDOW=600, **TARIFF)
    assert numbers(run("scorecoverage", INPUT=harbour, SELECTION=made["OUTPUT"], WINDOW=600, **TARIFF)) == numbers(made)


def test_an_empty_plan_is_a_result_with_a_warning(run, harbour, tmp_path):
    made = run("optimize", INPUT=harbour, OUTPUT=str(tmp_path / "plan.gpkg"), BUDGET=0, FEE=1, **TABLES)
    assert any("The plan is empty" in warning for warning in run.log.warnings)
    assert run("scorecoverage", INPUT=harbour, SELECTION=made["OUTPUT"])["GAMMA"] == made["GAMMA"] == 0


def test_a_filtered_plan_scores_only_what_is_left(run, harbour):
    plan = run.layer(run("greedypsa", INPUT=harbour)["OUTPUT"])
    kept = next(plan.getFeatures())["participant"]
    plan.setSubsetString(f"participant = '{kept}'")
    scored = run("scorecoverage", INPUT=harbour, SELECTION=plan)
    assert (scored["PARTICIPANT_COUNT"], scored["COST"]) == (
        1,
        pytest.approx(sum(f["cost"] for f in plan.getFeatures())),
    )


@pytest.mark.parametrize(
    "shared",
    [
        {},
        {"SLICE": 20, "MAX_SPEED": 40, "ALIGNMENT": 0, "CELL_SIZE": 900},
        {"SLICE": 120, "ALIGNMENT": 1, "START": "2020-12-03 17:10:07"},
        {"EXTENT": "-74.06,-73.98,40.62,40.72 [EPSG:4326]", "MAX_GAP": 3000, "GRID_CRS": "EPSG:2263"},
    ],
)
def test_buildgrid_then_bssa_gives_what_bssa_gives_alone(run, harbour, tmp_path, shared):
    built = run("buildgrid", INPUT=harbour, OUTPUT=str(tmp_path / "a.gpkg"), SEGMENTS=TEMPORARY, **shared)
    alone, chained = run("bssa", INPUT=harbour, **shared), run("bssa", INPUT=built["OUTPUT"], **shared)
    assert numbers(chained) == numbers(alone)
    first, second = ([list(row.values())[:8] for row in run.rows(made["OUTPUT"])] for made in (chained, alone))
    assert first == second
    assert sum(row["cost"] for row in run.rows(built["SEGMENTS"])) == pytest.approx(alone["TOTAL_COST"])


@pytest.mark.parametrize("suffix", ["shp", "csv", "xlsx", "ods", "geojson"])
def test_points_and_tables_in_other_formats(run, harbour, tmp_path, suffix):
    built = run("buildgrid", INPUT=harbour, END="2020-12-03 17:20", OUTPUT=str(tmp_path / f"points.{suffix}"))
    scored = run("scorecoverage", INPUT=built["OUTPUT"], PAYMENTS=str(tmp_path / f"payments.{suffix}"))
    assert numbers(scored) == pytest.approx(numbers(run("scorecoverage", INPUT=harbour, END="2020-12-03 17:20")))
    assert len(run.rows(scored["PAYMENTS"])) == scored["PARTICIPANT_COUNT"]


def test_an_edited_grid_works_as_zones_and_stations_count(run, harbour, tmp_path):
    grid = run.layer(run("buildgrid", INPUT=harbour, GRID=TEMPORARY)["GRID"])
    shares = {
        row["cell"]: row["fleet_share"] for row in run.rows(run("scorecoverage", INPUT=harbour, **TABLES)["CELLS"])
    }
    weights = {cell: 1 + cell % 3 for cell in shares}
    grid.startEditing()
    for feature in grid.getFeatures():
        grid.changeAttributeValue(feature.id(), grid.fields().indexOf("weight"), weights[feature["cell"]])
    weighted = run("scorecoverage", INPUT=harbour, ZONES=grid, WEIGHT_FIELD="weight")
    assert weighted["ECP"] == pytest.approx(sum(shares[c] * weights[c] for c in shares) / sum(weights.values()))

    grid.deleteFeatures([feature.id() for feature in grid.getFeatures() if feature["row"] < 9])
    (tmp_path / "stations.csv").write_text("name,lon,lat\nroof,-74.15,40.80\nfar,2,48\n")
    results = run(
        "optimize", INPUT=harbour, ZONES=grid, STATIONS=str(tmp_path / "stations.csv"), BUDGET=0, FEE=1, **TABLES
    )
    assert (len(run.rows(results["CELLS"])), results["ECP"]) == (162, pytest.approx(1 / 162))
    assert any("Stations with no position in the area: 1" in warning for warning in run.log.warnings)


def test_a_trial_on_another_day(run, harbour, tmp_path):
    whole = {"COST_PER_KM": 0, "FEE": 1}
    made = run("optimize", INPUT=harbour, BUDGET=8, **whole)
    (tmp_path / "later.csv").write_text(Path(harbour).read_text().replace("2020-12-03", "2020-12-10"))
    later = {"INPUT": str(tmp_path / "later.csv"), "SELECTION": made["OUTPUT"], **whole}
    tried = run("scorecoverage", MATCH=1, REPORT=TEMPORARY, **later)
    assert numbers(tried) == numbers(made)
    assert tried["GAMMA"] > max(tried["RANDOM_GAMMA"], tried["BUSIEST_GAMMA"]) > 0
    assert "As many of the busiest" in Path(tried["REPORT"]).read_text(encoding="utf-8")
    with pytest.raises(QgsProcessingException, match="MATCH"):
        run("scorecoverage", **later)


def test_compare_has_every_method_even_one_that_was_just_added(run, harbour, monkeypatch):
    added = methods.Method("idle", "Do nothing", lambda problem, settings, progress: Plan(problem, problem.nothing()))
    monkeypatch.setattr(methods, "METHODS", (*methods.METHODS, added))
    results = run("compare", INPUT=harbour, VALUES="10,40", GENERATIONS=2, REPORT=TEMPORARY)
    rows = run.rows(results["OUTPUT"])
    assert [row["method"] for row in rows] == [method.id for method in methods.METHODS] * 2
    assert (
        rows[len(methods.METHODS)]["gamma"]
        == max(row["gamma"] for row in rows)
        == run("optimize", INPUT=harbour, BUDGET_SHARE=40)["GAMMA"]
    )
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert all(title in report for title in ("Do nothing", "Table 1", *(f"Figure {n}:" for n in range(1, 9))))


@pytest.mark.parametrize(("sweep", "chosen"), [(1, "1,4"), (2, [1, 4]), (3, "bssa greedypsa")])
def test_compare_sweeps_other_settings(run, harbour, sweep, chosen):
    rows = run.rows(run("compare", INPUT=harbour, SWEEP=sweep, METHODS=chosen, REPORT=TEMPORARY)["OUTPUT"])
    assert {row["method"] for row in rows} == {"bssa", "greedypsa"}
    assert len({row["gamma"] for row in rows}) == len(rows) >= 8


def test_tunedelta_gives_its_whole_table_and_owns_up_to_an_end(run, harbour):
    results = run("tunedelta", INPUT=harbour, PARTS=3, REPORT=TEMPORARY)
    rows = run.rows(results["OUTPUT"])
    assert len(rows) == 15
    assert results["DELTA"] == max(rows, key=lambda row: row["efficiency"])["delta"]
    assert "an end of the range" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_imported_traces_give_the_same_plan(run, harbour, tmp_path):
    imported = run("importtraces", FOLDER=str(Path(harbour).parent), OUTPUT=str(tmp_path / "traces.shp"))
    assert numbers(run("bssa", INPUT=imported["OUTPUT"])) == numbers(run("bssa", INPUT=harbour))
    hour = run("importtraces", INPUT=harbour, START="2020-12-03 13:00", TIME_ZONE="America/New_York")
    assert hour["FIX_COUNT"] == Path(harbour).read_text().count("T18:")
    assert list(run.rows(hour["OUTPUT"])[0]) == ["participant", "time", "epoch"]


def test_layers_load_styled_and_follow_the_clock(run, harbour, project):
    def loaded():
        return QgsProcessingOutputLayerDefinition(TEMPORARY, project)

    results = run("bssa", INPUT=harbour, OUTPUT=loaded(), CELLS=loaded())
    for reference, details in run.context.layersToLoadOnCompletion().items():
        details.postProcessor().postProcessLayer(run.layer(reference), run.context, run.log)
    plan = run.layer(results["OUTPUT"])
    assert plan.renderer().symbol().color().name() == "#d55e00"
    assert "plan_share" in run.layer(results["CELLS"]).renderer().classAttribute()
    clock, filters = QgsVectorLayerTemporalContext(), plan.temporalProperties()
    clock.setLayer(plan)
    start = next(plan.getFeatures())["start_time"].addSecs(10)
    shown = plan.getFeatures(filters.createFilterString(clock, QgsDateTimeRange(start, start.addSecs(20))))
    assert {f.id() for f in shown} == {f.id() for f in plan.getFeatures() if f["start_time"] < start < f["end_time"]}


def test_a_geopackage_keeps_its_style(run, harbour, tmp_path):
    plan = run.layer(run("bssa", INPUT=harbour, OUTPUT=str(tmp_path / "plan.gpkg"))["OUTPUT"])
    plan.loadDefaultStyle()
    assert plan.temporalProperties().isActive()


def test_several_runs_in_a_row_as_background_tasks(run, harbour, qtbot, new_log):
    """pyproj 3.7.1 crashes QGIS on its second use in such a task, unless it is kept out of Qt's threads."""
    algorithm, gammas = QgsApplication.processingRegistry().algorithmById("crowdsense:bssa"), []
    for zone in (17, 18, 19, 18, 17, 18):
        log, parameters = new_log(), {"INPUT": harbour, "GRID_CRS": f"EPSG:326{zone}", "OUTPUT": TEMPORARY}
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, run.context, log)
        with qtbot.waitSignal(task.executed, timeout=60_000) as executed:
            QgsApplication.taskManager().addTask(task)
        assert executed.args[0], log.errors
        gammas.append(executed.args[1]["GAMMA"])
    assert gammas[1] == gammas[3] == gammas[5] == run("bssa", INPUT=harbour)["GAMMA"]


def test_values_may_be_expressions(run, harbour):
    assert numbers(run("bssa", INPUT=harbour, BUDGET=QgsProperty.fromExpression("6 * 7"))) == numbers(
        run("bssa", INPUT=harbour, BUDGET=42)
    )


@pytest.mark.parametrize(
    ("name", "parameters", "remedy"),
    [
        ("bssa", {"INPUT": None}, "INPUT is not set"),
        ("bssa", {"INPUT": "nowhere.gpkg"}, "INPUT cannot be opened"),
        ("bssa", {"TRAJ_ID_FIELD": "bus"}, "no field “bus”"),
        ("bssa", {"BUDGET": "lots"}, "BUDGET.*cannot be lots"),
        ("bssa", {"COST_PER_HOUR": -1}, "COST_PER_HOUR.*0 or more"),
        ("bssa", {"VARIANT": 2}, "VARIANT.*from 0 to 1"),
        ("bssa", {"START": "tomorrow"}, "START cannot be"),
        ("bssa", {"GRID_CRS": "EPSG:1"}, "GRID_CRS names the CRS"),
        ("bssa", {"EXTENT": "1,2,3"}, "xmin,xmax,ymin,ymax"),
        ("bssa", {"WEIGHT_FIELD": "w"}, "ZONES"),
        ("onlinebssa", {}, "BUDGET in money"),
        ("scorecoverage", {"MATCH": 1}, "SELECTION"),
        ("compare", {"VALUES": "10,x"}, "In VALUES"),
        ("compare", {"METHODS": "9"}, "In METHODS"),
        ("importtraces", {"FOLDER": "."}, "either a file in INPUT or a folder"),
    ],
)
def test_refusals_are_plain_and_leave_no_file(run, harbour, tmp_path, name, parameters, remedy):
    with pytest.raises(QgsProcessingException, match=remedy) as refusal:
        run(name, **{"INPUT": harbour, "OUTPUT": str(tmp_path / "out.gpkg"), **parameters})
    assert "Traceback" not in str(refusal.value)
    assert not list(tmp_path.iterdir())


def test_an_output_may_not_replace_an_input_or_another_output(run, harbour, tmp_path):
    traces = run("importtraces", INPUT=harbour, OUTPUT=str(tmp_path / "traces.gpkg"))["OUTPUT"]
    os.link(harbour, tmp_path / "link.csv")
    before, same = Path(harbour).read_bytes(), str(tmp_path / "same.gpkg")
    for parameters in (
        {"INPUT": harbour, "PAYMENTS": harbour},
        {"INPUT": harbour, "REPORT": str(tmp_path / "link.csv")},
        {"INPUT": traces, "OUTPUT": str(tmp_path / "traces")},
        {"INPUT": f"{traces}|layername=traces", "OUTPUT": f"ogr:dbname='{traces}' table=\"traces\" (geom)"},
        {"INPUT": harbour, "OUTPUT": same, "CELLS": same},
    ):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run("bssa", **parameters)
    beside = run("bssa", INPUT=f"{traces}|layername=traces", OUTPUT=f"ogr:dbname='{traces}' table=\"plan\" (geom)")
    assert beside["GAMMA"] == run("bssa", INPUT=f"{traces}|layername=traces")["GAMMA"]
    assert Path(harbour).read_bytes() == before


@pytest.mark.parametrize("percent", [1, 30, 90, 97])
def test_a_cancelled_run_says_so_and_leaves_no_file(run, harbour, tmp_path, new_log, percent):
    log = new_log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    files = {name: str(tmp_path / f"{name}.shp") for name in ("OUTPUT", "CELLS")}
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("optimize", log, INPUT=harbour, REPORT=str(tmp_path / "report.html"), **files)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", ["fgb", "sqlite"])
def test_a_format_that_would_lose_a_table_is_refused(run, harbour, tmp_path, suffix):
    with pytest.raises(QgsProcessingException, match="without geometry"):
        run("scorecoverage", INPUT=harbour, PAYMENTS=str(tmp_path / f"payments.{suffix}"))


def test_a_folder_that_cannot_be_written_is_found_before_the_work(run, harbour):
    with pytest.raises(QgsProcessingException, match="could not be written"):
        run("bssa", INPUT=harbour, OUTPUT=f"{harbour}/plan.gpkg")
    assert not run.log.infos


def test_users_text_stays_text(run, harbour, tmp_path):
    names = ["<script>alert(1)</script>", "=SUM(A1)", "O'Brien {{7*7}} {x}"]
    lines = Path(harbour).read_text().splitlines()
    ids = list(dict.fromkeys(line.split(",")[0] for line in lines[1:]))
    rows = [
        names[ids.index(line.split(",")[0])] + line[line.index(",") :]
        for line in lines[1:]
        if line.split(",")[0] in ids[:3]
    ]
    source = tmp_path / "<b>traces.csv"
    source.write_text("\n".join(["<i>who,time,lon,lat", *rows]))
    given = {"INPUT": str(source), "TRAJ_ID_FIELD": "<i>who"}
    files = {"OUTPUT": str(tmp_path / "plan.csv"), "PAYMENTS": str(tmp_path / "pay.csv")}
    made = run("bssa", BUDGET_SHARE=100, REPORT=TEMPORARY, **given, **files)
    report = Path(made["REPORT"]).read_text(encoding="utf-8")
    assert not any(markup in report for markup in ("<script", "<b>traces", "<i>", "://"))
    assert "&lt;script&gt;" in report
    assert "O&#39;Brien {{7*7}} {x}" in report
    assert "\n'=SUM(A1)," in Path(made["PAYMENTS"]).read_text()
    assert run("scorecoverage", SELECTION=made["OUTPUT"], **given)["PARTICIPANT_COUNT"] == 3
    assert {row["participant"] for row in run.rows(run("bssa", BUDGET_SHARE=100, **given)["OUTPUT"])} == set(names)
