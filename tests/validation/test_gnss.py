"""Real orbits, RINEX files and logs; and virtual stations as RTKLIB judges them."""

import csv
import json

import numpy as np
import pytest
import shapely.geometry
import shapely.ops

from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.progress import UNHEARD, RecordingProgress
from geoid_plugin.formats.gnss.antex import read_antex
from geoid_plugin.formats.gnss.nmea import read_nmea
from geoid_plugin.formats.gnss.observation_file import read_observations
from geoid_plugin.formats.gnss.orbit_files import read_navigation, read_sp3
from tests.layers import column
from tests.validation import rtklib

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


def positioned_from_a_virtual_station(run, data, folder, rover, truth, orbits, **inputs):
    """RTKLIB's errors east, north and up at the epochs that it fixes, from one 10 m away; and the run's results."""
    rotation = local_rotation(*WGS84_SHAPE.to_geodetic(truth)[:2])
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(truth + 7 * rotation[0] + 7 * rotation[1])
    models = rtklib.unpacked(data / "static_sessions" / "receivers.atx.gz", folder)
    place = {"POSITION": f"{longitude},{latitude} [EPSG:4326]", "HEIGHT": float(height)}
    virtual = run("virtualstation", NAVIGATION=orbits, ANTEX=models, **place, **inputs)
    judge = (data / "reference_stations" / "judge.conf").read_text()
    (settings := folder / "judge.conf").write_text(
        f"{judge}\nant1-anttype=*\npos1-posopt2=on\nfile-rcvantfile={models}\n"
    )
    rover, orbits = (rtklib.unpacked(path, folder) for path in (rover, orbits))
    found = rtklib.solutions(settings, rover, virtual["OUTPUT"], orbits, folder)
    errors = (found[found[:, 3] == 1, :3] - truth) @ rotation.T
    level = np.hypot(errors[:, 0], errors[:, 1])
    print(
        f"{len(errors)} of {len(found)} fixed, {np.sum(level < 0.02)} within 20 mm; RMS {1000 * rms(level):.0f} and "
        f"{1000 * rms(errors[:, 2]):.0f} mm; median up {1000 * np.median(errors[:, 2]):.0f} mm"
    )
    return errors, virtual


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.mark.parametrize(
    ("rover", "bases", "share", "horizontal"),
    [("zegv", "delf wsra eijs", 0.85, 0.015), ("rovn", "zegv wsra eijs", 0.55, 0.016)],
)
def test_rtklib_positions_a_real_station_from_the_virtual_one(
    run, data, tmp_path, rover, bases, share, horizontal
):
    folder = data / "reference_stations"
    rows = csv.reader((folder / "stations_24h.csv").read_text().splitlines())
    truth = next(np.array(row[1:], dtype=float) for row in rows if row[0] == rover.upper())
    errors, _ = positioned_from_a_virtual_station(
        run,
        data,
        tmp_path,
        folder / f"{rover}001c.21o",
        truth,
        folder / "brdc0010.21n",
        OBSERVATIONS=[str(folder / f"{name}001c.21o") for name in bases.split()],
        STATIONS=folder / "stations_24h.csv",
    )
    level = np.hypot(errors[:, 0], errors[:, 1])
    assert np.sum(level < 0.02) / 240 >= share
    assert (rms(level) <= horizontal, abs(np.median(errors[:, 2])) < 0.035) == (True, True)


def test_a_master_whose_phase_is_a_quarter_cycle_off(run, data, tmp_path):
    folder = data / "static_sessions" / "paris"
    errors, virtual = positioned_from_a_virtual_station(
        run,
        data,
        tmp_path,
        rover := folder / "vity313z.23o.gz",
        read_observations(rover).site.xyz,
        folder / "ignf313z.23n.gz",
        OBSERVATIONS=[str(folder / f"{name}313z.23o.gz") for name in ("pana", "mlvl", "bret")],
    )
    assert "PANA was a quarter cycle off on G13, G19, G20, G22" in virtual["log"]
    assert (len(errors) > 1250, abs(np.median(errors[:, 2])) < 0.02) == (True, True)


def test_users_files(data):
    folder = data / "users" / "gnss"
    for name, first_latitude in ("gp02", -(22 + 0.097 / 60)), ("s330", -(22 + 0.110899 / 60)):
        fixes = read_nmea(
            folder / f"NBP1406_{name}-2014-08-01.gz", progress=(log := RecordingProgress(UNHEARD))
        )
        assert fixes.values["latitude"][0] == pytest.approx(first_latitude, abs=1e-9)
        assert int(fixes.seconds[0]) == np.datetime64("2014-08-01", "s").astype(int)
        assert not [message for message in log.notes if "no fix" in message]
    assert len(read_observations(next(folder.glob("LAMA*"))).times) == 4
    assert len(read_antex(folder / "gnssant_ext.atx.gz")) == 2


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
