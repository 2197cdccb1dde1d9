"""The review as pandas tables."""

import pandas as pd

from checker.review.findings import Finding
from checker.review.joints import Check
from checker.review.record import ReviewRecord
from checker.review.results import KindResult

COLUMNS = (
    "joint", "load_case", "kind", "rule", "status", "severity", "value", "limit", "unit", "utilisation", "message",
    "location",
)  # fmt: skip


def _row(finding: Finding) -> tuple[object, ...]:
    kind = finding.owner.kind if isinstance(finding, Check) else ""
    return tuple(kind if column == "kind" else getattr(finding, column) for column in COLUMNS)


def checks_frame(review: ReviewRecord) -> pd.DataFrame:
    findings = (*review.problems, *(check for joint in review.joints for check in joint.checks))
    return pd.DataFrame(map(_row, findings), columns=COLUMNS).astype(
        dict.fromkeys(("value", "limit", "utilisation"), float)
    )


def matrix_frame(review: ReviewRecord) -> pd.DataFrame:
    """Return status and utilisation by rule, for each joint in the order of `review.joints`."""
    checks = pd.DataFrame(
        [
            (at, check.rule, check.status, check.utilisation)
            for at, joint in enumerate(review.joints)
            for check in joint.checks
        ],
        columns=["joint", "rule", "status", "utilisation"],
    )
    rules = [rule for rule in review.config.rulebook.rules if rule in set(checks["rule"].unique())]
    matrix = checks.pivot(index="joint", columns="rule", values=["status", "utilisation"])
    return matrix.reindex(
        index=range(len(review.joints)), columns=pd.MultiIndex.from_product([["status", "utilisation"], rules])
    )


def values_frame(result: KindResult) -> pd.DataFrame:
    """Return one kind's numbers that the bill gives or that a check rests on, in the review's units."""
    variables = result.kind.variables
    names = [name for name in (*result.given, *result.usage.rows) if variables[name].type in ("number", "integer")]
    kept = [name for name in dict.fromkeys(names) if name in result.known_values and not variables[name].quiet]
    frame = pd.DataFrame(
        {name: result.locale.convert(result.known_values[name], variables[name].unit) for name in kept},
        index=range(result.frame.size),
    )
    return frame.loc[:, frame.fillna(0).ne(0).any()]
