"""The joints of a model as the page lists them beside the machine, with the screws that no row has."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.bill.cad.model_records import Group, Screw
from checker.bill.drawn.screw_lists import as_listed, numbered
from checker.engine.status import UNCHECKED_RULE, Status
from checker.report.drawings.machine import tinted_parts
from checker.serve.listing import Listing, standing_of
from checker.serve.machine_mesh import Stage


class ShownScrew(NamedTuple):
    number: int
    part: int
    tinted: list[int]
    line: list[float]


class ShownJoint(NamedTuple):
    id: str
    tone: str
    verdict: str
    size: str
    screws: list[ShownScrew]
    has_row: bool = False
    lacks_loads: bool = False


def shown_joints(listing: Listing, stage: Stage) -> Iterator[ShownJoint]:
    """They are in the order of the bill, so that a joint keeps its number while its verdict changes."""
    word, owned = listing.review.locale.word, set[int]()

    def shown(name: str, tone: str, verdict: str, group: Group, screws: list[Screw]) -> ShownJoint:
        parts = {screw.part for screw in screws}
        size = f"{group.fields['thread']} × {group.fields['length']:g}"
        own = [(number, it) for number, it in enumerate(numbered(group), 1) if it.part in parts]
        drawn = [ShownScrew(number, it.part, tinted_parts(it), stage.line(it)) for number, it in own]
        return ShownJoint(name, tone, verdict, size, drawn)

    for joint in listing.review.joints:
        if joint.governs and joint.drawn:
            group, failed = joint.drawn.group, {it.rule for it in joint.checks if it.status_code is Status.FAIL}
            lacks_loads = UNCHECKED_RULE in failed and not joint.own("loaded")
            owned.update(screw.part for screw in group.screws)
            listed = shown(joint.id, *standing_of(joint), group, list(group.screws))
            yield listed._replace(has_row=True, lacks_loads=lacks_loads)
    for group in stage.model.groups:
        if free := [screw for screw in group.screws if screw.part not in owned]:
            yield shown(as_listed(group, free), "fail", word("machine.no-row"), group, free)
