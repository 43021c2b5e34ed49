"""Values at the nodes of a regular grid: a geoid, a DEM, anomalies, or just the layout of a raster."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.bilinear import bilinear
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.longitudes import wrapped

MOST_PIXELS = 1_000_000_000  # four times the globe at 1′
MOST_NODES = 300_000_000  # of a grid that is read whole; the globe at 1′ has 233 million
_ON_A_NODE = 1e-6  # of a cell
Bounds = tuple[float, float, float, float]  # west, south, east and north


def full_circle(crs: str) -> float | None:
    """In the angular unit of a system's WKT: 360, or 400 for grads. None unless it is geographic.

    >>> full_circle('GEOGCS["NTF (Paris)",UNIT["grad",0.015707963267949]]'), full_circle(""), full_circle("PROJCS[]")
    (400.0, 360.0, None)
    """
    if not crs:
        return 360.0
    if not re.match(r'((COMPD_CS|COMPOUNDCRS)\["[^"]*",|BOUNDCRS\[SOURCECRS\[)*GEOG', crs):
        return None
    # The last angular unit is that of the axes; an earlier one may be the prime meridian's.
    horizontal = re.split(r"VERT_CS|VERTCRS|TARGETCRS", crs)[0]
    sizes = re.findall(r'(?:ANGLE|\b)UNIT\["[^"]*",([\d.eE+-]+)', horizontal)
    radians = [size for size in map(float, sizes) if size < 0.1]
    return round(2 * math.pi / radians[-1], 6) if radians else 360.0


class Datums(NamedTuple):
    """Between which heights a geoid or a grid leads. Each is a CRS, as a code or as WKT, and empty where unknown.

    A geoid leads from ellipsoidal heights in the `frame` to heights in `vertical`. An offset grid is added to
    heights in `offset_from` to give those in `vertical`.
    """

    frame: str = ""
    vertical: str = ""
    is_offset: bool = False
    offset_from: str = ""


@dataclass(frozen=True, eq=False)
class Grid:
    """`values` [row from the south, column from the west] are NaN where unknown. A node is a pixel's centre.

    `west` and `south` are the first node's, in WGS 84 degrees or else in the units of the system `crs` (WKT).
    """

    name: str
    values: Array
    west: float
    south: float
    x_step: float
    y_step: float
    crs: str = ""
    tide_system: str = "unknown"
    datums: Datums = Datums()  # noqa: RUF009  (it is immutable)

    @classmethod
    def of_raster(cls, name: str, shape: tuple[int, int], transform: Sequence[float], crs: str = "") -> Grid:
        """The layout of an unrotated raster of (rows, columns), from GDAL's geotransform.

        Its values are zeros that take no memory.
        """
        left, x_step, _, top, _, down = transform
        south = top + down * (shape[0] - 0.5 if down < 0 else 0.5)
        return cls(name, np.broadcast_to(0.0, shape), left + x_step / 2, south, x_step, abs(down), crs)

    @classmethod
    def covering(cls, bounds: Bounds, pixel_size: float, unit: str, crs: str = "") -> Grid:
        """The layout of square pixels from the north-west corner. `unit` names that of `crs` for messages."""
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
        return cls.of_raster("The grid", (rows, columns), (west, pixel_size, 0, north, 0, -pixel_size), crs)

    def checked(self) -> Grid:
        """Itself, unless it cannot be interpolated in. For a grid that comes from the user."""
        steps_are_sound = 0 < self.x_step < np.inf and 0 < self.y_step < np.inf
        has_values = min(self.values.shape) >= 2 and not np.isnan(self.values).all()
        if not (np.isfinite([self.west, self.south]).all() and steps_are_sound and has_values):
            raise InputError(
                f"{self.name} is no usable grid: it needs values on at least 2 × 2 nodes, and positive steps."
            )
        if self.circle and (farthest := np.abs(self.y).max()) > self.circle / 4 + self.y_step:
            raise InputError(
                f"{self.name} reaches latitude {farthest:g}. It is not in degrees, or its axes are swapped."
            )
        return self

    def __str__(self) -> str:
        return self.name

    @property
    def circle(self) -> float | None:
        """A full turn of longitude in its unit; None if it is projected."""
        return full_circle(self.crs)

    @property
    def rows(self) -> int:
        """The number of nodes from south to north."""
        return self.values.shape[0]

    @property
    def columns(self) -> int:
        """The number of nodes from west to east."""
        return self.values.shape[1]

    @property
    def x(self) -> Array:
        """The longitude or easting of each column."""
        return self.west + self.x_step * np.arange(self.columns)

    @property
    def y(self) -> Array:
        """The latitude or northing of each row, from the south."""
        return self.south + self.y_step * np.arange(self.rows)

    @property
    def edges(self) -> Bounds:
        """Of the cells."""
        west, south = self.west - self.x_step / 2, self.south - self.y_step / 2
        return west, south, west + self.columns * self.x_step, south + self.rows * self.y_step

    @property
    def geotransform(self) -> tuple[float, ...]:
        """GDAL's, for rows from the north."""
        west, _, _, north = self.edges
        # Rounded, so that an edge at 25 is not at 24.999999999999996 after its way through the nodes.
        decimals = 13 - math.ceil(math.log10(max(map(abs, self.edges))))
        return round(west, decimals), self.x_step, 0, round(north, decimals), 0, -self.y_step

    def nodes(self) -> tuple[Array, Array]:
        """Every node's x and y."""
        x, y = np.meshgrid(self.x, self.y)
        return x, y

    def strips(self, pixels: int = 1_000_000) -> Iterator[tuple[slice, Array]]:
        """Runs of rows of about that many pixels, counted from the north as in a raster; and the y of each row."""
        height = max(1, pixels // self.columns)
        from_north = self.y[::-1]
        for first in range(0, self.rows, height):
            rows = slice(first, min(first + height, self.rows))
            yield rows, from_north[rows]

    def west_of_180(self) -> Grid:
        """With a first longitude from −180° to under 180°, where one of 0° to 360° lies beyond."""
        return replace(self, west=float(wrapped(self.west, around=-_ON_A_NODE))) if self.west >= 180 else self

    @property
    def _closes(self) -> bool:
        """Whether the first column follows the last, round the globe."""
        return bool(self.circle and abs(self.columns * self.x_step - self.circle) < 0.01 * self.x_step)

    def places(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Fractional rows and columns, which are whole at the nodes."""
        if circle := self.circle:
            middle = self.west + (self.columns - 1 + self._closes) * self.x_step / 2
            x = wrapped(x, middle, circle)
        return (y - self.south) / self.y_step, (x - self.west) / self.x_step

    def at(self, x: Array, y: Array, *, margin: float = 0.0, least_known: float = 1.0) -> Array:
        """Bilinear. The outer nodes' values hold for `margin` cells beyond them; further out it is NaN.

        It is also NaN where the known nodes have less than `least_known` of the weight: by default, beside any gap.

        >>> grid = Grid("g", np.array([[0.0, 2], [4, np.nan]]), 179, 0, 2, 1)
        >>> places = np.array([180, -179.5, 182]), np.array([0, 0.5, 0])
        >>> grid.at(*places).tolist(), grid.at(*places, margin=0.5, least_known=0.5).tolist()
        ([1.0, nan, nan], [1.0, 2.0, 2.0])
        """
        row, column = self.places(x, y)
        values = np.asarray(bilinear(self.values, np.asarray(row), np.asarray(column)))
        if (open_ := np.isnan(values)).any():
            row, column = (np.broadcast_to(place, values.shape)[open_] for place in (row, column))
            values[open_] = self._at_edges_and_gaps(row, column, margin, least_known)
        return values

    def _at_edges_and_gaps(self, row: Array, column: Array, margin: float, least_known: float) -> Array:
        last_row = self.rows - 1
        last_column = self.columns - 1 + self._closes
        reach = margin + _ON_A_NODE
        inside = (
            (row >= -reach) & (row <= last_row + reach) & (column >= -reach) & (column <= last_column + reach)
        )
        row = np.clip(np.where(inside, row, 0), 0, last_row)
        column = np.clip(np.where(inside, column, 0), 0, last_column)
        below, left = row.astype(np.intp), column.astype(np.intp)
        total, known = np.zeros(row.shape), np.zeros(row.shape)
        for up, across in np.ndindex(2, 2):
            corner = self.values[np.minimum(below + up, last_row), (left + across) % self.columns]
            weight = (1 - np.abs(row - below - up)) * (1 - np.abs(column - left - across)) * ~np.isnan(corner)
            total += weight * np.nan_to_num(corner)
            known += weight
        return total / np.where(inside & (known >= least_known - 2 * _ON_A_NODE), known, np.nan)

    def part(self, rows: slice, columns: slice) -> Grid:
        """Those rows and columns, as a grid that shares the values."""
        return replace(
            self,
            values=self.values[rows, columns],
            west=float(self.x[columns][0]),
            south=float(self.y[rows][0]),
        )

    def around(self, x: Array, y: Array, most_nodes: int) -> Grid:
        """The whole grid if it has no more nodes than that, or else the part around the points."""
        if self.values.size <= most_nodes:
            return self
        reach = []
        for cells, count in zip(self.places(x, y), self.values.shape):
            margin = max(np.ptp(cells) / 4, (most_nodes**0.5 - np.ptp(cells)) / 2)
            reach.append(slice(max(0, int(cells.min() - margin)), min(count, int(cells.max() + margin) + 2)))
        return self.part(*reach)
