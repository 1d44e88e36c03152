"""The whole indicatrix at a million points of each kind of conic."""

from functools import partial

import numpy as np
import pyproj

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY
from mathcarto.core.projections.catalogue import parse

from ._timing import compare


def run(folder):
    random = np.random.default_rng(1)
    lon, lat = random.uniform(20, 160, 1_000_000), random.uniform(35, 80, 1_000_000)
    for kind in ("conformal", "equal_area", "equidistant"):
        projection = parse(f"conic_{kind} lat_1=47 lat_2=62 lon_0=90").build(KRASOVSKY)
        ours = partial(distortion_at, projection, lon, lat)
        peer = partial(pyproj.Proj(projection.proj_form.text).get_factors, lon, lat)
        miss = np.abs(ours().scale_area - peer().areal_scale).max()
        job = f"core, distortion of 1,000,000 points in conic_{kind} (area scale within {miss:.0e})"
        compare(job, ours, "pyproj get_factors", peer, 1 / 2)
