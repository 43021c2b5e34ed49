"""The base of every algorithm, and the one place where faults become QGIS's exceptions."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from geoid_plugin.common.errors import Cancelled, InputError
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters, tr

GROUPS = {
    "gravity": "Gravity field",
    "heights": "Heights",
    "networks": "Networks and deformation",
    "regional": "Regional geoid",
    "gnss": "GNSS",
}


class GeoidAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets the constants, and writes `declare` and `execute`. Its folder names its group."""

    ID: str
    TITLE: str
    HELP: str  # paragraphs, each on one line
    TAGS: str  # comma-separated

    def declare(self, add: Parameters) -> None:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return tr(GROUPS[self.groupId()])

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def tags(self) -> list[str]:
        return [tag.strip() for tag in tr(self.TAGS).split(",")]

    def createInstance(self) -> GeoidAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare(Parameters(self))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback)
        try:
            with job.staged_files:
                self.execute(job)
                job.progress.check()
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled.")) from None
        except OSError as error:
            raise QgsProcessingException(f"A file could not be read or written: {error}") from None
        return job.results
