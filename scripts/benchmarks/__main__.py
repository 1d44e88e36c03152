import importlib
import pkgutil
import sys
import tempfile
from pathlib import Path

from qgis.core import Qgis

from support.application import start_qgis

start_qgis()
found = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
known = [name for name in found if not name.startswith("_")]
if set(sys.argv[1:]) - set(known):
    sys.exit(f"The benchmarks are: {', '.join(known)}")
print(f"QGIS {Qgis.version()}; best of several runs, taking turns")
for name in sys.argv[1:] or known:
    with tempfile.TemporaryDirectory() as folder:
        importlib.import_module(f"benchmarks.{name}").run(Path(folder))
