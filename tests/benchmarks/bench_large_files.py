"""Time and peak memory of a degree-2190 text file and of the globe at 1′, each in a process of its own."""

import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from geoid_plugin.formats import bundled_model, write_icgem

MEASURE = """
import re, time
from pathlib import Path
from geoid_plugin.formats import read_model
from tests.qgis_app import run
start = time.perf_counter()
{}
peak = re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1]
print(f"{{time.perf_counter() - start:.2f}} s, {{int(peak) / 1e6:.2f}} GB")
"""


def measure(title, statement):
    print(
        f"{title}:",
        subprocess.check_output([sys.executable, "-c", MEASURE.format(statement)], text=True),
        end="",
    )


with tempfile.TemporaryDirectory() as folder:
    model, path = bundled_model("EGM2008"), Path(folder, "egm2008.gfc")
    write_icgem(path, replace(model, sigmas=abs(model.coefficients) * (0.1 + 0.1j)))  # simulated sigmas
    reading = f"read_model(Path({str(path)!r}), cache=Path({folder!r}))"
    measure(f"Reading {path.stat().st_size / 1e6:.0f} MB of text", reading)
    measure("The same again, from the cache", reading)
    globe = f"EXTENT='-180,180,-90,90', OUTPUT={folder + '/globe.tif'!r}"
    measure("The geoid of the globe at 1′", f"run('gravityfieldraster', {globe})")
