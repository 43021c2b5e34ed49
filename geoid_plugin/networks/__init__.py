"""Adjustment of GNSS baseline networks, and the comparison of their epochs. The names here are public."""

from geoid_plugin.networks.adjustment import Adjustment, adjust
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.deformation import Deformation, detect_deformation
from geoid_plugin.networks.epoch import Epoch
from geoid_plugin.networks.stations import Stations

__all__ = ["Adjustment", "Baselines", "Deformation", "Epoch", "Stations", "adjust", "detect_deformation"]
