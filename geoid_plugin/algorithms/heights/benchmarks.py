"""The benchmark options, and reading benchmarks by them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.algorithms.heights.geoids import (
    GRID_FORMATS,
    Geoid,
    check_against_model,
    evaluate,
    in_plane,
    read_checked_grid,
)
from geoid_plugin.algorithms.reporting import coordinates_for_client
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.grid import Grid
from geoid_plugin.fields.columns import Columns
from geoid_plugin.formats.bundled import BUNDLED_MODELS
from geoid_plugin.formats.tables import roles
from geoid_plugin.qgis_support.coordinates import is_on_earth, unit_length, wkt
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.reports.benchmarks import Heights
from geoid_plugin.reports.request import Coordinates
from geoid_plugin.surfaces import Samples
from geoid_plugin.surfaces.plane import Plane

_GREATEST_GEOID_HEIGHT = 200  # metres; the Earth's stay within 110
_ABSURD_SIGMA = 0.5  # metres

MOST_BENCHMARKS = 100_000


@dataclass(frozen=True, eq=False)
class Benchmarks:
    """`samples`, `ids` and `heights` are of the features that are `usable`; the values are N minus the base model."""

    layer: PointLayer
    usable: Array
    ids: list[str]
    samples: Samples
    plane: Plane
    base: Geoid
    heights: Heights

    def coordinates(self, job: Job) -> Coordinates:
        return coordinates_for_client(
            job, self.layer.crs, self.layer.x[self.usable], self.layer.y[self.usable]
        )

    def write_with(self, output: str, columns: Columns) -> dict[str, str]:
        """The whole layer, with NULL in the new fields of features that were not usable."""
        fields = {}
        for name, values in columns.items():
            fields[name] = np.ma.masked_all(len(self.usable), dtype=np.asarray(values).dtype)
            fields[name][self.usable] = values
        return self.layer.write_with(output, fields)


def declare_benchmarks(add: Parameters, base_is_advanced: bool = False) -> None:
    found = "Found by its usual names where empty."
    add.layer(
        "BENCHMARKS", "Benchmarks", "Points with both GNSS and levelled heights, in any coordinate system."
    )
    add.field("ELLIPSOIDAL_FIELD", "Ellipsoidal height h (m)", f"In metres. {found}", "BENCHMARKS")
    add.field("ORTHOMETRIC_FIELD", "Orthometric height H (m)", f"In metres. {found}", "BENCHMARKS")
    add.field("UNDULATION_FIELD", "Or geoid height N = h − H (m)", f"In metres. {found}", "BENCHMARKS")
    add.field("ID_FIELD", "Id", f"Names benchmarks in messages. {found}", "BENCHMARKS", advanced=True)
    add.field(
        "SIGMA_FIELD",
        "Sigma of N (m)",
        "In metres. Weights are equal where empty.",
        "BENCHMARKS",
        advanced=True,
    )
    base = add.advanced() if base_is_advanced else add
    base.choice(
        "BASE_MODEL", "Base model", "It is taken from the benchmarks' N first.", [*BUNDLED_MODELS, "None"]
    )
    base.file("BASE_GRID", "Or a base grid", GRID_FORMATS, optional=True)
    add.choice(
        "OUTLIERS", "Suspected blunders", "They are always named.", ["Flag", "Leave out"], advanced=True
    )


def read_base(job: Job) -> str | Grid | None:
    return read_checked_grid(job, "BASE_GRID") or [*BUNDLED_MODELS, None][job.choice("BASE_MODEL")]


def read_benchmarks(
    job: Job, base: Geoid, name: str = "BENCHMARKS", plane: Plane | None = None, azimuthal: bool = False
) -> Benchmarks:
    """In `plane` or, if none is given, in the layer's own; with `azimuthal`, always in one around the marks."""
    layer = PointLayer(job, name, MOST_BENCHMARKS)
    id_field = layer.field("ID_FIELD", roles.ID)
    labels = layer.texts(id_field) if id_field else [""] * len(layer.features)
    ids = np.array(
        [label or f"feature {one.id()}" for label, one in zip(labels, layer.features)], dtype=object
    )
    given = _heights(job, layer)
    heights = given.geoid
    usable = np.isfinite(heights + layer.x)
    if not usable.any():
        raise InputError(f"{layer.name} has no benchmark with both a position and its heights.")
    if not usable.all():
        job.progress.warn(f"Left out for an empty height or position: {listing(ids[~usable], 30)}.")
    usable &= ~layer.summary_rows()
    if is_on_earth(job, layer.crs):
        longitude, latitude = (values[usable] for values in layer.geographic())
        if np.isnan(latitude).any():
            raise InputError(
                f"Benchmarks {listing(ids[usable][np.isnan(latitude)])} are nowhere on Earth in {layer.crs.authid()}. "
                "The coordinate system is wrong, or latitude and longitude are swapped."
            )
        check_against_model(
            job, "The benchmarks' geoid heights", longitude, latitude, heights[usable], base is not None
        )
        unit = unit_length(layer.crs)
        own = (
            Plane.around(longitude, latitude)
            if azimuthal or layer.crs.isGeographic()
            else Plane(wkt(layer.crs), unit)
        )
    else:
        job.progress.warn(
            f"{layer.name} has no position on Earth. It is taken as a local grid in metres, with no base model. "
            "If that is wrong, assign it a coordinate system."
        )
        base, own = None, Plane()
    heights = heights - evaluate(job, base, layer.crs, layer.x, layer.y, job.progress.part(0, 0.1))[0]
    if (uncovered := usable & np.isnan(heights)).any():
        if (uncovered == usable).all():
            raise InputError(
                f"The geoid grid covers no point of {layer.name}. Check both coordinate systems."
            )
        job.progress.warn(f"Left out for lying off the geoid grid: {listing(ids[uncovered], 30)}.")
        usable &= ~uncovered
    ids, sigmas = ids[usable], None
    if name == "BENCHMARKS" and (sigma_field := layer.field("SIGMA_FIELD")):
        sigmas = layer.lengths(sigma_field)[usable]
        if not (sigmas > 0).all():
            raise InputError(
                f"Benchmarks {listing(ids[~(sigmas > 0)])} need a sigma above 0 in “{sigma_field}”."
            )
        if (typical := np.median(sigmas)) >= _ABSURD_SIGMA:
            job.progress.warn(
                f"The sigmas in “{sigma_field}” are about {typical:.3g} m. If they are in millimetres or centimetres, "
                "end the field's name with “(mm)” or “(cm)”."
            )
    xy = in_plane(job, plane or own, layer.crs, layer.x[usable], layer.y[usable])
    samples = Samples(xy, heights[usable], sigmas)
    return Benchmarks(
        layer, usable, ids.tolist(), samples, plane or own, base, Heights(*(one[usable] for one in given))
    )


