"""The clamped parts of a bolted joint, listed from the head down. Lengths are in mm and moduli in MPa."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import wraps
from typing import Any

import numpy as np

from checker.core.joint_table import Column, Layer, object_column
from checker.mechanics.registry import callable_from_rules
from checker.standards.materials import FAMILIES, Materials, materials

Stack = Sequence[Layer]
_ALIKE = 0.2
"""A part given only by its modulus is taken for the joint's clamped material if the two agree this closely."""
_ENDS = {"head": 0, "nut": -1}


def row_by_row(function: Callable[..., object]) -> Callable[..., Column]:
    """Call the function once for each distinct row of its arguments. The table of materials is passed on whole."""

    @wraps(function)
    def on_columns(*columns: Any) -> Column:
        tables = columns[:1] if isinstance(columns[0], Materials) else ()
        rows = list(zip(*(column.tolist() for column in columns[len(tables) :]), strict=True))
        found = {row: function(*tables, *row) for row in dict.fromkeys(rows)}
        results = [found[row] for row in rows]
        return np.array(results, float) if isinstance(results[0], float) else object_column(results)

    return on_columns


def _is_unverified(name: str | None) -> bool:
    return materials().is_unverified(name)


def _unverified_material(layers: Stack) -> bool:
    return any(_is_unverified(layer.material) for layer in layers)


def _unverified_modulus(layers: Stack) -> bool:
    """A modulus that was typed is the designer's own."""
    return _unverified_material([it for it in layers if it.modulus == materials().figure(it.material, "modulus")])


def is_soft(layer: Layer) -> bool:
    return (layer.modulus or math.inf) < 10_000


def _least(values: Iterator[float]) -> float:
    found = list(values)
    return math.nan if not found or any(map(math.isnan, found)) else min(found)


def _strength(known: Materials, layer: Layer) -> float:
    return known.strength(layer.material, "design_strength", layer.thickness)


@callable_from_rules("text", "mm", gives="MPa", unverified=_is_unverified, with_materials=True)
@row_by_row
def yield_at(known: Materials, material: str, thickness: float) -> float:
    """Return the design strength of a part so thick. A thickness of 0 gives the tabled figure."""
    return known.strength(material, "design_strength", thickness)


@callable_from_rules("text", "mm", gives="MPa", unverified=_is_unverified, with_materials=True)
@row_by_row
def tensile_at(known: Materials, material: str, thickness: float) -> float:
    return known.strength(material, "tensile", thickness)


@callable_from_rules("text", "mm", gives="MPa", unverified=_is_unverified, with_materials=True)
@row_by_row
def eurocode_yield_at(known: Materials, material: str, thickness: float) -> float:
    return known.eurocode_yield(material, thickness)


@callable_from_rules("mm", gives="object")
@row_by_row
def one_layer(thickness: float) -> Stack:
    return (Layer(thickness),)


@callable_from_rules("object", "text", gives="object", with_materials=True)
@row_by_row
def of_material(known: Materials, layers: Stack, usual: str) -> Stack:
    """Give each part a material and a modulus, where they can be told."""

    def complete(layer: Layer) -> Layer:
        alike = layer.modulus is None or abs(layer.modulus / known.figure(usual, "modulus") - 1) < _ALIKE
        material = layer.material or (usual if alike and not layer.gasket else None)
        return layer._replace(material=material, modulus=layer.modulus or known.figure(material, "modulus"))

    return tuple(map(complete, layers))


@callable_from_rules("object", gives="object")
@row_by_row
def without_tapped_part(layers: Stack) -> Stack:
    """The tapped part is the last of several; a single part is the clamped one."""
    return layers[:-1] or layers


@callable_from_rules("object", "text", "mm", gives="object", with_materials=True)
@row_by_row
def with_tapped_part(known: Materials, layers: Stack, material: str, diameter: float) -> Stack:
    """Shigley: the tapped part counts to half the lesser of its thickness and d."""
    tapped = layers[-1] if len(layers) > 1 else Layer(diameter, known.figure(material, "modulus"), material)
    return (*(layers[:-1] or layers), tapped._replace(thickness=min(tapped.thickness, diameter) / 2))


