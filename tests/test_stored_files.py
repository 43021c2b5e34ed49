"""Files that users stored must open in every later release. Never write those in tests/stored again."""

from pathlib import Path

import pytest

from geoid_plugin.formats.resources import resource_path
from tests.layers import column

STORED = Path(__file__).parent / "stored"
# N and its sigma at the first sample point, as they were when each surface was saved from the simulated samples.
SURFACES = {
    "kriging": [37.04911, 0.00972],
    "polynomial": [36.94193, 0.11999],
    "multiquadric": [37.0488, 0.02674],
    "inverse_distance": [36.96, 0.09283],
    "fuzzy": [37.0536, 0.05265],
    "datum_shift": [36.83861, 0.17084],
}


@pytest.mark.parametrize("method", SURFACES)
def test_a_surface_of_version_1_gives_what_it_gave(run, method):
    points = resource_path("samples", "simulated_gnss_points.geojson")
    output = run("convertheights", INPUT=points, SURFACE=STORED / f"surface_1_{method}.json")["OUTPUT"]
    assert [column(output, name)[0] for name in ("geoid_height", "sigma")] == pytest.approx(
        SURFACES[method], abs=1e-5
    )


def test_a_solution_of_version_1_is_an_epoch(run):
    later = resource_path("samples", "simulated_epoch_2.csv")
    results = run("detectdeformation", EPOCH_1=STORED / "solution_1.json", EPOCH_2=later)
    assert sorted(results["MOVED_IDS"].replace(" ", "").split(",")) == ["P2", "P3", "P5"]
