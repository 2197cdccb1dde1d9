"""Any set of measured screws as one joint, with the cells that a bill would have for it."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from checker.bill.cad.model_records import Floats, Group, Part, Passage, Screw, Vector
from checker.bill.cad.part_names import locking_in, material_in, plain_name
from checker.bill.cad.screw_faults import fault_fields, faulty_first
from checker.bill.cad.screw_patterns import pattern_of
from checker.bill.cad.spokes import frame_about

Cells = dict[str, str | float]
_SLOPED = np.tan(np.radians(2.5))
"""A moulding's draft stays under this, and the flange of a rolled channel does not."""
_WIDEST_CLEARANCE = 1.35
_LONGEST_SHORT_SLOT = 1.5
"""Both in diameters. A wider hole is bridged by a washer or a large head, of which the rules know nothing."""


def measure_joint(parts: Sequence[Part], screws: Sequence[Screw], joint_id: str) -> Group:
    """Where the screws differ, the stack is that of the one with the least thread, and each distance is the least."""
    lead = leading_screw(screws)
    frame = _frame(parts, lead)
    positions = np.array([screw.position for screw in screws])
    centre = positions.mean(axis=0)
    on_round = len(screws) == 4 and _is_round(parts[lead.stack.layers[0].part], centre, frame)
    pattern = pattern_of((positions - centre) @ frame[:2].T, on_round)
    cos, sin = np.cos(pattern.angle), np.sin(pattern.angle)
    names = dict.fromkeys(plain_name(parts[number].name) for screw in (lead, *screws) for number in joined_parts(screw))
    cells: Cells = {
        "description": " + ".join(names),
        "thread": lead.form.thread,
        "length": _length(lead),
        "head": lead.form.head,
        "count": len(screws),
        **{field: value for field, value in lead.form.named.items() if _all_say(screws, field, value)},
        **pattern.fields,
        **_stack_fields(parts, lead, screws),
        **_room_fields(screws),
        **fault_fields(parts, screws),
    }
    if len(screws) > 1 and "bolt_circle" not in cells:
        cells["drawn_gap"] = max(screw.room.span for screw in screws)
    fields = {name: round(value, 2) if isinstance(value, float) else value for name, value in cells.items()}
    axes = (vector(cos * frame[0] + sin * frame[1]), vector(cos * frame[1] - sin * frame[0]))
    return Group(joint_id, tuple(screws), parts[faulty_first(screws)[0].part].path, fields, vector(centre), *axes)


def vector(array: Floats) -> Vector:
    x, y, z = array.tolist()
    return x, y, z


def leading_screw(screws: Sequence[Screw]) -> Screw:
    """Return the smallest screw that has something to screw into, and of those the one that enters least."""

    def weakness(screw: Screw) -> tuple[float, ...]:
        stack = screw.stack
        return not stack.holder, screw.form.diameter, round(_protrusion(screw), 1), round(_thickness(stack.threads), 1)

    return min(screws, key=weakness)


def joined_parts(screw: Screw) -> list[int]:
    """Return the clamped parts from the head down, and then the one that has the thread or the insert."""
    stack = screw.stack
    stretches = stack.layers + (stack.threads if stack.holder == "tapped" else ())
    return [it.part for it in stretches] + ([] if stack.host is None else [stack.host])


def _length(screw: Screw) -> float:
    """A stud's length leaves out the end that is screwed into a part, as the standards have it."""
    if screw.form.head == "stud" and screw.stack.holder != "nut" and screw.stack.holder:
        return screw.form.outer_end + screw.form.length - _protrusion(screw)
    return screw.form.outer_end + screw.form.length


def _all_say(screws: Sequence[Screw], field: str, value: object) -> bool:
    return all(screw.form.named.get(field) == value for screw in screws)


def _thickness(stretches: Iterable[Passage]) -> float:
    return sum((it.end - it.start for it in stretches), 0.0)


def _protrusion(screw: Screw) -> float:
    return screw.form.length - screw.stack.grip - _thickness(screw.stack.washers)


def _frame(parts: Sequence[Part], screw: Screw) -> Floats:
    """The pattern is laid out in the first clamped part's own axes, so it stays the same when that part moves."""
    turn = parts[screw.stack.layers[0].part].placement[:3, :3]
    x = turn @ frame_about(np.round(-np.array(screw.axis) @ turn, 6))[0]
    return np.array([x, np.cross(x, screw.axis), np.negative(screw.axis)])


