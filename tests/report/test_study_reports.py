import re

import numpy as np
import pytest
from pages import Page, case, pairs, rows, text

from crowdsense.plugin.engine.methods import METHODS, method
from crowdsense.plugin.engine.studies.comparison import SWEEPS, Comparison
from crowdsense.plugin.engine.studies.delta_choice import choose_delta
from crowdsense.plugin.report.comparison_report import comparison_report
from crowdsense.plugin.report.delta_report import delta_report

PATHS = {f"p{n}": [(100 + (n * 700 + i * 450) % 2800, 100 + n * 500) for i in range(12)] for n in range(6)}


def compared(**gammas):
    """The report of these scores, at budget shares of 10, 20 …"""
    plan, made_from = case(PATHS, currency="€")

    def result(name, value, gamma, others=()):
        numbers = (gamma, gamma / 2, gamma * 5, value - gamma, value, 1, 1, 1, None, 0.1)
        return Comparison("", name, value, *numbers, np.ones(2), np.array([0.0, 60]), (), others)

    results = [
        result(name, 10 * n, gamma, (result(name, 10 * n, gamma / 2),) * 2 * (name == "onlinebssa"))
        for name, scores in gammas.items()
        for n, gamma in enumerate(scores, 1)
    ]
    return Page(comparison_report(results[::-1], list(map(method, gammas)), SWEEPS[0], plan.problem.fleet, made_from))


def colours(page):
    """Each label with every colour that it has in some legend."""
    found = {}
    for entry in page.root.findall(".//ul[@class='legend']/li"):
        found.setdefault(text(entry), set()).add(entry.find(".//polyline").get("stroke"))
    return found


@pytest.mark.parametrize(
    ("gammas", "said"),
    [
        ({"bssa": [0.1, 0.3], "optimize": [0.2, 0.4]}, "Optimiser has the highest score Γ at every value of “Budget"),
        ({"bssa": [0.1, 0.3], "optimize": [0.2, 0.4]}, "Offline B-SSA: 50.0% to 75.0% of the Γ of Optimiser."),
        ({"bssa": [0.9, 0.3, 0.3], "random": [0.2, 0.4, 0.4]}, "Random segments has the highest score Γ at 2 of 3"),
        ({"bssa": [0.2], "greedypsa": [0.2], "random": [0.1]}, "throughout: Offline B-SSA, Greedy-PSA."),
        ({"bssa": [0, 0], "random": [0, 0]}, "These are level"),
        ({"bssa": [0.1, 0.3]}, "Offline B-SSA scores a Γ of 0.1000 to 0.3000."),
        ({"optimize": [0.4], "bssa": [0.3], "onlinebssa": [0.1]}, "without hindsight, Online B-SSA, reaches 25.0%"),
    ],
)
def test_a_comparison_states_its_conclusion(gammas, said):
    assert said in compared(**gammas).opening


def test_a_comparison_says_who_had_hindsight():
    page = compared(optimize=[0.4], onlinebssa=[0.1])
    assert "knowing where everyone went: Optimiser. As the day went: Online B-SSA." in page.opening
    assert "Choose for the days ahead" in page.opening
    assert {row[0]: row[1] for row in rows(page.section("Table 3: all results"))} == {
        "Optimiser": "yes",
        "Online B-SSA": "no",
    }


def test_each_figure_stands_under_its_method():
    page = compared(random=[0.1, 0.3], bssa=[0.2, 0.25])
    scores = page.section("Table 1: Γ of each method")
    assert rows(scores, "thead") == [["Budget share (%)", "Random segments", "Offline B-SSA"]]
    assert rows(scores) == [["10", "0.1000", "★ 0.2000"], ["20", "★ 0.3000", "0.2500"]]
    assert rows(page.section("Table 2: what each method spends"))[0] == ["10", "€10.00", "€9.90", "€9.80"]
    assert "λ, threshold step (m)" in pairs(page.section("Settings"))
    assert "Population" not in pairs(page.section("Settings"))


@pytest.mark.parametrize(("names", "count"), [(["bssa", "onlinebssa"], 8), (["random"], 6)])
def test_the_figures_are_numbered_in_the_order_in_which_they_stand(names, count):
    page = compared(**dict.fromkeys(names, (0.1, 0.2)))
    assert re.findall(r"Figure (\d+)", page.text) == [str(number + 1) for number in range(count)]


def test_a_method_has_one_colour_of_its_own_everywhere():
    everyone = colours(compared(**{each.id: [0.1, 0.2] for each in METHODS}))
    own = [everyone[each.label] for each in METHODS]
    assert len(set.union(*own)) == sum(map(len, own)) == len(METHODS)
    plan, made_from = case(PATHS, parts=2, budget_share=50)
    delta = Page(delta_report(choose_delta(plan.problem, made_from.settings), plan.problem.fleet, made_from))
    for page in (compared(random=[0.1], onlinebssa=[0.3], bssa=[0.2]), delta):
        assert colours(page)
        assert colours(page).items() <= everyone.items()


def test_the_choice_of_delta_opens_with_its_answer():
    plan, made_from = case(PATHS, parts=3, budget_share=50)
    choice = choose_delta(plan.problem, made_from.settings)
    page = Page(delta_report(choice, plan.problem.fleet, made_from))
    assert page.opening.startswith(f"δ = {choice.delta:g} is chosen.")
    assert "in hindsight" in page.opening
    assert re.findall(r"Figure (\d+)", page.text) == ["1", "2"]
