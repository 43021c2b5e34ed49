"""geoid:trackdeviation"""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import on_all_cores, scipy
from geoid_plugin.fields.gnss import DEVIATION_STATISTICS, DEVIATIONS, Group, group_columns
from geoid_plugin.formats.tables import roles
from geoid_plugin.gnss.tracks import PIECE, headings, match_roads, number_tracks, statistics
from geoid_plugin.qgis_support import gnss_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import is_on_earth, to_geographic
from geoid_plugin.qgis_support.features import write_table
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.lines import cut, read_segments
from geoid_plugin.qgis_support.parameters import Parameters, Usual
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.reports.maps import Plan
from geoid_plugin.reports.tracks import MOST_MAPPED, MappedFixes, write_deviation_report


class TrackDeviation(GeoidAlgorithm):
    ID = "trackdeviation"
    TITLE = "Deviation of a track from the roads"
    TAGS = "gnss, gps, vehicle, track, road, centreline, accuracy, map matching, map scale"
    HELP = (
        "Gives each fix's distance from the road centreline in metres, positive to the right of the direction of "
        "travel. Only roads that run that way are taken, so a crossing road is not.\n"
        "Statistics come by group and by number of satellites, with the largest map scale that the track is fit "
        "for. They include the lane's own distance from the centreline, and the map's errors."
    )

    def declare(self, add: Parameters) -> None:
        more = add.advanced()
        add.layer("INPUT", "Fixes", "Give points in any CRS, such as those from Import an NMEA log.")
        add.layer("CENTRELINES", "Road centrelines", "Give lines in any CRS.", "line")
        add.field(
            "GROUP_FIELD",
            "Group by",
            "Statistics are given for each value of this field, such as how built-up the area is.",
            "INPUT",
        )
        add.number(
            "MAX_DISTANCE",
            "Farthest road (m)",
            "A fix with no fitting road within this distance gets no value.",
            50.0,
            decimals=1,
        )
        more.field(
            "TIME_FIELD",
            "Time",
            "This field orders the fixes. By default it is the field time, or else the layer's own order is "
            "kept.",
            "INPUT",
        )
        more.field(
            "TRACK_FIELD",
            "Track",
            "This field tells several tracks apart. By default it is the field track.",
            "INPUT",
        )
        more.field(
            "SATELLITES_FIELD", "Number of satellites", "By default it is the field satellites.", "INPUT"
        )
        more.flag(
            "USE_HEADING", "Use the heading", "Switch it off for points that form no track.", default=True
        )
        more.number(
            "MAP_TOLERANCE",
            "Tolerance on the map (mm)",
            "This is the distance on paper that 95% of the fixes must keep to.",
            0.2,
            decimals=2,
            usual=Usual(0.005, math.inf, "mm", "m", 1000),
        )
        add.output_layer(
            "OUTPUT",
            "Deviations",
            "It has the fixes, each with its deviation in metres and the feature id of its road.",
            DEVIATIONS,
        )
        add.output_layer(
            "STATISTICS",
            "Statistics",
            "They are in metres: for all fixes, by group and by number of satellites.",
            DEVIATION_STATISTICS,
            "table",
        )
        declare_report(add, "It gives the statistics and their plots.")
        add.output_number("RMS", "RMS deviation (m)")
        add.output_number("MAP_SCALE", "Largest map scale, 1 to")

    def execute(self, job: Job) -> None:
        farthest = job.number("MAX_DISTANCE")
        tolerance = job.number("MAP_TOLERANCE") / 1000
        if not (0 < farthest <= 10_000 and tolerance > 0):
            raise InputError(
                f"{job.label('MAX_DISTANCE')} must be above 0 and at most 10,000, and the tolerance above 0."
            )
        points = PointLayer(job, "INPUT")
        segments, roads, crs = read_segments(job, "CENTRELINES")
        if is_on_earth(job, crs) != is_on_earth(job, points.crs):
            raise InputError("One of the layers has no coordinate system. Assign it one.")
        if not is_on_earth(job, crs):
            job.progress.warn(
                "The layers have no position on Earth, and are taken to share one grid in metres."
            )
        xyz = _in_space(job, points.crs, points.x, points.y)
        order, tracks = _in_order(job, points, np.isfinite(xyz[:, 0]))
        xyz = xyz[order]
        pieces, owners = _pieces(job, crs, segments, xyz, farthest)
        ups = xyz if is_on_earth(job, crs) else np.tile([0.0, 0, 1], (len(xyz), 1))
        directions = headings(xyz, tracks) if job.flag("USE_HEADING") else np.zeros((1, *xyz.shape))
        matches = match_roads(xyz, ups, directions, pieces, farthest, job.progress.part(0.3, 0.7))

        deviations = np.full(len(points.features), np.nan)
        road = np.ma.masked_all(len(points.features), int)
        deviations[order] = matches.deviations
        road[order] = np.ma.array(roads[owners[matches.pieces]], mask=matches.pieces < 0)
        if lone := int(np.isnan(deviations).sum()):
            job.progress.warn(
                f"{lone:,} of {len(deviations):,} fixes have no position, or no road within {farthest:g} m that runs "
                "their way. They get no deviation, and are not in the statistics."
            )
        names = points.write_with("OUTPUT", {"deviation": deviations, "road_fid": road})
        job.show("OUTPUT", lambda layer: gnss_styles.deviations(layer, names["deviation"]))
        groups = _statistics(points, deviations, tolerance)
        write_table(job, "STATISTICS", group_columns(groups))
        if request := report_request(job):
            some = slice(None, None, 1 + len(xyz) // MOST_MAPPED)
            xy = Plan(xyz[some]).xy if is_on_earth(job, crs) else xyz[some, :2]
            write_deviation_report(
                request, groups, deviations, MappedFixes(xy, deviations[order[some]]), tolerance
            )
        if lone < len(deviations):
            job.results.update(RMS=groups[0].figures["rms"], MAP_SCALE=groups[0].figures["map_scale"])


def _in_space(job: Job, crs: QgsCoordinateReferenceSystem, x: Array, y: Array) -> Array:
    if is_on_earth(job, crs):
        return WGS84_SHAPE.to_cartesian(*to_geographic(job, crs, x, y), 0.0)
    return np.stack([x, y, 0 * x], axis=-1)


def _in_order(job: Job, points: PointLayer, placed: Array) -> tuple[Array, Array]:
    """The indices of the fixes as they were driven, and the track of each."""
    if not placed.any():
        raise InputError(f"{points.name} has no points.")
    time = points.field("TIME_FIELD", roles.FIX_TIME)
    track = points.field("TRACK_FIELD", roles.TRACK)
    seconds = points.seconds(time) if time else np.full(len(placed), np.nan)
    if np.isnan(seconds[placed]).any():
        job.progress.info("The fixes are taken in the order of the layer.")
        seconds = np.arange(len(placed), dtype=float)
    tracks = (
        np.unique(points.texts(track), return_inverse=True)[1] if track else np.zeros(len(placed), dtype=int)
    )
    order = np.lexsort([seconds, tracks])
    order = order[placed[order]]
    return order, tracks[order] * (len(order) + 1) + number_tracks(seconds[order])


def _pieces(
    job: Job, crs: QgsCoordinateReferenceSystem, segments: Array, xyz: Array, farthest: float
) -> tuple[Array, Array]:
    """The roads near the fixes, cut in their own CRS, in which they are straight; and each piece's segment."""
    owners = np.arange(len(segments))
    tree = scipy.spatial.cKDTree(xyz, balanced_tree=False)
    for longest in 100 * PIECE, PIECE:
        ends = np.nan_to_num(_in_space(job, crs, segments[..., 0], segments[..., 1]))
        lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
        distances, _ = tree.query(ends.mean(axis=1), eps=0.5, **on_all_cores())
        near = (lengths > 0) & (distances <= 1.5 * (lengths + farthest))
        if not near.any():
            raise InputError(
                f"No centreline is within {farthest:g} m of a fix. Check both layers' coordinate systems."
            )
        segments, parents = cut(segments[near], np.ceil(lengths[near] / longest).astype(int))
        owners = owners[near][parents]
    return _in_space(job, crs, segments[..., 0], segments[..., 1]), owners


def _statistics(points: PointLayer, deviations: Array, tolerance: float) -> list[Group]:
    rows = [Group("all", "", statistics(deviations, tolerance))]
    for by, field in (
        ("group", points.field("GROUP_FIELD")),
        ("satellites", points.field("SATELLITES_FIELD", roles.SATELLITES)),
    ):
        if field:
            values, index = np.unique(points.texts(field), return_inverse=True)
            groups = np.split(
                deviations[np.argsort(index, kind="stable")], np.cumsum(np.bincount(index))[:-1]
            )
            found = [
                Group(by, str(value), statistics(group, tolerance)) for value, group in zip(values, groups)
            ]
            rows += sorted(found, key=lambda row: row.name.zfill(20) if row.name.isdecimal() else row.name)
    return rows
