"""Simulated work of ten times the usual size, and how fast each limit refuses. Arguments choose groups."""

import gzip
import sys
import tempfile
from pathlib import Path

import numpy as np

from geoid_plugin.formats import bundled_model
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.gnss.writing import write_observations
from geoid_plugin.gravity import GravityField
from tests.benchmarks.timing import timed
from tests.gnss import simulation
from tests.layers import point_layer, write_raster
from tests.networks.simulation import lattice, write_baselines
from tests.qgis_app import start_qgis
from tests.runs import RUNS

RANDOM, GLOBE = np.random.default_rng(0), "-180,180,-90,90 [EPSG:4326]"


def places(count):
    return RANDOM.uniform([30, 38], [34, 41], (count, 2))


def benchmarks(count):
    return point_layer(
        where := places(count), N=bundled_geoid_height("EGM96", *where.T) + RANDOM.normal(0, 0.02, count)
    )


def network(folder, name, count, seed=0):
    baselines, stations = lattice(count, seed)
    (folder / "s.csv").write_text("id,x,y,z\nS0,{},{},{}\n".format(*stations.xyz[0]))
    return str(write_baselines(folder / name, baselines))


def series(folder, stations):
    """Daily, for ten years."""
    rows = (
        f"S{k % stations},{2010 + k // stations / 365:.5f},{e:.4f},{n:.4f}\n"
        for k, (e, n) in enumerate(RANDOM.normal(0, 0.002, (3650 * stations, 2)))
    )
    (folder / "series.csv").write_text("id,date,east,north\n" + "".join(rows))
    return folder / "series.csv"


