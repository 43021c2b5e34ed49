"""Least-squares polynomials."""

from __future__ import annotations

from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.surfaces.base import Samples, Surface


class Polynomial(Surface):
    """All terms up to a total degree. Samples along a line get terms along it only."""

    def __init__(self, samples: Samples, *, degree: int) -> None:
        across = 0 if samples.along_a_line else degree
        self.degree = degree
        self._powers = np.array([(i, j) for j in range(across + 1) for i in range(degree + 1 - j)])
        super().__init__(
            samples, len(self._powers), f"polynomial of degree {degree}" if degree else "constant offset"
        )

        self._noise = np.ones(len(samples)) if samples.sigmas is None else samples.sigmas
        basis, singular, directions = np.linalg.svd(
            self.terms(samples.xy) / self._noise[:, None], full_matrices=False
        )
        if singular[-1] < 1e-9 * singular[0]:
            raise InputError(
                f"The benchmarks' layout does not determine a {self.name}. Choose a lower degree."
            )
        self._root = directions.T / singular  # times its transpose: the coefficients' cofactors
        self._basis, self._leverage = basis, (basis**2).sum(axis=1)
        self.coefficients = self._root @ (basis.T @ (samples.values / self._noise))
        self.residuals = samples.values - self.terms(samples.xy) @ self.coefficients
        spare = len(samples) - len(self._powers)
        self._unit_sigma = np.sqrt(np.sum((self.residuals / self._noise) ** 2) / spare) if spare else np.nan

    def terms(self, xy: Array) -> Array:
        along, across = self.samples.scaled(xy).T
        return along[:, None] ** self._powers[:, 0] * across[:, None] ** self._powers[:, 1]

    def spread(self, xy: Array) -> Array:
        """How many times a typical sample's sigma the prediction's is, at least 1."""
        return np.sqrt(1 + ((self.terms(xy) @ self._root) ** 2).sum(axis=1) / np.mean(self._noise**2))

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        typical = self._unit_sigma * np.sqrt(np.mean(self._noise**2))
        return self.terms(xy) @ self.coefficients, typical * self.spread(xy)

    @property
    def redundancy(self) -> Array:
        """NaN for a sample without which the others do not determine the surface."""
        return np.where(self._leverage < 1 - 1e-9, 1 - self._leverage, np.nan)

    def leave_one_out(self) -> tuple[Array, Array]:
        return self.residuals / self.redundancy, self._unit_sigma * self._noise / np.sqrt(self.redundancy)

    def coefficients_without_each(self) -> Array:
        """[sample left out, coefficient]"""
        return (
            self.coefficients
            - (self._basis @ self._root.T) * (self.leave_one_out()[0] / self._noise)[:, None]
        )

    def settings(self) -> dict[str, Any]:
        return {"degree": self.degree}
