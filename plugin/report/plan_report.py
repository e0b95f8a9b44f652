"""The report of one plan: a first screen for whoever pays, then the detail, then Γ and its parts."""

from __future__ import annotations

import math

import numpy as np

from ..engine.base.text import figure, mark, tr
from ..engine.model import measures
from ..engine.model.plan import Plan
from ..engine.places.place_set import PlaceKind
from ..engine.studies.trial import BY_PARTICIPANT, Trial
from . import formats
from .areas import area_blocks, left_out_notes
from .common import MadeFrom, alerts, closing_sections, subtitle
from .formats import duration, money, percent, time_span
from .page import Block, Columns, Page, Rows, Section, Text, Tile, Tiles
from .plan_charts import charts_over_time
from .plan_map import plan_map
from .score_section import score_section
from .sentences import conclusion, reach_note, standpoint, tariff_notes, warnings
from .settings_table import with_labels
from .verdict import trial_verdict

PAYMENTS_SHOWN = 15


def plan_report(plan: Plan, method_label: str, made_from: MadeFrom, trial: Trial | None = None) -> str:
    coverage, currency = plan.problem.coverage, made_from.settings.currency
    areas = measures.area_shares(coverage, coverage.counts(plan.chosen))
    beside_map: list[Block] = [_tiles(plan, made_from), *_left_out(plan, areas)]
    sections = [
        Section("", [*_opening(plan, made_from, trial), Columns(beside_map, [plan_map(plan)])]),
        *([_trial(trial, made_from)] if trial else []),
        Section(tr("Over time"), charts_over_time(plan, made_from)),
        Section(tr("Area by area"), area_blocks(areas)),
        _payments(plan, currency),
        score_section(plan, made_from),
        *closing_sections(coverage.fleet, made_from),
    ]
    return Page(tr("Sensing plan"), f"{method_label} · {subtitle(coverage.fleet, made_from)}", sections).html()


def _opening(plan: Plan, made_from: MadeFrom, trial: Trial | None) -> list[Block]:
    """A plan that is itself the trial opens with the verdict. Where the trial is of other days, the verdict follows."""
    currency, note = made_from.settings.currency, standpoint(plan)
    verdict = [with_labels(sentence) for sentence in trial_verdict(trial)] if trial else []
    is_the_trial = trial is not None and trial.chosen.problem.fleet is plan.problem.fleet
    lead = verdict.pop(0) if is_the_trial else conclusion(plan, currency)
    if trial is None and not plan.hindsight:
        note = tr("Planned as the day went: each order was given for good, without knowing the rest of the day.")
    if verdict and not is_the_trial:
        verdict.insert(0, tr("This plan was also tried on other traces."))
    return [
        Text(lead, "lead"),
        *([Text(note, "note")] if note else []),
        *([Text(" ".join(verdict))] if verdict else []),
        *alerts(plan.problem.fleet, made_from, warnings(plan, currency)),
    ]


def _tiles(plan: Plan, made_from: MadeFrom) -> Tiles:
    runs, worst = plan.runs, measures.worst_window(plan)
    tiles = [
        Tile(tr("Mean coverage"), percent(plan.reachable_share), tr("of what the fleet can reach")),
        Tile(
            tr("Cost"), money(plan.cost, made_from.settings.currency), _cost_detail(plan, made_from.settings.currency)
        ),
    ]
    if worst is None:
        ever = measures.reach_shares(plan.problem.fleet.places, *measures.place_shares(plan))[measures.COVERED]
        tiles.insert(1, Tile(tr("Covered at least once"), percent(ever), tr("of all that is to be sensed")))
    else:
        span = time_span(worst.start_epoch, worst.end_epoch, made_from.zone)
        tiles.insert(1, Tile(tr("Worst window"), percent(worst.reachable_share), span))
    usual = float(np.median(runs.end_epoch - runs.start_epoch)) if len(runs.who) else 0
    usual = round(usual / 60) * 60 if usual > 600 else usual
    detail = tr("runs: {count:,}, typically {length}", count=len(runs.who), length=duration(usual)) if usual else ""
    return Tiles([*tiles, Tile(tr("Participants"), figure(plan.participant_count), detail)])


