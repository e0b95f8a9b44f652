"""Runs methods over a sweep of one setting, here or on any `concurrent.futures` executor."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.progress import SILENT, Progress
from ..base.settings import PARAMETERS, Settings
from ..base.spread import spread
from ..base.text import tr
from ..methods import Method, check_heeded
from ..methods.online import on_equal_terms
from ..model.problem import Problem
from ..pipeline import Pipeline

THRESHOLD_FACTORS = (0.5, 2.0)


class Sweep(NamedTuple):
    """`overrides` names the setting that would win over the swept one, and is emptied."""

    parameter: str
    usual_values: tuple[float, ...]
    overrides: str | None = None

    def settings(self, settings: Settings, value: Any) -> Settings:
        changes: dict[str, Any] = {self.overrides: None} if self.overrides else {}
        return replace(settings, **changes, **{PARAMETERS[self.parameter].attribute: value})


# Saved models hold positions in this tuple.
SWEEPS = (
    Sweep("BUDGET_SHARE", (10, 20, 30, 40, 50), "budget"),
    Sweep("SLICE", (30, 60, 120, 300)),
    Sweep("GRID_SIZE", (5, 10, 15, 20, 25), "cell_size"),
    Sweep("DELTA", (0.01, 0.1, 1, 10, 100)),
)


def sweep_of(name: str) -> Sweep:
    known = {sweep.parameter.lower(): sweep for sweep in SWEEPS}
    if name.lower() not in known:
        raise CrowdSenseError(
            tr("There is no setting “{name}”. Choose from {known}.", name=name, known=", ".join(known))
        )
    return known[name.lower()]


@dataclass(frozen=True)
class Comparison:
    """One method at one value of the sweep. Two results are equal if they differ only in the time they took.

    `coverage` is R for each window. `first_threshold_m` is B-SSA's d, where the method has one.
    `other_thresholds` are online B-SSA's results from `THRESHOLD_FACTORS` times that, for the paper's Figure 10.
    """

    traces: str
    method: str
    value: float
    gamma: float
    ecp: float
    eud: float
    cost: float
    budget: float
    runs: int
    segments: int
    participants: int
    first_threshold_m: float | None
    seconds: float = field(compare=False)
    coverage: np.ndarray = field(compare=False, repr=False)
    epoch: np.ndarray = field(compare=False, repr=False)
    notes: tuple[str, ...] = field(compare=False, default=())
    other_thresholds: tuple[Comparison, ...] = field(compare=False, repr=False, default=())


@dataclass(frozen=True, eq=False)
class Job:
    traces: str
    method: Method
    value: float
    settings: Settings


def compare(
    pipelines: Iterable[tuple[str, Pipeline]],
    settings: Settings,
    methods: Sequence[Method],
    sweep: Sweep,
    values: Iterable[Any] = (),
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> list[Comparison]:
    """A result for each named set of traces, value and method, in that order. Progress is that of one set."""
    if not methods:
        raise CrowdSenseError(tr("METHODS is empty. Choose at least one."))
    check_heeded(settings, methods)
    steps = list(dict.fromkeys(sweep.settings(settings, value) for value in list(values) or sweep.usual_values))

    def jobs() -> Iterator[tuple[Problem, Job]]:
        for name, pipeline in pipelines:
            for step in steps:
                problem = pipeline.problem(step, progress.quiet())
                value = getattr(step, PARAMETERS[sweep.parameter].attribute)
                yield from ((problem, Job(name, method, value, step)) for method in methods)

    return spread(run, jobs(), len(steps) * len(methods), executor, progress)


def run(problem: Problem, job: Job, progress: Progress = SILENT) -> Comparison:
    result = _run_once(problem, job, progress)
    if not job.method.is_online or result.first_threshold_m is None:
        return result
    others = (replace(job.settings, threshold=factor * result.first_threshold_m) for factor in THRESHOLD_FACTORS)
    again = tuple(_run_once(problem, replace(job, settings=other), progress.quiet()) for other in others)
    return replace(result, other_thresholds=again)


def _run_once(problem: Problem, job: Job, progress: Progress) -> Comparison:
    problem.fleet_score  # noqa: B018  Builds the shared indexes, so that the first method is not charged for them.
    started = time.perf_counter()
    plan = job.method.solve(problem, on_equal_terms(problem, job.settings), progress)
    seconds = time.perf_counter() - started
    score, coverage = plan.score, problem.coverage
    return Comparison(
        traces=job.traces,
        method=job.method.id,
        value=job.value,
        gamma=score.gamma,
        ecp=score.ecp,
        eud=score.eud,
        cost=plan.cost,
        budget=problem.budget,
        runs=len(plan.runs.who),
        segments=plan.segment_count,
        participants=plan.participant_count,
        first_threshold_m=None if plan.thresholds_m is None else float(plan.thresholds_m[0]),
        seconds=seconds,
        coverage=score.coverage,
        epoch=coverage.epochs,
        notes=plan.notes,
    )
