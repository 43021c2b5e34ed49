"""The quantities of the gravity field, from the disturbing potential T and its derivatives."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import cached_property, partial

import numpy as np
from numpy.polynomial import legendre

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.gravity.normal import LevelEllipsoid
from geoid_plugin.gravity.plates import MGAL

_EOTVOS = 1e9  # in a s⁻²
ARCSECONDS = 180 * 3600 / np.pi
TENSOR_AXES = ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2))


def atmospheric_correction(height: Array) -> Array:
    """In mGal: the pull that a model counts but the air overhead does not exert (NIMA TR8350.2)."""
    return 0.87 * np.exp(-0.116 * (np.maximum(height, 0) / 1000) ** 1.047)


class Part(Enum):
    """What is synthesised for a quantity."""

    POTENTIAL = "T"
    ANOMALY = "−r ∂T/∂r − 2T, which is harmonic: its degree n is n − 1 times T's"
    SLOPE = "T's three derivatives along X, Y and Z"
    CURVATURE = "T's six second derivatives"
    WATER = "the layer of water on a sphere that would cause T"


@dataclass(frozen=True, eq=False)
class Conventions:
    """What turns the synthesised series into quantities. Potentials are in m²/s² at the semimajor axis."""

    ellipsoid: LevelEllipsoid
    zonals: Array  # the terms that the series lacks of the gravitational potential
    degree_zero: float  # the term that it lacks of T
    geoid_potential: float  # W0 − U0
    atmosphere: bool


class LocalField:
    """The field at some points, in SI units, on the axes geocentric north, west and radially out.

    `values` holds the series of each part; `plate` is Bouguer's term in mGal.
    """

    def __init__(
        self,
        conventions: Conventions,
        position: tuple[Array, Array, Array],
        values: dict[Part, Array],
        plate: Array | None,
    ) -> None:
        self._conventions = conventions
        self._ellipsoid = conventions.ellipsoid
        self._longitude, self._latitude, self._height = position
        self._values = values
        self._plate = plate
        self.normal_gravity = self._ellipsoid.normal_gravity(self._latitude, self._height)
        self._axial, z = self._ellipsoid.to_meridian_plane(self._latitude, self._height)
        self._radius = np.hypot(self._axial, z)
        self._sine, self._cosine = z / self._radius, self._axial / self._radius
        self._degree_zero = conventions.degree_zero * self._ellipsoid.semimajor_axis / self._radius
        self._spin = self._ellipsoid.angular_velocity**2

    def _to_local(self, x: Array, y: Array, z: Array) -> list[Array]:
        sine, cosine = np.sin(np.radians(self._longitude)), np.cos(np.radians(self._longitude))
        off_axis = x * cosine + y * sine
        return [
            z * self._cosine - off_axis * self._sine,
            x * sine - y * cosine,
            z * self._sine + off_axis * self._cosine,
        ]

    @cached_property
    def _slope(self) -> list[Array]:
        return self._to_local(*self._values[Part.SLOPE])

    @cached_property
    def _curvature(self) -> list[list[Array]]:
        entry = dict(zip(TENSOR_AXES, self._values[Part.CURVATURE]))
        half = [self._to_local(*(entry[min(i, j), max(i, j)] for j in range(3))) for i in range(3)]
        return [self._to_local(*column) for column in zip(*half)]

    @cached_property
    def _zonal_field(self) -> tuple[Array, Array, Array]:
        """Potential, and its slopes north and out."""
        potential, north, out = (np.zeros_like(self._radius) for _ in range(3))
        for n in np.flatnonzero(self._conventions.zonals):
            shape = legendre.Legendre.basis(n) * np.sqrt(2 * n + 1)
            size = self._conventions.zonals[n] * (self._ellipsoid.semimajor_axis / self._radius) ** (n + 1)
            term = size * shape(self._sine)
            potential = potential + term
            out = out - (n + 1) * term / self._radius
            north = north + size * self._cosine * shape.deriv()(self._sine) / self._radius
        return potential, north, out

    def disturbing_potential(self) -> Array:
        """T, with its degree 0 if the conventions have one."""
        return self._values[Part.POTENTIAL][0] + self._degree_zero

    def height_anomaly(self) -> Array:
        """By Bruns's formula."""
        return (self.disturbing_potential() - self._conventions.geoid_potential) / self.normal_gravity

    def potential(self, rotating: bool) -> Array:
        """W, or V where it is not `rotating`."""
        centrifugal = rotating * self._spin * self._axial**2 / 2
        return self._values[Part.POTENTIAL][0] + self._zonal_field[0] + centrifugal

    def gravity(self, rotating: bool = True) -> Array:
        """The length of the gradient of `potential`."""
        centrifugal = rotating * self._spin * self._axial
        north = self._slope[0] + self._zonal_field[1] - centrifugal * self._sine
        out = self._slope[2] + self._zonal_field[2] + centrifugal * self._cosine
        return np.sqrt(north**2 + self._slope[1] ** 2 + out**2)

    def _atmosphere(self) -> Array | float:
        return atmospheric_correction(self._height) / MGAL if self._conventions.atmosphere else 0.0

    def anomaly(self) -> Array:
        """−∂T/∂r − 2γζ/r: the spherical approximation."""
        constant = 2 * self._conventions.geoid_potential - self._degree_zero
        return (self._values[Part.ANOMALY][0] + constant) / self._radius - self._atmosphere()

    def exact_anomaly(self) -> Array:
        """g at the point less γ on the telluroid."""
        on_telluroid = self._ellipsoid.normal_gravity(self._latitude, self._height - self.height_anomaly())
        return self.gravity() - on_telluroid - self._atmosphere()

    def bouguer_anomaly(self) -> Array:
        """`anomaly` less Bouguer's term."""
        if self._plate is None:
            raise InputError(
                "The Bouguer anomaly needs the height of the ground: give a DEM or a height field."
            )
        return self.anomaly() - self._plate / MGAL

    def water_height(self) -> Array:
        """In metres."""
        return self._values[Part.WATER][0]

    def deflection(self, axis: int) -> Array:
        """The slope of T over γ, in radians, to the north (`axis` 0) or to the west (1)."""
        return self._slope[axis] / self.normal_gravity

    def gradient(self, first: int, second: int) -> Array:
        """A second derivative of T, along those two axes."""
        point_mass = (first == second) * (2 if first == 2 else -1) * self._degree_zero / self._radius**2
        return self._curvature[first][second] + point_mass


