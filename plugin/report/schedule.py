"""The schedule: a printable page for each participant, with the shifts in local time, a small map and the pay."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..engine.base.arrays import changes, running_total
from ..engine.base.clock import local_texts, offsets_s
from ..engine.base.text import figure, tr
from ..engine.model.plan import Plan
from ..engine.model.problem import Problem
from .common import MadeFrom, subtitle
from .formats import duration, money
from .page import Block, Page, Rows, Section, Text, Tile, Tiles
from .route_map import Backdrop, RouteMaps
from .sentences import short_runs_note, standpoint

# So many shifts fit a page as a numbered table, beside the map. More are listed day by day, and many in small type.
MOST_ROWS, MANY = 16, 80
DAY_S = 86_400


@dataclass(frozen=True)
class Sheet:
    """One participant's page."""

    name: str
    subtitle: str
    pay: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Sheets(Block):
    """The sheets, after a list of them that is not printed, since it shows what the others are paid."""

    sheets: Sequence[Sheet]
    backdrop: Backdrop
    holds_blocks = True


class Times(NamedTuple):
    """A run on the local clock."""

    date: str
    start: str
    end: str


def schedule(plan: Plan, method_label: str, made_from: MadeFrom) -> str:
    problem, runs, pay = plan.problem, plan.runs, plan.payments
    fleet, currency = problem.fleet, made_from.settings.currency
    maps, bounds = RouteMaps(fleet, len(pay.who)), running_total(pay.runs).tolist()
    times = _local_times(plan, made_from)
    remark = tr("These shifts were picked after the fact: they say which recorded data to buy.")
    sheets = []
    for row, who in enumerate(pay.who.tolist()):
        own = slice(bounds[row], bounds[row + 1])
        numbered = pay.runs[row] <= MOST_ROWS
        summary = (figure(pay.runs[row]), duration(3600 * pay.hours[row]), money(pay.amount[row], currency))
        tiles = [
            Tile(tr("Shifts"), summary[0]),
            Tile(tr("Sensing time"), summary[1], tr("{count:,.1f} km", count=pay.km[row])),
            Tile(tr("Pay"), summary[2], _terms(problem, who, currency)),
        ]
        blocks = [
            Tiles(tiles),
            _shift_rows(plan, own, times[own], currency) if numbered else _day_rows(times[own]),
            maps.of(fleet.paths(runs.first_position[own], runs.segments[own]), numbered),
            *([Text(remark, "aside")] if plan.hindsight else []),
        ]
        sheets.append(Sheet(fleet.names[who], _zone_line(made_from), summary[2], blocks))
    lead = tr(
        "Participants: {count:,}. Shifts: {shifts:,}. Pay in all: {cost}.",
        count=len(sheets),
        shifts=len(runs.who),
        cost=money(plan.cost, currency),
    )
    notes = [Text(note, "note") for note in (standpoint(plan), short_runs_note(plan)) if note]
    return _page(f"{method_label} · {subtitle(fleet, made_from)}", [Text(lead, "lead"), *notes], sheets, maps)


def daily_schedule(shifts: Sequence[tuple[str, float, float]], problem: Problem, made_from: MadeFrom) -> str:
    """For shifts that are the same every day: each a participant, seconds after local midnight, and a length."""
    fleet, currency, contracts = problem.fleet, made_from.settings.currency, problem.contracts
    maps, number = RouteMaps(fleet, len(shifts)), {name: who for who, name in enumerate(fleet.names)}
    sheets, count, total = [], 0, 0.0
    for name, group in groupby(sorted(shifts), lambda shift: shift[0]):
        who, booked = number[name], [(start, length) for _, start, length in group]
        own = np.arange(*np.searchsorted(fleet.owner, [who, who + 1]))
        epoch = fleet.epoch(fleet.slice[own])
        wall = epoch + offsets_s(epoch, made_from.zone)
        rows, worked, pay = [], np.zeros(fleet.segments, bool), 0.0
        for start, length in booked:
            day, into = np.divmod(wall - start, DAY_S)
            during = into < length
            worked[own[during]] = True
            km = fleet.length_m[own[during]].sum() / 1000 / max(1, np.count_nonzero(changes(day[during])))
            cost = float(contracts.segment_cost(np.array(who), 1000 * km, length))
            clock = (_clock(start), _clock(start + length) + (_next_day(1) if start + length > DAY_S else ""))
            rows.append((*clock, duration(length), figure(km, ",.1f"), money(cost, currency)))
            pay += cost
        summary = (figure(len(rows)), duration(sum(length for _, length in booked)), money(pay, currency))
        tiles = [
            Tile(tr("Shifts a day"), summary[0]),
            Tile(tr("Sensing time a day"), summary[1]),
            Tile(tr("Pay for a full day"), summary[2], _terms(problem, who, currency)),
        ]
        head, size = fleet.runs(worked)
        remark = tr("The same hours every day. The map and the distances are those of past days: drive as usual.")
        blocks: list[Block] = [
            Tiles(tiles),
            Rows((tr("Start"), tr("End"), tr("Duration"), tr("Usual km"), tr("Pay")), rows, text_columns=2),
            *([maps.of(fleet.paths(fleet.first[head], size), numbered=False)] if len(head) else []),
            Text(remark, "aside"),
        ]
        sheets.append(Sheet(name, _zone_line(made_from), summary[2], blocks))
        count, total = count + len(rows), total + pay
    lead = tr(
        "Participants: {count:,}. Shifts a day: {shifts:,}. Pay for a day on which all turn up, without fees: {cost}.",
        count=len(sheets),
        shifts=count,
        cost=money(total, currency),
    )
    return _page(subtitle(fleet, made_from), [Text(lead, "lead")], sheets, maps)


