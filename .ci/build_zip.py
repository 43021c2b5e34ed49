"""Write the zip for QGIS's "Install from ZIP", the same bytes each time: build_zip.py FOLDER."""

import configparser
import sys
import zipfile
from pathlib import Path

MOST_BYTES = 25_000_000  # plugins.qgis.org takes no more

root = Path(__file__).resolve().parent.parent
metadata = configparser.ConfigParser()
metadata.read(root / "metadata.txt", encoding="utf-8")
target = Path(sys.argv[1], f"geoid_plugin-{metadata['general']['version']}.zip")
target.parent.mkdir(parents=True, exist_ok=True)

extras = [
    root / "metadata.txt",
    root / "LICENSE",
    *(root / "resources").rglob("*.*"),
    *(root / "docs").glob("*.*"),
]
members = {path.relative_to(root): path for path in (root / "geoid_plugin").rglob("*.py")}
members |= {"geoid_plugin" / path.relative_to(root): path for path in extras}
with zipfile.ZipFile(target, "w") as archive:
    for name, path in sorted(members.items()):
        entry = zipfile.ZipInfo(name.as_posix())
        entry.external_attr = 0o100644 << 16
        archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)

size = target.stat().st_size
if size >= MOST_BYTES:
    target.unlink()
    sys.exit(f"The zip takes {size:,} bytes; the limit is {MOST_BYTES:,}.")
print(f"{target}: {size:,} bytes")
