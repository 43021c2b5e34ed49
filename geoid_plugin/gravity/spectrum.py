"""Degree variances of the geoid (m²) and of the gravity anomaly (mGal²), as arrays by degree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.gravity.model import GravityModel
from geoid_plugin.gravity.normal import LevelEllipsoid
from geoid_plugin.gravity.plates import MGAL

LAST_DEGREE = 100_000  # of the omission sums; Kaula's anomalies would grow without end
_MEAN_RADIUS, _MEAN_GRAVITY = 6_371_000.0, 9.798e5  # m and mGal, as in Tscherning and Rapp (1974)


@dataclass(frozen=True, eq=False)
class Variances:
    geoid: Array
    anomaly: Array

    @classmethod
    def of(cls, coefficients: Array, ellipsoid: LevelEllipsoid) -> Variances:
        """On the sphere of the semimajor axis. Degrees 0 and 1 are left out."""
        n, axis = np.arange(len(coefficients)), ellipsoid.semimajor_axis
        power = (np.abs(coefficients) ** 2).sum(axis=0) * (n >= 2)
        return cls(axis**2 * power, (MGAL * ellipsoid.gm / axis**2 * (n - 1)) ** 2 * power)

    def band(self, first: int, last: int) -> tuple[float, float]:
        """The RMS of geoid and anomaly over those degrees."""
        return float(self.geoid[first : last + 1].sum() ** 0.5), float(
            self.anomaly[first : last + 1].sum() ** 0.5
        )


def rescaling(model: GravityModel, ellipsoid: LevelEllipsoid) -> Array:
    """By degree, what refers a model's coefficients or sigmas to the ellipsoid's GM and semimajor axis."""
    degrees = np.arange(model.degree + 1)
    return model.gm / ellipsoid.gm * (model.radius / ellipsoid.semimajor_axis) ** degrees


def disturbing_coefficients(model: GravityModel, ellipsoid: LevelEllipsoid) -> Array:
    """A spherical model minus the normal field, up to the model's degree."""
    coefficients = model.coefficients * rescaling(model, ellipsoid)
    zonals = ellipsoid.zonal_coefficients()[: model.degree + 1]
    coefficients[0, : len(zonals)] -= zonals
    return coefficients


def _from_anomaly(anomaly: Array) -> Variances:
    """From the variances of degrees 2 and up."""
    geoid = anomaly * (_MEAN_RADIUS / _MEAN_GRAVITY / np.arange(1, len(anomaly) + 1)) ** 2
    return Variances(np.concatenate([[0, 0], geoid]), np.concatenate([[0, 0], anomaly]))


def tscherning_rapp() -> Variances:
    """Their model 4."""
    n = np.arange(3.0, LAST_DEGREE + 1)
    return _from_anomaly(
        np.concatenate([[7.5], 425.28 * (n - 1) / ((n - 2) * (n + 24)) * 0.999617 ** (n + 2)])
    )


def kaula() -> Variances:
    """Each coefficient is 1e-5/n²."""
    n = np.arange(2.0, LAST_DEGREE + 1)
    return _from_anomaly((_MEAN_GRAVITY * (n - 1) * 1e-5 / n**2) ** 2 * (2 * n + 1))


def spectrum_table(
    model: GravityModel, other: GravityModel | None, ellipsoid: LevelEllipsoid, first: int
) -> dict[str, Array]:
    """RMS by degree from `first` on, in metres and mGal; NaN where sigmas or a second model are lacking."""
    size, own = model.degree + 1, disturbing_coefficients(model, ellipsoid)
    unknown = Variances(np.full(size, np.nan), np.full(size, np.nan))
    error = (
        unknown
        if model.sigmas is None
        else Variances.of(model.sigmas * rescaling(model, ellipsoid), ellipsoid)
    )
    difference = unknown
    if other:
        shared = min(size, other.degree + 1)
        difference = Variances.of(
            own[:shared, :shared] - disturbing_coefficients(other.truncated(shared - 1), ellipsoid), ellipsoid
        )
    signal, rules = Variances.of(own, ellipsoid), {"tr": tscherning_rapp(), "kaula": kaula()}
    table = {"degree": np.arange(first, size)}
    for kind in ("geoid", "anomaly"):
        apart = getattr(difference, kind)
        apart = np.pad(apart, (0, size - len(apart)), constant_values=np.nan)[first:]
        columns = {
            "signal": getattr(signal, kind)[first:],
            "error": getattr(error, kind)[first:],
            "commission": np.cumsum(getattr(error, kind)[first:]),
            "difference": apart,
            "cumulative_difference": np.cumsum(apart),
        }
        for name, rule in rules.items():
            columns[name] = getattr(rule, kind)[first:size]
            columns[f"omission_{name}"] = np.cumsum(getattr(rule, kind)[::-1])[::-1][first + 1 : size + 1]
        table |= {f"{kind}_{name}": np.sqrt(variances) for name, variances in columns.items()}
    return table
