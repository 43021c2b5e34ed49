"""Differences of models, bands beyond a model, ranges of latitudes, and ICGEM's files (simulated here)."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.formats import bundled_model
from geoid_plugin.formats.grids.files import read_grid
from geoid_plugin.gravity import GravityField
from tests.layers import column, point_layer, read_raster, write_raster

TEMPORARY = "TEMPORARY_OUTPUT"
UTM = {"EXTENT": "400000,700000,4400000,4600000 [EPSG:32635]", "PIXEL_SIZE": 5000, "QUANTITIES": [0, 7]}


def raster(run, **options):
    return read_raster(run("gravityfieldraster", **UTM, **options)["OUTPUT"])[2]


def test_a_difference_is_one_raster_less_the_other(run):
    results = run("gravityfieldraster", **UTM, MODEL=0, SECOND_MODEL=2)
    assert "both are cut at 360" in results["log"]
    first, second = raster(run, MODEL=0, MAX_DEGREE=360), raster(run, MODEL=1)
    for name, values in read_raster(results["OUTPUT"])[2].items():
        assert values == pytest.approx(first[name] - second[name], abs=1e-7)
    whole = raster(run, MODEL=0, SECOND_MODEL=2, MAX_DEGREE=400)["geoid_height"]
    assert whole == pytest.approx(
        raster(run, MODEL=0, MAX_DEGREE=400)["geoid_height"] - second["geoid_height"], abs=1e-7
    )


def test_one_model_at_two_epochs_as_smoothed_water(run, tmp_path):
    head = "earth_gravity_constant 3.986004418e14\nradius 6378137\nmax_degree 2\nerrors no\nend_of_head\n"
    rows = "gfct 2 0 -4.8417e-4 0 20000101\ntrnd 2 0 1e-11 0\ngfc 2 1 0 0\ngfc 2 2 0 0\n"
    (tmp_path / "trend.gfc").write_text(head + rows)
    options = {
        "INPUT": point_layer([(0, 90)]),
        "MODEL_FILE": tmp_path / "trend.gfc",
        "QUANTITIES": [15],
        "EPOCH": "2010",
    }
    results = run("gravityfieldpoints", **options, SECOND_EPOCH="2000", SMOOTHING_RADIUS=1000)
    b = np.log(2) / (1 - np.cos(1000 / 6378.137))
    weight = 1 - 3 / b + 3 / b**2
    expected = 6378137 * 5.517 / 3 * 5 / (1 - 0.303) * 1e-10 * 5**0.5 * weight
    assert column(results["OUTPUT"], "water_height") == pytest.approx(expected, rel=1e-7)
    assert "mostly rock" not in results["log"]
    assert "mostly rock" in run("gravityfieldpoints", **options)["log"]


def test_a_sphere_that_turns_backwards_has_no_seas(run, tmp_path):
    head = "earth_gravity_constant 3.24858592e14\nradius 6051000\nmax_degree 0\nend_of_head\n"
    (tmp_path / "venus.gfc").write_text(head + "gfc 0 0 1 0\n")
    body = {
        "SEMIMAJOR_AXIS": 6051e3,
        "GM": 3.24858592e14,
        "ANGULAR_VELOCITY": -2.992e-7,
        "INVERSE_FLATTENING": 0,
    }
    output = run(
        "gravityfieldpoints",
        INPUT=point_layer([(-30, 0, -1000)]),
        HEIGHT_TYPE=1,
        MODEL_FILE=tmp_path / "venus.gfc",
        ELLIPSOID=2,
        QUANTITIES=[7],
        **body,
    )["OUTPUT"]
    assert column(output, "gravity") == pytest.approx(
        1e5 * (body["GM"] / 6050e3**2 - 2.992e-7**2 * 6050e3), abs=1e-3
    )


@pytest.mark.parametrize("first, anomaly", [(2001, 10.8), (181, 29.3)])
def test_tscherning_and_rapps_band_does_not_end_with_the_model(run, first, anomaly):
    results = run("modelspectrum", MODEL=1, MIN_DEGREE=first, MAX_DEGREE=5000, REPORT=TEMPORARY)
    assert results["ANOMALY_BAND"] == pytest.approx(anomaly, abs=0.05)
    assert column(results["OUTPUT"], "degree")[[0, -1]].tolist() == [first, 5000 if first > 360 else 360]
    assert f"degrees {first} to 5000" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_a_range_of_latitudes_shows_where_the_plain_recursion_fails(run):
    results = run("legendrefunctions", MAX_DEGREE=2000, LATITUDES="0, 38 to 68 by 30", REPORT=TEMPORARY)
    assert column(results["OUTPUT"], "latitude").tolist() == [0, 38, 68]
    *sound, failing = column(results["OUTPUT"], "plain_fails_from")
    assert np.isnan(sound).all()
    assert 1900 < failing < 2000
    assert "first at the latitude 68°" in Path(results["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("text", ["0 to 90 by 0", "0 to 91", "0 to 90 by 1e-9", "north to south", "0:90:5"])
def test_a_wrong_range_is_refused(run, text):
    with pytest.raises(QgsProcessingException, match="0 to 90 by 5"):
        run("legendrefunctions", LATITUDES=text)


def write_gdf(path, quantity, longitude, latitude, unit, **options):
    values = GravityField(bundled_model("EGM96"), **options).on_grid([quantity], longitude, latitude)[
        quantity
    ]
    rows = [
        f"{x:12.4f} {y:12.4f}\t100.0 {values[i, j]:.12f}\n"
        for i, y in enumerate(latitude)
        for j, x in enumerate(longitude)
    ]
    head = (
        f"product_type gravity_field\nmax_used_degree 360\ntide_system tide_free\nnumber_of_gridpoints {values.size}\n"
        f"gapvalue 999.0000\ngrid_format long_lat_value\n\n  longitude latitude h_over_geoid {quantity}\n"
        f"  [deg.] [deg.] [meters] [{unit}]\nend_of_head =====\n"
    )
    path.write_text(head + "".join(rows))
    return values


def test_icgems_grid_is_a_geoid_grid_and_a_list(run, tmp_path):
    path = tmp_path / "a.gdf"
    values = write_gdf(path, "geoid_height", [254, 254.5, 255], [33.5, 33, 32.5], "meter")
    path.write_text(path.read_text().replace(f"{values[2, 2]:.12f}", "999.0000"))
    values[2, 2] = np.nan
    grid = read_grid(path)
    assert grid.values[::-1] == pytest.approx(values, abs=1e-12, nan_ok=True)
    assert (grid.at(np.array([-106.0]), np.array([33.5])), grid.tide_system) == (
        pytest.approx(values[0, 0]),
        "tide_free",
    )
    points = run("importpoints", INPUT=path)["OUTPUT"]
    assert column(points, "geoid_height") == pytest.approx(values.ravel(), abs=1e-12, nan_ok=True)
    assert column(points, "orthometric_height") == pytest.approx(100)
    with pytest.raises(QgsProcessingException, match="and no model"):
        run("convertmodel", MODEL_FILE=path)
    path.write_text(path.read_text()[:-60])
    with pytest.raises(QgsProcessingException, match="should hold 9 rows"):
        run("convertgeoidgrid", INPUT=path)


def test_icgems_grid_is_taken_where_a_raster_is(run, tmp_path):
    longitude, latitude = 30 + np.arange(12) / 4, 42 - np.arange(10) / 4
    values = write_gdf(tmp_path / "a.gdf", "gravity_anomaly", longitude, latitude, "mgal")
    twin = write_raster(tmp_path / "a.tif", values, 29.875, 42.125, 0.25)
    ours, right = (
        run("gravimetricgeoid", ANOMALIES=source, MODEL=1, MAX_DEGREE=100, REPORT=TEMPORARY)
        for source in (tmp_path / "a.gdf", twin)
    )
    for name, band in read_raster(ours["OUTPUT"])[2].items():
        assert band == pytest.approx(read_raster(right["OUTPUT"])[2][name], abs=1e-9)
    assert "a.gdf" in Path(ours["REPORT"]).read_text(encoding="utf-8")
    with pytest.raises(QgsProcessingException, match="DEM"):
        run("gravimetricgeoid", ANOMALIES=tmp_path / "a.gdf", DEM=tmp_path / "absent.tif")


def test_icgems_points_keep_their_ids_and_quantities(run, tmp_path):
    (tmp_path / "p.dat").write_text(
        "number_of_points 3\n-----\ndescription of columns ----\n 1 identifier (from input)\n"
        " 2 longitude  (from input)    [degree]\n 3 latitude   (from input)    [degree]\n"
        " 4 h_over_ell (from input)     [meter]\n ----\n 5 gravity_anomaly   [mGal]  gravity(h) - gamma(h)\n"
        "end_of_head ====\n007  -52.5  -25.3  7.2276E+02 -2.8050E+01\nB2  -52.6  -25.4  7.2E+02 -2.9E+01\n"
    )
    results = run("importpoints", INPUT=tmp_path / "p.dat")
    first = next(results["OUTPUT"].getFeatures())
    assert (first["id"], first["ellipsoidal_height"], float(first["gravity_anomaly"])) == (
        "007",
        722.76,
        -28.05,
    )
    assert (first.geometry().asPoint().x(), first.geometry().asPoint().y()) == (-52.5, -25.3)
    assert "its header states 3" in results["log"]
