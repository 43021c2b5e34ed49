"""What the header and the name of a file say of its station: id, position, component and steps."""

from __future__ import annotations

import re

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import julian_days
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.series.listed import unpacked_name
from geoid_plugin.networks.stations import are_on_the_ground
from geoid_plugin.timeseries.trajectory import Cause, Step

_NUMBER = r"([-+]?\d+\.?\d*)"
_STATION = re.compile(
    r"(?:4-character ID[\s:,]+|^#\s*(?:STATION|Site)\s*:\s*)(\w+)", re.IGNORECASE | re.MULTILINE
)
_GAGE_POSITION = re.compile(rf"{_NUMBER} North Latitude\W+?{_NUMBER} East Longitude\W+?{_NUMBER} meters")
_COORDINATES = [re.compile(rf"\b(?:{axis}_pos|Reference_{axis})\s*:\s*{_NUMBER}") for axis in "XYZ"]
_HECTOR_STEP = re.compile(rf"^#\s*(offset|log|exp|break)\s+(\d{{5}}\.?\d*)(?:[ \t]+{_NUMBER})?", re.MULTILINE)
_SOPAC_STEP = re.compile(r"^#\s*(\*?)\s*offset\s+\d+:.*[(\[]((?:19|20)\d\d\.\d+)[)\]]", re.MULTILINE)
# Hector numbers the components from 0, and est_noise has them as extensions.
_COMPONENT = re.compile(r"(?:[._-](e|n|u|east|north|up)|_([012]))$", re.IGNORECASE)
_UP = 2


def station_in(header: str) -> str:
    match = _STATION.search(header)
    return match[1] if match else ""


def position_in(header: str) -> Array | None:
    """Earth-centred, in metres."""
    xyz = None
    if match := _GAGE_POSITION.search(header):
        latitude, longitude, height = (np.array([float(text)]) for text in match.groups())
        xyz = WGS84_SHAPE.to_cartesian(longitude, latitude, height)
    elif len(found := [one[1] for one in (pattern.search(header) for pattern in _COORDINATES) if one]) == 3:
        xyz = np.array([found], dtype=float)
    return xyz[0] if xyz is not None and are_on_the_ground(xyz).all() else None


def steps_in(header: str) -> tuple[Step, ...]:
    """Hector's and SOPAC's. The decay of any but a logarithm is left to be found."""
    steps = []
    for kind, day, time in _HECTOR_STEP.findall(header):
        decay = float(time) if kind == "log" and time and float(time) > 0 else None
        cause = Cause.EARTHQUAKE if kind in ("log", "exp") else Cause.LISTED
        steps.append(Step(float(day), cause, decay))
    for star, year in _SOPAC_STEP.findall(header):
        steps.append(
            Step(float(np.floor(julian_days(float(year)))), Cause.EARTHQUAKE if star else Cause.LISTED)
        )
    return tuple(steps)


def _component_in(source: str) -> re.Match[str] | None:
    name = unpacked_name(source)
    return _COMPONENT.search(name.name) or _COMPONENT.search(name.stem)


def station_of_file(source: str) -> str:
    """
    >>> station_of_file("canp.e.gz"), station_of_file("DOBS_1.mom"), station_of_file("BJFS.ios_raw.neu")
    ('canp', 'DOBS', 'BJFS')
    """
    match = _component_in(source)
    name = match.string[: match.start()] if match else source
    return name.partition(".")[0] or source


def axis_of_file(source: str, progress: Progress) -> int:
    """Of a file with one component: its place among east, north and up."""
    if not (match := _component_in(source)):
        progress.warn(
            f"{source} does not say which component it holds, so its results are given as up. For another, end the "
            "file's name with _e or _n."
        )
        return _UP
    letter, number = match.groups()
    axis = "enu".index(letter[0].lower()) if letter else int(number)
    progress.info(f"By its name, {source} holds the {('east', 'north', 'up')[axis]} component.")
    return axis
