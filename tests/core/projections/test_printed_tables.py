"""Values printed in the four books that entries name as their source, leaving out the misprints.

A tolerance is one unit of the last printed digit, or the error of the series that the book computed with.
"""

import csv
from pathlib import Path

import numpy as np
import pytest

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY, Ellipsoid
from mathcarto.core.projections.catalogue import parse

FIGURES = {"unit": Ellipsoid(1.0), "krass": KRASOVSKY, "bessel": Ellipsoid(6377397.155, 1 / 299.1528128)}
SCALES = {"m": "scale_mer", "n": "scale_par", "p": "scale_area", "a": "scale_max", "b": "scale_min"}
with Path(__file__).with_name("printed_values.csv").open(encoding="utf-8") as file:
    ROWS = list(csv.reader(file))[1:]


def measure(projection, quantity, lon, lat):
    x, y = projection.forward(lon, lat)
    lengths = {"east": x, "north": y, "rho": np.hypot(x, y)}
    if quantity == "apex_distance":
        return apex_of(projection) - y
    if quantity == "alpha":  # Eckert's auxiliary angle
        return np.degrees(y * np.sqrt(2 + np.pi) / 2)
    if quantity in lengths:
        return lengths[quantity]
    # Where a pole or a horizon is singular, the books print the limit.
    singular = (np.abs(lat) == 90) & np.isnan(projection.jacobian(lon, lat)[0])
    found = distortion_at(projection, lon, np.where(singular, lat * (1 - 1e-5), lat))
    return (
        found.scale_max / found.scale_min
        if quantity == "a_over_b"
        else getattr(found, SCALES.get(quantity, quantity))
    )


def apex_of(projection):
    """The northing at which a conic's meridians meet."""
    (x_1, x_2), (y_1, y_2) = projection.forward(projection.definition.values["lon_0"] + 40, [10, 60])
    return y_1 - x_1 * (y_2 - y_1) / (x_2 - x_1)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row[0]}: {row[2]}")
def test_the_printed_tables_are_reproduced(row):
    text, figure, quantity, tolerance, cells = row
    lon, lat, printed = np.array([cell.split() for cell in cells.split(";")], dtype=float).T
    projection = parse(text).build(FIGURES.get(figure) or Ellipsoid(float(figure)))
    assert measure(projection, quantity, lon, lat) == pytest.approx(
        printed, abs=float(tolerance) * (1 + 1e-9)
    )


@pytest.mark.parametrize(
    ("text", "alpha", "radius"),
    [
        ("conic_conformal lat_1=50 lat_2=70", 0.8706192, 11_323_960),
        ("conic_equal_area lat_1=50 lat_2=70", 0.8529262, (2 * 40_929_460e6 / 0.8529262) ** 0.5),
        ("kavrayskiy_conic_equidistant", 0.8118238, 10_575_200),
    ],
)
def test_the_printed_constants_of_cones_are_reproduced(text, alpha, radius):
    projection = parse(text).build(KRASOVSKY)
    assert distortion_at(projection, 1, 50).gamma == pytest.approx(alpha, abs=3e-7)
    assert apex_of(projection) == pytest.approx(radius, abs=10)


def test_krasovskys_cone_has_its_printed_radius_and_alaskas_its_origin():
    cone = parse("krasovsky_conic_equidistant").build(Ellipsoid(6371116.0))
    assert measure(cone, "apex_distance", 0, 39.478333) == pytest.approx(5_968_300, abs=100)
    alaska = parse("modified_utm_alaska").build(Ellipsoid(6378206.4, 1 / 294.9786982))
    assert measure(alaska, "apex_distance", -150, 58) / 2.5e6 == pytest.approx(1.561664, abs=3e-6)


def test_la_hires_scales_peak_and_return_to_one_where_printed():
    z = np.arange(1, 125, 0.002)
    found = distortion_at(parse("la_hire lat_0=90").build(FIGURES["unit"]), 0, 90 - z)
    for scale, peak, at_peak, at_one in (
        (found.scale_mer, 1.03, 57.617, 78.05),
        (found.scale_area, 1.474, 91.433, 114.35),
    ):
        assert scale.max() == pytest.approx(peak, abs=1e-3)
        assert (z[scale.argmax()], z[np.argmax(scale < 1)]) == pytest.approx((at_peak, at_one), abs=1 / 60)


@pytest.mark.parametrize(
    ("text", "lat", "scale", "tolerance"),
    [
        ("kavrayskiy_elliptic", 35.526111, 1, 4e-6),
        ("wagner_elliptic", 0, 0.829, 1e-3),
        ("putnins_elliptic", 0, 1, 1e-12),
        ("urmayev_ocean", 0, 0.877383, 1e-6),
    ],
)
def test_pseudocylindricals_have_their_printed_scales_along_the_parallel(text, lat, scale, tolerance):
    assert measure(parse(text).build(FIGURES["unit"]), "n", 0, lat) == pytest.approx(scale, abs=tolerance)


def test_kavrayskiys_oval_is_twice_as_wide_as_tall():
    x, y = parse("kavrayskiy_conformal_oval").build(FIGURES["unit"]).forward([180, 0], [0, 90])
    assert x[0] / y[1] == pytest.approx(2, abs=2e-5)


def test_the_million_sheets_central_meridian_is_short_by_the_printed_amount():
    _, y = parse("imw_modified_polyconic lat_1=-2 lat_2=2").build(KRASOVSKY).forward(0, [-2, 2])
    assert np.ptp(KRASOVSKY.meridian_arc([-2, 2])) - np.ptp(y) == pytest.approx(271, abs=1)


@pytest.mark.parametrize(
    ("sphere", "radius", "tolerance"),
    [
        ("equal_area", 6_371_116, 1),
        ("equidistant_meridians", 6_367_558.4969, 1e-4),
        ("conformal_mollweide", 6_378_245, 1e-6),
    ],
)
def test_the_spheres_have_their_printed_radii(sphere, radius, tolerance):
    x, _ = parse(f"plate_carree sphere={sphere}").build(KRASOVSKY).forward(90, 0)
    assert x / (np.pi / 2) == pytest.approx(radius, abs=tolerance)


def test_the_conformal_latitude_follows_its_printed_series():
    phi = np.radians(np.arange(0, 91, 5.0))
    series = phi - 0.0033560728 * np.sin(2 * phi) + 4.6932e-6 * np.sin(4 * phi) - 8.2e-9 * np.sin(6 * phi)
    _, y = parse("plate_carree sphere=conformal_mollweide").build(KRASOVSKY).forward(0, np.degrees(phi))
    assert y / KRASOVSKY.a == pytest.approx(series, abs=2e-10)
