"""Simulated networks. `python -m tests.networks.simulation` writes the simulated samples again."""

import itertools
import json
from pathlib import Path

import numpy as np
from osgeo import ogr, osr
from scipy.spatial import Delaunay

from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.networks import Baselines, Stations

ORIGIN = WGS84_SHAPE.to_cartesian(32.5, 40.5, 900.0)
TO_LOCAL = local_rotation(32.5, 40.5)

# A slope with four reference pillars around it: east, north and up from the origin, in metres.
SLOPE = {
    "R1": (-700, 450, 95),
    "R2": (650, 520, 110),
    "R3": (760, -430, -60),
    "R4": (-620, -500, -75),
    "P1": (-260, 260, 50),
    "P2": (60, 290, 58),
    "P3": (-120, 20, 4),
    "P4": (330, 60, 12),
    "P5": (40, -210, -38),
    "P6": (-340, -170, -30),
}
SLIDE = {"P2": (0.008, -0.017, -0.008), "P3": (0.015, -0.026, -0.012), "P5": (0.019, -0.014, -0.005)}
IDS = tuple(SLOPE)
PAIRS = [pair for pair in itertools.combinations(IDS, 2) if (IDS.index(pair[0]) + IDS.index(pair[1])) % 3]


def positions(movement=None):
    local = {name: np.add(place, (movement or {}).get(name, 0.0)) for name, place in SLOPE.items()}
    return {name: ORIGIN + place @ TO_LOCAL for name, place in local.items()}


def known(*names, fixed=()):
    truth = positions()
    return Stations(names, np.array([truth[name] for name in names]), fixed)


def survey(seed, movement=None, pairs=PAIRS, noise=1.0, blunders=None):
    """Baselines whose errors are `noise` times what their covariances say. `blunders` are by row."""
    random, truth = np.random.default_rng(seed), positions(movement)
    roots = TO_LOCAL.T * np.array([0.002, 0.0028, 0.005]) * random.uniform(0.8, 1.3, (len(pairs), 1, 3))
    vectors = np.array([truth[end] - truth[start] for start, end in pairs])
    vectors += noise * np.einsum("kij,kj->ki", roots, random.standard_normal(vectors.shape))
    for row, blunder in (blunders or {}).items():
        vectors[row] += blunder
    return Baselines(*zip(*pairs), vectors, roots @ roots.swapaxes(1, 2))


def creep(years):
    """The slide so many years after the first epoch: P2 and P5 creep, and P3 speeds up."""
    return {name: np.multiply(step, years**2 if name == "P3" else years) for name, step in SLIDE.items()}


