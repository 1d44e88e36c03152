import os
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from unittest import mock

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProject

from mathcarto.core._limits import check_feature_count
from mathcarto.core._messages import tr
from mathcarto.core.errors import MathCartoError
from mathcarto.ui import translation
from support.examples import example
from support.installed import Installation
from support.pdfs import text_of

UNKNOWN = "Проекции «mercater» нет. Похожие: mercator"


@contextmanager
def russian():
    with mock.patch.dict(os.environ, MATHCARTO_LANGUAGE="ru"):
        translation.install()
    try:
        yield
    finally:
        translation.remove()


def interface():
    """What a saved model or a script depends on."""
    found = {}
    for listed in QgsApplication.processingRegistry().providerById("mathcarto").algorithms():
        algorithm = listed.create()
        found[algorithm.id()] = algorithm.groupId(), [each.name() for each in algorithm.outputDefinitions()]
        for each in algorithm.parameterDefinitions():
            options = each.options() if each.type() == "enum" else []
            static = options and each.usesStaticStrings()
            found[algorithm.id(), each.name()] = each.defaultValue(), options if static else len(options)
    return found


def test_an_algorithm_has_a_russian_name_and_gives_the_cores_error_in_russian(run):
    with russian():
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("mathcarto:graticule")
        assert algorithm.displayName() == "Картографическая сетка"
        with pytest.raises(QgsProcessingException, match=UNKNOWN):
            run("makecrs", PROJECTION="mercater")
    assert algorithm.displayName() == "Graticule"


def test_the_plugin_translates_from_loading_to_unloading_in_any_thread(plugin, monkeypatch):
    plugin.unload()
    try:
        with monkeypatch.context() as patch, ThreadPoolExecutor(2) as pool:
            patch.setenv("MATHCARTO_LANGUAGE", "ru")
            plugin.initProcessing()
            listed = QgsApplication.processingRegistry().algorithmById("mathcarto:isocols")
            assert listed.parameterDefinition("LEVELS").description() == "Уровни"
            assert pool.submit(tr, "Isocols").result() == "Изоколы"
        plugin.unload()
        assert tr("Isocols") == "Isocols"
    finally:
        plugin.unload()
        plugin.initProcessing()


def test_thousands_are_not_set_apart_by_what_reads_as_a_decimal_comma(qgis_app):
    with russian(), pytest.raises(MathCartoError, match="5\xa0000\xa0000\xa0000, а предел"):
        check_feature_count(5_000_000_000, "")


def test_ids_defaults_and_static_options_do_not_depend_on_the_language(plugin):
    english = interface()
    with russian():
        assert interface() == english


@pytest.mark.parametrize("name", ["graticule", "kilometregrid", "nauticalchart", "sheetgrid", "zonegrid"])
def test_fields_values_and_crs_names_do_not_depend_on_the_language(run, tmp_path, name):
    def stored():
        layer = run(name, **example(name, tmp_path))["OUTPUT"]
        return layer.crs().toWkt(), layer.fields().names(), [row.attributes() for row in layer.getFeatures()]

    english = stored()
    with russian():
        assert english[2] and stored() == english


def test_a_sheet_is_lettered_in_russian_on_a_crs_that_keeps_its_name(run, tmp_path):
    project, context, pdf = QgsProject(), QgsProcessingContext(), tmp_path / "sheet.pdf"
    context.setProject(project)
    with russian():
        run("sheetlayout", context=context, NAMES="NL 50-3", DATUM="EPSG:4284", OUTPUT=str(pdf))
    assert "UTM, зона 50N" in text_of(pdf)
    (layout,) = project.layoutManager().printLayouts()
    assert layout.referenceMap().crs().description() == "Pulkovo 1942 / UTM zone 50N"


def test_the_installed_zip_follows_the_language_in_qgiss_settings(tmp_path, monkeypatch):
    monkeypatch.delenv("MATHCARTO_LANGUAGE")
    installed = Installation(tmp_path)
    assert {path.suffix for path in (installed.plugins / "mathcarto" / "i18n").iterdir()} == {".qm"}
    (settings,) = tmp_path.glob("profiles/default/*/QGIS[0-9].ini")
    with settings.open("a") as file:
        file.write("\n[locale]\noverrideFlag=true\nuserLocale=ru\n")
    assert re.search(r"mathcarto:graticule\s+Картографическая сетка", installed.process("list").stdout)
    done = installed.run("mathcarto:makecrs", False, PROJECTION="mercater")
    assert done.returncode and UNKNOWN in done.stderr
