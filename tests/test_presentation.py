"""What the user sees of a layer: its table, name, metadata and style, and its place among the others."""

import hashlib
import itertools
import re
from pathlib import Path

import pytest
from osgeo import gdal
from qgis import core

from tests.layers import point_layer
from tests.qgis_app import run_and_load
from tests.runs import RUNS, algorithm, algorithms, sample, with_all_outputs

TEMPORARY = "TEMPORARY_OUTPUT"
SLOPE, POINTS = RUNS["detectdeformation"], RUNS["convertheights"]
SMALL_RASTER = {"MODEL": 1, "EXTENT": "32,33,39,40 [EPSG:4326]", "PIXEL_SIZE": 0.1}


def shown(layer, name, value):
    """As the attribute table prints it."""
    index = layer.fields().indexOf(name)
    setup = layer.editorWidgetSetup(index)
    formatter = core.QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    return formatter.representValue(layer, index, setup.config(), None, value)


def table_order(layer):
    return [column.name for column in layer.attributeTableConfig().columns() if column.name]


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


@pytest.mark.parametrize("name", [name for name in RUNS if algorithm(name).output_fields])
def test_every_output_field_is_declared_and_a_saved_layer_reopens_as_it_was_shown(run, tmp_path, name):
    temporary, saved = (
        run(name, **with_all_outputs(name, folder) | {"REPORT": None}) for folder in (None, tmp_path)
    )
    inputs = [core.QgsVectorLayer(value) for value in RUNS[name].values() if str(value).endswith(".geojson")]
    carried = {field for layer in inputs for field in layer.fields().names()}
    for output, declared in algorithm(name).output_fields.items():
        layer, reopened = temporary[output], core.QgsVectorLayer(saved[output])
        for field in layer.fields():
            if field.name() not in carried:
                assert field.alias().startswith(declared[field.name()].label)
                assert (field.editorWidgetSetup().type() == "Range") == (field.typeName() == "double")
        aliases = list(filter(None, layer.attributeAliases().values()))
        assert len(set(aliases)) == len(aliases)
        assert reopened.attributeAliases() == {"fid": "", **layer.attributeAliases()}
        assert table_order(reopened)[: len(layer.fields())] == table_order(layer)
        assert algorithm(name).displayName() in reopened.metadata().abstract()
        if layer.isSpatial():
            assert legend(reopened) == legend(layer)


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
def test_the_table_of_displacements(project, tmp_path, suffix):
    layer = run_and_load(
        "detectdeformation", **SLOPE, OUTPUT=tmp_path / f"d.{suffix}" if suffix else TEMPORARY
    )["OUTPUT"]
    assert table_order(layer)[:5] == ["id", "moved", "de", "dn", "du"]
    assert layer.attributeDisplayName(layer.fields().indexOf("dn")) == "Δ north (m)"
    assert shown(layer, "dn", -3.31695441e-05).lstrip("-") == "0.0000"
    assert shown(layer, "dn", -0.02764) == "-0.0276"
    assert layer.editFormConfig().readOnly(layer.fields().indexOf("dn"))
    assert any(feature["dn"] != round(feature["dn"], 8) for feature in layer.getFeatures())


def test_a_map_tip_keeps_the_users_text_as_text(run):
    points = point_layer([(32.5, 39.8)], id=["<b>[% 1 + 1 %]&"], h=[1000.0])
    layer = run("convertheights", INPUT=points, MODEL=1)["OUTPUT"]
    context = layer.createExpressionContext()
    context.setFeature(next(layer.getFeatures()))
    tip = core.QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert "&lt;b>[% 1 + 1 %]&amp;" in tip
    assert re.search(r"Orthometric height H \(m\)</td><td[^>]*>96\d\.\d{3}<", tip)


