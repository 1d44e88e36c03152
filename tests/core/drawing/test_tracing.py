import numpy as np
import pytest

from mathcarto.core.drawing._ground_curves import GroundCurves, project_curves
from mathcarto.core.drawing.tracing import even_seeds, trace
from mathcarto.core.ellipsoid import WGS84
from mathcarto.core.projections._degrees import Degrees


def test_a_straight_line_at_uneven_speed_keeps_two_vertices():
    paths = trace(lambda curve, t: (t**3, 2 * t**3), *even_seeds(0.0, 10.0, 1.0), 1e-3)
    assert paths.x.tolist() == [0, 1000]


def test_a_curve_is_broken_at_a_jump_along_itself_and_where_it_leaves_the_map():
    def stepped(curve, t):
        return np.where(t > 7.7, np.nan, t + 0.01 * (t > np.pi)), 0 * t

    paths = trace(stepped, *even_seeds(0.0, 10.0, 1.0), 1e-3)
    assert paths.x == pytest.approx([0, np.pi, np.pi + 0.01, 7.71], abs=1e-11)


def test_an_s_bend_between_two_seeds_is_seen():
    paths = trace(lambda curve, t: (t, t**3 - t), *even_seeds(-1.0, 1.0, 2.0), 1e-3)
    t = np.linspace(-1, 1, 2001)
    assert np.abs(np.interp(t, paths.x, paths.y) - t**3 + t).max() < 1e-3 * np.hypot(1, 2)


def test_a_line_that_flickers_over_the_seam_ends_quickly_and_leaves_no_streak():
    calls = []

    def flickering(curve, t):
        calls.append(len(t))
        return 180 + 1e-13 * np.sign(np.sin(1e15 * t)), t

    paths = project_curves(Degrees(WGS84), GroundCurves(flickering, *even_seeds(0.0, 4.0, 2.0)), 1e-3)
    assert sum(calls) < 500_000
    assert paths.spans().max() <= 4


def test_a_line_over_the_seam_beside_a_pole_is_cut():
    curves = GroundCurves(lambda curve, t: (179 + 2 * t, 90 - 9e-7 * t), *even_seeds(0.0, 1.0, 1.0))
    assert project_curves(Degrees(WGS84), curves, 1e-3).spans() == pytest.approx([1, 1])
