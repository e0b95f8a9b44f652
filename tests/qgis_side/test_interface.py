"""Names, defaults and positions that saved models and scripts depend on. Add to these lists; never change them."""

import subprocess
import sys

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingParameterDefinition

from checkout import ROOT
from crowdsense.plugin.assets import RESOURCES
from crowdsense.plugin.engine.methods import METHODS
from crowdsense.plugin.engine.studies.comparison import SWEEPS
from crowdsense.plugin.traces.sources.formats import FORMATS

READING = "INPUT TRAJ_ID_FIELD TIME_FIELD X_FIELD Y_FIELD INPUT_CRS DATE_FIELD TIME_FORMAT TIME_ZONE START END"
FLEET = f"{READING} SLICE ALIGNMENT MAX_GAP MAX_SPEED EXTENT GRID_CRS GRID_SIZE CELL_SIZE COST_PER_KM COST_PER_HOUR FEE"
STREETS = "STREETS ONEWAY_FIELD GPS_ERROR NAME_FIELD"
SENSED = f"{FLEET} WINDOW ZONES WEIGHT_FIELD STATIONS SENSING RANGE VISITS PLACES PLACE_WEIGHT_FIELD CROSS_ZONES"
SENSED += f" {STREETS} CURRENCY RATES CARRY_SETTINGS"
SCORING = f"{SENSED} BUDGET"
SHARES = "UNSEEN_SHARE RANDOM_SHARE BUSIEST_SHARE"
PLAN = "REPORT SLICES CELLS PAYMENTS GAMMA ECP EUD COST TOTAL_COST REACHABLE_SHARE SEGMENT_COUNT PARTICIPANT_COUNT"
PLAN += " AREAS SCHEDULE WORST_WINDOW_SHARE"
SELECTION = f"{SCORING} BUDGET_SHARE DELTA SEED OUTPUT {PLAN}"
NAMES = {
    "importtraces": f"{READING} FOLDER FORMAT DELIMITER ENCODING LAYER GROUP_FIELD OUTPUT FIX_COUNT PARTICIPANT_COUNT",
    "buildgrid": f"{FLEET} OUTPUT GRID SEGMENTS TOTAL_COST SEGMENT_COUNT PARTICIPANT_COUNT INSTANT_COUNT",
    "scorecoverage": f"{SCORING} DELTA SEED SELECTION MATCH {PLAN} RANDOM_GAMMA RANDOM_ECP BUSIEST_GAMMA BUSIEST_ECP "
    + SHARES,
    "bssa": f"{SELECTION} VARIANT LAMBDA",
    "onlinebssa": f"{SELECTION} HISTORY THRESHOLD EPSILON PREDICTION_ERROR LAMBDA",
    "greedypsa": SELECTION,
    "geneticssa": f"{SELECTION} POPULATION GENERATIONS SURVIVAL MUTATION",
    "optimize": f"{SELECTION} MIN_RUN TIME_LIMIT TARGET ECP_BOUND GAP COST_BOUND MAX_PARTICIPANTS EVERY_WINDOW",
    "compare": f"{SCORING} BUDGET_SHARE DELTA SEED METHODS SWEEP VALUES HISTORY LAMBDA POPULATION OUTPUT REPORT",
    "tunedelta": f"{SCORING} BUDGET_SHARE LAMBDA PARTS DELTA OUTPUT REPORT",
    "choose": f"{SENSED} UNIT COUNT GROUP_FIELD SHIFT TRIAL TRIAL_ID_FIELD TRIAL_GROUP_FIELD DELTA SEED OUTPUT REPORT "
    f"SCHEDULE CELLS AREAS SEEN_SHARE {SHARES}",
    "dispatch": f"{SELECTION} HISTORY MIN_RUN FORESIGHT",
    "matchstreets": f"{READING} {STREETS} OUTPUT COUNTS MATCHED_SHARE COVERED_SHARE",
    "importgtfs": "INPUT FOLDER DATE DAYS ROUTE_TYPES BY OUTPUT FIX_COUNT PARTICIPANT_COUNT TRIP_COUNT BLOCK_COUNT "
    "ROUTE_COUNT HOURS",
}
DEFAULTS = {
    "SLICE": 60,
    "ALIGNMENT": 0,
    "MAX_SPEED": 250,
    "GRID_SIZE": 18,
    "COST_PER_KM": 1,
    "COST_PER_HOUR": 0,
    "FEE": 0,
}
DEFAULTS |= {
    "BUDGET_SHARE": 20,
    "DELTA": 0.1,
    "SEED": 0,
    "VARIANT": 0,
    "LAMBDA": 1000,
    "MIN_RUN": 0,
    "TIME_ZONE": "UTC",
}
DEFAULTS |= {"SENSING": 0, "RANGE": 0, "VISITS": 1, "CROSS_ZONES": False, "WINDOW": None, "CELL_SIZE": None}
DEFAULTS |= {"EVERY_WINDOW": False, "MAX_PARTICIPANTS": None, "CARRY_SETTINGS": True, "MATCH": 0}
DEFAULTS |= {"UNIT": 0, "COUNT": 10, "SHIFT": 14400, "FORESIGHT": 0, "DAYS": 1, "BY": 0}
REAL = {"SENSING": 1, "WINDOW": 3600, "DELTA": 0, "CROSS_ZONES": True, "GRID_SIZE": None}
OWN_DEFAULTS = {"choose": REAL, "dispatch": REAL, "importgtfs": {"TIME_ZONE": None}}
# The first word or words of each entry of a list, by its position.
CHOICES = {
    ("bssa", "ALIGNMENT"): ["Interpolate", "Nearest"],
    ("bssa", "SENSING"): ["At the instants", "Along"],
    ("bssa", "VARIANT"): ["Offline", "Basic"],
    ("scorecoverage", "MATCH"): ["Its segments", "All that", "Its shifts"],
    ("choose", "UNIT"): ["Vehicles", "Routes", "Daily shifts"],
    ("dispatch", "FORESIGHT"): ["Nothing", "The coming"],
    ("importgtfs", "BY"): ["A block, else a trip", "A trip", "A block, else a chain"],
}


