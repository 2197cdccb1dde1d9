"""What a formula calls on known values: a column of a table, or a mechanics function."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial

import numpy as np

from checker.core.joint_table import Column, object_column
from checker.engine.language.operators import finite
from checker.engine.language.shared_values import Operand, as_column, shared
from checker.engine.model import Kind
from checker.mechanics.registry import functions

_KEPT_LOOK_UPS = 64


class Callee:
    def __init__(self, kind: Kind, table_name: str, name: str) -> None:
        table = kind.table(table_name)
        self.numeric = name in table.units if table else functions()[name].gives not in ("text", "object")
        self._call: Callable[..., Column] = (
            partial(table.look_up, name) if table else partial(functions()[name].on, kind.materials)
        )
        # A joint's thread and grade are looked up again for each of its copies, and after each edit.
        self._on_values = lru_cache(_KEPT_LOOK_UPS)(self._on_first) if table else self._on_first

    def on_columns(self, arguments: Sequence[Column]) -> Column:
        found = self._call(*arguments)
        column: Column = finite(np.asarray(found, float)) if self.numeric else object_column(found.tolist())
        return column

    def on_one_row(self, arguments: Sequence[Operand]) -> Operand:
        """Return the value for arguments that all rows share, or a column of one record."""
        plain = not any(type(argument) is np.ndarray for argument in arguments)
        return self._on_values(*arguments) if plain else self._on_first(*arguments)

    def _on_first(self, *arguments: Operand) -> Operand:
        return shared(self.on_columns([as_column(argument, 1)[:1] for argument in arguments]))
