"""What every surface is fitted to, and what every surface can do. All lengths are metres."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress

SAME_PLACE = 0.5  # over this distance the geoid changes by under 0.2 mm
_LINE_WIDTH = 0.01  # points whose width is below this share of their length lie along a line
_BATCH_VALUES = 500_000


@dataclass(frozen=True, eq=False)
class Samples:
    """`values` (n,) in metres at distinct points `xy` (n, 2) of a plane in metres, with their `sigmas` if known."""

    xy: Array
    values: Array
    sigmas: Array | None = None

    def __len__(self) -> int:
        return len(self.values)

    def select(self, chosen: Array) -> Samples:
        """Those that a mask or an array of indices chooses."""
        return Samples(
            self.xy[chosen], self.values[chosen], None if self.sigmas is None else self.sigmas[chosen]
        )

    @cached_property
    def _axes(self) -> tuple[Array, Array, Array]:
        centre = self.xy.mean(axis=0)
        directions = np.linalg.eigh((self.xy - centre).T @ (self.xy - centre))[1][:, ::-1]
        return centre, directions, np.abs((self.xy - centre) @ directions).max(axis=0)

    @property
    def length(self) -> float:
        """Their extent in metres along the direction in which they spread most."""
        return 2 * float(self._axes[2].max())

    @property
    def along_a_line(self) -> bool:
        """Whether their width is under a hundredth of their length."""
        return bool(2 * self._axes[2][1] <= _LINE_WIDTH * self.length)

    def scaled(self, xy: Array) -> Array:
        """Coordinates from the samples' mean, in which they lie within ±1; for a line, along and across it."""
        centre, directions, reach = self._axes
        if self.along_a_line:
            return (xy - centre) @ directions / np.maximum(reach, SAME_PLACE)
        return (xy - centre) / self.reach

    @cached_property
    def reach(self) -> Array:
        """How far the samples lie from their mean, in x and in y."""
        return np.abs(self.xy - self._axes[0]).max(axis=0)

    @property
    def rms_distance(self) -> float:
        """The root of the mean squared distance between two samples."""
        return float(np.sqrt(2 * self.xy.var(axis=0).sum() * len(self) / max(1, len(self) - 1)))

    def distances(self, xy: Array) -> Array:
        """[point, sample] in metres, from points (k, 2)."""
        return scipy.spatial.distance.cdist(xy, self.xy)

    def thinned(self, most: int) -> Samples:
        """At most that many, spread over the area, whatever the order of the rows."""
        if len(self) <= most:
            return self
        return self.select(np.lexsort(self.xy.T)[np.linspace(0, len(self) - 1, most).astype(int)])

    def error_growth(self, distance: Array) -> Array:
        """For methods with no error model: a sigma's growth away from the samples, by a linear variogram."""
        return np.sqrt(1 + distance / np.median(self.gaps))

    @cached_property
    def tree(self) -> Any:
        """scipy's KD-tree of their places."""
        return scipy.spatial.cKDTree(self.xy)

    @cached_property
    def gaps(self) -> Array:
        """Each sample's distance to the nearest other."""
        return self.tree.query(self.xy, 2)[0][:, 1]

    def outside(self, xy: Array) -> Array:
        """Which points lie outside the convex hull."""
        return self.beyond(xy) > 0

    def beyond(self, xy: Array) -> Array:
        """How far points lie outside the convex hull, at least. It is negative inside, and NaN where they are."""
        # Each sample as a small square: a line or a lone point then has a hull, and the rim counts as inside.
        margin = max(SAME_PLACE, 1e-3 * self.length if self.along_a_line else 0)
        corners = (self.xy[:, None] + margin * np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]])).reshape(-1, 2)
        beyond = np.full(len(xy), -np.inf)
        for *normal, offset in scipy.spatial.ConvexHull(corners).equations:
            beyond = np.maximum(beyond, xy @ normal + offset)
        return beyond


class Patching(NamedTuple):
    """Numbers of samples. More than `most_at_once` are solved in patches of `size`, each of which serves its `core`."""

    most_at_once: int
    core: int
    size: int


class Surface(ABC):
    """Fitted on construction. A sigma is that of a new benchmark's difference from the surface."""

    SOLVES_A_SYSTEM = False  # with an equation for each sample
    _PATCHING = Patching(most_at_once=800, core=60, size=200)
    _KNOWS_ITS_SLOPE = False  # even across a line of samples

    def __init__(self, samples: Samples, needed: int, name: str) -> None:
        if len(samples) < needed:
            raise InputError(
                f"A surface by {name} needs at least {needed} benchmarks at different places; there are "
                f"{len(samples)}. Choose a simpler method, or Automatic."
            )
        self.samples = samples
        self.name = name

    def predict(self, xy: ArrayLike, progress: Progress = QUIET) -> tuple[Array, Array]:
        """The values and their sigmas in metres, at points (k, 2) of the plane; NaN where a coordinate is."""
        points = np.asarray(xy, dtype=float)
        known = np.isfinite(points).all(axis=1)
        result = np.full((2, len(points)), np.nan)
        result[:, known] = self._in_batches(points[known], progress)
        values, sigmas = result
        if self.samples.along_a_line and not self.representative._KNOWS_ITS_SLOPE:
            sigmas[self.samples.outside(points)] = np.nan
        return values, sigmas

    def _in_batches(self, xy: Array, progress: Progress = QUIET) -> Array:
        """[value and sigma, point]"""
        result = np.empty((2, len(xy)))
        size = self._batch_size()
        for first in range(0, len(xy), size):
            progress.report(first / len(xy))
            result[:, first : first + size] = self._predict(xy[first : first + size])
        return result

    def _batch_size(self) -> int:
        return max(1, _BATCH_VALUES // max(len(self.samples), 30))

    @property
    def representative(self) -> Surface:
        """The surface whose class and settings describe this one."""
        return self

    @abstractmethod
    def _predict(self, xy: Array) -> tuple[Array, Array]: ...

    @abstractmethod
    def leave_one_out(self) -> tuple[Array, Array]:
        """Each sample minus its prediction from the others, and the sigma of that. The settings are kept."""

    @abstractmethod
    def settings(self) -> dict[str, Any]:
        """The keywords with which the class builds this surface again."""

    @property
    def cv_rms(self) -> float:
        """The RMS of the errors of `leave_one_out`, in metres."""
        return float(np.sqrt(np.mean(self.leave_one_out()[0] ** 2)))
