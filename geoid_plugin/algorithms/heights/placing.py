"""Bringing coordinates of any CRS to a local geoid."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.qgis_support.coordinates import is_on_earth, to_geographic, transform
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.surfaces.local_geoid import LocalGeoid, Plane


def in_plane(job: Job, plane: Plane, crs: QgsCoordinateReferenceSystem, x: Array, y: Array) -> Array:
    """[point, 2] in metres, from flat arrays."""
    if plane.centre is not None:
        return plane.metres(*to_geographic(job, crs, x, y))
    if plane.crs:
        return plane.metres(*transform(job, crs, QgsCoordinateReferenceSystem.fromWkt(plane.crs), x, y))
    if is_on_earth(job, crs):
        raise InputError(
            "The surface was fitted in a local grid with no position on Earth, but the points have a coordinate "
            "system. Give them in the same local grid, with none."
        )
    return plane.metres(x, y)


def evaluate(
    job: Job, geoid: LocalGeoid, crs: QgsCoordinateReferenceSystem, x: Array, y: Array, progress: Progress
) -> tuple[Array, Array, Array]:
    """N, its sigma, and whether each point is outside the benchmarks' hull."""
    xy = in_plane(job, geoid.plane, crs, x, y)
    height, sigma = geoid.surface.predict(xy, progress.part(0, 0.5))
    if geoid.base_model:
        height += bundled_geoid_height(
            geoid.base_model, *to_geographic(job, crs, x, y), progress.part(0.5, 1)
        )
    return height, sigma, geoid.surface.samples.outside(xy)
