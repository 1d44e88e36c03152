import re

import pytest
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext

from support.layers import crs_of, make_layer


@pytest.mark.parametrize("algorithm", ["addsheetnames", "sheetsbyname"])
def test_the_log_names_the_operation_that_qgis_takes_for_the_two_crss(run, algorithm):
    zone, world = crs_of("EPSG:28407"), crs_of("EPSG:4326")
    operation = QgsCoordinateTransform(zone, world, QgsCoordinateTransformContext())
    (variant,) = re.findall(
        r"Pulkovo 1942 to WGS 84 \(\d+\)", operation.instantiatedCoordinateOperationDetails().name
    )
    if algorithm == "addsheetnames":
        layer = make_layer("Point", "EPSG:28407", ["Point (7413344 6181699)"])
        result = run(algorithm, INPUT=layer, SERIES="IMW 1:1000000")
    else:
        result = run(algorithm, NAMES="NN 37", CRS=zone)
    assert variant in result.infos
