"""Installed by pip, which needs the network and a git checkout, the package finds its models."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SCRIPT = "from geoid_plugin.formats.bundled import *; print(bundled_geoid_height('EGM2008', -119, 37))"


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_install_works_outside_the_checkout(tmp_path, origin):
    source, site = f"git+{ROOT.as_uri()}", tmp_path / "site"
    if origin == "wheel":
        subprocess.run(
            [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
        )
        source = next(tmp_path.glob("*.whl"))
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", site, source], check=True
    )
    assert (site / "geoid_plugin/metadata.txt").is_file()
    assert (site / "geoid_plugin/LICENSE").is_file()
    height = subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=site)
    assert float(height) == pytest.approx(-26.151, abs=1e-3)  # NGA's test point
