import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def data():
    """The folder of real data. Its absence is a failure, never a skip."""
    folder = Path(os.environ.get("DATA", "../shared/data"))
    if not folder.is_dir():
        pytest.fail(f"No validation data in {folder}: set DATA")
    return folder.resolve()
