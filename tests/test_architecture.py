"""The rules that hold for the package as a whole."""

import ast
import doctest
import importlib
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SOURCES = sorted((ROOT / "geoid_plugin").rglob("*.py"))
NUMERICAL = {"gravity", "surfaces", "networks", "regional", "gnss"}
ALLOWED = {
    "common": set(),
    **{name: {"common"} for name in NUMERICAL},
    "regional": {"common", "gravity", "surfaces"},
    "formats": {"common", *NUMERICAL},
    "reports": {"common", *NUMERICAL},
    "qgis_support": {"common", "formats", "qgis", *NUMERICAL},
    "algorithms": {"common", "formats", "reports", "qgis_support", "qgis", *NUMERICAL},
}


def imports(path):
    """The plugin's packages, and the libraries, that a file imports."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            for name in (
                [node.module] if isinstance(node, ast.ImportFrom) else [one.name for one in node.names]
            ):
                yield name.removeprefix("geoid_plugin.").split(".")[0]


@pytest.mark.parametrize(
    "package",
    sorted({path.relative_to(ROOT).parts[1] for path in SOURCES if path.parent.name != "geoid_plugin"}),
)
def test_imports_point_one_way(package):
    watched = {*ALLOWED, "qgis", "processing", "PyQt5", "PyQt6", "scipy", "shapely", "pyproj"}
    for path in (ROOT / "geoid_plugin" / package).rglob("*.py"):
        assert set(imports(path)) & watched <= ALLOWED[package] | {package}, path


def test_the_library_imports_without_qgis():
    modules = ", ".join(f"geoid_plugin.{name}" for name in ("formats", *NUMERICAL))
    subprocess.run(
        [sys.executable, "-c", f"import sys; sys.modules['qgis'] = None; import {modules}"],
        cwd=ROOT,
        check=True,
    )


def test_the_examples_in_docstrings_and_docs_hold(run):
    names = [
        ".".join(path.relative_to(ROOT).with_suffix("").parts) for path in SOURCES if path.stem != "__init__"
    ]
    results = [doctest.testmod(importlib.import_module(name)) for name in names]
    results += [
        doctest.testfile(str(path), module_relative=False, encoding="utf-8")
        for path in ROOT.glob("docs/*.md")
    ]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


def unscoped_enums(text):
    """PyQt6 has `Qt.TimeSpec.UTC`, but no `Qt.UTC`."""
    from qgis import core
    from qgis.PyQt import QtCore, QtGui

    classes = {**vars(QtCore), **vars(QtGui), **vars(core)}
    members = [
        (found[0], getattr(classes[found[1]], found[2], None))
        for found in re.finditer(r"\b(Q\w+)\.(\w+)", text)
        if found[1] in classes
    ]
    return [name for name, one in members if "enum" in type(type(one)).__name__.lower()]


def test_enums_are_scoped_as_qt6_demands():
    assert unscoped_enums("Qt.UTC, Qt.TimeSpec.UTC, QgsWkbTypes.Point") == ["Qt.UTC", "QgsWkbTypes.Point"]
    assert not unscoped_enums("\n".join(path.read_text(encoding="utf-8") for path in SOURCES))
