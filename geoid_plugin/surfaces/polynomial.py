"""Surfaces that are a least-squares sum of terms: polynomials and datum shifts."""

from __future__ import annotations

from abc import abstractmethod
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.surfaces.base import Samples, Surface
from geoid_plugin.surfaces.plane import Plane


class LeastSquares(Surface):
    """With `lenient`, sums of terms that the samples cannot tell from nothing are left at 0."""

    def __init__(self, samples: Samples, term_names: list[str], name: str, lenient: bool = False) -> None:
        super().__init__(samples, len(term_names), name)
        self.term_names = term_names
        self._noise = np.ones(len(samples)) if samples.sigmas is None else samples.sigmas
        basis, singular, directions = np.linalg.svd(
            self.terms(samples.xy) / self._noise[:, None], full_matrices=False
        )
        known = singular > 1e-10 * singular[0]
        if not (lenient or known.all()):
            raise InputError(f"The benchmarks' layout does not determine a {name}. Choose a lower degree.")
        self._root = directions[known].T / singular[known]  # times its transpose: the coefficients' cofactors
        self._basis = basis[:, known]
        self._spare = len(samples) - known.sum()
        projection = self._basis.T @ (samples.values / self._noise)
        self.coefficients = self._root @ projection
        self.residuals = samples.values - self._noise * (self._basis @ projection)
        self._unit_sigma = (
            np.sqrt(np.sum((self.residuals / self._noise) ** 2) / self._spare) if self._spare else np.nan
        )

    def _batch_size(self) -> int:
        return 50_000

    @abstractmethod
    def terms(self, xy: Array) -> Array:
        """[point, term]"""

    def significance(self) -> tuple[Array, Array]:
        """Each coefficient's sigma, and the chance of one so large if it were truly 0 (Student's t)."""
        sigmas = self._unit_sigma * np.linalg.norm(self._root, axis=1)
        return sigmas, 2 * scipy.stats.t.sf(
            np.abs(self.coefficients) / np.maximum(sigmas, 1e-30), self._spare
        )

    def spread(self, xy: Array) -> Array:
        """How many times a typical sample's sigma the prediction's is, at least 1."""
        return np.sqrt(1 + ((self.terms(xy) @ self._root) ** 2).sum(axis=1) / np.mean(self._noise**2))

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        typical = self._unit_sigma * np.sqrt(np.mean(self._noise**2))
        return self.terms(xy) @ self.coefficients, typical * self.spread(xy)

    @property
    def redundancy(self) -> Array:
        """NaN for a sample without which the others do not determine the surface."""
        leverage = (self._basis**2).sum(axis=1)
        return np.where(leverage < 1 - 1e-9, 1 - leverage, np.nan)

    def leave_one_out(self) -> tuple[Array, Array]:
        return self.residuals / self.redundancy, self._unit_sigma * self._noise / np.sqrt(self.redundancy)

    def coefficients_without_each(self) -> Array:
        """[sample left out, coefficient]"""
        return (
            self.coefficients
            - (self._basis @ self._root.T) * (self.leave_one_out()[0] / self._noise)[:, None]
        )


class Polynomial(LeastSquares):
    """A polynomial by least squares, with all terms up to a total `degree`.

    With `each_axis` it has those up to that degree in x and in y (a bi-polynomial). Samples along a line get terms
    along it only.

    >>> corners = np.array([[0.0, 0], [1000, 0], [0, 1000], [1000, 1000]])
    >>> plane = Polynomial(Samples(corners, np.array([36.10, 36.14, 36.12, 36.16])), degree=1)
    >>> heights, sigmas = plane.predict([[500, 500]])
    >>> print(heights.round(3))
    [36.13]
    """

    def __init__(self, samples: Samples, *, degree: int, each_axis: bool = False) -> None:
        self.degree = degree
        self._each_axis = each_axis
        across = 0 if samples.along_a_line else degree
        self._powers = np.array(
            [(i, j) for j in range(across + 1) for i in range(degree + 1 - j * (not each_axis))]
        )
        names = [
            " ".join(f"{axis}^{k}" if k > 1 else axis for axis, k in zip("xy", pair) if k)
            for pair in self._powers
        ]
        name = f"{'bi-' * each_axis}polynomial of degree {degree}" if degree else "constant offset"
        super().__init__(samples, [one or "1" for one in names], name)

    def terms(self, xy: Array) -> Array:
        """The design matrix [point, term] at points (k, 2) in metres."""
        x, y = (np.vander(one, self.degree + 1, increasing=True) for one in self.samples.scaled(xy).T)
        return x[:, self._powers[:, 0]] * y[:, self._powers[:, 1]]

    def settings(self) -> dict[str, Any]:
        return {"degree": self.degree, "each_axis": self._each_axis}


class DatumShift(LeastSquares):
    """The change of N under a change of datum, by 1, 4, 5 or 7 `parameters`, on the azimuthal plane at `centre`."""

    def __init__(self, samples: Samples, *, parameters: int, centre: tuple[float, float]) -> None:
        if parameters not in (1, 4, 5, 7):
            raise InputError(f"A datum shift has 1, 4, 5 or 7 parameters, not {parameters}.")
        self._count = parameters
        self._plane = Plane(centre=centre)
        names = ["1", "cos φ cos λ", "cos φ sin λ", "sin φ"]
        names += (
            ["sin²φ"] if parameters == 5 else ["sin φ cos φ cos λ / W", "sin φ cos φ sin λ / W", "sin²φ / W"]
        )
        # Over a small area the terms are all but dependent, though their sum is well determined.
        super().__init__(samples, names[:parameters], f"datum shift of {parameters} parameters", lenient=True)

    def terms(self, xy: Array) -> Array:
        """The design matrix [point, term]: a constant, and functions of the direction of the normal."""
        longitude, latitude = np.radians(self._plane.degrees(xy))
        normal = [
            np.cos(latitude) * np.cos(longitude),
            np.cos(latitude) * np.sin(longitude),
            np.sin(latitude),
        ]
        w = np.sqrt(1 - WGS84_SHAPE.eccentricity_squared * normal[2] ** 2)
        further = [normal[2] ** 2] if self._count == 5 else [normal[2] * one / w for one in normal]
        return np.column_stack([np.ones(len(xy)), *normal, *further][: self._count])

    def settings(self) -> dict[str, Any]:
        return {"parameters": self._count, "centre": self._plane.centre}
