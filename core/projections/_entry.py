"""What the catalogue knows about a projection before it is built."""

from __future__ import annotations

import builtins
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable, Mapping, Sequence

from .._messages import tr
from ._formula import Formula
from ._generic_keys import generic_keys
from ._parameters import Parameter

CONFORMAL, EQUAL_AREA, EQUIDISTANT, ARBITRARY = "conformal", "equal-area", "equidistant", "arbitrary"
ANY_PROPERTY = (CONFORMAL, EQUAL_AREA, EQUIDISTANT)
SPHERE, ELLIPSOID = "sphere", "ellipsoid"

BUGAYEVSKIY = "Bugayevskiy, Mathematical Cartography"
UZBEK_COURSE = "Safarov and Raxmonov, Matematik kartografiya"
KAZAKH_COURSE = "Lectures on mathematical cartography (in Kazakh)"
LATVIAN_COURSE = "Ozols, Kartografisko projekciju teorija"


@dataclass(frozen=True, eq=False)
class Entry:
    id: str
    name: str
    family: str
    #: Takes the keys in ``own``, lengths in radii, after an ellipsoid with a = 1 if that is its surface.
    make: Callable[..., Formula] = field(repr=False)
    own: Sequence[Parameter] = ()
    #: Where a nested ``base`` decides it, that of the example. `Definition.property` knows better.
    property: str = ARBITRARY
    surface: str = SPHERE
    example_keys: str = ""
    #: Longitude and latitude well inside the example's map.
    point: tuple[float, float] = (25.0, 35.0)
    aliases: Sequence[str] = ()
    source: str = BUGAYEVSKIY
    #: Whether the formula is a fit to a projection that was defined by a table.
    approximate: bool = False
    #: Whether the books print no constants, so that the example's or the defaults are this project's.
    our_constants: bool = False
    #: Other defaults for generic keys.
    preset: Mapping[str, object] = field(default_factory=dict)
    #: Groups of generic keys, or single keys, that make no sense here.
    without: Sequence[str] = ()
    #: The properties of the nested ``base`` that survive. If there are any, so does its surface.
    keeps: Sequence[str] = ()

    #: Whether ``make`` also takes ``metre``, the length of a metre in radii.
    takes_metre: bool = False

    @builtins.property
    def example(self) -> str:
        """A definition that works."""
        return f"{self.id} {self.example_keys}".strip()

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """Every key that it takes, its own first, in the order of the canonical text."""
        without = {*self.without, *(["interruption"] if self.family != "pseudocylindrical" else [])}
        shared = [
            replace(key, default=self.preset[key.key]) if key.key in self.preset else key
            for key in generic_keys()
            if not {key.group, key.key} & without
        ]
        return {key.key: key for key in (*self.own, *shared)}


def family_names() -> dict[str, str]:
    """The name that users read for each `Entry.family`."""
    return {
        "cylindrical": tr("Cylindrical"),
        "pseudocylindrical": tr("Pseudocylindrical"),
        "conic": tr("Conic"),
        "pseudoconic": tr("Pseudoconic"),
        "azimuthal": tr("Azimuthal"),
        "perspective": tr("Perspective"),
        "pseudoazimuthal": tr("Pseudoazimuthal"),
        "polyconic": tr("Polyconic"),
        "polyhedral": tr("Polyhedral"),
        "derived": tr("Derived"),
        "composite": tr("Composite"),
        "elliptic": tr("On elliptic coordinates"),
        "polynomial": tr("Polynomial"),
        "other": tr("Other"),
    }


def property_names() -> dict[str, str]:
    """The name that users read for each `Entry.property`."""
    return {
        CONFORMAL: tr("Conformal"),
        EQUAL_AREA: tr("Equal-area"),
        EQUIDISTANT: tr("Equidistant"),
        ARBITRARY: tr("Arbitrary"),
    }
