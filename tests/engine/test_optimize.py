from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings

import highs
import slow
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.progress import SILENT
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.methods import METHODS, method, optimize
from crowdsense.plugin.engine.methods.online import on_equal_terms
from crowdsense.plugin.engine.optimiser import annealing, settle
from crowdsense.plugin.engine.optimiser.deadline import Deadline
from crowdsense.plugin.engine.optimiser.search import polish
from crowdsense.plugin.engine.optimiser.terms import goal_of
from crowdsense.plugin.engine.pipeline import Pipeline
from fleets import AUSTIN, SEEDS, problem_of, random_problem, reference_case, reference_fixes

OPTIMISER = method("optimize")
QUICK = {"population": 4, "generations": 1}
HOURLY = {"cost_per_km": 0, "cost_per_hour": 6}
CELL_HOURS = {"cell_size": 500, "window": 3600, "delta": 0}


def plain_greedy(problem):
    """Buy the segment that adds most for its cost, among those that fit, until none adds anything."""
    chosen = problem.nothing()
    while True:
        offers = [slow.flipped(chosen, s) for s in np.flatnonzero(~chosen)]
        gains = [
            (problem.score(more).ecp - problem.score(chosen).ecp, more) for more in offers if slow.fits(problem, more)
        ]
        gains = [
            (gain / max(slow.cost(problem, more) - slow.cost(problem, chosen), 1e-20), more)
            for gain, more in gains
            if gain > 1e-12
        ]
        if not gains:
            return chosen
        chosen = max(gains, key=lambda offer: offer[0])[1]


@settings(max_examples=15)
@given(SEEDS)
def test_buying_many_at_a_time_agrees_with_plain_greedy(seed):
    problem, options = random_problem(seed, sensors=True, delta=0, budget_share=25)
    assume(problem.segment_cost.all() or not problem.coverage.windowed)
    expected = problem.score(plain_greedy(problem)).ecp
    assert problem.score(
        polish(goal_of(problem, options), problem.nothing(), Deadline(0, SILENT))
    ).ecp == pytest.approx(expected)
    assert OPTIMISER.solve(problem, options).score.ecp >= expected - 1e-12


