"""Reading a day of RINEX beside georinex, a virtual station, and a million fixes against a road network."""

import json
import os
import tempfile
import time
import warnings
from pathlib import Path

import georinex
import hatanaka
import numpy as np

from geoid_plugin.formats.gnss.observation_file import read_observations
from tests.benchmarks.timing import timed
from tests.layers import point_layer
from tests.qgis_app import start_qgis

DATA = Path(os.environ["DATA"])


def seconds(read, path):
    start = time.perf_counter()
    read(path)
    return time.perf_counter() - start


def day(path, epochs):
    """A real file's epochs of 38 satellites of four systems, repeated at 30 s."""
    header, *blocks = next((DATA / "rinex_formats").glob("ACOR*.rnx")).read_text().split("\n>")
    times = (f" 2021 12 21 {k // 120:02d} {k // 2 % 60:02d} {k % 2 * 30:2d}" for k in range(epochs))
    path.write_text(
        "\n>".join([header, *(when + blocks[k % 24][20:] for k, when in enumerate(times))]) + "\n"
    )
    return path


def main(folder):
    warnings.simplefilter("ignore")
    plain, compact = day(folder / "day.rnx", 2880), folder / "day.crx"
    compact.write_bytes(hatanaka.rnx2crx(plain.read_bytes()))
    print(f"A day, {plain.stat().st_size / 1e6:.0f} MB: {seconds(read_observations, plain):.2f} s")
    print(f"As Hatanaka: {seconds(read_observations, compact):.2f} s")
    np.testing.assert_equal(*(vars(read_observations(path).systems["G"]) for path in (plain, compact)))
    print(f"Its first hour by georinex: {seconds(georinex.load, day(folder / 'hour.rnx', 120)):.1f} s")

    start_qgis()
    stations = DATA / "reference_stations"
    files = {"OBSERVATIONS": [str(stations / f"{name}001c.21o") for name in ("delf", "wsra", "eijs")]}
    files |= {"NAVIGATION": stations / "brdc0010.21n", "STATIONS": stations / "stations_consistent.csv"}
    timed(
        "A virtual station, two hours",
        "virtualstation",
        "REPORT",
        **files,
        POSITION="4.84,52.14 [EPSG:4326]",
        HEIGHT=43,
    )

    network = DATA / "roads" / "network.geojson"
    lines = [np.array(one["geometry"]["coordinates"]) for one in json.loads(network.read_text())["features"]]
    places = np.resize(np.concatenate(lines), (1_000_000, 2)) + np.random.default_rng(0).normal(
        0, 2, (1_000_000, 2)
    )
    fixes = point_layer(places, "EPSG:25833", satellites=np.arange(len(places)) % 8 + 5.0)
    timed(
        "A million simulated fixes", "trackdeviation", "STATISTICS REPORT", INPUT=fixes, CENTRELINES=network
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
