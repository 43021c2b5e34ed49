"""A smooth function of position, computed on a lattice and interpolated between."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.bilinear import bilinear
from geoid_plugin.common.grid import Bounds

Function = Callable[[Array, Array], Sequence[Array]]  # from flat arrays of x and y, to some layers of values
_MOST_NODES = 2_000_000


class Spacing(NamedTuple):
    """In the unit of x and y. Nodes come closer, down to `finest`, until each layer is within its tolerance."""

    coarsest: float
    finest: float
    tolerances: Sequence[float]


class _Lattice(NamedTuple):
    west: float
    south: float
    step: float
    layers: Sequence[Array]

    def at(self, x: Array, y: Array) -> list[Array]:
        row, column = (y - self.south) / self.step, (x - self.west) / self.step
        return [bilinear(layer, row, column) for layer in self.layers]


class Interpolated:
    """Stands in for a costly `function` at `count` points within the `bounds`.

    Where no lattice would save work, the function itself is asked.
    """

    def __init__(self, function: Function, spacing: Spacing, bounds: Bounds, count: int) -> None:
        self._function = function
        self._spacing = spacing
        self._whole = self._lattice(bounds, count)

    def at(self, x: Array, y: Array) -> list[Array]:
        """`x` and `y` are flat, or else the row [1, n] and the column [m, 1] of a mesh."""
        shape = np.broadcast(x, y).shape
        lattice = self._whole or self._lattice((x.min(), y.min(), x.max(), y.max()), math.prod(shape))
        layers = lattice.at(x, y) if lattice else [np.full(shape, np.nan) for _ in self._spacing.tolerances]
        # An unknown node spoils the cells around it, of which a part may be known.
        if (unknown := np.isnan(layers[0])).any():
            exact = self._function(*(np.broadcast_to(axis, shape)[unknown] for axis in (x, y)))
            for layer, values in zip(layers, exact):
                layer[unknown] = values
        return layers

    def _lattice(self, bounds: Bounds, count: int) -> _Lattice | None:
        west, south, east, north = bounds
        step, finest, tolerances = self._spacing
        while True:
            columns, rows = (max(3, math.floor(side / step) + 2) for side in (east - west, north - south))
            if rows * columns > min(_MOST_NODES, count / 2):
                return None
            x, y = np.meshgrid(west + step * np.arange(columns), south + step * np.arange(rows))
            layers = [layer.reshape(x.shape) for layer in self._function(x.ravel(), y.ravel())]
            excess = max(_greatest_error(layer) / tolerance for layer, tolerance in zip(layers, tolerances))
            if excess <= 1 or step <= finest:
                return _Lattice(west, south, step, layers)
            step = max(finest, step / max(2, math.sqrt(excess)))


def _greatest_error(layer: Array) -> float:
    """Of interpolating in it. That is an eighth of the second difference on a curve, and up to half at a cusp."""
    bends = (np.abs(np.diff(layer, 2, axis=axis)) for axis in (0, 1))
    return max(float(np.max(bend, initial=0, where=np.isfinite(bend))) for bend in bends) / 2
