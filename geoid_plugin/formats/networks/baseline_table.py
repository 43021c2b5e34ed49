"""Baselines from a table."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import kinds, roles
from geoid_plugin.formats.tables.date_columns import read_years
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.networks import Baselines

_EARTH_DIAMETER = 12_800_000  # metres


def baselines_from_table(table: Table, *, cross: Table | None = None, weighted: bool = True) -> Survey:
    """Unless `weighted`, the table's sigmas are not read, and the caller replaces them."""
    if not len(table):
        raise InputError(f"{table.source} has no baselines.")
    reading = Reading(table, kinds.BASELINES)
    if reading.needs_layout:
        reading = Reading(table, kinds.BASELINES, _usual_layout(table, weighted))
    has_pairs = reading.has(roles.BASELINE) and not reading.has_any(kinds.ENDS)
    reading.doubts.require(roles.VECTOR if has_pairs else [*kinds.ENDS, *roles.VECTOR])
    if weighted:
        precision.require_precision(reading)
    reading.doubts.settle()

    starts, ends = zip(*_pairs(reading)) if has_pairs else (tuple(reading.texts(role)) for role in kinds.ENDS)
    for row, pair in enumerate(zip(starts, ends)):
        if not all(pair):
            raise InputError(f"{table.where(row)}: a station's id is missing.")
    covariances = precision.read_covariances(reading) if weighted else np.tile(np.eye(3), (len(table), 1, 1))
    origins = tuple(map(table.where, range(len(table))))
    baselines = Baselines(starts, ends, _vectors(reading), covariances, origins=origins)
    if cross and weighted:
        baselines = precision.with_cross_covariances(baselines, cross)
    frames = dict.fromkeys(filter(None, reading.texts(roles.FRAME))) if reading.has_one(roles.FRAME) else {}
    survey = Survey(table.source, baselines, years=_years(reading), frames=tuple(frames))
    reading.report()
    return survey


def _pairs(reading: Reading) -> Iterator[list[str]]:
    """From cells such as "ISTA - TUBI", or Trimble's "ISTA --- TUBI (B1)"."""
    for row, text in enumerate(reading.texts(roles.BASELINE)):
        text = re.sub(r"\s+\(\w+\)$", "", text)
        ends = re.split(r"\s*(?:-+>|→|–)\s*|\s+(?:-+|to)\s+", text)
        if len(ends := text.split("-") if len(ends) == 1 else ends) != 2:
            raise InputError(
                f"{reading.table.where(row)}: “{text}” does not name two stations, as “A - B” does."
            )
        yield ends


def _vectors(reading: Reading) -> Array:
    vectors = reading.values(roles.VECTOR)
    if (too_long := np.linalg.norm(vectors, axis=1) > _EARTH_DIAMETER).any():
        reading.progress.warn(
            f"{reading.table.where(int(too_long.argmax()))}: the baseline is longer than the Earth is wide. If the "
            f"vectors are in millimetres, {reading.advice(roles.VECTOR, 'mm')}."
        )
    return vectors


def _years(reading: Reading) -> tuple[float, ...]:
    try:
        return tuple(read_years(reading).tolist()) if reading.has(roles.DATE) else ()
    except InputError as error:  # an adjustment does not need them
        reading.progress.info(f"The dates are not used. {error}")
        return ()


def _usual_layout(table: Table, weighted: bool) -> list[Role]:
    width = table.width
    # Eleven columns might end in correlations, which are far larger than a GNSS covariance in m².
    has_covariances = width == 11 and not any((np.abs(table.numbers(k)) > 0.01).any() for k in range(8, 11))
    if width != 8 and not has_covariances and (weighted or width != 5):
        raise InputError(
            f"{table.source} needs a header row, or its columns named in {table.options.parameter}, such as "
            f"“from to dx dy dz sx sy sz rxy rxz ryz”. {kinds.BASELINES.layout}"
        )
    layout = [*kinds.ENDS, *roles.VECTOR, *(roles.COVARIANCES if has_covariances else roles.SIGMAS)][:width]
    words = ", ".join(role.word for role in layout)
    table.progress.warn(f"{table.source} has no header, and is read as {words}.")
    return layout
