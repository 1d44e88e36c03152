import numpy as np
import pyproj
import pytest
from qgis.core import NULL, QgsProcessingException

from support.layers import make_layer

FIELDS = {"LAT_FIELD": "lat", "MERIDIAN_FIELD": "m", "PARALLEL_FIELD": "n", "THETA_FIELD": "theta"}
USUAL = {"SCALE": 1e7, "LAT_SPAN": "2", "LON_SPAN": "2", "DATUM": "EPSG:4326", **FIELDS}


def table(**columns):
    return make_layer("None", None, [None] * len(columns["lat"]), **columns)


def test_measurements_on_a_bonne_map_give_projs_distortion(run):
    bonne = pyproj.Proj("+proj=bonne +lat_1=45 +ellps=WGS84")
    lon, lat = np.array([60.0, -40.0, 10.0]), np.array([20.0, 65.0, -15.0])

    def chord(east, north):
        (x, y), (back_x, back_y) = bonne(lon + east, lat + north), bonne(lon - east, lat - north)
        return (y - back_y + 1j * (x - back_x)) / 1e4

    meridian, parallel = chord(0, 1), chord(1, 0)
    columns = {
        "lat": lat,
        "m": abs(meridian),
        "n": abs(parallel),
        "theta": np.angle(parallel / meridian, deg=True),
        "north": np.angle(meridian, deg=True),
    }
    layer = table(**{name: values.tolist() for name, values in columns.items()})
    features = run("measureddistortion", INPUT=layer, NORTH_FIELD="north", **USUAL).features()
    factors = bonne.get_factors(lon, lat)
    for name, expected, tolerance in (
        ("scale_max", factors.tissot_semimajor, 3e-4),
        ("scale_min", factors.tissot_semiminor, 3e-4),
        ("scale_area", factors.areal_scale, 3e-4),
        ("omega", factors.angular_distortion, 0.02),
        ("gamma", factors.meridian_convergence, 0.02),
    ):
        assert [feature[name] for feature in features] == pytest.approx(expected, abs=tolerance)


def test_a_square_graticule_in_centimetres_gives_the_textbook_table(run):
    # The plate carrée as textbooks tabulate it; 10° is 1.1132 cm at 1:100,000,000.
    layer = table(lat=["75°N", "45", "30 S"], m=["1,1132"] * 3, n=[2.2264] * 3, span=[20] * 3)
    options = {"SCALE": 1e8, "UNIT": 1, "SURFACE": 1, "LAT_SPAN": "10", "THETA_FIELD": None, "LON_SPAN": None}
    result = run("measureddistortion", INPUT=layer, LON_SPAN_FIELD="span", **{**USUAL, **options})
    features = result.features()
    assert [feature["scale_par"] for feature in features] == pytest.approx([3.864, 1.414, 1.155], abs=0.001)
    assert [feature["omega"] for feature in features] == pytest.approx([72.15, 19.75, 8.233], abs=0.02)
    assert (features[0]["gamma"], features[0]["axis_az"], features[0]["axis_mer"]) == (NULL, NULL, 90)
    assert "right angles" in result.warnings


def test_impossible_rows_are_rejected_with_their_reasons(run):
    layer = table(
        lat=[0, 89.5, 0, 0, 95], m=["22", "22", "x", "22", "22"], n=[22] * 5, theta=[90, 90, 90, 180, 90]
    )
    result = run("measureddistortion", INPUT=layer, **USUAL)
    reasons = [feature["reason"] for feature in result.features("REJECTED")]
    assert len(result.features()) == 1 and len(reasons) == 4
    assert all(word in reason for word, reason in zip(("pole", "not a number", "180°", "±90°"), reasons))


def test_a_wrong_unit_is_noticed(run):
    layer = table(lat=[0], m=[2.2], n=[2.2], theta=[90])
    assert "Check the map's scale" in run("measureddistortion", INPUT=layer, **USUAL).warnings


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"SCALE": None}, "SCALE"),
        ({"SCALE": 1e-7}, "SCALE"),
        ({"LAT_SPAN": ""}, "either"),
        ({"LON_SPAN": "400"}, "360"),
    ],
)
def test_bad_settings_are_refused(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("measureddistortion", INPUT=table(lat=[0], m=[22], n=[22], theta=[90]), **{**USUAL, **parameters})
