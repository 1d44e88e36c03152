import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import pdfs
from support.printing import red_layer


def outlines(path):
    """The cutting lines and the rulers of all pages."""
    pages = range(1, len(pdfs.page_sizes(path)) + 1)
    drawn = [stroke.points for page in pages for stroke in pdfs.strokes(path, page, 0.15)]
    return [line for line in drawn if len(line) > 2], [
        line for line in drawn if len(line) == 2 and np.ptp(line.real)
    ]


def test_gores_and_caps_are_true_to_size_on_the_pdf(printed):
    equator = red_layer("LineString", "EPSG:4326", ["LineString(-180 1, 180 1)"])
    path = printed("globegores", DIAMETER=200, LAYERS=[equator])["OUTPUT"]
    pages = pdfs.page_sizes(path)
    assert set(pages) == {(210, 297)} and pdfs.picture_count(path) == 0
    pieces, rulers = outlines(path)
    assert [abs(ruler[1] - ruler[0]) for ruler in rulers] == pytest.approx([100] * len(pages), abs=0.01)
    assert len(pieces) == 14
    radius, delta = 2 * 100 / math.tan(math.radians(70)), math.radians(15) * math.sin(math.radians(70)) / 2
    length = 100 * math.radians(140) + 2 * radius * (1 - math.cos(delta))
    for gore in pieces[:12]:
        assert (np.ptp(gore.real), np.ptp(gore.imag)) == pytest.approx((200 * math.pi / 12, length), abs=0.03)
    for cap in pieces[12:]:
        assert (np.ptp(cap.real), np.ptp(cap.imag)) == pytest.approx([100 * math.radians(40)] * 2, abs=0.03)
    assert max(abs(piece.imag).max() for piece in pieces) < 297 - 10
    red = [
        stroke.points
        for page in range(len(pages))
        for stroke in pdfs.strokes(path, page + 1, colour=pdfs.RED)
    ]
    assert sum(abs(np.diff(line)).sum() for line in red) == pytest.approx(
        200 * math.pi * math.cos(math.radians(1)), abs=0.1
    )
    assert red[0][len(red[0]) // 2].imag - pieces[0].imag.min() == pytest.approx(
        length / 2 + 100 * math.radians(1), abs=0.05
    )


def test_pointed_gores_take_an_overlap_and_a_paper_factor_on_another_planet(printed):
    mars = red_layer("Point", "ESRI:104905", ["Point(10 10)"])
    parameters = {"GORES": 4, "CAP_LATITUDE": 90, "OVERLAP": 2, "PAPER_FACTOR": 0.98, "PAPER": 1}
    path = printed("globegores", DIAMETER=100, LAYERS=[mars], **parameters)["OUTPUT"]
    sizes = [(np.ptp(gore.real), np.ptp(gore.imag)) for gore in outlines(path)[0]]
    assert np.array(sizes) == pytest.approx(np.tile([98 * math.pi / 4 + 2, 49 * math.pi], (4, 1)), abs=0.03)
    assert "1:67 900 000" in pdfs.text_of(path)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"DIAMETER": 400, "PAPER": 0}, "more than A4 has. Choose A2"),
        ({"DIAMETER": 0}, "from 20 to 1500"),
        ({"GORES": 1000}, "from 4 to 72"),
        ({"OVERLAP": 50}, "from 0 to 7.5"),
        ({"LAT_STEP": "1'"}, "larger steps"),
    ],
)
def test_what_cannot_be_printed_is_refused_with_the_cure(printed, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        printed("globegores", **parameters)
