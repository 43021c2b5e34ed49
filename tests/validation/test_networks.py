"""Adjustments against GNU Gama's, and the power of the deformation test on a real network's geometry."""

import csv
from dataclasses import replace

import numpy as np
import pytest

from geoid_plugin.formats.networks.reading import read_baselines, read_stations
from geoid_plugin.networks import adjust, detect_deformation
from geoid_plugin.networks.comparison import total_sigmas
from tests.layers import column

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
FIELDS = ["x", "y", "z", "sx", "sy", "sz", "se", "sn", "su"]


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def differences(layer, folder, fields):
    ours = dict(zip(column(layer, "id"), np.transpose([column(layer, name) for name in fields])))
    return np.abs(
        [ours[row["id"]] - [float(row[name]) for name in fields] for row in rows(folder / "expected.csv")]
    )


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
    errors = differences(results["OUTPUT"], folder, FIELDS)
    print(
        f"{case}: xyz {errors[:, :3].max():.1e} m, sigmas {errors[:, 3:].max():.1e} m, vTPv", results["VTPV"]
    )
    assert errors[:, :3].max() < 1e-4
    assert errors[:, 3:].max() < 1e-6
    assert (results["DOF"], results["VTPV"]) == (dof, pytest.approx(vtpv, rel=1e-5))


@pytest.mark.parametrize(
    ("case", "dof", "vtpv", "sigmas", "rounding"),
    [
        ("dynadjust_victoria", 288, 336.76, 1, 0.5e-4),
        ("ngs_arizona_minimal", 111, 110.95, 0, 0.5e-3),
        ("ngs_arizona_constrained", 129, 148.39, 0, 0.5e-3),
    ],
)
def test_weighted_control_matches_dynadjust_and_ngs(run, data, case, dof, vtpv, sigmas, rounding):
    folder = data / "networks" / case
    results = run(
        "adjustnetwork",
        BASELINES=folder / "baselines.csv",
        STATIONS=folder / "control.csv",
        DATUM=2,
        SIGMAS=sigmas,
    )
    errors = differences(results["OUTPUT"], folder, ["x", "y", "z", "se", "sn", "su"])
    print(
        f"{case}: xyz {errors[:, :3].max():.1e} m, sigmas {errors[:, 3:].max():.1e} m, vTPv", results["VTPV"]
    )
    assert errors[:, :3].max() < 1.5e-4
    assert errors[:, 3:].max() < 1.1 * rounding
    assert (results["DOF"], results["VTPV"]) == (dof, pytest.approx(vtpv, abs=0.01))


@pytest.mark.parametrize(
    ("baselines", "stations"),
    [("gnss-network.msr", "gnss-network.stn"), ("gnss-networkmsr.xml", "gnss-networkstn.xml")],
)
def test_dynadjusts_own_files_give_its_result(run, data, baselines, stations):
    folder = data / "baseline_formats"
    results = run("adjustnetwork", BASELINES=folder / baselines, STATIONS=folder / stations, DATUM=2)
    assert results["DOF"] == 288
    assert "different frames (ITRF2008, ITRF2014, GDA2020)" in results["log"]
    assert "epochs in" in results["log"]
    # The peer's vectors were transformed to one frame, by up to 1.8 mm.
    assert differences(results["OUTPUT"], data / "networks" / "dynadjust_victoria", "xyz").max() < 0.002
    given = read_stations(folder / stations).stations.positions_of(column(results["OUTPUT"], "id"))
    offsets = np.linalg.norm(
        given - np.transpose([column(results["OUTPUT"], axis) for axis in "xyz"]), axis=1
    )
    assert np.median(offsets) < 1


def test_the_g_file_holds_the_vectors_and_correlations_that_ngs_adjusted(run, data):
    ours = read_baselines(data / "baseline_formats" / "gfile").baselines
    theirs = read_baselines(data / "networks" / "ngs_arizona_minimal" / "baselines.csv").baselines
    assert (ours.starts, ours.ends, set(ours.cross_covariances)) == (
        theirs.starts,
        theirs.ends,
        set(theirs.cross_covariances),
    )
    # NGS turned the vectors from IGS08 into NAD 83, which leaves their lengths.
    np.testing.assert_allclose(ours.lengths, theirs.lengths, rtol=0, atol=3e-4)
    results = run(
        "adjustnetwork",
        BASELINES=data / "baseline_formats" / "gfile",
        STATIONS=data / "baseline_formats" / "bfile",
        ESTIMATE_FACTORS=True,
    )
    assert results["VTPV"] == pytest.approx(results["DOF"], rel=2e-3)
    assert "DESERT VIEW" in column(results["OUTPUT"], "name")
    assert "far from" not in results["log"]
    # NGS also estimated a horizontal and a vertical variance factor.
    adjusted = adjust(
        ours, read_stations(data / "baseline_formats" / "bfile").stations, estimate_factors=True
    ).baselines
    np.testing.assert_allclose(total_sigmas(adjusted), total_sigmas(theirs), rtol=0.05)


@pytest.mark.parametrize(
    ("name", "stations"),
    [("skiasciisample.asc", 4), ("tdef_example.asc", 11), ("rover_rtk.pos", 2), ("testsnx1.in.snx", 20)],
)
def test_files_that_bring_their_own_positions(run, data, name, stations):
    results = run("adjustnetwork", BASELINES=data / "baseline_formats" / name, REPORT="TEMPORARY_OUTPUT")
    assert results["OUTPUT"].featureCount() == stations
    assert "far above" not in results["log"]


def test_sinex_sigmas_are_those_of_its_matrix(data):
    path = data / "baseline_formats" / "testsnx1.in.snx"
    epoch = read_baselines(path).epoch
    printed = [
        float(line[68:80]) for line in path.read_text().split("+SOLUTION/ESTIMATE")[1].splitlines()[2:62]
    ]
    np.testing.assert_allclose(np.sqrt(epoch.variance_factor * np.diag(epoch.cofactors)), printed, rtol=1e-5)


def test_a_planted_blunder_is_named_first(data):
    folder = data / "networks" / "victoria_free"
    baselines, stations = (
        read_baselines(folder / "baselines.csv").baselines,
        read_stations(folder / "stations.csv").stations,
    )
    sound, random, named = adjust(baselines, stations), np.random.default_rng(0), []
    for row in np.flatnonzero(np.isfinite(sound.tests)):
        direction = random.standard_normal(3)
        vectors = baselines.vectors.copy()
        vectors[row] += 2 * sound.checks.detectable[row].max() * direction / np.linalg.norm(direction)
        tests = adjust(replace(baselines, vectors=vectors), stations).tests
        named.append(tests[row] >= np.nanmax(tests) * (1 - 1e-4))
    print(f"Named first, or tied with a baseline in series: {sum(named)} of {len(named)}")
    assert all(named)


@pytest.mark.parametrize("robust", [False, True])
@pytest.mark.parametrize(("count", "size"), [(0, 0.0), (5, 0.03), (14, 0.05)])
def test_simulated_movement_on_the_victoria_network(data, count, size, robust):
    folder = data / "networks" / "victoria_free"
    baselines = read_baselines(folder / "baselines.csv").baselines
    stations = read_stations(folder / "stations.csv").stations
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
        flagged = detect_deformation(epoch(truth.xyz), epoch(truth.xyz + shifts), robust=robust).moved
        found += (flagged & moved).sum()
        false_alarms += (flagged & ~moved).any()
    print(f"Found {found} of {runs * count}; false alarms in {false_alarms} of {runs} runs")
    assert found >= 0.95 * runs * count
    assert false_alarms <= 0.08 * runs
