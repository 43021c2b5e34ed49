"""Simulated point clouds that laspy writes, and reads back after their conversion."""

import struct

import laspy
import numpy as np
import pyproj
import pytest
from laspy.vlrs.vlrlist import VLRList

from geoid_plugin.formats.bundled import bundled_geoid_height

WAVES = laspy.VLR("LASF_Spec", 65535, "Simulated waveforms", bytes(range(200)))


def simulated_cloud(version, point_format, crs="EPSG:32636", crs_at_end=False):
    header = laspy.LasHeader(version=version, point_format=point_format)
    header.scales, header.offsets = [0.01, 0.01, 0.001], [480_000, 4_420_000, 500]
    header.add_extra_dim(laspy.ExtraBytesParams("reflectance", "f4"))
    header.add_crs(pyproj.CRS(crs))
    random = np.random.default_rng(0)
    dtype = header.point_format.dtype()
    stored = np.frombuffer(random.bytes(20_000 * dtype.itemsize), dtype).copy()
    for axis in "XYZ":
        stored[axis] = random.integers(-200_000, 200_000, len(stored))
    cloud = laspy.LasData(header, laspy.PackedPointRecord(stored, header.point_format))
    if version == "1.4":
        cloud.evlrs = VLRList([*(cloud.vlrs.extract("WktCoordinateSystemVlr") if crs_at_end else []), WAVES])
    return cloud


def assert_is_converted(before, after):
    longitude, latitude = pyproj.Transformer.from_crs(32636, 4326, always_xy=True).transform(
        before.x, before.y
    )
    expected = np.array(before.z) - bundled_geoid_height("EGM96", longitude, latitude)
    assert np.abs(np.array(after.z) - expected).max() < 0.00052
    assert [after.header.z_min, after.header.z_max] == pytest.approx([after.z.min(), after.z.max()])
    unchanged = after.points.array.copy()
    unchanged["Z"] = before.points.array["Z"]
    assert unchanged.tobytes() == before.points.array.tobytes()
    if before.header.version.minor == 4:
        assert after.evlrs[-1].record_data == WAVES.record_data
    if before.header.point_format.id >= 6:
        assert [part.to_epsg() for part in after.header.parse_crs().sub_crs_list] == [32636, 5773]
    else:
        (directory,) = after.vlrs.get("GeoKeyDirectoryVlr")
        keys = {key.id: key.value_offset for key in directory.geo_keys}
        assert (keys[3072], keys[4096]) == (32636, 5773)


@pytest.mark.parametrize(
    "version, point_format",
    [
        ("1.0", 0),
        ("1.1", 1),
        ("1.2", 2),
        ("1.2", 3),
        ("1.3", 4),
        ("1.3", 5),
        *(("1.4", k) for k in (1, 6, 7, 8, 9, 10)),
    ],
)
def test_every_version_and_point_format(run, tmp_path, version, point_format):
    before = simulated_cloud(max(version, "1.1"), point_format, crs_at_end=point_format == 7)
    before.write(path := tmp_path / "in.las")
    if version == "1.0":  # laspy does not write it, but the header differs in nothing else that counts
        path.write_bytes(path.read_bytes()[:25] + b"\0" + path.read_bytes()[26:])
    after = laspy.read(run("convertpointcloud", INPUT=path, MODEL=1)["OUTPUT"])
    assert_is_converted(before, after)
    assert str(after.header.version) == version


def test_the_pointer_to_the_waveforms_follows_them(run, tmp_path):
    simulated_cloud("1.4", 9, crs_at_end=True).write(path := tmp_path / "in.las")
    data = bytearray(path.read_bytes())
    struct.pack_into("<Q", data, 227, len(data) - 260)
    path.write_bytes(data)
    run("convertpointcloud", INPUT=path, MODEL=1, OUTPUT=tmp_path / "out.las")
    converted = (tmp_path / "out.las").read_bytes()
    assert len(converted) != len(data)
    assert converted[struct.unpack_from("<Q", converted, 227)[0] :] == data[-260:]


@pytest.mark.parametrize("version, point_format", [("1.2", 3), ("1.4", 6)])
@pytest.mark.parametrize("given, wanted", [("laz", "laz"), ("laz", "las"), ("las", "laz")])
def test_laz(run, tmp_path, version, point_format, given, wanted):
    (before := simulated_cloud(version, point_format)).write(path := tmp_path / f"in.{given}")
    run("convertpointcloud", INPUT=path, MODEL=1, OUTPUT=(output := tmp_path / f"out.{wanted}"))
    assert_is_converted(before, laspy.read(output))
    with laspy.open(output) as reader:
        assert reader.header.are_points_compressed == (wanted == "laz")
    assert len(list(tmp_path.iterdir())) == 2


def test_a_compound_system_warns_and_loses_its_tag_on_the_way_back(run, tmp_path):
    simulated_cloud("1.4", 6, "EPSG:32636+5773").write(path := tmp_path / "in.las")
    assert "already orthometric (EGM96 height)" in run("convertpointcloud", INPUT=path, MODEL=1)["log"]
    raised = laspy.read(run("convertpointcloud", INPUT=path, MODEL=1, DIRECTION=1)["OUTPUT"])
    assert raised.header.parse_crs().to_epsg() == 32636
