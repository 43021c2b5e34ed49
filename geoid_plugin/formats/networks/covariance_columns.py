"""The columns that give a precision, in tables of baselines, stations and series alike."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.columns import Role, metres_per_unit
from geoid_plugin.formats.networks.survey import UPPER_TRIANGLE, covariance_of
from geoid_plugin.formats.tables import Table
from geoid_plugin.networks import Baselines


def axis_roles(suffixes: str, prefixes: str) -> list[Role]:
    """Roles named by the first prefix; a pair of axes is known in either order."""
    return [
        Role(
            prefixes.split()[0] + axes, " ".join(p + a for p in prefixes.split() for a in (axes, axes[::-1]))
        )
        for axes in suffixes.split()
    ]


COVARIANCES = axis_roles("xx xy xz yy yz zz", "c cov")
SIGMAS = axis_roles("x y z", "s sd sigma sigmad std σ")
LOCAL_SIGMAS = [
    Role(
        f"s{axis[0]}",
        " ".join(p + a for p in ("s", "sd", "sig", "sigma", "std", "σ") for a in (axis[0], axis)),
    )
    for axis in ("east", "north", "up")
]
_CORRELATIONS = axis_roles("xy xz yz", "r rho corr ρ")
_CROSS = [Role("i", "i"), Role("j", "j"), *(Role(f"c_{a}{b}", f"c{a}{b}") for a in "xyz" for b in "xyz")]
PRECISION_LAYOUT = "either cxx, cxy, cxz, cyy, cyz, czz or sx, sy, sz (with rxy, rxz, ryz)"


def read_covariances(table: Table, layout: str, progress: Progress) -> Array:
    """Earth-centred, in m²; NaN where a cell is empty."""
    if table.has_any(COVARIANCES):
        for header in (table.headers[column] for column in table.require(COVARIANCES, layout)):
            if metres_per_unit(header) in (0.001, 0.01):
                raise InputError(
                    f"{table.source}: “{header}” is a covariance. Give a squared unit, such as mm²."
                )
        if table.has_any(SIGMAS):
            progress.info(f"{table.source} has both covariances and sigmas; the covariances are used.")
        return table.matrix(COVARIANCES, layout)[:, UPPER_TRIANGLE]
    sigmas = table.matrix(SIGMAS, layout)
    if table.has_any(_CORRELATIONS):
        return covariance_of(sigmas, table.matrix(_CORRELATIONS, layout))
    note = f"{table.source} has no columns rxy, rxz, ryz, so X, Y and Z are taken as uncorrelated."
    if others := [header for header in table.headers if header.lower().endswith(("xy", "xz", "yz"))]:
        progress.warn(f"{note} Not used: {listing(others)}.")
    else:
        progress.info(note)
    return covariance_of(sigmas, np.zeros_like(sigmas))


def with_cross_covariances(vectors: Baselines, table: Table, rows: Array | None = None) -> Baselines:
    """`table` has the blocks between data rows i and j, counted from 0. `rows` are those of the vectors."""
    layout = (
        "A table of cross-covariances has i, j (data rows, from 0) and c_xx, c_xy, c_xz, c_yx … c_zz in m²."
    )
    place = {row: k for k, row in enumerate(range(len(vectors)) if rows is None else rows.tolist())}
    cross = {}
    for row, values in enumerate(table.matrix(_CROSS, layout)):
        i, j, block = place.get(values[0]), place.get(values[1]), values[2:].reshape(3, 3)
        if i is None or j is None or i == j or not np.isfinite(block).all():
            raise InputError(
                f"{table.where(row)} does not hold two different rows that exist, and nine numbers. {layout}"
            )
        cross[min(i, j), max(i, j)] = block if i < j else block.T
    return replace(vectors, cross_covariances=cross)