def test_in_a_shapefile_an_earlier_result_is_not_taken_for_the_new_one(project, tmp_path):
    points = point_layer([(32.5, 39.8)], h=[1000.0], orthometri=[1.0])
    layer = run_and_load("convertheights", INPUT=points, MODEL=1, OUTPUT=tmp_path / "again.shp")["OUTPUT"]
    feature = next(layer.getFeatures())
    assert feature[layer.fields().lookupField("Orthometric height H (m)")] == pytest.approx(963, abs=2)
    assert 'orthometri"' not in layer.labeling().settings().fieldName


def test_units_follow_the_input(run):
    assert (
        run("convertheights", **POINTS, HEIGHT_UNIT=2)["OUTPUT"].attributeAliases()["sigma"]
        == "σ of N (US ft)"
    )
    velocities = run("kinematicdeformation", **RUNS["kinematicdeformation"])["OUTPUT"]
    for source, unit in (velocities, "m/m/yr"), (RUNS["strain"]["INPUT"], "m/m"):
        assert run("strain", INPUT=source)["OUTPUT"].attributeAliases()["shear"] == f"Shear ({unit})"


def test_a_name_says_which_geoid_was_used(project, run, tmp_path):
    run("fitgeoid", **RUNS["fitgeoid"] | {"METHOD": 2}, SURFACE=(surface := tmp_path / "site.json"))
    assert run_and_load("convertheights", **POINTS)["OUTPUT"].name() == "Heights by EGM96"
    layer = run_and_load("convertheights", **POINTS, SURFACE=surface, OUTPUT=tmp_path / "north.gpkg")[
        "OUTPUT"
    ]
    assert layer.name() == "north: Heights by site.json"
    assert run("convertheights", **POINTS, SURFACE=surface)["GEOID_USED"] == "site.json"
    assert run("convertheights", **POINTS, OUTPUT="memory:mine")["OUTPUT"].name() == "mine"
    assert run_and_load("gravityfieldraster", **SMALL_RASTER)["OUTPUT"].name() == "Geoid height, EGM96"


def test_the_files_alone_tell_what_was_done(run, tmp_path):
    path = run("detectdeformation", **SLOPE, ALPHA=0.00002, METHOD=1, OUTPUT=tmp_path / "d.gpkg")["OUTPUT"]
    record = core.QgsVectorLayer(path).metadata().abstract().splitlines()
    checksum = hashlib.sha256(Path(SLOPE["EPOCH_2"]).read_bytes()).hexdigest()
    assert re.search(r"Geoid \d+\.\d+\.\d+ on \d{4}-\d\d-\d\d", record[1])
    assert record[3] == f"Later epoch: simulated_epoch_2.csv, 30 baselines, SHA-256 {checksum}"
    assert record[5:] == ["Method: IWST (robust)", "Significance level: 0.00002"]
    raster = run("gravityfieldraster", **SMALL_RASTER, QUANTITIES=[2, 4])["OUTPUT"]
    assert "Quantities: Gravity anomaly (mGal); Deflection ξ" in gdal.Open(raster).GetMetadataItem("HISTORY")


def test_a_saved_raster_reopens_with_its_colours_unless_the_user_has_saved_others(run, tmp_path):
    path = run("gravityfieldraster", **SMALL_RASTER, OUTPUT=tmp_path / "n.tif")["OUTPUT"]
    layer = core.QgsRasterLayer(path)
    statistics, renderer = layer.dataProvider().bandStatistics(1), layer.renderer()
    assert renderer.type() == "singlebandpseudocolor"
    assert renderer.classificationMax() == pytest.approx(statistics.maximumValue, abs=1e-4)
    run("gravityfieldraster", **SMALL_RASTER, QUANTITIES=[2], OUTPUT=path)
    assert "mGal" in (tmp_path / "n.qml").read_text(encoding="utf-8")
    layer.saveDefaultStyle()
    own = (tmp_path / "n.qml").read_bytes()
    run("gravityfieldraster", **SMALL_RASTER, OUTPUT=path)
    assert (tmp_path / "n.qml").read_bytes() == own


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_layer_named_like_a_raster_is_not_harmed_by_its_style(run, tmp_path, suffix):
    results = run(
        "gravityfieldraster", **SMALL_RASTER, OUTPUT=tmp_path / "n.tif", CONTOURS=tmp_path / f"n.{suffix}"
    )
    lines = core.QgsVectorLayer(results["CONTOURS"])
    assert (lines.renderer().type(), lines.labelsEnabled()) == ("singleSymbol", suffix == "gpkg")


