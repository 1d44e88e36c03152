import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPoint

from ._timing import seconds, to_file

PEER_POINTS = 10_000
MAPS = {
    "EPSG:32642": "200000,800000,4100000,4700000",
    "EPSG:3035": "2000000,7000000,1000000,6000000",
    "PROJ:+proj=ortho +lat_0=50 +lon_0=20 +R=6371000": "-6371000,6371000,-6371000,6371000",
}


def run(folder):
    generator = np.random.default_rng(1)
    for definition, extent in MAPS.items():
        crs = QgsCoordinateReferenceSystem(definition)
        ours = to_file(
            "mathcarto:distortionraster", folder / "map.tif", CRS=crs, EXTENT=extent, MEASURE=0, COLUMNS=1000
        )
        places = [QgsPoint(*place) for place in generator.uniform((20, 40), (60, 60), (PEER_POINTS, 2))]

        def peer(crs=crs, places=places):
            return [crs.factors(place).arealScale() for place in places]

        own, other = map(min, zip(*[(seconds(ours), seconds(peer)) for _ in range(3)]))
        times = other / PEER_POINTS / (own / 1e6)
        print(
            f"distortionraster, 1000 × 1000 in {definition}: {own:.3f} µs a cell; factors(): "
            f"{other / PEER_POINTS * 1e6:.1f} µs; {times:.0f} times as fast "
            f"(target 20, {'met' if times >= 20 else 'MISSED'})",
            flush=True,
        )
