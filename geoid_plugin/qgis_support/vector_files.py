"""Care of the files that QGIS writes layers to, which it overwrites in place and does not check."""

from __future__ import annotations

import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_number

_SIDE_FILES = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix"),
    ".tab": (".dat", ".id", ".map"),
    ".csv": (".csvt",),
}
_COUNTED = (".gpkg", ".shp", ".geojson", ".csv", ".xlsx", ".ods", ".fgb", ".sqlite")


def plain_file(destination: str) -> Path | None:
    """None for a temporary layer, a database, or one layer among others in a GeoPackage."""
    is_uri = re.match(r"[A-Za-z]\w+:", destination) or "|" in destination
    return None if is_uri or not Path(destination).suffix else Path(destination)


@contextmanager
def restored_on_failure(path: Path) -> Iterator[None]:
    """If the run fails, the file is as it was, or is not there."""
    members = [path, *(path.with_suffix(suffix) for suffix in _SIDE_FILES.get(path.suffix.lower(), ()))]
    with tempfile.TemporaryDirectory(prefix="geoid-") as folder:
        copies = {member: shutil.copy2(member, folder) for member in members if member.is_file()}
        try:
            yield
        except BaseException:
            for member in members:
                try:
                    member.unlink(missing_ok=True)
                    if member in copies:
                        shutil.move(copies[member], member)
                except OSError:  # it is locked or read-only, and so was not written either
                    continue
            raise


def check_written(path: Path, count: int) -> None:
    """Some drivers write only as they close, and a full disk then goes unreported."""
    if path.suffix.lower() not in _COUNTED or not count:
        return
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        whole = (
            source is not None
            and source.GetLayerCount() > 0
            and source.GetLayer(0).GetFeatureCount() >= count
        )
    except RuntimeError:
        whole = False
    source = None  # closes the file
    if not whole or not shutil.disk_usage(path.parent).free:
        raise InputError(f"{path} could not be written whole. Is the disk full?")


def as_cell(value: object) -> object:
    """Text that a spreadsheet would run as a formula gets the apostrophe that marks it as text."""
    is_formula = (
        isinstance(value, str)
        and value.lstrip().startswith(("=", "+", "-", "@", "of:="))
        and parse_number(value) is None
    )
    return f"'{value}" if is_formula else value
