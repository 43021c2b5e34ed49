"""A geoid given at the nodes of a grid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError

_ON_A_NODE = 1e-6  # of a cell


@dataclass(frozen=True, eq=False)
class GeoidGrid:
    """Metres [row from the south, column from the west], NaN where unknown.

    `west` and `south` are the first node's, in degrees or else in the projected system `crs` (WKT).
    """

    name: str
    values: Array
    west: float
    south: float
    x_step: float
    y_step: float
    crs: str = ""
    tide_system: str = "unknown"

    def __post_init__(self) -> None:
        sound = (
            np.isfinite([self.west, self.south]).all()
            and 0 < self.x_step < np.inf
            and 0 < self.y_step < np.inf
        )
        if not sound or min(self.values.shape) < 2 or np.isnan(self.values).all():
            raise InputError(
                f"{self.name} is no usable grid: it needs values on at least 2 × 2 nodes, and positive steps."
            )
        if not self.crs and np.abs(self.y).max() > 90 + self.y_step:
            raise InputError(
                f"{self.name} reaches latitude {np.abs(self.y).max():g}. It is not in degrees, or its axes are swapped."
            )

    def __str__(self) -> str:
        return self.name

    @property
    def x(self) -> Array:
        return self.west + self.x_step * np.arange(self.values.shape[1])

    @property
    def y(self) -> Array:
        return self.south + self.y_step * np.arange(len(self.values))

    def _cells(self, x: Array, y: Array) -> tuple[Array, Array]:
        slack = _ON_A_NODE * self.x_step
        east = x - self.west if self.crs else (x - self.west + slack) % 360 - slack
        return east / self.x_step, (y - self.south) / self.y_step

    def at(self, x: Array, y: Array) -> Array:
        """Bilinear; NaN outside the nodes, and where an unknown one has weight."""
        (column, row), (rows, columns) = self._cells(x, y), self.values.shape
        closes = not self.crs and abs(columns * self.x_step - 360) < 0.01 * self.x_step
        last = columns - 1 + closes
        inside = (np.abs(column - last / 2) <= last / 2 + _ON_A_NODE) & (
            np.abs(row - (rows - 1) / 2) <= (rows - 1) / 2 + _ON_A_NODE
        )
        column, row = np.where(inside, column, 0), np.where(inside, row, 0)
        left, below = np.clip(column, 0, last - 1).astype(int), np.clip(row, 0, rows - 2).astype(int)
        total = np.where(inside, 0.0, np.nan)
        for up, across in np.ndindex(2, 2):
            weight = (1 - np.abs(row - below - up)) * (1 - np.abs(column - left - across))
            corner = self.values[below + up, (left + across) % columns]
            unknown = np.isnan(corner) & (weight <= _ON_A_NODE)
            total += weight * np.where(unknown, 0, corner)
        return total

    def around(self, x: Array, y: Array, most_nodes: int) -> GeoidGrid:
        """The whole grid if it has no more nodes than that, or else the part around the points."""
        if self.values.size <= most_nodes:
            return self
        reach = []
        for cells, count in zip(self._cells(x, y), self.values.shape[::-1]):
            margin = max(np.ptp(cells) / 4, (most_nodes**0.5 - np.ptp(cells)) / 2)
            reach.append(slice(max(0, int(cells.min() - margin)), min(count, int(cells.max() + margin) + 2)))
        columns, rows = reach
        return replace(
            self,
            values=self.values[rows, columns],
            west=float(self.x[columns][0]),
            south=float(self.y[rows][0]),
        )
