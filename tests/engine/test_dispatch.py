"""The dispatcher sees only the past, keeps to its terms, and copes with an untidy feed."""

from dataclasses import replace

import numpy as np
import pytest
from live_feeds import AREA, CASES, DAY, HOURLY, case, drives, instants, live, replayed

from crowdsense import api
from crowdsense.plugin.engine.base.crs import transform
from crowdsense.plugin.engine.base.settings import Settings, for_real_campaigns
from crowdsense.plugin.engine.dispatch import auction
from crowdsense.plugin.engine.dispatch.legs import NEVER, HeardLegs, in_order
from crowdsense.plugin.engine.dispatch.timing import Timing
from crowdsense.plugin.engine.methods import method
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.scripting.arguments import campaign_and_settings
from crowdsense.plugin.scripting.dispatching import Dispatcher
from fleets import CRS, T0, X0, Y0, fixes_of, reference_case

EVERY_CASE = pytest.mark.parametrize(("seed", "name"), list(enumerate(CASES, 1)))


def planned(rows, history=None, by="dispatch", **given):
    campaign, settings = campaign_and_settings(for_real_campaigns(given))
    fixes = fixes_of(rows) if isinstance(rows, list) else rows
    return method(by).solve(Pipeline(fixes, campaign, history).problem(settings), settings)


@EVERY_CASE
def test_no_later_fix_changes_an_order(seed, name):
    rows, given, rng = drives(seed), case(name, seed), np.random.default_rng(seed)
    if "start" not in given and seed % 3 == 0:
        given = {**given, "end": None, "budget": 15 if given["history"] else 600}
    orders = replayed(rows, **given)[0]
    assert len(orders) > 3
    for cut in (min(orders), rng.choice(sorted(orders)[2:])):
        past, future = ([row for row in rows if (T0 + row[1] > cut) == later] for later in (False, True))
        moved = [(who, time, x + rng.normal(0, 3000), y) for who, time, x, y in future if rng.random() < 0.7]
        # Enough fixes, far enough away, to move the extent, the CRS, the usual interval and everyone's number.
        strangers = [(f"a{k % 30}", cut - T0 + 0.001 + 30 * k, 600_000 + k, k) for k in range(400)]
        for other in (past, strangers + moved + past):
            changed = replayed(other, **given)[0]
            assert [changed.get(at) for at in orders.keys() | changed if at <= cut] == [
                orders.get(at) for at in orders.keys() | changed if at <= cut
            ]


def test_a_later_fix_does_not_choose_the_crs():
    rows = drives(0)
    far = [("far", 700 + k, 900_000 + k, 0) for k in range(400)]
    costs = []
    for fixes in map(fixes_of, (rows, rows + far)):
        x, y = transform(fixes.x, fixes.y, CRS, "EPSG:4326")
        dispatcher = Dispatcher(budget=15, end=T0 + 1200)
        dispatcher.add(replace(fixes, x=x, y=y, crs="EPSG:4326"))
        costs.append([(dispatcher.orders(T0 + time), dispatcher.spent) for time in range(0, 700, 60)])
    assert costs[0] == costs[1]
    assert costs[0][-1][1] > 0


@EVERY_CASE
def test_the_plan_is_what_was_ordered_within_the_terms(seed, name):
    rows, given = drives(seed + 20), {**case(name, seed + 1), "foresight": int(seed % 3 == 0)}
    plan, (orders, desk) = planned(rows, **given), replayed(rows, **given)
    fleet, shortest = plan.problem.fleet, given.get("min_run", 0) / 60
    bought = zip(fleet.epoch(fleet.slice[plan.chosen]), fleet.owner[plan.chosen])
    assert all(fleet.names[who] in orders[time] for time, who in bought)
    assert not plan.hindsight
    assert 3 < plan.cost <= 15
    assert desk.accounts.refused == 0
    head, size = fleet.runs(plan.chosen)
    assert ((size >= shortest) | ~np.append(fleet.continues, False)[head + size]).all()
    assert (plan.payments.hours <= plan.problem.contracts.max_hours[plan.payments.who]).all()
    assert plan.problem.used(plan.chosen)[plan.problem.contracts.required].all()
    if name not in ("zones", "streets"):
        assert not any("were not bought" in note for note in plan.notes)


