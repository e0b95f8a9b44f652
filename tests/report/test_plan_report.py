import re
from dataclasses import replace

import numpy as np
import pytest
from pages import HOSTILE, JULY, case, is_inert, pairs, report, rows, text
from shapely.geometry import box

from crowdsense.plugin.engine.base.input_log import InputLog
from crowdsense.plugin.engine.base.settings import PARAMETERS
from crowdsense.plugin.engine.methods import method
from crowdsense.plugin.engine.model.selection import Selection
from crowdsense.plugin.engine.model.tariff import Rates
from crowdsense.plugin.engine.places.features import Places
from crowdsense.plugin.engine.places.zones import Zones
from crowdsense.plugin.engine.studies.trial import try_plan
from crowdsense.plugin.report.settings_table import with_labels
from crowdsense.plugin.report.verdict import trial_verdict
from crowdsense.plugin.traces.timetable.feed import PROMISE
from fleets import T0, X0, Y0

# Each drives along a row of three cells, or a part of it. Nobody comes to the top row.
PATHS = {
    "idle": [(500, 1500), (500, 1500)],
    "short": [(500, 500), (1500, 500)],
    "north": [(500, 1500), (1500, 1500), (2500, 1500), (2500, 1500)],
    "long": [(500, 500), (1500, 500), (2500, 500), (1500, 500)],
}
ROWS = tuple(box(X0, Y0 + 1000 * row, X0 + 3000, Y0 + 1000 * (row + 1)).wkb for row in range(3))


def test_the_first_screen_has_the_conclusion_the_money_and_the_worst_window():
    page = report(*case(PATHS, ["long"], currency="€", budget=10))
    assert "One participant of 4 covers 44.4% of what the whole fleet could, for €3.00." in page.opening
    tiles = pairs(page.root.find(".//section"))
    assert list(tiles)[:2] == ["Mean coverage", "Worst window"]
    assert tiles["Cost"] == "€3.00 budget: €10.00"
    assert tiles["Worst window"] == "33.3% 2021-07-01 00:01–00:02"
    assert not re.search("Γ|E_cp|E_ud", page.opening)


def test_the_score_follows_in_full():
    plan, made_from = case(PATHS, ["long", "idle"], delta=0.3)
    tiles = pairs(report(plan, made_from).section("The score Γ and its parts"))
    for label, part in (("Γ, the score", "gamma"), ("E_cp, coverage", "ecp"), ("E_ud, uniformity", "eud")):
        own, whole = getattr(plan.score, part), getattr(plan.problem.fleet_score, part)
        assert tiles[label] == f"{own:.4f} whole fleet: {whole:.4f}"


@pytest.mark.parametrize(("step_s", "hours"), [(360, ["0.1", "0.3", "0.4"]), (1800, ["0.5", "1.5", "2.0"])])
def test_each_payment_stands_beside_the_one_who_earns_it(step_s, hours):
    rates = Rates(["short"], cost_per_km=[7], fee=[2])
    page = report(*case(PATHS, ["short", "long"], {"rates": rates}, slice=step_s, currency="$"))
    table = page.section("Who is chosen, and for how much")
    assert rows(table) == [["short", "1", "1.0", hours[0], "$9.00"], ["long", "1", "3.0", hours[1], "$3.00"]]
    assert rows(table, "tfoot") == [["All 2", "2", "4.0", hours[2], "$12.00"]]


def test_the_payments_of_a_large_team_are_all_there():
    paths = {f"p{n}": [(0, 0), (100 * (n * 7 % 23 + 1), 0)] for n in range(23)}
    table = report(*case(paths)).section("Who is chosen, and for how much")
    assert [(row[0], float(row[4])) for row in rows(table)] == sorted(
        ((name, path[1][0] / 1000) for name, path in paths.items()), key=lambda row: -row[1]
    )


