"""Reading the epochs of a kinematic analysis, within limits and without holding their dense matrices."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.networks.blocks import diagonal_blocks
from geoid_plugin.networks.epoch import MOST_DENSE_STATIONS, MOST_EPOCH_STATIONS, LeanEpoch

MOST_EPOCHS = 5000  # one a day for thirteen years
MOST_POSITIONS = 250_000  # stations, summed over the epochs
_ADVICE = "Take fewer epochs, or give the stations' positions as a series."


@dataclass(frozen=True, eq=False)
class _CofactorsOnDisk:
    """SINEX gives the dense matrix and nothing smaller, so it waits in a file."""

    path: Path
    blocks: Array

    def dense(self) -> Array:
        return np.load(self.path)

    def times(self, columns: Array) -> Array:
        return self.dense() @ columns


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder for `read_epochs`."""
    folder = tempfile.mkdtemp(prefix="geoid-epochs-")
    try:
        yield Path(folder)
    finally:
        # After a cancel a thread may still be reading, and Windows then refuses. That must not hide the cancel.
        shutil.rmtree(folder, ignore_errors=True)


def read_epochs(paths: Sequence[Path], read: Callable[[Path], Survey], scratch: Path) -> list[Survey]:
    """Each of `paths` through `read`. The results need the folder `scratch` for as long as they are used."""
    if len(paths) > MOST_EPOCHS:
        raise InputError(f"There are {len(paths):,} epochs; the limit is {MOST_EPOCHS:,}. {_ADVICE}")
    surveys = []
    positions = 0
    for number, path in enumerate(paths, 1):
        survey = _with_matrix_on_disk(read(path), scratch / f"{number}.npy")
        count = len(survey.station_ids)
        if count > MOST_EPOCH_STATIONS:
            raise InputError(
                f"Epoch {number}: An epoch or a SINEX file can have {MOST_EPOCH_STATIONS:,} stations, not {count:,}."
            )
        positions += count
        if positions > MOST_POSITIONS:
            raise InputError(
                f"The first {number:,} of the {len(paths):,} epochs have {positions:,} positions of stations; the "
                f"limit for all together is {MOST_POSITIONS:,}. {_ADVICE}"
            )
        surveys.append(survey)
    return surveys


def _with_matrix_on_disk(survey: Survey, path: Path) -> Survey:
    if not survey.epoch or len(survey.epoch.ids) <= MOST_DENSE_STATIONS:
        return survey
    epoch = survey.epoch.whole()
    np.save(path, epoch.cofactors)
    cofactors = _CofactorsOnDisk(path, diagonal_blocks(epoch.cofactors))
    return replace(survey, epoch=LeanEpoch(epoch.ids, epoch.xyz, cofactors, epoch.variance_factor, epoch.dof))
