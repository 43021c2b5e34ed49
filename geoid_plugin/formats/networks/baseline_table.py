"""Baselines from a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.columns import Role
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import Table
from geoid_plugin.networks import Baselines

_ENDS = [
    Role("from", "from fromid fromstation frompoint start base"),
    Role("to", "to toid tostation topoint end rover"),
]
_VECTOR = precision.axis_roles("x y z", "d delta δ")
_FRAME, _DATE = Role("frame", "frame referenceframe"), Role("date", "date epoch")
_LAYOUT = f"A baseline table has from, to, dx, dy, dz, and {precision.PRECISION_LAYOUT}."


def baselines_from_table(
    table: Table, progress: Progress = QUIET, *, cross: Table | None = None, weighted: bool = True
) -> Survey:
    """Unless `weighted`, the table's sigmas are not read, and the caller replaces them."""
    if not table.rows:
        raise InputError(f"{table.source} has no baselines.")
    if not table.headers:
        table = _with_assumed_headers(table, weighted, progress)
    starts, ends = (table.texts(column) for column in table.require(_ENDS, _LAYOUT))
    for row, pair in enumerate(zip(starts, ends)):
        if not all(pair):
            raise InputError(f"{table.where(row)}: a station's id is missing.")
    origins, vectors = tuple(map(table.where, range(len(starts)))), table.matrix(_VECTOR, _LAYOUT)
    covariances = (
        precision.read_covariances(table, _LAYOUT, progress)
        if weighted
        else np.tile(np.eye(3), (len(starts), 1, 1))
    )
    baselines = Baselines(tuple(starts), tuple(ends), vectors, covariances, origins=origins)
    if cross and weighted:
        baselines = precision.with_cross_covariances(baselines, cross)
    frames = (
        ()
        if (column := table.find(_FRAME)) is None
        else tuple(dict.fromkeys(filter(None, table.texts(column))))
    )
    try:
        years = () if (column := table.find(_DATE)) is None else tuple(table.years(column).tolist())
    except InputError as error:  # an adjustment does not need them
        progress.info(f"The dates are not used. {error}")
        years = ()
    return Survey(table.source, baselines, years=years, frames=frames)


def _with_assumed_headers(table: Table, weighted: bool, progress: Progress) -> Table:
    width = len(table.rows[0])
    # Eleven columns might end in correlations, which are far larger than a GNSS covariance in m².
    covariances = width == 11 and not any((np.abs(table.numbers(i)) > 0.01).any() for i in range(8, 11))
    if width != 8 and not covariances and (weighted or width != 5):
        raise InputError(f"{table.source} needs a header row that names its columns. {_LAYOUT}")
    roles = _ENDS + _VECTOR + (precision.COVARIANCES if covariances else precision.SIGMAS)
    names = tuple(role.meaning for role in roles[:width])
    progress.warn(f"{table.source} has no header, and is read as {', '.join(names)}, in metres.")
    return replace(table, headers=names)
