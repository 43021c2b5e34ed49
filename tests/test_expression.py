"""The expression geoid_height."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis import core

from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.grids.files import read_grid, write_grid
from geoid_plugin.gravity import GravityField
from tests.layers import column, point_layer
from tests.runs import RUNS, sample


def evaluated(text):
    """The value, or else the error."""
    expression, context = core.QgsExpression(text), core.QgsProject.instance().createExpressionContext()
    value = expression.evaluate(context)
    return expression.parserErrorString() or expression.evalErrorString() or value


def test_ngas_own_test_point(run):
    for arguments in "-119, 37", "241, '37', 'egm2008'", "latitude := 37, longitude := -119":
        assert evaluated(f"geoid_height({arguments})") == pytest.approx(-26.151, abs=1e-3)


def test_it_equals_the_synthesis_in_mountains_at_seams_and_at_the_poles(run):
    everest = np.random.default_rng(0).uniform([85, 27], [89, 28], (200, 2))
    places = np.r_[
        everest, [[60, 26], [89.99999, 27.99999], [180, -17], [-180, -17], [10, 90], [10, -90], [5, 89.99]]
    ]
    values = [evaluated(f"geoid_height({longitude}, {latitude})") for longitude, latitude in places]
    assert values == pytest.approx(bundled_geoid_height("EGM2008", *places.T), abs=1e-4)


def test_many_features_of_one_region_share_a_synthesis(run, monkeypatch):
    calls, on_grid = [], GravityField.on_grid
    monkeypatch.setattr(GravityField, "on_grid", lambda *arguments: calls.append(1) or on_grid(*arguments))
    layer = point_layer(np.random.default_rng(0).uniform([-60, -32], [-50, -30], (500, 2)))
    values, _ = core.QgsVectorLayerUtils.getDoubleValues(layer, "geoid_height($x, $y, 'EGM96')")[:2]
    assert (len(values), len(calls)) == (500, 1)


@pytest.mark.parametrize("source", ["grid", "surface", "projected surface"])
def test_files_give_what_convert_heights_gives(run, tmp_path, source):
    given = {"GEOID_GRID": sample("egm2008_ankara.gtx")}
    if source != "grid":
        crs = "EPSG:4326" if source == "surface" else "EPSG:32636"
        marks = core.QgsVectorLayer(RUNS["fitgeoid"]["BENCHMARKS"]).materialize(
            core.QgsFeatureRequest().setDestinationCrs(
                core.QgsCoordinateReferenceSystem(crs), core.QgsCoordinateTransformContext()
            )
        )
        given = {
            "SURFACE": run("fitgeoid", BENCHMARKS=marks, BASE_MODEL=1, SURFACE=tmp_path / "s.json")["SURFACE"]
        }
    layer = run("convertheights", INPUT=sample("simulated_gnss_points.geojson"), **given)["OUTPUT"]
    path = core.QgsExpression.quotedString(*given.values())
    values = core.QgsVectorLayerUtils.getDoubleValues(layer, f"geoid_height($x, $y, {path})")[0]
    assert values == pytest.approx(column(layer, "geoid_height"), abs=1e-5)


def test_a_file_that_was_just_replaced_is_read_again(run, tmp_path):
    expression = f"geoid_height(32.6, 39.8, {core.QgsExpression.quotedString(str(tmp_path / 'n.isg'))})"
    grid = read_grid(Path(sample("egm2008_ankara.gtx")))
    heights = []
    for shift in 0, 0.5:
        write_grid(tmp_path / "n.isg", replace(grid, values=grid.values + shift))
        heights.append(evaluated(expression))
    assert heights[1] - heights[0] == pytest.approx(0.5, abs=1e-4)


def test_null_and_mistakes(run, tmp_path):
    grid = core.QgsExpression.quotedString(sample("egm2008_ankara.gtx"))
    for arguments in "NULL, 40", f"10, 50, {grid}":
        assert evaluated(f"geoid_height({arguments}) IS NULL") == 1
    assert "Transform map coordinates" in evaluated("geoid_height(450000, 4400000)")
    assert "neither a file nor" in evaluated("geoid_height(32, 40, 'EGM84')")
    (tmp_path / "empty.gtx").touch()
    assert "empty" in evaluated(
        f"geoid_height(32, 40, {core.QgsExpression.quotedString(str(tmp_path / 'empty.gtx'))})"
    )