def _page(line: str, opening: list[Text], sheets: list[Sheet], maps: RouteMaps) -> str:
    def natural(sheet: Sheet) -> list[str]:
        return [part.zfill(30) if n % 2 else part for n, part in enumerate(re.split(r"(\d+)", sheet.name.casefold()))]

    hint = tr("Print this file for a page for each participant. The list below is not printed.")
    sections = [Section("", [*opening, Text(hint if sheets else tr("Nobody is chosen."), "aside")])]
    pages = Sheets(sorted(sheets, key=natural), maps.backdrop)
    return Page(tr("Schedule"), line, sections, pages if sheets else None).html()


def _local_times(plan: Plan, made_from: MadeFrom) -> list[Times]:
    """With seconds only if some time has them, and with offsets only if the clocks change during the plan."""
    starts, ends = (local_texts(epochs, made_from.zone) for epochs in (plan.runs.start_epoch, plan.runs.end_epoch))
    cut = 19 if any(text[17:19] != "00" for text in starts + ends) else 16
    clocks_change = len({text[19:] for text in starts + ends}) > 1

    def clock(text: str) -> str:
        return text[11:cut] + (f" UTC{text[19:]}" if clocks_change else "")

    def later(start: str, end: str) -> str:
        same = start[:10] == end[:10]
        return "" if same else _next_day(int((np.datetime64(end[:10]) - np.datetime64(start[:10])).astype(int)))

    return [Times(start[:10], clock(start), clock(end) + later(start, end)) for start, end in zip(starts, ends)]


def _shift_rows(plan: Plan, own: slice, times: Sequence[Times], currency: str | None) -> Rows:
    runs = plan.runs
    fee, cost = plan.problem.contracts.fee[runs.who[own.start]], runs.cost[own].copy()
    cost[0] = max(cost[0] - fee, 0)
    columns = zip(times, runs.end_epoch[own] - runs.start_epoch[own], runs.length_m[own] / 1000, cost)
    rows = [
        (str(number), *when, duration(seconds), figure(km, ",.1f"), money(amount, currency))
        for number, (when, seconds, km, amount) in enumerate(columns, 1)
    ]
    if fee:
        rows.append(("", tr("Fee"), "", "", "", "", money(fee, currency)))
    return Rows(("", tr("Date"), tr("Start"), tr("End"), tr("Duration"), tr("km"), tr("Pay")), rows, text_columns=4)


def _day_rows(times: Sequence[Times]) -> Rows:
    """The word joiners keep each shift on one line."""
    days = groupby(times, lambda when: when.date)
    rows = [(date, "\u2003".join(f"{when.start}–\u2060{when.end}" for when in day)) for date, day in days]
    return Rows((tr("Date"), tr("Hours of work")), rows, text_columns=2, dense=len(times) > MANY)


def _terms(problem: Problem, who: int, currency: str | None) -> str:
    per_km, per_hour, fee = (float(prices[who]) for prices in problem.contracts[:3])
    terms = [
        tr("{amount} an hour", amount=money(per_hour, currency, exact=True)) if per_hour else "",
        tr("{amount} a km", amount=money(per_km, currency, exact=True)) if per_km else "",
        tr("a fee of {amount}, once", amount=money(fee, currency, exact=True)) if fee else "",
    ]
    return " + ".join(filter(None, terms))


def _zone_line(made_from: MadeFrom) -> str:
    return tr("Sensing schedule · all times in {zone}", zone=made_from.settings.time_zone)


def _clock(seconds: float) -> str:
    """The end of a day is 24:00."""
    return "{:02}:{:02}".format(*divmod(int(seconds if seconds <= DAY_S else seconds - DAY_S) // 60, 60))


def _next_day(days: int) -> str:
    return "\u00a0" + tr("(+{count} d)", count=days).replace(" ", "\u00a0")
