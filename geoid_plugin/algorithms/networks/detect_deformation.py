"""geoid:detectdeformation"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.networks import inputs, layers
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress, RecordingProgress
from geoid_plugin.networks import Adjustment, Deformation, Stations, adjust, detect_deformation
from geoid_plugin.networks.deformation import common_stations
from geoid_plugin.networks.local_frame import local_covariances, local_vectors, offset_positions, sigmas
from geoid_plugin.networks.significance import check_alpha
from geoid_plugin.networks.stations import select
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.styles import style_on_load
from geoid_plugin.reports.deformation import verdict, write_deformation_report

_THETA_SQUARED = 0


class DetectDeformation(GeoidAlgorithm):
    ID = "detectdeformation"
    TITLE = "Detect deformation between two epochs"
    TAGS = "gnss, gps, monitoring, displacement, movement, congruence, hannover, pelzer, landslide, dam"
    HELP = (
        "Adjusts two epochs of a GNSS network, finds the stations that kept their shape, and tests every "
        "station against them.\n"
        "Displacements are later minus earlier, in metres, relative to the mean of the stable stations. "
        "Blunders are reported but not removed: remove them with Adjust GNSS network, and give its solution."
    )

    def declare(self, add: Parameters) -> None:
        inputs.declare_table(add, "EPOCH_1", "Earlier epoch", inputs.BASELINE_COLUMNS)
        inputs.declare_table(add, "EPOCH_2", "Later epoch", inputs.BASELINE_COLUMNS)
        inputs.declare_stations(add)
        add.text(
            "REFERENCE_STATIONS",
            "Reference stations",
            "Comma-separated ids of those believed stable; they are tested first. By default all stations.",
        )
        add.choice(
            "METHOD",
            "Method",
            "How the stable stations are found.",
            ["θ² (Hannover)", "IWST (not available)"],
        )
        add.number(
            "ALPHA",
            "Significance level",
            "The chance that any station is called moved when none has. Ellipses have a confidence of "
            "1 minus this.",
            0.05,
        )
        layers.declare_map(add)
        add.output_layer("OUTPUT", "Displacements", "Each station's displacement in metres, and its test.")
        add.output_layer("VECTORS", "Displacement arrows", "Horizontal, and enlarged.", "line")
        add.output_layer("ELLIPSES", "Confidence ellipses", "At the arrows' tips, to their scale.", "polygon")
        add.output_file("REPORT", "Report", "The verdict, and the tests step by step.", "HTML files (*.html)")
        add.output_number("MOVED", "Number of moved stations")
        add.output_text("MOVED_IDS", "Moved stations")

    def execute(self, job: Job) -> None:
        if job.choice("METHOD") != _THETA_SQUARED:
            raise InputError("IWST is not available in this version. Choose θ².")
        alpha, log = job.number("ALPHA"), job.progress
        check_alpha(alpha)
        earlier, later = (inputs.read_survey(job, name, log) for name in ("EPOCH_1", "EPOCH_2"))
        common_stations(earlier.baselines.station_ids, later.baselines.station_ids)
        known = inputs.read_stations(job, log) or earlier.stations or later.stations
        first = _adjust_epoch(1, earlier, known, alpha, log)
        second = _adjust_epoch(2, later, Stations(first.ids, first.xyz), alpha, log)
        result = detect_deformation(
            first.epoch(),
            second.epoch(),
            reference_stations=job.ids("REFERENCE_STATIONS"),
            alpha=alpha,
            progress=log,
        )
        log.report(0.8)
        log.info(verdict(result))
        exaggeration = _write_layers(job, result)
        if path := job.output_file("REPORT"):
            epochs = [(earlier.name, first), (later.name, second)]
            write_deformation_report(path, result, epochs, exaggeration, log.warnings)
        moved = select(result.ids, result.moved)
        job.results.update(MOVED=len(moved), MOVED_IDS=",".join(moved))


def _adjust_epoch(
    number: int, survey: inputs.Survey, known: Stations | None, alpha: float, log: Progress
) -> Adjustment:
    prefix = f"Epoch {number}: "
    try:
        result = adjust(survey.baselines, known, alpha=alpha, progress=RecordingProgress(log, prefix))
    except InputError as error:
        raise InputError(f"{prefix}{error}") from None
    if result.outliers.any():
        log.warn(
            f"{prefix}An outlier can look like movement, or hide it. Remove it with Adjust GNSS network, and "
            "give that solution as the epoch."
        )
    log.report(0.2 * number)
    return result


def _write_layers(job: Job, result: Deformation) -> float:
    """Gives the exaggeration that they are drawn with."""
    local, ellipses = local_vectors(result.xyz, result.displacements), result.ellipses()
    reach = np.hypot(local[:, 0], local[:, 1]) + ellipses.major
    exaggeration = layers.choose_exaggeration(job, result.xyz, max(reach.max(), 2 * ellipses.major.max()))
    moved = np.ma.array(result.moved, mask=np.isnan(result.tests))
    columns = {
        "id": result.ids,
        **layers.named("dx dy dz", result.displacements),
        **layers.named("de dn du", local),
        **layers.named("se sn su", sigmas(local_covariances(result.xyz, result.covariances))),
        "test": result.tests,
        "critical": np.full(len(local), result.critical),
        "moved": moved,
        "stable": result.stable,
    }
    layers.write_layer(job, "OUTPUT", "PointZ", result.xyz[:, None], columns)
    style_on_load(job, "OUTPUT", network_styles.compared_stations)

    drawn = ~moved.mask  # a sole reference station has neither arrow nor ellipse
    tips = exaggeration * local[:, None, :2]
    arrows = offset_positions(result.xyz, np.concatenate([np.zeros_like(tips), tips], axis=1))
    columns["scale"] = np.full(len(local), exaggeration)
    layers.write_layer(job, "VECTORS", "LineString", arrows[drawn], layers.rows(columns, drawn))
    style_on_load(job, "VECTORS", lambda layer: network_styles.arrows(layer, exaggeration))

    rings = offset_positions(result.xyz, tips + exaggeration * ellipses.outlines())
    columns = {**layers.ellipse_columns(result.ids, ellipses, result.alpha, exaggeration), "moved": moved}
    layers.write_layer(job, "ELLIPSES", "Polygon", rings[drawn], layers.rows(columns, drawn))
    style_on_load(job, "ELLIPSES", lambda layer: network_styles.displacement_ellipses(layer, exaggeration))
    return exaggeration
