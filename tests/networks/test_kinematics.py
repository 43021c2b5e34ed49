from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import block_diag

from geoid_plugin.common import InputError
from geoid_plugin.networks import MotionOptions, Series, adjust, analyse_epochs, analyse_series
from geoid_plugin.networks.kalman import ProcessNoise, smooth
from tests.networks.simulation import IDS, ORIGIN, PAIRS, SLIDE, creep, known, survey

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
TIMES = np.array([0, 0.3, 0.45, 1.1, 1.2, 1.9, 2.0])


def epochs(seed, movement=creep, absent=None):
    pairs = [[pair for pair in PAIRS if (absent or {}).get(k) not in pair] for k in range(len(TIMES))]
    return [
        adjust(survey(100 * seed + k, movement(t), pairs[k]), known(*IDS)).epoch()
        for k, t in enumerate(TIMES)
    ]


@pytest.mark.parametrize("noise", [ProcessNoise(), ProcessNoise(0.004, 0), ProcessNoise(0.002, 0.01)])
@pytest.mark.parametrize("order", [1, 2])
def test_the_filter_equals_batch_least_squares(order, noise):
    random = np.random.default_rng(order)
    roots, positions = (
        0.003 * (np.eye(3) + 0.3 * random.standard_normal((7, 3, 3))),
        random.standard_normal((7, 3)) / 50,
    )
    covariances = roots @ roots.swapaxes(1, 2)
    result = smooth(TIMES, positions, covariances, order, noise)

    # The random walks, which start at the first time, as a covariance of the positions.
    early, late = np.minimum.outer(TIMES, TIMES), np.maximum.outer(TIMES, TIMES)
    walks = np.kron(
        noise.position**2 * early + noise.velocity**2 * early**2 * (late / 2 - early / 6), np.eye(3)
    )
    weights = np.linalg.inv(block_diag(*covariances) + walks)
    design = np.kron(np.c_[np.ones(7), TIMES, TIMES**2 / 2][:, : order + 1], np.eye(3))
    cofactors = np.linalg.inv(design.T @ weights @ design)
    parameters = cofactors @ design.T @ weights @ positions.ravel()
    residuals = positions.ravel() - design @ parameters
    np.testing.assert_allclose(result.states[0].ravel(), parameters, rtol=0, atol=1e-12)
    np.testing.assert_allclose(result.covariances[0, 1], cofactors[3:6, 3:6], rtol=1e-9)
    np.testing.assert_allclose(
        result.states[:, 0].ravel(), design @ parameters + walks @ weights @ residuals, atol=1e-12
    )
    assert result.vtpv == pytest.approx(residuals @ weights @ residuals, rel=1e-9)


def test_models_grow_as_needed_while_stations_come_and_go():
    given = epochs(1, absent={0: "R2", 1: "P5", 4: "R1", 6: "R3"})
    result = analyse_epochs(given[::-1], 2020 + TIMES[::-1])
    assert {m.series.id: m.model for m in result.motions if m.moved} == {
        "P2": "linear",
        "P3": "quadratic",
        "P5": "linear",
    }
    assert set(result.stable) == set(IDS) - set(SLIDE)
    assert [m.series.id for m in result.motions if m.trend == "faster"] == ["P3"]


def test_velocities_accelerations_and_predictions_lie_in_their_intervals():
    options, inside = MotionOptions(order=2, velocity_year=2021.5, prediction_year=2023), []
    for seed in range(25):
        for motion in analyse_epochs(epochs(seed, absent={2: "R1"}), 2020 + TIMES, options=options).motions:
            step, fast = np.array(SLIDE.get(motion.series.id, (0, 0, 0))), motion.series.id == "P3"
            errors = [
                motion.velocity.value - step * (3 if fast else 1),
                motion.acceleration.value - 2 * fast * step,
            ]
            inside.append(
                np.abs(errors) < 1.96 * np.array([motion.velocity.sigma, motion.acceleration.sigma])
            )
            ahead = motion.prediction.value - motion.track[0] - step * (9 if fast else 3)
            assert (np.abs(ahead) < 5 * motion.prediction.sigma).all()
    print("Inside their 95% intervals:", np.mean(inside, axis=(0, 2)))
    assert np.mean(inside, axis=(0, 2)) == pytest.approx([0.95, 0.95], abs=0.025)


