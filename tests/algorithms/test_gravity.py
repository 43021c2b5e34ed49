import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.formats.bundled import bundled_geoid_height
from tests.layers import column, point_layer, read_raster
from tests.qgis_app import run_and_load

SMALL = {"MODEL": 1, "EXTENT": "28,30,40,41 [EPSG:4326]", "PIXEL_SIZE": 0.25}


@pytest.mark.parametrize(
    "bounds, crs, size",
    [
        ("170,190,-5,5", "EPSG:4326", 0.5),
        ("400000,700000,4400000,4600000", "EPSG:32635", 5000),
        ("-500000,500000,-500000,500000", "EPSG:3031", 40000),
    ],
)
def test_pixels_hold_the_value_at_their_centre(run, bounds, crs, size):
    x, y, bands = read_raster(
        run("gravityfieldraster", MODEL=1, EXTENT=f"{bounds} [{crs}]", PIXEL_SIZE=size)["OUTPUT"]
    )
    longitude, latitude = pyproj.Transformer.from_crs(crs, 4326, always_xy=True).transform(x, y)
    assert bands["geoid_height"] == pytest.approx(
        bundled_geoid_height("EGM96", longitude, latitude), abs=1e-6
    )


def test_a_raster_arrives_with_its_ramp_and_unit(run):
    layer = run_and_load("gravityfieldraster", **SMALL, QUANTITIES=[2, 0])["OUTPUT"]
    assert layer.renderer().shader().rasterShaderFunction().legendSettings().suffix() == " mGal"
    assert list(read_raster(layer.source())[2]) == ["gravity_anomaly", "geoid_height"]


@pytest.mark.parametrize(
    "change, message",
    [
        ({"PIXEL_SIZE": 1e-6}, "1e-06 degrees makes 2,000,000 × 1,000,000 pixels"),
        ({"MIN_DEGREE": 50, "MAX_DEGREE": 40}, "not a band"),
        ({"EXTENT": "500,600,4400,4500 [EPSG:4326]", "PIXEL_SIZE": 50}, "No pixel"),
        ({"MODEL_FILE": "absent.gfc"}, "absent.gfc"),
    ],
)
def test_a_failed_run_says_why_and_keeps_the_old_raster(run, tmp_path, change, message):
    (tmp_path / "old.tif").write_text("precious")
    with pytest.raises(QgsProcessingException, match=message):
        run("gravityfieldraster", **{**SMALL, **change}, OUTPUT=tmp_path / "old.tif")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["precious"]


def test_points_keep_their_fields_and_take_heights_from_a_field_or_z(run):
    layer = point_layer([(30, 40, 1000), (30, 40, 0), None], gravity=["a", "b", "c"], h=["0", "1000,0", ""])
    by_z = run("gravityfieldpoints", INPUT=layer, MODEL=1, QUANTITIES=[7])
    by_field = run("gravityfieldpoints", INPUT=layer, MODEL=1, QUANTITIES=[7], HEIGHT_FIELD="h")
    high, low, nowhere = column(by_z["OUTPUT"], "gravity_2")
    assert low - high == pytest.approx(308.6, abs=1)  # the free-air gradient
    assert np.isnan(nowhere)
    assert column(by_field["OUTPUT"], "gravity_2")[:2] == pytest.approx([low, high])
    assert column(by_z["OUTPUT"], "gravity").tolist() == ["a", "b", "c"]
    assert "1 of 3 points get NULL" in by_z["log"]


def test_a_point_mass_file_gives_newtons_gravity_at_the_pole(run, tmp_path):
    head = "earth_gravity_constant 3.986e14\nradius 6378137\nmax_degree 0\nend_of_head\n"
    (tmp_path / "mass.gfc").write_text(head + "gfc 0 0 1 0\n")
    results = run(
        "gravityfieldpoints",
        INPUT=point_layer([(0, 90)]),
        MODEL_FILE=tmp_path / "mass.gfc",
        QUANTITIES=[0, 7],
    )
    assert column(results["OUTPUT"], "gravity") == pytest.approx(3.986e19 / 6356752.314245**2, abs=1e-5)
    assert "is the height anomaly" in results["log"]
