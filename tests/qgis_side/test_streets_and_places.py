"""STREETS, PLACES and RATES from real layers, through Processing."""

import json
import math
from pathlib import Path

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer, QgsWkbTypes

from crowdsense.plugin.engine.base import limits
from crowdsense.plugin.samples.town_files import write_town

X0, Y0, T0 = 500_000, 5_000_000, 1_600_000_020


def layer(kind, fields, *rows):
    """Each row is WKT in metres from (X0, Y0), and its attributes."""
    made = QgsVectorLayer(f"{kind}?crs=EPSG:32633" + "".join(f"&field={field}" for field in fields), "layer", "memory")
    for text, *attributes in rows:
        feature = QgsFeature(made.fields())
        feature.setAttributes(attributes)
        if text:
            geometry = QgsGeometry.fromWkt(text)
            geometry.translate(X0, Y0)
            feature.setGeometry(geometry)
        assert made.dataProvider().addFeature(feature)
    return made


def traces(**ways):
    rows = [
        (f"POINT({x} {y})", who.lstrip("_"), T0 + 60 * k) for who, way in ways.items() for k, (x, y) in enumerate(way)
    ]
    return layer("Point", ["vehicle:string", "time:integer"], *rows)


def corner(*fields, values=((), (), ())):
    """A main street, whose middle part can be driven round by a side street."""
    lines = (
        "MULTILINESTRINGZ((0 0 5, 300 0 5), (500 0 5, 700 0 5))",
        "MULTILINESTRINGZ((300 0 5, 500 0 5))",
        "MULTILINESTRINGZ((300 0 5, 300 90 5, 500 90 5, 500 0 5))",
    )
    return layer("MultiLineStringZ", fields, *((line, *own) for line, own in zip(lines, values)))


def east():
    return traces(a=[(50, 2), (650, -2)], b=[(20, 0), (280, 0)])


def test_matchstreets(run):
    streets = corner("name:string", values=[["Main"], ["Main"], [None]])
    results = run("matchstreets", INPUT=east(), STREETS=streets, COUNTS="TEMPORARY_OUTPUT")
    driven = run.rows(results["OUTPUT"])
    assert run.layer(results["OUTPUT"]).wkbType() == QgsWkbTypes.Type.LineString
    assert [(row["participant"], row["street"]) for row in driven] == [("a", "Main")] * 3 + [("b", "Main")]
    assert [row["length_m"] for row in driven] == pytest.approx([250, 200, 150, 260])
    assert [shape.geometry().length() for shape in run.layer(results["OUTPUT"]).getFeatures()] == pytest.approx(
        [250, 200, 150, 260]
    )
    seconds = [[row[end].toMSecsSinceEpoch() / 1000 - T0 for end in ("start_time", "end_time")] for row in driven]
    assert seconds == [[0, 25], [25, 45], [45, 60], [0, 60]]
    counts = [(round(row["length_m"]), row["passes"], row["participants"]) for row in run.rows(results["COUNTS"])]
    assert counts == [(150, 2, 2), (150, 2, 2), (200, 1, 1), (200, 1, 1), (190, 0, 0), (190, 0, 0)]
    assert (results["MATCHED_SHARE"], results["COVERED_SHARE"]) == pytest.approx((100, 100 * 700 / 1080))


@pytest.mark.parametrize(
    ("field", "value", "given", "length_m"),
    [
        ("oneway:string", "-1", None, 780),
        ("ONE_WAY:integer", -1, None, 780),
        ("oneway:double", -1.0, None, 780),
        ("oneway_bicycle:string", "-1", None, 600),
        ("flow:string", "TF", None, 600),
        ("flow:string", "TF", "flow", 780),
        ("other_tags:string", '"oneway:bicycle"=>"no","oneway"=>"-1"', None, 780),
        ("other_tags:string", '"oneway:bicycle"=>"-1"', None, 600),
    ],
)
def test_the_one_way_field(run, field, value, given, length_m):
    streets = corner(field, values=[[None], [value], [None]])
    results = run("matchstreets", INPUT=traces(a=[(50, 2), (650, -2)]), STREETS=streets, ONEWAY_FIELD=given)
    assert sum(row["length_m"] for row in run.rows(results["OUTPUT"])) == pytest.approx(length_m)


