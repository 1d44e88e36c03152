"""A search of PROJ's copy of the EPSG register by parameters, for which QGIS has no call."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProjUtils

from .crs import CrsParts

# Meridians may be stored as packed degrees and minutes, hence the slack. Codes in force come first.
_QUERY = """
    SELECT p.code, p.name FROM projected_crs p
    JOIN geodetic_crs g ON g.auth_name = p.geodetic_crs_auth_name AND g.code = p.geodetic_crs_code
    JOIN geodetic_datum d ON d.auth_name = g.datum_auth_name AND d.code = g.datum_code
    JOIN conversion_table c ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
    WHERE p.auth_name = 'EPSG' AND c.method_code = '9807'
    AND replace(d.name, ' ensemble', '') = replace(:datum, ' ensemble', '') COLLATE NOCASE
    AND (abs(c.param2_value - :meridian) < 0.5 OR abs(c.param2_value - :meridian) = 360)
    AND abs(c.param4_value - :easting) < 0.001
    ORDER BY p.deprecated, length(p.name), CAST(p.code AS INTEGER)
"""


class Entry(NamedTuple):
    code: str
    name: str


def transverse_mercators(datum: CrsParts, meridian: float, false_easting: float) -> list[Entry]:
    """A short list for the caller to check. It is empty if the register cannot be read."""
    import sqlite3

    node = datum.node.find("DATUM", "ENSEMBLE")
    values = {"datum": node.name if node else "", "meridian": meridian, "easting": false_easting}
    for folder in QgsProjUtils.searchPaths():
        path = Path(folder, "proj.db").absolute()
        try:
            with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as register:
                return [Entry(*row) for row in register.execute(_QUERY, values)]
        except sqlite3.Error:
            continue
    return []
