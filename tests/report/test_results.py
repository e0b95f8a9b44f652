import numpy as np
import pytest
from pages import JULY, Page, case
from shapely.geometry import box

from crowdsense.plugin.engine.places.features import Places
from crowdsense.plugin.engine.streets.lines import Streets
from crowdsense.plugin.scripting.results import Result, Run
from fleets import T0, X0, Y0

PATHS = {"west": [(100, 500), (200, 500), (300, 500)], "east": [None, (2500, 500), (2500, 600)]}


def test_a_result_offers_what_the_report_shows():
    halves = Places([box(X0 + x, Y0, X0 + x + 1500, Y0 + 3000).wkb for x in (0, 1500)], names=["West", "East"])
    plan, made_from = case(PATHS, ["east"], {"places": halves}, time_zone="Europe/Rome", currency="€")
    result, start = Result(plan, "A method", made_from), T0 + JULY
    assert result.areas == {"West": (0, 1), "East": (pytest.approx(2 / 3),) * 2}
    assert result.worst_window == (start, start + 60, 0)
    assert (result.cost_bound, result.hindsight, result.holes) == (None, True, [])
    assert result.conclusion in Page(result.report()).opening
    assert [sheet.findtext("header/h2") for sheet in Page(result.schedule()).root.iter("article")] == ["east"]
    (run,) = result.runs
    assert (run.participant, run.start, run.end, run.segments, run.length_m) == (
        "east",
        start + 60,
        start + 120,
        1,
        100,
    )
    assert (run.start_local, run.end_local) == ("2021-07-01T02:01:00+02:00", "2021-07-01T02:02:00+02:00")
    assert [list(run.x - X0), list(run.y - Y0), list(run.times - start)] == [[2500, 2500], [500, 600], [60, 120]]


def test_runs_follow_the_streets():
    streets = Streets.from_coordinates([[(X0, Y0 + 100), (X0 + 400, Y0 + 100), (X0 + 400, Y0 + 600)]])
    plan, made_from = case({"a": [(100, 100), (400, 400), (400, 550)]}, None, {"streets": streets})
    (run,) = Result(plan, "", made_from).runs
    vertices = np.column_stack([run.x - X0, run.y - Y0, run.times - run.start]).round().tolist()
    assert [400, 100, 30] in vertices
    assert run.length_m == pytest.approx(750)


def test_a_run_is_still_made_from_its_released_fields():
    assert Run("a", 0, 60, 1, 5.0, 1.0, [0, 3], [0, 4]).times is None
