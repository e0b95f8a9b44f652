"""The same traces in every kind of layer, under several machine zones, give the same fleet."""

import gzip
import json
import os
import time
from datetime import datetime, timedelta, timezone

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from crowdsense.plugin.engine.base.input_log import InputLog
from crowdsense.plugin.engine.base.progress import SILENT
from crowdsense.plugin.layers import ogr_file
from crowdsense.plugin.layers.compat import make_field
from crowdsense.plugin.layers.layer_table import LayerTable
from crowdsense.plugin.layers.snapshot import Snapshot

# 02:00 to 03:00 on this night does not exist on Rome's clocks.
START = datetime(2021, 3, 28, 1, 50, tzinfo=timezone.utc)
ROWS = [
    (name, START + timedelta(minutes=2 * step), round(12.5011 + k / 64 + step / 512, 6), round(41.9013 + k / 128, 6))
    for k, name in enumerate(("007", "7", "0042"))
    for step in range(12)
]


@pytest.fixture(params=["UTC", "Europe/Rome", "Asia/Kathmandu"], autouse=True)
def machine_zone(request):
    before = os.environ.get("TZ")
    os.environ["TZ"] = request.param
    time.tzset()
    yield
    os.environ.pop("TZ") if before is None else os.environ.update(TZ=before)
    time.tzset()


@pytest.fixture
def csv(tmp_path):
    path = tmp_path / "clean.csv"
    path.write_text("vehicle,time,lon,lat\n" + "".join(f"{n},{t:%Y-%m-%d %H:%M:%S},{x},{y}\n" for n, t, x, y in ROWS))
    return path


@pytest.fixture
def geojson(tmp_path):
    """With a different offset on every row."""
    features = [
        {
            "type": "Feature",
            "properties": {
                "vehicle": name,
                "time": moment.astimezone(timezone(timedelta(hours=n % 5 * 2.5 - 5))).isoformat(),
            },
            "geometry": {"type": "Point", "coordinates": [x, y]},
        }
        for n, (name, moment, x, y) in enumerate(ROWS)
    ]
    path = tmp_path / "traces.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


def translated(source, suffix, options=""):
    target = source.with_name(f"made.{suffix}")
    gdal.VectorTranslate(str(target), str(source), options=options).FlushCache()
    return str(target)


def fleet(run, source, **parameters):
    """Each position as (participant, time, x, y)."""
    layer = run.layer(run("buildgrid", INPUT=source, GRID_CRS="EPSG:32633", **parameters)["OUTPUT"])
    return [(f["participant"], f["epoch"], *f.geometry().asPoint()) for f in layer.getFeatures()]


@pytest.fixture
def expected(run, csv):
    found = fleet(run, str(csv))
    assert (len(found), found[0][:2]) == (3 * 23, ("0042", START.timestamp()))
    return [(name, epoch, *(pytest.approx(value, abs=1e-3) for value in place)) for name, epoch, *place in found]


def memory_layer(project, spec=Qt.UTC, geometry="Point", wkt="POINT({x} {y})"):
    layer = QgsVectorLayer(f"{geometry}?crs=EPSG:4326&field=vehicle:string&field=time:datetime", "scratch", "memory")
    for name, moment, x, y in ROWS:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name, QDateTime(QDate(moment.date()), QTime(moment.time()), spec)])
        feature.setGeometry(QgsGeometry.fromWkt(wkt.format(x=x, y=y)))
        assert layer.dataProvider().addFeature(feature)
    return project.addMapLayer(layer)


@pytest.mark.parametrize(
    ("suffix", "options"),
    [
        ("geojson", ""),
        ("gpkg", ""),
        ("gpkg", "-dim XYZM -t_srs EPSG:3857"),
        ("gpkg", "-nlt MULTIPOINT"),
        ("gpkg", '-t_srs "+proj=laea +lat_0=42 +lon_0=12 +datum=WGS84 +units=us-ft"'),
        ("fgb", ""),
    ],
)
def test_files_with_zones_in_their_times(run, geojson, expected, suffix, options):
    assert fleet(run, translated(geojson, suffix, options)) == expected


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_spreadsheets(run, csv, expected, suffix):
    csv.with_suffix(".csvt").write_text("String,DateTime,Real,Real")
    assert fleet(run, translated(csv, suffix)) == expected


def test_a_spreadsheet_with_a_title_above_its_header(run, csv, expected):
    csv.write_text("Field1,Field2,Field3,Field4\nFleet export,,,\n" + csv.read_text())
    assert fleet(run, translated(csv, "xlsx")) == expected


def test_a_shapefile_with_date_and_time_apart(run, tmp_path, expected):
    path = tmp_path / "apart.csv"
    path.write_text(
        "vehicle,day,hhmm,WKT\n" + "".join(f"{n},{t:%Y-%m-%d,%H%M},POINT({x} {y})\n" for n, t, x, y in ROWS)
    )
    path.with_suffix(".csvt").write_text("String,Date,Integer,WKT")
    assert fleet(run, translated(path, "shp", "-select vehicle,day,hhmm")) == expected


def test_the_track_points_of_a_gpx_layer(run, tmp_path, expected):
    points = "".join(
        f'<trkpt lat="{y}" lon="{x}"><time>{t:%Y-%m-%dT%H:%M:%SZ}</time></trkpt>' for _, t, x, y in ROWS[-12:]
    )
    (tmp_path / "a.gpx").write_text(
        f'<?xml version="1.0"?><gpx version="1.1"><trk><trkseg>{points}</trkseg></trk></gpx>'
    )
    assert fleet(run, f"{tmp_path}/a.gpx|layername=track_points") == [("0", *row[1:]) for row in expected[:23]]


