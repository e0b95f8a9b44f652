"""Puts every participant on the same instants."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base import limits
from ..base.arrays import changes, ranges
from ..base.clock import utc_text
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.settings import Settings
from ..base.text import tr
from .clean import DAY_S, STRAY_TIMES
from .fixes import Fixes, in_blocks

NEAREST_FIX = 1
SHORTEST_DEFAULT_GAP_S = 300.0
# A timetable has no fixes while a vehicle waits for its next trip, and starts a new part where it may be elsewhere.
LONGEST_LAYOVER_S = 3600.0


@dataclass(frozen=True, eq=False)
class Positions:
    """One entry for each participant and instant with a position, sorted that way.

    The time of an entry is `origin + instant * slice_s`. `linked` says that a segment leads to the next one.
    """

    names: tuple[str, ...]
    crs: str
    origin: float
    slice_s: int
    who: np.ndarray
    instant: np.ndarray
    x: np.ndarray
    y: np.ndarray
    linked: np.ndarray
    input_log: InputLog


def align(fixes: Fixes, stretch: np.ndarray, settings: Settings) -> Positions:
    """Positions from clean, projected fixes. `stretch` numbers the parts of the traces between jumps."""
    input_log = fixes.ledger.copy()
    origin = _origin(fixes, settings)
    time = (fixes.epoch - origin) / settings.slice
    first = -math.inf if settings.start is None else 0
    last = math.inf if settings.end is None else math.floor((settings.end - origin) / settings.slice)
    outside = (time < first) | (fixes.epoch > (math.inf if settings.end is None else settings.end))
    input_log.leave_out(tr("Fixes before START or after END"), np.count_nonzero(outside))

    interval_s = _usual_interval(fixes)
    max_gap_s = max_gap_of(fixes, settings, interval_s)
    if settings.alignment == NEAREST_FIX:
        fix, instant = _nearest(fixes.who, fixes.epoch - origin, settings.slice, first, last)
        x, y = fixes.x[fix], fixes.y[fix]
    else:
        input_log.find(
            tr(
                "Usual time between fixes: {interval:g} s; MAX_GAP: {gap:g} s",
                interval=round(interval_s, 1),
                gap=max_gap_s,
            )
        )
        together = ~changes(stretch)[1:]
        bridged = together & (np.diff(fixes.epoch) <= max_gap_s)
        # Every vehicle is switched off now and then, so gaps are a fact about the traces and no fault of theirs.
        if gaps := np.count_nonzero(together & ~bridged):
            input_log.find(tr("Gaps longer than MAX_GAP, which no segment crosses: {count:,}", count=gaps))
        fix, instant = _bridging(time, np.append(bridged, False), first, last)
        x, y = np.empty(len(fix)), np.empty(len(fix))
        for rows in in_blocks(0, len(fix)):
            x[rows], y[rows] = _interpolate(fixes, fix[rows], origin + instant[rows] * settings.slice)

    linked = np.zeros(len(fix), bool)
    linked[:-1] = ~changes(stretch[fix])[1:] & (np.diff(instant) == 1)
    if not linked.any():
        raise _no_segments(fixes, settings, bool(outside.all()), interval_s, max_gap_s)
    if settings.start is None or settings.end is None:
        near = _near_the_segments(instant, linked, DAY_S / settings.slice)
        input_log.leave_out(tr(STRAY_TIMES), np.count_nonzero(~near))
        if not near.all():
            fix, instant, x, y, linked = (column[near] for column in (fix, instant, x, y, linked))
    if fixes.stretch is not None and interval_s != settings.slice:
        input_log.warn(
            tr(
                "The input was aligned on {found:g} s slices, and SLICE is {slice} s. Set SLICE to {found:g} "
                "to use it as it is.",
                found=interval_s,
                slice=settings.slice,
            )
        )
    return Positions(fixes.names, fixes.crs, origin, settings.slice, fixes.who[fix], instant, x, y, linked, input_log)


def max_gap_of(fixes: Fixes, settings: Settings, interval_s: float | None = None) -> float:
    """MAX_GAP, or its default for these clean fixes. `interval_s` is their usual interval, if it is known already."""
    if settings.max_gap is not None:
        return settings.max_gap
    if fixes.timetable_zone:
        return LONGEST_LAYOVER_S
    return max(SHORTEST_DEFAULT_GAP_S, math.ceil(2.5 * (_usual_interval(fixes) if interval_s is None else interval_s)))


def _near_the_segments(instant: np.ndarray, linked: np.ndarray, day: float) -> np.ndarray:
    """A lone position long before or after every segment adds nothing but empty instants to the span."""
    first, last = instant[linked].min(), instant[linked].max()
    margin = max(last - first, day)
    return (instant >= first - margin) & (instant <= last + margin)


def _origin(fixes: Fixes, settings: Settings) -> float:
    if settings.start is not None:
        return settings.start
    if fixes.stretch is not None:
        # Traces that are aligned already keep the instants they were given.
        phase = fixes.epoch % settings.slice
        if np.all(phase == phase[0]):
            return float(phase[0])
    return 0.0


def _usual_interval(fixes: Fixes) -> float:
    gaps = np.diff(fixes.epoch)[~changes(fixes.who if fixes.stretch is None else fixes.stretch)[1:]]
    return float(np.median(gaps)) if len(gaps) else 0.0


def _bridging(time: np.ndarray, bridged: np.ndarray, first: float, last: float) -> tuple[np.ndarray, np.ndarray]:
    """Each instant that lies on a fix or in the bridged gap after it, with that fix."""
    start, count = np.empty((2, len(time)), np.int64)
    for rows in in_blocks(0, len(time)):
        low, following = np.ceil(time[rows]), time[min(rows.stop, len(time) - 1)]
        high = np.where(bridged[rows], np.append(low[1:], np.ceil(following)), low + (low == time[rows]))
        low = np.maximum(low, first)
        start[rows], count[rows] = low, np.maximum(np.minimum(high, last + 1) - low, 0)
    limits.check_positions(int(count.sum()))
    instants = [ranges(start[rows], count[rows]) for rows in in_blocks(0, len(time))]
    return np.repeat(np.arange(len(time)), count), np.concatenate(instants)


def _interpolate(fixes: Fixes, fix: np.ndarray, epoch: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    since_s = epoch - fixes.epoch[fix]
    after = np.minimum(fix + (since_s > 0), len(fixes) - 1)
    share = since_s / np.maximum(fixes.epoch[after] - fixes.epoch[fix], 1e-9)
    x, y = fixes.x[fix], fixes.y[fix]
    return x + (fixes.x[after] - x) * share, y + (fixes.y[after] - y) * share


def _nearest(
    who: np.ndarray, time_s: np.ndarray, slice_s: int, first: float, last: float
) -> tuple[np.ndarray, np.ndarray]:
    """Each instant with a fix within half a slice, with the nearest such fix; of two as near, the earlier."""
    low, high = np.ceil((time_s - slice_s / 2) / slice_s), np.floor((time_s + slice_s / 2) / slice_s)
    count = (high - low + 1).astype(np.int64)
    fix, instant = np.repeat(np.arange(len(who)), count), ranges(low.astype(np.int64), count)
    order = np.lexsort((np.abs(time_s[fix] - instant * slice_s), instant, who[fix]))
    fix, instant = fix[order], instant[order]
    keep = changes(who[fix], instant) & (instant >= first) & (instant <= last)
    limits.check_positions(np.count_nonzero(keep))
    return fix[keep], instant[keep]


def _no_segments(
    fixes: Fixes, settings: Settings, missed: bool, interval_s: float, max_gap_s: float
) -> CrowdSenseError:
    if missed:
        return span_missed(fixes.epoch.min(), fixes.epoch.max())
    if not interval_s:
        cause = tr("No participant has two fixes. Check TRAJ_ID_FIELD, TIME_FIELD and MAX_SPEED.")
    elif settings.alignment == NEAREST_FIX and interval_s > settings.slice:
        cause = tr(
            "Fixes come every {interval:g} s, too seldom for the nearest fix. Raise SLICE, or set ALIGNMENT "
            "to interpolate.",
            interval=interval_s,
        )
    elif interval_s > max_gap_s:
        cause = tr(
            "Fixes come every {interval:g} s, and MAX_GAP is {gap:g} s. Raise MAX_GAP, or leave it empty.",
            interval=interval_s,
            gap=max_gap_s,
        )
    else:
        cause = tr(
            "No participant has a position at two instants in a row. Lower SLICE, widen START and END, or "
            "check TRAJ_ID_FIELD and MAX_SPEED."
        )
    return CrowdSenseError(tr("There are no segments. {cause}", cause=cause))


def span_missed(first_epoch: float, last_epoch: float) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "START and END miss the data, which runs from {first} to {last}. Change them or TIME_ZONE, or "
            "leave them empty.",
            first=utc_text(first_epoch),
            last=utc_text(last_epoch),
        )
    )
