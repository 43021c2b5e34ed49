"""Baselines from RINEX: a day's line beside RTKLIB's rnx2rtkp, and ten stations for a day."""

import os
import tempfile
import time
from pathlib import Path

import numpy as np

from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.formats.gnss.writing import write_observations
from tests.benchmarks.timing import timed
from tests.gnss import simulation
from tests.qgis_app import run, start_qgis
from tests.validation import rtklib

SESSIONS = Path(os.environ["DATA"]).resolve() / "static_sessions"


def fastest(work):
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return min(seconds)


def beside_rtklib(first, second, folder):
    """Both read the same plain files, and the antenna models."""
    names = f"{first}0770.10o.gz", f"{second}0770.10o.gz", "brdc0770.10n.gz"
    base, rover, orbits = (rtklib.unpacked(SESSIONS / "catalonia" / name, folder) for name in names)
    files = {"OBSERVATIONS": [str(base), str(rover)], "NAVIGATION": [str(orbits)]}
    files |= {
        "ANTEX": rtklib.unpacked(SESSIONS / "receivers.atx.gz", folder),
        "BASELINES": folder / "line.json",
    }
    ours = fastest(lambda: run("processbaselines", **files))
    peer = fastest(lambda: rtklib.solutions(SESSIONS / "peer_long.conf", rover, base, orbits, folder))
    print(f"{first} to {second}, 24 h: {ours:.2f} s; rnx2rtkp {peer:.2f} s, {peer / ours:.1f} times as long")


def ten_simulated_stations(folder):
    paths = []
    for number, (east, north) in enumerate(np.random.default_rng(0).uniform(-0.3, 0.3, (10, 2))):
        name, place = f"S{number:03d}", (32.7 + east, 39.85 + north, 1000)
        simulation.PLACES[name], simulation.CLOCKS[name] = place, 1e-5 * number
        simulation.XYZ[name] = WGS84_SHAPE.to_cartesian(*place)
        write_observations(
            path := folder / f"{name}.rnx", simulation.station(name, 1440, first=-720), ["Simulated"]
        )
        paths.append(str(path))
    (orbits := folder / "orbits.rnx").write_text(simulation.navigation(range(-12, 13, 2)))
    timed(
        "Ten simulated stations, a day",
        "processbaselines",
        "BASELINES REPORT",
        OBSERVATIONS=paths,
        NAVIGATION=[str(orbits)],
    )


if __name__ == "__main__":
    start_qgis()
    with tempfile.TemporaryDirectory() as temporary:
        ten_simulated_stations(Path(temporary))
        for line in ("GARR", "MATA"), ("MATA", "CREU"), ("EBRE", "CREU"):
            beside_rtklib(*line, Path(temporary))
