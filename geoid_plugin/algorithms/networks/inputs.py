"""The input of the network algorithms: files, or tables that are loaded as layers."""

from __future__ import annotations

from pathlib import Path

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.networks import reading
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import Table, read_table
from geoid_plugin.networks import Stations
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import as_text, read_features

BASELINE_FORMATS = (
    "A table with from, to, dx, dy, dz (Earth-centred, in metres) and either cxx, cxy, cxz, cyy, cyz, czz "
    "or sx, sy, sz; a DynAdjust, NGS, Trimble, Leica, STAR*NET, RTKLIB or SINEX file; or a solution file."
)


def declare_table(add: Parameters, name: str, label: str, help: str) -> None:
    add.file(name, label, help, optional=True)
    add.layer(
        f"{name}_TABLE",
        f"{label}, as a loaded table",
        "Instead of the file.",
        "table",
        optional=True,
        advanced=True,
    )


def declare_stations(add: Parameters) -> None:
    declare_table(
        add,
        "STATIONS",
        "Stations",
        "A table with id, x, y, z (Earth-centred, in metres) or id, lat, lon, h, and perhaps fixed; or a DynAdjust "
        "station file, B-file or SINEX. One known station is enough. Many baseline files bring their own.",
    )


def declare_alpha(add: Parameters, meaning: str) -> None:
    add.number(
        "ALPHA",
        "Significance level",
        f"The chance that {meaning}. Ellipses have a confidence of 1 minus this.",
        0.05,
    )


def source(job: Job, name: str) -> Path | Table | None:
    layer = f"{name}_TABLE"
    if not job.given(layer):
        return job.file(name)
    if job.given(name):
        raise InputError(f"Give {job.label(name)} or {job.label(layer)}, not both.")
    table, features = read_features(job, layer)
    rows = [list(map(as_text, feature.attributes())) for feature in features]
    return Table(
        table.sourceName(),
        tuple(table.fields().names()),
        rows,
        [feature.id() for feature in features],
        "feature",
    )


def optional_table(job: Job, name: str) -> Table | None:
    return read_table(path, job.progress) if (path := job.file(name)) else None


def read_survey(job: Job, name: str, *, cross: Table | None = None, weighted: bool = True) -> Survey:
    if (given := source(job, name)) is None:
        raise InputError(f"Give {job.label(name)}, as a file or as a loaded table.")
    return reading.read_baselines(given, job.progress, cross=cross, weighted=weighted)


def read_stations(job: Job) -> Stations | None:
    given = source(job, "STATIONS")
    return None if given is None else reading.read_stations(given, job.progress).stations
