import re

import numpy as np
import pytest
from hypothesis import given
from pages import case, polylines, report, text
from shapely.geometry import box

from crowdsense.plugin.engine.model import measures
from crowdsense.plugin.engine.model.plan import Plan
from crowdsense.plugin.engine.places.features import Places
from crowdsense.plugin.engine.places.place_set import Lines
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.streets.lines import Streets
from crowdsense.plugin.report.drawing import View
from crowdsense.plugin.report.formats import COVERAGE_CLASSES, REACH_CLASSES
from crowdsense.plugin.report.place_map import place_map
from crowdsense.plugin.report.plan_map import plan_map
from fleets import SEEDS, X0, Y0, random_mask, random_problem

ALWAYS, MISSED, BEYOND = COVERAGE_CLASSES[-1][1], REACH_CLASSES[1].colour, REACH_CLASSES[2].colour
# One stays in the north-west, and one in the south-east.
PATHS = {"nw": [(400, 2500), (600, 2500)], "se": [(2400, 500), (2600, 500)]}


def drawn(page):
    """The parts of each colour, in thirds of the map's width from its upper left corner."""
    group = page.root.find(".//figure[@class='map']/svg/g")
    matrix = re.findall(r"-?[\d.]+(?:e-?\d+)?", group.get("transform", "1 0 0 1 0 0"))
    across, _, _, down, *origin = map(float, matrix)
    return {
        path.get("color"): [(part * (across, down) + origin) / 400 for part in polylines(path.get("d"))]
        for path in group
    }


def middles(parts):
    return [((part.min(axis=0) + part.max(axis=0)) / 2).round(1).tolist() for part in parts]


def test_north_is_up_and_a_station_covers_its_cell():
    page = report(*case(PATHS, ["nw"], {"stations": Stations(np.array([X0 + 2500.0]), np.array([Y0 + 2500.0]))}))
    colours = drawn(page)
    assert middles(colours[ALWAYS]) == [[0.5, 0.5], [2.5, 0.5]]
    assert middles(colours[MISSED]) == [[2.5, 2.5]]
    for name, where in (("routes", [[200, 200]]), ("stations", [[1000, 200]])):
        assert middles(polylines(page.root.find(f".//path[@class='{name}']").get("d"))) == where
    legend = text(page.root.find(".//ul[@class='keys']"))
    assert "at least once 22.2% Reachable but missed 11.1% Out of the fleet's reach 66.7%" in legend


def test_the_scale_bar_is_true():
    assert plan_map(case(PATHS)[0]).scale == (200, "500 m")
    assert View(np.array([0, 30_000]), np.array([0, 100])).scale_bar(0.3048) == (131.2, "1 km")


@given(SEEDS)
def test_each_cell_has_the_colour_of_its_share(seed):
    problem, _ = random_problem(seed, terms=True)
    plan, grid = Plan(problem, random_mask(problem, seed)), problem.fleet.places
    own, whole = measures.place_shares(plan)
    cells = np.flatnonzero(grid.exists)
    expected = {}
    for cell in cells:
        shade = next(colour for high, colour in COVERAGE_CLASSES if own[cell] <= high)
        where = (cell % grid.columns - (cells % grid.columns).min(), cell // grid.columns - cells[0] // grid.columns)
        expected[where] = shade if own[cell] else MISSED if whole[cell] else BEYOND
    assert expected == {
        (column, part[0, 1]): colour
        for colour, path in plan_map(plan).layers
        for part in polylines(path)
        for column in range(int(part[0, 0]), int(part[1, 0]))
    }


def test_polygons_keep_their_places_their_holes_and_their_weights():
    def cell(column, row):
        return box(X0 + 1000 * column, Y0 + 1000 * row, X0 + 1000 * (column + 1), Y0 + 1000 * (row + 1))

    ring = cell(0, 0).difference(cell(0, 0).buffer(-300))
    page = report(*case(PATHS, ["nw"], {"places": Places([s.wkb for s in (cell(2, 0), ring, cell(0, 2))], [3, 1, 6])}))
    found = {colour: middles(parts) for colour, parts in drawn(page).items()}
    assert found == {ALWAYS: [[0.5, 0.5]], MISSED: [[2.5, 2.5]], BEYOND: [[0.5, 2.5]] * 2}
    assert "Share of the weight Covered at least once 60.0% Reachable but missed 30.0%" in page.opening


def test_points_are_dots():
    points = Places.from_points([X0 + 500, X0 + 2500, X0 + 2500], [Y0 + 2500, Y0 + 500, Y0 + 2500])
    found = drawn(report(*case(PATHS, ["nw"], {"places": points}, range=150)))
    assert {colour: middles(parts) for colour, parts in found.items()} == {
        ALWAYS: [[0, 0]],
        MISSED: [[3, 3]],
        BEYOND: [[3, 0]],
    }


def test_streets_are_shared_out_by_length_whatever_they_weigh():
    lines = [[(300, 2500), (700, 2500)], [(2350, 500), (2650, 500)], [(300, 150), (300, 450)]]
    streets = Streets.from_coordinates(np.add(lines, (X0, Y0)), weights=[1, 50, 9], names=["High St", "Low St", "Lane"])
    paths = {"nw": [(310, 2500), (500, 2500), (690, 2500)], "se": [(2360, 500), (2500, 500), (2640, 500)]}
    page = report(*case(paths, ["nw"], {"streets": streets}, window=3600))
    assert "Of 1.0 km of streets, 40.0% is covered at least once, 30.0% is reachable but missed" in page.opening
    assert "Share of street length Covered at least once 40.0%" in page.opening
    assert "the fleet passes there: Low St. Out of the fleet's reach at any price: Lane." in page.opening
    corners = {colour: np.concatenate(parts).mean(axis=0).round().tolist() for colour, parts in drawn(page).items()}
    assert corners == {ALWAYS: [0, 0], MISSED: [3, 3], BEYOND: [0, 3]}


def test_a_far_island_is_counted_but_does_not_shrink_the_town():
    x = [*(X0 + np.linspace(400, 2600, 40)), X0 - 50_000]
    page = report(*case(PATHS, None, {"places": Places.from_points(x, [Y0 + 2500] * 41)}, range=150))
    assert "counted but not drawn: 1" in page.opening
    assert max(np.ptp(np.concatenate(parts)[:, 0]) for parts in drawn(page).values()) > 2


@pytest.mark.parametrize("per_side", [400, 1100])
def test_a_fine_grid_makes_a_small_map_that_loses_no_covered_cell(per_side):
    fleet = case(PATHS, grid_size=per_side)[0].problem.fleet
    reachable = 1.0 * (np.random.default_rng(0).random(per_side**2) < 0.1)
    corner = 1.0 * (np.arange(per_side**2) == per_side**2 - 1)
    layers = dict(place_map(fleet, corner, reachable).layers)
    assert sum(map(len, layers.values())) < 600_000
    assert len(polylines(layers[ALWAYS])) == 1


def test_many_strokes_are_thinned_where_they_are():
    x, y = np.random.default_rng(0).normal(0, 1, (2, 20_000))
    view = View(x, y)
    parts = polylines(view.strokes(Lines(x, y, x + 0.01, y), 2000))
    assert 200 < len(parts) <= 2000
    kept, points = np.concatenate(parts), view.point(x[:200], y[:200]).T
    assert np.abs(points[:, None] - kept).max(axis=2).min(axis=1).max() <= 32
