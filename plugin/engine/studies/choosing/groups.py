"""Which group each vehicle is in on each day, and the vehicles that a group's sensors ride."""

from __future__ import annotations

import numpy as np

from ...base.arrays import changes, groups, renumber
from ...base.errors import CrowdSenseError
from ...base.text import tr
from ...tracks.fixes import Fixes
from .days import LocalDays


def daily_groups(fixes: Fixes, days: LocalDays, runs: np.ndarray) -> tuple[tuple[str, ...], np.ndarray]:
    """The groups' names in order, and for each day and participant the group with most of its fixes, or -1.

    Only those who have a segment on the day, by the mask `runs`, are in a group.
    """
    if fixes.group is None:
        raise CrowdSenseError(
            tr("Choosing by group needs GROUP_FIELD. Give the field with each fix's route or depot, or change UNIT.")
        )
    day = days.of(fixes.epoch)
    votes = (fixes.group >= 0) & runs[day, fixes.who]
    if not votes.any():
        raise CrowdSenseError(tr("GROUP_FIELD is empty for every fix that is used. Choose another field."))
    used, group = renumber(fixes.group[votes], len(fixes.group_names))
    names = [fixes.group_names[number] for number in used]
    # By name, so that neither the order of the rows nor a group of other days breaks a tie.
    rank = np.argsort(sorted(range(len(names)), key=names.__getitem__))
    vehicle_day = day[votes].astype(np.int64) * runs.shape[1] + fixes.who[votes]
    pairs, pair = renumber(vehicle_day * len(names) + rank[group], runs.size * len(names))
    vehicle_day, group = np.divmod(pairs, len(names))
    order = np.lexsort((-np.bincount(pair), vehicle_day))
    best = order[changes(vehicle_day[order])]
    found = np.full(runs.size, -1)
    staffed, found[vehicle_day[best]] = np.unique(group[best], return_inverse=True)
    names.sort()
    return tuple(names[number] for number in staffed), found.reshape(runs.shape)


def riders(group: np.ndarray, sensors: np.ndarray, draws: int, rng: np.random.Generator) -> np.ndarray:
    """For each draw and sensor a vehicle of its group, or -1 if the group has none left.

    `group` has an entry a participant, and `sensors` the group of each sensor; -1 is no group. Each shuffle of a
    group is used in all its rotations, so that every vehicle rides about as often and few draws give a good mean.
    """
    size = int(max(group.max(), sensors.max())) + 2
    (vehicles, vehicles_at), (order, order_at) = groups(group + 1, size), groups(sensors + 1, size)
    who, draw = np.full((draws, len(sensors)), -1), np.arange(draws)[:, None]
    for number in np.unique(sensors[sensors >= 0]) + 1:
        pool = vehicles[vehicles_at[number] : vehicles_at[number + 1]]
        own = order[order_at[number] : order_at[number + 1]][: len(pool)]
        if len(own):
            shuffles = rng.random((-(-draws // len(pool)), len(pool))).argsort(axis=1)
            # Sensors far apart in a shuffle share no vehicle in draws that follow each other.
            seat = draw + np.arange(len(own)) * len(pool) // len(own)
            who[:, own] = pool[shuffles[draw // len(pool), seat % len(pool)]]
    return who
