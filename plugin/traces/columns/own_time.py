"""Of several time columns, finds the fix's own: not the server's, the poll's, the trip's or the local time."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...engine.base.input_log import InputLog
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ..table import Roles, Table
from ..values import factorise
from .find_position import coordinates
from .motion import Motion, rough_times
from .names import hints

# A time is out if it makes the speed this much rougher than the best does. A wider margin leaves more to the names.
ROUGHER, ROUGHNESS_NOISE = 1.3, 0.02
LONGEST_DELAY_S = 600
ZONE_STEP_S, WIDEST_ZONE_S = 900, 15 * 3600


@dataclass(frozen=True, eq=False)
class _Clock:
    roles: Roles
    seconds: np.ndarray
    has_zone: bool
    roughness: float

    @property
    def name(self) -> str:
        return self.roles.time or ""

    @property
    def standing(self) -> int:
        """Whether the name speaks for the column or against it."""
        return -1 if hints("later", self.name) else int(hints("own", self.name) or hints("utc", self.name))

    def after_s(self, other: _Clock) -> float:
        """How much later than the other it usually is."""
        lag = (self.seconds - other.seconds)[np.isfinite(self.seconds) & np.isfinite(other.seconds)]
        return float(np.median(lag)) if len(lag) else math.inf

    def is_local_time_of(self, other: _Clock) -> bool:
        lag = abs(self.after_s(other))
        whole = ZONE_STEP_S < lag < WIDEST_ZONE_S and abs(math.remainder(lag, ZONE_STEP_S)) < 120
        return whole and other.has_zone and not self.has_zone


def own_time(options: list[Roles], table: Table, settings: Settings, input_log: InputLog) -> Roles:
    """The options differ only in their time. The first is the likeliest by its name."""
    clocks = _clocks(options, table, settings)
    least = min(clock.roughness for clock in clocks)
    good = [clock for clock in clocks if clock.roughness <= ROUGHER * least + ROUGHNESS_NOISE]
    good = [clock for clock in good if not any(map(clock.is_local_time_of, good))]
    standing = max(clock.standing for clock in good)
    good = [clock for clock in good if clock.standing == standing]
    # A fix is made before it is sent, polled or stored.
    earlier = [clock for clock in good if 1 <= good[0].after_s(clock) <= LONGEST_DELAY_S]
    best = max(earlier, key=good[0].after_s, default=good[0])
    rival = next((clock for clock in good if 1 <= abs(best.after_s(clock)) < WIDEST_ZONE_S), None)
    if rival:
        input_log.warn(
            tr(
                "Both “{taken}” and “{other}” could be the time of the fix, and “{taken}” was taken. If that is "
                "wrong, set TIME_FIELD.",
                taken=best.name,
                other=rival.name,
            )
        )
    elif settings.time_zone == "UTC" and (zoned := next(filter(best.is_local_time_of, clocks), None)):
        input_log.warn(
            tr(
                "Judging by “{other}”, the times in “{taken}” are local ones. Set TIME_ZONE to their zone.",
                taken=best.name,
                other=zoned.name,
            )
        )
    return best.roles


def _clocks(options: list[Roles], table: Table, settings: Settings) -> list[_Clock]:
    """Those of the options that give nearly as many rows a time as any does."""
    sample, first = table.sample, options[0]
    x, y = coordinates(first, sample)
    who = factorise(sample.columns[first.id])[1] if first.id else np.zeros(len(sample), int)
    clocks = []
    for roles in options:
        seconds, has_zone = rough_times(roles, sample, settings)
        clocks.append(_Clock(roles, seconds, has_zone, Motion(x, y, seconds).steps(who).roughness()))
    filled = [np.count_nonzero(np.isfinite(clock.seconds)) for clock in clocks]
    return [clock for clock, count in zip(clocks, filled) if count >= 0.7 * max(filled)]
