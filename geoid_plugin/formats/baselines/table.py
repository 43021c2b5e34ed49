"""Baselines from a table, with covariances, or with sigmas and perhaps correlations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.columns import Role, metres_per_unit
from geoid_plugin.formats.tables import Table
from geoid_plugin.networks import Baselines


def _roles(suffixes: str, prefixes: str) -> list[Role]:
    """Roles named by the first prefix; a pair of axes is known in either order."""
    return [
        Role(
            prefixes.split()[0] + axes, " ".join(p + a for p in prefixes.split() for a in (axes, axes[::-1]))
        )
        for axes in suffixes.split()
    ]


_STATIONS = [
    Role("from", "from fromid fromstation frompoint start base"),
    Role("to", "to toid tostation topoint end rover"),
]
_VECTOR = _roles("x y z", "d delta δ")
_COVARIANCES = _roles("xx xy xz yy yz zz", "c cov")
_SIGMAS = _roles("x y z", "s sd sigma sigmad std σ")
_CORRELATIONS = _roles("xy xz yz", "r rho corr ρ")
_UPPER_TRIANGLE = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])
_LAYOUT = "from, to, dx, dy, dz, and either cxx, cxy, cxz, cyy, cyz, czz or sx, sy, sz (with rxy, rxz, ryz)"


def baselines_from_table(table: Table, progress: Progress = QUIET) -> Baselines:
    if not table.rows:
        raise InputError(f"{table.source} has no baselines.")
    if not table.headers:
        table = _with_assumed_headers(table, progress)
    starts, ends = (table.texts(column) for column in _columns(table, _STATIONS))
    for row, pair in enumerate(zip(starts, ends)):
        if not all(pair):
            raise InputError(f"{table.where(row)}: a station's id is missing.")
    origins = tuple(map(table.where, range(len(starts))))
    vectors = _numbers(table, _VECTOR)
    return Baselines(tuple(starts), tuple(ends), vectors, _covariances(table, progress), origins=origins)


def _with_assumed_headers(table: Table, progress: Progress) -> Table:
    width = len(table.rows[0])
    # Eleven columns might end in correlations, which are far larger than a GNSS covariance in m².
    covariances = width == 11 and not any((np.abs(table.numbers(i)) > 0.01).any() for i in range(8, 11))
    if width != 8 and not covariances:
        raise InputError(f"{table.source} needs a header row that names its columns: {_LAYOUT}.")
    names = tuple(role.meaning for role in _STATIONS + _VECTOR + (_COVARIANCES if covariances else _SIGMAS))
    progress.warn(f"{table.source} has no header, and is read as {', '.join(names)}, in metres.")
    return replace(table, headers=names)


def _has_any(table: Table, roles: Sequence[Role]) -> bool:
    return any(table.find(role) is not None for role in roles)


def _columns(table: Table, roles: Sequence[Role]) -> list[int]:
    if missing := [role.meaning for role in roles if table.find(role) is None]:
        raise InputError(
            f"{table.source} has no column {listing(missing)}; it has {listing(table.headers, 20)}. "
            f"A baseline table has {_LAYOUT}."
        )
    return [column for column in map(table.find, roles) if column is not None]


def _numbers(table: Table, roles: Sequence[Role]) -> Array:
    return np.column_stack([table.numbers(column) for column in _columns(table, roles)])


def _covariances(table: Table, progress: Progress) -> Array:
    if _has_any(table, _COVARIANCES):
        for header in (table.headers[column] for column in _columns(table, _COVARIANCES)):
            if metres_per_unit(header) in (0.001, 0.01):
                raise InputError(
                    f"{table.source}: “{header}” is a covariance. Give a squared unit, such as mm²."
                )
        if _has_any(table, _SIGMAS):
            progress.info(f"{table.source} has both covariances and sigmas; the covariances are used.")
        return _numbers(table, _COVARIANCES)[:, _UPPER_TRIANGLE]
    # A negative sigma must not be squared into a valid variance; as zero it is refused by name.
    sigmas = np.maximum(_numbers(table, _SIGMAS), 0)
    correlations = np.tile([1.0, 0, 0, 1, 0, 1], (len(sigmas), 1))
    if _has_any(table, _CORRELATIONS):
        correlations[:, [1, 2, 4]] = _numbers(table, _CORRELATIONS)
    else:
        used = _columns(table, _STATIONS + _VECTOR + _SIGMAS)
        others = [header for column, header in enumerate(table.headers) if column not in used]
        note = f"{table.source} has no columns rxy, rxz, ryz, so X, Y and Z are taken as uncorrelated."
        if any(header.lower().endswith(("xy", "xz", "yz")) for header in others):
            progress.warn(f"{note} Not used: {listing(others)}.")
        else:
            progress.info(note)
    return correlations[:, _UPPER_TRIANGLE] * sigmas[:, :, None] * sigmas[:, None, :]
