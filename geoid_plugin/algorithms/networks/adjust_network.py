"""geoid:adjustnetwork"""

from __future__ import annotations

from geoid_plugin.algorithms.networks import adjustment_layers, adjustment_options, inputs, layers
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.fields import adjustment as fields
from geoid_plugin.formats.networks.sinex import write_sinex
from geoid_plugin.formats.networks.solution import write_solution
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.networks import OutlierTest, adjust
from geoid_plugin.networks.loops import close_loops
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.features import write_table
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.table_inputs import declare_columns
from geoid_plugin.reports.adjustment import write_adjustment_report

_FREE, _FIXED, _WEIGHTED = range(3)


class AdjustNetwork(GeoidAlgorithm):
    ID = "adjustnetwork"
    TITLE = "Adjust GNSS network"
    TAGS = "gnss, gps, baseline, least squares, adjustment, free network, error ellipse, outlier, loop, sinex"
    HELP = (
        "Adjusts GNSS baselines by least squares with their full covariances: as a free network, on fixed "
        "stations or on weighted control. Closes the loops, tests each baseline for a blunder, and says how large "
        "a blunder could go unseen.\n"
        "Lengths are in metres. The solution file can be given as an epoch to the deformation algorithms."
    )

    def declare(self, add: Parameters) -> None:
        more = add.advanced()
        inputs.declare_table(add, "BASELINES", "Baselines", inputs.BASELINE_FORMATS, needed=True)
        inputs.declare_stations(add)
        add.choice(
            "DATUM",
            "Datum",
            "A free network takes its shape from the baselines alone. Fixed stations keep their positions. "
            "Weighted control is adjusted by its sigmas.",
            ["Free network", "Fixed stations", "Weighted control"],
        )
        add.text(
            "DATUM_STATIONS",
            "Datum stations",
            "Comma-separated ids. By default all stations of a free network, those marked as fixed, or "
            "those with sigmas.",
        )
        add.choice(
            "OUTLIERS", "Outliers", "Removal takes the worst baseline, one at a time.", ["Flag", "Remove"]
        )
        inputs.declare_alpha(add, "a sound network has any baseline called an outlier")
        inputs.declare_baseline_columns(more, "BASELINE_COLUMNS", "Columns of the baselines")
        inputs.declare_table_options(more)
        more.files(
            "MORE_BASELINES",
            "More baseline files",
            "Such as one RTKLIB file for each baseline.",
            optional=True,
        )
        more.file(
            "BASELINES_CROSS",
            "Covariances between baselines",
            "A table with i, j (data rows, from 0) and c_xx … c_zz in m². By default NAME_cross.csv beside NAME.csv.",
            optional=True,
        )
        declare_columns(
            more, "CROSS_COLUMNS", "Columns of such covariances", "i j c_xx c_xy c_xz …", "i=Row 1; j=Row 2"
        )
        more.choice(
            "TEST",
            "Outlier test",
            "Which one decides. Baarda's w trusts the scale of the given sigmas; the others do not need it.",
            ["The whole vector (F)", "Pope's τ", "Baarda's w"],
        )
        more.choice(
            "SIGMAS",
            "Adjusted sigmas",
            "Whether they are scaled by the variance factor.",
            ["A posteriori", "A priori"],
        )
        more.text(
            "DATE",
            "Date of the survey",
            "As 2024-05-31, for the solution and SINEX files. By default the baselines' own.",
        )
        adjustment_options.declare_weights(more)
        adjustment_options.declare_control(more)
        layers.declare_map(more)
        add.output_layer("OUTPUT", "Adjusted stations", "Coordinates and sigmas, in metres.", fields.STATIONS)
        add.output_layer(
            "RESIDUALS",
            "Baseline residuals",
            "Observed minus adjusted, with tests and reliability.",
            fields.RESIDUALS,
            "line",
        )
        add.output_layer(
            "ELLIPSES", "Confidence ellipses", "Horizontal, and enlarged.", fields.ELLIPSES, "polygon"
        )
        add.output_layer(
            "RELATIVE_ELLIPSES",
            "Relative ellipses",
            "Between the ends of each baseline.",
            fields.RELATIVE_ELLIPSES,
            "polygon",
            createByDefault=False,
        )
        add.output_layer(
            "LOOPS",
            "Loops",
            "Misclosures of loops and repeated baselines.",
            fields.LOOPS,
            "table",
            createByDefault=False,
        )
        add.output_file("SOLUTION", "Solution", "An epoch for deformation analysis.", "JSON files (*.json)")
        add.output_file(
            "SINEX",
            "SINEX",
            "Coordinates with their full covariance.",
            "SINEX files (*.snx)",
            createByDefault=False,
        )
        declare_report(add, "Tests, coordinates and residuals.")
        add.output_number("VTPV", "Weighted sum of squared residuals")
        add.output_number("DOF", "Degrees of freedom")
        add.output_number("VARIANCE_FACTOR", "A posteriori variance factor")
        add.output_number("OUTLIER_COUNT", "Number of baselines that are outliers")

    def execute(self, job: Job) -> None:
        datum, log = job.choice("DATUM"), job.progress
        weighting, weighted = adjustment_options.read_weighting(job), job.choice("WEIGHTS") == 0
        survey = _read_measurements(job, weighted)
        year = job.year("DATE") or survey.year
        positions = inputs.read_positions(job, "STATIONS") or survey
        if datum == _FREE and positions.stations and positions.stations.fixed:
            log.warn(
                "Stations marked as fixed are not held in a free network. To hold them, change the datum."
            )
        if datum != _WEIGHTED and (survey.control or job.given("CONTROL")):
            log.warn("The weighted control is not used as such. To use it, change the datum.")
        result = adjust(
            survey.require_baselines(),
            positions.stations,
            fixed=datum == _FIXED,
            datum_stations=job.ids("DATUM_STATIONS"),
            control=adjustment_options.read_control(job, survey, positions) if datum == _WEIGHTED else None,
            weighting=weighting,
            estimate_factors=job.flag("ESTIMATE_FACTORS"),
            remove_outliers=job.choice("OUTLIERS") == 1,
            test=OutlierTest(job.choice("TEST")),
            a_priori=job.choice("SIGMAS") == 1,
            alpha=job.number("ALPHA"),
            progress=log,
        )
        log.report(0.5)
        adjustment_layers.write_layers(job, result, {**survey.names, **positions.names})
        if path := job.output_file("SOLUTION"):
            write_solution(path, result, year, survey.frames)
        if path := job.output_file("SINEX"):
            if year is None:
                log.warn(f"The SINEX file has no date. Give {job.label('DATE')}.")
            write_sinex(path, result, year, log)
        if job.given("LOOPS") or job.given("REPORT"):
            loops = close_loops(result.baselines, result.alpha, log)
            write_table(job, "LOOPS", fields.loop_columns(loops))
            if request := report_request(job):
                write_adjustment_report(request, result, loops, job.number("EXAGGERATION"))
        job.results.update(
            VTPV=result.vtpv,
            DOF=result.dof,
            VARIANCE_FACTOR=result.variance_factor if result.dof else None,
            OUTLIER_COUNT=int(result.outliers.sum()),
        )


def _read_measurements(job: Job, weighted: bool) -> Survey:
    surveys = inputs.read_surveys(job, "MORE_BASELINES", weighted=weighted)
    if not surveys or inputs.is_given(job, "BASELINES"):
        cross = inputs.cross_table(job, "BASELINES_CROSS")
        surveys.insert(0, inputs.read_survey(job, "BASELINES", cross=cross, weighted=weighted))
    survey = Survey.joined(surveys)
    survey.warn_of_mixture(job.progress)
    return survey
