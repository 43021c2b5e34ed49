"""Checking geoid heights against the global geoid, which the user can overrule."""

from __future__ import annotations

from functools import partial

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.surfaces.plausibility import diagnose

_OVERRULE = "ACCEPT_IMPLAUSIBLE"


def declare_overrule(add: Parameters) -> None:
    add.flag(
        _OVERRULE,
        "Accept geoid heights that are far from EGM2008",
        "Otherwise the run stops where a wrong unit or swapped columns would explain them.",
        advanced=True,
        optional=True,
    )


def check_against_model(
    job: Job, what: str, longitude: Array, latitude: Array, heights: Array, strict: bool, hint: str = ""
) -> None:
    """Warn of geoid heights far from the global geoid; if `strict`, refuse those that a usual mistake explains.

    A `hint` is a sentence for where none does.
    """
    # EGM96 is quick, but metres off on steep islands, so the last word is EGM2008's.
    if diagnose(longitude, latitude, heights, partial(bundled_geoid_height, "EGM96")) is None:
        return
    if (finding := diagnose(longitude, latitude, heights, partial(bundled_geoid_height, "EGM2008"))) is None:
        return
    offset, cause = finding
    difference = f"{what} differ from EGM2008 by {offset:.1f} m."
    if not cause:
        job.progress.warn(f"{difference} {hint or 'Check their unit, coordinate system and height datum.'}")
    elif strict and not job.flag(_OVERRULE):
        raise InputError(
            f"{difference} They would fit if {cause}. Correct that or, if they are right, tick "
            f"{job.label(_OVERRULE)}."
        )
    else:
        job.progress.warn(f"{difference} They would fit if {cause}.")
