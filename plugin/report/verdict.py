"""What to expect of a choice or a plan on other days, in sentences that the report, the log and the dock share."""

from __future__ import annotations

import numpy as np

from ..engine.base.text import mark, tr
from ..engine.studies.choosing.choice import Choice
from ..engine.studies.choosing.fleet_by_day import GROUPS, SHIFTS, VEHICLES
from ..engine.studies.choosing.outcome import Outcome
from ..engine.studies.trial import BY_PARTICIPANT, Trial
from .formats import percent

# Below this turnout, absences are worth a sentence. The busiest are worth one if they are ahead by this factor.
POOR_TURNOUT, CLEARLY_AHEAD = 0.8, 1.02
INSTEAD = {
    VEHICLES: mark(
        "If vehicles change their routes from day to day, choose by route instead: set UNIT to groups, and give "
        "GROUP_FIELD. Otherwise choose on more days, or take whichever vehicles are easiest to get."
    ),
    GROUPS: mark(
        "Try a finer GROUP_FIELD, such as the route, or set UNIT to vehicles, or choose on more days. Otherwise take "
        "whichever vehicles are easiest to get."
    ),
    SHIFTS: mark(
        "Instead, give orders during the day with “Plan as the day goes”, or book vehicles, routes or long shifts "
        "from a week or more of traces with “Choose for the days ahead”."
    ),
}


def answer(choice: Choice) -> str:
    """What was chosen."""
    count, fleet, used = len(choice.gains), choice.seen.problem.fleet.participants, len(set(choice.team.member))
    if choice.unit == GROUPS:
        return tr(
            "Put the sensors, {count:,} in all, on {used:,} of the {groups:,} groups.",
            used=used,
            groups=len(choice.seen.names),
            count=count,
        )
    if choice.unit == SHIFTS:
        return tr(
            "Book {used:,} of the {fleet:,} participants, for {count:,} of these shifts a day.",
            used=used,
            fleet=fleet,
            count=count,
        )
    return tr("Put sensors on {count:,} of the {fleet:,} vehicles.", count=count, fleet=fleet)


def choice_verdict(choice: Choice) -> list[str]:
    """The first sentence is the conclusion."""
    trial, seen = choice.trial, percent(choice.fit.share)
    if choice.from_timetable and choice.trial_fleet is None:
        return _promise(choice)
    if trial is None:
        if np.count_nonzero(choice.fit.days.whole) > 1:
            first = tr("Without a trial, CrowdSense cannot tell what this choice will cover on other days.")
        else:
            first = tr("From a single day, CrowdSense cannot tell what this choice will cover on other days.")
        hindsight = tr(
            "On the traces that it was chosen from, it covers {seen} of what the whole fleet does. That is hindsight, "
            "so expect less. To find out how much, give several days in INPUT, or later traces in TRIAL.",
            seen=seen,
        )
        return [first, hindsight]
    sentences = [_expectation(trial), *_comparison(trial, choice.unit, choice.takes_everyone)]
    if choice.trial_fleet and not choice.from_timetable and np.isin(trial.days.date, choice.fit.days.date).any():
        sentences.insert(
            0, tr("TRIAL has days that INPUT has too, so these figures are hindsight. Give only later days in it.")
        )
    if choice.from_timetable:
        return [*sentences, _delivery(choice.fit, trial)]
    return [*sentences, tr("On the days that it was chosen from, it covers {seen}; that is hindsight.", seen=seen)]


def trial_verdict(trial: Trial) -> list[str]:
    """The first sentence is the conclusion."""
    outcome, whole_vehicles = trial.outcome, trial.match == BY_PARTICIPANT
    if trial.hindsight:
        return [
            tr("These are the days that the plan was made for, so CrowdSense cannot tell what it covers on others."),
            tr(
                "Here it covers {share} of what the whole fleet does, and that is hindsight. Give the traces of "
                "another day in INPUT.",
                share=percent(outcome.share),
            ),
        ]
    everyone = whole_vehicles and outcome.random_share > 0.999
    sentences = [_expectation(outcome), *_comparison(outcome, VEHICLES if whole_vehicles else SHIFTS, everyone, False)]
    if trial.period_days > 1:
        sentences.append(tr("The plan is of several days, and starts again every {days} days.", days=trial.period_days))
    if trial.own_days:
        sentences.append(tr("This verdict leaves out the days that the plan was made for; the other figures do not."))
    return sentences


def _expectation(outcome: Outcome) -> str:
    days, share = int(np.count_nonzero(outcome.days.whole)), percent(outcome.share)
    if days < 2:
        return tr(
            "Expect about {share} of what the whole fleet covers. That is from one day of trial, so there is no "
            "range yet.",
            share=share,
        )
    return tr(
        "Expect about {share} of what the whole fleet covers: from {low} to {high} on the {days:,} days of the trial.",
        share=share,
        low=percent(outcome.low),
        high=percent(outcome.high),
        days=days,
    )


def _comparison(outcome: Outcome, unit: int, everyone: bool, busiest_so_far: bool = True) -> list[str]:
    if everyone:
        return [tr("This takes the whole fleet, so there is nothing to compare it with.")]
    shares = {"random": percent(outcome.random_share), "busiest": percent(outcome.busiest_share)}
    if outcome.beats_chance:
        sentences = [tr("That beats a random choice, which gives {random}; the busiest give {busiest}.", **shares)]
    else:
        sentences = [
            tr("That is no better than chance: a random choice gives {random}, and the busiest {busiest}.", **shares)
        ]
    if outcome.turnout < POOR_TURNOUT:
        sentences.append(
            tr(
                "Only {share} of what was booked turned up, and whoever is absent is not replaced.",
                share=percent(outcome.turnout),
            )
        )
    if not outcome.beats_chance:
        sentences.append(tr(INSTEAD[unit]))
    elif busiest_so_far and outcome.busiest_share > CLEARLY_AHEAD * outcome.share:
        sentences.append(tr("Simply taking the busiest did better here. More days would make the choice surer."))
    return sentences


def _promise(choice: Choice) -> list[str]:
    """A timetable's own later days say only whether its ids stay the same."""
    sentences = [
        tr(
            "By the timetable, this choice covers {seen} of what the whole fleet does; without recorded positions, "
            "CrowdSense cannot tell what it will really cover.",
            seen=percent(choice.fit.share),
        )
    ]
    if choice.trial and choice.trial.turnout < POOR_TURNOUT and choice.unit != GROUPS:
        sentences.append(
            tr(
                "Its blocks or trips differ between days: of those chosen on the earlier days, only {share} run on "
                "the later. Choose for each kind of day by itself, or choose by route.",
                share=percent(choice.trial.turnout),
            )
        )
    warning = tr(
        "A timetable promises more than the vehicles deliver. Give recorded positions in TRIAL to measure how much."
    )
    return [*sentences, warning]


def _delivery(promised: Outcome, delivered: Outcome) -> str:
    return tr(
        "A timetable promises more than the vehicles deliver. Counting each place once a window, it promised "
        "{promised:,.0f} a day, and in TRIAL the choice covered {delivered:,.0f}: {share:.0%} of that.",
        promised=promised.amount_a_day,
        delivered=delivered.amount_a_day,
        share=delivered.amount_a_day / (promised.amount_a_day or np.inf),
    )
