"""Leave-one-out RMS on real GNSS and levelling benchmarks."""

import pytest
from qgis.core import QgsVectorLayer


@pytest.mark.parametrize("name, most", [("auvergne", 0.029), ("colorado", 0.035), ("new_mexico", 0.038)])
def test_kriging_over_egm2008(run, data, name, most):
    uri = (data / f"benchmarks/{name}.csv").as_uri() + "?xField=lon&yField=lat&crs=EPSG:4326"
    results = run("fitgeoid", BENCHMARKS=QgsVectorLayer(uri, name, "delimitedtext"), METHOD=5)
    print(f"{name}: {100 * results['CV_RMS']:.2f} cm")
    assert results["CV_RMS"] <= most
