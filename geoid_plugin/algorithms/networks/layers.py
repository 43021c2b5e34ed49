"""The map layers of the network algorithms, made from Earth-centred positions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLineString, QgsPoint, QgsPolygon

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.fields.columns import Columns, rows
from geoid_plugin.fields.field import Fields
from geoid_plugin.fields.stations import ellipse_columns
from geoid_plugin.networks.local_frame import Ellipses, fitting_exaggeration, offset_positions
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.coordinates import transform, wgs84
from geoid_plugin.qgis_support.features import write_features
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.lasting_crs import crs_from
from geoid_plugin.qgis_support.parameters import Parameters


def declare_map(add: Parameters) -> None:
    add.number(
        "EXAGGERATION",
        "Exaggeration on the map",
        "At 10000, 1 mm is drawn as 10 m. By default a round number that suits the network.",
        decimals=0,
    )
    declare_crs(add)


def declare_crs(add: Parameters) -> None:
    add.crs("CRS", "Output CRS", "By default EPSG:4979. Z stays the ellipsoidal height.", advanced=True)


def declare_arrow_ellipses(add: Parameters, fields: Fields) -> None:
    add.output_layer(
        "ELLIPSES", "Confidence ellipses", "At the arrows' tips, to their scale.", fields, "polygon"
    )


def choose_exaggeration(job: Job, xyz: Array, length: float) -> float:
    """The one given, or one at which `length`, in metres, shows well."""
    given = job.number("EXAGGERATION")
    if given is not None and not 0 < given < np.inf:
        raise InputError(f"{job.label('EXAGGERATION')} must be above 0, or left empty.")
    exaggeration = given or fitting_exaggeration(xyz, length)
    job.progress.info(f"On the map, 1 mm is drawn as {exaggeration / 1000:g} m (× {exaggeration:,.10g}).")
    return exaggeration


def enlargement(exaggeration: float) -> str:
    """For a layer's name, so that it shows in the layer panel and in a print layout's legend."""
    return f"× {exaggeration:,.10g}"


def write_layer(
    job: Job,
    name: str,
    kind: str,
    vertices: Array,
    columns: Columns,
    default_crs: QgsCoordinateReferenceSystem | None = None,
) -> None:
    """`kind` is PointZ, LineString or Polygon; `vertices` are X, Y, Z, of shape (features, vertices, 3)."""
    if not job.given(name):
        return
    placed = np.isfinite(vertices.sum(axis=(1, 2)))  # the rest get no geometry
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(vertices[placed])
    longitude = wrapped(longitude, around=longitude[:, :1])  # a shape across 180° must not go round the world
    crs = job.crs("CRS") or default_crs
    if crs is None:
        crs, x, y = crs_from("EPSG:4979"), longitude, latitude
    else:
        x, y = transform(job, wgs84(), crs, longitude, latitude)
        if "+proj=geocent" in crs.toProj() or not np.isfinite(x).all():
            raise InputError(
                f"{job.label('CRS')} must be a geographic or projected one that covers the network."
            )
    shapes = _shapes(kind, x, y, height)
    geometries = (QgsGeometry(next(shapes)) if known else QgsGeometry() for known in placed)
    write_features(job, name, kind, crs, geometries, columns)


def write_arrows(
    job: Job, xyz: Array, local: Array, ellipses: Ellipses, alpha: float, columns: Columns
) -> None:
    """VECTORS for east and north in `local`, and ELLIPSES at their tips."""
    drawn = np.isfinite(local[:, 0]) & np.isfinite(xyz[:, 0]) & ~np.ma.getmaskarray(columns["moved"])
    reach = np.maximum(np.hypot(local[:, 0], local[:, 1]), ellipses.major) + ellipses.major
    exaggeration = choose_exaggeration(job, xyz[np.isfinite(xyz[:, 0])], reach[drawn].max(initial=0))
    tips = exaggeration * local[:, None, :2]
    arrows = offset_positions(xyz, np.concatenate([np.zeros_like(tips), tips], axis=1))
    scaled = {**columns, "scale": np.full(len(xyz), exaggeration)}
    write_layer(job, "VECTORS", "LineString", arrows[drawn], rows(scaled, drawn))
    job.show("VECTORS", network_styles.arrows, scale=enlargement(exaggeration))

    rings = offset_positions(xyz, tips + exaggeration * ellipses.outlines())
    own = {"id": columns["id"], **ellipse_columns(ellipses, alpha, exaggeration), "moved": columns["moved"]}
    write_layer(job, "ELLIPSES", "Polygon", rings[drawn], rows(own, drawn))
    job.show("ELLIPSES", network_styles.displacement_ellipses, scale=enlargement(exaggeration))


def _shapes(kind: str, x: Array, y: Array, height: Array) -> Iterator[Any]:
    """One at a time, so that Cancel is heard among millions."""
    if kind == "PointZ":
        return (QgsPoint(*point) for point in np.c_[x, y, height].tolist())
    lines = (QgsLineString(east.tolist(), north.tolist()) for east, north in zip(x, y))
    return map(_polygon, lines) if kind == "Polygon" else lines


def _polygon(ring: QgsLineString) -> QgsPolygon:
    polygon = QgsPolygon()
    polygon.setExteriorRing(ring)
    return polygon
