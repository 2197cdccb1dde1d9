"""The mechanics functions that a formula may call, and the units that they take and give."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

from checker import mechanics
from checker.core.joints import Column

Implementation = TypeVar("Implementation", bound=Callable[..., Column])


@dataclass(frozen=True, slots=True)
class Function:
    """`takes` and `gives` are base units, or "text" or "object". It is called only on rows with known arguments."""

    call: Callable[..., Column]
    takes: tuple[str, ...]
    gives: str


_REGISTERED: dict[str, Function] = {}


def callable_from_rules(*takes: str, gives: str) -> Callable[[Implementation], Implementation]:
    def register(function: Implementation) -> Implementation:
        _REGISTERED[function.__name__] = Function(function, takes, gives)
        return function

    return register


@cache
def functions() -> Mapping[str, Function]:
    for module in pkgutil.iter_modules(mechanics.__path__):
        importlib.import_module(f"{mechanics.__name__}.{module.name}")
    return _REGISTERED
