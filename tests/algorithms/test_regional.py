from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.formats import bundled_model
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.gravity import GravityField
from tests.layers import column, point_layer, read_raster, write_raster
from tests.regional.simulation import NORTH, STEP, WEST

TEMPORARY, INNER = "TEMPORARY_OUTPUT", np.s_[20:-20, 25:-25]
GRAVITY, DEM, ANOMALIES = (
    resource_path("samples", f"simulated_{name}") for name in ("gravity.geojson", "dem.tif", "anomalies.tif")
)


def errors(path, band="height_anomaly", quantity="height_anomaly"):
    """Against EGM2008, of which the samples are made."""
    x, y, bands = read_raster(path)
    truth = GravityField(bundled_model("EGM2008")).on_grid([quantity], x[0], y[:, 0])[quantity]
    rows, columns = truth.shape
    return (bands[band] - truth)[rows // 4 : -rows // 4, columns // 4 : -columns // 4]


def test_anomalies_by_the_textbooks_series(run):
    # GRS 80 at 45°: 980,619.920 mGal, and the second-order free-air reduction (Hinze et al. 2005).
    normal = 980619.920 - (0.3087691 - 0.0004398 / 2) * 1000 + 7.2125e-8 * 1000**2
    for size in 1, 1e-5:
        layer = point_layer([(10, 45), (10, 45)], g=[980400.0 * size] * 2, H=[1000.0, np.nan])
        output = run("gravityanomalies", INPUT=layer, ELLIPSOID=1)["OUTPUT"]
        free_air = 980400 - normal + 0.775
        assert column(output, "free_air_anomaly") == pytest.approx([free_air, np.nan], abs=0.01, nan_ok=True)
        assert column(output, "bouguer_anomaly")[0] == pytest.approx(
            column(output, "free_air_anomaly")[0] - 111.969, abs=1e-3
        )


def test_gridded_and_scattered_gravity_improve_on_the_model(run):
    gridded = run(
        "gravimetricgeoid", ANOMALIES=ANOMALIES, MODEL=0, MAX_DEGREE=360, DEFLECTIONS=True, REPORT=TEMPORARY
    )
    scattered = run("gravimetricgeoid", GRAVITY_POINTS=GRAVITY, MODEL=0, MAX_DEGREE=360)
    masses = run("pointmassgeoid", GRAVITY_POINTS=GRAVITY, BASE_MODEL=0, REPORT=TEMPORARY)
    assert errors(gridded["OUTPUT"], "model").std() > 0.1
    assert errors(gridded["OUTPUT"]).std() < 0.02
    assert errors(gridded["OUTPUT"], "xi", "xi").std() < 0.15
    assert errors(scattered["OUTPUT"]).std() < 0.08  # a thin-plate spline through the same points gives 0.082
    assert np.abs(errors(masses["OUTPUT"], "geoid_height", "geoid_height")).max() < 0.001
    assert "Less the model" in Path(gridded["REPORT"]).read_text(encoding="utf-8")


def test_a_blunder_can_be_left_out_and_the_sigma_is_the_last_band(run):
    places = np.array([[*one.geometry().asPoint()] for one in QgsVectorLayer(str(GRAVITY)).getFeatures()])
    anomalies = column(str(GRAVITY), "anomaly") + 300 * (np.arange(400) == 7)
    options = {"GRAVITY_POINTS": point_layer(places, anomaly=anomalies), "MODEL": 1}
    used = run("gravimetricgeoid", **options)
    cleaned = run("gravimetricgeoid", **options, OUTLIERS=1, DEFLECTIONS=True, REPORT=TEMPORARY)
    assert used["OUTLIER_IDS"] == cleaned["OUTLIER_IDS"] == "8"
    assert used["RESIDUAL_STD"] != pytest.approx(cleaned["RESIDUAL_STD"], rel=0.02)
    assert np.abs(read_raster(cleaned["OUTPUT"])[2]["residual_anomaly"]).max() < 100
    assert list(read_raster(cleaned["OUTPUT"])[2])[5:] == ["residual_anomaly", "xi", "eta", "sigma"]
    report = Path(cleaned["REPORT"]).read_text(encoding="utf-8")
    assert "left out of the gridding" in report
    assert "leaves out the errors of the global model" in report


def test_under_a_plateau_the_geoid_lies_below_the_quasigeoid_by_the_bouguer_term(run, tmp_path):
    anomalies = read_raster(ANOMALIES)[2][""]
    plateau = write_raster(tmp_path / "h.tif", 2000 + 0 * anomalies, WEST, NORTH, STEP)
    bands = read_raster(run("gravimetricgeoid", ANOMALIES=ANOMALIES, DEM=plateau, MODEL=1)["OUTPUT"])[2]
    np.testing.assert_allclose(
        bands["geoid_height"], bands["model"] + bands["residual"] + bands["indirect_effect"]
    )
    np.testing.assert_allclose(bands["indirect_effect"], -223.94 * 2000 / 980170, atol=1e-3)
    np.testing.assert_allclose(
        bands["geoid_height"] - bands["height_anomaly"], (anomalies - 223.94) * 2000 / 980170, atol=1e-3
    )


def test_a_projected_dem_gives_the_same_effects(run, tmp_path):
    gdal.Warp(
        str(tmp_path / "utm.tif"),
        str(DEM),
        dstSRS="EPSG:32636",
        xRes=500,
        yRes=500,
        resampleAlg="cubic",
        dstNodata=-9999,
    )
    plain, projected = (
        run("terraineffects", DEM=dem, INPUT=GRAVITY, RADIUS=30) for dem in (DEM, tmp_path / "utm.tif")
    )
    assert (
        np.nanstd(column(plain["OUTPUT"], "rtm_gravity") - column(projected["OUTPUT"], "rtm_gravity")) < 0.15
    )
    assert "ends inside the radius of 30 km" in plain["log"]


def test_the_grid_of_terrain_corrections_serves_the_geoid(run, tmp_path):
    effects = run("terraineffects", DEM=DEM, RASTER=TEMPORARY, RADIUS=20)
    assert effects["OUTPUT"].featureCount() == 88 * 72
    assert (
        "rtm_gravity"
        in read_raster(run("terraineffects", DEM=DEM, PIXEL_SIZE=0.2, OUTPUT=tmp_path / "t.tif")["OUTPUT"])[2]
    )
    common = {"ANOMALIES": ANOMALIES, "DEM": DEM, "MODEL": 1, "RADIUS": 20}
    own, given = (
        read_raster(run("gravimetricgeoid", **common, **more)["OUTPUT"])[2]
        for more in ({}, {"TERRAIN_CORRECTION": effects["RASTER"]})
    )
    np.testing.assert_allclose(own["geoid_height"], given["geoid_height"], rtol=0, atol=1e-7)


def buried_mass(longitude, latitude):
    """Geoid height, anomaly and deflections of 5e14 kg, 12 km under 30° E, 40° N."""

    def potential(east=0.0, north=0.0, up=0.0):
        offsets = WGS84_SHAPE.to_cartesian(longitude + east, latitude + north, up) - WGS84_SHAPE.to_cartesian(
            30, 40, -12_000
        )
        return 6.6743e-11 * 5e14 / np.linalg.norm(offsets, axis=-1)

    slopes = (
        potential(north=1e-4) - potential(north=-1e-4),
        (potential(1e-4) - potential(-1e-4)) / np.cos(np.radians(latitude)),
    )
    xi, eta = (
        -206265 * slope / 9.8017 / (radius * np.radians(2e-4))
        for slope, radius in zip(slopes, (6361816, 6386976))
    )
    return (
        potential() / 9.8017,
        1e5 * (potential(up=-0.5) - potential(up=0.5) - 2 * potential() / 6369e3),
        xi,
        eta,
    )


def test_point_masses_find_a_buried_mass_and_take_known_heights(run):
    places = np.random.default_rng(0).uniform([29.2, 39.4], [30.8, 40.6], (500, 2))
    geoid, anomaly, _, _ = buried_mass(*places.T)
    common = {
        "GRAVITY_POINTS": point_layer(places, anomaly=anomaly + 1e-3, H=0 * anomaly),
        "BASE_MODEL": 2,
        "MASSES": TEMPORARY,
    }
    results = run("pointmassgeoid", **common, BENCHMARKS=point_layer(places[:6], N=geoid[:6] + 0.5))
    x, y, bands = read_raster(results["OUTPUT"])
    assert np.abs(bands["geoid_height"] - 0.5 - buried_mass(x, y)[0])[INNER].max() < 0.05 * geoid.max()
    assert column(results["MASSES"], "mass").sum() == pytest.approx(5e14, rel=0.25)


def test_deflections_give_the_geoid_over_a_network_despite_a_bias(run):
    places = np.random.default_rng(0).uniform([29.6, 39.7], [30.4, 40.3], (600, 2))
    places[1] = places[0]
    geoid, _, xi, eta = buried_mass(*places.T)
    known = np.where(np.arange(600) % 150 == 7, geoid, np.nan)
    layer = point_layer(places, xi=xi + 0.7, eta=eta - 1.9, N=known)
    results = run(
        "astrogeoid",
        INPUT=layer,
        BASE_MODEL=2,
        BIAS=True,
        KNOWN_FIELD="N",
        RASTER=TEMPORARY,
        REPORT=TEMPORARY,
    )
    assert np.abs(column(results["OUTPUT"], "geoid_height") - geoid).max() < 0.01
    assert column(results["OUTPUT"], "geoid_height")[7] == pytest.approx(geoid[7], abs=1e-5)
    x, y, bands = read_raster(results["RASTER"])
    assert np.nanmax(np.abs(bands["geoid_height"] - buried_mass(x, y)[0])) < 0.015
    assert "ξ +0.7" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_a_profile_of_astronomical_coordinates_in_any_order(run):
    latitude = np.random.default_rng(0).permutation(np.linspace(39.7, 40.3, 120))
    longitude = 30.05 + 0 * latitude
    geoid, _, xi, eta = buried_mass(longitude, latitude)
    layer = point_layer(
        np.c_[longitude, latitude],
        astro_lat=latitude + xi / 3600,
        astro_lon=longitude + eta / 3600 / np.cos(np.radians(latitude)),
    )
    results = run(
        "astrogeoid", INPUT=layer, BASE_MODEL=2, BENCHMARKS=point_layer([(30.05, latitude[3])], N=geoid[3:4])
    )
    assert column(results["OUTPUT"], "geoid_height") == pytest.approx(geoid, abs=2e-4)


def test_deflections_of_the_other_sign_are_pointed_out(run):
    places = np.array(
        [[*feature.geometry().asPoint()] for feature in QgsVectorLayer(str(GRAVITY)).getFeatures()]
    )
    layer = point_layer(places, xi=column(str(GRAVITY), "xi"), eta=-column(str(GRAVITY), "eta"))
    assert "η has the other sign" in run("astrogeoid", INPUT=layer)["log"]


@pytest.mark.parametrize(
    ("scale", "offset", "message"),
    [
        (1e-5, 0, "unit m/s²"),
        (1000, 0, "in µGal"),
        (10, 0, "unit µm/s²|in µGal"),
        (1, 980_000, "observed gravity"),
    ],
)
def test_anomalies_in_the_wrong_unit(run, tmp_path, scale, offset, message):
    values = offset + scale * read_raster(ANOMALIES)[2][""].copy()
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "gravimetricgeoid", ANOMALIES=write_raster(tmp_path / "a.tif", values, WEST, NORTH, STEP), MODEL=1
        )


