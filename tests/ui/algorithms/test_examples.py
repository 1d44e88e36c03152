"""What every algorithm does with valid input."""

import pytest
from qgis.core import QgsApplication

from support.examples import EXAMPLES, example


def test_every_algorithm_has_an_example(plugin):
    provider = QgsApplication.processingRegistry().providerById("mathcarto")
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(EXAMPLES)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_runs_and_rejects_nothing(run, name, tmp_path):
    result = run(name, **example(name, tmp_path))
    assert "REJECTED" not in result or not result.features("REJECTED")
