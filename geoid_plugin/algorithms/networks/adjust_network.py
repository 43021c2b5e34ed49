"""geoid:adjustnetwork"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.networks import inputs, layers
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.solution_file import write_solution
from geoid_plugin.networks import Adjustment, adjust
from geoid_plugin.networks.local_frame import local_covariances, offset_positions, sigmas
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.styles import style_on_load
from geoid_plugin.reports.adjustment import write_adjustment_report

_FREE, _FIXED, _WEIGHTED = range(3)


class AdjustNetwork(GeoidAlgorithm):
    ID = "adjustnetwork"
    TITLE = "Adjust GNSS network"
    TAGS = "gnss, gps, baseline, least squares, adjustment, free network, error ellipse, outlier"
    HELP = (
        "Adjusts GNSS baselines by least squares with their full covariances, as a free network or on "
        "fixed stations, and tests each baseline for a blunder.\n"
        "Lengths are in metres and sigmas are a posteriori. The solution file can be given as an epoch "
        "to Detect deformation."
    )

    def declare(self, add: Parameters) -> None:
        inputs.declare_table(add, "BASELINES", "Baselines", inputs.BASELINE_COLUMNS)
        inputs.declare_stations(add)
        add.choice(
            "DATUM",
            "Datum",
            "A free network takes its shape from the baselines alone. Fixed stations keep their positions.",
            ["Free network", "Fixed stations", "Weighted control (not available)"],
        )
        add.text(
            "DATUM_STATIONS",
            "Datum stations",
            "Comma-separated ids. By default all stations of a free network, or those marked as fixed.",
        )
        add.choice(
            "OUTLIERS", "Outliers", "Removal takes the worst baseline, one at a time.", ["Flag", "Remove"]
        )
        add.number(
            "ALPHA",
            "Significance level",
            "The chance that a sound network has any baseline called an outlier. Ellipses have a "
            "confidence of 1 minus this.",
            0.05,
        )
        layers.declare_map(add)
        add.output_layer("OUTPUT", "Adjusted stations", "Coordinates and sigmas, in metres.")
        add.output_layer("RESIDUALS", "Baseline residuals", "Observed minus adjusted, with tests.", "line")
        add.output_layer("ELLIPSES", "Confidence ellipses", "Horizontal, and enlarged.", "polygon")
        add.output_file("SOLUTION", "Solution", "An epoch for deformation analysis.", "JSON files (*.json)")
        add.output_file("REPORT", "Report", "Tests, coordinates and residuals.", "HTML files (*.html)")
        add.output_number("VTPV", "Weighted sum of squared residuals")
        add.output_number("DOF", "Degrees of freedom")
        add.output_number("VARIANCE_FACTOR", "A posteriori variance factor")

    def execute(self, job: Job) -> None:
        datum, log = job.choice("DATUM"), job.progress
        if datum == _WEIGHTED:
            raise InputError(
                "Weighted control is not available in this version. Choose a free or a fixed datum."
            )
        survey = inputs.read_survey(job, "BASELINES", log)
        stations = inputs.read_stations(job, log) or survey.stations
        if datum == _FREE and stations and stations.fixed:
            log.warn(
                "Stations marked as fixed are not held in a free network. To hold them, change the datum."
            )
        result = adjust(
            survey.baselines,
            stations,
            fixed=datum == _FIXED,
            datum_stations=job.ids("DATUM_STATIONS"),
            remove_outliers=job.choice("OUTLIERS") == 1,
            alpha=job.number("ALPHA"),
            progress=log,
        )
        log.report(0.5)
        exaggeration = layers.choose_exaggeration(job, result.xyz, 2 * result.ellipses().major.max())
        _write_stations(job, result)
        _write_residuals(job, result)
        _write_ellipses(job, result, exaggeration)
        if path := job.output_file("SOLUTION"):
            write_solution(path, result)
        if path := job.output_file("REPORT"):
            write_adjustment_report(path, result, survey.name, exaggeration, log.warnings)
        job.results.update(
            VTPV=result.vtpv, DOF=result.dof, VARIANCE_FACTOR=result.variance_factor if result.dof else None
        )


def _write_stations(job: Job, result: Adjustment) -> None:
    columns = {
        "id": result.ids,
        **layers.named("x y z", result.xyz),
        **layers.named("sx sy sz", sigmas(result.covariances)),
        **layers.named("se sn su", sigmas(local_covariances(result.xyz, result.covariances))),
        "datum": result.datum,
    }
    layers.write_layer(job, "OUTPUT", "PointZ", result.xyz[:, None], columns)
    style_on_load(job, "OUTPUT", network_styles.adjusted_stations)


def _write_residuals(job: Job, result: Adjustment) -> None:
    baselines = result.baselines
    columns = {
        "from": baselines.starts,
        "to": baselines.ends,
        "length": np.linalg.norm(baselines.vectors, axis=1),
        **layers.named("vx vy vz", result.residuals),
        **layers.named("ve vn vu", result.local_residuals),
        "test": result.tests,
        "critical": result.critical,
        "outlier": np.ma.array(result.outliers, mask=np.isnan(result.tests)),
        "removed": result.removed,
    }
    ends = result.xyz[np.column_stack(baselines.station_indices(result.ids))]
    layers.write_layer(job, "RESIDUALS", "LineString", ends, columns)
    style_on_load(job, "RESIDUALS", network_styles.baselines)


def _write_ellipses(job: Job, result: Adjustment, exaggeration: float) -> None:
    ellipses = result.ellipses()
    drawn = ellipses.major > 0  # a fixed station has none
    columns = layers.ellipse_columns(result.ids, ellipses, result.alpha, exaggeration)
    rings = offset_positions(result.xyz, exaggeration * ellipses.outlines())
    layers.write_layer(job, "ELLIPSES", "Polygon", rings[drawn], layers.rows(columns, drawn))
    style_on_load(job, "ELLIPSES", lambda layer: network_styles.position_ellipses(layer, exaggeration))