@given(SEEDS)
def test_the_repair_of_any_plan_keeps_runs_long_enough(monkeypatch, seed):
    monkeypatch.setattr(settle, "FEWEST_MOVES", [2, 400][seed % 2])
    problem, options = random_problem(seed, instants=20, terms=True, sensors=True, delta=[0, 0.1][seed // 2 % 2])
    goal = goal_of(problem, replace(options, min_run=3 * options.slice))
    chosen = polish(goal, goal.usable, Deadline(0, SILENT))
    assert slow.fits(problem, chosen)
    assert min(slow.run_lengths(problem.fleet, chosen), default=3) >= 3


@pytest.mark.parametrize("seed", range(6))
def test_a_budget_for_a_few_fees_is_spent_well_without_annealing_or_other_methods(monkeypatch, seed):
    monkeypatch.setattr(optimize, "_rivals", lambda *arguments: [])
    monkeypatch.setattr(annealing, "MOST_SEGMENTS", 0)
    problem, options = random_problem(seed, people=8, instants=30, delta=0, fee=8, budget=21 + 2 * seed)
    assert OPTIMISER.solve(problem, options).score.ecp >= 0.9 * highs.best_ecp(problem, 1)


@settings(max_examples=40)
@given(SEEDS)
def test_spends_nothing_that_adds_nothing_and_is_never_below_another_method(seed):
    problem, options = random_problem(seed, terms=True, delta=[0, 0.1][seed % 2], **QUICK)
    plan = OPTIMISER.solve(problem, options)
    owner, picked = problem.fleet.owner, np.flatnonzero(plan.chosen)
    for part in [*picked, *(picked[owner[picked] == who] for who in plan.payments.who)]:
        smaller = slow.flipped(plan.chosen, part)
        if problem.cost(smaller) < problem.cost(plan.chosen):
            assert problem.score(smaller).gamma < plan.score.gamma
    for other in METHODS[1:7]:
        assert plan.score.gamma >= other.solve(problem, on_equal_terms(problem, options)).score.gamma - 1e-8


@settings(max_examples=40)
@given(SEEDS)
def test_a_target_is_met_and_the_bound_holds_at_its_cost(seed):
    problem, options = random_problem(seed, terms=True, target=[60, 85, 100][seed % 3])
    assume(problem.coverage.stations_share < 0.5 * problem.fleet_score.ecp)
    plan = OPTIMISER.solve(problem, options)
    assert 100 * plan.reachable_share >= options.target - 1e-9
    assert plan.problem.budget == plan.cost
    assert plan.ecp_bound >= highs.best_ecp(plan.problem, 1) - 1e-12


def test_what_cannot_be_met_is_refused():
    problem, options = problem_of({"a": [(100, 100)] * 4, "b": [(2500, 2500)] * 2})
    with pytest.raises(CrowdSenseError, match=r"at most 66\.66%"):
        OPTIMISER.solve(problem, replace(options, min_run=120, target=90))
    with pytest.raises(CrowdSenseError, match=r"costs 2\.00, which is more than BUDGET"):
        OPTIMISER.solve(*problem_of({"a": [(100, 100)] * 4}, cost_per_hour=60, target=100, budget=1))
    with pytest.raises(CrowdSenseError, match="as long as MIN_RUN"):
        OPTIMISER.solve(problem, replace(options, min_run=181))


@settings(max_examples=20)
@given(SEEDS)
def test_with_no_time_at_all_there_is_still_a_feasible_plan_and_a_true_bound(seed):
    problem, options = random_problem(seed, terms=True, budget_share=60, slice=60, min_run=120, time_limit=1e-9)
    plan = OPTIMISER.solve(problem, options)
    assert slow.fits(problem, plan.chosen)
    assert min(slow.run_lengths(problem.fleet, plan.chosen), default=2) >= 2
    assert plan.ecp_bound >= highs.best_ecp(problem, 2) - 1e-12
    assert "TIME_LIMIT" in plan.notes[0]


@pytest.mark.parametrize(
    ("name", "min_run", "gamma"),
    [("austin", 0, 0.234), ("sf158", 0, 0.206), ("austin", 300, 0.189), ("sf158", 300, 0.185)],
)
def test_gamma_at_a_tenth_of_the_cost(data, name, min_run, gamma):
    problem, options = reference_case(data, name, budget_share=10, min_run=min_run)
    plan = OPTIMISER.solve(problem, options)
    assert plan.score.gamma >= gamma
    assert plan.cost <= problem.budget
    assert plan.runs.segments.min() >= min_run / 60


@pytest.mark.parametrize(
    ("name", "share", "lp_bound"),
    [("austin", 2, 0.0424579), ("austin", 10, 0.0755242), ("sf158", 2, 0.0444381), ("sf158", 10, 0.0583239)],
)
def test_coverage_and_bound_meet_the_lp_bound(data, name, share, lp_bound):
    plan = OPTIMISER.solve(*reference_case(data, name, budget_share=share, delta=0))
    assert 0.999 * lp_bound <= plan.score.ecp <= lp_bound + 1e-7 <= plan.ecp_bound + 2e-7 <= 1.001 * lp_bound


@pytest.mark.parametrize("name", ["austin", "sf158"])
def test_the_gap_is_as_small_where_costs_tie(data, name):
    assert OPTIMISER.solve(*reference_case(data, name, budget_share=10, delta=0, **HOURLY)).gap <= 0.1


def test_thirty_buses(data):
    plan = OPTIMISER.solve(*reference_case(data, "austin", cost_per_km=0, fee=1, budget=30, **CELL_HOURS))
    assert plan.participant_count == 30
    assert round(101_088 * plan.score.ecp) == 8954 <= 101_088 * plan.ecp_bound
    assert plan.gap <= 0.5


def test_the_mixed_tariff(data):
    tariff = {"cost_per_km": 0.5, "cost_per_hour": 6, "fee": 10, "min_run": 600, "budget": 3000}
    plan = OPTIMISER.solve(*reference_case(data, "austin", **tariff, **CELL_HOURS))
    assert round(101_088 * plan.score.ecp) >= 7956
    assert plan.cost <= 3000
    assert 0 < plan.gap <= 3


def test_a_target_costs_about_the_budget_that_reaches_it(data):
    problem, options = reference_case(data, "austin", budget_share=10, delta=0)
    target = 100 * OPTIMISER.solve(problem, options).reachable_share
    assert OPTIMISER.solve(problem, replace(options, target=target)).cost == pytest.approx(problem.budget, rel=0.002)


@pytest.mark.parametrize(("name", "share", "gamma"), [("austin", 40, 0.3095), ("sf", 10, 0.3298)])
def test_the_price_finds_its_level_where_coverage_leaves_money_over(data, name, share, gamma):
    assert OPTIMISER.solve(*reference_case(data, name, budget_share=share)).score.gamma >= gamma


@pytest.mark.parametrize(("name", "lp_bound"), [("austin", 27_445.95), ("sf158", 35_565.48)])
def test_sensing_along_the_way_comes_close_to_the_lp_bound(data, name, lp_bound):
    problem, options = reference_case(data, name, budget_share=10, sensing=1, **{**CELL_HOURS, "cell_size": 250})
    plan, size = OPTIMISER.solve(problem, options), problem.fleet.places.count * problem.coverage.windows
    assert 0.993 * lp_bound <= size * plan.score.ecp <= size * plan.ecp_bound <= 1.001 * lp_bound


@pytest.mark.parametrize(("buses", "min_run"), [(3, 0), (3, 300), (5, 300), (20, 0)])
def test_a_few_buses(data, buses, min_run):
    fixes = reference_fixes(data, "austin")
    pipeline = Pipeline(fixes.take(np.isin(fixes.who, np.random.default_rng(buses + min_run).permutation(146)[:buses])))
    options = Settings(**AUSTIN, delta=0, min_run=min_run)

    def planned(**more):
        return OPTIMISER.solve(pipeline.problem(replace(options, **more)), replace(options, **more))

    plans = [planned(budget_share=share) for share in (2, 3, 7, 12)]
    assert max(plan.gap for plan in plans) <= 2
    assert np.all(np.diff([plan.score.ecp for plan in plans]) > 0)
    assert planned(target=100 * plans[2].reachable_share).cost <= 1.03 * plans[2].cost
