"""Levelled height differences. They are adjusted and tested as baselines are, with one component in place of three."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.networks.baselines import Baselines


@dataclass(frozen=True, eq=False)
class HeightDifferences(Baselines):
    """`vectors` (m, 1) are the end's height minus the start's. `distances` are the lengths of the lines, in metres."""

    NOUN = "height difference"
    _WIDTH = 1

    distances: Array | None = None

    @classmethod
    def joined(cls, parts: Sequence[Baselines]) -> HeightDifferences:
        """As for baselines, keeping the lengths of the lines."""
        whole = cast(HeightDifferences, super().joined(parts))
        return replace(whole, distances=np.concatenate([part.lengths for part in parts]))

    @property
    def lengths(self) -> Array:
        """NaN where they are not known."""
        return np.full(len(self), np.nan) if self.distances is None else self.distances

    def subset(self, keep: Array) -> HeightDifferences:
        """As for baselines, keeping the lengths of the lines."""
        return replace(cast(HeightDifferences, super().subset(keep)), distances=self.lengths[keep])


@dataclass(frozen=True, eq=False)
class KnownHeights:
    """In metres by id, and the ids of those that are marked as fixed. It stands where `Stations` do for baselines."""

    heights: Mapping[str, float]
    fixed: tuple[str, ...] = ()

    @property
    def ids(self) -> tuple[str, ...]:
        """Of the benchmarks."""
        return tuple(self.heights)

    def positions_of(self, ids: Sequence[str]) -> Array:
        """(n, 1); NaN for a benchmark that is not listed."""
        return np.array([[self.heights.get(name, np.nan)] for name in ids])
