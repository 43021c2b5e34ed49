"""The Auvergne geoid, and Stokes's integral at size, beside a plain sum in numpy."""

import os
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.benchmarks.timing import timed
from tests.layers import write_raster
from tests.qgis_app import run

DATA = Path(os.environ["DATA"])


def plain_sum(values, latitude, longitude, points=20):
    """The seconds that the textbook sum would take over the whole grid, from a few of its points."""
    start = time.perf_counter()
    for k in range(points):
        s = (
            np.sqrt(
                np.sin((latitude - latitude[k]) / 2) ** 2
                + np.cos(latitude) * np.cos(latitude[k]) * np.sin(longitude / 2) ** 2
            )
            + 1e-12
        )
        np.sum(
            values * np.cos(latitude) * (1 / s - 6 * s + 1 - (1 - 2 * s * s) * (5 + 3 * np.log(s + s * s)))
        )
    return (time.perf_counter() - start) * values.size / points


def main(folder):
    names = {"ANOMALIES": "anomaly", "TERRAIN_CORRECTION": "tc", "DEM": "elevation"}
    files = {
        key: run("convertgeoidgrid", INPUT=DATA / "auvergne" / f"{name}.xyz")["OUTPUT"]
        for key, name in names.items()
    }
    files |= {
        "MODEL_FILE": DATA / "models" / "ITU_GGC16_headerless.gfc",
        "MODEL_GM": 3.986004415e14,
        "MODEL_RADIUS": 6378136.3,
    }
    timed("Auvergne", "gravimetricgeoid", "REPORT", **files, MAX_DEGREE=240)
    del files["TERRAIN_CORRECTION"]
    timed(
        "Auvergne, computing the terrain corrections", "gravimetricgeoid", "REPORT", **files, MAX_DEGREE=240
    )
    values = 10 * np.random.default_rng(0).standard_normal((1000, 1000))
    raster = write_raster(folder / "a.tif", values, 0, 50, 0.01)
    for method, name in enumerate(["1D FFT", "2D FFT"]):
        timed(f"1000 × 1000, {name}", "stokes", "", ANOMALIES=raster, METHOD=method, KERNEL=1)
    steps = np.radians(0.01 * np.arange(1000))
    print(
        f"1000 × 1000, a plain sum: {plain_sum(values, np.radians(40) + steps[:, None], steps) / 3600:.1f} h"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
