"""Smoothing and resampling of grids in latitude and longitude."""

from __future__ import annotations

import math

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.surfaces.geoid_grid import GeoidGrid

RADIUS = 6_371_000.0  # m, the Earth's mean
MOST_CELLS = 16_000_000


def nodes(grid: GeoidGrid) -> tuple[Array, Array]:
    """Every node's longitude and latitude."""
    longitude, latitude = np.meshgrid(grid.x, grid.y)
    return longitude, latitude


def edges(grid: GeoidGrid) -> tuple[float, float, float, float]:
    """West, south, east and north of the cells."""
    x, y = grid.x_step / 2, grid.y_step / 2
    return grid.west - x, grid.south - y, float(grid.x[-1]) + x, float(grid.y[-1]) + y


def cell_size(grid: GeoidGrid, latitude: ArrayLike) -> tuple[Array, Array]:
    """East and north, in metres on the ellipsoid."""
    prime = WGS84_SHAPE.prime_vertical_radius(latitude)
    meridian = prime**3 * (1 - WGS84_SHAPE.eccentricity_squared) / WGS84_SHAPE.semimajor_axis**2
    cosine = np.maximum(np.cos(np.radians(latitude)), 1e-6)
    return prime * cosine * math.radians(grid.x_step), meridian * math.radians(grid.y_step)


def places(grid: GeoidGrid, longitude: Array, latitude: Array) -> tuple[Array, Array]:
    """Fractional row and column, which are whole at the nodes."""
    middle = grid.x[[0, -1]].mean()
    return (latitude - grid.south) / grid.y_step, (
        middle + (longitude - middle + 180) % 360 - 180 - grid.west
    ) / grid.x_step


def sample(grid: GeoidGrid, longitude: Array, latitude: Array, margin: float = 0.501) -> Array:
    """Bilinear among the known nodes, out to `margin` cells beyond the outer ones; NaN elsewhere."""
    row, column = places(grid, longitude, latitude)
    inside = np.isfinite(row + column)
    for index, count in zip((row, column), grid.values.shape):
        inside &= np.abs(index - (count - 1) / 2) <= (count - 1) / 2 + margin
    total, weight = (
        scipy.ndimage.map_coordinates(values, [row[inside], column[inside]], order=1, mode="nearest")
        for values in (np.nan_to_num(grid.values), np.isfinite(grid.values).astype(float))
    )
    result = np.full(row.shape, np.nan)
    result[inside] = total / np.where(weight > 0.25, weight, np.nan)
    return result


def block_sums(values: Array, rows: int, columns: int) -> Array:
    padded = np.pad(values, [(0, -len(values) % rows), (0, -values.shape[1] % columns)])
    return padded.reshape(len(padded) // rows, rows, -1, columns).sum(axis=(1, 3))


def low_passed(grid: GeoidGrid, degree: float) -> GeoidGrid:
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
    return GeoidGrid(
        grid.name,
        np.divide(total, weight, out=np.zeros_like(total), where=weight > 0),
        grid.west + (columns - 1) / 2 * grid.x_step,
        grid.south + (rows - 1) / 2 * grid.y_step,
        columns * grid.x_step,
        rows * grid.y_step,
    )


def cell_means(fine: GeoidGrid, grid: GeoidGrid) -> Array:
    """The mean of `fine` over each cell of `grid`; NaN where less than a fifth of it is known."""
    if max(grid.x_step / fine.x_step, grid.y_step / fine.y_step) <= 1.01:
        return sample(fine, *nodes(grid))
    row, column = places(fine, grid.x, grid.y)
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


def grid_over(name: str, bounds: tuple[float, float, float, float], step: float) -> GeoidGrid:
    """Zeros on pixels of `step` degrees that cover (west, south, east, north)."""
    layout = Grid.covering(bounds, step, "degrees")
    if layout.rows * layout.columns > MOST_CELLS:
        raise InputError(
            f"A pixel size of {step:g}° makes {layout.columns:,} × {layout.rows:,} cells; the limit is {MOST_CELLS:,}. "
            "Give a larger size, in degrees."
        )
    return GeoidGrid(
        name, np.zeros((layout.rows, layout.columns)), float(layout.x[0]), float(layout.y[-1]), step, step
    )
