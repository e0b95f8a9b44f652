"""What there is to say about a plan, in sentences that the report, the log and the dock share."""

from __future__ import annotations

import math
from datetime import tzinfo

from ..engine.base.text import tr
from ..engine.model import measures
from ..engine.model.fleet import Fleet
from ..engine.model.holes import feed_holes
from ..engine.model.plan import Plan
from . import formats
from .formats import duration, money, percent, time_span

HOLES_NAMED = 3


def conclusion(plan: Plan, currency: str | None = None) -> str:
    return tr(
        "For {cost}, {used:,} of {participants:,} participants cover {reach} of what the whole fleet could.",
        cost=money(plan.cost, currency),
        used=plan.participant_count,
        participants=plan.problem.fleet.participants,
        reach=percent(plan.reachable_share),
    )


headline = conclusion


def hindsight_note() -> str:
    """For whatever was chosen with the whole of its traces in view."""
    return tr(
        "Planned in hindsight, knowing where everyone went: expect less on any other day. That is the right tool "
        "for buying data afterwards from sensors that are always on. To book ahead, use “Choose for the days "
        "ahead”; to give orders during the day, “Plan as the day goes”."
    )


def worst_window_note(plan: Plan, zone: tzinfo) -> str | None:
    worst = measures.worst_window(plan)
    if worst is None:
        return None
    return tr(
        "The worst window, {span}, gets {worst} of what the fleet could cover then; the mean is {mean}.",
        span=time_span(worst.start_epoch, worst.end_epoch, zone),
        worst=percent(worst.reachable_share),
        mean=percent(plan.reachable_share),
    )


def holes_note(fleet: Fleet, zone: tzinfo) -> str | None:
    holes = feed_holes(fleet)
    if not holes:
        return None
    longest = sorted(sorted(holes, key=lambda hole: hole.start_epoch - hole.end_epoch)[:HOLES_NAMED])
    spans = [time_span(hole.start_epoch, hole.end_epoch, zone) for hole in longest]
    if len(holes) > len(spans):
        spans.append(tr("and {count:,} more", count=len(holes) - len(spans)))
    return tr(
        "The feed seems to have been down for {total}: {spans}. Most of the fleet vanishes at once and then "
        "returns, so coverage and cost are too low there.",
        total=duration(sum(hole.end_epoch - hole.start_epoch for hole in holes)),
        spans="; ".join(spans),
    )


def certificate(plan: Plan, currency: str | None = None) -> str | None:
    if plan.ecp_bound is None or plan.gap is None:
        return None
    text = tr(
        "No plan within this budget can have an E_cp above {bound}, and this one is {gap} below that. The "
        "bound is on coverage only, not on the entropy term of Γ.",
        bound=formats.score(plan.ecp_bound),
        gap=formats.gap(plan.gap),
    )
    if plan.problem.delta and plan.gap >= 0.005 and not plan.for_target:
        text += " " + tr("With δ above 0, some coverage is given up for uniformity on purpose.")
    return text


def warnings(plan: Plan, currency: str | None = None) -> list[str]:
    found = list(plan.notes)
    if plan.cost > plan.problem.budget:
        amount = money(plan.cost - plan.problem.budget, currency)
        found.append(tr("This plan costs {amount} more than the budget.", amount=amount))
    if not plan.segment_count and math.isfinite(plan.problem.budget):
        found.append(tr("The plan is empty: the budget pays for nothing that this method would choose. Raise it."))
    return found
