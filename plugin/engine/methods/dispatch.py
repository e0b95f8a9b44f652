"""Replays the raw fixes to a dispatcher, and buys the segments that it ordered and that came."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import changes, ranges
from ..base.errors import CrowdSenseError
from ..base.progress import Progress
from ..base.settings import Settings
from ..base.text import tr
from ..dispatch.desk import Desk
from ..dispatch.feed import Feed
from ..dispatch.legs import NEVER
from ..dispatch.rehearsal import briefed
from ..dispatch.timing import Timing
from ..model.plan import Plan
from ..model.problem import Problem
from ..places.grid import Grid

Ordered = dict[int, np.ndarray]
# One day's last trips may run into the next. More of the history than this share is no such accident.
OVERLAP = 0.05


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """The desk sees the feed alone. The problem, which has seen the whole day, only says what came of its orders."""
    if problem.feed is None:
        raise CrowdSenseError(tr("A dispatcher needs the fixes as they came. Run it on the traces themselves."))
    # A comparison takes START away from the methods, but the instants still lie where it put them.
    desk, orders = replay(problem.feed, replace(settings, start=problem.feed.settings.start), progress)
    problem = replace(problem, budget=desk.accounts.budget)
    ordered = _segments(problem, desk, orders)
    chosen = _within_terms(problem, ordered, desk)
    return Plan(
        problem,
        chosen,
        notes=_notes(problem, desk, chosen, len(desk.refused) + int((ordered & ~chosen).sum())),
        hindsight=False,
    )


def replay(feed: Feed, settings: Settings, progress: Progress) -> tuple[Desk, Ordered]:
    """The desk at the end of the day, and the numbers of the participants that it ordered at each instant."""
    fixes, phase_s, learning = feed.fixes, 0.0, 0.0 if feed.history is None else 0.45
    if fixes.stretch is not None:
        # Traces that are aligned already keep their instants and their holes.
        phases = np.unique(fixes.epoch % settings.slice)
        phase_s = float(phases[0]) if len(phases) == 1 else 0.0
        settings = replace(settings, max_speed=0, max_gap=settings.slice if len(phases) == 1 else settings.max_gap)
    progress(0)
    briefing = briefed(feed.history, feed.campaign, settings, progress.part(0, learning))
    desk, orders = Desk(settings, feed.campaign, briefing, Timing.of(settings, phase_s)), {}
    desk.cancelling = progress.quiet()
    desk.add(fixes)
    epochs, rest = desk.inbox.heard.epoch, progress.part(learning, 1)
    for instant, who in desk.run(-NEVER, NEVER):
        rest(epochs.searchsorted(desk.timing.epoch(instant)) / len(epochs))
        orders[instant] = who
    desk.settle(NEVER - 1)
    return desk, orders


def _segments(problem: Problem, desk: Desk, orders: Ordered) -> np.ndarray:
    """A mask of the segments that were ordered, but for those whose bills the desk could not pay."""
    fleet = problem.fleet
    number = np.array([desk.inbox.numbers[name] for name in fleet.names], np.int64)
    instant = fleet.slice.astype(np.int64) + round((fleet.start_epoch - desk.timing.origin) / fleet.slice_s)
    keys = [np.zeros(0, np.int64), *(who * (2 * NEVER) + when for when, who in orders.items())]
    paid = np.setdiff1d(
        np.concatenate(keys), np.array([who * (2 * NEVER) + when for who, when in desk.refused], np.int64)
    )
    return np.isin(number[fleet.owner] * (2 * NEVER) + instant, paid)


def _within_terms(problem: Problem, ordered: np.ndarray, desk: Desk) -> np.ndarray:
    """Without what breaks a term after all, since the whole day may show a segment otherwise than it looked then.

    Runs that a border or a late gap cut short go first, and then the last segments while the plan is too dear.
    """
    fleet = problem.fleet
    picked = np.flatnonzero(ordered)
    nth = np.arange(len(picked)) - np.searchsorted(fleet.owner[picked], fleet.owner[picked])
    cap = np.floor(problem.contracts.max_hours * 3600 / fleet.slice_s + 1e-9)
    chosen = problem.nothing()
    chosen[picked[nth < cap[fleet.owner[picked]]]] = True
    chosen = _without_short_runs(problem, chosen, desk.accounts.shortest)
    if problem.fits(chosen):
        return chosen
    picked = np.flatnonzero(chosen)
    first_use = changes(fleet.owner[picked])
    bills = problem.segment_cost[picked] + problem.contracts.fee[fleet.owner[picked]] * first_use
    order = np.argsort(fleet.slice[picked], kind="stable")
    late = order[np.cumsum(bills[order]) > problem.budget]
    unhired = np.isin(fleet.owner[picked[late]], fleet.owner[picked[late[first_use[late] & (bills[late] > 0)]]])
    chosen[picked[late[(bills[late] > 0) | unhired]]] = False
    return _without_short_runs(problem, chosen, desk.accounts.shortest)


def _without_short_runs(problem: Problem, chosen: np.ndarray, shortest: int) -> np.ndarray:
    """A run may be short only where its trace ends."""
    head, size = problem.fleet.runs(chosen)
    short = (size < shortest) & np.append(problem.fleet.continues, False)[head + size]
    chosen[ranges(head[short], size[short])] = False
    return chosen


def _notes(problem: Problem, desk: Desk, chosen: np.ndarray, dropped: int) -> tuple[str, ...]:
    settings, fleet, notes = desk.settings, problem.fleet, []
    span_s = desk.briefing.span_s
    if settings.end is None and desk.briefing.history is None:
        notes.append(tr("With neither END nor HISTORY, the budget is paced over 24 hours. Set END for another span."))
    elif settings.end is None and not 0.8 < (fleet.end_epoch - fleet.start_epoch) / span_s < 1.1:
        notes.append(
            tr(
                "The budget was paced over {hours:.1f} hours, as HISTORY suggests, but the traces last "
                "{real:.1f} hours. Set END.",
                hours=span_s / 3600,
                real=(fleet.end_epoch - fleet.start_epoch) / 3600,
            )
        )
    history = desk.briefing.history
    if (
        history
        and ((history.legs.end_epoch > fleet.start_epoch) & (history.legs.end_epoch < fleet.end_epoch)).mean() > OVERLAP
    ):
        notes.append(tr("HISTORY overlaps the traces, so the dispatcher has seen what comes. Give an earlier day."))
    if isinstance(fleet.places, Grid) and not settings.extent:
        notes.append(
            tr(
                "The dispatcher could not know how far the day's traces would reach, so its cells were not quite those "
                "of the score. Set EXTENT for a better plan."
            )
        )
    if dropped:
        notes.append(
            tr("Ordered segments that were not bought, to keep to the budget or the terms: {count:,}", count=dropped)
        )
    used = {fleet.names[who] for who in np.flatnonzero(problem.used(chosen))}
    notes += [
        tr("“{name}” is required by RATES, but delivered no segment.", name=name)
        for name in desk.accounts.required
        if name not in used
    ]
    return tuple(notes)