@dataclass(frozen=True)
class Quantity:
    """One result: its `formula` works on the `parts` that are synthesised for it."""

    label: str
    unit: str
    parts: tuple[Part, ...]
    formula: Callable[[LocalField], Array]
    scale: float = 1.0  # from SI to the unit
    signed: bool = True  # whether 0 is its natural middle
    has_direction: bool = False  # whether it refers to north or east


_L = LocalField
_POTENTIAL, _ANOMALY, _SLOPE, _CURVATURE, _WATER = ((part,) for part in Part)
# The order is that of the option QUANTITIES, where the gradients are one option: only append.
QUANTITIES = {
    "geoid_height": Quantity("Geoid height", "m", _POTENTIAL, _L.height_anomaly, signed=False),
    "height_anomaly": Quantity("Height anomaly", "m", _POTENTIAL, _L.height_anomaly, signed=False),
    "gravity_anomaly": Quantity("Gravity anomaly", "mGal", _ANOMALY, _L.anomaly, MGAL),
    "gravity_disturbance": Quantity(
        "Gravity disturbance", "mGal", _SLOPE, lambda at: at.gravity() - at.normal_gravity, MGAL
    ),
    "xi": Quantity(
        "Deflection ξ, north", "arcsec", _SLOPE, lambda at: -at.deflection(0), ARCSECONDS, has_direction=True
    ),
    "eta": Quantity(
        "Deflection η, east", "arcsec", _SLOPE, lambda at: at.deflection(1), ARCSECONDS, has_direction=True
    ),
    "disturbing_potential": Quantity(
        "Disturbing potential", "m²/s²", _POTENTIAL, _L.disturbing_potential, signed=False
    ),
    "gravity": Quantity("Gravity", "mGal", _SLOPE, _L.gravity, MGAL),
    "gravity_potential": Quantity("Gravity potential", "m²/s²", _POTENTIAL, lambda at: at.potential(True)),
    "gravitation": Quantity("Gravitation", "mGal", _SLOPE, lambda at: at.gravity(False), MGAL),
    "gravitational_potential": Quantity(
        "Gravitational potential", "m²/s²", _POTENTIAL, lambda at: at.potential(False)
    ),
    "normal_gravity": Quantity("Normal gravity", "mGal", (), lambda at: at.normal_gravity, MGAL),
    "gravity_anomaly_exact": Quantity(
        "Exact gravity anomaly", "mGal", _POTENTIAL + _SLOPE, _L.exact_anomaly, MGAL
    ),
    "bouguer_anomaly": Quantity("Bouguer anomaly", "mGal", _ANOMALY, _L.bouguer_anomaly, MGAL),
    **{
        f"t_{'xyz'[i]}{'xyz'[j]}": Quantity(
            "The six gradients of T",
            "E",
            _CURVATURE,
            partial(_L.gradient, first=i, second=j),
            _EOTVOS,
            has_direction=True,
        )
        for i, j in TENSOR_AXES
    },
    "water_height": Quantity("Equivalent water height", "m", _WATER, _L.water_height),
}
