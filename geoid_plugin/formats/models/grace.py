"""GRACE and GRACE-FO level-2 solutions (GSM), with a YAML header or the older one of keyed lines."""

from __future__ import annotations

import re
from collections.abc import Iterator

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.models.rows import Rows, header_number
from geoid_plugin.gravity.model import HIGHEST_DEGREE, GravityModel

KEY = "grcof2"
# Where each header states it, YAML first.
_PATTERNS = {
    "earth_gravity_param": r"earth_gravity_param[\s\S]*?value\s*:\s*(\S+)|^EARTH\s+(\S+)",
    "mean_equator_radius": r"mean_equator_radius[\s\S]*?value\s*:\s*(\S+)|^EARTH\s+\S+\s+(\S+)",
    "degree": r"^\s*degree\s*:\s*(\d+)|^SHM\s+(\d+)",
    "tide": r"permanent_tide_flag\s*:\s*(\w+)|^SHM.*?(\w+) permanent tide",
}


def read_grace(source: str, head: list[str], file: Iterator[str], progress: Progress) -> GravityModel:
    matches = {name: re.search(pattern, "".join(head), re.MULTILINE) for name, pattern in _PATTERNS.items()}
    found = {name: match and (match[1] or match[2]) for name, match in matches.items()}
    gm, radius, degree = (header_number(source, found[name], name) for name in list(_PATTERNS)[:3])
    if degree > HIGHEST_DEGREE:
        raise InputError(f"{source} has degree {degree:g}; the limit is {HIGHEST_DEGREE}.")
    reader = Rows(source, KEY, int(degree))
    rows = reader.read(file, len(head), progress, lambda line, _: line.startswith("CMMNT"))
    coefficients, sigmas = reader.to_arrays(rows, int(degree), progress)
    tide_system = {"inclusive": "zero_tide", "exclusive": "tide_free"}.get(found["tide"] or "", "unknown")
    return GravityModel(source.split(".")[0], gm, radius, coefficients, tide_system, sigmas=sigmas)
