import itertools

import numpy as np
import pytest
from hypothesis import given

from crowdsense.plugin.engine.optimiser.goal import Goal
from crowdsense.plugin.engine.optimiser.neighbours import best_of_neighbours
from crowdsense.plugin.engine.optimiser.patterns import AllPatterns, OnePattern, run_totals
from crowdsense.plugin.engine.optimiser.timelines import Timelines
from fleets import SEEDS, random_problem

SLOTS = 9


def runs_of(pattern):
    edges = np.flatnonzero(np.diff(np.concatenate([[0], pattern, [0]])))
    return list(zip(edges[::2], edges[1::2] - 1))


def patterns(shortest):
    every = (np.array(bits, bool) for bits in itertools.product((0, 1), repeat=SLOTS))
    return [pattern for pattern in every if all(last - first >= shortest - 1 for first, last in runs_of(pattern))]


def passes(rng, longest):
    first = rng.integers(SLOTS, size=12)
    return first, np.minimum(first + rng.integers(longest, size=12), SLOTS - 1)


@given(SEEDS)
@pytest.mark.parametrize(("longest", "least_gain"), [(2, -3), (6, 0)])
def test_one_participants_best_pattern_agrees_with_brute_force(longest, least_gain, seed):
    rng, shortest = np.random.default_rng(seed), 1 + seed % 3
    first, last = passes(rng, longest)
    gain, cost = rng.integers(least_gain, 7, 12) * 1.0, rng.choice([0, 1, 3, 5, 8, np.inf], SLOTS)

    def value_of(pattern):
        return sum(g for g, a, b in zip(gain, first, last) if pattern[a : b + 1].any()) - cost[pattern].sum()

    pattern, value = OnePattern(first, last, SLOTS, shortest).best(gain, cost)
    assert all(b - a >= shortest - 1 for a, b in runs_of(pattern))
    assert value == value_of(pattern) == max(map(value_of, patterns(shortest)))


@given(SEEDS)
def test_long_lines_of_neighbours_agree_with_a_loop(seed):
    rng = np.random.default_rng(seed)
    # Ties like these carry a decision along the whole line.
    alone, shared = rng.integers(1, 3, 300) * 1.0, np.append(0, rng.choice([2, 2, 2, 2, -1, 3], 299)) * 1.0
    off, on = 0, -np.inf
    for gain, both in zip(alone, shared):
        off, on = max(off, on), gain + max(off, on - both)
    pattern, value = best_of_neighbours(alone, shared)
    assert value == max(off, on) == alone[pattern].sum() - shared[1:][pattern[1:] & pattern[:-1]].sum()


@given(SEEDS)
def test_all_patterns_at_once_agree_with_brute_force(seed):
    rng, shortest = np.random.default_rng(seed), 1 + seed % 3
    opening, closing = run_totals(*passes(rng, 4), rng.uniform(0, 1, 12), rng.uniform(0, 1.5, SLOTS))
    start = np.array([0, 3 + seed % 4])
    size = np.diff([*start, SLOTS])
    value, first, last = AllPatterns(start, size, shortest).solve(opening, closing)
    for chain, (low, count) in enumerate(zip(start, size)):
        within = (p for p in patterns(shortest) if p.sum() == p[low : low + count].sum())
        own = (first >= low) & (last < low + count)
        assert value[chain] == pytest.approx(max(sum(closing[b] - opening[a] for a, b in runs_of(p)) for p in within))
        assert value[chain] == pytest.approx((closing[last[own]] - opening[first[own]]).sum())


@given(SEEDS)
def test_pooled_timelines_have_the_same_passes_and_nobody_twice_at_an_instant(seed):
    problem = random_problem(seed, people=8, instants=14)[0]
    candidates = np.random.default_rng(seed).random(problem.fleet.segments) < 0.5
    plain, pooled = (Timelines(Goal(problem), candidates, pooled) for pooled in (False, True))

    def segments_of_passes(lines):
        return {n: lines.segment[a : b + 1].tolist() for n, a, b in zip(lines.passes, lines.first, lines.last)}

    assert segments_of_passes(pooled) == segments_of_passes(plain)
    assert pooled.cost.tolist() == problem.segment_cost[pooled.segment].tolist()
    assert (pooled.owner[pooled.first] == pooled.owner[pooled.last]).all()
    instant = problem.coverage.demands.window[pooled.demand]
    assert all((np.diff(own) > 0).all() for own in np.split(instant, pooled.own_passes))
    assert len(set(pooled.owner)) == np.bincount(instant, minlength=1).max()
