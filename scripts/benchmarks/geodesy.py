from functools import partial

import numpy as np
from pyproj import Geod

from mathcarto.core.ellipsoid import WGS84
from mathcarto.core.geodesy.geodesics import direct, inverse

from ._timing import compare


def run(folder):
    random = np.random.default_rng(0)
    lon1, lat1, lon2, lat2 = random.uniform([-180, -90] * 2, [180, 90] * 2, (200_000, 4)).T.copy()
    peer, metres = Geod(ellps="WGS84"), random.uniform(0, 2e7, len(lon1))
    for job, ours, theirs, given in (
        ("direct problem", direct, peer.fwd, (lon1, lat1, lon2, metres)),
        ("inverse problem", inverse, peer.inv, (lon1, lat1, lon2, lat2)),
    ):
        compare(
            f"core, {job}, 200,000 lines", partial(ours, WGS84, *given), "pyproj", partial(theirs, *given), 2
        )
