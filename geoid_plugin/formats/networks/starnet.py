"""The GPS vectors of STAR*NET and of Carlson's SurvNET, which are in metres whatever the project's unit."""

from __future__ import annotations

import re

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_number, require_numbers
from geoid_plugin.formats.networks.collector import Collector
from geoid_plugin.formats.networks.survey import UPPER_TRIANGLE, covariance_of
from geoid_plugin.networks.baselines import GEOCENTRE
from geoid_plugin.networks.stations import are_on_the_ground

_HIGHEST_GROUND = 30_000  # in feet
_HELD = 1e-4  # m; a smaller sigma is how SurvNET fixes a station


class _Options:
    """The inline options, each of which holds until it is changed."""

    def __init__(self) -> None:
        self.separator = "-"
        self.weight = ""
        self.on = True
        self.factors = [1.0, 1.0, 1.0]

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
    options = _Options()
    records = []
    for where, line in found.lines():
        words = re.split(r"[#']|(?:^|\s)--", line)[0].replace(",", " ").split()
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
                with found.vectors.one_record("".join(records[0][1][:1])):
                    _add_vector(found, records, options)
                records = []
        elif code == "C" and (xyz := _earth_centred(words[2:5])) is not None:
            _add_control(found, words[1], xyz, words[5:8], where)
        else:
            found.left_out[f"{code} records"] += 1
    if records:
        raise InputError(f"{records[0][0]}: this vector lacks its G2 or G3.")


def _earth_centred(words: list[str]) -> Array | None:
    """SurvNET's C records have X, Y and Z. STAR*NET's own are in a grid that the file does not name."""
    xyz = np.array([parse_number(word) for word in words], dtype=float)
    is_position = len(xyz) == 3 and np.isfinite(xyz).all() and abs(xyz[2]) > _HIGHEST_GROUND
    return xyz if is_position and are_on_the_ground(xyz[None])[0] else None


def _add_control(found: Collector, name: str, xyz: Array, weights: list[str], where: str) -> None:
    """`weights` are three sigmas, or ! for a fixed coordinate and * for a free one."""
    found.positions[name] = xyz
    if "".join(weights) == "!!!":
        found.fixed.append(name)
    elif len(weights) == 3 and all(map(parse_number, weights)):
        sigmas = require_numbers(weights, where)
        found.control.add(GEOCENTRE, name, xyz, covariance_of(sigmas, [0, 0, 0]), where)
        found.fixed += [name] * (max(sigmas) < _HELD)
    elif "".join(weights).strip("*"):
        found.left_out["constraints on only some of a station's coordinates"] += 1


def _add_vector(found: Collector, records: list[tuple[str, list[str]]], options: _Options) -> None:
    where, words = records[0]
    vector = require_numbers(words[1:], where, 3)
    if len(ends := words[0].split(options.separator)) != 2:
        raise InputError(
            f"{where}: “{words[0]}” is not two stations with one “{options.separator}” between them."
        )
    heights = require_numbers(words[4].split("/"), where, 2) if len(words) > 4 else [0.0, 0.0]
    (xx, yy, zz), (xy, xz, yz) = (require_numbers(numbers, place, 3) for place, numbers in records[1:])
    if options.weight.startswith("STD"):
        covariance = covariance_of([xx, yy, zz], [xy, xz, yz])
    else:
        covariance = np.array([xx, xy, xz, yy, yz, zz])[UPPER_TRIANGLE]
    found.vectors.add(ends[0], ends[1], vector, covariance, where, options.factors, heights)
