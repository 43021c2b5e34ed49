"""geoid:detectdeformation"""

from __future__ import annotations

from geoid_plugin.algorithms.networks import epochs, inputs, layers
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.dates import iso_date
from geoid_plugin.common.threads import interruptibly
from geoid_plugin.fields import deformation as fields
from geoid_plugin.networks import Deformation, detect_deformation
from geoid_plugin.networks.deformation import common_stations
from geoid_plugin.networks.local_frame import (
    local_vectors,
)
from geoid_plugin.networks.significance import check_alpha
from geoid_plugin.networks.stations import select
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.reports.deformation import verdict, write_deformation_report


class DetectDeformation(GeoidAlgorithm):
    ID = "detectdeformation"
    PAGE = "deformation"
    TITLE = "Detect deformation between two epochs"
    TAGS = "gnss, gps, monitoring, displacement, movement, congruence, hannover, pelzer, iwst, landslide, dam, sinex"
    HELP = (
        "Adjusts two epochs of a GNSS network, finds the stations that kept their shape, and tests every "
        "station against them.\n"
        "Displacements are later minus earlier, in metres, relative to the mean of the stable stations. "
        "Blunders are reported but not removed: remove them with Adjust GNSS network, and give its solution."
    )

    def declare(self, add: Parameters) -> None:
        inputs.declare_table(add, "EPOCH_1", "Earlier epoch", inputs.BASELINE_FORMATS, needed=True)
        inputs.declare_table(add, "EPOCH_2", "Later epoch", inputs.BASELINE_FORMATS, needed=True)
        inputs.declare_stations(add)
        add.text(
            "REFERENCE_STATIONS",
            "Reference stations",
            "Comma-separated ids of those believed stable; they are tested first. By default all stations.",
        )
        add.choice(
            "METHOD",
            "Method",
            "θ² takes out one station at a time. IWST first finds the datum with the least sum of displacements.",
            ["θ² (Hannover)", "IWST (robust)"],
        )
        inputs.declare_alpha(add, "any station is called moved when none has")
        inputs.declare_baseline_columns(add.advanced(), "EPOCH_COLUMNS", "Columns of the epochs")
        inputs.declare_table_options(add)
        epochs.declare_datum(add)
        layers.declare_map(add)
        add.output_layer(
            "OUTPUT",
            "Displacements",
            "Each station's displacement in metres, and its tests.",
            fields.DISPLACEMENTS,
        )
        add.output_layer("VECTORS", "Displacement arrows", "Horizontal, and enlarged.", fields.ARROWS, "line")
        layers.declare_arrow_ellipses(add, fields.ELLIPSES)
        declare_report(add, "The verdict, and the tests step by step.")
        add.output_number("MOVED", "Number of moved stations")
        add.output_text("MOVED_IDS", "Moved stations")

    def execute(self, job: Job) -> None:
        alpha, log = job.number("ALPHA"), job.progress
        check_alpha(alpha)
        earlier, later = surveys = [inputs.read_survey(job, name) for name in ("EPOCH_1", "EPOCH_2")]
        common_stations(earlier.station_ids, later.station_ids)
        if earlier.year and later.year and earlier.year > later.year:
            log.warn(
                f"The earlier epoch is dated {iso_date(earlier.year)} and the later one {iso_date(later.year)}. "
                "If they are swapped, every displacement points the wrong way."
            )
        solutions, summaries = epochs.free_epochs(surveys, inputs.read_stations(job), alpha, log.part(0, 0.4))
        result = detect_deformation(
            *(interruptibly(solution.whole, log) for solution in solutions),
            reference_stations=job.ids("REFERENCE_STATIONS"),
            robust=job.choice("METHOD") == 1,
            datum_parameters=epochs.datum_parameters(job),
            alpha=alpha,
            progress=log,
        )
        log.report(0.8)
        log.info(verdict(result))
        _write_layers(job, result)
        if request := report_request(job):
            write_deformation_report(request, result, summaries, job.number("EXAGGERATION"))
        moved = select(result.ids, result.moved)
        job.results.update(MOVED=len(moved), MOVED_IDS=",".join(moved))


def _write_layers(job: Job, result: Deformation) -> None:
    columns = fields.displacement_columns(result)
    local = local_vectors(result.xyz, result.displacements)
    layers.write_layer(job, "OUTPUT", "PointZ", result.xyz[:, None], columns)
    job.show("OUTPUT", network_styles.compared_stations)
    layers.write_arrows(job, result.xyz, local, result.ellipses(), result.alpha, columns)
