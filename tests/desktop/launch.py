"""`make desktop`: the real QGIS desktop under Xvfb, in a fresh profile, on the tour of `tour.py`."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def main(folder):
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    root = HERE.parent.parent
    subprocess.run([sys.executable, root / ".ci/build_zip.py", folder], check=True)
    # QGIS must find Debian's Python, and the plugin only in the zip.
    environment = {"PATH": "/usr/bin:/bin", "HOME": str(folder), "LC_ALL": "C.UTF-8"}
    environment |= {"TOUR_ROOT": str(root), "TOUR_STOPS": os.environ.get("STOPS", "")}
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24"]
    desktop = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--profiles-path", folder]
    desktop += ["--lang", os.environ.get("LANGUAGE_OF_QGIS", "en_US")]
    subprocess.run([*screen, *desktop, "--code", HERE / "tour.py"], env=environment, cwd=folder, check=True)
    print(f"The screenshots are in {folder}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
