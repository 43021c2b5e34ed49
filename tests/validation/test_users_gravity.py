"""Model files and ICGEM's output as users brought them."""

import lzma
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import special

from geoid_plugin.common.progress import UNHEARD
from geoid_plugin.formats import read_model
from geoid_plugin.formats.grids.files import read_grid
from geoid_plugin.gravity import WGS84
from tests.layers import column, point_layer, read_raster

EGM96 = {"MODEL_GM": 3.986004415e14, "MODEL_RADIUS": 6378136.3}


@pytest.fixture
def folder(data):
    return data / "users" / "gravity"


@pytest.mark.parametrize(
    "name, gm, radius, degree, c20",
    [
        ("eigen_cg03c_coef", 3.986004415e14, 6378136.46, 5, -0.484165149773e-3 + 1.1628e-11 * 13),
        ("grim4s4_gr", 3.9860043770442e14, 6378136.0, 69, -0.48416562369644e-3 + 0.28769071902609e-10 * 26),
        ("sha.grgm1200b_sigma_truncated_5x5", 4.9028001224452998e12, 1738000, 5, -9.0882399518633699e-05),
        ("ggm02c_head.txt", 3.986004415e14, 6378136.3, 20, -4.8416938905481e-04),
        ("gmm3_120_sha.tab.gz", 4.282837285418775e13, 3396000, 120, -8.7502113235452894e-04),
    ],
)
def test_constants_and_rates_from_the_first_lines(folder, name, gm, radius, degree, c20):
    model = read_model(folder / name, epoch=2010.0, progress=UNHEARD)
    assert (model.gm, model.radius, model.degree) == pytest.approx((gm, radius, degree), rel=1e-14)
    assert model.coefficients[0, 2] == pytest.approx(c20, rel=1e-14, abs=0)


def test_venus_on_a_sphere_that_turns_backwards(run, folder):
    model = read_model(folder / "shgj180ua01.truncated")
    body = {
        "SEMIMAJOR_AXIS": model.radius,
        "GM": model.gm,
        "ANGULAR_VELOCITY": -2.9924e-7,
        "INVERSE_FLATTENING": 0,
    }
    options = {"MODEL_FILE": folder / "shgj180ua01.truncated", "ELLIPSOID": 2, "QUANTITIES": [10], **body}
    output = run("gravityfieldpoints", INPUT=point_layer([(0, 90)]), **options)["OUTPUT"]
    at_pole = model.coefficients[0].real @ np.sqrt(2 * np.arange(13) + 1)
    assert column(output, "gravitational_potential") == pytest.approx(
        model.gm / model.radius * at_pole, rel=1e-14
    )


def test_files_that_are_no_whole_potential(run, folder):
    pole = {"INPUT": point_layer([(0, 90)]), **EGM96}
    for name, message in ("grim5_C1.dat", r"C\(2, 0\) is 0"), ("topography_head.msl", "topography"):
        with pytest.raises(QgsProcessingException, match=message):
            run("gravityfieldpoints", MODEL_FILE=folder / name, **pole)
    assert (
        "rounded to 3 digits"
        in run("gravityfieldpoints", MODEL_FILE=folder / "gravsoft_EGM96.gz", **pole)["log"]
    )


def test_icgems_grids(run, folder, data):
    grid = read_grid(folder / "GGM05C_0.01.gdf")
    assert grid.values.shape == (101, 101)
    assert grid.at(np.array([254.0]), np.array([33.5])) == pytest.approx(-20.688824586331, abs=1e-11)
    points = point_layer([(-106, 33.5)], h=[0.0])
    converted = run("convertheights", INPUT=points, GEOID_GRID=folder / "GGM05C_0.01.gdf")["OUTPUT"]
    assert column(converted, "orthometric_height") == pytest.approx(20.688824586331, abs=1e-9)
    assert read_grid(folder / "icgem-sample-with-height.gdf").values[-1].tolist() == list(range(8))
    assert Path(
        run("harmonicanalysis", INPUT=data / "field_values" / "EGM96_gravity_10deg.gdf")["OUTPUT"]
    ).is_file()


