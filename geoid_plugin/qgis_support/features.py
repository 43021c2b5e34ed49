"""Reading a layer's features, and writing vector outputs from columns of values."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, QMetaType, Qt, QVariant

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.common.text import free_name
from geoid_plugin.formats.files import check_writable
from geoid_plugin.qgis_support.coordinates import is_on_earth, local_grid, stated_crs, wgs84
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.vector_files import as_cell, check_written, plain_file, restored_on_failure

# Name to values. The values' numpy type sets the field's; NaN and masked values are written as NULL.
Columns = Mapping[str, ArrayLike]
_BATCH = 50_000
_ALWAYS_IN_DEGREES = (".geojson", ".geojsonl", ".geojsons", ".json", ".kml", ".gpx")


def read_features(job: Job, name: str, most: float = math.inf) -> tuple[Any, list[Any]]:
    """The source of a layer parameter, and all its features."""
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise InputError(f"{job.label(name)} could not be opened as a layer.")
    if source.featureCount() > most:
        raise InputError(f"{job.label(name)} has {source.featureCount():,} features; the limit is {most:,}.")
    features = []
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        job.progress.check()
        features.append(feature)
    if getattr(job.parameters[name], "selectedFeaturesOnly", False):
        # A selection comes in any order, but a track or a profile needs the layer's. Unsaved features count from -1.
        features.sort(key=lambda one: (one.id() < 0, abs(one.id())))
    return source, features


def _field(name: str, values: ArrayLike) -> QgsField:
    types = {"f": "Double", "i": "Int", "u": "Int", "b": "Bool", "M": "QDateTime"}
    kind = types.get(np.asanyarray(values).dtype.kind)
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, kind or "QString"))
    return QgsField(name, getattr(QVariant, (kind or "String").removeprefix("Q")))


def _rows(columns: Columns) -> Iterable[list[Any]]:
    arrays = [np.asanyarray(values) for values in columns.values()]
    for first in range(0, len(arrays[0]) if arrays else 0, _BATCH):
        yield from map(list, zip(*(_plain(values[first : first + _BATCH]) for values in arrays)))


def _plain(values: Array) -> list[Any]:
    # Sinks drop rows that hold numpy scalars, hence tolist().
    if values.dtype.kind == "M":
        ticks = np.ma.array(values.astype("datetime64[ms]").astype(np.int64), mask=np.isnat(values)).tolist()
        return [
            None if tick is None else QDateTime.fromMSecsSinceEpoch(tick, Qt.TimeSpec.UTC) for tick in ticks
        ]
    return (np.ma.masked_invalid(values) if values.dtype.kind == "f" else values).tolist()


def write_features(
    job: Job,
    name: str,
    wkb_type: str,
    crs: QgsCoordinateReferenceSystem,
    geometries: Iterable[QgsGeometry],
    columns: Columns,
) -> None:
    """A new layer, unless the output is skipped. `wkb_type` is such as "PointZ" or "LineString"."""
    fields = QgsFields()
    for column, values in columns.items():
        fields.append(_field(column, values))
    _write(job, name, fields, QgsWkbTypes.parseType(wkb_type), crs, zip(geometries, _rows(columns)))


def write_points(job: Job, name: str, longitude: Array, latitude: Array, columns: Columns) -> None:
    """At WGS 84 degrees."""
    east = wrapped(longitude)
    places = (QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in zip(east.tolist(), latitude.tolist()))
    write_features(job, name, "Point", wgs84(), places, columns)


def write_lines(job: Job, name: str, lines: Iterable[tuple[Array, Array]], columns: Columns) -> None:
    """From WGS 84 longitudes and latitudes. A line is broken where it crosses 180°."""

    def geometry(longitude: Array, latitude: Array) -> QgsGeometry:
        shape, cuts = QgsMultiLineString(), np.flatnonzero(np.abs(np.diff(longitude)) > 180) + 1
        for x, y in zip(np.split(longitude, cuts), np.split(latitude, cuts)):
            if len(x) > 1:
                shape.addGeometry(QgsLineString(x.tolist(), y.tolist()))
        return QgsGeometry(shape)

    write_features(job, name, "MultiLineString", wgs84(), itertools.starmap(geometry, lines), columns)


def write_table(job: Job, name: str, columns: Columns) -> None:
    write_features(
        job, name, "NoGeometry", QgsCoordinateReferenceSystem(), itertools.repeat(QgsGeometry()), columns
    )


def write_extended(
    job: Job, name: str, source: Any, features: Sequence[QgsFeature], columns: Columns, z: Array | None = None
) -> dict[str, str]:
    """The features of a source with more fields. Gives the name that each new field got."""
    fields, names = QgsFields(source.fields()), {}
    for column, values in columns.items():
        free = free_name(column, fields.names())
        if free != column:
            job.progress.info(f"The input already has a field “{column}”; the new one is “{free}”.")
        names[column] = free
        fields.append(_field(free, values))
    rows = ((old.geometry(), old.attributes() + new) for old, new in zip(features, _rows(columns)))
    wkb_type = source.wkbType()
    if z is not None:
        wkb_type = QgsWkbTypes.addZ(wkb_type)
        rows = ((_with_z(geometry, one), attributes) for (geometry, attributes), one in zip(rows, z.tolist()))
    _write(job, name, fields, wkb_type, stated_crs(source.sourceCrs()), rows)
    return names


def _with_z(geometry: QgsGeometry, z: float) -> QgsGeometry:
    if not geometry.isNull():
        geometry.get().dropZValue()
        geometry.get().addZValue(z)
    return geometry


def _crs_to_write(
    job: Job, crs: QgsCoordinateReferenceSystem, path: Path | None
) -> QgsCoordinateReferenceSystem:
    """With no CRS, a temporary layer would be in EPSG:4326 and a GeoPackage in some other degrees."""
    if path and path.suffix.lower() in _ALWAYS_IN_DEGREES and not is_on_earth(job, crs):
        raise InputError(
            f"{path.name} cannot hold a local grid: its metres would be read as degrees. Save it as a GeoPackage."
        )
    return crs if crs.isValid() else local_grid()


def _write(
    job: Job,
    name: str,
    fields: QgsFields,
    wkb_type: Any,
    crs: QgsCoordinateReferenceSystem,
    rows: Iterable[tuple[QgsGeometry, list[Any]]],
) -> None:
    if not job.given(name):
        return
    job.progress.check()
    if path := plain_file(job.destination(name)):
        job.claim(name, path)
        check_writable(path)
        job.staged_files.enter_context(restored_on_failure(path))
    if wkb_type != QgsWkbTypes.Type.NoGeometry:
        crs = _crs_to_write(job, crs, path)
    if path and path.suffix.lower() == ".shp" and wkb_type == QgsWkbTypes.Type.NoGeometry:
        wkb_type = QgsWkbTypes.Type.Point  # else only the .dbf is written, and the result cannot be loaded
    if path and path.suffix.lower() in (".csv", ".tsv", ".ods"):
        rows = ((geometry, list(map(as_cell, attributes))) for geometry, attributes in rows)
    sink, job.results[name] = job.algorithm.parameterAsSink(
        job.parameters, name, job.context, fields, wkb_type, crs
    )
    count = 0
    try:
        for count, (geometry, attributes) in enumerate(job.progress.watched(rows), 1):
            feature = QgsFeature(fields)
            feature.setGeometry(geometry)
            feature.setAttributes(attributes)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise InputError(
                    f"{job.label(name)}: feature {count} could not be written. {sink.lastError()}"
                )
        sink.flushBuffer()
    finally:
        del sink  # closes the file
    if path:
        check_written(path, count)
