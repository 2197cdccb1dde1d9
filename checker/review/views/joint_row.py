"""One row of the evaluated joints: which joint and case it is, where it stands, and its values."""

import warnings
from typing import Any

from numpy import ndarray

from checker.bill.finished import DrawnJoint
from checker.bill.matching import BOLT
from checker.core.joint_table import Origin, State
from checker.core.problems import Location
from checker.core.spelling import suggestion
from checker.core.words import Message
from checker.engine.display import display_at
from checker.engine.explaining.causes import explain
from checker.engine.status import Status
from checker.review.load_cases.all_cases import case_label
from checker.review.views.findings import finite_or_none, label_of
from checker.review.views.kind_result import KindResult


class JointRow:
    """All that a check knows of its joint. It reads the evaluated columns on demand."""

    def __init__(self, result: KindResult, row: int) -> None:
        self.result = result
        self.row = row
        self.kind = result.kind.name
        values = result.table.values
        self.id: str = values["id"][row]
        self.load_case: str = (values["load_case"][row] if "load_case" in values else None) or ""

    def __repr__(self) -> str:
        return f"<Joint {self.label} at {self.location}>"

    @property
    def label(self) -> str:
        return label_of(self.id, self.case_label)

    @property
    def case_label(self) -> str:
        """The load case, with its bolt and sense where it has them."""
        return case_label(self.result.kind.schema, self.result.table, self.row, self.result.locale.lang)

    @property
    def case_key(self) -> str:
        """The case's label in English, by which a baseline knows it."""
        return case_label(self.result.kind.schema, self.result.table, self.row)

    @property
    def origin(self) -> Origin:
        return self.result.table.origins[self.row]

    @property
    def drawn(self) -> DrawnJoint | None:
        """Its screws in a CAD model."""
        return self.result.drawn.get((self.origin.file, self.id))

    @property
    def bolt(self) -> str | None:
        """Where the loads are the forces on one bolt, its name."""
        name: str | None = self.own(BOLT)
        return name

    @property
    def reversed(self) -> bool:
        """Whether this is the other sense of a reversible load."""
        return self.origin.reversed

    @property
    def loads_location(self) -> str | None:
        """Its row in a table of loads."""
        return str(self.origin.loads.locate()) if self.origin.loads else None

    @property
    def cases(self) -> int:
        """How many cases of this joint were checked. Each bolt and each sense counts."""
        return int(self.result.cases_per_joint[self.number])

    @property
    def cases_not_shown(self) -> int:
        return self.cases - int(self.result.shown_per_joint[self.number])

    @property
    def governs(self) -> bool:
        """Whether this is the joint's worst case, or its only one."""
        return self.result.governing.get(self.row, self.row) == self.row

    @property
    def description(self) -> str:
        return self.value("description") or ""

    @property
    def place(self) -> Location:
        return self.result.table.locate(self.row)

    @property
    def location(self) -> str:
        return str(self.place)

    @property
    def order(self) -> int:
        return self.origin.order

    @property
    def verdict(self) -> str:
        """pass, fail, or unchecked where its strength could not be judged and that was waived."""
        return self.result.verdicts[self.row]

    @property
    def unreadable(self) -> bool:
        return bool(self.result.frame.unreadable[self.row])

    @property
    def utilisation(self) -> float | None:
        """The highest among its strength checks."""
        return finite_or_none(self.result.utilisation.item(self.row))

    def value(self, name: str) -> Any:
        """Return a field or quantity in the base units, or None. A name that its kind lacks also warns."""
        if name not in self.result.kind.variables:
            hint = suggestion(str(name), self.result.kind.variables)
            message = Message("api.no-such-value", kind=self.kind, name=repr(name), hint=hint)
            warnings.warn(self.result.locale.say(message), stacklevel=2)
            return None
        value = self.result.frame.column(name).item(self.row)
        if value is None or value != value:
            return None
        return bool(value) if self.result.kind.variables[name].boolean else value

    def own(self, name: str) -> Any:
        """Return our own field or quantity of this name, even where a company's pack has one of that name too."""
        own = self.own_name(name)
        return self.value(own) if own in self.result.kind.variables else None

    def own_name(self, name: str) -> str:
        return self.result.kind.schema.ours(name)

    def uses(self, name: str, within: str = "") -> bool:
        """Return whether any result of this joint, or the quantity `within`, is worked out from the name."""
        rows = (self.result.usage_of(within) if within else self.result.usage).rows
        return name in rows and bool(rows[name][self.row])

    def place_of(self, name: str) -> Location:
        """Return the cell that a field was read from."""
        return self.result.table.locate(self.row, name)

    def state_of(self, name: str) -> State:
        """Return how a field came by its value."""
        states = self.result.table.states
        return State(states[name].item(self.row)) if name in states else State.BLANK

    def filled_by(self, name: str) -> str:
        """Return the field whose cell gives this one too, as the thread gives the length; or nothing."""
        return self.result.table.filled_by.get(name, "")

    def why_unknown(self, name: str) -> str:
        """Say why a quantity has no value."""
        causes = [cause for cause, rows in self.result.causes.of_variable(name).items() if rows[self.row]]
        return self.result.locale.sentences(explain(causes, self.result.kind)[0]) if causes else ""

    @property
    def number(self) -> int:
        """What the load cases of one joint share, within its kind."""
        return int(self.result.frame.joints[self.row])

    def shown(self, name: str) -> str:
        """Return a field or quantity as a reader wants it."""
        return display_at(self.result.frame, self.row, name, self.result.locale)

    @property
    def given(self) -> list[str]:
        """The fields that the bill or the config gives."""
        return [name for name, rows in self.result.given.items() if rows[self.row]]

    @property
    def inputs(self) -> dict[str, Any]:
        return {name: self.value(name) for name in self.given}

    @property
    def values(self) -> dict[str, Any]:
        """The inputs as understood, and every quantity that could be computed."""
        variables = self.result.kind.variables
        known = self.result.known_values.items()
        found = ((name, it.item(self.row) if type(it) is ndarray else it) for name, it in known)
        return {
            name: bool(value) if variables[name].boolean else value
            for name, value in found
            if value is not None and value == value
        }

    @property
    def assumed(self) -> list[str]:
        return [name for name, rows in self.result.assumed.items() if rows[self.row]]

    @property
    def not_checked(self) -> list[str]:
        """What no rule covers in this joint. The rules that could not run are among its checks."""
        return [words for words, rows in self.result.not_checked if rows[self.row]]

    def why_unchecked(self) -> tuple[str, tuple[str, ...]]:
        """Return why its essential rules could not run, and the columns that would settle them."""
        frame = self.result.frame
        missed = [
            rule.name
            for rule in self.result.rules
            if frame.outcome(rule.name).status[self.row] == Status.UNCHECKED and frame.essential(rule)[self.row]
        ]
        return self.result.explanation(missed, self.row)
