"""Between LAS and its compressed form LAZ, through laspy or PDAL where one is installed."""

from __future__ import annotations

import importlib
import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QProcess

from geoid_plugin.common.errors import Cancelled, InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.common.threads import in_passing_thread

_POINTS_AT_ONCE = 1_000_000
_POLL = 100  # milliseconds
Recoder = Callable[[Path, Path, Progress], None]  # from one file to another, which is LAZ if it is named so


def find_recoder(name: str) -> Recoder:
    """`name` is that of the LAZ file that needs it."""
    if laspy := in_passing_thread(_laspy_with_laz):
        return partial(_through_laspy, laspy, name)
    if pdal := shutil.which("pdal"):
        return partial(_through_pdal, pdal, name)
    raise InputError(
        f"{name} is LAZ, which needs laspy or PDAL, and this installation has neither. Run “python -m pip install "
        "laspy[lazrs]” for QGIS's Python (on Windows, in the OSGeo4W Shell) and restart QGIS. Or use LAS files."
    )


def _laspy_with_laz() -> Any:
    try:
        laspy = importlib.import_module("laspy")
        return laspy if laspy.LazBackend.detect_available() else None
    except (ImportError, AttributeError):  # the second in laspy 1
        return None


def _through_laspy(laspy: Any, name: str, source: Path, target: Path, progress: Progress) -> None:
    def without_index(records: Any) -> list[Any]:
        """That of a cloud-optimised file would no longer be true."""
        return [record for record in records or () if record.user_id != "copc"]

    try:
        with laspy.open(source) as reader:
            header = reader.header
            header.vlrs[:] = without_index(header.vlrs)
            extended = without_index(header.evlrs)
            header.evlrs = None
            is_packed = target.suffix.lower() == ".laz"
            with laspy.open(target, "w", header=header, do_compress=is_packed) as writer:
                for number, points in enumerate(reader.chunk_iterator(_POINTS_AT_ONCE)):
                    progress.report(number * _POINTS_AT_ONCE / header.point_count)
                    writer.write_points(points)
                if extended:
                    writer.write_evlrs(laspy.vlrs.vlrlist.VLRList(extended))
    except (Cancelled, OSError, MemoryError):
        raise
    except Exception as error:  # its back ends have exceptions of their own
        raise InputError(f"laspy could not convert {name}, which may be damaged: {error}") from error


def _through_pdal(pdal: str, name: str, source: Path, target: Path, progress: Progress) -> None:
    kept = ["--writers.las.forward=all", "--writers.las.extra_dims=all"]
    stages = ["--reader", "readers.las", "--writer", "writers.las"]
    compression = f"--writers.las.compression={str(target.suffix.lower() == '.laz').lower()}"
    process = QProcess()
    process.start(
        pdal, ["translate", str(source.resolve()), str(target.resolve()), *stages, *kept, compression]
    )
    try:
        while not process.waitForFinished(_POLL) and process.state() != QProcess.ProcessState.NotRunning:
            progress.check()
    finally:
        process.kill()
        process.waitForFinished()
    if process.exitCode() or process.exitStatus() != QProcess.ExitStatus.NormalExit or not target.is_file():
        said = process.readAllStandardError().data().decode("utf-8", "replace").strip()
        raise InputError(f"PDAL could not convert {name}. {said}")
