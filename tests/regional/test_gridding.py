"""Blunders, gaps and sigmas of gridded gravity, on simulated fields."""

from dataclasses import replace

import numpy as np
import pytest

from geoid_plugin.common.progress import QUIET, UNHEARD, RecordingProgress
from geoid_plugin.regional import Kernel, grids, stokes
from geoid_plugin.regional.gridding import GravityPoints, collocate
from geoid_plugin.regional.gridding_errors import _draws, geoid_sigma
from geoid_plugin.surfaces.covariance import MATERN_SHAPES, Covariance
from geoid_plugin.surfaces.kriging import predict_from
from tests.regional.simulation import along_roads

GRID = grids.grid_over("grid", (30, 0, 31, 1), 0.025)
SCATTERED = np.random.default_rng(0).uniform([30, 0], [31, 1], (200, 2))


def gridded(places, values, **options):
    points = GravityPoints(*places.T, values, 0 * values, np.arange(len(values)).astype(str))
    log = RecordingProgress(UNHEARD)
    return collocate(points, values, GRID, log, **options), " ".join(log.warnings)


def random_fields(places, count, correlation_km=12):
    """By Cholesky's factor, which shares nothing with the FFT of the plugin: [field, place], in mGal."""
    distance = 111 * np.hypot(*(places[:, None] - places).T) / correlation_km
    factor = np.linalg.cholesky(100 * (1 + distance) * np.exp(-distance) + 1e-6 * np.eye(len(places)))
    return np.random.default_rng(1).normal(size=(count, len(places))) @ factor.T


@pytest.mark.parametrize("count", [1, 12])
def test_blunders_are_named_without_their_neighbours_and_can_be_left_out(count):
    clean = random_fields(SCATTERED, 1)[0]
    spoilt = clean + 300 * (np.arange(200) < count) * (-1) ** np.arange(200)
    (right, silence), (used, flagged) = gridded(SCATTERED[count:], clean[count:]), gridded(SCATTERED, spoilt)
    cleaned, warning = gridded(SCATTERED, spoilt, leave_out=True)
    assert sorted(int(blunder.id) for blunder in cleaned.blunders) == list(range(count))
    assert used.blunders == cleaned.blunders
    assert ("disagree" not in silence, "still used" in flagged, "left out" in warning) == (True, True, True)
    assert cleaned.values == pytest.approx(right.values, abs=1e-3)
    assert np.abs(used.values - right.values).max() > 10


def test_of_two_readings_of_a_station_only_the_wrong_one_goes():
    values = random_fields(SCATTERED, 1)[0]
    result, _ = gridded(np.r_[SCATTERED, SCATTERED[:1]], np.r_[values, values[0] + 300], leave_out=True)
    assert [blunder.id for blunder in result.blunders] == ["200"]


def test_the_land_between_roads_is_no_gap_but_an_empty_half_is():
    places = along_roads((30, 31, 0, 1), 0.2, 0.008)
    values = random_fields(places, 1, correlation_km=0.7)[0]
    assert "gaps" not in gridded(places, values)[1]
    west = places[:, 0] < 30.5
    result, warning = gridded(places[west], values[west])
    assert "gaps in the gravity: 4" in warning
    assert np.abs(result.values[:, -1]).max() < 1e-3


@pytest.mark.parametrize("model", MATERN_SHAPES)
def test_the_random_fields_have_the_variogram_asked_for(model):
    covariance = Covariance(model, 100, 30_000, 4)
    longitude, latitude = (one[::4, ::4] for one in GRID.nodes())
    fields = np.array([at for _, at in _draws(covariance, GRID, longitude.ravel(), latitude.ravel())])
    fields = fields.reshape(-1, *longitude.shape)
    for lag in (1, 3):
        variogram = np.mean((fields[..., lag:] - fields[..., :-lag]) ** 2) / 2
        assert variogram == pytest.approx(covariance.variogram(lag * 11_132), rel=0.06)


@pytest.mark.parametrize("count", [150, 900])  # the second is kriged in patches
def test_the_sigma_is_the_spread_of_the_geoids_real_errors(count):
    places = np.random.default_rng(2).uniform([30, 0], [31, 1], (count, 2))
    nodes = np.column_stack([one.ravel() for one in GRID.nodes()])
    fields = random_fields(np.r_[places, nodes], 40)
    readings = fields[:, :count] + np.random.default_rng(3).normal(size=(40, count))
    collocation, _ = gridded(places, readings[0])
    first = np.abs(places[:, 0] - collocation.stations[0][:, None]).argmin(axis=1)
    predicted = predict_from(collocation.surface, readings.T[first], collocation.plane.metres(*nodes.T)).T
    assert predicted[0] == pytest.approx(collocation.values.ravel(), abs=1e-6)
    kernel = Kernel("Wong–Gore", 180)
    errors = [
        stokes(replace(GRID, values=wrong.reshape(40, 40)), kernel, method="2D FFT")
        for wrong in predicted - fields[:, count:]
    ]
    ratios = errors / geoid_sigma(collocation, GRID, kernel, QUIET)
    assert np.sqrt(np.mean(ratios**2)) == pytest.approx(1, abs=0.2)
