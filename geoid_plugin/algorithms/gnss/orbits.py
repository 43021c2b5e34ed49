"""The orbit and antenna files of the GNSS algorithms."""

from __future__ import annotations

from geoid_plugin.formats.gnss.antex import read_antex
from geoid_plugin.formats.gnss.orbit_files import read_navigation
from geoid_plugin.gnss.antennas import Antenna
from geoid_plugin.gnss.broadcast import Navigation
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters


def declare_orbits(add: Parameters, precise_is_optional: bool) -> None:
    add.file(
        "NAVIGATION", "Broadcast orbits", "Give a RINEX 2, 3 or 4 navigation file. It may be compressed."
    )
    add.files(
        "MORE_NAVIGATION",
        "More navigation files",
        "Add these for other satellite systems or other days.",
        optional=True,
        advanced=True,
    )
    add.file("PRECISE", "Precise orbits", "Give an SP3 file.", optional=precise_is_optional)
    declare_antennas(add)


def declare_antennas(add: Parameters) -> None:
    add.file("ANTEX", "Antenna models", "Give an ANTEX file, such as that of the IGS.", optional=True)


def read_broadcast(job: Job) -> Navigation:
    return read_navigation([job.input_file("NAVIGATION"), *job.files("MORE_NAVIGATION")], job.progress)


def read_antennas(job: Job) -> list[Antenna]:
    return read_antex(path, job.progress) if (path := job.file("ANTEX")) else []
