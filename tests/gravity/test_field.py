import numpy as np
import pytest
from scipy.special import gammaln, lpmv

from geoid_plugin.common import Cancelled, InputError, Progress
from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.gravity import GRS80, WGS84, GravityField, GravityModel
from geoid_plugin.gravity.order_sums import order_sums
from geoid_plugin.gravity.quantities import QUANTITIES
from geoid_plugin.gravity.series import HarmonicSeries

ALL = [name for name in QUANTITIES if name != "bouguer_anomaly"]


@pytest.fixture(scope="module")
def egm96():
    return GravityField(bundled_model("EGM96"))


def test_normal_gravity_has_its_published_values():
    # Moritz (1980) and NIMA TR8350.2
    assert GRS80.normal_gravity([0, 45, 90], 0) == pytest.approx(
        [9.7803267715, 9.806199203, 9.8321863685], abs=1e-9
    )
    assert WGS84.normal_gravity([0, 90], 0) == pytest.approx([9.7803253359, 9.8321849379], abs=2e-10)


def test_the_normal_field_as_a_model_has_normal_gravity_at_any_height():
    coefficients = np.zeros((21, 21), dtype=complex)
    coefficients[0] = WGS84.zonal_coefficients()
    field = GravityField(GravityModel("normal", WGS84.gm, WGS84.semimajor_axis, coefficients))
    values = field.at_points(["gravity_disturbance"], 10, [0, 33, -61, 90], [0, 9000, 4e5, 2e7])
    assert np.abs(values["gravity_disturbance"]).max() < 1e-7


def test_potential_equals_a_plain_sum_of_scipys_legendre_functions():
    model = bundled_model("EGM96")
    field = GravityField(model, min_degree=21, max_degree=60)
    x, y, z = WGS84.to_cartesian(-70.3, -33.4, 2500)
    r = np.sqrt(x * x + y * y + z * z)
    m, n = np.triu_indices(61)
    m, n = m[n >= 21], n[n >= 21]
    norm = (
        np.sqrt((2 - (m == 0)) * (2 * n + 1) * np.exp(gammaln(n - m + 1) - gammaln(n + m + 1))) * (-1.0) ** m
    )
    waves = (model.coefficients[m, n] * np.exp(1j * m * np.arctan2(y, x))).real
    expected = model.gm / r * np.sum((model.radius / r) ** n * norm * lpmv(m, n, z / r) * waves)
    assert field.at_points(ALL, -70.3, -33.4, 2500)["disturbing_potential"] == pytest.approx(
        expected, abs=1e-9
    )


@pytest.mark.parametrize("degree", [2189, 2190, 3000])
def test_the_addition_theorem_holds_where_plain_doubles_underflow(degree):
    coefficients = np.zeros((degree + 1, degree + 1), dtype=complex)
    coefficients[:, degree] = 1
    latitude = np.radians([0, 40, 56, 60, -68, 79, 89.9, 90])
    sums = order_sums(
        [HarmonicSeries(coefficients, None)], latitude, np.ones(8), np.zeros(1), degree, Progress()
    )
    assert (sums.real**2).sum(axis=-1).ravel() == pytest.approx(2 * degree + 1, rel=1e-9)


def test_anomaly_and_deflections_are_slopes_of_the_potential(egm96):
    point = WGS84.to_cartesian(33.0, 39.0, 1000.0)
    out = point / np.linalg.norm(point)
    east = np.cross([0, 0, 1], out) / np.hypot(*out[:2])
    steps = 10 * np.array([east, np.cross(out, east), out])
    ahead, behind = (
        egm96.at_points(ALL, *WGS84.to_geodetic(point + sign * steps))["disturbing_potential"]
        for sign in (1, -1)
    )
    slope, at = (ahead - behind) / 20, egm96.at_points(ALL, 33, 39, 1000)
    anomaly = -slope[2] - 2 * at["disturbing_potential"] / np.linalg.norm(point)
    assert at["gravity_anomaly"] == pytest.approx(anomaly * 1e5, abs=1e-3)
    angles = np.degrees(-slope[:2] / WGS84.normal_gravity(39, 1000)) * 3600
    assert [at["eta"], at["xi"]] == pytest.approx(angles, abs=1e-4)


@pytest.mark.parametrize("pole", [90, -90])
def test_a_pole_is_the_limit_along_the_meridian(egm96, pole):
    at, near = (egm96.at_points(ALL, [0, 77], latitude) for latitude in (pole, pole * (1 - 1e-9)))
    for name in ALL:
        assert at[name] == pytest.approx(near[name], abs=1e-4)


@pytest.mark.parametrize("west, south", [(25, 35), (170, -10), (-20, 70)])
def test_interpolated_grids_and_clouds_equal_points_summed_alone(egm96, west, south):
    longitude, latitude = west + np.linspace(0, 25, 300), south + np.linspace(0, 20, 200)
    rng = np.random.default_rng(1)
    rows, columns = rng.integers(200, size=4000), rng.integers(300, size=4000)
    heights = np.concatenate([np.full(2, 800.0), rng.uniform(-400, 9000, 3997), [5e5]])
    grid = egm96.on_grid(ALL, longitude, latitude, 800)
    cloud = egm96.at_points(ALL, longitude[columns], latitude[rows], heights)
    for index in (0, 1, 2, 3, -1):
        alone = egm96.at_points(ALL, longitude[columns[index]] - 360, latitude[rows[index]], heights[index])
        for name in ALL:
            assert cloud[name][index] == pytest.approx(alone[name], abs=1e-5)
            if heights[index] == 800:
                assert grid[name][rows[index], columns[index]] == pytest.approx(alone[name], abs=1e-5)


def test_bands_of_degrees_add_up(egm96):
    names = ["geoid_height", "gravity_anomaly"]
    low, high = (
        GravityField(egm96.model, **band).at_points(names, 86.9, 28)
        for band in ({"max_degree": 99}, {"min_degree": 100})
    )
    for name, whole in egm96.at_points(names, 86.9, 28).items():
        assert low[name] + high[name] == pytest.approx(whole, abs=1e-9)


def test_impossible_points_are_nan_and_the_geoid_needs_no_height(egm96):
    values = egm96.at_points(["geoid_height", "gravity"], [np.nan, 0, 0, 0], [0, 91, 0, 0], [0, 0, -9999, 0])
    assert np.isnan(values["geoid_height"]).tolist() == [True, True, False, False]
    assert np.isnan(values["gravity"]).tolist() == [True, True, True, False]
    assert egm96.at_points(ALL, [], [])["xi"].shape == (0,)


def test_a_model_of_another_body_is_refused():
    with pytest.raises(InputError, match="not a model of the Earth"):
        GravityField(GravityModel("Moon", 4.9028e12, 1.738e6, np.ones((1, 1), dtype=complex)))


def test_cancelling_stops_the_threads(egm96):
    class Stopped(Progress):
        def check(self):
            raise Cancelled

    with pytest.raises(Cancelled):
        egm96.on_grid(ALL, [0], [0], progress=Stopped())


@pytest.mark.parametrize("step", [0.25, 7.5])
def test_a_global_grid_by_fft_and_symmetry_equals_points(egm96, step):
    longitude, latitude = np.arange(-180, 180.1, step), np.linspace(90, -90, 37)
    grid = egm96.on_grid(["geoid_height", "xi"], longitude, latitude)
    rows, columns = [0, 5, 18, 31, 36], [3, 0, -1, 17, 40]
    for name, values in egm96.at_points(list(grid), longitude[columns], latitude[rows]).items():
        assert grid[name][rows, columns] == pytest.approx(values, abs=1e-8)
