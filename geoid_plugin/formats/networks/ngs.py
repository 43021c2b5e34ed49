"""The US National Geodetic Survey's formats: the Blue Book's G-file (annex N) and B-file, and GVX 1.0."""

from __future__ import annotations

import itertools
import re

import numpy as np

from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import require_numbers
from geoid_plugin.formats.networks.collector import Collector
from geoid_plugin.formats.networks.survey import covariance_of
from geoid_plugin.formats.units import metres_in
from geoid_plugin.formats.xml_tree import Node

_TENTH_MM = 1e-4
# Record letter: the width of a component; and for the matrix records, of a value and what it is multiplied by.
_VECTOR_RECORDS = {"C": 11, "F": 13}
_MATRIX_RECORDS = {"D": (9, 1e-7), "E": (12, 1e-8)}


def read_gfile(found: Collector) -> None:
    session: list[tuple[str, str]] = []
    for where, line in found.lines():
        if line[0] == "B":
            _add_session(found, session)
            session = []
            found.years += parse_dates([line[1:9].replace(" ", "0")], [where].__getitem__)
            found.frames.append(f"NGS code {line[51:53].strip()}" if line[51:53].strip() else "")
        elif line[0] in "CDEF":
            session.append((where, line))
    _add_session(found, session)


def _add_session(found: Collector, records: list[tuple[str, str]]) -> None:
    vectors = [(where, line) for where, line in records if line[0] in _VECTOR_RECORDS]
    values = []
    for where, line in vectors:
        edges = list(itertools.accumulate([9, *[_VECTOR_RECORDS[line[0]], 5] * 3]))
        if len(line) < edges[-1]:
            raise InputError(f"{where} is too short for a vector. Is the file cut off?")
        values += require_numbers([line[a:b] for a, b in zip(edges, edges[1:])], where)
    components, sigmas = _TENTH_MM * np.reshape(values, (-1, 2)).T
    covariance = np.diag(sigmas**2)
    stated = set()
    for where, line in records:
        if line[0] in _MATRIX_RECORDS:
            width, scale = _MATRIX_RECORDS[line[0]]
            for start in range(1, min(len(line), 78 - width - 5), 6 + width):
                entry = line[start : start + 6 + width]
                row, column, value = require_numbers([entry[:3], entry[3:6], entry[6:]], where)
                i, j = int(row) - 1, int(column) - 1
                if (i, j) == (-1, -1):  # padding
                    continue
                if not (0 <= i < len(sigmas) and 0 <= j < len(sigmas)) or len(entry) < 6 + width:
                    raise InputError(f"{where} is cut off, or names a component that its session lacks.")
                covariance[i, j] = covariance[j, i] = (
                    value * scale * (sigmas[i] * sigmas[j] if line[0] == "D" else 1)
                )
                stated.add(frozenset((i, j)))
    if len(stated) < (needed := len(sigmas) * (len(sigmas) - 1) // 2):
        found.progress.warn(
            f"{vectors[0][0]}: this session has {len(stated)} of its {needed} correlations; the rest are taken as 0."
        )
    numbers = {}
    for k, (where, line) in enumerate(vectors):
        rest = line[24 + 3 * _VECTOR_RECORDS[line[0]] :]
        own = slice(3 * k, 3 * k + 3)
        if rest.startswith("R"):
            found.left_out["vectors marked as rejected"] += 1
            continue
        ends = [_serial(line[1:5]), _serial(line[5:9])]
        numbers[k] = found.vectors.add(ends[0], ends[1], components[own], covariance[own, own], where)
        if line[0] == "C":
            found.names.update(
                (end, name) for end, name in zip(ends, (rest[7:11].strip(), rest[17:21].strip())) if name
            )
    for a, b in itertools.combinations(numbers, 2):
        found.vectors.link(numbers[a], numbers[b], covariance[3 * a : 3 * a + 3, 3 * b : 3 * b + 3])


def _serial(text: str) -> str:
    return text.strip().zfill(4)


def read_bfile(found: Collector) -> None:
    """*80* records give names and places, *86* records heights."""
    places, heights = {}, {}
    for where, line in found.lines():
        serial = _serial(line[10:14])
        if line[6:10] == "*80*":
            found.names[serial] = line[14:44].strip()
            if line[44:69].strip():
                places[serial] = _angle(line[56:69], where), _angle(line[44:56], where)
        elif line[6:10] == "*86*" and line[45:52].strip():
            heights[serial] = require_numbers([line[45:52]], where)[0] / (1 if "." in line[45:52] else 1000)
    for serial, (longitude, latitude) in places.items():
        if serial in heights:
            found.positions[serial] = WGS84_SHAPE.to_cartesian(longitude, latitude, heights[serial])
        else:
            found.left_out["positions without an ellipsoidal height"] += 1


def _angle(text: str, where: str) -> float:
    """dddmmsssssss with five implied decimals, and a hemisphere."""
    if not re.fullmatch(r"[\d ]{11,12}[NSEW]", text):
        raise InputError(f"{where}: “{text}” is not a latitude or longitude.")
    digits = text[:-1].replace(" ", "0")
    size = int(digits[:-9]) + int(digits[-9:-7]) / 60 + int(digits[-7:]) / 3600e5
    return -size if text[-1] in "SW" else size


def read_gvx(found: Collector, root: Node) -> None:
    systems = {node.text("ID"): node.text("NAME") for node in root.all("REFERENCE_SYSTEM")}
    for node in root.all("REFERENCE_SYSTEM"):
        if metres_in(node.text("LINEAR_UNIT", "NAME") or "m", found.source) != 1:
            raise InputError(f"{found.source} is not in metres, as GVX must be.")
    names = {}
    for node in root.all("POINT"):  # a mark has a POINT for each occupation
        name = names[node.text("ID")] = node.text("NAME") or node.text("ID")
        for place in node.all("COORDINATES"):
            if place.text("GEOCENTRIC_COORDINATES", "X"):  # writers leave what they lack empty
                found.positions.setdefault(name, place.one("GEOCENTRIC_COORDINATES").numbers("X Y Z"))
            elif place.text("GEODETIC_COORDINATES", "LATITUDE"):
                geodetic = place.one("GEODETIC_COORDINATES").numbers("LONGITUDE LATITUDE ELLIPSOIDAL_HEIGHT")
                found.positions.setdefault(name, WGS84_SHAPE.to_cartesian(*geodetic))
    vectors: dict[str, tuple[int, list[float]] | None] = {}  # the number and the sigmas of each that is kept
    for node in root.all("GNSS_VECTOR"):
        start, end = (
            names.get(text, text) for text in map(node.text, ("INITIAL_POINT_ID", "TERMINAL_POINT_ID"))
        )
        vectors[node.text("ID")] = None
        with found.vectors.one_record(f"{start} → {end}"):
            values = node.within("CORRELATION_MATRIX").numbers("SDX SDY SDZ PXY PXZ PYZ")
            vector = node.within("ECEF_DELTAS").numbers("DX DY DZ")
            number = found.vectors.add(start, end, vector, covariance_of(values[:3], values[3:]), node.where)
            vectors[node.text("ID")] = number, values[:3]
        found.frames.append(systems.get(node.text("QUALITY_CONTROL", "ORBIT", "REFERENCE_SYSTEM_ID"), ""))
        if time := node.text("OBSERVATION_TIME", "START"):
            found.years += parse_dates([time])
    for matrix in (m for session in root.all("SESSION") for m in session.all("CROSS_CORRELATION_MATRIX")):
        if sorted(order := matrix.attributes.get("ORDER", "XYZ").upper()) != list("XYZ"):
            raise InputError(f"{matrix.where}: the order “{order}” is not one of X, Y and Z.")
        axes = [order.index(axis) for axis in "XYZ"]
        for block in matrix.all("CCM_BLOCK"):
            pair = [block.attributes.get(f"VECTOR_ID_{side}", "") for side in ("ROW", "COL")]
            if not set(pair) <= vectors.keys() or pair[0] == pair[1]:
                raise InputError(f"{block.where}: this block does not name two of the file's vectors.")
            first, second = (vectors[name] for name in pair)
            if first is None or second is None:
                continue
            i, rows = first
            j, columns = second
            correlations = np.reshape(
                require_numbers(block.text("CORRELATIONS").split(","), block.where, 9), (3, 3)
            )
            found.vectors.link(i, j, correlations[np.ix_(axes, axes)] * np.outer(rows, columns))
