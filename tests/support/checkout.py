import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# The textbooks' public test files, where they have been put beside the checkout.
REFERENCE = ROOT.parent / "shared" / "reference"


def import_plugin():
    if "mathcarto" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "mathcarto", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        sys.modules["mathcarto"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["mathcarto"])
    return sys.modules["mathcarto"]
