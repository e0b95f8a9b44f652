"""Learns from the history what a day offers at each price, by dispatching it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import sums
from ..base.errors import CrowdSenseError, about
from ..base.progress import SILENT, Progress
from ..base.settings import Settings
from ..base.text import tr
from ..campaign import Campaign
from ..pipeline import Pipeline
from ..tracks.clean import DAY_S, clean
from ..tracks.fixes import Fixes
from .area import survey
from .desk import Briefing, Desk
from .legs import HeardLegs, in_order, usual_interval_s
from .lesson import HISTORY_SAMPLE, PastTraces
from .pace import PERIOD_S, PERIODS, PRICES, UsualDay, by_period
from .timing import Timing

WEEK_S = 7 * DAY_S
# A service day may run some hours past the next midnight.
LONGEST_DAY_S = 30 * 3600


def briefed(
    history: Fixes | None,
    campaign: Campaign,
    settings: Settings,
    progress: Progress = SILENT,
    learnt: tuple[float, UsualDay] | None = None,
) -> Briefing:
    """With the budget and the usual day that were `learnt` before, there is no rehearsal."""
    if history is None:
        if settings.budget is None:
            raise CrowdSenseError(
                tr(
                    "A dispatcher cannot know what the whole day will cost, so a share of it means nothing. "
                    "Give BUDGET in money, or an earlier day in HISTORY."
                )
            )
        return Briefing(settings.budget, DAY_S)
    with about("HISTORY"):
        fixes = clean(history)
        area = survey(fixes, None, settings.grid_crs, campaign, settings)
        if area.trouble:
            raise CrowdSenseError(area.trouble)
        moved = in_order(fixes, area.crs)
        source = PastTraces(moved, settings, Timing(0.0, settings.slice), usual_interval_s(moved), HISTORY_SAMPLE)
        length_s = max(float(np.ptp(fixes.epoch)), settings.slice)
        usual_s = length_s if length_s <= LONGEST_DAY_S else DAY_S
        span_s = usual_s if settings.start is None or settings.end is None else settings.end - settings.start
        if learnt is not None:
            return Briefing(learnt[0], usual_s, learnt[1], source, area)
        budget = settings.budget
        if budget is None:
            whole = replace(settings, start=None, end=None, budget_share=100)
            budget = (
                Pipeline(history, campaign).problem(whole, progress.quiet()).total_cost * settings.budget_share / 100
            )
            budget *= 1 if length_s <= LONGEST_DAY_S else span_s / length_s
    start, end = _day_to_rehearse(fixes, usual_s, settings)
    day = UsualDay(_participants(source.legs, start, end))
    rehearsal = Briefing(budget * usual_s / span_s, usual_s, day, area=area)
    demand = _demand(fixes, campaign, replace(settings, start=start, end=end), rehearsal, progress)
    return Briefing(budget, usual_s, day._replace(demand=demand * (usual_s / span_s)), source, area)


def _day_to_rehearse(history: Fixes, usual_s: float, settings: Settings) -> tuple[float, float]:
    """The last day of the history, or the same day of the week if the date is known and the history has it."""
    first, end = float(history.epoch.min()), float(history.epoch.max())
    if settings.start is not None and end - first > LONGEST_DAY_S:
        alike = end - usual_s + PERIOD_S - (end - usual_s + PERIOD_S - settings.start) % WEEK_S
        if (
            np.count_nonzero((history.epoch >= alike) & (history.epoch < alike + usual_s / 2))
            and alike >= first - PERIOD_S
        ):
            end = alike + usual_s
    start = (end - usual_s) // settings.slice * settings.slice
    return start, max(end, start + settings.slice)


def _participants(legs: HeardLegs, start: float, end: float) -> np.ndarray:
    during = legs.bridged & (legs.end_epoch >= start) & (legs.end_epoch <= end)
    period = (legs.end_epoch[during] // PERIOD_S % PERIODS).astype(np.int64)
    return by_period(sums(period, (legs.end_epoch - legs.start_epoch)[during], PERIODS), start, end)[:, 0]


def _demand(
    history: Fixes, campaign: Campaign, settings: Settings, briefing: Briefing, progress: Progress
) -> np.ndarray:
    """The desk of the rehearsal has no history, since it would find its own future there."""
    # Whether the required participants fit is a question for the real day.
    rates = campaign.rates and replace(campaign.rates, required=None)
    desk = Desk(settings, replace(campaign, rates=rates), briefing, Timing.of(settings))
    desk.cancelling = progress.quiet()
    desk.add(history.take(history.epoch >= desk.timing.origin - PERIOD_S))
    demand = np.zeros((PERIODS, PRICES))
    for instant, _ in desk.run(0, desk.last + 1):
        progress(instant / (desk.last + 1))
        demand[int(desk.timing.epoch(instant) // PERIOD_S % PERIODS)] += desk.buyer.demand
    return by_period(demand, desk.timing.origin, desk.timing.epoch(desk.last + 1))
