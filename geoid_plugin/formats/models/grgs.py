"""The format of GRGS and CNES (GRIM, EIGEN-GRGS): six lines of header, then rows in fixed columns."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.models.rates import Rates
from geoid_plugin.formats.models.rows import Rows, header_degree, header_number
from geoid_plugin.gravity.model import GravityModel

HEADER_LINES = 6
_NUMBER = re.compile(r"[-+]?\d?\.\d+[EeDd][-+]\d\d")  # they touch where one fills its columns
_RATE = "DOT"


def is_grgs(opening: list[str]) -> bool:
    return len(opening) > HEADER_LINES and opening[1].split() == ["AE", "1/F", "GM", "OMEGA"]


def read_grgs(
    source: str, head: list[str], file: Iterator[str], epoch: float | None, progress: Progress
) -> tuple[GravityModel, bool]:
    """The model, and whether it varies with time."""
    _, _, constants, date_line, degree_line, _ = head
    if len(numbers := _NUMBER.findall(constants)) != 4:
        raise InputError(f"{source}, line 3: this must give AE, 1/F, GM and OMEGA.")
    radius, _, gm, _ = (header_number(source, number, "AE and GM") for number in numbers)
    degree = header_degree(source, degree_line.partition(":")[2], "MAXIMAL DEGREE")
    date = re.search(r"\d{4}\.\d*", date_line)
    rates = Rates(source, degree)

    def take_rate(line: str, number: int) -> bool:
        key, *words = line.split()
        if key == _RATE:
            rates.add(words, float(date[0]) if date else math.nan, number)
        return key == _RATE

    reader = Rows(source, "", degree)
    rows = reader.read((_spaced(source, line) for line in file), HEADER_LINES, progress, take_rate)
    coefficients, sigmas = reader.to_arrays(rows, degree, progress)
    rates.apply(coefficients, epoch, progress)
    return GravityModel(source.split(".")[0], gm, radius, coefficients, sigmas=sigmas), bool(rates)


def _spaced(source: str, line: str) -> str:
    """The row with blanks between its columns, and its kind, if it has one, put first."""
    degree = line[:3]
    order = line[3:6]
    kind = line[6:9].strip()
    if kind not in ("", _RATE):
        raise InputError(
            f"{source} has rows of the kind “{kind}”. Of GRGS's terms that vary with time, only the rates ({_RATE}) "
            "are read. Use the model's ICGEM file."
        )
    return " ".join([kind, degree, order, *_NUMBER.findall(line[9:])]) + "\n" * line.endswith("\n")
