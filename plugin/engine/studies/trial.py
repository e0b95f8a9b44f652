"""Tries a saved plan on other traces, beside the same terms given to random and to the busiest participants."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import tzinfo
from typing import Callable

import numpy as np

from ..base.arrays import sums
from ..base.clock import time_zone
from ..base.input_log import InputLog
from ..base.progress import SILENT, Progress
from ..base.settings import Settings
from ..base.text import tr
from ..model.plan import Plan
from ..model.problem import Problem
from ..model.selection import Selection, its_participants, participant_numbers
from .choosing.days import LocalDays, fleet_days
from .choosing.outcome import Outcome, days_with_windows, earned_by_day, fleet_and_stations
from .repetition import Repetition, planned_days

BY_SEGMENT, BY_PARTICIPANT, BY_LOCAL_TIME = range(3)
DRAWS = 20


@dataclass(frozen=True, eq=False)
class Trial:
    """The plans are over all of the traces. The busiest are those who travel farthest in these very traces.

    `outcome` leaves out the `own_days` that the plan was made for, unless there are no others: then it is hindsight.
    """

    chosen: Plan
    busiest: Plan
    random: list[Plan]
    match: int
    outcome: Outcome
    own_days: int = 0
    period_days: int = 1

    @property
    def random_gamma(self) -> float:
        return float(np.mean([plan.score.gamma for plan in self.random]))

    @property
    def random_ecp(self) -> float:
        return float(np.mean([plan.score.ecp for plan in self.random]))

    @property
    def hindsight(self) -> bool:
        return self.chosen.hindsight


def try_plan(
    selection: Selection,
    problem: Problem,
    settings: Settings,
    match: int,
    input_log: InputLog,
    progress: Progress = SILENT,
) -> Trial:
    """All that the plan's participants do, or their shifts at the same local times. Absences are counted in the log."""
    fleet, zone = problem.fleet, time_zone(settings.time_zone)
    named, days = its_participants(selection, fleet, input_log), fleet_days(fleet, zone)
    team, who = np.flatnonzero(named), participant_numbers(selection, fleet)
    if match == BY_PARTICIPANT:
        plans = _plans(problem, team, lambda others: np.isin(fleet.owner, others), settings.seed, progress)
        turnout, period_days = len(team) / len(set(selection.participant)), 1
    else:
        repeated = Repetition(selection, fleet, days, zone, input_log)
        # In the order of their shifts' length, so that the busiest takes over from the one with the most work.
        rows = np.nan_to_num(np.abs(selection.end_epoch - selection.start_epoch))
        team = team[np.argsort(-sums(who + 1, rows, len(named) + 1)[team + 1], kind="stable")]

        def shifts_of(others: np.ndarray) -> np.ndarray:
            substitute = np.full(len(named) + 1, -1)
            substitute[team] = others
            return repeated.segments(substitute[who])

        plans = _plans(problem, team, shifts_of, settings.seed, progress)
        if not plans[0].segment_count:
            input_log.warn(
                tr("Nobody of SELECTION travels at the local times of their shifts. Check TIME_ZONE, START and END.")
            )
        turnout, period_days = repeated.turnout(plans[0].chosen), repeated.period_days
    outcome, own = _outcome(plans, days, turnout, selection, zone)
    chosen = replace(plans[0], hindsight=bool(own.all()))
    return Trial(chosen, plans[1], plans[2:], match, outcome, int(own.sum()), period_days)


def _plans(
    problem: Problem, team: np.ndarray, segments_of: Callable[[np.ndarray], np.ndarray], seed: int, progress: Progress
) -> list[Plan]:
    """Those of the team, of as many of the busiest, and of random teams of all who have a segment."""
    fleet, rng = problem.fleet, np.random.default_rng(seed)
    present = np.flatnonzero(problem.used(problem.everything()))
    travelled_m = sums(fleet.owner, fleet.length_m, len(fleet.names))[present]
    teams = [team, present[np.argsort(-travelled_m, kind="stable")[: len(team)]]]
    teams += [rng.permutation(present)[: len(team)] for _ in range(DRAWS)]
    plans = []
    for others in teams:
        plans.append(Plan(problem, segments_of(others)))
        plans[-1].score  # noqa: B018  The slow part, done here where it can be cancelled.
        progress(len(plans) / len(teams))
    return plans


def _outcome(
    plans: list[Plan], days: LocalDays, turnout: float, selection: Selection, zone: tzinfo
) -> tuple[Outcome, np.ndarray]:
    """With a mask of the days that the plan was made for."""
    coverage, planned = plans[0].problem.coverage, planned_days(selection, zone)
    days, window_day = days_with_windows(coverage, days)
    own = np.isin(days.date, [] if planned is None else planned.date[planned.whole])
    tried = own if own.all() else ~own
    fleet, stations = (earned[tried] for earned in fleet_and_stations(coverage, window_day))
    earned = np.transpose([earned_by_day(coverage, coverage.counts(plan.chosen), window_day) for plan in plans])[tried]
    chosen, busiest, draws = np.split(earned, [1, 2], axis=1)
    random = draws.mean(axis=1, keepdims=True)
    return Outcome(days.take(tried), fleet, stations, chosen, random, busiest, draws, turnout), own
