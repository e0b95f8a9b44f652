"""Workbooks, GIS files, archives and folders: the same fixes through importing, INPUT and the dock's reader."""

import locale
import sys
import zipfile

import feeds
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from crowdsense.plugin.engine.base import crs
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.tracks.clean import clean
from crowdsense.plugin.layers import ogr_file
from crowdsense.plugin.layers.snapshot import Snapshot
from crowdsense.plugin.layers.sources import fields_of, read_fixes
from tracefiles import ALL, FLEETS, RIDES, expected, gpx, nameless, plain, rows_of, text, wall, write, zipped

POINTS = "-oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat -oo KEEP_GEOM_COLUMNS=NO"


def made(path, layers, options="", points=False):
    """A file with a layer for each CSV text. A layer's own options may follow its text."""
    for name, content in layers.items():
        content, own = content if isinstance(content, tuple) else (content, "")
        source = write(path.parent / ".made", {f"{name}.csv": content}) / f"{name}.csv"
        opening = ["AUTODETECT_TYPE=YES", *(POINTS.split()[1::2] if points else ())]
        words = f"{options} {own} {'-update' * path.exists()}"
        gdal.VectorTranslate(
            str(path), gdal.OpenEx(str(source), gdal.OF_VECTOR, open_options=opening), options=words
        ).FlushCache()
    return path


def by_rider(content=nameless):
    return {fixes[0].name: content(fixes) for fixes in RIDES}


def sheet(fixes, above=""):
    return above + text("Vehicle,Time,Latitude,Longitude", lambda f: (f.name, wall(f.t), f.y, f.x), fixes)


def shapefiles_in_a_zip(folder):
    for name, content in by_rider(lambda fixes: text("time,lon,lat", lambda f: (f.t, f.x, f.y), fixes)).items():
        made(folder / f"{name}.shp", {name: content}, "-a_srs EPSG:4326", points=True)
    return (
        write(folder, {"all.zip": zipped({f"gis/{p.name}": p.read_bytes() for p in folder.glob("[abc]*.*")})})
        / "all.zip"
    )


def a_folder_of_all_kinds(folder):
    made(folder / "ana.xlsx", {"Sheet1": nameless(RIDES[0])})
    made(folder / "ben.gpkg", {"fixes": nameless(RIDES[1])}, "-a_srs EPSG:4326", points=True)
    return write(folder, {"cy.csv": nameless(RIDES[2]), "link.vrt": "<OGRVRTDataSource></OGRVRTDataSource>"})


def layers_in_several_crs(folder):
    moved = {"ben": (nameless(RIDES[1]), "-t_srs EPSG:4258"), "cy": (nameless(RIDES[2]), "-t_srs EPSG:3857")}
    return made(folder / "a.gpkg", {"ana": (nameless(RIDES[0]), "-t_srs EPSG:4326"), **moved}, "-s_srs EPSG:4326", True)


PERIOD = "Report,From,To,Page\n1,2024-05-14 00:00,2024-05-15 00:00,1\n"
SOURCES = {
    "sheets": lambda folder: made(folder / "a.xlsx", {"notes": "about,when\nrides,May\n", **by_rider()}),
    "sheets with a period above": lambda folder: made(folder / "a.ods", by_rider(lambda fixes: sheet(fixes, PERIOD))),
    "layers in several CRS": layers_in_several_crs,
    "lines with M": lambda folder: made(
        folder / "a.gpkg", {"a": FLEETS["measures.csv"]}, "-a_srs EPSG:4326 -nlt LINESTRINGM -select car"
    ),
    "GML": lambda folder: made(folder / "a.gml", {"a": plain()}, "-a_srs EPSG:4326", points=True),
    "a format that only QGIS opens": lambda folder: made(folder / "a.jml", {"a": plain()}, "-a_srs EPSG:4326", True),
    "shapefiles in a zip": shapefiles_in_a_zip,
    "a folder of all kinds": a_folder_of_all_kinds,
    **{
        name: lambda folder, name=name: write(folder, {name: FLEETS[name]}) / name
        for name in ("tracks.kmz", "times.geojson", "records.json", "zips.zip")
    },
}


def rows_in(run, output):
    features = run.layer(output).getFeatures()
    return sorted((f["participant"], f["epoch"], *(round(v, 6) for v in f.geometry().asPoint())) for f in features)


@pytest.mark.parametrize("kind", SOURCES)
def test_importing_input_and_the_dock_take_the_same_sources(run, tmp_path, kind):
    path = SOURCES[kind](tmp_path)
    assert (
        rows_in(run, run("importtraces", **{"FOLDER" if path.is_dir() else "INPUT": str(path)})["OUTPUT"]) == expected()
    )
    assert rows_of(clean(read_fixes(path, Settings()))) == expected()
    aligned = rows_in(run, run("buildgrid", INPUT=str(path), SLICE=20)["OUTPUT"])
    assert [row[:2] for row in aligned] == [row[:2] for row in expected()]
    names, roles = fields_of(path)
    assert roles.time in names


def test_a_named_sheet_is_read_alone_and_the_rest_are_logged(run, tmp_path):
    book = made(tmp_path / "a.xlsx", by_rider(sheet))
    for name, given in (
        ("importtraces", {"INPUT": str(book), "LAYER": "ben"}),
        ("importtraces", {"INPUT": f"{book}|layername=ben"}),
        ("buildgrid", {"INPUT": f"{book}|layername=ben"}),
    ):
        assert {row[0] for row in rows_in(run, run(name, **given)["OUTPUT"])} == {"ben"}
        assert "Not read, since one sheet, layer or file was asked for: ana, cy" in run.log.infos


