"""Choosing for the days ahead, and trying a plan on other days, for scripts."""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Executor
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..engine.base.errors import CrowdSenseError
from ..engine.base.settings import for_real_campaigns
from ..engine.base.text import tr
from ..engine.model.selection import Selection
from ..engine.pipeline import Pipeline
from ..engine.studies import trial as plan_trial
from ..engine.studies.choosing import study
from ..engine.studies.choosing.choice import Choice
from ..engine.studies.choosing.outcome import Outcome
from ..engine.tracks.fixes import Fixes
from ..report.choice_report import choice_report, choice_schedule, choice_warnings
from ..report.common import MadeFrom
from ..report.plan_report import plan_report
from ..report.verdict import choice_verdict, trial_verdict
from ..traces.trial_traces import read_trial
from .arguments import Traces, campaign_and_settings, fixes_of, made_from_of, pipeline_of
from .results import Result, Run

UNITS = {"vehicles": 0, "groups": 1, "shifts": 2}


class Booking(NamedTuple):
    """A participant, a group with its sensors, or a participant's daily shift in local HH:MM.

    `gain` is what it is expected to add to those before it, in percent of what the whole fleet covers.
    """

    name: str
    gain: float
    sensors: int
    start: str
    end: str


class _Verdict:
    """The shares are in percent of what the whole fleet covers, and None without a trial."""

    def _judge(self, trial: Outcome | None, sentences: list[str]) -> None:
        self.verdict = " ".join(sentences)
        self.unseen_share = None if trial is None else 100 * trial.share
        self.random_share = None if trial is None else 100 * trial.random_share
        self.busiest_share = None if trial is None else 100 * trial.busiest_share
        self.beats_chance = None if trial is None else trial.beats_chance
        self.by_day = {} if trial is None else dict(zip(trial.days.texts, (100 * trial.by_day[0]).tolist()))


class Chosen(_Verdict):
    """A choice, best first in `bookings`. The numbers are those of the Processing outputs with the same names."""

    def __init__(self, choice: Choice, made_from: MadeFrom) -> None:
        self._choice, self._made_from = choice, made_from
        self._judge(choice.trial, choice_verdict(choice))
        self.bookings = [Booking(p.name, 100 * p.gain, p.sensors, p.start, p.end) for p in choice.picks]
        self.seen_share = 100 * choice.fit.share
        input_log = choice.seen.problem.fleet.input_log
        self.left_out = dict(input_log.left_out)
        self.left_out_of_trial = dict(choice.trial_fleet.input_log.left_out) if choice.trial_fleet else {}
        self.warnings = [*input_log.warnings, *choice_warnings(choice, made_from)]

    def __repr__(self) -> str:
        shares = ", ".join(f"{name.lower()}={share:.1f}" for name, share in self._choice.numbers().items())
        return f"Chosen({shares})"

    def report(self) -> str:
        """The report, as the text of a self-contained HTML page."""
        return choice_report(self._choice, self._made_from)

    def schedule(self) -> str:
        """For daily shifts, a printable HTML page for each participant."""
        return choice_schedule(self._choice, self._made_from)


class Tried(Result, _Verdict):
    """What a plan gives on other traces, with the verdict."""

    def __init__(self, trial: plan_trial.Trial, made_from: MadeFrom) -> None:
        super().__init__(trial.chosen, tr("Plan"), made_from)
        self._trial = trial
        self._judge(None if trial.hindsight else trial.outcome, trial_verdict(trial))

    def report(self) -> str:
        return plan_report(self._plan, self._label, self._made_from, self._trial)


def choose(
    traces: Traces,
    *,
    trial: Traces | None = None,
    trial_id_field: str | None = None,
    trial_group_field: str | None = None,
    executor: Executor | None = None,
    **settings: Any,
) -> Chosen:
    """Which `count` vehicles, groups or shifts (`unit`) to book, tried on `trial` or on the last third of the days.

    The traces are read and aligned here, and the work on each day is a task of the executor.
    """
    unit = UNITS.get(str(settings.get("unit")), settings.get("unit"))
    campaign, checked = campaign_and_settings(for_real_campaigns({**settings, "unit": unit}))
    pipeline, later = Pipeline(fixes_of(traces, checked), campaign, None, executor), None
    made_from = made_from_of(traces, checked, ("UNIT", "COUNT", "GROUP_FIELD", "SHIFT", "SEED"))
    if trial is not None:
        later = read_trial(lambda own: fixes_of(trial, own), pipeline.fixes, checked, trial_id_field, trial_group_field)
        made_from.layers.update({} if isinstance(trial, Fixes) else {"TRIAL": Path(trial).name})
    return Chosen(study.choose(pipeline, checked, later, executor), made_from)


def try_plan(traces: Traces, runs: Iterable[Run], match: int = plan_trial.BY_LOCAL_TIME, **settings: Any) -> Tried:
    """Some runs on other days: all that their participants do (`match=1`), or the same local times (`match=2`)."""
    if match not in (plan_trial.BY_PARTICIPANT, plan_trial.BY_LOCAL_TIME):
        raise CrowdSenseError(tr("To try a plan on other days, MATCH is 1 for its participants or 2 for its shifts."))
    campaign, checked = campaign_and_settings(settings)
    problem, runs = pipeline_of(traces, checked, campaign).problem(checked).without_share(checked), list(runs)
    times = np.array([(run.start, run.end) for run in runs], float).reshape(-1, 2).T
    selection, input_log = Selection([run.participant for run in runs], *times), problem.fleet.input_log.copy()
    tried = plan_trial.try_plan(selection, problem, checked, match, input_log)
    return Tried(tried, made_from_of(traces, checked, ("BUDGET", "SEED"), input_log))
