"""The method and the kernel of Stokes's integral."""

from __future__ import annotations

from geoid_plugin.common.grid import Grid
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.regional.integrals import METHODS
from geoid_plugin.regional.kernels import KERNELS, Kernel


def declare_integral(add: Parameters, automatic: bool) -> None:
    add.choice(
        "METHOD",
        "Integration",
        "The 1D FFT is exact on the sphere. The 2D FFT is faster, and takes the area as flat.",
        ["1D FFT (spherical)", "2D FFT (planar)", "Direct summation"],
        advanced=automatic,
    )
    add.choice(
        "KERNEL",
        "Kernel",
        "Wong–Gore leaves the low degrees to the model, Meissl vanishes at the cap, and Heck–Grüninger does both. "
        "Automatic is Wong–Gore, or with a cap Heck–Grüninger.",
        [*KERNELS, "Automatic"],
        defaultValue=len(KERNELS) * automatic,
    )
    add.integer(
        "KERNEL_DEGREE",
        "Degree of the kernel",
        "By default it is 180° divided by the area's shorter side.",
        minValue=2,
    )
    more = add.advanced()
    more.integer(
        "TAPER",
        "Taper (degrees of the series)",
        "The taper has this width, and is centred on the kernel's degree. By default it is half that degree.",
        minValue=0,
    )
    more.number(
        "CAP",
        "Cap (degrees)",
        "This is the radius of the integration. By default the whole grid is taken.",
        decimals=3,
    )
    more.flag(
        "DEFLECTIONS",
        "Deflections of the vertical",
        "It adds the bands xi and eta, in arcseconds, by the formula of Vening Meinesz.",
    )


def read_integral(job: Job, grid: Grid, **limits: int) -> tuple[Kernel, str]:
    name = [*KERNELS, None][job.choice("KERNEL")]
    degree = job.integer("KERNEL_DEGREE")
    kernel = Kernel.for_grid(
        grid, name, degree=degree, taper=job.integer("TAPER"), cap=job.number("CAP"), **limits
    )
    if degree and not kernel.removes_degrees:
        job.progress.warn(
            f"The {kernel.name} kernel has no degree, so {job.label('KERNEL_DEGREE')} is not used."
        )
    job.progress.info(f"Kernel: {kernel}.")
    return kernel, METHODS[job.choice("METHOD")]
