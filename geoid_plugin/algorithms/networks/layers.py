"""The map layers of the network algorithms, made from Earth-centred positions."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLineString, QgsPoint, QgsPolygon

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.local_frame import Ellipses, fitting_exaggeration
from geoid_plugin.qgis_support.coordinates import transform, wgs84
from geoid_plugin.qgis_support.features import Columns, write_features
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters


def declare_map(add: Parameters) -> None:
    add.number(
        "EXAGGERATION",
        "Exaggeration on the map",
        "At 10000, 1 mm is drawn as 10 m. By default a round number that suits the network.",
    )
    add.crs("CRS", "Output CRS", "By default EPSG:4979. Z stays the ellipsoidal height.", advanced=True)


def choose_exaggeration(job: Job, xyz: Array, length: float) -> float:
    """The one given, or one at which `length`, in metres, shows well."""
    given = job.number("EXAGGERATION")
    if given is not None and not 0 < given < np.inf:
        raise InputError(f"{job.label('EXAGGERATION')} must be above 0, or left empty.")
    exaggeration = given or fitting_exaggeration(xyz, length)
    job.progress.info(f"On the map, 1 mm is drawn as {exaggeration / 1000:g} m (× {exaggeration:,.10g}).")
    return exaggeration


def named(names: str, values: Array) -> dict[str, ArrayLike]:
    """The columns of an array under space-separated names."""
    return dict(zip(names.split(), values.T))


def rows(columns: Columns, chosen: Array) -> Columns:
    return {name: np.asanyarray(values)[chosen] for name, values in columns.items()}


def ellipse_columns(ids: Sequence[str], ellipses: Ellipses, alpha: float, exaggeration: float) -> Columns:
    return {
        "id": ids,
        "major": ellipses.major,
        "minor": ellipses.minor,
        "azimuth": ellipses.azimuth,
        "confidence": np.full(len(ids), 1 - alpha),
        "scale": np.full(len(ids), exaggeration),
    }


def write_layer(job: Job, name: str, kind: str, vertices: Array, columns: Columns) -> None:
    """`kind` is PointZ, LineString or Polygon; `vertices` are X, Y, Z, of shape (features, vertices, 3)."""
    if not job.given(name):
        return
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(vertices)
    longitude = np.unwrap(longitude, period=360)  # a shape across 180° must not go round the world
    crs = job.crs("CRS")
    if crs is None:
        crs, x, y = QgsCoordinateReferenceSystem("EPSG:4979"), longitude, latitude
    else:
        x, y = transform(job, wgs84(), crs, longitude, latitude)
        if "+proj=geocent" in crs.toProj() or not np.isfinite(x).all():
            raise InputError(
                f"{job.label('CRS')} must be a geographic or projected one that covers the network."
            )
    if kind == "PointZ":
        shapes = [QgsPoint(*point) for point in np.c_[x, y, height].tolist()]
    else:
        lines = map(QgsLineString, x.tolist(), y.tolist())
        shapes = list(map(_polygon, lines) if kind == "Polygon" else lines)
    write_features(job, name, kind, crs, list(map(QgsGeometry, shapes)), columns)


def _polygon(ring: QgsLineString) -> QgsPolygon:
    polygon = QgsPolygon()
    polygon.setExteriorRing(ring)
    return polygon
