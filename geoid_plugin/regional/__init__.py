"""Regional geoids from gravity, deflections and terrain. The names here are public."""

from geoid_plugin.regional.anomalies import gravity_anomalies
from geoid_plugin.regional.integrals import stokes, vening_meinesz
from geoid_plugin.regional.kernels import Kernel
from geoid_plugin.regional.terrain import Terrain

__all__ = ["Kernel", "Terrain", "gravity_anomalies", "stokes", "vening_meinesz"]
