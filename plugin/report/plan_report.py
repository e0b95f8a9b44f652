"""The Γ report of one plan."""

from __future__ import annotations

import math

import numpy as np

from ..engine.base.text import figure, tr
from ..engine.model import measures
from ..engine.model.plan import Plan
from ..engine.studies.trial import Trial
from . import formats
from .charts import Series, chart
from .common import MadeFrom, closing_sections, subtitle
from .formats import BLUE, GREY, VERMILION, money, percent
from .page import Block, Page, Rows, Section, Text, Tile, Tiles
from .place_map import place_map
from .sentences import certificate, headline, warnings

PAYMENTS_SHOWN = 15


def plan_report(plan: Plan, method_label: str, made_from: MadeFrom, trial: Trial | None = None) -> str:
    fleet = plan.problem.fleet
    sections = [
        Section("", [Text(headline(plan), "lead"), _tiles(plan), *_remarks(plan)]),
        *([_trial(trial)] if trial else []),
        Section(tr("Where the plan senses"), [place_map(fleet, *measures.place_shares(plan))]),
        Section(tr("Over time"), _charts(plan, made_from)),
        _payments(plan),
        Section(tr("How to read the score"), _glossary(plan)),
        *closing_sections(fleet, made_from),
    ]
    return Page(tr("Sensing plan: Γ report"), f"{method_label} · {subtitle(fleet, made_from)}", sections).html()


def _tiles(plan: Plan) -> Tiles:
    problem, score, whole = plan.problem, plan.score, plan.problem.fleet_score
    coverage = problem.coverage

    def fleet(value: str) -> str:
        return tr("whole fleet: {value}", value=value)

    against = fleet(money(problem.total_cost))
    if math.isfinite(problem.budget) and not plan.for_target:
        used = percent(plan.cost / problem.budget if problem.budget else float(plan.cost > 0))
        against = tr("{share} of the budget of {budget}", share=used, budget=money(problem.budget))
    ever, fleet_ever = (
        measures.share_ever_sensed(coverage, n) for n in (coverage.counts(plan.chosen), coverage.fleet_counts)
    )
    last = Tile(tr("Participants"), figure(plan.participant_count), fleet(figure(problem.fleet.participants)))
    if plan.gap is not None:
        last = Tile(tr("Gap to the bound"), formats.gap(plan.gap), tr("on coverage"))
    return Tiles(
        [
            Tile(tr("Γ, the score"), formats.score(score.gamma), fleet(formats.score(whole.gamma))),
            Tile(tr("E_cp, coverage"), formats.score(score.ecp), fleet(formats.score(whole.ecp))),
            Tile(tr("E_ud, uniformity"), formats.score(score.eud), fleet(formats.score(whole.eud))),
            Tile(tr("Cost"), money(plan.cost), against),
            Tile(
                tr("Of reachable coverage"),
                percent(plan.reachable_share),
                tr("what the whole fleet could cover"),
            ),
            Tile(tr("Cells ever sensed"), percent(ever), fleet(percent(fleet_ever))),
            Tile(tr("Runs"), figure(len(plan.runs.who)), tr("{count:,} segments", count=plan.segment_count)),
            last,
        ]
    )


def _remarks(plan: Plan) -> list[Block]:
    notes, tariff = [certificate(plan)], plan.problem.tariff
    if not tariff.per_hour and not tariff.fee:
        notes.append(
            tr(
                "Under this tariff a standing participant senses for free, and {share} of the coverage came "
                "that way. To pay for waiting too, set COST_PER_HOUR.",
                share=percent(measures.share_sensed_for_free(plan)),
            )
        )
    if plan.ecp_bound is not None and plan.segment_count < 2 * len(plan.runs.who):
        notes.append(
            tr("Most runs are a single segment, since one pays for both its ends. For longer shifts, set MIN_RUN.")
        )
    return [*(Text(text, "warning") for text in warnings(plan)), *(Text(note, "note") for note in notes if note)]


