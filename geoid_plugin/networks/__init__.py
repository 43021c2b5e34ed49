"""Adjustment of GNSS baseline networks, and the comparison of their epochs. The names here are public."""

from geoid_plugin.networks.adjusted import Adjustment
from geoid_plugin.networks.adjustment import adjust
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.deformation import Deformation, detect_deformation
from geoid_plugin.networks.epoch import Epoch
from geoid_plugin.networks.kinematics import Kinematics, analyse_epochs, analyse_series
from geoid_plugin.networks.motion import MotionOptions
from geoid_plugin.networks.series import Series
from geoid_plugin.networks.snooping import OutlierTest
from geoid_plugin.networks.stations import Stations
from geoid_plugin.networks.strain import Strain, triangle_strain
from geoid_plugin.networks.weighting import Weighting

__all__ = [
    "Adjustment",
    "Baselines",
    "Deformation",
    "Epoch",
    "Kinematics",
    "MotionOptions",
    "OutlierTest",
    "Series",
    "Stations",
    "Strain",
    "Weighting",
    "adjust",
    "analyse_epochs",
    "analyse_series",
    "detect_deformation",
    "triangle_strain",
]
