"""The map tool that plots a station's positions through time."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapToolIdentify
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QLabel, QVBoxLayout, QWidget

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.desktop.messages import Messages
from geoid_plugin.desktop.results import results_of, same_run
from geoid_plugin.qgis_support.translation import tr
from geoid_plugin.qgis_support.values import is_blank
from geoid_plugin.reports.series_plot import History, picture_of

_WIDTH = 850  # pixels


def history_of(tracks: QgsVectorLayer, station: str) -> History:
    """From the output Tracks."""
    features = list(tracks.getFeatures(f'"id" = {QgsExpression.quotedString(station)}'))
    if not features:
        raise InputError(f"{station} has too few dates to be plotted.")

    def values(*names: str) -> Array:
        return np.array(
            [[np.nan if is_blank(one[name]) else one[name] for name in names] for one in features]
        )

    moments = np.array([_moment(one["time"]) for one in features])
    order = np.argsort(moments)
    measured, modelled = values("obs_e", "obs_n", "obs_u")[order], values("de", "dn", "du")[order]
    return History(station, moments[order], measured, modelled, np.full(measured.shape, np.nan))


def _moment(value: QDateTime | str) -> np.datetime64:
    """A Shapefile holds it as text."""
    text = value.toUTC().toString(Qt.DateFormat.ISODate) if isinstance(value, QDateTime) else value
    return np.datetime64(text[:19].replace("/", "-"), "s")


class StationPlot(QgsMapToolIdentify):
    def __init__(self, iface: Any, messages: Messages) -> None:
        super().__init__(iface.mapCanvas())
        self._window = iface.mainWindow()
        self._messages = messages

    def canvasReleaseEvent(self, event: Any) -> None:
        with self._messages.while_working():
            history = history_of(*self._station_at(event))
            if (image := picture_of(history, tr)) is None:
                raise InputError("A plot needs the Python package matplotlib, which this installation lacks.")
            _PlotWindow(self._window, history.title, image).show()

    def _station_at(self, event: Any) -> tuple[QgsVectorLayer, str]:
        """The nearest one, with the tracks of its run."""
        project = QgsProject.instance()
        if not (layers := results_of(project, "kinematicdeformation", "analyseseries")):
            raise InputError(
                "Run “Velocities and accelerations from many epochs” first, and load its outputs."
            )
        mode = QgsMapToolIdentify.IdentifyMode.TopDownStopAtFirst
        pixel = event.pixelPoint()
        shown = [layer for layer in layers if layer in self.canvas().layers()]
        if not (found := self.identify(pixel.x(), pixel.y(), shown, mode) if shown else []):
            raise InputError("Click on a station of the layer Motion.")

        def distance(hit: Any) -> float:
            return hit.mFeature.geometry().closestVertex(self.toLayerCoordinates(hit.mLayer, pixel))[-1]

        nearest = min(found, key=distance)
        if (tracks := same_run(project, nearest.mLayer).get("TRACKS")) is None:
            raise InputError("The plot is made from the output Tracks of the same run, which is not loaded.")
        return tracks, nearest.mFeature["id"]


class _PlotWindow(QDialog):
    def __init__(self, parent: QWidget, title: str, image: bytes) -> None:
        super().__init__(parent)
        self._image = image
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        picture, label = QPixmap(), QLabel()
        picture.loadFromData(image)
        label.setPixmap(picture.scaledToWidth(_WIDTH, Qt.TransformationMode.SmoothTransformation))
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Close
        )
        buttons.accepted.connect(self._save)
        buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        for widget in (
            label,
            QLabel(tr("Dots are the measured positions, and the line is the model.")),
            buttons,
        ):
            layout.addWidget(widget)

    def _save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(self, tr("Save the plot"), "", "PNG (*.png)")
        if path:
            Path(path).write_bytes(self._image)
