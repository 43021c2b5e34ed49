import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.formats.bundled import bundled_geoid_height
from tests.layers import column, point_layer, read_raster, write_raster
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


@pytest.fixture
def slope(tmp_path):
    """Simulated ground across 180°, rising 1000 m a degree eastward from 179°, with a hole in one corner."""
    heights = np.tile(np.arange(50.0, 2000, 100), (10, 1))
    heights[0, 0] = -32768
    return write_raster(tmp_path / "dem.tif", heights, 179, 41, 0.1, nodata=-32768)


@pytest.mark.parametrize("kind", [0, 1])
def test_on_a_dem_is_at_the_height_of_the_ground(run, slope, kind):
    places, options = [(-179.5, 40.5), (179.07, 40.93), (0, 0)], {"MODEL": 1, "QUANTITIES": [7, 2, 13]}
    on_dem = run("gravityfieldpoints", INPUT=point_layer(places), DEM=slope, DEM_HEIGHTS=kind, **options)[
        "OUTPUT"
    ]
    geoid = bundled_geoid_height("EGM96", *places[0])
    at_height = run("gravityfieldpoints", INPUT=point_layer([(*places[0], 1500 + kind * geoid)]), **options)[
        "OUTPUT"
    ]
    for name in ("gravity", "bouguer_anomaly"):
        assert column(on_dem, name) == pytest.approx(
            [*column(at_height, name), np.nan, np.nan], abs=1e-5, nan_ok=True
        )
    plate = column(on_dem, "gravity_anomaly")[0] - column(on_dem, "bouguer_anomaly")[0]
    assert plate == pytest.approx(0.11197 * (1500 - (1 - kind) * geoid), abs=0.01)
    extent = "180.25,180.75,40.25,40.75 [EPSG:4326]"
    raster = run("gravityfieldraster", EXTENT=extent, PIXEL_SIZE=0.5, DEM=slope, DEM_HEIGHTS=kind, **options)[
        "OUTPUT"
    ]
    assert read_raster(raster)[2]["gravity"].item() == pytest.approx(
        column(at_height, "gravity")[0], abs=1e-5
    )


def test_a_dem_gives_a_model_files_geoid_its_topographic_term(run, slope):
    path = run("convertmodel", MODEL=1, MAX_DEGREE=20)["OUTPUT"]
    options = {"INPUT": point_layer([(-179.245, 40.5)]), "MODEL_FILE": path}
    bare, grounded = (
        run("gravityfieldpoints", **options),
        run("gravityfieldpoints", DEM=slope, DEM_HEIGHTS=1, **options),
    )
    # ICGEM's service gives −0.352 m under 1755 m of ground.
    assert column(grounded["OUTPUT"], "geoid_height") - column(
        bare["OUTPUT"], "geoid_height"
    ) == pytest.approx(-0.352, abs=1e-3)
    assert "is the height anomaly" not in grounded["log"]


def test_observed_minus_model(run):
    places = np.array([(30, 40), (31, 41), (32, 42)])
    observed = bundled_geoid_height("EGM96", *places.T) + np.array([0.4, 0.5, 0.6])
    results = run("gravityfieldpoints", INPUT=point_layer(places, N=observed), MODEL=1, OBSERVED_FIELD="N")
    assert column(results["OUTPUT"], "residual") == pytest.approx([0.4, 0.5, 0.6])
    assert [results["RESIDUAL_MEAN"], results["RESIDUAL_STD"]] == pytest.approx([0.5, 0.1])


def test_contours_lie_on_their_level_and_are_labelled(run):
    lines = run_and_load("gravityfieldraster", **{**SMALL, "PIXEL_SIZE": 0.02}, CONTOURS="TEMPORARY_OUTPUT")[
        "CONTOURS"
    ]
    assert lines.labelsEnabled()
    assert lines.featureCount() > 5
    for line in lines.getFeatures():
        middle = line.geometry().interpolate(line.geometry().length() / 2).asPoint()
        assert bundled_geoid_height("EGM96", middle.x(), middle.y()) == pytest.approx(line["level"], abs=0.02)


def test_a_custom_ellipsoid_from_j2_is_grs80(run):
    options = {"INPUT": point_layer([(10, 45)]), "MODEL": 1, "QUANTITIES": [11, 14]}
    constants = {
        "SEMIMAJOR_AXIS": 6378137,
        "GM": 3.986005e14,
        "ANGULAR_VELOCITY": 7292115e-11,
        "J2": 108263e-8,
    }
    output = run("gravityfieldpoints", **options, ELLIPSOID=2, **constants)["OUTPUT"]
    assert column(output, "normal_gravity") == pytest.approx(980619.9203, abs=1e-4)
    assert output.fields().names()[1:] == ["t_xx", "t_xy", "t_xz", "t_yy", "t_yz", "t_zz"]
    with pytest.raises(QgsProcessingException, match="Set the ellipsoid to Custom"):
        run("gravityfieldpoints", **options, **constants)
