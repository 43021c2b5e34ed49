"""The values of harmonic series at scattered points.

There are three ways, which agree to the accuracy of `chebyshev`:

- Directly: each point is summed at its own latitude and radius. This suits few or far-flung points.
- By bands: the sums are made at Chebyshev nodes of latitude, longitude and ln r, and interpolated. This suits a
  region that is full of points.
- By the whole sphere (`sphere`), which suits many points all over the globe.

The points are split into slabs of height and bands of latitude, and each gets the way that is estimated to be
cheapest. So more points never take noticeably less time than fewer.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import Progress
from geoid_plugin.gravity import sphere
from geoid_plugin.gravity.chebyshev import Nodes, count_for_waves
from geoid_plugin.gravity.order_sums import order_sums, order_sums_cost
from geoid_plugin.gravity.places import SeriesPoints, surface_radius
from geoid_plugin.gravity.series import HarmonicSeries
from geoid_plugin.gravity.synthesis import along_parallels, waves

_BAND_PHASE = 500  # degree × span in radians of a band of latitudes that shares one recurrence
_TILE_PHASE = 70  # the same for a tile that shares one table of values
_SLAB_DECAY = 3  # degree × span in ln r of a slab of heights
_NEGLIGIBLE_DECAY = 40  # degrees attenuated by more than exp(−40) are left out
_BATCH_POINTS = 2000
_BATCH_LONGITUDES = 500
_MOST_SUMS = 6_000_000  # held at once by the direct way
# Nanoseconds, as in `order_sums_cost`.
_PRODUCT_COST = 0.045  # of a multiplication and an addition in a large matrix product
_WAVE_COST = 6  # of one order's wave at one longitude
_TILE_COST = 200_000  # of the interpreter's work on one tile
_WEIGHT_COST = 4  # of one node's weight at one point

Way = Callable[[Sequence[HarmonicSeries], SeriesPoints, int, Progress], Array]


class Task(NamedTuple):
    """Some of the points, the way in which they are summed, and the highest degree that is felt there."""

    way: Way
    indices: Array
    degree: int
    cost: float


def at_points(series: Sequence[HarmonicSeries], points: SeriesPoints, progress: Progress) -> Array:
    """Values [series, point]."""
    values = np.empty((len(series), len(points)))
    tasks = plan(series, points)
    total = sum(task.cost for task in tasks)
    done = 0.0
    for task in tasks:
        part = progress.part(done / total, (done + task.cost) / total)
        values[:, task.indices] = task.way(series, points.taken(task.indices), task.degree, part)
        done += task.cost
    return values


def plan(series: Sequence[HarmonicSeries], points: SeriesPoints) -> list[Task]:
    """Tasks that hold each point once."""
    tasks = []
    # Direct sums need no slabs or bands, so those of like degree are pooled, and share their constants.
    pools = defaultdict(list)
    for slab, degree in _slabs(points.lift, max(one.degree for one in series)):
        for task in _plan_slab(series, points, slab, degree):
            if task.way is directly:
                pools[degree.bit_length()].append(task)
            else:
                tasks.append(task)
    for pool in pools.values():
        indices = np.concatenate([task.indices for task in pool])
        degree = max(task.degree for task in pool)
        tasks.append(Task(directly, indices, degree, sum(task.cost for task in pool)))
    return tasks


def _plan_slab(
    series: Sequence[HarmonicSeries], points: SeriesPoints, slab: Array, degree: int
) -> list[Task]:
    # Sona's approximation falls off by order as well as by degree, which only layers can express.
    direct_cost = math.inf if series[0].eccentricity else _direct_cost(len(series), degree)
    tasks = []
    for band in _runs(slab, points.latitude, _BAND_PHASE / (degree + 1)):
        alone = Task(directly, band, degree, len(band) * direct_cost)
        together = Task(by_band, band, degree, _band_cost(len(series), points.taken(band), degree))
        tasks.append(min(alone, together, key=lambda task: task.cost))
    whole = Task(sphere.at_points, slab, degree, sphere.cost(series, points.taken(slab), degree))
    return [whole] if whole.cost < sum(task.cost for task in tasks) else tasks


def _direct_cost(series_count: int, degree: int) -> float:
    """Of one point more."""
    summing = order_sums_cost(1, series_count, degree) - order_sums_cost(0, series_count, degree)
    return summing + (series_count + 1) * _WAVE_COST * (degree + 1)


def _band_cost(series_count: int, points: SeriesPoints, degree: int) -> float:
    orders = degree + 1
    tables = series_count * len(Nodes.for_decay(points.lift, degree).at)
    parallels = len(Nodes.for_waves(points.latitude, degree).at)
    side = _TILE_PHASE / orders
    tile_nodes = count_for_waves(side, degree)
    rows = min(parallels, tile_nodes)
    strip = (points.latitude - points.latitude.min()) // side
    _, per_tile = np.unique(strip * orders + points.longitude // side, return_counts=True)
    meridians = np.minimum(per_tile, tile_nodes).sum()
    products = (
        tables * rows * (2 * orders * (meridians + (strip.max() + 1) * parallels) + len(points) * tile_nodes)
    )
    return (
        order_sums_cost(parallels, tables, degree)
        + _PRODUCT_COST * products
        + _WAVE_COST * meridians * orders
        + _TILE_COST * len(per_tile)
        + _WEIGHT_COST * len(points) * tile_nodes * (2 + tables / 4)
    )


def directly(
    series: Sequence[HarmonicSeries], points: SeriesPoints, degree: int, progress: Progress
) -> Array:
    """Values [series, point], each summed at its own latitude and radius."""
    values = np.empty((len(series), len(points)))
    radius = surface_radius(points.ellipsoid, points.latitude) * np.exp(points.lift)
    batch_count = math.ceil(len(points) / max(256, _MOST_SUMS // (len(series) * (degree + 1))))
    batches = np.array_split(np.argsort(np.abs(points.latitude)), batch_count)
    for number, batch in enumerate(batches):
        part = progress.part(number / batch_count, (number + 1) / batch_count)
        sums = order_sums(series, points.latitude[batch], radius[batch], np.zeros(1), degree, part)
        at_longitudes = waves(points.longitude[batch], degree + 1)
        values[:, batch] = np.einsum("spm,pm->sp", sums[:, 0].view(float), at_longitudes)
    return values


def by_band(series: Sequence[HarmonicSeries], points: SeriesPoints, degree: int, progress: Progress) -> Array:
    """Values [series, point] in one band of latitude and one slab of height, interpolated from nodes."""
    parallels = Nodes.for_waves(points.latitude, degree)
    layers = Nodes.for_decay(points.lift, degree)
    radius = surface_radius(points.ellipsoid, parallels.at)
    sums = order_sums(series, parallels.at, radius, layers.at, degree, progress.part(0, 0.7))
    values = np.empty((len(series), len(points)))
    # Each point costs the product of its tile's node counts, so the band is cut again, into strips and tiles.
    for strip in _runs(np.arange(len(points)), points.latitude, _TILE_PHASE / (degree + 1)):
        narrow = Nodes.for_waves(points.latitude[strip], degree)
        strip_sums = (parallels.weights(narrow.at) @ sums.view(float)).view(complex)
        for batch, meridians, table in _tiles(strip, points.longitude, strip_sums):
            progress.check()
            on_meridians = np.tensordot(table, meridians.weights(points.longitude[batch]), (3, 1))
            in_layers = np.einsum("slnp,pn->slp", on_meridians, narrow.weights(points.latitude[batch]))
            values[:, batch] = np.einsum("slp,pl->sp", in_layers, layers.weights(points.lift[batch]))
    return values


def _runs(points: Array, coordinate: Array, span: float) -> Iterator[Array]:
    """The points in groups, none of which reaches further than `span` in the coordinate."""
    points = points[np.argsort(coordinate[points])]
    ordered = coordinate[points]
    first = 0
    while first < len(points):
        last = int(np.searchsorted(ordered, ordered[first] + span, side="right"))
        yield points[first:last]
        first = last


def _slabs(lift: Array, degree: int) -> Iterator[tuple[Array, int]]:
    """The points in groups of like height, each with the highest degree that is felt there."""
    left = np.arange(len(lift))
    while len(left):
        lowest = lift[left].min()
        felt = degree if lowest * degree < _NEGLIGIBLE_DECAY else int(_NEGLIGIBLE_DECAY / lowest) + 1
        inside = lift[left] <= lowest + _SLAB_DECAY / (felt + 1)
        yield left[inside], felt
        left = left[~inside]


def _tiles(strip: Array, longitude: Array, sums: Array) -> Iterator[tuple[Array, Nodes, Array]]:
    """Batches of neighbours, their longitude nodes, and the values [series, layer, latitude, node] there."""
    orders = sums.shape[-1]
    tiles = [
        (tile, Nodes.for_waves(longitude[tile], orders))
        for tile in _runs(strip, longitude, _TILE_PHASE / orders)
    ]
    while tiles:
        # One product serves many tiles, as sparse points make tiles of a single node.
        ends = np.cumsum([len(meridians.at) for _, meridians in tiles])
        count = int(np.searchsorted(ends, _BATCH_LONGITUDES)) + 1
        batch = tiles[:count]
        tiles = tiles[count:]
        tables = along_parallels(sums, np.concatenate([meridians.at for _, meridians in batch]))
        for (tile, meridians), table in zip(batch, np.split(tables, ends[: len(batch) - 1], axis=-1)):
            for first in range(0, len(tile), _BATCH_POINTS):
                yield tile[first : first + _BATCH_POINTS], meridians, np.ascontiguousarray(table)
