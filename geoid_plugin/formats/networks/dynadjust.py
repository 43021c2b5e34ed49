"""DynAdjust's station and measurement files, as DNA (fixed columns) or DynaML (XML). User's Guide, appendix B."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.cells import from_packed_degrees, require_numbers
from geoid_plugin.formats.height_systems import unprojected
from geoid_plugin.formats.networks.collector import Collector
from geoid_plugin.formats.networks.survey import UPPER_TRIANGLE
from geoid_plugin.formats.xml_tree import Node
from geoid_plugin.networks.baselines import GEOCENTRE

_OTHER_KINDS = {
    letter: kind
    for letters, kind in {
        "A": "horizontal angles",
        "BK": "azimuths",
        "CEMS": "distances",
        "D": "direction sets",
        "HR": "heights",
        "IJPQ": "latitudes and longitudes",
        "L": "height differences",
        "VZ": "vertical angles",
    }.items()
    for letter in letters
}


class _Station(NamedTuple):
    name: str
    constraints: str
    kind: str
    values: list[float]
    zone: str


class _Member(NamedTuple):
    start: str
    end: str
    vector: list[float]
    covariance: Array
    with_later: list[Array]
    where: str


def read_dna(found: Collector) -> None:
    lines: Iterator[tuple[str, str]] = (
        (where, line) for where, line in found.lines() if not line.startswith("*")
    )
    first = next(lines)
    header = first[1] if first[1].startswith("!#=") else ""
    lines = lines if header else itertools.chain([first], lines)
    frame, epoch = header[29:43].strip(), header[43:57].strip()
    if header[12:15] == "STN" or first[1][24:27].upper() in ("LLH", "XYZ", "UTM"):
        stations = [
            _Station(
                line[:20].strip(),
                line[20:23],
                line[24:27],
                require_numbers(_fields(line, 27), where, 3),
                line[87:90],
            )
            for where, line in lines
        ]
        found.years += parse_dates([epoch], lambda _: first[0]) if epoch else []
        return _add_stations(found, stations, frame)
    for where, line in lines:
        kind = line[0].upper()
        if kind in "GXY":
            count = 1 if kind == "G" else int(require_numbers([line[42:62]], where)[0])
            members = [
                _dna_member(*((where, line) if k == 0 else _next(lines, where)), lines, count - 1 - k)
                for k in range(count)
            ]
            scales = [line[column : column + 10] for column in range(62, 102, 10)]
            stated = line[102:122].strip() or frame, line[122:142].strip() or epoch
            _add_cluster(found, kind, line[22:42].strip(), line[1] == "*", members, scales, *stated)
        elif kind in _OTHER_KINDS:
            found.left_out[_OTHER_KINDS[kind]] += 1
        else:
            raise InputError(f"{where} is no DNA measurement. Is a line missing above it?")


def _fields(line: str, start: int) -> list[str]:
    return [line[column : column + 20] for column in range(start, len(line), 20)]


def _next(lines: Iterator[tuple[str, str]], where: str) -> tuple[str, str]:
    if (line := next(lines, None)) is None:
        raise InputError(f"{where}: the file ends inside this measurement.")
    return line


def _dna_member(where: str, line: str, lines: Iterator[tuple[str, str]], later: int) -> _Member:
    def row(start: int, count: int) -> list[float]:
        place, text = _next(lines, where)
        if len(text) < start + 20 * count - 1:
            raise InputError(f"{place} is too short for its {count} numbers. Is the file cut off?")
        return require_numbers(_fields(text, start), place, count)

    (x, xx), (y, xy, yy), (z, xz, yz, zz) = (row(62, count) for count in (2, 3, 4))
    blocks = [np.array([row(82, 3) for _ in range(3)]) for _ in range(later)]
    covariance = np.array([xx, xy, xz, yy, yz, zz])[UPPER_TRIANGLE]
    return _Member(line[2:22], line[22:42], [x, y, z], covariance, blocks, where)


def read_dynaml(found: Collector, root: Node) -> None:
    frame, epoch = (root.attributes.get(name, "") for name in ("referenceframe", "epoch"))
    stations = [
        _Station(
            n.text("Name"),
            n.text("Constraints"),
            n.text("Type"),
            n.one("StationCoord").numbers("XAxis YAxis Height"),
            n.text("StationCoord", "HemisphereZone"),
        )
        for n in root.all("DnaStation")
    ]
    if stations:
        _add_stations(found, stations, frame)
    for node in root.all("DnaMeasurement"):
        kind = node.text("Type").upper()
        if kind not in ("G", "X", "Y"):
            found.left_out[_OTHER_KINDS.get(kind, f"type {kind}")] += 1
            continue
        members = []
        names = {"First": "", "Second": ""}
        for child in node.children:
            if child.tag in names:
                names[child.tag] = child.text()
            elif child.tag in ("GPSBaseline", "Clusterpoint"):
                # Named sigmas, but they are variances and covariances.
                own = np.array(child.numbers("SigmaXX SigmaXY SigmaXZ SigmaYY SigmaYZ SigmaZZ"))[
                    UPPER_TRIANGLE
                ]
                blocks = [
                    np.reshape(block.numbers("m11 m12 m13 m21 m22 m23 m31 m32 m33"), (3, 3))
                    for block in child.all("GPSCovariance") + child.all("PointCovariance")
                ]
                members.append(
                    _Member(names["First"], names["Second"], child.numbers("X Y Z"), own, blocks, child.where)
                )
        if not members or any(len(m.with_later) != len(members) - 1 - k for k, m in enumerate(members)):
            raise InputError(f"{node.where}: this measurement lacks a vector or a covariance block.")
        scales = [node.text(f"{letter}scale") for letter in "VPLH"]
        stated = node.text("ReferenceFrame") or frame, node.text("Epoch") or epoch
        _add_cluster(found, kind, node.text("Coords"), node.text("Ignore") == "*", members, scales, *stated)


def _add_cluster(
    found: Collector,
    kind: str,
    coordinates: str,
    ignored: bool,
    members: Sequence[_Member],
    scales: Sequence[str],
    frame: str,
    epoch: str,
) -> None:
    if ignored or (kind == "Y" and coordinates.upper() != "XYZ"):
        found.left_out["measurements marked as ignored" if ignored else "point clusters not in XYZ"] += len(
            members
        )
        return
    where = members[0].where
    whole, north, east, up = (
        scale or 1.0 for scale in require_numbers([s.strip() or "1" for s in scales], where)
    )
    target = found.control if kind == "Y" else found.vectors
    factors = np.sqrt(np.maximum([east, north, up], 0))
    numbers = []
    for member in members:
        ends = (GEOCENTRE, member.start) if kind == "Y" else (member.start, member.end)
        numbers.append(target.add(*ends, member.vector, whole * member.covariance, member.where, factors))
        if kind == "Y":
            found.positions.setdefault(member.start.strip(), member.vector)
    for k, member in enumerate(members):
        for other, block in zip(numbers[k + 1 :], member.with_later):
            target.link(numbers[k], other, whole * block)
    found.frames.append(frame)
    if epoch and kind != "Y":
        found.years += parse_dates([epoch], lambda _: where) * len(members)


def _add_stations(found: Collector, stations: Sequence[_Station], frame: str) -> None:
    found.frames.append(frame)
    geodetic = {one.name: _geodetic(found, one) for one in stations if one.kind.upper() in ("LLH", "UTM")}
    # LLh has ellipsoidal heights.
    if sea_level := [one.name for one in stations if one.kind == "LLH" or one.kind.upper() == "UTM"]:
        found.geoid = found.placing.geoid or partial(bundled_geoid_height, "EGM96")
        longitude, latitude, _ = np.transpose([geodetic[name] for name in sea_level])
        for name, geoid_height in zip(sea_level, found.geoid(longitude, latitude)):
            geodetic[name][2] += geoid_height
        if found.placing.geoid is None:
            found.progress.warn(
                f"{found.source} has orthometric heights (type LLH or UTM) for {listing(sea_level)}. They are made "
                "ellipsoidal with EGM96, to about a metre; give a better geoid, or control as XYZ or LLh."
            )
    for station in stations:
        if station.kind.upper() == "XYZ":
            found.positions[station.name] = station.values
        elif station.name in geodetic:
            found.positions[station.name] = WGS84_SHAPE.to_cartesian(*geodetic[station.name])
        else:
            found.left_out[f"positions of type {station.kind}"] += 1
        if station.constraints.upper() == "CCC":
            found.fixed.append(station.name)
        elif "C" in station.constraints.upper():
            found.left_out["constraints on only some of a station's coordinates"] += 1


def _geodetic(found: Collector, station: _Station) -> list[float]:
    """Longitude, latitude and height. A UTM zone is southern, as in Australia, unless it has an N."""
    first, second, height = station.values
    if station.kind.upper() == "LLH":
        return [from_packed_degrees(second), from_packed_degrees(first), height]
    zone = re.fullmatch(r"([NS]?)(\d\d?)([NS]?)", station.zone.strip().upper())
    if not zone or not 1 <= int(zone[2]) <= 60:
        raise InputError(
            f"{found.source}: “{station.zone.strip()}” is no UTM zone, for the station {station.name}."
        )
    code = (32600 if "N" in zone[0] else 32700) + int(zone[2])
    return [*unprojected(f"EPSG:{code}", np.array([first]), np.array([second]))[:, 0], height]
