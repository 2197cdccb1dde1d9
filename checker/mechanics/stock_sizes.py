"""Sizes that can be bought or are easy to mark out, for the fixes. Lengths are in mm."""

import math

import numpy as np

from checker.core.joint_table import Column
from checker.core.units import INCH, is_inch_size
from checker.mechanics.registry import callable_from_rules
from checker.mechanics.stacks import Stack, row_by_row
from checker.standards.materials import Materials

_METRIC_PLATE = (0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100, 120, 150)
_SIXTEENTHS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96)
_INCH_PLATE = tuple(INCH * count / 16 for count in _SIXTEENTHS)
_SAME = 1e-6


@callable_from_rules("mm", "", gives="mm")
@row_by_row
def thicker_stock(thickness: float, steps: float) -> float:
    """Return the plate that is so many stock sizes thicker, in inches if this one is."""
    return next(iter(_stock_over(thickness, thickness + _SAME)[int(steps) - 1 :]), math.nan)


@callable_from_rules("mm", "mm", gives="mm")
@row_by_row
def stock_from(thickness: float, least: float) -> float:
    """Return the thinnest stock plate of at least `least`, in inches if `thickness` is."""
    return next(iter(_stock_over(thickness, least - _SAME)), math.nan)


def _stock_over(like: float, thickness: float) -> list[float]:
    return [float(size) for size in (_INCH_PLATE if is_inch_size(like) else _METRIC_PLATE) if size > thickness]


@callable_from_rules("object", "", "text", "mm", gives="object", with_materials=True)
@row_by_row
def thickened(known: Materials, layers: Stack, seats: float, ends: str, thickness: float) -> Stack:
    """Bring the plate at the "head", the "nut" or "both" up to this thickness. With one seat it is the head's."""
    families = [known.row(layer.material).get("family") for layer in layers]
    plates = [at for at, layer in enumerate(layers) if not layer.gasket and families[at] not in ("rubber", "coating")]
    head, nut = plates[:1], plates[-1:] if seats > 1 else plates[:1]
    grown = {"head": head, "nut": nut}.get(ends, head + nut)
    return tuple(
        layer._replace(thickness=max(layer.thickness, thickness)) if at in grown else layer
        for at, layer in enumerate(layers)
    )


@callable_from_rules("mm", "mm", gives="mm")
def round_up(length: Column, step: Column) -> Column:
    rounded: Column = np.round(step * np.ceil(length / step - _SAME), 6)
    return rounded


@callable_from_rules("mm", "mm", gives="mm")
def round_down(length: Column, step: Column) -> Column:
    rounded: Column = np.round(step * np.floor(length / step + _SAME), 6)
    return rounded


@callable_from_rules("mm", gives="")
@row_by_row
def in_inches(length: float) -> float:
    return float(is_inch_size(length))