@pytest.mark.parametrize("seed", range(6))
def test_segments_seen_as_they_come_are_those_of_the_whole_day(seed):
    rows = drives(seed, people=20)
    settings = Settings(slice=[20, 60, 150][seed % 3], max_gap=300, max_speed=[250, 0][seed % 2], grid_crs=CRS)
    settings = replace(settings, extent=AREA["extent"]._replace(xmax=X0 + 20_000, ymax=Y0 + 20_000))
    fleet, timing = Pipeline(fixes_of(rows)).fleet(settings), Timing.of(settings)
    legs = HeardLegs(in_order(fixes_of(rows), CRS), settings, timing, 300)
    first = timing.at_or_before(fleet.start_epoch)
    who, instant = np.divmod(np.arange(20 * fleet.instants), fleet.instants)
    seen = legs.segments(who, first + instant)
    found = dict(zip(zip(who[seen.exists], instant[seen.exists]), np.abs(seen.end - seen.start)[seen.exists]))
    true = dict(zip(zip(fleet.owner, fleet.slice), fleet.length_m))
    # Only the whole day can tell a spike from a jump where a trace begins or ends, or where two spikes meet.
    wrong = [key for key in found.keys() | true if found.get(key) != pytest.approx(true.get(key), abs=1e-6)]
    assert len(wrong) <= (0.02 * len(true) if settings.max_speed else 0)
    assert (seen.known[seen.exists] > first + instant[seen.exists]).all()
    assert (seen.known[instant == fleet.instants - 1] == NEVER).any()


@pytest.mark.parametrize("seed", range(20))
def test_the_auction_takes_what_going_one_by_one_would(seed, monkeypatch):
    monkeypatch.setattr(auction, "ROUNDS", 12)
    rng = np.random.default_rng(seed)
    chance = rng.random((12, 9)) * (rng.random((12, 9)) < 0.3)
    worth, cost, bound = rng.random(9), rng.random(12), rng.random(12) < 0.2
    row, demand = np.nonzero(chance)
    zero, one = np.zeros(len(row)), np.ones(len(row))
    bids = auction.Bids(row, demand, chance[row, demand], zero, worth[demand], one, zero, zero, zero, zero, zero, one)
    missed, taken = np.ones(9), np.zeros(12, bool)
    for offer in np.lexsort((-(chance @ worth) / cost, ~bound)):
        taken[offer] = bound[offer] or chance[offer] @ (worth * missed) > 0.7 * cost[offer]
        missed *= 1 - chance[offer] * taken[offer]
    assert auction.sell(bids, cost, 0.7, bound, np.ones(12, bool), 0).taken.tolist() == taken.tolist()


@pytest.mark.parametrize(("people", "hole"), [(5, False), (40, False), (15, True)])
def test_the_money_lasts_on_a_quieter_or_busier_day_and_over_a_hole(people, hole):
    rows = [row for row in drives(1, people, 7200, untidy=False) if not (hole and 2000 < row[1] < 4000)]
    # Much is spent where two windows meet, so there must be many.
    given = {**AREA, **HOURLY, "budget": 30, "window": 180}
    plan = planned(rows, fixes_of(drives(2, 15, 7200, -DAY, untidy=False)), **given)
    assert plan.cost > 0.95 * 30
    assert 0.15 < plan.spending()[90:].sum() / plan.cost < 0.45
    assert plan.score.gamma > 1.1 * planned(rows, by="random", **given).score.gamma


