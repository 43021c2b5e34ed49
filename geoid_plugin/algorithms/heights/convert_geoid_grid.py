from __future__ import annotations

from geoid_plugin.algorithms.heights import geoids
from geoid_plugin.algorithms.heights.exporting import check_grid_output, in_degrees
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.grids.files import FILE_FILTER, proj_string, write_grid
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.reports.heights import write_grid_report


class ConvertGeoidGrid(GeoidAlgorithm):
    ID = "convertgeoidgrid"
    PAGE = "grids"
    TITLE = "Convert a geoid grid"
    HELP = (
        "Writes a geoid grid in the format that the output's extension names, for PROJ or a field controller."
    )
    TAGS = "geoid, grid, gtx, ggf, trimble, byn, isg, gravsoft, proj, vgridshift, export"

    def declare(self, add: Parameters) -> None:
        add.file("INPUT", "Geoid grid", geoids.GRID_FORMATS)
        add.output_file("OUTPUT", "Converted grid", ".tif, .gtx, .isg, .byn, .gri or .ggf.", FILE_FILTER)
        declare_report(add, "The grid's nodes, and how PROJ applies it.")
        add.output_text("PROJ_STRING", "PROJ string, from ellipsoidal to orthometric heights")

    def execute(self, job: Job) -> None:
        check_grid_output(job, "OUTPUT")
        if (grid := geoids.read_checked_grid(job, "INPUT", strict=False)) is None:
            raise InputError(f"Give {job.label('INPUT')}.")
        if grid.crs:
            job.progress.warn(
                f"{grid} is not in WGS 84 degrees, and is interpolated bilinearly onto nodes in degrees."
            )
            grid = in_degrees(job, grid, grid.name, geoids.grid_crs(grid), grid.x, grid.y, job.progress)
        write_grid(job.required_file(), grid, job.progress)
        job.results["PROJ_STRING"] = proj_string(job.results["OUTPUT"])
        if request := report_request(job):
            write_grid_report(request, grid, job.results["PROJ_STRING"])
