"""What every other package stands on. The names exported here are public."""

from geoid_plugin.common.errors import Cancelled, InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import Progress

__all__ = ["Cancelled", "Grid", "InputError", "Progress"]
