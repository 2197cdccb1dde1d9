"""Measuring along one screw: its seat, washers and clamped parts, and what holds its thread."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from checker.bill.cad.hardware import FASTENERS, Hardware
from checker.bill.cad.model_records import MESH_ERROR, Floats, Part, Passage, ScrewForm, Stack
from checker.bill.cad.nut_sizes import is_wrong_nut
from checker.bill.cad.part_names import locking_in, read_name
from checker.bill.cad.passages import REACH, SKIN, passages
from checker.bill.cad.scene import Scene
from checker.bill.cad.spokes import Spokes

_BEYOND = 2.0
"""How far beyond the tip a nut or a tapped hole is sought, in diameters, for a screw that is too short."""
_END_PLATE = 2.7
"""In diameters. A wider ring, with no other part under it, holds a hub on the end of its shaft."""


def measure_stack(
    scene: Scene, kinds: Sequence[Hardware], own: int, form: ScrewForm, origin: Floats, axis: Floats
) -> Stack:
    d = form.diameter
    cuts, found = along_screw(scene, kinds, own, form, origin, axis)
    roles = {it.part: _role(it, kinds[it.part], scene.parts[it.part], d) for it in found}
    holder, threads = _holder(found, roles, form)
    limit = threads[0].start if threads else form.length
    held = {it.part for it in threads} if holder != "tapped" else set()
    before = [it for it in found if it.start < limit - 0.02 * d and it not in threads and it.part not in held]
    if not holder:
        before = [it for it in before if it.end < form.length or it is before[0]]
    washers = tuple(it for it in before if roles[it.part] == "washer")
    if holder == "tapped" and washers and len(washers) == len(before) and kinds[before[-1].part].width > _END_PLATE * d:
        washers = washers[:-1]
    gap = _gap(form, [cuts[part] for part in dict.fromkeys(it.part for it in before or threads)])
    clamped = [it for it in before if it not in washers]
    # A nut that stands off the only part leaves room for a second one, which was not exported.
    drawn_up = holder == "nut" and len(clamped) > 1
    layers = _closed_up(clamped, washers, gap, limit if holder else None, not drawn_up)
    stack = Stack(layers, washers, holder, threads, gap, obstacle=_obstacle(cuts, threads, d) if holder else None)
    runs = (second.start - first.end for first, second in pairwise((*before, *threads)) if first.part != second.part)
    stack = replace(stack, free_run=max(runs, default=0.0))
    seats = [(before[0].part, before[0].start)] if before and not form.cone else []
    if before and holder == "nut" and kinds[threads[0].part].flats:
        last = max(before, key=lambda it: it.end)
        seats.append((last.part, min(last.end, limit)))
        off = max(limit - last.end, 0)
        stack = replace(stack, nut_gap=off) if drawn_up else replace(stack, lacks_a_part=off > 0.1 * d)
    stack = replace(stack, slope=max((cuts[part].slope(0.72 * d, depth) for part, depth in seats), default=0.0))
    if holder not in ("nut", "insert"):
        return stack
    nut = threads[0]
    around = (it.part for it in found if it.start < nut.end and it.end > limit + 0.1 * d and not roles[it.part])
    wrong = is_wrong_nut(form, nut, scene.parts[nut.part], kinds[nut.part])
    return replace(stack, wrong_nut=wrong, host=next(around, None) if holder == "insert" else None)


def along_screw(
    scene: Scene, kinds: Sequence[Hardware], own: int, form: ScrewForm, origin: Floats, axis: Floats
) -> tuple[dict[int, Spokes], list[Passage]]:
    """Return the cuts of the parts near the axis, and their stretches from the head down."""
    d = form.diameter
    cuts = {
        number: spokes
        for number in scene.near(origin, axis, (0, form.length + _BEYOND * d), REACH * d)
        if number != own and not kinds[number].shank
        if (spokes := scene.spokes(number, origin, axis, REACH * d))
    }
    found = [replace(it, part=number) for number, spokes in cuts.items() for it in _stretches(spokes, d, form.length)]
    return cuts, sorted(found, key=lambda it: (it.start, it.end))


@lru_cache(maxsize=256)
def _stretches(spokes: Spokes, d: float, length: float) -> list[Passage]:
    shank, beyond = (0.02 * d, length), (length, length + _BEYOND * d)
    tries = (passages(spokes, d, *how) for how in ((shank, False), (shank, True), (beyond, False)))
    return next(filter(None, tries), [])


def _role(passage: Passage, kind: Hardware, part: Part, d: float) -> str:
    """A part that is only called a nut, and has a clearance hole for this screw, is a clamped part.

    A thick nut without a hexagon, such as a T-nut, holds as an insert does: no screw is meant to stand out of it.
    """
    role = kind.beside(d)
    if (
        role == "nut"
        and part.alone
        and not kind.flats
        and passage.end - passage.start > d
        and not locking_in(part.name)
    ):
        role = "insert"
    by_name_alone = not kind.width and not read_name(part.name).diameter and passage.hole > 1.04 * d
    return role if role in FASTENERS and not by_name_alone else ""


def _obstacle(cuts: dict[int, Spokes], threads: tuple[Passage, ...], d: float) -> Passage | None:
    """A blind tapped hole has its own floor, and an undrilled part none."""
    if threads[0].floor is not None or not threads[0].hole:
        return None
    spans = ((part, span) for part, spokes in cuts.items() for span in spokes.along(0.3 * d, 0.5))
    own = {it.part for it in threads}
    blocks = (
        Passage(part, *span, 0.0) for part, span in spans if span[0] > threads[-1].end - 0.05 * d and part not in own
    )
    return min((it for it in blocks if it.end - it.start > SKIN), key=lambda it: it.start, default=None)


def _holder(found: list[Passage], roles: dict[int, str], form: ScrewForm) -> tuple[str, tuple[Passage, ...]]:
    d = form.diameter
    parts = [it for it in found if not roles[it.part]]
    # The tip of a stop only touches the part that it bears on.
    reached = [it for it in parts if it.start < form.length - (0 if it.hole else MESH_ERROR)]
    drilled = [it for it in parts[1:] if it.hole > 0.55 * d and it.start > parts[0].start + 0.05 * d]
    narrow = [it for it in drilled if it.hole < 0.97 * d and (it.is_round or it.hole > 0.7 * d)]
    nuts = [it for it in found if roles[it.part] in ("nut", "insert") and it.offset < 0.5 * d]
    # A nut right under the head locks a stop or serves as a spacer, if another thread follows.
    nuts = [it for it in nuts if parts and it.start > parts[0].start - 0.02 * d]
    if nuts and (nuts[0].start < form.length or not any(it in reached for it in narrow)):
        kind = roles[nuts[0].part]
        return kind, _locked_together(nuts, d) if kind == "nut" else (nuts[0],)
    snug = [it for it in drilled if it in reached and it.hole <= 1.02 * d and it.is_round]
    undrilled = [it for it in reached[1:] if it.hole <= 0.55 * d and it.end > form.length - 0.02 * d]
    alone = [it for it in reached if len(reached) == 1 and (0.55 * d < it.hole < 0.97 * d or it.end > form.length)]
    # A hole of the nominal diameter that the screw passes right through, with a nut's length to spare, awaits a nut.
    snug = [it for it in snug if it.end > form.length - 0.8 * d]
    # Of several narrow holes the one with the most thread holds. Those before it are holes that are too small.
    entered = sorted((it for it in narrow if it in reached), key=lambda it: it.start - min(it.end, form.length))
    choices = entered or snug[-1:] or undrilled or narrow or alone
    return ("tapped", (choices[0],)) if choices else ("", ())


def _locked_together(nuts: list[Passage], d: float) -> tuple[Passage, ...]:
    """Return the first nut and any that follow it closely. The solids of one nut overlap, and count as one."""
    run = [nuts[0]]
    for nut in nuts[1:]:
        if nut.start < run[-1].end - 0.1 * d or nut.part == run[-1].part:
            run[-1] = replace(run[-1], end=max(nut.end, run[-1].end))
        elif nut.start < run[-1].end + 0.3 * d:
            run.append(nut)
    return tuple(run)


def _gap(form: ScrewForm, cuts: list[Spokes]) -> float:
    """Return how far the screw would move until its head bears."""
    # The pocket that holds a square head comes well within its corners.
    shank, head = max(form.shank, form.diameter) / 2, form.head_width / 2 * (0.75 if form.square else 1)

    def gap_at(share: float) -> float:
        radius = shank + share * (head - shank)
        under = form.head_height - (radius - form.shank / 2) * form.cone if form.cone else 0.0
        spans = (span for spokes in cuts for span in spokes.along(radius, 0.12))
        return min((start - under for start, end in spans if end > under + 0.02 * form.diameter), default=form.length)

    gap = min(map(gap_at, (0.25, 0.5, 0.7)))
    if gap > MESH_ERROR and (at_rim := gap_at(0.95)) > -0.1 * form.diameter:
        gap = min(gap, max(at_rim, 0))  # On a chamfer only the rim of the head bears.
    return gap if abs(gap) > MESH_ERROR else 0.0


def _closed_up(
    clamped: list[Passage], washers: Sequence[Passage], gap: float, limit: float | None, to_limit: bool
) -> tuple[Passage, ...]:
    """Make the layers add up to the grip, whatever gaps and overlaps there are between curved or sloppy parts.

    A nut is drawn up to the last part, while a thread in a part stays where it is.
    """
    if not clamped:
        return ()
    level = max([gap, *(it.end for it in washers if it.start < clamped[0].start + 1e-3)])
    level = level if level < clamped[0].end else clamped[0].start
    last = max(it.end for it in clamped)
    if limit is not None:
        behind = [it.start for it in washers if it.start > last - 1e-3]
        last = min([limit, *behind]) if to_limit else min(last, limit)
    layers: list[Passage] = []
    for passage in clamped:
        end = min(passage.end, last)
        if layers and layers[-1].part == passage.part:
            narrower = min(layers[-1], passage, key=lambda it: it.hole)
            layers[-1] = replace(narrower, start=layers[-1].start, end=max(end, level))
        elif end > level + 1e-2:
            between = sum(it.end - it.start for it in washers if level - 1e-3 < it.start < passage.start)
            layers.append(replace(passage, start=min(level + between, end - 1e-2), end=end))
        level = max(level, end)
    return (*layers[:-1], replace(layers[-1], end=max(last, layers[-1].end))) if layers else ()
