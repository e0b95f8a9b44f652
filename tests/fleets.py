"""Small random fleets, and the reference cases on real traces."""

from dataclasses import replace
from functools import cache

import numpy as np
from hypothesis import strategies as st
from shapely.geometry import box

from crowdsense.plugin.engine.base.settings import Extent, Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.model.tariff import Rates
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.places.zones import Zones
from crowdsense.plugin.engine.tracks.fixes import Fixes
from crowdsense.plugin.traces.files import read_path

CRS = "EPSG:32633"
X0, Y0, T0 = 500_000, 5_000_000, 1_600_000_020
SEEDS = st.integers(0, 10**6)
TARIFFS = (
    {},
    {"cost_per_km": 0, "cost_per_hour": 60},
    {"cost_per_km": 0.5, "cost_per_hour": 20, "fee": 1.5},
    {"fee": 2},
    {"cost_per_km": 0, "fee": 1},
)


def fixes_of(rows, crs=CRS):
    """From (name, seconds, x, y), with seconds from T0 and, in the usual CRS, metres from (X0, Y0)."""
    names = list(dict.fromkeys(row[0] for row in rows))
    t, x, y = np.array([row[1:] for row in rows], float).T
    x0, y0 = (X0, Y0) if crs == CRS else (0, 0)
    return Fixes(tuple(names), np.array([names.index(row[0]) for row in rows]), t + T0, x + x0, y + y0, crs)


def square(side):
    return Extent(X0, X0 + side, Y0, Y0 + side, CRS)


def problem_of(paths, side=3000, **settings):
    """From each participant's places at the instants 0, 1, …"""
    rows = [(name, 60 * i, *place) for name, path in paths.items() for i, place in enumerate(path) if place]
    settings = Settings(
        **{"extent": square(side), "grid_size": side // 1000, "max_speed": 0, "max_gap": 60, **settings}
    )
    return Pipeline(fixes_of(rows)).problem(settings), settings


def random_problem(seed, people=6, instants=8, terms=False, sensors=False, contract=False, **fixed):
    """Random walks with stops and holes. The slice varies, unless it is given.

    `terms` brings windows, zones, stations, tariffs and rates into play, `sensors` the sensing models, and
    `contract` what only the optimiser heeds.
    """
    rng, slice_s = np.random.default_rng(seed), fixed.get("slice", (60, 20, 150)[seed // 7 % 3])
    rows = []
    for person in range(rng.integers(2, people + 1)):
        place = rng.uniform(0, 4000, 2)
        for instant in range(instants):
            place = np.clip(place + rng.normal(0, 700, 2) * (rng.random() > 0.2), 1, 3999)
            if rng.random() > 0.12 or (person == 0 and instant < 4):
                rows.append((f"p{person}", slice_s * instant, *place))
    settings = {"extent": square(4000), "grid_size": 4, "max_speed": 0, "max_gap": slice_s, "seed": seed}
    settings["slice"] = slice_s
    settings["budget_share"] = float(rng.choice([0, 5, 15, 30, 50, 80, 100, 130]))
    zones = stations = rates = None
    if terms:
        settings.update(TARIFFS[rng.integers(len(TARIFFS))], window=slice_s * int(rng.choice([1, 1, 2, 3])))
        if rng.random() < 0.5:
            # The cells of the first participant's first steps, so that there is always a segment.
            own = [
                box(
                    x // 1000 * 1000 + X0,
                    y // 1000 * 1000 + Y0,
                    x // 1000 * 1000 + X0 + 1000,
                    y // 1000 * 1000 + Y0 + 1000,
                )
                for _, _, x, y in rows[:4]
            ]
            shapes = [*own, box(X0, Y0, X0 + 3000, Y0 + 2000), box(X0 + 1000, Y0 + 1000, X0 + 4000, Y0 + 4000)]
            zones = Zones(tuple(shape.wkb for shape in shapes), (1, 1, 1, 1, *rng.choice([0, 0.5, 3], 2)))
        if rng.random() < 0.5:
            stations = Stations(rng.uniform(0, 4000, 3) + X0, rng.uniform(0, 4000, 3) + Y0)
    # The first instant is on a multiple of the slice.
    rows = [(name, time + -T0 % slice_s, x, y) for name, time, x, y in rows]
    names = list(dict.fromkeys(row[0] for row in rows))

    def some(*values):
        return [values[k] if k < len(values) else None for k in rng.integers(2 * len(values), size=len(names))]

    if sensors:
        settings.update(sensing=rng.integers(2), range=rng.choice([0, 0, 400]), visits=rng.choice([1, 1, 2, 3]))
        settings["cross_zones"] = rng.random() < 0.5
    if (terms or contract) and rng.random() < 0.4:
        rates = Rates(names, some(0, 0.4, 2), some(0, 45), some(0, 0.7, 3))
    if contract:
        settings.update(min_run=slice_s * rng.integers(1, 4), max_participants=[None, None, 1, 2, 3][rng.integers(5)])
        if rng.random() < 0.5:
            hours = some(*(count * slice_s / 3600 for count in (2, 3, 5)))
            rates = replace(rates or Rates(names), max_hours=hours, required=some(False, False, True))
    settings = Settings(**{**settings, **fixed})
    return Pipeline(fixes_of(rows), Campaign(zones, stations, rates=rates)).problem(settings), settings


def random_mask(problem, seed):
    rng = np.random.default_rng(seed)
    return rng.random(problem.fleet.segments) < rng.random()


AUSTIN = {"grid_crs": "EPSG:32614", "extent": Extent(606000, 633000, 3335000, 3374000)}
SF = {"grid_crs": "EPSG:32610", "extent": Extent(542000, 578000, 4150000, 4195000)}
CASES = {
    "austin": ("austin-2015-09-06.csv.gz", AUSTIN),
    "sf": ("sf-2008-05-20.csv.gz", SF),
    "sf158": ("sf-2008-05-20.csv.gz", SF),
    "sf158 next day": ("sf-2008-05-21.csv.gz", SF),
}


@cache
def reference_fixes(data, name):
    fixes = read_path(data / CASES[name][0], Settings())
    return fixes.take((np.array(fixes.names) <= "eifvid")[fixes.who]) if "158" in name else fixes


def reference_case(data, name, history=None, **settings):
    settings = Settings(**{"max_gap": 300, "max_speed": 0, **CASES[name][1], **settings})
    earlier = history and reference_fixes(data, history)
    return Pipeline(reference_fixes(data, name), history=earlier).problem(settings), settings
