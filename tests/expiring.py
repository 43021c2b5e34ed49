"""`python -m tests.expiring FOLDER`: background runs whose worker threads then expire. Prints each CRS that died.

It takes a process of its own, since a CRS that the main thread has ever built is safe.
"""

import os
import sys
from pathlib import Path

from osgeo import gdal
from qgis import core
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

from geoid_plugin.qgis_support.coordinates import wkt
from tests.runs import RUNS, algorithm

TEMPORARY = "TEMPORARY_OUTPUT"
OWN_GRID = "+proj=tmerc +lon_0=33.25 +x_0=500000 +ellps=GRS80 +units=m +no_defs"


def cases(folder):
    """Each run, with the systems that it is the first to build: from a code, a parameter or a file."""
    points, grid = str(folder / "p.gpkg"), str(folder / "g.tif")
    gdal.VectorTranslate(points, RUNS["convertheights"]["INPUT"], dstSRS="EPSG:5255")
    gdal.Warp(grid, RUNS["convertgeoidgrid"]["INPUT"], dstSRS="EPSG:32637")
    gdal.Warp(str(folder / "dem.tif"), RUNS["convertgeoidgrid"]["INPUT"], dstSRS="EPSG:25836")
    (folder / "gcp.txt").write_text(f"{OWN_GRID}\n480000.5 4420000.5 900.5 1 2 a.jpg\n")
    (folder / "local.txt").write_text("id,east,north\nA,0,0\nB,60,70\n")
    return [
        ("detectdeformation", {}, ["EPSG:4979"]),
        ("adjustnetwork", {"CRS": "EPSG:32635"}, ["EPSG:32635"]),
        ("gravityfieldraster", {"PIXEL_SIZE": 50_000}, ["EPSG:32636"]),
        (
            "convertheights",
            {"INPUT": points, "GEOID_GRID": str(folder / "g.tif")},
            ["EPSG:5255", "EPSG:32637"],
        ),
        ("convertdem", {"INPUT": str(folder / "dem.tif")}, ["EPSG:25836"]),
        ("importpoints", {"INPUT": str(folder / "gcp.txt")}, [f"PROJ:{OWN_GRID}"]),
        ("importpoints", {"INPUT": str(folder / "local.txt")}, []),
    ]


def in_a_model(name, parameters):
    """There, even QGIS's own preparations are made in the worker."""
    model, child = core.QgsProcessingModelAlgorithm(), core.QgsProcessingModelChildAlgorithm(f"geoid:{name}")
    child.setChildId("child")
    for key, value in parameters.items():
        child.addParameterSources(key, [core.QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    model.addChildAlgorithm(child)
    return model


def in_the_background(chosen, parameters):
    """The context and the results."""
    context, feedback, loop, results = (
        core.QgsProcessingContext(),
        core.QgsProcessingFeedback(),
        QEventLoop(),
        {},
    )
    task = core.QgsProcessingAlgRunnerTask(chosen, parameters, context, feedback)
    task.executed.connect(lambda succeeded, found: (results.update(found, succeeded=succeeded), loop.quit()))
    core.QgsApplication.taskManager().addTask(task)
    loop.exec()
    if not results["succeeded"]:
        print(feedback.textLog())
    return context, results


def main(folder):
    algorithm("importpoints")  # starts QGIS
    kept, systems = [], {}
    for name, changes, codes in cases(folder):
        parameters = {**RUNS[name], **changes, "OUTPUT": TEMPORARY}
        chosen = in_a_model(name, parameters) if name == "convertdem" else algorithm(name)
        context, results = in_the_background(chosen, parameters)
        kept.append((chosen, context))
        if layer := core.QgsProcessingUtils.mapLayerFromString(results.get("OUTPUT", ""), context):
            systems[f"the output of {name} {changes}"] = layer.crs
        systems |= {code: lambda code=code: core.QgsCoordinateReferenceSystem(code) for code in codes}
    # As the map does, the main thread uses each system before the workers go, and again after.
    before = {label: wkt(crs()) for label, crs in systems.items()}
    QThreadPool.globalInstance().waitForDone()  # ends the idle threads at once
    mercator, context = core.QgsCoordinateReferenceSystem("EPSG:3857"), core.QgsCoordinateTransformContext()
    for label, crs in systems.items():
        transforms = (
            core.QgsCoordinateTransform(crs(), mercator, context).isValid() or "ENGCRS" in before[label]
        )
        if not (transforms and wkt(crs()) == before[label] != ""):
            print(label)
    print(f"{len(systems)} checked", flush=True)
    os._exit(0)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
