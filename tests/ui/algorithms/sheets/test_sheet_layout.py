import re

import numpy as np
import pytest
from pyproj import Proj
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemMap, QgsProcessingException

from support import pdfs
from support.printing import exported_after_reopening, red_layer

# West, south, east, north; the scale; the central meridian, the false easting and the grid's step.
SHEETS = {
    "K-42-103": ((69, 41, 69.5, 41 + 1 / 3), 100_000, 69, 12_500_000, 2000),
    "N-37-144-Г-г": ((41.875, 52, 42, 52 + 1 / 12), 25_000, 39, 7_500_000, 1000),
    "P-40-13,14": ((54, 63 + 1 / 3, 55, 63 + 2 / 3), 100_000, 57, 10_500_000, 2000),
    "H-56-133 (Ю.П.)": ((150, -32, 150.5, -31 - 2 / 3), 100_000, 153, 26_500_000, 2000),
    "K-42": ((66, 40, 72, 44), 1_000_000, 69, 12_500_000, None),
    "N-37-144-(256-и)": ((42 - 37.5 / 3600, 52, 42, 52 + 25 / 3600), 2000, 42, 14_500_000, 200),
    "T-45,46,47,48": ((84, 76, 108, 80), 1_000_000, 96, 0, None),
}


def zone(meridian, false_easting):
    return Proj(f"+proj=tmerc +ellps=krass +lon_0={meridian} +x_0={false_easting}")


class Measured:
    """A page of the PDF, laid over PROJ's zone by its frame: turned and shifted, but never scaled."""

    def __init__(self, path, name, page=1):
        (west, south, east, north), self.scale, meridian, false_easting, self.step = SHEETS[name]
        self.path, self.page, self.zone = path, page, zone(meridian, false_easting)
        (frame,) = pdfs.strokes(path, page, 0.2)
        self.frame = np.append(frame.points, frame.points[0])
        self.frame = self.frame[np.append(True, abs(np.diff(self.frame)) > 1e-3)]
        steps = np.diff(self.frame)
        self.corners = self.frame[:-1][abs(np.angle(steps / np.roll(steps, 1))) > 1]
        self.true_corners = self.plane([west, east, east, west], [south, south, north, north])
        turn = np.sum(
            (self.corners - self.corners.mean()) * (self.true_corners - self.true_corners.mean()).conj()
        )
        self.turn = turn / abs(turn) * 1000 / self.scale

    def plane(self, lon, lat):
        x, y = self.zone(np.array(lon, float), np.array(lat, float))
        return x + 1j * y

    def on_paper(self, lon, lat):
        return (self.plane(lon, lat) - self.true_corners.mean()) * self.turn + self.corners.mean()

    def metres(self, points):
        return (points - self.corners.mean()) / self.turn + self.true_corners.mean()

    def strokes(self, width=None, colour=pdfs.BLACK):
        return [stroke.points for stroke in pdfs.strokes(self.path, self.page, width, colour)]

    def off_grid(self, places):
        """Millimetres from the nearest line of the grid."""
        parts = np.stack([places.real, places.imag]) / self.step
        return abs(parts - parts.round()).min(axis=0) * self.step * 1000 / self.scale


def diagonal(name):
    west, south, east, north = SHEETS[name][0]
    return [west + (east - west) * share for share in (0.02, 0.98)], [
        south + (north - south) * share for share in (0.02, 0.98)
    ]


def diagonals(names):
    lines = [f"LineString({lon[0]} {lat[0]}, {lon[1]} {lat[1]})" for lon, lat in map(diagonal, names)]
    return red_layer("LineString", "EPSG:4284", lines)


