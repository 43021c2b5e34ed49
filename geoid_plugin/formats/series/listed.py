"""One station's series as one file lists it, and what the user has said of all the files."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.formats.tables.map_system import MapSystem
from geoid_plugin.formats.units import Unit
from geoid_plugin.networks import Series, Stations
from geoid_plugin.timeseries.trajectory import Step

NOWHERE = np.full(3, np.nan)
UNSTEADY = 0.2  # metres from one date to the next; no survey scatters so much
_ARCHIVES = re.compile(r"\.(gz|bz2|zip|z)$", re.IGNORECASE)


class Listed(NamedTuple):
    """`origin` has the file's own east, north and up at the series' zero. It is None where `series.xyz` says that."""

    series: Series
    source: str
    origin: Array | None = None
    steps: tuple[Step, ...] = ()


class Setting(NamedTuple):
    """`system` says that east and north, or x and y, are map coordinates.

    `unit` is that of offsets whose file states none. Without it their scatter decides, but not for a table if
    `tables_in_metres`.
    """

    stations: Stations | None = None
    system: MapSystem | None = None
    unit: Unit | None = None
    tables_in_metres: bool = False


def unpacked_name(source: str) -> Path:
    """
    >>> unpacked_name("canp.e.gz").stem
    'canp'
    """
    return Path(_ARCHIVES.sub("", source) or source)


def scatter(values: Array) -> float:
    """Of the component [date, component] that scatters most about its neighbours; 0 for too few dates."""
    bends = np.abs(np.diff(values, 2, axis=0))
    return float(np.median(bends, axis=0).max()) if len(bends) else 0.0


def with_axes(values: Array, axes: list[int]) -> Array:
    """Columns for those of east, north and up, laid out as a `Series` has them."""
    if axes in ([0, 1, 2], [0, 1], [2]):
        return values
    whole = np.full((len(values), 3), np.nan)
    whole[:, axes] = values
    return whole
