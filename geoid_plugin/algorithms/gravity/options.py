"""The model options that the gravity algorithms share."""

from __future__ import annotations

from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_model
from geoid_plugin.formats.icgem import read_icgem
from geoid_plugin.gravity import GRS80, WGS84, GravityField
from geoid_plugin.gravity.quantities import QUANTITIES
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters

_ELLIPSOIDS = (WGS84, GRS80)


def declare_field(add: Parameters) -> None:
    add.choice("MODEL", "Model", "NGA's EGM2008 (degree 2190) or EGM96 (360), both bundled.", BUNDLED_MODELS)
    add.file("MODEL_FILE", "Or a model file", "A static ICGEM .gfc file, plain or compressed.", optional=True)
    add.choices(
        "QUANTITIES",
        "Quantities",
        "Each becomes a band or a field. The anomaly and the deflections are in spherical approximation.",
        [f"{quantity.label} ({quantity.unit})" for quantity in QUANTITIES.values()],
    )
    add.integer(
        "MIN_DEGREE",
        "Lowest degree",
        "Lower degrees of the disturbing potential, and the geoid's offset, are left out.",
        minValue=0,
        advanced=True,
    )
    add.integer("MAX_DEGREE", "Highest degree", "The model's own where empty.", minValue=0, advanced=True)
    add.choice(
        "ELLIPSOID",
        "Ellipsoid",
        "The level ellipsoid that gives normal gravity.",
        [ellipsoid.name for ellipsoid in _ELLIPSOIDS],
        advanced=True,
    )


def read_field(job: Job) -> tuple[GravityField, list[str]]:
    """The field, and the names of the quantities asked for."""
    names = [list(QUANTITIES)[index] for index in job.choices("QUANTITIES")]
    path = job.file("MODEL_FILE")
    model = read_icgem(path, job.progress) if path else bundled_model(BUNDLED_MODELS[job.choice("MODEL")])
    top = job.integer("MAX_DEGREE")
    if top is not None and top > model.degree:
        job.progress.warn(f"{model.name} ends at degree {model.degree}, which is used instead of {top}.")
        top = None
    ellipsoid = _ELLIPSOIDS[job.choice("ELLIPSOID")]
    field = GravityField(
        model, ellipsoid=ellipsoid, min_degree=job.integer("MIN_DEGREE") or 0, max_degree=top
    )
    job.progress.info(
        f"{model.name}, degrees {field.min_degree} to {field.max_degree}, on {ellipsoid.name}; "
        f"tide system: {model.tide_system}."
    )
    if "geoid_height" in names and model.zeta_to_n is None:
        job.progress.warn(
            "From a model file, geoid_height is the height anomaly on the ellipsoid, with no degree-0 term. "
            "In mountains the geoid differs from it by decimetres or more."
        )
    elif "geoid_height" in names and ellipsoid != WGS84:
        job.progress.warn(
            f"NGA's offset of {model.height_offset} m was derived for WGS 84, and is applied as it is."
        )
    return field, names
