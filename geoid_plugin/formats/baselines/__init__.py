"""Readers of GNSS baselines, one file a format."""

from __future__ import annotations

from pathlib import Path

from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.baselines.table import baselines_from_table
from geoid_plugin.formats.files import read_text
from geoid_plugin.formats.solution_file import read_solution
from geoid_plugin.formats.tables import read_table
from geoid_plugin.networks import Baselines, Stations

__all__ = ["baselines_from_table", "read_baselines"]


def read_baselines(path: Path, progress: Progress = QUIET) -> tuple[Baselines, Stations | None]:
    """The baselines of a file, whose content tells its format, and the positions that it holds, if any."""
    if read_text(path).lstrip().startswith("{"):
        return read_solution(path)
    return baselines_from_table(read_table(path, progress), progress), None
