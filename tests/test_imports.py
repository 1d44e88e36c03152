import ast
import sys

import pytest

from support.checkout import ROOT

STANDARD = getattr(sys, "stdlib_module_names", None)


def imports_of(path):
    """Top-level names; a relative import gives the plugin's folder that it reaches."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 8))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield (*base, *(node.module or node.names[0].name).split("."))[0]


@pytest.mark.skipif(STANDARD is None, reason="needs Python 3.10's list of standard modules")
@pytest.mark.parametrize(
    ("folder", "allowed"),
    [("core", {"core", "numpy"}), ("ui", {"core", "ui", "numpy", "qgis", "osgeo", "processing"})],
)
def test_code_imports_only_what_its_layer_may(folder, allowed):
    found = {(str(path), name) for path in (ROOT / folder).rglob("*.py") for name in imports_of(path)}
    assert found
    assert [pair for pair in found if pair[1] not in allowed | STANDARD] == []
