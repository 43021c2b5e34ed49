"""Naming a file that was given in the wrong place, or that is of a format which is not read."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.files import open_binary

_SNIFFED_BYTES = 4000
_EXPORT = "Export its points as CSV in the program that made it."
_AS_LAYER = "Add it to the project, and choose it as a layer."
_AS_GRID = "If it is a geoid, give it as the geoid grid."
_AS_BASELINES = "Give it to Adjust GNSS network, as the baselines or the stations."
_AS_EPOCH = "Give it as an epoch."
_AS_XML = "Only DynaML, GVX and GNU Gama's files are read, by the network algorithms."
_AS_NETWORK = "Give it to one of the network algorithms."
_OF_NETWORKS = (_AS_BASELINES, _AS_EPOCH, _AS_XML, _AS_NETWORK)
_VECTORS_TOO = "Its GNSS vectors can be given to Adjust GNSS network."
_AS_VECTORS = f"{_EXPORT} {_VECTORS_TOO}"


class _FileKind(NamedTuple):
    name: str
    pattern: bytes  # sought at the start of any line near the file's own start
    advice: str


_KINDS = (
    _FileKind("a TIFF raster", rb"\A(II[*+]\0|MM\0[*+])", _AS_GRID),
    _FileKind("a NetCDF or HDF raster", rb"\A(CDF[\1\2\5]|\x89HDF)", _AS_GRID),
    _FileKind("an ESRI ASCII raster", rb"\A\s*(?i:ncols)\s+\d+\s+(?i:nrows)", _AS_GRID),
    _FileKind("a Trimble geoid grid", rb"\A..TNL GRID FILE", _AS_GRID),
    _FileKind(
        "a geopotential model", rb"(?i:earth_gravity_constant|gfc\s+\d+\s+\d+\s)", "Give it as a model file."
    ),
    _FileKind("an ISG geoid grid", rb"(?i:ISG format)\s*=", _AS_GRID),
    _FileKind("a GeoPackage or another SQLite database", rb"\ASQLite format 3\0", _AS_LAYER),
    _FileKind("a Shapefile", rb"\A\0\0\x27\x0a", _AS_LAYER),
    _FileKind("a dBASE table", rb"\A\x03.[\1-\x0c][\1-\x1f].{8}\0\0", _AS_LAYER),
    _FileKind("a DXF drawing", rb"\s*0\s+SECTION\s+2\s", _AS_LAYER),
    _FileKind("a DWG drawing", rb"\AAC10\d\d\0", _EXPORT),
    _FileKind("a LAS or LAZ point cloud", rb"\ALASF", _AS_LAYER),
    _FileKind("a PDF document", rb"\A%PDF-", "Copy its table into a spreadsheet."),
    _FileKind("a picture", rb"\A(\x89PNG|\xff\xd8\xff|GIF8)", ""),
    _FileKind(
        "a fitted surface", rb'\A\s*\{\s*"format":\s*"geoid surface"', "Give it as the fitted surface."
    ),
    _FileKind("a network solution", rb'\A\s*\{\s*"format":\s*"geoid-network', _AS_EPOCH),
    _FileKind("a GeoJSON layer", rb'.*"type":\s*"Feature(Collection)?"', _AS_LAYER),
    _FileKind("a KML or GPX file", rb".*<(kml|gpx)[\s>]", _AS_LAYER),
    _FileKind("a LandXML file", rb".*<LandXML", _EXPORT),
    _FileKind("a Trimble JobXML file", rb".*<JOBFile", _EXPORT),
    _FileKind("a GNU Gama file", rb".*<(gama-|gnu-gama)", _AS_NETWORK),
    _FileKind("a web page", rb"\A\s*(?i:<!doctype html|<html)", "If it was downloaded, the download failed."),
    _FileKind("an XML file", rb"\A\s*<\?xml", _AS_XML),
    _FileKind(
        "a RINEX file", rb".{60}(RINEX VERSION|CRINEX VERS)", "It holds raw GNSS data, and no results."
    ),
    _FileKind("an ANTEX file", rb".{60}ANTEX VERSION", "It holds antenna models."),
    _FileKind("an SP3 file of orbits", rb"\A#[a-d][PV]\d{4} ", ""),
    _FileKind("an NMEA log", rb"\$G[A-Z](GGA|RMC|GSV|GSA),", "Read it with Import an NMEA log."),
    _FileKind("a SINEX file", rb"%=SNX", _AS_BASELINES),
    _FileKind("an RTKLIB solution", rb"% *(program|inp file) *:", _AS_BASELINES),
    _FileKind("a Trimble data exchange file", rb"\[General\]", _AS_BASELINES),
    _FileKind("a Leica SKI-ASCII file", rb"@%(Unit|Coordinate type)", _AS_BASELINES),
    _FileKind("a DynAdjust file", rb"!#=DNA", _AS_BASELINES),
    _FileKind("a Leica GSI file", rb"\*?(11|41)[\d.]{4}[+-]\w{8,16} \d\d", _EXPORT),
    _FileKind("a Carlson or TDS raw file (RW5)", rb"(JB,NM|MO,AD\d|GPS,PN|BP,PN|G0,.*Base ID)", _AS_VECTORS),
    _FileKind("a Sokkia SDR or Trimble DC file", rb"\A\W?00NM(SDR|SC )", _EXPORT),
    _FileKind("a Trimble job", rb"\ATrimble (General|Survey)", _EXPORT),
    _FileKind("a Bernese coordinate file", rb"LOCAL GEODETIC DATUM:", _AS_EPOCH),
    _FileKind("a GIPSY stacov file", rb" *\d+ PARAMETERS ON \d\d\w{3}\d\d", _AS_EPOCH),
    _FileKind("a GipsyX gdcov file", rb" *\d+ \w+\.STA\.X ", _AS_EPOCH),
    _FileKind("a GAMIT/GLOBK solution", rb"(?i:.*GLO(BK|RG) (Ver|Analysis))", _AS_EPOCH),
)


def refuse_known_kind(
    path: Path, expected: str, *, network_files_pass: bool = False, grids_pass: bool = False
) -> None:
    """Raises `InputError` if the file is of another known kind than the one that is `expected`."""
    with open_binary(path) as file:
        start = file.read(_SNIFFED_BYTES).removeprefix(b"\xef\xbb\xbf")
    for kind in _KINDS:
        if re.search(b"^(?:" + kind.pattern + b")", start, re.MULTILINE):
            is_a_grid = grids_pass and kind.advice == _AS_GRID  # then it is damaged, and not misplaced
            is_a_network = network_files_pass and kind.advice in (*_OF_NETWORKS, _AS_VECTORS)
            if kind.name == expected or is_a_grid or is_a_network:
                return
            raise InputError(f"{path.name} is {kind.name}, and not {expected}. {kind.advice}".strip())
    if grids_pass:
        return
    is_wide_text = start[:2] in (b"\xff\xfe", b"\xfe\xff") or start.count(0) > len(start) / 4
    control_bytes = len(re.findall(rb"[\1-\x08\x0e-\x19]", start))
    if control_bytes > len(start) / 50 and (not is_wide_text or b"\0\0\0" in start.rstrip(b"\0")):
        raise InputError(f"{path.name} is a binary file, and not {expected}.")
