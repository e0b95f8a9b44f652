"""Online B-SSA, lines 19 to 33 of the paper's Algorithm 3."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import distance, groups
from ..base.errors import CrowdSenseError
from ..base.progress import Progress
from ..base.settings import Settings
from ..base.text import tr
from ..model.coverage import Coverage
from ..model.plan import Plan
from ..model.problem import ROUNDING, Problem
from ..model.tariff import Contracts
from ..places.place_set import Lines, PlaceSet
from ..places.sensing import Sensor
from . import bssa
from .pairs import ends_m, squared_distance

DEFAULT_THRESHOLD_M = 1000.0
DEFAULT_SPAN_S = 86_400


@dataclass(frozen=True, eq=False)
class Offer:
    """The segments of one slice. `predicted_m` is what a decision sees, laid out as by `ends_m`.

    `true_m` and `true_cost` are read only for the segments taken, as the bill comes in.
    """

    who: np.ndarray
    predicted_m: np.ndarray
    true_m: np.ndarray
    true_cost: np.ndarray


@dataclass(frozen=True, eq=False)
class HistoryCoverage:
    """E_opt, and the history's places on which it was measured. Today's grid may depend on later fixes."""

    ecp: float
    places: PlaceSet
    unit_m: float
    sensor: Sensor

    def sensed(self, ends_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The places that segments sense at their first instant, and at their second."""
        lines, reach = Lines(*ends_m / self.unit_m), self.sensor.range_m / self.unit_m
        starts = lines if self.sensor.along_the_way else Lines.points(lines.x0, lines.y0)
        return self.places.reached(starts, reach)[1], self.places.reached(Lines.points(lines.x1, lines.y1), reach)[1]

    def coverage(self, sensed: np.ndarray) -> float:
        sensed = np.union1d(sensed, np.flatnonzero(self.places.stations))
        return float(self.places.weight[sensed].sum() / self.places.weight.sum())


