"""The kinds of geoid that an algorithm can be given, evaluated at coordinates of any CRS."""

from __future__ import annotations

from functools import partial
from typing import Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_geoid_height
from geoid_plugin.formats.grids.files import read_grid
from geoid_plugin.formats.surface_file import read_surface
from geoid_plugin.qgis_support.coordinates import is_on_earth, to_geographic, transform, wgs84
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.lasting_crs import crs_from
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.surfaces.local_geoid import LocalGeoid
from geoid_plugin.surfaces.plane import Plane
from geoid_plugin.surfaces.plausibility import diagnose

Geoid = Union[str, Grid, LocalGeoid, None]  # a string is a bundled model's name
GRID_FORMATS = "GeoTIFF, GTX, NGS .bin, BYN, ISG, GRAVSOFT, Trimble GGF, PGM, or a list of lat, lon and N."
# A name, and the metres in one.
UNITS = {"Metres": 1.0, "International feet": 0.3048, "US survey feet": 1200 / 3937}


def declare_geoid(add: Parameters) -> None:
    add.file("SURFACE", "Fitted surface", "The file from Fit a local geoid to benchmarks.", optional=True)
    add.file("GEOID_GRID", "Or a geoid grid", GRID_FORMATS, optional=True)
    add.choice("MODEL", "Or a global model", "Used where neither is given.", BUNDLED_MODELS)


def declare_conversion(add: Parameters) -> None:
    declare_geoid(add)
    add.choice("DIRECTION", "Direction", "H = h − N.", ["To orthometric", "To ellipsoidal"])
    add.choice("HEIGHT_UNIT", "Unit of the heights", "The results come in the same unit.", list(UNITS))


def read_geoid(job: Job) -> Geoid:
    if job.given("SURFACE") and job.given("GEOID_GRID"):
        raise InputError("Give a fitted surface or a geoid grid, but not both.")
    if path := job.file("SURFACE"):
        return read_surface(path, job.progress)
    if grid := read_checked_grid(job, "GEOID_GRID"):
        return grid
    model = BUNDLED_MODELS[job.choice("MODEL")]
    job.progress.info(f"N is {model}'s, fitted to no local height datum; it comes with no sigma.")
    return model


def geoid_name(job: Job, geoid: Geoid) -> str:
    """As the user knows it: a file's name, or a model's."""
    return job.input_file("SURFACE").name if isinstance(geoid, LocalGeoid) else str(geoid)


def read_checked_grid(job: Job, name: str, strict: bool = True) -> Grid | None:
    if (path := job.file(name)) is None:
        return None
    grid = read_grid(path, job.progress)
    step = max(1, int(grid.values.size**0.5) // 500)
    rows, columns = (step * index for index in np.nonzero(np.isfinite(grid.values[::step, ::step])))
    if len(rows) and is_on_earth(job, grid_crs(grid)):
        longitude, latitude = to_geographic(job, grid_crs(grid), grid.x[columns], grid.y[rows])
        check_against_model(
            job, f"The values of {grid}", longitude, latitude, grid.values[rows, columns], strict
        )
    return grid


def check_against_model(
    job: Job, what: str, longitude: Array, latitude: Array, heights: Array, strict: bool
) -> None:
    """Warn of geoid heights far from the global geoid; if `strict`, refuse those that a usual mistake explains."""
    # EGM96 is quick, but metres off on steep islands, so the last word is EGM2008's.
    if diagnose(longitude, latitude, heights, partial(bundled_geoid_height, "EGM96")) is None:
        return
    if finding := diagnose(longitude, latitude, heights, partial(bundled_geoid_height, "EGM2008")):
        offset, cause = finding
        advice = (
            f"They would fit if {cause}."
            if cause
            else "Check their unit, coordinate system and height datum."
        )
        if cause and strict:
            raise InputError(f"{what} differ from EGM2008 by {offset:.1f} m. {advice} Correct that.")
        job.progress.warn(f"{what} differ from EGM2008 by {offset:.1f} m. {advice}")


def grid_crs(grid: Grid) -> QgsCoordinateReferenceSystem:
    return crs_from(grid.crs) if grid.crs else wgs84()


def in_plane(job: Job, plane: Plane, crs: QgsCoordinateReferenceSystem, x: Array, y: Array) -> Array:
    """[point, 2] in metres, from flat arrays."""
    if plane.centre is not None:
        return plane.metres(*to_geographic(job, crs, x, y))
    if plane.crs:
        return plane.metres(*transform(job, crs, crs_from(plane.crs), x, y))
    if is_on_earth(job, crs):
        raise InputError(
            "The surface was fitted in a local grid with no position on Earth, but the points have a coordinate "
            "system. Give them in the same local grid, with none."
        )
    return plane.metres(x, y)


def evaluate(
    job: Job, geoid: Geoid, crs: QgsCoordinateReferenceSystem, x: Array, y: Array, progress: Progress
) -> tuple[Array, Array, Array]:
    """At flat arrays: N, its sigma (NaN if it has none), and whether a point is outside the benchmarks' hull."""
    if isinstance(geoid, LocalGeoid):
        xy = in_plane(job, geoid.plane, crs, x, y)
        height, sigma = geoid.surface.predict(xy, progress.part(0, 0.5))
        height += evaluate(job, geoid.base, crs, x, y, progress.part(0.5, 1))[0]
        return height, np.where(np.isnan(height), np.nan, sigma), geoid.surface.samples.outside(xy)
    if isinstance(geoid, Grid):
        height = geoid.at(*transform(job, crs, grid_crs(geoid), x, y))
    else:
        height = (
            bundled_geoid_height(geoid, *to_geographic(job, crs, x, y), progress)
            if geoid
            else np.zeros(len(x))
        )
    return height, np.full(len(x), np.nan), np.zeros(len(x), dtype=bool)