@pytest.mark.parametrize("spec", [Qt.UTC, Qt.LocalTime])
def test_memory_layers(run, project, expected, spec):
    assert fleet(run, memory_layer(project, spec)) == expected
    assert fleet(run, memory_layer(project, spec, "MultiPointZM", "MULTIPOINT ZM (({x} {y} 9 9))")) == expected


@pytest.mark.parametrize("filtered", [False, True])
def test_delimited_text_keeps_leading_zeros_and_times_in_the_gap(run, project, csv, expected, filtered):
    layer = QgsVectorLayer(f"{csv.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326", "text", "delimitedtext")
    if filtered:
        layer.setSubsetString("lat < 41.915")
    assert fleet(run, project.addMapLayer(layer)) == [row for row in expected if not filtered or row[0] != "0042"]


def test_selection_filter_edits_and_virtual_fields_are_all_seen(run, project, geojson, expected):
    layer = project.addMapLayer(QgsVectorLayer(translated(geojson, "gpkg"), "traces", "ogr"))
    sevens = [row for row in expected if row[0] == "7"]
    layer.selectByExpression("vehicle LIKE '7'")
    assert fleet(run, QgsProcessingFeatureSourceDefinition(layer.id(), True)) == sevens
    assert fleet(run, layer.id()) == expected
    layer.setSubsetString("vehicle = '7'")
    assert fleet(run, layer.id()) == sevens
    layer.setSubsetString("")
    layer.startEditing()
    layer.deleteFeatures([feature.id() for feature in layer.getFeatures() if feature["vehicle"] != "7"])
    assert fleet(run, layer.source()) == sevens
    layer.rollBack()
    layer.addExpressionField("concat('bus ', vehicle)", make_field("label", str))
    assert fleet(run, layer, TRAJ_ID_FIELD="label") == [(f"bus {name}", *rest) for name, *rest in expected]


def test_a_renamed_field_keeps_its_zones(run, project, geojson, expected):
    layer = project.addMapLayer(QgsVectorLayer(translated(geojson, "gpkg"), "traces", "ogr"))
    layer.startEditing()
    assert layer.renameAttribute(layer.fields().indexOf("time"), "seen")
    assert fleet(run, layer) == expected


@pytest.mark.parametrize("kind", ["delimited text", "gzip", "stated encoding"])
def test_layers_of_files_in_a_code_page_keep_their_ids_apart(run, project, csv, kind):
    names, encoding = (("Зоя", "Ида"), "cp1251") if kind == "stated encoding" else (("Müller", "Möller"), "cp1252")
    content = csv.read_text().replace("007,", f"{names[0]},").replace("0042,", f"{names[1]},").encode(encoding)
    csv.write_bytes(content)
    csv.with_suffix(".csv.gz").write_bytes(gzip.compress(content))
    if kind == "delimited text":
        layer = QgsVectorLayer(f"{csv.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326", "a", "delimitedtext")
    else:
        layer = QgsVectorLayer(f"/vsigzip/{csv}.gz" if kind == "gzip" else str(csv), "a", "ogr")
        layer.setProviderEncoding("UTF-8" if kind == "gzip" else "windows-1251")
    assert {row[0] for row in fleet(run, project.addMapLayer(layer))} == {"7", *names}


def test_odd_geometry_is_counted(run, geojson, expected):
    collection = json.loads(geojson.read_text())
    properties = {"vehicle": "7", "time": "2021-03-28T01:51:00Z"}
    odd = [None, {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}, {"type": "Point", "coordinates": [0, 0]}]
    collection["features"] += [{"type": "Feature", "properties": properties, "geometry": shape} for shape in odd]
    geojson.write_text(json.dumps(collection))
    assert fleet(run, str(geojson)) == expected
    assert run.log.warnings == ["Left out – Rows with no position: 2", "Left out – Rows at (0, 0): 1"]


def test_a_layer_with_no_crs_takes_input_crs(run, project, geojson, expected):
    layer = project.addMapLayer(QgsVectorLayer(translated(geojson, "gpkg", "-t_srs EPSG:32633"), "traces", "ogr"))
    layer.setCrs(QgsCoordinateReferenceSystem())
    assert fleet(run, layer, INPUT_CRS="EPSG:32633") == expected
    with pytest.raises(QgsProcessingException, match="INPUT_CRS"):
        fleet(run, layer)


def test_an_empty_layer_is_refused(run, project):
    with pytest.raises(QgsProcessingException, match="The input is empty"):
        fleet(run, project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326&field=time:string", "empty", "memory")))


def test_the_fast_geopackage_path_agrees_with_reading_feature_by_feature(project, tmp_path):
    path = tmp_path / "odd.csv"
    path.write_text('a "b",n,r,WKT\nZoë,7,7.0,POINT(1 2)\n,,,\nx,9007199254740993,1616234400.123456,POINT EMPTY\n')
    path.with_suffix(".csvt").write_text("String,Integer64,Real,WKT")
    layer = QgsVectorLayer(translated(path, "gpkg", "-nlt POINT"), "odd", "ogr")
    fast, plain, names = Snapshot.of(layer), Snapshot.of(layer, whole=False), layer.fields().names()[:4]
    assert (ogr_file.is_point_geopackage(fast), ogr_file.is_point_geopackage(plain)) == (True, False)
    (a,), (b,) = (LayerTable(snapshot).chunks(names, InputLog(), SILENT) for snapshot in (fast, plain))
    assert {name: list(values) for name, values in a.columns.items()} == b.columns
    assert str(a.points) == str(b.points)
