from dataclasses import replace

import numpy as np
import pytest
from pages import HOSTILE, JULY, Page, case, is_inert, pairs, polylines, rows, text

from crowdsense.plugin.engine.model.tariff import Rates
from crowdsense.plugin.report.schedule import daily_schedule, schedule
from fleets import T0

PATHS = {
    "bus 10": [(500, 500), (500, 2500), None, None, (500, 2500), (1500, 2500), (2500, 2500)],
    "a bus at rest": [(100, 100), (100, 100)],
    "bus 9": [None, (500, 500), (1500, 500)],
}


def sheets(html):
    return {sheet.findtext("header/h2"): sheet for sheet in Page(html).root.iter("article")}


def of(plan, made_from):
    return sheets(schedule(plan, "A method", made_from))


def test_each_driver_has_a_page_with_the_own_shifts_in_local_time_and_the_own_pay():
    rates = Rates(["bus 10"], cost_per_km=[0.5], fee=[10])
    given = {"slice": 1800, "cost_per_hour": 6, "currency": "$", "time_zone": "America/Los_Angeles"}
    pages = of(*case(PATHS, ["bus 10", "bus 9"], {"rates": rates}, **given))
    assert list(pages) == ["bus 9", "bus 10"]
    assert rows(pages["bus 9"]) == [["1", "2021-06-30", "17:30", "18:00", "30 min", "1.0", "$4.00"]]
    assert rows(pages["bus 10"]) == [
        ["1", "2021-06-30", "17:00", "17:30", "30 min", "2.0", "$4.00"],
        ["2", "2021-06-30", "19:00", "20:00", "1 h", "2.0", "$7.00"],
        ["", "Fee", "", "", "", "", "$10.00"],
    ]
    assert pairs(pages["bus 10"]) == {
        "Shifts": "2",
        "Sensing time": "1 h 30 min 4.0 km",
        "Pay": "$21.00 $6.00 an hour + $0.50 a km + a fee of $10.00, once",
    }
    assert pairs(pages["bus 9"])["Pay"] == "$4.00 $6.00 an hour + $1.00 a km"
    assert all("America/Los_Angeles" in text(page) for page in pages.values())


@pytest.mark.parametrize(
    ("start_s", "step_s", "zone", "times"),
    [
        (JULY - 3600, 3600, "UTC", ["2021-06-30", "23:00", "00:00 (+1 d)"]),
        (JULY, 15, "+05:45", ["2021-07-01", "05:45:00", "05:45:15"]),
        (1_635_638_400 - T0, 3600, "Europe/Rome", ["2021-10-31", "02:00 UTC+02:00", "02:00 UTC+01:00"]),
    ],
)
def test_no_time_can_be_misread(start_s, step_s, zone, times):
    (page,) = of(*case({"a": [(0, 0), (9, 9)]}, start_s=start_s, slice=step_s, time_zone=zone)).values()
    assert rows(page)[0][1:4] == times


def test_the_map_has_north_up_and_numbers_the_starts():
    svg = of(*case(PATHS))["bus 10"].find("figure/svg")
    north, east = polylines(svg.find("path[@class='own']").get("d"))
    assert np.sign(north[-1] - north[0]).tolist() == [0, -1]
    assert np.sign(east[-1] - east[0]).tolist() == [1, 0]
    starts = {number.text: [float(number.get("x")), float(number.get("y")) - 12] for number in svg.iter("text")}
    assert [starts["1"], starts["2"]] == [north[0].tolist(), east[0].tolist()]


def test_the_backdrop_lies_under_the_route():
    plan, made_from = case(PATHS, ["bus 9"])
    page = Page(schedule(plan, "", made_from))
    across, _, _, down, *origin = map(float, page.root.find(".//use").get("transform")[7:-1].split())
    dots = np.array([part.mean(axis=0) for part in polylines(page.root.find(".//defs/path").get("d"))])
    for vertex in polylines(page.root.find(".//path[@class='own']").get("d"))[0]:
        assert np.abs(dots * (across, down) + origin - vertex).max(axis=1).min() <= across


def test_hundreds_of_short_runs_are_all_listed_in_little_room():
    plan, made_from = case({"a": [(n % 7 * 400, n % 11 * 250) for n in range(1601)]})
    html = schedule(replace(plan, chosen=np.arange(1600) % 2 == 0), "", made_from)
    (first_day, first), (second_day, second) = rows(sheets(html)["a"])
    assert (first_day, second_day) == ("2021-07-01", "2021-07-02")
    assert first.split() == [f"{m // 60:02}:{m % 60:02}–{m // 60:02}:{m % 60 + 1:02}" for m in range(0, 1440, 2)]
    assert len(second.split()) == 80
    assert "set “Shortest run”" in Page(html).opening
    assert len(html) < 50_000


def test_only_a_plan_made_in_hindsight_says_so():
    plan, made_from = case(PATHS)
    for hindsight in (True, False):
        page = Page(schedule(replace(plan, hindsight=hindsight), "", made_from))
        assert ("in hindsight" in page.opening) == hindsight
        assert ("after the fact" in text(page.root.find(".//article"))) == hindsight


def test_an_empty_plan_has_no_pages():
    plan, made_from = case(PATHS, [])
    html = schedule(plan, "", made_from)
    assert not sheets(html)
    assert "Nobody is chosen" in html


def test_daily_shifts_are_priced_by_what_was_driven_in_those_local_hours():
    # One drives a kilometre in each of the first two hours of two UTC days, and then stands.
    day = [(0, 0), (1000, 0), *[(0, 0)] * 22]
    given = {"slice": 3600, "cost_per_hour": 10, "time_zone": "UTC-1", "currency": "€"}
    plan, made_from = case({"stands": [(9, 9)] * 3, "drives": day * 2}, **given)
    shifts = [("drives", 23 * 3600, 7200), ("stands", 20 * 3600, 4 * 3600), ("drives", 5 * 3600, 1800)]
    html = daily_schedule(shifts, plan.problem, made_from)
    pages = sheets(html)
    assert rows(pages["drives"]) == [
        ["05:00", "05:30", "30 min", "0.0", "€5.00"],
        ["23:00", "01:00 (+1 d)", "2 h", "2.0", "€22.00"],
    ]
    assert rows(pages["stands"]) == [["20:00", "24:00", "4 h", "0.0", "€40.00"]]
    assert "€67.00" in Page(html).opening
    assert "hindsight" not in html


def test_the_users_text_stays_text():
    plan, made_from = case(dict.fromkeys(HOSTILE, PATHS["bus 10"]), currency="<b>")
    daily = daily_schedule([(name, 0, 3600) for name in HOSTILE], plan.problem, made_from)
    for html in (schedule(plan, HOSTILE[0], made_from), daily):
        assert is_inert(Page(html))
        assert set(sheets(html)) == set(HOSTILE)