def is_axle(parts: Sequence[Part], screw: Screw) -> bool:
    """Whether it passes through both cheeks of a fork, and a wheel between them whose bore is far too wide for it."""
    layers, d = screw.stack.layers, screw.form.diameter
    if len(layers) < 3 or layers[0].part != layers[-1].part:
        return False
    centre, frame = np.array(screw.position), frame_about(np.array(screw.axis))
    return all(it.hole > _WIDEST_CLEARANCE * d and _is_round(parts[it.part], centre, frame) for it in layers[1:-1])


def _is_round(part: Part, centre: Floats, frame: Floats) -> bool:
    points = (part.placed() - centre) @ frame[:2].T
    radii = np.hypot(*points.T)
    rim = points[radii > 0.99 * radii.max()]
    return len(np.unique(np.arctan2(rim[:, 1], rim[:, 0]) // (np.pi / 6))) >= 12


def _stack_fields(parts: Sequence[Part], lead: Screw, screws: Sequence[Screw]) -> Cells:
    """A screw with nothing to screw into gets no layers, as the rules would then assume a nut."""
    stack, d = lead.stack, lead.form.diameter
    locking = Counter(locking_in(parts[it.part].name) for it in (*stack.washers, *stack.threads))
    cells: Cells = {}
    if stack.washers:
        cells["washers"] = min(len(stack.washers) - locking["spring_washer"], 2)
    if stack.holder == "nut" and len(stack.threads) > 1:
        locking["double_nut"] = 1
    if devices := " + ".join(filter(None, locking)):
        cells["locking"] = devices
    if stack.layers[0].is_round and 0.995 * d <= stack.layers[0].hole < _WIDEST_CLEARANCE * d:
        cells["hole_diameter"] = max(round(stack.layers[0].hole, 1), d)
    if any(screw.stack.slope > _SLOPED for screw in screws):
        cells["seat"] = "sloped"
    if lead.form.cone and lead.form.head == "countersunk":
        cells["head_depth"] = lead.form.head_height
    if not stack.holder:
        return cells
    layers = stack.layers + (stack.threads if stack.holder != "nut" else ())
    texts = (f"{round(it.end - it.start, 2):.10g} mm {material_in(parts[it.part].name)}".strip() for it in layers)
    cells |= {"layers": "; ".join(texts), "tapped": "no" if stack.holder == "nut" else "yes"}
    cells["drawn_washers"] = _thickness(stack.washers)
    if lead.form.head == "stud":
        cells["drawn_nuts"] = lead.form.head_height
    if stack.holder == "nut":
        return cells | {"drawn_nuts": _thickness(stack.threads) + float(cells.get("drawn_nuts", 0))}
    holes = [it for screw in screws for it in screw.stack.threads[:1]]
    if depths := [round(it.floor - it.start, 1) for it in holes if it.floor is not None]:
        cells["hole_depth"] = min(depths)
    # The figures are rounded as the cells are, and downwards, so that the engagement never exceeds what is left.
    left = round(lead.form.length, 2) - sum(round(_thickness([it]), 2) for it in stack.layers)
    engagement = min(left - round(_thickness(stack.washers), 2), *(round(_thickness([it]), 2) for it in holes), *depths)
    return cells | ({"engagement": engagement} if engagement > 0.01 else {})


def _tenths(distance: float) -> float:
    """A distance to a curved face is known no better, and must not fall just under a limit that it meets."""
    return round(distance + 0.005, 1)


def _room_fields(screws: Sequence[Screw]) -> Cells:
    rooms = [screw.room for screw in screws]
    walls = [room.wall for room in rooms if room.wall]
    cells: Cells = {"wall_distance": _tenths(min(walls)) if walls else "none"}
    if edges := [room.edge for room in rooms if room.edge]:
        cells["edge_distance"] = _tenths(min(edges))
    if pockets := [room.pocket for room in rooms if room.pocket]:
        cells["counterbore"] = _tenths(min(pockets) + 0.02)
    if slots := [screw.room.slot / screw.form.diameter for screw in screws if screw.room.slot]:
        cells["hole_type"] = "long_slot" if max(slots) > _LONGEST_SHORT_SLOT else "short_slot"
        cells["slot_under_seat"] = "yes" if any(room.slot_seats for room in rooms) else "no"
    if all(room.nut_sunk for room in rooms):
        cells["nuts_sunk"] = "yes"
    return cells
