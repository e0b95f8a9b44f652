from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import slow
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.methods import method
from crowdsense.plugin.engine.methods.online import on_equal_terms
from crowdsense.plugin.engine.model.coverage import Coverage
from crowdsense.plugin.engine.pipeline import Pipeline
from fleets import SEEDS, T0, fixes_of, random_problem, reference_case

ONLINE = method("onlinebssa")


def literal_online(problem, options, d, best_ecp):
    fleet, budget, slices = problem.fleet, problem.budget, problem.fleet.instants - 1
    chosen, thresholds, allowance = problem.nothing(), [], 0
    for i in range(slices):
        spent = slow.cost(problem, chosen)
        if i:
            sensed = slow.sensing(fleet, chosen)
            coverage = sum(slow.r_and_u(fleet.places, [c for _, j, c in sensed if j == past])[0] for past in range(i))
            achieved = coverage / slices / best_ecp if best_ecp else i / slices
            d = np.mean(thresholds) * (1 + (-1 if achieved * budget > spent else 1) * options.epsilon / (i + 1))
        thresholds.append(d)
        allowance += (budget * (1 + 1e-12) - spent - allowance) / (slices - i)
        offered = np.flatnonzero(fleet.slice == i)
        price = {
            s: slow.segment_cost(problem, s)
            + slow.term(problem, fleet.owner[s], "fee") * (fleet.owner[s] not in fleet.owner[chosen])
            for s in offered
        }
        for s in sorted(offered, key=price.get):
            far = all(slow.apart_m(fleet, s, t) > d for t in offered if chosen[t])
            if (far or slow.whole_traces(problem, chosen & (fleet.slice < i))[s]) and price[s] <= max(allowance, 0):
                chosen[s] = True
                allowance -= price[s]
    return chosen, thresholds


@given(SEEDS)
def test_agrees_with_its_literal_version(seed):
    problem, options = random_problem(seed, people=[2, 6][seed // 2 % 2], instants=16, terms=True, window=None)
    if seed % 3:
        # Slices in which nobody has a segment.
        fleet = problem.fleet
        fleet = replace(fleet, first=fleet.first[(fleet.slice < 3) | (fleet.slice > 3 + seed % 9)])
        problem = replace(problem, coverage=Coverage(fleet))
    d, best_ecp = 1000, None
    if seed % 2:
        problem = replace(problem, history=problem)
        offline = method("bssa").solve(problem, options)
        d, best_ecp = offline.thresholds_m[-1], offline.score.ecp
    plan = ONLINE.solve(problem, on_equal_terms(problem, options))
    chosen, thresholds = literal_online(problem, options, d, best_ecp)
    assert plan.chosen.tolist() == chosen.tolist()
    assert plan.thresholds_m == pytest.approx(thresholds)


def walks(seed, first, last, people=8, reach=400):
    rng = np.random.default_rng(seed)
    paths = rng.uniform(0, 4000, (people, 1, 2)) + np.cumsum(rng.normal(0, reach, (people, last - first, 2)), axis=1)
    return [(f"p{k}", 60 * (first + i), *place) for k in range(people) for i, place in enumerate(paths[k])]


@settings(max_examples=20)
@given(SEEDS)
def test_changing_later_data_changes_no_earlier_decision(seed):
    """The later data changes the extent, the span, the total cost and the number of participants."""
    history = fixes_of(walks(seed, -40, -10)) if seed % 2 else None
    options = Settings(budget=None if history else 600, budget_share=30, max_speed=0, prediction_error=200, seed=seed)
    decisions = []
    for later in (walks(seed + 1, 15, 30), walks(seed + 2, 15, 45, people=12, reach=600)):
        problem = Pipeline(fixes_of(walks(seed, 0, 15) + later), history=history).problem(options)
        fleet, plan = problem.fleet, ONLINE.solve(problem, options)
        early = np.flatnonzero(plan.chosen & (fleet.epoch(fleet.slice) < T0 + 14 * 60))
        decisions.append([(fleet.names[fleet.owner[s]], fleet.slice[s]) for s in early])
    assert decisions[0] == decisions[1] != []


def test_prediction_error_changes_decisions_but_never_breaks_the_budget():
    problem, options = random_problem(7, people=20, instants=30, budget_share=10)
    exact, noisy = (
        ONLINE.solve(problem, replace(on_equal_terms(problem, options), prediction_error=m)) for m in (0, 800)
    )
    assert exact.chosen.tolist() != noisy.chosen.tolist()
    assert slow.fits(problem, noisy.chosen)


def test_without_history_it_needs_money_and_says_how_it_paces():
    problem, options = random_problem(1)
    with pytest.raises(CrowdSenseError, match="BUDGET in money"):
        ONLINE.solve(problem, options)
    plan = ONLINE.solve(problem, replace(options, budget=5, threshold=250))
    assert plan.thresholds_m[0] == 250
    assert "24 hours" in plan.notes[0]


def test_the_next_day_on_sf158(data):
    problem, options = reference_case(data, "sf158 next day", history="sf158", budget_share=40)
    online, offline = ONLINE.solve(problem, options), method("bssa").solve(problem, options)
    assert online.score.gamma >= 0.88 * offline.score.gamma
    assert online.cost <= online.problem.budget == pytest.approx(0.4 * 48_227.509)
