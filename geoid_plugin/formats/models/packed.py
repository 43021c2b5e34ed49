"""The compact file in which the bundled models ship; docs/models.md gives the layout."""

from __future__ import annotations

import json
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.gravity.model import GravityModel

_MAGIC = b"GEOID PACKED MODEL\n"
_VERSION = 1
_CONSTANTS = ("name", "gm", "radius", "tide_system", "height_offset")
# The ellipsoid amplifies low orders of high degree toward the poles, so their step is finer.
_ROUNDING = {
    "coefficients": {"exact_degree": 360, "step": 3e-16, "growth": 0.00335},
    "zeta_to_n": {"exact_degree": 0, "step": 2.5e-8, "growth": 0.0},
}


def _layout(part: dict[str, Any]) -> tuple[Array, Array]:
    """Which entries [order, degree] are rounded, and the step of each, by order then degree."""
    index = np.arange(part["degree"] + 1)
    rounded = (index >= index[:, None]) & (index > part["exact_degree"])
    m, n = np.nonzero(rounded)
    return rounded, part["step"] * np.exp(-part["growth"] * (n - m * m / n))


def write_packed_model(path: Path, model: GravityModel) -> None:
    parts = {}
    blocks = []
    for name, rounding in _ROUNDING.items():
        values = getattr(model, name)
        part = {"degree": len(values) - 1, **rounding}
        rounded, steps = _layout(part)
        counts = np.rint((values[rounded] / steps).view(float)).astype("<i8")
        # The sign goes into the lowest bit, so that the high bytes of small numbers are all zero.
        unsigned = (counts << 1) ^ (counts >> 63)
        exact = values[: int(rounding["exact_degree"]) + 1, : int(rounding["exact_degree"]) + 1]
        words = np.concatenate([exact.astype("<c16").view("<i8").ravel(), unsigned])
        blocks.append(zlib.compress(words.view(np.uint8).reshape(-1, 8).T.tobytes(), 6))
        parts[name] = {**part, "bytes": len(blocks[-1])}
    header = {"version": _VERSION, **{key: getattr(model, key) for key in _CONSTANTS}, "parts": parts}
    path.write_bytes(_MAGIC + json.dumps(header).encode() + b"\n" + b"".join(blocks))


def read_packed_model(path: Path) -> GravityModel:
    with path.open("rb") as file:
        if file.read(len(_MAGIC)) != _MAGIC:
            raise InputError(f"{path.name} is not a packed model. Install the plugin again.")
        try:
            header = json.loads(file.readline())
            if header["version"] > _VERSION:
                raise InputError(f"{path.name} was packed by a newer release of Geoid. Update the plugin.")
            arrays: dict[str, Any] = {
                name: _unpack(part, file.read(part["bytes"])) for name, part in header["parts"].items()
            }
        except (zlib.error, json.JSONDecodeError, UnicodeDecodeError, KeyError) as error:
            raise InputError(f"{path.name} is damaged. Install the plugin again.") from error
    return GravityModel(**{key: header[key] for key in _CONSTANTS}, **arrays)


def _unpack(part: dict[str, Any], block: bytes) -> Array:
    planes = np.frombuffer(zlib.decompress(block), dtype=np.uint8).reshape(8, -1)
    words = np.ascontiguousarray(planes.T).view("<i8").ravel()
    size = part["exact_degree"] + 1
    exact = words[: 2 * size * size]
    unsigned = words[2 * size * size :]
    rounded, steps = _layout(part)
    values = np.zeros(rounded.shape, dtype=complex)
    values[:size, :size] = exact.view("<c16").reshape(size, size)
    values[rounded] = ((unsigned >> 1) ^ -(unsigned & 1)).astype(float).view(complex) * steps
    values.flags.writeable = False  # runs share one copy
    return values
