"""Sentences that several reports share."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy

from checker.core.locale import Locale, format_number
from checker.engine.display import display
from checker.engine.status import UNCHECKED_RULE, Status
from checker.report.plain_names import PlainNames
from checker.review.company.waivers import limit_text
from checker.review.review_record import ReviewRecord
from checker.review.searches.changes import Fix
from checker.review.views.calculation import counts_as_used
from checker.review.views.check import Check
from checker.review.views.findings import Finding
from checker.review.views.joint import Joint
from checker.review.views.kind_result import KindResult

FEW = 6
_AGREEING = 0.75
"""Where utilisation times load margin is less, a reader would expect more margin, and is told why there is not."""


def verdict(review: ReviewRecord) -> str:
    return review.locale.word(f"{'flow' if review.layout_only else 'report'}.{'passed' if review.passed else 'failed'}")


def governing(joint: Joint) -> Joint:
    """Return the joint's worst load case, which speaks for all of them."""
    return joint if joint.governs else Joint(joint.result, joint.result.governing[joint.row])


def waived_errors(joint: Joint) -> list[str]:
    """Return the rules whose errors are waived in any load case of the joint."""
    result = joint.result
    return [
        rule
        for rule, rows in result.excused.items()
        if result.kind.rules[rule].severity == "error"
        and (rows & (result.frame.joints == joint.number) & (result.outcome(rule).status == Status.FAIL)).any()
    ]


def joint_tone(joint: Joint) -> str:
    """Return the name of the joint's colour. Only a joint that holds in all its cases, with no waiver, is green."""
    if joint.verdict != "pass":
        return joint.verdict
    if governing(joint).verdict != "pass":
        return governing(joint).verdict
    return "waived" if waived_errors(joint) else "pass"


def joint_verdict(joint: Joint) -> str:
    tone, word = joint_tone(joint), joint.result.locale.word
    if tone == "waived":
        return word("report.by-waiver")
    if tone == "fail" != joint.verdict:
        return word("report.case-only")
    return word("flow.joint-passes" if tone == "pass" and joint.result.kind.layout_only else f"checks.{tone}")


def with_titles(result: KindResult, text: str) -> str:
    """A document calls a column by its title. The terminal and programs keep the field's name."""
    return PlainNames([result.kind], result.locale, keeps_rules=True)(text)


def rule_title(joint: Joint, rule: str) -> str:
    return PlainNames([joint.result.kind], joint.result.locale).title(rule) or rule


def _worded(finding: Finding, text: str, titled: bool) -> str:
    return with_titles(finding.owner.result, text) if titled and isinstance(finding, Check) else text


def heading(check: Check) -> str:
    """A rule's title says what should hold, so it heads only a check that passes."""
    if check.outcome_code is Status.UNCHECKED:
        return check.owner.result.locale.word("checks.not-known", title=check.title)
    return check.fault


def utilisation(joint: Joint) -> float | None:
    """A low figure from the checks that ran says nothing of a joint whose main check did not."""
    share = joint.utilisation
    unchecked = joint.result.outcome(UNCHECKED_RULE).status.item(joint.row) == Status.FAIL
    return None if share is not None and share <= 1 and unchecked else share


def used(finding: Finding) -> float | None:
    """Return the utilisation where it is one of strength. That of a spacing or a count would only alarm."""
    return finding.utilisation if isinstance(finding, Check) and counts_as_used(finding) else None


def counts(review: ReviewRecord) -> str:
    summary, locale = review.summary, review.locale
    names = ["joints", "errors", "warnings", "notes", "unchecked", *(["waived"] if summary.waived else [])]
    numbers = ((name, getattr(summary, name)) for name in names)
    said = [locale.word(f"report.count-{name}{'-1' if number == 1 else ''}", n=number) for name, number in numbers]
    return locale.word("flow.counts", counts=said) if review.layout_only else locale.say(said)


