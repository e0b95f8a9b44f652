"""Where a trip is at each time, and what the planner makes of a vehicle's day."""

import itertools

import numpy as np
import pytest
from feeds import METRES_A_DEGREE, MIDNIGHT, STOPS, metres, tables, with_column

from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.tracks import chains
from crowdsense.plugin.traces.timetable import shapes, ways
from crowdsense.plugin.traces.timetable.values import seconds

SQUARE = [STOPS[name] for name in "ACDEA"]


def at(timetable, *times):
    fixes = timetable.fixes
    epochs = [MIDNIGHT + seconds(time) for time in times]
    return np.column_stack([np.interp(epochs, fixes.epoch, axis) for axis in metres(fixes).T])


def near(*points):
    return pytest.approx(np.array(points, float), abs=12)


def fleet_of(timetable, **settings):
    return Pipeline(timetable.fixes).fleet(Settings(**settings))


def test_a_trip_calls_on_time_and_waits(read):
    made = read(tables({"t": "A 07:50 08:00, B 08:02 08:05, C 08:11 08:30"}))
    assert at(made, "08:01", "08:02", "08:04", "08:08") == near((500, 0), (1000, 0), (1000, 0), (2500, 0))
    assert (made.fixes.epoch[[0, -1]] - MIDNIGHT).tolist() == [seconds("08:00"), seconds("08:11")]


def test_blank_times_go_by_the_distance_along_the_shape(read):
    detour = [(0, 0), (0, 1000), (1000, 1000), (1000, 0), (4000, 0)]
    assert at(read(tables({"t": "A 08:00, B, C 08:12"})), "08:03") == near((1000, 0))
    assert at(read(tables({"t": "A 08:00, B, C 08:12"}, shape=detour)), "08:02", "08:06") == near((0, 1000), (1000, 0))


def test_sequences_sort_as_numbers_in_any_row_order(read):
    rows = "t,08:08:00,,C,100\nt,,08:00:00,A,9\nt,08:02:00,08:02:00,B,10\nt,08:02:00,08:02:00,B,10\n"
    made = read(tables(stop_times=f"trip_id,arrival_time,departure_time,stop_id,stop_sequence\n{rows}"))
    assert at(made, "08:00", "08:02", "08:08") == near((0, 0), (1000, 0), (4000, 0))
    assert made.fixes.ledger.left_out == {"Repeated rows": 1}


@pytest.mark.parametrize(
    "calls",
    [
        "A 08:00, B 08:00, C 08:08",
        "A 08:00, B 08:08, C 08:08",
        "A 08:00, B 08:00:01, C 08:08",
        "A 08:00, B 07:30, C 08:08",
        "A 08:00, B 18:02, C 08:08",
    ],
)
def test_a_time_that_cannot_be_kept_gives_way(read, calls):
    made = read(tables({"t": calls}))
    assert at(made, "08:00", "08:02", "08:08") == near((0, 0), (1000, 0), (4000, 0))
    assert fleet_of(made).input_log.left_out == {}


@pytest.mark.parametrize("settings", [{}, {"slice": 10}, {"alignment": 1}, {"max_gap": 60}])
def test_stops_far_apart_are_bridged_along_the_shape(read, settings):
    fleet = fleet_of(read(tables({"t": "A 08:00, D 08:35"}, shape=SQUARE)), **settings)
    assert len(fleet.length_m) * fleet.slice_s == 35 * 60
    assert fleet.length_m.sum() == pytest.approx(7000, rel=0.01)


def test_a_loop_and_a_way_back_on_the_same_road(read):
    assert at(read(tables({"t": "A 08:00, A 08:28"}, shape=SQUARE)), "08:14") == near((4000, 3000))
    made = read(tables({"t": "A 08:00, B 08:02, C 08:08, B 08:20, A 08:22"}, shape=[(0, 0), (4000, 0), (0, 0)]))
    assert at(made, "08:02", "08:08", "08:14", "08:21") == near((1000, 0), (4000, 0), (2500, 0), (500, 0))


