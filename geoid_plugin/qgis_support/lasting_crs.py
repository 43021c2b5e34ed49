"""Coordinate systems that outlive the run.

In QGIS 3.22 a CRS belongs to the thread that first builds it, and QGIS hands that one out ever after. When a worker
thread expires, some 30 s after a run, its CRSs die: layers in them are no longer drawn, until QGIS is restarted.
So each is first built in a thread that never ends. The main thread would do, but may be waiting for the run.
"""

from __future__ import annotations

import functools
import os
import queue
import re
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from geoid_plugin.qgis_support.destinations import source_of
from geoid_plugin.qgis_support.values import Values

_Result = TypeVar("_Result")
_FIRST_SOUND_VERSION = 34000  # the first on which it is known not to happen


def _is_at_risk() -> bool:
    application = QCoreApplication.instance()
    in_worker = application is not None and QThread.currentThread() is not application.thread()
    return in_worker and Qgis.QGIS_VERSION_INT < _FIRST_SOUND_VERSION


@functools.cache
def _orders() -> queue.SimpleQueue[tuple[Callable[[], Any], Future[Any]]]:
    """Starts the lasting thread."""
    orders: queue.SimpleQueue[tuple[Callable[[], Any], Future[Any]]] = queue.SimpleQueue()

    def serve() -> None:
        while True:
            build, answer = orders.get()
            try:
                answer.set_result(build())
            except Exception as error:
                answer.set_exception(error)

    threading.Thread(target=serve, name="geoid-crs", daemon=True).start()
    return orders


def _lastingly(build: Callable[[], _Result]) -> _Result:
    if not _is_at_risk():
        return build()
    answer: Future[_Result] = Future()
    _orders().put((build, answer))
    return answer.result()


def crs_from(definition: str) -> QgsCoordinateReferenceSystem:
    """From a code, WKT or a PROJ string; invalid if that is not known. Build no CRS in any other way."""
    if definition.startswith("+"):
        definition = f"PROJ:{definition}"
    elif re.match(r"\w+\[", definition):
        definition = f"WKT:{definition}"
    return _lastingly(lambda: QgsCoordinateReferenceSystem(definition))


def prepare_for_temporary_layer(crs: QgsCoordinateReferenceSystem) -> None:
    """Such a layer builds its CRS again, from a text of its own."""
    if _is_at_risk():
        point = QgsWkbTypes.Type.Point
        _lastingly(lambda: QgsMemoryProviderUtils.createMemoryLayer("", QgsFields(), point, crs).crs())


def prepare_for_parameters(values: Values) -> None:
    """Builds the CRSs that QGIS is about to build from texts: codes, extents, points, and the paths of layers."""
    if not _is_at_risk():
        return
    for definition in values.algorithm.parameterDefinitions():
        kind = definition.type()
        if kind not in ("crs", "extent", "point", "source", "raster"):
            continue
        if not isinstance(text := source_of(values, definition.name()), str):
            continue
        if _is_file(text):
            _lastingly(functools.partial(_open, text, kind))
        elif kind == "crs":
            _lastingly(functools.partial(QgsCoordinateReferenceSystem, text))
        elif in_brackets := re.search(r"\[(.*)\]", text):
            _lastingly(functools.partial(QgsCoordinateReferenceSystem, in_brackets[1]))


def _is_file(text: str) -> bool:
    return os.path.exists(text.partition("|")[0])


def _open(source: str, kind: str) -> None:
    if kind == "raster" or not QgsVectorLayer(source, "", "ogr").isValid():
        QgsRasterLayer(source, "", "gdal")
