"""Real headless QGIS with the provider, for the tests, the demo and the benchmarks."""

import functools
import os
import sys
import tempfile
from pathlib import Path


@functools.cache
def start_qgis():
    """Start QGIS once, in a profile of its own. The cache keeps what must not be collected."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    profile = tempfile.TemporaryDirectory(prefix="geoid-profile-")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile.name
    from qgis.core import QgsApplication
    from qgis.PyQt import sip

    application = QgsApplication([], True)
    application.initQgis()
    # Destroyed by Python at exit, in no set order, QGIS's objects crash the process.
    sip.transferto(application, None)
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    from geoid_plugin.provider import GeoidProvider

    Processing.initialize()
    provider = GeoidProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    return application, provider, profile


def run(algorithm, **parameters):
    """`processing.run` by short id. The results also hold the log's text, under "log"."""
    start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback

    feedback = QgsProcessingFeedback()
    results = processing.run(f"geoid:{algorithm}", _plain(parameters), feedback=feedback)
    return {**results, "log": feedback.textLog()}


def run_and_load(algorithm, **parameters):
    """The output layers by name, styled as the toolbox would load them."""
    start_qgis()
    import processing
    from qgis.core import QgsProject

    results = processing.runAndLoadResults(f"geoid:{algorithm}", _plain(parameters))
    layers = QgsProject.instance().mapLayers().values()
    return {
        name: layer for name, value in results.items() for layer in layers if value in (layer.id(), layer.source())
    }


def _plain(parameters):
    parameters = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    return {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}


def render(layers, path, width=1200, margin=1.0):
    """Draw layers, the first on top, in the CRS of the last. Gives the image."""
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize

    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    extent = settings.fullExtent()
    extent.scale(margin)
    settings.setOutputSize(QSize(width, round(width * extent.height() / extent.width())))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(path))
    return job.renderedImage()
