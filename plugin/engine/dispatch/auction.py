"""The offers of one slice that are worth their cost at a price."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes
from .sensed import ALMOST_SURE

# A place that can be sensed later is worth only what that would cost: this share of what it costs now.
# Chosen by Γ on real cabs and buses, on other days than those that the manual reports.
LATER_COST = 0.45
# The offers taken hardly change after this many rounds.
ROUNDS = 5
FREE = 1e-30


class Bids(NamedTuple):
    """The `chance` that the offer of a `row` senses a `demand`, the part that is `soon`, and what that is worth.

    Each of the passes still `wanted` earns `worth`. Besides, the `first` participant to sense it earns a bonus, and
    the `second` another. `passes` have been made, and `expected` more from open orders, or none, with the chance
    exp(`none`). `last` is the chance that no other opportunity follows.
    """

    row: np.ndarray
    demand: np.ndarray
    chance: np.ndarray
    soon: np.ndarray
    worth: np.ndarray
    wanted: np.ndarray
    first: np.ndarray
    second: np.ndarray
    passes: np.ndarray
    expected: np.ndarray
    none: np.ndarray
    last: np.ndarray


class Sale(NamedTuple):
    """For each offer whether it is taken, what it adds to those before it, and the price up to which it pays."""

    taken: np.ndarray
    gain: np.ndarray
    top_price: np.ndarray


def sell(bids: Bids, cost: np.ndarray, price: float, bound: np.ndarray, allowed: np.ndarray, doubt: float) -> Sale:
    """Best first, take each allowed offer that still pays. Those that are `bound` are taken before all others.

    Rather than one by one, all are judged at once against those taken in the round before, until nothing changes.
    With the chance `doubt`, a place that seems to be sensed is not.
    """
    count, cost = len(cost), np.maximum(cost, FREE)
    full = np.maximum(np.bincount(bids.row, bids.chance * (bids.worth + bids.first), count), FREE)

    def judged(bids: Bids, expected: np.ndarray, none: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        gains = bids.chance * np.maximum(_value(bids, expected, none), doubt * bids.worth)
        gain, for_good = np.bincount(bids.row, gains, count), np.bincount(bids.row, gains * bids.last, count)
        return gain, np.minimum(gain, for_good / np.maximum(1 - LATER_COST * (gain - for_good) / full, 1e-9)) / cost

    gain, top_price = judged(bids, bids.expected, bids.none)
    rank = np.empty(count, np.int64)
    rank[np.lexsort((-top_price, ~allowed, ~bound))] = np.arange(count)
    order = np.argsort(bids.demand * count + rank[bids.row])
    bids = Bids(*[column[order] for column in bids])
    head = np.maximum.accumulate(np.arange(len(order)) * changes(bids.demand))
    chance = np.minimum(bids.chance, ALMOST_SURE)
    own = np.array([chance, np.log1p(-chance)])
    taken = bound | (allowed & (top_price > price))
    for _ in range(ROUNDS):
        added = own * taken[bids.row]
        before = added.cumsum(axis=1) - added
        before -= before[:, head]
        gain, top_price = judged(bids, bids.expected + before[0], bids.none + before[1])
        previous, taken = taken, bound | (allowed & (top_price > price) & (gain > 1e-6 * full))
        if (previous == taken).all():
            break
    return Sale(taken, gain, top_price)


def share_soon(bids: Bids, count: int) -> np.ndarray:
    """How much of what each offer would add by itself comes in its first slice."""
    value = _value(bids, bids.expected, bids.none)
    return (np.bincount(bids.row, bids.soon * value, count) + FREE) / (
        np.bincount(bids.row, bids.chance * value, count) + FREE
    )


def _value(bids: Bids, expected: np.ndarray, none: np.ndarray) -> np.ndarray:
    """What one more pass is worth, given the passes to expect and the chance of none."""
    missed = np.exp(np.minimum(none, 0))
    hit = 1 - missed
    if_any = np.maximum(expected / np.maximum(hit, 1e-12), 1)
    still_wanted = missed * (bids.wanted > 0) + hit * np.minimum(np.maximum(bids.wanted - if_any, 0), 1)
    alone = missed * (bids.passes == 0)
    crowd = np.maximum(bids.passes + expected, if_any)
    return bids.worth * still_wanted + alone * bids.first + (1 - alone) * bids.second / crowd
