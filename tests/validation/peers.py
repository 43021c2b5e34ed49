import subprocess

import numpy as np


def geographiclib(model, longitude, latitude, option, height):
    """What `Gravity` prints for NGA's original files, which `make validate` puts into build/egm."""
    points = "".join(f"{a:.14f} {b:.12f} {c:.6f}\n" for a, b, c in zip(latitude, longitude, height))
    command = ["Gravity", "-d", "build/egm", "-n", model, "-p", "12", option]
    return np.loadtxt(subprocess.check_output(command, input=points, text=True).splitlines())
