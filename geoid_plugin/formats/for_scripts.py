"""The readers that scripts may use. Each takes a path, and gives the types of the numerical packages.

The algorithms use the fuller readers behind these, whose arguments and results are free to change.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import osr

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats import surface_file
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.networks import reading as networks
from geoid_plugin.formats.series import reading as series
from geoid_plugin.formats.series.listed import Setting
from geoid_plugin.formats.tables.table import TableOptions
from geoid_plugin.networks import Baselines, Series, Stations
from geoid_plugin.surfaces.local_geoid import LocalGeoid

_WGS84 = "EPSG:4326"


def _options(columns: str) -> TableOptions:
    return TableOptions(columns, parameter="the argument “columns”")


def read_baselines(path: Path | str, *, columns: str = "", progress: Progress = QUIET) -> Baselines:
    """The GNSS baselines of a table, of another program's file, or of Process baselines; in metres and m².

    `columns` names a table's columns where its header does not, as in "from to dx dy dz sx sy sz".
    """
    survey = networks.read_baselines(Path(path), progress, options=_options(columns))
    if survey.baselines is None:
        raise InputError(f"{survey.name} has no GNSS baselines.")
    return survey.baselines


def read_stations(path: Path | str, *, columns: str = "", progress: Progress = QUIET) -> Stations:
    """The positions in a file of stations, as Earth-centred metres. They must be X, Y, Z, or degrees and h."""
    survey = networks.read_stations(Path(path), progress, options=_options(columns))
    if survey.stations is None:
        raise InputError(f"{survey.name} has no positions of stations.")
    return survey.stations


def read_series(path: Path | str, *, columns: str = "", progress: Progress = QUIET) -> list[Series]:
    """A `Series` for each station of a table, or of a file from NGL, GAGE or SOPAC; in metres and decimal years."""
    return [one.series for one in series.read_series(Path(path), Setting(), _options(columns), progress)]


class GeoidHeights(NamedTuple):
    """Flat arrays in metres, with NaN where the surface has no value.

    `height` is N, so that H = h − N, and `sigma` is its standard deviation. `outside` is the distance beyond the
    benchmarks' area, and 0 inside it.
    """

    height: Array
    sigma: Array
    outside: Array


class FittedSurface:
    """A local geoid from Fit a local geoid to benchmarks, with its base model. `read_surface` makes one."""

    def __init__(self, geoid: LocalGeoid) -> None:
        self._geoid = geoid

    def at(
        self, x: ArrayLike, y: ArrayLike, *, crs: str = _WGS84, progress: Progress = QUIET
    ) -> GeoidHeights:
        """At eastings `x` and northings `y` in the system `crs`, which are WGS 84 longitudes and latitudes by default.

        For a surface that was fitted in a local grid with no place on Earth, `crs` must be empty.
        """
        x, y = (np.ravel(one).astype(float) for one in np.broadcast_arrays(x, y))
        plane = self._geoid.plane
        base = self._geoid.base
        own_crs = _WGS84 if plane.centre else plane.crs
        if bool(crs) != bool(own_crs):
            wanted = (
                "the coordinate system of the points" if own_crs else 'crs="", since it is in a local grid'
            )
            raise InputError(f"For this surface, give {wanted}.")
        height, sigma, beyond = self._geoid.above_base(
            plane.metres(*_transformed(x, y, crs, own_crs)), progress
        )
        if isinstance(base, Grid):
            height += base.at(*_transformed(x, y, crs, base.crs or _WGS84))
        elif base:
            height += bundled_geoid_height(base, *_transformed(x, y, crs, _WGS84), progress)
        if (beyond > self._geoid.reach).any():
            progress.warn(
                "Some points lie far from the benchmarks. Check their coordinate system and axis order."
            )
        return GeoidHeights(height, np.where(np.isnan(height), np.nan, sigma), np.maximum(beyond, 0))


def read_surface(path: Path | str, *, progress: Progress = QUIET) -> FittedSurface:
    """The file, or the raster, that Fit a local geoid to benchmarks has written."""
    return FittedSurface(surface_file.read_surface(Path(path), progress))


def _transformed(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    """By GDAL, which unlike pyproj is safe in QGIS's threads. NaN where a point cannot be transformed."""
    if source == target:
        return x, y
    operation = osr.CoordinateTransformation(_system(source), _system(target))
    known = np.isfinite(x + y)
    result = np.full((len(x), 2), np.nan)
    if known.any():
        result[known] = np.array(operation.TransformPoints(np.column_stack([x, y])[known].tolist()))[:, :2]
    east, north = np.where(np.isfinite(result), result, np.nan).T
    return east, north


def _system(definition: str) -> osr.SpatialReference:
    system = osr.SpatialReference()
    try:
        has_failed = system.SetFromUserInput(definition)
    except RuntimeError:
        has_failed = True
    if has_failed:
        raise InputError(f"“{definition[:80]}” is no coordinate system. Give a code such as EPSG:5255.")
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system
