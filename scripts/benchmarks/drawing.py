import itertools

import processing

from support.layers import countries, crs_of

from ._timing import against_clock, compare, to_file


def run(folder):
    meridians = itertools.count(150)

    def world_graticule():
        # A new CRS each time, so that finding its domain is timed too.
        crs = crs_of(f"+proj=robin +lon_0={next(meridians)}")
        outputs = {"OUTPUT": "memory:", "OUTLINE": "memory:"}
        steps = {"LON_STEP": "10", "LAT_STEP": "10"}
        processing.run("mathcarto:graticule", {"CRS": crs, **steps, **outputs})

    against_clock("graticule, the world at 10° with outline", world_graticule, 0.2)
    source, output = countries().source(), folder / "countries.gpkg"
    solovyov = processing.run("mathcarto:makecrs", {"PROJECTION": "solovyov_oblique_cylindrical"})["CRS"]
    maps = {
        "Pacific-centred Robinson": "+proj=robin +lon_0=150",
        "orthographic over the Pacific": "+proj=ortho +lat_0=45 +lon_0=-160",
        "orthographic over Asia": "+proj=ortho +lat_0=20 +lon_0=100",
        "Goode's homolosine": "+proj=igh",
        "oblique Mollweide": "+proj=ob_tran +o_proj=moll +o_lat_p=45 +lon_0=20",
        "Solovyov's projection": solovyov,
    }
    for name, definition in maps.items():
        crs = crs_of(definition)
        compare(
            f"projectlayer, Natural Earth's countries in {name}",
            to_file("mathcarto:projectlayer", output, INPUT=source, CRS=crs),
            "native:reprojectlayer",
            to_file("native:reprojectlayer", output, INPUT=source, TARGET_CRS=crs),
            target=5,
            repeats=15,  # the peer takes under a tenth of a second, so a few runs scatter widely
        )