def gate(review: ReviewRecord) -> str:
    """Say what would fail this run, and what it lets through."""
    parts = [*(["flow.no-strength"] if review.layout_only else []), f"report.gate-{review.fail_on}"]
    parts += ["report.gate-strict"] if review.strict else []
    parts += ["report.gate-baseline"] if review.excuses_known else []
    word, summary = review.locale.word, review.summary
    standing = word("report.gate-errors-stand", n=summary.errors) if review.passed and summary.errors else ""
    waived = word("report.gate-waived", n=summary.waived) if summary.waived else ""
    return review.locale.sentences([*map(word, parts), standing, waived])


def some(locale: Locale, names: Iterable[str], total: int, most: int = FEW) -> str:
    """List the first few names, and say how many more there are."""
    listed = locale.say([name for name, _ in zip(names, range(most), strict=False)])
    return listed if total <= most else locale.word("report.and-more", names=listed, n=total - most)


def percent(share: float | None) -> str:
    if share is None:
        return ""
    return f"{share * 100:.0f} %" if share < 100 else "> 9999 %"


def standing(finding: Finding, locale: Locale) -> str:
    """Return the severity, or that the finding is waived, and its trend against a baseline."""
    word = locale.word(f"checks.{tone(finding)}")
    return f"{word} ({locale.word(f'checks.{finding.trend}')})" if finding.trend else word


def statement(finding: Finding, locale: Locale, beneath: bool = False, titled: bool = False) -> str:
    """Return the message, and for how many load cases it stands. `beneath` its cause, it asks no question again."""
    cases = locale.word("loads.in-cases", count=finding.cases) if finding.cases > 1 else ""
    fault = _worded(finding, finding.fault, titled)
    said = [locale.word("questions.follows"), fault] if beneath else [fault, finding.question]
    twins = some(locale, finding.twins, len(finding.twins), 3)
    return locale.sentences([*said, cases, locale.word("cad.twins", joints=twins) if twins else ""])


def said_once(findings: Iterable[Finding]) -> list[Finding]:
    """A model repeats a design wherever it is used. With no bill, the first joint with a finding stands for all."""
    alike: dict[object, list[Finding]] = defaultdict(list)
    for it in findings:
        repeats = isinstance(it, Check) and it.owner.own("from_model") and not it.owner.own("has_bill")
        alike[(it.place.file, it.rule, it.bare_message, it.trend) if repeats and not it.waiver else it].append(it)
    firsts = []
    for first, *others in alike.values():
        firsts.append(copy(first) if others else first)
        firsts[-1].twins = [it.label for it in others]
    return firsts


def folded(findings: Sequence[Finding]) -> dict[Finding, list[Finding]]:
    """Return the findings that lead, each with those among them that follow from it."""
    checks = {(it.owner.result, it.owner.row, it.rule): it for it in findings if isinstance(it, Check)}
    cause = {it: checks.get((result, row, it.follows)) for (result, row, _), it in checks.items()}
    leading: dict[Finding, list[Finding]] = {it: [] for it in findings if not isinstance(it, Check) or not cause[it]}
    for check, leader in cause.items():
        if leader:
            leading[leader].append(check)
    return leading


def rounded_down(figure: float) -> float:
    """Return three digits of a capacity, on the safe side."""
    step = 10.0 ** (math.floor(math.log10(figure)) - 2)
    return math.floor(figure / step + 1e-9) * step


def is_overloaded_by_waiver(joint: Joint) -> bool:
    """The margin to the next rule would promise load that such a joint cannot take."""
    return any(joint.result.kind.rules[rule].strength for rule in waived_errors(joint))


def margin(joint: Joint) -> str:
    """Return the factor by which the loads can grow."""
    found = joint.load_margin
    if found is None or not found.factor or is_overloaded_by_waiver(joint):
        return "–"
    return f"{'×' if found.rule else '> ×'} {format_number(rounded_down(found.factor))}"


