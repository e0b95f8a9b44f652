from dataclasses import fields, is_dataclass, replace

import numpy as np
import pytest
from hypothesis import given
from shapely.geometry import box

import slow
from crowdsense.plugin.engine import pipeline
from crowdsense.plugin.engine.base import limits
from crowdsense.plugin.engine.base.crs import WGS84, transform
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.parameter import Kind
from crowdsense.plugin.engine.base.settings import PARAMETERS, Extent, Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.places.grid import Grid
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.places.zones import Zones
from fleets import CRS, SEEDS, T0, X0, Y0, fixes_of, reference_fixes, square

WALK = [("a", 60 * i, 100 * i, 50 * i) for i in range(30)]


def fleet_of(rows, crs=CRS, zones=None, stations=None, **settings):
    return Pipeline(fixes_of(rows, crs), Campaign(zones=zones, stations=stations)).fleet(Settings(**settings))


def counted(fleet, words):
    return sum(count for what, count in fleet.input_log.left_out.items() if words in what)


@given(SEEDS)
@pytest.mark.parametrize("nearest", [0, 1])
def test_alignment_agrees_with_its_twin_in_any_row_order(nearest, seed):
    rng = np.random.default_rng(seed)
    rows = [(f"p{rng.integers(3)}", 10 * int(rng.integers(60)), *rng.uniform(0, 1000, 2)) for _ in range(40)]
    rows += [("q", 120, 1, 1), ("q", 180, 2, 2)]
    span = {"start": T0 + 120, "end": T0 + 500} if seed % 2 else {}
    fleet = fleet_of(rows, alignment=nearest, max_gap=90, max_speed=0, extent=square(1000), **span)
    expected = slow.positions(rows, 60, 90, nearest, *((120, 500) if span else (0, 600)))
    keys = [(fleet.names[who], int(t - T0)) for who, t in zip(fleet.who, fleet.epoch(fleet.instant))]
    assert keys == sorted(expected)
    assert np.column_stack([fleet.x - X0, fleet.y - Y0]) == pytest.approx(
        np.array([expected[k] for k in keys]), abs=1e-6
    )
    assert [keys[p] for p in fleet.first] == [(name, t) for name, t in keys if (name, t + 60) in expected]
    times = [t for _, t in keys]
    assert fleet.instants == (7 if span else (max(times) - min(times)) // 60 + 1)


def test_start_sets_the_phase_of_the_instants():
    fleet = fleet_of(WALK, start=T0 + 15)
    assert (fleet.start_epoch, fleet.x[0] - X0) == (T0 + 15, 25)


def test_cleaning_counts_what_it_leaves_out():
    rows = [("a", 60 * i, 13 + i / 1000, 45) for i in range(6)]
    rows += [("a", 0, 0, 0), ("a", 0, np.nan, 45), ("a", np.nan, 13, 45), ("a", 0, 13, 95), ("a", 0, 13, 45)]
    rows += [("a", 60, 13.0005, 45), ("a", -9e7, 13, 45), ("lone", 10, 13, 45)]
    fleet = fleet_of(rows, WGS84)
    reasons = (
        "(0, 0)",
        "no position",
        "no time",
        "off the Earth",
        "Repeated",
        "second place",
        "far from",
        "no segment",
    )
    assert [counted(fleet, words) for words in reasons] == [1] * 8
    assert fleet.instants == 6
    assert fleet.length_m[0] == pytest.approx(39.4, abs=0.1)  # The smaller x of the two at one time was kept.


@pytest.mark.parametrize("bad", [[0], [29], [10], [10, 11], [10, 12], [5, 6, 7, 20]])
def test_spikes_are_left_out_and_bridged(bad):
    fleet = fleet_of([(name, t, x + 50_000 * (t // 60 in bad), y) for name, t, x, y in WALK])
    assert counted(fleet, "Spikes") == len(bad)
    assert fleet.length_m == pytest.approx(np.hypot(100, 50))
    assert fleet.segments == (28 if bad in ([0], [29]) else 29)


def test_no_segment_crosses_a_jump_unless_the_filter_is_off():
    rows = [(name, t + 30, x + 20_000 * (t > 800), y) for name, t, x, y in WALK]
    assert fleet_of(rows).length_m.max() < 120
    assert counted(fleet_of(rows), "Jumps") == 1
    assert fleet_of(rows, max_speed=0).length_m.max() > 10_000


def test_far_strays_do_not_stretch_the_extent_but_a_depot_fleet_keeps_its_trips():
    fleet = fleet_of([*WALK, ("a", 6000, 900_000, 0)], max_speed=0)
    assert (fleet.places.extent[:4], counted(fleet, "stray")) == ((X0, X0 + 2900, Y0, Y0 + 1450), 1)
    parked = [(f"p{k}", 60 * i, k, 0) for k in range(100) for i in range(30)]
    assert fleet_of(parked + [("a", 60 * i, 1000 * i, 0) for i in range(20)]).places.extent.xmax == X0 + 19_000


def test_lone_stray_times_do_not_stretch_the_span_and_an_empty_span_gets_a_warning():
    fleet = fleet_of([*WALK, *((name, -86_400 * days, 0, 0) for name, days in (("a", 19), ("b", 700), ("c", 700)))])
    assert (fleet.instants, counted(fleet, "far from"), fleet.input_log.warnings) == (30, 3, [])
    assert "Nobody has a position" in fleet_of(WALK, end=T0 + 86_400).input_log.warnings[0]


def test_several_participants_under_one_id_get_a_warning():
    mixed = WALK + [("a", t + 20, x + 30_000, y) for _, t, x, y in WALK[:24]]
    assert "TRAJ_ID_FIELD" in fleet_of(mixed).input_log.warnings[0]


def test_san_francisco_gets_a_grid_over_the_bay_area(data):
    fleet = Pipeline(reference_fixes(data, "sf")).fleet(Settings())
    area = fleet.places.extent
    lon, lat = transform(np.array(area[:2]), np.array(area[2:4]), fleet.crs, WGS84)
    assert -122.7 < lon[0] < lon[1] < -121.8
    assert 37.2 < lat[0] < lat[1] < 38.2


@pytest.mark.parametrize(
    ("lon", "lat", "crs", "grid_crs"),
    [
        (151.2, -33.9, WGS84, "EPSG:32756"),
        (179.995, -16.8, WGS84, "EPSG:32701"),
        (10.7, 59.9, "EPSG:3857", "EPSG:32632"),
        (-74.0, 40.7, "EPSG:2263", "EPSG:2263"),
        (2.35, 48.85, "EPSG:4807", "EPSG:32631"),
        (21.0, 52.2, "EPSG:2180", "EPSG:2180"),
    ],
)
def test_lengths_are_metres_in_any_crs(lon, lat, crs, grid_crs):
    lons = (lon + np.arange(8) * 0.002 + 180) % 360 - 180
    x, y = transform(lons, np.full(8, lat), WGS84, crs)
    fleet = fleet_of([("a", 60 * i, x[i], y[i]) for i in range(8)], crs, cell_size=100)
    assert fleet.crs == grid_crs
    assert fleet.length_m == pytest.approx(0.002 * 111_400 * np.cos(np.radians(lat)), rel=0.006)
    assert fleet.places.width * fleet.unit_m == pytest.approx(100)


def test_a_grid_crs_that_is_not_true_to_scale_gets_a_warning():
    assert "off those on the ground" in fleet_of(WALK, grid_crs="EPSG:3857").input_log.warnings[0]


def test_cells_own_their_lower_and_left_edges_and_the_last_own_the_far_ones():
    grid = Grid.over(Extent(0, 30, 0, 30), 3)
    x, y = np.array([(0, 0), (10, 0), (9.99, 10), (30, 30), (30.01, 0), (0, -0.01)]).T
    assert grid.cell_at(x, y).tolist() == [0, 1, 3, 8, -1, -1]
    squares = Grid.over(Extent(0, 25, 0, 20), 3, cell_size=10)
    assert (squares.columns, squares.rows) == (3, 2)
    assert squares.cell_at(np.array([25, 26]), np.array([20, 5])).tolist() == [5, -1]


def test_an_extent_with_no_crs_may_be_in_degrees():
    assert fleet_of(WALK, extent=Extent(14.9, 15.1, 45.1, 45.2)).segments == 29


def test_zones_and_stations_shape_the_grid():
    shapes = (box(X0, Y0, X0 + 2000, Y0 + 1000), box(X0 + 1000, Y0, X0 + 1500, Y0 + 2000), box(0, 0, 1, 1))
    zones = Zones(tuple(shape.wkb for shape in shapes), (2, 5, 9))
    lon, lat = transform(np.array([X0 + 500.0, X0 + 2500]), np.array([Y0 + 500.0, Y0 + 2500]), CRS, WGS84)
    fleet = fleet_of(WALK, zones=zones, stations=Stations(lon, lat, WGS84), extent=square(3000), grid_size=3)
    assert fleet.places.weight.tolist() == [2, 5, 0, 0, 5, 0, 0, 0, 0]
    assert fleet.places.stations.tolist() == [1] + [0] * 8
    assert (fleet.instants, *(counted(fleet, words) for words in ("outside ZONES", "Zones that", "Stations"))) == (
        20,
        10,
        1,
        1,
    )


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        ({"max_gap": 10, "start": T0 + 5}, "Raise MAX_GAP"),
        ({"alignment": 1, "slice": 10}, "Raise SLICE"),
        ({"slice": 7200}, "Lower SLICE"),
        ({"start": T0 + 9e5}, "START and END miss the data"),
        ({"extent": Extent(0, 10, 0, 10, CRS)}, "EXTENT misses the data"),
        ({"extent": Extent(10, 0, 0, 10)}, "xmin,xmax,ymin,ymax"),
        ({"grid_crs": WGS84}, "projected CRS"),
        ({"grid_crs": "EPSG:999999"}, "Check INPUT_CRS and GRID_CRS"),
        ({"cell_size": 1, "extent": square(30_000)}, "Raise CELL_SIZE"),
        ({"grid_size": 10**6}, "lower GRID_SIZE"),
        ({"slice": 1, "start": T0, "end": T0 + 365 * 86_400}, "instants, from .* UTC to .* UTC, and the limit"),
        ({"window": 90}, "multiple of SLICE"),
        ({"start": 5, "end": 4}, "END is not after START"),
        ({"budget": -1}, "BUDGET.*0 or more"),
        ({"fee": float("nan")}, "FEE"),
        ({"slice": 0.5}, "SLICE.*whole number"),
        ({"zones": Zones((box(0, 0, 1, 1).wkb,))}, "No cell has its centre in ZONES"),
        ({"zones": Zones((box(0, 0, 1e7, 1e7).wkb,), (-1,))}, "WEIGHT_FIELD"),
    ],
)
def test_refusals_name_the_remedy(settings, remedy):
    with pytest.raises(CrowdSenseError, match=remedy):
        fleet_of(WALK, **settings)


def test_too_many_positions_are_refused_before_they_are_made():
    rows = [(f"p{k}", t, 0, t / 1e5) for k in range(1000) for t in (0, 4e6)]
    with pytest.raises(CrowdSenseError, match=f"4,000,001,000 positions, and the limit is {limits.MAX_POSITIONS:,}"):
        fleet_of(rows, slice=1, max_gap=1e7)


def test_steps_are_repeated_only_when_a_setting_behind_them_changes(monkeypatch):
    calls = []
    for step in ("clean", "align", "place", "Coverage"):
        real = getattr(pipeline, step)
        monkeypatch.setattr(pipeline, step, lambda *a, real=real, step=step, **k: calls.append(step) or real(*a, **k))
    kept, settings = Pipeline(fixes_of(WALK)), Settings()
    expected = [
        ({}, ["clean", "align", "place", "Coverage"]),
        ({"budget_share": 5, "delta": 1, "fee": 2}, []),
        ({"window": 120}, ["Coverage"]),
        ({"grid_size": 4}, ["place", "Coverage"]),
        ({"slice": 30}, ["align", "place", "Coverage"]),
    ]
    for change, steps in expected:
        calls.clear()
        settings = replace(settings, **change)
        kept.problem(settings)
        assert calls == steps


@pytest.mark.parametrize("slice_s", [10, 60])
@pytest.mark.parametrize(("crs", "metre"), [(CRS, 1), ("EPSG:2263", 3937 / 1200)])
@pytest.mark.parametrize(("max_speed", "jumps"), [(89, 1), (91, 0)])
def test_max_speed_is_in_km_an_hour(slice_s, crs, metre, max_speed, jumps):
    rows = [("a", 60 * i, metre * (100 * i + 1400 * (i > 9)), 0) for i in range(20)]  # One step is 1.5 km.
    assert counted(fleet_of(rows, crs, grid_crs=crs, slice=slice_s, max_speed=max_speed), "Jumps") == jumps


def test_ordinary_gaps_are_counted_with_no_warning():
    log = fleet_of([(name, t + 900 * (t // 600), x, y) for name, t, x, y in WALK]).input_log
    assert "Gaps longer than MAX_GAP, which no segment crosses: 2" in log.found
    assert log.complaints() == []


def content(thing):
    """All that can be seen of a result, as plain values."""
    if isinstance(thing, np.ndarray):
        return thing.tobytes()
    if isinstance(thing, (list, tuple)):
        return [content(part) for part in thing]
    if is_dataclass(thing):
        return [content(getattr(thing, field.name)) for field in fields(thing)]
    return {name: content(part) for name, part in vars(thing).items()} if hasattr(thing, "__dict__") else thing


OTHER_VALUES = {"SLICE": 30, "START": T0 + 90, "END": T0 + 900, "MAX_GAP": 100, "MAX_SPEED": 20, "WINDOW": 120}
OTHER_VALUES |= {"EXTENT": square(2000), "GRID_CRS": "EPSG:32634", "CELL_SIZE": 300, "RANGE": 400, "TIME_ZONE": "+02"}


@pytest.mark.parametrize("name", PARAMETERS)
def test_after_any_setting_changes_a_kept_pipeline_gives_what_a_new_one_does(name):
    parameter = PARAMETERS[name]
    if parameter.kind in (Kind.CHOICE, Kind.BOOLEAN):
        value = int(not parameter.default)
    elif parameter.kind in (Kind.NUMBER, Kind.INTEGER):
        value = min((parameter.default or 1) + 1, parameter.maximum or np.inf)
    else:
        value = CRS
    rows = [(n, t + 150 * (t > 600), x + 900 * (t > 1200), y) for n, t, x, y in WALK] + [("b", -9e7, 0, 0)]
    zones = Zones((box(X0, Y0, X0 + 1200, Y0 + 2000).wkb, box(X0 + 1800, Y0, X0 + 5000, Y0 + 2000).wkb), crs=CRS)
    campaign = Campaign(zones=zones, stations=Stations(np.array([X0 + 900.0]), np.array([Y0 + 900.0]), CRS))
    changed = replace(Settings(), **{parameter.attribute: OTHER_VALUES.get(name, value)})
    kept, new = Pipeline(fixes_of(rows), campaign), Pipeline(fixes_of(rows), campaign)
    before = content(kept.problem(Settings()))
    after = content(kept.problem(changed))
    assert after == content(new.problem(changed))
    assert after != before or name not in OTHER_VALUES or name == "TIME_ZONE"


@given(SEEDS)
def test_spikes_and_positions_do_not_depend_on_the_size_of_blocks_and_no_jump_is_missed(seed):
    rng = np.random.default_rng(seed)
    rows = [(f"p{k}", 40 * i, 100 * i + 9000 * rng.choice([0] * 6 + [1, 2]), k) for k in range(3) for i in range(25)]
    whole = Pipeline(fixes_of(rows))
    fixes, stretch = whole.traces(Settings())
    too_fast = np.abs(np.diff(fixes.x)) > 250 / 3.6 * np.diff(fixes.epoch)
    assert (np.diff(stretch) > 0).tolist() == (too_fast | (np.diff(fixes.who) > 0)).tolist()
    expected = content(whole.fleet(Settings()))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("crowdsense.plugin.engine.tracks.fixes.BLOCK_ROWS", 7)
        assert content(fleet_of(rows)) == expected
