"""Bringing epochs of different kinds to the components that all of them have measured."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.epoch import AnyEpoch, axes_with_sigmas, reduced
from geoid_plugin.networks.local_frame import turned
from geoid_plugin.networks.station_errors import Given

_COPIED = 1e-7  # m; measured coordinates never agree so well
_NAMES = {1: "heights", 2: "the plan"}


def in_one_space(epochs: Sequence[AnyEpoch], station_sigmas: Given, progress: Progress) -> list[AnyEpoch]:
    """The epochs, reduced to the components that all of them have."""
    dimensions = {epoch.space.dimension for epoch in epochs}
    if {1, 2} <= dimensions:
        raise InputError(
            "One epoch has only heights and another only a plan, so there is nothing to compare."
        )
    dimension = min(dimensions)
    if dimension > 1 and len({epoch.on_earth for epoch in epochs}) > 1:
        raise InputError(
            "One epoch has a position on Earth, and another is in a local grid. Give the coordinate system of that one."
        )
    if len(dimensions) > 1:
        progress.warn(f"Only {_NAMES[dimension]} can be compared, since one epoch has no more.")
    elif dimension == 3 and (dimension := _measured_dimension(epochs, station_sigmas)) < 3:
        progress.warn(
            f"Only {_NAMES[dimension]} can be compared: the other coordinates are the same in all epochs, and have no "
            "sigmas."
        )
    return [reduced(epoch, dimension) for epoch in epochs]


def _measured_dimension(epochs: Sequence[AnyEpoch], station_sigmas: Given) -> int:
    """A list of settlements often repeats each mark's place, and a plan its height."""
    horizontal, vertical = station_sigmas
    with_sigmas = np.any([axes_with_sigmas(epoch) for epoch in epochs], axis=0)
    is_measured = with_sigmas | np.array([bool(horizontal), bool(horizontal), bool(vertical)])
    if not is_measured.all():
        is_measured |= _largest_changes(epochs) > _COPIED
    in_plan = is_measured[:2].any()
    in_height = is_measured[2]
    return 3 if in_plan == in_height else 2 if in_plan else 1


def _largest_changes(epochs: Sequence[AnyEpoch]) -> Array:
    """In east, north and up, from each station's first position."""
    first: dict[str, Array] = {}
    largest = np.zeros(3)
    for epoch in epochs:
        before = np.array([first.setdefault(name, place) for name, place in zip(epoch.ids, epoch.xyz)])
        changes = turned(epoch.space.rotations(before), epoch.xyz - before)
        largest = np.maximum(largest, np.abs(changes).max(axis=0))
    return largest
