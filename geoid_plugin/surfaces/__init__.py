"""Surfaces fitted to benchmarks. The names exported here are public."""

from geoid_plugin.surfaces.base import Samples
from geoid_plugin.surfaces.covariance import Covariance
from geoid_plugin.surfaces.fuzzy import Fuzzy
from geoid_plugin.surfaces.inverse_distance import InverseDistance
from geoid_plugin.surfaces.kriging import Kriging
from geoid_plugin.surfaces.multiquadric import Multiquadric
from geoid_plugin.surfaces.polynomial import Polynomial

__all__ = ["Covariance", "Fuzzy", "InverseDistance", "Kriging", "Multiquadric", "Polynomial", "Samples"]
