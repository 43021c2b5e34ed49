"""GRACE and GRACE-FO level-2 solutions (GSM), and GFZ's EIGEN models: with a YAML header, or keyed lines."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.models.rates import Rates
from geoid_plugin.formats.models.rows import Rows, header_degree, header_number
from geoid_plugin.formats.models.time_variable import year_of
from geoid_plugin.gravity.model import GravityModel

KEYS = ("grcof2", "grcoef")  # of the rows; the second is the older
_RATE = "GRDOTA"
_RATE_DATE = 6  # the place of its date, after n, m, two rates and two sigmas
# Where each header states it, YAML first.
_PATTERNS = {
    "earth_gravity_param": r"earth_gravity_param[\s\S]*?value\s*:\s*(\S+)|^EARTH\s+(\S+)",
    "mean_equator_radius": r"mean_equator_radius[\s\S]*?value\s*:\s*(\S+)|^EARTH\s+\S+\s+(\S+)",
    "degree": r"^\s*degree\s*:\s*(\d+)|^SHM\s+(\d+)",
    "tide": r"permanent_tide_flag\s*:\s*(\w+)|^SHM.*?(\w+) permanent tide",
}


def read_grace(
    source: str, head: list[str], file: Iterator[str], epoch: float | None, progress: Progress
) -> tuple[GravityModel, bool]:
    """The model, and whether it varies with time."""
    matches = {name: re.search(pattern, "".join(head), re.MULTILINE) for name, pattern in _PATTERNS.items()}
    found = {name: match and (match[1] or match[2]) for name, match in matches.items()}
    gm, radius = (
        header_number(source, found[name], name) for name in ("earth_gravity_param", "mean_equator_radius")
    )
    degree = header_degree(source, found["degree"], "degree")
    rates = Rates(source, degree)

    def take_other(line: str, number: int) -> bool:
        key, *words = line.split()
        if key == _RATE:
            rates.add(words, _date_of_rate(words), number)
        return key in (_RATE, "CMMNT")

    reader = Rows(source, KEYS[0], degree)
    rows = reader.read((line.replace("GRCOEF", "GRCOF2") for line in file), len(head), progress, take_other)
    coefficients, sigmas = reader.to_arrays(rows, degree, progress)
    rates.apply(coefficients, epoch, progress)
    tide_system = {"inclusive": "zero_tide", "exclusive": "tide_free"}.get(found["tide"] or "", "unknown")
    return GravityModel(source.split(".")[0], gm, radius, coefficients, tide_system, sigmas=sigmas), bool(
        rates
    )


def _date_of_rate(words: list[str]) -> float:
    try:
        return year_of(words[_RATE_DATE])
    except (IndexError, ValueError):
        return math.nan
