"""What programs and models can depend on, a line for each thing. As a script, adds them to the record."""

import importlib
import inspect
import pkgutil
from enum import Enum

from qgis.core import QgsApplication

from .application import start_qgis
from .checkout import ROOT

RECORD = ROOT / "tests" / "released.txt"


def present_surface():
    return {*_algorithms(), *_core()}


def _algorithms():
    for algorithm in QgsApplication.processingRegistry().providerById("mathcarto").algorithms():
        for parameter in algorithm.parameterDefinitions():
            name = f"{algorithm.id()} {parameter.name()}"
            yield f"{name} {parameter.type()}"
            if parameter.type() == "enum":
                yield from (f"{name} option {index} {text}" for index, text in enumerate(parameter.options()))
        outputs = algorithm.outputDefinitions()
        yield from (
            f"{algorithm.id()} gives {each.name()}"
            for each in outputs
            if not algorithm.parameterDefinition(each.name())
        )


def _core():
    core = importlib.import_module("mathcarto.core")
    for found in pkgutil.walk_packages(core.__path__, "mathcarto.core."):
        if "._" in found.name:
            continue
        module = importlib.import_module(found.name)
        for name, member in vars(module).items():
            is_own = getattr(member, "__module__", None) == found.name or name in getattr(
                module, "__all__", ()
            )
            if is_own and not name.startswith("_"):
                yield from _described(f"{found.name}.{name}", member)


def _described(name, member):
    yield name
    if inspect.isfunction(member):
        yield from (
            f"{name} argument {index} {each}"
            for index, each in enumerate(inspect.signature(member).parameters)
        )
    elif inspect.isclass(member):
        own = [*vars(member), *getattr(member, "__dataclass_fields__", ())]
        yield from (f"{name}.{each}" for each in own if not each.startswith("_"))
        yield from (f"{name}.{each.name}" for each in (member if issubclass(member, Enum) else ()))


if __name__ == "__main__":
    start_qgis()
    recorded = RECORD.read_text("utf-8").splitlines() if RECORD.exists() else []
    RECORD.write_text("\n".join(sorted({*recorded, *present_surface()})) + "\n", encoding="utf-8")
