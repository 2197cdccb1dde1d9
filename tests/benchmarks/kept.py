"""The answer to one edit, as a share of a cold `jointcheck check` of the same joint, in processor time.

python -m tests.benchmarks.kept [others]

With `others`, five further joints follow.
"""

import compileall
import json
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import checker
from tests.benchmarks.run import ROOT, check, cost
from tests.serve.visitor import Visitor

TARGET = 0.1
JOINT = {"id": "J1", "thread": "M12", "grade": "8.8", "count": 4, "spacing": 80, "load_type": "static"}
BRACKET = {
    "id": "J1", "method": "as_built", "thread": "M12x55", "grade": "8.8", "count": 4, "rows": 2, "spacing": 80,
    "row_spacing": 120, "layers": "15 mm S355; 15 mm S355", "edge_distance": 25, "web_distance": 30, "flange_width": 60,
    "load_z": 250, "load_type": "variable", "locking": "double_nut",
}  # fmt: skip
BLANK_LEVER = {name: cell for name, cell in BRACKET.items() if name != "web_distance"} | {
    "layers": "12 mm S355; 12 mm S355"
}
COVER = {
    "id": "J1", "thread": "M16", "grade": "8.8", "count": 16, "bolt_circle": 346, "wall_distance": 35,
    "seal_diameter": 250, "gasket": "copper_asbestos", "gasket_inner_diameter": 250, "gasket_outer_diameter": 270,
    "layers": "25 mm Q235; 25 mm Q235", "load_type": "static", "preload_control": "controlled",
}  # fmt: skip
WELD = {
    "id": "J1", "kind": "weld", "weld": "K6", "pattern": "box", "length": 80, "width": 120, "thickness": 6,
    "base_thickness": 12, "joint_form": "tee", "member_material": "Q235", "load_z": 300, "load_type": "static",
}  # fmt: skip


class Edited(NamedTuple):
    """A joint, and the field that is edited. `value` makes its cell from the number of the edit."""

    joint: dict
    field: str
    value: Callable

    def after(self, edit):
        return self.joint | {self.field: self.value(edit)}


PLAIN = Edited(JOINT, "axial_load", lambda edit: 20_000 + edit)
OTHERS = {
    "failing, with a question": Edited(JOINT | {"thread": "M10"}, "shear_x", lambda edit: 14_000 + edit),
    "bracket, as built": Edited(BRACKET, "shear_y", lambda edit: f"0~{3000 + edit}"),
    "bracket, no web distance": Edited(BLANK_LEVER, "shear_y", lambda edit: f"0~{3000 + edit}"),
    "gasketed cover": Edited(COVER, "pressure", lambda edit: 1.5 + edit / 100),
    "weld": Edited(WELD, "shear_y", lambda edit: -12_000 - edit),
}


def by_a_kept_checker(kept, edited, edit):
    kept.check([edited.after(edit)]).to_dict()


def on_the_page(visitor, edited, edit):
    """The edit, and the screen that answers it. Fixes and the load margin follow when the typing stops."""
    visitor.client.get(visitor.post("/joint/set?id=J1", field=edited.field, value=str(edited.value(edit))))


def edit_seconds(answer, runs=5):
    timings = []
    for run in range(runs):
        start = time.process_time()
        answer(1 + run)
        timings.append(time.process_time() - start)
    return statistics.median(timings)


def cold_seconds(command):
    """Where the system does not tell a child's processor time, its whole time serves."""
    found = cost(*command)
    return found.processor or found.seconds


def compare(name, command, answer):
    """The two run in turn, so that a change in the machine's pace falls on both."""
    rounds = [(cold_seconds(command), edit_seconds(answer)) for _ in range(5)]
    cold, kept = map(min, zip(*rounds, strict=True))
    print(f"{name:40} {1000 * kept:5.1f} ms / {1000 * cold:4.0f} ms = {kept / cold:.3f}  (at most {TARGET})")


def main():
    compileall.compile_dir(ROOT / "checker", quiet=1)  # As an install does.
    with tempfile.TemporaryDirectory() as folder:
        bill, pack = Path(folder, "joint.json"), ROOT / "samples" / "company" / "rules"
        for name, edited in {"shipped rules": PLAIN, **(OTHERS if "others" in sys.argv else {})}.items():
            bill.write_text(json.dumps({"joints": [edited.after(0)]}), encoding="utf-8")
            compare(name, check(bill), partial(by_a_kept_checker, checker.Checker(), edited))
            compare(f"{name}, on the page", check(bill), partial(on_the_page, Visitor(bill), edited))
            if edited is PLAIN:
                answer = partial(by_a_kept_checker, checker.Checker(rules=pack), edited)
                compare("with a company pack", check(bill, f"--rules={pack}"), answer)


if __name__ == "__main__":
    main()