def check_page(path, name, page):
    sheet = Measured(path, name, page)
    west, south, east, north = SHEETS[name][0]
    corners = sheet.on_paper([west, east, east, west], [south, south, north, north])
    assert abs(sheet.corners - corners).max() < 0.02, name
    middles = sheet.on_paper([(west + east) / 2] * 2, [south, north])
    assert abs(sheet.frame - middles[:, None]).min(axis=1).max() < 0.02, name
    assert abs(middles[0].real - middles[1].real) < 0.05, name
    ends = sheet.on_paper(*diagonal(name))
    assert min(abs(line[[0, -1]] - ends).max() for line in sheet.strokes(colour=pdfs.RED)) < 0.05, name
    if sheet.step:
        lines = np.array(
            [line for line in sheet.strokes(0.12) if len(line) == 2 and abs(line[1] - line[0]) > 200]
        )
        sides = abs(corners[1] - corners[0]) + abs(corners[2] - corners[1])
        assert len(lines) == pytest.approx(sides * sheet.scale / 1000 / sheet.step, abs=2.5), name
        assert sheet.off_grid(sheet.metres(lines)).max() < 0.05, name


def test_frame_grid_and_layers_are_true_to_scale_on_every_page_of_the_pdf(printed, project):
    path = printed("sheetlayout", NAMES="\n".join(SHEETS), LAYERS=[diagonals(SHEETS)])["OUTPUT"]
    assert len(pdfs.page_sizes(path)) == len(SHEETS)
    assert [layout.pageCollection().pageCount() for layout in project.layoutManager().layouts()] == [6, 1]
    assert pdfs.picture_count(path) == 0
    for page, name in enumerate(SHEETS, 1):
        check_page(path, name, page)


def test_the_layout_prints_the_same_after_the_project_is_reopened(printed, project, tmp_path):
    names = ["N-37-144-(256-и)", "N-37-144-Г-г"]
    result = printed("sheetlayout", NAMES="\n".join(names), LAYERS=[diagonals(names)], TRIM=True)
    again = exported_after_reopening(project, result["LAYOUT"], tmp_path)
    for page, name in enumerate(names, 1):
        check_page(again, name, page)
        assert sorted(pdfs.text_of(again, page).split()) == sorted(
            pdfs.text_of(result["OUTPUT"], page).split()
        )
    assert (abs(pdfs.pixels(again, 2) - pdfs.pixels(result["OUTPUT"], 2)) > 200).mean() < 0.01
    items = project.layoutManager().layoutByName(result["LAYOUT"]).items()
    maps = {item.id(): item for item in items if isinstance(item, QgsLayoutItemMap)}
    assert maps[names[1]].crs().authid() == "EPSG:28407"
    assert maps[names[1]].scale() == pytest.approx(25_000, rel=1e-5)


def test_the_margins_say_what_the_sheet_is_as_text(printed):
    result = printed("sheetlayout", NAMES="n37-144-4-4", DECLINATION="3°W", TITLE="Борисоглебск")
    text = " ".join(pdfs.text_of(result["OUTPUT"]).split())
    gamma = zone(39, 0).get_factors(41.9375, 52 + 1 / 24).meridian_convergence
    assert round(gamma * 60) == 2 * 60 + 19
    for expected in (
        "Борисоглебск", "N-37-144-Г-г", "N-37-144-Г-б", "N-38-133-В-в", "M-37-12-Б-б", "N-37-144-Г-в",
        "1:25 000", "250 m", "Pulkovo 1942", "Gauss-Krüger zone 7", "Gauss-Krüger zone 8", "52′30″",
        "52°N to 52°05′N, 41°52′30″E to 42°E", "2°19′ east", "3°00′ west", "azimuth − 5°19′",
    ):  # fmt: skip
        assert expected in text
    assert all(f"{north}north" in text.replace(" ", "") for north in ("True", "Grid", "Magnetic"))
    assert pdfs.page_sizes(result["OUTPUT"]) == [(420, 594)]


def test_without_a_declination_there_is_no_magnetic_north(printed):
    assert "agnetic" not in pdfs.text_of(printed("sheetlayout", NAMES="N-37-4-В-а-1")["OUTPUT"])


