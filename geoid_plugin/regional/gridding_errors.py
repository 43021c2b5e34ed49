"""The sigma that a geoid takes from the gridding of its gravity.

The gridding's errors are correlated, and Stokes's integral adds them up, so their sigmas alone do not give the
geoid's. It is found by simulation instead (as in Journel and Huijbregts 1978, chapter VII):

1. Draw a random field that has the fitted covariance.
2. Read it at the stations, add their noise, and grid those readings exactly as the real ones were.
3. Integrate what the gridding got wrong.

The RMS of many such draws is the sigma. It is itself uncertain by 9%, and is the same in every run.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import Progress
from geoid_plugin.common.threads import interruptibly
from geoid_plugin.regional import grids
from geoid_plugin.regional.gridding import Collocation
from geoid_plugin.regional.integrals import planar_stokes
from geoid_plugin.regional.kernels import Kernel
from geoid_plugin.surfaces.covariance import MATERN_SHAPES, Covariance
from geoid_plugin.surfaces.kriging import predict_from

_DRAWS = 64
_MOST_NODES = 120_000  # a finer grid is thinned, since the sigma is smooth


def geoid_sigma(collocation: Collocation, grid: Grid, kernel: Kernel, progress: Progress) -> Array:
    """In metres, at the nodes of the `grid` that was collocated."""
    every = math.ceil(math.sqrt(grid.values.size / _MOST_NODES))
    if kernel.cap:  # which must span two cells
        every = max(1, min(every, int(kernel.cap / (2 * max(grid.x_step, grid.y_step)))))
    fade = collocation.fade[::every, ::every]
    thinned = replace(grid, values=fade, x_step=every * grid.x_step, y_step=every * grid.y_step)

    truths: list[Array] = []
    readings = []
    for at_nodes, at_stations in _draws(collocation.covariance, thinned, *collocation.stations):
        progress.report(0.3 * len(truths) / _DRAWS)
        truths.append(at_nodes)
        readings.append(at_stations)
    nodes = collocation.plane.metres(*(one.ravel() for one in thinned.nodes()))
    gridded = interruptibly(
        lambda: predict_from(collocation.surface, np.transpose(readings), nodes), progress
    )

    integral = planar_stokes(thinned, kernel)
    variance = np.zeros(fade.shape)
    for done, (truth, predicted) in enumerate(zip(truths, gridded.T)):
        progress.report(0.7 + 0.3 * done / _DRAWS)
        variance += integral(fade * predicted.reshape(fade.shape) - truth) ** 2 / _DRAWS
    return grids.sample(replace(thinned, values=np.sqrt(variance)), *grid.nodes(), margin=math.inf)


def _draws(
    covariance: Covariance, grid: Grid, longitude: Array, latitude: Array
) -> Iterator[tuple[Array, Array]]:
    """Random fields in mGal: each at the grid's nodes, and as read with noise at the stations."""
    rows, columns = grid.values.shape
    # The field repeats after twice the grid. Half the rest is a margin, for stations that lie beside the grid.
    shape = [scipy.fft.next_fast_len(2 * count) for count in (rows, columns)]
    top, left = rows // 4, columns // 4
    width, length = (float(side) for side in grids.cell_size(grid, grid.y.mean()))
    variances, too_short = _wave_variances(covariance, shape, length, width)
    amplitudes = np.sqrt(variances)
    noise = math.sqrt(covariance.nugget + too_short)
    row, column = grid.places(longitude, latitude)
    random = np.random.default_rng(0)
    for _ in range(_DRAWS // 2):
        pair = scipy.fft.fft2(amplitudes * (random.normal(size=shape) + 1j * random.normal(size=shape)))
        for field in (pair.real, pair.imag):  # these two are independent
            with_margin = field[: rows + 2 * top, : columns + 2 * left]
            at_stations = scipy.ndimage.map_coordinates(
                with_margin, [row + top, column + left], mode="nearest"
            )
            at_nodes = with_margin[top : top + rows, left : left + columns].copy()
            yield at_nodes, at_stations + random.normal(scale=noise, size=len(row))


def _wave_variances(
    covariance: Covariance, shape: list[int], length: float, width: float
) -> tuple[Array, float]:
    """The variance of each wave of an FFT on cells of those sides (m), and of all waves too short for it.

    In a plane, Matérn's covariance has the spectrum sill × ν/(πκ²) × (1 + k²/κ²)^−(ν+1).
    """
    smoothness, decay = MATERN_SHAPES[covariance.model]
    kappa = decay / covariance.range
    north = 2 * np.pi * np.fft.fftfreq(shape[0], length)[:, None] / kappa
    east = 2 * np.pi * np.fft.fftfreq(shape[1], width) / kappa
    spectrum = covariance.sill * smoothness / np.pi * (1 + north**2 + east**2) ** -(smoothness + 1)
    variances = spectrum * north[1, 0] * east[1]
    variances[0, 0] = 0  # with a long range, the peak there is far narrower than one step
    shortest_squared = 4 * np.pi / (length * width * kappa**2)  # of a circle as large as the FFT's rectangle
    return variances, covariance.sill * (1 + shortest_squared) ** -smoothness