def test_a_file_of_openstreetmap(run, tmp_path):
    nodes = [(15, 45), (15.004, 45), (15.006, 45), (15.01, 45), (15.004, 45.001), (15.006, 45.001)]
    ways = [
        ([1, 2], ""),
        ([2, 3], '<tag k="oneway" v="-1"/>'),
        ([3, 4], ""),
        ([2, 5, 6, 3], '<tag k="name" v="Round"/>'),
    ]
    text = "".join(f'<node id="{k}" lon="{lon}" lat="{lat}"/>' for k, (lon, lat) in enumerate(nodes, 1))
    for k, (refs, tags) in enumerate(
        [*((r, t + '<tag k="highway" v="primary"/>') for r, t in ways), ([1, 5], '<tag k="waterway" v="river"/>')], 1
    ):
        text += f'<way id="{k}">' + "".join(f'<nd ref="{ref}"/>' for ref in refs) + f"{tags}</way>"
    (tmp_path / "town.osm").write_text(f'<?xml version="1.0"?>\n<osm version="0.6">{text}</osm>')
    (tmp_path / "car.csv").write_text(f"vehicle,time,lon,lat\na,{T0},15.002,45\na,{T0 + 60},15.009,45\n")
    results = run("matchstreets", INPUT=str(tmp_path / "car.csv"), STREETS=f"{tmp_path / 'town.osm'}|layername=lines")
    assert "Round" in [row["street"] for row in run.rows(results["OUTPUT"])]
    assert any("rivers, rails" in line for line in run.log.warnings)


def test_a_plan_follows_the_streets(run):
    streets = corner(
        "oneway:string", "label:string", "people:double", values=[["", "A", 1], ["T", "B", 0], ["", "C", 2]]
    )
    layers = dict.fromkeys(("CELLS", "AREAS"), "TEMPORARY_OUTPUT")
    terms = {"INPUT": east(), "STREETS": streets, "PLACE_WEIGHT_FIELD": "people", "WINDOW": 3600}
    results = run("optimize", **terms, BUDGET=0.8, **layers)
    assert (results["COST"], results["ECP"], results["EUD"]) == pytest.approx((0.78, 1, 0))
    (line,) = run.layer(results["OUTPUT"]).getFeatures()
    vertices = [(v.x() - X0, v.y() - Y0, (v.m() - T0) * 13) for v in line.geometry().vertices()]
    expected = [(50, 0, 0), (300, 0, 250), (300, 90, 340), (500, 90, 540), (500, 0, 630), (650, 0, 780)]
    assert vertices == [pytest.approx(vertex, abs=0.01) for vertex in expected]
    results = run("optimize", **terms, BUDGET=0.3, **layers)
    assert results["ECP"] == pytest.approx(300 / 1260)
    assert {row["name"]: row["plan_share"] for row in run.rows(results["AREAS"])}["A"] == pytest.approx(0.6)
    assert run.layer(results["CELLS"]).wkbType() == QgsWkbTypes.Type.LineString


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return write_town(tmp_path_factory.mktemp("town"))


@pytest.mark.parametrize("name", ["scorecoverage", "bssa", "onlinebssa", "greedypsa", "geneticssa", "dispatch"])
def test_every_algorithm_takes_streets(run, town, tmp_path, name):
    terms = {
        "INPUT": str(town.day),
        "STREETS": str(town.streets),
        "START": "2025-03-18 08:00",
        "END": "2025-03-18 09:00",
    }
    results = run(name, **terms, BUDGET=60, GENERATIONS=2, REPORT=str(tmp_path / "report.html"))
    assert 0 < results["ECP"] == results["GAMMA"] < 1
    assert "street" in Path(results["REPORT"]).read_text(encoding="utf-8")
    if name != "scorecoverage":
        assert results["COST"] <= 60
        plan = run.layer(results["OUTPUT"])
        assert sum(line.geometry().length() for line in plan.getFeatures()) / 1000 == pytest.approx(
            results["COST"], 1e-4
        )
        assert run("scorecoverage", **terms, SELECTION=plan)["ECP"] == pytest.approx(results["ECP"])


