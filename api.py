"""CrowdSense from Python, with no QGIS: arrays or a file in, a plan and its score out. See docs/python.md."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import numpy as np

from .plugin.assets import SAMPLE
from .plugin.engine import methods
from .plugin.engine.base.errors import CrowdSenseError
from .plugin.engine.base.input_log import InputLog
from .plugin.engine.base.settings import BUDGET, CAMPAIGN, GRID, TARIFF, TIMING, Settings
from .plugin.engine.base.text import tr
from .plugin.engine.model.plan import Plan
from .plugin.engine.model.selection import Selection, its_segments
from .plugin.engine.pipeline import Pipeline
from .plugin.engine.places.campaign import Stations, Zones
from .plugin.engine.studies import comparison
from .plugin.engine.studies.comparison import Comparison
from .plugin.engine.tracks.fixes import Fixes
from .plugin.report.common import MadeFrom
from .plugin.report.plan_report import plan_report
from .plugin.traces.files import read_path
from .plugin.traces.options import settings_from
from .plugin.traces.sources.arrays import fixes_from_arrays

__all__ = [
    "SAMPLE",
    "Comparison",
    "CrowdSenseError",
    "Fixes",
    "Result",
    "Run",
    "Stations",
    "Zones",
    "compare",
    "from_arrays",
    "plan",
    "read",
    "score",
]

Traces = Union[Fixes, str, os.PathLike]


@dataclass(frozen=True, eq=False)
class Run:
    """A stretch that one participant is paid for. Times are Unix seconds; `x` and `y` are in the result's CRS."""

    participant: str
    start: float
    end: float
    segments: int
    length_m: float
    cost: float
    x: np.ndarray
    y: np.ndarray


class Result:
    """A plan and its score. The numbers are those of the Processing outputs with the same names."""

    def __init__(self, made: Plan, label: str, made_from: MadeFrom) -> None:
        self._plan, self._label, self._made_from = made, label, made_from
        fleet, input_log = made.problem.fleet, made_from.input_log or made.problem.fleet.input_log
        self.gamma, self.ecp, self.eud = made.score.gamma, made.score.ecp, made.score.eud
        self.cost, self.budget, self.total_cost = made.cost, made.problem.budget, made.problem.total_cost
        self.reachable_share = 100 * made.reachable_share
        self.segment_count, self.participant_count = made.segment_count, made.participant_count
        self.ecp_bound, self.gap = made.ecp_bound, made.gap
        self.crs = fleet.crs
        self.left_out = dict(input_log.left_out)
        self.warnings = [*input_log.warnings, *made.notes]
        self.payments = {
            fleet.names[who]: float(amount) for who, amount in zip(made.payments.who, made.payments.amount)
        }

    def __repr__(self) -> str:
        return f"Result(gamma={self.gamma:.4f}, ecp={self.ecp:.4f}, eud={self.eud:.4f}, cost={self.cost:.2f})"

    @property
    def runs(self) -> list[Run]:
        fleet, runs = self._plan.problem.fleet, self._plan.runs
        columns = (
            runs.who,
            runs.first_position,
            runs.start_epoch,
            runs.end_epoch,
            runs.segments,
            runs.length_m,
            runs.cost,
        )
        return [
            Run(
                fleet.names[who],
                start,
                end,
                count,
                length_m,
                cost,
                fleet.x[at : at + count + 1].copy(),
                fleet.y[at : at + count + 1].copy(),
            )
            for who, at, start, end, count, length_m, cost in zip(*(column.tolist() for column in columns))
        ]

    def report(self) -> str:
        """The Γ report, as the text of a self-contained HTML page."""
        return plan_report(self._plan, self._label, self._made_from)


def read(path: str | os.PathLike[str], **settings: Any) -> Fixes:
    """Read a file or folder of traces. Only fixes from `start` to `end` are kept, if those are given."""
    return read_path(Path(path), settings_from(settings), within_span=True)


