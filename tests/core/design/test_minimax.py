import numpy as np
import pytest

from mathcarto.core.design._descent import least_range, least_squares
from mathcarto.core.design._minimax import minimax

X = np.cos(np.linspace(0, np.pi, 601))


@pytest.mark.parametrize("degree", [2, 6, 12])
def test_the_polynomial_that_strays_least_from_zero_is_chebyshev_s(degree):
    lower = np.vander(X, degree, increasing=True)
    found = minimax(lower, X**degree, np.zeros((0, degree)), np.zeros(0))
    assert np.abs(X**degree + lower @ found).max() == pytest.approx(2.0 ** (1 - degree), rel=1e-4)


def test_a_guard_holds_the_fit_back():
    assert minimax(X[:, None], -3 * X, np.array([[0.5]]), np.zeros(1)) == pytest.approx([2], abs=1e-4)


@pytest.mark.parametrize("descend", [least_squares, least_range])
def test_a_descent_finds_an_exact_fit_and_keeps_out_of_what_is_not_allowed(descend):
    def errors(values):
        return None if values[0] > 0.8 else np.exp(values[0] * X) + values[1] * X**3 - np.exp(0.7 * X) + X**3

    assert descend(errors, np.zeros(2)).values == pytest.approx([0.7, -1], abs=1e-4)
    assert descend(errors, np.ones(2)) is None
