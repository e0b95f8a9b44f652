"""From a request to its outcome. It runs in a background task, and keeps what the next request can use again."""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar

from ...engine.base.clock import time_zone
from ...engine.base.errors import Cancelled, CrowdSenseError, about
from ...engine.base.input_log import InputLog
from ...engine.base.parameter import Kind
from ...engine.base.progress import Progress
from ...engine.base.settings import PARAMETERS, READING, Settings
from ...engine.model.plan import Plan
from ...engine.model.selection import Selection
from ...engine.pipeline import Pipeline
from ...engine.studies.choosing.days import LocalDays, local_days
from ...engine.studies.choosing.study import choose
from ...engine.studies.trial import BY_LOCAL_TIME, Trial, try_plan
from ...engine.tracks.fixes import Fixes
from ...layers import plan_layers
from ...layers.inputs import CAMPAIGN_LAYERS, Inputs
from ...layers.sources import read_fixes
from ...traces.trial_traces import read_trial
from ..map.frames import frame_layers, frames_bytes
from ..state.questions import PAPER, SENSORS
from .answers import choice_answer, plan_answer
from .request import Outcome, Request, may_hold_files

T = TypeVar("T")
# Frames of up to this size are made with the plan, in about a tenth of a second. Larger ones wait for the playback.
READY_FRAME_BYTES = 60e6
# A week has every weekday in it. More would make the verdict slower, and little surer.
TRIAL_DAYS = 7
_READ_BY = (*READING, "GROUP_FIELD")
_FIELDS = [name for name, p in PARAMETERS.items() if p.kind is Kind.FIELD and p.layer not in ("INPUT", "TRIAL")]


class Planned(NamedTuple):
    """`day` is the position in `days` of the one that was planned, if the traces hold several."""

    plan: Plan
    settings: Settings
    pipeline: Pipeline
    days: LocalDays | None = None
    day: int = 0


