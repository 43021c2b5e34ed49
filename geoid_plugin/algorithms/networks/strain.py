"""geoid:strain"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.tables import roles
from geoid_plugin.formats.units import METRE, MILLIMETRE, Quantity
from geoid_plugin.networks import Strain, triangle_strain
from geoid_plugin.networks.local_frame import diagonal_matrices, offset_positions
from geoid_plugin.networks.significance import check_alpha, f_critical
from geoid_plugin.networks.strain import NAMES
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.qgis_support.styles import style_on_load
from geoid_plugin.reports.strain import write_strain_report

# The role of each parameter, and its usual fields.
_FIELDS = {
    "EAST_FIELD": (roles.EAST_MOVEMENT, "de or ve"),
    "NORTH_FIELD": (roles.NORTH_MOVEMENT, "dn or vn"),
    "EAST_SIGMA_FIELD": (roles.EAST_MOVEMENT_SIGMA, "se or sve"),
    "NORTH_SIGMA_FIELD": (roles.NORTH_MOVEMENT_SIGMA, "sn or svn"),
    "CORRELATION_FIELD": (roles.MOVEMENT_CORRELATION, "ren or rne"),
}
_SIGMA_NAMES = ("s_ee", "s_nn", "s_en", "s_rotation", "s_dilat", "s_shear", "s_e1", "s_e2", "s_azimuth")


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
            "ALPHA", "Significance level", "The chance that a rigid triangle is called strained.", 0.05
        )
        more.crs("CRS", "Output CRS", "By default that of the input.")
        add.output_layer("OUTPUT", "Strain triangles", "With sigmas and a test.", "polygon")
        add.output_layer(
            "AXES", "Principal axes", "Two lines in each triangle, as long as their strain is large.", "line"
        )
        add.output_file("REPORT", "Report", "The strain of each triangle.", "HTML files (*.html)")
        add.output_number("STRAINED", "Number of strained triangles")

    def execute(self, job: Job) -> None:
        check_alpha(alpha := job.number("ALPHA"))
        points = PointLayer(job, "INPUT")
        longitude, latitude = points.geographic()
        ids = points.ids(points.field("ID_FIELD", roles.ID))
        vectors, covariances = _read_movement(job, points)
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
                f"{slim} triangles have an angle under 10°, which magnifies errors. See min_angle."
            )
        critical = f_critical(alpha, 3, np.inf)
        _write_layers(job, result, ids, critical, points.crs)
        if path := job.output_file("REPORT"):
            write_strain_report(path, result, ids.tolist(), critical, job.progress.warnings)
        job.results["STRAINED"] = int(np.sum(result.tests > critical)) if covariances is not None else None


def _read_movement(job: Job, points: PointLayer) -> tuple[Array, Array | None]:
    east, north, east_sigma, north_sigma, correlation = (
        points.field(name, role) for name, (role, _) in _FIELDS.items()
    )
    if not (east and north):
        raise InputError(
            f"{points.name} has no fields de, dn or ve, vn. Choose the east and north components."
        )

    def metres(*fields: str) -> Array:
        default = (METRE, MILLIMETRE)[job.choice("UNIT")]
        return np.column_stack([points.values(field, Quantity.LENGTH, default) for field in fields])

    vectors = metres(east, north)
    if np.sum(np.abs(vectors) > 1) > np.isfinite(vectors).sum() / 2:
        job.progress.warn(
            f"Most values are over a metre. If they are millimetres, say so in {job.label('UNIT')}."
        )
    if not (east_sigma and north_sigma):
        job.progress.warn(f"{points.name} has no sigmas, so the strain has none and is not tested.")
        points.warn_of_unused("EAST_SIGMA_FIELD", roles.EAST_MOVEMENT_SIGMA, "No sigmas are used.")
        return vectors, None
    sigmas = metres(east_sigma, north_sigma)
    covariances = diagonal_matrices(sigmas**2)
    if correlation:
        values = np.nan_to_num(points.numbers(correlation))
        if (np.abs(values) > 1).any():
            raise InputError(f"“{correlation}” is not a correlation: it has values beyond ±1.")
        covariances[:, 0, 1] = covariances[:, 1, 0] = values * sigmas.prod(axis=1)
    return vectors, covariances


def _write_layers(
    job: Job, result: Strain, ids: Array, critical: float, crs: QgsCoordinateReferenceSystem
) -> None:
    count, values = len(result.triangles), result.values
    corners = layers.named("id_1 id_2 id_3", ids[result.triangles])
    columns = {
        **corners,
        **values,
        **{short: result.sigmas[name] for short, name in zip(_SIGMA_NAMES, NAMES)},
        "test": result.tests,
        "critical": np.full(count, critical),
        "strained": layers.verdicts(result.tests, critical),
        "min_angle": result.smallest_angles,
    }
    layers.write_layer(job, "OUTPUT", "Polygon", result.corners[:, [0, 1, 2, 0]], columns, crs)
    style_on_load(job, "OUTPUT", network_styles.strain_triangles)

    sizes, azimuths = (
        np.c_[values["e1"], values["e2"]].ravel(),
        (values["azimuth"][:, None] + [0, 90]).ravel() % 180,
    )
    side = np.median(np.linalg.norm(result.corners - np.roll(result.corners, 1, axis=1), axis=2).min(axis=1))
    scale = float(f"{0.6 * side / max(np.percentile(np.abs(sizes), 90), 1e-15):.1g}")
    half = scale * sizes[:, None] / 2 * np.c_[np.sin(np.radians(azimuths)), np.cos(np.radians(azimuths))]
    each_twice = np.arange(count).repeat(2)
    lines = offset_positions(result.corners.mean(axis=1)[each_twice], np.stack([-half, half], axis=1))
    columns = {
        **layers.rows(corners, each_twice),
        "axis": np.tile([1, 2], count),
        "value": sizes,
        "sigma": np.c_[result.sigmas["e1"], result.sigmas["e2"]].ravel(),
        "azimuth": azimuths,
        "scale": np.full(2 * count, scale),
    }
    layers.write_layer(job, "AXES", "LineString", lines, columns, crs)
    style_on_load(job, "AXES", lambda layer: network_styles.strain_axes(layer, scale))
