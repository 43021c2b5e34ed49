"""The gravity field against GeographicLib on NGA's original files, and NGA's test points."""

from functools import partial

import numpy as np
import pyproj
import pytest

from geoid_plugin.formats import bundled_model
from geoid_plugin.gravity import GravityField
from tests.layers import column, point_layer, read_raster
from tests.validation.peers import geographiclib

MODELS = ["egm2008", "egm96"]
TOLERANCES = {
    "geoid_height": 3e-4,
    "gravity_anomaly": 0.01,
    "gravity_disturbance": 0.01,
    "xi": 0.005,
    "eta": 0.005,
    "gravity": 0.01,
}
OPTIONS = [0, 2, 3, 4, 5, 7]
INTERPOLATED = ["height_anomaly", "gravity_anomaly"]


def assert_agrees_with_geographiclib(model, longitude, latitude, height, ours):
    gravity = partial(geographiclib, MODELS[model], longitude, latitude)
    vector = gravity("-G", height) * 1e5
    theirs = dict(zip(["gravity_anomaly", "xi", "eta"], gravity("-A", height).T))
    theirs["geoid_height"], theirs["gravity"] = gravity("-H", 0 * height), np.linalg.norm(vector, axis=1)
    theirs["gravity_disturbance"] = theirs["gravity"] - np.linalg.norm(vector - gravity("-D", height), axis=1)
    errors = {name: np.abs(ours[name] - theirs[name]).max() for name in TOLERANCES}
    print(MODELS[model], *(f"{name} {error:.1e}" for name, error in errors.items()))
    assert all(errors[name] <= TOLERANCES[name] for name in errors), errors


@pytest.mark.parametrize("model", [0, 1])
def test_points_over_the_globe(run, model):
    rng = np.random.default_rng(2)
    latitude = np.concatenate([[90, 90, -90, -90, 60, -60, 0, 89.9, 80, -80], rng.uniform(-90, 90, 30)])
    longitude, height = rng.uniform(-180, 180, 40), np.resize([0, 3000, 0, 400, 8000, 3e5], 40)
    layer = point_layer(np.column_stack([longitude, latitude, height]))
    output = run("gravityfieldpoints", INPUT=layer, MODEL=model, QUANTITIES=OPTIONS)["OUTPUT"]
    ours = {name: column(output, name) for name in TOLERANCES}
    assert_agrees_with_geographiclib(model, longitude, latitude, height, ours)


@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize(
    "bounds, crs, size, height",
    [
        ("25,45,35,42.5", "EPSG:4326", 1 / 60, 0),
        ("175,185,58,62", "EPSG:4326", 0.02, 2000),
        ("-180,180,88.005,90.005", "EPSG:4326", 0.01, 0),
        ("-30,30,-90.005,-88.005", "EPSG:4326", 0.01, 0),
        ("300000,700000,6500000,6800000", "EPSG:32632", 1000, 500),
        ("-201000,201000,-201000,201000", "EPSG:3031", 2000, 0),
    ],
)
def test_pixel_centres(run, model, bounds, crs, size, height):
    output = run(
        "gravityfieldraster",
        MODEL=model,
        QUANTITIES=OPTIONS,
        EXTENT=f"{bounds} [{crs}]",
        PIXEL_SIZE=size,
        HEIGHT=height,
    )["OUTPUT"]
    x, y, bands = read_raster(output)
    picks = np.concatenate([[0, x.size // 2, -1], np.random.default_rng(3).integers(x.size, size=22)])
    longitude, latitude = pyproj.Transformer.from_crs(crs, 4326, always_xy=True).transform(
        x.flat[picks], y.flat[picks]
    )
    ours = {name: values.flat[picks] for name, values in bands.items()}
    assert_agrees_with_geographiclib(model, longitude, latitude, np.full(25, height), ours)


@pytest.mark.parametrize("model", [0, 1])
def test_ngas_test_points(run, data, model):
    table = np.loadtxt(data / f"field_values/{MODELS[model]}_test_points.csv", delimiter=",", skiprows=1)
    output = run("gravityfieldpoints", INPUT=point_layer(table[:, [1, 0]]), MODEL=model)["OUTPUT"]
    error = np.abs(column(output, "geoid_height") - table[:, 2]).max()
    print(MODELS[model], f"NGA's points {error:.1e}")
    assert error <= 1e-3


def assert_equals_direct_sums(title, field, values, longitude, latitude, height):
    """A few dozen points are always summed directly."""
    direct = field.at_points(list(values), longitude, latitude, height)
    for name, tolerance in (("height_anomaly", 3e-9), ("gravity_anomaly", 1e-6)):
        error = np.abs(values[name] - direct[name]).max()
        print(f"{title}: {name} {error:.0e}")
        assert error < tolerance


@pytest.mark.parametrize(
    "west, east, south, north", [(80, 90, 25, 32), (-50, -40, 80, 87), (-180, 180, -90, 90)]
)
def test_interpolated_points_against_direct_sums(west, east, south, north):
    field = GravityField(bundled_model("EGM2008"))
    places = np.random.default_rng(4).uniform([west, south, 0], [east, north, 3000], (20_000, 3))
    cloud = field.at_points(INTERPOLATED, *places.T)
    assert_equals_direct_sums(
        "points", field, {name: one[:40] for name, one in cloud.items()}, *places[:40].T
    )


@pytest.mark.parametrize(
    "bounds, crs, size",
    [
        ("80,90,25,32", "EPSG:4326", 0.01),
        ("-50,-40,80,87", "EPSG:4326", 0.01),
        ("250000,750000,2850000,3350000", "EPSG:32645", 500),
        ("-400000,600000,-500000,500000", "EPSG:3031", 1000),
    ],
)
def test_interpolated_rasters_against_direct_sums(run, bounds, crs, size):
    output = run("gravityfieldraster", QUANTITIES=[1, 2], EXTENT=f"{bounds} [{crs}]", PIXEL_SIZE=size)[
        "OUTPUT"
    ]
    x, y, bands = read_raster(output)
    picks = np.concatenate([[0, -1], np.random.default_rng(3).integers(x.size, size=38)])
    places = pyproj.Transformer.from_crs(crs, 4326, always_xy=True).transform(x.flat[picks], y.flat[picks])
    values = {name: one.flat[picks] for name, one in bands.items()}
    assert_equals_direct_sums(crs, GravityField(bundled_model("EGM2008")), values, *places, 0)
