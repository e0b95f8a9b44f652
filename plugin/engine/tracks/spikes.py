"""Leaves out GPS spikes, and breaks the traces at the jumps that remain."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import changes, distance, ranges
from ..base.crs import describe
from ..base.text import tr
from .clean import SECOND_PLACES
from .fixes import Fixes, in_blocks

LONGEST_SPIKE = 3
PASSES = 4
SUSPICIOUS_SHARE = 0.25


def split_at_jumps(fixes: Fixes, max_speed_kmh: float) -> tuple[Fixes, np.ndarray]:
    """The fixes without spikes, and for each the number of its stretch of trace. No segment joins two stretches."""
    if fixes.stretch is not None:
        return fixes, np.cumsum(changes(fixes.who, fixes.stretch))
    if not max_speed_kmh:
        return fixes, np.cumsum(_new_part(fixes))
    fixes = replace(fixes, ledger=fixes.ledger.copy())
    limit = max_speed_kmh / 3.6 / describe(fixes.crs).unit
    jump = _jumps(fixes, limit)
    conflicts = fixes.ledger.left_out.get(tr(SECOND_PLACES), 0)
    if jump.sum() + conflicts > SUSPICIOUS_SHARE * (len(fixes) + conflicts):
        fixes.ledger.warn(tr("Many fixes cannot follow from the one before. Check TRAJ_ID_FIELD and MAX_SPEED."))
    kept = np.arange(len(fixes), dtype=np.int32)
    for _ in range(PASSES):
        spikes = _spikes(fixes, kept, jump, limit)
        if not len(spikes):
            break
        fixes.ledger.leave_out(tr("Spikes faster than MAX_SPEED"), len(spikes))
        kept, jump = np.delete(kept, spikes), np.delete(jump, spikes)
        # Only the fixes that came right after a spike have another before them now.
        after = spikes - np.arange(len(spikes))
        after = after[after < len(kept)]
        jump[after] = _is_jump(fixes, kept[after - 1], kept[after], limit) & (after > 0)
    fixes = fixes if len(kept) == len(fixes) else fixes.take(kept)
    fixes.ledger.leave_out(tr("Jumps faster than MAX_SPEED, which no segment crosses"), int(jump.sum()))
    return fixes, np.cumsum(jump | _new_part(fixes))


def _new_part(fixes: Fixes) -> np.ndarray:
    return changes(fixes.who) if fixes.part is None else changes(fixes.who, fixes.part)


def _too_fast(fixes: Fixes, a: np.ndarray | slice, b: np.ndarray | slice, limit: float) -> np.ndarray:
    length = distance(fixes.x[b] - fixes.x[a], fixes.y[b] - fixes.y[a])
    return (length > limit * (fixes.epoch[b] - fixes.epoch[a])) & (fixes.who[a] == fixes.who[b])


def _is_jump(fixes: Fixes, a: np.ndarray | slice, b: np.ndarray | slice, limit: float) -> np.ndarray:
    return _too_fast(fixes, a, b, limit) & (fixes.part is None or fixes.part[a] == fixes.part[b])


def _jumps(fixes: Fixes, limit: float) -> np.ndarray:
    """True at each fix that cannot be reached from the one before, within one part."""
    jump = np.zeros(len(fixes), bool)
    for rows in in_blocks(1, len(fixes)):
        jump[rows] = _is_jump(fixes, slice(rows.start - 1, rows.stop - 1), rows, limit)
    return jump


def _spikes(fixes: Fixes, kept: np.ndarray, jump: np.ndarray, limit: float) -> np.ndarray:
    """A spike is a few fixes that a trace jumps to and straight back from, or a lone fix cut off by jumps.

    `kept` are the rows that are left. `jump` and the result refer to them.
    """
    first = np.flatnonzero(jump | changes(fixes.who[kept]))
    size = np.diff(np.append(first, len(kept)))
    jump_in = jump[first]
    jump_out = np.append(jump_in[1:], False)
    rejoins = ~_too_fast(fixes, kept[first - 1], kept[np.minimum(first + size, len(kept) - 1)], limit)
    spike = jump_in & jump_out & (size <= LONGEST_SPIKE) & rejoins
    if spike.any():
        # A good fix between two spikes looks like one itself, so take every other one of a row of them.
        index = np.arange(len(spike))
        spike &= (index - np.maximum.accumulate(np.where(spike, 0, index))) % 2 == 1
    else:
        # Without a longer stretch beside it, nothing says that the lone fix is the wrong one.
        solid = size > 1
        spike = ~solid & ((jump_in & np.roll(solid, 1)) | (jump_out & np.roll(solid, -1)))
    return ranges(first[spike], size[spike])
