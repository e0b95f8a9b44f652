"""The optimiser under every term of a contract, against HiGHS, case by case."""

import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from shapely.geometry import box

import highs
import slow
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.progress import SILENT
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.methods import method
from crowdsense.plugin.engine.model.tariff import Rates
from crowdsense.plugin.engine.optimiser import annealing, team_bound
from crowdsense.plugin.engine.optimiser.deadline import Deadline
from crowdsense.plugin.engine.optimiser.goal import Goal
from crowdsense.plugin.engine.optimiser.whole_vehicles import table_of
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.places.zones import Zones
from fleets import SEEDS, X0, Y0, fixes_of, random_problem, reference_case, square

OPTIMISER = method("optimize")
EVERYTHING = {"terms": True, "sensors": True, "contract": True, "population": 4, "generations": 1}


def solved(problem, options, feasible):
    """The plan, checked against every term; None if it is rightly refused."""
    try:
        plan = OPTIMISER.solve(problem, options)
    except CrowdSenseError as error:
        assert not feasible or "without paying" in str(error) or "unbroken stretch" in str(error)  # noqa: PT017
        return None
    fleet, shortest = problem.fleet, round(options.min_run / options.slice)
    assert slow.fits(plan.problem, plan.chosen)
    assert min(slow.run_lengths(fleet, plan.chosen), default=shortest) >= shortest
    assert len(set(fleet.owner[plan.chosen])) <= (options.max_participants or np.inf)
    for who in range(len(fleet.names)):
        hours = np.count_nonzero(fleet.owner[plan.chosen] == who) * fleet.slice_s / 3600
        assert hours <= slow.term(problem, who, "max_hours") + 1e-9
        assert hours or not slow.term(problem, who, "required")
    return plan


@pytest.mark.parametrize("seed", range(1000, 1048))
def test_the_best_plan_for_a_budget(seed):
    problem, options = random_problem(seed, instants=14, delta=0, budget_share=(5, 12, 25, 45)[seed % 4], **EVERYTHING)
    optimum = highs.best_ecp(problem, round(options.min_run / options.slice), options.max_participants)
    if plan := solved(problem, options, optimum is not None):
        assert 0.99 * optimum <= plan.score.ecp <= optimum + 1e-9
        assert plan.ecp_bound >= optimum - 1e-12
        assert plan.gap == pytest.approx(100 * (1 - plan.score.ecp / plan.ecp_bound) if plan.ecp_bound else 0, abs=1e-6)


@pytest.mark.parametrize("seed", range(2000, 2024))
def test_the_cheapest_plan_for_a_target(seed):
    problem, options = random_problem(seed, target=(35, 55, 80)[seed % 3], every_window=seed % 2, **EVERYTHING)
    terms = round(options.min_run / options.slice), options.max_participants
    least = highs.least_cost(problem, *terms, options.target, options.every_window)
    if plan := solved(problem, options, least is not None):
        got, whole = plan.score.coverage, problem.fleet_score.coverage
        assert (
            np.all(got >= whole * options.target / 100 - 1e-9)
            if seed % 2
            else plan.reachable_share >= options.target / 100 - 1e-9
        )
        assert (plan.cost_bound or 0) - 1e-9 <= least <= plan.cost + 1e-9 <= 1.03 * least + 1e-6
        assert plan.ecp_bound >= highs.best_ecp(plan.problem, *terms) - 1e-12


@settings(max_examples=30)
@given(SEEDS)
def test_the_search_for_large_problems_keeps_every_term_too(monkeypatch, seed):
    monkeypatch.setattr(annealing, "MOST_SEGMENTS", 0)
    problem, options = random_problem(seed, instants=12, delta=[0, 0.1][seed % 2], **EVERYTHING)
    optimum = highs.best_ecp(problem, round(options.min_run / options.slice), options.max_participants)
    if plan := solved(problem, options, optimum is not None):
        assert plan.score.ecp - 1e-9 <= optimum <= plan.ecp_bound + 1e-12


@settings(max_examples=25)
@given(SEEDS)
def test_teams_agree_with_brute_force(monkeypatch, seed):
    monkeypatch.setattr(team_bound, "CLOSE_ENOUGH", 0)
    problem, _ = random_problem(seed, people=8, instants=12, sensors=True, window=240, slice=60, budget_share=100)
    table, people, size = table_of(Goal(problem)), np.arange(len(problem.fleet.names)), 1 + seed % 2
    teams = [np.isin(people, team) for team in itertools.combinations(people, size)]
    earned = [table.earned(team) for team in teams]
    assert problem.coverage.ecp(earned[0]) == pytest.approx(problem.score(teams[0][problem.fleet.owner]).ecp)
    members, gains = table.swap_gains(teams[0])
    for joins, place in itertools.product(people[~teams[0]], range(size)):
        assert gains[joins, place] == pytest.approx(
            table.earned(slow.flipped(teams[0], [joins, members[place]])) - earned[0]
        )
    bound = team_bound.team_bound(table, people < 0, size, max(earned), Deadline(0, SILENT))
    assert max(earned) - 1e-9 <= bound <= 1.02 * max(earned)


