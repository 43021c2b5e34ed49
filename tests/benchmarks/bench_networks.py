"""Adjustment and deformation at size, beside scipy's SuperLU."""

import os
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from geoid_plugin.formats.networks.reading import read_baselines, read_stations
from tests.benchmarks.timing import timed
from tests.networks.simulation import lattice, write_baselines
from tests.qgis_app import start_qgis

CZECH = Path(os.environ["DATA"], "networks", "czech_udrzba")


def superlu():
    """The same coordinates' sigmas from scipy's sparse solver, which must solve for every column."""
    baselines, stations = (
        read_baselines(CZECH / "baselines.csv").baselines,
        read_stations(CZECH / "stations.csv").stations,
    )
    starts, ends = baselines.station_indices(baselines.station_ids)
    each = sparse.identity(len(baselines.station_ids), format="csr")[
        :, ~np.isin(baselines.station_ids, stations.fixed)
    ]
    start, design = time.perf_counter(), sparse.kron(each[ends] - each[starts], np.eye(3))
    factors = splu(
        (design.T @ baselines.weights().sparse() @ design).tocsc(),
        "MMD_AT_PLUS_A",
        options={"SymmetricMode": True},
    )
    for first in range(0, design.shape[1], 500):
        factors.solve(np.eye(design.shape[1], 500, -first))
    print(f"Czech network, SuperLU, sigmas alone: {time.perf_counter() - start:.2f} s")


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
    superlu()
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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
