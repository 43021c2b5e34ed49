"""Heights below sea level, by one rule in every gravity algorithm. The gravity is simulated from EGM2008."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.algorithms.gravity import negative_heights
from geoid_plugin.formats import bundled_model
from geoid_plugin.gravity import WGS84, GravityField
from geoid_plugin.qgis_support.coasts import surroundings
from tests.layers import column, point_layer, read_raster, write_raster

DEAD_SEA = [(35.45, 31.7), (35.5, 31.85), (35.4, 31.1)]
MEDITERRANEAN = [(34.0, 32.0), (34.3, 32.3), (34.2, 31.9)]
ROCK, ROCK_LESS_WATER = 0.111969, 0.068984  # mGal a metre: 2πG × 2670 and × 1645 kg/m³


def stations(places, heights, meter_heights):
    longitude, latitude = np.transpose(places)
    model = GravityField(bundled_model("EGM2008")).at_points(["gravity_anomaly"], longitude, latitude)
    gravity = 1e5 * WGS84.normal_gravity(latitude, meter_heights) + model["gravity_anomaly"]
    return point_layer(places, H=np.array(heights, dtype=float), gravity=gravity)


def bouguer_terms(run, layer, **options):
    observed = run("gravityanomalies", INPUT=layer, **options)["OUTPUT"]
    modelled = run(
        "gravityfieldpoints",
        INPUT=layer,
        HEIGHT_FIELD="H",
        HEIGHT_TYPE=1,
        MODEL=1,
        QUANTITIES=[2, 13],
        **options,
    )["OUTPUT"]
    return (
        column(observed, "bouguer_anomaly") - column(observed, "free_air_anomaly"),
        column(modelled, "bouguer_anomaly") - column(modelled, "gravity_anomaly"),
    )


@pytest.mark.parametrize(
    "option, per_metre",
    [(0, [ROCK] * 3 + [ROCK_LESS_WATER] * 3), (1, [ROCK_LESS_WATER] * 6), (2, [ROCK] * 6)],
)
def test_observed_and_modelled_anomalies_have_one_bouguer_term(run, option, per_metre):
    layer = stations(DEAD_SEA + MEDITERRANEAN, [-400] * 6, [-400] * 3 + [0] * 3)
    for terms in bouguer_terms(run, layer, NEGATIVE_HEIGHTS=option):
        assert terms == pytest.approx(400 * np.array(per_metre), abs=1e-3)


def test_one_survey_has_a_ship_a_depression_and_a_nodata_height(run):
    heights = [-400, -380, -390, -1200, -6000, -30, -999]
    layer = stations([*DEAD_SEA, *MEDITERRANEAN, (36.5, 31.5)], heights, [*heights[:3], 0, 0, 0, 700])
    results = run("gravityanomalies", INPUT=layer, ATMOSPHERE=False)
    assert column(results["OUTPUT"], "model_residual") == pytest.approx(
        [0] * 6 + [np.nan], abs=1e-4, nan_ok=True
    )
    assert column(results["OUTPUT"], "water_depth")[2:6] == pytest.approx(
        [np.nan, 1200, 6000, 30], nan_ok=True
    )
    for words in ("depths of water", "on dry land", "taken as missing"):
        assert words in results["log"]


def test_the_gravity_overrules_the_map_and_the_model_finds_a_wrong_choice(run):
    on_the_floor = stations(MEDITERRANEAN, [-300] * 3, [-300] * 3)
    assert abs(run("gravityanomalies", INPUT=on_the_floor)["RESIDUAL_MEAN"]) < 1
    wrong = run("gravityanomalies", INPUT=on_the_floor, NEGATIVE_HEIGHTS=1)
    assert "at sea typically lie +93 mGal from EGM2008" in wrong["log"]


def test_a_point_far_from_the_model_is_named(run):
    places = [(33 + 0.1 * k, 39) for k in range(8)]
    log = run("gravityanomalies", INPUT=stations(places, [100] * 8, [100] * 7 + [1100]))["log"]
    assert "check their gravity, height and position: 8 (-30" in log


def test_a_polder_is_dry_and_a_shallow_coast_follows_its_survey(run):
    polder, shore, offshore = (5.5, 52.45), (4.53, 52.38), (3.5, 52.5)
    around = surroundings(*np.transpose([polder, shore, offshore, (179.95, -89.95), (359.9, 0)]))
    assert around.inland.tolist()[2:] == [False, True, False]
    assert around.at_sea.tolist() == [False, False, True, False, True]
    for other, is_wet in (((5.0, 52.0), False), (offshore, True)):
        layer = stations([other, shore], [-4, -4], [0, 0])
        depths = column(run("gravityanomalies", INPUT=layer)["OUTPUT"], "water_depth")
        assert np.isfinite(depths).tolist() == [is_wet] * 2


def test_without_the_world_map_the_user_is_asked(run, monkeypatch):
    monkeypatch.setattr(negative_heights, "surroundings", lambda *_: None)
    layer = stations(DEAD_SEA, [-400] * 3, [-400] * 3)
    with pytest.raises(QgsProcessingException, match="lacks the world map"):
        run("gravityanomalies", INPUT=layer)
    assert abs(run("gravityanomalies", INPUT=layer, NEGATIVE_HEIGHTS=2)["RESIDUAL_MEAN"]) < 1


def test_the_field_over_a_sea_floor_is_that_on_the_surface(run, tmp_path):
    options = {
        "MODEL": 1,
        "QUANTITIES": [2, 13],
        "EXTENT": "-30.5,-29.5,29.5,30.5 [EPSG:4326]",
        "PIXEL_SIZE": 0.5,
    }
    deep, level = (
        read_raster(
            run(
                "gravityfieldraster",
                DEM=write_raster(tmp_path / f"{depth}.tif", np.full((4, 4), -depth), -32, 32, 1),
                DEM_HEIGHTS=1,
                **options,
            )["OUTPUT"]
        )[2]
        for depth in (6000.0, 0.0)
    )
    assert deep["gravity_anomaly"] == pytest.approx(level["gravity_anomaly"], abs=1e-8)
    assert deep["bouguer_anomaly"] == pytest.approx(
        level["bouguer_anomaly"] + 6000 * ROCK_LESS_WATER, abs=0.01
    )


def test_depths_given_as_ellipsoidal_heights_are_doubted(run):
    layer = point_layer([(-30, 30, -3000)])
    assert "lie under the sea" in run("gravityfieldpoints", INPUT=layer, MODEL=1, QUANTITIES=[2])["log"]


def test_a_dry_basin_has_the_terrain_correction_of_the_same_basin_higher_up(run, tmp_path):
    offsets = np.linspace(-1, 1, 41)
    basin = 300 - 700 * np.exp(-8 * (offsets**2 + offsets[:, None] ** 2))

    def correction(raised, **options):
        dem = write_raster(tmp_path / f"{raised}.tif", basin + raised, 35.295, 31.905, 0.01)
        layer = point_layer([(35.5, 31.7)], H=[raised - 400.0])
        output = run("terraineffects", DEM=dem, INPUT=layer, RADIUS=15, **options)["OUTPUT"]
        return column(output, "terrain_correction")[0]

    assert correction(0) == pytest.approx(correction(1000), abs=1e-6)
    assert correction(0, NEGATIVE_HEIGHTS=1) < correction(0) / 4
