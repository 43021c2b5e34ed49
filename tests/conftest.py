import pytest

from tests import qgis_app


@pytest.fixture(scope="session")
def run():
    """run("algorithm id", PARAMETER=value, ...) in real QGIS."""
    qgis_app.start_qgis()
    return qgis_app.run
