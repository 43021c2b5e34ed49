"""Running RTKLIB's rnx2rtkp as a peer."""

import gzip
import shutil
import subprocess

import numpy as np


def unpacked(path, folder):
    """A plain copy in the folder."""
    if path.suffix != ".gz":
        return folder.joinpath(shutil.copy(path, folder))
    (plain := folder / path.stem).write_bytes(gzip.decompress(path.read_bytes()))
    return plain


def solutions(settings, rover, base, orbits, folder):
    """Rows of X, Y, Z and the quality, which is 1 if it is fixed. The settings name their other files in `folder`."""
    command = ["rnx2rtkp", "-k", settings, rover, base, orbits]
    lines = subprocess.run(
        command, capture_output=True, text=True, check=True, cwd=folder
    ).stdout.splitlines()
    return np.array([line.split()[2:6] for line in lines if line[0] != "%"], dtype=float)
