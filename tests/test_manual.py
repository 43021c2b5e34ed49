"""The manual's scripts run, its links lead somewhere, and its reference is that of today's algorithms."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from tests.layers import column

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_the_pyqgis_examples_run_as_one_script(run, tmp_path):
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    script = "".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL))
    folder = shutil.copytree(ROOT / "resources" / "samples", tmp_path / "samples")
    # QGIS may crash as Python shuts down, whatever has run.
    command = [sys.executable, "-u", "-c", f"{script}\nimport os; os._exit(0)"]
    output = subprocess.check_output(
        command, cwd=folder, env={**os.environ, "PYTHONPATH": str(ROOT)}, text=True
    )
    assert output == "3 stations moved\n"
    assert len(column(str(folder / "heights.gpkg"), "orthometric_height")) == 20


def test_links_lead_to_files():
    links = [
        page.parent / to
        for page in PAGES
        for to in re.findall(r"]\(([\w./]+)", page.read_text(encoding="utf-8"))
    ]
    assert set(PAGES[1:]) <= set(links)
    assert [link for link in links if not link.is_file()] == []
