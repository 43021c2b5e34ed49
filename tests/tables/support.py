"""Reading tables without QGIS, with the log kept."""

from pathlib import Path

import numpy as np
from pyproj import CRS, Transformer

from geoid_plugin.common import Progress
from geoid_plugin.formats.networks.reading import read_baselines, read_stations
from geoid_plugin.formats.point_lists.reading import read_point_list
from geoid_plugin.formats.series.listed import Setting
from geoid_plugin.formats.series.table import series_in_table
from geoid_plugin.formats.tables import kinds
from geoid_plugin.formats.tables.map_system import MapSystem
from geoid_plugin.formats.tables.opening import read_table
from geoid_plugin.formats.tables.table import TableOptions
from geoid_plugin.formats.units import METRE

USERS = Path(__file__).parent / "users"  # simulated files, written as surveyors write them
TM33 = MapSystem(
    "EPSG:5255",
    METRE,
    Transformer.from_crs(5255, 4326, always_xy=True).transform,
    CRS(5255).area_of_use.bounds,
)


class Log(Progress):
    def __init__(self):
        self.notes, self.warnings = [], []

    def info(self, message):
        self.notes.append(message)

    def warn(self, message):
        self.warnings.append(message)


class Reader:
    """Each method takes a file's content or its path, and gives its numbers as an array."""

    def __init__(self, folder):
        self.path, self.log = folder / "t.csv", Log()

    def _file(self, content):
        self.log = Log()
        if isinstance(content, Path):
            return content
        self.path.write_bytes(content.encode() if isinstance(content, str) else content)
        return self.path

    def point_list(self, content, system=None, **options):
        table = read_table(self._file(content), kinds.POINTS, self.log, TableOptions(**options))
        return read_point_list(table, system)

    def points(self, content, system=None, **options):
        """The ids, and x, y, h and H."""
        found = self.point_list(content, system, **options)
        x, y = found.positions[:2]
        heights = [
            found.fields.get(name, np.nan * x) for name in ("ellipsoidal_height", "orthometric_height")
        ]
        return found.fields["id"].tolist(), np.column_stack([x, y, *heights])

    def series(self, content, system=None, **options):
        """The ids, and the years, offsets and any sigmas of all rows."""
        table = read_table(self._file(content), kinds.SERIES, self.log, TableOptions(**options))
        found = [one.series for one in series_in_table(table, Setting(None, system, tables_in_metres=True))]
        rows = [
            np.column_stack(
                [one.years, one.offsets]
                + ([] if one.covariances is None else [np.sqrt(np.einsum("kii->ki", one.covariances))])
            )
            for one in found
        ]
        return [one.id for one in found], np.concatenate(rows)

    def baselines(self, content, **options):
        """The ends, and the vectors with their covariances in mm²."""
        found = read_baselines(self._file(content), self.log, options=TableOptions(**options)).baselines
        return list(zip(found.starts, found.ends)), np.c_[
            found.vectors, 1e6 * found.covariances.reshape(-1, 9)
        ]

    def stations(self, content, **options):
        """The ids and those that are fixed, and the positions."""
        found = read_stations(self._file(content), self.log, options=TableOptions(**options)).stations
        return (found.ids, found.fixed), found.xyz


def is_same(found, expected, tolerance=1e-8):
    (ids, values), (right_ids, right_values) = found, expected
    return (
        ids == right_ids
        and values.shape == right_values.shape
        and np.allclose(values, right_values, rtol=0, atol=tolerance, equal_nan=True)
    )