def test_minutes_and_the_neighbouring_zones_ticks_lie_where_proj_puts_them(printed):
    name = "N-37-144-Г-г"
    sheet = Measured(printed("sheetlayout", NAMES=name)["OUTPUT"], name)
    ticks = np.array([line for line in sheet.strokes(0.18) if len(line) == 2 and abs(line[1] - line[0]) < 4])
    assert len(ticks) in range(34, 39)
    places = sheet.metres(ticks)
    x, y = zone(45, 8_500_000)(*sheet.zone(places.real, places.imag, inverse=True))
    assert sheet.off_grid(x + 1j * y).max() < 0.03
    places = sheet.metres(np.array(sheet.strokes(1.0)))
    lon, lat = sheet.zone(places.real, places.imag, inverse=True)
    southern, western = (lat < 52 - 1e-4).all(axis=1), (lon < 41.875 - 1e-4).all(axis=1)
    minutes = (lon[southern].ravel() - 41) * 60
    assert minutes == pytest.approx([52.5, 53, 54, 55, 56, 57, 58, 59], abs=1e-3)
    assert (lat[western].ravel() - 52) * 60 == pytest.approx([0, 1, 2, 3, 4, 5], abs=1e-3)


def test_layers_are_clipped_to_the_trapezoid_also_at_180_degrees(printed):
    land = red_layer("Polygon", "EPSG:4284", ["Polygon((-180 63, -177 63, -177 66, -180 66, -180 63))"])
    path = printed("sheetlayout", NAMES="Q-1-133-А-а,б", LAYERS=[land])["OUTPUT"]
    image = pdfs.pixels(path, dpi=50.8)
    red = np.count_nonzero(image[..., 0] - image[..., 1] > 127) / 4
    (frame,) = pdfs.strokes(path, width=0.2)
    area = abs((frame.points.conj() * np.roll(frame.points, 1)).imag.sum()) / 2
    # The grid covers the rest.
    assert 0.94 < red / area < 1


@pytest.mark.parametrize("title", ["[% 6*7 %] $CURRENT_DATE", "<b>[[%%]] 'a' \\ %1"])
def test_a_title_is_never_evaluated(printed, project, title):
    result = printed("sheetlayout", NAMES="N-37-4-В-а-1", TITLE=title)
    assert title in " ".join(pdfs.text_of(result["OUTPUT"]).split())
    items = project.layoutManager().layoutByName(result["LAYOUT"]).items()
    assert title.split()[0] in {
        item.currentText().split()[0] for item in items if isinstance(item, QgsLayoutItemLabel)
    }


def test_other_series_lie_in_utm_and_the_datum_can_be_chosen(printed):
    assert re.search("NAD27\nUTM zone 19N", pdfs.text_of(printed("sheetlayout", NAMES="41071-E5")["OUTPUT"]))
    result = printed("sheetlayout", NAMES="N-37-144-(256)", DATUM="EPSG:7683", ZONES=1, STEP=250)
    text = pdfs.text_of(result["OUTPUT"])
    assert "GSK-2011\nGauss-Krüger zone 7" in text and "every 0.25 km" in text


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"NAMES": "K-42-103\nN-37-200"}, "N-37-200"),
        ({"NAMES": " \n "}, "Give the name"),
        ({"NAMES": "Z"}, "not a trapezoid"),
        ({"NAMES": "4-Б", "SERIES": "Plan 1:2000"}, "Map page layout"),
        ({"NAMES": "K-42\n" * 101}, "takes 100"),
        ({"DECLINATION": "5°N"}, "DECLINATION"),
        ({"DECLINATION": "200"}, "within 180°"),
        ({"STEP": 100}, "at least 800"),
        ({"FONT": "No Such Face"}, "not installed"),
        ({"TITLE": "x" * 301}, "300 characters"),
    ],
)
def test_bad_input_is_named_and_leaves_nothing_behind(printed, project, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        printed("sheetlayout", **{"NAMES": "K-42-103", "LAYERS": [diagonals(["K-42"])], **parameters})
    assert not (project.layoutManager().layouts() or project.mapLayers() or list(tmp_path.iterdir()))
