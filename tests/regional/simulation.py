"""A simulated survey whose true geoid is EGM2008's. `python -m tests.regional.simulation` writes the samples again."""

import json

import numpy as np
from osgeo import gdal

from geoid_plugin.formats import bundled_model
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.gravity import GravityField
from tests.layers import write_raster

WEST, NORTH, STEP = 31.8, 40.8, 0.025  # around the simulated benchmarks
X, Y = WEST + STEP * (np.arange(88) + 0.5), NORTH - STEP * (np.arange(72) + 0.5)


def hills(longitude, latitude):
    return 250 + 200 * np.sin(9 * longitude) * np.cos(11 * latitude)


def along_roads(bounds, spacing, step, seed=0):
    """[point, (longitude, latitude)] every `step` degrees on a simulated net of winding roads, `spacing` apart."""
    west, east, south, north = bounds
    random, roads = np.random.default_rng(seed), []
    for (start, end), (first, last), order in (
        ((west, east), (south, north), 1),
        ((south, north), (west, east), -1),
    ):
        along = np.arange(start, end, step)
        for middle in np.arange(first + spacing / 2, last, spacing):
            across = middle + spacing / 4 * np.sin(
                random.uniform(1, 3) * along / spacing + random.uniform(0, 7)
            )
            roads.append(np.column_stack([along, across][::order])[across < last])
    return np.concatenate(roads)


def main():
    field, random = GravityField(bundled_model("EGM2008")), np.random.default_rng(0)
    for name, values in (
        ("dem", hills(X, Y[:, None])),
        ("anomalies", field.on_grid(["gravity_anomaly"], X, Y)["gravity_anomaly"]),
    ):
        whole = write_raster("/vsimem/whole.tif", values.round(1), WEST, NORTH, STEP)
        gdal.Translate(
            str(resource_path("samples", f"simulated_{name}.tif")), whole, outputType=gdal.GDT_Float32
        )
    longitude, latitude = (random.uniform(axis.min(), axis.max(), 400).round(5) for axis in (X, Y))
    height = hills(longitude, latitude).round(1)
    values = field.at_points(["gravity_anomaly", "normal_gravity", "xi", "eta"], longitude, latitude, height)
    columns = {
        "H": height,
        "gravity": values["normal_gravity"] + values["gravity_anomaly"],
        "anomaly": values["gravity_anomaly"],
    }
    columns |= {name: values[name] for name in ("xi", "eta")}
    features = [
        {
            "type": "Feature",
            "properties": {
                "id": f"G{k + 1}",
                **{name: round(float(one[k]), 2) for name, one in columns.items()},
            },
            "geometry": {"type": "Point", "coordinates": [longitude[k], latitude[k]]},
        }
        for k in range(len(height))
    ]
    resource_path("samples", "simulated_gravity.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features}) + "\n"
    )


if __name__ == "__main__":
    main()
