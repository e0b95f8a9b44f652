"""The network, the routes and the matching, on invented streets whose answers are known."""

import heapq
import itertools
import math
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point, box

from crowdsense.plugin.engine import pipeline as pipeline_module
from crowdsense.plugin.engine.base import limits
from crowdsense.plugin.engine.base.errors import Cancelled, CrowdSenseError
from crowdsense.plugin.engine.base.progress import SILENT, Progress
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.places.features import Places
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.places.zones import Zones
from crowdsense.plugin.engine.streets import live, routing
from crowdsense.plugin.engine.streets.candidates import candidates
from crowdsense.plugin.engine.streets.lines import Streets
from crowdsense.plugin.engine.streets.matching import match
from crowdsense.plugin.engine.streets.network import Network
from crowdsense.plugin.scripting.streets import match_streets
from fleets import CRS, T0, X0, Y0, fixes_of

FEET = "+proj=utm +zone=33 +datum=WGS84 +units=ft"


def streets_of(*lines, **more):
    return Streets.from_coordinates([[(X0 + x, Y0 + y) for x, y in line] for line in lines], crs=CRS, **more)


def town(count=6, block=200, **more):
    """Rows, then columns, each one line with a vertex at every crossing."""
    steps = [block * k for k in range(count)]
    names = [f"{kind} {k}" for kind in ("row", "column") for k in range(count)]
    rows, columns = [[(x, y) for x in steps] for y in steps], [[(x, y) for y in steps] for x in steps]
    return streets_of(*rows, *columns, names=names, **more)


def drive(corners, every=1, speed=10, noise=0, who="a", start=0, seed=0):
    way, rng = LineString(corners), np.random.default_rng(seed)
    seconds = np.append(np.arange(0, way.length / speed, every), way.length / speed)
    return [(who, start + t, *(way.interpolate(t * speed).coords[0] + rng.normal(0, noise, 2))) for t in seconds]


def matched(rows, streets, **settings):
    return match_streets(fixes_of(rows), streets, **settings)


def driven(result):
    return MultiLineString([list(zip(part.x - X0, part.y - Y0)) for part in result.drives])


def random_walks(seed, people=4, count=6, block=200):
    rng, rows = np.random.default_rng(seed), []
    for person in range(people):
        corners = [rng.integers(0, count, 2) * block]
        for axis in itertools.islice(itertools.cycle((0, 1)), 9):
            corners.append(corners[-1].copy())
            corners[-1][axis] = (corners[-1][axis] + block * rng.integers(1, count)) % (count * block)
        own = drive([c.tolist() for c in corners], rng.choice([2, 15, 40]), noise=4, who=f"p{person}", seed=seed)
        astray = rng.uniform(60, 400)
        rows += [(w, t + 3.5, x + 3000 * (astray < t < astray + 50), y) for w, t, x, y in own]
    return rows


# The network


def test_lines_join_at_shared_vertices_and_close_ends_but_not_on_bridges():
    def parts(*lines):
        network = Network.of(streets_of(*lines), CRS)
        return network.links.size, bool(network.input_log.warnings)

    main = [(0, 0), (100, 0), (200, 0)]
    assert parts(main, [(100, -100), (100, 0), (100, 100)]) == (4, False)
    assert parts(main, [(100, -100), (100, 100)]) == (2, True)
    for angle in np.linspace(0, 2 * math.pi, 17):
        for gap, apart in ((0.95, False), (1.05, True)):
            assert parts(main, [(200 + gap * math.cos(angle), gap * math.sin(angle)), (400, 50)]) == (2, apart)
    (warning,) = Network.of(streets_of([(0, 0), (300, 0)], [(0, 50), (100, 50)]), CRS).input_log.warnings
    assert "2 networks" in warning
    assert "75%" in warning


def test_pieces_are_equal_and_weigh_their_length_times_the_field():
    streets = streets_of([(0, 0), (250, 0)], [(250, 0), (550, 0), (550, 300)], weights=[1, 3], names=["A", None])
    fixes = fixes_of(drive([(0, 0), (500, 0)]))
    for crs in (CRS, FEET):
        fleet = Pipeline(fixes, Campaign(streets=streets)).fleet(Settings(slice=10, grid_crs=crs))
        assert fleet.places.weight == pytest.approx([250, 600, 600, 600], 1e-5)
        assert fleet.places.outlines(np.arange(4))[0].lengths * fleet.unit_m == pytest.approx(
            [250, 200, 200, 200], 1e-5
        )
        assert fleet.places.centres()[0] * fleet.unit_m - X0 == pytest.approx([125, 350, 550, 550], abs=0.01)
        assert fleet.places.areas.names == ("A", "Streets with no name")


