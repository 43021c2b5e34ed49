from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.formats import bundled_model, read_model
from tests.layers import column, point_layer, write_raster

GLOBE = {"MODEL": 1, "MAX_DEGREE": 30, "EXTENT": "-180,180,-90,90 [EPSG:4326]", "PIXEL_SIZE": 3}


def test_an_ellipsoidal_file_gives_the_same_field_and_does_not_pass_for_spherical(run):
    path = run("convertmodel", MODEL=1, HARMONICS=1)["OUTPUT"]
    keywords = [line.split()[0] for line in Path(path).read_text().split("end_of_head")[0].splitlines()]
    assert "radius" not in keywords
    options = {"INPUT": point_layer([(86.9, 28, 2000), (0, 90, 0)]), "QUANTITIES": [1]}
    spherical, full, sona = (
        column(run("gravityfieldpoints", **options, **more)["OUTPUT"], "height_anomaly")
        for more in ({"MODEL": 1}, {"MODEL_FILE": path}, {"MODEL_FILE": path, "CONTINUATION": 1})
    )
    assert full == pytest.approx(spherical, abs=1e-7)
    assert sona == pytest.approx(spherical, abs=1e-4)


def test_the_zero_tide_c20_is_ngas(run):
    model = read_model(run("convertmodel", MAX_DEGREE=4, TIDE_SYSTEM=2)["OUTPUT"])
    assert (model.degree, model.tide_system) == (4, "zero_tide")
    assert model.coefficients[0, 2] == pytest.approx(-0.484169317366974e-3, abs=1e-16)


@pytest.mark.parametrize("harmonics", [0, 1])
@pytest.mark.parametrize("quantity", [6, 1, 2])
def test_analysis_inverts_synthesis(run, quantity, harmonics):
    raster = run("gravityfieldraster", **GLOBE, QUANTITIES=[quantity])["OUTPUT"]
    model = read_model(run("harmonicanalysis", INPUT=raster, MAX_DEGREE=30, HARMONICS=harmonics)["OUTPUT"])
    expected = bundled_model("EGM96").with_harmonics(model.linear_eccentricity).truncated(30)
    assert bool(model.linear_eccentricity) == bool(harmonics)
    assert np.abs(model.coefficients - expected.coefficients).max() < 1e-15


def test_any_values_are_expanded_but_are_no_model(run, tmp_path):
    sine = np.sin(np.radians(np.arange(85, -90, -10)))
    raster = write_raster(tmp_path / "r.tif", np.tile(7 + sine[:, None], 36), 0, 90, 10)
    path = run("harmonicanalysis", INPUT=raster, MAX_DEGREE=1)["OUTPUT"]
    rows = np.loadtxt(Path(path).read_text().split("end_of_head")[1].splitlines(), usecols=3)
    assert rows == pytest.approx([7, 3**-0.5, 0])
    with pytest.raises(QgsProcessingException, match="no gravity model"):
        run("convertmodel", MODEL_FILE=path)
    with pytest.raises(QgsProcessingException, match="resolves degrees up to 17"):
        run("harmonicanalysis", INPUT=raster, MAX_DEGREE=18)
    with pytest.raises(QgsProcessingException, match="cover the globe"):
        run("harmonicanalysis", INPUT=write_raster(tmp_path / "part.tif", np.ones((9, 36)), 0, 90, 10))


def test_a_spectrum_worked_by_hand(run, tmp_path):
    head = "modelname <i>\nearth_gravity_constant 3.986004418e14\nradius 6378137\nmax_degree 3\nend_of_head\n"
    for name, c in ("a", 3e-6), ("b", 2e-6):
        rows = [
            f"gfc {n} {m} {c * (m == 3)} {4e-6 * (m == 3)} 1e-9 0\n" for n in (2, 3) for m in range(n + 1)
        ]
        (tmp_path / name).write_text(head + "".join(rows))
    results = run(
        "modelspectrum",
        MODEL_FILE=tmp_path / "a",
        SECOND_MODEL_FILE=tmp_path / "b",
        REPORT="TEMPORARY_OUTPUT",
    )
    assert column(results["OUTPUT"], "geoid_signal")[1] == pytest.approx(6378137 * 5e-6)
    assert column(results["OUTPUT"], "anomaly_signal")[1] == pytest.approx(979828.5 * 2 * 5e-6)
    assert column(results["OUTPUT"], "geoid_difference") == pytest.approx([0, 6.378137])
    assert results["GEOID_COMMISSION"] == pytest.approx(6378137e-9 * 7**0.5)
    assert "<i>" not in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_legendre_values_are_the_closed_forms(run):
    results = run("legendrefunctions", MAX_DEGREE=1, LATITUDES="30", VALUES="TEMPORARY_OUTPUT")
    sine, cosine = 3**0.5 / 2, 1.5
    assert column(results["VALUES"], "value") == pytest.approx([1, sine, cosine])
    assert column(results["VALUES"], "derivative") == pytest.approx([0, cosine, -sine])
    assert column(results["VALUES"], "second_derivative") == pytest.approx([0, -sine, -cosine])
    with pytest.raises(QgsProcessingException, match="list of latitudes"):
        run("legendrefunctions", LATITUDES="30,north")