def _trial(trial: Trial) -> Section:
    def row(label: str, plans: list[Plan]) -> list[str]:
        figures = [(p.score.gamma, p.score.ecp, p.score.eud, p.reachable_share, p.cost) for p in plans]
        gamma, ecp, eud, reach, cost = np.mean(figures, axis=0)
        return [label, *map(formats.score, (gamma, ecp, eud)), percent(reach), money(cost)]

    gammas = [plan.score.gamma for plan in trial.random]
    rows = [
        row(tr("The chosen participants"), [trial.chosen]),
        row(tr("As many at random (mean of {count} draws)", count=len(gammas)), trial.random),
        row(tr("As many of the busiest"), [trial.busiest]),
    ]
    text = tr(
        "Each group has {count:,} participants, with all that they do in these traces. The random draws have "
        "a Γ from {low} to {high}. The busiest are those who travel farthest in these very traces, which "
        "nobody could have known beforehand.",
        count=trial.chosen.participant_count,
        low=formats.score(min(gammas)),
        high=formats.score(max(gammas)),
    )
    header = ("", "Γ", "E_cp", "E_ud", tr("Of reachable coverage"), tr("Cost"))
    return Section(tr("The trial on these traces"), [Rows(header, rows), Text(text)])


def _charts(plan: Plan, made_from: MadeFrom) -> list[Block]:
    problem, score, whole = plan.problem, plan.score, plan.problem.fleet_score
    epoch, fleet = problem.coverage.epochs, problem.fleet

    def over_time(title: str, *series: Series) -> Block:
        return chart(title, made_from.time_title, series, made_from.zone)

    def against_fleet(title: str, own: np.ndarray, everyone: np.ndarray) -> Block:
        return over_time(
            title,
            Series(tr("This plan"), epoch, own, BLUE),
            Series(tr("Whole fleet"), epoch, everyone, GREY, 2),
        )

    charts = [
        against_fleet(tr("R, share of the area covered (%)"), 100 * score.coverage, 100 * whole.coverage),
        against_fleet(tr("U, uniformity (bits)"), score.entropy, whole.entropy),
    ]
    if plan.thresholds_m is not None and len(plan.thresholds_m) > 1:
        instants = fleet.epoch(np.arange(fleet.instants))
        spent = Series(tr("Spent so far"), instants, np.cumsum(plan.spending()), BLUE)
        budget = Series(tr("Budget"), instants[[0, -1]], [problem.budget] * 2, VERMILION, 1)
        threshold = Series(tr("Threshold"), instants[:-1], plan.thresholds_m, BLUE)
        charts += [over_time(tr("Threshold d (m)"), threshold), over_time(tr("Spending"), spent, budget)]
    return charts


def _payments(plan: Plan) -> Section:
    pay, names = plan.payments, plan.problem.fleet.names

    def row(name: str, runs: int, km: float, hours: float, amount: float) -> list[str]:
        return [name, figure(runs), figure(km, ",.1f"), figure(hours, ",.1f"), money(amount)]

    order = np.argsort(-pay.amount, kind="stable")
    table = Rows(
        (tr("Participant"), tr("Runs"), tr("km"), tr("Hours"), tr("Amount")),
        [row(names[pay.who[k]], pay.runs[k], pay.km[k], pay.hours[k], pay.amount[k]) for k in order],
        total=row(tr("All {count:,}", count=len(order)), pay.runs.sum(), pay.km.sum(), pay.hours.sum(), plan.cost),
        shown=PAYMENTS_SHOWN,
        more=tr("The other {count:,} participants", count=max(0, len(order) - PAYMENTS_SHOWN)),
    )
    return Section(tr("Payments by participant"), [table])


def _glossary(plan: Plan) -> list[Block]:
    coverage = plan.problem.coverage
    return [
        Text(
            tr(
                "The area is cut into cells, and the time into steps of {step}. R is the share of the cells "
                "(or of their weight) that is sensed in a step, and E_cp is its mean. U is the entropy of how "
                "sensors and their neighbours are spread over the cells, and E_ud is its mean. The score is "
                "Γ = E_cp + δ · E_ud, here with δ = {delta:g}.",
                step=formats.duration(coverage.instants_per_window * coverage.fleet.slice_s),
                delta=plan.problem.delta,
            )
        ),
        Text(
            tr(
                "U rewards variety, not evenness as such, so Γ can fall when sensors are added. Compare Γ only "
                "between plans on the same grid, and read the share of reachable coverage beside it."
            )
        ),
    ]
