"""What a problem with the input and a check have in common."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

from checker.core.problems import Location, Problem, Severity
from checker.engine.status import Status
from checker.review.company.waivers import Waiver


def label_of(joint: str, load_case: str) -> str:
    return f"{joint} ({load_case})" if load_case else joint


def finite_or_none(value: float) -> float | None:
    return value if math.isfinite(value) else None


class Finding(ABC):
    """Something to look at: a problem with the input, or a check."""

    rule: str
    severity: Severity
    status_code: Status = Status.FAIL
    joint: str
    """The joint's id; empty for a problem with a whole file or column."""
    load_case: str = ""
    value: float | None = None
    limit: float | None = None
    utilisation: float | None = None
    waiver: Waiver | None = None
    trend: str = ""
    """Against a baseline: new, worse or known."""
    twins: Sequence[str] = ()
    """In a report for people, the other joints of a model for which this finding stands."""

    @property
    @abstractmethod
    def place(self) -> Location: ...

    @property
    @abstractmethod
    def message(self) -> str: ...

    @property
    def bare_message(self) -> str:
        """The message without its question."""
        return self.message

    @property
    def fault(self) -> str:
        """What is wrong, as the reports say it."""
        return self.bare_message

    @property
    def question(self) -> str:
        return ""

    @property
    def depends_on(self) -> tuple[str, ...]:
        """For an error that rests on a guess, the blank fields that could each clear it."""
        return ()

    @property
    def follows(self) -> str:
        """The rule whose finding on this joint is the cause of this one."""
        return ""

    @property
    def status(self) -> str:
        """pass, fail, unchecked or waived."""
        return self.status_code.word

    @property
    def fix(self) -> str:
        return ""

    @property
    def unit(self) -> str:
        return ""

    @property
    def cases(self) -> int:
        """How many load cases of its joint have this finding."""
        return 1

    @property
    def place_in_bill(self) -> Location:
        """Like `place`, but the joint's row where that lies in another file."""
        return self.place

    @property
    def location(self) -> str:
        return str(self.place)

    @property
    def label(self) -> str:
        return self.joint

    def __repr__(self) -> str:
        return f"<{self.status} {self.rule} at {self.location}>"


class InputFinding(Finding):
    def __init__(self, problem: Problem, lang: str, trend: str) -> None:
        self.rule, self.severity, self.joint, self.trend = problem.rule, problem.severity, problem.joint, trend
        self._problem = problem
        self._lang = lang

    @property
    def place(self) -> Location:
        return self._problem.location

    @property
    def message(self) -> str:
        return self._problem.message.say(self._lang)
