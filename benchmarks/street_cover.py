"""How much of San Francisco's street length some cabs cover in a day, on days that the choice has not seen."""

from __future__ import annotations

from street_tracks import read_streets

from common import DATA, DAY_S, table
from crowdsense import api
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.studies.choosing import study

COUNTS = (10, 30, 100)
FIRST_MIDNIGHT = 1_211_007_600  # 2008-05-17 in San Francisco
WEEK_S = 7 * DAY_S


def main() -> None:
    fixes = api.read(DATA / "sf-three-weeks.csv.gz")
    seen, unseen = (fixes.take((fixes.epoch - FIRST_MIDNIGHT) // WEEK_S == week) for week in (0, 1))
    streets = read_streets(DATA / "sf-streets.gpkg", oneway_field="oneway_derived")
    settings = Settings(time_zone="America/Los_Angeles", window=DAY_S, delta=0, count=max(COUNTS))
    # Cabs are chosen one by one, so the best 10 are the first of the best 100.
    choice = study.choose(Pipeline(seen, Campaign(streets=streets)), settings, unseen)
    everyone = choice.trial.fleet.mean() / choice.trial_fleet.places.count
    rows = [(count, *(f"{curve[count - 1] * everyone:.1%}" for curve in choice.trial.curves)) for count in COUNTS]
    rows.append((f"All {choice.trial_fleet.participants}", *[f"{everyone:.1%}"] * 3))
    print(f"Unseen days: {', '.join(choice.trial.days.texts)}")
    table(("Cabs", "Chosen", "Random", "Busiest"), rows)
