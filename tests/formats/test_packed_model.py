import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.models.packed import read_packed_model, write_packed_model
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.gravity import GravityModel


def test_a_model_reads_back_within_half_a_step(tmp_path):
    values = np.triu(np.random.default_rng(0).normal(size=(400, 800)).view(complex))
    write_packed_model(
        tmp_path / "m", GravityModel("simulated", 1.0, 2.0, values * 1e-10, "zero_tide", values, -1)
    )
    model = read_packed_model(tmp_path / "m")
    assert (model.coefficients[:, :361] == values[:, :361] * 1e-10).all()
    assert np.abs((model.coefficients - values * 1e-10).view(float)).max() <= 1.5e-16
    assert np.abs((model.zeta_to_n - values).view(float)).max() <= 1.25e-8
    assert (model.gm, model.radius, model.tide_system, model.height_offset) == (1, 2, "zero_tide", -1)


def test_bundled_models_meet_ngas_test_points():
    assert bundled_geoid_height("EGM2008", [241, 0], [37, 90]) == pytest.approx([-26.151, 14.899], abs=1e-3)
    assert bundled_geoid_height("EGM96", 269.779155, 38.628155) == pytest.approx(-31.629, abs=1e-3)


def test_a_newer_or_damaged_file_is_named(tmp_path):
    content = resource_path("models", "egm96.packed").read_bytes()
    for changed, message in (
        (content.replace(b'"version": 1', b'"version": 2'), "newer"),
        (content[:9999], "damaged"),
    ):
        (tmp_path / "m").write_bytes(changed)
        with pytest.raises(InputError, match=message):
            read_packed_model(tmp_path / "m")
