"""The input of the network algorithms: tables as files or as loaded layers."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.baselines import baselines_from_table, read_baselines
from geoid_plugin.formats.stations import stations_from_table
from geoid_plugin.formats.tables import Table, read_table
from geoid_plugin.networks import Baselines, Stations
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import as_text, read_features

BASELINE_COLUMNS = (
    "A table with from, to, dx, dy, dz (Earth-centred, in metres) and either cxx, cxy, cxz, cyy, cyz, czz "
    "or sx, sy, sz, with or without rxy, rxz, ryz; or a solution file."
)


class Survey(NamedTuple):
    name: str
    baselines: Baselines
    stations: Stations | None  # the positions that came with them


def declare_table(add: Parameters, name: str, label: str, help: str) -> None:
    add.file(name, label, help, optional=True)
    add.layer(f"{name}_TABLE", f"{label}, as a loaded table", "Instead of the file.", "table", optional=True)


def declare_stations(add: Parameters) -> None:
    declare_table(
        add,
        "STATIONS",
        "Stations",
        "A table with id, x, y, z (Earth-centred) or id, lat, lon, h, and perhaps fixed. One known "
        "station is enough. A solution file brings its own.",
    )


def _source(job: Job, name: str) -> Path | Table | None:
    layer = f"{name}_TABLE"
    if not job.given(layer):
        return job.file(name)
    if job.given(name):
        raise InputError(f"Give {job.label(name)} or {job.label(layer)}, not both.")
    source, features = read_features(job, layer)
    rows = [list(map(as_text, feature.attributes())) for feature in features]
    return Table(
        source.sourceName(),
        tuple(source.fields().names()),
        rows,
        [feature.id() for feature in features],
        "feature",
    )


def read_survey(job: Job, name: str, progress: Progress) -> Survey:
    source = _source(job, name)
    if source is None:
        raise InputError(f"Give {job.label(name)}, as a file or as a loaded table.")
    if isinstance(source, Table):
        return Survey(source.source, baselines_from_table(source, progress), None)
    return Survey(source.name, *read_baselines(source, progress))


def read_stations(job: Job, progress: Progress) -> Stations | None:
    source = _source(job, "STATIONS")
    if source is None:
        return None
    return stations_from_table(
        source if isinstance(source, Table) else read_table(source, progress), progress
    )
