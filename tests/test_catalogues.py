import re
import shutil
import subprocess
import sys

import catalogues
import pytest

from mathcarto.core._messages import tr
from mathcarto.ui import translation
from support.checkout import ROOT

AWKWARD = {"Zone {zone:d}": "Зона {zone:d}", 'a < b & "6°"\n\nC:\\new': 'а < б & "6°"\n\nC:\\new 𝜑'}


@pytest.fixture
def checkout(tmp_path):
    """The scripts over a source of three texts."""
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    (tmp_path / "i18n").mkdir()
    (tmp_path / "plugin.py").write_text("\n".join(f"tr({text!r})" for text in [*AWKWARD, "Left"]), "utf-8")
    return tmp_path


def script(checkout, *arguments):
    command = [sys.executable, checkout / "scripts" / "translations", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("language", catalogues.languages())
def test_translations_keep_their_placeholders_and_format_specs(language):
    known = catalogues.read(catalogues.path_of(language))
    assert known
    fields = catalogues.placeholders
    assert [source for source, text in known.items() if fields(source) != fields(text)] == []


def test_a_batch_is_merged_but_for_its_bad_lines_and_unused_texts_are_dropped(checkout):
    _, zone, awkward, left = script(checkout, "missing", "ru").stdout.splitlines()
    batch = checkout / "batch.txt"
    lines = [zone.replace("Zone {zone:d}", "Зона {zone}"), awkward + " ю", left[:9] + "Слева", "00000000 Нет"]
    batch.write_text("\n".join(lines), "utf-8")
    merged = script(checkout, "merge", "ru", batch)
    assert merged.returncode and ":1: the placeholders" in merged.stderr and ":4: no text" in merged.stderr
    source = list(AWKWARD)[1]
    assert catalogues.read(catalogues.path_of("ru", checkout)) == {source: source + " ю", "Left": "Слева"}
    assert script(checkout, "missing", "ru").stdout.splitlines()[1:] == [zone]
    (checkout / "plugin.py").write_text('tr("Left")')
    script(checkout, "update")
    assert catalogues.read(catalogues.path_of("ru", checkout)) == {"Left": "Слева"}


@pytest.mark.parametrize("code", ["tr(name)", 'tr(f"{a}")', 'tr("a" + b)', "map(tr, names)"])
def test_text_that_is_not_a_literal_is_refused(checkout, code):
    (checkout / "plugin.py").write_text(f"\n{code}")
    done = script(checkout, "update")
    assert done.returncode and "plugin.py:2" in done.stderr


@pytest.mark.parametrize("suffix", ["ts", "qm"])
def test_both_kinds_of_file_translate_until_removed(qgis_app, tmp_path, monkeypatch, suffix):
    ts = catalogues.as_ts("ru", [*AWKWARD, "Left"], AWKWARD).encode()
    (tmp_path / f"mathcarto_ru.{suffix}").write_bytes(ts if suffix == "ts" else catalogues.as_qm(AWKWARD))
    monkeypatch.setattr(translation, "FOLDER", tmp_path)
    monkeypatch.setenv("MATHCARTO_LANGUAGE", "ru_RU.UTF-8")
    translation.install()
    found = [tr(text) for text in [*AWKWARD, "Left"]]
    translation.remove()
    assert found == [*AWKWARD.values(), "Left"]
    assert [tr(text) for text in AWKWARD] == list(AWKWARD)


def test_every_text_has_its_russian():
    known = catalogues.read(catalogues.path_of("ru"))
    texts = catalogues.sources()
    assert [text for text in texts if text not in known] == [], "Run scripts/translations missing ru"
    # English merged back untouched is no translation, but "PDF" and "{name}" need none.
    worded = [text for text in texts if re.search("[a-z]", re.sub("{.*?}", "", text))]
    assert [text for text in worded if not re.search("[а-яА-Я]", known[text])] == []
