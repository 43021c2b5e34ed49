"""The size and the power of the tests, on simulated epochs of coordinates."""

import numpy as np
import pytest

from geoid_plugin.common.progress import UNHEARD
from geoid_plugin.networks import detect_deformation
from geoid_plugin.networks.datum_change import NO_DATUM, TRANSLATION, WITH_ROTATION
from geoid_plugin.networks.local_frame import Space
from tests.networks.test_epochs import COUNT, epoch

RUNS = 500


@pytest.mark.parametrize("dimension", [1, 2, 3])
@pytest.mark.parametrize(
    ("has_sigmas", "datum", "robust"),
    [
        (True, TRANSLATION, False),
        (True, WITH_ROTATION, True),
        (True, NO_DATUM, False),
        (False, TRANSLATION, False),
    ],
)
def test_false_alarms_and_movements_of_twice_the_detectable_size(dimension, has_sigmas, datum, robust):
    random, alarms, found = np.random.default_rng(dimension), 0, 0
    options = {"datum_parameters": datum, "robust": robust, "progress": UNHEARD}
    for _ in range(RUNS):
        first = epoch(random, dimension, has_sigmas=has_sigmas)
        quiet = detect_deformation(first, epoch(random, dimension, has_sigmas=has_sigmas), **options)
        alarms += quiet.moved.any()
        station, direction = random.integers(COUNT), random.standard_normal(dimension)
        shifts = np.zeros((COUNT, 3))
        shifts[station, Space(dimension).axes] = (
            2 * quiet.detectable[station, 0] * direction / np.linalg.norm(direction)
        )
        found += detect_deformation(first, epoch(random, dimension, shifts, has_sigmas), **options).moved[
            station
        ]
    print(
        f"{dimension}D, sigmas {has_sigmas}, datum {datum}: {alarms / RUNS:.1%} alarm, {found / RUNS:.1%} found"
    )
    assert 0.01 <= alarms / RUNS <= 0.08 and found / RUNS >= 0.95
