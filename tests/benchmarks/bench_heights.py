"""Accuracy beside PyKrige and scipy on real benchmarks; time and memory on simulated ones."""

import os
import resource
import time
from pathlib import Path

import numpy as np
from pykrige import OrdinaryKriging
from scipy.interpolate import RBFInterpolator

from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.surfaces import Samples
from geoid_plugin.surfaces.fitting import merge_coincident
from tests.qgis_app import run, start_qgis

PEERS = {
    "PyKrige's defaults": lambda known, xy: OrdinaryKriging(*known.xy.T, known.values).execute(
        "points", *xy.T
    )[0],
    "thin plate": lambda known, xy: RBFInterpolator(known.xy / 1e5, known.values)(xy / 1e5),
}


def accuracy(data):
    from tests.validation.test_heights import real_samples

    for name in ("auvergne", "colorado", "new_mexico"):
        layer = run("importpoints", INPUT=data / f"benchmarks/{name}.csv")["OUTPUT"]
        figures = {"Geoid's defaults": run("fitgeoid", BENCHMARKS=layer)["CV_RMS"]}
        plain, model = real_samples(data, name)
        for base, values in ("", plain.values), (" over EGM2008", plain.values - model):
            samples = merge_coincident(Samples(plain.xy, values))[0]
            for peer, predict in PEERS.items():
                each = np.arange(len(samples))
                errors = [
                    predict(samples.select(each != i), samples.xy[[i]])[0] - samples.values[i] for i in each
                ]
                figures[peer + base] = np.sqrt(np.mean(np.square(errors)))
        print(
            f"{name}, leave-one-out RMS:",
            "; ".join(f"{key} {100 * rms:.2f} cm" for key, rms in figures.items()),
        )


def timed(title, algorithm, **parameters):
    start = time.perf_counter()
    results = run(algorithm, **parameters)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print(
        f"{title}: {time.perf_counter() - start:.1f} s; peak so far {peak:.1f} GB",
        results.get("METHOD_USED", ""),
    )
    return results


def speed():
    from tests.layers import point_layer

    rng, outputs = (
        np.random.default_rng(0),
        dict.fromkeys(("SURFACE", "RESIDUALS", "REPORT"), "TEMPORARY_OUTPUT"),
    )
    places = rng.uniform([30, 38], [34, 41], (2500, 2))
    waves = sum(np.sin(places @ rng.normal(0, 8, 2) + phase) for phase in range(20))
    heights = bundled_geoid_height("EGM2008", *places.T) + 0.02 * waves + rng.normal(0, 0.015, len(places))
    fit = timed("2,500 benchmarks", "fitgeoid", BENCHMARKS=point_layer(places, N=heights), **outputs)
    points = point_layer(rng.uniform([30, 38, 0], [34, 41, 2000], (1_000_000, 3)))
    timed("A million points, by the surface of 2,500", "convertheights", INPUT=points, SURFACE=fit["SURFACE"])


def expression():
    """In the field calculator, beside the algorithm on the same points."""
    import processing

    from tests.layers import column, point_layer
    from tests.runs import sample

    points = point_layer(np.random.default_rng(0).uniform([32.5, 39.7, 0], [33.1, 40.1, 1], (100_000, 3)))
    surface = run("fitgeoid", BENCHMARKS=sample("simulated_benchmarks.geojson"), SURFACE="TEMPORARY_OUTPUT")[
        "SURFACE"
    ]
    for source in {}, {"GEOID_GRID": sample("egm2008_ankara.gtx")}, {"SURFACE": surface}:
        name = next(iter(source.values()), "EGM2008")
        exact = timed(
            f"Convert heights, 100,000 points by {Path(name).name}", "convertheights", INPUT=points, **source
        )
        formula = {"FIELD_NAME": "N", "FORMULA": f"geoid_height($x, $y, '{name}')"}
        start = time.perf_counter()
        layer = processing.run("native:fieldcalculator", {"INPUT": points, **formula, "OUTPUT": "memory:"})[
            "OUTPUT"
        ]
        seconds = time.perf_counter() - start
        error = np.abs(column(layer, "N") - column(exact["OUTPUT"], "geoid_height")).max()
        print(f"  The expression: {seconds:.1f} s, within {1000 * error:.3f} mm")


if __name__ == "__main__":
    start_qgis()
    expression()
    speed()
    accuracy(Path(os.environ["DATA"]))
