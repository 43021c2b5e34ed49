"""The automatic method on a few real benchmarks at a time, and the test for blunders on simulated sites."""

import numpy as np
import pytest

from geoid_plugin.common import Progress
from geoid_plugin.surfaces import Samples
from geoid_plugin.surfaces.blunders import find_blunders
from geoid_plugin.surfaces.fitting import merge_coincident
from geoid_plugin.surfaces.priors import OVER_EGM2008, OVER_NOTHING
from geoid_plugin.surfaces.selection import choose_surface
from tests.surfaces.test_few_benchmarks import site
from tests.surfaces.test_surfaces import simulated
from tests.validation.test_heights import real_samples

DRAWS, CHECKS = 300, 3


def over_egm2008(data, name):
    samples, model = real_samples(data, name)
    return merge_coincident(Samples(samples.xy, samples.values - model))[0]


def judged(samples, count):
    """The RMS over that of a plain offset, and the share inside the 95% interval, at three unseen neighbours."""
    random, errors, plain, sigmas = np.random.default_rng(count), [], [], []
    for _ in range(DRAWS):
        _, near = samples.tree.query(random.choice(samples.xy), count + CHECKS)
        known, checks = map(samples.select, np.split(random.permutation(near), [count]))
        values, sigma = choose_surface(known, OVER_EGM2008, Progress()).predict(checks.xy)
        errors.append(checks.values - values)
        plain.append(checks.values - known.values.mean())
        sigmas.append(sigma)
    return np.linalg.norm(errors) / np.linalg.norm(plain), np.mean(np.abs(errors) <= 1.96 * np.array(sigmas))


def test_few_neighbours_predict_better_than_an_offset(data):
    cells = []
    for name in "auvergne", "colorado", "new_mexico":
        samples = over_egm2008(data, name)
        cells += (row := [judged(samples, count) for count in (4, 6, 10, 15)])
        print(
            name, "; ".join(f"{ratio:.3f} of an offset's RMS, {inside:.1%} inside" for ratio, inside in row)
        )
    ratios, inside = np.transpose(cells)
    print(f"overall {ratios.mean():.3f}, {inside.mean():.1%} inside")
    assert ratios.max() <= 1
    assert ratios.mean() <= 0.9
    assert 0.92 <= inside.mean() <= 0.98


@pytest.mark.parametrize(
    "prior, slope", [(OVER_EGM2008, 0), (OVER_NOTHING, 3e-5)], ids=["EGM2008", "no base"]
)
def test_a_blunder_of_30_cm_on_a_site_of_2_km(prior, slope):
    for count in 4, 5, 6, 7, 8:
        alarms = named = 0
        for seed in range(200):
            samples = site(count, seed)
            samples.values[:] += slope * samples.xy[:, 0]
            alarms += find_blunders(samples, prior, Progress()).any()
            samples.values[0] += 0.3 * (-1) ** seed
            named += np.flatnonzero(find_blunders(samples, prior, Progress())).tolist() == [0]
        print(f"{count} benchmarks: {named / 2}% name it and no other; {alarms / 2}% of clean sites alarm")
        assert named >= 0.95 * 200
        assert alarms <= 0.07 * 200


@pytest.mark.parametrize("count", [20, 60])
def test_the_rate_of_false_alarms_among_more(count):
    rate = np.mean(
        [
            find_blunders(simulated(count, seed, signal=0.04), OVER_EGM2008, Progress()).any()
            for seed in range(150)
        ]
    )
    print(f"{count} simulated benchmarks: {rate:.1%} alarm")
    assert rate <= 0.07


@pytest.mark.parametrize("name", ["auvergne", "colorado", "new_mexico"])
def test_real_neighbours_seldom_alarm(data, name):
    samples = over_egm2008(data, name)
    _, groups = samples.tree.query(samples.xy, 6)
    rate = np.mean([find_blunders(samples.select(near), OVER_EGM2008, Progress()).any() for near in groups])
    print(f"{name}: {rate:.1%} of the groups of six alarm")
    assert rate <= 0.1
