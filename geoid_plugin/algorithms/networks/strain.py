"""geoid:strain"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.fields import strain as fields
from geoid_plugin.formats.tables import roles
from geoid_plugin.formats.units import METRE, MILLIMETRE, Quantity
from geoid_plugin.networks import Strain, triangle_strain
from geoid_plugin.networks.local_frame import diagonal_matrices, offset_positions
from geoid_plugin.networks.significance import check_alpha, f_critical
from geoid_plugin.networks.strain import principal_axes
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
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
        "true east and north. Strain is a pure number (0.000001 is 1 ppm), or per year from velocities."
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
        longitude, latitude = points.geographic()
        ids = points.ids(points.field("ID_FIELD", roles.ID))
        vectors, covariances, is_rate = _read_movement(job, points)
        usable = np.isfinite(np.c_[longitude, vectors]).all(axis=1)
        if not usable.all():
            job.progress.warn(f"Left out for want of a position or a value: {listing(ids[~usable])}.")
        ids = ids[usable]
        result = triangle_strain(
            longitude[usable],
            latitude[usable],
            vectors[usable],
            None if covariances is None else covariances[usable],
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
        _write_layers(job, result, ids, critical, points.crs, is_rate)
        if request := report_request(job):
            write_strain_report(request, result, ids, critical, is_rate)
        job.results["STRAINED"] = int(np.sum(result.tests > critical)) if covariances is not None else None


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
    job: Job, result: Strain, ids: Array, critical: float, crs: QgsCoordinateReferenceSystem, is_rate: bool
) -> None:
    rings = result.corners[:, [0, 1, 2, 0]]
    layers.write_layer(job, "OUTPUT", "Polygon", rings, fields.triangle_columns(result, ids, critical), crs)
    job.show("OUTPUT", network_styles.strain_triangles)

    axes = principal_axes(result)
    lines = offset_positions(axes.centres, np.stack([-axes.halves, axes.halves], axis=1))
    layers.write_layer(job, "AXES", "LineString", lines, fields.axis_columns(result, ids, axes), crs)
    job.show("AXES", network_styles.strain_axes, scale=f"1 ppm{'/yr' * is_rate} = {axes.scale / 1e6:,.10g} m")
    if is_rate:
        job.presentation.set_units("OUTPUT", fields.units_of_rates(fields.TRIANGLES))
        job.presentation.set_units("AXES", fields.units_of_rates(fields.AXES))
