"""The sketch of a picture that a joint is started from. Its shapes come from the pack, and its views share a scale."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.core.locale import Locale, format_number
from checker.core.units import from_base
from checker.engine.answered_picture import MOST_COPIES, Answered
from checker.engine.picture_model import Mark, Question, View
from checker.report.content import typeset
from checker.report.content.typeset import Line, Run
from checker.report.drawings.arranging import side_by_side
from checker.report.drawings.shapes import Circle, Figure, Path, bounds

_ROOM = 230 + 92j
"""For the shapes of all the views, without their dimensions and arrows."""
_FILLS = {"metal": "metal", "dark": "ink", "dashed": ""}
_SIDES = {"below": -1j, "above": 1j, "left": -1, "right": 1}


class _Placed(NamedTuple):
    mark: Mark
    numbers: list[float]

    @property
    def corners(self) -> list[complex]:
        first = complex(*self.numbers[:2])
        if self.mark.shape in ("circle", "turn"):
            return [first + side * self.numbers[2] * (0.5 + 0.5j) for side in (1, -1)]
        return [first] if self.mark.shape == "force" else [first, complex(*self.numbers[2:])]


def sketch(answered: Answered, locale: Locale) -> Figure:
    """A size that is not given yet is drawn as its example, and labelled with a question mark."""
    picture, drawn = answered.picture, answered.with_examples()
    placed = [list(_placed(view, drawn)) for view in picture.views]
    extents = [_extent(shapes) for shapes in placed]
    wide, high = sum(size.real for size in extents), max((size.imag for size in extents), default=0)
    scale = 1 / (max(wide / _ROOM.real, high / _ROOM.imag) or 1)
    views = [Figure(locale.say(view.title), 0, 0) for view in picture.views]
    for figure, shapes in zip(views, placed, strict=True):
        for shape in shapes:
            _draw(figure, shape, scale, _label(answered, shape.mark.shows, locale))
    return side_by_side(locale.say(picture.title), views)


def thumbnail(answered: Answered, locale: Locale) -> Figure:
    """Return the first view, without dimensions or words."""
    figure, drawn = Figure("", 0, 0), answered.with_examples()
    placed = (shape for view in answered.picture.views[:1] for shape in _placed(view, drawn))
    shapes = [shape for shape in placed if shape.mark.shape != "dimension"]
    size = _extent(shapes)
    for shape in shapes:
        _draw(figure, shape, 70 / (max(size.real / 1.5, size.imag) or 1), [])
    return side_by_side(locale.say(answered.picture.title), [figure])


def unit_of(question: Question, locale: Locale) -> str:
    """Return the unit of a bare number."""
    base = question.field.unit
    return question.unit if locale.unit(base) == base else locale.unit(base)


def unit_name(unit: str) -> str:
    """A designer gives a weight in kilograms."""
    return "kg" if unit == "kgf" else unit


def _placed(view: View, drawn: Answered) -> Iterator[_Placed]:
    for mark in view.marks:
        copies = np.nan_to_num(drawn.column(mark.repeat)[0]) if mark.repeat else 1
        numbers, holds = np.array([drawn.column(it) for it in mark.numbers]).T, drawn.holds(mark.conditions)
        for copy in range(int(min(copies, MOST_COPIES))):
            if holds[copy] == 1 and np.isfinite(numbers[copy]).all():
                yield _Placed(mark, numbers[copy].tolist())


def _extent(shapes: list[_Placed]) -> complex:
    low, high = bounds([corner for shape in shapes for corner in shape.corners])
    return high - low


def _label(answered: Answered, name: str, locale: Locale) -> Line:
    if not name:
        return []
    variable, question = answered.picture.terms.variables[name], answered.picture.questions.get(name)
    unit, value = unit_of(question, locale) if question else locale.unit(variable.unit), answered.value(name)
    text = "?" if value is None else f"{format_number(from_base(value, unit, variable.unit))} {unit_name(unit)}"
    text = text.replace(" °", "°")
    return [*typeset.symbol(variable.symbol), Run(f" = {text}")] if variable.symbol else [Run(text)]


def _draw(figure: Figure, shape: _Placed, scale: float, label: Line) -> None:
    style, at, corners = shape.mark.style, complex(*shape.numbers[:2]) * scale, [it * scale for it in shape.corners]
    first, last, fill = corners[0], corners[-1], _FILLS.get(style, "paper")
    match shape.mark.shape:
        case "box":
            figure.box(first, last, fill)
            if style == "cut":
                figure.hatch(first, last)
        case "circle":
            figure.add(Circle(at, abs((first - at).real), "ink" if fill else "faint", fill, dashed=not fill))
        case "line":
            figure.add(Path(corners, dashed=style == "dashed", width=2 if style == "heavy" else 0.5))
            figure.write(last + 3 - 2j, label)
        case "force":
            figure.force(at, cmath.rect(1, math.radians(shape.numbers[2])), label, pushes=style == "pushes")
        case "turn":
            figure.turn(at, abs((first - at).real), 1 if style == "anticlockwise" else -1, label)
        case "dimension":
            side = _SIDES[style]
            depths = [(point / side).real for point in corners]
            ends = [point + side * (max(depths) - depth) for point, depth in zip(corners, depths, strict=True)]
            figure.add(*(Path(pair, "faint", width=0.3) for pair in zip(corners, ends, strict=True)))
            figure.dimension(ends[0], ends[1], 8 * side, label)
