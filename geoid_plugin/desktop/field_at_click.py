"""The map tool that shows the geoid, the gravity anomaly and the deflections under a click."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapTool

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.desktop.messages import Messages
from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.gravity import GravityField
from geoid_plugin.qgis_support.coordinates import wgs84


def field_in_words(longitude: float, latitude: float) -> str:
    """EGM2008's, on the ellipsoid."""
    names = ["geoid_height", "gravity_anomaly", "xi", "eta"]
    values = GravityField(bundled_model("EGM2008")).at_points(names, [longitude], [latitude])
    geoid, anomaly, xi, eta = (values[name][0] for name in names)
    place = f"{abs(latitude):.5f}° {'NS'[latitude < 0]}, {abs(longitude):.5f}° {'EW'[longitude < 0]}"
    return f"N = {geoid:.3f} m, Δg = {anomaly:.1f} mGal, ξ = {xi:.2f}″, η = {eta:.2f}″ (EGM2008 at {place})"


class FieldAtClick(QgsMapTool):
    def __init__(self, iface: Any, messages: Messages) -> None:
        super().__init__(iface.mapCanvas())
        self._messages = messages

    def canvasReleaseEvent(self, event: Any) -> None:
        with self._messages.while_working():
            self._messages.show(field_in_words(*self._in_degrees(event.mapPoint())))

    def _in_degrees(self, point: QgsPointXY) -> tuple[float, float]:
        crs = self.canvas().mapSettings().destinationCrs()
        operation = QgsCoordinateTransform(crs, wgs84(), QgsProject.instance())
        if not operation.isValid():
            raise InputError("The project has no coordinate system with a position on Earth.")
        try:
            place = operation.transform(point)
        except QgsCsException:
            place = None
        if place is None or not abs(place.y()) <= 90:
            raise InputError("This point of the map is not on Earth.")
        return float(wrapped(place.x())), place.y()
