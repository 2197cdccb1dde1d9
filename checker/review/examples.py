"""Running the examples that rules carry."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.bill.assembly import Assembler, ReadingOptions
from checker.bill.formats.mappings import read_joints
from checker.core.document import Map
from checker.core.locale import Locale
from checker.core.problems import Location
from checker.core.resources import RULES
from checker.core.words import Message
from checker.engine.loading import load_rulebook
from checker.engine.model import Example, Rule, Rulebook
from checker.engine.validation import validate
from checker.review.config import Config
from checker.review.pipeline import review_bill
from checker.review.record import ReviewRecord


@dataclass(frozen=True, slots=True)
class ExampleResult:
    """`fault` is None where the example behaves as it says."""

    rule: str
    place: Location
    fault: Message | None


def run_packs(packs: Sequence[Path]) -> list[ExampleResult]:
    """Run the examples of the rules in these packs, or of the shipped rules if none is named."""
    further = [pack for pack in packs if not pack.resolve().is_relative_to(RULES)]
    rulebook = load_rulebook(further)
    for kind in rulebook.kinds.values():
        validate(kind)
    folders = [pack.resolve() for pack in packs]
    rules = (
        rule
        for rule in rulebook.rules.values()
        if not packs or any(Path(rule.place.file).resolve().is_relative_to(folder) for folder in folders)
    )
    return [result for rule in rules for result in run_examples(rulebook, rule)]


def run_examples(rulebook: Rulebook, rule: Rule) -> Iterator[ExampleResult]:
    for status in ("pass", "fail"):
        if not any(example.status == status for example in rule.examples):
            yield ExampleResult(rule.name, rule.place, Message("checks.example-missing", status=status))
    for example in rule.examples:
        yield ExampleResult(rule.name, example.place, _fault(rulebook, rule, example))


def _fault(rulebook: Rulebook, rule: Rule, example: Example) -> Message | None:
    joint = Map(example.joint.line)
    joint.update(
        {"kind": next(name for name, kind in rulebook.kinds.items() if rule.name in kind.rules), **example.joint}
    )
    joint.lines = {"kind": joint.line, **example.joint.lines}
    assembler = Assembler(rulebook.schemas, ReadingOptions())
    assembler.add(example.place.file, "", read_joints([joint], example.place.file))
    review = review_bill(ReviewRecord, assembler.finish(), Config(rulebook), Locale())
    for problem in (problem for problem in review.input_problems if problem.severity != "note"):
        return Message("checks.example-unreadable", cause=problem.message)
    found = next((check.status for check in review.joints[0].checks if check.rule == rule.name), "absent")
    # A rule that does not apply has nothing against the joint.
    if example.status == ("pass" if found == "absent" else found):
        return None
    return Message("checks.example-wrong", expected=example.status, found=found)