def margin_sentence(joint: Joint, named: Callable[[str], str] = str) -> str:
    found, word = joint.load_margin, joint.result.locale.word
    if found is None or is_overloaded_by_waiver(joint):
        return ""
    if not found.factor:
        return word("report.margin-none", rule=named(found.rule))
    if not found.rule:
        return word("report.margin-endless", factor=margin(joint))
    key = "report.margin-left" if found.factor >= 1 else "report.margin-over"
    said = [word(key, factor=margin(joint), rule=named(found.rule))]
    if not joint.governs:
        said.append(word("report.margin-of-all-cases"))
    elif (share := utilisation(joint)) and share * found.factor < _AGREEING and share < 1:
        counted = counts_as_used(Check(joint, joint.result.kind.rules[found.rule]))
        said.append(word("report.margin-steep" if counted else "report.margin-not-counted"))
    return joint.result.locale.sentences(said)


def remedy(finding: Finding, locale: Locale, titled: bool = False) -> str:
    """Return what to do, or on whose word nothing need be done."""
    if waiver := finding.waiver:
        until = locale.word("report.waived-until", date=waiver.expires) if waiver.expires else ""
        up_to = locale.word("report.waived-up-to", limit=limit_text(waiver.up_to)) if waiver.up_to else ""
        return locale.word("report.waived-by", approver=waiver.approver, reason=waiver.reason, until=up_to + until)
    return _worded(finding, finding.fix, titled)


def fix_text(joint: Joint, fix: Fix) -> str:
    locale, variables = joint.result.locale, joint.result.kind.variables
    parts = []
    for name, old in fix.before.items():
        new = fix.changes.get(name)
        key = "report.change-set" if old is None else "report.change"
        if new is None:
            key = "report.change-clear"
        title = locale.say(variables[name].title)
        shown = {"new": display(variables[name], new, locale), "old": display(variables[name], old, locale)}
        if variables[name].type == "layers":  # Their semicolons would read as those between the changes.
            shown = {end: locale.word("report.quoted", text=text) for end, text in shown.items()}
        parts.append(locale.word(key, title=title[:1].lower() + title[1:], **shown))
    left = locale.word("report.warnings-left", n=fix.warnings) if fix.warnings else ""
    return locale.word("report.change-joiner").join(parts) + left


def question_first(joint: Joint) -> str:
    """Return the advice to answer before changing anything, where the errors rest on a guess."""
    errors = [check for check in joint.checks if check.status_code is Status.FAIL and check.severity == "error"]
    asked = dict.fromkeys(check.depends_on[0] for check in errors if check.depends_on)
    titles = [joint.result.kind.variables[name].title for name in asked]
    return joint.result.locale.word("report.question-first", titles=titles) if titles else ""


def numbered_advice(joint: Joint) -> Iterator[tuple[int | None, str]]:
    """Yield the joint's verified fixes with their numbers, or why there is none. A question comes before both."""
    word = joint.result.locale.word
    if (joint.fixes or joint.conflicts) and (question := question_first(joint)):
        yield None, question
    yield from enumerate((fix_text(joint, fix) for fix in joint.fixes), 1)
    if UNCHECKED_RULE in joint.conflicts:
        yield None, word("report.no-fix-unchecked")
    elif joint.conflicts:
        yield None, word("report.no-fix", rules=list(joint.conflicts))


def advice(joint: Joint) -> Iterator[str]:
    return (text for _, text in numbered_advice(joint))


def against(check: Check) -> str:
    """Return a check's value, limit and utilisation. A company's copy of the page of release 1.0.0 calls this."""
    if check.value is None or check.limit is None:
        return ""
    share = f" ({percent(used(check))})" if used(check) is not None else ""
    return f"{check.figure(check.value)} / {check.figure(check.limit)}{share}"


def tone(finding: Finding) -> str:
    """Return the name of the finding's colour."""
    return finding.severity if finding.status_code is Status.FAIL else finding.status
