"""One module or package for each member type. Each offers a `TYPE`, and is found by that alone."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from types import MappingProxyType

from calcs.members.member import MemberType


@cache
def member_types() -> Mapping[str, MemberType]:
    modules = (importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__))
    types: list[MemberType] = [module.TYPE for module in modules if hasattr(module, "TYPE")]
    return MappingProxyType({kind.name: kind for kind in sorted(types, key=lambda kind: kind.name != "wall")})