def time_epochs(folder, count, stations):
    """Spread over fifteen years."""
    dates = np.datetime64("2000-01-01") + np.arange(count) * (15 * 365 // count)
    files = [network(folder, f"{date}.csv", stations, seed) for seed, date in enumerate(dates)]
    label = f"{count:,} epochs of {stations:,} stations"
    timed(label, "kinematicdeformation", "TRACKS REPORT", EPOCHS=files, STATIONS=folder / "s.csv")


def hills(folder, size):
    axis = np.linspace(0, 60, size)
    return write_raster(
        folder / "dem.tif", 600 + 400 * np.outer(np.sin(axis), np.cos(axis)), 29.5, 42, 5 / size
    )


def refusals(folder):
    with gzip.open(folder / "endless.gz", "wb") as file:
        file.writelines(b"1" * 10**7 for _ in range(100))
    (folder / "entities.xml").write_text('<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><GVX>&b;</GVX>')
    (folder / "deep.gfc").write_text(
        "earth_gravity_constant 3.986e14\nradius 6378137\nmax_degree 999999\nend_of_head\ngfc 0 0 1 0\n"
    )
    timed("Pixels", "gravityfieldraster", EXTENT=GLOBE, PIXEL_SIZE=1e-4)
    timed("Degree", "modelspectrum", MODEL_FILE=folder / "deep.gfc")
    timed("Benchmarks", "fitgeoid", BENCHMARKS=benchmarks(100_001))
    epoch = network(folder, "e.csv", 2001)
    timed("Stations", "detectdeformation", EPOCH_1=epoch, EPOCH_2=epoch, STATIONS=folder / "s.csv")
    time_epochs(folder, 5001, 4)
    timed("Rows of a series", "kinematicdeformation", SERIES=series(folder, 600))
    timed("Cells", "gravimetricgeoid", **RUNS["gravimetricgeoid"], PIXEL_SIZE=1e-4)
    for algorithm, name in (
        ("importpoints", "INPUT"),
        ("convertgeoidgrid", "INPUT"),
        ("modelspectrum", "MODEL_FILE"),
    ):
        timed(f"Unpacked size, {algorithm}", algorithm, **{name: folder / "endless.gz"})
    timed("XML entities", "adjustnetwork", BASELINES=folder / "entities.xml")


def gravity(folder):
    timed("The globe at the default size, with contours", "gravityfieldraster", "CONTOURS", EXTENT=GLOBE)
    timed("EGM2008 to ellipsoidal harmonics", "convertmodel", HARMONICS=1)
    timed("Legendre functions to degree 10,800", "legendrefunctions", "REPORT", MAX_DEGREE=10_800)
    timed(
        "Analysis of the globe at 5′",
        "harmonicanalysis",
        INPUT=write_raster(folder / "g.tif", RANDOM.normal(size=(2160, 4320)), -180, 90, 1 / 12),
    )


def heights(folder):
    timed("A fit to 25,000 benchmarks", "fitgeoid", "RESIDUALS REPORT SURFACE", BENCHMARKS=benchmarks(25_000))
    timed(
        "Seventeen methods on 2,500 benchmarks",
        "comparemethods",
        "DIFFERENCES REPORT",
        BENCHMARKS=benchmarks(2500),
    )
    timed("A DEM of 25 million pixels, by EGM2008", "convertdem", INPUT=hills(folder, 5000))
    rows = (f"P{k},{y:.8f},{x:.8f},1000.123\n" for k, (x, y) in enumerate(places(1_000_000)))
    (folder / "p.csv").write_text("id,lat,lon,h\n" + "".join(rows))
    timed("A list of a million points", "importpoints", INPUT=folder / "p.csv")


def networks(folder):
    large = network(folder, "large.csv", 32_000)
    timed(
        "32,000 stations",
        "adjustnetwork",
        "RESIDUALS ELLIPSES SOLUTION REPORT",
        BASELINES=large,
        STATIONS=folder / "s.csv",
    )
    pair = {f"EPOCH_{k}": network(folder, f"{k}.csv", 2000, k) for k in (1, 2)}
    timed(
        "Two epochs of 2,000 stations",
        "detectdeformation",
        "VECTORS ELLIPSES REPORT",
        **pair,
        STATIONS=folder / "s.csv",
    )
    time_epochs(folder, 60, 200)
    timed("50 daily series of ten years", "kinematicdeformation", "TRACKS REPORT", SERIES=series(folder, 50))
    velocities = dict(zip(("ve", "vn", "sve", "svn"), RANDOM.uniform(0.001, 0.01, (4, 20_000))))
    timed(
        "Strain of 20,000 stations", "strain", "AXES REPORT", INPUT=point_layer(places(20_000), **velocities)
    )


def monitoring(folder):
    """Up to the limits, which takes many minutes."""
    time_epochs(folder, 60, 1000)
    time_epochs(folder, 5000, 50)
    timed(
        "500 daily series of ten years", "kinematicdeformation", "TRACKS REPORT", SERIES=series(folder, 500)
    )


def regional(folder):
    where = places(30_000)
    values = GravityField(bundled_model("EGM2008")).at_points(["gravity_anomaly", "xi", "eta"], *where.T)
    points, dem = point_layer(where, **values, H=np.full(len(where), 600.0)), hills(folder, 4000)
    timed(
        "A geoid from 30,000 points and a DEM of 16 million pixels",
        "gravimetricgeoid",
        "REPORT",
        GRAVITY_POINTS=points,
        DEM=dem,
    )
    timed("Point masses from 30,000 points", "pointmassgeoid", "REPORT", GRAVITY_POINTS=points, BASE_MODEL=1)
    timed("30,000 deflections", "astrogeoid", "RASTER REPORT", INPUT=points)
    raster = write_raster(folder / "a.tif", RANDOM.normal(0, 10, (3000, 3000)), 0, 50, 0.005)
    timed("3000 × 3000 by the 2D FFT", "stokes", ANOMALIES=raster, METHOD=1)


def gnss(folder):
    paths = [folder / f"{name}.rnx" for name in ("WEST", "EAST", "NRTH")]
    for path in paths:
        write_observations(path, simulation.station(path.stem, 1440, first=-720, interval=3))
    (folder / "n.rnx").write_text(simulation.navigation(range(-12, 13, 2)))
    files = {"OBSERVATIONS": list(map(str, paths)), "NAVIGATION": folder / "n.rnx"}
    timed(
        "A virtual station for a day at 3 s",
        "virtualstation",
        "REPORT",
        **{**RUNS["virtualstation"], **files},
    )
    (folder / "long.nmea").write_text(simulation.drive()[0] * 4000)
    timed("A log of 480,000 fixes", "importnmea", "TRACKS", INPUT=folder / "long.nmea")


if __name__ == "__main__":
    start_qgis()
    for group in refusals, gravity, heights, networks, monitoring, regional, gnss:
        if group.__name__ in sys.argv or len(sys.argv) == 1:
            with tempfile.TemporaryDirectory() as temporary:
                group(Path(temporary))
