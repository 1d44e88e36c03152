"""How CPU time and peak memory grow with ten times the input. Each run has a process of its own."""

import json
import subprocess
import sys
import time
from pathlib import Path


def run(folder):
    from .zones import write_layer

    for count, vertices in ((5_000, 500), (50_000, 20), (100_000, 1)):
        paths = [write_layer(folder / f"{times}.gpkg", times * count, vertices) for times in (1, 10)]
        shapes = f"{count:,} " + (f"polygons of {vertices} vertices" if vertices > 1 else "points")
        jobs = {"convertzone": {"ZONE": 8}, "native:reprojectlayer": {"TARGET_CRS": "EPSG:28408"}}
        if vertices == 1:
            jobs.update(addsheetnames={"SERIES": "1:25000"}, addcoordinates={}, distortion={}, splitbyzone={})
        if vertices == 500:
            jobs.update(projectlayer={"CRS": "ESRI:54030"})
        for name, parameters in jobs.items():
            growth(folder, name, shapes, [{"INPUT": path, **parameters} for path in paths])
    grids = [{"SERIES": "1:10000", "EXTENT": f"30,{east},44,52 [EPSG:4284]"} for east in (42, 150)]
    growth(folder, "sheetgrid", "36,864 sheets", grids)
    worlds = [{"CRS": "ESRI:54030", "LON_STEP": step, "LAT_STEP": step} for step in ("10", "1")]
    growth(folder, "graticule", "the world at 10°", worlds)
    for name in _ON_ARRAYS:
        growth(folder, name, "1,000,000 points", [{"count": count} for count in (10**6, 10**7)])


def growth(folder, name, size, small_and_large):
    output, figures = folder / "output.gpkg", []
    for parameters in small_and_large:
        output.unlink(missing_ok=True)
        command = [sys.executable, "-m", __name__, name, json.dumps({**parameters, "OUTPUT": str(output)})]
        figures.append(json.loads(subprocess.run(command, check=True, capture_output=True).stdout))
    (seconds, memory), (more_seconds, more_memory) = figures
    print(
        f"{name}, {size}, and ten times that: "
        f"{seconds:.2f} s and {more_seconds:.2f} s of CPU (×{more_seconds / seconds:.1f}); "
        f"{memory:.0f} MB and {more_memory:.0f} MB ({more_memory / memory - 1:+.0%}, "
        f"{'met' if more_memory < 1.5 * memory else 'MISSED'})",
        flush=True,
    )


def _zone_to_zone(x, y):
    from mathcarto.core.ellipsoid import KRASOVSKY
    from mathcarto.core.gauss_kruger.conversion import GridChange
    from mathcarto.core.gauss_kruger.zones import Zone

    x *= 3e5
    x += 73.5e5
    y *= 3e6
    y += 45e5
    return GridChange(Zone(7).projection(KRASOVSKY), Zone(8).projection(KRASOVSKY))(x, y)


def _distortion(lon, lat):
    from mathcarto.core.distortion.indicatrix import distortion_at
    from mathcarto.core.ellipsoid import KRASOVSKY
    from mathcarto.core.projections.catalogue import parse

    lon *= 140
    lat *= 80
    return distortion_at(parse("conic_conformal lat_1=47 lat_2=62 lon_0=90").build(KRASOVSKY), lon, lat)


# Their memory is counted without the arrays given and returned, which are the caller's.
_ON_ARRAYS = {"core, zone to zone": _zone_to_zone, "core, distortion in a conic": _distortion}


def _measure(name, parameters):
    """Seconds of CPU, and the process's peak in megabytes, as Linux reports it."""
    import numpy as np

    from support.application import start_qgis

    start_qgis()
    import processing

    given = np.random.default_rng(1).random((2, parameters.get("count", 0)))
    start, returned = time.process_time(), []
    if name in _ON_ARRAYS:
        returned = _ON_ARRAYS[name](*given)
    else:
        processing.run(name if ":" in name else f"mathcarto:{name}", parameters)
    seconds = time.process_time() - start
    kilobytes = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
    return seconds, (1024 * kilobytes - sum(array.nbytes for array in (given, *returned))) / 1e6


if __name__ == "__main__":
    print(json.dumps(_measure(sys.argv[1], json.loads(sys.argv[2]))))