@callable_from_rules("object", gives="text")
@row_by_row
def last_material(layers: Stack) -> str | None:
    return layers[-1].material if len(layers) > 1 else None


@callable_from_rules("object", gives="mm")
@row_by_row
def thickness(layers: Stack) -> float:
    return float(sum(layer.thickness for layer in layers))


@callable_from_rules("object", gives="")
@row_by_row
def number_of_parts(layers: Stack) -> float:
    return float(len(layers))


@callable_from_rules("object", gives="")
@row_by_row
def unnamed_parts(layers: Stack) -> float:
    """Count the parts, other than gaskets, that name no material."""
    return float(sum(not (layer.material or layer.gasket) for layer in layers))


@callable_from_rules("object", gives="")
@row_by_row
def number_of_gaskets(layers: Stack) -> float:
    """A part softer than 10 GPa counts as a gasket, whatever it is called."""
    return float(sum(layer.gasket or is_soft(layer) for layer in layers))


def shear_share(index: int, parts: int, planes: float) -> float:
    """Return one part's share of the shear, which is all of it unless each interface is a plane."""
    return (1 if index in (0, planes) else 2) / planes if parts == planes + 1 else 1


def _in_bearing(layers: Stack, planes: float) -> Iterator[tuple[Layer, float]]:
    """Yield each part with its thickness over its share of the shear."""
    parts = [layer for layer in layers if not layer.gasket]
    for index, part in enumerate(parts):
        yield part, part.thickness / shear_share(index, len(parts), planes)


@callable_from_rules("object", "", gives="mm")
@row_by_row
def bearing_thickness(layers: Stack, planes: float) -> float:
    return _least(float(length) for _, length in _in_bearing(layers, planes))


@callable_from_rules("object", "", gives="N/mm", unverified=_unverified_material, with_materials=True)
@row_by_row
def bearing_strength(known: Materials, layers: Stack, planes: float) -> float:
    """Return the least product of a part's tensile strength and its thickness in bearing."""
    parts = _in_bearing(layers, planes)
    return _least(length * known.strength(part.material, "tensile", part.thickness) for part, length in parts)


@callable_from_rules("object", gives="")
@row_by_row
def number_of_seals(layers: Stack) -> float:
    """Count the gaskets that are no named plastic."""
    return float(sum(layer.gasket or (is_soft(layer) and not layer.material) for layer in layers))


@callable_from_rules("object", gives="MPa", unverified=_unverified_material, with_materials=True)
@row_by_row
def weakest_strength(known: Materials, layers: Stack) -> float:
    return _least(_strength(known, layer) for layer in layers if not layer.gasket)


@callable_from_rules("object", gives="text", with_materials=True)
@row_by_row
def weakest_material(known: Materials, layers: Stack) -> str | None:
    strengths = {layer: _strength(known, layer) for layer in layers if not layer.gasket}
    return None if math.isnan(_least(iter(strengths.values()))) else min(strengths, key=strengths.__getitem__).material


@callable_from_rules("object", gives="text", with_materials=True)
@row_by_row
def tenderest_material(known: Materials, layers: Stack) -> str | None:
    """Return the material that stands the least heat, among those that are known."""
    return _tenderest(known, [layer.material for layer in layers if not layer.gasket])


@callable_from_rules("text", "text", gives="text", with_materials=True)
@row_by_row
def tenderer(known: Materials, first: str, second: str) -> str | None:
    return _tenderest(known, (first, second))


def _tenderest(known: Materials, names: Iterable[str | None]) -> str | None:
    strong = [name for name in names if known.figure(name, "design_strength") > 0]
    families = {name: known.row(name)["family"] for name in strong}
    return min(families, key=lambda name: FAMILIES.index(families[name]), default=None)


