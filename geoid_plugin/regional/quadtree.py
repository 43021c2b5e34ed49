"""The terrain around a point as a few hundred cells, small near the point and large far from it.

Level 0 of the quadtree is the DEM. Each further level joins 2 × 2 cells of the level before into their parent,
which keeps their mean height and the variance about it. Around a point, the ground is then covered once, by:

1. The core: the point's own DEM cell and its eight neighbours, cut into 7 × 7 prisms. They are narrowest at the
   point, and their heights follow a spline through the DEM, so that the slope under the point counts.
2. The rest of the 7 × 7 DEM cells around the point, as exact prisms.
3. A ring on every level. Its hole is the 7 × 7 cells of that level around the point, which the steps before have
   covered. Its outer edge is that of the 7 × 7 parents around the point, which are the hole of the next ring.

So a ring's cell is at least three times as far away as it is wide, and can stand as a column on its centre.
The work for a point grows only with the logarithm of the radius.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.regional import grids

_NEAR = 3  # cells to each side of the point's own: 7 × 7
_CORE = 1.5  # cells from the middle of the core to its edge
_CUTS = np.array([1, 0.55, 0.25, 0.06])  # of the way from the point to the edge of the core

Edges = tuple[Array, Array]  # the lower and the upper


class Cells(NamedTuple):
    """Arrays [point, row, column]. `x` and `y` are the edges in metres east and north of each point."""

    x: Edges
    y: Edges
    share: Array  # of the cell that is known and within the radius
    height: Array
    variance: Array | float  # of the heights within the cell
    reference: Array  # the height of the reference surface
    is_near: bool  # too near to stand as a column


class Stations(NamedTuple):
    """Arrays [point, 1, 1]: the place in the DEM's rows and columns, and the sides of a cell there in metres."""

    row: Array
    column: Array
    cell_width: Array
    cell_length: Array


class _Level(NamedTuple):
    """Arrays [row, column] of cells that are `size` DEM cells wide."""

    size: int
    known: Array  # the share of the cell
    height: Array
    variance: Array | None  # a single DEM cell has none
    reference: Array


