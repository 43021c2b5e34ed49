"""Simulated epochs of coordinates in one, two and three dimensions, and the errors of a station."""

from dataclasses import replace

import numpy as np
import pytest

from geoid_plugin.common.progress import UNHEARD
from geoid_plugin.networks import adjust, analyse_epochs, detect_deformation
from geoid_plugin.networks.datum_change import NO_DATUM
from geoid_plugin.networks.epoch import as_heights, listed_epoch
from geoid_plugin.networks.local_frame import Space
from geoid_plugin.networks.strain import strain_in
from tests.networks.simulation import IDS, SLIDE, known, survey

COUNT = 16
NAMES = tuple(f"S{number}" for number in range(COUNT))
PLACES = np.random.default_rng(0).uniform(0, 1, (COUNT, 3)) * [400, 300, 30]
SIGMAS = np.array([0.001, 0.001, 0.002])


def epoch(random, dimension, shifts=0.0, has_sigmas=True, noise=SIGMAS):
    axes = Space(dimension).axes
    xyz = PLACES + shifts
    xyz[:, axes] += (noise * random.standard_normal(xyz.shape))[:, axes]
    blocks = np.tile(np.diag(SIGMAS[axes] ** 2) * has_sigmas, (COUNT, 1, 1))
    return listed_epoch(NAMES, as_heights(xyz[:, 2]) if dimension == 1 else xyz, blocks, on_earth=False)


def test_one_height_by_hand():
    """A change of 6 mm between two heights of 1 mm each has F = 18; with 2 mm more for each, F = 3.6."""
    first, second = (
        listed_epoch(("A",), as_heights(np.array([height])), np.full((1, 1, 1), 1e-6), False)
        for height in (5, 5.006)
    )
    plain = detect_deformation(first, second, datum_parameters=NO_DATUM)
    loose = detect_deformation(first, second, datum_parameters=NO_DATUM, station_sigmas=(None, 0.002))
    assert (plain.tests[0], loose.tests[0]) == pytest.approx((18, 3.6))
    # 36 / (2 + 2σ²) = 3.841, in millimetres.
    assert plain.overturning[0, 1] == pytest.approx(0.00192, abs=1e-5)


def test_the_errors_of_a_station_come_after_the_variance_factor():
    first, second = (adjust(survey(seed, noise=3), known("R1"), progress=UNHEARD).epoch() for seed in (1, 2))
    plain, loose = (
        detect_deformation(first, second, station_sigmas=given) for given in ((0, 0), (0.002, 0.004))
    )
    added = np.einsum("kii->ki", loose.local_covariances - plain.local_covariances)
    assert added == pytest.approx(np.tile(2 * 0.9 * np.square([0.002, 0.002, 0.004]), (10, 1)), rel=1e-3)


def test_a_verdict_turns_at_the_overturning_errors_and_a_small_movement_is_marginal():
    first = adjust(survey(1), known("R1")).epoch()
    second = adjust(survey(2, {"P1": (0.009, 0, 0), "P3": (0.05, 0, 0)}), known("R1")).epoch()
    result = detect_deformation(first, second)
    small, large = map(result.ids.index, ("P1", "P3"))
    assert np.flatnonzero(result.moved).tolist() == sorted([small, large])
    assert np.flatnonzero(result.marginal).tolist() == [small]
    for factor, moved in (0.85, True), (1.15, False):
        errors = factor * result.overturning[large]
        assert (
            detect_deformation(first, second, station_sigmas=errors, progress=UNHEARD).moved[large] == moved
        )


def test_a_reference_station_that_moved_is_named():
    epochs = [adjust(survey(1), known("R1")).epoch(), adjust(survey(2, SLIDE), known("R1")).epoch()]
    with pytest.warns(UserWarning, match="reference stations have moved.*: P3"):
        detect_deformation(*epochs, reference_stations=[*IDS[:4], "P3"])


@pytest.mark.parametrize("dimension", [1, 2, 3])
@pytest.mark.parametrize("has_sigmas", [True, False])
def test_many_epochs_show_their_stations_errors_and_a_creep(dimension, has_sigmas):
    random, years, creep = np.random.default_rng(5), np.arange(2020, 2028), np.zeros((COUNT, 3))
    creep[3] = 0.003
    noise = 0.6 * SIGMAS
    epochs = [epoch(random, dimension, creep * (year - 2020), has_sigmas, noise) for year in years]
    epochs = [
        replace(one, variance_factor=0.01) for one in epochs
    ]  # so that their own sigmas are far too small
    result = analyse_epochs(epochs, years, progress=UNHEARD)
    errors, axes = result.station_errors, Space(dimension).axes
    assert np.array([errors.horizontal, errors.horizontal, errors.vertical])[axes] == pytest.approx(
        noise[axes], rel=0.2
    )
    assert result.moved == ("S3",)
    assert result.motions[3].velocity.value[axes] == pytest.approx(0.003, abs=0.001)


def test_strains_sigmas_do_not_depend_on_the_datum_once_the_correlations_are_used():
    """Every station shares the noise of a single reference that is poorly tied, and strain must not see it."""
    blocks = np.tile(np.eye(2) * 1e-6, (COUNT, 1, 1))
    blocks[0] *= 50
    first, second = (listed_epoch(NAMES, PLACES + shift, blocks, on_earth=False) for shift in (0, 0.01))
    result = detect_deformation(first, second, reference_stations=["S0"], progress=UNHEARD)
    arguments = Space(2, False), PLACES * [1, 1, 0], result.local[:, :2]
    truth = strain_in(*arguments, 2 * blocks, None).sigmas["dilatation"]
    own = result.local_covariances[:, :2, :2]
    assert strain_in(*arguments, own, result.cross_covariances).sigmas["dilatation"] == pytest.approx(
        truth, rel=1e-6
    )
    assert np.median(strain_in(*arguments, own, None).sigmas["dilatation"] / truth) > 6
