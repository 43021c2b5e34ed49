"""Regional geoids against GNSS and levelling, and terrain effects against GRAVSOFT's."""

import numpy as np
import pytest

from geoid_plugin.formats.grids.files import read_grid
from tests.layers import column, point_layer

ITU = {"MODEL_GM": 3.986004415e14, "MODEL_RADIUS": 6378136.3, "MAX_DEGREE": 240}


def spreads(path, longitude, latitude, heights, plane):
    """The standard deviation in cm, raw and after a plane or four parameters."""
    differences = heights - read_grid(path).at(longitude, latitude)
    inside, (x, y) = np.isfinite(differences), np.radians([longitude, latitude])
    terms = [x, y] if plane else [np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)]
    design, differences = np.column_stack([1 + 0 * x, *terms])[inside], differences[inside]
    left = differences - design @ np.linalg.lstsq(design, differences, rcond=None)[0]
    print(f"{inside.sum()} points: {100 * differences.std(ddof=1):.2f} / {100 * left.std(ddof=1):.2f} cm")
    return 100 * differences.std(ddof=1), 100 * left.std(ddof=1)


@pytest.mark.parametrize(
    ("options", "reach"),
    [
        (ITU, (4.3, 2.7)),
        ({**ITU, "TERRAIN_CORRECTION": None}, (4.3, 2.7)),
        ({**ITU, "KERNEL": 1, "KERNEL_DEGREE": 50}, (3.3, 2.6)),
        ({"MODEL": 1, "KERNEL": 0}, (6.0, 3.2)),
    ],
)
def test_auvergne(run, data, options, reach):
    folder, names = (
        data / "auvergne",
        {"ANOMALIES": "anomaly", "TERRAIN_CORRECTION": "tc", "DEM": "elevation"},
    )
    files = {
        key: run("convertgeoidgrid", INPUT=folder / f"{name}.xyz")["OUTPUT"] for key, name in names.items()
    }
    files["MODEL_FILE"] = None if "MODEL" in options else data / "models" / "ITU_GGC16_headerless.gfc"
    output = run("gravimetricgeoid", **{**files, **options})["OUTPUT"]
    latitude, longitude, heights = np.loadtxt(folder / "gnss.dat").T
    assert np.less(spreads(output, longitude, latitude, heights, plane=False), reach).all()


@pytest.fixture(scope="module")
def new_mexico(run, data):
    folder = data / "new_mexico"
    _, latitude, longitude, _, heights = np.loadtxt(folder / "nmgpslev.dat").T
    return {
        "gravity": run("importpoints", INPUT=folder / "nmfa", COLUMNS="id lat lon H anomaly")["OUTPUT"],
        "dem": run("convertgeoidgrid", INPUT=folder / "nmdtm")["OUTPUT"],
        "judge": lambda path: spreads(path, longitude, latitude, heights, plane=True),
        "folder": folder,
    }


def test_new_mexico_from_scattered_gravity(run, new_mexico):
    output = run("gravimetricgeoid", GRAVITY_POINTS=new_mexico["gravity"], DEM=new_mexico["dem"], MODEL=1)[
        "OUTPUT"
    ]
    assert new_mexico["judge"](output)[1] < 5


def test_gravsofts_residual_terrain_effect(run, new_mexico):
    before, after = (
        np.loadtxt(new_mexico["folder"] / f"nmfa-egm96{name}.dat")[:, -1] for name in ("", "-tc")
    )
    reference = run("convertgeoidgrid", INPUT=new_mexico["folder"] / "nmdtm30")["OUTPUT"]
    output = run(
        "terraineffects",
        DEM=new_mexico["dem"],
        INPUT=new_mexico["gravity"],
        REFERENCE_DEM=reference,
        RADIUS=99,
    )["OUTPUT"]
    print(rms := np.sqrt(np.mean((column(output, "rtm_gravity") - before + after) ** 2)), "mGal")
    assert rms < 1


@pytest.mark.parametrize("base", [0, 1])
def test_point_masses(run, new_mexico, base):
    results = run("pointmassgeoid", GRAVITY_POINTS=new_mexico["gravity"], BASE_MODEL=base)
    print(results["DEPTH_USED"], results["CV_RMS"])
    assert new_mexico["judge"](results["OUTPUT"])[0] < 9


def test_the_astro_geodetic_geoid(run, new_mexico):
    _, latitude, longitude, heights, xi, eta = np.loadtxt(new_mexico["folder"] / "nmdfv").T
    stations = point_layer(np.c_[longitude, latitude], H=heights, xi=xi, eta=eta)
    _, egm2008 = (
        new_mexico["judge"](
            run("astrogeoid", INPUT=stations, BASE_MODEL=base, BIAS=True, RASTER="TEMPORARY_OUTPUT")["RASTER"]
        )
        for base in (1, 0)
    )
    assert egm2008[1] < 4