def row_of_cells(rates=None, zones=None, stations=None, **more):
    """a and b each drive along a row of four cells, and c stands in one for a minute."""
    rows = [(name, 60 * i, 500 + 1000 * i, y) for name, y in (("a", 500), ("b", 1500)) for i in range(4)]
    options = Settings(**{"extent": square(4000), "grid_size": 4, "delta": 0, "budget": 100, **more})
    fixes = fixes_of([*rows, ("c", 0, 500, 2500), ("c", 60, 500, 2500)])
    return OPTIMISER.solve(Pipeline(fixes, Campaign(zones, stations, rates=rates)).problem(options), options)


@pytest.mark.parametrize(
    ("rates", "more", "words"),
    [
        (
            Rates(["a", "b"], required=[1, 1]),
            {"max_participants": 1},
            "requires 2 participants, more than MAX_PARTICIPANTS",
        ),
        (Rates(["a", "b"], required=[1, 1]), {"budget": 1.5}, "cost at least 2.00"),
        (Rates(["a"], required=["yes"], max_hours=[0.01]), {}, "max_hours is less than one run"),
        (Rates(["c"], required=[True]), {"min_run": 120}, "“c” is required, but has no stretch as long as MIN_RUN"),
        (Rates(["a", "z"], required=[0, 1]), {}, "“z” is required by RATES, but has no segment"),
        (Rates(["a", "a"], fee=[1, 2]), {}, "several rows for “a”"),
        (Rates(["a"], fee=[-1]), {}, "fee of “a” cannot be -1"),
        (Rates(["y", "z"], fee=[1, 2]), {}, "No participant of RATES is in the traces"),
        (None, {"target": 50, "max_participants": 1}, "Under MAX_PARTICIPANTS, the best plan found covers 40.0%"),
        (Rates(["a"], max_hours=[2 / 60]), {"target": 60, "max_participants": 1}, "Under MAX_PARTICIPANTS, the"),
        (Rates(["a", "b"], max_hours=[1 / 60] * 2), {"target": 70, "max_participants": 2}, r"max_hours \(RATES\), the"),
        (
            None,
            {"target": 70, "every_window": True, "min_run": 120},
            "at most 66.66%.*EVERY_WINDOW.*from 2020-09-13 12:27",
        ),
        (
            None,
            {"target": 50, "every_window": True, "max_participants": 1, "time_zone": "+02:00"},
            "best plan found covers 33.33%.*from 2020-09-13 14:27",
        ),
        (None, {"every_window": True}, "TARGET is not set"),
    ],
)
def test_terms_that_cannot_be_met_are_refused_by_name(rates, more, words):
    with pytest.raises(CrowdSenseError, match=words):
        row_of_cells(rates, **more)


def test_rates_price_each_participant_and_unknown_ids_are_counted():
    plan = row_of_cells(Rates(["a", "b", "z"], cost_per_km=[2, None, 1], fee=[None, 5, 1]), cost_per_hour=60)
    assert plan.payments.amount.tolist() == pytest.approx([2 * 2 + 2, 2 + 2 + 5, 1])
    assert [count for what, count in plan.problem.fleet.input_log.left_out.items() if "RATES" in what] == [1]


def test_stations_count_towards_a_target():
    # The station gives 4 of the 14 cell-minutes, c 2 for free, and each kilometre 2 more.
    plan = row_of_cells(stations=Stations(np.array([X0 + 3500.0]), np.array([Y0 + 3500.0])), target=57)
    assert (plan.cost, plan.reachable_share) == pytest.approx((1, 8 / 14))


def test_a_target_that_the_borders_of_zones_put_out_of_reach_names_the_remedy():
    zones = Zones((box(X0, Y0, X0 + 4000, Y0 + 1000).wkb, box(X0, Y0 + 1000, X0 + 2000, Y0 + 2000).wkb))
    with pytest.raises(CrowdSenseError, match=r"at most 66\.66%.*CROSS_ZONES"):
        row_of_cells(zones=zones, target=100, min_run=120)
    assert row_of_cells(zones=zones, target=100, min_run=120, cross_zones=True).reachable_share == pytest.approx(1)


def test_no_window_falls_below_the_target_with_every_window(data):
    problem, options = reference_case(data, "austin", cell_size=500, window=3600, delta=0, target=80, every_window=True)
    plan = OPTIMISER.solve(problem, options)
    assert np.all(plan.score.coverage >= 0.8 * problem.fleet_score.coverage - 1e-12)
    assert plan.cost_bound <= plan.cost <= 1.01 * plan.cost_bound