def test_a_still_network_is_rarely_called_moving():
    assert (
        sum(bool(analyse_epochs(epochs(seed, lambda _: {}), 2020 + TIMES).moved) for seed in range(20)) <= 3
    )


def test_a_jump_is_movement_that_no_model_fits():
    with pytest.warns(UserWarning, match="does not fit.*: P1"):
        result = analyse_epochs(epochs(2, lambda t: {"P1": (0.05 * (t == 1.1), 0, 0)}), 2020 + TIMES)
    assert result.moved == ("P1",)


def test_a_sole_reference_has_no_velocity_and_a_moving_one_is_dropped():
    result = analyse_epochs(epochs(3), 2020 + TIMES, reference_stations=["R1"])
    assert ([m.series.id for m in result.motions if not m.model], set(result.moved)) == (["R1"], set(SLIDE))
    with pytest.warns(UserWarning, match="did not keep still.*: P2"):
        assert analyse_epochs(epochs(3), 2020 + TIMES, reference_stations=[*IDS[:4], "P2"]).stable == IDS[:4]


def test_an_epoch_with_no_stable_station_is_named():
    with pytest.raises(InputError, match="ties epoch 3"):
        analyse_epochs(epochs(3, absent={2: "R1"}), 2020 + TIMES, reference_stations=["R1"])


def test_a_series_without_sigmas_is_a_regression():
    years, random = np.linspace(2010, 2013, 200), np.random.default_rng(0)
    offsets = np.outer(years - 2010, [0.02, -0.01]) + random.standard_normal((200, 2)) * [0.001, 0.004]
    (motion,) = analyse_series([Series("A", ORIGIN, years, offsets)]).motions
    (slope, _), covariance = np.polyfit(years - 2011, offsets[:, 1], 1, cov=True)
    assert (motion.velocity.value[1], motion.velocity.sigma[1]) == pytest.approx(
        (slope, covariance[0, 0] ** 0.5)
    )
    assert np.isnan(motion.velocity.value[2])


def test_position_noise_gives_a_random_walk_honest_sigmas():
    years, random = np.linspace(2010, 2014, 150), np.random.default_rng(0)
    walks = np.cumsum(0.003 * np.diff(years)[0] ** 0.5 * random.standard_normal((20, 150, 3)), axis=1)
    series = [
        Series(str(k), ORIGIN, years, w + 0.0005 * random.standard_normal(w.shape))
        for k, w in enumerate(walks)
    ]
    with pytest.warns(UserWarning, match="correlated from day to day"):
        assert len(analyse_series(series, options=MotionOptions(position_noise=1e-5)).moved) > 15
    assert analyse_series(series[:4]).moved == ()
    motions = analyse_series(series, options=MotionOptions(order=1, position_noise=0.003)).motions
    assert 0.75 < np.std([motion.velocity.value / motion.velocity.sigma for motion in motions]) < 1.25


def test_reference_series_take_out_what_all_share():
    years, random = 2020 + TIMES, np.random.default_rng(0)
    common = Series("R", ORIGIN, years, random.standard_normal((7, 3)), np.tile(1e-6 * np.eye(3), (7, 1, 1)))
    point = replace(common, id="P", offsets=common.offsets + np.outer(TIMES, [0.01, 0, 0]))
    result = analyse_series([common, replace(common, id="S"), point], reference_stations=["R", "S"])
    assert result.moved == ("P",)
    assert result.motions[2].velocity.value == pytest.approx([0.01, 0, 0], abs=1e-12)
    assert result.motions[2].series.covariances[0, 0, 0] == pytest.approx(1.5e-6)
