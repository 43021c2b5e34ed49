"""EGM2008's disturbing potential beside CHarm: both on all cores, the model loaded, taking turns."""

import os
import statistics
import subprocess
import time
from functools import partial

import ducc0
import numpy as np
import pyharm

from geoid_plugin.formats import bundled_model
from geoid_plugin.gravity import WGS84, GravityField
from geoid_plugin.gravity.spectrum import disturbing_coefficients
from tests.qgis_app import run, start_qgis

QUANTITY, OPTION = "disturbing_potential", 6
TURKIYE, GLOBE = (25, 45, 35, 42.5), (-180, 180, -90, 90)
POINTS, PEER_POINTS = 100_000, 2000  # CHarm's time is proportional to the count, and is scaled up
FIELD = GravityField(bundled_model("EGM2008"))
COEFFICIENTS = disturbing_coefficients(FIELD.model, WGS84)[np.triu_indices(2191)]
COEFFICIENTS[0] = 0
SERIES = pyharm.shc.Shc.from_arrays(
    2190, COEFFICIENTS.real.copy(), -COEFFICIENTS.imag, WGS84.gm, WGS84.semimajor_axis
)


def race(*works, rounds=5):
    """Median seconds, and the last result, of each."""
    seconds, results = [[] for _ in works], [None] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            time.sleep(0.2)  # the idle threads of OpenMP and BLAS spin for a while, at the next one's cost
            start = time.perf_counter()
            results[index] = work()
            seconds[index].append(time.perf_counter() - start)
    return [statistics.median(times) for times in seconds], results


def charm(kind, longitude, latitude, height):
    axial, z = WGS84.to_meridian_plane(latitude, height)
    places = kind.from_arrays(np.arctan2(z, axial), np.radians(longitude), np.hypot(axial, z))
    return partial(pyharm.shs.point, places, SERIES, 2190)


def tell(title, peer, ours, whole, difference):
    print(
        f"{title:16} CHarm {peer:6.2f} s | synthesis {ours:5.2f} s, {peer / ours:5.1f} × | "
        f"Processing run {whole:5.2f} s, {peer / whole:5.1f} × | differ by {np.abs(difference).max():.0e} m²/s²"
    )


def grid(title, bounds, step):
    west, east, south, north = bounds
    longitude, latitude = np.arange(west + step / 2, east, step), np.arange(north - step / 2, south, -step)
    if bounds == GLOBE:  # CHarm takes its FFT and the equator's symmetry only for a grid laid out so
        west, east, longitude = -step / 2, 360 - step / 2, np.arange(len(longitude)) * step
        latitude = (latitude - latitude[::-1]) / 2
    extent = f"{west},{east},{south},{north} [EPSG:4326]"
    seconds, (theirs, ours, _) = race(
        charm(pyharm.crd.PointGrid, longitude, latitude, 0),
        partial(FIELD.on_grid, [QUANTITY], longitude, latitude),
        partial(run, "gravityfieldraster", QUANTITIES=[OPTION], EXTENT=extent, PIXEL_SIZE=step),
    )
    tell(title, *seconds, theirs - ours[QUANTITY])


def points():
    from tests.layers import point_layer

    places = np.random.default_rng(0).uniform([25, 35, 0], [45, 42.5, 3000], (POINTS, 3))
    (peer, *seconds), (theirs, ours, _) = race(
        charm(pyharm.crd.PointSctr, *places[:PEER_POINTS].T.copy()),
        partial(FIELD.at_points, [QUANTITY], *places.T),
        partial(run, "gravityfieldpoints", QUANTITIES=[OPTION], INPUT=point_layer(places)),
    )
    tell("100,000 points", peer * POINTS / PEER_POINTS, *seconds, theirs - ours[QUANTITY][:PEER_POINTS])


def others():
    rng = np.random.default_rng(1)
    spread = (
        rng.uniform(-180, 180, 10_000),
        np.degrees(np.arcsin(rng.uniform(-1, 1, 10_000))),
        rng.uniform(0, 3000, 10_000),
    )
    on_sphere = {
        "spin": 0,
        "lmax": 2190,
        "geometry": "F1",
        "ntheta": 2160,
        "nphi": 4320,
        "nthreads": os.cpu_count(),
    }
    works = {
        "The geoid of Türkiye at 1′, a Processing run": partial(
            run, "gravityfieldraster", EXTENT="25,45,35,42.5"
        ),
        "One point": partial(FIELD.at_points, [QUANTITY], 30, 40, 100),
        "10,000 points over the globe, 0 to 3000 m high": partial(FIELD.at_points, [QUANTITY], *spread),
        "ducc0, the globe at 5′ on a sphere": partial(
            ducc0.sht.synthesis_2d, alm=COEFFICIENTS[None], **on_sphere
        ),
    }
    for title, work in works.items():
        print(f"{title}: {race(work, rounds=1)[0][0]:.2f} s")


def geographiclib():
    """On one thread, a point at a time; 100 points, less the start, are scaled up."""
    command = ["Gravity", "-d", "build/egm", "-n", "egm2008", "-D"]
    runs = [partial(subprocess.check_output, command, input=b"39 30 100\n" * count) for count in (101, 1)]
    (many, one), _ = race(*runs, rounds=1)
    print(f"GeographicLib, the gravity disturbance at 100,000 points: {(many - one) * POINTS / 100:.0f} s")


if __name__ == "__main__":
    start_qgis()
    grid("Türkiye at 1′", TURKIYE, 1 / 60)
    grid("Türkiye at 15″", TURKIYE, 1 / 240)
    points()
    grid("The globe at 5′", GLOBE, 1 / 12)
    others()
    geographiclib()
