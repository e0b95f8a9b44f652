"""Lays matched routes over the instants: the way that each segment takes, and the pieces that it passes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import changes, ranges, running_total
from ..places.paths import Paths
from .matching import Matching

# Times this close are one: a piece that is reached at an instant belongs to the segment that ends there.
SAME_S = 1e-4


@dataclass(frozen=True, eq=False)
class Ways:
    """Each array has one entry a position: its true time, and its route or -1.

    The way to the next position leads over `bends` vertices of the matching's paths, from `first_bend` on, and makes
    `passings` of its passings. Where there is no route it goes straight.
    """

    matching: Matching
    epoch: np.ndarray
    route: np.ndarray
    first_bend: np.ndarray
    bends: np.ndarray
    first_passing: np.ndarray
    passings: np.ndarray

    @property
    def gps_error_m(self) -> float:
        return self.matching.gps_error_m

    def take(self, rows: np.ndarray) -> Ways:
        return replace(self, **{name: column[rows] for name, column in vars(self).items() if name != "matching"})

    def with_bends(self, straight: Paths, position: np.ndarray) -> tuple[Paths, np.ndarray]:
        """Paths whose vertices are these positions, led along the streets; and each new vertex's route, or -1."""
        bends, routes = self.bends[position], self.matching.paths
        bends[straight.bounds[1:] - 1] = 0
        at, bend = running_total(bends + 1), ranges(self.first_bend[position], bends)
        is_bend = np.ones(at[-1], bool)
        is_bend[at[:-1]] = False

        def merged(of_positions: np.ndarray, of_bends: np.ndarray) -> np.ndarray:
            column = np.empty(at[-1], of_positions.dtype)
            column[at[:-1]], column[is_bend] = of_positions, of_bends
            return column

        # A fleet that was closed up keeps another clock than the routes.
        epoch = routes.times[bend] + np.repeat(straight.times - self.epoch[position], bends)
        x, y = merged(straight.x, routes.x[bend]), merged(straight.y, routes.y[bend])
        route = merged(self.route[position], np.searchsorted(routes.bounds, bend, "right") - 1)
        return Paths(at[straight.bounds], x, y, merged(straight.times, epoch)), route

    def passed(self, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each piece whose middle is passed on the way from each of these positions, after the row of each."""
        count = self.passings[position]
        piece = self.matching.passings.piece[ranges(self.first_passing[position], count)]
        return np.repeat(np.arange(len(position)), count), piece


def ways_of(
    matching: Matching, who: np.ndarray, epoch: np.ndarray, x: np.ndarray, y: np.ndarray
) -> tuple[Ways, np.ndarray, np.ndarray]:
    """The ways between positions, and the positions moved on to the routes where there are any."""
    routes, passings = matching.paths, matching.passings
    route_of = routes.path
    driver = matching.who[matching.legs.opens][route_of]
    after, upto = (_count_up_to(driver, routes.times, who, epoch + shift) for shift in (SAME_S, -SAME_S))
    before, beyond = np.maximum(after - 1, 0), np.minimum(upto, len(driver) - 1)
    matched = (after > 0) & (upto < len(driver)) & (route_of[before] == route_of[beyond]) & (driver[before] == who)
    share = np.clip(
        (epoch - routes.times[before]) / np.maximum(routes.times[beyond] - routes.times[before], SAME_S), 0, 1
    )
    x, y = (
        np.where(matched, v[before] + (v[beyond] - v[before]) * share, own) for v, own in ((routes.x, x), (routes.y, y))
    )
    passed = _count_up_to(passings.who, passings.epoch, who, epoch + SAME_S)
    goes_on = ~np.roll(changes(who), -1)
    bends = np.maximum(np.roll(upto, -1) - after, 0) * goes_on
    route = np.where(matched, route_of[before], -1)
    return Ways(matching, epoch, route, after, bends, passed, (np.roll(passed, -1) - passed) * goes_on), x, y


def _count_up_to(who: np.ndarray, epoch: np.ndarray, asked_who: np.ndarray, asked_epoch: np.ndarray) -> np.ndarray:
    """How many entries, which are sorted by participant and time, come before each that is asked for."""
    # Complex numbers sort by their real part and then their imaginary part.
    return np.searchsorted(who + 1j * epoch, asked_who + 1j * asked_epoch)
