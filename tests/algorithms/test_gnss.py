from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

from geoid_plugin.common.dates import iso_date
from geoid_plugin.formats.gnss.observation_file import read_observations
from geoid_plugin.formats.gnss.writing import write_observations
from geoid_plugin.formats.networks.solution import read_solution
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.networks.baselines import CalibratedBaselines
from tests.gnss import simulation
from tests.layers import column, point_layer
from tests.runs import RUNS

TEMPORARY = "TEMPORARY_OUTPUT"


def test_orbit_differences_by_direction_with_bad_records_named(run, tmp_path):
    def spoil(number, hour, values):
        values[24], values[6] = number == 3, values[6] + 0.01 * ((number, hour) == (5, 0))

    (tmp_path / "n").write_text(simulation.navigation((-2, 0, 2), spoil))
    (tmp_path / "p").write_text(simulation.sp3((1.0, -0.8, 0.4)))
    results = run(
        "compareorbits",
        NAVIGATION=tmp_path / "n",
        PRECISE=tmp_path / "p",
        SYSTEMS=[0, 1],
        SATELLITES=TEMPORARY,
        REPORT=TEMPORARY,
    )
    for name, expected in ("radial", -1.0), ("along", 0.8), ("cross", -0.4):
        assert column(results["OUTPUT"], name) == pytest.approx(expected, abs=2e-3)
    assert (results["RMS_3D"], results["SATELLITES"].featureCount()) == (
        pytest.approx(1.8**0.5, abs=1e-3),
        29,
    )
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert all(
        text in report
        for text in (
            "G03 (3 of 3",
            "G05 at 2024-01-07 12:00",
            "offsets are not applied",
            "for Galileo",
            "0.07 ppm",
        )
    )


def test_a_satellites_antenna_offset_points_down(run, tmp_path):
    def frequency(name):
        return [
            (f"   {name}", "START OF FREQUENCY"),
            (f"{0:10}{0:10}{1000:10}", "NORTH / EAST / UP"),
            ("   NOAZI    0.00    0.00", ""),
        ]

    rows = [
        ("     1.4", "ANTEX VERSION / SYST"),
        ("", "END OF HEADER"),
        ("", "START OF ANTENNA"),
        (f"{'BLOCK IIF':20}G07", "TYPE / SERIAL NO"),
    ]
    rows += [
        ("0.0", "DAZI"),
        ("0.0 1.0 1.0", "ZEN1 / ZEN2 / DZEN"),
        *frequency("G01"),
        *frequency("G02"),
        ("", "END OF ANTENNA"),
    ]
    (tmp_path / "a").write_text("".join(f"{text:60}{label}\n" for text, label in rows))
    output = run("compareorbits", **RUNS["compareorbits"], ANTEX=tmp_path / "a")["OUTPUT"]
    assert column(output, "radial") == pytest.approx(
        np.where(column(output, "satellite") == "G07", 0, -1), abs=2e-3
    )


def test_a_virtual_station_at_a_point_in_any_crs(run, tmp_path):
    rows = [f"{name.lower()},{','.join(map(str, xyz))}" for name, xyz in simulation.XYZ.items()]
    (tmp_path / "s.csv").write_text("\n".join(["id,x,y,z", *rows]))
    east, north = Transformer.from_crs(4326, 32636).transform(39.85, 32.7)
    options = {
        "POSITION": f"{east},{north} [EPSG:32636]",
        "STATIONS": tmp_path / "s.csv",
        "START": "12:10",
        "END": "2024-01-07 12:20",
    }
    results = run("virtualstation", **{**RUNS["virtualstation"], **options})
    written = read_observations(results["OUTPUT"])
    assert (results["MASTER"], (written.times[[0, -1]] - simulation.NOON).tolist()) == ("west", [600, 1200])
    assert written.site.xyz == pytest.approx(simulation.XYZ["HERE"], abs=1e-3, rel=0)


