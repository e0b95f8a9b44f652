import numpy as np
import pytest
from hypothesis import given
from pages import JULY, case, report

from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.model import measures
from crowdsense.plugin.engine.model.holes import feed_holes
from crowdsense.plugin.engine.model.plan import Plan
from crowdsense.plugin.engine.pipeline import Pipeline
from fleets import SEEDS, T0, random_mask, random_problem, reference_fixes


@given(SEEDS)
def test_the_worst_window_and_the_classes_agree_with_a_plain_count(seed):
    problem, _ = random_problem(seed, terms=True)
    plan, places = Plan(problem, random_mask(problem, seed)), problem.fleet.places
    latest = problem.fleet.end_epoch + problem.fleet.slice_s * (1 - problem.coverage.instants_per_window / 2)
    windows = zip(plan.score.coverage, problem.fleet_score.coverage, problem.coverage.epochs)
    shares = [(own / whole, start) for own, whole, start in windows if whole and start <= latest]
    worst = measures.worst_window(plan)
    if len(shares) < 2:
        assert worst is None
    else:
        assert (worst.reachable_share, worst.start_epoch) == min(shares)

    def sensed(chosen):
        passed = problem.coverage.demands.place[problem.coverage.counts(chosen) > 0]
        return set(passed) | set(np.flatnonzero(places.stations))

    own, whole = sensed(plan.chosen), sensed(problem.everything())
    weights = [places.weight[list(part)].sum() for part in (own, whole - own, set(range(places.size)) - whole)]
    assert measures.reach_shares(places, *measures.place_shares(plan)) == pytest.approx(weights / places.weight.sum())


def test_the_instant_at_an_end_on_the_hour_is_not_the_worst_window():
    paths = {"chosen": [(500, 500)] * 8, "other": [None] * 4 + [(1500, 500)] * 5}
    worst = measures.worst_window(case(paths, ["chosen"], slice=900, window=3600)[0])
    assert (worst.start_epoch, worst.end_epoch, worst.reachable_share) == (T0 + JULY + 3600, T0 + JULY + 7200, 0.5)


def fleet_of(present, step_s=60, **settings):
    """So many participants at each instant."""
    paths = {f"p{n}": [(500, 500) if n < count else None for count in present] for n in range(max(present))}
    return case(paths, slice=step_s, **settings)


def holes_of(present, step_s=60):
    holes = feed_holes(fleet_of(present, step_s)[0].problem.fleet)
    return [tuple((epoch - T0 - JULY) / step_s for epoch in hole[:2]) for hole in holes]


@pytest.mark.parametrize("step_s", [30, 60, 300])
def test_a_hole_is_found_from_its_first_instant_to_its_last(step_s):
    assert holes_of([12] * 50 + [0] * 30 + [10] * 50 + [1] * 70 + [12] * 50, step_s) == [(50, 80), (130, 200)]


@pytest.mark.parametrize(
    "present",
    [
        pytest.param(np.repeat([*range(12, -1, -1), *range(13)], 10).tolist(), id="a night"),
        pytest.param([3] * 30 + [0] * 30 + [3] * 30, id="a few who rest together"),
        pytest.param([12] * 30 + [0] * 2 + [12] * 30, id="a hiccup"),
        pytest.param([12] * 30 + [1] * 30, id="the end of the day"),
    ],
)
def test_what_is_no_hole(present):
    assert holes_of(present) == []


def test_a_pause_on_every_day_is_no_hole_but_a_lost_day_is():
    day = [10] * 10 + [0] * 14
    assert holes_of(day * 4, 3600) == []
    assert holes_of(day * 2 + [0] * 24 + day * 2, 3600) == [(34, 72)]


def test_the_report_flags_a_hole_in_local_time():
    page = report(*fleet_of([12] * 20 + [0] * 45 + [12] * 20, time_zone="Europe/Rome"))
    assert "missing for 45 min (2021-07-01 02:20–03:05)" in page.opening


def test_the_real_feed_that_was_down_before_noon(data):
    (hole,) = feed_holes(Pipeline(reference_fixes(data, "sf158 next day")).fleet(Settings()))
    noon = 1_211_396_400
    assert noon - 3600 < hole.start_epoch < noon
    assert 45 * 60 < hole.end_epoch - hole.start_epoch < 75 * 60
