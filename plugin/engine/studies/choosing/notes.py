"""What a user should know about the traces behind a choice."""

from __future__ import annotations

import numpy as np

from ...base.crs import WGS84, transform
from ...base.settings import Settings
from ...base.text import tr
from ...model.fleet import Fleet
from .fleet_by_day import GROUPS, SHIFTS, FleetByDay, Team

# Up to this many hours from Greenwich by the sun, UTC may well be the local time.
FAR_FROM_UTC_H = 2


def choice_notes(seen: FleetByDay, team: Team) -> list[str]:
    settings, notes = seen.settings, []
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
        notes.append(tr("Days on which a vehicle has no group, and so can carry no sensor: {count:,}", count=idle))
    if seen.unit == SHIFTS or len(seen.days) > 1:
        notes += filter(None, [utc_note(seen.problem.fleet, settings)])
    return notes


def trial_notes(seen: FleetByDay, other: FleetByDay) -> list[str]:
    notes = list(other.problem.fleet.input_log.warnings)
    if not set(other.names) & set(seen.names):
        notes.append(
            tr(
                "No name is the same as in INPUT: they look like “{theirs}”, and those of INPUT like “{ours}”. Check "
                "{field}.",
                theirs=other.names[0],
                ours=seen.names[0],
                field="TRIAL_GROUP_FIELD" if seen.unit == GROUPS else "TRIAL_ID_FIELD",
            )
        )
    return [tr("In {source}: {message}", source="TRIAL", message=note) for note in notes]


def utc_note(fleet: Fleet, settings: Settings) -> str | None:
    """For traces that lie far from Greenwich, if no other zone is set."""
    if settings.time_zone != "UTC":
        return None
    hours = abs(float(transform(fleet.x[:1], fleet.y[:1], fleet.crs, WGS84)[0][0])) / 15
    if not FAR_FROM_UTC_H < hours <= 12:
        return None
    return tr(
        "Days and shifts are in UTC, about {hours:.0f} hours from the local time of these traces. Set TIME_ZONE, "
        "such as America/Chicago.",
        hours=hours,
    )
