"""Real orbits, RINEX files and logs; and virtual stations as RTKLIB judges them."""

import csv
import json
import subprocess

import numpy as np
import pytest
import shapely.geometry
import shapely.ops

from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.formats.gnss.nmea import read_nmea
from geoid_plugin.formats.gnss.observation_file import read_observations
from geoid_plugin.formats.gnss.orbit_files import read_navigation, read_sp3
from tests.layers import column

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
YEAR_2023 = "BRDC00IGS_R_20230010000_01D_MN.rnx.gz", "COD0MGXFIN_20230010000_01D_05M_ORB.SP3.gz"


@pytest.mark.parametrize(
    ("files", "system", "low", "high"),
    [
        (("brdc1820.10n", "igs15904.sp3"), 0, 1.82, 1.92),
        (YEAR_2023, 0, 1.60, 1.70),
        ((*YEAR_2023, "igs20_pasa_scoa_gps.atx"), 0, 1.10, 1.20),
        *((YEAR_2023, system, 0, 4) for system in (1, 2, 3)),
    ],
)
def test_orbits(run, data, files, system, low, high):
    paths = {key: data / "orbits" / name for key, name in zip(("NAVIGATION", "PRECISE", "ANTEX"), files)}
    results = run("compareorbits", **paths, SYSTEMS=[system])
    print(results["RMS_3D"])
    assert low < results["RMS_3D"] < high
    assert ("G01 at 2010-07-01 06:00:00" in results["log"]) == (files[0] == "brdc1820.10n")


def test_beidous_geostationary_satellites_keep_their_stations(data):
    navigation = read_navigation([data / "orbits" / YEAR_2023[0]])
    for name, published in ("C03", 110.5), ("C05", 58.75), ("C59", 140):
        times = navigation[name].epochs
        longitude, latitude, _ = WGS84_SHAPE.to_geodetic(
            navigation[name].positions(times, navigation[name].nearest(times))
        )
        assert (np.abs(longitude - published).max() < 0.5, np.abs(latitude).max() < 2.5) == (True, True)


@pytest.mark.parametrize(
    ("rover", "bases", "share", "horizontal"),
    [("zegv", "delf wsra eijs", 0.85, 0.015), ("rovn", "zegv wsra eijs", 0.55, 0.016)],
)
def test_rtklib_positions_a_real_station_from_the_virtual_one(run, data, rover, bases, share, horizontal):
    folder = data / "reference_stations"
    rows = csv.reader((folder / "stations_consistent.csv").read_text().splitlines())
    truth = next(np.array(row[1:], dtype=float) for row in rows if row[0] == rover.upper())
    rotation = local_rotation(*WGS84_SHAPE.to_geodetic(truth)[:2])
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(truth + 7 * rotation[0] + 7 * rotation[1])
    virtual = run(
        "virtualstation",
        OBSERVATIONS=[str(folder / f"{name}001c.21o") for name in bases.split()],
        NAVIGATION=folder / "brdc0010.21n",
        STATIONS=folder / "stations_consistent.csv",
        POSITION=f"{longitude},{latitude} [EPSG:4326]",
        HEIGHT=float(height),
    )
    command = [
        "rnx2rtkp",
        "-k",
        folder / "judge.conf",
        folder / f"{rover}001c.21o",
        virtual["OUTPUT"],
        folder / "brdc0010.21n",
    ]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    solutions = np.array([line.split()[2:6] for line in lines if line[0] != "%"], dtype=float)
    errors = (solutions[solutions[:, 3] == 1, :3] - truth) @ rotation.T
    level = np.hypot(errors[:, 0], errors[:, 1])
    figures = np.sum(level < 0.02) / 240, np.sqrt(np.mean(level**2)), np.sqrt(np.mean(errors[:, 2] ** 2))
    print(figures, "mean up", errors[:, 2].mean(), "fixed", virtual["FIXED_SHARE"])
    assert (figures[0] >= share, figures[1] <= horizontal, figures[2] < 0.1) == (True,) * 3


