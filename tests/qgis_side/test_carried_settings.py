"""Plans, grids and aligned positions carry their settings to the next step."""

import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from crowdsense.plugin.assets import RESOURCES
from crowdsense.plugin.layers.carried import record_field

TEMPORARY = "TEMPORARY_OUTPUT"
NUMBERS = ("GAMMA", "ECP", "COST", "TOTAL_COST", "SEGMENT_COUNT", "REACHABLE_SHARE")
GRID = {"CELL_SIZE": 500, "SLICE": 120}
TERMS = {
    **GRID,
    "START": "2020-12-03 12:10:07",
    "END": "2020-12-03 13:40",
    "TIME_ZONE": "America/New_York",
    "MAX_SPEED": 40,
    "WINDOW": 1200,
    "SENSING": 1,
    "RANGE": 80.5,
    "DELTA": 0,
    "COST_PER_KM": 0,
    "COST_PER_HOUR": 6,
    "CURRENCY": "€ (net); ~",
}
FORMAT_1 = Path(__file__).with_name("format_1")


def numbers(results):
    return [results[name] for name in NUMBERS]


def said(lines, *words):
    return any(all(word in line for word in words) for line in lines)


def of_settings(warnings):
    return [line for line in warnings if "made with" in line or "carries" in line]


def as_a_dialog(name, **typed):
    definitions = QgsApplication.processingRegistry().algorithmById(f"crowdsense:{name}").parameterDefinitions()
    return {**{d.name(): d.defaultValue() for d in definitions if not d.isDestination()}, **typed}


