"""Leica's SKI-ASCII baseline vectors."""

from __future__ import annotations

import re

import numpy as np

from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import require_numbers
from geoid_plugin.formats.networks.collector import Collector
from geoid_plugin.formats.networks.survey import UPPER_TRIANGLE
from geoid_plugin.formats.units import metres_in

_NAME_WIDTH = 16
_POINT = re.compile(r"(.+?)" + r"\s+([+-]?\d*[.,]\d+)" * 3 + r"(?:\s|$)")


def read_leica(found: Collector) -> None:
    unit = 1.0
    base = ""
    waiting = None
    for where, line in found.lines():
        mark = line[:2]
        rest = line[2:]
        key, _, value = (part.strip() for part in rest.partition(":"))
        if waiting and mark in ("@+", "@-", "@#"):
            break
        if mark == "@%" and key == "Unit":
            unit = metres_in(value, found.source)
        elif mark == "@%" and key == "Coordinate type" and value.lower() != "cartesian":
            raise InputError(f"{found.source} has {value} coordinates. Export them as Cartesian.")
        elif mark in ("@+", "@-", "@#"):
            match = _POINT.match(rest) or _POINT.match(f"{rest[:_NAME_WIDTH]} {rest[_NAME_WIDTH:]}")
            if not match or (mark == "@-" and not base):
                raise InputError(
                    f"{where} needs a name and three numbers, and a vector needs a base (@+) above it."
                )
            name = match[1].strip()
            xyz = unit * np.array(require_numbers(match.groups()[1:], where))
            if mark == "@-":
                waiting = name, xyz, where
            else:
                found.positions.setdefault(name, xyz)
                base = name if mark == "@+" else base
        elif mark == "@=" and waiting:
            m0, *cofactors = require_numbers(rest.split(), where, 7)
            covariance = (unit * m0) ** 2 * np.array(cofactors)[UPPER_TRIANGLE]
            found.vectors.add(base, waiting[0], waiting[1], covariance, waiting[2])
            waiting = None
        elif mark == "@*" and (date := re.match(r"\s*(\d\d?\.\d\d?\.\d{4})", rest)):
            found.years += parse_dates([date[1]], [where].__getitem__)
    if waiting:
        raise InputError(f"{waiting[2]}: this vector has no covariance (@=) under it.")
