"""What there is to say about a plan, in sentences that the report, the log and the dock share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import tzinfo

import numpy as np

from ..engine.base.settings import Settings
from ..engine.base.text import mark, tr
from ..engine.model import measures
from ..engine.model.fleet import Fleet
from ..engine.model.holes import feed_holes
from ..engine.model.plan import Plan
from ..engine.streets.pieces import StreetPieces
from . import formats
from .formats import duration, money, percent, time_span

HOLES_NAMED = 3
SHORT_RUN_S = 300


def conclusion(plan: Plan, currency: str | None = None) -> str:
    text = mark("{used:,} of {participants:,} participants cover {reach} of what the whole fleet could, for {cost}.")
    if plan.participant_count == 1:
        text = mark("One participant of {participants:,} covers {reach} of what the whole fleet could, for {cost}.")
    return tr(
        text,
        cost=money(plan.cost, currency),
        used=plan.participant_count,
        participants=plan.problem.fleet.participants,
        reach=percent(plan.reachable_share),
    )


def hindsight_note() -> str:
    """For whatever was chosen with the whole of its traces in view."""
    return " ".join(
        (tr("Planned in hindsight, knowing where everyone went: expect less on another day."), hindsight_advice())
    )


def hindsight_advice() -> str:
    return tr(
        "Hindsight is the right tool for data bought afterwards from sensors that are always on. Otherwise use "
        "“Choose for the days ahead” or “Plan as the day goes”."
    )


def standpoint(plan: Plan) -> str | None:
    """The note on hindsight, where it applies. The whole fleet is no plan."""
    only_scored = math.isinf(plan.problem.budget) and plan.chosen.all()
    return hindsight_note() if plan.hindsight and not only_scored else None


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
    return tr(
        "The feed has a hole: most of the fleet is missing for {total} ({spans}), so coverage and cost are too low.",
        total=duration(sum(hole.end_epoch - hole.start_epoch for hole in holes)),
        spans=listed(spans, len(holes)),
    )


def reach_note(plan: Plan) -> str:
    """How much is ever covered, missed and out of reach."""
    places = plan.problem.fleet.places
    shares = measures.reach_shares(places, *measures.place_shares(plan))
    parts = dict(zip(("covered", "missed", "beyond"), map(percent, shares)))
    if isinstance(places, StreetPieces):
        return tr(
            "Of {km:,.1f} km of streets, {covered} is covered at least once, {missed} is reachable but missed, and "
            "{beyond} is out of the fleet's reach.",
            km=places.length_m[places.exists].sum() / 1000,
            **parts,
        )
    return tr(
        "Of all that is to be sensed, {covered} is covered at least once, {missed} is reachable but missed, and "
        "{beyond} is out of the fleet's reach.",
        **parts,
    )


def certificate(plan: Plan, currency: str | None = None) -> str | None:
    """What the optimiser has proved: the least cost of a target, and the most coverage for the money."""
    if plan.ecp_bound is None or plan.gap is None:
        return None
    said = []
    if plan.cost_bound is not None:
        said.append(
            tr(
                "No plan that meets this target on the same terms can cost less than {bound}, so at most {share} of "
                "the cost could be saved.",
                bound=formats.money_at_least(plan.cost_bound, currency),
                share=formats.gap(100 * max(0.0, 1 - plan.cost_bound / plan.cost) if plan.cost else 0),
            )
        )
    said.append(
        tr(
            "No plan for this money and on the same terms can have an E_cp above {bound}, and this one is {gap} "
            "below that.",
            bound=formats.score(plan.ecp_bound),
            gap=formats.gap(plan.gap),
        )
    )
    if plan.problem.has_entropy:
        said.append(tr("The bound is on coverage only, not on the entropy term of Γ."))
    if plan.problem.has_entropy and plan.gap >= 0.005 and not plan.for_target:
        said.append(tr("With δ above 0, some coverage is given up for uniformity on purpose."))
    elif plan.gap >= 1:
        said.append(tr("The bound itself may be loose, so the best plan may be nearer than the gap says."))
    return " ".join(said)


def terms_note(plan: Plan, settings: Settings) -> str | None:
    """The terms under which the certificate holds."""
    contracts, terms = plan.problem.contracts, []
    if settings.min_run:
        terms.append(tr("runs of at least {length}", length=duration(settings.min_run)))
    if settings.max_participants:
        terms.append(tr("a head count of at most {count:,}", count=settings.max_participants))
    if plan.problem.tariff.rates is not None:
        terms.append(tr("each participant's own rates"))
    if np.isfinite(contracts.max_hours).any():
        terms.append(tr("the limits on their hours"))
    if contracts.required.any():
        terms.append(tr("the participants who are required"))
    said = [tr("The terms: {terms}.", terms=listed(terms))] if terms else []
    if plan.for_target and settings.every_window:
        said.append(
            tr("The target holds in every window. The bound on E_cp also admits plans that neglect some windows.")
        )
    return " ".join(said) or None


def tariff_notes(plan: Plan) -> list[str]:
    """What a reader may not expect from the prices and terms, with the setting that changes it."""
    contracts, notes = plan.problem.contracts, [short_runs_note(plan)]
    free = measures.share_sensed_for_free(plan) if (contracts.per_hour + contracts.fee == 0).any() else 0
    if free > 1e-9:
        notes.append(
            tr(
                "Whoever is paid by distance alone senses for free while standing, and {share} of the coverage came "
                "at no cost. To pay for waiting too, set “Cost per hour”.",
                share=percent(free),
            )
        )
    return [note for note in notes if note]


def short_runs_note(plan: Plan) -> str | None:
    """For a plan that gives each participant several runs of a few minutes."""
    seconds = plan.runs.end_epoch - plan.runs.start_epoch
    if len(seconds) < 2 * max(1, plan.participant_count) or np.median(seconds) >= SHORT_RUN_S:
        return None
    return tr(
        "Half of the runs last {length} or less. That suits a sensor that switches itself, but not a driver. For "
        "real shifts, set “Shortest run” in “Best plan for the budget” or “Plan as the day goes”.",
        length=duration(float(np.median(seconds))),
    )


def listed(names: Sequence[str], total: int = 0) -> str:
    """The names with commas between them, and how many more there are of `total`."""
    text = ", ".join(names)
    return tr("{names} and {count:,} more", names=text, count=total - len(names)) if total > len(names) else text


def warnings(plan: Plan, currency: str | None = None) -> list[str]:
    found = list(plan.notes)
    if plan.cost > plan.problem.budget:
        amount = money(plan.cost - plan.problem.budget, currency)
        found.append(tr("This plan costs {amount} more than the budget.", amount=amount))
    if not plan.segment_count and math.isfinite(plan.problem.budget):
        found.append(tr("The plan is empty: the budget pays for nothing that this method would choose. Raise it."))
    return found
