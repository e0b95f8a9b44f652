"""The report of a choice for the days ahead."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engine.base.errors import CrowdSenseError
from ..engine.base.settings import TARIFF
from ..engine.base.text import figure, tr
from ..engine.model import measures
from ..engine.studies.choosing.choice import Choice
from ..engine.studies.choosing.days import HOUR_S
from ..engine.studies.choosing.fleet_by_day import GROUPS, SHIFTS
from ..engine.studies.choosing.outcome import Outcome
from .areas import area_blocks, left_out_notes
from .charts import Series, chart
from .common import MadeFrom, alerts, closing_sections, subtitle
from .formats import BLUE, GREY, ORANGE, duration, percent
from .page import Block, Columns, Page, Rows, Section, Text, Tile, Tiles
from .place_map import place_map
from .schedule import daily_schedule
from .sentences import holes_note
from .settings_table import with_labels
from .verdict import answer, choice_verdict

PICKS_SHOWN, DAYS_SHOWN = 30, 14
# A choice is limited by COUNT, and judged by coverage alone.
NO_PART = (*TARIFF, "CURRENCY", "DELTA")


def choice_report(choice: Choice, made_from: MadeFrom) -> str:
    idle = {"SHIFT": choice.unit != SHIFTS, "GROUP_FIELD": choice.unit != GROUPS, **dict.fromkeys(NO_PART, True)}
    parameters = [name for name in made_from.parameters if not idle.get(name)]
    made_from = replace(made_from, settings=choice.settings, parameters=parameters)
    coverage, fleet = choice.plan.problem.coverage, choice.plan.problem.fleet
    conclusion, *reasons = choice_verdict(choice)
    verdict = [Text(with_labels(conclusion), "lead"), Text(with_labels(" ".join(reasons)))]
    areas = measures.area_shares(coverage, coverage.counts(choice.plan.chosen))
    beside_map = [
        _tiles(choice),
        Text(answer(choice)),
        *map(Text, left_out_notes(areas)),
        Text(_map_note(choice), "aside"),
    ]
    where = Columns(beside_map, [place_map(fleet, *measures.place_shares(choice.plan))])
    sections = [
        Section("", [*verdict, *alerts(fleet, made_from, choice_warnings(choice, made_from)), where]),
        Section(tr("The choice, best first"), _picks(choice)),
        Section(tr("What each further sensor adds"), _further_sensors(choice)),
        *([Section(tr("The trial, day by day"), _days(choice, choice.trial))] if choice.trial else []),
        Section(tr("Area by area"), area_blocks(areas)),
        *closing_sections(fleet, made_from),
    ]
    return Page(tr("Choice for the days ahead"), subtitle(fleet, made_from), sections).html()


def choice_schedule(choice: Choice, made_from: MadeFrom) -> str:
    if choice.unit != SHIFTS:
        raise CrowdSenseError(tr("SCHEDULE is for daily shifts. Set UNIT to shifts (2), or leave SCHEDULE empty."))
    shifts = [(pick.name, pick.hour * HOUR_S, choice.settings.shift) for pick in choice.picks]
    return daily_schedule(shifts, choice.plan.problem, replace(made_from, settings=choice.settings))


def choice_warnings(choice: Choice, made_from: MadeFrom) -> list[str]:
    zone = replace(made_from, settings=choice.settings).zone
    own = None if choice.from_timetable else holes_note(choice.plan.problem.fleet, zone)
    later = holes_note(choice.trial_fleet, zone) if choice.trial_fleet else None
    in_trial = later and tr("In {source}: {message}", source="TRIAL", message=later)
    return [text for text in (*choice.notes, own, in_trial) if text]


def _tiles(choice: Choice) -> Tiles:
    outcome, seen = choice.outcome, Tile(tr("On the days seen"), percent(choice.fit.share), tr("hindsight"))
    detail = tr("on the days of the trial") if choice.trial else tr("on the days seen")
    others = [
        Tile(tr("A random choice"), percent(outcome.random_share), detail),
        Tile(tr("The busiest so far"), percent(outcome.busiest_share), detail),
    ]
    if choice.trial is None:
        return Tiles([Tile(tr("On unseen days"), "?", tr("no trial")), seen, *others])
    return Tiles([Tile(tr("On unseen days"), percent(outcome.share), tr("of what the fleet covers")), *others, seen])


def _picks(choice: Choice) -> list[Block]:
    picks, seen, zone = choice.picks, choice.seen, choice.settings.time_zone
    header, cells = [tr("Participant")], [[pick.name] for pick in picks]
    how = tr("Each vehicle senses whenever it runs.")
    if choice.unit == GROUPS:
        header, cells = [tr("Group"), tr("Sensors")], [[pick.name, figure(pick.sensors)] for pick in picks]
        how = tr("Each sensor rides any one vehicle of its group on each day.")
    elif choice.unit == SHIFTS:
        header += [tr("Start"), tr("End")]
        cells = [[p.name, p.start, p.end if p.end > p.start else tr("{time} next day", time=p.end)] for p in picks]
        how = tr(
            "Each shift lasts {length}, at the same time ({zone}) every day.",
            length=duration(choice.settings.shift),
            zone=zone,
        )
    days = dict(zip(seen.names, np.count_nonzero(seen.vehicles, axis=0).tolist()))
    rows = [
        [figure(rank), *own, percent(pick.gain), f"{days[pick.name]} / {len(seen.days)}"]
        for rank, (pick, own) in enumerate(zip(picks, cells), 1)
    ]
    more = tr("The other {count:,}", count=max(0, len(rows) - PICKS_SHOWN))
    adds = tr(
        "“Adds” is the share of the fleet's coverage that a row adds to those before it, judged from the days seen, "
        "with recent days counting more."
    )
    return [
        Text(how),
        Rows(("", *header, tr("Adds"), tr("Days running")), rows, text_columns=2, shown=PICKS_SHOWN, more=more),
        Text(adds, "aside"),
    ]


def _further_sensors(choice: Choice) -> list[Block]:
    outcome = choice.outcome
    labels = (tr("Chosen"), tr("Random"), tr("Busiest so far"))
    totals = [np.append(outcome.stations_share, curve) for curve in outcome.curves]
    x_title = tr("Shifts a day") if choice.unit == SHIFTS else tr("Sensors")

    def lines(title: str, values: list[np.ndarray], first: int) -> Block:
        styles = enumerate(zip(labels, values, (BLUE, GREY, ORANGE)))
        series = [
            Series(label, np.arange(len(y)) + first, 100 * y, colour, dash) for dash, (label, y, colour) in styles
        ]
        return chart(title, x_title, series)

    added = np.diff(totals[0])
    # Several, since a single sensor's day is mostly luck.
    few = max(1, len(added) // 5)
    rates = {"first": percent(added[:few].mean()), "last": percent(max(0.0, added[-few:].mean()))}
    if choice.trial:
        text = tr("In the trial, the first added about {first} each, and the last about {last}.", **rates)
    else:
        text = tr("In hindsight, the first add about {first} each, and the last about {last}.", **rates)
    if outcome.stations_share:
        text += " " + tr("Every share includes the {share} that the stations give.", share=percent(totals[0][0]))
    return [
        Text(text),
        lines(tr("Share of what the fleet covers (%)"), totals, 0),
        lines(tr("Added by each (%)"), list(map(np.diff, totals)), 1),
    ]


def _days(choice: Choice, trial: Outcome) -> list[Block]:
    if choice.trial_fleet:
        how = tr("The choice above was made on INPUT alone, and scored on TRIAL.")
    else:
        how = tr(
            "A trial choice was made in the same way on the days before {date} alone, and scored on the rest. The "
            "choice above then used all the days, so it may differ.",
            date=trial.days.texts[0],
        )
    draws = trial.draws.shape[1]
    random = tr("The random choice is the mean of {draws:,} draws from all who ran on these days.", draws=draws)
    if choice.from_timetable and choice.unit != GROUPS:
        random = tr("The random choice is the mean of {draws:,} draws from the timetable.", draws=draws)
    busiest = tr("The busiest are those who had travelled farthest before.")
    rows = [
        [date if whole else tr("{date} (in part)", date=date), *map(percent, shares)]
        for date, whole, *shares in zip(trial.days.texts, trial.days.whole, *trial.by_day)
    ]
    table = Rows(
        (tr("Day ({zone})", zone=choice.settings.time_zone), tr("Chosen"), tr("Random"), tr("Busiest so far")),
        rows,
        total=[tr("All days"), *map(percent, trial.numbers.values())] if len(rows) > 1 else (),
        shown=DAYS_SHOWN,
        more=tr("The other {count:,}", count=max(0, len(rows) - DAYS_SHOWN)),
    )
    notes = [with_labels(f"{how} {random} {busiest}")]
    left_out = choice.trial_fleet.input_log.left_out if choice.trial_fleet else {}
    if left_out:
        counts = "; ".join(f"{what}: {figure(count)}" for what, count in left_out.items())
        notes.append(with_labels(tr("Left out of TRIAL – {counts}", counts=counts)))
    return [table, *(Text(note, "aside") for note in notes)]


def _map_note(choice: Choice) -> str:
    if choice.unit == GROUPS:
        return tr("The map is of the days seen, with one random draw of the vehicles that the sensors ride.")
    return tr("The map is of the days seen.")
