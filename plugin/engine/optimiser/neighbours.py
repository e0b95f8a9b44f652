"""The best on/off pattern where only neighbouring slots share anything, with no loop over the slots.

Let `lead[t]` be how much better the best pattern up to t is with t on than off. With s the gain shared with t − 1,

    lead[t] = alone[t] − clip(lead[t − 1], 0, s)        if s ≥ 0,
    lead[t] = alone[t] + clip(lead[t − 1], s, 0) − s    otherwise.

With the signs turned and a running total taken off, each step is a plain clip. A clip of a clip is a clip, so steps
are joined two by two, then four by four, until each has forgotten where it started.
"""

from __future__ import annotations

import numpy as np


def best_of_neighbours(alone: np.ndarray, shared: np.ndarray) -> tuple[np.ndarray, float]:
    """The mask that maximises Σ alone − Σ shared over pairs that are both on, and that sum. `shared[0]` is 0.

    All are whole numbers, so that ties are exact. A tie leaves a slot off.
    """
    sign = np.where(np.logical_xor.accumulate(shared > 0), -1.0, 1.0)
    sign_before = np.where(shared > 0, -sign, sign)
    step = sign * (alone - np.minimum(shared, 0))
    total = step.cumsum()
    edge = sign_before * shared
    limits = np.empty((2, len(alone)))
    np.minimum(edge, 0, out=limits[0])
    np.maximum(edge, 0, out=limits[1])
    limits -= total - step
    reach = 1
    while reach < len(alone) and (limits[0] != limits[1]).any():
        joined = np.maximum(limits[:, :-reach], limits[0, reach:])
        limits[:, reach:] = np.minimum(joined, limits[1, reach:], out=joined)
        reach *= 2
    lead = sign * (limits[0] + total)

    # Backwards, a slot is on whatever the next does, or it does the same as the next, or the opposite.
    if_next_off = lead > 0
    decided = np.ones(len(alone), bool)
    decided[:-1] = if_next_off[:-1] == (lead[:-1] > shared[1:])
    turns = np.logical_xor.accumulate(if_next_off[::-1])
    before = np.append(False, turns)[np.maximum.accumulate(np.arange(len(alone)) * decided[::-1])]
    return (turns ^ before)[::-1], float(lead[if_next_off].sum())
