"""A model set against a level ellipsoid, and asked for quantities."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.gravity import synthesis
from geoid_plugin.gravity.model import GravityModel
from geoid_plugin.gravity.normal import WGS84, LevelEllipsoid
from geoid_plugin.gravity.quantities import QUANTITIES, LocalField
from geoid_plugin.gravity.series import Series, gradient

# Deeper down the series means nothing, and such a height is most often a nodata value.
LOWEST_HEIGHT, GREATEST_HEIGHT = -5000.0, 1e9


class GravityField:
    """The degrees `min_degree` to `max_degree` of a model's disturbing potential.

    Longitude and geodetic latitude are in degrees, heights in metres above the ellipsoid. Results are
    arrays by quantity name, in metres, mGal, arcseconds and m²/s².
    """

    def __init__(
        self,
        model: GravityModel,
        *,
        ellipsoid: LevelEllipsoid = WGS84,
        min_degree: int = 0,
        max_degree: int | None = None,
    ) -> None:
        top = model.degree if max_degree is None else max_degree
        if not 0 <= min_degree <= top <= model.degree:
            raise InputError(
                f"Degrees {min_degree} to {top} are not a band within {model.name}'s 0 to {model.degree}."
            )
        if max(abs(model.gm / ellipsoid.gm - 1), abs(model.radius / ellipsoid.semimajor_axis - 1)) > 0.005:
            raise InputError(
                f"{model.name} has GM {model.gm:.9g} m³/s² and radius {model.radius:.9g} m, which do not fit "
                f"{ellipsoid.name}. It is not a model of the Earth, or its header has other units."
            )
        self.model, self.ellipsoid, self.min_degree, self.max_degree = model, ellipsoid, min_degree, top

        axis = ellipsoid.semimajor_axis
        self._zonals = ellipsoid.zonal_coefficients()[: top + 1] * ellipsoid.gm / axis
        self._zonals[0] = model.coefficients[0, 0].real * model.gm / axis
        n = np.arange(top + 1)
        scale = np.where(n >= min_degree, model.gm / axis * (model.radius / axis) ** n, 0)
        disturbing = model.coefficients[: top + 1, : top + 1] * scale
        disturbing[0, min_degree : len(self._zonals)] -= self._zonals[min_degree:]
        disturbing[0, 0] = 0
        self._potential = Series(disturbing, axis)

    @cached_property
    def _gradient(self) -> list[Series]:
        return gradient(self._potential.coefficients, self.ellipsoid.semimajor_axis)

    @cached_property
    def _geoid_terms(self) -> list[Series]:
        if self.model.zeta_to_n is None:
            return []
        band = self.model.zeta_to_n[: self.max_degree + 1, : self.max_degree + 1]
        return [Series(band * (np.arange(len(band)) >= self.min_degree) if self.min_degree else band, None)]

    def on_grid(
        self,
        quantities: Sequence[str],
        longitude: ArrayLike,
        latitude: ArrayLike,
        height: float = 0.0,
        *,
        progress: Progress = QUIET,
    ) -> dict[str, Array]:
        """Arrays [latitude, longitude] for every pair of the two lists, at one height."""
        columns, rows = np.asarray(longitude, dtype=float), np.asarray(latitude, dtype=float)
        if not (np.isfinite(columns).all() and (np.abs(rows) <= 90).all()):
            raise InputError("A grid needs finite longitudes, and latitudes from −90° to 90°.")
        if not LOWEST_HEIGHT <= height <= GREATEST_HEIGHT:
            raise InputError(
                f"The height {height:g} m is not from {LOWEST_HEIGHT:g} to {GREATEST_HEIGHT:g} m."
            )

        def evaluate(series: list[Series], level: Array, part: Progress) -> Array:
            return synthesis.on_grid(series, self.ellipsoid, columns, rows, float(level), part)

        return self._compute(quantities, (columns, rows[:, None], np.asarray(height)), evaluate, progress)

    def at_points(
        self,
        quantities: Sequence[str],
        longitude: ArrayLike,
        latitude: ArrayLike,
        height: ArrayLike = 0.0,
        *,
        progress: Progress = QUIET,
    ) -> dict[str, Array]:
        """Arrays in the shape of the coordinates; NaN where a coordinate is missing or impossible."""
        lon, lat, h = np.broadcast_arrays(
            *(np.asarray(one, dtype=float) for one in (longitude, latitude, height))
        )
        placed = np.isfinite(lon) & (np.abs(lat) <= 90)
        has_height = (h >= LOWEST_HEIGHT) & (h <= GREATEST_HEIGHT)
        position = lon[placed], lat[placed], np.where(has_height, h, 0)[placed]

        def evaluate(series: list[Series], level: Array, part: Progress) -> Array:
            return synthesis.at_points(series, self.ellipsoid, position[0], position[1], level, part)

        results = {}
        for name, values in self._compute(quantities, position, evaluate, progress).items():
            results[name] = np.full(lon.shape, np.nan)
            results[name][placed] = values
            if name != "geoid_height":
                results[name][~has_height] = np.nan
        return results

    def _compute(
        self,
        names: Sequence[str],
        position: tuple[Array, Array, Array],
        evaluate: Callable[[list[Series], Array, Progress], Array],
        progress: Progress,
    ) -> dict[str, Array]:
        if unknown := [name for name in names if name not in QUANTITIES]:
            raise InputError(f"Unknown quantity {listing(unknown)}; choose from {', '.join(QUANTITIES)}.")
        _, latitude, height = position
        formulas = {name: formula for name in names if (formula := QUANTITIES[name].formula)}
        series = [self._potential]
        if any(QUANTITIES[name].needs_gradient for name in names):
            series += self._gradient

        results, values = {}, None
        if "geoid_height" in names:
            # The geoid is taken on the ellipsoid, so only points there share its pass.
            apart = bool(formulas) and height.any()
            first = [self._potential] if apart else series
            ground = evaluate(first + self._geoid_terms, 0 * height, progress.part(0, 0.3 if apart else 1))
            geoid = ground[0] / self.ellipsoid.normal_gravity(latitude, 0)
            if self._geoid_terms:
                geoid += ground[-1]
            results["geoid_height"] = geoid + (0 if self.min_degree else self.model.height_offset)
            values, progress = None if apart else ground[: len(series)], progress.part(0.3, 1)
        if formulas:
            values = evaluate(series, height, progress) if values is None else values
            local = LocalField(self.ellipsoid, self._zonals, position, values)
            results.update({name: formula(local) for name, formula in formulas.items()})
        return {name: results[name] for name in names}