@callable_from_rules("object", gives="MPa", unverified=_unverified_modulus)
@row_by_row
def least_modulus(layers: Stack) -> float:
    return _least(layer.modulus or math.nan for layer in layers)


@callable_from_rules("object", "text", gives="text")
@row_by_row
def material_at(layers: Stack, end: str) -> str | None:
    """Return the material of the outer part at the "head" or at the "nut"."""
    return layers[_ENDS[end]].material


@callable_from_rules("object", "text", gives="mm")
@row_by_row
def thickness_at(layers: Stack, end: str) -> float:
    return float(layers[_ENDS[end]].thickness)


@callable_from_rules("object", "", gives="MPa", unverified=_unverified_material, with_materials=True)
@row_by_row
def seat_limit(known: Materials, layers: Stack, seats: float) -> float:
    """Return the limiting surface pressure under the head and, with two seats, the nut."""
    return _least(known.figure(layer.material, "surface_pressure") for layer in (layers[0], layers[-1])[: int(seats)])


@callable_from_rules("object", gives="1/K", unverified=_unverified_material, with_materials=True)
@row_by_row
def mean_expansion(known: Materials, layers: Stack) -> float:
    growth = sum(layer.thickness * known.figure(layer.material, "expansion") for layer in layers)
    return growth / sum(layer.thickness for layer in layers)


@callable_from_rules("object", gives="1/K", unverified=_unverified_material, with_materials=True)
@row_by_row
def expansion_spread(known: Materials, layers: Stack) -> float:
    """Return how far the parts' expansions differ. A gasket or a soft inner layer just follows its neighbours."""
    parts = (layers[0], *(layer for layer in layers[1:-1] if not is_soft(layer)), layers[-1])
    rates = np.array([known.figure(part.material, "expansion") for part in parts if not part.gasket])
    return float(np.ptp(rates)) if len(rates) else math.nan


def _resilience(layers: Stack, face: float, hole: float, slope: float, outer: float, cones: int) -> float:
    """Integrate dx / (E A) along cones that spread from the face at this slope until they reach `outer`."""
    total, top, result = sum(layer.thickness for layer in layers), 0.0, 0.0
    if hole >= min(face, outer) or slope <= 0:
        return math.nan

    def from_face(depth: float) -> float:
        start = min(face, outer)
        end = min(start + 2 * slope * depth, outer)
        cone = math.log((start + hole) * (end - hole) / ((start - hole) * (end + hole))) / (math.pi * hole * slope)
        return cone + (depth - (end - start) / (2 * slope)) * 4 / (math.pi * (end**2 - hole**2))

    def from_head(depth: float) -> float:
        middle = total / cones
        return (
            from_face(depth)
            if depth <= middle or cones == 1
            else 2 * from_face(middle) - from_face(max(total - depth, 0))
        )

    for layer in layers:
        result += (from_head(top + layer.thickness) - from_head(top)) / (layer.modulus or math.nan)
        top += layer.thickness
    return result


@callable_from_rules("object", "mm", "mm", "°", gives="N/mm", unverified=_unverified_modulus)
@row_by_row
def frusta_stiffness(layers: Stack, face: float, hole: float, angle: float) -> float:
    """Shigley: two cones that meet in the middle of the grip, each part of each a spring in series."""
    return 1 / _resilience(layers, face, hole, math.tan(math.radians(angle)), math.inf, 2)


@callable_from_rules("object", "mm", "mm", "", "mm", "", gives="MPa", unverified=_unverified_modulus)
@row_by_row
def cone_modulus(layers: Stack, face: float, hole: float, slope: float, outer: float, w: float) -> float:
    """VDI 2230: the one modulus that gives cone and sleeve the resilience of the real parts."""
    plain = [layer._replace(modulus=1.0) for layer in layers]
    shape = (face, hole, slope, outer, 2 if w == 1 else 1)
    return _resilience(plain, *shape) / _resilience(layers, *shape)
