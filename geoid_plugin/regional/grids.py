"""Smoothing and resampling of grids in latitude and longitude."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Bounds, Grid
from geoid_plugin.common.libraries import scipy

RADIUS = 6_371_000.0  # m, the Earth's mean
MOST_CELLS = 16_000_000


def cell_size(grid: Grid, latitude: ArrayLike) -> tuple[Array, Array]:
    """East and north, in metres on the ellipsoid."""
    prime = WGS84_SHAPE.prime_vertical_radius(latitude)
    meridian = prime**3 * (1 - WGS84_SHAPE.eccentricity_squared) / WGS84_SHAPE.semimajor_axis**2
    cosine = np.maximum(np.cos(np.radians(latitude)), 1e-6)
    return prime * cosine * math.radians(grid.x_step), meridian * math.radians(grid.y_step)


def sample(grid: Grid, longitude: Array, latitude: Array, margin: float = 0.501) -> Array:
    """`Grid.at` for cells, which reach to their edges; and for data with gaps, beside which the known nodes serve."""
    return grid.at(longitude, latitude, margin=margin, least_known=0.25)


def block_sums(values: Array, rows: int, columns: int) -> Array:
    """The sums over blocks of that many rows and columns. The last blocks may be short."""
    padded = np.pad(values, [(0, -len(values) % rows), (0, -values.shape[1] % columns)])
    return padded.reshape(len(padded) // rows, rows, -1, columns).sum(axis=(1, 3))


def low_passed(grid: Grid, degree: float) -> Grid:
    """A coarser grid, through a Gaussian filter that halves that spherical harmonic degree. It has no gaps."""
    sigma = math.sqrt(2 * math.log(2)) * RADIUS / degree
    sizes = [float(size) for size in cell_size(grid, grid.y.mean())][::-1]
    rows, columns = (
        max(1, min(int(sigma / 4 / size), count // 2)) for size, count in zip(sizes, grid.values.shape)
    )
    widths = [
        min(sigma / size, 2 * count) / step
        for size, count, step in zip(sizes, grid.values.shape, (rows, columns))
    ]
    total, weight = (
        scipy.ndimage.gaussian_filter(block_sums(values, rows, columns), widths, mode="constant")
        for values in (np.nan_to_num(grid.values), np.isfinite(grid.values).astype(float))
    )
    return Grid(
        grid.name,
        np.divide(total, weight, out=np.zeros_like(total), where=weight > 0),
        grid.west + (columns - 1) / 2 * grid.x_step,
        grid.south + (rows - 1) / 2 * grid.y_step,
        columns * grid.x_step,
        rows * grid.y_step,
    )


def cell_means(fine: Grid, grid: Grid) -> Array:
    """The mean of `fine` over each cell of `grid`; NaN where less than a fifth of it is known."""
    if max(grid.x_step / fine.x_step, grid.y_step / fine.y_step) <= 1.01:
        return sample(fine, *grid.nodes())
    row, column = fine.places(grid.x, grid.y)
    rows = _overlaps(row, grid.y_step / fine.y_step, len(fine.values))
    columns = _overlaps(column, grid.x_step / fine.x_step, fine.values.shape[1])
    total, weight = (
        (columns @ (rows @ one).T).T for one in (np.nan_to_num(fine.values), np.isfinite(fine.values) * 1.0)
    )
    return total / np.where(weight > 0.2, weight, np.nan)


def _overlaps(centres: Array, width: float, count: int) -> Array:
    """A sparse matrix of the share of each wide cell that each fine cell makes up."""
    index = np.floor(centres - width / 2 + 0.5)[:, None] + np.arange(math.ceil(width) + 1)
    shares = np.minimum(index + 0.5, centres[:, None] + width / 2) - np.maximum(
        index - 0.5, centres[:, None] - width / 2
    )
    used = (shares > 0) & (index >= 0) & (index < count)
    return scipy.sparse.csr_matrix(
        (shares[used] / width, (np.nonzero(used)[0], index[used].astype(int))), (len(centres), count)
    )


def grid_over(name: str, bounds: Bounds, step: float) -> Grid:
    """Zeros on pixels of `step` degrees that cover (west, south, east, north)."""
    layout = Grid.covering(bounds, step, "degrees")
    if layout.rows * layout.columns > MOST_CELLS:
        raise InputError(
            f"A pixel size of {step:g}° makes {layout.columns:,} × {layout.rows:,} cells; the limit is {MOST_CELLS:,}. "
            "Give a larger size, in degrees."
        )
    return replace(layout, name=name, values=np.zeros(layout.values.shape)).checked()
