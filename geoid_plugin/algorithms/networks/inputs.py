"""The input of the network algorithms: files, or tables that are loaded as layers."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.text import counted
from geoid_plugin.formats.networks import many_epochs, reading
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import kinds
from geoid_plugin.formats.tables.kinds import Kind
from geoid_plugin.formats.tables.opening import read_table
from geoid_plugin.formats.tables.table import Table, TableOptions
from geoid_plugin.formats.tables.workbooks import is_workbook
from geoid_plugin.networks import Stations
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.table_inputs import (
    declare_columns,
    declare_sheet_and_encoding,
    loaded_table,
    table_options,
)

BASELINE_FORMATS = (
    "A table with from, to, dx, dy, dz (Earth-centred, in metres) and either cxx, cxy, cxz, cyy, cyz, czz "
    "or sx, sy, sz; a DynAdjust, NGS, Trimble, Leica, STAR*NET, RTKLIB or SINEX file; or a solution file."
)
# The parameter that names the columns of each input.
_MAIN_COLUMNS = {
    **dict.fromkeys(("BASELINES", "MORE_BASELINES", "BASELINES_1", "BASELINES_2"), "BASELINE_COLUMNS"),
    **dict.fromkeys(("EPOCH_1", "EPOCH_2", "EPOCHS"), "EPOCH_COLUMNS"),
    "SERIES": "SERIES_COLUMNS",
}
_COLUMNS = {
    **_MAIN_COLUMNS,
    "STATIONS": "STATION_COLUMNS",
    "CONTROL": "CONTROL_COLUMNS",
    **dict.fromkeys(("BASELINES_CROSS", "CONTROL_CROSS"), "CROSS_COLUMNS"),
}


def declare_table(add: Parameters, name: str, label: str, help: str, needed: bool = False) -> None:
    """One that is `needed` must be given as a file or as a layer."""
    add.file(name, label, help, optional=True, needed=needed)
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


def declare_baseline_columns(add: Parameters, name: str, label: str) -> None:
    declare_columns(add, name, label, "from to dx dy dz sx sy sz", "from=Base; to=Rover")


def declare_station_columns(add: Parameters, name: str, label: str) -> None:
    declare_columns(add, name, label, "id lat lon h fixed", "id=Nokta No; h=Kot")


def declare_table_options(add: Parameters) -> None:
    """Those that every algorithm with stations has."""
    declare_station_columns(add.advanced(), "STATION_COLUMNS", "Columns of the stations")
    declare_sheet_and_encoding(add)


def declare_alpha(add: Parameters, meaning: str) -> None:
    add.number(
        "ALPHA",
        "Significance level",
        f"The chance that {meaning}. Ellipses have a confidence of 1 minus this.",
        0.05,
        decimals=4,
    )


def is_given(job: Job, name: str) -> bool:
    """As a file, or as a loaded table."""
    has_layer = job.algorithm.parameterDefinition(f"{name}_TABLE") and job.given(f"{name}_TABLE")
    return bool(has_layer) or job.given(name)


def _options(job: Job, name: str) -> TableOptions:
    columns = _COLUMNS[name]
    if name == "CONTROL" and not job.given(columns) and not is_given(job, "STATIONS"):
        columns = _COLUMNS["STATIONS"]
    # A sheet's plain name is meant for the measurements, unless these are in no workbook.
    mains = (main for main in _MAIN_COLUMNS if job.algorithm.parameterDefinition(main))
    takes_plain_sheet = name in _MAIN_COLUMNS or not any(
        is_workbook(path) for one in mains for path in job.files(one)
    )
    return table_options(job, name, columns, takes_plain_sheet)


def _source(job: Job, name: str) -> Path | Table:
    layer = f"{name}_TABLE"
    if not is_given(job, name):
        raise InputError(f"Give {job.label(name)}, as a file or as a loaded table.")
    if not job.given(name):
        return loaded_table(job, layer, _options(job, name))
    if job.algorithm.parameterDefinition(layer) and job.given(layer):
        raise InputError(f"Give {job.label(name)} or {job.label(layer)}, not both.")
    return job.input_file(name)


def table(job: Job, name: str, kind: Kind) -> Table:
    if job.algorithm.parameterDefinition(layer := f"{name}_TABLE") and job.given(layer):
        loaded = job.algorithm.parameterAsSource(job.parameters, layer, job.context)
        if loaded is not None:
            kind.check_lines(loaded.sourceName(), loaded.featureCount())
    source = _source(job, name)
    if isinstance(source, Table):
        return source
    read = read_table(source, kind, job.progress, _options(job, name))
    job.presentation.sizes[source] = counted(len(read), "row")
    return read


def cross_table(job: Job, name: str) -> Table | None:
    return table(job, name, kinds.CROSS_COVARIANCES) if job.given(name) else None


def _read(job: Job, source: Path | Table, reader: Callable[..., Survey], **options: Any) -> Survey:
    """Notes for the report how much the file held."""
    survey = reader(source, job.progress, **options)
    if isinstance(source, Path):
        stations = survey.station_ids or (survey.stations.ids if survey.stations else ())
        job.presentation.sizes[source] = (
            counted(len(survey.baselines), "baseline")
            if survey.baselines
            else counted(len(stations), "station")
        )
    return survey


def read_survey(job: Job, name: str, *, cross: Table | None = None, weighted: bool = True) -> Survey:
    options = _options(job, name)
    return _read(
        job, _source(job, name), reading.read_baselines, options=options, cross=cross, weighted=weighted
    )


def read_surveys(job: Job, name: str, *, weighted: bool = True) -> list[Survey]:
    """Of a parameter that takes several files."""
    options = _options(job, name)
    return [
        _read(job, path, reading.read_baselines, options=options, weighted=weighted)
        for path in job.files(name)
    ]


def read_epochs(job: Job, name: str, scratch: Path) -> list[Survey]:
    """`read_surveys` for very many files. The results need the folder `scratch` while they are used."""
    read = partial(_read, job, reader=reading.read_baselines, options=_options(job, name))
    return many_epochs.read_epochs(job.files(name), read, scratch)


def read_positions(
    job: Job, name: str, *, weighted: bool = False, cross: Table | None = None
) -> Survey | None:
    if not is_given(job, name):
        return None
    options = _options(job, name)
    return _read(
        job, _source(job, name), reading.read_stations, options=options, weighted=weighted, cross=cross
    )


def read_stations(job: Job) -> Stations | None:
    positions = read_positions(job, "STATIONS")
    return positions.stations if positions else None
