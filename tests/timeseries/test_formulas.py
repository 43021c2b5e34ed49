"""Single formulas of the series, on simulated data."""

import numpy as np
import pytest

from geoid_plugin.timeseries import monitoring
from geoid_plugin.timeseries.analysis import _component, analyse
from geoid_plugin.timeseries.covariance import Sampling
from geoid_plugin.timeseries.noise import NoiseModel
from geoid_plugin.timeseries.search import _Fitted

DAYS = 60_000 + np.arange(300.0)


def test_the_least_sigma_of_rounded_values_is_that_of_their_rounding():
    exact = 0.02 * np.sin(DAYS / 40)
    rounded = exact.round(3)
    assert _component(Sampling(DAYS), rounded).least_sigma == pytest.approx(np.std(rounded - exact), rel=0.1)


def test_a_parameters_ratio_is_students_t_of_a_plain_regression():
    values = 1e-5 * np.arange(300) + np.random.default_rng(0).normal(0, 0.002, 300)
    parameters, cofactors = np.polyfit(np.arange(300), values, 1, cov="unscaled")
    scale = np.sum((values - np.polyval(parameters, np.arange(300))) ** 2) / 298
    known = {"scale": scale, "parameters": parameters, "cofactors": cofactors}
    correlation = np.corrcoef(DAYS, values)[0, 1]
    fitted = _Fitted(**(dict.fromkeys(_Fitted._fields) | known))
    assert fitted.parameter_ratio(0) == pytest.approx(correlation * np.sqrt(298 / (1 - correlation**2)))


def test_a_random_walk_is_predicted_from_its_neighbouring_dates_and_not_from_its_line():
    random = np.random.default_rng(4)
    walk = random.normal(0, 0.001, (300, 1)).cumsum(axis=0) + random.normal(0, 1e-4, (300, 1))
    fit = analyse(DAYS, walk, noise_model=NoiseModel.RANDOM_WALK, finds_steps=False, degree=1).fit
    farthest = np.abs(fit.residuals[:, 0]).argmax()
    assert abs(fit.residuals[farthest, 0]) > 0.003
    assert monitoring.prediction(fit, DAYS[farthest] + 0.5).value == pytest.approx(
        walk[farthest : farthest + 2].mean(), abs=3e-4
    )
