"""Choosing for the days ahead, against sets and loops."""

from collections import Counter
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import combinations, product
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from distributed import Client, LocalCluster
from hypothesis import given
from hypothesis import settings as examples

from crowdsense import api
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.model.plan import Plan
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.studies.choosing import study
from crowdsense.plugin.engine.studies.choosing.days import local_days
from crowdsense.plugin.engine.studies.choosing.expectation import day_weights, prospects
from crowdsense.plugin.engine.studies.choosing.study import choose
from crowdsense.plugin.report.verdict import choice_verdict
from fleets import AUSTIN, CRS, SEEDS, X0, Y0, square

ROME = ZoneInfo("Europe/Rome")
MONDAY, CLOCKS_GO_BACK, CLOCKS_GO_ON = datetime(2021, 6, 7), datetime(2021, 10, 30), datetime(2021, 3, 27)
TERMS = {"slice": 600, "max_gap": 600, "window": 3600, "cell_size": 1000, "delta": 0, "time_zone": "Europe/Rome"}
AREA = {**TERMS, "extent": square(8000)}


def at(day, hour, first=MONDAY):
    return (first + timedelta(days=day, hours=hour)).replace(tzinfo=ROME).timestamp()


def traces(rows):
    """From (name, epoch, x, y, group)."""
    name, epoch, x, y, group = zip(*rows)
    return api.from_arrays(name, np.array(epoch), np.array(x) + X0, np.array(y) + Y0, CRS, group=group)


def drive(name, day, row, cells, hours=(8, 12), group="", first=MONDAY):
    """Up and down so many cells of a row, passing them all in each hour."""
    times = np.arange(at(day, hours[0], first), at(day, hours[1], first), 600)
    return [(name, time, 500 + 1000 * (n % 6 % cells), 500 + 1000 * row, group) for n, time in enumerate(times)]


def wandering(seed, days=3, first=MONDAY, people=5):
    """Each works a random part of most days, perhaps past midnight, on a route that it sometimes leaves."""
    rng, rows = np.random.default_rng(seed), []
    for person, day in product(range(people), range(days)):
        start, place, route = rng.integers(0, 22) if person else 0, rng.uniform(0, 8000, 2), rng.integers(3)
        if person and rng.random() < 0.2:
            continue
        for time in at(day, int(start), first) + 600 * np.arange(rng.integers(8, 40) if person else 100):
            place = np.clip(place + rng.normal(0, 600, 2), 1, 7999)
            rows.append((f"p{person}", time, *place, f"r{route if rng.random() < 0.8 else rng.integers(3)}"))
    return rows


def chosen(rows, later=None, campaign=None, **settings):
    return choose(Pipeline(traces(rows), campaign), Settings(**{**AREA, **settings}), later and traces(later))


def names(choice):
    return [pick.name for pick in choice.picks]


def any_terms(seed):
    rng = np.random.default_rng(seed)
    terms = {"sensing": rng.integers(2), "visits": rng.choice([1, 1, 3]), "range": rng.choice([0, 400])}
    terms.update(window=rng.choice([600, 3600, 10_800, 172_800]), count=rng.integers(1, 6))
    stations = api.Stations(rng.uniform(0, 8000, 2) + X0, rng.uniform(0, 8000, 2) + Y0)
    places = api.Places.from_points(*(rng.uniform(0, 8000, (2, 60)) + np.array([[X0], [Y0]])), rng.uniform(1, 9, 60))
    kind = rng.integers(3)
    campaign = Campaign(stations=stations if kind == 1 else None, places=places if kind == 2 else None)
    return {**terms, "campaign": campaign, **({"range": 900} if kind == 2 else {})}


def booked(fleet, picks, shift_s):
    """Segment by segment, on the wall clock."""
    mask = []
    for who, instant in zip(fleet.owner, fleet.slice):
        clock = datetime.fromtimestamp(fleet.epoch(instant), ROME)
        since = [
            (3600 * (clock.hour - int(pick.start[:2])) + 60 * clock.minute) % 86_400 if pick.start else 0
            for pick in picks
            if pick.name == fleet.names[who]
        ]
        mask.append(any(seconds < shift_s for seconds in since))
    return np.array(mask)


