"""Seeded properties: what must not change a result, and files that must read back as they were written."""

import gzip
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer

from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.grid import Grid
from geoid_plugin.formats import read_model, write_icgem
from geoid_plugin.formats.grids.files import read_grid, write_grid
from geoid_plugin.formats.networks.reading import read_baselines
from geoid_plugin.formats.networks.solution import write_solution
from geoid_plugin.gravity import GravityModel
from geoid_plugin.networks import Stations, adjust, detect_deformation
from tests.layers import column, read_raster
from tests.networks.simulation import SLIDE, known, survey
from tests.runs import RUNS

SEEDS = range(3)
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def same(first, second, field, tolerance):
    """Two runs' main outputs: a raster's band, or a field's values in any order."""
    one, other = (
        read_raster(result["OUTPUT"])[2][field]
        if isinstance(result["OUTPUT"], str)
        else np.sort(column(result["OUTPUT"], field))
        for result in (first, second)
    )
    np.testing.assert_allclose(one, other, rtol=0, atol=tolerance)


@pytest.mark.parametrize(
    ("name", "parameter", "field", "tolerance"),
    [
        ("gravityfieldpoints", "INPUT", "geoid_height", 1e-7),
        ("convertheights", "INPUT", "orthometric_height", 1e-7),
        ("evaluategeoid", "BENCHMARKS", "residual", 1e-6),
        ("gravityanomalies", "INPUT", "complete_bouguer_anomaly", 1e-5),
        ("terraineffects", "INPUT", "rtm_gravity", 1e-5),
        ("gravimetricgeoid", "GRAVITY_POINTS", "geoid_height", 1e-5),
        ("pointmassgeoid", "GRAVITY_POINTS", "geoid_height", 1e-5),
        ("astrogeoid", "INPUT", "geoid_height", 1e-6),
        ("strain", "INPUT", "shear", 1e-10),
    ],
)
def test_the_order_and_the_crs_of_points_change_nothing(run, tmp_path, name, parameter, field, tolerance):
    layer, transform = (
        json.loads(Path(RUNS[name][parameter]).read_text()),
        Transformer.from_crs(4326, 3857, always_xy=True).transform,
    )
    np.random.default_rng(0).shuffle(layer["features"])
    for feature in layer["features"]:
        feature["geometry"]["coordinates"] = transform(*feature["geometry"]["coordinates"])
    (tmp_path / "p.geojson").write_text(
        json.dumps({**layer, "crs": {"type": "name", "properties": {"name": "EPSG:3857"}}})
    )
    same(
        run(name, **RUNS[name]),
        run(name, **{**RUNS[name], parameter: tmp_path / "p.geojson"}),
        field,
        tolerance,
    )


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("name", "parameter", "field"),
    [
        ("adjustnetwork", "BASELINES", "x"),
        ("detectdeformation", "EPOCH_2", "dx"),
        ("detectdeformation", "STATIONS", "dn"),
        ("kinematicdeformation", "SERIES", "vn"),
        ("comparebaselines", "BASELINES_2", "d_length"),
    ],
)
def test_a_table_in_any_order_and_however_saved(run, tmp_path, name, parameter, field, seed):
    random = np.random.default_rng(seed)
    header, *rows = (line for line in Path(RUNS[name][parameter]).read_text().splitlines() if line[0] != "#")
    separator, mark, encoding, ending = [
        (";", ",", "cp1254", "\r\n"),
        ("\t", ".", "utf-16", "\r"),
        ("   ", ",", "utf-8-sig", "\n\n"),
    ][seed]
    lines = [
        separator.join(cell.replace(".", mark) for cell in line.split(","))
        for line in [header.upper(), *random.permutation(rows)]
    ]
    data = ending.join(["Ölçü listesi", "% checked", *lines]).encode(encoding)
    (tmp_path / "t.dat").write_bytes(gzip.compress(data) if seed == 1 else data)
    same(run(name, **RUNS[name]), run(name, **{**RUNS[name], parameter: tmp_path / "t.dat"}), field, 1e-7)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_shift_of_the_network_changes_no_residual_or_displacement(seed):
    random = np.random.default_rng(seed)
    elsewhere = Stations(
        ("P4",), WGS84_SHAPE.to_cartesian(*random.uniform([-180, -89, 0], [180, 89, 3000], (1, 3)).T)
    )
    here, there = (
        [adjust(survey(seed + k, SLIDE if k else None), at) for k in (0, 1)]
        for at in (known("R1"), elsewhere)
    )
    np.testing.assert_allclose(here[0].residuals, there[0].residuals, rtol=0, atol=1e-8)
    one, other = (detect_deformation(first.epoch(), second.epoch()) for first, second in (here, there))
    np.testing.assert_allclose(one.displacements, other.displacements, rtol=0, atol=1e-8)
    np.testing.assert_allclose(one.tests, other.tests, rtol=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("suffix", ["tif", "gtx", "isg", "byn", "gri", "ggf"])
def test_a_grid_reads_back(tmp_path, suffix, seed):
    random = np.random.default_rng(seed)
    values = random.uniform(-100, 80, random.integers(3, 30, 2))
    values[1, 2] = np.nan
    grid = Grid(
        "g",
        values,
        *random.integers([-180, -80], [170, 70]).astype(float),
        *random.integers(1, 900, 2) / 3600,
    )
    write_grid(tmp_path / f"g.{suffix}", grid)
    found = read_grid(tmp_path / f"g.{suffix}")
    np.testing.assert_allclose(found.values, values, rtol=0, atol=6e-5)
    np.testing.assert_allclose(np.r_[(found.x - grid.x + 180) % 360 - 180, found.y - grid.y], 0, atol=1e-8)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_model_and_a_solution_read_back(tmp_path, seed):
    random = np.random.default_rng(seed)
    coefficients = np.triu(random.normal(size=(12, 24)).view(complex)) * 1e-6
    coefficients[0] = coefficients[0].real
    write_icgem(tmp_path / "m.gfc", GravityModel("simulated", 3.986e14, 6378137.0, coefficients))
    np.testing.assert_allclose(read_model(tmp_path / "m.gfc").coefficients, coefficients, rtol=1e-14)

    baselines = replace(survey(seed), cross_covariances={(1, 4): 1e-6 * random.uniform(-1, 1, (3, 3))})
    write_solution(tmp_path / "s.json", result := adjust(baselines, known("R1")), 2020.25, ["ITRF2020"])
    found = read_baselines(tmp_path / "s.json")
    assert (found.year, found.frames, found.stations.xyz.tolist()) == (
        2020.25,
        ("ITRF2020",),
        result.xyz.tolist(),
    )
    assert adjust(found.baselines, found.stations).vtpv == pytest.approx(result.vtpv, rel=1e-6)
