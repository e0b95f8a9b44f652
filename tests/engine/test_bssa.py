from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given

import slow
from crowdsense.plugin.engine.methods import method, pairs
from fleets import SEEDS, problem_of, random_problem, reference_case


def literal_loser(problem, options, chosen, a, b):
    fleet = problem.fleet
    if options.variant == 1:
        ticket = np.random.default_rng(options.seed).random(fleet.segments)
        return a if (ticket[a] + ticket[b]) % 1 < 0.5 else b

    def uniformity(without):
        sensed = slow.sensing(fleet, slow.flipped(chosen, without))
        instants = (fleet.slice[a], fleet.slice[a] + 1)
        return sum(
            slow.r_and_u(fleet.places, [cell for _, i, cell in sensed if i == instant])[1] for instant in instants
        )

    if abs(uniformity(a) - uniformity(b)) < 1e-9:
        return a if slow.segment_cost(problem, a) > slow.segment_cost(problem, b) else b
    return a if uniformity(a) > uniformity(b) else b


def literal_bssa(problem, options):
    fleet, chosen = problem.fleet, problem.everything()
    d, rounds, drops = 0, 0, []
    while not slow.fits(problem, chosen) and np.bincount(fleet.slice[chosen]).max() > 1:
        rounds += 1
        d += options.lambda_m / (min(rounds, 10) if options.variant == 0 else 1)
        drops = []
        for s in sorted(range(fleet.segments), key=lambda s: (fleet.slice[s] % 2, fleet.slice[s])):
            while chosen[s]:
                earlier = [
                    (slow.apart_m(fleet, t, s), t) for t in range(s) if chosen[t] and fleet.slice[t] == fleet.slice[s]
                ]
                if not earlier or min(earlier)[0] > d:
                    break
                loser = literal_loser(problem, options, chosen, min(earlier)[1], s)
                chosen[loser] = False
                drops.append((-min(earlier)[0], loser))
    put_back = [s for _, s in sorted(drops)]

    def loss_for_its_cost(s):
        cost = slow.segment_cost(problem, s) + slow.term(problem, fleet.owner[s], "fee") / np.count_nonzero(
            fleet.owner[chosen] == fleet.owner[s]
        )
        loss = slow.score(problem, chosen)[2] - slow.score(problem, slow.flipped(chosen, s))[2]
        return round(loss * fleet.places.count * problem.coverage.windows, 6) / cost if cost else np.inf, fleet.slice[s]

    while not slow.fits(problem, chosen):
        put_back.insert(0, min(np.flatnonzero(chosen), key=loss_for_its_cost))
        chosen[put_back[0]] = False
    return slow.whole_traces(problem, slow.fill(problem, chosen, put_back))


@given(SEEDS)
@pytest.mark.parametrize("name", ["bssa", "basicbssa"])
def test_agrees_with_its_literal_version(name, seed):
    problem, options = random_problem(seed, people=8, instants=6, terms=True, lambda_m=[300, 1000][seed % 2])
    if problem.coverage.windowed:
        # Within a window, the last step only estimates what a segment's two ends lose of U together.
        problem = replace(problem, delta=0)
    options = method(name).settings(options)
    assert method(name).solve(problem, options).chosen.tolist() == literal_bssa(problem, options).tolist()


@pytest.mark.parametrize(("seed", "lambda_m"), [(5, 1000), (6, 40), (7, 200)])
def test_the_spatial_index_changes_nothing(monkeypatch, seed, lambda_m):
    problem, options = random_problem(seed, people=40, instants=20, budget_share=25, lambda_m=lambda_m)
    expected = method("bssa").solve(problem, options).chosen.tolist()
    monkeypatch.setattr(pairs, "FEW_SEGMENTS", 0)
    monkeypatch.setattr(pairs, "SLICES_AT_ONCE", 3)
    monkeypatch.setattr(pairs, "BINS_PER_SIDE", 4)
    assert method("bssa").solve(problem, options).chosen.tolist() == expected


@pytest.mark.parametrize("name", ["bssa", "basicbssa", "optimize"])
def test_the_papers_figure_3(name):
    """Three share a road and then part. A budget of 4 buys two whole traces, or the road once and all three ways."""
    road = [(500, 1500), (1500, 1500)]
    problem, options = problem_of(
        {"A": [*road, (1500, 2500)], "B": [*road, (2500, 1500)], "C": [*road, (1500, 500)]}, budget=4, lambda_m=100
    )
    plan, whole = method(name).solve(problem, options), method("greedypsa").solve(problem, options)
    assert np.bincount(problem.fleet.slice[plan.chosen]).tolist() == [1, 3]
    assert (plan.cost, plan.score.ecp) == (4, pytest.approx(5 / 27))
    assert (whole.cost, whole.score.ecp) == (4, pytest.approx(4 / 27))


def test_offline_on_austin_at_40_percent(data):
    problem, options = reference_case(data, "austin", budget_share=40)
    plan = method("bssa").solve(problem, options)
    assert plan.score.gamma >= 0.266
    assert 0.999 * problem.budget <= plan.cost <= problem.budget


@pytest.mark.parametrize("share", [0, 0.01, 1, 99.9, 100, 150])
def test_ends_for_every_budget_on_austin(data, share):
    problem, options = reference_case(data, "austin", budget_share=share)
    plan = method("bssa").solve(problem, options)
    assert min(problem.budget, problem.total_cost) - problem.segment_cost.max() < plan.cost <= problem.budget
    assert plan.chosen.all() == (share >= 100)
