"""The models that ship with the plugin."""

from __future__ import annotations

import functools

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.models.packed import read_packed_model
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.gravity import GravityField, GravityModel

BUNDLED_MODELS = ("EGM2008", "EGM96")  # in the order of the option MODEL


@functools.cache
def bundled_model(name: str) -> GravityModel:
    """NGA's "EGM2008" (degree 2190) or "EGM96" (degree 360), with its zeta-to-N series. It is read only once."""
    if name not in BUNDLED_MODELS:
        raise InputError(f"There is no bundled model “{name}”; choose {' or '.join(BUNDLED_MODELS)}.")
    return read_packed_model(resource_path("models", f"{name.lower()}.packed"))


def bundled_geoid_height(
    name: str, longitude: ArrayLike, latitude: ArrayLike, progress: Progress = QUIET
) -> Array:
    """NGA's geoid height in metres at WGS 84 degrees; NaN where a coordinate is."""
    field = GravityField(bundled_model(name))
    return field.at_points(["geoid_height"], longitude, latitude, progress=progress)["geoid_height"]