class Buyer:
    """Decides one slice at a time, for good. It is never shown a later slice."""

    def __init__(
        self,
        contracts: Contracts,
        budget: float,
        slice_s: int,
        slices: int,
        threshold_m: float,
        epsilon: float,
        history_coverage: HistoryCoverage | None = None,
    ) -> None:
        self._contracts, self._budget, self._slice_s, self._slices = contracts, budget, slice_s, slices
        self._epsilon, self._history_coverage = epsilon, history_coverage
        self.threshold_m = threshold_m
        self._seen = 0
        self._threshold_sum_m = self._coverage_sum = self._spent = self._allowance = 0.0
        self._hired = np.zeros(len(contracts.fee), bool)
        self._last_places = np.zeros(0, int)

    def decide(self, offer: Offer) -> np.ndarray:
        """The indexes of the offer's segments that are taken."""
        if self._seen:
            self.threshold_m = self._threshold_sum_m / self._seen * self._factor(self._seen, self._coverage_sum)
        # What is not yet set aside is spread evenly over the slices that remain.
        unassigned = self._budget * (1 + ROUNDING) - self._spent - self._allowance
        self._allowance += unassigned / max(self._slices - self._seen, 1)
        taken = self._take(offer) if len(offer.who) else np.zeros(0, int)
        self._record(offer.true_m[:, taken])
        return taken

    def wait(self, count: int) -> np.ndarray:
        """What `decide` would do over so many slices with no offer, after one such. Returns their thresholds."""
        seen = self._seen + np.arange(count, dtype=float)
        idle = 0.0 if self._history_coverage is None else self._history_coverage.coverage(self._last_places)
        factor = self._factor(seen, self._coverage_sum + idle * (seen - self._seen))
        sums_m = self._threshold_sum_m * np.cumprod(np.append(1, 1 + factor / seen))
        thresholds_m = sums_m[:-1] / seen * factor
        unassigned = self._budget * (1 + ROUNDING) - self._spent - self._allowance
        self._allowance += unassigned * min(count / max(self._slices - self._seen, 1), 1)
        self._seen, self._coverage_sum = self._seen + count, self._coverage_sum + idle * count
        self._threshold_sum_m, self.threshold_m = float(sums_m[-1]), float(thresholds_m[-1])
        return thresholds_m

    def _factor(self, seen: Any, coverage_sum: Any) -> Any:
        """Lower d while coverage runs ahead of spending, and raise it otherwise; for a number or an array."""
        achieved = seen / self._slices
        if self._history_coverage is not None and self._history_coverage.ecp:
            achieved = coverage_sum / self._slices / self._history_coverage.ecp
        return 1 + (1 - 2 * (achieved * self._budget > self._spent)) * self._epsilon / (seen + 1)

    def _take(self, offer: Offer) -> np.ndarray:
        """Cheapest first, each that is farther than d from all those taken and within the allowance."""
        ends, contracts = offer.predicted_m, self._contracts
        fee = np.where(self._hired[offer.who], 0.0, contracts.fee[offer.who])
        length_m = distance(ends[2] - ends[0], ends[3] - ends[1])
        expected = contracts.segment_cost(offer.who, length_m, self._slice_s) + fee
        prepaid = (self._hired & contracts.flat)[offer.who]
        taken = []
        waiting = np.argsort(expected, kind="stable")
        while len(waiting) and expected[waiting[0]] <= max(self._allowance, 0):
            segment, waiting = waiting[0], waiting[1:]
            bill = float(offer.true_cost[segment] + fee[segment])
            if self._spent + bill > self._budget * (1 + ROUNDING):
                continue
            taken.append(segment)
            self._hired[offer.who[segment]] = True
            self._spent += bill
            self._allowance -= bill
            apart_m = np.sqrt(squared_distance(ends[:, waiting], ends[:, segment, None]))
            waiting = waiting[(apart_m > self.threshold_m) | prepaid[waiting]]
        return np.array(taken, int)

    def _record(self, taken_m: np.ndarray) -> None:
        self._seen += 1
        self._threshold_sum_m += self.threshold_m
        if self._history_coverage is not None:
            starts, ends = self._history_coverage.sensed(taken_m)
            self._coverage_sum += self._history_coverage.coverage(np.append(self._last_places, starts))
            self._last_places = ends


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Replay the traces to a `Buyer`, slice by slice."""
    problem = replace(problem, budget=_budget(problem, settings))
    fleet = problem.fleet
    slices, notes = _horizon(problem, settings)
    threshold_m, history_coverage = _learn(problem, settings, slices, progress.part(0, 0.4))
    buyer = Buyer(
        problem.contracts, problem.budget, fleet.slice_s, slices, threshold_m, settings.epsilon, history_coverage
    )

    rng = np.random.default_rng(settings.seed)
    order, bounds = groups(fleet.slice, fleet.instants - 1)
    chosen, thresholds_m = problem.nothing(), np.zeros(fleet.instants - 1)
    # Each slice with an offer, and the one after it, which takes in what its ends sense. The rest are waited out.
    busy = np.flatnonzero(np.diff(bounds))
    decisions = np.unique(np.concatenate([[0], busy, np.minimum(busy + 1, len(thresholds_m) - 1)])).tolist()
    for step, (index, following) in enumerate(zip(decisions, [*decisions[1:], len(thresholds_m)])):
        if step % 64 == 0:
            progress(0.4 + 0.6 * step / len(decisions))
        segments = order[bounds[index] : bounds[index + 1]]
        true_m = ends_m(fleet, segments)
        predicted_m = true_m + rng.normal(0, settings.prediction_error, true_m.shape)
        offer = Offer(fleet.owner[segments], predicted_m, true_m, problem.segment_cost[segments])
        chosen[segments[buyer.decide(offer)]] = True
        thresholds_m[index] = buyer.threshold_m
        if following > index + 1:
            thresholds_m[index + 1 : following] = buyer.wait(following - index - 1)
    return Plan(problem, chosen, thresholds_m=thresholds_m, notes=notes, hindsight=False)


def on_equal_terms(problem: Problem, settings: Settings) -> Settings:
    """Settings that tell online B-SSA the budget and the end of the span, which the other methods can see."""
    return replace(settings, budget=problem.budget, start=None, end=problem.fleet.end_epoch)


def _budget(problem: Problem, settings: Settings) -> float:
    if settings.budget is not None:
        return settings.budget
    if problem.history is None:
        raise CrowdSenseError(
            tr(
                "Online B-SSA cannot know what the whole day will cost, so a share of it means nothing. "
                "Give BUDGET in money, or an earlier day in HISTORY."
            )
        )
    return problem.history.total_cost * (settings.budget_share / 100)


def _horizon(problem: Problem, settings: Settings) -> tuple[int, tuple[str, ...]]:
    """The number of slices over which the budget is paced, and a note if it had to be assumed."""
    if settings.end is not None:
        return problem.fleet.instants - 1, ()
    if problem.history is not None:
        return problem.history.fleet.instants - 1, ()
    note = tr("With neither END nor HISTORY, the budget is paced over 24 hours. Set END for another span.")
    return max(1, DEFAULT_SPAN_S // settings.slice), (note,)


def _learn(
    problem: Problem, settings: Settings, slices: int, progress: Progress
) -> tuple[float, HistoryCoverage | None]:
    """The first threshold and E_opt, from offline B-SSA on the history with as much money a slice."""
    if problem.history is None:
        return DEFAULT_THRESHOLD_M if settings.threshold is None else settings.threshold, None
    past = problem.history.fleet
    sensor = problem.coverage.sensor._replace(visits=1, instants_per_window=1)
    history = replace(
        problem.history, coverage=Coverage(past, sensor), budget=problem.budget * (past.instants - 1) / slices
    )
    plan = bssa.select(history, replace(settings, variant=bssa.OFFLINE), progress)
    learnt_m = 0.0 if plan.thresholds_m is None else float(plan.thresholds_m[-1])
    history_coverage = HistoryCoverage(plan.score.ecp, past.places, past.unit_m, sensor)
    return learnt_m if settings.threshold is None else settings.threshold, history_coverage