@examples(max_examples=30)
@given(SEEDS)
def test_shares_are_those_of_the_booked_segments(seed):
    first, shift_s = (MONDAY, CLOCKS_GO_BACK, CLOCKS_GO_ON)[seed % 3], (3600, 5400, 14_400, 86_400)[seed // 3 % 4]
    rows, later = wandering(seed, 2, first), wandering(seed + 1, 2, first + timedelta(days=1))
    choice = chosen(rows, later, **any_terms(seed), unit=2 * (seed // 12 % 3 > 0), shift=shift_s)
    other, same = choice.pipeline.on_same_places(traces(later), choice.settings)
    for problem, outcome in ((choice.plan.problem, choice.fit), (other.problem(same), choice.trial)):
        shares = [
            Plan(problem, booked(problem.fleet, choice.picks[:count], shift_s)).reachable_share
            for count in range(1, len(choice.picks) + 1)
        ]
        assert outcome.curves[0] == pytest.approx(shares)
        assert outcome.share == pytest.approx(shares[-1])
    assert choice.plan.chosen.tolist() == booked(choice.plan.problem.fleet, choice.picks, shift_s).tolist()
    own = [choice.segments_of(pick) for pick in choice.picks]
    assert np.sum(own, axis=0).tolist() == choice.plan.chosen.tolist(), "nobody is booked twice at once"
    assert (np.diff([pick.gain for pick in choice.picks]) <= 1e-12).all()


@examples(max_examples=15)
@given(SEEDS)
def test_each_vehicle_adds_the_most_over_the_weighted_days(seed):
    choice = chosen(wandering(seed), **{**any_terms(seed), "window": 3600})
    problem, team = choice.plan.problem, []
    weight = day_weights(len(choice.seen.days))[choice.seen.window_day]

    def worth(members):
        mask = np.isin(np.array(problem.fleet.names)[problem.fleet.owner], members)
        return problem.score(mask).coverage @ weight / (problem.fleet_score.coverage @ weight)

    for pick in choice.picks:
        best = max(worth([*team, name]) for name in problem.fleet.names)
        assert (worth([*team, pick.name]), pick.gain) == pytest.approx((best, best - worth(team)))
        team.append(pick.name)


@examples(max_examples=10)
@given(SEEDS)
def test_groups_give_the_mean_over_every_way_to_seat_their_sensors(seed):
    rows = [row for row in wandering(seed, 1, people=7) if row[1] < at(1, 0)]
    choice = chosen(rows, unit=1, count=1 + seed % 4, sensing=seed % 2)
    problem, route = choice.plan.problem, {}
    for who in np.unique(problem.fleet.owner):
        fixes = Counter(sorted(row[4] for row in rows if row[0] == problem.fleet.names[who]))
        route.setdefault(fixes.most_common(1)[0][0], []).append(who)
    ways = product(*(combinations(route[pick.name], pick.sensors) for pick in choice.picks))
    masks = [np.isin(problem.fleet.owner, np.concatenate(way)) for way in ways]
    mean = np.mean([Plan(problem, mask).reachable_share for mask in masks])
    assert sum(pick.sensors for pick in choice.picks) == choice.settings.count
    assert sum(pick.gain for pick in choice.picks) == pytest.approx(mean)
    assert choice.fit.share == pytest.approx(mean, rel=0.01)
    assert any((mask == choice.plan.chosen).all() for mask in masks)


@pytest.mark.parametrize(("unit", "seed"), product(range(3), range(3)))
def test_nothing_in_a_trial_choice_depends_on_the_days_kept_aside(monkeypatch, unit, seed):
    """The other later days lie in another UTM zone, are sampled seldom, and bring new names."""
    made, real = [], study.trial_choice
    monkeypatch.setattr(study, "trial_choice", lambda *arguments: made.append(real(*arguments)) or made[-1])
    rows = wandering(seed)
    earlier = [row for row in rows if row[1] < at(2, 0)]
    others = [
        (f"{'p' if n == 0 else 'a'}{n}", t, x, y, f"a{n}")
        for n in range(30)
        for _, t, x, y, _ in drive("", 2, 0, 6, (0, 24))[::2]
    ]
    for later, east in (([row for row in rows if row[1] >= at(2, 0)], 0), (others, 4)):
        name, epoch, x, y, group = map(np.array, zip(*later, *earlier))
        lon = 11.9 + x / 1e5 + east * (epoch >= at(2, 0))
        fixes = api.from_arrays(name, epoch, lon, 45 + y / 1e5, group=group)
        choose(Pipeline(fixes), Settings(**{**TERMS, "max_gap": None, "cell_size": None}, unit=unit, count=3))
    found = [
        (
            [seen.names[m] for m in team.member],
            team.hour.tolist(),
            seen.problem.fleet.places.extent,
            seen.fleet_earns.tolist(),
        )
        for seen, team in made
    ]
    assert len(found) == 2
    assert found[0] == found[1]


def test_the_trial_cannot_foresee_a_change_and_the_choice_follows_it():
    rows = [row for day in range(6) for row in drive("steady", day, 0, 2) + drive("late", day, 1, 1 + 5 * (day > 3))]
    choice = chosen(rows, count=1)
    assert choice.trial.days.texts == ["2021-06-11", "2021-06-12"]
    assert choice.numbers() == pytest.approx(
        {"SEEN_SHARE": 100 * 16 / 28, "UNSEEN_SHARE": 25, "BUSIEST_SHARE": 25, "RANDOM_SHARE": 50}, abs=4
    )
    assert names(choice) == ["late"]
    assert "no better than chance" in choice_verdict(choice)[1]
    assert "choose by route" in choice_verdict(choice)[2]


def test_one_that_has_left_is_passed_over_and_a_newcomer_is_not():
    def fleet(**days):
        cells = {"gone": 6, "steady": 3, "new": 6, "weekdays": 6}
        return [r for n, name in enumerate(days) for day in days[name] for r in drive(name, day, n, cells[name])]

    assert names(chosen(fleet(gone=range(10), steady=range(14)), count=1)) == ["steady"]
    assert names(chosen(fleet(new=range(10, 14), steady=range(14)), count=1)) == ["new"]
    assert names(chosen(fleet(new=[13], steady=range(14)), count=1)) == ["steady"]
    assert names(chosen(fleet(weekdays=range(5), steady=range(7)), count=1)) == ["weekdays"]


def test_an_absence_means_nothing_if_it_is_usual_or_the_day_is_short():
    present = np.array([[1, 0, 0, 0, 1, 0, 0, 0], [1, 1, 1, 1, 0, 0, 0, 0], [1] * 8], bool).T
    assert prospects(present, np.ones(8, bool)) == pytest.approx([1, 0.25, 1])
    assert prospects(present, np.arange(8) < 7) == pytest.approx([1, 0.5, 1])


def test_routes_hold_when_vehicles_are_swapped():
    def day(number, prefix):
        lines = [("long", 6), ("long", 6), ("middle", 3), *[("short", 1)] * 8]
        return [r for n, (g, cells) in enumerate(lines) for r in drive(f"{prefix}{n}", number, cells, cells, group=g)]

    by_route, by_id = (chosen(day(0, "a"), day(90, "b"), count=2, unit=unit) for unit in (1, 0))
    assert [(pick.name, pick.sensors) for pick in by_route.picks] == [("long", 1), ("middle", 1)]
    assert (by_route.trial.share, by_route.trial.beats_chance) == (pytest.approx(0.9), True)
    assert (by_id.trial.share, by_id.trial.turnout, by_id.trial.beats_chance) == (0, 0, False)
    assert "TRIAL_ID_FIELD" in by_id.notes[0]
    with pytest.raises(CrowdSenseError, match="GROUP_FIELD"):
        chosen(drive("a", 0, 0, 2), unit=1)


def test_a_day_without_groups_carries_no_sensor():
    choice = chosen(
        drive("a", 0, 0, 6, group="g") + drive("a", 1, 0, 6) + drive("a", 2, 0, 6, group="g"), unit=1, count=1
    )
    assert (choice.fit.share, choice.trial.share) == pytest.approx((2 / 3, 1))
    assert choice.notes[0].endswith("no sensor: 1")


@pytest.mark.parametrize("first", [MONDAY, CLOCKS_GO_BACK, CLOCKS_GO_ON])
def test_a_night_shift_keeps_its_local_time(first):
    rows = [row for day in range(-2, 4) for row in drive("owl", day, 0, 6, (22, 25), first=first)]
    choice = chosen(rows, unit=2, count=1, shift=10_800)
    assert choice.picks[0][3:5] == ("22:00", "01:00")
    assert (choice.fit.share, choice.trial.share, choice.trial.turnout) == pytest.approx((1, 1, 1))


@pytest.mark.parametrize(
    ("spans", "dates", "whole", "kept_aside"),
    [
        ([(0, 25.2)], [7], [1], None),
        ([(5.5, 29.6)], [7], [1], None),
        ([(16, 40)], [8], [1], None),
        ([(8, 10), (32, 34)], [7, 8], [1, 1], 1),
        ([(5, 25), (29, 49), (53, 73)], [7, 8, 9], [1, 1, 1], 2),
        ([(0, 80)], [7, 8, 9, 10], [1, 1, 1, 0], 2),
        ([(0, 24), (250, 250.5)], [7, 17], [1, 0], None),
        ([(0, 21 * 24)], range(7, 28), [1] * 21, 14),
    ],
)
def test_local_days(spans, dates, whole, kept_aside):
    days = local_days(np.concatenate([np.arange(at(0, start), at(0, end), 300) for start, end in spans]), ROME)
    assert (days.texts, days.whole.tolist()) == ([f"2021-06-{date:02}" for date in dates], whole)
    assert days.trial_start == (kept_aside and at(kept_aside, 0))


def test_a_day_starts_when_the_clocks_skip_midnight():
    zone = ZoneInfo("America/Sao_Paulo")
    noons = np.array([datetime(2018, 11, day, 12, tzinfo=zone).timestamp() for day in (3, 4)])
    days = local_days(noons, zone)
    assert ((days.end_epoch - days.start_epoch) / 3600).tolist() == [24, 23]


@pytest.mark.parametrize(("unit", "rows"), [(0, 2), (1, 1), (2, 2)])
def test_a_single_day_cannot_tell_and_count_may_exceed_the_fleet(unit, rows):
    choice = chosen(drive("a", 0, 0, 6, group="g") + drive("b", 0, 0, 2, group="g"), count=50, unit=unit)
    assert (choice.numbers(), len(choice.picks), len(choice.gains)) == ({"SEEN_SHARE": 100}, rows, 2)
    assert "cannot tell" in choice_verdict(choice)[0]
    assert "room for only 2" in choice.notes[0]


def test_start_and_end_bound_the_days_of_the_trial():
    rows = [row for day in range(9) for row in drive("a", day, 0, 2) + drive("b", day, 1, 3)]
    assert chosen(rows, count=1, start=at(2, 0), end=at(5, 0)).trial.days.texts == ["2021-06-11"]


def test_a_trial_on_the_same_day_is_hindsight_unless_a_timetable_is_tried():
    rows = drive("a", 0, 0, 6) + drive("b", 0, 1, 2)
    assert "hindsight" in choice_verdict(chosen(rows, rows, count=1))[0]
    timetable = Pipeline(replace(traces(rows), timetable_zone="Europe/Rome"))
    choice = choose(timetable, Settings(**{**AREA, "time_zone": "UTC"}, count=1), traces(drive("a", 0, 0, 3)))
    assert choice.settings.time_zone == "Europe/Rome"
    assert "promised 24 a day, and in TRIAL the choice covered 12: 50%" in choice_verdict(choice)[-1]
    assert choice.trial.random_share == pytest.approx(0.5, abs=0.1), "a trip that does not run covers nothing"


def test_a_timetable_alone_promises_and_does_not_judge():
    rows = [row for day in range(7) for row in drive("weekday" if day < 5 else "weekend", day, 0, 6)]
    choice = choose(Pipeline(replace(traces(rows), timetable_zone="Europe/Rome")), Settings(**AREA, count=1))
    promise, later_days, warning = choice_verdict(choice)
    assert promise.startswith("By the timetable, this choice covers 71.4%")
    assert "choose by route" in later_days
    assert "TRIAL" in warning


def test_dask_gives_the_serial_choice():
    fixes = traces(wandering(1, 4))
    with LocalCluster(n_workers=1, threads_per_worker=2, dashboard_address=None) as cluster, Client(cluster) as client:
        for unit in ("vehicles", "groups", "shifts"):
            here, there = (api.choose(fixes, executor=e, unit=unit, count=3, **AREA) for e in (None, client))
            assert (there.bookings, there.verdict, there.by_day) == (here.bookings, here.verdict, here.by_day)
        assert client.run_on_scheduler(lambda dask_scheduler: dask_scheduler.n_tasks) >= 3 * 4


def test_buses_by_route_hold_three_months_on_and_by_id_do_not(data):
    june, september = (api.read(data / f"austin-2015-{d}.csv.gz", group_field="route_id") for d in ("06-07", "09-06"))
    terms = {**AUSTIN, "sensing": 0, "max_gap": 300, "max_speed": 0, "time_zone": "America/Chicago", "count": 15}
    by_route, by_id = (api.choose(june, trial=september, unit=unit, **terms) for unit in ("groups", "vehicles"))
    assert by_route._choice.trial.amount_a_day >= 4700
    assert (by_route.beats_chance, by_id.beats_chance) == (True, False)
    assert api.choose(june, count=15).unseen_share is None, "one day, even in the wrong zone"


def runs_of(*shifts, first=MONDAY):
    return [
        api.Run(name, at(day, start, first), at(day, end, first), 0, 0, 0, None, None)
        for name, day, start, end in shifts
    ]


def local_runs(result):
    return [
        (run.participant, *(f"{datetime.fromtimestamp(time, ROME):%d %H}" for time in (run.start, run.end)))
        for run in result.runs
    ]


def always(days, first=MONDAY):
    return traces(drive("a", days[0], 0, 6, (0, 24 * len(days)), first=first) + drive("b", days[0], 1, 2, first=first))


def test_shifts_keep_their_local_times_across_a_change_of_the_clocks():
    plan = runs_of(("a", -3, 23, 25), ("a", -3, 9, 10), ("gone", -3, 9, 10), first=CLOCKS_GO_BACK)
    tried = api.score(always([1, 2], CLOCKS_GO_BACK), plan, match=2, **AREA)
    assert [run[1:] for run in local_runs(tried)] == [
        ("31 00", "31 01"),
        ("31 09", "31 10"),
        ("31 23", "01 01"),
        ("01 09", "01 10"),
        ("01 23", "01 23"),
    ]
    assert list(tried.left_out.values()) == [1]
    assert list(tried.by_day) == ["2021-10-31", "2021-11-01"]
    assert tried.unseen_share == pytest.approx(tried.reachable_share)
    assert tried.verdict.split(":")[0] in tried.report()


def test_a_plan_of_several_days_repeats_by_weekday_if_it_can():
    plan = runs_of(*(("a", day, day + 1, day + 2) for day in range(3)))
    assert [run[1] for run in local_runs(api.try_plan(always([3, 4]), plan, **AREA))] == ["10 01", "11 02"]
    assert [run[1] for run in local_runs(api.try_plan(always([8, 9]), plan, **AREA))] == ["15 02", "16 03"]


@pytest.mark.parametrize("match", [1, 2])
def test_a_plans_own_days_are_no_trial(match):
    plan = runs_of(("a", 0, 8, 12))
    assert api.try_plan(always([0]), plan, match, **AREA).unseen_share is None
    assert list(api.try_plan(always([0, 1]), plan, match, **AREA).by_day) == ["2021-06-08"]


@examples(max_examples=15)
@given(SEEDS)
def test_a_plan_on_the_same_traces_a_week_later_is_itself(seed):
    rows = [row for row in wandering(seed, 1 + seed % 3) if row[1] < at(1 + seed % 3, 0)]
    plan = api.plan(traces(rows), "random", seed=seed, budget_share=60, **AREA)
    tried = api.try_plan(traces([(name, time + 7 * 86_400, *rest) for name, time, *rest in rows]), plan.runs, **AREA)
    assert (tried.ecp, tried.cost, tried.segment_count) == pytest.approx((plan.ecp, plan.cost, plan.segment_count))
