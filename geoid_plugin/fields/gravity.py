"""The fields of the Gravity field group."""

from __future__ import annotations

from geoid_plugin.fields.field import Field, Fields, components
from geoid_plugin.gravity.quantities import QUANTITIES

_DECIMALS = {"m": 3, "mGal": 3, "arcsec": 2, "m²/s²": 3, "E": 3}
_OF_THE_FIRST_QUANTITY = "In the unit of the first quantity."


def quantity_field(name: str) -> Field:
    quantity = QUANTITIES[name]
    label = f"Gradient T{name[2:]}" if name.startswith("t_") else quantity.label
    return Field(name, label, quantity.unit, _DECIMALS[quantity.unit])


AT_POINTS = Fields(
    [
        *map(quantity_field, QUANTITIES),
        Field("residual", "Observed minus model", "", 3, _OF_THE_FIRST_QUANTITY),
    ]
)
CONTOURS = Fields([Field("level", "Level", "", 3, _OF_THE_FIRST_QUANTITY)])

_DEGREE = Field("degree", "Degree")
# The label and the meaning of each column of a spectrum, which has them for the geoid and for the anomaly.
SPECTRAL_PARTS = {
    "signal": ("Signal", "The RMS of that degree of T."),
    "error": ("Error", "The same of the model's sigmas."),
    "commission": ("Commission", "The error, summed up to that degree."),
    "difference": ("Difference", "From the second model, in one tide system."),
    "cumulative_difference": ("Difference so far", "Summed up to that degree."),
    "tr": ("Tscherning–Rapp", "That degree by their model 4."),
    "omission_tr": ("Omission by Tscherning–Rapp", "All higher degrees, to 100,000."),
    "kaula": ("Kaula", "That degree by his rule."),
    "omission_kaula": ("Omission by Kaula", "All higher degrees, to 100,000."),
}


def _spectrum_of(kind: str, unit: str, decimals: int) -> list[Field]:
    return [
        Field(f"{kind}_{part}", f"{label}, {kind}", unit, decimals, meaning)
        for part, (label, meaning) in SPECTRAL_PARTS.items()
    ]


SPECTRUM = Fields([_DEGREE, *_spectrum_of("geoid", "m", 6)], _spectrum_of("anomaly", "mGal", 4))

_LATITUDE = Field("latitude", "Geocentric latitude", "°", 6)
LEGENDRE_ERRORS = Fields(
    [
        _LATITUDE,
        *components(
            Field(
                "function_error derivative_error", "Relative error of the {}", "", 17, "By their identity."
            ),
            ("functions", "derivatives"),
        ),
        Field(
            "plain_fails_from",
            "Plain recursion fails from degree",
            "",
            0,
            "Where the textbook's recursion in double precision first errs by a millionth. NULL if it never does.",
        ),
    ]
)
LEGENDRE_VALUES = Fields(
    [
        _LATITUDE,
        _DEGREE,
        Field("order", "Order"),
        Field("value", "Function", "", 12, "Fully normalised."),
        Field("derivative", "First derivative", "1/rad", 10),
        Field("second_derivative", "Second derivative", "1/rad²", 8),
    ]
)
