"""Converting simulated DEMs, layers and point clouds, beside gdalwarp and QGIS's raster sampling."""

import subprocess
import tempfile
import time
from pathlib import Path

import laspy
import numpy as np
import pyproj
from osgeo import gdal

from geoid_plugin.common.grid import Grid
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.grids.binary import gtx_bytes
from tests.benchmarks.timing import timed
from tests.layers import column, point_layer, read_raster, write_raster
from tests.qgis_app import run, start_qgis
from tests.runs import sample

SIDE = 5000  # pixels
DEMS = {
    "1 m in UTM": ("EPSG:32636", (480_000, 4_420_000, 1)),
    "30 m in UTM": ("EPSG:32636", (420_000, 4_480_000, 30)),
    "1″ in degrees": ("EPSG:4326", (32.2, 40.5, 1 / 3600)),
}


def seconds_of(work):
    """The best of three."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def geoid_grid(folder):
    """EGM2008 at 1′."""
    heights = bundled_geoid_height(
        "EGM2008", *np.meshgrid(31 + np.arange(241) / 60, 38 + np.arange(241) / 60)
    )
    (path := folder / "geoid.gtx").write_bytes(gtx_bytes(Grid("geoid", heights, 31, 38, 1 / 60, 1 / 60)))
    return path


def dem(folder, grid, title):
    crs, corner = DEMS[title]
    heights = np.random.default_rng(0).uniform(500, 1000, (SIDE, SIDE)).astype(np.float32)
    path = write_raster(folder / "dem.tif", heights, *corner, crs=crs)
    plan = gdal.Open(str(path)).GetSpatialRef().ExportToProj4()
    west, north, step = corner
    frame = ["-te", west, north - SIDE * step, west + SIDE * step, north, "-ts", SIDE, SIDE]
    systems = ["-s_srs", f"{plan} +vunits=m", "-t_srs", f"{plan} +geoidgrids={grid} +vunits=m"]
    command = list(map(str, ["gdalwarp", "-q", "-overwrite", *systems, *frame, path, folder / "theirs.tif"]))
    theirs, _ = seconds_of(lambda: subprocess.run(command, check=True))
    ours, _ = seconds_of(lambda: run("convertdem", INPUT=path, GEOID_GRID=grid, OUTPUT=folder / "ours.tif"))
    (own,), (peers,) = (read_raster(folder / name)[2].values() for name in ("ours.tif", "theirs.tif"))
    print(
        f"DEM of {title}: {ours:.2f} s, gdalwarp {theirs:.2f} s, {theirs / ours:.1f} times its speed; within "
        f"{1000 * np.abs(own - peers).max():.3f} mm; {(folder / 'ours.tif').stat().st_size / path.stat().st_size:.2f} "
        "times the input's size"
    )


def layers(folder):
    import processing

    places = np.random.default_rng(0).uniform([32, 39, 0], [34, 41, 2000], (200_000, 3))
    yield "with Z, in memory", point_layer(places)
    with_fields = point_layer(places[:, :2], id=np.arange(len(places)).astype(str), h=places[:, 2])
    yield "with fields, in memory", with_fields
    saving = {"INPUT": with_fields, "OUTPUT": str(folder / "points.gpkg")}
    yield "with fields, in a GeoPackage", processing.run("native:savefeatures", saving)["OUTPUT"]


def layer(grid, title, points):
    import processing

    sampling = {"INPUT": points, "RASTERCOPY": str(grid), "COLUMN_PREFIX": "n", "OUTPUT": "memory:"}
    theirs, sampled = seconds_of(lambda: processing.run("native:rastersampling", sampling))
    ours, converted = seconds_of(lambda: run("convertheights", INPUT=points, GEOID_GRID=grid))
    apart = np.abs(column(converted["OUTPUT"], "geoid_height") - column(sampled["OUTPUT"], "n1")).max()
    print(
        f"200,000 points {title}: {ours:.2f} s, Sample raster values {theirs:.2f} s, {theirs / ours:.2f} times its "
        f"speed; within {apart:.2f} m of its nearest nodes"
    )


def cloud(folder, grid):
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.scales, header.offsets = [0.001] * 3, [480_000, 4_416_000, 0]
    header.add_crs(pyproj.CRS(32636))
    with laspy.open(path := folder / "cloud.las", "w", header=header) as writer:
        for seed in range(50):
            points = laspy.ScaleAwarePointRecord.zeros(1_000_000, header=header)
            points.X, points.Y, points.Z = np.random.default_rng(seed).integers(
                0, 3_000_000, (3, len(points))
            )
            writer.write_points(points)
    fit = run("fitgeoid", BENCHMARKS=sample("simulated_benchmarks.geojson"), SURFACE="TEMPORARY_OUTPUT")
    for name, source in (
        ("EGM2008", {}),
        ("a grid", {"GEOID_GRID": grid}),
        ("a surface", {"SURFACE": fit["SURFACE"]}),
    ):
        timed(
            f"50 million LAS points by {name}",
            "convertpointcloud",
            INPUT=path,
            OUTPUT=folder / "out.las",
            **source,
        )


if __name__ == "__main__":
    start_qgis()
    with tempfile.TemporaryDirectory() as name:
        grid = geoid_grid(folder := Path(name))
        for title, points in layers(folder):
            layer(grid, title, points)
        for title in DEMS:
            dem(folder, grid, title)
        cloud(folder, grid)
