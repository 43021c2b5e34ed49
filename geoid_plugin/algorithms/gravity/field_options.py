"""What the raster and the point algorithm share: quantities, conventions and the ground's height."""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.gravity.options import (
    declare_model,
    read_band,
    read_chosen_model,
    read_ellipsoid,
)
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.fields.gravity import quantity_field
from geoid_plugin.gravity import WGS84, GravityField
from geoid_plugin.gravity.field import LOWEST_HEIGHT, ZERO_DEGREES
from geoid_plugin.gravity.quantities import QUANTITIES
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.raster_input import RasterInput

HEIGHT_TYPES = ["Ellipsoidal", "Orthometric"]
_LABELS = {name: f"{quantity.label} ({quantity.unit})" for name, quantity in QUANTITIES.items()}
_OPTIONS = list(dict.fromkeys(_LABELS.values()))
_GROUND = -11_100, 9_000  # metres; a DEM value beyond is an undeclared nodata value, or in other units
_SONA_CEILING = 10_000  # metres


def declare_field(add: Parameters) -> None:
    declare_model(add)
    add.choices("QUANTITIES", "Quantities", "Each becomes a band or a field; all share one pass.", _OPTIONS)
    dem = "The ground: where no other height is given, and for the Bouguer anomaly and a model file's geoid."
    add.raster("DEM", "DEM", dem, optional=True)
    add.choice(
        "DEM_HEIGHTS", "The DEM's heights are", "SRTM's and Copernicus's are orthometric.", HEIGHT_TYPES
    )
    more = add.advanced()
    conventions = ["The model's convention", "None", "From GM and W0"]
    more.choice(
        "ZERO_DEGREE", "Degree-0 term", "NGA's models have an offset in the geoid alone.", conventions
    )
    more.number(
        "W0", "W0 (m²/s²)", "The geoid's potential in m²/s²; the ellipsoid's where empty.", decimals=4
    )
    more.flag(
        "ATMOSPHERE",
        "Atmospheric correction",
        "Subtracts the air overhead, 0.87 mGal at sea, from anomalies.",
    )
    sona = "Sona's holds up to a few kilometres above the ellipsoid."
    more.choice("CONTINUATION", "Ellipsoidal models by", sona, ["The full series", "Sona's approximation"])


class FieldRun:
    """The field and the quantities that a job asks for."""

    def __init__(self, job: Job, has_heights: bool) -> None:
        self._job, self._said = job, set[str]()
        self.names = [
            name for i in job.choices("QUANTITIES") for name in QUANTITIES if _LABELS[name] == _OPTIONS[i]
        ]
        self.dem = RasterInput(job, "DEM") if job.given("DEM") else None
        if "bouguer_anomaly" in self.names and not (self.dem or has_heights):
            raise InputError(
                "The Bouguer anomaly needs the height of the ground: give a DEM or a height field."
            )
        ellipsoid, model = read_ellipsoid(job), read_chosen_model(job)
        self._sona = job.choice("CONTINUATION") == 1
        if self._sona and not model.linear_eccentricity:
            raise InputError(
                f"Sona's approximation is for ellipsoidal models, and {model.name} is spherical."
            )
        model = model.with_harmonics(0, progress=job.progress.part(0, 0))
        first, last = read_band(job, model)
        self.field = GravityField(
            model,
            ellipsoid=ellipsoid,
            min_degree=first,
            max_degree=last,
            zero_degree=ZERO_DEGREES[job.choice("ZERO_DEGREE")],
            w0=job.number("W0"),
            atmosphere=job.flag("ATMOSPHERE"),
            near_surface=self._sona,
        )
        self._explain()

    def _explain(self) -> None:
        progress, field = self._job.progress, self.field
        if self.dem:
            progress.info(
                f"The DEM's heights are taken as {HEIGHT_TYPES[self._job.choice('DEM_HEIGHTS')].lower()}."
            )
        if "geoid_height" in self.names and field.model.zeta_to_n is None and not self.dem:
            progress.warn(
                "From a model file and no DEM, the geoid height is the height anomaly on the ellipsoid. In mountains "
                "the geoid differs from it by decimetres or more."
            )
        if "geoid_height" in self.names and field.model.height_offset and field.zero_degree == "model":
            if field.min_degree:
                progress.warn(
                    f"The geoid's offset of {field.model.height_offset} m goes with degree 0, and is left out."
                )
            elif field.ellipsoid != WGS84:
                progress.warn(
                    "NGA's offset holds for WGS 84. On another ellipsoid, take degree 0 from GM and W0."
                )
        if field.model.tide_system == "mean_tide" and any(
            QUANTITIES[name].unit == "mGal" for name in self.names
        ):
            progress.warn(
                "The mean tide is put into C(2, 0). That suits heights, but errs by up to 0.15 mGal in gravity."
            )

    @property
    def title(self) -> str:
        """Such as "Geoid height, EGM2008"."""
        first, field = quantity_field(self.names[0]).label, self.field
        is_whole = not field.min_degree and field.max_degree == field.model.degree
        band = "" if is_whole else f", degrees {field.min_degree} to {field.max_degree}"
        return f"{first}{' and more' * (len(self.names) > 1)}, {field.model.name}{band}"

    def _warn_once(self, message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            self._job.progress.warn(message)

    def check_height(self, height: Array | float) -> None:
        if self._sona and np.any(np.greater(height, _SONA_CEILING)):
            self._warn_once(
                f"Sona's approximation is used above {_SONA_CEILING} m, where it fails. Use the full series."
            )

    def at_points(
        self, longitude: Array, latitude: Array, height: Array | None, orthometric: bool, progress: Progress
    ) -> dict[str, Array]:
        """Without a `height`, on the DEM or else on the ellipsoid."""
        terrain = plate = ground = None
        if self.dem:
            ground, terrain = self._ground(self.dem, longitude, latitude, progress.part(0, 0.2))
        if height is None:
            height = np.zeros(np.shape(longitude)) if ground is None else ground
        elif orthometric or (terrain is None and "bouguer_anomaly" in self.names):
            part = progress.part(0.2, 0.4)
            height, above = self.field.both_heights(
                longitude, latitude, height, orthometric=orthometric, progress=part
            )
            plate = above if terrain is None else None
        self.check_height(height)
        part = progress.part(0.4, 1)
        return self.field.at_points(
            self.names, longitude, latitude, height, terrain=terrain, plate=plate, progress=part
        )

    def _ground(
        self, dem: RasterInput, longitude: Array, latitude: Array, progress: Progress
    ) -> tuple[Array, Array]:
        """Its ellipsoidal and orthometric height."""
        values = dem.heights_at(longitude, latitude)
        if (impossible := (values < _GROUND[0]) | (values > _GROUND[1]) | (values == -9999)).any():
            raise InputError(
                f"{dem.name} has the height {values[impossible][0]:g} m. Declare its nodata, or convert it to metres."
            )
        orthometric = self._job.choice("DEM_HEIGHTS") == 1
        ground, terrain = self.field.both_heights(
            longitude, latitude, values, orthometric=orthometric, progress=progress
        )
        if (terrain < 0).any():
            self._warn_once(
                "Part of the DEM is below sea level. The field is evaluated down there, and the Bouguer anomaly "
                "takes it as sea floor. For the sea's surface, give a height, or raise the DEM to 0."
            )
        return ground, terrain

    def warn_of_gaps(self, count: int, total: int, things: str) -> None:
        if count:
            self._job.progress.warn(
                f"{count} of {total} {things}: they have no position on Earth, lie off the DEM, or have no height "
                f"or one below {LOWEST_HEIGHT:g} m."
            )
