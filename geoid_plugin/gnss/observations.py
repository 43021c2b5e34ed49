"""A receiver's observations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError


@dataclass(frozen=True, eq=False)
class Site:
    """`xyz` is the mark, NaN if unknown; `eccentricity` is the antenna from it, in metres east, north and up."""

    name: str
    xyz: Array
    eccentricity: Array
    antenna: str = ""
    antenna_serial: str = ""


@dataclass(frozen=True, eq=False)
class Records:
    """One system's rows, each of one satellite at one epoch. `values` are NaN where missing, in RINEX's units."""

    types: tuple[str, ...]
    epochs: Array  # indices into the times
    numbers: Array  # of the satellites
    values: Array
    lock_flags: Array  # RINEX's loss-of-lock indicators


@dataclass(frozen=True, eq=False)
class Observations:
    site: Site
    times: Array  # GPS time, by the receiver's clock
    systems: Mapping[str, Records]

    def table(self, system: str, kind: str, count: int) -> tuple[Array, Array]:
        """Values and lock flags [epoch, satellite number − 1] of one type, for `count` satellites."""
        values, flags = (
            np.full((len(self.times), count), np.nan),
            np.zeros((len(self.times), count), dtype=int),
        )
        if (records := self.systems.get(system)) and kind in records.types:
            column, rows = records.types.index(kind), (records.numbers >= 1) & (records.numbers <= count)
            place = records.epochs[rows], records.numbers[rows] - 1
            values[place], flags[place] = records.values[rows, column], records.lock_flags[rows, column]
        return values, flags


def joined(files: Sequence[Observations]) -> Observations:
    """The GPS observations of one station's files, in order of time."""
    if len(files) == 1:
        return files[0]
    site, files = files[0].site, sorted(files, key=lambda one: one.times[0])
    for other in (one.site for one in files):
        moved = (
            np.abs(other.eccentricity - site.eccentricity).max() > 1e-3
            or np.linalg.norm(other.xyz - site.xyz) > 100
        )
        if moved or other.antenna != site.antenna:
            raise InputError(
                f"Several files are of {site.name}, but their positions, antennas or antenna heights differ."
            )
    starts = np.cumsum([0, *(len(one.times) for one in files)])
    parts = [(start, one.systems["G"]) for start, one in zip(starts, files) if "G" in one.systems]
    types = (
        tuple(kind for kind in parts[0][1].types if all(kind in part.types for _, part in parts))
        if parts
        else ()
    )
    rows = [
        (start + part.epochs, part.numbers, part.values[:, columns], part.lock_flags[:, columns])
        for start, part in parts
        for columns in [[part.types.index(kind) for kind in types]]
    ]
    systems = {"G": Records(types, *map(np.concatenate, zip(*rows)))} if rows else {}
    return Observations(site, np.concatenate([one.times for one in files]), systems)