@pytest.mark.parametrize(
    "twins",
    [
        ("AJAC3550.21D", "AJAC3550.21O"),
        [f"ACOR00ESP_R_20213550000_01D_30S_MO.{end}" for end in ("crx", "rnx")],
    ],
)
def test_hatanaka_files_equal_their_twins(data, twins):
    compact, plain = (read_observations(data / "rinex_formats" / name) for name in twins)
    np.testing.assert_equal(compact.times, plain.times)
    np.testing.assert_equal(
        *({name: vars(records) for name, records in one.systems.items()} for one in (compact, plain))
    )


def test_every_other_format_is_read(data):
    folder = data / "rinex_formats"
    for pattern, epochs in ("KMS*.crx", 19), ("KOSG*", 3), ("P433*", 70), ("ac66*", 23):
        found = read_observations(next(folder.glob(pattern)))
        codes = found.table("G", "C1C" if "C1C" in found.systems["G"].types else "C1", 32)[0]
        assert (len(found.times), 1.9e7 < np.nanmin(codes) < np.nanmax(codes) < 2.7e7) == (epochs, True)
    for pattern in "KMS*MN.rnx.gz", "dlf*":
        for one in read_navigation(list(folder.glob(pattern))).values():
            assert 2.2e7 < np.linalg.norm(one.positions(one.epochs[:1] + 60, np.zeros(1, int))) < 4.3e7
    assert len(read_sp3(folder / "emr08874.sp3").positions) == 25


def test_logs_agree_with_gpsd(data):
    for path in sorted((data / "nmea").glob("*.log")):
        fixes = read_nmea(path)
        if not (check := path.with_suffix(".log.chk")).exists():
            assert fixes.dated
            continue
        reports = [
            json.loads(line)
            for line in check.read_text(errors="replace").splitlines()
            if line.startswith('{"class":"TPV"')
        ]
        theirs = {
            np.datetime64(one["time"][:-1], "ms").astype(int): one
            for one in reports
            if {"time", "lat"} <= one.keys()
        }
        ours = {round(1000 * time): k for k, time in enumerate(fixes.seconds)}
        print(path.name, len(ours), len(theirs), len(theirs.keys() & ours.keys()))
        assert theirs.keys() <= ours.keys()
        for time, one in theirs.items():
            assert [fixes.values[name][ours[time]] for name in ("latitude", "longitude")] == pytest.approx(
                [one["lat"], one["lon"]], abs=1e-8
            )


def test_logs_across_midnight(data):
    fixes = read_nmea(data / "nmea" / "backfilldate.nmea")
    rows = list(csv.DictReader((data / "nmea" / "backfilldate.csv").read_text().splitlines()))
    assert [f"{row['Date'].replace('/', '-')}T{row['Time']}" for row in rows] == fixes.seconds.astype(
        "datetime64[s]"
    ).astype(str).tolist()
    assert fixes.values["longitude"] == pytest.approx([float(row["Longitude"]) for row in rows], abs=1e-6)
    drive = read_nmea(data / "nmea" / "NmeaSampleData.txt").seconds
    assert (len(drive), 0 < np.diff(drive).min() <= np.diff(drive).max() < 3600) == (4469, True)


@pytest.mark.parametrize("name", ["trajectory1", "trajectory2"])
def test_deviations_against_geos(run, data, name):
    network, track = (
        json.loads((data / "roads" / f"{one}.geojson").read_text())["features"] for one in ("network", name)
    )
    roads = shapely.ops.unary_union([shapely.geometry.shape(one["geometry"]) for one in network])
    nearest = np.array([roads.distance(shapely.geometry.shape(one["geometry"])) for one in track])
    layers = {"INPUT": data / "roads" / f"{name}.geojson", "CENTRELINES": data / "roads" / "network.geojson"}
    plain, headed = (
        np.abs(column(run("trackdeviation", **layers, USE_HEADING=use)["OUTPUT"], "deviation"))
        for use in (False, True)
    )
    print(nearest.round(1), headed.round(1))
    assert plain == pytest.approx(nearest, rel=1e-3)
    assert (headed >= plain - 1e-6).all()
