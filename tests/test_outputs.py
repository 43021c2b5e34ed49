"""No run costs the user an input, an earlier result or another layer."""

import csv
import shutil
import stat
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis import core

from geoid_plugin.algorithms.heights import fit_geoid
from geoid_plugin.formats.geopackages import table_names
from geoid_plugin.formats.grids import geotiff
from tests.failures import Interrupter, contents
from tests.layers import column, point_layer, read_raster
from tests.qgis_app import run_and_load
from tests.runs import RUNS, algorithm, sample

SMALL_RASTER = {"MODEL": 1, "EXTENT": "30,31,40,41 [EPSG:4326]", "PIXEL_SIZE": 0.05}
POINTS = RUNS["convertheights"]
NETWORK = RUNS["adjustnetwork"]


def layer_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def saved(path, source, layer="mine"):
    options = {"accessMode": "update"} if path.exists() else {}
    gdal.VectorTranslate(str(path), source, layerName=layer, **options)
    return path


@pytest.mark.parametrize(
    ("name", "parameter", "output"),
    [
        ("convertheights", "INPUT", "OUTPUT"),
        ("convertdem", "INPUT", "OUTPUT"),
        ("adjustnetwork", "BASELINES", "RESIDUALS"),
        ("detectdeformation", "STATIONS", "REPORT"),
    ],
)
def test_an_input_that_is_replaced_is_kept_beside_the_result(run, tmp_path, name, parameter, output):
    original = Path(RUNS[name][parameter])
    path = Path(shutil.copy(original, tmp_path / f"mine{original.suffix}"))
    results = run(name, **{**RUNS[name], parameter: path, output: path})
    backup = tmp_path / f"mine.backup{original.suffix}"
    assert backup.read_bytes() == original.read_bytes() != path.read_bytes()
    assert f"kept as {backup}" in results["log"]


@pytest.mark.parametrize("form", ["shapefile", "lone layer", "one of several"])
def test_a_loaded_layer_is_converted_in_place(run, tmp_path, form):
    path = saved(tmp_path / ("mine.shp" if form == "shapefile" else "site.gpkg"), POINTS["INPUT"])
    source = destination = str(path)
    if form == "one of several":
        saved(path, sample("simulated_roads.geojson"), "roads")
        source, destination = f"{path}|layername=mine", layer_in(path, "mine")
    fields = (layer := core.QgsVectorLayer(source)).fields().names()
    output = run("convertheights", INPUT=layer, MODEL=1, OUTPUT=destination)["OUTPUT"]
    del layer
    backup = core.QgsVectorLayer(str(path.with_name(f"{path.stem}.backup{path.suffix}")))
    assert (backup.fields().names(), backup.featureCount()) == (fields, 20)
    assert (output, np.isfinite(column(output, "sigma")).size) == (source, 20)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_rerun_onto_a_loaded_layer_shows_the_new_result(run, tmp_path, suffix):
    path = tmp_path / f"heights.{suffix}"
    points = {"INPUT": POINTS["INPUT"], "OUTPUT": path}
    loaded = core.QgsVectorLayer(run("convertheights", **points, MODEL=0)["OUTPUT"])
    field = loaded.fields().lookupField("geoid_heig" if suffix == "shp" else "geoid_height")
    earlier = [feature[field] for feature in loaded.getFeatures()]
    reloaded = core.QgsVectorLayer(run("convertheights", **points, MODEL=1)["OUTPUT"])
    right = column(run("convertheights", INPUT=POINTS["INPUT"], MODEL=1)["OUTPUT"], "geoid_height")
    assert [feature[field] for feature in reloaded.getFeatures()] == pytest.approx(right)
    assert earlier != pytest.approx(right)


@pytest.mark.parametrize("form", ["uri", "layername", "plain"])
def test_other_layers_of_a_geopackage_are_never_harmed(run, tmp_path, form):
    path = saved(tmp_path / "heights.gpkg", sample("simulated_roads.geojson"), "roads")
    destination = {"uri": layer_in(path, "heights"), "layername": f"{path}|layername=heights", "plain": path}[
        form
    ]
    for _ in range(2):
        results = run("convertheights", counter := Interrupter(), **POINTS, OUTPUT=destination)
    assert (results["OUTPUT"], table_names(path)) == (f"{path}|layername=heights", ["roads", "heights"])
    temporary = run("convertheights", **POINTS)["OUTPUT"]
    for field in "id", "orthometric_height", "extrapolated":
        assert column(results["OUTPUT"], field).tolist() == column(temporary, field).tolist()
    assert core.QgsVectorLayer(results["OUTPUT"]).crs() == temporary.crs()
    before = contents(tmp_path)
    for step in len(counter.steps) - 1, len(counter.steps):  # while the layer is written, and after
        with pytest.raises(core.QgsProcessingException, match="Cancelled"):
            run("convertheights", Interrupter(step), **POINTS, OUTPUT=destination)
        assert contents(tmp_path) == before


def test_several_outputs_share_a_new_geopackage_and_load_with_their_styles(tmp_path):
    path = tmp_path / "network.gpkg"
    layers = run_and_load("adjustnetwork", **NETWORK, RESIDUALS=path, OUTPUT=layer_in(path, "stations"))
    assert sorted(table_names(path)) == ["network", "stations"]
    assert (layers["OUTPUT"].featureCount(), layers["RESIDUALS"].featureCount()) == (8, 22)
    assert layers["RESIDUALS"].renderer().type() == "RuleRenderer"
    core.QgsProject.instance().removeMapLayers([layer.id() for layer in layers.values()])


