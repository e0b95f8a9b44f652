import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings

import highs
import slow
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.methods import METHODS, method, optimize
from crowdsense.plugin.engine.methods.online import on_equal_terms
from crowdsense.plugin.engine.optimiser.patterns import AllPatterns, best_pattern, run_totals
from crowdsense.plugin.engine.optimiser.timelines import Timelines
from fleets import SEEDS, problem_of, random_problem, reference_case

OPTIMISER = method("optimize")
QUICK = {"population": 4, "generations": 1}
HOURLY = {"cost_per_km": 0, "cost_per_hour": 6}
CELL_HOURS = {"cell_size": 500, "window": 3600, "delta": 0}


def value_of(pattern, gain, cost):
    sensing = np.append(pattern, False) | np.append(False, pattern)
    return gain[sensing].sum() - cost[np.flatnonzero(pattern)].sum()


def best_by_brute_force(gain, cost, shortest):
    patterns = (np.array(bits, bool) for bits in itertools.product((0, 1), repeat=len(gain) - 1))
    return max(
        value_of(pattern, gain, cost)
        for pattern in patterns
        if all(len(list(run)) >= shortest for on, run in itertools.groupby(pattern) if on)
    )


@given(SEEDS)
def test_one_participants_best_pattern_agrees_with_brute_force(seed):
    rng, shortest = np.random.default_rng(seed), 1 + seed % 3
    gain, cost = rng.integers(-3, 7, 10), np.append(rng.choice([0, 1, 3, 5, 8, np.inf], 9), np.inf)
    pattern, value = best_pattern(gain * 1.0, cost, None, shortest)
    assert value == value_of(pattern[:-1], gain, cost) == best_by_brute_force(gain, cost, shortest)


@given(SEEDS)
def test_all_patterns_at_once_agree_with_brute_force(seed):
    problem, _ = random_problem(seed)
    lines, shortest = Timelines(problem, problem.everything()), 1 + seed % 3
    gain = np.random.default_rng(seed).uniform(0, 1, len(lines))
    opening, closing = run_totals(gain, lines.cost, None)
    value, chain, first, last = AllPatterns(lines, shortest).solve(opening, closing)
    chains = [slice(start, start + size) for start, size in zip(lines.chain_start, lines.chain_size)]
    assert value == pytest.approx([best_by_brute_force(gain[own], lines.cost[own], shortest) for own in chains])
    assert np.bincount(chain, closing[last] - opening[first], len(chains)) == pytest.approx(value)


@settings(max_examples=80)
@given(SEEDS)
def test_feasible_with_a_true_bound_under_every_term(seed):
    shortest = 1 + seed // 2 % 3
    problem, options = random_problem(seed, terms=True, delta=[0, 0.1][seed % 2], min_run=60 * shortest, **QUICK)
    plan, optimum = OPTIMISER.solve(problem, options), highs.best_ecp(problem, shortest)
    assert slow.fits(problem, plan.chosen)
    assert min(slow.run_lengths(problem.fleet, plan.chosen), default=shortest) >= shortest
    assert plan.score.ecp <= optimum + 1e-9
    assert plan.ecp_bound >= optimum - 1e-12
    assert plan.gap == pytest.approx(100 * (1 - plan.score.ecp / plan.ecp_bound) if plan.ecp_bound else 0)


def test_small_problems_come_close_to_the_optimum_without_the_other_methods(monkeypatch):
    monkeypatch.setattr(optimize, "_rivals", lambda *arguments: [])
    problems = [random_problem(seed, terms=True, delta=0, budget_share=30) for seed in range(25)]
    reached = sum(OPTIMISER.solve(*case).score.ecp for case in problems)
    assert reached >= 0.98 * sum(highs.best_ecp(problem, 1) for problem, _ in problems)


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
    for other in METHODS[1:]:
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
    problem, options = random_problem(seed, terms=True, budget_share=60, min_run=120, time_limit=1e-9)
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
    assert 8936 <= round(101_088 * plan.score.ecp) <= 8954 <= 101_088 * plan.ecp_bound


def test_the_mixed_tariff(data):
    tariff = {"cost_per_km": 0.5, "cost_per_hour": 6, "fee": 10, "min_run": 600, "budget": 3000}
    plan = OPTIMISER.solve(*reference_case(data, "austin", **tariff, **CELL_HOURS))
    assert round(101_088 * plan.score.ecp) > 7566
    assert plan.cost <= 3000
    assert 0 < plan.gap < 10


def test_a_target_costs_about_the_budget_that_reaches_it(data):
    problem, options = reference_case(data, "austin", budget_share=10, delta=0)
    target = 100 * OPTIMISER.solve(problem, options).reachable_share
    assert OPTIMISER.solve(problem, replace(options, target=target)).cost == pytest.approx(problem.budget, rel=0.002)


@pytest.mark.parametrize(("name", "share", "gamma"), [("austin", 40, 0.3095), ("sf", 10, 0.3295)])
def test_the_price_finds_its_level_where_coverage_leaves_money_over(data, name, share, gamma):
    assert OPTIMISER.solve(*reference_case(data, name, budget_share=share)).score.gamma >= gamma