def _cost_detail(plan: Plan, currency: str | None) -> str:
    problem = plan.problem
    if plan.cost_bound is not None:
        return tr("no plan can cost under {amount}", amount=formats.money_at_least(plan.cost_bound, currency))
    if math.isfinite(problem.budget) and not plan.for_target:
        return tr("budget: {amount}", amount=money(problem.budget, currency))
    return tr("whole fleet: {value}", value=money(problem.total_cost, currency))


def _left_out(plan: Plan, areas: measures.AreaShares) -> list[Block]:
    notes = left_out_notes(areas)
    if not notes or plan.problem.fleet.places.kind is PlaceKind.STREETS:
        notes.insert(0, reach_note(plan))
    blocks: list[Block] = [Text(tr("What is left out"), "heading"), *map(Text, notes)]
    if not areas.names:
        blocks.append(Text(tr("To see it by name, give zones, places or streets."), "aside"))
    return blocks


def _trial(trial: Trial, made_from: MadeFrom) -> Section:
    currency, fleet = made_from.settings.currency, trial.chosen.problem.fleet

    def row(label: str, plans: list[Plan]) -> list[str]:
        figures = [(p.reachable_share, p.cost, p.score.gamma, p.score.ecp, p.score.eud) for p in plans]
        reach, cost, *scores = np.mean(figures, axis=0)
        return [label, percent(reach), money(cost, currency), *map(formats.score, scores)]

    gammas = [plan.score.gamma for plan in trial.random]
    labels = (
        mark("The chosen participants"),
        mark("As many at random (mean of {count} draws)"),
        mark("As many of the busiest"),
    )
    if trial.match != BY_PARTICIPANT:
        labels = (
            mark("The plan's shifts"),
            mark("The same shifts, given out at random (mean of {count} draws)"),
            mark("The same shifts, given to the busiest"),
        )
    groups = ([trial.chosen], trial.random, [trial.busiest])
    rows = [row(tr(label, count=len(gammas)), plans) for label, plans in zip(labels, groups)]
    text = tr(
        "The random draws have a Γ from {low} to {high}. The busiest are those who travel farthest in these very "
        "traces, which nobody could have known beforehand.",
        low=formats.score(min(gammas)),
        high=formats.score(max(gammas)),
    )
    header = ("", tr("Of reachable coverage"), tr("Cost"), "Γ", "E_cp", "E_ud")
    span = tr("On the traces of {span}.", span=time_span(fleet.start_epoch, fleet.end_epoch, made_from.zone))
    return Section(tr("The trial"), [Rows(header, rows), Text(f"{span} {text}", "aside")])


def _payments(plan: Plan, currency: str | None) -> Section:
    pay, names = plan.payments, plan.problem.fleet.names

    def row(name: str, runs: int, km: float, hours: float, amount: float) -> list[str]:
        return [name, figure(runs), figure(km, ",.1f"), figure(hours, ",.1f"), money(amount, currency)]

    order = np.argsort(-pay.amount, kind="stable")
    table = Rows(
        (tr("Participant"), tr("Runs"), tr("km"), tr("Hours"), tr("Amount")),
        [row(names[pay.who[k]], pay.runs[k], pay.km[k], pay.hours[k], pay.amount[k]) for k in order],
        total=row(tr("All {count:,}", count=len(order)), pay.runs.sum(), pay.km.sum(), pay.hours.sum(), plan.cost),
        shown=PAYMENTS_SHOWN,
        more=tr("{count:,} more", count=max(0, len(order) - PAYMENTS_SHOWN)),
    )
    blocks: list[Block] = [*(Text(note, "note") for note in tariff_notes(plan)), table]
    return Section(tr("Who is chosen, and for how much"), blocks if len(order) else [])
