"""STAR*NET's GPS vectors, which are in metres whatever the project's unit."""

from __future__ import annotations

import re

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import require_numbers
from geoid_plugin.formats.networks.survey import UPPER_TRIANGLE, Collector, covariance_of


class _Options:
    """The inline options, each of which holds until it is changed."""

    def __init__(self) -> None:
        self.separator, self.weight, self.on, self.factors = "-", "", True, [1.0, 1.0, 1.0]

    def set(self, words: list[str], where: str, found: Collector) -> None:
        first, second, third = (word.upper() for word in [*words, "", ""][:3])
        if first.startswith(".SEP") and second:
            self.separator = words[1]
        elif first == ".DATA":
            self.on = second != "OFF"
        elif first == ".GPS" and second.startswith("WEI"):
            self.weight = third
        elif first == ".GPS" and second.startswith("FAC"):
            values = (
                ["1"] if third == "OFF" else [word for word in words[2:] if not word.upper().startswith("V")]
            )
            numbers = require_numbers(values or [""], where)
            self.factors = [numbers[0], numbers[0], numbers[-1]]
        elif first == ".GPS" or first.startswith(".INC"):
            found.left_out[f"the option {first} {second}"] += 1


def read_starnet(found: Collector) -> None:
    options, records = _Options(), []
    for where, line in found.lines():
        words = re.split(r"[#']", line)[0].replace(",", " ").split()
        code = words[0].upper() if words else "G0"
        if code.startswith("."):
            options.set(words, where, found)
        elif code == "G0" or not options.on:
            continue
        elif code in ("G1", "G2", "G3"):
            records.append((where, words[1:]))
            if code != f"G{len(records)}":
                raise InputError(f"{where}: a vector needs G1, G2 and G3, in this order.")
            if len(records) == 3:
                _add_vector(found, records, options)
                records = []
        else:
            found.left_out[f"{code} records"] += 1
    if records:
        raise InputError(f"{records[0][0]}: this vector lacks its G2 or G3.")


def _add_vector(found: Collector, records: list[tuple[str, list[str]]], options: _Options) -> None:
    where, words = records[0]
    vector = require_numbers(words[1:], where, 3)
    if len(ends := words[0].split(options.separator)) != 2:
        raise InputError(
            f"{where}: “{words[0]}” is not two stations with one “{options.separator}” between them."
        )
    if len(words) > 4 and any(require_numbers(words[4].split("/"), where)):
        raise InputError(
            f"{where} has antenna heights, which are not applied. Export the vectors mark to mark."
        )
    (xx, yy, zz), (xy, xz, yz) = (require_numbers(numbers, place, 3) for place, numbers in records[1:])
    if options.weight.startswith("STD"):
        covariance = covariance_of([xx, yy, zz], [xy, xz, yz])
    else:
        covariance = np.array([xx, xy, xz, yy, yz, zz])[UPPER_TRIANGLE]
    found.vectors.add(ends[0], ends[1], vector, covariance, where, options.factors)
