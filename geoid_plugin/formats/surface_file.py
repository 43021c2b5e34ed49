"""The SURFACE file: JSON with the samples and settled settings, from which the surface is built again."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.files import read_versioned_json, write_versioned_json
from geoid_plugin.surfaces import Kriging, Multiquadric, Polynomial, Samples
from geoid_plugin.surfaces.local_geoid import LocalGeoid, Plane

_KIND, _VERSION = "geoid surface", 1
_METHODS: dict[str, Any] = {"polynomial": Polynomial, "multiquadric": Multiquadric, "kriging": Kriging}


def write_surface(path: Path, geoid: LocalGeoid) -> None:
    samples = geoid.surface.samples
    content = {
        "method": next(name for name, kind in _METHODS.items() if type(geoid.surface) is kind),
        "settings": geoid.surface.settings(),
        "base_model": geoid.base_model,
        "plane": asdict(geoid.plane),
        "xy": samples.xy.tolist(),
        "values": samples.values.tolist(),
        "sigmas": None if samples.sigmas is None else samples.sigmas.tolist(),
    }
    write_versioned_json(path, _KIND, _VERSION, content)


def read_surface(path: Path) -> LocalGeoid:
    content = read_versioned_json(path, _KIND, _VERSION)
    try:
        xy, values = (np.asarray_chkfinite(content[key], dtype=float) for key in ("xy", "values"))
        sigmas = None if content["sigmas"] is None else np.asarray_chkfinite(content["sigmas"], dtype=float)
        surface = _METHODS[content["method"]](Samples(xy, values, sigmas), **content["settings"])
        return LocalGeoid(surface, Plane(**content["plane"]), content["base_model"])
    except (KeyError, IndexError, TypeError, ValueError) as error:
        raise InputError(f"{path.name} is damaged ({error}). Fit the surface again.") from error
