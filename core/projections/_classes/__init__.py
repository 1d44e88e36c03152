"""The entries of the catalogue. Each module here gives those of one class from its ``entries()``."""

from __future__ import annotations

import importlib
import pkgutil
from functools import lru_cache

from ..._messages import tr
from ...errors import MathCartoError
from .._entry import Entry, family_names
from .._parameters import nearest, shortened


def entries() -> list[Entry]:
    """The whole catalogue, family by family."""
    return list(dict.fromkeys(_by_name().values()))


def find(name: str) -> Entry:
    """The entry with this id or alias."""
    known, word = _by_name(), name.strip().lower()
    if word not in known:
        close = dict.fromkeys(known[other].id for other in nearest(word, known))
        raise MathCartoError(
            tr("There is no projection “{name}”. The nearest are: {nearest}.").format(
                name=shortened(name), nearest=", ".join(close)
            )
        )
    return known[word]


def _by_name() -> dict[str, Entry]:
    return _load(tr("Central meridian"))


@lru_cache(maxsize=2)
def _load(language: str) -> dict[str, Entry]:
    """Entries hold translated text, so a phrase in the current language is the key of the cache."""
    names = sorted(module.name for module in pkgutil.iter_modules(__path__) if module.name[0] != "_")
    found = [entry for name in names for entry in importlib.import_module(f".{name}", __name__).entries()]
    families = list(family_names())
    found.sort(key=lambda entry: families.index(entry.family))
    return {name: entry for entry in found for name in (entry.id, *entry.aliases)}
