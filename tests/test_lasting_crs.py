import subprocess
import sys
from pathlib import Path


def test_no_crs_dies_with_a_worker_thread(run, tmp_path):
    command = [sys.executable, "-m", "tests.expiring", tmp_path]
    output = subprocess.check_output(command, cwd=Path(__file__).parent.parent, text=True, timeout=300)
    assert output.splitlines() == ["13 checked"]
