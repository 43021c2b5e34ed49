"""The fields of strain by triangle, and the bands and the axes of a strain raster."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.fields.columns import Columns, named, verdicts
from geoid_plugin.fields.field import Field, Fields, components, statistic
from geoid_plugin.fields.stations import CRITICAL, SCALE
from geoid_plugin.networks import Strain
from geoid_plugin.networks.strain import NAMES, SLIVER_ANGLE, PrincipalAxes, judged, slivers
from geoid_plugin.networks.strain_field import StrainField

_DECIMALS = 11  # a continent strains by some 1e-9 a year
_SIGMA_NAMES = dict(
    zip(NAMES, ("s_ee", "s_nn", "s_en", "s_rotation", "s_dilat", "s_shear", "s_e1", "s_e2", "s_azimuth"))
)
_CORNERS = components(Field("id_1 id_2 id_3", "Corner {}"), ("1", "2", "3"))
_SLIVER = Field("sliver", "Sliver", meaning=f"The triangle has an angle under {SLIVER_ANGLE:g}°.")
_MAIN = [
    Field("dilatation", "Dilatation", "m/m", _DECIMALS, "e1 + e2: the relative change of area."),
    Field("shear", "Shear", "m/m", _DECIMALS, "(e1 − e2) / 2."),
    *components(
        Field("e1 e2", "Principal strain {}", "m/m", _DECIMALS, "Extension is positive."), ("1", "2")
    ),
    Field("azimuth", "Azimuth of strain 1", "°", 1, "Clockwise from true north."),
]
_TENSOR = [
    Field("rotation", "Rotation", "rad", _DECIMALS, "Anticlockwise."),
    *components(Field("e_ee e_nn e_en", "Strain {}", "m/m", _DECIMALS, "The tensor."), ("EE", "NN", "EN")),
]


def _sigma_of(field: Field) -> Field:
    label = f"σ of {field.label[0].lower()}{field.label[1:]}"
    return replace(field, name=_SIGMA_NAMES[field.name], label=label, meaning="")


TRIANGLES = Fields(
    [
        *_CORNERS,
        Field("strained", "Strained", meaning="Empty for a sliver, and where there are no sigmas."),
        *_MAIN,
    ],
    [
        *_TENSOR,
        *map(_sigma_of, _MAIN + _TENSOR),
        statistic("test", "Test statistic", "χ²/3 against no strain, for each triangle by itself."),
        CRITICAL,
        Field("min_angle", "Smallest angle", "°", 1, "A slim triangle magnifies errors."),
        _SLIVER,
    ],
)
FIELD_AXES = Fields(
    [
        Field("axis", "Axis", meaning="1 is that of the larger principal strain."),
        Field("value", "Principal strain", "m/m", _DECIMALS, "Extension is positive."),
        Field("sigma", "σ", "m/m", _DECIMALS),
        Field("azimuth", "Azimuth", "°", 1),
    ],
    [SCALE],
)
AXES = Fields([*_CORNERS, *FIELD_AXES.first], [SCALE, _SLIVER])
BANDS = {
    "dilatation": "Dilatation",
    "shear": "Shear",
    "rotation": "Rotation",
    "second_invariant": "Second invariant",
}


class Band(NamedTuple):
    values: Array
    unit: str


def field_bands(field: StrainField, per_year: str) -> dict[str, Band]:
    """By description: the quantities, their sigmas, the tensor, and how well each pixel is surrounded."""
    units = {name: ("rad" if name == "rotation" else "m/m") + per_year for name in field.values}
    return {
        **{name: Band(field.values[name], units[name]) for name in BANDS},
        **{f"sigma_{name}": Band(field.sigmas[name], units[name]) for name in BANDS},
        **{name: Band(field.values[name], units[name]) for name in ("e_ee", "e_nn", "e_en")},
        "smoothing_distance": Band(field.distances, "m"),
        "azimuth_gap": Band(field.gaps, "degree"),
    }


def units_of_rates(fields: Fields) -> dict[str, str]:
    """By name, where the strain comes from velocities."""
    return {field.name: f"{field.unit}/yr" for field in fields if field.unit in ("m/m", "rad")}


def triangle_columns(result: Strain, ids: Array, critical: float) -> Columns:
    return {
        **named("id_1 id_2 id_3", ids[result.triangles]),
        **result.values,
        **{short: result.sigmas[name] for name, short in _SIGMA_NAMES.items()},
        "test": result.tests,
        "critical": np.full(len(result.triangles), critical),
        "strained": verdicts(np.where(judged(result), result.tests, np.nan), critical),
        "min_angle": result.smallest_angles,
        "sliver": slivers(result),
    }


def triangle_axis_columns(result: Strain, ids: Array, axes: PrincipalAxes) -> Columns:
    corners = named("id_1 id_2 id_3", ids[result.triangles].repeat(2, axis=0))
    return {**corners, **axis_columns(axes), "sliver": slivers(result).repeat(2)}


def axis_columns(axes: PrincipalAxes) -> Columns:
    return {
        "axis": np.tile([1, 2], len(axes.values) // 2),
        "value": axes.values,
        "sigma": axes.sigmas,
        "azimuth": axes.azimuths,
        "scale": np.full(len(axes.values), axes.scale),
    }
