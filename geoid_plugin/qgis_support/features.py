"""Reading a layer's features, and writing vector outputs from columns of values."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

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
    QgsMemoryProviderUtils,
    QgsMultiLineString,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, QMetaType, Qt, QVariant

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.common.text import free_name
from geoid_plugin.fields.columns import Columns
from geoid_plugin.qgis_support import vector_files
from geoid_plugin.qgis_support.coordinates import is_on_earth, local_grid, stated_crs, wgs84
from geoid_plugin.qgis_support.destinations import is_temporary
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.lasting_crs import prepare_for_temporary_layer
from geoid_plugin.qgis_support.looks import Look
from geoid_plugin.qgis_support.vector_files import Rows

_BATCH = 50_000


class _Layer(NamedTuple):
    """What is to be written."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    rows: Rows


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
    _declare(job, name, {column: column for column in columns})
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
    job: Job,
    name: str,
    source: Any,
    features: Sequence[QgsFeature],
    columns: Columns,
    z: Array | None = None,
    key: str = "",
) -> dict[str, str]:
    """The features of a source, which its field `key` names, with more fields. Gives the name that each new one got."""
    fields, names = QgsFields(source.fields()), {}
    for column, values in columns.items():
        free = free_name(column, fields.names())
        if free != column:
            job.progress.info(f"The input already has a field “{column}”; the new one is “{free}”.")
        names[column] = free
        fields.append(_field(free, values))
    look = _declare(job, name, names)
    look.carried, look.key = QgsFields(source.fields()), key
    rows = ((old.geometry(), old.attributes() + new) for old, new in zip(features, _rows(columns)))
    wkb_type = source.wkbType()
    if z is not None:
        wkb_type = QgsWkbTypes.addZ(wkb_type)
        rows = ((_with_z(geometry, one), attributes) for (geometry, attributes), one in zip(rows, z.tolist()))
    _write(job, name, fields, wkb_type, stated_crs(source.sourceCrs()), rows)
    return names


def _declare(job: Job, name: str, names: Mapping[str, str]) -> Look:
    """`names` gives the name that each declared field got."""
    look = job.presentation.looks[name]
    look.fields = job.algorithm.output_fields[name].written_as(names)
    return look


def _with_z(geometry: QgsGeometry, z: float) -> QgsGeometry:
    if not geometry.isNull():
        geometry.get().dropZValue()
        geometry.get().addZValue(z)
    return geometry


def _write(
    job: Job, name: str, fields: QgsFields, wkb_type: Any, crs: QgsCoordinateReferenceSystem, rows: Rows
) -> None:
    if not job.given(name):
        return
    job.progress.check()
    job.presentation.looks[name].written = fields.names()
    # With no CRS, a temporary layer would be in EPSG:4326, and a GeoPackage in some other degrees.
    if wkb_type != QgsWkbTypes.Type.NoGeometry and not crs.isValid():
        crs = local_grid()
    layer = _Layer(fields, wkb_type, crs, job.progress.watched(rows))
    if path := job.outputs.layer_file(name):
        _write_file(job, name, path, _suited_to(job, path, layer))
        if path.suffix.lower() == ".gpkg":
            prepare_for_temporary_layer(crs)
            job.presentation.stand_ins[name] = QgsMemoryProviderUtils.createMemoryLayer(
                "", fields, wkb_type, crs
            )
    elif is_temporary(job, name):
        prepare_for_temporary_layer(crs)
        _write_directly(job, name, layer)
    else:
        job.outputs.write_last(partial(_write_directly, job, name, layer._replace(rows=list(layer.rows))))


def _suited_to(job: Job, path: Path, layer: _Layer) -> _Layer:
    """With what the file's format would otherwise lose."""
    suffix, has_geometry = path.suffix.lower(), layer.wkb_type != QgsWkbTypes.Type.NoGeometry
    if suffix in vector_files.ALWAYS_IN_DEGREES and has_geometry and not is_on_earth(job, layer.crs):
        raise InputError(
            f"{path.name} cannot hold a local grid: its metres would be read as degrees. Save it as a GeoPackage."
        )
    if (
        suffix == ".shp" and not has_geometry
    ):  # else only the .dbf is written, and the result cannot be loaded
        return layer._replace(wkb_type=QgsWkbTypes.Type.Point)
    fields, rows = QgsFields(layer.fields), layer.rows
    if suffix in vector_files.WITHOUT_GEOMETRY and (
        axes := vector_files.coordinate_names(layer.wkb_type, layer.crs)
    ):
        for axis in axes:
            fields.append(_field(free_name(axis, fields.names()), np.zeros(0)))
        rows = vector_files.with_coordinates(rows, len(axes))
    if suffix in vector_files.WITH_FORMULAS:
        rows = ((geometry, list(map(vector_files.as_cell, attributes))) for geometry, attributes in rows)
    return layer._replace(fields=fields, rows=rows)


def _write_file(job: Job, name: str, path: Path, layer: _Layer) -> None:
    staged = QgsProcessingOutputLayerDefinition(str(path))
    if isinstance(given := job.raw(name), QgsProcessingOutputLayerDefinition):
        staged.createOptions = given.createOptions  # such as the encoding
    _, count = _fill_sink(job, name, staged, layer)
    vector_files.check_written(path, count)


def _write_directly(job: Job, name: str, layer: _Layer) -> None:
    job.results[name], _ = _fill_sink(job, name, job.parameters[name], layer)


def _fill_sink(job: Job, name: str, destination: Any, layer: _Layer) -> tuple[str, int]:
    """Gives QGIS's name for what was written, and the number of features."""
    try:
        sink, written = job.algorithm.parameterAsSink(
            {name: destination}, name, job.context, layer.fields, layer.wkb_type, layer.crs
        )
    except QgsProcessingException as error:
        raise InputError(str(error)) from None
    count = 0
    try:
        for count, (geometry, attributes) in enumerate(layer.rows, 1):
            feature = QgsFeature(layer.fields)
            feature.setGeometry(geometry)
            feature.setAttributes(attributes)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise InputError(
                    f"{job.label(name)}: feature {count} could not be written. {sink.lastError()}"
                )
        sink.flushBuffer()
    finally:
        del sink  # closes the file
    return written, count
