"""Files that users stored must open in every later release. Never write those in tests/stored again."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.formats.models.packed import read_packed_model
from geoid_plugin.formats.networks.reading import read_baselines
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.formats.surface_file import read_surface
from tests.layers import column

STORED = Path(__file__).parent / "stored"
# N and its sigma at the first sample point, as they were when each surface was saved from the simulated samples.
SURFACES = {
    "1_kriging": [37.04911, 0.00972],
    "1_polynomial": [36.94193, 0.11999],
    "1_multiquadric": [37.0488, 0.02674],
    "1_inverse_distance": [36.96, 0.09283],
    "1_fuzzy": [37.0536, 0.05265],
    "1_datum_shift": [36.83861, 0.17084],
    "2_collocation": [37.03029, 0.04353],
    "2_blend": [37.04428, 0.01615],
}


@pytest.mark.parametrize("method", SURFACES)
def test_a_surface_of_each_version_gives_what_it_gave(run, method):
    points = resource_path("samples", "simulated_gnss_points.geojson")
    output = run("convertheights", INPUT=points, SURFACE=STORED / f"surface_{method}.json")["OUTPUT"]
    assert [column(output, name)[0] for name in ("geoid_height", "sigma")] == pytest.approx(
        SURFACES[method], abs=1e-5
    )


def test_a_surface_of_version_2_knows_its_frame():
    assert read_surface(STORED / "surface_2_blend.json").datums.frame == "EPSG:5251"


def test_a_solution_of_version_1_is_an_epoch(run):
    later = resource_path("samples", "simulated_epoch_2.csv")
    results = run("detectdeformation", EPOCH_1=STORED / "solution_1.json", EPOCH_2=later)
    assert sorted(results["MOVED_IDS"].replace(" ", "").split(",")) == ["P2", "P3", "P5"]


def test_a_dated_solution_on_weighted_control_opens_whole():
    found = read_baselines(STORED / "solution_1_weighted.json")
    assert (len(found.baselines), len(found.stations.ids), found.year) == (30, 10, 2024.5)


def test_baselines_of_version_1_keep_their_date_positions_and_calibration():
    found = read_baselines(STORED / "baselines_1.json")
    assert (found.stations.ids, found.year) == (("EAST", "WEST", "NRTH"), pytest.approx(2024.0178, abs=1e-4))
    assert (found.baselines.PRIOR_DOF, list(found.baselines.cross_covariances)) == (30, [(0, 1)])
    assert found.baselines.vectors[0] == pytest.approx([47746.9624, -60998.8319, -8601.6746], abs=1e-4)


def test_a_packed_model_of_version_1_holds_egm96s_coefficients():
    model = read_packed_model(STORED / "model_1.packed")
    assert (model.degree, model.gm, model.tide_system) == (362, 3.986004418e14, "tide_free")
    # C - iS, from NASA TP-1998-206861.
    assert model.coefficients[2, 2] == pytest.approx(2.43914352398e-6 + 1.40016683654e-6j)
    # A simulated one, of a degree that is stored rounded.
    assert model.coefficients[5, 362] == pytest.approx(1e-10, abs=1e-15)


def test_a_newer_surface_is_named(run, tmp_path):
    (tmp_path / "s.json").write_text(
        (STORED / "surface_1_kriging.json").read_text().replace('"version": 1', '"version": 99')
    )
    with pytest.raises(QgsProcessingException, match="version 99, from a newer release"):
        run(
            "convertheights",
            INPUT=resource_path("samples", "simulated_gnss_points.geojson"),
            SURFACE=tmp_path / "s.json",
        )


def test_a_levelling_solution_of_version_1_opens_whole(run):
    found = read_baselines(STORED / "levelling_1.json")
    assert (len(found.sites.positions), round(found.year, 2), found.benchmarks.known.fixed) == (
        12,
        2024.41,
        ("B01", "B12"),
    )
    again = run("adjustlevelling", OBSERVATIONS=STORED / "levelling_1.json")["OUTPUT"]
    assert column(again, "height") == pytest.approx(list(found.benchmarks.known.heights.values()), abs=1e-9)
