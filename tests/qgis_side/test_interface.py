"""Names, defaults and positions that saved models and scripts depend on. Add to these lists; never change them."""

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingParameterDefinition

from crowdsense.plugin.assets import RESOURCES
from crowdsense.plugin.engine.methods import METHODS
from crowdsense.plugin.engine.studies.comparison import SWEEPS
from crowdsense.plugin.traces.sources.formats import FORMATS

READING = "INPUT TRAJ_ID_FIELD TIME_FIELD X_FIELD Y_FIELD INPUT_CRS DATE_FIELD TIME_FORMAT TIME_ZONE START END"
FLEET = f"{READING} SLICE ALIGNMENT MAX_GAP MAX_SPEED EXTENT GRID_CRS GRID_SIZE CELL_SIZE COST_PER_KM COST_PER_HOUR FEE"
SCORING = f"{FLEET} WINDOW ZONES WEIGHT_FIELD STATIONS BUDGET"
PLAN = "REPORT SLICES CELLS PAYMENTS GAMMA ECP EUD COST TOTAL_COST REACHABLE_SHARE SEGMENT_COUNT PARTICIPANT_COUNT"
SELECTION = f"{SCORING} BUDGET_SHARE DELTA SEED OUTPUT {PLAN}"
NAMES = {
    "importtraces": f"{READING} FOLDER FORMAT DELIMITER ENCODING OUTPUT FIX_COUNT PARTICIPANT_COUNT",
    "buildgrid": f"{FLEET} OUTPUT GRID SEGMENTS TOTAL_COST SEGMENT_COUNT PARTICIPANT_COUNT INSTANT_COUNT",
    "scorecoverage": f"{SCORING} DELTA SEED SELECTION MATCH {PLAN} RANDOM_GAMMA RANDOM_ECP BUSIEST_GAMMA BUSIEST_ECP",
    "bssa": f"{SELECTION} VARIANT LAMBDA",
    "onlinebssa": f"{SELECTION} HISTORY THRESHOLD EPSILON PREDICTION_ERROR LAMBDA",
    "greedypsa": SELECTION,
    "geneticssa": f"{SELECTION} POPULATION GENERATIONS SURVIVAL MUTATION",
    "optimize": f"{SELECTION} MIN_RUN TIME_LIMIT TARGET ECP_BOUND GAP",
    "compare": f"{SCORING} BUDGET_SHARE DELTA SEED METHODS SWEEP VALUES HISTORY LAMBDA POPULATION OUTPUT REPORT",
    "tunedelta": f"{SCORING} BUDGET_SHARE LAMBDA PARTS DELTA OUTPUT REPORT",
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


@pytest.mark.parametrize("name", NAMES)
def test_names_defaults_and_help(run, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"crowdsense:{name}")
    parameters = algorithm.parameterDefinitions()
    assert set(NAMES[name].split()) <= {part.name() for part in [*parameters, *algorithm.outputDefinitions()]}
    assert all(part.defaultValue() == DEFAULTS[part.name()] for part in parameters if part.name() in DEFAULTS)
    assert algorithm.shortHelpString()
    assert all(part.help() for part in parameters)
    advanced = QgsProcessingParameterDefinition.FlagAdvanced
    assert sum(not part.isDestination() and not part.flags() & advanced for part in parameters) <= 10


def test_positions_in_lists():
    ids = ["optimize", "bssa", "basicbssa", "onlinebssa", "greedypsa", "geneticssa", "random"]
    assert [method.id for method in METHODS][:7] == ids
    assert [sweep.parameter for sweep in SWEEPS][:4] == ["BUDGET_SHARE", "SLICE", "GRID_SIZE", "DELTA"]
    assert list(FORMATS)[:7] == ["auto", "delimited", "rome", "cabspotting", "tdrive", "geolife", "gpx"]


def test_field_names(run, harbour):
    def fields(name, *outputs, **more):
        results = run(name, INPUT=harbour, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **more)
        return [" ".join(run.layer(results[output]).fields().names()) for output in outputs]

    assert fields("buildgrid", "OUTPUT", "GRID", "SEGMENTS") == [
        "participant time epoch slice cell stretch settings",
        "cell col row weight settings",
        "participant start_time end_time slice length_m cost settings",
    ]
    assert fields("greedypsa", "CELLS", "SLICES", "PAYMENTS") == [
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


def test_a_saved_model_is_still_valid(run):
    """A new parameter must be optional, or the model designer rejects every model that lacks it."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RESOURCES / "build_select_score.model3"))
    assert model.validate() == (True, [])