@pytest.mark.parametrize("calls", ["A 08:00, C 08:08", "C 08:00, A 08:08"])
def test_a_short_trip_takes_no_more_of_a_shape_than_it_needs(read, calls):
    made = read(tables({"t": calls}, shape=[STOPS[name] for name in "ACDCA"]))
    assert metres(made.fixes)[:, 1].max() < 1


@pytest.mark.parametrize("unit", [1, 1000, 1609.344, 0.3048])
@pytest.mark.parametrize(("travelled", "at_eight_two"), [(1000, 500), (7000, 3500)])
def test_the_feeds_distances_tell_which_pass_is_meant(read, unit, travelled, at_eight_two):
    feed = tables({"t": "A 08:00, B 08:04, A 08:20"}, shape=[(0, 0), (4000, 0), (0, 0)])
    feed["shapes"] = with_column(feed["shapes"], "shape_dist_traveled", np.array([0, 4000, 8000]) / unit)
    feed["stop_times"] = with_column(feed["stop_times"], "shape_dist_traveled", ["", travelled / unit, 8000 / unit])
    assert at(read(feed), "08:02") == near((at_eight_two, 0))


def test_distances_in_two_units_are_not_believed(read):
    feed = tables(shape=SQUARE)
    feed["shapes"] = with_column(feed["shapes"], "shape_dist_traveled", [0, 4, 7, 11, 14])
    feed["stop_times"] = with_column(feed["stop_times"], "shape_dist_traveled", [0, 1000, 4000])
    assert at(read(feed), "08:02", "08:08") == near((1000, 0), (4000, 0))


@pytest.mark.parametrize(
    ("shape", "straight"),
    [
        ([(4000, 3000), (4000, 0), (0, 0)], False),
        ([(500, 0), (4000, 0), (4000, 1000)], False),
        ([(0, 9000), (4000, 9000)], True),
        ([(0, 0), (0, 0)], True),
        (None, True),
    ],
    ids=["backwards", "too short", "elsewhere", "a point", "none"],
)
def test_a_faulty_shape_does_not_move_the_stops(read, shape, straight):
    made = read(tables({"t": "A 08:00, B 08:02, C 08:08, D 08:14"}, shape=shape))
    assert at(made, "08:00", "08:02", "08:08", "08:14") == near(*(STOPS[name] for name in "ABCD"))
    assert any("straight" in warning for warning in made.fixes.ledger.warnings) == straight


def test_a_trip_across_the_antimeridian_takes_the_short_way(read):
    fixes = read(
        tables({"t": "A 08:00, B 08:10"}) | {"stops": "stop_id,stop_lon,stop_lat\nA,179.99,-16\nB,-179.99,-16"}
    ).fixes
    assert np.all((np.abs(fixes.x) >= 179.99) & (np.abs(fixes.x) <= 180))


@pytest.mark.parametrize("seed", range(20))
def test_stops_are_laid_no_worse_than_by_trying_every_order(seed, monkeypatch):
    monkeypatch.setattr(ways, "GUESSED_PULL", 0)
    random = np.random.default_rng(seed)
    line = random.integers(0, 3, (7, 2)) * 0.005 + random.normal(0, 0.0001, (7, 2))  # It often comes back on itself.
    stops = line[np.sort(random.choice(7, 4, replace=False))] + random.normal(0, 0.0002, (4, 2))
    xy = shapes.in_metres(line, line[0])
    share, off_m = shapes.foot(shapes.in_metres(stops, line[0])[:, None], xy[:-1], xy[1:])
    vertex_m = shapes.along_m(line)
    place_m = vertex_m[:-1] + share * np.diff(vertex_m)
    in_order = (
        off_m[range(4), edges].sum()
        for edges in itertools.combinations_with_replacement(range(6), 4)
        if np.all(np.diff(place_m[range(4), edges]) >= 0)
    )
    way = ways._laid(stops, line, None)[1]
    assert np.all(np.diff(way.stop_m) >= 0)
    assert np.hypot(*(way.at(way.stop_m) - stops).T).sum() * METRES_A_DEGREE <= min(in_order, default=np.inf) + 0.01


