"""What a choice covers day by day, beside what simpler choices do."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import sums
from ...model.coverage import Coverage
from .days import LocalDays

# A choice beats chance if it is this many standard deviations above the mean of random ones, which is above nine in
# ten of them.
LUCK = 1.28


@dataclass(frozen=True, eq=False)
class Outcome:
    """Amounts are places in windows, each by its weight over the mean weight. Shares are of what the fleet covers.

    `fleet` and `stations` have an entry a day. `chosen`, `random` and `busiest` have a row a day, and a column for
    what each further sensor adds. `draws` has a row a day and a column for each random choice. `turnout` is the
    share of the bookings, over the days, for which somebody came.
    """

    days: LocalDays
    fleet: np.ndarray
    stations: np.ndarray
    chosen: np.ndarray
    random: np.ndarray
    busiest: np.ndarray
    draws: np.ndarray
    turnout: float

    @property
    def share(self) -> float:
        return self._share(self.chosen.sum())

    @property
    def random_share(self) -> float:
        return self._share(self.random.sum())

    @property
    def busiest_share(self) -> float:
        return self._share(self.busiest.sum())

    @property
    def numbers(self) -> dict[str, float]:
        """The shares, by the names of their Processing outputs."""
        return {"UNSEEN_SHARE": self.share, "RANDOM_SHARE": self.random_share, "BUSIEST_SHARE": self.busiest_share}

    @property
    def stations_share(self) -> float:
        return self._share(0.0)

    @property
    def amount_a_day(self) -> float:
        return float(self.chosen.sum() + self.stations.sum()) / max(1, np.count_nonzero(self.days.whole))

    @property
    def by_day(self) -> tuple[np.ndarray, ...]:
        """The shares of the chosen, the random and the busiest on each day."""
        fleet = np.where(self.fleet > 0, self.fleet, np.inf)
        return tuple((added.sum(axis=1) + self.stations) / fleet for added in (self.chosen, self.random, self.busiest))

    @property
    def curves(self) -> tuple[np.ndarray, ...]:
        """The shares of the chosen, the random and the busiest with their first 1, 2, … sensors."""
        fleet = self.fleet.sum() or np.inf
        teams = (self.chosen, self.random, self.busiest)
        return tuple((added.sum(axis=0).cumsum() + self.stations.sum()) / fleet for added in teams)

    @property
    def low(self) -> float:
        """The share on the worst whole day."""
        return float(self._of_whole_days().min())

    @property
    def high(self) -> float:
        return float(self._of_whole_days().max())

    @property
    def beats_chance(self) -> bool:
        draws = self.draws.sum(axis=0)
        return bool(self.chosen.sum() > (draws.mean() + LUCK * draws.std()) * (1 + 1e-9))

    def _of_whole_days(self) -> np.ndarray:
        whole = self.days.whole & (self.fleet > 0)
        return self.by_day[0][whole] if whole.any() else np.array([self.share])

    def _share(self, added: float) -> float:
        return min(1.0, float((added + self.stations.sum()) / (self.fleet.sum() or np.inf)))


def days_with_windows(coverage: Coverage, days: LocalDays) -> tuple[LocalDays, np.ndarray]:
    """The days on which a window starts, and the day of each window."""
    used, day = np.unique(days.of(coverage.epochs), return_inverse=True)
    return days.take(used), day


def earned_by_day(coverage: Coverage, counts: np.ndarray, window_day: np.ndarray) -> np.ndarray:
    """What these passes earn on each day, without the stations."""
    return sums(window_day[coverage.demands.window], coverage.earned(counts), int(window_day[-1]) + 1)


def fleet_and_stations(coverage: Coverage, window_day: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """What all earn on each day, with the stations, and what those earn alone."""
    stations = np.bincount(window_day) * coverage.stations_share * coverage.fleet.places.count
    return earned_by_day(coverage, coverage.fleet_counts, window_day) + stations, stations
