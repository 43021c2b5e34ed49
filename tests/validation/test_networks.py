"""Adjustments against GNU Gama's, and the power of the deformation test on a real network's geometry."""

import csv
from dataclasses import replace

import numpy as np
import pytest

from geoid_plugin.formats.baselines import read_baselines
from geoid_plugin.formats.stations import stations_from_table
from geoid_plugin.formats.tables import read_table
from geoid_plugin.networks import adjust, detect_deformation
from tests.layers import column

FIELDS = ["x", "y", "z", "sx", "sy", "sz", "se", "sn", "su"]


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


@pytest.mark.parametrize(
    ("case", "datum", "dof", "vtpv"),
    [
        ("ghilani", 1, 27, 13.5145),
        ("victoria_minimal", 1, 261, 316.499),
        ("victoria_free", 0, 261, 316.499),
        ("victoria_partial_trace", 0, 261, 316.499),
        ("czech_udrzba", 1, 21285, 997350),
    ],
)
def test_adjustment_matches_gnu_gama(run, data, case, datum, dof, vtpv):
    folder = data / "networks" / case
    chosen = [row["id"] for row in rows(folder / "datum.csv")] if case == "victoria_partial_trace" else []
    results = run(
        "adjustnetwork",
        BASELINES=folder / "baselines.csv",
        STATIONS=folder / "stations.csv",
        DATUM=datum,
        DATUM_STATIONS=",".join(chosen),
    )
    layer = results["OUTPUT"]
    ours = dict(zip(column(layer, "id"), np.transpose([column(layer, name) for name in FIELDS])))
    errors = np.abs(
        [ours[row["id"]] - [float(row[name]) for name in FIELDS] for row in rows(folder / "expected.csv")]
    )
    print(
        f"{case}: xyz {errors[:, :3].max():.1e} m, sigmas {errors[:, 3:].max():.1e} m, vTPv", results["VTPV"]
    )
    assert errors[:, :3].max() < 1e-4
    assert errors[:, 3:].max() < 1e-6
    assert (results["DOF"], results["VTPV"]) == (dof, pytest.approx(vtpv, rel=1e-5))


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(("count", "size"), [(0, 0.0), (5, 0.03), (14, 0.05)])
def test_simulated_movement_on_the_victoria_network(data, count, size):
    folder = data / "networks" / "victoria_free"
    baselines, _ = read_baselines(folder / "baselines.csv")
    stations = stations_from_table(read_table(folder / "stations.csv"))
    truth = adjust(baselines, stations)
    starts, ends = baselines.station_indices(truth.ids)
    random, roots = np.random.default_rng(count), np.linalg.cholesky(baselines.covariances)

    def epoch(xyz):
        noise = np.einsum("kij,kj->ki", roots, random.standard_normal((len(baselines), 3)))
        return adjust(replace(baselines, vectors=xyz[ends] - xyz[starts] + noise), stations).epoch()

    runs, found, false_alarms = 200, 0, 0
    for _ in range(runs):
        moved = random.permutation(len(truth.ids)) < count
        shifts = random.standard_normal(truth.xyz.shape)
        shifts *= size * moved[:, None] / np.linalg.norm(shifts, axis=1, keepdims=True)
        flagged = detect_deformation(epoch(truth.xyz), epoch(truth.xyz + shifts)).moved
        found += (flagged & moved).sum()
        false_alarms += (flagged & ~moved).any()
    print(f"Found {found} of {runs * count}; false alarms in {false_alarms} of {runs} runs")
    assert found >= 0.95 * runs * count
    assert false_alarms <= 0.08 * runs
