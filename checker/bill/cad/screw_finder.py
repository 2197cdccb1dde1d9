"""From the placed solids of an assembly to its screws, its joints and its doubtful parts."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.bill.cad.grouping import group_screws
from checker.bill.cad.guessed_faces import passes_a_guess, unsure_parts
from checker.bill.cad.hardware import Hardware, classify
from checker.bill.cad.joint_fields import is_axle, vector
from checker.bill.cad.joint_gaps import with_spans
from checker.bill.cad.model_records import Doubtful, Model, Part, Room, Screw, Solid
from checker.bill.cad.part_names import read_name
from checker.bill.cad.scene import Scene
from checker.bill.cad.screw_room import measure_room
from checker.bill.cad.screw_stack import measure_stack
from checker.bill.cad.split_screws import whole_screws
from checker.bill.cad.studs import under_its_nut
from checker.bill.cad.thread_sizes import thread_sizes
from checker.bill.designations.naming import SCREW
from checker.core.progress_notes import tell
from checker.core.units import INCH
from checker.core.words import Message

_WRONG_UNITS = (1 / INCH, INCH, 1000.0, 0.001)
_USUAL_SHANKS = (1.0, 70.0)
_SPINDLE_TRAVEL = 2.0
"""In diameters."""


def find_joints(parts: Sequence[Part], empty: Sequence[tuple[str, str]], lost_faces: int) -> Model:
    """`empty` has the path and the name of each part without a solid."""
    kinds = _classified(parts)
    if (scale := _scale(kinds)) != 1:
        parts = _scaled(parts, scale)
        kinds = _classified(parts)
    parts, kinds = whole_screws(parts, kinds)
    scene = Scene(parts)
    measured = _measured(scene, kinds)
    hardware = _hardware(measured)
    # What a screw holds in is no screw that was missed, whatever it is called.
    known = {*hardware, *(it.part for screw in measured for it in screw.stack.threads)}
    doubts = {number: kind.doubt for number, kind in enumerate(kinds) if kind.doubt and number not in known}
    screws, places = [], set()
    for screw in measured:
        place = tuple(np.round(np.array([*screw.position, *screw.axis]) + 0.013, 1).tolist())
        if place in places or _clamps_nothing(kinds, screw):
            doubts[screw.part] = "twice" if place in places else "clamps-nothing"
        elif is_axle(parts, screw):
            doubts[screw.part] = "axle"
        elif _is_spindle(kinds[screw.part], screw):
            doubts[screw.part] = "spindle"
        elif passes_a_guess(parts, screw):
            doubts[screw.part] = "lost-face"
        else:
            screws.append(screw)
        places.add(place)
    doubts |= dict.fromkeys(_spare_nuts(parts, kinds, measured), "no-screw")
    doubtful = [Doubtful(parts[number].path, parts[number].name, doubts[number], number) for number in sorted(doubts)]
    doubtful += [Doubtful(path, name, "no-solid") for path, name in empty if read_name(name).kind == SCREW]
    sleeves = _sleeves(kinds, screws)
    screws = with_spans(scene, screws, sleeves)
    paths = tuple(path for path, name in empty if read_name(name).kind != SCREW)
    groups = group_screws(parts, screws, sleeves)
    patched = tuple(unsure_parts(parts, screws, doubts))
    return Model(tuple(parts), tuple(screws), groups, tuple(doubtful), hardware, paths, lost_faces, patched, scale)


def _classified(parts: Sequence[Part]) -> list[Hardware]:
    known: dict[tuple[Solid, str, bool], Hardware] = {}
    for done, part in enumerate(parts):
        if (part.solid, part.name, part.alone) not in known:
            tell(Message("cad.progress-sorting", done=done, count=len(parts)))
            known[part.solid, part.name, part.alone] = classify(part)
    return [known[part.solid, part.name, part.alone] for part in parts]


def _scale(kinds: Sequence[Hardware]) -> float:
    """Return the factor that makes standard screws of all those in a model where none has a believable size."""
    shanks = {kind.shank for kind in kinds if kind.shank}
    low, high = _USUAL_SHANKS
    if any(low <= shank <= high for shank in shanks) or any(kind.form and kind.form.named for kind in kinds):
        return 1.0

    def fits(shank: float) -> bool:
        return low <= shank <= high and any(size.miss(shank) < 0.02 for size in thread_sizes())

    return next((factor for factor in _WRONG_UNITS if shanks and all(fits(it * factor) for it in shanks)), 1.0)


def _scaled(parts: Sequence[Part], scale: float) -> list[Part]:
    of_axes, of_placement = np.array([scale] * 3 + [1] * 4), np.ones((4, 4))
    of_placement[:3, 3] = scale
    solids = {it: replace(it, vertices=it.vertices * scale, axes=it.axes * of_axes) for it in {p.solid for p in parts}}
    return [replace(part, solid=solids[part.solid], placement=part.placement * of_placement) for part in parts]


def _measured(scene: Scene, kinds: Sequence[Hardware]) -> list[Screw]:
    """A part that has only a screw's shape is one if it carries a nut of its size."""
    forms = {number: kind.form for number, kind in enumerate(kinds) if kind.form}
    screws = []
    for done, (number, form) in enumerate(forms.items()):
        tell(Message("cad.progress-measuring", done=done, count=len(forms)))
        kind, placement = kinds[number], scene.parts[number].placement
        assert kind.datum is not None and kind.axis is not None
        origin, axis = placement[:3, :3] @ kind.datum + placement[:3, 3], placement[:3, :3] @ kind.axis
        axis /= np.linalg.norm(axis)
        if form.head == "stud":
            form, origin, axis = under_its_nut(scene, kinds, number, form, origin, axis)
        stack = measure_stack(scene, kinds, number, form, origin, axis)
        if form.head == "stud" and form.outer_nut is None:
            stack = replace(stack, layers=())
        if kind.kind == SCREW or (stack.holder == "nut" and kinds[stack.threads[0].part].flats and not stack.wrong_nut):
            room = measure_room(scene, kinds, number, form, origin, axis, stack) if stack.layers else Room()
            screws.append(Screw(number, form, vector(origin), vector(axis), stack, room))
    return screws


