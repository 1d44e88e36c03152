import shutil
import statistics
import time
from collections import defaultdict

import processing

from mathcarto.core.projections.catalogue import entries
from mathcarto.ui.bridge.mesh_files import mesh_folder

TARGET = 0.5


def run(folder):
    """Each entry once, with no mesh on disk: QGIS would remember a second run."""
    shutil.rmtree(mesh_folder(), ignore_errors=True)
    times = defaultdict(dict)
    for entry in entries():
        start = time.process_time()
        form = processing.run("mathcarto:makecrs", {"PROJECTION": entry.example})["FORM"]
        times[form][entry.id] = time.process_time() - start
    for form, seconds in times.items():
        slow = [f"{name} {taken:.2f} s" for name, taken in seconds.items() if taken > TARGET]
        verdict = f"MISSED by {', '.join(slow)}" if slow else "met"
        print(
            f"makecrs, {len(seconds)} entries as {form}: median {statistics.median(seconds.values()):.3f} s "
            f"of processor time, longest {max(seconds.values()):.3f} s (target {TARGET} s, {verdict})",
            flush=True,
        )
