"""Many samples in overlapping patches, so that time and memory grow only as their number."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import Progress
from geoid_plugin.surfaces.base import Samples, Surface

_BLENDED = 3  # patches at a point


def solved(kind: Any, samples: Samples, settings: dict[str, Any], progress: Progress) -> Surface:
    """`kind(samples, **settings)`, in patches if that kind solves a full system and the samples are many."""
    if kind.SOLVES_A_SYSTEM and len(samples) > kind._PATCHING.most_at_once:
        return Patchwork(kind, samples, settings, progress)
    return kind(samples, **settings)


class Patchwork(Surface):
    """A point takes the three nearest patches, with weights that vanish as the fourth comes as near."""

    def __init__(self, kind: Any, samples: Samples, settings: dict[str, Any], progress: Progress) -> None:
        patching = kind._PATCHING
        covered = np.zeros(len(samples), dtype=bool)
        centres = []
        for index in np.lexsort(samples.xy.T):
            if not covered[index]:
                centres.append(samples.xy[index])
                covered[samples.tree.query(centres[-1], patching.core)[1]] = True
        self._centres = scipy.spatial.cKDTree(centres)
        _, self._members = samples.tree.query(centres, patching.size)
        self._patches: list[Any] = []
        for members in self._members:
            progress.check()
            self._patches.append(kind(samples.select(members), **settings))
        super().__init__(samples, 1, self._patches[0].name)

    @property
    def representative(self) -> Surface:
        """Any patch, since all have the same class and settings."""
        return self._patches[0]

    def _batch_size(self) -> int:
        return 40_000

    def _shares(self, xy: Array) -> Iterator[tuple[int, Array, Array]]:
        """Each patch that is used, the points that use it, and its weight at each."""
        distance, nearest = self._centres.query(xy, _BLENDED + 1)
        weights = ((distance[:, -1:] - distance[:, :-1]) / (distance[:, :-1] + 1e-9)) ** 2 + 1e-30
        weights = (weights / weights.sum(axis=1, keepdims=True)).ravel()
        patch = nearest[:, :-1].ravel()
        order = np.argsort(patch, kind="stable")
        for uses in np.split(order, np.flatnonzero(np.diff(patch[order])) + 1):
            yield patch[uses[0]], uses // _BLENDED, weights[uses]

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        result = np.zeros((2, len(xy)))
        for patch, points, weights in self._shares(xy):
            result[:, points] += weights * self._patches[patch]._in_batches(xy[points])
        return result[0], result[1]

    def _predict_from(self, values: Array, xy: Array) -> Array:
        """For patches of kriging, which is linear in the values."""
        predicted = np.zeros((len(xy), values.shape[1]))
        for patch, points, weights in self._shares(xy):
            own = values[self._members[patch]]
            predicted[points] += weights[:, None] * self._patches[patch]._predict_from(own, xy[points])
        return predicted

    @cached_property
    def _left_out(self) -> Array:
        result = np.zeros((2, len(self.samples)))
        samples = self.samples
        for patch, points, weights in self._shares(samples.xy):
            values, sigmas = self._patches[patch]._predict(samples.xy[points])
            own = np.array([samples.values[points] - values, sigmas])
            _, here, there = np.intersect1d(points, self._members[patch], return_indices=True)
            own[:, here] = np.array(self._patches[patch].leave_one_out())[:, there]
            result[:, points] += weights * own
        return result

    def leave_one_out(self) -> tuple[Array, Array]:
        return self._left_out[0], self._left_out[1]

    def settings(self) -> dict[str, Any]:
        return self.representative.settings()
