"""The output REPORT of any algorithm: its parameters, and what its frame needs from QGIS."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.qgis_support.coordinates import (
    axis_names,
    changes_datum,
    is_on_earth,
    to_geographic,
    transform,
    unit_symbol,
    wgs84,
)
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.translation import catalogue
from geoid_plugin.reports.request import Coordinates, Request

_WEB_MERCATOR = ("EPSG:3857", "EPSG:900913")  # a background map's system, in which nobody wants coordinates
_BEYOND_ITS_AREA = 3.0  # degrees; zones are often used some way past their borders


def declare_report(add: Parameters, help: str, **output: bool) -> None:
    more = add.advanced()
    more.text(
        "REPORT_PROJECT",
        "Report: project",
        "It stands in the title block. By default it is the title of the QGIS project.",
    )
    more.text("REPORT_AUTHOR", "Report: author", "By default it is the author in the project's metadata.")
    more.text(
        "REPORT_CLIENT",
        "Report: client",
        "By default it is the contact in the project's metadata whose role is owner.",
    )
    add.output_file("REPORT", "Report", help, "HTML files (*.html)", **output)


def report_request(job: Job, own_crs: QgsCoordinateReferenceSystem | None = None) -> Request | None:
    """None if the report is skipped. Call it once, after the last warning. `own_crs` is the outputs' default."""
    if (path := job.output_file("REPORT")) is None:
        return None
    project = job.algorithm.project_facts
    return Request(
        path,
        job.presentation.provenance,
        job.progress.warnings,
        project=job.text("REPORT_PROJECT") or project.title,
        author=job.text("REPORT_AUTHOR") or project.author,
        client=job.text("REPORT_CLIENT") or project.client,
        progress=job.progress,
        in_users_system=partial(coordinates_for_client, job, wgs84(), own_crs=own_crs),
        catalogue=catalogue(),
    )


def coordinates_for_client(
    job: Job,
    crs: QgsCoordinateReferenceSystem,
    x: Array,
    y: Array,
    own_crs: QgsCoordinateReferenceSystem | None = None,
) -> Coordinates:
    """Points of `crs`, in the system that the outputs were given, else in the project's, else as they are."""
    if not is_on_earth(job, crs):
        return Coordinates(x, y, "m", "the local grid")
    longitude, latitude = to_geographic(job, crs, x, y)
    target = (job.crs("CRS") if job.algorithm.parameterDefinition("CRS") else None) or own_crs
    if target is None:
        project = job.algorithm.project_facts.crs
        target = project if project and _suits(job, project, longitude, latitude) else crs
    name = (
        f"{target.description()} ({target.authid()})"
        if target.authid()
        else target.description() or target.toProj()
    )
    caution = "QGIS has transformed them from another datum, which may be far less accurate than the survey."
    caution *= target not in (crs, own_crs) and changes_datum(job, crs, target, longitude, latitude)
    return Coordinates(
        *transform(job, crs, target, x, y), unit_symbol(target), name, caution, axis_names(target)
    )


def _suits(job: Job, crs: QgsCoordinateReferenceSystem, longitude: Array, latitude: Array) -> bool:
    if crs.authid() in _WEB_MERCATOR or "+proj=geocent" in crs.toProj() or not is_on_earth(job, crs):
        return False
    placed = np.isfinite(longitude)
    area = crs.bounds()
    if not np.isfinite(transform(job, wgs84(), crs, longitude[placed], latitude[placed])).all():
        return False
    if area.isNull() or area.height() <= 0:  # a system of the user's own has no stated area
        return True
    width = area.width() if area.width() > 0 else area.width() + 360
    across = np.abs(wrapped(longitude[placed] - area.xMinimum() - width / 2)) - width / 2
    along = np.abs(latitude[placed] - area.center().y()) - area.height() / 2
    return bool((np.maximum(across, along) <= _BEYOND_ITS_AREA).all())
