"""Gathering screws into joints, and naming those so that an id outlasts a new export and a moved part."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from itertools import pairwise

import numpy as np

from checker.bill.cad.joint_fields import joined_parts, leading_screw, measure_joint
from checker.bill.cad.model_records import Floats, Group, Indices, Part, Screw
from checker.bill.cad.part_names import plain_name

_PARALLEL = np.cos(np.radians(1))
_LONGEST_NAME = 24


def group_screws(parts: Sequence[Part], screws: Sequence[Screw], sleeves: Collection[int]) -> tuple[Group, ...]:
    """`sleeves` are the parts that serve one screw each, such as spacers, and so set no screws apart."""
    alike: dict[object, list[list[Screw]]] = defaultdict(list)
    for screw, members in zip(screws, joined_bodies(screws, sleeves), strict=True):
        form = screw.form
        sets = alike[form.thread, round(form.outer_end + form.length, 1), form.head, members]
        if found := next((others for others in sets if _belong_together(others[0], screw)), None):
            found.append(screw)
        else:
            sets.append([screw])
    joints = [joint for sets in alike.values() for joint in sets]
    ids = _ids(parts, joints, sleeves)
    groups = (measure_joint(parts, joint, name) for joint, name in zip(joints, ids, strict=True))
    return tuple(sorted(groups, key=lambda group: re.sub(r"\((\d+)\)$", lambda rank: f"({rank[1]:0>9})", group.id)))


def joined_bodies(screws: Sequence[Screw], sleeves: Collection[int]) -> list[frozenset[int]]:
    """Return what each screw joins. Screws that join other things are never one joint."""
    bodies, chains = _bodies(screws, sleeves), (_members(screw, sleeves) for screw in screws)
    return [frozenset([*clamped, bodies.get((frozenset(clamped), last), last)]) for *clamped, last in chains]


def _bodies(screws: Sequence[Screw], sleeves: Collection[int]) -> dict[tuple[frozenset[int], int], int]:
    """Return, for a cover that lies on two parts which are bolted together, one of those to stand for both.

    A bearing cap is so screwed to both halves of a housing.
    """
    chains = {tuple(_members(screw, sleeves)) for screw in screws}
    bolted = {frozenset(pair) for chain in chains for pair in pairwise(chain)}
    under: dict[frozenset[int], set[int]] = defaultdict(set)
    for chain in (chain for chain in chains if len(chain) > 1):
        under[frozenset(chain[:-1])].add(chain[-1])
    return {
        (clamped, part): min(other for other in lasts if other == part or {part, other} in bolted)
        for clamped, lasts in under.items()
        for part in lasts
    }


def _members(screw: Screw, sleeves: Collection[int]) -> list[int]:
    numbers = joined_parts(screw)
    return [number for number in numbers if number not in sleeves] or numbers


def _belong_together(first: Screw, second: Screw) -> bool:
    """Through bolts may be put in from either side."""
    along = float(np.dot(first.axis, second.axis))
    if abs(first.stack.grip - second.stack.grip) > 0.15 * first.form.diameter:
        return False
    order = [[it.part for it in screw.stack.layers] for screw in (first, second)]
    return along > _PARALLEL or (-along > _PARALLEL and len(order[0]) > 1 and order[0] == order[1][::-1] != order[1])


def _ids(parts: Sequence[Part], joints: list[list[Screw]], sleeves: Collection[int]) -> list[str]:
    """An id names the first and the last part. The thread, and then a number, is added only to tell joints apart."""
    leads = [leading_screw(joint) for joint in joints]
    ends = [
        min(((it[0], it[-1]) for it in (_members(screw, sleeves) for screw in joint)), key=lambda it: _names(parts, it))
        for joint in joints
    ]
    ids = ["/".join(_names(parts, pair)) for pair in ends]
    uses = Counter(ids)
    ids = [
        f"{name} {it.form.thread.split()[0]}" if uses[name] > 1 else name for name, it in zip(ids, leads, strict=True)
    ]
    twins = defaultdict(list)
    for number, name in enumerate(ids):
        twins[name].append(number)
    for name, numbers in ((name, numbers) for name, numbers in twins.items() if len(numbers) > 1):
        for rank, at in enumerate(_ranked(parts, [(ends[n], joints[n]) for n in numbers]), 1):
            ids[numbers[at]] = f"{name} ({rank})"
    return ids


def _names(parts: Sequence[Part], numbers: Sequence[int]) -> list[str]:
    return list(dict.fromkeys(plain_name(parts[number].name)[:_LONGEST_NAME].strip() or "part" for number in numbers))


def _ranked(parts: Sequence[Part], twins: list[tuple[tuple[int, int], list[Screw]]]) -> list[int]:
    """Order by what no move changes: the names round a joint, and its places on its first and its last part.

    Only joints that are alike in all that go by where they stand in the assembly. The order of the file is of no use:
    some CAD systems shuffle it at each export.
    """
    centres = np.array([np.mean([screw.position for screw in screws], axis=0) for _, screws in twins])
    on_first, on_last = (
        np.array([_within(parts[ends[end]], centre) for (ends, _), centre in zip(twins, centres, strict=True)])
        for end in (0, 1)
    )
    rough = [rough_places(it).tolist() for it in (on_first, on_last, centres)]

    def key(at: int) -> tuple[object, ...]:
        ends, screws = twins[at]
        names = [(_assemblies(parts[number]), parts[number].labels) for number in ends]
        exact = (np.round(it[at] + 0.013, 1).tolist() for it in (on_first, centres))
        return names, *(it[at] for it in rough), *exact, round(screws[0].form.length, 1)

    return sorted(range(len(twins)), key=key)


def _within(part: Part, point: Floats) -> Floats:
    return (point - part.placement[:3, 3]) @ part.placement[:3, :3]


def _assemblies(part: Part) -> list[str]:
    """Return the names on its path, but for the file's own, the numbers of twins, and those of a part's solids."""
    return [plain_name(name) for name in part.path.split("/")[1:] if not name.isdigit()]


def rough_places(centres: Floats) -> Indices:
    """Return each one's column, row and layer, the axis with most of them first, so that a small move changes none."""
    sample = centres[:: 1 + len(centres) // 200]
    distances = np.linalg.norm(sample[:, None] - centres, axis=2)
    apart = max(0.4 * np.median(np.partition(distances, 1, axis=1)[:, 1]), 0.1)
    ordered = np.sort(centres, axis=0).T
    starts = [line[1:][np.diff(line) > apart] for line in ordered]
    levels = np.array([np.searchsorted(it, line, "right") for it, line in zip(starts, centres.T, strict=True)])
    places: Indices = levels[np.argsort([-len(it) for it in starts], kind="stable")].T
    return places
