from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.algorithms.gravity.options import declare_field, read_field
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.gravity import GravityField
from geoid_plugin.gravity.field import GREATEST_HEIGHT, LOWEST_HEIGHT
from geoid_plugin.gravity.quantities import QUANTITIES
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import extent, to_geographic, unit_name, wgs84
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.rasters import write_raster
from geoid_plugin.qgis_support.styles import colour_ramp, style_on_load

_STRIP_PIXELS = 3_000_000


class GravityFieldRaster(GeoidAlgorithm):
    ID = "gravityfieldraster"
    TITLE = "Geoid and gravity raster"
    HELP = (
        "Computes a raster of the geoid height, gravity or deflections of the vertical from a geopotential "
        "model, one band a quantity. Each pixel holds the value at its centre."
    )
    TAGS = "geoid, undulation, gravity, anomaly, deflection, egm2008, egm96, icgem, spherical harmonics, grid"

    def declare(self, add: Parameters) -> None:
        declare_field(add)
        add.extent("EXTENT", "Extent", "To cross 180°, run the longitudes on: 170 to 190.")
        add.crs("CRS", "Coordinate system", "Of the raster. Where empty, that of the extent.")
        add.number(
            "PIXEL_SIZE",
            "Pixel size",
            "In the units of the coordinate system. Where empty: 1′ (0.016666667°), or 2000 units if projected.",
        )
        add.number(
            "HEIGHT",
            "Height above the ellipsoid",
            "In metres.",
            0.0,
            minValue=LOWEST_HEIGHT,
            maxValue=GREATEST_HEIGHT,
            advanced=True,
        )
        add.output_raster("OUTPUT", "Gravity field", "A GeoTIFF, one band a quantity.")

    def execute(self, job: Job) -> None:
        crs = job.crs("CRS") or self.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
        if not crs.isValid():
            job.progress.info("The extent has no coordinate system, and is taken as WGS 84 degrees.")
            crs = wgs84()
        size = job.number("PIXEL_SIZE")
        size = (1 / 60 if crs.isGeographic() else 2000) if size is None else size
        grid = Grid.covering(extent(job, crs), size, unit_name(crs))
        field, names = read_field(job)
        metadata = {
            "MODEL": field.model.name,
            "MIN_DEGREE": str(field.min_degree),
            "MAX_DEGREE": str(field.max_degree),
            "ELLIPSOID": field.ellipsoid.name,
            "TIDE_SYSTEM": field.model.tide_system,
            "HEIGHT": f"{job.number('HEIGHT')} m",
        }
        bands = {name: QUANTITIES[name].unit for name in names}
        write_raster(job, "OUTPUT", grid, crs, bands, _strips(job, field, names, grid, crs), metadata)
        signed = names[0] in ("gravity_anomaly", "gravity_disturbance", "xi", "eta")
        style_on_load(job, "OUTPUT", partial(colour_ramp, unit=bands[names[0]], around_zero=signed))


def _strips(
    job: Job, field: GravityField, names: list[str], grid: Grid, crs: QgsCoordinateReferenceSystem
) -> Iterator[tuple[slice, list[Array]]]:
    height, off_earth = job.number("HEIGHT"), 0
    for rows in grid.strips(_STRIP_PIXELS):
        progress = job.progress.part(rows.start / grid.rows, rows.stop / grid.rows)
        longitude, latitude = to_geographic(job, crs, *np.broadcast_arrays(grid.x, grid.y[rows, None]))
        off_earth += np.isnan(latitude).sum()
        # Rows are parallels and columns meridians in degrees, and in cylindrical projections too.
        if (longitude == longitude[0]).all() and (latitude == latitude[:, :1]).all():
            values = field.on_grid(names, longitude[0], latitude[:, 0], height, progress=progress)
        else:
            values = field.at_points(names, longitude, latitude, height, progress=progress)
        yield rows, list(values.values())
    if off_earth == grid.rows * grid.columns:
        raise InputError("No pixel of the extent lies on Earth. Check its coordinate system and axis order.")
    if off_earth:
        job.progress.warn(f"{off_earth} pixels lie off the Earth and are nodata.")
