"""What the history and the day so far teach. It is drawn anew every hour, and holds in between."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import sums
from ..base.settings import Settings
from ..tracks.fixes import Fixes
from .area import KnownArea
from .forecast import Examples
from .legs import HeardLegs, in_order, length, longest_gap_s, usual_interval_s
from .sight import Sight
from .street_sight import CorridorSight
from .timing import Timing

SHORTEST_INTERVAL_S = 60.0
# Segments looked at to tell how busy places are. More take longer, and tell rare places apart better.
HISTORY_SAMPLE, TODAY_SAMPLE = 100_000, 10_000
# Money is held back for each order as if its segment were longer than all but one in a thousand so far, by a margin.
LONG_SHARE, LONG_MARGIN = 0.999, 1.25
FEW_SEGMENTS, USUAL_TOP_KMH = 30, 130.0


class Traffic(NamedTuple):
    """How often a sample of segments came upon each place, and their lengths.

    A participant's `repute` is what it gave where others seldom go, from a half up, and 1 on average.
    """

    arrivals: np.ndarray
    lengths_m: np.ndarray
    repute: dict[str, float]


class PastTraces:
    """Some traces to learn from."""

    def __init__(self, fixes: Fixes, settings: Settings, timing: Timing, interval_s: float, sample: int) -> None:
        self.interval_s = interval_s
        self.legs = HeardLegs(fixes, settings, timing, longest_gap_s(settings, interval_s))
        self.examples = Examples(self.legs, max(interval_s, SHORTEST_INTERVAL_S))
        leg, ends = self.examples.sample(settings.slice, sample)
        self._who, self._sample = self.legs.who[leg], ends[:, None]
        self._traffic: tuple[KnownArea, Traffic] | None = None

    def traffic(self, area: KnownArea) -> Traffic:
        if self._traffic is None or self._traffic[0] is not area:
            count = len(self._sample)
            sight = (Sight if area.campaign.streets is None else CorridorSight)(area, self.legs)
            met = sight.chances(self._sample, np.ones((count, 1, 1), bool), np.arange(2), np.zeros(count, int))
            lengths_m = length(np.diff(self._sample)).ravel() * sight.unit_m
            arrivals, names = sums(met.place, met.in_slice, area.places.size), self.legs.names
            rare = met.in_slice * area.places.weight[met.place] / np.sqrt(arrivals[met.place] + 1)
            gave = sums(self._who[met.row], rare, len(names))
            repute = 0.5 + 0.5 * gave * len(names) / max(gave.sum(), 1e-300)
            self._traffic = area, Traffic(arrivals, lengths_m, dict(zip(names, repute.tolist())))
        return self._traffic[1]


@dataclass(frozen=True, eq=False)
class Lesson:
    """`traffic` is the chance that a segment comes upon each place. `gaps_s` are the times between fixes, sorted."""

    area: KnownArea
    examples: tuple[Examples, ...]
    gap_s: float
    gaps_s: np.ndarray
    traffic: np.ndarray
    longest_m: float
    repute: dict[str, float]
    today: HeardLegs

    @classmethod
    def of(
        cls, studied: Fixes, history: PastTraces | None, area: KnownArea, settings: Settings, timing: Timing
    ) -> Lesson:
        fixes = in_order(studied, area.crs)
        interval_s = usual_interval_s(fixes) if history is None else history.interval_s
        today = PastTraces(fixes, settings, timing, interval_s, TODAY_SAMPLE)
        sources = [today] if history is None else [history, today]
        traffic = [source.traffic(area) for source in sources]
        lengths_m = np.concatenate([each.lengths_m for each in traffic])
        return cls(
            area,
            tuple(source.examples for source in sources),
            longest_gap_s(settings, max(interval_s, usual_interval_s(fixes))),
            sources[0].examples.gaps_s,
            np.sum([each.arrivals for each in traffic], axis=0) / max(len(lengths_m), 1),
            _longest_m(lengths_m, settings),
            {} if history is None else traffic[0].repute,
            today.legs,
        )

    def goes_on(self, silent_s: np.ndarray) -> np.ndarray:
        """The chance that the next fix comes in time, after this long without one."""
        shorter = self.gaps_s.searchsorted(silent_s, "right")
        in_time = np.maximum(self.gaps_s.searchsorted(self.gap_s, "right") - shorter, 0)
        return (in_time + 1) / (len(self.gaps_s) - shorter + 1.0)


def _longest_m(lengths_m: np.ndarray, settings: Settings) -> float:
    per_kmh = settings.slice / 3.6
    if len(lengths_m) < FEW_SEGMENTS:
        longest_m = max(USUAL_TOP_KMH * per_kmh, LONG_MARGIN * lengths_m.max(initial=0))
    else:
        rank = int(LONG_SHARE * len(lengths_m))
        longest_m = LONG_MARGIN * np.partition(lengths_m, rank)[rank]
    return float(min(longest_m, (settings.max_speed or np.inf) * per_kmh))
