"""One run of an algorithm: its parameter values, progress and results."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import ExitStack
from datetime import date
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFileDestination,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from geoid_plugin.common.dates import parse_epoch
from geoid_plugin.common.errors import Cancelled, InputError
from geoid_plugin.common.progress import Progress, RecordingProgress
from geoid_plugin.formats.files import replacing
from geoid_plugin.qgis_support.parameters import Usual
from geoid_plugin.qgis_support.translation import tr


def is_blank(value: Any) -> bool:
    return value is None or value == NULL or (isinstance(value, str) and not value.strip())


class _FeedbackProgress(Progress):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback

    def report(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)
        self.check()

    def check(self) -> None:
        if self._feedback.isCanceled():
            raise Cancelled

    def info(self, message: str) -> None:
        self._feedback.pushInfo(tr(message))

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(tr(message))


class Job:
    """Getters give None for an optional parameter left unset. Key figures go into `results`."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        feedback = feedback or QgsProcessingFeedback()
        self.progress, self.cancelled = RecordingProgress(_FeedbackProgress(feedback)), feedback.isCanceled
        self.results: dict[str, Any] = {}
        self.staged_files = ExitStack()
        self.closing_notes: list[Callable[[], None]] = []  # called when the work is done
        self._doubted: set[str] = set()
        self._claimed: dict[Path, str] = {}

    def _raw(self, name: str) -> Any:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return self.algorithm.parameterDefinition(name).defaultValue() if is_blank(value) else value

    def given(self, name: str) -> bool:
        return not is_blank(self._raw(name))

    def label(self, name: str) -> str:
        """How a message names the parameter."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def number(self, name: str) -> Any:
        """A float, or None."""
        if not self.given(name):
            return None
        if not math.isfinite(value := self.algorithm.parameterAsDouble(self.parameters, name, self.context)):
            raise InputError(f"{self.label(name)} must be a number, not {value}.")
        self._warn_if_absurd(name, value)
        return value

    def _warn_if_absurd(self, name: str, value: float) -> None:
        usual = self.algorithm.parameterDefinition(name).metadata().get("usual")
        if usual and value and name not in self._doubted and (slip := Usual(*usual).slip(value)):
            self._doubted.add(name)
            self.progress.warn(f"{self.label(name)} is {slip}")

    def integer(self, name: str) -> Any:
        """An int, or None."""
        return (
            self.algorithm.parameterAsInt(self.parameters, name, self.context) if self.given(name) else None
        )

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choices(self, name: str) -> list[int]:
        # From the raw value: QGIS turns a wrong index into the default without a word.
        raw = self._raw(name)
        items = raw if isinstance(raw, (list, tuple)) else str(raw).split(",")
        texts = [str(item).strip().removesuffix(".0") for item in items]
        count = len(self.algorithm.parameterDefinition(name).options())
        if not texts or not all(text.isdecimal() and int(text) < count for text in texts):
            raise InputError(f"{self.label(name)} takes an option from 0 to {count - 1}, not {raw!r}.")
        return list(dict.fromkeys(map(int, texts)))

    def choice(self, name: str) -> int:
        return self.choices(name)[0]

    def text(self, name: str) -> str:
        """A string or a field's name; empty where unset."""
        if isinstance(raw := self._raw(name), (QDate, QDateTime)):  # from a script or a model
            return raw.toString(Qt.DateFormat.ISODate)
        if isinstance(raw, date):
            return raw.isoformat()
        return (
            self.algorithm.parameterAsString(self.parameters, name, self.context) if self.given(name) else ""
        )

    def year(self, name: str) -> float | None:
        """A date as a decimal year."""
        return parse_epoch(self.text(name)) if self.given(name) else None

    def ids(self, name: str) -> list[str]:
        """A comma-separated list."""
        return [item.strip() for item in self.text(name).split(",") if item.strip()]

    def file(self, name: str) -> Path | None:
        if not self.given(name):
            return None
        if isinstance(layer := self._raw(name), QgsMapLayer):  # from a script
            return Path(layer.source().partition("|")[0])
        return Path(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def input_file(self, name: str) -> Path:
        """`file` for one that must be given."""
        if (path := self.file(name)) is None:
            raise InputError(f"Give {self.label(name)}.")
        return path

    def files(self, name: str) -> list[Path]:
        raw = self._raw(name) if self.given(name) else []
        items = raw if isinstance(raw, (list, tuple)) else [raw]
        texts = [
            item.source().partition("|")[0] if isinstance(item, QgsMapLayer) else str(item) for item in items
        ]
        # Batch mode and older models join the names with semicolons.
        return [
            Path(part)
            for text in texts
            for part in ([text] if Path(text).exists() else text.split(";"))
            if part
        ]

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        if not self.given(name):
            return None
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        if crs.isValid():
            return crs
        if isinstance(self._raw(name), QgsCoordinateReferenceSystem):  # the dialog's "not set"
            return None
        raise InputError(f"{self.label(name)}: {self._raw(name)} is not a known coordinate system.")

    def required_file(self, name: str = "OUTPUT") -> Path:
        """`output_file` for an output that is not skipped."""
        if (path := self.output_file(name)) is None:
            raise InputError(f"{self.label(name)} needs a file name.")
        return path

    def output_file(self, name: str) -> Path | None:
        """Where to write a file or raster output, or None if it is skipped. Call it once for each.

        The file takes the place of the real one only when the whole run has succeeded.
        """
        if not self.given(name):
            return None
        is_file = isinstance(self.algorithm.parameterDefinition(name), QgsProcessingParameterFileDestination)
        resolve = self.algorithm.parameterAsFileOutput if is_file else self.algorithm.parameterAsOutputLayer
        self.results[name] = resolve(self.parameters, name, self.context)
        self.claim(name, path := Path(self.results[name]))
        return self.staged_files.enter_context(replacing(path))

    def claim(self, name: str, path: Path) -> None:
        """Refuses a second output to one file, which would take the place of the first."""
        if (first := self._claimed.setdefault(path.resolve(), name)) != name:
            raise InputError(
                f"{self.label(first)} and {self.label(name)} have the same file name. Give each its own."
            )

    def destination(self, name: str) -> str:
        """What a layer output was given: a path, a URI, or the word for a temporary one."""
        if isinstance(raw := self._raw(name), QgsProcessingOutputLayerDefinition):
            return str(raw.sink.valueAsString(self.context.expressionContext())[0])
        return str(raw)
