"""Repack NGA's models for the plugin: pack_models.py ORIGINALS DESTINATION."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from geoid_plugin.formats.bundled import BUNDLED_MODELS
from geoid_plugin.formats.models.egm import read_egm
from geoid_plugin.formats.models.packed import write_packed_model

originals, destination = map(Path, sys.argv[1:])
for name in map(str.lower, BUNDLED_MODELS):
    write_packed_model(destination / f"{name}.packed", read_egm(originals / f"{name}.egm"))
