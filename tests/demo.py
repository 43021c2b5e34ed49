"""`make run`: the three sample projects, through real QGIS, with a picture of each."""

import sys
from pathlib import Path

from tests.qgis_app import render, start_qgis

MARGINS = {"turkiye_geoid": 1.0, "heights": 1.1, "deformation": 1.2}


def main(folder):
    start_qgis()
    from qgis.core import QgsProject

    from geoid_plugin.desktop.samples import SAMPLES

    project = QgsProject.instance()
    for sample in SAMPLES:
        project.clear()
        sample.build(folder)
        render(project, folder / f"{sample.name}.png", MARGINS[sample.name])
    project.clear()
    print(f"The results are in {folder}:", *sorted(path.name for path in folder.iterdir()), sep="\n  ")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
