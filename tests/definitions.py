"""Every quantity and equation that the product defines."""

import importlib
import pkgutil
from collections.abc import Mapping

import reportgen


def _within(value, kind):
    if isinstance(value, kind):
        yield value
    elif isinstance(value, Mapping | tuple | list):
        for part in value.values() if isinstance(value, Mapping) else value:
            yield from _within(part, kind)


def defined(kind):
    """Each instance at the top level of a module of `ground` or `methods`, with a name for it."""
    found = {}
    for info in pkgutil.walk_packages(reportgen.__path__, "reportgen."):
        if info.name.startswith(("reportgen.ground", "reportgen.methods")):
            for name, value in vars(importlib.import_module(info.name)).items():
                if not name.startswith("__"):
                    for index, each in enumerate(_within(value, kind)):
                        found.setdefault(each, f"{info.name.removeprefix('reportgen.')}.{name}[{index}]")
    return found
