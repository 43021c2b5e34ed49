"""Taking ellipsoidal heights from one reference frame to another."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.common.arrays import Array
from geoid_plugin.formats.height_systems import GLOBAL_FRAME, WGS84_FRAME, frame_shift, name_of
from geoid_plugin.qgis_support.coordinates import is_on_earth, to_geographic
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters

_SWITCH = "TRANSFORM_FRAME"
_WORTH_A_WARNING = 0.05  # metres
_GREATEST_SHIFT = 3.0  # metres; more is a classical datum's, in which nobody has GNSS heights
_SAMPLE = 50
_BATCH = 50_000


class Places(NamedTuple):
    """Flat arrays of coordinates."""

    crs: QgsCoordinateReferenceSystem
    x: Array
    y: Array


class Frame(NamedTuple):
    """That of a layer's or a geoid's ellipsoidal heights. `code` is empty where it is not known."""

    code: str
    owner: str
    epoch: float | None = None


class FrameChange(NamedTuple):
    source: str
    target: str
    epoch: float | None

    def at(self, job: Job, places: Places) -> Array:
        """What h gains, in metres."""
        longitude, latitude = to_geographic(job, *places)
        shift = np.empty(len(longitude))
        for first in job.progress.watched(range(0, len(shift), _BATCH), every=1):
            batch = slice(first, first + _BATCH)
            shift[batch] = frame_shift(
                self.source, self.target, self.epoch, longitude[batch], latitude[batch]
            )
        return shift

    def __str__(self) -> str:
        return f"from {name_of(self.source)} to {name_of(self.target)}"


def declare_frame_switch(add: Parameters) -> None:
    add.flag(
        _SWITCH,
        "Transform ellipsoidal heights between reference frames",
        "This works where the frames of both the data and the geoid are known. NAD83 and ITRF differ by up "
        "to 2 m in height.",
        default=True,
        advanced=True,
        optional=True,
    )


def change_between(job: Job, source: Frame, target: Frame, places: Places) -> FrameChange | None:
    """None if the heights stay as they are. The log says by how much they change at the `places`, or why not."""
    known = np.flatnonzero(np.isfinite(places.x + places.y))
    if not (len(known) and is_on_earth(job, places.crs)) or source.code == target.code:
        return None
    some = known[:: len(known) // _SAMPLE + 1]
    sample = Places(places.crs, places.x[some], places.y[some])
    if not (source.code and target.code):
        _warn_of_plain_nad83(job, places.crs, source.code or target.code)
        return None
    if WGS84_FRAME in (source.code, target.code):
        _warn_of_wgs84(job, source, target, sample)
        return None

    change = FrameChange(source.code, target.code, source.epoch or target.epoch)
    shift = _mean(change.at(job, sample))
    differ = f"The ellipsoidal heights of {source.owner} and {target.owner} are in different frames"
    if not job.flag(_SWITCH):
        job.progress.info(f"{differ}. As you asked, they are not transformed {change}.")
    elif not abs(shift) <= _GREATEST_SHIFT:
        job.progress.warn(f"{differ}, but PROJ cannot transform them {change}. They are used as they are.")
    elif abs(shift) < 1e-6:
        job.progress.info(f"{differ}, but PROJ finds no change of height {change}.")
        _warn_of_plain_nad83(job, places.crs, GLOBAL_FRAME if GLOBAL_FRAME in change else "")
    else:
        epoch = f"the epoch {change.epoch:g}" if change.epoch else "the transformation's own epoch"
        say = job.progress.warn if abs(shift) >= _WORTH_A_WARNING else job.progress.info
        say(
            f"{differ}. They are transformed {change} at {epoch}, which changes them by {shift:+.3f} m. To prevent "
            f"that, untick {job.label(_SWITCH)}."
        )
        return change
    return None


def _mean(shifts: Array) -> float:
    return float(np.nanmean(shifts)) if np.isfinite(shifts).any() else np.nan


def _warn_of_wgs84(job: Job, source: Frame, target: Frame, sample: Places) -> None:
    """Its heights are most often in the frame of the local reference stations, and only labelled WGS 84."""
    vague, definite = (source, target) if source.code == WGS84_FRAME else (target, source)
    if definite.code == GLOBAL_FRAME or not job.flag(_SWITCH):
        return
    shift = abs(_mean(FrameChange(GLOBAL_FRAME, definite.code, vague.epoch).at(job, sample)))
    if _WORTH_A_WARNING <= shift <= _GREATEST_SHIFT:
        job.progress.warn(
            f"{vague.owner} is in WGS 84, which does not tell the frame of its heights. They are taken to be in "
            f"{name_of(definite.code)}, like those of {definite.owner}. If they are in ITRF, that is {shift:.2f} m "
            "wrong: then assign ITRF2014 (EPSG:9000)."
        )


def _warn_of_plain_nad83(job: Job, crs: QgsCoordinateReferenceSystem, other_frame: str) -> None:
    """PROJ takes some of its versions for WGS 84."""
    if other_frame == GLOBAL_FRAME and "NAD83" in crs.description() and job.flag(_SWITCH):
        job.progress.warn(
            f"Ellipsoidal heights in NAD83 differ from those of a global model by up to 2 m, but PROJ cannot transform "
            f"those of {crs.description()}. Assign the version that they are in, such as NAD83(2011)."
        )
