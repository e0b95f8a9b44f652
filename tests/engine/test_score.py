import numpy as np
import pytest
from hypothesis import given

import slow
from crowdsense.plugin.engine.entropy import neighbourhood
from crowdsense.plugin.engine.entropy.tracker import EntropyTracker
from crowdsense.plugin.engine.model import measures
from crowdsense.plugin.engine.model.plan import Plan
from crowdsense.plugin.engine.model.working_plan import WorkingPlan
from fleets import SEEDS, problem_of, random_mask, random_problem, reference_case

EXAMPLE = {"A": [(500, 500), (1500, 500)], "B": [(500, 500), (500, 1500)], "C": [(2500, 2500), (2500, 2500)]}


def test_worked_example():
    score = problem_of(EXAMPLE)[0].fleet_score
    assert score.entropy == pytest.approx([2.5032583, 2.1971597], abs=1e-7)
    assert (score.ecp, score.eud, score.gamma) == pytest.approx((5 / 18, 2.3502090, 0.5127987), abs=1e-7)


@pytest.mark.parametrize(
    ("name", "settings", "instants", "segments", "cost", "ecp", "eud", "gamma"),
    [
        ("austin", {}, 1438, 88_837, 26_861.519, 0.1045841, 2.0674141, 0.3113255),
        ("sf158", {}, 1440, 133_412, 48_227.509, 0.0625943, 1.6408975, 0.2266841),
        ("sf158", {"slice": 5}, 17_280, 1_616_164, 51_108.477, 0.0626634, 1.6420349, 0.2268669),
        ("sf", {}, 1440, 418_477, 149_280.170, 0.1038516, 2.3540914, 0.3392607),
        ("austin", {"cell_size": 500, "window": 3600}, 1438, 88_837, 26_861.519, 0.1306584, 2.4794058, 0.3785990),
    ],
)
def test_reference_values(data, name, settings, instants, segments, cost, ecp, eud, gamma):
    problem, _ = reference_case(data, name, **settings)
    score = problem.fleet_score
    assert (problem.fleet.instants, problem.fleet.segments) == (instants, segments)
    assert problem.total_cost == pytest.approx(cost, abs=1e-3)
    assert (score.ecp, score.eud, score.gamma) == pytest.approx((ecp, eud, gamma), abs=1e-6)


@given(SEEDS)
def test_score_and_cost_agree_with_their_twins(monkeypatch, seed):
    monkeypatch.setattr(neighbourhood, "DEMANDS_PER_BLOCK", [3, 1000][seed % 2])
    problem, _ = random_problem(seed, terms=True, grid_size=[4, 4, 20][seed % 3])
    chosen = random_mask(problem, seed)
    score = problem.score(chosen)
    assert (score.ecp, score.eud, score.gamma) == pytest.approx(slow.score(problem, chosen), abs=1e-12)
    assert problem.cost(chosen) == pytest.approx(slow.cost(problem, chosen))


@given(SEEDS)
@pytest.mark.parametrize("levels", [None, 1, 2])
def test_the_entropy_tracker_agrees_with_scoring_afresh(levels, seed):
    problem, _ = random_problem(seed, people=12, instants=4, terms=True, grid_size=4)
    coverage, rng = problem.coverage, np.random.default_rng(seed)
    counts = coverage.crowd(random_mask(problem, seed))
    tracker = EntropyTracker(coverage.neighbourhood, counts, coverage.fleet_crowd, levels)
    for turn, demand in enumerate(rng.choice(np.flatnonzero(coverage.fleet_crowd), 12)):
        sign = (
            1 if counts[demand] == 0 else -1 if counts[demand] == coverage.fleet_crowd[demand] else rng.choice([-1, 1])
        )
        before = coverage.neighbourhood.entropy(counts).sum()
        counts[demand] += sign
        expected = (coverage.neighbourhood.entropy(counts).sum() - before) * problem.fleet.places.count
        assert tracker.remembered_change(np.array([demand]), sign)[0] == pytest.approx(expected, abs=1e-6)
        if turn % 2:
            tracker.move(np.array([demand]), sign)
        else:
            assert tracker.measured_move(np.array([demand]), sign)[1].sum() == pytest.approx(expected, abs=1e-6)


@given(SEEDS)
def test_a_working_plan_follows_any_flips(seed):
    problem, _ = random_problem(seed, terms=True, sensors=True)
    plan, scale = (
        WorkingPlan(problem, random_mask(problem, seed)),
        problem.fleet.places.count * problem.coverage.windows,
    )
    for turn in range(1, 4):
        plan.flip(np.flatnonzero(random_mask(problem, seed - turn + 9))[: 2**turn])
        before = problem.score(plan.chosen).gamma
        gain = plan.measured_flip(np.flatnonzero(random_mask(problem, seed + turn)))[1].sum()
        score = problem.score(plan.chosen)
        assert gain / scale == pytest.approx(score.gamma - before, abs=1e-7)
        assert problem.coverage.ecp(plan.earned.sum()) == pytest.approx(score.ecp)
        assert plan.spent == pytest.approx(slow.cost(problem, plan.chosen), abs=1e-9)


@given(SEEDS)
def test_the_effects_of_changes_agree_with_scoring_afresh(seed):
    paper = seed % 2 == 0
    problem, _ = random_problem(seed, terms=not paper, sensors=not paper, delta=0.1 * paper)
    plan, scale = (
        WorkingPlan(problem, random_mask(problem, seed)),
        problem.fleet.places.count * problem.coverage.windows,
    )
    for sign, segments in ((1, np.flatnonzero(~plan.chosen)), (-1, np.flatnonzero(plan.chosen))):
        change = problem.fleet.owner[segments]
        effects = plan.effects(change, segments, sign)
        for who in np.unique(change):
            gain = (
                problem.score(slow.flipped(plan.chosen, segments[change == who])).gamma
                - problem.score(plan.chosen).gamma
            )
            assert effects.gain[effects.change == who].sum() / scale == pytest.approx(gain, abs=1e-7)


@given(SEEDS)
def test_runs_payments_and_slices_add_up(seed):
    problem, _ = random_problem(seed, terms=True)
    plan, size = Plan(problem, random_mask(problem, seed)), problem.coverage.instants_per_window
    timeline = measures.timeline(plan)
    assert plan.runs.segments.tolist() == slow.run_lengths(problem.fleet, plan.chosen)
    assert [plan.runs.cost.sum(), plan.payments.amount.sum(), timeline.cost.sum()] == pytest.approx([plan.cost] * 3)
    assert plan.payments.hours.sum() * 3600 == pytest.approx(plan.chosen.sum() * plan.problem.fleet.slice_s)
    present = {(who, instant // size) for who, instant, _ in slow.sensing(problem.fleet, plan.chosen)}
    assert timeline.participants.tolist() == [
        sum(w == window for _, w in present) for window in range(len(timeline.cost))
    ]


def test_plain_measures_of_the_worked_example():
    problem, _ = problem_of(EXAMPLE)
    counts = problem.coverage.fleet_counts
    assert measures.time_covered(problem.coverage, counts).tolist() == [0.5, 0.5, 0, 0.5, 0, 0, 0, 0, 1]
    assert measures.share_ever_sensed(problem.coverage, counts) == pytest.approx(4 / 9)
    assert measures.share_sensed_for_free(Plan(problem, problem.everything())) == pytest.approx(2 / 5)
