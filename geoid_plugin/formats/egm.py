"""GeographicLib's gravity models: a text file NAME.egm beside the coefficients, NAME.egm.cof."""

from __future__ import annotations

from pathlib import Path
from typing import BinaryIO

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.gravity.model import GravityModel


def read_egm(path: Path, tide_system: str) -> GravityModel:
    """The files do not state their tide system, so the caller does."""
    lines = (line.split(None, 1) for line in path.read_text(encoding="utf-8").splitlines())
    header = {words[0]: words[1].strip() for words in lines if len(words) == 2}
    with Path(f"{path}.cof").open("rb") as file:
        file.read(8)  # the id
        potential, zeta_to_n = _read_set(file), _read_set(file)
    potential[0, 0] = 1  # stored as 0
    return GravityModel(
        name=header["Name"].upper(),
        gm=float(header["ModelMass"]),
        radius=float(header["ModelRadius"]),
        coefficients=potential,
        tide_system=tide_system,
        zeta_to_n=zeta_to_n * float(header.get("CorrectionMultiplier", 1)) if zeta_to_n.size else None,
        height_offset=float(header.get("HeightOffset", 0)),
    )


def _read_set(file: BinaryIO) -> Array:
    degree, order = np.frombuffer(file.read(8), dtype="<i4").tolist()
    values = np.zeros((degree + 1, degree + 1), dtype=complex)
    for first_order, factor in ((0, 1), (1, -1j)):
        for m in range(first_order, order + 1):
            values[m, m:] += factor * np.frombuffer(file.read(8 * (degree + 1 - m)), dtype="<f8")
    return values
