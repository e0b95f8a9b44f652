"""What every method promises, and the paper's baselines against their literal versions."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import slow
from crowdsense.plugin.engine.base.errors import Cancelled, CrowdSenseError
from crowdsense.plugin.engine.base.progress import Progress
from crowdsense.plugin.engine.methods import METHODS, fill, genetic, method
from crowdsense.plugin.engine.methods.online import on_equal_terms
from fleets import SEEDS, problem_of, random_problem, reference_case

EVERY_METHOD = pytest.mark.parametrize("chosen", METHODS, ids=lambda chosen: chosen.id)
QUICK = {"population": 6, "generations": 3}


@EVERY_METHOD
@settings(max_examples=30)
@given(seed=SEEDS)
def test_never_over_budget_and_the_same_for_the_same_seed(chosen, seed):
    problem, options = random_problem(seed, terms=True, **QUICK)
    plan, again = (chosen.solve(problem, on_equal_terms(problem, options)) for _ in range(2))
    assert plan.cost <= problem.budget
    assert slow.fits(problem, plan.chosen)
    assert plan.chosen.tolist() == again.chosen.tolist()


@EVERY_METHOD
def test_progress_only_rises_and_cancelling_stops(chosen):
    problem, options = random_problem(1, people=30, instants=40, budget_share=10, **QUICK)
    options, shares = on_equal_terms(problem, options), []
    chosen.solve(problem, options, Progress(shares.append))
    assert shares == sorted(shares)
    assert shares[-1] == 1
    with pytest.raises(Cancelled):
        chosen.select(problem, options, Progress(cancelled=lambda: True))


@pytest.mark.parametrize("name", ["optimize", "bssa", "basicbssa", "greedypsa", "geneticssa", "random"])
def test_a_fee_alone_buys_whole_traces(name):
    problem, options = random_problem(3, people=12, cost_per_km=0, fee=1, budget=2, **QUICK)
    plan = method(name).solve(problem, options)
    assert plan.participant_count == 2
    assert plan.chosen.tolist() == np.isin(problem.fleet.owner, plan.payments.who).tolist()


def test_sixty_minutes_fit_a_budget_of_one_hour():
    problem, options = problem_of({"a": [(10 * i, 0) for i in range(90)]}, cost_per_km=0, cost_per_hour=7, budget=7)
    plan = method("random").solve(problem, options)
    assert (plan.segment_count, plan.cost) == (60, 7)


def literal_greedy(problem):
    chosen = problem.nothing()
    while True:
        best, most = None, None
        for who in np.unique(problem.fleet.owner):
            trial = chosen | (problem.fleet.owner == who)
            ecp, cost = slow.score(problem, trial)[0], slow.cost(problem, trial)
            merit = (cost == 0, round(ecp / (cost or 1), 11))
            if (
                slow.fits(problem, trial)
                and ecp > slow.score(problem, chosen)[0] + 1e-12
                and (not most or merit > most)
            ):
                best, most = trial, merit
        if best is None:
            return chosen
        chosen = best


@given(SEEDS)
def test_greedy_agrees_with_its_literal_version(seed):
    problem, options = random_problem(seed, terms=True)
    assert method("greedypsa").solve(problem, options).chosen.tolist() == literal_greedy(problem).tolist()


def literal_random(problem, rng):
    return slow.whole_traces(problem, slow.fill(problem, problem.nothing(), rng.permutation(problem.fleet.segments)))


@given(SEEDS)
def test_random_agrees_with_its_literal_version(monkeypatch, seed):
    monkeypatch.setattr(fill, "SEGMENTS_PER_BLOCK", [7, 1000][seed % 2])
    problem, options = random_problem(seed, terms=True)
    expected = literal_random(problem, np.random.default_rng(seed))
    assert method("random").solve(problem, options).chosen.tolist() == expected.tolist()


def literal_child(problem, mother, father, rate, rng):
    fleet, fee = problem.fleet, any(slow.term(problem, who, "fee") for who in range(len(problem.fleet.names)))
    if fee:
        coins, group = rng.random(len(fleet.names)), fleet.owner
    else:
        shift, blocks = rng.integers(fleet.instants), genetic.TIME_BLOCKS
        coins, group = rng.random(blocks), [(i + shift) * blocks // fleet.instants % blocks for i in fleet.slice]
    child = np.array([m if coins[g] < 0.5 else f for m, f, g in zip(mother, father, group)])
    open_genes = [s for s in range(len(child)) if not fee or fleet.owner[s] in fleet.owner[child]]
    density = child.sum() / max(len(open_genes), 1)
    for gene in rng.integers(len(child), size=rng.binomial(len(child), rate)):
        if gene in open_genes:
            child[gene] = rng.random() < density
    return slow.whole_traces(problem, child)


def literal_genetic(problem, options):
    rng = np.random.default_rng(options.seed)
    population = [literal_random(problem, rng) for _ in range(options.population)]
    survivors = math.ceil(options.population * options.survival / 100)

    def best_first():
        return sorted(population, key=lambda chromosome: -round(slow.score(problem, chromosome)[2], 12))

    for _ in range(options.generations):
        population = best_first()[:survivors]
        for _ in range(genetic.TRIES_PER_CHILD * (options.population - survivors)):
            if len(population) < options.population:
                mother, father = (population[k] for k in rng.integers(survivors, size=2))
                child = literal_child(problem, mother, father, options.mutation, rng)
                population += [child] if slow.fits(problem, child) else []
    return best_first()[0]


@settings(max_examples=25)
@given(SEEDS)
def test_genetic_agrees_with_its_literal_version(seed):
    problem, options = random_problem(seed, terms=True, mutation=0.1, **QUICK)
    assert method("geneticssa").solve(problem, options).chosen.tolist() == literal_genetic(problem, options).tolist()


def test_generations_improve_on_the_first():
    problem, options = random_problem(2, people=12, instants=30, budget_share=30)
    first, last = (method("geneticssa").solve(problem, replace(options, generations=n)).score.gamma for n in (0, 30))
    assert last > first * 1.02


def test_an_unknown_method_is_refused_with_the_known_ones():
    with pytest.raises(CrowdSenseError, match="optimize, bssa"):
        method("best")


def test_the_papers_ranking_on_sf158(data):
    problem, options = reference_case(data, "sf158", budget_share=40)
    bssa, greedy, bred = (
        method(name).solve(problem, options).score.gamma for name in ("bssa", "greedypsa", "geneticssa")
    )
    assert greedy >= 0.169
    assert bred >= 0.188
    assert bssa >= 1.17 * greedy
