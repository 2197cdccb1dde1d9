"""Dimensioned sketches of the kinds other than bolts."""

import cmath
import math

from checker.report.content.typeset import Run
from checker.report.drawings.shapes import Circle, Figure, NotDrawableError, Path, needed, stated
from checker.review.views.joint import Joint

WIDTH = 480
"""Of the sheet on which a sketch is drawn, before it is cropped."""
_CENTRE = 120 + 66j
_SIDE = 310 + 66j
_RADIUS = 35.0


def _figure(joint: Joint, height: float = 134) -> Figure:
    return Figure(joint.result.locale.word("report.figure-sketch"), WIDTH, height)


def _axis(figure: Figure, start: complex, end: complex) -> None:
    figure.add(Path([start, end], "faint", dashed=True, width=0.3))


def _diameter(figure: Figure, joint: Joint, name: str, radius: float, offset: float) -> None:
    figure.dimension(_CENTRE - radius * 1j, _CENTRE + radius * 1j, offset, stated(joint, name))


def _torque(figure: Figure, joint: Joint) -> None:
    if (torque := joint.own("torque")) and not joint.result.kind.layout_only:
        figure.turn(_CENTRE, _RADIUS + 5, torque, [], -50)
        figure.write(_CENTRE + complex(20, -_RADIUS - 12), stated(joint, "torque"), colour="accent")


def _thrust(figure: Figure, joint: Joint, at: complex) -> None:
    if joint.own("axial_load") and not joint.result.kind.layout_only:
        figure.force(at, 1, stated(joint, "axial_load"))


def key(joint: Joint) -> Figure:
    shaft, width, height = needed(joint, "shaft_diameter", "key_width", "key_height")
    length_name = "straight_length" if joint.value("key_type") == "woodruff" else "key_length"
    (length,) = needed(joint, length_name)
    figure, scale = _figure(joint), 2 * _RADIUS / (shaft + height / 2)
    radius, half = shaft / 2 * scale, complex(width, height) / 2 * scale
    figure.add(Circle(_CENTRE, radius, fill="metal"))
    seat = math.sqrt(max(radius**2 - half.real**2, 0)) * 1j
    for angle in (0, joint.value("key_angle") or 180)[: int(joint.value("count") or 1)]:
        corners = (half, -half.conjugate(), -half, half.conjugate(), half)
        figure.add(
            Path([_CENTRE + (seat + corner) * cmath.rect(1, math.radians(angle)) for corner in corners], fill="paper")
        )
    _diameter(figure, joint, "shaft_diameter", radius, -radius - 12)
    _torque(figure, joint)
    figure.dimension(_CENTRE + seat + half.conjugate(), _CENTRE + seat + half, radius, stated(joint, "key_height"))
    scale = min(150 / length, 40 / width)
    half = complex(length, width) / 2 * scale
    form = joint.value("key_form") if length_name == "key_length" else "B"
    outline: list[complex] = []
    for side, rounded in ((1, form in ("A", "C")), (-1, form == "A")):
        arc = [half.real - half.imag + cmath.rect(half.imag, math.pi * (step / 12 - 0.5)) for step in range(13)]
        outline += [_SIDE + side * point for point in (arc if rounded else (half.conjugate(), half))]
    figure.add(Path([*outline, outline[0]], fill="metal"))
    figure.dimension(_SIDE - half, _SIDE + half.conjugate(), -12j, stated(joint, length_name))
    figure.dimension(_SIDE + half.conjugate(), _SIDE + half, 10, stated(joint, "key_width"))
    if joint.value("working_length"):
        figure.write(_SIDE + half.imag * 1j + 8j, stated(joint, "working_length"), "middle")
    return figure


def _side_view(figure: Figure, joint: Joint, name: str, length: float, inner: float, outer: float) -> None:
    """Draw a hub on its shaft, and the length of this name if there is one. The sizes are in points."""
    length = min(length, 120)
    figure.box(_SIDE - complex(length / 2, outer), _SIDE + complex(length / 2, outer), "paper")
    figure.box(_SIDE - complex(length / 2 + 22, inner), _SIDE + complex(length / 2 + 22, inner), "metal")
    _axis(figure, _SIDE - length / 2 - 28, _SIDE + length / 2 + 28)
    _thrust(figure, joint, _SIDE + complex(length / 2, (inner + outer) / 2))
    if name:
        corner = complex(length / 2, outer)
        figure.dimension(_SIDE - corner, _SIDE + corner.conjugate(), -9j, stated(joint, name))


