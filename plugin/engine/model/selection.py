"""A saved selection, matched to the segments of a fleet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import ranges
from ..base.clock import utc_text
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.text import tr
from .fleet import Fleet
from .plan import Plan

TOLERANCE_S = 0.002


@dataclass(frozen=True, eq=False)
class Selection:
    """One entry for each stretch of time that a participant is to sense. They may overlap.

    The times of `daily` shifts are seconds after any local midnight.
    """

    participant: Sequence[str]
    start_epoch: np.ndarray
    end_epoch: np.ndarray
    daily: bool = False

    @classmethod
    def of(cls, plan: Plan) -> Selection:
        names = plan.problem.fleet.names
        return cls([names[who] for who in plan.runs.who.tolist()], plan.runs.start_epoch, plan.runs.end_epoch)


def its_segments(selection: Selection, fleet: Fleet, input_log: InputLog) -> np.ndarray:
    """A mask of the fleet's segments within the stretches. Stretches that the fleet lacks are counted."""
    if selection.daily:
        raise CrowdSenseError(tr("SELECTION holds daily shifts, which have no date. Set MATCH to 2 to try them."))
    times = np.sort([selection.start_epoch, selection.end_epoch], axis=0)
    instants = np.rint((times - fleet.start_epoch) / fleet.slice_s)
    off_grid = ~(np.abs(times - fleet.epoch(instants)) <= TOLERANCE_S)
    if off_grid.any():
        raise CrowdSenseError(
            tr(
                "SELECTION does not lie on this time grid: it has the time {time}, and instants come every "
                "{slice} s from {start}. Use the SLICE and START that it was made with.",
                time=utc_text(times[off_grid][0]) if abs(times[off_grid][0]) < 1e11 else times[off_grid][0],
                slice=fleet.slice_s,
                start=utc_text(fleet.start_epoch),
            )
        )
    who = participant_numbers(selection, fleet)
    keys = fleet.owner.astype(np.int64) * fleet.instants + fleet.slice
    low, high = np.searchsorted(keys, who * fleet.instants + np.clip(instants, 0, fleet.instants - 1).astype(int))
    chosen = np.zeros(fleet.segments, bool)
    chosen[ranges(low, high - low)] = True
    if len(who) and not chosen.any():
        raise CrowdSenseError(
            tr(
                "None of the segments of SELECTION is in INPUT. Use the traces that it was made from, or set "
                "MATCH to 1 or 2 to try its participants or its shifts on another day."
            )
        )
    absent = int((instants[1] - instants[0] - (high - low)).sum())
    input_log.leave_out(tr("Segments of SELECTION that INPUT does not have under these settings"), absent)
    return chosen


def its_participants(selection: Selection, fleet: Fleet, input_log: InputLog) -> np.ndarray:
    """A mask of the participants that the selection names and that have a segment in the fleet."""
    named = np.zeros(len(fleet.names), bool)
    who = participant_numbers(selection, fleet)
    named[who[who >= 0]] = True
    named &= np.bincount(fleet.owner, minlength=len(named)) > 0
    if not named.any():
        raise CrowdSenseError(
            tr("None of the participants of SELECTION has a segment in INPUT. Check TRAJ_ID_FIELD and EXTENT.")
        )
    absent = len(set(selection.participant)) - np.count_nonzero(named)
    input_log.leave_out(tr("Participants of SELECTION with no segment in INPUT"), absent)
    return named


def participant_numbers(selection: Selection, fleet: Fleet) -> np.ndarray:
    """Each stretch's participant in the fleet, or -1."""
    number = {name: k for k, name in enumerate(fleet.names)}
    return np.array([number.get(name, -1) for name in selection.participant], np.int64)
