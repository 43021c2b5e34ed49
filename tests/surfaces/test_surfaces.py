from functools import partial

import numpy as np
import pytest
from scipy.spatial.distance import cdist, pdist

from geoid_plugin.common import InputError, Progress
from geoid_plugin.surfaces import Fuzzy, InverseDistance, Kriging, Multiquadric, Polynomial, Samples
from geoid_plugin.surfaces.covariance import Covariance
from geoid_plugin.surfaces.pointwise import Pointwise
from geoid_plugin.surfaces.priors import OVER_EGM2008
from geoid_plugin.surfaces.selection import choose_surface
from geoid_plugin.surfaces.steps import find_step
from geoid_plugin.surfaces.variogram import empirical_variogram

ORIGIN = np.array([500_000, 4_500_000])
SETTINGS = [
    (Polynomial, {"degree": 2, "each_axis": True}),
    (InverseDistance, {"power": 6}),
    (Kriging, {"degree": 1, "model": "linear", "sill": 0.01, "range": 5000.0, "nugget": 1e-4}),
    (Polynomial, {"degree": 2}),
    (Multiquadric, {"degree": 1, "delta": 0.0}),
    (Multiquadric, {"degree": 2, "delta": 3000.0}),
    (Kriging, {"model": "matern32", "sill": 0.01, "range": 15000.0, "nugget": 1e-4}),
]


def simulated(count, seed=0, noise=0.01, signal=0.1):
    """A draw from an exponential covariance with a scale of 5 km."""
    rng = np.random.default_rng(seed)
    xy = ORIGIN + rng.uniform(0, 30_000, (count, 2))
    field = np.linalg.cholesky(np.exp(-cdist(xy, xy) / 5000)) @ rng.normal(size=count)
    return Samples(xy, 36 + signal * field + noise * rng.normal(size=count))


def test_a_polynomial_recovers_a_cubic_far_from_the_origin():
    xy = simulated(40).xy
    x, y = (xy - ORIGIN).T / 1e4
    values = 36 + x - 0.2 * x * y + 0.03 * y**3
    assert Polynomial(Samples(xy[:30], values[:30]), degree=3).predict(xy[30:])[0] == pytest.approx(
        values[30:], abs=1e-9
    )


def test_the_multiquadric_is_the_textbook_formula():
    samples, new = simulated(25), simulated(5, seed=1).xy
    terms = [np.column_stack([np.ones(len(xy)), xy - ORIGIN]) for xy in (samples.xy, new)]
    trend = np.linalg.lstsq(terms[0], samples.values, rcond=None)[0]
    weights = np.linalg.solve(
        np.hypot(cdist(samples.xy, samples.xy), 2000), samples.values - terms[0] @ trend
    )
    expected = terms[1] @ trend + np.hypot(cdist(new, samples.xy), 2000) @ weights
    assert Multiquadric(samples, degree=1, delta=2000).predict(new)[0] == pytest.approx(expected, abs=1e-9)


def test_kriging_solves_the_variogram_system():
    samples, new = simulated(25), simulated(5, seed=1).xy
    system, sides = np.ones((26, 26)), np.ones((26, 5))
    system[:25, :25], sides[:25] = (
        1e-4 + 0.01 * (1 - np.exp(-cdist(samples.xy, xy) / 5000)) for xy in (samples.xy, new)
    )
    np.fill_diagonal(system, 0)
    weights = np.linalg.solve(system, sides)
    values, sigmas = Kriging(samples, model="exponential", sill=0.01, range=15000, nugget=1e-4).predict(new)
    assert values == pytest.approx(samples.values @ weights[:25], abs=1e-10)
    assert sigmas**2 == pytest.approx((weights * sides).sum(axis=0))


@pytest.mark.parametrize("kind, settings", SETTINGS)
def test_leave_one_out_equals_fitting_without_each(kind, settings):
    plain = simulated(20)
    samples = Samples(plain.xy, plain.values, np.linspace(0.005, 0.03, 20))
    others = [
        kind(samples.select(np.arange(20) != i), **settings).predict(samples.xy[[i]])[0][0] for i in range(20)
    ]
    assert kind(samples, **settings).leave_one_out()[0] == pytest.approx(samples.values - others, abs=1e-8)


@pytest.mark.parametrize(
    "build, count",
    [
        (Kriging.fitted, 150),
        (Kriging.fitted, 900),
        (lambda samples: InverseDistance(samples, power=3), 150),
        (Fuzzy.cross_validated, 150),
        (lambda samples: Multiquadric.cross_validated(samples, degree=1), 150),
        (lambda samples: Polynomial(samples, degree=2), 150),
    ],
)
def test_sigmas_cover_unseen_points(build, count):
    everything = simulated(count + 500, seed=2)
    values, sigmas = build(everything.select(np.arange(count))).predict(everything.xy[count:])
    assert 0.90 <= np.mean(np.abs(values - everything.values[count:]) < 1.96 * sigmas) <= 0.99


