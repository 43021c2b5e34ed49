"""The integer search against brute force and a published case; what is fixed; and the solid tide."""

import itertools

import numpy as np
import pytest

from geoid_plugin.common.progress import UNHEARD
from geoid_plugin.gnss import tides
from geoid_plugin.gnss.ambiguities import Floats, fix_ambiguities
from geoid_plugin.gnss.integer_search import nearest_integers
from geoid_plugin.gnss.time import seconds_of


def test_the_example_of_de_jonge_and_tiberius():
    covariance = np.array([[6.290, 5.978, 0.544], [5.978, 6.292, 2.340], [0.544, 2.340, 6.288]])
    found = nearest_integers(np.array([5.45, 3.10, 2.97]), covariance)
    assert (found.best.tolist(), found.best_misfit) == ([5, 3, 4], pytest.approx(0.218, abs=1e-3))


@pytest.mark.parametrize("seed", range(5))
def test_the_best_two_are_those_of_brute_force(seed):
    random = np.random.default_rng(seed)
    root = random.normal(0, 0.4, (4, 4))
    covariance, values = root @ root.T + 0.01 * np.eye(4), random.uniform(-50, 50, 4)
    grid = np.round(values) + np.array(list(itertools.product(range(-5, 6), repeat=4)))
    misfits = np.sum((grid - values) @ np.linalg.inv(covariance) * (grid - values), axis=1)
    found = nearest_integers(values, covariance)
    assert [found.best.tolist(), found.second.tolist()] == grid[np.argsort(misfits)[:2]].tolist()
    assert [found.best_misfit, found.second_misfit] == pytest.approx(np.sort(misfits)[:2])


def test_the_vague_and_the_fractional_stay_float():
    values = np.array([3.02, -7.01, 4.97, 0.03, 12.0, 9.5, 1.1])
    sigmas = np.array([0.03] * 6 + [0.6])
    found = fix_ambiguities(Floats(values, np.diag(sigmas**2)), UNHEARD)
    np.testing.assert_equal(found, [3, -7, 5, 0, 12, np.nan, np.nan])


def test_honest_floats_are_hardly_ever_fixed_wrongly():
    random, wrong, fixed = np.random.default_rng(1), 0, 0
    for _ in range(150):
        root = np.c_[random.normal(0, 1, (8, 2)), 0.05 * np.eye(8)]
        found = fix_ambiguities(Floats(root @ random.standard_normal(10), root @ root.T), UNHEARD)
        fixed, wrong = fixed + np.isfinite(found).any(), wrong + np.any(np.abs(found) > 0)
    assert (fixed > 30, wrong <= 1) == (True, True)


def test_the_tide_of_the_iers_conventions():
    """Their test case has the Sun and the Moon given. Its smaller terms, which are left out here, add a centimetre."""
    station = np.array([4075578.385, 931852.890, 4801570.154])
    sun = np.array([[137859926952.015, 54228127881.4350, 23509422341.6960]])
    moon = np.array([[-179996231.920342, -312468450.131567, -169288918.592160]])
    lift = tides.tide(station, sun, tides.SUN_MASS) + tides.tide(station, moon, tides.MOON_MASS)
    assert lift[0] == pytest.approx([0.0770, 0.0630, 0.0552], abs=0.008)


def test_the_sun_and_the_moon_meet_in_an_eclipse():
    """That of 2017-08-21 was greatest at 18:26 UT, with the Sun above 11.9° N, 95.7° W."""
    time = np.array([seconds_of(2017, 8, 21, 18, 26)])
    for body, tolerance in (tides.sun(time)[0], 0.3), (tides.moon(time)[0], 0.8):
        place = np.degrees([np.arctan2(body[1], body[0]), np.arcsin(body[2] / np.linalg.norm(body))])
        assert place == pytest.approx([-95.7, 11.9], abs=tolerance)