class Solver:
    def __init__(self) -> None:
        self._kept: dict[str, tuple[object, Any]] = {}

    def outcome(self, request: Request, progress: Progress) -> Outcome:
        days, day = [], ""
        if request.question == SENSORS:
            pipeline = self._pipeline(request, progress.part(0, 0.15))
            later = self._fixes("TRIAL", request, progress.part(0.15, 0.2))
            choice = choose(pipeline, request.settings, later, progress=progress.part(0.2, 0.9))
            plan, settings, answer = choice.plan, choice.settings, choice_answer(choice, request)
        else:
            planned = self.plan(request, progress.part(0, 0.7))
            plan, settings = planned.plan, planned.settings
            trial = None if request.question == PAPER else self._trial(request, planned, progress.part(0.7, 0.9))
            answer = plan_answer(plan, settings, request, trial)
            if planned.days is not None:
                days, day = planned.days.texts, planned.days.texts[planned.day]
        layers = {"runs": plan_layers.runs_by_participant(plan), "cells": plan_layers.covered_cells(plan)}
        frames = frame_layers(plan)
        ready = {**layers, **frames} if frames_bytes(plan) <= READY_FRAME_BYTES else layers
        features = {role: list(output.batches(progress.quiet())) for role, output in ready.items()}
        plan.reachable_share  # noqa: B018  Scores the plan here, not on the main thread.
        return Outcome(request, settings, plan, answer, {**layers, **frames}, features, days, day)

    def plan(self, request: Request, progress: Progress) -> Planned:
        """A budget or a target is for one day. The paper's methods take the traces as they are."""
        settings, pipeline = request.settings, self._pipeline(request, progress.part(0, 0.15))
        if settings.time_zone == "UTC" and pipeline.fixes.timetable_zone:
            settings = replace(settings, time_zone=pipeline.fixes.timetable_zone)
        days, day, fixes = self._days(request, pipeline, settings), 0, pipeline.fixes
        if days is not None:
            day = days.texts.index(request.day) if request.day in days.texts else int(days.whole.argmax())
            end = float(days.end_epoch[day]) - settings.slice  # Midnight would open a window of one instant.
            settings = replace(settings, start=float(days.start_epoch[day]), end=end)
            # Its own steps, so that going back to all the days finds those still aligned and matched.
            pipeline = pipeline.derived("day", None, lambda: fixes)
        problem = pipeline.problem(settings, progress.part(0.15, 0.3))
        if request.method.is_online and problem.history is None:
            settings = replace(settings, budget=problem.budget)  # Such a method needs money, which the dock shows.
        return Planned(request.method.solve(problem, settings, progress.part(0.3, 1)), settings, pipeline, days, day)

    def _days(self, request: Request, pipeline: Pipeline, settings: Settings) -> LocalDays | None:
        if request.question == PAPER or settings.start is not None or settings.end is not None:
            return None
        key = pipeline.fixes, settings.time_zone
        days = self._once("days", key, lambda: local_days(pipeline.traces(settings)[0].epoch, time_zone(key[1])))
        return days if len(days) > 1 else None

    def _trial(self, request: Request, planned: Planned, progress: Progress) -> Trial | CrowdSenseError | None:
        """A trial that fails leaves the plan standing."""
        plan, settings, pipeline, days, day = planned
        try:
            fixes = self._fixes("TRIAL", request, progress.part(0, 0.2))
            if (fixes is None and days is None) or not plan.segment_count:
                return None
            others = fixes or self._once("other days", (days, day), lambda: _other_days(pipeline.fixes, days, day))
            other, same = pipeline.on_same_places(others, settings)
            with about("TRIAL") if fixes else nullcontext():
                problem = other.problem(same, progress.part(0.2, 0.6))
                return try_plan(Selection.of(plan), problem, same, BY_LOCAL_TIME, InputLog(), progress.part(0.6, 1))
        except Cancelled:
            raise
        except CrowdSenseError as error:
            return error

    def _pipeline(self, request: Request, progress: Progress) -> Pipeline:
        """Other zones, rates or places keep the traces as they were read, aligned and matched."""
        settings, versions = request.settings, request.versions
        key = [*map(versions.get, CAMPAIGN_LAYERS), *map(settings.value, _FIELDS)]
        campaign = self._once("campaign", key, lambda: Inputs.of(request.sources).campaign(settings))
        fixes: Any = self._fixes("INPUT", request, progress.part(0, 0.7))
        history = self._fixes("HISTORY", request, progress.part(0.7, 1))
        pipeline = self._once("pipeline", (fixes, history), lambda: Pipeline(fixes, campaign, history))
        if pipeline.campaign is not campaign:
            pipeline = pipeline.with_campaign(campaign)
            self._kept["pipeline"] = (fixes, history), pipeline
        return pipeline

    def _fixes(self, name: str, request: Request, progress: Progress) -> Fixes | None:
        if name not in request.sources:
            return None
        source, settings = request.sources[name], request.settings
        # A feed gives the days of the span, and other vehicles when sensors go on routes.
        may_be_feed = isinstance(source, Path) and may_hold_files(source)
        key = request.versions[name], *map(settings.value, (*_READ_BY, *("START", "END", "UNIT") * may_be_feed))

        def read(settings: Settings) -> Fixes:
            return read_fixes(source, settings, progress)

        if name == "TRIAL":
            seen = self._kept["INPUT"][1]
            return self._once(name, (key, seen, settings.unit), lambda: read_trial(read, seen, settings, None, None))
        with nullcontext() if name == "INPUT" else about(name):
            return self._once(name, key, lambda: read(settings))

    def _once(self, step: str, key: object, make: Callable[[], T]) -> T:
        if step not in self._kept or self._kept[step][0] != key:
            self._kept.pop(step, None)  # Its memory is needed for the new one.
            self._kept[step] = key, make()
        kept: T = self._kept[step][1]
        return kept


def _other_days(fixes: Fixes, days: Any, planned: int) -> Fixes:
    """The week after the planned day, or the week before if that has more days."""
    numbers = range(len(days))
    others = max(numbers[planned + 1 :][:TRIAL_DAYS], numbers[:planned][-TRIAL_DAYS:], key=len)
    return fixes.take((fixes.epoch >= days.start_epoch[others[0]]) & (fixes.epoch < days.end_epoch[others[-1]]))
