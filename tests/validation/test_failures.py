"""A failure and a Cancel at every step of every algorithm. It is too slow for `make test`."""

import errno

import pytest
from qgis.core import QgsProcessingException

from tests.failures import Interrupter, contents
from tests.runs import RUNS, algorithm, with_all_outputs


@pytest.mark.parametrize("name", RUNS)
def test_earlier_files_stay_as_they_were(run, tmp_path, name):
    """Every other layer goes into one GeoPackage. A step that is repeated from one place in the code is tried once."""
    parameters = with_all_outputs(name, tmp_path)
    layers = [one.name() for one in algorithm(name).destinationParameterDefinitions() if one.type() == "sink"]
    parameters |= {key: f"{tmp_path / 'all.gpkg'}|layername={key}" for key in layers[::2]}
    run(name, **parameters)
    run(name, counter := Interrupter(), **parameters)
    before = contents(tmp_path)
    steps = sorted({counter.steps.index(stack) + 1 for stack in counter.steps})
    for step in steps:
        for error in None, OSError(errno.EIO, "Simulated fault"):
            with pytest.raises(QgsProcessingException, match=r"Cancelled|Simulated fault"):
                run(name, Interrupter(step, error), **parameters)
            assert contents(tmp_path) == before
    print(f"{name}: stopped at {len(steps)} steps")
