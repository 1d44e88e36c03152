import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsRasterLayer, QgsVectorFileWriter

from support import pdfs
from support.layers import crs_of, make_layer
from support.printing import exported_after_reopening, red_layer
from support.running import Log

SHEET = "N-37-144-(256-и)"
ALGORITHMS = {
    "sheetlayout": {"NAMES": SHEET},
    "pagelayout": {"CRS": "EPSG:28407", "EXTENT": "41,43,51,53 [EPSG:4284]"},
    "globegores": {"GORES": 4, "DIAMETER": 50},
}


def road():
    return red_layer("LineString", "EPSG:4284", ["LineString(41.9 51.9, 41.995 52.003, 45 60)"])


def has_road(path):
    return bool(pdfs.strokes(path, colour=pdfs.RED))


@pytest.mark.parametrize("name", ALGORITHMS)
def test_without_a_project_there_is_still_a_pdf_and_steady_progress(run, tmp_path, name):
    path = str(tmp_path / "Лист 1.pdf")
    log, percents = Log(), []
    log.progressChanged.connect(percents.append)
    result = run(name, log, QgsProcessingContext(), LAYERS=[road(), road()], OUTPUT=path, **ALGORITHMS[name])
    assert percents == sorted(percents) and len(percents) > 10
    assert result["OUTPUT"] == path and has_road(path)


@pytest.mark.parametrize("name", ALGORITHMS)
def test_cancelling_keeps_the_old_pdf_and_the_project_as_they_were(printed, project, tmp_path, name):
    (tmp_path / "out.pdf").write_text("old")
    log = Log()
    log.progressChanged.connect(lambda percent: log.cancel() if percent > 50 else None)
    printed(name, feedback=log, LAYERS=[road()], **ALGORITHMS[name])
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
    assert not (project.layoutManager().layouts() or project.mapLayers())
    assert not [path for path in project.attachedFiles() if "gpkg" in path]


def test_no_layout_is_replaced(printed, project):
    names = [printed("sheetlayout", NAMES=SHEET, LAYOUT_NAME="Mine")["LAYOUT"] for _ in range(2)]
    assert names == ["Mine", "Mine (2)"] == [layout.name() for layout in project.layoutManager().layouts()]


def test_the_visible_layers_are_the_default_and_are_drawn_live(printed, project):
    layer = project.addMapLayer(road())
    assert has_road(printed("sheetlayout", NAMES=SHEET)["OUTPUT"])
    assert project.layoutManager().layoutByName(SHEET).referenceMap().layers() == [layer]
    project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(False)
    assert not has_road(printed("sheetlayout", NAMES=SHEET)["OUTPUT"])


def test_a_layer_given_as_a_path_joins_the_project_with_its_style(printed, project, tmp_path):
    layer, path = road(), str(tmp_path / "road.shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, project.transformContext(), options)
    layer.saveNamedStyle(str(tmp_path / "road.qml"))
    printed("sheetlayout", NAMES=SHEET, LAYERS=[path])
    assert has_road(exported_after_reopening(project, SHEET, tmp_path))


def test_layers_that_cannot_be_placed_are_named(printed):
    for layer, message in (
        (make_layer("Point", None, ["Point(0 0)"]), "“input” has no CRS"),
        (make_layer("None", None, [None]), "is a table"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            printed("sheetlayout", NAMES=SHEET, LAYERS=[layer])
    with pytest.raises(QgsProcessingException, match="LAYERS|missing.gpkg"):
        printed("sheetlayout", NAMES=SHEET, LAYERS=[road(), "missing.gpkg"])


@pytest.mark.parametrize(
    ("name", "message"), [("file/out.pdf", "Could not write"), ("out.qgz", "ends in .pdf")]
)
def test_an_output_that_cannot_be_written_is_named(printed, tmp_path, name, message):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match=message):
        printed("sheetlayout", NAMES=SHEET, OUTPUT=str(tmp_path / name))


@pytest.mark.parametrize("name", ["pagelayout", "globegores"])
def test_a_raster_is_drawn_or_its_absence_is_told(printed, project, tmp_path, name):
    path = str(tmp_path / "red.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 8, 8, 3, options=["PHOTOMETRIC=RGB"])
    raster.SetGeoTransform((40, 0.5, 0, 54, 0, -0.5))
    raster.SetProjection(crs_of("EPSG:4284").toWkt())
    raster.GetRasterBand(1).Fill(255)
    del raster
    project.addMapLayer(QgsRasterLayer(path, "scan"))
    result = printed(name, **ALGORITHMS[name])
    if name == "globegores":
        assert "“scan” is left out" in result.warnings
    else:
        image = pdfs.pixels(result["OUTPUT"], dpi=10)
        assert (image[..., 0] - image[..., 1] > 127).mean() > 0.25
