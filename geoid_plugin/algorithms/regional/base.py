"""The base model of astrogeoid and pointmassgeoid, and the geoid heights known beside it."""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.heights.plausibility import check_against_model, declare_overrule
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_model
from geoid_plugin.formats.tables import roles
from geoid_plugin.gravity import GravityField
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.regional.astrogeodetic import KnownHeights


def declare_base(add: Parameters) -> None:
    add.choice(
        "BASE_MODEL", "Base model", "It is removed first and restored last.", [*BUNDLED_MODELS, "None"]
    )


class Base:
    """The option BASE_MODEL; with none, every quantity is 0."""

    def __init__(self, job: Job) -> None:
        self._progress = job.progress
        chosen = job.choice("BASE_MODEL")
        self.name = [*BUNDLED_MODELS, "none"][chosen]
        self.field = GravityField(bundled_model(self.name)) if chosen < len(BUNDLED_MODELS) else None

    def title(self, kind: str) -> str:
        """For a layer."""
        return f"{kind}, on {self.name}" if self.field else kind

    def at(self, quantity: str, longitude: Array, latitude: Array, height: Array | float = 0.0) -> Array:
        if self.field is None:
            return 0 * longitude
        progress = self._progress.part(0, 0)
        return self.field.at_points(
            [quantity], longitude, latitude, np.nan_to_num(height), progress=progress
        )[quantity]

    def geoid_on(self, grid: Grid) -> Array:
        if self.field is None:
            return np.zeros(grid.values.shape)
        return self.field.on_grid(["geoid_height"], grid.x, grid.y, progress=self._progress.part(1, 1))[
            "geoid_height"
        ]


def declare_known(add: Parameters) -> None:
    add.layer(
        "BENCHMARKS", "Known geoid heights", "Give points with N, or with h and H, in metres.", optional=True
    )
    add.field(
        "UNDULATION_FIELD",
        "Their geoid height (m)",
        "By default it is a field such as N.",
        "BENCHMARKS",
        advanced=True,
    )
    declare_overrule(add)


def read_known(
    job: Job, base: Base, layer: PointLayer | None = None, field: str | None = None
) -> KnownHeights | None:
    """From BENCHMARKS, or else from the `field` of that `layer`."""
    if job.given("BENCHMARKS"):
        layer = PointLayer(job, "BENCHMARKS")
        field = layer.field("UNDULATION_FIELD", roles.GEOID_HEIGHT)
    elif layer is None or not field:
        return None
    if field:
        heights = layer.lengths(field)
    else:
        pair = [
            layer.field("UNDULATION_FIELD", role)
            for role in (roles.ELLIPSOIDAL_HEIGHT, roles.ORTHOMETRIC_HEIGHT)
        ]
        if not (pair[0] and pair[1]):
            raise InputError(f"Choose the field of {layer.name} that holds the geoid height.")
        heights = layer.lengths(pair[0]) - layer.lengths(pair[1])
    longitude, latitude = layer.geographic()
    if not (known := np.isfinite(longitude + heights)).any():
        raise InputError(f"{layer.name} has no point with a geoid height.")
    longitude, latitude, heights = longitude[known], latitude[known], heights[known]
    if base.field:
        check_against_model(job, "The known geoid heights", longitude, latitude, heights, True)
    return KnownHeights(
        longitude, latitude, heights - base.at("geoid_height", longitude, latitude), layer.ids()[known]
    )
