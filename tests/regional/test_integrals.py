from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, special

from geoid_plugin.common import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.formats import bundled_model
from geoid_plugin.gravity import WGS84, GravityField
from geoid_plugin.regional import Kernel, stokes, vening_meinesz

NOISE = Grid("noise", np.random.default_rng(0).standard_normal((17, 23)), 179.0, 68.0, 0.2, 0.1)
KERNELS = [
    Kernel(),
    Kernel("Wong–Gore", 60, 20),
    Kernel("Meissl", cap=1),
    Kernel("Heck–Grüninger", 60, cap=1),
]


@pytest.mark.parametrize("kernel", KERNELS, ids=str)
def test_the_1d_fft_equals_direct_summation(kernel):
    for integral in stokes, vening_meinesz:
        np.testing.assert_allclose(
            integral(NOISE, kernel), integral(NOISE, kernel, method="direct"), rtol=0, atol=1e-13
        )


def test_one_cell_acts_by_the_textbook_function_and_does_not_wrap_round():
    values = np.zeros(NOISE.values.shape)
    values[0, 0] = 100
    (lat, other), lon = np.radians(NOISE.y[[0, -1]]), np.radians(NOISE.x[-1] - NOISE.x[0])
    psi = np.arccos(np.sin(lat) * np.sin(other) + np.cos(lat) * np.cos(other) * np.cos(lon))
    s = np.sin(psi / 2)
    function = 1 / s - 6 * s + 1 - 5 * np.cos(psi) - 3 * np.cos(psi) * np.log(s + s * s)
    area = np.radians(0.2) * np.radians(0.1) * np.cos(lat)
    expected = 6371e3 / (4 * np.pi * WGS84.normal_gravity(NOISE.y[-1], 0)) * 1e-3 * function * area
    assert stokes(replace(NOISE, values=values))[-1, -1] == pytest.approx(expected, rel=1e-6)
    assert stokes(replace(NOISE, values=values), method="2D FFT")[-1, -1] == pytest.approx(expected, rel=0.05)


simpson = getattr(integrate, "simpson", None) or integrate.simps  # its name before scipy 1.6


@pytest.mark.parametrize(("degree", "share"), [(5, 0), (20, 5 / 11), (21, 6 / 11), (40, 1)])
def test_the_kernels_spectrum(degree, share):
    kernel, s = Kernel("Wong–Gore", 20, 10), np.linspace(0, 1, 40_001)
    coefficient = 4 * simpson(kernel.times_chord(s) * special.eval_legendre(degree, 1 - 2 * s * s), x=s)
    assert coefficient * (degree - 1) / 2 == pytest.approx(share, abs=1e-4)


def test_a_harmonic_over_the_globe_gives_its_geoid():
    grid = Grid("globe", np.zeros((90, 180)), 1.0, -89.0, 2.0, 2.0)
    values = np.outer(special.lpmv(3, 8, np.sin(np.radians(grid.y))), np.cos(3 * np.radians(grid.x))) / 10
    expected = 6371e3 * 1e-5 * values / 7 / WGS84.normal_gravity(grid.y, 0)[:, None]
    np.testing.assert_allclose(stokes(replace(grid, values=values)), expected, atol=2e-3 * expected.max())


@pytest.mark.parametrize("method", ["1D FFT", "2D FFT"])
def test_egm2008s_band_comes_back(method):
    grid, inner = Grid("band", np.zeros((200, 300)), 0.01, 44.01, 0.02, 0.02), np.s_[50:150, 75:225]
    band = GravityField(bundled_model("EGM2008"), min_degree=361).on_grid(
        ["gravity_anomaly", "height_anomaly", "xi", "eta"], grid.x, grid.y
    )
    grid, kernel = replace(grid, values=band.pop("gravity_anomaly")), Kernel("Wong–Gore", 150, 75)
    results = stokes(grid, kernel, method=method), *vening_meinesz(grid, kernel, method=method)
    errors = [np.sqrt(np.mean((ours - truth)[inner] ** 2)) for ours, truth in zip(results, band.values())]
    print(method, errors)
    assert np.less(errors, [0.01, 0.04, 0.04]).all()


def test_the_default_kernel_follows_the_area_and_stays_within_the_model():
    auvergne, small = (Grid("", np.zeros((rows, 300)), 0.0, 44.0, 0.02, 0.02) for rows in (200, 10))
    assert Kernel.for_grid(auvergne) == Kernel("Wong–Gore", 45, 22)
    assert Kernel.for_grid(small, model_degree=360) == Kernel("Wong–Gore", 288, 144)
    with pytest.raises(InputError, match="under two cells"):
        stokes(auvergne, Kernel(cap=0.01))
