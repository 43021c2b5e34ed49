"""Single formulas of the surfaces, each against its definition."""

import numpy as np
import pyproj
import pytest
from scipy import linalg, optimize, special, stats

from geoid_plugin.common.progress import QUIET
from geoid_plugin.surfaces import Covariance, Samples
from geoid_plugin.surfaces.blunders import _worst_of_each_neighbourhood
from geoid_plugin.surfaces.covariance import MATERN_SHAPES, fit_covariance
from geoid_plugin.surfaces.plane import Plane


@pytest.mark.parametrize("model", MATERN_SHAPES)
def test_the_matern_variograms_follow_the_general_formula_with_bessels_function(model):
    smoothness, decay = MATERN_SHAPES[model]
    distance = np.array([10.0, 300, 1000, 2500])
    scaled = decay * distance / 1000
    correlation = (
        2 ** (1 - smoothness)
        / special.gamma(smoothness)
        * scaled**smoothness
        * special.kv(smoothness, scaled)
    )
    assert Covariance(model, 2, 1000, 0.5).variogram(distance) == pytest.approx(
        2.5 - 2 * correlation, rel=1e-12
    )
    assert correlation[2] == pytest.approx(0.05, abs=0.005)  # the range is the practical one


def test_the_fitted_sill_is_the_likeliest_for_contrasts_that_are_blind_to_the_trend():
    random = np.random.default_rng(0)
    xy = random.uniform(0, 1000, (14, 2))
    values = random.normal(0, 0.05, 14) + 1e-3 * xy[:, 0]
    contrasts = linalg.null_space(np.c_[np.ones(14), xy].T)
    correlations = np.exp(-3 * np.linalg.norm(xy[:, None] - xy, axis=2) / 400)

    def deviance(sill):
        covariance = contrasts.T @ (sill * correlations + 1e-4 * np.eye(14)) @ contrasts
        return -stats.multivariate_normal(cov=covariance).logpdf(contrasts.T @ values)

    expected = optimize.minimize_scalar(
        deviance, bounds=(1e-4, 0.1), method="bounded", options={"xatol": 1e-8}
    ).x
    fitted = fit_covariance(Samples(xy, values), 1, "exponential", {"range": 400, "nugget": 1e-4}, QUIET)
    assert fitted.sill == pytest.approx(expected, rel=0.01)


def test_the_plane_is_projs_azimuthal_equidistant_one():
    longitude, latitude = np.array([33.4, 31.0, 32.5]), np.array([40.6, 38.2, 39.5])
    plane = Plane(centre=(32.5, 39.5))
    theirs = pyproj.Proj(proj="aeqd", lon_0=32.5, lat_0=39.5, ellps="WGS84")(longitude, latitude)
    assert plane.metres(longitude, latitude) == pytest.approx(np.transpose(theirs), abs=1e-6)
    assert plane.degrees(np.transpose(theirs)) == pytest.approx(np.array([longitude, latitude]), abs=1e-11)


def test_the_blunder_test_among_many_alarms_in_one_sound_run_of_twenty():
    random = np.random.default_rng(1)

    class Sound:
        """Simulated leave-one-out errors of 3 cm."""

        samples = Samples(random.uniform(0, 1000, (100, 2)), np.zeros(100))

        def leave_one_out(self):
            return random.normal(0, 0.03, 100), np.full(100, 0.03)

    alarms = np.mean([_worst_of_each_neighbourhood(Sound()).any() for _ in range(1500)])
    assert alarms == pytest.approx(0.05, abs=0.02)
