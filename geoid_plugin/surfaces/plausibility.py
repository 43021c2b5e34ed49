"""Catching swapped columns and wrong units by comparing benchmarks with a global geoid."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geoid_plugin.common.arrays import Array

DATUM_OFFSET = 3.0  # metres: national height datums lie within about 2 m of the global geoid
_MOST_COMPARED = 50


def looks_like_a_geoid(
    longitude: Array, latitude: Array, values: Array, model: Callable[[Array, Array], Array]
) -> bool:
    """And not like the offsets between two height datums. Where the geoid is near 0, nothing tells them apart."""
    is_large = len(values) > 0 and np.median(np.abs(values)) > DATUM_OFFSET
    return bool(is_large) and diagnose(longitude, latitude, values, model) is None


def diagnose(
    longitude: Array, latitude: Array, geoid_height: Array, model: Callable[[Array, Array], Array]
) -> tuple[float, str | None] | None:
    """None if the benchmarks fit the model; else their offset in metres, and the mistake that explains it."""
    some = slice(None, None, len(longitude) // _MOST_COMPARED + 1)
    lon, lat, observed = longitude[some], latitude[some], geoid_height[some]
    expected = model(lon, lat)
    if (apart := np.median(np.abs(observed - expected))) <= DATUM_OFFSET:
        return None
    misfits = {
        "the ellipsoidal and orthometric heights are swapped, or N has the wrong sign": -observed - expected,
        "the heights are in feet": observed * 0.3048 - expected,
        "the heights are in metres, and not in feet": observed / 0.3048 - expected,
        "the heights are in centimetres": observed / 100 - expected,
        "the heights are in millimetres": observed / 1000 - expected,
        "latitude and longitude are swapped": observed - model(lat, lon),
    }
    # Where the geoid is near 0, shrinking any values brings them nearer; that alone explains nothing.
    explained = min(DATUM_OFFSET, apart / 4)
    sizes = {cause: float(np.median(np.abs(misfit))) for cause, misfit in misfits.items()}
    causes = sorted((cause for cause in sizes if sizes[cause] <= explained), key=sizes.__getitem__)
    return float(np.median(observed - expected)), " or ".join(causes) or None