def saved_as(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    assert QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[0] == 0
    return str(path)


def zones_file(path, weight=3):
    def zone(west, east, weight):
        ring = [[west, 40.6], [east, 40.6], [east, 40.75], [west, 40.75], [west, 40.6]]
        shape = {"type": "Polygon", "coordinates": [ring]}
        return {"type": "Feature", "properties": {"people": weight}, "geometry": shape}

    path.parent.mkdir(exist_ok=True)
    zones = [zone(-74.1, -74.02, 1), zone(-74.02, -73.95, weight)]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": zones}))
    return str(path)


@pytest.fixture
def later(harbour, tmp_path):
    """A week on, without the first few boats."""
    lines = Path(harbour).read_text().replace("2020-12-03", "2020-12-10").splitlines()
    (tmp_path / "later.csv").write_text("\n".join([lines[0], *lines[len(lines) // 4 :]]))
    return str(tmp_path / "later.csv")


@pytest.mark.parametrize("suffix", ["memory", "gpkg", "shp", "geojson", "csv", "xlsx"])
def test_a_plan_scores_on_its_own_day_as_it_did(run, harbour, tmp_path, suffix):
    output = TEMPORARY if suffix == "memory" else str(tmp_path / f"plan.{suffix}")
    made = run("greedypsa", INPUT=harbour, OUTPUT=output, **TERMS)
    assert numbers(run("scorecoverage", INPUT=harbour, SELECTION=made["OUTPUT"])) == numbers(made)
    assert said(run.log.infos, "Taken from SELECTION", "CELL_SIZE=500", "WINDOW=1200", "CURRENCY=€ (net); ~")
    assert not of_settings(run.log.warnings)


@pytest.mark.parametrize(("name", "kind"), [("dispatch", None), ("dispatch", "STREETS"), ("bssa", "PLACES")])
def test_plans_for_real_campaigns_score_as_they_did(run, town, tmp_path, name, kind):
    layers = {"STREETS": {"STREETS": str(town.streets)}, None: {"ZONES": str(town.districts)}}
    layers["PLACES"] = {"PLACES": str(town.districts), "PLACE_WEIGHT_FIELD": "population", "RANGE": 50}
    span = {"START": "2025-03-18 07:00", "END": "2025-03-18 08:00"}
    made = run(name, INPUT=str(town.day), BUDGET=40, OUTPUT=str(tmp_path / "plan.shp"), **span, **layers[kind])
    assert numbers(run("scorecoverage", INPUT=str(town.day), SELECTION=made["OUTPUT"])) == pytest.approx(numbers(made))
    assert not of_settings(run.log.warnings)
    assert said(run.log.infos, "Planned in hindsight") == (name != "dispatch")


def test_a_choice_is_tried_on_the_terms_that_it_was_made_on(run, town, tmp_path):
    morning = {"INPUT": str(town.day_before), "START": "2025-03-17 07:00", "END": "2025-03-17 10:00"}
    made = run("choose", UNIT=2, COUNT=2, SHIFT=3600, OUTPUT=str(tmp_path / "shifts.csv"), **morning)
    run("scorecoverage", INPUT=str(town.day), SELECTION=made["OUTPUT"], MATCH=2)
    assert said(run.log.infos, "Taken from SELECTION", "CELL_SIZE=500", "WINDOW=3600", "SENSING=1", "DELTA=0")


def test_the_settings_outlast_a_copy_a_filter_and_an_edit(run, harbour, tmp_path):
    plan = run.layer(run("greedypsa", INPUT=harbour, **TERMS)["OUTPUT"])
    assert "settings2" in plan.fields().names()
    copy = QgsVectorLayer(saved_as(plan, tmp_path / "copy.shp"))
    copy.setSubsetString("segments > 2")
    plan.startEditing()
    plan.deleteFeatures([feature.id() for feature in plan.getFeatures("segments <= 2")])
    expected = run("scorecoverage", INPUT=harbour, SELECTION=plan, CARRY_SETTINGS=False, **TERMS)
    for selection in (plan, copy):
        assert numbers(run("scorecoverage", INPUT=harbour, SELECTION=selection)) == numbers(expected)


def test_what_is_given_wins_with_a_warning_and_a_dialogs_defaults_are_not_given(run, harbour):
    made = run("greedypsa", INPUT=harbour, **TERMS)
    both = {"INPUT": harbour, "SELECTION": made["OUTPUT"]}
    assert numbers(run("scorecoverage", **as_a_dialog("scorecoverage", **both))) == numbers(made)
    assert said(run.log.infos, "default counts as not given")
    assert numbers(run("scorecoverage", **both, **TERMS)) == numbers(made)
    assert not of_settings(run.log.warnings)

    others = {name: value for name, value in TERMS.items() if name != "CELL_SIZE"}
    for size, parameters in ((18, both), (30, as_a_dialog("scorecoverage", **both))):
        expected = run("scorecoverage", CARRY_SETTINGS=False, GRID_SIZE=size, **both, **others)
        assert numbers(run("scorecoverage", **{**parameters, "GRID_SIZE": size})) == numbers(expected) != numbers(made)
        assert of_settings(run.log.warnings) == [
            f"GRID_SIZE={size} is used, but SELECTION was made with CELL_SIZE=500."
        ]
    run("scorecoverage", VISITS=2, **both)
    assert said(run.log.warnings, "VISITS=2 is used, but SELECTION was made with VISITS=1")


def test_on_another_day_the_terms_hold_but_not_the_span(run, harbour, later):
    made = run("greedypsa", INPUT=harbour, **TERMS)
    other_day = {"INPUT": later, "SELECTION": made["OUTPUT"], "MATCH": 1}
    terms = {name: value for name, value in TERMS.items() if name not in ("START", "END")}
    expected = run("scorecoverage", CARRY_SETTINGS=False, **other_day, **terms)
    assert numbers(run("scorecoverage", **other_day)) == numbers(expected)
    area = next(line for line in run.log.infos if "own cells" in line).partition("EXTENT=")[2]
    cells = run("scorecoverage", EXTENT=area, START="2020-12-10 12:30", CELLS=TEMPORARY, **other_day)["CELLS"]
    assert not of_settings(run.log.warnings)
    own = run("scorecoverage", INPUT=harbour, SELECTION=made["OUTPUT"], CELLS=TEMPORARY)["CELLS"]
    assert run.layer(cells).extent() == run.layer(own).extent()
    with pytest.raises(QgsProcessingException, match=r"START was taken from SELECTION.*set MATCH"):
        run("scorecoverage", INPUT=later, SELECTION=made["OUTPUT"])


def test_the_example_model_goes_on_with_the_cells_of_its_first_step(run, harbour, new_log):
    """Its later steps pass every default, as all do that were saved from the model designer."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RESOURCES / "build_select_score.model3"))
    for name, value in GRID.items():
        source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        model.childAlgorithm("grid").addParameterSources(name, [source])
    parameters = {"traces": harbour, "budget_share": 1, "select:plan": TEMPORARY, "score:report": TEMPORARY}
    results, succeeded = model.run(parameters, run.context, new_log())
    assert succeeded
    expected = numbers(run("optimize", INPUT=harbour, BUDGET_SHARE=1, **GRID))
    assert [numbers(results["CHILD_RESULTS"][step]) for step in ("select", "score")] == [expected] * 2


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_positions_carry_their_span_and_area_but_not_how_the_traces_were_read(run, harbour, tmp_path, suffix):
    first = {**GRID, "END": "2020-12-03 17:50", "EXTENT": "-74.06,-73.98,40.62,40.72", "MAX_SPEED": 40}
    first |= {"TRAJ_ID_FIELD": Path(harbour).read_text().split(",")[0], "TIME_FIELD": "time"}
    built = run("buildgrid", INPUT=harbour, OUTPUT=str(tmp_path / f"positions.{suffix}"), **first)
    alone, chained = run("greedypsa", INPUT=harbour, FEE=2, **first), run("greedypsa", INPUT=built["OUTPUT"], FEE=2)
    assert not of_settings(run.log.warnings)
    assert numbers(chained) == pytest.approx(numbers(alone))
    for traces, plan in ((harbour, chained), (built["OUTPUT"], alone)):
        assert numbers(run("scorecoverage", INPUT=traces, SELECTION=plan["OUTPUT"])) == pytest.approx(numbers(alone))


def test_a_plan_knows_which_field_held_its_participants(run, harbour, tmp_path):
    header, *rows = Path(harbour).read_text().splitlines()
    (tmp_path / "two.csv").write_text("\n".join([f"other,{header}", *(f"x{r.split(',')[0]},{r}" for r in rows)]))
    made = run("greedypsa", INPUT=str(tmp_path / "two.csv"), TRAJ_ID_FIELD="other")
    assert numbers(run("scorecoverage", INPUT=str(tmp_path / "two.csv"), SELECTION=made["OUTPUT"])) == numbers(made)


def test_an_edited_grid_as_zones_keeps_its_cells_on_any_day(run, harbour, later):
    grid = run.layer(run("buildgrid", INPUT=harbour, GRID=TEMPORARY, CELL_SIZE=1500, END="2020-12-03 18:00")["GRID"])
    grid.dataProvider().deleteFeatures([feature.id() for feature in grid.getFeatures("col % 3 = 0")])
    made = run("greedypsa", INPUT=later, ZONES=grid, CELLS=TEMPORARY)
    shapes = [[f.geometry().asWkt(3) for f in layer.getFeatures()] for layer in (run.layer(made["CELLS"]), grid)]
    assert shapes[0] == shapes[1]
    assert numbers(run("scorecoverage", INPUT=later, SELECTION=made["OUTPUT"])) == numbers(made)
    assert not of_settings(run.log.warnings)


def test_a_plan_finds_its_layers_again_and_says_when_they_changed_or_are_gone(run, harbour, tmp_path):
    folder, moved = tmp_path / "città #1", tmp_path / "moved"
    zones = zones_file(folder / "zones.geojson")
    (folder / "rates.csv").write_text(f"participant,fee\n{Path(harbour).read_text().splitlines()[1].split(',')[0]},9\n")
    layers = {"ZONES": zones, "WEIGHT_FIELD": "people", "RATES": str(folder / "rates.csv")}
    made = run("greedypsa", INPUT=harbour, OUTPUT=str(folder / "plan.gpkg"), **layers)

    def scored(plan=made["OUTPUT"], **more):
        run.context.temporaryLayerStore().removeAllMapLayers()
        return numbers(run("scorecoverage", INPUT=harbour, SELECTION=str(plan), **more))

    assert scored() == scored(ZONES=saved_as(QgsVectorLayer(zones), tmp_path / "copy.shp")) == numbers(made)
    assert not of_settings(run.log.warnings)
    with pytest.raises(QgsProcessingException, match="would overwrite RATES"):
        scored(PAYMENTS=layers["RATES"])
    run.context.temporaryLayerStore().removeAllMapLayers()
    shutil.move(folder, moved)
    assert scored(moved / "plan.gpkg") == numbers(made)
    zones_file(moved / "zones.geojson", weight=40)
    assert scored(moved / "plan.gpkg") != numbers(made)
    assert said(run.log.warnings, "ZONES differs")
    (moved / "zones.geojson").unlink()
    assert scored(moved / "plan.gpkg") != numbers(made)
    assert said(run.log.warnings, "zones.geojson, which is not found")


def test_a_crs_without_a_code_is_not_spelt_out_in_every_row(run, harbour):
    made = run("greedypsa", INPUT=harbour, GRID_CRS="PROJ:+proj=tmerc +lat_0=40 +lon_0=-74.2 +ellps=WGS84")
    assert "settings2" not in run.layer(made["OUTPUT"]).fields().names()
    assert numbers(run("scorecoverage", INPUT=harbour, SELECTION=made["OUTPUT"])) == pytest.approx(numbers(made))


def test_of_merged_layers_only_what_they_agree_on_is_taken(run, harbour):
    spans = ({"END": "2020-12-03 17:30"}, {"START": "2020-12-03 18:30"})
    first, second = (run.layer(run("buildgrid", INPUT=harbour, **GRID, **span)["OUTPUT"]) for span in spans)
    first.dataProvider().addFeatures(list(second.getFeatures()))
    made = run("scorecoverage", INPUT=first)
    assert said(run.log.warnings, "different END, START")
    assert numbers(made) == numbers(run("scorecoverage", INPUT=first, CARRY_SETTINGS=False, **GRID))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("CrowdSense2.plan(CELL_SIZE=5", "cut short"),
        ("CrowdSense2.plan(CELL_SIZE=big)", "cannot be big"),
        ("CrowdSense3.plan(CELL_SIZE=500)", "newer CrowdSense"),
    ],
)
def test_settings_that_cannot_be_read_are_not_used(run, harbour, text, cause):
    made = run("greedypsa", INPUT=harbour)
    plan = run.layer(made["OUTPUT"]).materialize(QgsFeatureRequest())
    index = plan.fields().indexOf("settings")
    plan.dataProvider().changeAttributeValues({feature.id(): {index: text} for feature in plan.getFeatures()})
    assert numbers(run("scorecoverage", INPUT=harbour, SELECTION=plan)) == numbers(made)
    assert said(run.log.warnings, "are not used", cause)


@given(st.dictionaries(st.sampled_from(["ZONES", "CURRENCY", "TIME_FORMAT"]), st.text(max_size=40)))
def test_any_text_comes_back_from_a_record(values):
    text = record_field.encoded("plan", values)
    assert text.isascii()
    assert record_field.decoded(text) == ("plan", values)


@pytest.mark.parametrize("plan", ["plan.geojson", "plan.csv"])
def test_files_of_format_1_work_as_they_did(run, plan):
    """They were written by the last release that had no settings in them, which also gave the numbers."""
    files = {"INPUT": str(FORMAT_1 / "positions.csv"), "SELECTION": str(FORMAT_1 / plan), "SLICE": 600}
    expected = json.loads((FORMAT_1 / "numbers.json").read_text())
    for case, more in (("plain", {}), ("zones", {"ZONES": str(FORMAT_1 / "grid.geojson"), "GRID_SIZE": 3})):
        assert numbers(run("scorecoverage", **files, **more)) == pytest.approx(expected[case], rel=1e-9)
        assert not said(run.log.infos + run.log.warnings, "made with")