@pytest.mark.parametrize("second", ["{uri}", "{path}|layername=SITE", "{path}"])
def test_two_outputs_cannot_share_a_layer(run, tmp_path, second):
    uri = layer_in(path := tmp_path / "site.gpkg", "site")
    with pytest.raises(core.QgsProcessingException, match="have the same layer"):
        run("adjustnetwork", **NETWORK, OUTPUT=uri, RESIDUALS=second.format(uri=uri, path=path))
    assert not list(tmp_path.iterdir())


def test_a_database_is_written_only_when_all_else_has_succeeded(run, tmp_path):
    uri = layer_in(tmp_path / "site.sqlite", "stations")
    run(
        "adjustnetwork",
        counter := Interrupter(),
        **NETWORK,
        OUTPUT=layer_in(tmp_path / "first.sqlite", "stations"),
    )
    with pytest.raises(core.QgsProcessingException, match="Cancelled"):
        run("adjustnetwork", Interrupter(len(counter.steps)), **NETWORK, OUTPUT=uri)
    assert [path.name for path in tmp_path.iterdir()] == ["first.sqlite"]
    assert len(column(run("adjustnetwork", **NETWORK, OUTPUT=uri)["OUTPUT"], "x")) == 8


def test_a_rerun_leaves_no_old_overview(run, tmp_path):
    run("gravityfieldraster", **SMALL_RASTER, OUTPUT=(path := tmp_path / "n.tif"))
    gdal.Open(str(path)).BuildOverviews("AVERAGE", [2])
    assert (tmp_path / "n.tif.ovr").exists()
    run("gravityfieldraster", **SMALL_RASTER, QUANTITIES=[2], OUTPUT=path)
    assert ([one.name for one in tmp_path.iterdir()], list(read_raster(path)[2])) == (
        ["n.qml", "n.tif"],
        ["gravity_anomaly"],
    )


def test_a_crs_that_geotiff_cannot_hold_is_kept(run, tmp_path):
    extent = "2500000,2600000,4900000,5000000 [EPSG:8857]"
    run("gravityfieldraster", MODEL=1, EXTENT=extent, PIXEL_SIZE=50_000, OUTPUT=tmp_path / "n.tif")
    assert core.QgsRasterLayer(str(tmp_path / "n.tif")).crs().authid() == "EPSG:8857"
    assert {path.name for path in tmp_path.iterdir()} <= {"n.qml", "n.tif", "n.tif.aux.xml"}


@pytest.mark.parametrize(
    ("output", "name", "message"),
    [
        ("OUTPUT", "n.img", r"GeoTIFF|not supported"),
        ("GRID", "n.asc", "must end in one of"),
        ("SURFACE", "kept.json", "read-only"),
        ("RESIDUALS", "kept.shp", "read-only"),
        ("RESIDUALS", "kept.gpkg|layername=marks", "no GeoPackage"),
    ],
)
def test_a_destination_is_refused_before_the_fit(run, tmp_path, monkeypatch, output, name, message):
    for kept in "kept.json", "kept.dbf", "kept.gpkg":
        (tmp_path / kept).write_text("earlier")
        (tmp_path / kept).chmod(stat.S_IREAD)
    before = contents(tmp_path)
    monkeypatch.setattr(fit_geoid, "read_benchmarks", None)
    with pytest.raises(core.QgsProcessingException, match=message):
        run("fitgeoid", **RUNS["fitgeoid"], **{output: tmp_path / name})
    assert contents(tmp_path) == before


def test_a_raster_dialog_offers_only_what_is_written():
    assert algorithm("fitgeoid").parameterDefinition("OUTPUT").supportedOutputRasterLayerExtensions() == [
        "tif",
        "tiff",
    ]


@pytest.mark.parametrize(
    ("crs", "names"), [("EPSG:4326", "longitude latitude z"), ("EPSG:32636", "east north z")]
)
def test_a_csv_of_points_has_their_coordinates(run, tmp_path, crs, names):
    place = (33.123456789, 40.5, 900.25) if crs == "EPSG:4326" else (480010.1234, 4420020.5, 900.25)
    run(
        "convertheights",
        INPUT=point_layer([place, None], crs, id=["A", "B"]),
        MODEL=1,
        OUTPUT=tmp_path / "p.csv",
    )
    first, second = csv.DictReader((tmp_path / "p.csv").read_text().splitlines())
    assert (tuple(float(first[name]) for name in names.split()), second["z"]) == (place, "")
    again = run("importpoints", INPUT=tmp_path / "p.csv", CRS=crs)["OUTPUT"]
    assert tuple(next(again.getFeatures()).geometry().asPoint()) == place[:2]


def test_a_geodetic_tiff_that_gdal_does_not_make_gets_a_message(run, tmp_path, monkeypatch):
    monkeypatch.setattr(geotiff.gdal.Driver, "CreateCopy", lambda *_, **__: None)
    with pytest.raises(core.QgsProcessingException, match=r"n\.tif could not be written"):
        run("convertgeoidgrid", **RUNS["convertgeoidgrid"], OUTPUT=tmp_path / "n.tif")
    assert not list(tmp_path.iterdir())


def test_a_link_stays_a_link_and_a_missing_suffix_is_added(run, tmp_path):
    (tmp_path / "real.json").write_text("earlier")
    (tmp_path / "link.json").symlink_to(tmp_path / "real.json")
    results = run("adjustnetwork", **NETWORK, SOLUTION=tmp_path / "link.json", OUTPUT=tmp_path / "stations")
    assert (tmp_path / "link.json").is_symlink() and "geoid" in (tmp_path / "real.json").read_text()
    assert len(column(results["OUTPUT"], "x")) == 8 and results["OUTPUT"] == str(tmp_path / "stations.gpkg")
