"""A choice or a plan as the dock tells it: a sentence, a verdict and a list."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np

from ...engine.base.errors import CrowdSenseError
from ...engine.base.settings import Settings
from ...engine.base.text import figure, tr
from ...engine.model import measures
from ...engine.model.fleet import Fleet
from ...engine.model.plan import Plan
from ...engine.studies.choosing.choice import Choice
from ...engine.studies.choosing.fleet_by_day import GROUPS, SHIFTS
from ...engine.studies.choosing.notes import utc_note
from ...engine.studies.trial import Trial
from ...layers import plan_layers
from ...layers.choice_table import choice_table
from ...layers.output_layer import OutputLayer
from ...report import sentences, verdict
from ...report.areas import left_out_notes
from ...report.choice_report import choice_report, choice_schedule, choice_warnings
from ...report.common import MadeFrom
from ...report.formats import duration, money, percent
from ...report.plan_report import plan_report
from ...report.schedule import schedule
from ..state.questions import PAPER
from .request import Answer, Request


def choice_answer(choice: Choice, request: Request) -> Answer:
    plan, picks, made_from = choice.plan, choice.picks, _made_from(request, choice.settings)
    header = [tr("Participant")]
    middle: list[list[str]] = [[] for _ in picks]
    if choice.unit == GROUPS:
        header, middle = [tr("Group"), tr("Sensors")], [[figure(pick.sensors)] for pick in picks]
    elif choice.unit == SHIFTS:
        header, middle = [*header, tr("Shift")], [[f"{pick.start}–{pick.end}"] for pick in picks]
    table = partial(choice_table, choice, request.sources)
    return Answer(
        sentence=verdict.answer(choice),
        verdict=[*verdict.choice_verdict(choice), *_where(plan)],
        warnings=[*choice_warnings(choice, made_from), *plan.problem.fleet.input_log.warnings],
        notes=_notes(plan, choice.trial_fleet),
        header=[*header, tr("Adds")],
        rows=[[pick.name, *cells, percent(pick.gain)] for pick, cells in zip(picks, middle)],
        segments=lambda row: choice.segments_of(picks[row]),
        table=table,
        tables=lambda: {"choice": table(), **_tables(plan, made_from, request, ("CELLS", "AREAS"))},
        report=partial(choice_report, choice, made_from),
        schedule=partial(choice_schedule, choice, made_from) if choice.unit == SHIFTS else None,
    )


def plan_answer(plan: Plan, settings: Settings, request: Request, trial: Trial | CrowdSenseError | None) -> Answer:
    """`trial` is that on other days, or why it could not be made."""
    fleet, pay, currency = plan.problem.fleet, plan.payments, settings.currency
    made_from, label = _made_from(request, settings), tr(request.method.label)
    order = np.argsort(-pay.amount, kind="stable")
    tried = trial if isinstance(trial, Trial) and not trial.hindsight else None
    said = (
        *_expectation(plan, trial, can_try=request.question != PAPER),
        sentences.worst_window_note(plan, made_from.zone),
        *_where(plan),
    )
    doubts = (sentences.holes_note(fleet, made_from.zone), utc_note(fleet, settings)) * (request.question != PAPER)
    return Answer(
        sentence=sentences.conclusion(plan, currency),
        verdict=list(filter(None, said)),
        warnings=[*sentences.warnings(plan, currency), *fleet.input_log.warnings, *filter(None, doubts)],
        notes=_notes(plan, tried.chosen.problem.fleet if tried else None),
        header=[tr("Participant"), tr("Duration"), tr("Pay")],
        rows=[[fleet.names[pay.who[k]], duration(3600 * pay.hours[k]), money(pay.amount[k], currency)] for k in order],
        segments=lambda row: plan.chosen & (fleet.owner == pay.who[order[row]]),
        table=partial(plan_layers.payments, plan),
        tables=partial(_tables, plan, made_from, request, ("OUTPUT", "CELLS", "SLICES", "PAYMENTS", "AREAS")),
        report=partial(plan_report, plan, label, made_from, tried),
        schedule=partial(schedule, plan, label, made_from),
    )


def _expectation(plan: Plan, trial: Trial | CrowdSenseError | None, can_try: bool) -> list[str | None]:
    if not can_try:
        return [sentences.standpoint(plan)]
    if isinstance(trial, Trial) and not trial.hindsight:
        first, *rest = verdict.trial_verdict(trial)
        return [tr("The same shifts were tried on other days. {verdict}", verdict=first), *rest]
    hindsight = tr("That is hindsight, so expect less on any other day.")
    if trial is None:
        return [hindsight, tr("To see how much less, try another day below.")]
    if isinstance(trial, Trial):
        return [hindsight, tr("The traces to try it on are of the planned day. Open those of another.")]
    return [hindsight, tr("It could not be tried on other days. {cause}", cause=trial)]


def _where(plan: Plan) -> list[str]:
    coverage = plan.problem.coverage
    return [sentences.reach_note(plan), *left_out_notes(measures.area_shares(coverage, coverage.counts(plan.chosen)))]


def _notes(plan: Plan, tried_on: Fleet | None) -> list[str]:
    input_log, of_trial = plan.problem.fleet.input_log, tried_on.input_log.complaints() if tried_on else []
    trial = (tr("In {source}: {message}", source="TRIAL", message=line) for line in of_trial)
    return [*input_log.complaints(), *input_log.found, *trial]


def _made_from(request: Request, settings: Settings) -> MadeFrom:
    return MadeFrom(settings, request.parameters, {name: source.name for name, source in request.sources.items()})


def _tables(plan: Plan, made_from: MadeFrom, request: Request, outputs: Iterable[str]) -> dict[str, OutputLayer]:
    makers = plan_layers.of_a_plan(plan, made_from.settings, request.sources)
    named = (name for name in outputs if name != "AREAS" or plan.problem.fleet.places.areas.names)
    return {"plan" if name == "OUTPUT" else name.lower(): makers[name]() for name in named}
