import numpy as np
import pytest
from pyproj import Geod

from geoid_plugin.common import InputError
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.networks import triangle_strain
from geoid_plugin.networks.local_frame import local_vectors

LONGITUDE, LATITUDE = np.array([179.99, -179.99, 180.0, 179.985]), np.array([60.0, 60.002, 60.012, 60.01])
VECTORS = np.array([[0.01, 0.0], [0.03, 0.01], [0.0, -0.02], [0.01, 0.015]])


def test_the_strain_gives_each_sides_change_of_geodesic_length():
    result, geod = triangle_strain(LONGITUDE, LATITUDE, VECTORS), Geod(ellps="WGS84")
    moved = geod.fwd(LONGITUDE, LATITUDE, np.degrees(np.arctan2(*VECTORS.T)), np.hypot(*VECTORS.T))[:2]
    for k, corners in enumerate(result.triangles):
        for a, b in zip(corners, np.roll(corners, 1)):
            azimuth, _, before = geod.inv(LONGITUDE[a], LATITUDE[a], LONGITUDE[b], LATITUDE[b])
            after = geod.inv(moved[0][a], moved[1][a], moved[0][b], moved[1][b])[2]
            angle = np.radians(azimuth - result.values["azimuth"][k])
            along = result.values["e1"][k] * np.cos(angle) ** 2 + result.values["e2"][k] * np.sin(angle) ** 2
            assert along == pytest.approx(after / before - 1, abs=2e-8)


def test_a_rigid_plate_only_rotates():
    longitude, latitude = np.array([0.0, 20, 10]), np.array([70.0, 70, 80])
    xyz = WGS84_SHAPE.to_cartesian(longitude, latitude, 0.0)
    result = triangle_strain(longitude, latitude, local_vectors(xyz, np.cross([0, 0, 1e-8], xyz))[:, :2])
    assert [result.values[name][0] for name in ("e1", "e2")] == pytest.approx([0, 0], abs=1e-18)
    assert result.values["rotation"][0] == pytest.approx(1e-8 * np.sin(np.radians(74)), rel=0.02)


def test_sigmas_are_the_scatter_of_simulated_results():
    covariance, random = 1e-6 * np.array([[1, 0.8], [0.8, 2]]), np.random.default_rng(0)
    stated = triangle_strain(LONGITUDE, LATITUDE, VECTORS, np.tile(covariance, (4, 1, 1))).sigmas
    errors = random.multivariate_normal([0, 0], covariance, (500, 4))
    runs = [triangle_strain(LONGITUDE, LATITUDE, VECTORS + error).values for error in errors]
    for name, sigma in stated.items():
        assert np.std([run[name] for run in runs], axis=0) == pytest.approx(sigma, rel=0.12), name


def test_stations_in_a_line_are_refused():
    with pytest.raises(InputError, match="not in one line"):
        triangle_strain(np.full(3, 30.0), np.array([40, 40.01, 40.02]), VECTORS[:3])