def _heights(job: Job, layer: PointLayer) -> Heights:
    def from_pair(ellipsoidal: str, orthometric: str) -> Heights:
        above_ellipsoid, above_geoid = layer.lengths(ellipsoidal), layer.lengths(orthometric)
        return Heights(above_ellipsoid, above_geoid, above_ellipsoid - above_geoid)

    unknown = np.full(len(layer.features), np.nan)
    pair_given = job.given("ELLIPSOIDAL_FIELD") or job.given("ORTHOMETRIC_FIELD")
    if undulation := layer.field("UNDULATION_FIELD"):
        if pair_given:
            raise InputError("Give either the two heights h and H, or the geoid height N, but not both.")
        return Heights(unknown, unknown, layer.lengths(undulation))
    ellipsoidal = layer.field("ELLIPSOIDAL_FIELD", roles.ELLIPSOIDAL_HEIGHT)
    orthometric = layer.field("ORTHOMETRIC_FIELD", roles.ORTHOMETRIC_HEIGHT)
    if ellipsoidal and orthometric:
        if ellipsoidal == orthometric:
            raise InputError(f"“{ellipsoidal}” cannot be both the ellipsoidal and the orthometric height.")
        return from_pair(ellipsoidal, orthometric)
    if not pair_given and (undulation := layer.field("UNDULATION_FIELD", roles.GEOID_HEIGHT)):
        heights = layer.lengths(undulation)
        if np.sum(np.abs(heights) > _GREATEST_GEOID_HEIGHT) <= len(heights) / 2:  # else N is a northing
            return Heights(unknown, unknown, heights)
    if ellipsoidal and (plain := layer.field("ORTHOMETRIC_FIELD", roles.PLAIN_HEIGHT)) not in (
        None,
        ellipsoidal,
    ):
        job.progress.warn(f"Beside “{ellipsoidal}”, the field “{plain}” is taken as the orthometric height.")
        return from_pair(ellipsoidal, str(plain))
    raise InputError(
        f"Choose the fields of {layer.name} that hold the ellipsoidal and orthometric heights, or the geoid "
        f"height. It has {listing(layer.source.fields().names(), 30)}."
    )
