"""Stokes's function and its modifications (Featherstone 2013, J. Geod. 87, has them side by side)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid

KERNELS = ("Stokes", "Wong–Gore", "Meissl", "Heck–Grüninger")  # in the order of the option KERNEL
_MOST_DEGREE = 10_800
_TABLE = 1 << 15


@dataclass(frozen=True)
class Kernel:
    """Stokes's function, or one of its modifications (Featherstone 2013).

    `name` is "Stokes", "Wong–Gore", "Meissl" or "Heck–Grüninger". Wong–Gore takes out the degrees up to `degree`,
    fading over `taper` degrees centred on it. Meissl takes off the value at the `cap`, which is the radius of the
    integration in degrees. Heck–Grüninger does both.
    """

    name: str = KERNELS[0]
    degree: int = 0
    taper: int = 0
    cap: float | None = None

    def __post_init__(self) -> None:
        if self.name not in KERNELS:
            raise InputError(f"The kernel is one of {', '.join(KERNELS)}.")
        if self.removes_degrees and not (
            2 <= self.degree <= _MOST_DEGREE and 0 <= self.taper <= 2 * self.degree
        ):
            raise InputError(
                f"{self.name} needs a degree from 2 to {_MOST_DEGREE:,}, and a taper of at most twice that."
            )
        if (self.cap is None and self.vanishes_at_cap) or (self.cap is not None and not 0 < self.cap <= 180):
            raise InputError(f"The cap of the {self.name} kernel must be above 0° and at most 180°.")

    @property
    def removes_degrees(self) -> bool:
        """Whether it leaves the degrees up to `degree` to the global model."""
        return self.name in (KERNELS[1], KERNELS[3])

    @property
    def vanishes_at_cap(self) -> bool:
        """Whether it is shifted so as to be 0 at the rim of the cap."""
        return self.name in KERNELS[2:]

    @classmethod
    def for_grid(
        cls,
        grid: Grid,
        name: str | None = None,
        *,
        degree: int | None = None,
        taper: int | None = None,
        cap: float | None = None,
        model_degree: int = _MOST_DEGREE,
    ) -> Kernel:
        """What is not given follows from the area and the model: waves too long for the data are left to the model."""
        name = name or KERNELS[3 if cap else 1]
        if cap is None and name in KERNELS[2:]:
            cap = 90 / longest_degree(grid)
        if degree is None:
            degree = max(2, min(max(longest_degree(grid), round(90 / (cap or 180))), int(0.8 * model_degree)))
        return cls(
            name,
            degree,
            max(0, min(degree // 2, 2 * (model_degree - degree))) if taper is None else taper,
            cap,
        )

    def __str__(self) -> str:
        degree = f" to degree {self.degree} (taper {self.taper})" if self.removes_degrees else ""
        return f"{self.name}{degree}" + (f", cap {self.cap:g}°" if self.cap else "")

    def times_chord(self, s: Array) -> Array:
        """s K(s), with s = sin(ψ/2) and whatever the cap. Unlike K it is finite at 0."""
        if self.vanishes_at_cap and self.cap:
            rim = np.sin(np.radians([self.cap / 2]))
            return self._unshifted(s) - s * self._unshifted(rim) / rim
        return self._unshifted(s)

    def _unshifted(self, s: Array) -> Array:
        cosine = 1 - 2 * s * s
        regular = 1 - 6 * s - cosine * (5 + 3 * np.log(np.maximum(s + s * s, 1e-300)))
        if self.removes_degrees:
            n = np.arange(2, self.degree + self.taper // 2 + 2)
            share = np.clip(0.5 + (self.degree + 0.5 - n) / (self.taper + 1), 0, 1)
            regular -= np.polynomial.legendre.legval(cosine, np.r_[0, 0, share * (2 * n + 1) / (n - 1)])
        return 1 + s * regular


def longest_degree(grid: Grid) -> int:
    """The degree whose half wavelength spans the grid's shorter side; longer waves cannot be seen in it."""
    rows, columns = grid.values.shape
    return max(
        2, round(180 / min(rows * grid.y_step, columns * grid.x_step * math.cos(math.radians(grid.y.mean()))))
    )


class KernelTable:
    """K and dK/ds by linear interpolation, to about 1e-7 of 1/s; 0 at s = 0 and beyond the cap."""

    def __init__(self, kernel: Kernel, largest: float) -> None:
        self._rim = math.sin(math.radians(kernel.cap / 2)) if kernel.cap else math.inf
        self._step = min(largest, self._rim) / _TABLE
        s = self._step * np.arange(_TABLE + 2)
        values = kernel.times_chord(s)
        self._tables = [(one, np.diff(one)) for one in (values, s * np.gradient(values, self._step) - values)]

    def __call__(self, s: Array, derivative: bool = False) -> Array:
        table, slopes = self._tables[derivative]
        place = s * (1 / self._step)
        index = place.astype(np.intp)
        place -= index
        place *= slopes.take(index, mode="clip")
        place += table.take(index, mode="clip")
        place /= np.where((s > 1e-12) & (s <= self._rim), s * s if derivative else s, np.inf)
        return place
