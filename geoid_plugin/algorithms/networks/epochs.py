"""Turning the files of a deformation analysis into free epochs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress, RecordingProgress
from geoid_plugin.formats.networks.survey import Survey, warn_of_frames
from geoid_plugin.networks import Stations, adjust
from geoid_plugin.networks.epoch import AnyEpoch
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.reports.epochs import EpochSummary


def declare_datum(add: Parameters) -> None:
    add.choice(
        "TRANSFORMATION",
        "The epochs' frames may differ by",
        "Baselines fix orientation and scale. SINEX solutions in different frames may need more, and then three "
        "stable stations or more.",
        ["A translation", "A translation and a rotation", "A translation, a rotation and a scale"],
        advanced=True,
    )


def datum_parameters(job: Job) -> int:
    return (3, 6, 7)[job.choice("TRANSFORMATION")]


def free_epochs(
    surveys: Sequence[Survey], given: Stations | None, alpha: float, log: Progress
) -> tuple[list[AnyEpoch], list[EpochSummary]]:
    """Each is placed by the positions given, or its own, or those of an epoch that has some."""
    warn_of_frames([frame for survey in surveys for frame in survey.frames[:1]], "The epochs", log)
    _check_serial_numbers(surveys, log)
    known: dict[str, np.ndarray] = {}
    done: dict[int, tuple[AnyEpoch, EpochSummary]] = {}
    while waiting := [k for k in range(len(surveys)) if k not in done]:
        placed = Stations(tuple(known), np.array(list(known.values()))) if known else None
        k, stations = next(
            (
                (k, stations)
                for k in waiting
                for stations in (placed, given, surveys[k].stations)
                if stations and not set(stations.ids).isdisjoint(surveys[k].station_ids)
            ),
            (waiting[0], None),
        )
        prefix = f"Epoch {k + 1}: "
        try:
            done[k] = _free_epoch(surveys[k], stations, alpha, RecordingProgress(log, prefix))
        except InputError as error:
            raise InputError(f"{prefix}{error}") from None
        known = {**dict(zip(done[k][0].ids, done[k][0].xyz)), **known}
        log.report(len(done) / len(surveys))
    return [done[k][0] for k in sorted(done)], [done[k][1] for k in sorted(done)]


def _free_epoch(
    survey: Survey, known: Stations | None, alpha: float, log: Progress
) -> tuple[AnyEpoch, EpochSummary]:
    survey.warn_of_mixture(log)
    if survey.epoch:
        return survey.epoch, EpochSummary(survey.name, survey.epoch, None, None)
    result = adjust(survey.require_baselines(), known, alpha=alpha, progress=log)
    if result.outliers.any():
        log.warn(
            "An outlier can look like movement, or hide it. Remove it with Adjust GNSS network, and give that "
            "solution as the epoch."
        )
    epoch = result.lean_epoch()
    return epoch, EpochSummary(survey.name, epoch, len(result.baselines), int(result.outliers.sum()))


def _check_serial_numbers(surveys: Sequence[Survey], log: Progress) -> None:
    names: dict[str, set[str]] = {}
    for survey in surveys:
        for number, name in survey.names.items():
            names.setdefault(number, set()).add(name)
    if mixed := [
        f"{number} ({' and '.join(sorted(both))})" for number, both in names.items() if len(both) > 1
    ]:
        log.warn(
            f"Stations are matched by serial number, but these have different names in the epochs: {listing(mixed)}."
        )
