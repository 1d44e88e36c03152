from fractions import Fraction

import numpy as np
import pytest

from mathcarto.core import angles
from mathcarto.core.errors import MathCartoError


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("7.5", 7.5), ("7,5", 7.5), ("7°30'", 7.5), ("7°30′00″", 7.5), ("7 30", 7.5), ("7:30:00", 7.5),
        ("30'", 0.5), ("1800''", 0.5), ("−0°30′", -0.5), ("7 30 S", -7.5), ("w7.5", -7.5), ("+7º30’", 7.5),
        ("7°30′ ю.ш.", -7.5), ("7,5 в. д.", 7.5), ("10 59 60,00", 11), ("1e-05", 1e-5), ("7\u00a030", 7.5),
    ],
)  # fmt: skip
def test_angles_are_read_as_people_write_them(text, degrees):
    assert angles.parse_angle(text) == degrees


def test_a_second_is_exact():
    assert angles.parse_exact_angle("1″") == Fraction(1, 3600)


@pytest.mark.parametrize(
    "text",
    ["", "nan", "inf", "7 60", "7.5 30", "30' 7°", "-7 S", "N7S", "1 2 3 4", "1,2,3", "7x", "9" * 200, "°"],
)
def test_what_is_no_angle_is_refused(text):
    with pytest.raises(MathCartoError, match="Cannot read"):
        angles.parse_angle(text)


def test_a_longitudes_letter_is_refused_in_a_latitude():
    with pytest.raises(MathCartoError, match="hemisphere E"):
        angles.parse_angle("7E", "NS")


def test_labels_carry_and_drop_zeros():
    assert angles.format_latitude(41 + 1 / 3) == "41°20′N"
    assert angles.format_latitude(-29.99999999999) == "30°S"
    assert [angles.format_longitude(lon) for lon in (0, -180, 190, 30)] == ["0°", "180°", "170°W", "30°E"]
    assert angles.format_angle(-0.5, 1, full=True) == "-0°30′00.0″"


def test_written_angles_read_back():
    for degrees in np.random.default_rng(1).uniform(-180, 180, 500):
        for write in (angles.format_angle, angles.format_longitude):
            assert angles.parse_angle(write(degrees)) == pytest.approx(degrees, abs=0.00005 / 3600)


def test_random_text_gives_a_number_or_a_message():
    random, outcomes = np.random.default_rng(2), set()
    for _ in range(3000):
        text = "".join(random.choice(list("0123456789 .,°'\"″-+NSEWeЮ:٣²"), random.integers(1, 8)))
        try:
            outcomes.add(bool(np.isfinite(angles.parse_angle(text))))
        except MathCartoError:
            outcomes.add("message")
    assert outcomes == {True, "message"}


def test_sines_are_exact_at_right_angles_and_right_elsewhere():
    assert np.array(angles.sin_cos([0, 90, 180, -90, 450])).tolist() == [[0, 1, 0, -1, 1], [1, 0, -1, 0, 0]]
    degrees = np.linspace(-720, 720, 1001)
    assert np.array(angles.sin_cos(degrees)) == pytest.approx(
        np.array([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))]), abs=1e-14
    )