def test_a_users_style_in_a_geopackage_survives_a_rerun(run, tmp_path):
    path = str(tmp_path / "d.gpkg")
    layer = core.QgsVectorLayer(run("detectdeformation", **SLOPE, OUTPUT=path)["OUTPUT"])
    layer.setOpacity(0.5)
    layer.saveStyleToDatabase("mine", "", True, "")
    del layer
    for _ in range(2):
        assert run("detectdeformation", **SLOPE, OUTPUT=path)["OUTPUT"] == path
    reopened = core.QgsVectorLayer(path)
    assert (reopened.opacity(), sorted(reopened.listStylesInDatabase()[2])) == (0.5, ["Geoid", "mine"])


def test_a_table_that_is_written_again_still_opens_by_its_path_alone(run, tmp_path):
    path = tmp_path / "t.gpkg"
    for _ in range(2):
        run("legendrefunctions", MAX_DEGREE=3, OUTPUT=f"{path}|layername=t")
    assert "function_error" in core.QgsVectorLayer(str(path)).fields().names()


def stack(project):
    return [node.layer().name().split()[0] for node in project.layerTreeRoot().findLayers()]


@pytest.mark.parametrize("names", list(itertools.permutations("abc"))[::2])
def test_points_lie_above_arrows_above_ellipses(project, tmp_path, names):
    """QGIS itself loads them in the order of their paths."""
    paths = {key: tmp_path / f"{name}.gpkg" for key, name in zip(("OUTPUT", "VECTORS", "ELLIPSES"), names)}
    run_and_load("detectdeformation", **SLOPE, **paths)
    assert [Path(layer.source()).stem for layer in project.layerTreeRoot().layerOrder()] == list(names)


def test_a_raster_sinks_below_points_but_not_below_a_background(project):
    tree = project.layerTreeRoot()
    hidden, benchmarks = (point_layer([(32.5, 39.5)]) for _ in range(2))
    hidden.setName("hidden")
    for layer in hidden, core.QgsRasterLayer(sample("simulated_dem.tif"), "background"), benchmarks:
        tree.insertLayer(0, project.addMapLayer(layer, False))
    run_and_load("convertheights", **POINTS)
    run_and_load("gravityfieldraster", **SMALL_RASTER)
    assert stack(project) == ["Heights", "points", "Geoid", "background", "hidden"]


def test_needed_files_are_not_labelled_optional(run):
    from processing.gui.wrappers import WidgetWrapperFactory

    for _ in range(2):  # each dialog has its own instance, which is gone before the next
        instance = algorithm("detectdeformation").create()
        wrappers = [
            WidgetWrapperFactory.create_wrapper(instance.parameterDefinition(name), None)
            for name in ("EPOCH_1", "STATIONS")
        ]
        assert [one.createWrappedLabel().text() for one in wrappers] == [
            "Earlier epoch",
            "Stations [optional]",
        ]
        assert wrappers[0].parameterDefinition().algorithm() is instance


def test_spin_boxes_can_show_their_defaults_and_limits():
    numbers = [one for each in algorithms() for one in each.parameterDefinitions() if one.type() == "number"]
    for number in numbers:
        decimals = number.metadata().get("widget_wrapper", {}).get("decimals", 0)
        for value in filter(None, (number.defaultValue(), number.minimum())):
            assert round(value, decimals) == value, number.name()
