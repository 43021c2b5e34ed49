"""Single formulas of the networks, each against its definition or a law that it must obey."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from geoid_plugin.common.progress import QUIET
from geoid_plugin.networks import MotionOptions, Series, adjust, triangle_strain
from geoid_plugin.networks.local_frame import Space
from geoid_plugin.networks.motion import fit_motion
from geoid_plugin.networks.station_errors import estimate_from_differences
from tests.networks.simulation import known, survey

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_the_strain_statistic_is_what_a_rigid_motion_leaves_of_the_vectors():
    longitude, latitude = np.array([0, 0.01, 0.002]), np.array([0, 0.001, 0.012])
    vectors = np.array([[0.004, -0.002], [0.011, 0.003], [-0.005, 0.009]])
    east, north = 111_319.5 * longitude, 110_574.3 * latitude
    rigid = np.vstack([np.c_[np.eye(2), [-y, x]] for x, y in zip(east, north)])
    _, (squares,), *_ = np.linalg.lstsq(rigid, vectors.ravel(), rcond=None)
    strain = triangle_strain(longitude, latitude, vectors, np.array([0.002**2 * np.eye(2)] * 3))
    assert strain.tests == pytest.approx(squares / 0.002**2 / 3, rel=1e-3)


def test_the_detectable_blunder_does_not_depend_on_the_scale_of_the_given_sigmas():
    baselines = survey(0)
    plain = adjust(baselines, known("R1"))
    enlarged = adjust(replace(baselines, covariances=9 * baselines.covariances), known("R1"))
    assert enlarged.checks.detectable == pytest.approx(plain.checks.detectable, rel=1e-6)


def test_a_velocitys_ratio_goes_by_the_given_sigmas_even_where_the_line_does_not_fit():
    years, heights = np.arange(2020.0, 2025), np.array([0, 0.03, -0.01, 0.05, 0.02])
    series = Series("A", np.full(3, np.nan), years, heights[:, None], np.full((5, 1, 1), 0.001**2))
    motion = fit_motion(series, MotionOptions(order=1), 0.05, QUIET)
    assert motion.fit_test.significant
    sigma = 0.001 / np.sqrt(np.sum((years - 2022) ** 2))
    assert motion.velocity_ratios[2] == pytest.approx(np.polyfit(years, heights, 1)[0] / sigma)


@pytest.mark.parametrize("factor, is_kept", [(0.98, True), (1.02, False)])
def test_a_station_is_set_aside_at_students_limit_against_the_others(factor, is_kept):
    others = 0.002 * np.array([-1.0, -1, -1, 0, 0, 1, 1, 1])
    limit = stats.t.isf(0.05 / 9 / 2, 7) * others.std(ddof=1) * np.sqrt(1 + 1 / 8)
    heights = np.append(others, factor * limit)[:, None]
    _, members = estimate_from_differences(
        heights, np.ones((9, 1)), np.ones(9, dtype=bool), Space(1, False), (None, None), 0.05
    )
    assert members.tolist() == [True] * 8 + [is_kept]
