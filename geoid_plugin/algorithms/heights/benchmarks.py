"""The benchmark options, and reading benchmarks by them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from qgis.core import QgsUnitTypes

from geoid_plugin.algorithms.heights.placing import in_plane
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats import columns
from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_geoid_height
from geoid_plugin.qgis_support.coordinates import is_on_earth, wkt
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.surfaces import Samples
from geoid_plugin.surfaces.local_geoid import Plane
from geoid_plugin.surfaces.plausibility import diagnose

_GREATEST_GEOID_HEIGHT = 200  # metres; the Earth's stay within 110


@dataclass(frozen=True, eq=False)
class Benchmarks:
    """`samples` and `ids` are of the features that are `usable`; the values are N minus the base model."""

    layer: PointLayer
    usable: Array
    ids: list[str]
    samples: Samples
    plane: Plane
    base_model: str | None


def declare_benchmarks(add: Parameters) -> None:
    found = "Found by its usual names where empty."
    add.layer(
        "BENCHMARKS", "Benchmarks", "Points with both GNSS and levelled heights, in any coordinate system."
    )
    add.field("ELLIPSOIDAL_FIELD", "Ellipsoidal height h", f"In metres. {found}", "BENCHMARKS")
    add.field("ORTHOMETRIC_FIELD", "Orthometric height H", f"In metres. {found}", "BENCHMARKS")
    add.field("UNDULATION_FIELD", "Or geoid height N = h − H", f"In metres. {found}", "BENCHMARKS")
    add.field("ID_FIELD", "Id", f"Names benchmarks in messages. {found}", "BENCHMARKS", advanced=True)
    add.field(
        "SIGMA_FIELD", "Sigma of N", "In metres. Weights are equal where empty.", "BENCHMARKS", advanced=True
    )
    add.choice(
        "BASE_MODEL", "Base model", "The surface is fitted to what it leaves.", [*BUNDLED_MODELS, "None"]
    )
    add.choice(
        "OUTLIERS", "Suspected blunders", "They are always named.", ["Flag", "Leave out"], advanced=True
    )


def read_benchmarks(job: Job) -> Benchmarks:
    layer = PointLayer(job, "BENCHMARKS")
    try:
        id_field = layer.field("ID_FIELD", columns.ID)
    except InputError:
        if job.given("ID_FIELD"):
            raise
        id_field = None  # several could be it, and no number depends on which
    labels = layer.texts(id_field) if id_field else [""] * len(layer.features)
    ids = np.array(
        [label or f"feature {one.id()}" for label, one in zip(labels, layer.features)], dtype=object
    )
    heights = _geoid_heights(job, layer)
    usable = np.isfinite(heights + layer.x)
    if not usable.any():
        raise InputError(f"{layer.name} has no benchmark with both a position and its heights.")
    if not usable.all():
        job.progress.warn(f"Left out for an empty height or position: {listing(ids[~usable], 30)}.")
    ids, heights, sigmas = ids[usable], heights[usable], None
    if sigma_field := layer.field("SIGMA_FIELD"):
        sigmas = layer.lengths(sigma_field)[usable]
        if not (sigmas > 0).all():
            raise InputError(
                f"Benchmarks {listing(ids[~(sigmas > 0)])} need a sigma above 0 in “{sigma_field}”."
            )

    base_model = [*BUNDLED_MODELS, None][job.choice("BASE_MODEL")]
    if is_on_earth(job, layer.crs):
        longitude, latitude = (values[usable] for values in layer.geographic())
        if np.isnan(latitude).any():
            raise InputError(
                f"Benchmarks {listing(ids[np.isnan(latitude)])} are nowhere on Earth in {layer.crs.authid()}. "
                "The coordinate system is wrong, or latitude and longitude are swapped."
            )
        _check_against_model(job, longitude, latitude, heights, strict=base_model is not None)
        if base_model:
            heights = heights - bundled_geoid_height(
                base_model, longitude, latitude, job.progress.part(0, 0.1)
            )
        unit = QgsUnitTypes.fromUnitToUnitFactor(
            layer.crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        plane = Plane.around(longitude, latitude) if layer.crs.isGeographic() else Plane(wkt(layer.crs), unit)
    else:
        job.progress.warn(
            f"{layer.name} has no position on Earth. It is taken as a local grid in metres, with no base model. "
            "If that is wrong, assign it a coordinate system."
        )
        base_model, plane = None, Plane()
    xy = in_plane(job, plane, layer.crs, layer.x[usable], layer.y[usable])
    return Benchmarks(layer, usable, ids.tolist(), Samples(xy, heights, sigmas), plane, base_model)


def _geoid_heights(job: Job, layer: PointLayer) -> Array:
    pair_given = job.given("ELLIPSOIDAL_FIELD") or job.given("ORTHOMETRIC_FIELD")
    if undulation := layer.field("UNDULATION_FIELD"):
        if pair_given:
            raise InputError("Give either the two heights h and H, or the geoid height N, but not both.")
        return layer.lengths(undulation)
    ellipsoidal = layer.field("ELLIPSOIDAL_FIELD", columns.ELLIPSOIDAL_HEIGHT)
    orthometric = layer.field("ORTHOMETRIC_FIELD", columns.ORTHOMETRIC_HEIGHT)
    if ellipsoidal and orthometric:
        if ellipsoidal == orthometric:
            raise InputError(f"“{ellipsoidal}” cannot be both the ellipsoidal and the orthometric height.")
        return layer.lengths(ellipsoidal) - layer.lengths(orthometric)
    if not pair_given and (undulation := layer.field("UNDULATION_FIELD", columns.GEOID_HEIGHT)):
        heights = layer.lengths(undulation)
        if np.sum(np.abs(heights) > _GREATEST_GEOID_HEIGHT) <= len(heights) / 2:  # else N is a northing
            return heights
    raise InputError(
        f"Choose the fields of {layer.name} that hold the ellipsoidal and orthometric heights, or the geoid "
        f"height. It has {listing(layer.source.fields().names(), 30)}."
    )


def _check_against_model(job: Job, longitude: Array, latitude: Array, heights: Array, strict: bool) -> None:
    if finding := diagnose(longitude, latitude, heights, partial(bundled_geoid_height, "EGM96")):
        offset, cause = finding
        message = f"The benchmarks' geoid heights differ from EGM96 by {offset:.1f} m. " + (
            f"They would fit if {cause}."
            if cause
            else "Check their units, coordinate system and height datum."
        )
        if cause and strict:
            raise InputError(f"{message} Correct that or, if they are right, choose no base model.")
        job.progress.warn(message)
