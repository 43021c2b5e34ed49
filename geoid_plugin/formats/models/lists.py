"""Lists of rows "n m C S": bare, as NGA's, or under a line with GM and the radius, as CSR's, GSFC's and PDS's."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.models.rows import FORTRAN_EXPONENTS, Rows, header_degree, normalisation
from geoid_plugin.gravity.model import HIGHEST_DEGREE, GravityModel
from geoid_plugin.gravity.plates import G

_ROW = re.compile(r"\s*\d+\s+\d+(\s+[-+.,\deEdD]+){2,6}\s*")
_DELIMITED_ROW = re.compile(r"\s*\d+\s*([,;])\s*\d+(\s*\1\s*[-+.,\deEdD]+){2,6}[\s,;]*")
_PDS_FIELDS = 8  # radius, GM, its sigma, degree, order, normalised or not, and a longitude and latitude
_DENSITIES = 200, 9000  # kg/m³, of any body within its reference sphere
_LEAST_METRES = 100_000  # a smaller radius is in kilometres
_MOST_LINES = 5  # in which the constants are sought


class _Constants(NamedTuple):
    """In m³/s² and metres. Only PDS's header also states the `degree`, and whether it `is_normalised`."""

    gm: float
    radius: float
    degree: int | None = None
    is_normalised: bool = True


def first_row(opening: list[str]) -> int | None:
    """Its index among those lines, if they are a list's."""
    for index, line in enumerate(opening):
        if (_ROW.fullmatch(line) or _DELIMITED_ROW.fullmatch(line)) and not _constants_in(line):
            return index
    return None


def read_list(
    source: str, head: list[str], first: str, file: Iterator[str], has_constants: bool, progress: Progress
) -> GravityModel:
    """`file` starts with the row `first`. GM and the radius are 0 if the user `has_constants` and the list has none."""
    constants = _stated_constants(source, head)
    if not constants and not has_constants:
        raise constants_needed(source)
    gm, radius, degree, is_normalised = constants or _Constants(0.0, 0.0)
    if constants:
        progress.info(f"The first lines of {source} give GM {gm:.10g} m³/s² and the radius {radius:.10g} m.")
    if delimited := _DELIMITED_ROW.fullmatch(first):
        file = (line.replace(delimited[1], " ") for line in file)
    reader = Rows(source, "", HIGHEST_DEGREE if degree is None else degree)
    rows = reader.read(file, len(head), progress)
    if degree is None:
        rows, degree = _whole_degrees(source, rows, progress)
    if not is_normalised:
        rows[:, 2:] *= normalisation(source, rows)
    coefficients, sigmas = reader.to_arrays(rows, degree, progress)
    return GravityModel(source.split(".")[0], gm, radius, coefficients, sigmas=sigmas)


def constants_needed(source: str) -> InputError:
    return InputError(
        f"{source} is a list with no header. Give the model's GM and radius (MODEL_GM, MODEL_RADIUS); "
        "EGM2008's are 3.986004415e14 m³/s² and 6378136.3 m."
    )


def _whole_degrees(source: str, rows: Array, progress: Progress) -> tuple[Array, int]:
    """A list promises no degree, so one that stops part way through the last is whole up to the one before."""
    n, m = rows[:, 0], rows[:, 1]
    degree = int(n.max())
    if degree > 2 and m[n == degree].max() < m[n == degree - 1].max(initial=0):
        progress.warn(
            f"{source} is cut off at degree {degree}, order {m[-1]:.0f}; it is used to degree {degree - 1}."
        )
        return rows[n < degree], degree - 1
    return rows, degree


def _stated_constants(source: str, head: list[str]) -> _Constants | None:
    for line in head[:_MOST_LINES]:
        if constants := _constants_in(line):
            fields = line.split(",")
            if len(fields) != _PDS_FIELDS:
                return constants
            _, _, _, degree, _, norm, _, _ = fields
            return constants._replace(
                degree=header_degree(source, degree, "degree"), is_normalised=norm.strip() != "0"
            )
    return None


def _constants_in(line: str) -> _Constants | None:
    """From two neighbours among the numbers that the line starts with.

    Formats differ in their order and their units, but only one reading gives a body of a possible density.

    >>> _constants_in("398600.44150E+09  6378136.30  GGM02")[:2], _constants_in("3.3960E+03, 0.42828E+05, 0.0")[:2]
    ((398600441500000.0, 6378136.3), (42828000000000.0, 3396000.0))
    """
    numbers = []
    for word in re.split(r"\s*[,;]\s+|\s+|,(?=\d*\.)", line.strip()):
        try:
            number = float(word.translate(FORTRAN_EXPONENTS).replace(",", "."))
        except ValueError:
            break
        is_a_count = word.isdecimal() and number < _LEAST_METRES  # a degree or a year
        numbers.append(0.0 if is_a_count or not number < 1e20 else number)
    for pair in zip(numbers, numbers[1:]):
        for gm, size in (pair, pair[::-1]):
            radius = size if size >= _LEAST_METRES else 1000 * size
            for to_si in (1.0, 1e9) if size >= 1 else ():
                density = gm * to_si / G / (4 / 3 * math.pi * radius**3)
                if _DENSITIES[0] < density < _DENSITIES[1]:
                    return _Constants(gm * to_si, radius)
    return None
