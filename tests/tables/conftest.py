import pytest

from tests.tables.support import Reader


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path)
