"""The values of harmonic series on grids and at scattered points.

A series is band-limited in latitude and longitude and smooth in ln r. So it is summed exactly at a few
Chebyshev nodes of each, and all else is matrix products. Angles are geodetic degrees, heights metres.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import Ellipsoid
from geoid_plugin.common.progress import Progress
from geoid_plugin.gravity.chebyshev import Nodes
from geoid_plugin.gravity.order_sums import order_sums
from geoid_plugin.gravity.series import Series

_MOST_SUMS, _MOST_COLUMNS = 6_000_000, 2400  # handled at once, which bounds memory
_FFT_SHARE = 6  # an FFT around the globe pays for a grid that spans more than a sixth of it
_BAND_PHASE = 340  # degree × span in radians of a band of latitudes that shares one recursion
_TILE_PHASE = 70  # the same for a tile that shares one table of values
_SLAB_DECAY = 3  # degree × span in ln r of a slab of heights
_NEGLIGIBLE_DECAY = 40  # degrees attenuated by more than exp(−40) are left out
_BATCH_POINTS, _BATCH_LONGITUDES = 2000, 500


def on_grid(
    series: Sequence[Series],
    ellipsoid: Ellipsoid,
    longitude: Array,
    latitude: Array,
    height: float,
    progress: Progress,
) -> Array:
    """Values [series, latitude, longitude] at one height above the ellipsoid."""
    degree = max(one.degree for one in series)
    values = np.empty((len(series), len(latitude), len(longitude)))
    # By distance from the equator, so that rows that mirror each other meet in one batch.
    ranked, batch = np.argsort(np.abs(latitude)), max(64, _MOST_SUMS // (len(series) * (degree + 1)))
    for first in range(0, len(latitude), batch):
        rows = ranked[first : first + batch]
        part = progress.part(first / len(latitude), (first + len(rows)) / len(latitude))
        parallels = Nodes.for_waves(np.radians(np.round(np.abs(latitude[rows]), 12)), degree)
        sides = [
            (sign, side)
            for sign, side in ((1, rows[latitude[rows] >= 0]), (-1, rows[latitude[rows] < 0]))
            if len(side)
        ]
        axial, z = ellipsoid.to_meridian_plane(
            np.degrees(np.concatenate([sign * parallels.at for sign, _ in sides])), height
        )
        sums = order_sums(series, np.arctan2(z, axial), np.hypot(axial, z), np.zeros(1), degree, part)
        tables = np.split(_along_rows(sums[:, 0], longitude, progress), len(sides), axis=1)
        for (_, side), table in zip(sides, tables):
            values[:, side] = parallels.interpolate(table, np.radians(np.abs(latitude[side])))
    return values


def _along_rows(sums: Array, longitude: Array, progress: Progress) -> Array:
    """As `_along_parallels`, for the many longitudes (degrees) of a grid."""
    count, orders = len(longitude), np.arange(sums.shape[-1])
    table = np.empty((*sums.shape[:-1], count))
    circle = round(360 * (count - 1) / (longitude[-1] - longitude[0])) if longitude[-1] > longitude[0] else 0
    if 0 < circle < _FFT_SHARE * count and np.ptp(longitude - np.arange(count) * 360 / circle) < 1e-10:
        phase, columns = np.exp(1j * orders * np.radians(longitude[0])), np.arange(count) % circle
        for row in np.ndindex(sums.shape[:-1]):
            progress.check()
            # Orders beyond the circle's count fold back onto lower ones.
            folded = np.pad(sums[row] * phase, (0, -len(orders) % circle)).reshape(-1, circle).sum(axis=0)
            table[row] = np.fft.ifft(folded, norm="forward").real[columns]
        return table
    for left in range(0, count, _MOST_COLUMNS):
        progress.check()
        angles = np.radians(longitude[left : left + _MOST_COLUMNS])
        meridians = Nodes.for_waves(angles, len(orders))
        table[..., left : left + len(angles)] = (
            _along_parallels(sums, meridians.at) @ meridians.weights(angles).T
        )
    return table


def at_points(
    series: Sequence[Series],
    ellipsoid: Ellipsoid,
    longitude: Array,
    latitude: Array,
    height: Array,
    progress: Progress,
) -> Array:
    """Values [series, point] for flat arrays of finite coordinates."""
    axial, z = ellipsoid.to_meridian_plane(latitude, height)
    geocentric = np.arctan2(z, axial)
    lift = np.log(np.hypot(axial, z) / _surface_radius(ellipsoid, geocentric))
    if series[0].eccentricity:  # the reduced latitude and ln(u/b) take the places of ψ and ln r
        u, geocentric = ellipsoid.to_ellipsoidal_coordinates(latitude, height)
        lift = np.log(u / ellipsoid.semiminor_axis)
    angle = np.radians(longitude % 360)
    values, done = np.empty((len(series), len(angle))), 0
    for slab, degree in _slabs(lift, max(one.degree for one in series)):
        for band in _runs(slab, geocentric, _BAND_PHASE / (degree + 1)):
            part = progress.part(done / len(angle), (done + len(band)) / len(angle))
            parallels, layers = Nodes.for_waves(geocentric[band], degree), Nodes.for_decay(lift[band], degree)
            radius = _surface_radius(ellipsoid, parallels.at)
            sums = order_sums(series, parallels.at, radius, layers.at, degree, part.part(0, 0.7))
            for strip in _runs(band, geocentric, _TILE_PHASE / (degree + 1)):
                narrow = Nodes.for_waves(geocentric[strip], degree)
                strip_sums = (parallels.weights(narrow.at) @ sums.view(float)).view(complex)
                for points, meridians, table in _tiles(strip, angle, strip_sums):
                    progress.check()
                    values[:, points] = np.einsum(
                        "slp,pl->sp",
                        np.einsum(
                            "slnp,pn->slp",
                            np.tensordot(table, meridians.weights(angle[points]), (3, 1)),
                            narrow.weights(geocentric[points]),
                        ),
                        layers.weights(lift[points]),
                    )
            done += len(band)
    return values


def _surface_radius(ellipsoid: Ellipsoid, geocentric: Array) -> Array:
    return ellipsoid.semiminor_axis / np.sqrt(1 - ellipsoid.eccentricity_squared * np.cos(geocentric) ** 2)


def _along_parallels(sums: Array, longitudes: Array) -> Array:
    """Re Σ sums[..., m] exp(imλ), with the last axis now the longitudes (radians)."""
    count, fine = sums.shape[-1], 64
    # Two small tables of sines multiplied are much cheaper than one large one.
    coarse_waves = np.exp(-1j * np.outer(longitudes, np.arange(0, count, fine)))
    fine_waves = np.exp(-1j * np.outer(longitudes, np.arange(fine)))
    waves = (coarse_waves[:, :, None] * fine_waves[:, None, :]).reshape(len(longitudes), -1)
    flat = sums.reshape(-1, count).view(float) @ waves.view(float)[:, : 2 * count].T
    return flat.reshape(*sums.shape[:-1], -1)


def _runs(points: Array, coordinate: Array, span: float) -> Iterator[Array]:
    """The points in groups, none of which reaches further than `span` in the coordinate."""
    points = points[np.argsort(coordinate[points])]
    ordered, first = coordinate[points], 0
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


def _tiles(strip: Array, angle: Array, sums: Array) -> Iterator[tuple[Array, Nodes, Array]]:
    """Batches of neighbours, their longitude nodes, and the values [series, layer, latitude, node] there."""
    orders = sums.shape[-1]
    tiles = [
        (tile, Nodes.for_waves(angle[tile], orders)) for tile in _runs(strip, angle, _TILE_PHASE / orders)
    ]
    while tiles:
        # One product serves many tiles, as sparse points make tiles of a single node.
        ends = np.cumsum([len(meridians.at) for _, meridians in tiles])
        count = int(np.searchsorted(ends, _BATCH_LONGITUDES)) + 1
        batch, tiles = tiles[:count], tiles[count:]
        tables = _along_parallels(sums, np.concatenate([meridians.at for _, meridians in batch]))
        for (tile, meridians), table in zip(batch, np.split(tables, ends[: len(batch) - 1], axis=-1)):
            for first in range(0, len(tile), _BATCH_POINTS):
                yield tile[first : first + _BATCH_POINTS], meridians, np.ascontiguousarray(table)
