"""One day's part of the coverage table, and what sensors earn in it. These are the tasks of an executor."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import changes, members, rank_in_group, renumber, sums
from ...base.progress import Progress
from .shifts import ALL_DAY


class DayTable(NamedTuple):
    """Participant k has the passes `bounds[k]:bounds[k + 1]`, sorted by demand. `worth` has an entry a demand.

    `shifts` are those that each pass lies in, if shifts are being chosen.
    """

    bounds: np.ndarray
    demand: np.ndarray
    shifts: np.ndarray | None
    worth: np.ndarray
    visits: int


class Bookings(NamedTuple):
    """A row for each draw and a column for each sensor: who carries it (-1 for nobody), and from which hour."""

    who: np.ndarray
    hour: np.ndarray


class Offers(NamedTuple):
    """Candidate k passes each of `demand[bounds[k]:bounds[k + 1]]` so many times.

    Of a group, only so many `vehicles` do, and `passes` is their mean.
    """

    bounds: np.ndarray
    demand: np.ndarray
    passes: np.ndarray
    vehicles: np.ndarray | None = None


class Earnings(NamedTuple):
    """What each sensor adds to those before it, as a mean over the draws, and what all earn in each draw."""

    by_sensor: np.ndarray
    by_draw: np.ndarray


def offers(table: DayTable, bookings: Bookings, progress: Progress) -> Offers:
    """What each of one row of bookings would sense by itself. They must be in the order of their hours."""
    progress(0)
    booking, entry = _passes(table, bookings.who.ravel(), bookings.hour.ravel())
    demand = table.demand[entry]
    opens = np.flatnonzero(changes(booking, demand))
    passes = np.minimum(np.diff(np.append(opens, len(entry))), table.visits).astype(np.int16)
    return Offers(np.searchsorted(booking[opens], np.arange(bookings.who.size + 1)), demand[opens], passes)


def group_offers(table: DayTable, grouping: tuple[np.ndarray, int], progress: Progress) -> Offers:
    """What the vehicles of each group sense, from the group of each participant and the number of groups."""
    (group, size), demands = grouping, max(len(table.worth), 1)
    who = np.flatnonzero(group >= 0)
    own = offers(table, Bookings(who, np.full(len(who), ALL_DAY)), progress)
    keys, key = renumber(
        np.repeat(group[who].astype(np.int64), np.diff(own.bounds)) * demands + own.demand, size * demands
    )
    vehicles = np.bincount(key, minlength=len(keys))
    bounds = np.searchsorted(keys, np.arange(size + 1, dtype=np.int64) * demands)
    return Offers(bounds, (keys % demands).astype(np.int32), sums(key, own.passes, len(keys)) / vehicles, vehicles)


def earnings(table: DayTable, teams: Sequence[Bookings], progress: Progress) -> list[Earnings]:
    progress(0)
    return [_earnings(table, bookings) for bookings in teams]


def _earnings(table: DayTable, bookings: Bookings) -> Earnings:
    """The first `visits` passes at a demand, in the order of the sensors, earn its worth."""
    (draws, sensors), demands = bookings.who.shape, max(len(table.worth), 1)
    booking, entry = _passes(table, bookings.who.ravel(), bookings.hour.ravel())
    draw, sensor = np.divmod(booking.astype(np.int64), sensors)
    if table.shifts is not None and table.visits > 1:
        # A pass that runs from one shift into the next is still one pass.
        order = np.lexsort((sensor, entry, draw))
        once = order[changes(draw[order], entry[order])]
        draw, sensor, entry = draw[once], sensor[once], entry[once]
    wanted, sensor = np.divmod(np.sort((draw * demands + table.demand[entry]) * sensors + sensor), sensors)
    counts = rank_in_group(wanted) < table.visits
    draw, demand = np.divmod(wanted[counts], demands)
    worth = table.worth[demand]
    return Earnings(sums(sensor[counts], worth, sensors) / draws, sums(draw, worth, draws))


def _passes(table: DayTable, who: np.ndarray, hour: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each pair of a booking and a pass that it pays for, by hour and booking."""
    found = [(np.zeros(0, int), np.zeros(0, int))]
    for start in np.unique(hour).tolist():
        booked = np.flatnonzero((hour == start) & (who >= 0))
        if table.shifts is None or start == ALL_DAY:
            row, entry = members(table.bounds, who[booked])
        else:
            within = np.flatnonzero(table.shifts & (1 << start))
            row, entry = members(np.searchsorted(within, table.bounds), who[booked])
            entry = within[entry]
        found.append((booked[row], entry))
    return np.concatenate([booking for booking, _ in found]), np.concatenate([entry for _, entry in found])