def test_odd_lines_are_read_or_counted():
    def line(*points):
        return LineString([(X0 + x, Y0 + y, 7) for x, y in points])

    parts = MultiLineString([line((0, 0), (0, 0), (100, 0)), line((100, 0), (100, 100))])
    ring, twin = line((0, 0), (0, -50), (-50, -50), (0, 0)), line((100, 0), (0, 0))
    shapes = [parts.wkb, b"", Point(X0, Y0).wkb, line((5, 5), (5, 5)).wkb, ring.wkb, twin.wkb]
    network = Network.of(Streets(shapes, oneway=["yes", "", "", "", "", "yes"]), CRS)
    assert network.length_m == pytest.approx([100, 100, 100 + 50 * 2**0.5])
    assert network.is_open.tolist() == [True, True, True, False, True, True]
    assert list(network.input_log.left_out.values()) == [4]


@pytest.mark.parametrize(
    ("values", "ways"),
    [
        (["yes", "true", "1", "F", "FT", True, 1, 1.0, " YES "], [True, False]),
        (["-1", "reverse", "T", "TF", -1], [False, True]),
        (["no", "", None, "B", "0", False, "reversible", "f", math.nan], [True, True]),
    ],
)
def test_one_way_values(values, ways):
    for value in values:
        assert Network.of(streets_of([(0, 0), (9, 0)], oneway=[value]), CRS).is_open.tolist() == ways


