from ....core._messages import tr


def title() -> str:
    return tr("Graticules and grids")
