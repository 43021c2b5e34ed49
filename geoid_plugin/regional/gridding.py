"""Scattered gravity onto a grid by least-squares collocation, which is kriging with a fitted covariance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.common.progress import Progress
from geoid_plugin.regional import grids
from geoid_plugin.surfaces.base import Samples
from geoid_plugin.surfaces.covariance import Covariance
from geoid_plugin.surfaces.kriging import Kriging
from geoid_plugin.surfaces.plane import Plane

FEWEST_POINTS = 10
_ONE_STATION = 20.0  # m
_STEPS = np.array([1, 2, 5, 10, 15, 30, 60, 120, 180, 300, 600, 900, 1800]) / 3600  # degrees


@dataclass(frozen=True, eq=False)
class GravityPoints:
    """WGS 84 degrees, free-air anomalies in mGal, and heights above the sea in metres (NaN where unknown)."""

    longitude: Array
    latitude: Array
    anomalies: Array
    heights: Array
    ids: Array

    def __post_init__(self) -> None:
        if len(self.anomalies) < FEWEST_POINTS:
            raise InputError(
                f"At least {FEWEST_POINTS} gravity points are needed; there are {len(self.anomalies)}."
            )

    def select(self, chosen: Array) -> GravityPoints:
        return GravityPoints(*(values[chosen] for values in vars(self).values()))

    def in_plane(self) -> tuple[Plane, Array]:
        plane = Plane.around(self.longitude, self.latitude)
        xy = plane.metres(self.longitude, self.latitude)
        if Samples(xy, self.anomalies).along_a_line:
            raise InputError("The gravity points lie along a line. A geoid needs them spread over an area.")
        return plane, xy


def bounds_of(longitude: Array, latitude: Array) -> tuple[float, float, float, float]:
    """West, south, east and north; east may be beyond 180°."""
    east = wrapped(longitude - longitude[0])
    west = wrapped(longitude[0] + east.min())
    return float(west), float(latitude.min()), float(west + np.ptp(east)), float(latitude.max())


def grid_for(longitude: Array, latitude: Array, bounds: tuple[float, ...] | None, step: float | None) -> Grid:
    """By default over the points, at a round step of at most a third of their mean spacing."""
    west, south, east, north = bounds or bounds_of(longitude, latitude)
    if step is None:
        spacing = math.sqrt(max((east - west) * (north - south), 0) / max(len(longitude), 400))
        step = float(_STEPS[max(0, int(np.searchsorted(_STEPS, spacing / 3)) - 1)])
    if bounds is None and step > 0:  # so that the outer nodes enclose the points
        west, south = (step * math.floor(edge / step) - step / 2 for edge in (west, south))
        east, north = (step * math.ceil(edge / step) + step / 2 for edge in (east, north))
    return grids.grid_over("The grid", (west, south, east, north), step)


@dataclass(frozen=True, eq=False)
class Collocation:
    values: Array  # at the grid's nodes, in mGal
    covariance: Covariance  # in mGal² and metres
    cv_rms: float
    gaps: Array  # the nodes that are far from any point


def collocate(points: GravityPoints, values: Array, grid: Grid, progress: Progress) -> Collocation:
    """`values` are smooth residuals at the points. In a gap they fade to 0, which leaves the model."""
    plane, xy = points.in_plane()
    # Repeated readings of a station are averaged.
    close = scipy.spatial.cKDTree(xy).query_pairs(_ONE_STATION, output_type="ndarray")
    links = scipy.sparse.coo_matrix((np.ones(len(close)), close.T), (len(xy),) * 2)
    station = scipy.sparse.csgraph.connected_components(links, directed=False)[1]
    x, y, means = (np.bincount(station, one) / np.bincount(station) for one in (*xy.T, values))
    samples = Samples(np.c_[x, y], means)
    surface = Kriging.fitted(samples, progress=progress.part(0, 0.3))
    errors, sigmas = (one[station] for one in surface.leave_one_out())
    if len(wrong := np.flatnonzero((np.abs(errors) > 6 * sigmas) & (np.abs(errors) > 5))):
        names = listing(
            f"{points.ids[i]} ({errors[i]:+.0f} mGal)" for i in wrong[np.argsort(-np.abs(errors[wrong]))]
        )
        progress.warn(f"Gravity points that disagree with their neighbours, and are still used: {names}.")

    targets = plane.metres(*(one.ravel() for one in grid.nodes()))
    covariance = Covariance(**{name: value for name, value in surface.settings().items() if name != "degree"})
    reach = max(min(covariance.range / 2, samples.length / 10), 3 * float(np.median(samples.gaps)))
    beyond = np.maximum(samples.tree.query(targets)[0] / reach - 1, 0).reshape(grid.values.shape)
    if beyond.all():
        raise InputError("No gravity point is in or near the extent.")
    if (share := np.mean(beyond > 0)) > 0.01:
        progress.warn(
            f"There are gaps in the gravity: {share:.0%} of the grid is over {reach / 1000:.0f} km from a point. "
            "The geoid there rests on the model and the terrain alone."
        )
    predicted = surface.predict(targets, progress.part(0.3, 1))[0].reshape(beyond.shape)
    return Collocation(predicted * np.exp(-(beyond**2)), covariance, surface.cv_rms, beyond > 0)
