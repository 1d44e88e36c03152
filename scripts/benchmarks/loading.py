"""Each start is a new process, since Python imports a module only once."""

import os
import shutil
import subprocess
import sys
import time

from support.checkout import ROOT

from ._timing import report

LOAD = """
from support.checkout import import_plugin
ready = time.time()
plugin = import_plugin().classFactory(iface)
plugin.initGui()
with open({result!r}, "w") as file:
    print(ready, time.time(), file=file)
os._exit(0)
"""
OPENING = f"import os, sys, time\nsys.path.append({str(ROOT / 'tests')!r})\n"
HEADLESS = "from support.application import start_qgis\nstart_qgis(with_plugin=False)\niface = None\n"
DESKTOP = "from qgis.utils import iface\n"


def run(folder):
    script = folder / "start.py"
    measure("QGIS with Processing and no window", HEADLESS, [sys.executable, script], script)
    if not (shutil.which("xvfb-run") and shutil.which("qgis")):
        print("loading the plugin in the desktop: skipped, since it needs xvfb-run")
        return
    settings = ["env", "QT_QPA_PLATFORM=xcb", "PATH=/usr/bin:/bin"]
    desktop = [
        "xvfb-run",
        "-a",
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--code",
        script,
    ]
    measure("the desktop's start", DESKTOP, settings + desktop, script)


def measure(peer, start, command, script):
    result = script.with_name("times.txt")
    script.write_text(OPENING + start + LOAD.format(result=str(result)))
    # Users' Python keeps compiled modules from one start to the next.
    cache = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(script.with_name("compiled"))}
    times = []
    for _ in range(4):
        result.unlink(missing_ok=True)
        begun = time.time()
        subprocess.run(command, capture_output=True, timeout=120, env={**os.environ, **cache})
        ready, loaded = map(float, result.read_text().split())
        times.append((loaded - ready, ready - begun))
    plugin, qgis = map(min, zip(*times))
    report("loading the plugin", plugin, peer, qgis, 0.1)
