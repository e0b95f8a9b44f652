"""Dispatching: Γ beside the optimiser's in hindsight, and speed. Times are CPU time."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any, Callable

import numpy as np

from common import DATA, DAY_S, copies, table
from crowdsense import api
from fleets import AUSTIN, SF

BASE = {"max_gap": 300, "max_speed": 0, "sensing": 0}
PAPER = {**BASE, "grid_size": 18, "window": 60, "delta": 0.1}
HOURLY = {**BASE, "cell_size": 500, "window": 3600, "delta": 0, "cost_per_km": 0, "cost_per_hour": 6}
# The day, its history, the area, and the ids after which and up to which cabs are taken.
FLEETS = {
    "cabs": ("sf-2008-05-21", "sf-2008-05-20", SF, ("", "eifvid")),
    "buses": ("austin-2015-09-06", "austin-2015-06-07", AUSTIN, None),
    "other cabs": ("sf-2008-05-21", "sf-2008-05-20", SF, ("eifvid", "o")),
    "other buses": ("austin-2016-02-07", "austin-2015-09-06", AUSTIN, None),
}
CASES = (
    ("cabs", "the paper's", {**PAPER, "budget": 5000}),
    ("cabs", "the paper's, `FORESIGHT=1`", {**PAPER, "budget": 5000, "foresight": 1}),
    ("buses", "the paper's", {**PAPER, "budget": 2700}),
    ("cabs", "hourly", {**HOURLY, "budget": 1300}),
    ("buses", "hourly", {**HOURLY, "budget": 900}),
    ("other cabs", "hourly, `SENSING=1`", {**HOURLY, "budget": 600, "sensing": 1}),
    ("other cabs", "hourly, `FEE=10`", {**HOURLY, "budget": 1300, "fee": 10}),
    ("other buses", "the paper's", {**PAPER, "budget": 5000, "end": "2016-02-07 23:41"}),
    ("other buses", "hourly, `MIN_RUN=600`", {**HOURLY, "budget": 900, "min_run": 600, "end": "2016-02-07 23:41"}),
)


@cache
def traces(name: str, ids: tuple[str, str] | None = None) -> api.Fixes:
    if ids is None:
        return api.read(DATA / f"{name}.csv.gz")
    fixes = traces(name)
    names = np.array(fixes.names)
    return fixes.take(((names > ids[0]) & (names <= ids[1]))[fixes.who])


def cpu_s(job: Callable[[], Any]) -> float:
    started = time.process_time()
    job()
    return time.process_time() - started


def quality(cases: Any = CASES) -> Iterator[list[str]]:
    for fleet, label, settings in cases:
        day, earlier, area, ids = FLEETS[fleet]
        fixes, settings = traces(day, ids), {**area, **settings}
        learnt, blind = (api.plan(fixes, "dispatch", history=past, **settings) for past in (traces(earlier, ids), None))
        best = api.plan(fixes, "optimize", **settings)
        shares = [f"{plan.gamma:.4f} ({plan.gamma / best.gamma:.0%})" for plan in (learnt, blind)]
        yield [fleet, label, f"{settings['budget']:,}", *shares, f"{best.gamma:.4f}"]


def slices(minutes: int = 70) -> Iterator[list[str]]:
    """From handing over a slice's fixes to having its orders, over more than one hourly lesson."""
    fixes, history = (copies(traces(name), 13, days_apart=False) for name in FLEETS["cabs"][:2])
    start = (fixes.epoch.min() // 60 + 600) * 60
    history = history.take((history.epoch >= start - DAY_S) & (history.epoch < start - DAY_S + 1200))
    fixes = fixes.take((fixes.epoch > start - 3600) & (fixes.epoch <= start + 60 * minutes))
    dispatcher = api.Dispatcher(history, **SF, budget=20_000, start=start - 7200, end=start + DAY_S)
    dispatcher.add(fixes.take(fixes.epoch <= start - 60))
    seconds = []
    for now in start + 60 * np.arange(minutes):
        new = fixes.take((fixes.epoch > now - 60) & (fixes.epoch <= now))
        seconds.append(cpu_s(lambda: (dispatcher.add(new), dispatcher.orders(now))))  # noqa: B023
    times = (f"{value:.2f} s ({value / 60:.2%})" for value in (np.median(seconds), max(seconds)))
    yield [f"{len(np.unique(fixes.who)):,}", *times, f"{len(dispatcher.state()) / 1e6:.0f} MB"]


def growth() -> Iterator[list[str]]:
    fixes = traces("sf-2008-05-21", ("", "avd"))
    late = replace(copies(fixes, 2, days_apart=True), epoch=np.append(fixes.epoch, fixes.epoch + 1000 * DAY_S))
    runs = {
        f"{len(np.unique(fixes.who))} cabs, one day": (fixes, 1),
        "Ten times the cabs": (copies(fixes, 10, days_apart=False), 10),
        "Ten times the days": (copies(fixes, 10, days_apart=True), 10),
        "Two days, 1,000 days apart": (late, 2),
    }
    seconds: list[float] = []
    for label, (own, times) in runs.items():
        settings = {**SF, **HOURLY, "budget": 500 * times, "end": float(own.epoch.max())}
        seconds.append(cpu_s(lambda: api.plan(own, "dispatch", **settings)))  # noqa: B023
        yield [label, f"{seconds[-1]:.1f} s", f"{seconds[-1] / seconds[0]:.1f}×"]


def main() -> None:
    table(("Fleet", "Terms", "`BUDGET`", "With `HISTORY`", "Without", "In hindsight"), quality())
    table(("Vehicles", "A slice's orders, median", "Slowest", "State"), slices())
    table(("Replay", "Time", "Ratio"), growth())


if __name__ == "__main__":
    main()
