import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from support.layers import crs_of, make_layer, parts

R = 6371000.0


def sphere(text):
    return crs_of(f"+proj={text} +R={R}")


def lines_of(result):
    return {feature["level"]: parts(feature.geometry()) for feature in result.features()}


def with_middles(line):
    return np.vstack([line, (line[1:] + line[:-1]) / 2])


def test_isocols_of_an_oblique_stereographic_are_closed_circles(run):
    extent = "-5e6,5e6,-5e6,5e6"
    result = run(
        "isocols", CRS=sphere("stere +lat_0=60"), EXTENT=extent, MEASURE=2, LEVELS="1,0001; 1.01;1.1"
    )
    lines = lines_of(result)
    assert [feature["label"] for feature in result.features()] == ["1.0001", "1.01", "1.1"]
    for level, (ring,) in lines.items():
        assert tuple(ring[0]) == tuple(ring[-1])
        radius = np.hypot(*with_middles(ring).T)
        assert np.abs(radius - 2 * R * np.sqrt(level - 1)).max() < 1e7 / 10_000
    assert result["OUTPUT"].labelsEnabled()


def test_isocols_run_from_edge_to_edge_and_not_along_the_seam(run):
    lines = lines_of(run("isocols", CRS=sphere("merc +lon_0=150"), MEASURE=0, LEVELS="4"))
    assert len(lines[4]) == 2
    for line in lines[4]:
        assert np.abs(line[:, 1]) == pytest.approx(R * np.arcsinh(np.sqrt(3)), abs=100)
        assert np.sort(line[[0, -1], 0]) == pytest.approx([-np.pi * R, np.pi * R], abs=100)


def test_no_isocol_is_drawn_where_the_distortion_jumps(run):
    # Goode's sinusoidal part meets Mollweide's at 40°44′, where the angular distortion jumps.
    result = run("isocols", CRS=sphere("igh"), EXTENT="-100,60,20,60 [EPSG:4326]", MEASURE=1, LEVELS="20")
    goode = pyproj.Proj(f"+proj=igh +R={R}")
    assert lines_of(result)[20]
    for line in lines_of(result)[20]:
        lon, lat = goode(*with_middles(line).T, inverse=True)
        clear = (np.abs(lat - 40.7366) > 0.02) & (np.abs(lon + 40) > 0.02)
        assert clear.mean() > 0.5
        assert goode.get_factors(lon[clear], lat[clear]).angular_distortion == pytest.approx(20, abs=0.03)


def test_convergence_has_one_ray_for_each_level_round_a_pole(run):
    result = run("isocols", CRS="EPSG:3413", EXTENT="-2e6,2e6,-2e6,2e6", MEASURE=7, LEVELS="-90;0;30°30';180")
    for level, (ray,) in lines_of(result).items():
        ends = sorted(ray[[0, -1]] @ [1, 1j], key=abs)
        assert abs(ends[0]) < 2000
        assert ends[1] / abs(ends[1]) == pytest.approx(np.exp(1j * np.radians(level - 90)), abs=1e-4)
    assert len(result.features()) == 4


def test_both_lines_beside_a_standard_parallel_are_found_however_close(run):
    crs = sphere("cea +lat_ts=30")
    lines = lines_of(run("isocols", CRS=crs, EXTENT="0,60,5,60 [EPSG:4326]", MEASURE=2, LEVELS="1.0005"))
    lat = np.arccos(np.cos(np.radians(30)) * np.array([1.0005, 1 / 1.0005]))
    heights = sorted(line[:, 1].mean() for line in lines[1.0005])
    assert heights == pytest.approx(R * np.sin(lat) / np.cos(np.radians(30)), abs=20)


def test_round_levels_cover_a_small_site_in_feet_and_are_clipped_to_it(run):
    site = "POLYGON((6e6 2e6,6.01e6 2e6,6.01e6 2.01e6,6e6 2.01e6,6e6 2e6))"
    area = make_layer("Polygon", "EPSG:2227", [site])
    lines = lines_of(run("isocols", CRS="EPSG:2227", AREA=area, MEASURE=4))
    assert 5 <= len(lines) <= 20
    proj = pyproj.Proj("EPSG:2227")
    for level, (line,) in lines.items():
        assert level == round(level, 7)
        assert line[:, 0].min() >= 6e6 - 1e-3 and line[:, 0].max() <= 6.01e6 + 1e-3
        assert proj.get_factors(*proj(*line.T, inverse=True)).meridional_scale == pytest.approx(
            level, abs=1e-9
        )


def test_a_plateau_has_only_its_rim_drawn(run):
    crs = sphere("eqc +lat_ts=30")
    lines = lines_of(run("isocols", CRS=crs, EXTENT="0,60,-60,60 [EPSG:4326]", MEASURE=2, LEVELS="1"))
    assert sorted(line[:, 1].mean() for line in lines[1]) == pytest.approx(
        [-R * np.pi / 6, R * np.pi / 6], abs=3000
    )


def test_a_constant_measure_has_no_isocols_and_says_so(run):
    result = run("isocols", CRS="EPSG:3035", MEASURE=0, LEVELS="1")
    assert not result.features()
    assert "is 1 throughout" in result.warnings


def test_a_level_that_does_not_occur_is_reported(run):
    result = run("isocols", CRS="EPSG:32642", MEASURE=2, LEVELS="1; 2")
    assert list(lines_of(result)) == [1]
    assert "No isocol at 2" in result.warnings


@pytest.mark.parametrize("levels", ["1, 2, 3", "10 20 30", "nan", "1e999", ";".join(map(str, range(201)))])
def test_bad_levels_are_refused(run, levels):
    with pytest.raises(QgsProcessingException, match="LEVELS"):
        run("isocols", CRS="EPSG:32642", MEASURE=1, LEVELS=levels)


def test_a_sliver_has_its_isocols(run):
    area = make_layer("Polygon", "EPSG:3395", ["POLYGON((0 1e6,10 1e6,10 4e6,0 1e6))"])
    assert list(lines_of(run("isocols", CRS="EPSG:3395", AREA=area, MEASURE=2, LEVELS="1.1"))) == [1.1]
