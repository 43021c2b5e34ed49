"""The fields of the Regional geoid group."""

from __future__ import annotations

from geoid_plugin.fields.field import Field, Fields, components
from geoid_plugin.fields.heights import GEOID_HEIGHT

_TERRAIN_CORRECTION = Field(
    "terrain_correction", "Terrain correction", "mGal", 2, "From the DEM; always positive."
)

ANOMALIES = Fields(
    [
        Field("free_air_anomaly", "Free-air anomaly", "mGal", 2),
        Field(
            "bouguer_anomaly",
            "Bouguer anomaly",
            "mGal",
            2,
            "With a flat plate. At sea, the water is replaced by rock.",
        ),
        Field("complete_bouguer_anomaly", "Complete Bouguer anomaly", "mGal", 2, "Only with a DEM."),
    ],
    [
        _TERRAIN_CORRECTION,
        Field("normal_gravity", "Normal gravity", "mGal", 2, "In closed form, at the point's height."),
        Field("atmosphere", "Atmospheric correction", "mGal", 2),
        Field("water_depth", "Water depth", "m", 1, "Where a negative height was taken as a depth."),
        Field(
            "model_residual", "Less EGM2008", "mGal", 2, "The free-air anomaly less the model's, as a check."
        ),
    ],
)
TERRAIN_EFFECTS = Fields(
    [
        _TERRAIN_CORRECTION,
        Field("rtm_gravity", "Residual terrain, gravity", "mGal", 2, "With the harmonic correction."),
        Field("rtm_height_anomaly", "Residual terrain, height anomaly", "m", 3),
        Field("indirect_effect", "Indirect effect", "m", 3, "Of Helmert's condensation, on the geoid."),
        Field("coverage", "Coverage", "", 2, "The share of the radius that the DEM fills."),
    ]
)
ASTRO_GEOID = Fields(
    [GEOID_HEIGHT, Field("residual_geoid", "Residual geoid", "m", 3, "What is added to the base model.")],
    components(
        Field("xi_residual eta_residual", "Residual {}", "arcsec", 2, "Less the base model and the bias."),
        ("ξ", "η"),
    ),
)
MASSES = Fields(
    [
        Field("mass", "Mass of the point", "kg", 0),
        Field("depth", "Depth", "m", 0, "Below its station."),
        Field("height", "Ellipsoidal height", "m", 0),
    ]
)
