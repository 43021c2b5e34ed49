"""What every report is given, beside its result."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.common.provenance import Provenance
from geoid_plugin.formats.catalogue import ENGLISH, Catalogue
from geoid_plugin.reports.tables import Column

_ANGLES = ("°", "grad")
_MORE_DECIMALS_OF_AN_ANGLE = 5  # a hundred-thousandth of a degree is about a metre


class Coordinates(NamedTuple):
    """For a table. `x` and `y` are as QGIS has them, in the `unit` of the named `system`. `caution` is a sentence."""

    x: Array
    y: Array
    unit: str = "°"
    system: str = "WGS 84"
    caution: str = ""
    axes: tuple[str, str] = ("Easting", "Northing")

    def columns(self, decimals: int) -> list[Column]:
        """`decimals` are those of a metre."""
        if self.unit not in _ANGLES:
            return [
                Column(axis, values, self.unit, decimals) for axis, values in zip(self.axes, (self.x, self.y))
            ]
        decimals += _MORE_DECIMALS_OF_AN_ANGLE
        return [
            Column("Latitude", self.y, self.unit, decimals),
            Column("Longitude", self.x, self.unit, decimals),
        ]

    def sentence(self) -> str:
        return f"Coordinates are in {self.system}. {self.caution}".strip()


@dataclass(frozen=True)
class Request:
    """`in_users_system` takes WGS 84 longitudes and latitudes. The `catalogue` gives the report its language."""

    path: Path
    provenance: Provenance
    warnings: Sequence[str] = ()
    project: str = ""
    author: str = ""
    client: str = ""
    progress: Progress = QUIET
    in_users_system: Callable[[Array, Array], Coordinates] = Coordinates
    catalogue: Catalogue = ENGLISH

    def coordinates_of(self, xyz: Array, on_earth: bool = True) -> tuple[Coordinates, Array]:
        """Of positions that are Earth-centred, or else in a local grid; with their heights. NaN stays NaN."""
        if not on_earth:
            return Coordinates(xyz[:, 0], xyz[:, 1], "m", "the local grid"), xyz[:, 2]
        geodetic = np.full((3, len(xyz)), np.nan)
        placed = np.isfinite(xyz).all(axis=1)
        geodetic[:, placed] = WGS84_SHAPE.to_geodetic(xyz[placed])
        longitude, latitude, height = geodetic
        coordinates = self.in_users_system(longitude, latitude)
        caution = coordinates.caution or "They keep the reference frame and the epoch of the input."
        return coordinates._replace(caution=caution), height
