"""Makes a choice for the days ahead, and tries it on days that it has not seen."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...base.crs import WGS84, transform
from ...base.errors import Cancelled, CrowdSenseError, about
from ...base.progress import SILENT, Progress
from ...base.settings import Settings
from ...base.text import tr
from ...pipeline import Pipeline
from ...tracks.fixes import Fixes
from .choice import Choice
from .fleet_by_day import GROUPS, SHIFTS, FleetByDay, Team
from .greedy import best_team
from .outcome import Outcome
from .scoring import outcome_of

# Up to this many hours from Greenwich by the sun, UTC may well be the local time.
FAR_FROM_UTC_H = 2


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
    seen = FleetByDay(pipeline, settings, progress.part(0, 0.3))
    team, gains = best_team(seen, executor, progress.part(0.3, 0.45))
    fit = outcome_of(seen, team, seen.busiest(len(gains)), executor, progress.part(0.45, 0.5))
    choice = Choice(pipeline, seen, team, gains, fit, notes=_notes(seen, team))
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
        other = FleetByDay(*choice.pipeline.on_same_places(fixes, settings), progress.part(0, 0.8))
        trial = _tried(choice.seen, choice.team, other, executor, progress.part(0.8, 1))
    complaints = other.problem.fleet.input_log.complaints()
    if not set(other.names) & set(choice.seen.names):
        field = "TRIAL_GROUP_FIELD" if choice.unit == GROUPS else "TRIAL_ID_FIELD"
        complaints.append(
            tr(
                "No name is the same as in INPUT: they look like “{theirs}”, and those of INPUT like “{ours}”. Check "
                "{field}.",
                theirs=other.names[0],
                ours=choice.seen.names[0],
                field=field,
            )
        )
    notes = [tr("In {source}: {message}", source="TRIAL", message=complaint) for complaint in complaints]
    return replace(
        choice, trial=trial, trial_fleet=other.problem.fleet, notes=(*_notes(choice.seen, choice.team), *notes)
    )


def trial_choice(
    pipeline: Pipeline, settings: Settings, cut: float, executor: Any = None, progress: Progress = SILENT
) -> tuple[FleetByDay, Team]:
    """The choice on the fixes before `cut`.

    It starts again from the fixes as they were read, since the default extent, CRS and MAX_GAP, the spikes and the
    positions before midnight would otherwise all know something of the later ones.
    """
    fixes = pipeline.fixes.take(pipeline.fixes.epoch < cut)
    earlier = FleetByDay(Pipeline(fixes, pipeline.campaign), replace(settings, end=None), progress.part(0, 0.7))
    return earlier, best_team(earlier, executor, progress.part(0.7, 1))[0]


def _kept_aside(pipeline: Pipeline, settings: Settings, cut: float, executor: Any, progress: Progress) -> Outcome:
    earlier, team = trial_choice(pipeline, settings, cut, executor, progress.part(0, 0.6))
    rest, same = pipeline.on_same_places(pipeline.fixes.take(pipeline.fixes.epoch >= cut), settings)
    later = FleetByDay(rest, replace(same, end=settings.end), progress.part(0.6, 0.9))
    return _tried(earlier, team, later, executor, progress.part(0.9, 1))


def _tried(seen: FleetByDay, team: Team, unseen: FleetByDay, executor: Any, progress: Progress) -> Outcome:
    busiest = unseen.team_of(seen, seen.busiest(len(team.member)))
    return outcome_of(unseen, unseen.team_of(seen, team), busiest, executor, progress)


def _notes(seen: FleetByDay, team: Team) -> tuple[str, ...]:
    settings, fleet, notes = seen.settings, seen.problem.fleet, []
    if len(team.member) < settings.count:
        notes.append(
            tr(
                "COUNT is {count:,}, but these traces have room for only {chosen:,}, and all of those are listed.",
                count=settings.count,
                chosen=len(team.member),
            )
        )
    idle = np.count_nonzero(seen.runs & (seen.member < 0))
    if idle:
        notes.append(tr("Days of a vehicle that have no group, and so can carry no sensor: {count:,}", count=idle))
    if settings.time_zone == "UTC" and (seen.unit == SHIFTS or len(seen.days) > 1):
        hours = abs(float(transform(fleet.x[:1], fleet.y[:1], fleet.crs, WGS84)[0][0])) / 15
        if FAR_FROM_UTC_H < hours <= 12:
            notes.append(
                tr(
                    "Days and shifts are in UTC, about {hours:.0f} hours from the local time of these traces. Set "
                    "TIME_ZONE, such as America/Chicago.",
                    hours=hours,
                )
            )
    return tuple(notes)
