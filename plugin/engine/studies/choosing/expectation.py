"""What the days seen say about the days ahead. `benchmarks/choosing.py` measures what each rule is worth."""

from __future__ import annotations

import numpy as np

# A day counts half as much as one this many days later. Shorter follows a change sooner, and is misled by more luck.
# On three weeks of cabs, anything from 7 days up did alike, and 2 days lost about 2%.
HALF_LIFE_DAYS = 14
# An absence as long as a weekend, or as an earlier one of the same vehicle, means nothing. Each further day of it
# halves the chance of a return.
USUAL_ABSENCE_DAYS, STILL_THERE = 2, 0.5
# Whether two short shifts met on a given day is mostly luck. So for shifts, this part of what a place still lacks is
# taken from its mean at that time of day over all the days. On the cabs that gained up to 0.4%. All of it gained a
# little more, but would book two vehicles that always travel together. For whole vehicles it made no steady difference.
FROM_OTHER_DAYS = 0.5


def day_weights(days: int) -> np.ndarray:
    """They add up to 1. Days without traces do not count towards a day's age."""
    weights = 0.5 ** (np.arange(days)[::-1] / HALF_LIFE_DAYS)
    return weights / weights.sum()


def prospects(present: np.ndarray, whole: np.ndarray) -> np.ndarray:
    """What each member's mean over the days is multiplied by: less for one that has left, more for a newcomer.

    `present` has a row a day and a column a member. Nobody is missed on a day that is not `whole`.
    """
    missed = np.cumsum(~present & whole[:, None], axis=0)
    first = present.argmax(axis=0)
    late = missed[first, np.arange(len(first))]
    when_last_seen = np.maximum.accumulate(np.where(present, missed, late), axis=0)
    away = np.maximum(missed - when_last_seen, 0)
    usual = np.maximum((away[:-1] * present[1:]).max(axis=0, initial=0), USUAL_ABSENCE_DAYS)
    since = np.cumsum(day_weights(len(whole))[::-1])[::-1]
    joined = np.where(late > usual, first - usual, 0)
    return STILL_THERE ** np.maximum(away[-1] - usual, 0) / since[joined]
