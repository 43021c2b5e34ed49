"""Adjustment and deformation at size, beside GNU Gama where its `gama-g3` is installed."""

import os
import resource
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

from geoid_plugin.formats.networks.reading import read_baselines, read_stations
from geoid_plugin.networks.loops import approximate_positions
from tests.networks.simulation import lattice, write_baselines
from tests.qgis_app import run, start_qgis

CZECH = Path(os.environ["DATA"], "networks", "czech_udrzba")


def timed(label, algorithm, outputs, **parameters):
    start = time.perf_counter()
    run(algorithm, **parameters, **dict.fromkeys(outputs.split(), "TEMPORARY_OUTPUT"))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print(f"{label}: {time.perf_counter() - start:.2f} s, peak so far {peak:.2f} GB")


def gama(folder):
    """The Czech network through gama-g3, which gives the same sigmas."""
    baselines, stations = (
        read_baselines(CZECH / "baselines.csv").baselines,
        read_stations(CZECH / "stations.csv").stations,
    )
    xyz = approximate_positions(baselines, stations.positions_of(baselines.station_ids))
    lines = [
        '<?xml version="1.0" ?><gnu-gama-data xmlns="http://www.gnu.org/software/gama/gnu-gama-data"><g3-model>'
    ]
    for name, (x, y, z) in zip(baselines.station_ids, xyz):
        kind = "fixed" if name in stations.fixed else "free"
        lines.append(
            f"<{kind}><n/><e/><u/></{kind}><point><id>{name}</id><x>{x}</x><y>{y}</y><z>{z}</z></point>"
        )
    for start, end, (x, y, z), matrix in zip(
        baselines.starts, baselines.ends, baselines.vectors, baselines.covariances
    ):
        band = "".join(f"<flt>{value}</flt>" for value in 1e6 * matrix[np.triu_indices(3)])
        lines.append(
            f"<obs><vector><from>{start}</from><to>{end}</to><dx>{x}</dx><dy>{y}</dy><dz>{z}</dz></vector>"
        )
        lines.append(f"<cov-mat><dim>3</dim><band>2</band>{band}</cov-mat></obs>")
    (folder / "in.xml").write_text("\n".join([*lines, "</g3-model></gnu-gama-data>"]))
    start = time.perf_counter()
    subprocess.run(["gama-g3", "--algorithm", "envelope", folder / "in.xml", folder / "out.xml"], check=True)
    print(f"Czech network, GNU Gama: {time.perf_counter() - start:.2f} s")


def main(folder):
    start_qgis()
    czech = {"BASELINES": CZECH / "baselines.csv", "STATIONS": CZECH / "stations.csv", "DATUM": 1}
    timed("Czech network, sigmas and reliability", "adjustnetwork", "RESIDUALS", **czech)
    timed(
        "Czech network, every layer and the report",
        "adjustnetwork",
        "RESIDUALS ELLIPSES SOLUTION LOOPS REPORT",
        **czech,
    )
    if shutil.which("gama-g3"):
        gama(folder)
    (x, y, z), stations = lattice(4, 0)[1].xyz[0], folder / "s.csv"
    stations.write_text(f"id,x,y,z\nS0,{x},{y},{z}\n")
    epochs = {
        f"EPOCH_{k}": write_baselines(folder / f"{k}.csv", lattice(500, k, moved)[0])
        for k, moved in ((1, ()), (2, range(200, 300)))
    }
    timed(
        "Two simulated epochs of 500 stations, 100 moved",
        "detectdeformation",
        "VECTORS ELLIPSES REPORT",
        **epochs,
        STATIONS=stations,
    )
    large = write_baselines(folder / "large.csv", lattice(32_000, 0)[0])
    timed(
        "32,000 simulated stations",
        "adjustnetwork",
        "RESIDUALS ELLIPSES REPORT",
        BASELINES=large,
        STATIONS=stations,
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
