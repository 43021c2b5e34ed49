"""What the terrain of a DEM does to gravity and to the geoid, on a flat Earth.

Each effect at a point is a sum over the cells that `quadtree` lays around it: near cells as exact prisms, far ones
as columns. A far cell keeps the variance of its heights, because the terrain correction grows with the square of
a difference in height, and would vanish in a mean.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.common.threads import interruptibly, map_in_threads
from geoid_plugin.gravity import WGS84
from geoid_plugin.gravity.plates import CRUST, MGAL, G, plate
from geoid_plugin.regional import grids
from geoid_plugin.regional.prisms import column_pull, prism_potential, prism_pull
from geoid_plugin.regional.quadtree import Cells, Quadtree

EFFECTS = {
    "terrain_correction": "mGal",
    "rtm_gravity": "mGal",
    "rtm_height_anomaly": "m",
    "indirect_effect": "m",
}
_BATCH = 300


def condensation(height: Array, latitude: Array, density: float = CRUST) -> Array:
    """The indirect effect of an endless slab, in metres. Land below the sea's level has nothing to condense."""
    return -np.pi * G * density * np.maximum(height, 0) ** 2 / WGS84.normal_gravity(latitude, 0)


def check_density(density: float) -> None:
    """Refuses one that is not in kg/m³."""
    if not 100 <= density <= 10_000:
        raise InputError(f"A density of {density:g} kg/m³ is no rock's. Give it in kg/m³, such as 2670.")


@dataclass(frozen=True, eq=False)
class Terrain:
    """The effects of a DEM on gravity and on the geoid, by prisms on a flat Earth (Forsberg 1984).

    `dem` is in metres on a grid in degrees. It has the sea at 0, and negative heights in it are dry land. `reference`
    is the smooth surface for the residual effects. `radius` is in metres, and `density` in kg/m³.
    """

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
        """Arrays by name at points on the ground, given in degrees; NaN off the DEM.

        The names are "terrain_correction" and "rtm_gravity" in mGal, and "rtm_height_anomaly" and "indirect_effect" in
        metres. "coverage" is always given: the share of the radius that the DEM fills. Where `height` differs from the
        DEM's, the nearest ground is bent to meet it.
        """
        check_density(self.density)
        if not 0 < self.radius <= 1e6:
            raise InputError("The radius must be above 0 and at most 1000 km.")
        if self.reference is None and any(name.startswith("rtm") for name in names):
            raise InputError("Residual terrain effects need a reference surface.")
        on_dem = np.isfinite(grids.sample(self.dem, longitude, latitude))
        results = {name: np.full(on_dem.shape, np.nan) for name in [*names, "coverage"]}
        if not on_dem.any():
            return results
        tree = interruptibly(partial(Quadtree, self.dem, self.reference, self.radius), progress)
        points = np.stack(np.broadcast_arrays(longitude, latitude, np.nan if height is None else height))[
            :, on_dem
        ]
        batches = np.split(points, range(_BATCH, points.shape[1], _BATCH), axis=1)
        found = map_in_threads(lambda batch: self._effects_at(tree, names, *batch), batches, progress)
        for name, values in results.items():
            values[on_dem] = np.concatenate([one[name] for one in found])
        return results

    def _effects_at(
        self, tree: Quadtree, names: Sequence[str], longitude: Array, latitude: Array, height: Array
    ) -> dict[str, Array]:
        stations = tree.stations(longitude, latitude)
        ground = tree.ground(stations.row, stations.column)
        # A station may lie below the sea's level only where the DEM does.
        given = np.maximum(height[:, None, None], np.where(ground < 0, -np.inf, 0))
        level = np.where(np.isfinite(given), given, ground)

        sums = {name: np.zeros(len(height)) for name in [*names, "coverage"]}
        for cells in tree.cells_around(stations, lift=level - ground):
            parts = _CellParts(cells, level)
            for name, total in sums.items():
                total += np.sum(getattr(parts, name)() * cells.share, axis=(1, 2))

        to_unit: dict[str, Array | float] = {"mGal": MGAL, "m": 1 / WGS84.normal_gravity(latitude, 0)}
        effects = {name: G * self.density * to_unit[EFFECTS[name]] * sums[name] for name in names}
        if "rtm_gravity" in names:
            # Under the reference surface the field is not harmonic, and is continued down to the point.
            depth = np.maximum(tree.reference(stations.row, stations.column) - level, 0)
            effects["rtm_gravity"] -= 2 * plate(depth.ravel(), self.density)
        if "indirect_effect" in names:
            effects["indirect_effect"] += condensation(level.ravel(), latitude, self.density)
        return {**effects, "coverage": np.minimum(sums["coverage"] / (np.pi * self.radius**2), 1)}


class _CellParts:
    """Each cell's part in each effect, for unit density and G, at stations of the height `level`."""

    def __init__(self, cells: Cells, level: Array) -> None:
        self._cells = cells
        self._level = level
        west, east = cells.x
        south, north = cells.y
        self._sides = east - west, north - south
        self._area = (east - west) * (north - south)
        middle = (west + east) / 2
        self._east = np.where(middle == 0, 1e-3, middle)  # the cell in a ring's hole must not divide by 0
        self._north = (south + north) / 2

    @cached_property
    def _distance(self) -> Array:
        return np.sqrt(self._east**2 + self._north**2)

    def _pull(self, z: Array, variance: Array | float = 0.0) -> Array:
        """The term of a level face `z` above the station."""
        if self._cells.is_near:
            return prism_pull(self._cells.x, self._cells.y, z)
        return column_pull(self._east, self._north, self._sides, z * z + variance)

    def _potential(self, z: Array) -> Array:
        if self._cells.is_near:
            return prism_potential(self._cells.x, self._cells.y, z)
        return self._area * np.arcsinh(z / self._distance)

    @cached_property
    def _pull_of_ground(self) -> Array:
        return self._pull(self._cells.height - self._level, self._cells.variance)

    def coverage(self) -> Array:
        return self._area

    def terrain_correction(self) -> Array:
        return self._pull(np.zeros(())) - self._pull_of_ground

    def rtm_gravity(self) -> Array:
        return self._pull_of_ground - self._pull(self._cells.reference - self._level)

    def rtm_height_anomaly(self) -> Array:
        cells = self._cells
        return self._potential(cells.height - self._level) - self._potential(cells.reference - self._level)

    def indirect_effect(self) -> Array:
        """On the geoid: the masses above or below the station's slab, less the same masses as a layer."""
        cells = self._cells
        ground = np.maximum(cells.height, 0)
        slab = np.maximum(self._level, 0)
        layer = prism_pull(cells.x, cells.y, np.zeros(())) if cells.is_near else self._area / self._distance
        return self._potential(ground) - self._potential(slab) - (ground - slab) * layer
