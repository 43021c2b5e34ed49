"""The first sheet of an Excel or OpenDocument workbook, as tab-separated text."""

from __future__ import annotations

import zipfile
from pathlib import Path

from osgeo import gdal

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.files import MOST_BYTES

# The table reader, not GDAL, finds the header and the types.
_SETTINGS = {
    f"OGR_{kind}_{key}": value
    for kind in ("XLSX", "ODS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_workbook(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return bool({"xl/workbook.xml", "content.xml"} & set(archive.namelist()))
    except (OSError, zipfile.BadZipFile):
        return False


def workbook_text(path: Path, progress: Progress) -> str | None:
    """None if the file is no workbook."""
    if not is_workbook(path):
        return None
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
            raise InputError(
                f"{path.name} unpacks to more than {MOST_BYTES:,} bytes, the limit. Save it as CSV."
            )
    for key, value in _SETTINGS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS"])
        sheets = [book.GetLayer(index) for index in range(book.GetLayerCount())] if book else []
        sheets = [sheet for sheet in sheets if sheet.GetFeatureCount()]
        if not sheets:
            raise InputError(f"{path.name} is an empty or damaged workbook, or is not named .xlsx or .ods.")
        if len(sheets) > 1:
            progress.warn(f"{path.name} has {len(sheets)} sheets; only “{sheets[0].GetName()}” is read.")
        rows = (
            [" ".join(row.GetFieldAsString(i).split()) for i in range(row.GetFieldCount())]
            for row in sheets[0]
        )
        return "\n".join(map("\t".join, rows))
    except RuntimeError as error:
        raise InputError(f"{path.name} cannot be read: {error}") from error
    finally:
        for key in _SETTINGS:
            gdal.SetThreadLocalConfigOption(key, None)
