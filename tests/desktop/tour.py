"""Runs inside the desktop: installs the zip, then runs each algorithm from its dialog and in batch mode.

The project is in UTM, and each map is drawn after the worker threads have expired. It leaves a screenshot of each
dialog and each map in the working folder, and exits with 1 on a failure.
"""

import faulthandler
import os
import sys
import time
import traceback
from pathlib import Path

import pyplugin_installer
from qgis import core
from qgis.PyQt.QtCore import QEventLoop, QMetaObject, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QPushButton, QToolButton
from qgis.utils import iface

FOLDER = Path.cwd()
PROJECT_CRS = "EPSG:32636"


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def press(dialog, label):
    buttons = (one for one in dialog.findChildren(QPushButton) if one.isVisible())
    next(one for one in buttons if label in one.text()).click()


def pick_files(dialog, wrapper, paths):
    """As a user does, since QGIS 3.22 drops a list of files that a script puts into the dialog."""

    def answer():
        picker = QApplication.activeModalWidget()
        picker.setDirectory(str(Path(paths[0]).parent))
        picker.findChild(QLineEdit, "fileNameEdit").setText(" ".join(f'"{Path(one).name}"' for one in paths))
        QMetaObject.invokeMethod(picker, "accept")

    # By timers, since each of these may open a modal window.
    QTimer.singleShot(500, lambda: press(dialog, "Add File"))
    QTimer.singleShot(2000, answer)
    QTimer.singleShot(3000, lambda: press(dialog, "OK"))
    wrapper.wrappedWidget().findChild(QToolButton).click()
    wait(3.5)


def from_the_dialog(algorithm, parameters):
    import processing

    dialog = processing.createAlgorithmDialog(algorithm.id(), parameters)
    dialog.resize(900, 900)
    dialog.show()
    wait(0.3)
    for name, value in parameters.items():
        if isinstance(value, list):
            pick_files(dialog, dialog.mainWidget().wrappers[name], value)
    dialog.grab().save(f"dialog_{algorithm.name()}.png")
    dialog.runButton().click()
    deadline = time.monotonic() + 120
    while not dialog.wasExecuted() and time.monotonic() < deadline:
        wait(0.2)
    assert dialog.results(), "The dialog gave no results."
    dialog.close()
    look_at_the_map(algorithm.name())


def look_at_the_map(name):
    project, canvas = core.QgsProject.instance(), iface.mapCanvas()
    project.setCrs(core.QgsCoordinateReferenceSystem(PROJECT_CRS))  # an empty project takes its first layer's
    wait(1)
    canvas.waitWhileRendering()
    QThreadPool.globalInstance().waitForDone()  # ends the idle threads, as half a minute would
    canvas.clearCache()
    canvas.zoomToFullExtent()
    wait(1)
    canvas.waitWhileRendering()
    iface.mainWindow().grab().save(f"map_{name}.png")
    for layer in filter(core.QgsMapLayer.isSpatial, project.mapLayers().values()):
        to_map = core.QgsCoordinateTransform(layer.crs(), project.crs(), project)
        assert to_map.isValid(), f"{layer.name()} can no longer be drawn."


def in_batch_mode(algorithm, rows):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(algorithm.create(), parent=iface.mainWindow())
    # QGIS's own fails, whatever wrote the report; its name differs by version.
    dialog.loadHTMLResults = dialog.loadHtmlResults = lambda *_: None
    dialog.show()
    panel, context = dialog.mainWidget(), core.QgsProcessingContext()
    context.setProject(core.QgsProject.instance())
    outputs = [one.name() for one in algorithm.destinationParameterDefinitions()]
    panel.addRow()
    for row, parameters in enumerate(rows):
        for name, value in parameters.items():
            column = panel.parameter_to_column[name]
            if name in outputs:
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                wrapper = panel.wrappers[row][column]
                wrapper.setParameterValue(value, context)
                if isinstance(value, list):
                    pick_files(dialog, wrapper, value)
    dialog.runAlgorithm()
    while dialog.cancelButton().isEnabled():  # later versions run the rows as tasks
        wait(0.2)
    dialog.close()
    missing = [row["OUTPUT"] for row in rows if not Path(row["OUTPUT"]).exists()]
    assert not missing, f"Batch mode did not write {missing}."


def tour():
    iface.mainWindow().resize(1400, 950)
    pyplugin_installer.instance().installFromZipFile(str(next(FOLDER.glob("*.zip"))))
    assert sys.modules["geoid_plugin"].__file__.startswith(str(FOLDER))
    sys.path.append(os.environ["TOUR_ROOT"])
    from tests import runs

    failures = 0
    for name in os.environ["TOUR_ALGORITHMS"].split() or runs.RUNS:
        core.QgsProject.instance().clear()
        core.QgsProject.instance().setCrs(core.QgsCoordinateReferenceSystem(PROJECT_CRS))
        iface.messageBar().clearWidgets()
        folders = [FOLDER / "batch" / f"{name} {row}" for row in (1, 2)]
        for folder in folders:
            folder.mkdir(parents=True)
        faulthandler.dump_traceback_later(300, exit=True, file=sys.__stderr__)  # a message box waits for ever
        try:
            from_the_dialog(runs.algorithm(name), runs.with_all_outputs(name))
            in_batch_mode(runs.algorithm(name), [runs.with_all_outputs(name, folder) for folder in folders])
            print(f"{name}: ran from its dialog and in batch mode", file=sys.__stdout__, flush=True)
        except Exception:
            failures += 1
            print(f"{name}: {traceback.format_exc()}", file=sys.__stdout__, flush=True)
    return failures


def give_up(*error):
    traceback.print_exception(*error, file=sys.__stderr__)
    os._exit(1)


def main():
    faulthandler.enable(sys.__stderr__)
    sys.excepthook = give_up  # QGIS's own opens a window, and waits
    os._exit(int(tour() > 0))


QTimer.singleShot(2000, main)