def spline(joint: Joint) -> Figure:
    teeth, mean, flank, length = needed(joint, "teeth", "mean_diameter", "flank_height", "length")
    depth = flank + 2 * (joint.value("chamfer") or 0) if joint.value("by_diameters") else flank
    figure, scale = _figure(joint), 2 * _RADIUS / (mean + depth)
    root, slant = (mean - depth) / 2 * scale, {"rectangular": 0.0, "involute": 0.1}.get(joint.value("spline_form"), 0.2)
    profile = (
        (root, -0.25 - slant),
        (_RADIUS, -0.25 * root / _RADIUS + slant),
        (_RADIUS, 0.25 * root / _RADIUS - slant),
        (root, 0.25 + slant),
        (root, 0.5),
    )
    outline = [
        _CENTRE + cmath.rect(radius, 2 * math.pi * (tooth + share) / teeth)
        for tooth in range(int(teeth))
        for radius, share in profile
    ]
    figure.add(
        Path([*outline, outline[0]], fill="metal"), Circle(_CENTRE, mean / 2 * scale, "faint", dashed=True, width=0.3)
    )
    _diameter(figure, joint, "mean_diameter", mean / 2 * scale, -_RADIUS - 10)
    _torque(figure, joint)
    figure.write(_CENTRE + 3j, stated(joint, "teeth"), "middle")
    figure.write(_CENTRE - 8j, stated(joint, "flank_height"), "middle")
    _side_view(figure, joint, "length", length * scale * 0.7, _RADIUS * 0.7, _RADIUS)
    return figure


def _shaft_in_hub(joint: Joint) -> tuple[Figure, float]:
    (shaft,) = needed(joint, "shaft_diameter")
    figure, scale = _figure(joint), 2 * _RADIUS / (joint.value("hub_diameter") or 1.6 * shaft)
    figure.add(Circle(_CENTRE, _RADIUS, fill="paper"), Circle(_CENTRE, shaft / 2 * scale, fill="metal"))
    _diameter(figure, joint, "shaft_diameter", shaft / 2 * scale, -_RADIUS - 10)
    _torque(figure, joint)
    if joint.value("hub_diameter"):
        _diameter(figure, joint, "hub_diameter", _RADIUS, _RADIUS + 10)
    return figure, scale


def pin(joint: Joint) -> Figure:
    shaft, diameter = needed(joint, "shaft_diameter", "pin_diameter")
    figure, scale = _shaft_in_hub(joint)
    radius = diameter / 2 * scale
    if joint.value("pin_direction") == "radial":
        top = _CENTRE + _RADIUS * 1j
        figure.box(_CENTRE - complex(radius, _RADIUS), top + radius, "rule")
        if joint.own("axial_load"):
            _side_view(figure, joint, "", _RADIUS * 1.5, shaft / 2 * scale, _RADIUS)
            figure.box(_SIDE - complex(radius, _RADIUS), _SIDE + complex(radius, _RADIUS), "rule")
    else:
        top = _CENTRE + shaft / 2 * scale * 1j
        figure.add(Circle(top, radius, fill="rule"))
        if length := joint.value("pin_length"):
            _side_view(figure, joint, "pin_length", length * scale, shaft / 2 * scale, _RADIUS)
    figure.dimension(top - radius, top + radius, (_CENTRE + (_RADIUS + 8) * 1j - top), stated(joint, "pin_diameter"))
    return figure


