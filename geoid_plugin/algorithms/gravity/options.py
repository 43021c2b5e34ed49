"""The model options that the gravity algorithms share."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsApplication

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_model
from geoid_plugin.formats.models.reading import read_model
from geoid_plugin.gravity import GRS80, WGS84, GravityModel, LevelEllipsoid
from geoid_plugin.gravity.model import TIDE_SYSTEMS
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters

HARMONICS = ["Spherical", "Ellipsoidal"]
MODEL_FILES = "ICGEM models (*.gfc)"
_TIDES = ["Tide-free", "Zero tide", "Mean tide"]
_CUSTOM = ("SEMIMAJOR_AXIS", "GM", "ANGULAR_VELOCITY", "INVERSE_FLATTENING", "J2")


def declare_model(add: Parameters) -> None:
    add.choice(
        "MODEL",
        "Model",
        "NGA's EGM2008 (degree 2190) and EGM96 (degree 360) come with the plugin.",
        BUNDLED_MODELS,
    )
    formats = (
        "Give an ICGEM .gfc, GRACE GSM, GRGS, PDS or GeographicLib .egm file, or a list of n m C S. It may "
        "be compressed."
    )
    add.file("MODEL_FILE", "Or a model file", formats, optional=True)
    more = add.advanced()
    more.integer("MIN_DEGREE", "Lowest degree", "Lower degrees are left out.", minValue=0)
    more.integer("MAX_DEGREE", "Highest degree", "By default it is the model's own.", minValue=0)
    more.choice(
        "TIDE_SYSTEM",
        "Tide system",
        "The result is given in this system. It changes the coefficient C(2, 0).",
        ["The model's own", *_TIDES],
    )
    more.text(
        "EPOCH", "Epoch", "This is for a model that varies with time. Write it as 2010-07-01 or 2010.5."
    )
    more.number(
        "MODEL_GM",
        "GM of a list (m³/s²)",
        "It is needed for a file that has no header.",
        decimals=0,
        minValue=0,
    )
    more.number(
        "MODEL_RADIUS",
        "Radius of a list (m)",
        "It is needed for a file that has no header.",
        decimals=4,
        minValue=0,
    )
    more.choice(
        "FILE_TIDE_SYSTEM",
        "Tide system of the file",
        "It is needed for a file that states none.",
        ["As stated", *_TIDES],
    )
    declare_ellipsoid(add)


def declare_second_model(add: Parameters, label: str, **more: bool) -> None:
    add.choice(
        "SECOND_MODEL",
        label,
        "Choose one of the models that come with the plugin.",
        ["None", *BUNDLED_MODELS],
        **more,
    )
    add.file(
        "SECOND_MODEL_FILE",
        "Or a second model file",
        "It may be of any format that the first model may have.",
        optional=True,
    )
    add.advanced().text(
        "SECOND_EPOCH",
        "Epoch of the second model",
        "By default it is that of the first model. With no second model, the first is taken again at this "
        "epoch.",
    )


def declare_ellipsoid(add: Parameters) -> None:
    more = add.advanced()
    more.choice(
        "ELLIPSOID",
        "Ellipsoid",
        "Normal gravity is that of this level ellipsoid.",
        [WGS84.name, GRS80.name, "Custom"],
    )
    more.number(
        "SEMIMAJOR_AXIS",
        "Custom: semimajor axis (m)",
        "This is the equatorial radius of your own ellipsoid.",
        decimals=4,
        minValue=0,
    )
    more.number(
        "GM",
        "Custom: GM (m³/s²)",
        "This is the gravitational constant times the mass of your own ellipsoid.",
        decimals=0,
        minValue=0,
    )
    more.number(
        "ANGULAR_VELOCITY",
        "Custom: angular velocity (rad/s)",
        "It is negative for a body that turns backwards.",
        decimals=15,
    )
    more.number(
        "INVERSE_FLATTENING", "Custom: 1/f", "Give this or J2. It is 0 for a sphere.", decimals=9, minValue=0
    )
    more.number("J2", "Custom: J2", "It is −√5 times the normalised C(2, 0).", minValue=0, decimals=15)


def read_ellipsoid(job: Job) -> LevelEllipsoid:
    axis, gm, spin, inverse_flattening, j2 = values = [job.number(name) for name in _CUSTOM]
    if job.choice("ELLIPSOID") < 2:
        if any(value is not None for value in values):
            raise InputError(
                "Constants of a custom ellipsoid are given. Set the ellipsoid to Custom, or clear them."
            )
        return (WGS84, GRS80)[job.choice("ELLIPSOID")]
    if None in values[:3] or (inverse_flattening is None) == (j2 is None):
        raise InputError(
            f"A custom ellipsoid needs {', '.join(_CUSTOM[:3])}, and either {' or '.join(_CUSTOM[3:])}."
        )
    if j2 is None:
        return LevelEllipsoid(axis, 1 / inverse_flattening if inverse_flattening else 0, gm, spin)
    return LevelEllipsoid.from_j2(axis, j2, gm, spin)


def open_model_file(job: Job, path: Path, epoch: float | None) -> GravityModel:
    return read_model(
        path,
        epoch=epoch,
        gm=job.number("MODEL_GM"),
        radius=job.number("MODEL_RADIUS"),
        cache=Path(QgsApplication.qgisSettingsDirPath(), "cache", "geoid"),
        progress=job.progress,
    )


def read_chosen_model(job: Job, epoch: str = "EPOCH") -> GravityModel:
    """The whole model, in the tide system asked for. `epoch` names the parameter that dates it."""
    path = job.file("MODEL_FILE")
    model = (
        open_model_file(job, path, job.year(epoch))
        if path
        else bundled_model(BUNDLED_MODELS[job.choice("MODEL")])
    )
    if stated := job.choice("FILE_TIDE_SYSTEM"):
        if model.tide_system not in ("unknown", TIDE_SYSTEMS[stated - 1]):
            raise InputError(
                f"{model.name} says that its tide system is {tide_in_words(model)}. Leave "
                f"{job.label('FILE_TIDE_SYSTEM')} as stated."
            )
        model = replace(model, tide_system=TIDE_SYSTEMS[stated - 1])
    if wanted := job.choice("TIDE_SYSTEM"):
        model = model.in_tide_system(TIDE_SYSTEMS[wanted - 1], progress=job.progress.part(0, 0))
    return model


def read_second_model(job: Job, first: GravityModel) -> GravityModel | None:
    """In spherical harmonics, and in the tide system of the `first` where both are known."""
    path, bundled = job.file("SECOND_MODEL_FILE"), job.choice("SECOND_MODEL")
    epoch = job.year("SECOND_EPOCH" if job.given("SECOND_EPOCH") else "EPOCH")
    if path:
        second = open_model_file(job, path, epoch)
    elif bundled:
        second = bundled_model(BUNDLED_MODELS[bundled - 1])
    elif job.given("SECOND_EPOCH"):
        second = read_chosen_model(job, "SECOND_EPOCH")
    else:
        return None
    second = second.with_harmonics(0, progress=job.progress.part(0, 0))
    if first.tide_system in TIDE_SYSTEMS and second.tide_system in TIDE_SYSTEMS:
        return second.in_tide_system(first.tide_system)
    if path or bundled:
        job.progress.warn(
            "A tide system is unknown, so the difference at degree 2 may be that of the tide systems."
        )
    return second


def tide_in_words(model: GravityModel) -> str:
    return dict(zip(TIDE_SYSTEMS, _TIDES)).get(model.tide_system, "unknown").lower()


def read_band(job: Job, model: GravityModel) -> tuple[int, int]:
    first = job.integer("MIN_DEGREE") or 0
    last = job.integer("MAX_DEGREE")
    if last is not None and last > model.degree:
        job.progress.warn(f"{model.name} ends at degree {model.degree}, which is used instead of {last}.")
    last = model.degree if last is None else min(last, model.degree)
    if first > last:
        raise InputError(f"Degrees {first} to {last} are not a band.")
    job.progress.info(f"{model.name}, degrees {first} to {last}; tide system: {tide_in_words(model)}.")
    return first, last
