"""Telling a network file's format from its content."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, UNHEARD, Progress
from geoid_plugin.formats.file_kinds import refuse_known_kind
from geoid_plugin.formats.files import read_text
from geoid_plugin.formats.networks import dynadjust, leica, ngs, rtklib, sinex, starnet, trimble
from geoid_plugin.formats.networks.baseline_table import baselines_from_table
from geoid_plugin.formats.networks.solution import read_solution
from geoid_plugin.formats.networks.station_table import stations_from_table
from geoid_plugin.formats.networks.survey import Collector, Survey
from geoid_plugin.formats.tables import kinds
from geoid_plugin.formats.tables.opening import NO_OPTIONS, read_table
from geoid_plugin.formats.tables.table import Table, TableOptions
from geoid_plugin.formats.tables.workbooks import is_workbook
from geoid_plugin.formats.xml_tree import parse_xml

_SNIFFED = 200_000  # characters


def _read_xml(found: Collector) -> None:
    root = parse_xml(found.text, found.source)
    if root.tag not in (readers := {"DnaXmlFormat": dynadjust.read_dynaml, "GVX": ngs.read_gvx}):
        raise InputError(f"{found.source} is an XML {root.tag}, not DynaML or GVX data.")
    readers[root.tag](found, root)


# Each pattern is sought at the start of a line. A reader fills the collector, or gives a survey of its own.
_FORMATS: tuple[tuple[str, str, Callable[[Collector], Survey | None]], ...] = (
    ("XML", r"\A\s*<(\?xml|DnaXml|GVX|!)", _read_xml),
    ("SINEX", r"%=SNX", sinex.read_sinex),
    ("DynAdjust DNA", r"!#=DNA|[GX][ *].{40,}\n {60}|.{20}[CF]{3} (LL[Hh]|XYZ|UTM)", dynadjust.read_dna),
    ("Trimble data exchange", r"\[General\]", trimble.read_trimble),
    ("Leica SKI-ASCII", r"@[%+#]", leica.read_leica),
    ("RTKLIB", r"% *(program|inp file|ref pos) *:", rtklib.read_rtklib),
    ("NGS G-file", r"B[12]\d{3}[ \d]{20}.*\n(?:.*\n){0,20}[CF][ \d]{8}[ \d+-]{48}", ngs.read_gfile),
    ("NGS B-file", r".{6}\*80\*", ngs.read_bfile),
    (
        "STAR*NET",
        r"(?i:[ \t]*G1[ \t,]+\S+([ \t,]+\S+){3}.*\n(?:[ \t]*(#.*)?\n)*[ \t]*G2[ \t,])",
        starnet.read_starnet,
    ),
)


def _read_program_file(path: Path, progress: Progress, encoding: str) -> Survey | None:
    """None for a table."""
    if is_workbook(path):
        return None
    refuse_known_kind(path, "a network file", network_files_pass=True)
    text = read_text(path, UNHEARD, encoding)
    if text.lstrip().startswith("{"):
        return read_solution(path)
    for name, pattern, reader in _FORMATS:
        if re.search(f"^(?:{pattern})", text[:_SNIFFED], re.MULTILINE):
            progress.info(f"{path.name} is read as {name}.")
            found = Collector(path.name, read_text(path, progress, encoding), progress)
            return reader(found) or found.survey()
    return None


def _cross_beside(path: Path, progress: Progress) -> Table | None:
    """For baselines.csv, the table baselines_cross.csv if there is one."""
    stem, dot, endings = path.name.partition(".")
    for name in (f"{path.stem}_cross{path.suffix}", f"{stem}_cross{dot}{endings}"):
        if path.with_name(name).is_file():
            progress.info(f"The covariances between the rows of {path.name} are taken from {name}.")
            return read_table(path.with_name(name), kinds.CROSS_COVARIANCES, progress)
    return None


def read_baselines(
    source: Path | Table,
    progress: Progress = QUIET,
    *,
    options: TableOptions = NO_OPTIONS,
    cross: Table | None = None,
    weighted: bool = True,
) -> Survey:
    """A file of baselines, or a solution. It has `baselines`, or from SINEX an `epoch`."""
    if isinstance(source, Table):
        return baselines_from_table(source, cross=cross, weighted=weighted)
    if (survey := _read_program_file(source, progress, options.encoding)) is None:
        table = read_table(source, kinds.BASELINES, progress, options)
        return baselines_from_table(table, cross=cross or _cross_beside(source, progress), weighted=weighted)
    if cross:
        raise InputError(
            f"{cross.source} goes with a table of baselines; {source.name} has its own covariances."
        )
    if not (survey.baselines or survey.epoch):
        hint = " It has positions: give it as the stations." if survey.stations else ""
        raise InputError(f"{source.name} has no GNSS baselines.{hint}")
    return survey


def read_stations(
    source: Path | Table,
    progress: Progress = QUIET,
    *,
    options: TableOptions = NO_OPTIONS,
    weighted: bool = False,
    cross: Table | None = None,
) -> Survey:
    """Any file that has positions. A table's sigmas are read only if `weighted`."""
    if isinstance(source, Path):
        if survey := _read_program_file(source, progress, options.encoding):
            if not survey.stations:
                raise InputError(f"{source.name} has no positions of stations.")
            return survey
        cross = cross or (_cross_beside(source, progress) if weighted else None)
        source = read_table(source, kinds.STATIONS, progress, options)
    return stations_from_table(source, weighted=weighted, cross=cross)
