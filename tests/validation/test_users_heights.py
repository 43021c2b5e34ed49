"""The files of users/heights and users/grids, each with its right result."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.formats.grids.files import read_grid
from tests.layers import column, point_layer, read_raster

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def imported(run, data):
    return lambda name, **more: run("importpoints", INPUT=data / "users/heights" / name, **more)["OUTPUT"]


def through_a_fit(run, benchmarks, points, **more):
    fit = run("fitgeoid", BENCHMARKS=benchmarks, SURFACE=TEMPORARY, RESIDUALS=TEMPORARY, **more)
    return fit, run("convertheights", INPUT=points, SURFACE=fit["SURFACE"])["OUTPUT"]


def test_a_small_local_grid(run, imported):
    _, output = through_a_fit(run, marks := imported("small_local_grid.csv"), marks)
    assert column(output, "geoid_height") == pytest.approx(36.9, abs=0.005)
    assert column(output, "orthometric_height_2")[0] == pytest.approx(100, abs=0.005)


def test_a_blunder_among_six(run, imported):
    marks = imported("site6_blunder.csv", CRS="EPSG:32636")
    fit, output = through_a_fit(run, marks, marks, OUTLIERS=1)
    assert "Benchmarks BM1 disagree" in fit["log"]
    assert column(output, "geoid_height") == pytest.approx(36.9, abs=0.005)


def test_four_benchmarks_in_colorado(run, imported):
    _, output = through_a_fit(run, imported("four_benchmarks.csv"), imported("four_benchmarks_check.csv"))
    errors = column(output, "orthometric_height_2") - column(output, "orthometric_height")
    print("errors", errors.round(3), "sigmas", column(output, "sigma").round(3))
    assert np.abs(errors).max() < 0.06


def test_emlids_feet(run, imported):
    marks = imported("emlid_flow_ftus.csv", CRS="EPSG:6457")
    _, output = through_a_fit(run, marks, marks)
    _, line, *_ = Path(run("exportpoints", INPUT=output)["OUTPUT"]).read_text().splitlines()
    point, north, east, height, _ = line.split(",")
    assert (point, north, east) == ("P1", "1475350.2610", "2434191.3460")
    assert float(height) == pytest.approx(570.143, abs=0.003)
    by_model = run("convertheights", INPUT=marks, HEIGHT_UNIT=2, TRANSFORM_FRAME=False)["OUTPUT"]
    assert column(by_model, "orthometric_height_2")[1] == pytest.approx(571.535, abs=0.001)


@pytest.mark.parametrize("name, ending", [("pnezd.csv", ",CP NAIL"), ("hgt_headers.csv", ",")])
def test_a_list_goes_back_to_the_controller(run, imported, name, ending):
    output = run("convertheights", INPUT=imported(name, CRS="EPSG:32636"))["OUTPUT"]
    line, *_ = Path(run("exportpoints", INPUT=output)["OUTPUT"]).read_text().splitlines()
    assert line.endswith(f",4420020.0000,480010.0000,{936.9 - column(output, 'geoid_height')[0]:.4f}{ending}")


@pytest.mark.parametrize(
    "name, row, more", [("usda_gcp_list.txt", 0, {}), ("usda_gcp_ref.txt", 4, {"CRS": "EPSG:32612"})]
)
def test_ground_control(run, imported, name, row, more):
    line = (
        Path(run("exportpoints", INPUT=imported(name, **more), LAYOUT=1)["OUTPUT"])
        .read_text()
        .splitlines()[row]
    )
    assert list(map(float, line.split(",")[1:4])) == pytest.approx(
        [435739.658, 4566700.307, 1496.366], abs=1e-3
    )


def test_cilaos(run, imported):
    _, output = through_a_fit(run, marks := imported("cilaos_benchmarks.csv"), marks)
    assert column(output, "geoid_height") == pytest.approx(7.41, abs=0.04)


def test_the_dems(run, data):
    def convert(name, **more):
        results = run("convertdem", INPUT=data / "users/heights" / f"dem_{name}.tif", **more)
        (heights,) = read_raster(results["OUTPUT"])[2].values()
        return results, heights

    assert "in feet, but its heights are taken as metres" in convert("ftus")[0]["log"]
    assert "already orthometric (EGM2008 height)" in convert("32636+3855")[0]["log"]
    assert "holds EGM96 height, but EGM2008" in convert("4326+5773", DIRECTION=1, MODEL=0)[0]["log"]
    assert convert("4326+5773", DIRECTION=1)[1][10, 10] == pytest.approx(936.864, abs=0.001)
    assert gdal.Open(convert("4979")[0]["OUTPUT"]).GetSpatialRef().GetAuthorityCode("VERT_CS") == "3855"
    _, heights = convert("undeclared_nodata")
    assert np.isnan(heights).any()
    assert np.nanmin(heights) > 0


@pytest.mark.parametrize(
    "name, longitude, latitude, expected",
    [
        ("RAF20_paris.tac", 2.35, 48.85, 43.7955),
        ("RAC23.mnt", 8.74, 41.93, 47.6559),
        ("HREF2018B_trondheim.bin", 10.4, 63.43, 39.3650),
        ("EGM08_REDNAP_tenerife.txt", -16.25, 28.47, 44.0682),
        ("GEOID_GRS80_Oesterreich_cut.csv", 14.3, 47.5, 48.0568),
        ("ausgeoid09_cut.dat", 142.0167, -34, 5.921),
        ("Col2004_cut.ggf", -72.04, 8.26, -0.0085),
        ("fr_ign_RAR07_bl.tif", 55.47, -21.13, 7.4340),
    ],
)
def test_national_grids(run, data, name, longitude, latitude, expected):
    points = point_layer([(longitude, latitude, 1)])
    results = run("convertheights", INPUT=points, GEOID_GRID=data / "users/grids" / name)
    assert column(results["OUTPUT"], "geoid_height") == pytest.approx(expected, abs=1e-4)
    assert "differ from EGM2008" not in results["log"]


def test_corsicas_text_is_its_geotiff(data):
    text, twin = (read_grid(data / "users/grids" / name) for name in ("RAC23.mnt", "fr_ign_RAC23.tif"))
    assert text.values == pytest.approx(twin.values, abs=1e-5)
    assert text.geotransform == pytest.approx(twin.geotransform)


def test_aucklands_offsets(run, data):
    grid = data / "users/grids/nz_linz_auckht1946-nzvd2016.tif"
    output = run("convertheights", INPUT=point_layer([(174.76, -36.85, 10)]), GEOID_GRID=grid, DIRECTION=2)[
        "OUTPUT"
    ]
    assert column(output, "orthometric_height") == pytest.approx(10.3221, abs=1e-4)


def test_an_itrf_point_on_a_nad83_grid(run, data):
    points, crs = point_layer([(-66.1, 18.4, 0)]), QgsCoordinateReferenceSystem("EPSG:9000")
    crs.setCoordinateEpoch(2010)
    points.setCrs(crs)
    output = run("convertheights", INPUT=points, GEOID_GRID=data / "users/grids/us_noaa_g2018p0.tif")[
        "OUTPUT"
    ]
    assert column(output, "orthometric_height") == pytest.approx(43.637, abs=0.001)
