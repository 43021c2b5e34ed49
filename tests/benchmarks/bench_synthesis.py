"""EGM2008 over Türkiye at 1′, beside CHarm: both on all cores, the model loaded, taking turns."""

import statistics
import time

import numpy as np
import pyharm

from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.gravity import WGS84, GravityField

ROUNDS = 7
LONGITUDE, LATITUDE = 25 + (np.arange(1200) + 0.5) / 60, 42.5 - (np.arange(450) + 0.5) / 60


def charm_potential(model):
    """A function that gives the disturbing potential on the grid."""
    coefficients = model.coefficients.copy()
    n = np.arange(21)
    coefficients[0, n] -= (
        WGS84.zonal_coefficients() * WGS84.gm / model.gm * (WGS84.semimajor_axis / model.radius) ** n
    )
    coefficients[0, 0] = 0
    flat = coefficients[np.triu_indices(model.degree + 1)]
    series = pyharm.shc.Shc.from_arrays(model.degree, flat.real.copy(), -flat.imag, model.gm, model.radius)
    axial, z = WGS84.to_meridian_plane(LATITUDE, 0)
    grid = pyharm.crd.PointGrid.from_arrays(np.arctan2(z, axial), np.radians(LONGITUDE), np.hypot(axial, z))
    return lambda: pyharm.shs.point(grid, series, model.degree)


def main():
    model = bundled_model("EGM2008")
    field = GravityField(model)
    works = {"CHarm, potential": charm_potential(model)}
    for name in ("disturbing_potential", "geoid_height"):
        works[f"Geoid, {name}"] = lambda name=name: field.on_grid([name], LONGITUDE, LATITUDE)[name]
    difference = np.abs(works["CHarm, potential"]() - works["Geoid, disturbing_potential"]()).max()
    print(f"25–45° E, 35–42.5° N at 1′, degree 2190; the potentials differ by at most {difference:.1e} m²/s²")
    seconds = {name: [] for name in works}
    for _ in range(ROUNDS):
        for name, work in works.items():
            time.sleep(0.3)  # the idle threads of OpenMP and BLAS spin for a while, at the other's cost
            start = time.perf_counter()
            work()
            seconds[name].append(time.perf_counter() - start)
    for name, times in seconds.items():
        ratio = statistics.median(times) / statistics.median(seconds["CHarm, potential"])
        print(f"{name:30} median {statistics.median(times):.3f} s, {ratio:.2f} × CHarm's time")


if __name__ == "__main__":
    main()
