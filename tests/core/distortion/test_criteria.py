import numpy as np
import pytest

from mathcarto.core.distortion import criteria

AXES = [(1, 1), (1.000002, 0.999999), (1.01, 0.995), (1.2, 0.9), (2, 2), (3, 0.4), (40, 0.1), (0.8, 0.3)]


@pytest.mark.parametrize(("a", "b"), AXES)
def test_jordans_criteria_are_means_over_all_directions(a, b):
    azimuth = (np.arange(20000) + 0.5) * np.pi / 20000
    scale = np.hypot(a * np.cos(azimuth), b * np.sin(azimuth))
    assert criteria.jordan(a, b) == pytest.approx(np.sqrt(np.mean((scale - 1) ** 2)), rel=1e-8, abs=1e-15)
    expected = np.sqrt(np.mean(np.log(scale) ** 2))
    assert criteria.jordan_kavrayskiy(a, b) == pytest.approx(expected, rel=1e-8, abs=1e-15)


def test_the_closed_criteria_have_their_textbook_values():
    assert criteria.airy(2, 0.5) == pytest.approx(0.625**0.5)
    assert criteria.airy_kavrayskiy(2, 0.5) == pytest.approx(np.log(2))
    assert criteria.klingatsch(3, 2) == pytest.approx(12.625**0.5)
    assert criteria.klingatsch(3, 2, angle_weight=1) == pytest.approx(0.5)
    assert criteria.konusova(3, 2) == pytest.approx(25.25**0.5)


def test_konusovas_character_runs_from_conformal_through_equidistant_to_equal_area():
    found = criteria.konusova_character([2, 2, 2, 1], [2, 1, 0.5, 1])
    np.testing.assert_allclose(found, [0, 45, 90, np.nan])
