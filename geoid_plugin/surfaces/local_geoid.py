"""A surface with its place on Earth: what is fitted, saved and applied."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Datums, Grid
from geoid_plugin.common.progress import Progress
from geoid_plugin.surfaces.base import Surface
from geoid_plugin.surfaces.plane import Plane
from geoid_plugin.surfaces.priors import prior_over

_LEAST_REACH = 100_000.0  # metres


@dataclass(frozen=True)
class LocalGeoid:
    """N = `base` (a bundled model's name, a grid, or nothing) + `surface` over `plane`.

    The `datums` are those of the benchmarks.
    """

    surface: Surface
    plane: Plane
    base: str | Grid | None
    datums: Datums

    def __str__(self) -> str:
        return f"a surface by {self.surface.name}"

    @property
    def reach(self) -> float:
        """In metres: farther than this outside the benchmarks, the surface was surely not meant to be used."""
        return max(_LEAST_REACH, self.surface.samples.length)

    def above_base(self, xy: Array, progress: Progress) -> tuple[Array, Array, Array]:
        """At points of the plane: the surface, its sigma, and their distance beyond the benchmarks. All in metres.

        Benchmarks show nothing of waves that are longer than their area. So outside it the sigma of any method is at
        least what the base's known errors make over that distance.
        """
        values, sigmas = self.surface.predict(xy, progress)
        beyond = self.surface.samples.beyond(xy)
        outside = beyond > 0
        sigmas[outside] = np.maximum(
            sigmas[outside], prior_over(self.base).sigma_of_difference(beyond[outside])
        )
        return values, sigmas, beyond
