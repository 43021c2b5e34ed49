"""Rates of change of single coefficients, as GRGS's files and the older GRACE files have them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.models.rows import FORTRAN_EXPONENTS


class _Rate(NamedTuple):
    degree: int
    order: int
    per_year: complex  # of C − iS
    since: float  # a decimal year


class Rates:
    """Gathers the rates of the file `source`, whose highest degree is `degree`."""

    def __init__(self, source: str, degree: int) -> None:
        self._source = source
        self._degree = degree
        self._rates: list[_Rate] = []

    def __bool__(self) -> bool:
        return bool(self._rates)

    def add(self, words: list[str], since: float, line_number: int) -> None:
        """`words` begin with n, m and the rates of C and S. `since` is NaN if the file does not date them."""
        try:
            degree, order = map(int, words[:2])
            cosine, sine = (float(word.translate(FORTRAN_EXPONENTS)) for word in words[2:4])
            if not (0 <= order <= degree <= self._degree and np.isfinite(cosine + sine + since)):
                raise ValueError
        except ValueError:
            raise InputError(
                f"{self._source}, line {line_number}: this rate needs a degree, an order, two values and a date."
            ) from None
        self._rates.append(_Rate(degree, order, complex(cosine, -sine), since))

    def apply(self, coefficients: Array, epoch: float | None, progress: Progress) -> None:
        """Takes the coefficients [order, degree] to the `epoch`, in place."""
        if epoch is not None:
            for rate in self._rates:
                coefficients[rate.order, rate.degree] += rate.per_year * (epoch - rate.since)
        elif self._rates:
            progress.warn(
                f"{self._source} has rates of change, and is taken at its own reference date, "
                f"{self._rates[0].since:.2f}. For another date, give an epoch (EPOCH)."
            )
