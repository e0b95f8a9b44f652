"""Untidy feeds for the dispatcher, and the two ways of running one."""

import numpy as np
from shapely.geometry import box

from crowdsense.plugin.engine.base.progress import SILENT
from crowdsense.plugin.engine.base.settings import for_real_campaigns
from crowdsense.plugin.engine.dispatch.feed import Feed
from crowdsense.plugin.engine.methods.dispatch import replay
from crowdsense.plugin.engine.model.tariff import Rates
from crowdsense.plugin.engine.places.features import Places
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.places.zones import Zones
from crowdsense.plugin.engine.streets.lines import Streets
from crowdsense.plugin.scripting.arguments import campaign_and_settings
from fleets import CRS, T0, X0, Y0, fixes_of, square

SIDE, BLOCK, DAY = 4000, 250, 86_400


def drives(seed, people=8, seconds=1200, start=0, untidy=True):
    """Rows for `fixes_of`: cars on a grid of streets, with stops, and if untidy, gaps, spikes and repeats."""
    rng, rows = np.random.default_rng(seed), []
    for person in range(people):
        place, way = rng.integers(2, SIDE // BLOCK - 2, 2) * BLOCK, np.array([1, 0])
        time = start + (rng.integers(seconds // 3) if untidy and person > 1 else 0)
        while time <= start + seconds:
            rows.append((f"p{person}", float(time), *(place + rng.normal(0, 3, 2))))
            if untidy and rng.random() < 0.04:
                rows.append((f"p{person}", float(time + rng.integers(2) * 7), *(place + rng.choice([0, 9000], 2))))
            time += rng.choice([30, 45, 60, 75, 400], p=[0.2, 0.25, 0.3, 0.22, 0.03]) if untidy else 60
            for _ in range(rng.integers(3)):
                way = np.array([-way[1], way[0]]) * rng.choice([-1, 1]) if rng.random() < 0.3 else way
                way = way if ((place + way * BLOCK > 0) & (place + way * BLOCK < SIDE)).all() else -way
                place = place + way * BLOCK
    return rows


def rectangles(*corners):
    return tuple(box(X0 + a, Y0 + b, X0 + c, Y0 + d).wkb for a, b, c, d in corners)


def streets():
    steps = range(0, SIDE + 1, BLOCK)
    lines = [[(X0 + a, Y0 + b) for a in steps] for b in steps] + [[(X0 + a, Y0 + b) for b in steps] for a in steps]
    return Streets.from_coordinates(lines, crs=CRS)


AREA = {"extent": square(SIDE), "grid_crs": CRS}
HOURLY = {"cost_per_km": 0, "cost_per_hour": 12}
ZONES = Zones(rectangles((0, 0, 2500, 2500), (1500, 1500, 4000, 4000)), (1, 3), CRS)
TILES = rectangles(*((a, b, a + 700, b + 700) for a in range(0, SIDE, 800) for b in range(0, SIDE, 800)))
RATES = Rates(["p0", "p1", "p2"], [3, None, 0], fee=[0, 2, 1], max_hours=[None, 0.06, 0.1], required=[True, None, None])
CASES = {
    "nothing given": {},
    "the paper's": {"sensing": 0, "window": 60, "delta": 0.1, "grid_size": 6},
    "short slices": {**AREA, "slice": 20, "window": 200, "max_speed": 0, "start": T0 + 7, "end": T0 + 900},
    "long slices": {"slice": 150, "window": 450, "alignment": 1, "range": 200},
    "runs and fees": {**AREA, **HOURLY, "min_run": 240, "fee": 1},
    "rates": {**AREA, "rates": RATES, "min_run": 120},
    "visits": {"visits": 3, "window": 600, "delta": 0.1, "stations": Stations([X0 + 900], [Y0 + 900], CRS)},
    "zones": {**AREA, "zones": ZONES, "cross_zones": False, "min_run": 180},
    "places": {"places": Places(TILES, crs=CRS), "range": 50, "window": 300},
    "streets": {"streets": streets(), "window": 600},
}


def case(name, seed):
    """The arguments of a dispatcher. Every other seed has a history."""
    history = fixes_of(drives(seed + 1000, start=-DAY)) if seed % 2 else None
    return {"history": history, "budget": 15, "end": T0 + 1200, **CASES[name]}


def replayed(rows, history=None, **given):
    """The names ordered at each time at which anyone is, and the desk."""
    campaign, settings = campaign_and_settings(for_real_campaigns(given))
    desk, orders = replay(Feed(fixes_of(rows), history, campaign, settings), settings, SILENT)
    names = list(desk.inbox.numbers)
    return {desk.timing.epoch(at): tuple(names[k] for k in who) for at, who in orders.items() if len(who)}, desk


def live(dispatcher, rows, times, after=-np.inf, delay=lambda row: 0):
    """Tell a dispatcher each fix at the first of the times at which it has arrived, and collect its orders."""
    orders = {}
    for time in times:
        new = [row for row in rows if after < T0 + row[1] + delay(row) <= time]
        dispatcher.add(fixes_of(new) if new else [])
        given, after = dispatcher.orders(time), time
        if given.participants:
            orders[given.start] = given.participants
    return orders


def instants(given, seconds=1700):
    step = given.get("slice", 60)
    return list(range(given.get("start", T0 // step * step) - step, T0 + seconds, step))
