"""Gravity anomalies from observed gravity, and checks of their unit."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.common.text import plain_number
from geoid_plugin.gravity import WGS84, LevelEllipsoid
from geoid_plugin.gravity.quantities import CRUST, MGAL, atmospheric_correction
from geoid_plugin.regional.terrain import check_density, plate

UNITS = {
    "mGal": 1.0,
    "µGal": 1e-3,
    "µm/s²": 0.1,
    "Gal": 1e3,
    "m/s²": 1e5,
}  # in mGal; the order of the option UNIT
LARGEST_ANOMALY = 1200.0  # mGal; the Earth's reach about 970
_GRAVITY = 980_000.0  # mGal


def gravity_anomalies(
    gravity: Array,
    latitude: Array,
    height: Array,
    *,
    ellipsoid: LevelEllipsoid = WGS84,
    atmosphere: bool = True,
    density: float = CRUST,
) -> dict[str, Array]:
    """In mGal, from gravity in mGal at heights above the sea in metres. Normal gravity is taken at that height."""
    check_density(density)
    normal, air = (
        MGAL * ellipsoid.normal_gravity(latitude, height),
        atmosphere * atmospheric_correction(height),
    )
    free_air = gravity - normal + air
    return {
        "normal_gravity": normal,
        "atmosphere": air,
        "free_air_anomaly": free_air,
        "bouguer_anomaly": free_air - plate(height, density),
    }


def observed_unit(gravity: Array) -> str:
    """Whole gravity shows its unit by its size."""
    typical = float(np.nanmedian(gravity))
    for name, size in UNITS.items():
        if abs(typical * size / _GRAVITY - 1) < 0.02:
            return name
    raise InputError(
        f"Values of about {typical:.6g} are not observed gravity, which is near 980,000 mGal. Are they anomalies "
        "already, or readings that are not tied to a base station?"
    )


def check_anomalies(name: str, anomalies: Array, progress: Progress, model: Array | None = None) -> None:
    """`model` has a global model's anomalies at the same places, or NaN."""
    if not (known := np.isfinite(anomalies)).any():
        raise InputError(f"{name} has no anomalies.")
    anomalies = anomalies[known]
    size, remedy = _rms(anomalies), "Set the unit of the anomalies."
    whole = any(abs(np.median(anomalies) * scale / _GRAVITY - 1) < 0.005 for scale in UNITS.values())
    if whole and 0 < np.ptp(anomalies) < 0.01 * size:
        raise InputError(f"{name} holds observed gravity, not anomalies. Run Gravity anomalies on it first.")
    if (largest := np.abs(anomalies).max()) > LARGEST_ANOMALY:
        raise InputError(
            f"{name} reaches {largest:,.0f} mGal, which no anomaly does. Is it in µGal, or has it an "
            f"undeclared nodata value? {remedy}"
        )
    if model is None:
        if 0 < largest < 0.005:
            raise InputError(f"{name} reaches only {largest:.2g} mGal. Is it in m/s²? {remedy}")
        if 0 < largest < 0.3 or size > 150:
            progress.warn(
                f"{name} has an RMS of {plain_number(size, 2)} mGal, which is unusual. Check its unit."
            )
        return
    compared = np.isfinite(model[known])
    anomalies, model = anomalies[compared], model[known][compared]
    size = _rms(anomalies)
    ratio = size / _rms(model)
    alike = np.sum(anomalies * model) > 0.5 * size * _rms(model) * len(model)
    if not 0.02 < ratio < 50 or (alike and ratio > 5.5 and size > 40):
        unit = min(UNITS, key=lambda unit: abs(np.log(max(ratio, 1e-30) * UNITS[unit])))
        raise InputError(
            f"{name} is {ratio:.2g} times as large as the global model's anomalies. Is its unit {unit}, not "
            f"mGal? {remedy}"
        )
    if abs(offset := float(np.mean(anomalies - model))) > 25:
        progress.warn(
            f"{name} lies {offset:+.0f} mGal from the global model on average. It must hold free-air "
            "anomalies, not Bouguer's."
        )


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))
