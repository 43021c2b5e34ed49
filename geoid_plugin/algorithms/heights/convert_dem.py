from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geoid_plugin.algorithms.heights import geoids
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import unit_length
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.raster_input import RasterInput
from geoid_plugin.qgis_support.rasters import write_raster
from geoid_plugin.surfaces.local_geoid import LocalGeoid

_MODEL_LATTICE = 50.0  # metres; a model's geoid is straight to 0.01 mm over this
_NODES_PER_GAP = 200  # of a surface, which may have a cusp at each benchmark


class ConvertDem(GeoidAlgorithm):
    ID = "convertdem"
    TITLE = "Convert the heights of a DEM"
    HELP = "Turns a raster of ellipsoidal heights into orthometric heights, or back. It may be of any size."
    TAGS = "geoid, dem, dsm, drone, lidar, orthometric, ellipsoidal, elevation, vertical datum"

    def declare(self, add: Parameters) -> None:
        add.raster("INPUT", "DEM", "Band 1 is converted.")
        geoids.declare_conversion(add)
        add.output_raster("OUTPUT", "Converted DEM", "On the same pixels.")
        add.output_text("GEOID_USED", "Geoid used")

    def execute(self, job: Job) -> None:
        dem, geoid = RasterInput(job, "INPUT", needs_crs=False), geoids.read_geoid(job)
        name = "ellipsoidal_height" if job.choice("DIRECTION") else "orthometric_height"
        unit = list(geoids.UNITS.values())[job.choice("HEIGHT_UNIT")]
        if dem.metres_per_unit != 1:
            unit = dem.metres_per_unit
            job.progress.info(f"The DEM states its own unit, {dem.unit}, which is used.")
        label = (
            dem.unit if dem.metres_per_unit != 1 else ("m", "ft", "US survey foot")[job.choice("HEIGHT_UNIT")]
        )
        strips = _strips(job, dem, geoid, (1 if job.choice("DIRECTION") else -1) / unit)
        placing = dem.geotransform if dem.is_north_up else None
        source = geoids.geoid_name(job, geoid)
        title = f"{name.replace('_', ' ').capitalize()}s by {source}"
        write_raster(
            job,
            dem.layout,
            dem.crs,
            {name: label},
            strips,
            {"GEOID": str(geoid)},
            title=title,
            geotransform=placing,
        )
        job.results["GEOID_USED"] = source


def _lattice(geoid: geoids.Geoid) -> float:
    """How far apart, in metres, the geoid may be computed and interpolated between."""
    if isinstance(geoid, LocalGeoid):
        gap = float(np.median(geoid.surface.samples.gaps))
        return min(_lattice(geoid.base), gap / _NODES_PER_GAP)
    return 0 if isinstance(geoid, Grid) else _MODEL_LATTICE


def _strips(
    job: Job, dem: RasterInput, geoid: geoids.Geoid, factor: float
) -> Iterator[tuple[slice, list[Array]]]:
    grid, counts = dem.layout, np.zeros(3, dtype=int)
    metres = unit_length(dem.crs)
    step = max(1, int(_lattice(geoid) / (metres * max(abs(grid.x_step), grid.y_step))))
    for rows, northings in grid.strips(2_000_000):
        progress = job.progress.part(rows.start / grid.rows, rows.stop / grid.rows)
        heights = dem.read(slice(grid.rows - rows.stop, grid.rows - rows.start)).values[::-1]
        nodes = [np.unique(np.r_[0:count:step, count - 1]) for count in heights.shape]
        x, y = np.meshgrid(grid.x[nodes[1]], northings[nodes[0]])
        undulation, _, outside = geoids.evaluate(job, geoid, dem.crs, x.ravel(), y.ravel(), progress)
        fields = np.stack([undulation, outside]).reshape(2, *x.shape)
        for axis, (known, count) in enumerate(zip(nodes, heights.shape), 1):
            if len(known) < count:
                fields = scipy.interpolate.interp1d(known, fields, axis=axis)(np.arange(count))
        present = np.isfinite(heights)
        counts += present.sum(), (present & np.isnan(fields[0])).sum(), (present & (fields[1] > 0.5)).sum()
        yield rows, [heights + factor * fields[0]]
    total, uncovered, extrapolated = counts
    if total and uncovered == total:
        raise InputError(f"The geoid covers no pixel of {dem.name}. Check both coordinate systems.")
    if uncovered:
        job.progress.warn(f"{uncovered} of {total} pixels lie off the geoid, and are nodata.")
    if extrapolated:
        job.progress.warn(f"{extrapolated} of {total} pixels lie outside the benchmarks: extrapolated.")
