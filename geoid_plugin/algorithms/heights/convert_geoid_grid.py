from __future__ import annotations

from geoid_plugin.algorithms.heights import geoids
from geoid_plugin.algorithms.heights.exporting import check_grid_output, in_degrees
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.formats.grids.files import FILE_FILTER, proj_string, read_grid, write_grid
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
        add.output_file(
            "OUTPUT", "Converted grid", "Name it .tif, .gtx, .isg, .byn, .gri or .ggf.", FILE_FILTER
        )
        declare_report(add, "It describes the grid's nodes, and how PROJ applies it.")
        add.output_text("PROJ_STRING", "PROJ string, from ellipsoidal to orthometric heights")

    def execute(self, job: Job) -> None:
        check_grid_output(job, "OUTPUT")
        grid = read_grid(job.input_file("INPUT"), job.progress)
        if not grid.datums.is_offset:
            geoids.check_grid(job, grid, strict=False)
        if grid.crs:
            job.progress.warn(
                f"{grid} is not in WGS 84 degrees, and is interpolated bilinearly onto nodes in degrees."
            )
            grid = in_degrees(job, grid, grid.name, geoids.grid_crs(grid), grid.x, grid.y, job.progress)
        write_grid(job.required_file(), grid, job.progress)
        job.results["PROJ_STRING"] = proj_string(job.results["OUTPUT"], grid.datums.is_offset)
        if request := report_request(job):
            write_grid_report(request, grid, job.results["PROJ_STRING"])
