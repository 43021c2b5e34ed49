"""Reading the epochs of a kinematic analysis, within limits and without holding their dense matrices."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.networks.blocks import scalar_indices
from geoid_plugin.networks.epoch import MOST_DENSE_STATIONS, Epoch, LeanEpoch

Source = TypeVar("Source")

MOST_EPOCHS = 5000  # one a day for thirteen years
MOST_POSITIONS = 250_000  # stations, summed over the epochs
_ADVICE = "Take fewer epochs, or give the stations' positions as a series."


@dataclass(frozen=True, eq=False)
class _CofactorsOnDisk:
    """SINEX gives the dense matrix and nothing smaller, so it waits in a file."""

    path: Path
    blocks: Array

    def part(self, stations: Array) -> Array:
        scalars = scalar_indices(stations, self.blocks.shape[1])
        return np.load(self.path, mmap_mode="r")[np.ix_(scalars, scalars)]

    def times(self, columns: Array) -> Array:
        return np.load(self.path) @ columns


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder for `read_epochs`."""
    folder = tempfile.mkdtemp(prefix="geoid-epochs-")
    try:
        yield Path(folder)
    finally:
        # After a cancel a thread may still be reading, and Windows then refuses. That must not hide the cancel.
        shutil.rmtree(folder, ignore_errors=True)


def read_epochs(
    sources: Sequence[Source], read: Callable[[Source], list[Survey]], scratch: Path
) -> list[Survey]:
    """Each of `sources` through `read`. The results need the folder `scratch` for as long as they are used."""
    _check_count(len(sources))
    surveys: list[Survey] = []
    positions = 0
    for source in sources:
        for survey in read(source):
            surveys.append(_with_matrix_on_disk(survey, scratch / f"{len(surveys)}.npy"))
            positions += len(survey.station_ids)
        _check_count(len(surveys))
        if positions > MOST_POSITIONS:
            raise InputError(
                f"The first {len(surveys):,} of the {max(len(sources), len(surveys)):,} epochs have {positions:,} "
                f"positions of stations; the limit for all together is {MOST_POSITIONS:,}. {_ADVICE}"
            )
    return surveys


def _check_count(count: int) -> None:
    if count > MOST_EPOCHS:
        raise InputError(f"There are {count:,} epochs; the limit is {MOST_EPOCHS:,}. {_ADVICE}")


def _with_matrix_on_disk(survey: Survey, path: Path) -> Survey:
    epoch = survey.epoch
    if not isinstance(epoch, Epoch) or len(epoch.ids) <= MOST_DENSE_STATIONS:
        return survey
    np.save(path, epoch.cofactors)
    cofactors = _CofactorsOnDisk(path, epoch.blocks)
    lean = LeanEpoch(epoch.ids, epoch.xyz, cofactors, epoch.variance_factor, epoch.dof, epoch.on_earth)
    return replace(survey, epoch=lean)
