"""The layout of a north-up raster."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError

MOST_PIXELS = 1_000_000_000  # four times the globe at 1′


@dataclass(frozen=True)
class Grid:
    """Pixels from the north-west corner, in the CRS's units; square unless `pixel_height` is given."""

    west: float
    north: float
    pixel_size: float
    columns: int
    rows: int
    pixel_height: float | None = None

    @classmethod
    def covering(cls, bounds: tuple[float, float, float, float], pixel_size: float, unit: str) -> Grid:
        """The grid that covers (west, south, east, north). `unit` names the CRS's unit for messages."""
        west, south, east, north = bounds
        if not (all(map(math.isfinite, bounds)) and east > west and north > south):
            raise InputError("The extent is empty. Give one with a width and a height.")
        if not 0 < pixel_size < math.inf:
            raise InputError(f"The pixel size must be above 0 {unit}, not {pixel_size:g}.")
        across, down = (east - west) / pixel_size, (north - south) / pixel_size
        if max(across, 1) * max(down, 1) > MOST_PIXELS:
            raise InputError(
                f"A pixel size of {pixel_size:g} {unit} makes {across:,.0f} × {down:,.0f} pixels; the limit "
                f"is {MOST_PIXELS:,} in all. Give a larger size, in {unit}, or a smaller extent."
            )
        # A size typed as 0.016666 means 1′, and must not add a row for the sliver that is left.
        columns, rows = (max(1, math.ceil(count - min(0.1, 1e-4 * count))) for count in (across, down))
        return cls(west, north, pixel_size, columns, rows)

    @property
    def x(self) -> Array:
        """The centres of the columns."""
        return self.west + (np.arange(self.columns) + 0.5) * self.pixel_size

    @property
    def y(self) -> Array:
        """The centres of the rows, north to south."""
        return self.north - (np.arange(self.rows) + 0.5) * self.row_size

    @property
    def row_size(self) -> float:
        return self.pixel_height or self.pixel_size

    def strips(self, pixels: int = 1_000_000) -> Iterator[slice]:
        """Runs of rows of about that many pixels each."""
        height = max(1, pixels // self.columns)
        for first in range(0, self.rows, height):
            yield slice(first, min(first + height, self.rows))
