import numpy as np
import pytest

from mathcarto.core.drawing.paths import Box
from mathcarto.core.errors import LimitError, MathCartoError
from mathcarto.core.sheets.kilometre_grid import kilometre_grid


def spans(line):
    return [(y if line.kind == "easting" else x).tolist() for x, y in line.pieces]


def test_the_outer_lines_are_labelled_in_full_and_the_rest_with_two_digits():
    lines = list(kilometre_grid([Box(7_398_000, 6_065_500, 7_401_000, 6_068_200).ring()], 1000))
    assert [line.label for line in lines] == ["7398", "99", "00", "7401", "6066", "67", "6068"]
    assert [spans(line) for line in lines] == [[[6_065_500, 6_068_200]]] * 4 + [[[7_398_000, 7_401_000]]] * 3


def test_a_step_under_a_kilometre_and_negative_coordinates_keep_their_meaning():
    lines = kilometre_grid([Box(-105_500, 100, -103_900, 200).ring()], 500)
    assert [line.label for line in lines] == ["-105.5", "-05.0", "-04.5", "-104.0"]


def test_lines_stop_at_holes_and_do_not_just_touch_a_corner():
    diamond = np.array([0.0, 2000, 4000, 2000, 0]), np.array([2000.0, 0, 2000, 4000, 2000])
    lines = list(kilometre_grid([diamond, Box(1500, 1500, 2500, 2500).ring()], 1000))
    assert [(line.metres, spans(line)) for line in lines if line.kind == "easting"] == [
        (1000, [[1000, 3000]]),
        (2000, [[0, 1500], [2500, 4000]]),
        (3000, [[1000, 3000]]),
    ]


def test_the_step_is_in_metres_on_a_map_in_feet():
    (line,) = kilometre_grid([Box(3000, 100, 4000, 200).ring()], 1000, metres_per_unit=0.3048)
    assert (line.metres, line.pieces[0][0][0]) == (1000, pytest.approx(3280.839895))


def test_unusable_steps_are_refused():
    with pytest.raises(MathCartoError, match="at least"):
        list(kilometre_grid([Box(0, 0, 1, 1).ring()], 0))
    with pytest.raises(LimitError, match="20,000,002"):
        list(kilometre_grid([Box(0, 0, 1e7, 1e7).ring()], 1))


def test_lines_too_far_apart_for_two_digits_are_labelled_in_full():
    lines = kilometre_grid([Box(7_250_000, 10, 7_550_000, 20).ring()], 100_000)
    assert [line.label for line in lines] == ["7300", "7400", "7500"]
