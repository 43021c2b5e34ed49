"""Real GNSS and levelling benchmarks, and real geoid grids."""

import numpy as np
import pytest

from geoid_plugin.common import Progress
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.grids.files import read_grid
from geoid_plugin.surfaces import Kriging, Samples
from geoid_plugin.surfaces.fitting import merge_coincident
from geoid_plugin.surfaces.plane import Plane
from geoid_plugin.surfaces.priors import OVER_EGM2008
from geoid_plugin.surfaces.selection import choose_surface
from tests.layers import column, point_layer


def real_samples(data, name):
    """N in a metric plane, and EGM2008's there."""
    table = np.genfromtxt(data / f"benchmarks/{name}.csv", delimiter=",", names=True)
    place = table["lon"], table["lat"]
    heights = table["N"] if "N" in table.dtype.names else table["h"] - table["H"]
    return Samples(Plane.around(*place).metres(*place), heights), bundled_geoid_height("EGM2008", *place)


@pytest.mark.parametrize("method", [0, 5])
@pytest.mark.parametrize("name, most", [("auvergne", 0.0272), ("colorado", 0.0333), ("new_mexico", 0.0260)])
def test_leave_one_out_over_egm2008(run, data, name, most, method):
    layer = run("importpoints", INPUT=data / f"benchmarks/{name}.csv")["OUTPUT"]
    results = run("fitgeoid", BENCHMARKS=layer, METHOD=method, PIXEL_SIZE=0.2)
    print(
        f"{name}, {results['METHOD_USED']}: {100 * results['CV_RMS']:.2f} cm; step: {'a step' in results['log']}"
    )
    assert results["CV_RMS"] <= most


def test_ngss_own_layout_reads_as_the_clean_one(run, data):
    own, clean = (
        run("importpoints", INPUT=data / "benchmarks" / name)["OUTPUT"]
        for name in ("Colorado_GPSBM_v2.2_08Feb18.txt", "colorado.csv")
    )
    for name in ("id", "ellipsoidal_height", "orthometric_height"):
        assert np.array_equal(column(own, name), column(clean, name))
    assert own.extent().xMinimum() == pytest.approx(clean.extent().xMinimum())


def test_unseen_colorado_points_lie_inside_their_intervals(data):
    samples, model = real_samples(data, "colorado")
    samples = merge_coincident(Samples(samples.xy, samples.values - model))[0]
    folds, inside = np.random.default_rng(0).permutation(len(samples)) % 10, []
    for fold in range(10):
        values, sigmas = choose_surface(samples.select(folds != fold), OVER_EGM2008, Progress()).predict(
            samples.xy[folds == fold]
        )
        inside += list(np.abs(values - samples.values[folds == fold]) <= 1.96 * sigmas)
    print(f"inside their 95% interval: {np.mean(inside):.1%}")
    assert 0.90 <= np.mean(inside) <= 0.98


@pytest.mark.parametrize("degree", [0, 1])
@pytest.mark.parametrize("model", ["exponential", "spherical", "gaussian", "linear"])
def test_kriging_equals_pykriges(data, model, degree):
    from pykrige import UniversalKriging

    samples = real_samples(data, "auvergne")[0]
    new = samples.xy[:-1] / 2 + samples.xy[1:] / 2
    sizes = {"slope": 0.5 / 80e3} if model == "linear" else {"psill": 0.5, "range": 80e3}
    peer = UniversalKriging(
        *samples.xy.T,
        samples.values,
        model,
        {**sizes, "nugget": 1e-3},
        drift_terms=["regional_linear"] * degree,
    )
    theirs, variances = peer.execute("points", *new.T)
    ours, sigmas = Kriging(samples, degree=degree, model=model, sill=0.5, range=80e3, nugget=1e-3).predict(
        new
    )
    print(f"{model}, degree {degree}: {np.abs(ours - theirs).max():.0e} m")
    assert np.r_[ours, sigmas] == pytest.approx(np.r_[theirs.data, variances.data**0.5], abs=1e-6)


@pytest.mark.parametrize(
    "name, longitude, latitude, expected",
    [
        ("g2012bp0.bin", -66.1, 18.4, -41.7633),
        ("us_noaa_g2012bp0.tif", -66.1, 18.4, -41.7633),
        ("lv14.ggf", 24.1, 56.95, 20.8146),
        ("lv_lgia_lv14.tif", 24.1, 56.95, 20.8146),
        ("us_noaa_geoid06_ak_subset_at_antimeridian.tif", 179.99, 54.5, -2.2226),
        ("us_noaa_geoid06_ak_subset_at_antimeridian.tif", -179.99, 54.5, -2.3488),
        ("egm96_15_subset.gtx", 12, 55, 37.4683),
    ],
)
def test_the_listed_grid_values(run, data, name, longitude, latitude, expected):
    output = run(
        "convertheights", INPUT=point_layer([(longitude, latitude, 1)]), GEOID_GRID=data / "grids" / name
    )["OUTPUT"]
    assert column(output, "geoid_height") == pytest.approx(expected, abs=1e-4)


def test_every_grid_is_read_in_its_place(data):
    for path in sorted((data / "grids").iterdir()):
        grid = read_grid(path)
        if path.suffix == ".isg":  # made-up values, with the same first one
            corner = {"isg1_spec_example": (120.125, 40.875), "isg2_example.3": (120, 40)}.get(
                path.stem, (120, 41)
            )
            assert grid.at(*np.c_[corner].T) == pytest.approx(30.1234)
        elif "_ak_" not in path.name:  # Alaska's datums lie 3.6 m from EGM96; its listed values place it
            x, y = np.meshgrid(grid.x[::9], grid.y[::9])
            assert np.nanmedian(np.abs(grid.at(x, y) - bundled_geoid_height("EGM96", x, y))) < 2.5, path.name
