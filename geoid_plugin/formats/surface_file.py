"""The SURFACE file: JSON with the samples and settled settings, from which the surface is built again."""

from __future__ import annotations

import base64
import zlib
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.file_kinds import refuse_known_kind
from geoid_plugin.formats.files import read_versioned_json, write_versioned_json
from geoid_plugin.surfaces import Fuzzy, InverseDistance, Kriging, Multiquadric, Polynomial, Samples
from geoid_plugin.surfaces.local_geoid import LocalGeoid
from geoid_plugin.surfaces.patchwork import solved
from geoid_plugin.surfaces.plane import Plane
from geoid_plugin.surfaces.polynomial import DatumShift

_KIND, _VERSION = "geoid surface", 1
_METHODS = {
    "polynomial": Polynomial,
    "multiquadric": Multiquadric,
    "kriging": Kriging,
    "inverse_distance": InverseDistance,
    "fuzzy": Fuzzy,
    "datum_shift": DatumShift,
}


def write_surface(path: Path, geoid: LocalGeoid) -> None:
    samples, base = geoid.surface.samples, geoid.base
    content = {
        "method": next(name for name, kind in _METHODS.items() if type(geoid.surface.representative) is kind),
        "settings": geoid.surface.settings(),
        "base": _packed(base) if isinstance(base, Grid) else base,
        "plane": asdict(geoid.plane),
        "xy": samples.xy.tolist(),
        "values": samples.values.tolist(),
        "sigmas": None if samples.sigmas is None else samples.sigmas.tolist(),
    }
    write_versioned_json(path, _KIND, _VERSION, content)


def read_surface(path: Path, progress: Progress = QUIET) -> LocalGeoid:
    try:
        content = read_versioned_json(path, _KIND, _VERSION)
    except InputError:
        refuse_known_kind(Path(path), "a fitted surface")
        raise
    try:
        xy, values = (np.asarray_chkfinite(content[key], dtype=float) for key in ("xy", "values"))
        sigmas = None if content["sigmas"] is None else np.asarray_chkfinite(content["sigmas"], dtype=float)
        surface = solved(
            _METHODS[content["method"]], Samples(xy, values, sigmas), content["settings"], progress
        )
        base = content["base"]
        return LocalGeoid(
            surface, Plane(**content["plane"]), _unpacked(**base) if isinstance(base, dict) else base
        )
    except (KeyError, IndexError, TypeError, ValueError, zlib.error) as error:
        raise InputError(f"{path.name} is damaged ({error}). Fit the surface again.") from error


def _packed(grid: Grid) -> dict[str, Any]:
    values = base64.b64encode(zlib.compress(grid.values.astype("<f8").tobytes())).decode()
    return {
        **{one.name: getattr(grid, one.name) for one in fields(grid)},
        "values": values,
        "shape": grid.values.shape,
    }


def _unpacked(values: str, shape: list[int], **frame: Any) -> Grid:
    data = zlib.decompressobj().decompress(base64.b64decode(values), 8 * shape[0] * shape[1])
    return Grid(values=np.frombuffer(data, "<f8").reshape(shape), **frame).checked()
