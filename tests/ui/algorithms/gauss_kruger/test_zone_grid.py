import pytest
from qgis.core import QgsProcessingException

from support.layers import countries


def numbers(result):
    return [feature["zone"] for feature in result.features()]


@pytest.mark.parametrize(("width", "count"), [("6", 60), ("3", 120)])
def test_the_zones_tile_the_globe(run, width, count):
    result = run("zonegrid", WIDTH=width)
    assert numbers(result) == list(range(1, count + 1))
    for feature in result.features():
        assert feature.geometry().area() == pytest.approx(int(width) * 180)
    assert not result.features()[-10]["crs"]
    assert result["OUTPUT"].labelsEnabled()


def test_an_extent_gives_the_zones_that_it_enters_at_their_full_width(run):
    result = run("zonegrid", EXTENT="36,43,50,60 [EPSG:4284]")
    first, _ = result.features()
    assert first.attributes() == [7, 6, 39, 36, 42, "39°E", "EPSG:28407"]
    assert first.geometry().boundingBox().toString(6) == "36.000000,50.000000 : 42.000000,60.000000"
    assert result.features("MERIDIANS")[1].geometry().centroid().asWkt(6) == "Point (45 55)"


def test_zones_are_found_across_180_and_by_area(run):
    assert numbers(run("zonegrid", EXTENT="175,188,60,70 [EPSG:4284]")) == [30, 31, 32]
    assert numbers(run("zonegrid", AREA=countries("ISO_A2 = 'LV'"), WIDTH="3")) == [7, 8, 9]


def test_in_its_own_crs_a_zone_is_symmetric_about_its_meridian(run):
    (zone,) = run("zonegrid", EXTENT="37,38,50,60 [EPSG:4284]", CRS="EPSG:28407").features()
    assert zone.geometry().centroid().asPoint().x() == pytest.approx(7_500_000, abs=1)


def test_zones_count_from_greenwich_on_a_datum_in_grads_from_paris(run):
    (zone,) = run("zonegrid", EXTENT="1,2,45,54 [EPSG:4275]", DATUM="EPSG:4807").features()
    assert zone.geometry().centroid().asWkt(4) == "Point (0.7364 55)"


def test_zones_that_are_off_the_map_are_an_error(run):
    with pytest.raises(QgsProcessingException, match="on the map"):
        run("zonegrid", EXTENT="170,175,0,10 [EPSG:4284]", CRS="PROJ:+proj=ortho +ellps=krass")