def from_arrays(participant: Any, time: Any, x: Any, y: Any, crs: str | int = "EPSG:4326", **settings: Any) -> Fixes:
    """One entry a fix in each. Times are Unix time, `datetime64`, `datetime` or text; `x` is the longitude."""
    return fixes_from_arrays(participant, time, x, y, settings_from({**settings, "input_crs": crs}))


def plan(
    traces: Traces,
    method: str = "optimize",
    *,
    zones: Zones | None = None,
    stations: Stations | None = None,
    history: Traces | None = None,
    **settings: Any,
) -> Result:
    """The plan of one method. The settings are the Processing parameters in lower case."""
    chosen, checked = methods.method(method), settings_from(settings)
    if checked.variant and method == "bssa":
        chosen = methods.method("basicbssa")
    methods.check_heeded(checked, [chosen])
    made = chosen.solve(_pipeline(traces, checked, zones, stations, history).problem(checked), checked)
    return Result(
        made, tr(chosen.label), _made_from(traces, chosen.settings(checked), (*BUDGET, *chosen.options, "SEED"))
    )


def score(
    traces: Traces,
    runs: Iterable[Run] | None = None,
    *,
    zones: Zones | None = None,
    stations: Stations | None = None,
    **settings: Any,
) -> Result:
    """The score of some runs, such as a result's, or of the whole fleet."""
    checked = settings_from(settings)
    problem = _pipeline(traces, checked, zones, stations, None).problem(checked).without_share(checked)
    chosen, input_log = problem.everything(), problem.fleet.input_log.copy()
    if runs is not None:
        runs = list(runs)
        times = np.array([(run.start, run.end) for run in runs], float).reshape(-1, 2).T
        chosen = its_segments(Selection([run.participant for run in runs], *times), problem.fleet, input_log)
    label = tr("Whole fleet") if runs is None else tr("Plan")
    return Result(Plan(problem, chosen), label, _made_from(traces, checked, ("BUDGET",), input_log))


def compare(
    traces: Traces | Mapping[str, Traces],
    methods: Sequence[str] | None = None,
    sweep: str = "budget_share",
    values: Iterable[float] = (),
    *,
    executor: Executor | None = None,
    zones: Zones | None = None,
    stations: Stations | None = None,
    history: Traces | None = None,
    **settings: Any,
) -> list[Comparison]:
    """Each method at each value of `sweep`, on one set of traces or on several by name.

    The traces are read and aligned here, and each run of a method is a task of the executor.
    """
    checked = settings_from(settings)
    days = traces if isinstance(traces, Mapping) else {"": traces}
    earlier = None if history is None else _fixes(history, checked)
    # One day at a time is in memory.
    pipelines = ((name, _pipeline(day, checked, zones, stations, earlier)) for name, day in days.items())
    return comparison.compare(pipelines, checked, _methods(methods), comparison.sweep_of(sweep), values, executor)


def _methods(names: Sequence[str] | None) -> Sequence[methods.Method]:
    if names is None:
        return methods.METHODS
    return [methods.method(name) for name in ([names] if isinstance(names, str) else names)]


def _fixes(traces: Traces, settings: Settings) -> Fixes:
    return traces if isinstance(traces, Fixes) else read_path(Path(traces), settings)


def _pipeline(
    traces: Traces, settings: Settings, zones: Zones | None, stations: Stations | None, history: Traces | None
) -> Pipeline:
    return Pipeline(_fixes(traces, settings), zones, stations, None if history is None else _fixes(history, settings))


def _made_from(traces: Traces, settings: Settings, own: Sequence[str], input_log: InputLog | None = None) -> MadeFrom:
    layers = {} if isinstance(traces, Fixes) else {"INPUT": Path(traces).name}
    return MadeFrom(settings, (*own, "DELTA", *TIMING, *GRID, *TARIFF, *CAMPAIGN), layers, input_log)
