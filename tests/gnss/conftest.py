import pytest

from geoid_plugin.formats.gnss.orbit_files import read_navigation
from tests.gnss import simulation


@pytest.fixture(scope="session")
def orbits(tmp_path_factory):
    (path := tmp_path_factory.mktemp("orbits") / "n.rnx").write_text(simulation.navigation(range(-12, 13, 2)))
    return read_navigation([path])