def test_automatic_is_simple_for_noise_and_interpolates_signal():
    assert choose_surface(simulated(60, signal=0), OVER_EGM2008, Progress()).name == "constant offset"
    assert not isinstance(choose_surface(simulated(150), OVER_EGM2008, Progress()), Polynomial)


@pytest.mark.parametrize("kind, settings", SETTINGS)
def test_a_line_of_benchmarks_holds_along_it(kind, settings):
    along = np.linspace(0, 1, 15)
    samples = Samples(ORIGIN + np.outer(along, [8000, 6000]), 36 + 0.1 * along)
    points = ORIGIN + np.array([[4100, 3075], [4100, 3200], [8800, 6600]])
    assert kind(samples, **settings).predict(points)[0][0] == pytest.approx(36.05125, abs=2e-3)
    assert samples.outside(points).tolist() == [False, True, True]
    assert np.isnan(kind(samples, **settings).predict(points)[1]).tolist() == [False, True, True]


def test_what_cannot_be_solved_is_refused():
    with pytest.raises(InputError, match="at least 10 benchmarks"):
        Polynomial(simulated(9), degree=3)
    with pytest.raises(InputError, match="too large"):
        Multiquadric(simulated(60), degree=1, delta=1e7)


def test_krigings_sigma_holds_the_benchmarks_own_noise():
    everything = simulated(600, noise=0.05, signal=0.02)
    surface = Kriging.fitted(Samples(everything.xy[:100], everything.values[:100], np.full(100, 0.05)))
    values, sigmas = surface.predict(everything.xy[100:])
    assert 0.90 <= np.mean(np.abs(values - everything.values[100:]) < 1.96 * sigmas) <= 0.99


def test_patches_give_what_one_system_gives():
    samples, new = simulated(1000), simulated(300, seed=1).xy
    covariance = {"model": "exponential", "sill": 0.01, "range": 15000.0, "nugget": 1e-4}
    whole, patched = Kriging(samples, **covariance), Kriging.fitted(samples, **covariance)
    assert patched is not patched.representative
    assert np.array(patched.predict(new)) == pytest.approx(
        np.array(whole.predict(new)), abs=0.005
    )  # the sigmas are 0.04
    assert patched.cv_rms == pytest.approx(whole.cv_rms, rel=0.005)


def test_a_significance_test_is_scipys():
    from scipy.stats import linregress

    along, values = np.linspace(-1, 1, 20), simulated(20).values
    sigmas, chances = Polynomial(Samples(np.c_[1000 * along, 0 * along], values), degree=1).significance()
    line = linregress(along, values)
    assert [sigmas[1], chances[1]] == pytest.approx([line.stderr, line.pvalue])


def test_the_fuzzy_system_learns_a_ridge_and_is_seeded():
    xy = simulated(300).xy
    values = np.tanh((xy[:, 0] - ORIGIN[0] - 12_000) / 3000)
    first, again = (
        Fuzzy(Samples(xy[:200], values[:200]), subsets=3, seed=5).predict(xy[200:])[0] for _ in range(2)
    )
    assert np.array_equal(first, again)
    assert np.std(first - values[200:]) < 0.01


@pytest.mark.parametrize("seed", range(4))
def test_a_step_is_found_and_a_slope_is_not(seed):
    samples = simulated(80, seed, signal=0.02)
    east = samples.xy[:, 0] - ORIGIN[0]
    assert find_step(Samples(samples.xy, samples.values + 5e-5 * east)) is None
    assert find_step(simulated(80, seed)) is None
    group, size = find_step(Samples(samples.xy, samples.values + 0.2 * (east > 20_000)))
    assert np.array_equal(group, east > 20_000)
    assert size == pytest.approx(0.2, abs=0.03)


def test_the_empirical_variogram_and_what_a_model_expects_of_it():
    random = np.random.default_rng(0)
    samples = Samples(random.uniform(0, 1e4, (150, 2)), random.normal(0, 0.01, 150))
    model = Covariance("exponential", sill=4e-4, range=3000, nugget=1e-4)
    variogram = empirical_variogram(samples, 0, model)
    closest = np.argsort(pdist(samples.xy))[:10]
    assert variogram.observed[0] == pytest.approx(np.mean(pdist(samples.values[:, None])[closest] ** 2) / 2)
    assert variogram.expected == pytest.approx(model.variogram(variogram.distances), rel=0.12)
    assert variogram.observed[-1] < variogram.low[-1]  # white noise lacks the model's signal


@pytest.mark.parametrize(
    "method", [partial(Multiquadric, degree=1, delta=0), partial(InverseDistance, power=2)]
)
def test_one_point_at_a_time_keeps_the_cusps_under_the_benchmarks(method):
    random = np.random.default_rng(0)
    surface = method(Samples(random.uniform(0, 1e4, (30, 2)), random.normal(0, 0.05, 30)))
    pointwise = Pointwise(lambda x, y: surface.predict(np.c_[x, y])[0], side=140)
    places = np.r_[
        surface.samples.xy, surface.samples.xy.repeat(20, axis=0) + random.normal(0, 150, (600, 2))
    ]
    assert [pointwise.at(*place) for place in places] == pytest.approx(surface.predict(places)[0], abs=1e-4)
