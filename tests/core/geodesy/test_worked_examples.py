"""The textbook's examples of spheroidal geodesy, against exact values from GeographicLib and quadrature."""

import numpy as np
import pytest

from mathcarto.core.angles import parse_angle as dms
from mathcarto.core.ellipsoid import KRASOVSKY
from mathcarto.core.gauss_kruger.reductions import reduce_triangle
from mathcarto.core.gauss_kruger.transverse_mercator import TransverseMercator
from mathcarto.core.geodesy.arcs import meridian_arc, parallel_arc, trapezoid_area
from mathcarto.core.geodesy.geodesics import direct, inverse
from mathcarto.core.geodesy.triangles import by_additaments, by_legendre

ANGLES = [dms("50°20'19,41"), dms("62°12'44,54"), dms("67°26'58,43")]
START = dms("23°45'13,43"), dms("50°07'40,97")


def metres(expected, error=1e-5):
    return pytest.approx(expected, abs=error, rel=0)


seconds = metres


def degrees(expected, error=1e-5):
    """``error`` is in arcseconds."""
    return pytest.approx(expected, abs=error / 3600, rel=0)


def test_the_meridian_arc():
    south, north = dms("45°30'17,221"), dms("49°29'58,938")
    middle = (south + north) / 2
    arcs = meridian_arc(KRASOVSKY, [south, south, middle, north], [north, middle, north, south])
    assert arcs == metres([444165.34479, 222043.82804, 222121.51675, -444165.34479])
    radii = KRASOVSKY.meridian_radius(np.array([south, north, middle]))
    assert radii == metres([6368056.32473, 6372511.40924, 6370290.0209])
    assert KRASOVSKY.meridian_radius(0) == metres(6335552.717)


def test_the_parallel_arc():
    lat, span = dms("54°32'19,354"), dms("0°45'46,882")
    assert parallel_arc(KRASOVSKY, lat, [span, span + 0.5, 0.5]) == metres(
        [49388.38958, 81752.02997, 32363.64039]
    )
    assert KRASOVSKY.normal_radius(lat) == metres(6392453.85451)
    assert KRASOVSKY.parallel_radius(lat) == metres(3708600.00813)


def test_the_area_of_a_sheet_and_of_the_whole_ellipsoid():
    assert trapezoid_area(KRASOVSKY, 50, 50 + 1 / 3, 0.5) / 1e6 == metres(1324.5890681, 1e-7)
    assert trapezoid_area(KRASOVSKY, 50 + 1 / 6, 50, 0.25) == metres(331718291.2702, 1e-3)
    assert trapezoid_area(KRASOVSKY, -90, 90, 360) / 1e6 == metres(510083059.3467194, 1e-6)


def test_the_constants_of_the_ellipsoid():
    assert KRASOVSKY.b == metres(6356863.01877)
    assert KRASOVSKY.normal_radius(90) == metres(6399698.90178)
    assert meridian_arc(KRASOVSKY, 0, 90) / (np.pi / 2) == metres(6367558.49687)


@pytest.mark.parametrize(
    ("lat", "arc_km", "factor"),
    [(36, 3985.613304, 0.002540378775), (58, 6431.395194, 0.002527656828), (80, 8885.293251, 0.002519141292)],
)
def test_the_table_of_arcs_and_excess_factors(lat, arc_km, factor):
    assert meridian_arc(KRASOVSKY, 0, lat) == metres(arc_km * 1000, 1e-3)
    assert by_legendre(KRASOVSKY, [90, 45, 45], 1000, lat, known=1).excess == seconds(factor, 1e-10)


def test_the_triangle_by_legendres_theorem():
    found = by_legendre(KRASOVSKY, ANGLES, 44797.282, dms("48°12'"), known=1)
    assert found.sides == metres([38981.59371, 44797.282, 46765.0734], 1e-4)
    assert (found.excess, found.misclosure) == seconds((4.08547, -1.70547))
    assert found.angles == degrees([50.338882914163, 62.212530136386, 67.449721803052])
    assert found.plane_angles == degrees([50.33850462963, 62.212151851852, 67.449343518519])


def test_the_triangle_by_additaments():
    found = by_additaments(KRASOVSKY, ANGLES, 44797.282, dms("48°12'"), known=1)
    assert found.sides == metres([38981.59371, 44797.282, 46765.0734], 1e-4)
    assert found.sides - found.plane_sides == metres([0.2425, 0.36803, 0.41869])
    assert found.plane_sides == metres([38981.35122, 44796.91397, 46764.65471], 1e-4)


def test_the_direct_problem():
    end = direct(KRASOVSKY, *START, dms("3°29'45,83"), 281260.08)
    assert (end.lat, end.lon, end.back_azimuth) == degrees(
        (52.651086034263, 24.007072183231, 183.694074976119)
    )


def test_the_inverse_problem():
    course = inverse(KRASOVSKY, *START, dms("24°00'25,46"), dms("52°39'03,91"))
    assert course.distance == metres(281260.0887)
    assert (course.azimuth1, course.back_azimuth) == degrees((3.496064313236, 183.69407543105))
    assert (course.azimuth2 - course.azimuth1) * 3600 == seconds(712.84002)


@pytest.mark.parametrize(
    ("start", "expected"),
    [
        ((10, 60, 45, 60000), (10.7691331983, 60.3785718238)),
        ((10, 45, 45, 200000), (11.8341788205, 46.2578852327)),
        ((0, 45, 29.054292222, 1320284.3), (9.99829964391, 54.9987621149)),
    ],
)
def test_the_points_on_a_geodesic(start, expected):
    assert direct(KRASOVSKY, *start)[:2] == degrees(expected, 1e-6)


def test_the_first_order_triangle_on_the_plane():
    zone = TransverseMercator(KRASOVSKY, 21)
    angles = [dms("61°43'07,185"), dms("59°14'13,034"), dms("59°02'41,284")]
    found = reduce_triangle(zone, 210198.193, 5728374.726, dms("118°49'32,702"), 25938.210, angles)
    sides = found.sides
    assert sides.gamma[0] == degrees(2.382426959679)
    assert sides.delta_12 == seconds([6.37079, -15.65185, 8.52838])
    assert sides.delta_21 == seconds([-6.59726, 15.60655, -8.25927])
    assert found.corrections == seconds([14.63006, -9.05459, -7.07816])
    assert found.excess == seconds(1.5027)
    assert found.angles == degrees([61.722726377698, 59.234438695648, 59.042834926654])
    assert sides.bearing == degrees([116.445093260918, 355.679531956566, 54.72236688322 + 180])
    assert sides.length_map == metres([25953.88741, 26653.41105, 26005.80431])
    assert sides.length_ell == metres([25938.210, 26635.75042, 25990.24002])
    assert found.y[1:] == metres([5716816.42205, 5743394.09169])
    assert found.x[1:] + 4_500_000 == metres([4733436.30569, 4731428.37227])
    lon, lat = zone.inverse(found.x[1:], found.y[1:])
    assert [*lon, *lat] == degrees([24.364458959929, 24.353141619704, 51.53267020526, 51.771961971824])