def test_icgems_points(run, folder, data):
    points = run("importpoints", INPUT=folder / "GOCO06s_2_head.dat")["OUTPUT"]
    first = next(points.getFeatures())
    assert (first["id"], first["ellipsoidal_height"]) == ("10000", 722.761)
    compared = run(
        "gravityfieldpoints", INPUT=points, QUANTITIES=[12], MAX_DEGREE=300, OBSERVED_FIELD="gravity_anomaly"
    )
    assert compared["RESIDUAL_STD"] < 1  # GOCO06s beside EGM2008, over 10 km of Brazil
    many = run("importpoints", INPUT=data / "field_values" / "icgem_definitions.dat")["OUTPUT"]
    assert float(next(many.getFeatures())["gravity_anomaly_bg"]) == pytest.approx(-159.684646062)


def test_a_netcdf_raster_without_a_crs_is_in_degrees(run, folder, tmp_path):
    (tmp_path / "etopo.nc").write_bytes(lzma.decompress((folder / "etopo1-0.5deg.nc.xz").read_bytes()))
    results = run("harmonicanalysis", INPUT=tmp_path / "etopo.nc", MAX_DEGREE=4)
    mean = float(Path(results["OUTPUT"]).read_text().split("gfc")[1].split()[2])
    assert mean == pytest.approx(-2386.48, abs=5)  # the file's own weighted mean
    assert "taken to be in degrees" in results["log"]


def test_a_grace_month_as_water_against_wahrs_formula_written_out(run, data):
    paths = [
        data / "models" / name
        for name in ("GSM-2_2002095-2002120_GRAC_UTCSR_BB01_0600.gz", "ITU_GRACE16.gfc")
    ]
    month = read_model(paths[0]).truncated(60)
    mean = read_model(paths[1]).in_tide_system(month.tide_system).truncated(month.degree)
    options = {
        "EXTENT": "-180,180,-90,90 [EPSG:4326]",
        "PIXEL_SIZE": 2,
        "QUANTITIES": [15],
        "SMOOTHING_RADIUS": 400,
    }
    output = run(
        "gravityfieldraster", MODEL_FILE=paths[0], SECOND_MODEL_FILE=paths[1], MAX_DEGREE=60, **options
    )["OUTPUT"]
    x, y, bands = read_raster(output)

    a, degrees = WGS84.semimajor_axis, np.arange(month.degree + 1)
    change = sum(
        sign * one.coefficients * one.gm / WGS84.gm * (one.radius / a) ** degrees
        for sign, one in ((1, month), (-1, mean))
    )
    change[0, 0] = 0
    love = np.interp(
        degrees,
        [*range(11), 12, 15, 20, 30, 40, 50, 70],
        np.array([0, 27, -303, -194, -132, -104, -89, -81, -76, -72, -69, -64, -58, -51, -40, -33, -27, -20])
        / 1000,
    )
    # The weights by integrating the bell itself.
    nodes, quadrature = special.roots_legendre(400)
    bell = quadrature * 0.5 ** ((1 - nodes) / (1 - np.cos(400e3 / a)))
    weights = special.eval_legendre(degrees[:, None], nodes) @ bell / bell.sum()
    change *= a * 5517 / 3000 * (2 * degrees + 1) / (1 + love) * weights
    m, n = np.triu_indices(len(degrees))
    norm = (-1.0) ** m * np.sqrt(
        (2 - (m == 0)) * (2 * n + 1) * special.factorial(n - m) / special.factorial(n + m)
    )
    errors = []
    for pick in np.random.default_rng(0).integers(x.size, size=30):
        axial, z = WGS84.to_meridian_plane(y.flat[pick], 0)
        waves = (change[m, n] * np.exp(1j * m * np.radians(x.flat[pick]))).real
        errors.append(
            bands["water_height"].flat[pick] - waves @ (norm * special.lpmv(m, n, z / np.hypot(axial, z)))
        )
    print(f"water height: {np.abs(errors).max():.0e} m of {np.abs(bands['water_height']).max():.2f} m")
    assert np.abs(errors).max() < 1e-9
