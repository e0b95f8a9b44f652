"""Leaves out the fixes that cannot be used, and puts the rest in one order whatever order they came in."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import changes, groups, renumber
from ..base.crs import describe
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.text import figure, mark, tr
from .fixes import Fixes

DAY_S = 86_400
STRAY_SHARE = 0.02
STRAY_TIMES = mark("Fixes with a time far from all the rest (set START and END to keep them)")
SECOND_PLACES = mark("Fixes that put a participant in a second place at one time")
# The years 1900 to 9000. Other times are placeholders or misreads, and Qt and Python cannot show them all.
FIRST_EPOCH, LAST_EPOCH = -2_208_988_800, 221_845_392_000


def clean(fixes: Fixes, keep_stray_times: bool = False) -> Fixes:
    """Usable fixes sorted by participant and time, one for each such pair, with the names sorted."""
    fixes = usable(fixes)
    if not keep_stray_times:
        fixes = _without_stray_times(fixes)
    return _one_fix_a_time(_with_sorted_names(fixes))


def usable(fixes: Fixes) -> Fixes:
    """The fixes that have a time and a position."""
    input_log = fixes.ledger.copy()
    input_log.rows = input_log.rows or len(fixes)
    fixes = replace(fixes, ledger=input_log)
    keep = _has_time_and_place(fixes)
    if not keep.any():
        raise nothing_usable(input_log)
    return fixes if keep.all() else fixes.take(keep)


def nothing_usable(input_log: InputLog) -> CrowdSenseError:
    if not input_log.left_out:
        return CrowdSenseError(
            tr("The input is empty. Choose a layer with GPS fixes, and check its filter and selection.")
        )
    return CrowdSenseError(
        tr(
            "No row of the input is usable ({reasons}). Check TIME_FIELD, X_FIELD, Y_FIELD and INPUT_CRS.",
            reasons="; ".join(
                [*(f"{what}: {figure(count)}" for what, count in input_log.left_out.items()), *input_log.warnings]
            ),
        )
    )


def _has_time_and_place(fixes: Fixes) -> np.ndarray:
    placed = np.isfinite(fixes.x) & np.isfinite(fixes.y)
    tests = {
        tr("Rows with no position"): placed,
        tr("Rows with no time"): (fixes.epoch >= FIRST_EPOCH) & (fixes.epoch <= LAST_EPOCH),
    }
    crs = describe(fixes.crs)
    if crs.geographic:
        tests[tr("Rows at (0, 0)")] = (fixes.x != 0) | (fixes.y != 0)
        on_earth = (np.abs(fixes.x) <= 360.000001 / crs.unit) & (np.abs(fixes.y) <= 90.000001 / crs.unit)
        tests[tr("Rows with a position off the Earth")] = on_earth
    keep = np.ones(len(fixes), bool)
    for what, passed in tests.items():
        fixes.ledger.leave_out(what, np.count_nonzero(keep & ~passed))
        keep &= passed
    return keep


def _without_stray_times(fixes: Fixes) -> Fixes:
    """Drop a few times far from all the rest, which would fill the span with empty instants."""
    if len(fixes) < 5:
        return fixes
    few = max(1, min(len(fixes) // 10, 3), int(STRAY_SHARE * len(fixes)))
    first, last = np.partition(fixes.epoch, (few, -1 - few))[[few, -1 - few]]
    margin = min(max(10 * (last - first), 30 * DAY_S), 365 * DAY_S)
    near = (fixes.epoch >= first - margin) & (fixes.epoch <= last + margin)
    fixes.ledger.leave_out(tr(STRAY_TIMES), np.count_nonzero(~near))
    return fixes if near.all() else fixes.take(near)


def _with_sorted_names(fixes: Fixes) -> Fixes:
    used, who = renumber(fixes.who, len(fixes.names))
    names = [fixes.names[k] for k in used]
    order = sorted(range(len(names)), key=names.__getitem__)
    rank = np.argsort(order).astype(np.int32)
    return replace(fixes, names=tuple(names[k] for k in order), who=rank[who])


def _one_fix_a_time(fixes: Fixes) -> Fixes:
    """Sort; of fixes with the same participant and time, keep the one with the smallest (x, y)."""
    # Most logs are in order of time, so a quick sort by participant is all that they need.
    if np.any(fixes.who[1:] < fixes.who[:-1]):
        fixes = fixes.take(groups(fixes.who, len(fixes.names))[0])
    if np.any((fixes.epoch[1:] < fixes.epoch[:-1]) & (fixes.who[1:] == fixes.who[:-1])):
        fixes = fixes.take(np.lexsort((fixes.epoch, fixes.who)))
    first = changes(fixes.who, fixes.epoch)
    if first.all():
        return fixes
    tied = np.flatnonzero(~(first & np.append(first[1:], True)))
    order = np.arange(len(fixes))
    order[tied] = tied[np.lexsort((fixes.y[tied], fixes.x[tied], fixes.epoch[tied], fixes.who[tied]))]
    elsewhere = changes(fixes.x[order], fixes.y[order])
    fixes.ledger.leave_out(tr("Repeated rows"), np.count_nonzero(~first & ~elsewhere))
    fixes.ledger.leave_out(tr(SECOND_PLACES), np.count_nonzero(~first & elsewhere))
    return fixes.take(order[first])
