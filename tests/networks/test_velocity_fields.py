"""Strain fields and plate rotations, against fields whose answers are known."""

import numpy as np
import pytest

from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.euler import Pole, Rotation, fit_plate
from geoid_plugin.networks.local_frame import Space, local_vectors
from geoid_plugin.networks.strain_field import strain_at

PLANE = Space(2, on_earth=False)
RANDOM = np.random.default_rng(0)
SITE = np.c_[RANDOM.uniform(0, 200e3, (150, 2)), np.zeros(150)]
PLACES = np.c_[RANDOM.uniform(20e3, 180e3, (30, 2)), np.zeros(30)]
XYZ = WGS84_SHAPE.to_cartesian(*RANDOM.uniform([170, 55], [195, 70], (40, 2)).T, 0.0)
SPIN = np.array([2e-9, -5e-9, 7e-9])
ON_THE_PLATE = local_vectors(XYZ, np.cross(SPIN, XYZ))[:, :2]
SIGMA = 0.0005


def covariances(count):
    return np.tile(SIGMA**2 * np.array([[1, 0.5], [0.5, 2]]), (count, 1, 1))


def errors(random, count):
    return random.multivariate_normal([0, 0], covariances(1)[0], count)


def test_a_uniform_field_comes_back_exactly():
    gradient = 1e-8 * np.array([[3, 1], [5, -1]])
    values = strain_at(PLACES, PLANE, SITE, SITE[:, :2] @ gradient.T + 0.02, None).values
    expected = {"e_ee": 3, "e_nn": -1, "e_en": 3, "rotation": 2, "dilatation": 2, "shear": 13**0.5}
    for name, value in {**expected, "second_invariant": 28**0.5}.items():
        assert values[name] == pytest.approx(1e-8 * value, rel=1e-6), name


def test_a_rigid_plate_has_no_strain_and_turns_about_the_vertical():
    values = strain_at(XYZ[:9], Space(2), XYZ, ON_THE_PLATE, covariances(40)).values
    assert values["second_invariant"].max() < 1e-17
    assert values["rotation"] == pytest.approx(local_vectors(XYZ[:9], np.tile(SPIN, (9, 1)))[:, 2], rel=1e-6)


@pytest.mark.parametrize("has_sigmas", [True, False])
def test_a_smooth_field_is_recovered_within_its_sigmas(has_sigmas):
    scale = 150e3

    def east(xy):
        return 0.01 * np.sin(xy[:, 0] / scale) + 0.004 * np.cos(xy[:, 1] / scale)

    truth = {
        "dilatation": 0.01 / scale * np.cos(PLACES[:, 0] / scale),
        "rotation": 0.002 / scale * np.sin(PLACES[:, 1] / scale),
    }
    ratios = []
    for seed in range(25):
        vectors = np.c_[east(SITE), np.zeros(150)] + errors(np.random.default_rng(seed), 150)
        field = strain_at(PLACES, PLANE, SITE, vectors, covariances(150) if has_sigmas else None)
        ratios += [(field.values[name] - value) / field.sigmas[name] for name, value in truth.items()]
    print("Inside their 95% intervals:", np.mean(np.abs(ratios) < 1.96))
    assert np.mean(np.abs(ratios) < 1.96) == pytest.approx(0.95, abs=0.03)


def test_the_weights_add_up_and_far_places_have_no_value():
    """Evenly spread at a density ρ, the Gaussian weights add up to π D² ρ."""
    grid = np.c_[np.indices((21, 21)).reshape(2, -1).T * 1000.0, np.zeros(441)]
    places = np.array([[10_300, 10_100, 0], [-9000, 10_000, 0.0]])
    field = strain_at(places, PLANE, grid, 1e-6 * grid[:, :2], None, total_weight=12)
    assert field.distances[0] == pytest.approx(1000 * (12 / np.pi) ** 0.5, rel=0.06) and field.gaps[0] < 30
    assert np.isnan(field.values["dilatation"][1])