def algorithm_named(name):
    return QgsApplication.processingRegistry().algorithmById(f"crowdsense:{name}")


@pytest.mark.parametrize("name", NAMES)
def test_names_defaults_and_help(run, name):
    algorithm, defaults = algorithm_named(name), DEFAULTS | OWN_DEFAULTS.get(name, {})
    parameters = algorithm.parameterDefinitions()
    assert set(NAMES[name].split()) <= {part.name() for part in [*parameters, *algorithm.outputDefinitions()]}
    shown = {part.name(): part.defaultValue() for part in parameters if part.name() in defaults}
    assert shown == {name: defaults[name] for name in shown}
    assert algorithm.shortHelpString()
    assert all(part.help() for part in parameters)
    advanced = QgsProcessingParameterDefinition.FlagAdvanced
    assert sum(not part.isDestination() and not part.flags() & advanced for part in parameters) <= 10


def test_every_algorithm_is_pinned_here_and_every_name_is_in_the_manual(run):
    algorithms = QgsApplication.processingRegistry().providerById("crowdsense").algorithms()
    assert {algorithm.name() for algorithm in algorithms} == set(NAMES)
    parts = [part for one in algorithms for part in (one, *one.parameterDefinitions(), *one.outputDefinitions())]
    page = (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8")
    assert {part.name() for part in parts if f"`{part.name()}`" not in page} == set()


@pytest.mark.parametrize(
    ("given", "side_m"), [({}, 500), ({"GRID_SIZE": 4}, 1000), ({"CELL_SIZE": 800}, 800), ({"GRID_SIZE": None}, 500)]
)
def test_real_campaigns_have_500_m_cells_unless_a_size_is_given(run, harbour, given, side_m):
    area = {"EXTENT": "580000,584000,4502000,4506000 [EPSG:32618]", "END": "2020-12-03 17:20"}
    cells = run("dispatch", INPUT=harbour, BUDGET=5, CELLS="TEMPORARY_OUTPUT", **area, **given)["CELLS"]
    assert next(run.layer(cells).getFeatures()).geometry().area() == pytest.approx(side_m**2)


LOAD = """
import sys, checkout
from qgis.core import QgsApplication
app = QgsApplication([], False, sys.argv[1])
checkout.make_importable()
by_qgis = set(sys.modules)
import crowdsense
plugin = crowdsense.classFactory(None)
plugin.initProcessing()
print(*set(sys.modules) - by_qgis)
plugin.unload()
"""


def test_qgis_starts_without_what_only_some_runs_need(tmp_path):
    done = subprocess.run([sys.executable, "-c", LOAD, tmp_path], cwd=ROOT / "scripts", capture_output=True, text=True)
    loaded = {name.removeprefix("crowdsense.plugin.") for name in done.stdout.split()}
    assert "crowdsense.processing_algs.optimize" in loaded, done.stderr
    unwanted = {"pyproj", "shapely", "jinja2", "dock", "samples", "report.schedule", "report.comparison_report"}
    assert sorted(loaded & unwanted) == []


def test_positions_in_lists(run):
    for (name, parameter), starts in CHOICES.items():
        options = algorithm_named(name).parameterDefinition(parameter).options()
        assert [option[: len(start)] for option, start in zip(options, starts)] == starts
    ids = ["optimize", "bssa", "basicbssa", "onlinebssa", "greedypsa", "geneticssa", "random", "dispatch"]
    assert [method.id for method in METHODS][:8] == ids
    assert [sweep.parameter for sweep in SWEEPS][:4] == ["BUDGET_SHARE", "SLICE", "GRID_SIZE", "DELTA"]
    assert list(FORMATS)[:7] == ["auto", "delimited", "rome", "cabspotting", "tdrive", "geolife", "gpx"]
    assert list(FORMATS)[7:12] == ["kml", "tcx", "nmea", "json", "takeout"]


def test_field_names(run, harbour):
    def fields(name, *outputs, **more):
        results = run(name, INPUT=harbour, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **more)
        return [" ".join(run.layer(results[output]).fields().names()) for output in outputs]

    assert fields("buildgrid", "OUTPUT", "GRID", "SEGMENTS") == [
        "participant time epoch slice cell stretch settings",
        "cell col row weight settings",
        "participant start_time end_time slice length_m cost settings",
    ]
    assert fields("greedypsa", "OUTPUT", "AREAS", "CELLS", "SLICES", "PAYMENTS") == [
        "participant start_time end_time segments length_m cost start_local end_local settings",
        "name plan_share fleet_share weight",
        "cell col row weight plan_share fleet_share",
        "time epoch participants cost R U",
        "participant runs km hours amount",
    ]
    assert fields("compare", "OUTPUT", METHODS=[4]) == [
        "method sweep value gamma ecp eud cost budget runs segments participants seconds"
    ]
    assert fields("tunedelta", "OUTPUT") == [
        "part delta train_bssa train_greedy train_gain train_best test_bssa test_greedy test_gain test_best efficiency"
    ]


def test_field_names_for_real_campaigns(run, town):
    def fields(name, output="OUTPUT", **more):
        return " ".join(run.layer(run(name, **{output: "TEMPORARY_OUTPUT"}, **more)[output]).fields().names())

    morning = {"INPUT": str(town.day), "START": "2025-03-18 07:00", "END": "2025-03-18 09:00"}
    choices = [fields("choose", UNIT=unit, COUNT=2, SHIFT=3600, **morning) for unit in range(3)]
    expected = ["participant", "group sensors", "participant start end"]
    assert [names.partition(" gain rank settings")[0] for names in choices] == expected
    streets = {"STREETS": str(town.streets), **morning}
    assert fields("matchstreets", **streets) == "participant street start_time end_time length_m"
    assert fields("matchstreets", "COUNTS", **streets) == "piece street length_m passes participants"
    assert fields("scorecoverage", "CELLS", **streets) == "cell weight plan_share fleet_share name"
    assert fields("importgtfs", INPUT=str(town.timetable)).startswith("participant time epoch route trip")


def test_a_saved_model_is_still_valid(run):
    """A new parameter must be optional, or the model designer rejects every model that lacks it."""
    first = "INPUT OUTPUT BUDGET_SHARE DELTA SLICE GRID_SIZE COST_PER_KM COST_PER_HOUR FEE MIN_RUN VARIANT PARTS"
    first += " MATCH METHODS SWEEP FORMAT POPULATION GENERATIONS UNIT COUNT SHIFT STREETS DAYS BY"
    parts = [part for name in NAMES for part in algorithm_named(name).parameterDefinitions()]
    assert {part.name() for part in parts if not part.flags() & part.FlagOptional} <= set(first.split())
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RESOURCES / "build_select_score.model3"))
    assert model.validate() == (True, [])
