"""geoid:strain"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.algorithms.networks.map_frame import MapFrame
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.fields import strain as fields
from geoid_plugin.fields.deformation import NEIGHBOURS, read_neighbours
from geoid_plugin.formats.tables import roles
from geoid_plugin.formats.units import METRE, MILLIMETRE, Quantity
from geoid_plugin.networks import Strain
from geoid_plugin.networks.local_frame import Space, diagonal_matrices, offset_positions
from geoid_plugin.networks.significance import check_alpha, f_critical
from geoid_plugin.networks.stations import select
from geoid_plugin.networks.strain import principal_axes, strain_in
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import is_on_earth, map_system
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.reports.strain import write_strain_report

# The role of each parameter, and its usual fields.
_FIELDS = {
    "EAST_FIELD": (roles.EAST_MOVEMENT, "de or ve"),
    "NORTH_FIELD": (roles.NORTH_MOVEMENT, "dn or vn"),
    "EAST_SIGMA_FIELD": (roles.EAST_MOVEMENT_SIGMA, "se or sve"),
    "NORTH_SIGMA_FIELD": (roles.NORTH_MOVEMENT_SIGMA, "sn or svn"),
    "CORRELATION_FIELD": (roles.MOVEMENT_CORRELATION, "ren or rne"),
}


class TriangleStrain(GeoidAlgorithm):
    ID = "strain"
    PAGE = "deformation"
    TITLE = "Strain by triangle"
    TAGS = "gnss, deformation, strain rate, dilatation, shear, rotation, principal axes, tectonics, delaunay"
    HELP = (
        "Joins stations into triangles, and gives each one's horizontal strain with sigmas: dilatation, shear, "
        "rotation and principal axes.\n"
        "Takes the output of the deformation algorithms, or any points with displacements or velocities towards "
        "true east and north, or along a local grid. Strain is a pure number (0.000001 is 1 ppm), or per year "
        "from velocities."
    )

    def declare(self, add: Parameters) -> None:
        add.layer(
            "INPUT", "Displacements or velocities", "Points with de, dn or ve, vn, and perhaps their sigmas."
        )
        for name, (role, usual) in _FIELDS.items():
            add.field(
                name,
                role.meaning.capitalize(),
                f"By default {usual}.",
                "INPUT",
                advanced=name not in list(_FIELDS)[:2],
            )
        add.choice(
            "UNIT", "Unit", "Of a field whose name states none.", ["Metres (a year)", "Millimetres (a year)"]
        )
        more = add.advanced()
        more.field("ID_FIELD", "Station id", "By default id or name.", "INPUT")
        more.number(
            "ALPHA",
            "Significance level",
            "The chance that a rigid triangle is called strained.",
            0.05,
            decimals=4,
        )
        more.crs("CRS", "Output CRS", "By default that of the input.")
        add.output_layer("OUTPUT", "Strain triangles", "With sigmas and a test.", fields.TRIANGLES, "polygon")
        add.output_layer(
            "AXES",
            "Principal axes",
            "Two lines in each triangle, as long as their strain is large.",
            fields.AXES,
            "line",
        )
        declare_report(add, "The strain of each triangle.")
        add.output_number("STRAINED", "Number of strained triangles")

    def execute(self, job: Job) -> None:
        check_alpha(alpha := job.number("ALPHA"))
        points = PointLayer(job, "INPUT")
        xyz, frame = _positions(job, points)
        ids = points.ids(points.field("ID_FIELD", roles.ID))
        vectors, covariances, is_rate = _read_movement(job, points)
        usable = np.isfinite(np.c_[xyz, vectors]).all(axis=1)
        if not usable.all():
            job.progress.warn(f"Left out for want of a position or a value: {listing(ids[~usable])}.")
        cross = _read_correlations(job, points, usable) if covariances is not None else None
        ids = ids[usable]
        own = None if covariances is None else covariances[usable]
        result = strain_in(Space(2, frame.on_earth), xyz[usable], vectors[usable], own, cross)
        if cross is not None and (result.correlated is None or not result.correlated.all()):
            job.progress.warn(
                "Some triangles lack the correlations between their corners, so their sigmas may be too large. A "
                "Shapefile cuts them off, and so does leaving out many stations."
            )
        if len(unused := np.setdiff1d(np.arange(len(ids)), result.triangles)):
            job.progress.warn(
                f"In no triangle, since they coincide or line up with others: {listing(ids[unused])}."
            )
        if (slim := int(np.sum(result.smallest_angles < 10))) > 0:
            job.progress.warn(
                f"{slim} triangles have an angle under 10°, which magnifies errors. See their smallest angle."
            )
        critical = f_critical(alpha, 3, np.inf)
        _write_layers(job, result, ids, critical, frame, is_rate)
        if request := report_request(job):
            write_strain_report(request, result, ids, critical, is_rate)
        job.results["STRAINED"] = int(np.sum(result.tests > critical)) if covariances is not None else None


def _positions(job: Job, points: PointLayer) -> tuple[Array, MapFrame]:
    """On the ellipsoid, or in the plane of a local grid."""
    if points.crs.isValid() and not is_on_earth(job, points.crs):
        unit = map_system(job, points.crs).unit.size
        return unit * np.column_stack([points.x, points.y, np.zeros(len(points.x))]), MapFrame(
            False, points.crs
        )
    return WGS84_SHAPE.to_cartesian(*points.geographic(), 0.0), MapFrame(True, points.crs)


def _read_correlations(job: Job, points: PointLayer, usable: Array) -> dict[tuple[int, int], Array] | None:
    """Those that Detect deformation wrote. They hold only for its own fields."""
    own = dict(zip(_FIELDS, ("de", "dn", "se", "sn", "ren")))
    is_as_written = all(job.text(name) in ("", field) for name, field in own.items()) and not job.choice(
        "UNIT"
    )
    if not (is_as_written and {NEIGHBOURS.name, "id"} <= set(points.table.names)):
        return None
    return read_neighbours(select(points.texts("id"), usable), select(points.texts(NEIGHBOURS.name), usable))


def _read_movement(job: Job, points: PointLayer) -> tuple[Array, Array | None, bool]:
    """The vectors, their covariances, and whether the fields' names say that they are velocities."""
    east, north, east_sigma, north_sigma, correlation = (
        points.field(name, role) for name, (role, _) in _FIELDS.items()
    )
    if not (east and north):
        raise InputError(
            f"{points.name} has no fields de, dn or ve, vn. Choose the east and north components."
        )

    def metres(*names: str) -> Array:
        default = (METRE, MILLIMETRE)[job.choice("UNIT")]
        return np.column_stack([points.values(field, Quantity.LENGTH, default) for field in names])

    vectors = metres(east, north)
    header = points.table.headers[points.table.names.index(east)]
    is_rate = header.says("velocity") or bool(header.unit and "year" in header.unit.name)
    if np.sum(np.abs(vectors) > 1) > np.isfinite(vectors).sum() / 2:
        job.progress.warn(
            f"Most values are over a metre. If they are millimetres, say so in {job.label('UNIT')}."
        )
    if not (east_sigma and north_sigma):
        job.progress.warn(f"{points.name} has no sigmas, so the strain has none and is not tested.")
        points.warn_of_unused("EAST_SIGMA_FIELD", roles.EAST_MOVEMENT_SIGMA, "No sigmas are used.")
        return vectors, None, is_rate
    sigmas = metres(east_sigma, north_sigma)
    covariances = diagonal_matrices(sigmas**2)
    if correlation:
        values = np.nan_to_num(points.numbers(correlation))
        if (np.abs(values) > 1).any():
            raise InputError(f"“{correlation}” is not a correlation: it has values beyond ±1.")
        covariances[:, 0, 1] = covariances[:, 1, 0] = values * sigmas.prod(axis=1)
    return vectors, covariances, is_rate


def _write_layers(
    job: Job, result: Strain, ids: Array, critical: float, frame: MapFrame, is_rate: bool
) -> None:
    rings = result.corners[:, [0, 1, 2, 0]]
    layers.write_layer(job, "OUTPUT", "Polygon", rings, fields.triangle_columns(result, ids, critical), frame)
    job.show("OUTPUT", network_styles.strain_triangles)

    axes = principal_axes(result)
    lines = offset_positions(axes.centres, np.stack([-axes.halves, axes.halves], axis=1), frame.on_earth)
    layers.write_layer(job, "AXES", "LineString", lines, fields.axis_columns(result, ids, axes), frame)
    job.show("AXES", network_styles.strain_axes, scale=f"1 ppm{'/yr' * is_rate} = {axes.scale / 1e6:,.10g} m")
    if is_rate:
        job.presentation.set_units("OUTPUT", fields.units_of_rates(fields.TRIANGLES))
        job.presentation.set_units("AXES", fields.units_of_rates(fields.AXES))
