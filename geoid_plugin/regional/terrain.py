"""What the terrain of a DEM does to gravity and to the geoid, on a flat Earth.

Around each point the 3 × 3 nearest cells are cut into 7 × 7 prisms that follow the slope. The cells out
to the third ring are exact prisms. Beyond them come columns, on cells that double in size from ring to ring;
a coarse cell keeps the variance of its heights, on which the terrain correction depends.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.common.threads import interruptibly, map_in_threads
from geoid_plugin.gravity import WGS84
from geoid_plugin.gravity.quantities import CRUST, MGAL, G
from geoid_plugin.regional import grids
from geoid_plugin.regional.prisms import column_pull, prism_potential, prism_pull

EFFECTS = {
    "terrain_correction": "mGal",
    "rtm_gravity": "mGal",
    "rtm_height_anomaly": "m",
    "indirect_effect": "m",
}
_NEAR = 3  # rings of cells that each size is used for before the next
_CUTS = np.array([1, 0.55, 0.25, 0.06])  # of the way from the point to the edge of its 3 × 3 cells
_BATCH = 300
_HEIGHTS = -11_500.0, 9000.0  # m


def plate(height: Array, density: float = CRUST) -> Array:
    """The pull of an endless slab, in mGal."""
    return 2 * np.pi * G * density * MGAL * height


def condensation(height: Array, latitude: Array, density: float = CRUST) -> Array:
    """The indirect effect of an endless slab, in metres."""
    return -np.pi * G * density * height**2 / WGS84.normal_gravity(latitude, 0)


def check_density(density: float) -> None:
    if not 100 <= density <= 10_000:
        raise InputError(f"A density of {density:g} kg/m³ is no rock's. Give it in kg/m³, such as 2670.")


def land(dem: Grid, progress: Progress) -> Grid:
    """The DEM with the sea at 0."""
    low, high = np.nanmin(dem.values), np.nanmax(dem.values)
    if low < _HEIGHTS[0] or high > _HEIGHTS[1]:
        raise InputError(
            f"{dem} has heights from {low:g} to {high:g}. Give it in metres, and declare its nodata value."
        )
    if low < -20:
        progress.warn(f"{dem} goes down to {low:.0f} m. Heights below 0 are taken as the sea's surface.")
    return replace(dem, values=np.maximum(dem.values, 0))


class _Cells(NamedTuple):
    """Arrays [point, row, column] about each point, in metres."""

    x: tuple[Array, Array]
    y: tuple[Array, Array]
    share: Array  # of the cell that is known and within the radius
    height: Array
    variance: Array | float
    reference: Array
    exact: bool


@dataclass(frozen=True, eq=False)
class Terrain:
    """A DEM with no negative heights, the smooth `reference` for residual effects, a radius in metres and kg/m³."""

    dem: Grid
    reference: Grid | None = None
    radius: float = 100_000.0
    density: float = CRUST

    def effects(
        self,
        names: Sequence[str],
        longitude: Array,
        latitude: Array,
        height: Array | None = None,
        *,
        progress: Progress = QUIET,
    ) -> dict[str, Array]:
        """Those of EFFECTS at points on the ground, NaN off the DEM; and `coverage`, the known share of the radius.

        Where `height` differs from the DEM's, the nearest ground is bent to meet it.
        """
        check_density(self.density)
        if not 0 < self.radius <= 1e6:
            raise InputError("The radius must be above 0 and at most 1000 km.")
        if self.reference is None and any(name.startswith("rtm") for name in names):
            raise InputError("Residual terrain effects need a reference surface.")
        ground = grids.sample(self.dem, longitude, latitude)
        inside = np.flatnonzero(np.isfinite(ground))
        results = np.full((len(names) + 1, ground.size), np.nan)
        if len(inside):
            height = np.full(ground.shape, np.nan) if height is None else np.maximum(height, 0)
            points = np.stack([*self.dem.places(longitude, latitude), latitude, height]).reshape(4, -1)
            work = partial(interruptibly(partial(_Pyramid, self), progress).effects, names)
            batches = [points[:, inside[first : first + _BATCH]] for first in range(0, len(inside), _BATCH)]
            results[:, inside] = np.concatenate(map_in_threads(work, batches, progress), axis=1)
        return {name: values.reshape(ground.shape) for name, values in zip([*names, "coverage"], results)}


class _Pyramid:
    def __init__(self, terrain: Terrain) -> None:
        self._terrain, dem = terrain, terrain.dem
        known, heights = np.isfinite(dem.values), np.nan_to_num(dem.values)
        reference = heights
        if terrain.reference:
            reference = grids.sample(terrain.reference, *dem.nodes(), margin=math.inf)
            reference = np.where(np.isfinite(reference), reference, heights)
        self._levels: list[tuple[Any, ...]] = [(known, heights, 0.0, reference)]
        sums = [known * 1.0, heights, heights**2, known * reference]
        smallest = min(size.min() for size in grids.cell_size(dem, dem.y))
        while (_NEAR << len(self._levels)) * smallest < terrain.radius and max(sums[0].shape) > _NEAR:
            sums = [grids.block_sums(one, 2, 2) for one in sums]
            mean, square, smooth = (one / np.maximum(sums[0], 1) for one in sums[1:])
            self._levels.append(
                (sums[0] / 4 ** len(self._levels), mean, np.maximum(square - mean**2, 0), smooth)
            )
        if not known.all():  # so that a slope beside a gap is not a cliff
            heights = heights[
                tuple(
                    scipy.ndimage.distance_transform_edt(~known, return_distances=False, return_indices=True)
                )
            ]
        self._spline = scipy.ndimage.spline_filter(heights, 2, mode="nearest")

    def _ground(self, row: Array, column: Array) -> Array:
        place = np.broadcast_arrays(row, column)
        return np.maximum(
            scipy.ndimage.map_coordinates(self._spline, place, order=2, mode="nearest", prefilter=False), 0
        )

    def effects(self, names: Sequence[str], points: Array) -> Array:
        terrain = self._terrain
        row, column, latitude, given = points[:, :, None, None]
        ground = self._ground(row, column)
        level = np.where(np.isfinite(given), given, ground)
        sums = dict.fromkeys([*names, "coverage"], np.zeros(len(row)))
        for cells in self._cells(row, column, latitude, level - ground):
            for name, values in _terms(names, cells, level):
                sums[name] = sums[name] + np.sum(values * cells.share, axis=(1, 2))
        latitude, level, weight = latitude.ravel(), level.ravel(), G * terrain.density
        for name in names:
            sums[name] = (
                sums[name]
                * weight
                * (MGAL if EFFECTS[name] == "mGal" else 1 / WGS84.normal_gravity(latitude, 0))
            )
        if (
            "rtm_gravity" in names
        ):  # under the reference the field is not harmonic, and is continued down to the point
            smooth = scipy.ndimage.map_coordinates(self._levels[0][3], points[:2], order=1, mode="nearest")
            sums["rtm_gravity"] -= 2 * plate(np.maximum(smooth - level, 0), terrain.density)
        if "indirect_effect" in names:
            sums["indirect_effect"] += condensation(level, latitude, terrain.density)
        sums["coverage"] = np.minimum(sums["coverage"] / (np.pi * terrain.radius**2), 1)
        return np.array(list(sums.values()))

    def _cells(self, row: Array, column: Array, latitude: Array, lift: Array) -> Iterator[_Cells]:
        dx, dy = grids.cell_size(self._terrain.dem, latitude)
        yield self._innermost(row, column, dx, dy, lift)
        for number, size in [(0, 0), *((k, 1 << k) for k in range(len(self._levels)))]:
            exact, size = not size, size or 1
            own = [np.floor((place + 0.5) / size).astype(int) for place in (row, column)]
            first = [centre - _NEAR if exact else (centre // 2 - _NEAR) * 2 for centre in own]
            steps = np.arange(2 * _NEAR + 1 if exact else 4 * _NEAR + 2)
            rows, columns = first[0] + steps[:, None], first[1] + steps
            shape, hole = self._levels[number][0].shape, 1 if exact else _NEAR
            used = (np.abs(rows - own[0]) > hole) | (np.abs(columns - own[1]) > hole)
            used &= (rows >= 0) & (rows < shape[0]) & (columns >= 0) & (columns < shape[1])
            index = np.clip(rows, 0, shape[0] - 1) * shape[1] + np.clip(columns, 0, shape[1] - 1)
            fields: list[Any] = [one if np.isscalar(one) else one.take(index) for one in self._levels[number]]
            known, height, variance, reference = fields
            west, south = dx * (size * columns - 0.5 - column), dy * (size * rows - 0.5 - row)
            x, y = (west, west + size * dx), (south, south + size * dy)
            yield _Cells(x, y, used * known * self._within(x, y), height, variance, reference, exact)

    def _within(self, x: tuple[Array, Array], y: tuple[Array, Array]) -> Array:
        distance = np.sqrt((x[0] + x[1]) ** 2 + (y[0] + y[1]) ** 2) / 2
        return np.clip(0.5 + (self._terrain.radius - distance) / np.maximum(x[1] - x[0], y[1] - y[0]), 0, 1)

    def _innermost(self, row: Array, column: Array, dx: Array, dy: Array, lift: Array) -> _Cells:
        edges = []
        for place in row, column:
            off = np.floor(place + 0.5) - place
            edges.append(np.concatenate([(off - 1.5) * _CUTS, (off + 1.5) * _CUTS[::-1]], axis=2))
        north, east = ((edge[..., 1:] + edge[..., :-1]) / 2 * (np.arange(7) != 3) for edge in edges)
        north, south_north = north.swapaxes(1, 2), dy * edges[0].swapaxes(1, 2)
        x, y = (dx * edges[1][..., :-1], dx * edges[1][..., 1:]), (south_north[:, :-1], south_north[:, 1:])
        height = self._ground(row + north, column + east) + lift * np.maximum(
            1 - np.hypot(north, east) / 1.5, 0
        )
        places = np.broadcast_arrays(row + north, column + east)
        reference = scipy.ndimage.map_coordinates(self._levels[0][3], places, order=1, mode="nearest")
        return _Cells(x, y, self._within(x, y), height, 0.0, reference, True)


def _terms(names: Sequence[str], cells: _Cells, level: Array) -> Iterator[tuple[str, Array]]:
    """Each cell's part in each effect, for unit density and G."""
    x, y, top, bottom = cells.x, cells.y, cells.height - level, cells.reference - level
    sides, east, north = (x[1] - x[0], y[1] - y[0]), (x[0] + x[1]) / 2, (y[0] + y[1]) / 2
    east = np.where(east == 0, 1e-3, east)
    area, distance = sides[0] * sides[1], np.sqrt(east * east + north * north)

    def pull(z: Array, variance: Array | float = 0.0) -> Array:
        return prism_pull(x, y, z) if cells.exact else column_pull(east, north, sides, z * z + variance)

    def potential(z: Array) -> Array:
        return prism_potential(x, y, z) if cells.exact else area * np.arcsinh(z / distance)

    yield "coverage", area
    if {"terrain_correction", "rtm_gravity"}.intersection(names):
        of_top = pull(top, cells.variance)
        if "terrain_correction" in names:
            yield "terrain_correction", pull(np.zeros(())) - of_top
        if "rtm_gravity" in names:
            yield "rtm_gravity", of_top - pull(bottom)
    if "rtm_height_anomaly" in names:
        yield "rtm_height_anomaly", potential(top) - potential(bottom)
    if "indirect_effect" in names:
        # On the geoid: the masses above or below the point's slab, less the same masses as a layer.
        layer = prism_pull(x, y, np.zeros(())) if cells.exact else area / distance
        yield "indirect_effect", potential(cells.height) - potential(level) - top * layer
