"""The baseline that the paper lacks."""

from __future__ import annotations

import numpy as np

from ..base.progress import Progress
from ..base.settings import Settings
from ..model.plan import Plan
from ..model.problem import Problem
from .fill import fill, whole_traces


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Take segments in a random order, passing over those that do not fit."""
    progress(0)
    return Plan(problem, draw(problem, np.random.default_rng(settings.seed)))


def draw(problem: Problem, rng: np.random.Generator) -> np.ndarray:
    return whole_traces(problem, fill(problem, problem.nothing(), rng.permutation(problem.fleet.segments)))
