"""Reading what the network algorithms write."""

import numpy as np


def column(layer, name):
    return [feature[name] for feature in layer.getFeatures()]


def by_id(layer, names):
    return {feature["id"]: np.array([feature[name] for name in names]) for feature in layer.getFeatures()}
