"""RTKLIB's .pos files, of which each gives one baseline. Several may be joined in one file."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from pathlib import PureWindowsPath

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import decimal_year, parse_dates
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_angle, require_numbers
from geoid_plugin.formats.networks.collector import Collector
from geoid_plugin.networks.local_frame import earth_centred_covariances, local_rotations

_FIXED = 1
_FLOAT = 2
_STANDING_STILL = 0.1  # m
_ROUNDING = 0.5e-4  # m; sigmas are printed to 0.1 mm, and a long session's can come out as zero
_CYCLIC = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])  # aa, bb, cc, ab, bc, ca as a matrix
_RESTARTED = 3  # times the least sigma so far; a static filter's never grows as much
# Navigation, orbit, clock and correction files, which RTKLIB takes in any place among the observations.
_NO_OBSERVATIONS = re.compile(
    r"(\.(\d\d[nghlqpfci]|[ghlqci]?nav|sp3|eph|clk\w*|sbs|ems|ionex|inx)|_[A-Z]N\.rnx)(\.(gz|z|zip))?$",
    re.IGNORECASE,
)
_Lines = list[tuple[str, str]]


def read_rtklib(found: Collector) -> None:
    parts: list[tuple[list[str], _Lines]] = []
    for where, line in found.lines():
        if not parts or (line.startswith("%") and parts[-1][1]):
            parts.append(([], []))
        if line.startswith("%"):
            parts[-1][0].append(line)
        else:
            parts[-1][1].append((where, line))
    for header, rows in parts:
        _add_baseline(found, "\n".join(header), rows)


def _stated(header: str, key: str) -> list[str]:
    return re.findall(rf"^% *{key} *: *(.*)$", header, re.MULTILINE)


def _words(text: str) -> list[str]:
    return re.split(r"[\s,;]+", text.strip())


def _add_baseline(found: Collector, header: str, rows: _Lines) -> None:
    files = [name for name in _stated(header, "inp file") if not _NO_OBSERVATIONS.search(name.strip())]
    if not rows or not _stated(header, "ref pos") or len(files) < 2:
        raise InputError(
            f"{found.source} has no solutions, or no header that names a base and its position, so it gives "
            "no baseline."
        )
    if "/geodetic" in header:
        raise InputError(f"{found.source} has heights over the geoid. Write it with ellipsoidal heights.")
    rover, base = map(_station_name, files[:2])
    origin = _position(_words(_stated(header, "ref pos")[0]), f"{found.source}, ref pos")
    width = 7 if "latitude(d'" in header else 3
    times = []
    vectors = []
    covariances = []
    qualities = []
    for where, line in rows:
        words = _words(line)
        skip = 2 if re.fullmatch(r"\d{4}(/\d\d/\d\d)?", words[0]) else 1
        quality, _, *roots = require_numbers(words[skip + width :], where, 8)
        times.append(words[:2])
        qualities.append(quality)
        covariances.append((np.sign(roots) * np.square(roots))[_CYCLIC])
        place = words[skip : skip + width]
        vectors.append(
            require_numbers(place, where) if "e-baseline" in header else _position(place, where) - origin
        )
    if not (usable := np.isin(qualities, [_FIXED])).any():
        if not (usable := np.isin(qualities, [_FLOAT])).any():
            raise InputError(f"{found.source} has no fixed or float solution.")
        found.progress.warn(
            f"{found.source}: {base} → {rover} is a float solution, whose sigmas are often far too small."
        )
    vector, covariance = _representative(
        found, header, np.array(vectors)[usable], np.array(covariances)[usable]
    )
    if np.linalg.eigvalsh(covariance)[0] < _ROUNDING**2:
        covariance = covariance + np.diag(_ROUNDING * (2 * np.sqrt(np.abs(np.diag(covariance))) + _ROUNDING))
        found.progress.warn(
            f"{found.source}: the sigmas are so small that their rounding matters, and it is added to them."
        )
    if "e-baseline" in header:
        vector = vector @ local_rotations(origin[None])[0]
        covariance = earth_centred_covariances(origin[None], covariance)[0]
    elif "latitude(" in header:  # north comes first
        covariance = earth_centred_covariances(
            (origin + vector)[None], covariance[np.ix_([1, 0, 2], [1, 0, 2])]
        )[0]
    found.vectors.add(base, rover, vector, covariance, rows[0][0])
    found.positions.setdefault(base, origin)
    found.years.append(_year(times[len(times) // 2], rows[0][0]))


def _representative(found: Collector, header: str, vectors: Array, covariances: Array) -> tuple[Array, Array]:
    mode = "".join(_stated(header, "pos mode")).lower()
    step = -1 if "backward" in "".join(_stated(header, "solution")).lower() else 1
    sigmas = np.sqrt(np.einsum("kii->k", covariances[::step]))
    if len(vectors) == 1 or "static" in mode or (not mode and _converges(sigmas)):
        # Each solution holds all the data before it, so the last is the result, unless the filter began anew.
        last = np.flatnonzero(sigmas <= _RESTARTED * sigmas.min())[-1]
        return vectors[::step][last], covariances[::step][last]
    spread = np.percentile(np.linalg.norm(vectors - np.median(vectors, axis=0), axis=1), 95)
    if spread > _STANDING_STILL:
        raise InputError(
            f"{found.source} is a kinematic solution whose rover moves by {spread:.2f} m, not a baseline."
        )
    found.progress.warn(
        f"{found.source} is a kinematic solution. Its {len(vectors):,} positions are averaged, and given the "
        "covariance of one, since their errors are correlated."
    )
    return vectors.mean(axis=0), covariances.mean(axis=0)


def _converges(sigmas: Array) -> bool:
    """A static solution's sigmas fall as 1/√n. A kinematic one's stay as they are."""
    return bool(np.median(sigmas[len(sigmas) // 2 :]) < sigmas[0] / min(_RESTARTED, len(sigmas) ** 0.25))


def _station_name(path: str) -> str:
    """A RINEX name's four letters, so that they are the same on every day; else the file's stem."""
    name = PureWindowsPath(path.strip()).name
    if re.match(r"\w{4}(\d{3}[0a-xA-X](\d\d)?\.\d\d[oOdD]|\d\d[A-Z]{3}_[RSU]_)", name):
        return name[:4].upper()
    return name.split(".")[0]


def _position(words: list[str], where: str) -> Array:
    if len(words) == 7:
        words = [str(parse_angle(" ".join(words[k : k + 3]))) for k in (0, 3)] + words[6:]
    first, second, third = require_numbers(words, where, 3)
    if max(abs(first), abs(second), abs(third)) > 1e5:
        return np.array([first, second, third])
    return WGS84_SHAPE.to_cartesian(second, first, third)


def _year(time: list[str], where: str) -> float:
    first, second = time
    if not first.isdecimal():
        return parse_dates([f"{first} {second}"], lambda _: where)[0]
    week, seconds = require_numbers([first, second], where)
    return decimal_year(datetime(1980, 1, 6) + timedelta(weeks=week, seconds=seconds % 604800))
