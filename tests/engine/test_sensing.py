"""What is sensed, against a slow twin that asks shapely about every segment and place."""

import itertools
import tracemalloc
from collections import Counter, defaultdict
from functools import cache

import numpy as np
import pytest
from shapely import affinity, wkb
from shapely.geometry import LineString, MultiPoint, MultiPolygon, Point, Polygon, box
from shapely.ops import transform as with_coordinates

from crowdsense.plugin.engine.base.crs import transform
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Extent, Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.places.features import Places
from crowdsense.plugin.engine.places.place_set import PlaceKind
from crowdsense.plugin.engine.places.stations import Stations
from crowdsense.plugin.engine.places.zones import Zones
from crowdsense.plugin.engine.tracks.fixes import Fixes
from fleets import CASES, CRS, X0, Y0, fixes_of, reference_fixes, square

FEET = "+proj=utm +zone=33 +datum=WGS84 +units=ft"
SIDE = 3000


def placed(shape):
    return affinity.translate(shape, X0, Y0)


def given_in(shape, crs):
    if crs is None:
        return shape.wkb
    return with_coordinates(lambda x, y: transform(np.array(x), np.array(y), CRS, crs), shape).wkb


def random_polygon(rng):
    """A polygon as it is given, and the valid shape that it stands for."""
    x, y, size = *rng.uniform(0, SIDE - 500, 2), rng.uniform(200, 1200)
    whole, kind = box(0, 0, 1, 1), rng.integers(5)
    if kind == 0:
        given = meant = Polygon(whole.exterior, [box(0.15, 0.15, 0.85, 0.85).exterior])
    elif kind == 1:
        given = meant = MultiPolygon([box(0, 0, 0.3, 1), box(0.7, 0, 1, 0.6)])
    elif kind == 2:
        given = Polygon([(0, 0), (1, 1), (1, 0), (0, 1)])
        meant = MultiPolygon([Polygon([(0, 0), (0.5, 0.5), (0, 1)]), Polygon([(1, 0), (0.5, 0.5), (1, 1)])])
    elif kind == 3:
        given, meant = MultiPolygon([box(0, 0, 0.8, 1), box(0.2, 0, 1, 1)]), whole
    else:
        given = meant = Polygon([(0, 0), (1, 0.2), (0.4, 0.4), (0.2, 1)])
    return [placed(affinity.affine_transform(shape, [size, 0, 0, size, x, y])) for shape in (given, meant)]


