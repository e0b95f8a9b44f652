"""Makes a choice for the days ahead, and tries it on days that it has not seen."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...base.errors import Cancelled, CrowdSenseError, about
from ...base.progress import SILENT, Progress
from ...base.settings import Settings
from ...base.text import tr
from ...pipeline import Pipeline
from ...tracks.chains import chained
from ...tracks.fixes import Fixes
from .choice import Choice
from .fleet_by_day import GROUPS, FleetByDay, Team
from .greedy import best_team
from .notes import choice_notes, trial_notes
from .outcome import Outcome
from .scoring import outcome_of


def choose(
    pipeline: Pipeline,
    settings: Settings,
    later: Fixes | None = None,
    executor: Any = None,
    progress: Progress = SILENT,
) -> Choice:
    """The choice on all of the pipeline's days, tried on `later`, or else on the last third of those days."""
    if settings.time_zone == "UTC" and pipeline.fixes.timetable_zone:
        settings = replace(settings, time_zone=pipeline.fixes.timetable_zone)
    pipeline = _with_vehicles(pipeline, settings)
    seen = FleetByDay(pipeline, settings, progress.part(0, 0.3))
    team, gains = best_team(seen, executor, progress.part(0.3, 0.45))
    fit = outcome_of(seen, team, seen, executor, progress.part(0.45, 0.5))
    choice = Choice(pipeline, seen, team, gains, fit, notes=tuple(choice_notes(seen, team)))
    if later is not None:
        return try_choice(choice, later, settings, executor, progress.part(0.5, 1))
    cut = seen.days.trial_start
    if cut is None:
        return choice
    try:
        return replace(choice, trial=_kept_aside(pipeline, settings, cut, executor, progress.part(0.5, 1)))
    except Cancelled:
        raise
    except CrowdSenseError as error:
        note = tr("The earlier or the later days alone cannot be used for a trial. {cause}", cause=error)
        return replace(choice, notes=(*choice.notes, note))


def try_choice(
    choice: Choice, fixes: Fixes, settings: Settings, executor: Any = None, progress: Progress = SILENT
) -> Choice:
    """The same choice, with its trial on other traces."""
    settings = replace(settings, time_zone=choice.settings.time_zone, unit=choice.unit, shift=choice.settings.shift)
    with about("TRIAL"):
        pipeline, settings = choice.pipeline.on_same_places(fixes, settings)
        other = FleetByDay(_with_vehicles(pipeline, settings), settings, progress.part(0, 0.8))
        trial = outcome_of(choice.seen, choice.team, other, executor, progress.part(0.8, 1))
    notes = (*choice_notes(choice.seen, choice.team), *trial_notes(choice.seen, other))
    return replace(choice, trial=trial, trial_fleet=other.problem.fleet, notes=notes)


def trial_choice(
    pipeline: Pipeline, settings: Settings, cut: float, executor: Any = None, progress: Progress = SILENT
) -> tuple[FleetByDay, Team]:
    """The choice on the fixes before `cut`.

    It starts again from the fixes as they were read, since the default extent, CRS and MAX_GAP, the spikes and the
    positions before midnight would otherwise all know something of the later ones.
    """
    before = pipeline.derived("earlier", cut, lambda: pipeline.fixes.take(pipeline.fixes.epoch < cut))
    earlier = FleetByDay(before, replace(settings, end=None), progress.part(0, 0.7))
    return earlier, best_team(earlier, executor, progress.part(0.7, 1))[0]


def _kept_aside(pipeline: Pipeline, settings: Settings, cut: float, executor: Any, progress: Progress) -> Outcome:
    earlier, team = trial_choice(pipeline, settings, cut, executor, progress.part(0, 0.6))
    after = pipeline.derived("later", cut, lambda: pipeline.fixes.take(pipeline.fixes.epoch >= cut))
    rest, same = pipeline.on_same_places(after.fixes, settings)
    later = FleetByDay(rest, replace(same, end=settings.end), progress.part(0.6, 0.9))
    return outcome_of(earlier, team, later, executor, progress.part(0.9, 1))


def _with_vehicles(pipeline: Pipeline, settings: Settings) -> Pipeline:
    """A sensor on a route rides a vehicle all day, so the single trips of a timetable are first joined into those."""
    if settings.unit != GROUPS or not pipeline.fixes.timetable_zone:
        return pipeline
    return pipeline.derived("chained", None, lambda: chained(pipeline.fixes))
