"""The baseline that the paper lacks."""

from __future__ import annotations

import numpy as np

from ..fill import fill, whole_traces
from ..plan import Plan
from ..problem import Problem
from ..progress import Progress
from ..settings import Settings


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Take segments in a random order, passing over those that do not fit."""
    progress(0)
    return Plan(problem, draw(problem, np.random.default_rng(settings.seed)))


def draw(problem: Problem, rng: np.random.Generator) -> np.ndarray:
    return whole_traces(problem, fill(problem, problem.nothing(), rng.permutation(problem.fleet.segments)))
