"""Trimble's data exchange format (TDEF)."""

from __future__ import annotations

import re

import numpy as np

from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_angle, parse_number, require_numbers
from geoid_plugin.formats.networks.collector import Collector
from geoid_plugin.formats.networks.survey import UPPER_TRIANGLE
from geoid_plugin.formats.units import metres_in

_OTHER_SECTIONS = ("Terrestrial", "Laser", "Level Run", "Reduced Observations", "Azimuths")


def read_trimble(found: Collector) -> None:
    section = ""
    general = {"Separator": ":", "GPSVectors": "MarkToMark", "AngularUnits": "degrees"}
    for where, line in found.lines():
        key, _, value = line.strip().partition("=")
        fields = value.split(general["Separator"] or ":")
        if line.startswith("["):
            section = line.strip("[] ")
        elif section == "General":
            general[key] = value.strip(" ")
        elif (
            key in ("Station", "LLCoord") and len(fields) > 5 and general["AngularUnits"].lower() == "degrees"
        ):
            latitude = parse_angle(fields[3])
            longitude = parse_angle(fields[4])
            height = parse_number(fields[5])
            if latitude is not None and longitude is not None and height is not None:
                height *= metres_in(general.get("ElevationHeightUnits", "m"), found.source)
                found.positions.setdefault(
                    fields[2].strip(), WGS84_SHAPE.to_cartesian(longitude, latitude, height)
                )
                found.fixed += [fields[2].strip()] * _is_control(key, fields)
        elif key == "Vector":
            _add_vector(found, fields, general, where)
        elif section in _OTHER_SECTIONS:
            found.left_out[f"records under [{section}]"] += 1


def _is_control(key: str, fields: list[str]) -> bool:
    """Both in plan and in height: a station by its two flags, a keyed-in position by its two qualities."""
    return fields[9:11] == ["1", "1"] if key == "Station" else fields[7:9] == ["C", "C"]


def _add_vector(found: Collector, fields: list[str], general: dict[str, str], where: str) -> None:
    if general["GPSVectors"].lower() != "marktomark":
        raise InputError(
            f"{found.source} has vectors of the kind {general['GPSVectors']}. Export them mark to mark."
        )
    if len(fields) > 23 and fields[23].strip() == "D":
        found.left_out["vectors marked as disabled"] += 1
        return
    unit = metres_in(general.get("DistanceUnits", "m"), found.source)
    with found.vectors.one_record(" → ".join(fields[2:4])):
        numbers = np.array(require_numbers(fields[4:], where, 9))
        found.vectors.add(
            fields[2], fields[3], unit * numbers[:3], unit**2 * numbers[3:][UPPER_TRIANGLE], where
        )
    if len(fields) > 19 and re.fullmatch(r"\d\d? \d\d? \d{4}", fields[19]):
        found.years += parse_dates([fields[19].replace(" ", ".")], lambda _: where)
