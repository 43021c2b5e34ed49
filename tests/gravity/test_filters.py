"""Smoothing, water height, other planets, and coefficients that are no whole potential."""

import decimal
from dataclasses import replace

import numpy as np
import pytest
from scipy import special

from geoid_plugin.common import InputError
from geoid_plugin.formats import bundled_model
from geoid_plugin.gravity import WGS84, GravityField, GravityModel, LevelEllipsoid
from geoid_plugin.gravity.filters import gaussian_weights, water_height_factors

RADIUS = WGS84.semimajor_axis


@pytest.mark.parametrize("half_width", [50e3, 300e3, 3000e3])
def test_gaussian_weights_follow_jekelis_recursion_in_a_thousand_digits(half_width):
    with decimal.localcontext() as context:
        context.prec = 1000
        b = decimal.Decimal(2).ln() / decimal.Decimal(2 * np.sin(half_width / RADIUS / 2) ** 2)
        tail = (-2 * b).exp()
        weights = [decimal.Decimal(1), (1 + tail) / (1 - tail) - 1 / b]
        for n in range(1, 200):
            weights.append(weights[n - 1] - (2 * n + 1) / b * weights[n])
    assert gaussian_weights(half_width, RADIUS, 200) == pytest.approx(
        list(map(float, weights)), rel=1e-11, abs=0
    )


def test_the_bell_falls_to_half_at_its_radius():
    terms = gaussian_weights(400e3, RADIUS, 300) * (2 * np.arange(301) + 1)
    centre, rim = np.polynomial.legendre.legval(np.cos([0, 400e3 / RADIUS]), terms)
    assert rim / centre == pytest.approx(0.5, abs=1e-12)


def test_a_layer_of_water_comes_back_from_the_potential_that_newtons_law_gives_it():
    # A surface density σ Y of degree n has the potential 4πGa σ Y/(2n + 1); the Earth's yielding adds k times that.
    mass = 4 / 3 * np.pi * RADIUS**3 * 5517
    coefficients = np.zeros((31, 31), dtype=complex)
    coefficients[0, :21] = WGS84.zonal_coefficients()
    for n, m, love, depth in (2, 1, -0.303, 0.1), (11, 4, -0.0665, -0.2j), (30, 0, -0.040, 0.05):
        coefficients[m, n] += 4 * np.pi * RADIUS**2 * 1000 * depth * (1 + love) / (2 * n + 1) / mass
    field = GravityField(GravityModel("load", WGS84.gm, RADIUS, coefficients))
    x, y, z = WGS84.to_cartesian(20, 50, 0)

    def function(n, m):
        norm = (2 - (m == 0)) * (2 * n + 1) * special.factorial(n - m) / special.factorial(n + m)
        return (-1) ** m * norm**0.5 * special.lpmv(m, n, z / np.linalg.norm([x, y, z]))

    angle = np.radians(20)
    expected = (
        0.1 * function(2, 1) * np.cos(angle)
        + 0.2 * function(11, 4) * np.sin(4 * angle)
        + 0.05 * function(30, 0)
    )
    assert field.at_points(["water_height"], 20, 50)["water_height"] == pytest.approx(expected, abs=1e-10)


def test_love_numbers_beyond_the_table_fall_as_one_over_the_degree():
    love = RADIUS * 5.517 / 3 * (2 * np.arange(1001) + 1) / water_height_factors(RADIUS, 1000) - 1
    assert love[[200, 400, 1000]] == pytest.approx([-0.007, -0.0035, -0.0014])


def test_a_smoothed_field_is_that_of_weighted_degrees():
    model, names = bundled_model("EGM96").truncated(8), ["geoid_height", "xi"]
    weights = gaussian_weights(2e6, RADIUS, 8)
    smoothed = GravityField(model, smoothing=2e6, min_degree=1).at_points(names, 30, 40)
    for name in names:
        degrees = [
            GravityField(model, min_degree=n, max_degree=n).at_points(names, 30, 40)[name]
            for n in range(1, 9)
        ]
        assert smoothed[name] == pytest.approx(weights[1:] @ degrees, abs=1e-10)


def test_a_sphere_at_rest_is_a_point_mass_and_one_that_spins_is_still_level():
    at_rest = LevelEllipsoid(6051e3, 0, 3.24858592e14, 0)
    assert at_rest.normal_gravity([0, 50], 1000) == pytest.approx(at_rest.gm / 6052e3**2, rel=1e-15)
    assert at_rest.zonal_coefficients().tolist() == [1] + [0] * 20
    spinning = replace(at_rest, angular_velocity=-1e-4)
    coefficients = np.zeros((21, 21), dtype=complex)
    coefficients[0] = spinning.zonal_coefficients()
    field = GravityField(GravityModel("level", spinning.gm, 6051e3, coefficients), ellipsoid=spinning)
    values = field.at_points(["gravity_potential", "gravity_disturbance"], 0, [0, 40, 90])
    assert values["gravity_potential"] == pytest.approx(spinning.surface_potential, rel=1e-15)
    assert values["gravity_disturbance"] == pytest.approx(0, abs=1e-8)
    assert LevelEllipsoid.from_j2(6051e3, 0, at_rest.gm, 0) == at_rest


def test_a_model_without_c20_is_refused_unless_degree_2_is_left_out():
    model = bundled_model("EGM96").truncated(8)
    coefficients = model.coefficients.copy()
    coefficients[0, 2] = 0
    lacking = replace(model, coefficients=coefficients)
    with pytest.raises(InputError, match=r"its C\(2, 0\) is 0.*6,905 m off"):
        GravityField(lacking)
    ours, right = (GravityField(one, min_degree=3).at_points(["xi"], 5, 5)["xi"] for one in (lacking, model))
    assert ours == right
    coefficients[2, 2] = 0
    with pytest.warns(UserWarning, match="not the Earth's whole potential"):
        GravityField(lacking)
