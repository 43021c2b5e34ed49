from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from geoid_plugin.algorithms.heights.geoids import check_against_model
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats import point_lists
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.point_lists import Layout
from geoid_plugin.formats.tables import Table, read_table
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import is_on_earth, to_geographic, wgs84
from geoid_plugin.qgis_support.features import write_features
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.surfaces.plausibility import DATUM_OFFSET

_AREA_MARGIN = 3.0  # degrees; systems are used somewhat beyond their stated area


class ImportPoints(GeoidAlgorithm):
    ID = "importpoints"
    TITLE = "Import a list of points"
    HELP = (
        "Reads a text file or workbook of points as it was saved: any separator, encoding and decimal mark, with "
        "or without a header. Ids stay text, h and H stay apart, and heights come in metres."
    )
    TAGS = "csv, txt, excel, xlsx, points, benchmarks, survey, import, dms"

    def declare(self, add: Parameters) -> None:
        add.file("INPUT", "List of points", "A text file, .xlsx or .ods.")
        words = "id, lat, lon, east, north, h, H, N, sigma, gravity, anomaly, xi, eta, and - to skip one"
        add.text(
            "COLUMNS",
            "Columns",
            f"In the file's order, such as “id lat lon h H”: {words}. Where empty, by the header.",
        )
        add.crs(
            "CRS", "Coordinate system", "WGS 84 for latitude and longitude where empty; else a local grid."
        )
        add.output_layer(
            "OUTPUT", "Points", "With id, the heights that the list has, and its other columns as text."
        )

    def execute(self, job: Job) -> None:
        if (path := job.file("INPUT")) is None or not (table := read_table(path, job.progress)).rows:
            raise InputError(f"{job.label('INPUT')} holds no points.")
        layouts = point_lists.possible_layouts(table, job.text("COLUMNS"))
        crs = _crs(job, table, layouts)
        layout = _choose(job, table, layouts, crs)
        x, y = point_lists.coordinates(table, layout, crs.isGeographic())
        order = sorted(layout, key=layout.__getitem__)
        job.progress.info(
            f"The columns are read as: {', '.join(f'{layout[key] + 1} {key}' for key in order)}."
        )
        lines, placed = np.array(table.lines), np.isfinite(x + y)
        if not placed.all():
            job.progress.warn(
                f"{table.source}, line {listing(lines[~placed])}: no position; kept without geometry."
            )
        if crs.isGeographic():
            if (off := (np.abs(y) > 90) | (np.abs(x) > 360)).any():
                raise InputError(
                    f"{table.source}, line {listing(lines[off])}: no latitude and longitude. Are they swapped?"
                )
            x = np.where(x > 180, x - 360, x)
        geoid = point_lists.geoid_heights(table, layout)
        if is_on_earth(job, crs) and (known := placed & np.isfinite(geoid)).any():
            check_against_model(
                job,
                "The list's geoid heights",
                *to_geographic(job, crs, x[known], y[known]),
                geoid[known],
                False,
            )

        columns = {
            "id": np.array(
                table.texts(layout["id"]) if "id" in layout else (np.arange(len(x)) + 1).astype(str)
            )
        }
        columns |= point_lists.heights(table, layout)
        columns |= {
            key: table.plain_numbers(layout[key]) for key in point_lists.MEASUREMENTS if key in layout
        }
        for index, header in enumerate(() if job.given("COLUMNS") else table.headers):
            if (
                header
                and index not in layout.values()
                and header.lower() not in ("fid", *map(str.lower, columns))
            ):
                columns[header] = np.array(table.texts(index))
        geometries = (
            QgsGeometry.fromPointXY(QgsPointXY(a, b)) if ok else QgsGeometry()
            for a, b, ok in zip(x.tolist(), y.tolist(), placed)
        )
        write_features(job, "OUTPUT", "Point", crs, geometries, columns)


def _crs(job: Job, table: Table, layouts: list[Layout]) -> QgsCoordinateReferenceSystem:
    crs, keys = job.crs("CRS"), point_lists.position_keys(layouts[0])
    if keys == ("lon", "lat"):
        if crs and not crs.isGeographic():
            raise InputError(f"{table.source} is in latitude and longitude, but {crs.authid()} is projected.")
        return crs or wgs84()
    if crs:
        return crs
    if len(layouts) > 1 and np.nanmax(np.abs(point_lists.coordinates(table, layouts[0], True))) <= 360:
        return wgs84()  # if the geoid bears it out
    job.progress.warn(
        "No coordinate system is given, so the points are in a local grid with no position on Earth."
    )
    return QgsCoordinateReferenceSystem()


def _choose(job: Job, table: Table, layouts: list[Layout], crs: QgsCoordinateReferenceSystem) -> Layout:
    """The reading that puts the points in the system's area, and their geoid heights near EGM96's."""
    named, first = len(layouts) == 1, layouts[0]
    if named and (point_lists.position_keys(first) != ("x", "y") or not is_on_earth(job, crs)):
        return first
    if not is_on_earth(job, crs):
        raise point_lists.ambiguity(table)
    if named:  # in many countries X is north
        layouts = [first, {**first, "x": first["y"], "y": first["x"]}]
    fitting, inside = [], []
    for layout in layouts:
        x, y = point_lists.coordinates(table, layout, crs.isGeographic())
        some = np.flatnonzero(np.isfinite(x + y))[:: len(x) // 50 + 1]
        longitude, latitude = to_geographic(job, crs, x[some], y[some])
        if _in_area(crs, longitude, latitude):
            inside.append(layout)
            misfit = np.abs(
                point_lists.geoid_heights(table, layout)[some]
                - bundled_geoid_height("EGM96", longitude, latitude)
            )
            fitting += [layout] * bool((misfit <= DATUM_OFFSET).sum() > np.isfinite(misfit).sum() / 2)
    for candidates in (inside, fitting) if named else (fitting,):
        if len(candidates) == 1:
            if named and candidates[0] is not first:
                job.progress.warn(
                    "X is taken as north and Y as east: only so do the points fit the coordinate system."
                )
            return candidates[0]
    raise point_lists.ambiguity(table)


def _in_area(crs: QgsCoordinateReferenceSystem, longitude: Array, latitude: Array) -> bool:
    area = crs.bounds()
    if area.isNull() or area.xMinimum() >= area.xMaximum():
        return bool(np.isfinite(latitude).all())
    across = np.abs((longitude - area.center().x() + 180) % 360 - 180) - area.width() / 2
    along = np.abs(latitude - area.center().y()) - area.height() / 2
    return bool(np.mean(np.maximum(across, along) <= _AREA_MARGIN) > 0.5)
