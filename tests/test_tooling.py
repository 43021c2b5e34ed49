"""The project's own set-up: its environment, the runs without QGIS, and the zip."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def python(*arguments, **options):
    return subprocess.run(
        [sys.executable, *arguments], stdin=subprocess.DEVNULL, capture_output=True, text=True, **options
    )


def test_pyproj_finds_projs_data_unaided():
    """Where it does not, every run opens with a warning. A fresh process, since pyproj warns once."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PROJ_")}
    done = python("-c", "import pyproj; print(pyproj.datadir.get_data_dir())", env=environment)
    assert "PROJ" not in done.stderr
    assert Path(done.stdout.strip(), "proj.db").is_file()


@pytest.mark.parametrize(
    ("other_test", "outcome"),
    [
        ("def test(): pass", pytest.ExitCode.OK),
        ("def test(): import no_such_module", pytest.ExitCode.TESTS_FAILED),
        ("", pytest.ExitCode.NO_TESTS_COLLECTED),
    ],
)
def test_a_run_without_qgis_skips_what_needs_it_and_must_pass_something(tmp_path, other_test, outcome):
    shutil.copy(ROOT / "tests/conftest.py", tmp_path)
    (tmp_path / "test_file.py").write_text("import qgis.core")
    (tmp_path / "test_fixture.py").write_text("def test(run): assert False")
    (tmp_path / "test_other.py").write_text(other_test)
    environment = {**os.environ, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    done = python("-m", "pytest", "--without-qgis", tmp_path, cwd=ROOT, env=environment)
    assert done.returncode == outcome
    assert "2 skipped" in done.stdout


@pytest.mark.skipif(not shutil.which("git"), reason="This needs git.")
def test_the_zip_holds_only_tracked_files(tmp_path):
    (tmp_path / ".ci").mkdir()
    for name in ".ci/build_zip.py", "metadata.txt", "LICENSE":
        shutil.copy(ROOT / name, tmp_path / name)
    for name in "geoid_plugin/plugin.py", "geoid_plugin/scratch.py", "resources/client.csv":
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    for command in ["init"], ["add", "metadata.txt", "LICENSE", "geoid_plugin/plugin.py"]:
        subprocess.run(["git", *command], cwd=tmp_path, check=True, capture_output=True)
    assert python(tmp_path / ".ci/build_zip.py", tmp_path).returncode == 0
    with zipfile.ZipFile(next(tmp_path.glob("*.zip"))) as archive:
        assert archive.namelist() == [
            f"geoid_plugin/{name}" for name in ("LICENSE", "metadata.txt", "plugin.py")
        ]