@pytest.mark.parametrize(
    ("zone", "start"),
    [("UTC", "2021-07-01 00:00"), ("America/Los_Angeles", "2021-06-30 17:00"), ("UTC-5", "2021-06-30 19:00")],
)
def test_every_time_is_in_the_zone_that_is_named(zone, start):
    plan, made_from = case(PATHS, ["long"], time_zone=zone)
    page = report(plan, replace(made_from, settings=replace(made_from.settings, start=plan.problem.fleet.start_epoch)))
    assert f"{start} to {start[:-1]}3 ({zone})" in text(page.root.find(".//header"))
    assert f"{start[:-1]}1–" in page.opening
    assert pairs(page.section("Settings"))["Start"].startswith(start)
    charts = page.root.findall(".//figure[@class='chart']")
    assert len(charts) == 5
    for chart in charts:
        assert f"Time ({zone})" in text(chart)
        assert re.search(r"\d\d:\d\d", text(chart))[0] == start[11:]


def test_hindsight_is_owned_up_to_in_the_first_lines():
    plan, made_from = case(PATHS, budget=3)
    for name, said in (("greedypsa", True), ("optimize", True), ("onlinebssa", False), ("dispatch", False)):
        page = report(method(name).solve(plan.problem, made_from.settings), made_from)
        first_lines = " ".join(map(text, page.root.findall(".//section/p")[:2]))
        for words in ("in hindsight", "always on", "Choose for the days ahead", "Plan as the day goes"):
            assert (words in first_lines) == said
        assert ("Planned as the day went" in first_lines) != said


@pytest.mark.parametrize(("match", "busiest"), [(1, "As many of the busiest"), (2, "given to the busiest")])
def test_a_plan_tried_on_another_day_opens_with_the_verdict_and_is_no_hindsight(match, busiest):
    selection = Selection.of(case(PATHS, ["long"])[0])
    for days_later, hindsight in ((1, False), (0, True)):
        other, made_from = case(PATHS, start_s=JULY + days_later * 86_400)
        trial = try_plan(selection, other.problem, made_from.settings, match, InputLog())
        page = report(trial.chosen, made_from, trial)
        assert page.opening.startswith(trial_verdict(trial)[0])
        assert ("Planned in hindsight" in page.opening) == hindsight
        table = rows(page.section("The trial"))
        assert table[0][1:3] == ["44.4%", "3.00"]
        assert busiest in table[2][0]


def test_a_trial_on_other_days_follows_the_plans_own_conclusion():
    plan, made_from = case(PATHS, ["long"])
    later = case(PATHS, start_s=JULY + 86_400)[0].problem
    trial = try_plan(Selection.of(plan), later, made_from.settings, 2, InputLog())
    page = report(plan, made_from, trial)
    assert re.match("One participant of 4 .* Planned in hindsight.* tried on other traces. Expect about", page.opening)
    assert "On the traces of 2021-07-02 00:00–00:03." in text(page.section("The trial"))


def test_a_timetable_is_owned_up_to_before_other_warnings():
    plan, made_from = case(PATHS)
    page = report(plan, replace(made_from, input_log=InputLog(warnings=["One.", "Two.", "Three.", PROMISE])))
    assert f"{with_labels(PROMISE)} One. Further warnings, at the end of this report: 2." in page.opening
    assert "One. Two. Three." in page.text


def test_the_bound_is_the_bound_and_not_the_coverage():
    plan, made_from = case(PATHS, ["long"])
    page = report(replace(plan, ecp_bound=0.2), made_from)
    assert plan.score.ecp == pytest.approx(1 / 9)
    assert "an E_cp above 0.2000, and this one is 44.44% below" in page.text
    assert pairs(page.root)["Bound on E_cp"].startswith("0.2000")
    assert "bound" not in report(plan, made_from).text.lower()


def test_a_target_has_a_bound_on_its_cost_with_the_terms_that_it_holds_under():
    rates = Rates(["long"], max_hours=[1], required=[True])
    plan, made_from = case(PATHS, ["long"], {"rates": rates}, target=30, every_window=True, max_participants=2)
    page = report(replace(plan, ecp_bound=0.2, cost_bound=2.709, for_target=True), made_from)
    assert "no plan can cost under 2.70" in page.opening
    assert "can cost less than 2.70, so at most 9.70% of the cost could be saved" in page.text
    for term in ("a head count of at most 2", "own rates", "their hours", "are required", "holds in every window"):
        assert term in page.text