def test_late_fixes_are_paid_for_once():
    rows, given = drives(3, untidy=False), {**AREA, **HOURLY, "budget": 12, "end": T0 + 1200}
    dispatcher = Dispatcher(**given)
    orders = live(dispatcher, rows + rows[::3], instants(given, 2400), delay=lambda row: 900 * (300 < row[1] < 800))
    assert dispatcher.spent == pytest.approx(0.2 * sum(map(len, orders.values())))
    assert 10 < dispatcher.spent <= 12


def test_a_bill_beyond_all_expectation_is_not_paid():
    rows = [("a", 60 * k, 100 * k + 50_000 * (k > 5), 0) for k in range(20)]
    given = {"budget": 20, "max_speed": 0, "end": T0 + 1200, "window": 60}
    plan, dispatcher = planned(rows, **given), Dispatcher(**given)
    live(dispatcher, rows, instants(given))
    assert 0 < plan.cost == pytest.approx(dispatcher.spent)
    assert plan.cost < 2
    assert dispatcher.warnings == ["Ordered segments too dear for the money that was left: 1"]
    assert plan.notes[-1].endswith("to keep to the budget or the terms: 1")


def test_a_fee_alone_hires_that_many_for_the_rest_of_the_day():
    plan = planned(drives(5, 12, 3000, untidy=False), **AREA, cost_per_km=0, fee=1, budget=4, end=T0 + 3000)
    assert plan.participant_count == len(plan.runs.who) == 4
    assert (plan.runs.end_epoch == T0 + 3000).all()


def test_a_share_is_of_the_history_and_needs_one():
    history = fixes_of(drives(8, start=-DAY))
    assert planned(drives(9), history, budget_share=30).problem.budget == pytest.approx(
        0.3 * api.score(history).total_cost
    )
    with pytest.raises(api.CrowdSenseError, match="Give BUDGET in money"):
        Dispatcher()
    with pytest.raises(api.CrowdSenseError, match="can heed TARGET"):
        Dispatcher(budget=1, target=50)


def test_a_history_that_is_the_day_itself_is_pointed_out():
    rows, given = drives(3), {**AREA, "budget": 10}
    assert planned(rows, fixes_of(drives(4, start=-DAY)), **given).notes == ()
    assert planned(rows, fixes_of(rows), **given).notes[0].startswith("HISTORY overlaps")


def test_empty_time_and_stray_times_are_passed_over():
    rows = [*drives(4), ("lost", -1.5e9, 0, 0)]
    given = {**AREA, "budget": 15, "end": T0 + 1200}
    orders = replayed(rows, **given)[0]
    assert {at: who for at, who in orders.items() if at >= T0} == replayed(rows[:-1], **given)[0]
    desk = replayed(drives(4) + drives(5, start=3000 * DAY), **AREA, budget=5000)[1]
    assert desk.accounts.people.last.max() > (T0 + 3000 * DAY) / 60


def test_bad_rows_are_counted_and_the_campaign_goes_on():
    dispatcher = Dispatcher(budget=100, end="2024-05-01 09:00", time_zone="Europe/Rome", **HOURLY)
    dispatcher.add([("bus", "soon", "x", "")])
    dispatcher.add([("bus", f"2024-05-01 08:0{k}", 12.5 + k / 100, "41.9") for k in range(3)] + [("bus", "2024")])
    orders = dispatcher.orders("2024-05-01 08:02:05")
    assert (orders.start, orders.end, orders.participants) == (1714543320, 1714543380, ("bus",))
    assert sum(dispatcher.left_out.values()) == 2


def test_buses_are_dispatched_well(data):
    terms = {"cell_size": 500, "window": 3600, "delta": 0, "budget": 900, "cost_per_km": 0, "cost_per_hour": 6}
    problem, settings = reference_case(data, "austin", **terms)
    problem = replace(problem, feed=replace(problem.feed, history=api.read(data / "austin-2015-06-07.csv.gz")))
    assert method("dispatch").solve(problem, settings).score.gamma > 0.105
