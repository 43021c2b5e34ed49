import numpy as np
import pytest
from scipy import integrate

from geoid_plugin.common.grid import Grid
from geoid_plugin.gravity import WGS84
from geoid_plugin.regional import Terrain, grids
from geoid_plugin.regional.prisms import prism_potential, prism_pull
from geoid_plugin.regional.terrain import EFFECTS

G_RHO, STEP = 6.6743e-11 * 2670, 0.001
FRAME = Grid("dem", np.zeros((401, 401)), -0.2, -0.2, STEP, STEP)
EAST, NORTH = (size * np.arange(-200, 201) for size in grids.cell_size(FRAME, 0.0))
DISTANCE, CENTRE = np.hypot(EAST, NORTH[:, None]), (np.zeros(1), np.zeros(1))


def dem(values):
    return Grid("dem", values + FRAME.values, -0.2, -0.2, STEP, STEP)


def test_a_wide_prism_is_a_slab():
    sides = np.array([-1e9, 1e9])
    assert prism_pull(sides, sides, np.array(-50.0)) - prism_pull(
        sides, sides, np.array(-150.0)
    ) == pytest.approx(2 * np.pi * 100, rel=1e-6)


def test_prisms_in_the_shape_of_a_buried_sphere_act_as_its_centre():
    centres, half = np.arange(-99.0, 100, 2), 1.0
    x, y = np.meshgrid(centres, centres)
    height = np.sqrt(np.maximum(100**2 - x * x - y * y, 0))
    sides, volume, distance = (
        [(one - half, one + half) for one in (x + 120, y)],
        4 / 3 * np.pi * 100**3,
        np.hypot(120, 300),
    )
    for function, expected in (prism_pull, volume * 300 / distance**3), (prism_potential, volume / distance):
        assert np.sum(function(*sides, height - 300) - function(*sides, -height - 300)) == pytest.approx(
            expected, rel=2e-4
        )


@pytest.mark.parametrize("above", [300, -300])
def test_a_plateau_over_or_under_its_reference_is_a_disc(above):
    effects = Terrain(dem(1000), dem(1000 - above), 15_000).effects(
        list(EFFECTS), np.array([0.0003]), np.array([-0.0004])
    )
    gamma, rim = WGS84.normal_gravity(0, 0), np.hypot(15_000, 300)
    potential = integrate.quad(lambda z: np.hypot(15_000, z) - abs(z), 0, above)[0]
    assert effects["terrain_correction"] == pytest.approx(0, abs=1e-6)
    assert effects["rtm_gravity"] == pytest.approx(2e5 * np.pi * G_RHO * (above + 15_000 - rim), rel=1e-3)
    assert effects["rtm_height_anomaly"] == pytest.approx(2 * np.pi * G_RHO * potential / gamma, rel=0.01)
    assert effects["indirect_effect"] == pytest.approx(-np.pi * G_RHO * 1000**2 / gamma, rel=1e-6)


def test_the_top_of_a_hill_against_integrals_over_rings():
    def hill(r):
        return 1500 * np.exp(-((r / 3000) ** 2))

    def rings(function):
        return 2 * np.pi * G_RHO * integrate.quad(lambda r: r * function(r), 0, 20_000, limit=200)[0]

    effects = Terrain(dem(hill(DISTANCE)), None, 20_000).effects(
        ["terrain_correction", "indirect_effect"], *CENTRE
    )
    assert effects["terrain_correction"] == pytest.approx(
        1e5 * rings(lambda r: 1 / r - 1 / np.hypot(r, 1500 - hill(r))), rel=0.01
    )
    rest = rings(lambda r: np.arcsinh(hill(r) / r) - np.arcsinh(1500 / r) - (hill(r) - 1500) / r)
    assert effects["indirect_effect"] == pytest.approx(
        (rest - np.pi * G_RHO * 1500**2) / WGS84.normal_gravity(0, 0), rel=5e-3
    )


def test_rough_far_terrain_is_not_smoothed_away():
    heights = 500 + np.where(DISTANCE > 3000, np.random.default_rng(0).uniform(-400, 400, DISTANCE.shape), 0)
    inside, area = (DISTANCE > 0) & (DISTANCE < 20_000), (EAST[1] - EAST[0]) * (NORTH[1] - NORTH[0])
    expected = (
        1e5 * G_RHO * area * np.sum(1 / DISTANCE[inside] - 1 / np.hypot(DISTANCE, heights - 500)[inside])
    )
    assert Terrain(dem(heights), None, 20_000).effects(["terrain_correction"], *CENTRE)[
        "terrain_correction"
    ] == pytest.approx(expected, rel=0.03)


def test_coverage_counts_edges_and_holes():
    heights = np.where((EAST > 0) & (NORTH[:, None] > 0) & (DISTANCE > 500), np.nan, 100)
    coverage = Terrain(dem(heights), None, 10_000).effects(
        [], np.array([0, -0.2, 1]), np.array([0, -0.1, 0])
    )["coverage"]
    assert coverage == pytest.approx([0.75, 0.5, np.nan], abs=0.02, nan_ok=True)


def test_cell_means_keep_a_plane_and_the_low_pass_halves_its_degree():
    coarse = Grid("", np.zeros((5, 5)), -0.1, -0.1, 0.0333, 0.0333)
    longitude, latitude = FRAME.nodes()
    np.testing.assert_allclose(
        grids.cell_means(dem(longitude + 2 * latitude), coarse), coarse.x + 2 * coarse.y[:, None], atol=1e-5
    )
    smooth = grids.low_passed(dem(np.cos(3600 * np.radians(longitude))), 3600)
    assert grids.sample(smooth, *CENTRE) == pytest.approx(0.5, abs=0.02)