def test_outputs_that_were_saved_beside_the_traces_are_not_read_as_traces(run, tmp_path):
    path = made(tmp_path / "a.gpkg", {"fixes": plain()}, "-a_srs EPSG:4326", points=True)
    for name in ("buildgrid", "bssa"):
        run(name, INPUT=f"{path}|layername=fixes", OUTPUT=f"ogr:dbname='{path}' table=\"{name}\" (geom)")
    fixes = read_fixes(path, Settings())
    assert (len(fixes), fixes.ledger.warnings) == (len(ALL), ["Passed over: bssa, buildgrid"])


@pytest.mark.parametrize(("name", "layer", "riders"), [("tracks.kml", "two", 2), ("tracks.gpx", "tracks", 3)])
def test_a_layer_of_tracks_gets_its_times_from_the_file(project, tmp_path, name, layer, riders):
    content = FLEETS[name].replace("urn:gx", "http://www.google.com/kml/ext/2.2")
    shown = QgsVectorLayer(f"{write(tmp_path, {name: content}) / name}|layername={layer}", "a", "ogr")
    assert rows_of(clean(read_fixes(Snapshot.of(shown), Settings()))) == expected(ALL[-24 * riders :])


@pytest.mark.parametrize("placeholder", ["", '-a_srs "LOCAL_CS[\\"Undefined Cartesian SRS\\"]"'])
def test_a_geopackage_with_no_crs_takes_input_crs(run, tmp_path, placeholder):
    metres = plain([f._replace(x=500_000 + 100 * f.i, y=5e6 + f.k) for f in ALL])
    path = str(made(tmp_path / "a.gpkg", {"a": metres}, placeholder, points=True))
    assert run.layer(run("buildgrid", INPUT=path, INPUT_CRS="EPSG:32632")["OUTPUT"]).crs().authid() == "EPSG:32632"
    with pytest.raises(QgsProcessingException, match="INPUT_CRS"):
        run("buildgrid", INPUT=path)


def test_a_workbook_that_counts_its_days_from_1904(project, tmp_path):
    with zipfile.ZipFile(
        made(tmp_path / "a.xlsx", {"a": sheet([f._replace(t=f.t - 1462 * 86_400) for f in ALL])})
    ) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b"<sheets>", b'<workbookPr date1904="1"/><sheets>')
    for name, content in (("b.xlsx", zipped(parts)), ("b.zip", zipped({"in/b.xlsx": zipped(parts)}))):
        assert rows_of(clean(read_fixes(write(tmp_path, {name: content}) / name, Settings()))) == expected()


def test_importing_keeps_segments_groups_and_timetables(run, tmp_path):
    rides = text("bus,time,lon,lat,Depot", lambda f: (f.name, f.t, f.x, f.y, "north" * (f.k > 0)))
    write(tmp_path, {"a.gpx": gpx([[RIDES[0][:10], RIDES[0][13:]]]), "a.csv": rides})

    def imported(path, **given):
        layer = run.layer(run("importtraces", INPUT=str(path), **given)["OUTPUT"])
        return read_fixes(Snapshot.of(layer), Settings(group_field=given.get("GROUP_FIELD")))

    assert imported(tmp_path / "a.gpx").part.tolist() == [1] * 10 + [2] * 11
    depots = imported(tmp_path / "a.csv", GROUP_FIELD="Depot")
    assert (depots.group.tolist(), depots.group_names) == ([-1] * 24 + [0] * 48, ("north",))
    feed = imported(feeds.pack(tmp_path / "feed.zip", feeds.tables(zone="Europe/Rome")))
    assert (feed.timetable_zone, feed.group_names, feed.trip_names) == ("Europe/Rome", ("r",), ("t",))
    assert any("timetable" in warning for warning in feed.ledger.warnings)


def test_without_gdals_module_for_numpy_the_slow_reader_takes_over(project, tmp_path, monkeypatch, request):
    layer = QgsVectorLayer(str(made(tmp_path / "a.gpkg", {"a": plain()}, "-a_srs EPSG:4326", True)), "a", "ogr")
    monkeypatch.setitem(sys.modules, "osgeo.gdal_array", None)
    monkeypatch.delattr("osgeo.gdal_array", raising=False)
    ogr_file.has_arrow_streams.cache_clear()
    request.addfinalizer(ogr_file.has_arrow_streams.cache_clear)
    assert not ogr_file.is_point_geopackage(Snapshot.of(layer))
    assert rows_of(clean(read_fixes(Snapshot.of(layer), Settings()))) == expected()


@pytest.mark.parametrize("saved_as", ["cp1251", "utf-8"])
def test_the_encoding_system_is_the_code_page_of_windows(project, tmp_path, monkeypatch, saved_as):
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1251")
    path = write(tmp_path, {"a.csv": plain().replace("ana", "Зоя").encode(saved_as)}) / "a.csv"
    layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&encoding=System&xField=lon&yField=lat", "a", "delimitedtext")
    assert read_fixes(Snapshot.of(layer), Settings()).names == ("Зоя", "ben", "cy")


def test_pyproj_is_given_qgis_folders_where_it_finds_no_database(project, monkeypatch):
    given = []

    def get_data_dir():
        if not given:
            raise pyproj.exceptions.DataDirError("Valid PROJ data directory not found")
        return given[0]

    monkeypatch.setattr(pyproj.datadir, "get_data_dir", get_data_dir)
    monkeypatch.setattr(pyproj.datadir, "set_data_dir", given.append)
    assert crs.describe.__wrapped__("EPSG:3035").unit == 1
    assert given[0].endswith("proj")
    given.clear()
    monkeypatch.setattr(crs, "database_folders", [])
    with pytest.raises(CrowdSenseError, match="data directory not found"):
        crs.describe.__wrapped__("EPSG:3035")
