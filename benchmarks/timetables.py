"""What a choice from a timetable promises, what the buses then delivered, and how long feeds take to read."""

from __future__ import annotations

import csv
import io
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

from common import DATA, table
from crowdsense import api
from crowdsense.plugin.engine.base.settings import for_real_campaigns
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.studies.choosing.study import choose
from crowdsense.plugin.traces.options import settings_from

FEEDS = DATA / "gtfs"
DAY = "2015-06-07"


def promised_and_delivered() -> Iterator[list[str]]:
    for label, by, unit, count, field in (
        ("150 trips", "trip", 0, 150, {"traj_id_field": "trip_id"}),
        ("15 sensors by route", "block", 1, 15, {"group_field": "route_id"}),
    ):
        timetable = api.read_gtfs(FEEDS / "austin-2015-rebuilt.zip", DAY, by=by)
        recorded = api.read(DATA / f"austin-{DAY}.csv.gz", **field)
        settings = settings_from(for_real_campaigns({"unit": unit, "count": count, "sensing": 0}))
        choice = choose(Pipeline(timetable), settings, recorded)
        amounts = (choice.fit.chosen, choice.trial.chosen, choice.trial.random, choice.trial.busiest)
        yield [label, *(f"{amount.sum():,.0f}" for amount in amounts)]


def only_parsing(path: Path) -> float:
    """The CPU seconds that Python's csv module takes to go through the feed."""
    started = time.process_time()
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            sum(map(len, csv.reader(io.TextIOWrapper(archive.open(name), "utf-8", newline=""))))
    return time.process_time() - started


def reading() -> Iterator[list[str]]:
    path = FEEDS / "hart-tampa-2021.zip"
    for days in (1, 7):
        started = time.process_time()
        fixes = api.read_gtfs(path, "2021-03-01", days)
        seconds = time.process_time() - started
        yield [str(days), f"{len(fixes):,}", f"{seconds:.1f}", f"{seconds / only_parsing(path):.1f}×"]


def main() -> None:
    table(("Choice", "Promised", "Delivered", "Random", "Busiest"), promised_and_delivered())
    table(("Days of Tampa", "Fixes", "CPU seconds", "Against only parsing the CSV"), reading())
