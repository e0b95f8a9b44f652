"""A plan's charts over time."""

from __future__ import annotations

import numpy as np

from ..engine.base.text import tr
from ..engine.model import measures
from ..engine.model.plan import Plan
from .charts import Series, chart, thinned
from .common import MadeFrom
from .formats import BLUE, GREY, VERMILION
from .page import Block


def charts_over_time(plan: Plan, made_from: MadeFrom) -> list[Block]:
    """Nothing if there is only one window, and nothing was decided as the day went."""
    problem, charts = plan.problem, []
    if problem.coverage.windows > 1:
        timeline, whole = measures.timeline(plan), problem.fleet_score.coverage
        charts += [
            _against_fleet(tr("R, the share covered (%)"), plan, 100 * plan.score.coverage, 100 * whole, made_from),
            _of_reachable(plan, made_from),
            _over_time(tr("Participants sensing"), made_from, Series("", timeline.epoch, timeline.participants, BLUE)),
        ]
    if problem.coverage.windows > 1 or not plan.hindsight:
        charts.append(_spending(plan, made_from))
    return charts


def score_charts(plan: Plan, made_from: MadeFrom) -> list[Block]:
    """Those that belong to the paper's score and methods."""
    problem, charts = plan.problem, []
    if problem.coverage.neighbourhood is not None and problem.coverage.windows > 1:
        own, whole = plan.score.entropy, problem.fleet_score.entropy
        charts.append(_against_fleet(tr("U, uniformity (bits)"), plan, own, whole, made_from))
    if plan.thresholds_m is not None and len(plan.thresholds_m) > 1:
        threshold = Series("", problem.fleet.epoch(np.arange(len(plan.thresholds_m))), plan.thresholds_m, BLUE)
        charts.append(_over_time(tr("Threshold d (m)"), made_from, threshold))
    return charts


def _of_reachable(plan: Plan, made_from: MadeFrom) -> Block:
    """The line breaks where the fleet covers nothing."""
    scores = (plan.score, plan.problem.fleet_score)
    (epoch, own), (_, whole) = (thinned(plan.problem.coverage.epochs, score.coverage) for score in scores)
    share = 100 * own / np.where(whole > 0, whole, np.nan)
    label, level = tr("Mean"), 100 * plan.reachable_share
    if plan.for_target and made_from.settings.target is not None:
        label, level = tr("Target"), made_from.settings.target
    series = (
        Series(tr("This plan"), epoch, share, BLUE),
        Series(label, plan.problem.coverage.epochs[[0, -1]], [level] * 2, VERMILION, 1, False),
    )
    return _over_time(tr("Share of what the whole fleet could cover (%)"), made_from, *series)


def _spending(plan: Plan, made_from: MadeFrom) -> Block:
    fleet, budget, currency = plan.problem.fleet, plan.problem.budget, made_from.settings.currency
    epoch = fleet.epoch(np.arange(fleet.instants))
    series = [Series(tr("Spent so far"), epoch, np.cumsum(plan.spending()), BLUE)]
    if np.isfinite(budget) and not plan.for_target:
        series.append(Series(tr("Budget"), epoch[[0, -1]], [budget] * 2, VERMILION, 1, False))
    return _over_time(tr("Spending") + (f" ({currency})" if currency else ""), made_from, *series)


def _against_fleet(title: str, plan: Plan, own: np.ndarray, whole: np.ndarray, made_from: MadeFrom) -> Block:
    epoch = plan.problem.coverage.epochs
    series = Series(tr("This plan"), epoch, own, BLUE), Series(tr("Whole fleet"), epoch, whole, GREY, 2)
    return _over_time(title, made_from, *series)


def _over_time(title: str, made_from: MadeFrom, *series: Series) -> Block:
    return chart(title, made_from.time_title, series, made_from.zone)
