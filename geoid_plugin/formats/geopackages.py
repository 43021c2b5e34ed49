"""Putting layers into GeoPackages that hold others, all of them or none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr

from geoid_plugin.common.errors import InputError


class NewLayer(NamedTuple):
    """The one layer of the GeoPackage `source`, which is to be called `name`."""

    source: Path
    name: str
    geometry_column: str = ""


def _opened(path: Path, flags: int) -> Any:
    """None if it is no GeoPackage, or has nothing of that kind."""
    try:
        with path.open("rb") as file:
            is_database = file.read(15) == b"SQLite format 3"
        return gdal.OpenEx(str(path), flags, allowed_drivers=["GPKG"]) if is_database else None
    except (OSError, RuntimeError):
        return None


def table_names(path: Path) -> list[str]:
    """Of its layers, rasters and saved styles; none if it is no GeoPackage."""
    if (package := _opened(path, gdal.OF_VECTOR | gdal.OF_RASTER)) is None:
        return []
    contents = package.ExecuteSQL("SELECT table_name FROM gpkg_contents")
    names = [row.GetField(0) for row in contents]
    package.ReleaseResultSet(contents)
    return list(
        dict.fromkeys([*(package.GetLayer(k).GetName() for k in range(package.GetLayerCount())), *names])
    )


def create_package(path: Path, layers: Sequence[NewLayer], from_layer: str = "") -> None:
    """A new file with the layers. `from_layer` picks the source's layer, where it has several."""
    try:
        package = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        _require(package is not None and not package.StartTransaction())
        for layer in layers:
            _copy(layer, package, from_layer)
        _require(not package.CommitTransaction())
    except RuntimeError as error:
        raise _not_written(path, error) from None
    finally:
        package = None  # closes the file


def replace_layers(layers_by_package: Mapping[Path, Sequence[NewLayer]]) -> None:
    """In place, so that QGIS may have the files open. SQLite's own transactions keep each as it was after a failure."""
    begun: dict[Path, Any] = {}
    try:
        for path, layers in layers_by_package.items():
            package = _opened(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
            _require(package is not None and not package.StartTransaction())
            begun[path] = package
            for layer in layers:
                _copy(layer, package)
        for path in list(begun):
            _require(not begun[path].CommitTransaction())
            del begun[path]
    except RuntimeError as error:
        raise _not_written(path, error) from None
    finally:
        for package in begun.values():
            _roll_back(package)
        begun.clear()
        package = None  # closes the files


def _roll_back(package: Any) -> None:
    try:
        package.RollbackTransaction()
    except RuntimeError:  # after a full disk, SQLite has done it already
        return


def _copy(layer: NewLayer, package: Any, from_layer: str = "") -> None:
    source = _opened(layer.source, gdal.OF_VECTOR)
    _require(source is not None)
    old = source.GetLayerByName(from_layer) if from_layer else source.GetLayer(0)
    options = ["OVERWRITE=YES", f"FID={old.GetFIDColumn() or 'fid'}"]
    options += [
        f"GEOMETRY_NAME={column}" for column in [layer.geometry_column or old.GetGeometryColumn()] if column
    ]
    new = package.CreateLayer(layer.name, old.GetSpatialRef(), old.GetGeomType(), options)
    _require(new is not None and not any(map(new.CreateField, old.schema)))
    for feature in old:
        copy = ogr.Feature(new.GetLayerDefn())
        copy.SetFrom(feature)
        copy.SetFID(feature.GetFID())
        _require(not new.CreateFeature(copy))
    _require(not new.SyncToDisk())


def _require(succeeded: bool) -> None:
    """GDAL raises RuntimeError or returns a code, as the host has set it."""
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _not_written(path: Path, error: RuntimeError) -> InputError:
    return InputError(
        f"{path} could not be written. Is it being edited, or is the disk full? GDAL says: {error}"
    )
