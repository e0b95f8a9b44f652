"""What a choice covers on days that it has not seen, and what making it takes. Times are CPU times."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any
from unittest import mock

import numpy as np

from common import DATA, DAY_S, copies, measured, table
from crowdsense import api
from crowdsense.plugin.engine.base.progress import SILENT
from crowdsense.plugin.engine.base.settings import Settings, for_real_campaigns
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.studies.choosing import expectation, greedy
from crowdsense.plugin.engine.studies.choosing.fleet_by_day import GROUPS, SHIFTS, VEHICLES, FleetByDay, Team
from crowdsense.plugin.engine.studies.choosing.scoring import outcome_of
from crowdsense.plugin.engine.studies.choosing.study import choose, try_choice
from fleets import AUSTIN, SF, reference_fixes

WEEKS, FIRST_MIDNIGHT = DATA / "sf-three-weeks.csv.gz", 1_211_007_600
CELL_HOURS = {"sensing": 0, "cell_size": 500, "window": 3600, "max_gap": 300, "max_speed": 0, "delta": 0}
CABS = Settings(**SF, **CELL_HOURS, time_zone="America/Los_Angeles")
BUSES = Settings(**AUSTIN, **CELL_HOURS, time_zone="America/Chicago")
# The first day seen, the first unseen, and the first after those.
SPLITS = ((0, 3, 10), (0, 7, 14), (3, 10, 17), (5, 14, 21), (2, 16, 21), (0, 12, 19))


@cache
def weeks() -> Any:
    return api.read(WEEKS)


def days(fixes: Any, first: int, last: int) -> Any:
    day = (fixes.epoch - FIRST_MIDNIGHT) // DAY_S
    return fixes.take((day >= first) & (day < last))


def plain_greedy(fleet: FleetByDay) -> Team:
    """With all days alike, and no regard to absences or luck."""
    alike = mock.patch.multiple(expectation, HALF_LIFE_DAYS=math.inf, USUAL_ABSENCE_DAYS=len(fleet.days))
    with alike, mock.patch.object(greedy, "FROM_OTHER_DAYS", 0):
        return greedy.best_team(fleet, None, SILENT)[0]


def tried(seen: Any, unseen: Any, settings: Settings) -> dict[str, float]:
    """Cell-hours on the unseen days, and the share that the seen days foretold over the share that came."""
    choice = choose(Pipeline(seen), settings)
    outcome, later = try_choice(choice, unseen, settings).trial, FleetByDay(Pipeline(unseen), settings, SILENT)
    plain, hindsight = (outcome_of(days, plain_greedy(days), later, None, SILENT) for days in (choice.seen, later))
    return {
        "chosen": outcome.chosen.sum(),
        "random": outcome.random.sum(),
        "busiest": outcome.busiest.sum(),
        "plain": plain.chosen.sum(),
        "hindsight": hindsight.chosen.sum(),
        "foretold": choice.trial.share / outcome.share if choice.trial else math.nan,
    }


def reference_rows() -> Iterator[list[str]]:
    cabs = days(weeks(), 0, 14), days(weeks(), 14, 21)
    buses = [api.read(DATA / f"austin-2015-{day}.csv.gz", group_field="route_id") for day in ("06-07", "09-06")]
    for label, traces, settings in (
        ("10 cabs", cabs, replace(CABS, unit=VEHICLES, count=10)),
        ("30 shifts of 4 h", cabs, replace(CABS, unit=SHIFTS, count=30)),
        ("15 buses, by id", buses, replace(BUSES, unit=VEHICLES, count=15)),
        ("15 sensors, by route", buses, replace(BUSES, unit=GROUPS, count=15)),
    ):
        found = tried(*traces, settings)
        foretold = "no trial" if math.isnan(found["foretold"]) else f"{found['foretold'] - 1:+.1%}"
        yield [label, *(f"{found[name]:,.0f}" for name in ("chosen", "random", "busiest", "hindsight")), foretold]


def other_rows() -> Iterator[list[str]]:
    """Each split has a random half of the cabs. With turnover, a quarter leave and a quarter join on a seen day."""
    for label, unit, count, turnover in (
        ("5 cabs", VEHICLES, 5, False),
        ("20 cabs", VEHICLES, 20, False),
        ("10 cabs, with turnover", VEHICLES, 10, True),
        ("20 shifts of 4 h", SHIFTS, 20, False),
    ):
        rng, cases, fixes = np.random.default_rng(count), [], weeks()
        for first, cut, last in SPLITS:
            lot, change = rng.random(len(fixes.names))[fixes.who], rng.integers(first + 1, cut, len(fixes.names))
            before = fixes.epoch < FIRST_MIDNIGHT + DAY_S * change[fixes.who]
            half = fixes.take((lot < 0.5) & ~(turnover & np.where(before, lot < 0.125, lot > 0.375)))
            cases.append(tried(days(half, first, cut), days(half, cut, last), replace(CABS, unit=unit, count=count)))
        ratios = [[case["chosen"] / case[name] for case in cases] for name in ("random", "plain", "hindsight")]
        ratios.append([case["foretold"] for case in cases])
        yield [label, *(f"{np.mean(ratio):.3f} ({min(ratio):.2f}–{max(ratio):.2f})" for ratio in ratios)]


def one(case: str, job: str) -> float:
    """From the file for the three weeks; otherwise from fixes in memory."""
    traces: Any = WEEKS
    if case != "three weeks":
        cabs = reference_fixes(DATA, "sf158")
        traces = copies(cabs.take(cabs.who % 2 == 0), 3, days_apart=True)
    if case == "fleet":
        traces = copies(copies(cabs.take(cabs.who % 2 == 0), 10, days_apart=False), 3, days_apart=True)
    if case == "days":
        traces = copies(cabs.take(cabs.who % 2 == 0), 30, days_apart=True)
    settings, started = for_real_campaigns({**SF, "time_zone": CABS.time_zone}), time.process_time()
    if job == "score":
        api.score(traces, **settings)
    else:
        api.choose(traces, unit=job, count=30 if job == "shifts" else 10, **settings).report()
    return time.process_time() - started


def time_rows() -> Iterator[list[str]]:
    def run(case: str, job: str) -> tuple[float, float]:
        usage = measured([sys.executable, __file__, case, job])
        return float(usage.output), usage.megabytes

    scoring = run("three weeks", "score")[0]
    for job in ("vehicles", "shifts"):
        (seconds, megabytes), small = run("three weeks", job), run("small", job)[0]
        larger = [f"{run(case, job)[0] / small:.1f}×" for case in ("fleet", "days")]
        yield [job.capitalize(), f"{seconds:.1f} s, {megabytes:,.0f} MB", f"{seconds / scoring:.2f}×", *larger]


def main() -> None:
    table(
        ("Choice", "`choose`", "Random", "Busiest so far", "Greedy in hindsight", "Forecast's error"), reference_rows()
    )
    table(("Choice", "Over random", "Over plain greedy", "Over hindsight", "Forecast over outcome"), other_rows())
    table(("Choice", "Three weeks", "Over reading and scoring", "10× the fleet", "10× the days"), time_rows())


if __name__ == "__main__":
    print(one(*sys.argv[1:]))