def lattice(count, seed, moved=()):
    """Baselines of about 3 km in triangles over a square, and the first station. `moved` go 5 cm in X."""
    side, random = int(np.ceil(count**0.5)), np.random.default_rng(seed)
    index = np.arange(count)
    xyz = WGS84_SHAPE.to_cartesian(30 + 0.035 * (index % side), 38 + 0.027 * (index // side), 500.0)
    xyz[list(moved), 0] += 0.05
    starts, ends = np.transpose(
        [
            (i, i + step)
            for i in index
            for step in (1, side, side + 1)
            if i + step < count and (step == side or (i + 1) % side)
        ]
    )
    vectors = xyz[ends] - xyz[starts] + 0.003 * random.standard_normal((len(starts), 3))
    ids = [tuple(f"S{i}" for i in side) for side in (starts, ends)]
    return Baselines(*ids, vectors, np.tile(9e-6 * np.eye(3), (len(starts), 1, 1))), Stations(
        ("S0",), xyz[:1]
    )


def write_baselines(path, baselines):
    lines = ["# Simulated GNSS baselines, in m and square metres", "from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz"]
    for start, end, vector, covariance in zip(
        baselines.starts, baselines.ends, baselines.vectors, baselines.covariances
    ):
        numbers = [f"{x:.4f}" for x in vector] + [f"{x:.4e}" for x in covariance[np.triu_indices(3)]]
        lines.append(",".join([start, end, *numbers]))
    Path(path).write_text("\n".join(lines) + "\n")
    return path


def listed(seed, movement=None, sigmas=(0.002, 0.002, 0.004)):
    """East, north and up of the slope in its own local grid, as measured."""
    truth = np.array([np.add(place, (movement or {}).get(name, 0.0)) for name, place in SLOPE.items()])
    return truth + np.random.default_rng(seed).standard_normal(truth.shape) * sigmas


def in_utm(local):
    """Easting and northing in zone 36N, and the ellipsoidal height."""
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(ORIGIN + local @ TO_LOCAL)
    return np.column_stack([*projected("EPSG:32636", longitude, latitude), height])


def projected(code, longitude, latitude):
    source, target = osr.SpatialReference(), osr.SpatialReference()
    for system, name in (source, "EPSG:4326"), (target, code):
        system.SetFromUserInput(name)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    points = osr.CoordinateTransformation(source, target).TransformPoints(np.c_[longitude, latitude].tolist())
    return np.transpose(points)[:2]


def write_list(path, header, values, ids=IDS, decimals=9):
    rows = [
        ",".join([name, *(f"{x:.{decimals}f}" for x in np.atleast_1d(row))]) for name, row in zip(ids, values)
    ]
    Path(path).write_text("\n".join([header, *rows]).strip() + "\n", encoding="utf-8")
    return path


def write_spreadsheet(path, values):
    path.unlink(missing_ok=True)
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    sheet = book.CreateLayer("Simulated coordinates", geom_type=ogr.wkbNone)
    for name in "Point", "Easting", "Northing", "Ellipsoidal height":
        sheet.CreateField(ogr.FieldDefn(name, ogr.OFTString if name == "Point" else ogr.OFTReal))
    for name, row in zip(IDS, values.round(4).tolist()):
        feature = ogr.Feature(sheet.GetLayerDefn())
        for field, value in enumerate([name, *row]):
            feature.SetField(field, value)
        sheet.CreateFeature(feature)


def write_levelling_samples():
    """Lines of 1 mm·√km between the first twelve of the simulated benchmarks, of which two are known."""
    features = json.loads(resource_path("samples", "simulated_benchmarks.geojson").read_text())["features"][
        :12
    ]
    ids = [one["properties"]["id"] for one in features]
    heights = np.array([one["properties"]["orthometric_height"] for one in features])
    degrees = np.array([one["geometry"]["coordinates"] for one in features])
    kilometres = degrees * [85.5, 111.0]
    sides = {
        tuple(sorted(pair))
        for corners in Delaunay(kilometres).simplices
        for pair in itertools.combinations(corners, 2)
    }
    lines, random = ["# Simulated levelling", "from,to,dh,length (km)"], np.random.default_rng(4)
    for i, j in sorted(sides):
        length = 1.2 * np.linalg.norm(kilometres[j] - kilometres[i])
        lines.append(
            f"{ids[i]},{ids[j]},{heights[j] - heights[i] + 0.001 * length**0.5 * random.normal():.4f},{length:.1f}"
        )
    resource_path("samples", "simulated_levelling.csv").write_text("\n".join(lines) + "\n")
    known = [f"{height:.3f}" * (k in (0, 11)) for k, height in enumerate(heights)]
    rows = [f"{name},{lat:.6f},{lon:.6f},{height}\n" for name, (lon, lat), height in zip(ids, degrees, known)]
    resource_path("samples", "simulated_known_heights.csv").write_text(
        "# Simulated benchmarks\nid,lat,lon,H\n" + "".join(rows)
    )


if __name__ == "__main__":
    write_levelling_samples()
    for number, movement in (1, None), (2, SLIDE):
        write_spreadsheet(
            resource_path("samples", f"simulated_coordinates_{number}.xlsx"), in_utm(listed(number, movement))
        )
    write_baselines(resource_path("samples", "simulated_epoch_1.csv"), survey(1))
    write_baselines(resource_path("samples", "simulated_epoch_2.csv"), survey(2, SLIDE))
    series = ["# Simulated monthly positions, in m", "id,date,x,y,z,se,sn,su"]
    for month, errors in enumerate(
        np.random.default_rng(3).standard_normal((18, len(IDS), 3)) * [0.001, 0.001, 0.003]
    ):
        for (name, xyz), error in zip(positions(creep(month / 12)).items(), errors):
            numbers = ",".join(f"{x:.4f}" for x in xyz + error @ TO_LOCAL)
            series.append(f"{name},{2024 + month // 12}-{month % 12 + 1:02d}-01,{numbers},0.001,0.001,0.003")
    resource_path("samples", "simulated_series.csv").write_text("\n".join(series) + "\n")
    points = [
        {
            "type": "Feature",
            "properties": {
                "id": name,
                **dict(zip(("de", "dn"), SLIDE.get(name, (0.0, 0.0)))),
                "se": 0.001,
                "sn": 0.001,
            },
            "geometry": {
                "type": "Point",
                "coordinates": np.round(WGS84_SHAPE.to_geodetic(xyz)[:2], 8).tolist(),
            },
        }
        for name, xyz in positions().items()
    ]
    resource_path("samples", "simulated_displacements.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": points}) + "\n"
    )
    rows = [f"{name},{x:.4f},{y:.4f},{z:.4f}\n" for name, (x, y, z) in positions().items() if name[0] == "R"]
    resource_path("samples", "simulated_stations.csv").write_text(
        "# Simulated reference pillars, in m\nid,x,y,z\n" + "".join(rows)
    )