def test_refusals(run, monkeypatch):
    far = layer("LineString", [], ("LINESTRING(90000 0, 91000 0)",))
    for terms, message in (
        ({"STREETS": far}, "km from the middle of the traces"),
        ({"STREETS": east()}, "STREETS has no lines"),
        ({"STREETS": corner(), "ONEWAY_FIELD": "flow"}, "ONEWAY_FIELD"),
        ({"ONEWAY_FIELD": "flow"}, "field of STREETS"),
        ({"STREETS": corner(), "PLACES": east()}, "Keep one"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("scorecoverage", INPUT=east(), **terms)
    monkeypatch.setattr(limits, "MAX_STREET_LINES", 2)
    with pytest.raises(QgsProcessingException, match="the limit is 2 lines"):
        run("matchstreets", INPUT=east(), STREETS=corner())


def test_polygons_with_weights_and_names(run):
    places = layer(
        "MultiPolygon",
        ["code:string", "Name:string", "people:integer"],
        ("MULTIPOLYGON(((400 -50, 500 50, 500 -50, 400 50, 400 -50)))", "007", "Crossed", 30),
        ("MULTIPOLYGON(((0 100, 90 100, 90 200, 0 100)))", "008", "Aside", 10),
        (None, "009", "Nowhere", 99),
    )
    terms = {"INPUT": east(), "PLACES": places, "WINDOW": 3600, "SENSING": 1, "AREAS": "TEMPORARY_OUTPUT"}
    results = run("scorecoverage", **terms, PLACE_WEIGHT_FIELD="people")
    assert results["ECP"] == pytest.approx(0.75)
    assert {row["name"]: row["plan_share"] for row in run.rows(results["AREAS"])} == {"Crossed": 1, "Aside": 0}
    assert any("repaired: 1" in line for line in run.log.infos)
    assert any("no polygon or point: 1" in line for line in run.log.warnings)
    results = run("scorecoverage", **terms, NAME_FIELD="code")
    assert results["ECP"] == pytest.approx(0.5)
    assert {row["name"] for row in run.rows(results["AREAS"])} == {"007", "008"}
    with pytest.raises(QgsProcessingException, match="not a number for 2 features of PLACES"):
        run("scorecoverage", **terms, PLACE_WEIGHT_FIELD="Name")


@pytest.mark.parametrize("form", ["csv", "geojson"])
def test_points_in_a_table_or_in_degrees(run, tmp_path, form):
    metre = 1 / 111_200
    schools = {"007": (15.003, 45 + 40 * metre), "7": (15.003, 45 + 400 * metre)}
    path = tmp_path / f"schools.{form}"
    if form == "csv":
        path.write_text("name,lon,lat\n" + "".join(f"{name},{x},{y}\n" for name, (x, y) in schools.items()))
    else:
        shapes = [
            {"type": "Feature", "properties": {"name": name}, "geometry": {"type": "Point", "coordinates": at}}
            for name, at in schools.items()
        ]
        path.write_text(json.dumps({"type": "FeatureCollection", "features": shapes}))
    (tmp_path / "car.csv").write_text(f"vehicle,time,lon,lat\na,{T0},15,45\na,{T0 + 60},15.006,45\n")
    terms = {"INPUT": str(tmp_path / "car.csv"), "PLACES": str(path), "WINDOW": 3600, "SENSING": 1}
    results = run("scorecoverage", **terms, RANGE=50, AREAS="TEMPORARY_OUTPUT")
    assert {row["name"]: row["plan_share"] for row in run.rows(results["AREAS"])} == {"007": 1, "7": 0}
    with pytest.raises(QgsProcessingException, match="Raise RANGE"):
        run("scorecoverage", **terms, RANGE=30)


@pytest.mark.parametrize("delimiter", [",", ";"])
@pytest.mark.parametrize("opened_as", ["file", "delimitedtext"])
def test_rates_keep_leading_zeros(run, project, tmp_path, opened_as, delimiter):
    path = tmp_path / "rates.csv"
    text = "participant,Cost per km,fee\n007,2.5,\n7,,4\n"
    path.write_text(text if delimiter == "," else text.replace(",", ";").replace(".", ","))
    rates = str(path)
    if opened_as == "delimitedtext":
        rates = QgsVectorLayer(f"{path.as_uri()}?type=csv&delimiter={delimiter}&geomType=none", "rates", opened_as)
        project.addMapLayer(rates)
    fleet = traces(_007=[(0, 0), (1000, 0)], _7=[(0, 500), (1000, 500)], _8=[(0, 900), (1000, 900)])
    results = run("scorecoverage", INPUT=fleet, RATES=rates, PAYMENTS="TEMPORARY_OUTPUT")
    assert {row["participant"]: row["amount"] for row in run.rows(results["PAYMENTS"])} == {"007": 2.5, "7": 5, "8": 1}
    assert math.isclose(results["COST"], 8.5)