def test_a_cluster_does_not_outvote_the_stations_in_other_directions():
    angles = np.radians([*np.linspace(88, 92, 30), 0, 180, 225, 270, 315])
    ring = 1000 * np.c_[np.sin(angles), np.cos(angles), 0 * angles]
    east = np.r_[np.zeros(30), 0.001, 0.001, 0, 0, 0]
    field = strain_at(np.zeros((1, 3)), PLANE, ring, np.c_[east, 0 * east], None)
    sides = np.radians(
        [*np.r_[88, np.full(28, 4 / 29 * 2), 88] + np.r_[4 / 29, np.zeros(28), 4 / 29], 133, 133, 90, 90, 90]
    )
    root = np.sqrt(35 * sides / (4 * np.pi) + 0.25)
    slope = np.linalg.lstsq(root[:, None] * np.c_[ring[:, :2], np.ones(35)], root * east, rcond=None)[0][0]
    assert field.values["e_ee"][0] == pytest.approx(slope, rel=1e-6)


def test_stations_in_a_line_are_refused():
    with pytest.raises(InputError, match="not in one line"):
        strain_at(PLACES, PLANE, SITE * [1, 0, 0], SITE[:, :2], None)


def test_a_pole_and_its_vector_are_those_of_the_published_model():
    """Altamimi and others (2017) give Eurasia 0.261° a million years; Ankara moves 25 mm a year east with it."""
    eurasia = Rotation.of_plate("Eurasia")
    assert eurasia.pole == pytest.approx((55.07, -99.09, 0.261), abs=0.01)
    assert Rotation.about(eurasia.pole).vector == pytest.approx(eurasia.vector, rel=1e-9, abs=0)
    on_the_equator = Rotation.about(Pole(90, 0, 1)).velocities(np.array([[6_378_137.0, 0, 0]]))
    assert on_the_equator[0] == pytest.approx([0.1113195, 0], abs=1e-7)


@pytest.mark.parametrize("has_sigmas", [True, False])
def test_the_fitted_pole_and_the_residuals_scatter_as_their_sigmas_say(has_sigmas):
    candidates, poles, tests, alarms = np.arange(40) < 8, [], [], 0
    truth = np.array(Rotation(SPIN).pole)
    own = covariances(40) if has_sigmas else None
    for seed in range(200):
        random = np.random.default_rng(seed)
        noise = errors(random, 40) if has_sigmas else SIGMA * random.standard_normal((40, 2))
        fit = fit_plate(XYZ, ON_THE_PLATE + noise, own, candidates, None)
        poles.append((fit.rotation.pole - truth) / fit.rotation.pole_sigmas)
        tests.append(fit.tests)
        alarms += (fit.tests > fit.critical(0.05)).any()
    assert np.std(poles, axis=0) == pytest.approx([1, 1, 1], abs=0.18)
    assert [np.mean(np.array(tests)[:, part]) for part in (candidates, ~candidates)] == pytest.approx(
        [1, 1], abs=0.2
    )
    assert alarms <= 16


@pytest.mark.parametrize("has_sigmas", [True, False])
def test_a_moving_minority_is_left_out_of_the_plate(has_sigmas):
    moving = np.arange(40) < 12
    vectors = ON_THE_PLATE + errors(np.random.default_rng(1), 40) + np.outer(moving, [0.008, -0.004])
    fit = fit_plate(XYZ, vectors, covariances(40) if has_sigmas else None, np.ones(40, bool), 0.05)
    assert (fit.members == ~moving).all() and ((fit.tests > fit.critical(0.05)) == moving).all()
    assert fit.residuals[moving].mean(axis=0) == pytest.approx([0.008, -0.004], abs=5e-4)


def test_a_site_of_a_hundred_metres_still_loses_its_rotation():
    xyz = WGS84_SHAPE.to_cartesian(*(np.array([30, 40]) + SITE[:6, :2] / 2e8).T, 0.0)
    vectors = local_vectors(xyz, np.cross(1e-12 * xyz[0] + SPIN, xyz))[:, :2]
    assert np.abs(fit_plate(xyz, vectors, covariances(6), np.ones(6, bool), 0.05).residuals).max() < 1e-9
