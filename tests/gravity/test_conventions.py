import numpy as np
import pytest

from geoid_plugin.formats import bundled_model
from geoid_plugin.gravity import GRS80, WGS84, GravityField, GravityModel, LevelEllipsoid
from geoid_plugin.gravity.spectrum import kaula, tscherning_rapp

TENSOR = ["t_xx", "t_xy", "t_xz", "t_yy", "t_yz", "t_zz"]


def test_level_ellipsoids_from_j2_have_their_published_constants():
    grs80 = LevelEllipsoid.from_j2(6378137, 108263e-8, 3.986005e14, 7292115e-11)
    assert 1 / grs80.flattening == pytest.approx(298.257222101, abs=1e-9)
    assert grs80.surface_potential == pytest.approx(62636860.850, abs=1e-3)
    zonals = LevelEllipsoid.from_j2(
        6378155, 484.16905e-6 * 5**0.5, 398601.3e9, 7292115e-11
    ).zonal_coefficients()
    assert zonals[4] == pytest.approx(0.79031e-6, abs=5e-12)
    assert zonals[6] == pytest.approx(-0.16873e-8, abs=5e-14)


def test_tscherning_rapp_has_its_published_figures():
    rule = tscherning_rapp()
    for band, geoid, anomaly in ((37, 180), 2.15, 22.5), ((181, 2000), 0.47, 27.2):
        assert rule.band(*band)[0] == pytest.approx(geoid, abs=0.005)
        assert rule.band(*band)[1] == pytest.approx(anomaly, abs=0.05)
    assert kaula().band(361, 100_000)[0] == pytest.approx(64 / 360, rel=0.01)  # the rule of thumb, 64 m / N


def test_gradients_obey_laplace_and_are_curvatures_of_the_potential():
    field = GravityField(bundled_model("EGM96"), ellipsoid=GRS80, zero_degree="gm")
    at = field.at_points(TENSOR, [86.9, 10, 0], [28, 90, -90], [2000, 0, 2.5e5])
    assert np.abs(at["t_xx"] + at["t_yy"] + at["t_zz"]).max() < 1e-10 < 0.01 < np.abs(at["t_zz"]).min()

    point = GRS80.to_cartesian(86.9, 28, 2000)
    up = point / np.linalg.norm(point)
    west = np.cross(up, [0, 0, 1]) / np.hypot(*up[:2])
    axes = dict(zip("xyz", 100 * np.array([np.cross(west, up), west, up])))
    for name in TENSOR:
        corners = [point + i * axes[name[2]] + j * axes[name[3]] for i in (1, -1) for j in (1, -1)]
        values = field.at_points(["disturbing_potential"], *GRS80.to_geodetic(corners))[
            "disturbing_potential"
        ]
        assert values @ [1, -1, -1, 1] / 200**2 * 1e9 == pytest.approx(at[name][0], abs=0.005)


def test_the_normal_field_is_level_and_a_point_mass_is_newtons():
    coefficients = np.zeros((21, 21), dtype=complex)
    coefficients[0] = WGS84.zonal_coefficients()
    normal = GravityField(GravityModel("normal", WGS84.gm, WGS84.semimajor_axis, coefficients))
    at = normal.on_grid(["gravity_potential", "gravity_anomaly_exact", "normal_gravity"], [0, 1], [0, 40, 90])
    assert at["gravity_potential"] == pytest.approx(62636851.7146, abs=1e-4)  # NIMA TR8350.2
    assert at["gravity_anomaly_exact"] == pytest.approx(0, abs=1e-7)
    assert at["normal_gravity"].shape == (3, 2)
    mass = GravityField(GravityModel("mass", WGS84.gm, WGS84.semimajor_axis, coefficients[:1, :1]))
    at, radius = (
        mass.at_points(["gravitation", "gravitational_potential"], 5, 0, 4e5),
        WGS84.semimajor_axis + 4e5,
    )
    assert [at["gravitation"] / 1e5 * radius, at["gravitational_potential"]] == pytest.approx(
        [WGS84.gm / radius] * 2, rel=1e-14
    )


def test_degree_zero_conventions():
    model = bundled_model("EGM96")

    def geoid(**options):
        return GravityField(model, **options).at_points(["geoid_height"], [30, 100], [0, 70])["geoid_height"]

    assert geoid() - geoid(zero_degree="none") == pytest.approx(-0.53)
    # Given W0, the geoid is one surface whichever ellipsoid it is measured from; these two differ by 0.1 mm.
    from_w0 = {"zero_degree": "gm", "w0": 62636856.88}
    assert geoid(ellipsoid=GRS80, **from_w0) == pytest.approx(geoid(**from_w0), abs=1.5e-4)
    assert geoid(**from_w0) == pytest.approx(geoid(), abs=0.005)  # the W0 that EGM96's offset came from


def test_tide_systems_differ_as_ekman_gives():
    model, latitude = bundled_model("EGM96"), np.array([0, 35.26, 90])
    free, zero, mean = (
        GravityField(model.in_tide_system(system)).at_points(["geoid_height"], 0, latitude)["geoid_height"]
        for system in ("tide_free", "zero_tide", "mean_tide")
    )
    permanent = 0.099 - 0.296 * np.sin(np.radians(latitude)) ** 2  # Ekman (1989)
    assert mean - zero == pytest.approx(permanent, abs=0.004)
    assert zero - free == pytest.approx(0.3 * permanent, abs=0.0012)


def test_the_air_overhead_is_taken_from_anomalies_alone():
    names, model = ["gravity_anomaly", "gravity_anomaly_exact", "gravity"], bundled_model("EGM96")
    plain, corrected = (
        GravityField(model, atmosphere=on).at_points(names, 0, 0, [0, 5000]) for on in (False, True)
    )
    differences = [plain[name] - corrected[name] for name in names]
    assert np.ravel(differences) == pytest.approx([0.87, 0.47, 0.87, 0.47, 0, 0], abs=0.01)  # Moritz (1980)