class Case:
    """Random walks among random places, all in metres whatever the CRS that the engine is given."""

    def __init__(self, seed, kind):
        rng = self.rng = np.random.default_rng(seed)
        self.slice, self.per_window = int(rng.choice([7, 60, 300])), int(rng.choice([1, 2, 3, 20]))
        self.sensing, self.visits = int(rng.integers(2)), int(rng.choice([1, 1, 2, 3]))
        self.range = float(rng.choice([40, 300, 700] if kind == "points" else [0, 0, 40, 300]))
        self.cross = bool(rng.integers(2))
        self.positions = {}
        for who in "abcd":
            at = rng.uniform(0, SIDE, 2)
            for instant in range(9):
                at = np.clip(at + rng.normal(0, 600, 2) * (rng.random() > 0.2), rng.uniform(1, 9), SIDE - 9.5 + instant)
                if rng.random() > 0.12:
                    self.positions[who, instant] = (X0 + at[0], Y0 + at[1])
        crs = rng.choice([None, "EPSG:4326", "EPSG:3857"])
        grid_crs = FEET if rng.random() < 0.3 else CRS
        crs = crs or (CRS if grid_crs == FEET else None)
        settings, layers = {}, {}
        self.on_grid = kind == "grid"
        if self.on_grid:
            size = int(rng.choice([500, 750, 1000]))
            settings = {"cell_size": size} if rng.random() < 0.5 else {"grid_size": SIDE // size}
            steps = range(0, SIDE, size)
            self.shapes = [placed(box(x, y, x + size, y + size)) for y in steps for x in steps]
            self.weights = np.ones(len(self.shapes))
        else:
            spots = (placed(MultiPoint(rng.uniform(0, SIDE, (rng.integers(1, 3), 2)).tolist())) for _ in range(12))
            pairs = [random_polygon(rng) for _ in range(7)] if kind == "polygons" else [(s, s) for s in spots]
            self.shapes, self.weights = [meant for _, meant in pairs], rng.choice([0, 1, 2.5, 40], len(pairs))
            self.weights[0] = 3
            layers["places"] = Places([given_in(given, crs) for given, _ in pairs], self.weights.tolist(), crs)
        self.zones = None
        if rng.random() < 0.5:
            pairs = [random_polygon(rng), random_polygon(rng), [placed(box(-99, 333, 1888, 3100))] * 2]
            self.zones = list(zip((meant for _, meant in pairs), rng.choice([0.5, 1, 3], 3)))
            layers["zones"] = Zones([given_in(g, crs) for g, _ in pairs], [weight for _, weight in self.zones], crs)
        x, y = rng.uniform(0, SIDE, (2, rng.choice([0, 2]))) + np.array([[X0], [Y0]])
        self.stations = list(map(Point, x, y))
        if self.stations:
            layers["stations"] = Stations(x, y, CRS)
        unit = 0.3048 if grid_crs == FEET else 1
        self.settings = Settings(
            **settings,
            slice=self.slice,
            window=self.slice * self.per_window,
            start=0,
            end=8 * self.slice,
            max_gap=self.slice,
            max_speed=0,
            grid_crs=grid_crs,
            extent=Extent(*(side / unit for side in square(SIDE)[:4]), grid_crs),
            sensing=self.sensing,
            range=self.range,
            visits=self.visits,
            cross_zones=self.cross,
        )
        who, instant = zip(*self.positions)
        x, y = np.array(list(self.positions.values())).T
        fixes = Fixes(
            tuple("abcd"), np.array(list(map("abcd".index, who))), np.array(instant) * 1.0 * self.slice, x, y, CRS
        )
        self.pipeline = Pipeline(fixes, Campaign(**layers))
        self.fleet = self.pipeline.fleet(self.settings)
        self.centres = [Point(x * unit, y * unit) for x, y in zip(*self.fleet.places.centres())]

    def zone_weight(self, point):
        return max((weight for zone, weight in self.zones if zone.intersects(point)), default=0) if self.zones else 1

    def segments(self):
        def counts(at):
            point = Point(at)
            if self.on_grid:
                point = next(cell for cell in self.shapes if cell.intersects(point)).centroid
            return self.cross or self.zone_weight(point) > 0

        kept = {key for key, at in self.positions.items() if counts(at)}
        return sorted((who, instant) for who, instant in kept if (who, instant + 1) in kept)

    def ecp(self, chosen):
        def sensed(shape):
            return [place for place, own in enumerate(self.shapes) if own.distance(shape) <= self.range]

        sensing = defaultdict(set)
        for who, instant in self.segments():
            start, end = self.positions[who, instant], self.positions[who, instant + 1]
            parts = [(instant, Point(start)), (instant + 1, Point(end))]
            parts += [(instant, LineString([start, end]))] if self.sensing and start != end else []
            for at, shape in parts:
                for place in sensed(shape):
                    sensing[who, at // self.per_window, place].add(instant)
        passes = Counter()
        for (who, window, place), instants in sensing.items():
            for _, chain in itertools.groupby(enumerate(sorted(instants)), lambda pair: pair[1] - pair[0]):
                passes[window, place] += any((who, instant) in chosen for _, instant in chain)
        fixed = {place for station in self.stations for place in sensed(station)}
        weights = self.weights * np.array(list(map(self.zone_weight, self.centres)))
        earned = [
            [1 if place in fixed else min(passes[window, place] / self.visits, 1) for place in range(len(weights))]
            for window in range(8 // self.per_window + 1)
        ]
        return np.mean(np.array(earned) @ weights) / weights.sum()


@pytest.mark.parametrize("kind", ["grid", "polygons", "points"])
@pytest.mark.parametrize("seed", range(30))
def test_coverage_agrees_with_shapely(seed, kind):
    case = Case(seed, kind)
    fleet, segments = case.fleet, case.segments()
    assert [(fleet.names[who], at) for who, at in zip(fleet.owner, fleet.slice)] == segments
    assert all(shape.distance(centre) < 0.1 for shape, centre in zip(case.shapes, case.centres))
    try:
        problem = case.pipeline.problem(case.settings)
    except CrowdSenseError:
        assert case.ecp(set(segments)) == case.ecp(set())
        return
    for share in (1, 0.35):
        chosen = case.rng.random(fleet.segments) < share
        assert problem.score(chosen).ecp == pytest.approx(case.ecp(set(itertools.compress(segments, chosen))), 1e-9)
    assert case.on_grid or problem.fleet_score.eud == 0


@pytest.mark.parametrize("kind", ["grid", "polygons", "points"])
def test_outlines_and_shapes_are_those_of_the_places(kind):
    case = Case(4, kind)
    places, unit = case.fleet.places, case.fleet.unit_m
    wanted = np.array([5, 0, 2])
    paths, row = places.outlines(wanted)
    assert places.kind is PlaceKind[kind.upper().replace("GRID", "CELLS")]
    for k, (place, data) in enumerate(zip(wanted, places.wkb(wanted))):
        shape = affinity.scale(wkb.loads(data), unit, unit, origin=(0, 0))
        assert shape.is_valid
        assert shape.geom_type == places.shape_type
        assert shape.hausdorff_distance(case.shapes[place]) < 0.1
        assert paths.lengths[row == k].sum() * unit == pytest.approx(shape.length)
        own = paths.take(np.flatnonzero(row == k))
        assert MultiPoint(list(zip(own.x * unit, own.y * unit))).bounds == pytest.approx(shape.bounds, abs=1e-3)


def test_a_centre_on_the_border_of_two_zones_is_in_both():
    zones = Zones([placed(box(0, 0, 1500, SIDE)).wkb, placed(box(1500, 0, SIDE, SIDE)).wkb], [1, 5])
    fixes = fixes_of([("a", 0, 100, 100), ("a", 60, 900, 100)])
    places = Pipeline(fixes, Campaign(zones)).fleet(Settings(extent=square(SIDE), grid_size=3)).places
    assert places.weight.tolist() == [1, 5, 5] * 3
    assert np.bincount(places.areas.area).tolist() == [6, 6]


@pytest.mark.parametrize("kind", ["grid", "points"])
def test_a_range_too_large_is_refused_before_the_memory_is_taken(kind):
    rng = np.random.default_rng(0)
    fixes = fixes_of([(f"p{k % 20}", 60 * (k // 20), *rng.uniform(0, SIDE, 2)) for k in range(20_000)])
    places = Places.from_points(*(rng.uniform(0, SIDE, (2, 30_000)) + np.array([[X0], [Y0]])))
    pipeline = Pipeline(fixes, Campaign(places=places if kind == "points" else None))
    settings = Settings(cell_size=10, range=5000, sensing=1, max_speed=0)
    pipeline.fleet(settings)
    tracemalloc.start()
    try:
        with pytest.raises(CrowdSenseError, match="Lower RANGE"):
            pipeline.problem(settings)
        assert tracemalloc.get_traced_memory()[1] < 150e6
    finally:
        tracemalloc.stop()


@cache
def reference_pipeline(data, name, tracts):
    places = None
    if tracts:
        ogr = pytest.importorskip("osgeo.ogr")
        source = ogr.Open(str(data / "sf-census.gpkg"))
        layer = source.GetLayerByName("tracts_land")
        rows = [(bytes(row.GetGeometryRef().ExportToWkb()), row["population"]) for row in layer]
        places = Places(*zip(*rows), crs=layer.GetSpatialRef().ExportToWkt())
    return Pipeline(reference_fixes(data, name), Campaign(places=places))


@pytest.mark.parametrize(
    ("name", "tracts", "sensing", "range_m", "once", "thrice"),
    [
        ("austin", False, 0, 0, 0.0649187, 0.0403485),
        ("austin", False, 1, 0, 0.0936808, 0.0697157),
        ("austin", False, 0, 100, 0.1151299, 0.0843531),
        ("austin", False, 1, 100, 0.1301984, 0.1023440),
        ("sf158", False, 1, 0, 0.0638021, 0.0446679),
        ("sf158", False, 1, 100, 0.0838397, 0.0607601),
        ("sf158", True, 1, 0, 0.8549480, 0.7590654),
    ],
)
def test_reference_values(data, capfd, name, tracts, sensing, range_m, once, thrice):
    terms = {**CASES[name][1], "max_gap": 300, "max_speed": 0, "window": 3600, "cell_size": 250}
    for visits, expected in ((1, once), (3, thrice)):
        settings = Settings(**terms, sensing=sensing, range=range_m, visits=visits)
        problem = reference_pipeline(data, name, tracts).problem(settings)
        assert problem.fleet_score.ecp == pytest.approx(expected, abs=1e-6)
    assert capfd.readouterr().err == ""
