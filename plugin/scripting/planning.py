"""Planning, scoring and comparing, for scripts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np

from ..engine import methods
from ..engine.base.settings import BUDGET, for_real_campaigns
from ..engine.base.text import tr
from ..engine.model.plan import Plan
from ..engine.model.selection import Selection, its_segments
from ..engine.places.stations import Stations
from ..engine.places.zones import Zones
from ..engine.studies import comparison
from ..engine.studies.comparison import Comparison
from .arguments import Traces, campaign_and_settings, fixes_of, made_from_of, pipeline_of
from .choosing import try_plan
from .results import Result, Run


def plan(
    traces: Traces,
    method: str = "optimize",
    *,
    zones: Zones | None = None,
    stations: Stations | None = None,
    history: Traces | None = None,
    **settings: Any,
) -> Result:
    """The plan of one method. Settings, and layers such as `places`, are Processing's names in lower case."""
    chosen = methods.method(method)
    settings = for_real_campaigns(settings) if method == "dispatch" else settings
    campaign, checked = campaign_and_settings({**settings, "zones": zones, "stations": stations})
    if checked.variant and method == "bssa":
        chosen = methods.method("basicbssa")
    methods.check_heeded(checked, [chosen])
    made = chosen.solve(pipeline_of(traces, checked, campaign, history).problem(checked), checked)
    return Result(
        made, tr(chosen.label), made_from_of(traces, chosen.settings(checked), (*BUDGET, *chosen.options, "SEED"))
    )


def score(
    traces: Traces,
    runs: Iterable[Run] | None = None,
    *,
    zones: Zones | None = None,
    stations: Stations | None = None,
    **settings: Any,
) -> Result:
    """The score of some runs, such as a result's, or of the whole fleet. With `match` it is `try_plan`."""
    if match := settings.pop("match", 0):
        return try_plan(traces, runs or (), match, zones=zones, stations=stations, **settings)
    campaign, checked = campaign_and_settings({**settings, "zones": zones, "stations": stations})
    problem = pipeline_of(traces, checked, campaign).problem(checked).without_share(checked)
    chosen, input_log = problem.everything(), problem.fleet.input_log.copy()
    if runs is not None:
        runs = list(runs)
        times = np.array([(run.start, run.end) for run in runs], float).reshape(-1, 2).T
        chosen = its_segments(Selection([run.participant for run in runs], *times), problem.fleet, input_log)
    label = tr("Whole fleet") if runs is None else tr("Plan")
    return Result(Plan(problem, chosen), label, made_from_of(traces, checked, ("BUDGET",), input_log))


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
    campaign, checked = campaign_and_settings({**settings, "zones": zones, "stations": stations})
    days = traces if isinstance(traces, Mapping) else {"": traces}
    earlier = None if history is None else fixes_of(history, checked)
    # One day at a time is in memory.
    pipelines = ((name, pipeline_of(day, checked, campaign, earlier, executor)) for name, day in days.items())
    return comparison.compare(pipelines, checked, _methods(methods), comparison.sweep_of(sweep), values, executor)


def _methods(names: Sequence[str] | None) -> Sequence[methods.Method]:
    if names is None:
        return methods.METHODS
    return [methods.method(name) for name in ([names] if isinstance(names, str) else names)]
