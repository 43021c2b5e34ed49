"""Reading raster inputs."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.formats.raster_bands import stored_values
from geoid_plugin.formats.units import band_metres
from geoid_plugin.qgis_support.coordinates import transform, wgs84
from geoid_plugin.qgis_support.job import Job

_TILE = 2048  # pixels a side that are read at once


class RasterInput:
    """One band of a raster parameter, with its scale and offset applied and NaN for nodata."""

    def __init__(self, job: Job, name: str, band: int = 1, needs_crs: bool = True) -> None:
        self._job = job
        layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
        try:
            self._raster = layer and layer.providerType() == "gdal" and gdal.Open(layer.source())
        except RuntimeError:
            self._raster = None
        if not self._raster or not 1 <= band <= self._raster.RasterCount:
            raise InputError(f"{job.label(name)} must be a raster file with a band {band}.")
        self.name, self.crs, self._band = layer.name(), layer.crs(), self._raster.GetRasterBand(band)
        self.source, self.driver = layer.source(), self._raster.GetDriver().ShortName
        self._user_nodata = [(one.min(), one.max()) for one in layer.dataProvider().userNoDataValues(band)]
        self.columns, self.rows = self._raster.RasterXSize, self._raster.RasterYSize
        self.description, self.metadata = self._band.GetDescription(), self._raster.GetMetadata()
        self._left, self._across, turn, self._top, tilt, self._down = self._raster.GetGeoTransform()
        self.grid = Grid(self._left, self._top, self._across, self.columns, self.rows, -self._down)
        self.unit = self._band.GetUnitType()
        self.metres_per_unit = band_metres(self.unit)
        if turn or tilt or (needs_crs and not self.crs.isValid()):
            raise InputError(
                f"{self.name} is rotated or has no coordinate system. Warp it, or assign it one."
            )

    def read(self, left: int, top: int, columns: int, rows: int) -> Array:
        return self.finish(stored_values(self._band, self.name, left, top, columns, rows))

    def finish(self, values: Array) -> Array:
        """Stored values with the layer's own nodata, scale and offset applied."""
        for low, high in self._user_nodata:
            values[(values >= low) & (values <= high)] = np.nan
        return values * (self._band.GetScale() or 1) + (self._band.GetOffset() or 0)

    def heights_at(self, longitude: Array, latitude: Array) -> Array:
        """Bilinear, in metres, at WGS 84 degrees; NaN outside the raster and beside nodata."""
        x, y = transform(self._job, wgs84(), self.crs, np.ravel(longitude), np.ravel(latitude))
        if self.crs.isGeographic():
            x = self._left + (x - self._left) % 360
        column, row = (x - self._left) / self._across, (y - self._top) / self._down
        inside = np.flatnonzero((column >= 0) & (column <= self.columns) & (row >= 0) & (row <= self.rows))
        # The outer half of an edge pixel takes that pixel's value.
        place = np.clip([row[inside] - 0.5, column[inside] - 0.5], 0, [[self.rows - 1], [self.columns - 1]])
        tiles, values = place[0] // _TILE * self.columns + place[1] // _TILE, np.full(len(x), np.nan)
        for tile in np.unique(tiles):
            self._job.progress.check()
            here = place[:, tiles == tile]
            (top, left), (bottom, right) = (
                np.floor(here.min(axis=1)).astype(int),
                np.ceil(here.max(axis=1)).astype(int),
            )
            window = self.read(int(left), int(top), int(right - left + 1), int(bottom - top + 1))
            known, gaps = (
                scipy.ndimage.map_coordinates(one, here - [[top], [left]], order=1, mode="nearest")
                for one in (np.nan_to_num(window), np.isnan(window).astype(float))
            )
            values[inside[tiles == tile]] = np.where(gaps > 1e-6, np.nan, known)
        return values.reshape(np.shape(longitude)) * self.metres_per_unit
