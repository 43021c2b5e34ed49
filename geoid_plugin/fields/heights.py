"""The fields of the Heights group."""

from __future__ import annotations

from dataclasses import replace

from geoid_plugin.fields.field import Field, Fields, components

POINT = Field("id", "Point")
ELLIPSOIDAL_HEIGHT = Field("ellipsoidal_height", "Ellipsoidal height h", "m", 3)
ORTHOMETRIC_HEIGHT = Field("orthometric_height", "Orthometric height H", "m", 3)
GEOID_HEIGHT = Field("geoid_height", "Geoid height N", "m", 3)
_OUTLIER = Field("outlier", "Suspected blunder")


def _error(name: str, label: str, meaning: str = "") -> Field:
    return Field(name, label, "m", 3, meaning, "cm")


VELOCITY_FIELDS = ("ve", "vn", "vu", "sve", "svn", "svu", "ren")
# With a fourth decimal, since these are the user's own figures, which a form would round to what it shows.
IMPORTED_POINTS = Fields(
    [
        POINT,
        *(replace(field, decimals=4) for field in (ELLIPSOIDAL_HEIGHT, ORTHOMETRIC_HEIGHT, GEOID_HEIGHT)),
        Field("sigma", "σ", "m", 4),
        *components(Field("ve vn vu", "Velocity {}", "m/yr", 6, "Of a table of velocities.")),
        *components(Field("sve svn svu", "σ of velocity {}", "m/yr", 6)),
        Field("ren", "Correlation of east and north", "", 4),
    ],
    editable=True,
)
CONVERTED_HEIGHTS = Fields(
    [
        replace(ORTHOMETRIC_HEIGHT, meaning="h − N. All are in feet where the heights were."),
        replace(ELLIPSOIDAL_HEIGHT, meaning="H + N, in the other direction."),
        GEOID_HEIGHT,
        Field("sigma", "σ of N", "m", 3, "Only a fitted surface has one."),
        Field("extrapolated", "Extrapolated", meaning="The point lies outside the benchmarks."),
    ],
    [
        Field(
            "datum_shift", "Change of datum", "m", 3, "The new height minus the old, to another height datum."
        ),
        Field(
            "frame_shift",
            "Change of frame",
            "m",
            3,
            "What h gained between two reference frames, if anything.",
        ),
    ],
)
FIT_RESIDUALS = Fields(
    [
        _error("residual", "Residual", "Observed minus the surface."),
        _error(
            "cv_residual", "Leave-one-out residual", "Observed minus predicted from the other benchmarks."
        ),
        _error("cv_sigma", "σ of the prediction"),
        _OUTLIER,
    ]
)
EVALUATION = Fields(
    [
        _error("difference", "Difference", "Observed minus the geoid."),
        _error("residual", "After the datum shift"),
        _OUTLIER,
    ]
)

_METHOD = Field("method", "Method")
ERROR_STATISTICS = components(
    Field("min max mean mae rms", "{}", "m", 4, "Of observed minus predicted.", "cm"),
    ("Least", "Greatest", "Mean", "Mean absolute", "RMS"),
)
RANKING = Fields(
    [Field("rank", "Rank"), _METHOD, *ERROR_STATISTICS],
    [Field("count", "Number of points"), Field("within", "Within the tolerance")],
)
METHOD_DIFFERENCES = Fields([POINT, _METHOD, _error("difference", "Difference", "Observed minus predicted.")])