@pytest.mark.parametrize("layer", ["zones", "places"])
def test_the_places_left_out_are_named(layer):
    names = ("Harbour", "Midtown", "Hills")
    shapes = Zones(ROWS, names=names) if layer == "zones" else Places(ROWS, names=names)
    page = report(*case(PATHS, ["long"], {layer: shapes}))
    assert "although the fleet passes there: Midtown." in page.opening
    assert "at any price: Hills." in page.opening
    share = "33.3%" if layer == "zones" else "100.0%"
    assert [[row[0], *row[2:]] for row in rows(page.section("Area by area"))] == [
        ["Midtown", "0.0%", "41.7%" if layer == "zones" else "100.0%", "0.0%"],
        ["Harbour", share, share, "100.0%"],
        ["Hills", "0.0%", "0.0%", "–"],
    ]


def test_only_the_settings_in_play_are_listed_and_by_their_labels():
    page = report(*case(PATHS, cell_size=1000, window=120, budget=5, fee=0.125, currency="$"))
    listed = pairs(page.section("Settings"))
    assert [listed[label] for label in ("Window (s)", "Fee per participant")] == ["120 (2 min)", "$0.125"]
    idle = "GRID_SIZE BUDGET_SHARE RANGE VISITS COST_PER_HOUR CROSS_ZONES EVERY_WINDOW SHIFT MIN_RUN"
    assert not {PARAMETERS[name].label for name in idle.split()} & set(listed)
    assert not set(PARAMETERS) & set(re.findall(r"\w+", page.text))
    off_grid = pairs(report(*case(PATHS, None, {"places": Places(ROWS)}, range=5)).section("Settings"))
    assert "Sensor range (m)" in off_grid
    assert not {"Cells per side", "δ, weight of uniformity"} & set(off_grid)


def test_the_users_text_stays_text():
    zones = Zones((*ROWS, ROWS[0]), names=[f"zone {name}" for name in HOSTILE])
    plan, made_from = case(dict(zip(HOSTILE, PATHS.values())), None, {"zones": zones}, currency="<b>{0}")
    page = report(plan, replace(made_from, layers={"INPUT": f"file {HOSTILE[0]}"}))
    assert is_inert(page)
    assert {row[0] for row in rows(page.section("Who is chosen, and for how much"))} == set(HOSTILE)
    assert {row[0] for row in rows(page.section("Area by area"))} == set(zones.names)
    assert f"file {HOSTILE[0]}" in page.text
    assert "for <b>{0}6.00" in page.opening


@pytest.mark.parametrize("settings", [{}, {"budget": 0}, {"window": 3600}, {"cost_per_km": 0}, {"grid_size": 1}])
@pytest.mark.parametrize("chosen", [[], None])
def test_plans_at_the_edges_have_a_report(chosen, settings):
    page = report(*case(PATHS, chosen, **settings))
    assert not re.search(r"\b(nan|inf|None)\b", page.html)
    assert ("The plan is empty" in page.opening) == (chosen == [])


def test_a_long_span_that_is_mostly_empty_makes_a_small_report():
    page = report(*case(PATHS, slice=1, end=T0 + JULY + 300_000))
    assert "300,001 instants" in page.text
    assert len(page.html) < 60_000


def test_no_share_is_drawn_for_a_time_at_which_the_fleet_covers_nothing():
    chart = report(*case({"a": [(0, 0), (9, 9), None, None, (0, 0), (9, 9)]})).section("Over time")[2]
    assert [len(line.get("points").split()) for line in chart.findall("svg/polyline")] == [2, 2, 2]


def test_the_score_of_the_whole_fleet_is_no_plan_in_hindsight():
    plan, made_from = case(PATHS)
    scored = replace(plan, problem=plan.problem.without_share(made_from.settings))
    assert "hindsight" not in report(scored, made_from).text


def test_a_chart_draws_higher_values_higher():
    plan, made_from = case(PATHS, ["long", "idle"])
    whole, own = (
        np.array([point.split(",") for point in line.get("points").split()], float)
        for line in report(plan, made_from).root.find(".//figure[@class='chart']/svg").iter("polyline")
    )
    heights, values = np.append(own[:, 1], whole[:, 1]), [*plan.score.coverage, *plan.problem.fleet_score.coverage]
    assert np.corrcoef(heights, values)[0, 1] == pytest.approx(-1, abs=1e-4)
    assert (np.diff(own[:, 0]) > 0).all()