class Quadtree:
    """Of a DEM and a smooth `reference` surface, with levels enough to reach the `radius` in metres."""

    def __init__(self, dem: Grid, reference: Grid | None, radius: float) -> None:
        self._dem = dem
        self._radius = radius
        known = np.isfinite(dem.values)
        heights = np.nan_to_num(dem.values)
        smooth = heights
        if reference:
            smooth = grids.sample(reference, *dem.nodes(), margin=math.inf)
            smooth = np.where(np.isfinite(smooth), smooth, heights)
        self._finest = _Level(1, known, heights, None, smooth)
        self._levels = [self._finest, *self._coarser_levels()]
        self._spline = scipy.ndimage.spline_filter(_gaps_filled(heights, known), 2, mode="nearest")
        self.lowest = min(0.0, float(heights.min()))  # sea level, or the bottom of a dry depression

    def _coarser_levels(self) -> Iterator[_Level]:
        finest = self._finest
        shortest_side = min(sides.min() for sides in grids.cell_size(self._dem, self._dem.y))
        # Sums over the DEM cells in each cell of the level.
        count = finest.known * 1.0
        heights = finest.height
        squares = finest.height**2
        reference = finest.known * finest.reference
        size = 2
        while _NEAR * size * shortest_side < self._radius and max(count.shape) > _NEAR:
            count, heights, squares, reference = (
                grids.block_sums(sums, 2, 2) for sums in (count, heights, squares, reference)
            )
            divisor = np.maximum(count, 1)
            mean = heights / divisor
            variance = np.maximum(squares / divisor - mean**2, 0)
            yield _Level(size, count / size**2, mean, variance, reference / divisor)
            size *= 2

    def stations(self, longitude: Array, latitude: Array) -> Stations:
        """From flat arrays of degrees."""
        values = *self._dem.places(longitude, latitude), *grids.cell_size(self._dem, latitude)
        return Stations(*(one[:, None, None] for one in values))

    def ground(self, row: Array, column: Array) -> Array:
        """The height by the spline, which is kept from dipping below the sea at a coast."""
        place = np.broadcast_arrays(row, column)
        heights = scipy.ndimage.map_coordinates(self._spline, place, order=2, mode="nearest", prefilter=False)
        return np.maximum(heights, self.lowest)

    def reference(self, row: Array, column: Array) -> Array:
        """The height of the reference surface."""
        place = np.broadcast_arrays(row, column)
        return scipy.ndimage.map_coordinates(self._finest.reference, place, order=1, mode="nearest")

    def cells_around(self, stations: Stations, lift: Array) -> Iterator[Cells]:
        """From the inside out. `lift` is how far each station lies above the DEM; the core is bent to meet it."""
        yield self._core(stations, lift)
        own_row, own_column = _own_cell(stations, 1)
        near = np.arange(-_NEAR, _NEAR + 1)
        yield self._ring(stations, self._finest, own_row + near[:, None], own_column + near, hole=1)
        children = np.arange(2 * len(near))
        for level in self._levels:
            first_row, first_column = (2 * (parent - _NEAR) for parent in _own_cell(stations, 2 * level.size))
            yield self._ring(
                stations, level, first_row + children[:, None], first_column + children, hole=_NEAR
            )

    def _core(self, stations: Stations, lift: Array) -> Cells:
        # Edges and middles in cells from the station.
        column_edges = _cuts(stations.column)
        row_edges = _cuts(stations.row)
        east = _middles(column_edges)
        north = _middles(row_edges).swapaxes(1, 2)
        x_edges = stations.cell_width * column_edges
        y_edges = stations.cell_length * row_edges.swapaxes(1, 2)
        x = x_edges[:, :, :-1], x_edges[:, :, 1:]
        y = y_edges[:, :-1], y_edges[:, 1:]
        place = stations.row + north, stations.column + east
        bend = lift * np.maximum(1 - np.hypot(north, east) / _CORE, 0)
        height = self.ground(*place) + bend
        return Cells(x, y, self._within_radius(x, y), height, 0.0, self.reference(*place), is_near=True)

    def _ring(self, stations: Stations, level: _Level, rows: Array, columns: Array, hole: int) -> Cells:
        """Those cells of the level, but for the ones up to `hole` cells from each station's own."""
        own_row, own_column = _own_cell(stations, level.size)
        row_count, column_count = level.known.shape
        beyond_hole = (np.abs(rows - own_row) > hole) | (np.abs(columns - own_column) > hole)
        on_dem = (rows >= 0) & (rows < row_count) & (columns >= 0) & (columns < column_count)
        index = np.clip(rows, 0, row_count - 1) * column_count + np.clip(columns, 0, column_count - 1)
        # A DEM cell reaches half a cell to each side of its node.
        west = stations.cell_width * (level.size * columns - 0.5 - stations.column)
        south = stations.cell_length * (level.size * rows - 0.5 - stations.row)
        x = west, west + level.size * stations.cell_width
        y = south, south + level.size * stations.cell_length
        return Cells(
            x,
            y,
            share=(beyond_hole & on_dem) * level.known.take(index) * self._within_radius(x, y),
            height=level.height.take(index),
            variance=0.0 if level.variance is None else level.variance.take(index),
            reference=level.reference.take(index),
            is_near=hole < _NEAR,
        )

    def _within_radius(self, x: Edges, y: Edges) -> Array:
        """Roughly the share of each cell."""
        west, east = x
        south, north = y
        distance = np.sqrt((west + east) ** 2 + (south + north) ** 2) / 2
        return np.clip(0.5 + (self._radius - distance) / np.maximum(east - west, north - south), 0, 1)


def _gaps_filled(heights: Array, known: Array) -> Array:
    """With the nearest known height in each gap, so that a slope beside a gap is not a cliff."""
    if known.all():
        return heights
    nearest = scipy.ndimage.distance_transform_edt(~known, return_distances=False, return_indices=True)
    return heights[tuple(nearest)]


def _own_cell(stations: Stations, size: int) -> tuple[Array, Array]:
    """The row and column of the cell that holds each station, on the level of that size."""
    row, column = (np.floor((place + 0.5) / size).astype(int) for place in (stations.row, stations.column))
    return row, column


def _cuts(place: Array) -> Array:
    """The eight edges of the core's prisms along one axis, in cells from the station: [point, 1, edge]."""
    to_middle = np.floor(place + 0.5) - place
    return np.concatenate([(to_middle - _CORE) * _CUTS, (to_middle + _CORE) * _CUTS[::-1]], axis=2)


def _middles(edges: Array) -> Array:
    """Where each prism takes its height. The innermost takes it at the station itself."""
    middles = (edges[..., 1:] + edges[..., :-1]) / 2
    middles[..., len(_CUTS) - 1] = 0
    return middles