@pytest.mark.parametrize("seed", range(5))
def test_a_simplified_shape_stays_within_the_tolerance(seed):
    xy = np.cumsum(np.random.default_rng(seed).normal(1, 3, (400, 2)), axis=0)
    kept = np.flatnonzero(shapes._corners(xy))
    assert len(kept) < 200
    assert all(shapes.foot(xy[a:b], xy[a], xy[b])[1].max() <= shapes.TOLERANCE_M for a, b in zip(kept, kept[1:]))


@pytest.mark.parametrize(
    ("second", "minutes", "km"),
    [
        ("C 08:08, D 08:14", 14, 7),
        ("C 08:30, D 08:36", 36, 7),
        ("C 08:07, D 08:14", 13, 6),
        ("C 11:00, D 11:06", 14, 7),
        ("D 08:12, E 08:20", 16, 8),
    ],
    ids=["at once", "layover", "slight overlap", "long break", "dead run"],
)
def test_a_block_between_two_trips(read, second, minutes, km):
    fleet = fleet_of(read(tables({"a": "A 08:00, C 08:08", "b": second}, block="b1")))
    assert (fleet.names, fleet.input_log.left_out) == (("b1",), {})
    assert len(fleet.length_m) == minutes
    assert fleet.length_m.sum() / 1000 == pytest.approx(km, abs=0.05)


def test_trips_of_a_block_at_the_same_time_take_two_vehicles(read):
    fixes = read(tables({"a": "A 08:00, C 08:30", "b": "D 08:10, E 08:40", "c": "C 08:45, A 09:00"}, block="7")).fixes
    assert {(fixes.names[k], fixes.trip_names[t]) for k, t in zip(fixes.who, fixes.trip)} == {
        ("7", "a"),
        ("7 (2)", "b"),
        ("7", "c"),
    }
    assert fixes.ledger.warnings[-2].endswith("in brackets: 1")


def test_who_is_a_participant(read):
    calls = {"a": "A 08:00, C 08:20", "b": "C 08:25, A 08:45", "c": "A 08:30, C 08:50", "d": "D 08:51, A 09:10"}
    assert read(tables(calls, block="x"), by="trip").fixes.names == tuple("abcd")
    unblocked = read(tables(calls)).fixes
    assert unblocked.names == tuple("abcd")
    assert any("a participant is a trip" in warning for warning in unblocked.ledger.warnings)
    chained = read(tables(calls), by="chain").fixes
    vehicle = {chained.trip_names[t]: chained.names[k] for k, t in zip(chained.who, chained.trip)}
    assert vehicle == {"a": "r/1", "b": "r/1", "c": "r/2", "d": "r/3"}


def test_chains_are_alike_on_like_days_and_leave_blocks_alone(read):
    calls = {"a": "A 08:00, C 08:20", "b": "C 08:20, A 08:40", "c": "D 09:30, A 09:50", "x": "A 08:00, C 08:20"}
    trips = "route_id,service_id,trip_id,block_id\nr,s,a,\nr,s,b,\nr,s,c,\nr,s,x,r/1\n"
    fixes = read(tables(calls, trips=trips), days=3).fixes
    joined = chains.chained(fixes.take(np.random.default_rng(0).permutation(len(fixes))))
    assert {(joined.names[k], joined.trip_names[t]) for k, t in zip(joined.who, joined.trip)} == {
        ("r/1", "x"),
        *(("r/1 (2)", trip) for trip in "abc"),
    }
    assert len(set(joined.part.tolist())) == 3 * 3
    assert chains.chained(joined) is joined


def test_a_trip_is_not_taken_for_the_block_of_the_same_name(read):
    trips = "route_id,service_id,trip_id,block_id\nr,s,1,\nr,s,2,1\n"
    fixes = read(tables({"1": "A 08:00, C 08:20", "2": "D 09:00, E 09:20"}, trips=trips)).fixes
    assert fixes.names == ("1", "1 (2)")
    assert fixes.trip_names[fixes.trip[-1]] == "2"
