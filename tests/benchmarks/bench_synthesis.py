"""EGM2008 beside CHarm: both on all cores, the model loaded, taking turns."""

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
from tests.layers import point_layer
from tests.qgis_app import run, start_qgis

POTENTIAL, ANOMALY = "disturbing_potential", "gravity_anomaly"
OPTIONS = {POTENTIAL: 6, ANOMALY: 2}
TURKIYE, GLOBE = (25, 45, 35, 42.5), (-180, 180, -90, 90)
POINTS, PEER_POINTS = 100_000, 1000  # CHarm's time is proportional to the count, and is scaled up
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


def charm(quantity, kind, longitude, latitude, height):
    """CHarm's work, and what turns its result into the quantity."""
    axial, z = WGS84.to_meridian_plane(latitude, height)
    radius = np.hypot(axial, z)
    places = kind.from_arrays(np.arctan2(z, axial), np.radians(longitude), radius)
    potential = partial(pyharm.shs.point, places, SERIES, 2190)
    if quantity == POTENTIAL:
        return potential, np.asarray
    radius = radius[:, None] if kind is pyharm.crd.PointGrid else radius
    return (
        partial(pyharm.shs.point_grad1, places, SERIES, 2190),
        lambda slope: -1e5 * (slope[2] + 2 * potential() / radius),
    )


def tell(title, peer, ours, whole, difference):
    print(
        f"{title:46} CHarm {peer:6.2f} s | synthesis {ours:5.2f} s, {peer / ours:5.1f} × | "
        f"Processing run {whole:5.2f} s, {peer / whole:5.1f} × | differ by {np.abs(difference).max():.0e}"
    )


def grid(title, bounds, step, quantity=POTENTIAL):
    west, east, south, north = bounds
    longitude, latitude = np.arange(west + step / 2, east, step), np.arange(north - step / 2, south, -step)
    if bounds == GLOBE:  # CHarm takes its FFT and the equator's symmetry only for a grid laid out so
        west, east, longitude = -step / 2, 360 - step / 2, np.arange(len(longitude)) * step
        latitude = (latitude - latitude[::-1]) / 2
    extent = f"{west},{east},{south},{north} [EPSG:4326]"
    peer, finish = charm(quantity, pyharm.crd.PointGrid, longitude, latitude, 0)
    seconds, (theirs, ours, _) = race(
        peer,
        partial(FIELD.on_grid, [quantity], longitude, latitude),
        partial(run, "gravityfieldraster", QUANTITIES=[OPTIONS[quantity]], EXTENT=extent, PIXEL_SIZE=step),
    )
    tell(f"{title}, {quantity}", *seconds, finish(theirs) - ours[quantity])


def scattered(bounds, count):
    """Evenly by area, 0 to 3000 m high."""
    west, east, *latitudes = bounds
    south, north = np.sin(np.radians(latitudes))
    places = np.random.default_rng(0).uniform([west, south, 0], [east, north, 3000], (count, 3))
    places[:, 1] = np.degrees(np.arcsin(places[:, 1]))
    return places


def points(title, bounds, count, quantity=POTENTIAL):
    places = scattered(bounds, count)
    peer, finish = charm(quantity, pyharm.crd.PointSctr, *places[:PEER_POINTS].T.copy())
    (peer_seconds, *seconds), (theirs, ours, _) = race(
        peer,
        partial(FIELD.at_points, [quantity], *places.T),
        partial(run, "gravityfieldpoints", QUANTITIES=[OPTIONS[quantity]], INPUT=point_layer(places)),
    )
    difference = finish(theirs) - ours[quantity][:PEER_POINTS]
    tell(f"{count:,} points, {title}, {quantity}", peer_seconds * count / PEER_POINTS, *seconds, difference)


def projected():
    """The same 500 km square both ways, and as many pixels."""
    raster = partial(run, "gravityfieldraster")
    (degrees, utm), _ = race(
        partial(raster, EXTENT="30.5,35.5,36.5,41.5 [EPSG:4326]", PIXEL_SIZE=0.0025),
        partial(raster, EXTENT="250000,750000,4050000,4550000 [EPSG:32636]", PIXEL_SIZE=250),
    )
    print(
        f"The geoid on 2000 × 2000 pixels: degrees {degrees:.2f} s | UTM {utm:.2f} s, {degrees / utm:.2f} ×"
    )


def growing():
    """The time should never fall as the count grows."""
    for title, bounds in (("Türkiye", TURKIYE), ("the globe", GLOBE)):
        counts = [1, 30, 100, 300, 1000, 3000, 5000, 10_000, 30_000]
        works = [partial(FIELD.at_points, [POTENTIAL], *scattered(bounds, count).T) for count in counts]
        seconds, _ = race(*works, rounds=1)
        print(
            f"Points, {title}:", ", ".join(f"{count:,} in {one:.2f} s" for count, one in zip(counts, seconds))
        )


def others():
    on_sphere = {"spin": 0, "lmax": 2190, "geometry": "F1", "ntheta": 2160, "nphi": 4320}
    works = {
        "The geoid of Türkiye at 1′, a Processing run": partial(
            run, "gravityfieldraster", EXTENT="25,45,35,42.5"
        ),
        "ducc0, the globe at 5′ on a sphere": partial(
            ducc0.sht.synthesis_2d, alm=COEFFICIENTS[None], nthreads=os.cpu_count(), **on_sphere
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
    grid("Türkiye at 1′", TURKIYE, 1 / 60, ANOMALY)
    grid("Türkiye at 15″", TURKIYE, 1 / 240)
    grid("The globe at 5′", GLOBE, 1 / 12)
    points("Türkiye", TURKIYE, POINTS)
    points("the globe", GLOBE, 1000)
    points("the globe", GLOBE, 1000, ANOMALY)
    points("the globe", GLOBE, POINTS)
    projected()
    growing()
    others()
    geographiclib()
