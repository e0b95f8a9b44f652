"""Genetic-SSA, from section 4.2 of the paper."""

from __future__ import annotations

import math

import numpy as np

from ..base import limits
from ..base.progress import Progress
from ..base.settings import Settings
from ..model.plan import Plan
from ..model.problem import Problem
from .fill import whole_traces
from .random_segments import draw

TRIES_PER_CHILD = 5
TIME_BLOCKS = 24


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Breed masks of segments. Those over budget are discarded, and the best ω% survive and breed."""
    limits.check_population(settings.population, problem.fleet.segments)
    rng = np.random.default_rng(settings.seed)
    survivors = min(math.ceil(settings.population * settings.survival / 100), settings.population - 1)

    def judged(chromosome: np.ndarray) -> tuple[float, np.ndarray]:
        progress.check()
        # Rounded, so that plans that tie keep their order whatever the platform's last bits are.
        return round(problem.score(chromosome).gamma, 12), chromosome

    population = [judged(draw(problem, rng)) for _ in range(settings.population)]
    for generation in range(settings.generations):
        progress((generation + 1) / (settings.generations + 1))
        population = sorted(population, key=lambda member: -member[0])[:survivors]
        for _ in range(TRIES_PER_CHILD * (settings.population - survivors)):
            mother, father = (population[k][1] for k in rng.integers(survivors, size=2))
            child = mutate(problem, cross(problem, mother, father, rng), settings.mutation, rng)
            if problem.fits(child):
                population.append(judged(child))
            if len(population) == settings.population:
                break
    return Plan(problem, max(population, key=lambda member: member[0])[1])


def cross(problem: Problem, mother: np.ndarray, father: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Take each block of time from either parent, since Γ is a sum over time.

    Under a fee, such a child would pay for both parents' participants, so it takes each participant instead.
    """
    fleet = problem.fleet
    if problem.has_fees:
        from_mother = (rng.random(len(fleet.names)) < 0.5)[fleet.owner]
    else:
        block = (fleet.slice.astype(np.int64) + rng.integers(fleet.instants)) * TIME_BLOCKS // fleet.instants
        from_mother = (rng.random(TIME_BLOCKS) < 0.5)[block % TIME_BLOCKS]
    return (mother & from_mother) | (father & ~from_mother)


def mutate(problem: Problem, chromosome: np.ndarray, rate: float, rng: np.random.Generator) -> np.ndarray:
    """Draw some bits anew at the chromosome's own density, which keeps its cost about where it is."""
    genes = rng.integers(len(chromosome), size=rng.binomial(len(chromosome), rate))
    among = len(chromosome)
    if problem.has_fees:
        paid = problem.used(chromosome)[problem.fleet.owner]
        genes, among = genes[paid[genes]], max(1, np.count_nonzero(paid))
    mutant = chromosome.copy()
    mutant[genes] = rng.random(len(genes)) < np.count_nonzero(chromosome) / among
    return whole_traces(problem, mutant)