def _clamps_nothing(kinds: Sequence[Hardware], screw: Screw) -> bool:
    """The nut that locks a stop is no clamped part."""
    layers = (kinds[it.part] for it in screw.stack.layers)
    return all(it.flats and it.beside(screw.form.diameter) == "nut" for it in layers)


def _is_spindle(kind: Hardware, screw: Screw) -> bool:
    """The screw of a vice or a jack has no fastener's head, and moves a part that lies far from the next."""
    stack = screw.stack
    return kind.by_word_alone and stack.holder == "tapped" and stack.free_run > _SPINDLE_TRAVEL * screw.form.diameter


def _hardware(screws: Sequence[Screw]) -> dict[int, str]:
    found: dict[int, str] = {}
    for screw in screws:
        stack = screw.stack
        found |= {it.part: "washer" for it in stack.washers} | {screw.part: SCREW}
        found |= {it.part: stack.holder for it in stack.threads if stack.holder != "tapped"}
        found |= {} if screw.form.outer_nut is None else {screw.form.outer_nut: "nut"}
    return found


def _spare_nuts(parts: Sequence[Part], kinds: Sequence[Hardware], screws: Sequence[Screw]) -> list[int]:
    """Of a nut that is made of several solids, only the hexagon counts."""
    used = {it.part for screw in screws for it in (*screw.stack.threads, *screw.stack.layers)}
    used |= {screw.form.outer_nut for screw in screws if screw.form.outer_nut is not None}
    nuts = (number for number, kind in enumerate(kinds) if kind.kind == "nut" and (parts[number].alone or kind.flats))
    return [number for number in nuts if number not in used]


def _sleeves(kinds: Sequence[Hardware], screws: Sequence[Screw]) -> set[int]:
    stretches = ((it, screw.form.diameter) for screw in screws for it in (*screw.stack.layers, *screw.stack.threads))
    return {it.part for it, d in stretches if kinds[it.part].width and kinds[it.part].beside(d)}