def plain_pin(joint: Joint) -> Figure:
    """A dowel through two plates, or a clevis pin through an eye and its fork."""
    if not joint.own("plain_shear"):
        raise NotDrawableError
    diameter, plate = needed(joint, "pin_diameter", "plate_thickness")
    forked = joint.own("interfaces") == 2 and joint.own("fork_thickness")
    gap = joint.own("fork_gap") or 0 if forked else 0
    layers = [joint.own("fork_thickness"), plate, joint.own("fork_thickness")] if forked else [plate, plate]
    total = sum(layers) + 2 * gap
    figure, scale, middle = _figure(joint), min(2 * _RADIUS / total, 50 / diameter), 240 + 62j
    radius, height = diameter / 2 * scale, total / 2 * scale
    for index, thickness in enumerate(layers):
        side, low = 1 if index == 1 else -1, height - thickness * scale
        corners = middle + complex(-side * (radius + 22), height), middle + complex(side * 100, low)
        figure.box(*corners, "paper")
        figure.hatch(*corners, side)
        pull = middle + complex(side * 100, (height + low) / 2)
        figure.arrow(pull, pull + side * 26, "accent", 1.1)
        if index == 1 and joint.own("shear_force"):
            figure.write(pull + (30 - 2j), stated(joint, "shear_force"), colour="accent")
        if index == 0:
            name = "fork_thickness" if forked else "plate_thickness"
            figure.dimension(corners[0], complex(corners[0].real, corners[1].imag), 70, stated(joint, name))
        height = low - gap * scale
    half = complex(radius, total / 2 * scale + 3)
    figure.box(middle - half, middle + half, "metal")
    figure.dimension(middle - half.conjugate(), middle + half, 8j, stated(joint, "pin_diameter"))
    return figure


def fit(joint: Joint) -> Figure:
    shaft, length = needed(joint, "shaft_diameter", "hub_length")
    figure, scale = _shaft_in_hub(joint)
    if bore := joint.value("shaft_bore"):
        figure.add(Circle(_CENTRE, bore / 2 * scale, fill="paper"))
        figure.write(_CENTRE - (_RADIUS + 12) * 1j, stated(joint, "shaft_bore"), "middle")
    _side_view(figure, joint, "hub_length", length * scale, shaft / 2 * scale, _RADIUS)
    if joint.value("interference_min") is not None and joint.value("interference_max") is not None:
        text = [
            Run(f"{joint.value('fit') or ''}   "),
            *stated(joint, "interference_min"),
            Run(",  "),
            *stated(joint, "interference_max"),
        ]
        figure.write(_SIDE + (_RADIUS + 7) * 1j, text, "middle")
    return figure


def power_screw(joint: Joint) -> Figure:
    diameter, root, pitch, nut = needed(joint, "diameter", "root_diameter", "pitch", "nut_height")
    figure, middle = _figure(joint, 94), 240 + 47j
    scale = min(36 / diameter, 170 / nut)
    turns = min(int(150 / (pitch * scale)), 60) or 1
    slant = (diameter - root) / 2 * math.tan(math.radians(joint.value("flank_angle") or 0)) / pitch / 2
    profile = ((root, -slant), (diameter, slant), (diameter, 0.5 - slant), (root, 0.5 + slant))
    crest = [
        complex((turn + share) * pitch, size / 2) * scale for turn in range(-turns, turns) for size, share in profile
    ]
    half = complex(nut / 2 * scale, diameter / 2 * scale + 10)
    figure.box(middle - half, middle + half, "paper")
    figure.add(
        Path(
            [middle + point for point in (*crest, *(point.conjugate() for point in reversed(crest)), crest[0])],
            fill="metal",
        )
    )
    left, right = middle + crest[0].real, middle + crest[-1].real
    _axis(figure, left - 6, right + 6)
    figure.dimension(middle - half, middle + half.conjugate(), -9j, stated(joint, "nut_height"))
    figure.dimension(left - diameter * scale * 0.5j, left + diameter * scale * 0.5j, -12, stated(joint, "diameter"))
    figure.dimension(right - root * scale * 0.5j, right + root * scale * 0.5j, 12, stated(joint, "root_diameter"))
    figure.dimension(middle + crest[1], middle + crest[5], 12j, stated(joint, "pitch"))
    if joint.value("force"):
        figure.arrow(middle + half.imag * 1j + (25 + 6j), middle + half.imag * 1j + (-25 + 6j), "accent", 1.1)
        figure.write(middle + half.imag * 1j + (29 + 4j), stated(joint, "force"), colour="accent")
    return figure