def tangle(seed):
    """Streets between random points, a third of them one-way."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1500, (70, 2))
    near = np.argsort(np.hypot(*(points[:, None] - points).T), axis=1)[:, 1:4]
    lines = [
        [points[a], (points[a] + points[b]) / 2 + rng.normal(0, 20, 2), points[b]] for a in range(70) for b in near[a]
    ]
    return Network.of(streets_of(*lines, oneway=rng.choice(["yes", "-1", "", "", "", ""], len(lines))), CRS), rng


@pytest.mark.parametrize("seed", range(3))
def test_routes_agree_with_dijkstra(seed, monkeypatch):
    monkeypatch.setattr(routing, "MOST_GROUPS", 1 + seed)
    network, rng = tangle(seed)
    router, turns = routing.Router(network), network.turns
    turn_m = dict(zip(zip(turns.source.tolist(), turns.target.tolist()), router.turn_m.tolist()))
    length_m = np.maximum(np.rint(network.length_m), 1).repeat(2).tolist()
    onward = [turns.target[low:high].tolist() for low, high in zip(turns.bounds, turns.bounds[1:])]

    def dijkstra(source):
        done, heap = {}, sorted((turn_m[source, to], to) for to in onward[source])
        while heap:
            cost, edge = heapq.heappop(heap)
            if edge not in done:
                done[edge] = cost
                for to in onward[edge]:
                    heapq.heappush(heap, (cost + length_m[edge] + turn_m[edge, to], to))
        return done

    source = np.tile(np.flatnonzero(network.is_open), 2)
    targets, most_m = rng.integers(0, len(onward), (len(source), 30)), rng.integers(0, 2500, len(source))
    costs = router.costs(source, targets, np.arange(len(source)), most_m, SILENT)
    slow = {edge: dijkstra(edge) for edge in set(source.tolist())}
    expected = np.array([[slow[edge].get(to, math.inf) for to in row] for edge, row in zip(source, targets)])
    assert costs.tolist() == np.where(expected <= most_m[:, None], expected, routing.NO_ROUTE).tolist()
    row, column = np.nonzero(costs != routing.NO_ROUTE)
    assert len(row) > 1000
    pair, between = router.routes(source[row], targets[row, column], costs[row, column], SILENT)
    for k in range(0, len(row), 7):
        edges = [source[row[k]], *between[pair == k], targets[row[k], column[k]]]
        cost = sum(turn_m[turn] for turn in zip(edges, edges[1:])) + sum(length_m[edge] for edge in edges[1:-1])
        assert cost == costs[row[k], column[k]]


def test_candidates_agree_with_shapely():
    network, rng = tangle(5)
    x, y = rng.uniform(-50, 1550, (2, 60)) + np.array([[X0], [Y0]])
    found, links = candidates(network, x, y, 45), network.links
    lines = [LineString(zip(links.x[a:b], links.y[a:b])) for a, b in zip(links.bounds, links.bounds[1:])]
    for point, edge, along_m, away_m in zip(map(Point, x, y), *found):
        edge, along_m, away_m = (column[np.isfinite(away_m)] for column in (edge, along_m, away_m))
        reach = 45 if len(edge) < found.edge.shape[1] else away_m[-1] - 0.01
        assert {e for e in np.flatnonzero(network.is_open) if lines[e >> 1].distance(point) <= reach} <= set(edge)
        assert network.is_open[edge].all()
        at_x, at_y = network.point_at(edge, along_m)
        assert np.hypot(at_x - point.x, at_y - point.y) == pytest.approx(away_m, abs=0.01)


# Matching


@pytest.mark.parametrize(("every", "speed"), [(1, 10), (1, 1.2), (5, 25), (30, 10), (60, 8), (120, 4)])
@pytest.mark.parametrize("crs", [CRS, FEET])
def test_a_noisy_drive_is_found(every, speed, crs):
    corners = [(50, 0), (800, 0), (800, 1000), (100, 1000)]
    result = matched(drive(corners, every, speed, noise=5), town(), grid_crs=crs)
    parts = result.drives
    assert result.matched_share == 100
    assert [name for name, _ in itertools.groupby(part.street for part in parts)] == ["row 0", "column 4", "row 5"]
    assert sum(part.length_m for part in parts) == pytest.approx(2450, abs=40)
    reached_m = 750 + 200 * np.arange(5)
    assert [part.start for part in parts if part.street == "column 4"] == pytest.approx(
        T0 + reached_m / speed, abs=25 / speed
    )
    assert all(before.end <= after.start + 1e-3 for before, after in zip(parts, parts[1:]))


def test_a_one_way_street_is_driven_round():
    lines = [(0, 0), (300, 0)], [(300, 0), (500, 0)], [(500, 0), (800, 0)], [(300, 0), (300, 90), (500, 90), (500, 0)]
    rows = [("a", 0, 100, 0), ("a", 60, 700, 0)]
    assert driven(matched(rows, streets_of(*lines, oneway=["", "F", "", ""]))).length == pytest.approx(600)
    assert driven(matched(rows, streets_of(*lines, oneway=["", "T", "", ""]))).length == pytest.approx(780)


@pytest.mark.parametrize("every", [1, 20])
def test_no_turn_is_made_off_a_bridge(every):
    streets = streets_of([(0, 0), (2000, 0)], [(1000, -1000), (1000, 1000)])
    result = matched(drive([(100, 0), (1000, 0), (1000, 900)], every), streets)
    assert result.left_out["Breaks in the routes, where no street is near or no route is plausible"] == 1
    assert 1800 - 10 * every - 60 <= driven(result).length <= 1860


@pytest.mark.parametrize(("every", "noise"), [(1, 3), (1, 10), (10, 8), (60, 12)])
@pytest.mark.parametrize("place", [(100, 0), (200, 200)])
def test_jitter_drives_no_street(every, noise, place):
    for seed in range(4):
        rng = np.random.default_rng(seed)
        result = matched([("a", every * k, *rng.normal(place, noise)) for k in range(600)], town())
        assert (result.matched_share, result.drives, result.covered_share) == (100, [], 0)


def test_a_stop_keeps_its_time_and_adds_no_length():
    rng = np.random.default_rng(1)
    stand = [("a", t, *rng.normal((500, 0), 7)) for t in range(51, 650)]
    rows = drive([(0, 0), (500, 0)], noise=2) + stand + drive([(500, 0), (1000, 0)], noise=2, start=650)
    fleet = Pipeline(fixes_of(rows), Campaign(streets=town())).fleet(Settings(slice=20, max_speed=0))
    assert fleet.length_m.sum() == pytest.approx(1000, abs=10)
    assert fleet.length_m[3:32].sum() == 0


@pytest.mark.parametrize(("every", "turn"), [(1, 500), (1, 600), (10, 500), (30, 700)])
def test_a_u_turn(every, turn):
    result = matched(drive([(100, 0), (turn, 0), (60, 0)], every, noise=2), town())
    assert {part.street for part in result.drives} == {"row 0"}
    assert driven(result).length == pytest.approx(2 * turn - 160, abs=50)
    assert max(piece.passes for piece in result.pieces) == 2
    assert max(piece.participants for piece in result.pieces) == 1


@pytest.mark.parametrize("every", [1, 30])
def test_nothing_is_invented_off_the_network(every):
    rows = drive([(0, 0), (600, 0), (600, 450), (1200, 450), (1200, 0), (1800, 0)], every)
    result = matched(rows, streets_of([(0, 0), (1800, 0)]))
    assert driven(result).intersection(box(630, -9, 1170, 9)).is_empty
    assert driven(result).length == pytest.approx(1200, abs=30)
    assert 40 < result.matched_share < 65
    assert result.left_out["Breaks in the routes, where no street is near or no route is plausible"] == 1


def test_no_route_crosses_a_gap_or_is_driven_too_fast():
    rows = drive([(0, 0), (300, 0)], 10) + drive([(700, 0), (1000, 0)], 10, start=400)
    assert driven(matched(rows, town())).length == pytest.approx(600)
    assert driven(matched(rows, town(), max_gap=400)).length == pytest.approx(1000)
    assert driven(matched(rows, town(), start=T0 + 100)).length == pytest.approx(300)
    hairpin = streets_of([(0, 0), (900, 0), (900, 120), (0, 120)])
    rows = drive([(0, 0), (750, 0)], 3) + drive([(750, 120), (0, 120)], 3, start=78)
    assert driven(matched(rows, hairpin)).length == pytest.approx(1500)


@pytest.mark.parametrize("seed", range(12))
def test_routes_hold_together_whatever_the_fixes(seed):
    network, rng = tangle(seed)
    rows = []
    for who in "abcdef":
        seconds = np.cumsum(rng.choice([0.2, 1, 5, 60, 200, 400], 150, p=[0.1, 0.3, 0.3, 0.25, 0.03, 0.02]))
        places = np.abs(750 + np.cumsum(rng.normal(0, 1, (150, 2)) * rng.choice([0, 3, 20, 90], (150, 1)), axis=0))
        rows += [(who, t, *place) for t, place in zip(seconds, places)]
    fixes = fixes_of(rows)
    found = match(network, fixes, fixes.who, 300)
    legs, paths, joined = found.legs, found.paths, ~found.legs.opens[1:]
    assert network.is_open[legs.edge].all()
    (x0, y0), (x1, y1) = network.point_at(legs.edge, legs.from_m), network.point_at(legs.edge, legs.to_m)
    assert np.hypot(x0[1:] - x1[:-1], y0[1:] - y1[:-1])[joined].max() < 0.01
    assert paths.lengths == pytest.approx(np.bincount(found.route, found.length_m), abs=0.05)
    assert (np.diff(paths.epoch)[np.diff(found.who[legs.opens][paths.path]) == 0] >= 0).all()
    assert (np.diff(found.passings.epoch)[np.diff(found.passings.who) == 0] >= 0).all()


def test_the_gps_error_is_found_from_the_data():
    streets = streets_of([(0, 0), (40_000, 0)])
    assert matched(drive([(0, 0), (40_000, 0)], 10, noise=15), streets).gps_error == pytest.approx(15, rel=0.15)
    beside = drive([(0, 130), (4000, 130)], 10)
    assert matched(beside, streets, gps_error=40).matched_share == 100
    with pytest.raises(CrowdSenseError, match="raise GPS_ERROR"):
        matched(beside, streets)


def test_refusals(monkeypatch):
    rows = drive([(0, 0), (500, 0)])
    with pytest.raises(CrowdSenseError, match=r"nearest street is 49\.8 km"):
        matched(rows, streets_of([(50_000, 0), (51_000, 0)]))
    with pytest.raises(CrowdSenseError, match="no lines"):
        matched(rows, Streets([Point(X0, Y0).wkb]))
    for shape in (b"\x01\x02\x00\x00\x00\xff\xff\xff\x0f", "LINESTRING (0 0, 1 1)"):
        with pytest.raises(CrowdSenseError, match="as WKB"):
            matched(rows, Streets([shape]))
    with pytest.raises(CrowdSenseError, match="pieces"):
        matched(rows, streets_of([(0, 0), (1e12, 0)]))
    with pytest.raises(CrowdSenseError, match="Keep one"):
        Campaign(places=Places.from_points([0], [0]), streets=town())
    monkeypatch.setattr(limits, "MAX_STREET_VERTICES", 71)
    with pytest.raises(CrowdSenseError, match="1,000,000 lines and 71 vertices"):
        matched(rows, town())


def test_progress_rises_and_can_be_cancelled():
    shares, campaign = [], Campaign(streets=town())
    Pipeline(fixes_of(random_walks(0)), campaign).problem(Settings(max_speed=0), Progress(shares.append))
    assert np.diff(shares).min() > -1e-9
    shares.clear()
    with pytest.raises(Cancelled):
        Pipeline(fixes_of(random_walks(0)), campaign).problem(
            Settings(), Progress(shares.append, lambda: shares[-1] > 0.2)
        )
    assert shares[-1] < 0.7


def test_processes_and_dask_match_alike():
    distributed = pytest.importorskip("distributed")

    def drives(executor):
        result = matched(random_walks(1, people=9), town(), max_speed=0, executor=executor)
        return np.array([(part.line, part.start - T0, part.end - T0, part.length_m) for part in result.drives])

    serial = drives(None)
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert drives(pool) == pytest.approx(serial, abs=1e-4)
    cluster = distributed.LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, distributed.Client(cluster) as client:
        assert drives(client) == pytest.approx(serial, abs=1e-4)


# Streets as places


@pytest.mark.parametrize("sensing", [0, 1])
def test_a_segment_follows_the_streets_and_senses_the_middles_that_it_passes(sensing):
    streets = streets_of([(0, 0), (400, 0)], [(400, 0), (400, 600)], [(400, 0), (600, 0)])
    rows = [("a", 0, 50, 3), ("a", 60, 403, 250), ("a", 120, 397, 450)]
    problem = Pipeline(fixes_of(rows), Campaign(streets=streets)).problem(Settings(window=3600, sensing=sensing))
    fleet = problem.fleet
    assert problem.segment_cost == pytest.approx([0.6, 0.2])
    run = fleet.paths(fleet.first[:1], 2)
    vertices = np.column_stack([run.x - X0, run.y - Y0, run.epoch - T0])
    assert vertices == pytest.approx(np.array([(50, 0, 0), (400, 0, 35), (400, 250, 60), (400, 450, 120)]), abs=1e-3)
    assert [problem.score(np.array(mask)).ecp for mask in ([True, False], [False, True])] == pytest.approx(
        [1 / 2, 1 / 6]
    )


@pytest.mark.parametrize("seed", range(8))
def test_street_coverage_agrees_with_shapely(seed):
    rng = np.random.default_rng(seed)
    slice_s, per_window, range_m = int(rng.choice([7, 60, 150])), int(rng.choice([1, 4])), [0, 130][seed % 2]
    settings = Settings(slice=slice_s, window=slice_s * per_window, range=range_m, max_speed=0)
    fixes, streets = fixes_of(random_walks(seed, block=300)), town(block=300, weights=rng.uniform(0, 3, 12))
    problem, plain = Pipeline(fixes, Campaign(streets=streets)).problem(settings), Pipeline(fixes).fleet(settings)
    fleet, chosen = problem.fleet, rng.random(plain.segments) < 0.5
    assert (fleet.first.tolist(), fleet.instant.tolist()) == (plain.first.tolist(), plain.instant.tolist())
    middles, covered = list(map(Point, *fleet.places.centres())), set()
    paths, route = fleet.paths_and_routes(fleet.first)
    for segment in range(fleet.segments):
        own = slice(*paths.bounds[segment : segment + 2])
        points, on, times = list(zip(paths.x[own], paths.y[own])), route[own], paths.epoch[own]
        assert (times[0], times[-1]) == tuple(fleet.epoch(fleet.slice[segment] + np.arange(2)))
        assert (np.diff(times) >= 0).all()
        assert fleet.length_m[segment] == pytest.approx(LineString(points).length, abs=1e-6)
        assert (on >= 0).any() or fleet.length_m[segment] == pytest.approx(plain.length_m[segment])
        lines = [points[k : k + 2] for k in range(len(on) - 1) if on[k] == on[k + 1] >= 0]
        assert all(min(abs(a[0] - b[0]), abs(a[1] - b[1])) < 1e-6 for a, b in lines)
        if chosen[segment] and lines:
            way, window = MultiLineString(lines), fleet.slice[segment] // per_window
            covered |= {(window, k) for k, middle in enumerate(middles) if way.distance(middle) <= range_m + 1e-6}
    weight = fleet.places.weight
    expected = sum(weight[piece] for _, piece in covered) / weight.sum() / problem.coverage.windows
    assert problem.score(chosen).ecp == pytest.approx(expected)

    later = np.arange(fleet.instants) >= fleet.instants // 2
    part = fleet.during(later)
    assert part.length_m == pytest.approx(fleet.length_m[later[fleet.slice]])
    shifted = fleet.paths(fleet.first[later[fleet.slice]]).epoch - slice_s * (fleet.instants // 2)
    assert part.paths(part.first).epoch == pytest.approx(shifted, abs=1e-4)


def test_zones_stations_and_visits_among_streets():
    streets, fixes = streets_of([(0, 0), (1000, 0)]), fixes_of(drive([(0, 0), (300, 0), (0, 0), (700, 0)], 5))

    def ecp(visits=1, **layers):
        settings = Settings(slice=5, window=3600, visits=visits, cross_zones=True)
        return Pipeline(fixes, Campaign(streets=streets, **layers)).problem(settings).fleet_score.ecp

    assert ecp() == pytest.approx(3 / 4)
    assert ecp(visits=3) == pytest.approx((1 + 2 / 3) / 4)
    assert ecp(zones=Zones([box(X0 + 500, Y0 - 9, X0 + 999, Y0 + 9).wkb])) == pytest.approx(1 / 2)
    assert ecp(stations=Stations([X0 + 990], [Y0 + 12])) == pytest.approx(1)


def test_traces_are_matched_once(monkeypatch):
    calls = []
    monkeypatch.setattr(pipeline_module, "match", lambda *arguments: calls.append(1) or match(*arguments))
    pipeline = Pipeline(fixes_of(random_walks(2)), Campaign(streets=town()), history=fixes_of(random_walks(3)))
    assert pipeline.problem(Settings()).history.fleet.ways is not None
    for settings in (Settings(budget=1, window=600, visits=2), Settings(slice=30, range=50)):
        pipeline.problem(settings)
    pipeline.with_campaign(Campaign(streets=town(weights=range(12)))).problem(Settings())
    assert len(calls) == 2
    pipeline.with_campaign(Campaign(streets=town(oneway=["yes"] + [""] * 11))).fleet(Settings())
    pipeline.fleet(Settings(gps_error=20))
    assert len(calls) == 4


# Live


def test_following_never_depends_on_later_fixes():
    network = Network.of(town(), CRS)
    fixes = fixes_of(random_walks(4))
    whole = live.follow(network, fixes, fixes.who)
    assert len(whole.piece) > 50
    for until in (33, 170, 401):
        past = fixes.epoch <= T0 + until
        early = live.follow(network, fixes.take(past), fixes.who[past])
        for name in ("edge", "along_m", "driven_m"):
            assert getattr(early, name) == pytest.approx(getattr(whole, name)[past])
        assert early.piece.tolist() == whole.piece[past[whole.fix]].tolist()
        assert early.epoch == pytest.approx(whole.epoch[past[whole.fix]], abs=1e-3)


def test_following_finds_the_pieces_passed_and_those_ahead():
    streets, fixes = town(), fixes_of(drive([(20, 200), (720, 200)], 35))
    network = Network.of(streets, CRS)
    places = Pipeline(fixes, Campaign(streets=streets)).fleet(Settings(slice=10)).places
    x, y = places.centres() - np.array([[X0], [Y0]])
    followed = live.follow(network, fixes, fixes.who)
    assert x[followed.piece] == pytest.approx([100, 300, 500, 700])
    assert followed.epoch - T0 == pytest.approx([8, 28, 48, 68], abs=1e-3)
    assert followed.driven_m == pytest.approx([0, 350, 350])
    row, piece, metres, chance = live.ahead(network, np.array([-1, followed.edge[-1]]), followed.along_m[-2:], 200)
    assert set(row) == {1}
    assert metres == pytest.approx([180] * 3)
    assert chance.sum() == pytest.approx(1, abs=0.01)
    assert (x[piece[chance.argmax()]], y[piece[chance.argmax()]]) == pytest.approx((900, 200))