def test_gaps_and_a_short_dem_are_named(run, tmp_path):
    values = read_raster(ANOMALIES)[2][""].copy()
    values[30:35, 40:44] = 9999
    results = run(
        "gravimetricgeoid", ANOMALIES=write_raster(tmp_path / "a.tif", values, WEST, NORTH, STEP), MODEL=1
    )
    assert "gaps: 20 cells" in results["log"]
    assert np.isnan(read_raster(results["OUTPUT"])[2]["geoid_height"]).sum() == 20
    short = write_raster(tmp_path / "h.tif", np.full((72, 44), 100.0), WEST, NORTH, STEP)
    with pytest.raises(QgsProcessingException, match="does not cover the gravity: 49%"):
        run("gravimetricgeoid", ANOMALIES=ANOMALIES, DEM=short, MODEL=1)
    assert (
        "gaps in the gravity"
        in run("gravimetricgeoid", GRAVITY_POINTS=GRAVITY, MODEL=1, EXTENT="32,35.5,39,41 [EPSG:4326]")["log"]
    )


def test_a_list_of_latitude_and_longitude_keeps_its_axes(run, tmp_path):
    rows = [f"{40 + 0.1 * i:.1f} {10 + 0.1 * j:.1f} {i + j}" for j in range(8) for i in range(5)]
    (tmp_path / "a.xyz").write_text("\n".join(rows))
    x, y, _ = read_raster(run("stokes", ANOMALIES=tmp_path / "a.xyz")["OUTPUT"])
    assert (x.max(), y.max()) == pytest.approx((10.7, 40.4))


def test_the_example_model_goes_from_gravity_to_a_fitted_geoid(run, tmp_path):
    outputs = ["gravimetricgeoid:Gravimetric geoid", "evaluategeoid:Differences", "fitgeoid:Fitted geoid"]
    paths = dict(zip(outputs, (tmp_path / name for name in ("g.tif", "d.gpkg", "f.tif"))))
    marks = resource_path("samples", "simulated_benchmarks.geojson")
    run("Gravity to a fitted geoid", GRAVITY=GRAVITY, DEM=DEM, BENCHMARKS=marks, **paths)
    assert np.std(column(str(tmp_path / "d.gpkg"), "residual")) < 0.15
    assert np.isfinite(read_raster(tmp_path / "f.tif")[2]["geoid_height"]).all()
