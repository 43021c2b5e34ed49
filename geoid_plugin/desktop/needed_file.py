"""The widget of a file that must be given, though a loaded table may stand in for it."""

from __future__ import annotations

from typing import Any

from processing.gui.wrappers import WidgetWrapperFactory
from qgis.core import QgsProcessingParameterDefinition

# A widget points to its definition without owning it. None is used twice, since each points to its own dialog's
# instance of the algorithm.
_twins: list[QgsProcessingParameterDefinition] = []


class NeededFile:
    """QGIS labels every parameter that may be left out "[optional]". So its own widget is made for a twin that may not.

    Processing finds this class by its path in the parameter's metadata, and calls it as it would a widget's.
    """

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0) -> Any:
        twin = parameter.clone()
        twin.setMetadata({})
        twin.setFlags(twin.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
        _twins.append(twin)
        return WidgetWrapperFactory.create_wrapper(twin, dialog, row, column)
