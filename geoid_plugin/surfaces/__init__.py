"""Surfaces fitted to benchmarks. The names exported here are public."""

from geoid_plugin.surfaces.base import Samples
from geoid_plugin.surfaces.kriging import Covariance, Kriging
from geoid_plugin.surfaces.multiquadric import Multiquadric
from geoid_plugin.surfaces.polynomial import Polynomial

__all__ = ["Covariance", "Kriging", "Multiquadric", "Polynomial", "Samples"]
