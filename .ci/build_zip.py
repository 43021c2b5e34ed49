"""Write the zip for QGIS's "Install from ZIP", the same bytes each time: build_zip.py FOLDER."""

import configparser
import subprocess
import sys
import zipfile
from pathlib import Path

MOST_BYTES = 25_000_000  # plugins.qgis.org takes no more

root = Path(__file__).resolve().parent.parent
metadata = configparser.ConfigParser()
metadata.read(root / "metadata.txt", encoding="utf-8")
target = Path(sys.argv[1], f"geoid_plugin-{metadata['general']['version']}.zip")
target.parent.mkdir(parents=True, exist_ok=True)


def tracked_files() -> list[Path]:
    """Relative to the root. A source archive has no git, and nothing untracked either."""
    if not (root / ".git").exists():
        return [path.relative_to(root) for path in root.rglob("*.*") if "__pycache__" not in path.parts]
    listing = subprocess.check_output(["git", "ls-files", "-z"], cwd=root, encoding="utf-8")
    return [Path(name) for name in listing.split("\0") if name]


members = {Path("geoid_plugin/LICENSE"): root / "LICENSE"}
for path in tracked_files():
    if path.parts[0] == "geoid_plugin":
        members[path] = root / path
    elif path.parts[0] in ("metadata.txt", "resources", "docs"):
        members["geoid_plugin" / path] = root / path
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
