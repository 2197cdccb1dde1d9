"""The figures for the rules on what only a model shows. Each is the worst of a joint's screws."""

from collections.abc import Sequence

from checker.bill.cad.model_records import Part, Passage, Screw
from checker.bill.cad.part_names import plain_name

_NO_HOLE = 0.55
"""In diameters. A pilot hole of this size is no hole for the screw."""


def undrilled(screw: Screw) -> list[Passage]:
    stretches = screw.stack.layers + (screw.stack.threads if screw.stack.holder == "tapped" else ())
    blind = [it for it in screw.stack.layers if it.floor is not None and it.floor < it.end]
    return [it for it in stretches if it.hole <= _NO_HOLE * screw.form.diameter or it in blind]


def missing_holes(screws: Sequence[Screw]) -> list[tuple[Screw, Passage]]:
    """Return the holes that were forgotten: the part has others for this joint, or the screw passes right through it.

    Any other joint without holes is taken for a way of drawing, which is said once for the model.
    """
    stretches = ((screw, it) for screw in screws for it in (*screw.stack.layers, *screw.stack.threads))
    drilled = {it.part for screw, it in stretches if it not in undrilled(screw)}
    clamped = any(it.part in drilled for screw in screws for it in screw.stack.layers)
    tapped = any(screw.stack.holder == "tapped" and screw.stack.threads[0].part in drilled for screw in screws)
    return [
        (screw, it)
        for screw in screws
        for it in undrilled(screw)
        if it.part in drilled or ((clamped or tapped) and it in screw.stack.layers)
    ]


def misalignment(screw: Screw, alone: bool = False) -> float:
    """Return by how much the holes fail to line up, after the screw has taken up its clearance in each.

    A part that a screw holds `alone` in a slot, as on a rail, is placed by eye and finds its place at assembly.
    """
    d = screw.form.diameter
    holes = [it for it in screw.stack.layers if it.hole > (_NO_HOLE if it.is_round else 0.99) * d]
    holes = [it for it in holes if it.is_round or not alone]
    play = min((max(it.hole - d, 0) / 2 for it in holes), default=0.0)
    threads = screw.stack.threads if screw.stack.holder in ("tapped", "insert") else ()
    return max([0.0, *(it.offset - max(it.hole - d, 0) / 2 for it in holes), *(it.offset - play for it in threads)])


def faulty_first(screws: Sequence[Screw]) -> list[Screw]:
    def faults(screw: Screw) -> tuple[float, ...]:
        stack = screw.stack
        offsets = round(misalignment(screw), 1), round(abs(stack.gap), 1)
        return len(undrilled(screw)), stack.wrong_nut, not stack.holder, *offsets

    return sorted(screws, key=faults, reverse=True)


def fault_fields(parts: Sequence[Part], screws: Sequence[Screw]) -> dict[str, str | float]:
    def names(numbers: list[int]) -> str:
        return ", ".join(dict.fromkeys(plain_name(parts[number].name) for number in numbers))

    missing = missing_holes(screws)
    held = [screw for screw in screws if screw.stack.holder]
    cells: dict[str, str | float] = {
        "from_model": "yes",
        "missing_holes": len(missing),
        "undrilled_parts": names([it.part for _, it in missing]),
        "hole_offset": max(misalignment(screw, len(screws) == 1) for screw in screws),
        "head_gap": max((screw.stack.gap for screw in screws), key=abs),
        "wrong_nuts": sum(screw.stack.wrong_nut for screw in screws),
        "nut_names": names([screw.stack.threads[0].part for screw in held if screw.stack.wrong_nut]),
        "misnamed_screws": names([screw.part for screw in screws if screw.form.misnamed]),
        "covering_parts": names([screw.room.cover for screw in screws if screw.room.cover is not None]),
    }
    holes = [it for screw in held for it in screw.stack.layers if it.is_round and it not in undrilled(screw)]
    if holes:
        narrowest = min(holes, key=lambda it: it.hole)
        cells |= {"narrowest_hole": round(narrowest.hole, 1), "narrowest_part": names([narrowest.part])}
    tapped = [it.stack.threads[0] for it in held if it.stack.holder == "tapped"]
    if drills := [it.hole for it in tapped if it.hole > _NO_HOLE * screws[0].form.diameter and it.is_round]:
        cells["tapping_hole"] = round(min(drills), 1)
    if held:
        cells["nut_gap"] = max(screw.stack.nut_gap for screw in held)
        cells["part_absent"] = "yes" if all(screw.stack.lacks_a_part for screw in held) else ""
        blocked = [(it.form.length + it.stack.gap - end.start, end.part) for it in held if (end := it.stack.obstacle)]
        depth, part = max(blocked, default=(0.0, 0))
        cells |= {"tip_overlap": max(depth, 0.0), "part_at_tip": names([part] if depth > 0 else [])}
        cells["loose_screws"] = len(screws) - len(held)
    return {name: value for name, value in cells.items() if value != ""}
