"""What choosing answers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...base.settings import Settings
from ...model.fleet import Fleet
from ...model.plan import Plan
from ...pipeline import Pipeline
from .days import HOUR_S
from .fleet_by_day import GROUPS, SHIFTS, FleetByDay, Team
from .outcome import Outcome
from .shifts import ALL_DAY, clock_text


class Pick(NamedTuple):
    """A vehicle, a group with its sensors, or a shift, which starts at `hour` and has `start` and `end` as HH:MM.

    `gain` is the share of the fleet's coverage that it is expected to add to those before it.
    """

    name: str
    gain: float
    sensors: int = 1
    start: str = ""
    end: str = ""
    hour: int = ALL_DAY


@dataclass(frozen=True, eq=False)
class Choice:
    """`fit` is the outcome on the days that it was chosen on: hindsight.

    `trial` is the outcome on other days. Those are `trial_fleet` if they were given. Otherwise they were kept aside
    from a choice made in the same way on the earlier days.
    """

    pipeline: Pipeline
    seen: FleetByDay
    team: Team
    gains: np.ndarray
    fit: Outcome
    trial: Outcome | None = None
    trial_fleet: Fleet | None = None
    notes: tuple[str, ...] = ()

    @property
    def settings(self) -> Settings:
        """Those that were given, but in a timetable's own time zone if none was."""
        return self.seen.settings

    @property
    def unit(self) -> int:
        return self.seen.unit

    @property
    def outcome(self) -> Outcome:
        return self.trial or self.fit

    @property
    def from_timetable(self) -> bool:
        return self.seen.is_timetable

    @property
    def takes_everyone(self) -> bool:
        return self.unit != SHIFTS and len(self.gains) >= self.seen.problem.fleet.participants

    @cached_property
    def picks(self) -> list[Pick]:
        """Best first."""
        names, (member, hour) = self.seen.names, self.team
        if self.unit == GROUPS:
            sensors, gain = np.bincount(member), np.bincount(member, self.gains)
            picks = [Pick(names[g], float(gain[g]), int(sensors[g])) for g in dict.fromkeys(member.tolist())]
            return sorted(picks, key=lambda pick: -pick.gain)
        picks = [Pick(names[who], gain) for who, gain in zip(member.tolist(), self.gains.tolist())]
        if self.unit != SHIFTS:
            return picks
        return [
            pick._replace(start=clock_text(h * HOUR_S), end=clock_text(h * HOUR_S + self.settings.shift), hour=h)
            for pick, h in zip(picks, hour.tolist())
        ]

    @cached_property
    def plan(self) -> Plan:
        """What the choice does on the days seen. The sensors of groups ride one draw of their vehicles."""
        rng, days = np.random.default_rng(self.settings.seed), range(len(self.seen.days))
        who = np.concatenate([self.seen.bookings(self.team, day, 1, rng).who for day in days])
        return Plan(self.seen.problem.without_share(self.settings), self.seen.segments_of(who, self.team.hour))

    def segments_of(self, pick: Pick) -> np.ndarray:
        """A mask of the segments that a pick stands for: for a group, those of all its vehicles."""
        member = self.seen.member
        who = np.where(member == self.seen.names.index(pick.name), np.arange(member.shape[1]), -1)
        return self.seen.segments_of(who, np.full(member.shape[1], pick.hour))

    def numbers(self) -> dict[str, float]:
        """The Processing outputs, in percent. Without a trial there is only the first."""
        shares = {"SEEN_SHARE": self.fit.share, **(self.trial.numbers if self.trial else {})}
        return {name: 100 * share for name, share in shares.items()}