def test_baselines_by_precise_orbits_alone_go_into_the_adjustment(run, tmp_path):
    (tmp_path / "s.csv").write_text(
        "id,x,y,z\nKuzey,0,0,6356752\nnrth," + ",".join(map(str, simulation.XYZ["NRTH"]))
    )
    (tmp_path / "p.sp3").write_text(simulation.sp3())
    write_observations(moving := tmp_path / "moving.rnx", simulation.station("HERE", 5), [])
    moving.write_text(f"{moving.read_text()}> 2024 01 07 12 05  0.0000000  2  0\n")
    files = [*RUNS["processbaselines"]["OBSERVATIONS"], str(moving)]
    inputs = {"PRECISE": [str(tmp_path / "p.sp3")], "STATIONS": tmp_path / "s.csv", "START": "12:05"}
    results = run("processbaselines", OBSERVATIONS=files, **inputs, BASELINES=tmp_path / "b.json")
    assert (results["COUNT"], results["START_STATION"]) == (2, "nrth")
    assert "the antenna is moved or changed. Split the file there. The file is left out" in results["log"]
    for line in results["OUTPUT"].getFeatures():
        truth = simulation.XYZ[line["to"].upper()] - simulation.XYZ[line["from"].upper()]
        error = np.linalg.norm(truth - [line["dx"], line["dy"], line["dz"]])
        assert (error < 2 * np.linalg.norm([line["se"], line["sn"], line["su"]]), line["minutes"]) == (
            True,
            35,
        )

    adjusted = run("adjustnetwork", BASELINES=tmp_path / "b.json", SOLUTION=tmp_path / "solution.json")
    assert sorted(column(adjusted["OUTPUT"], "id")) == ["EAST", "WEST", "nrth"]
    solution = read_solution(tmp_path / "solution.json")
    assert (iso_date(solution.year), type(solution.baselines)) == ("2024-01-07", CalibratedBaselines)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"NAVIGATION": None}, "Give .*Broadcast orbits.* or .*Precise orbits"),
        ({"START": "15:00"}, "not 0. Check the time asked for"),
        ({"SYSTEMS": [1]}, "simulated_west.rnx.gz is left out. It has no code and phase"),
    ],
)
def test_baselines_that_are_refused(run, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("processbaselines", **{**RUNS["processbaselines"], **change})


def test_a_log_becomes_tracks_and_deviations_by_satellite_count(run, tmp_path):
    lines = resource_path("samples", "simulated_drive.nmea").read_text().splitlines()
    (tmp_path / "gap.nmea").write_text("\n".join(lines[:40] + lines[80:]), encoding="utf-16")
    log = run("importnmea", INPUT=tmp_path / "gap.nmea", TRACKS=TEMPORARY)
    first = next(log["OUTPUT"].getFeatures())
    assert first["time"].toUTC().toString("yyyy-MM-dd hh:mm:ss") == "2024-01-07 08:00:00"
    assert [
        first[name] for name in ("quality", "satellites", "speed", "ellipsoidal_height")
    ] == pytest.approx([1, 11, 14.3, 987], abs=0.01)
    assert column(log["TRACKS"], "fixes").tolist() == [20, 80]
    roads = resource_path("samples", "simulated_roads.geojson")
    results = run(
        "trackdeviation", INPUT=log["OUTPUT"], CENTRELINES=roads, STATISTICS=TEMPORARY, REPORT=TEMPORARY
    )
    assert (set(column(results["OUTPUT"], "road_fid")), column(results["STATISTICS"], "group").tolist()) == (
        {0},
        ["", "6", "11"],
    )
    assert column(results["STATISTICS"], "std")[1:] == pytest.approx([3, 1], rel=0.2)
    assert column(results["STATISTICS"], "map_scale")[1:].tolist() == [50_000, 20_000]


def roads(crs, *lines):
    layer = QgsVectorLayer(f"MultiLineString?crs={crs}", "roads", "memory")
    for line in lines:
        feature = QgsFeature()
        feature.setGeometry(
            QgsGeometry.fromWkt(f"MultiLineString(({','.join(f'{x} {y}' for x, y in line)}))")
        )
        layer.dataProvider().addFeature(feature)
    return layer


@pytest.mark.parametrize("crs", [4326, 3857, 2263])
def test_deviations_are_signed_metres_in_any_crs_and_order(run, crs):
    # North 3 m east of the meridian, over a densely drawn crossing road; then back 4 m east of it.
    x, y = np.repeat([500_003.0, 500_004.0], 21), 4.5e6 + np.r_[np.arange(-50, 51, 5), np.arange(50, -51, -5)]
    network = roads(
        "EPSG:32618", [(500_000, 4.4e6), (500_000, 4.6e6)], [(499_900 + k / 2, 4.5e6) for k in range(400)]
    )
    order = np.random.default_rng(0).permutation(42)
    places = np.transpose(Transformer.from_crs(32618, crs, always_xy=True).transform(x, y))[order]
    times = [f"2024-01-07 10:{k // 21 * 30:02d}:{k % 21:02d}" for k in order]
    layer = point_layer(places, f"EPSG:{crs}", time=times, area=["<town>"] * 42)
    results = run("trackdeviation", INPUT=layer, CENTRELINES=network, GROUP_FIELD="area", REPORT=TEMPORARY)
    assert column(results["OUTPUT"], "deviation") == pytest.approx(
        np.repeat([3, -4], 21)[order] / 0.9996, abs=2e-3
    )
    assert "&lt;town&gt;" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_only_a_crossing_road_or_none(run):
    layer = point_layer([(500_000, 4.5e6 + y) for y in range(-30, 31, 10)], "EPSG:32618")
    crossing = roads("EPSG:32618", [(499_000, 4.5e6), (501_000, 4.5e6)])
    assert np.isnan(
        column(run("trackdeviation", INPUT=layer, CENTRELINES=crossing)["OUTPUT"], "deviation")
    ).all()
    nearest = run("trackdeviation", INPUT=layer, CENTRELINES=crossing, USE_HEADING=False)["OUTPUT"]
    assert column(nearest, "deviation") == pytest.approx(np.arange(30, -31, -10), abs=0.02)
    with pytest.raises(QgsProcessingException, match="No centreline is within 50 m"):
        run(
            "trackdeviation",
            INPUT=layer,
            CENTRELINES=roads("EPSG:32617", [(499_000, 4.5e6), (501_000, 4.5e6)]),
        )
