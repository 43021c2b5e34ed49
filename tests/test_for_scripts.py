"""The public readers give what the algorithms do."""

import numpy as np
import pyproj
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.formats import read_baselines, read_series, read_stations, read_surface
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.networks import adjust, analyse_series
from tests.layers import column, point_layer


def sample(name):
    return str(resource_path("samples", name))


def test_baselines_and_stations_adjust_as_in_the_algorithm(run):
    files = {"BASELINES": sample("istanbul_precise.csv"), "STATIONS": sample("istanbul_stations.csv")}
    result = adjust(read_baselines(files["BASELINES"]), read_stations(files["STATIONS"]))
    assert result.vtpv == pytest.approx(run("adjustnetwork", **files)["VTPV"], rel=1e-12)
    with pytest.raises(InputError):
        read_baselines(files["STATIONS"])


def test_a_series_gives_the_algorithms_velocities(run):
    motions = analyse_series(read_series(sample("simulated_series.csv"))).motions
    layer = run("kinematicdeformation", SERIES=sample("simulated_series.csv"))["OUTPUT"]
    theirs = {
        feature["id"]: [feature[name] for name in ("ve", "vn", "vu")] for feature in layer.getFeatures()
    }
    assert {one.series.id for one in motions} == set(theirs)
    for motion in motions:
        assert motion.velocity.value == pytest.approx(theirs[motion.series.id], abs=1e-12)


@pytest.mark.parametrize("base", [{}, {"BASE_GRID": sample("egm2008_ankara.gtx")}])
def test_a_stored_surface_gives_the_heights_of_the_conversion(run, base):
    fit = run(
        "fitgeoid",
        BENCHMARKS=sample("simulated_benchmarks.geojson"),
        METHOD=1,
        SURFACE="TEMPORARY_OUTPUT",
        **base,
    )
    places = np.array([(32.8, 39.9), (32.9, 39.95)])
    converted = run("convertheights", INPUT=point_layer(places, h=[0.0, 0.0]), SURFACE=fit["SURFACE"])[
        "OUTPUT"
    ]
    surface = read_surface(fit["SURFACE"])
    east, north = pyproj.Transformer.from_crs(4326, 32636, always_xy=True).transform(*places.T)
    for found in surface.at(*places.T), surface.at(east, north, crs="EPSG:32636"):
        assert found.height == pytest.approx(column(converted, "geoid_height"), abs=1e-8)
        assert found.sigma == pytest.approx(column(converted, "sigma"), abs=1e-8)
    for crs, message in ("", "give the coordinate system"), ("EPSG:0", "no coordinate system"):
        with pytest.raises(InputError, match=message):
            surface.at(0, 0, crs=crs)
