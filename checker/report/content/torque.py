"""What a fitter is told about one bolt: the torque, its window, and whatever speaks against using it."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from checker.core.locale import format_number
from checker.core.units import INCH
from checker.engine.status import UNCHECKED_RULE, Status
from checker.mechanics.wrench_settings import setting_tolerance, wrench_setting
from checker.report.phrases import governing, rounded_down
from checker.review.views.joint import Joint

_UNIT = "N·m"


def is_tightened(joint: Joint) -> bool:
    """Whether it is a bolt with a torque, or may be one: a bolt that could not be read must not drop out unseen."""
    if joint.result.kind.layout_only:
        return False
    return joint.own_name("takes_torque") in joint.result.kind.variables and joint.own("takes_torque") is not False


class Torque:
    """It holds for all the load cases of a joint. The figures are in the review's own unit of torque.

    For a bolt that is stretched by a tensioner they are forces, as no wrench must be put to it. So they are for one
    that is tightened to yield, which has a preload but neither a setting nor a window to choose it from.
    """

    def __init__(self, joint: Joint) -> None:
        self._case = joint
        self.joint = joint = governing(joint)
        self.locale = joint.result.locale
        self.tensioned = bool(joint.own("tensioned"))
        self.to_yield = bool(joint.own("to_yield"))
        self.is_force = self.tensioned or self.to_yield
        self._base_unit, self._measure = ("N", "preload") if self.is_force else (_UNIT, "torque")
        self.unit = self.locale.unit(self._base_unit)
        self.least, self.greatest = (self._converted(f"{self._measure}_{end}") for end in ("least", "greatest"))
        self.has_window = bool(joint.own("has_window")) and self.greatest is not None
        self._given = set(joint.given)
        self.from_bill = bool({"tightening_torque", "preload"} & self._given)
        self.setting = self._converted("tensioner_load" if self.tensioned else "torque_setting")
        self.has_head = "head" in self._given
        typed = "preload" if self.tensioned else "tightening_torque"
        if self.unit != self._base_unit and self.setting is not None and typed not in self._given:
            self.setting = self._rounded(typed) if self.from_bill else self.target
        if self.to_yield:
            self.setting = self._converted("preload_target")

    def _converted(self, name: str) -> float | None:
        value = self.joint.own(name)
        return None if value is None else self.locale.convert(float(value), self._base_unit)

    def _rounded(self, name: str) -> float | None:
        exact = self._converted(name)
        return exact and float(wrench_setting(*_columns(exact, self.least, self.greatest))[0])

    def _word(self, key: str, **details: object) -> str:
        return self.locale.word(f"torque.{key}", **details)

    def _own(self, name: str) -> str:
        return self.joint.shown(self.joint.own_name(name))

    def figure(self, torque: float) -> str:
        return f"{format_number(torque, 3)} {self.unit}"

    @property
    def target(self) -> float | None:
        return self._rounded(f"{self._measure}_target")

    @cached_property
    def by_grade(self) -> dict[str, float]:
        """For a screw of a parts list, the setting at each grade that it may have."""
        found = None if self.held else self.joint.result.grade_torques.get(self.joint.row)
        if found is None:
            return {}
        return {grade: self.setting or self._in_unit(torque) for grade, torque in found.by_grade.items()}

    @property
    def in_aluminium(self) -> float | None:
        most = self.joint.result.grade_torques[self.joint.row].in_aluminium
        return most and min(self._in_unit(most), max(self.by_grade.values()))

    @property
    def needs_grade(self) -> bool:
        return self.setting is None and bool(self.by_grade)

    def _in_unit(self, setting: float) -> float:
        return setting if self.unit == _UNIT else rounded_down(self.locale.convert(setting, _UNIT))

    @cached_property
    def tolerance(self) -> float | None:
        share = self.joint.result.kind.parameters[self.joint.own_name("wrench_tolerance")].value
        room = float(setting_tolerance(*_columns(self.setting, self.least, self.greatest, share))[0])
        return room if self.has_window and math.isfinite(room) else None

    @cached_property
    def errors(self) -> list[str]:
        """The rules that the joint fails. That a parts list gives no loads is said once, for the whole list."""
        if self.joint.verdict != "fail":
            return []
        failed = [check for check in self.joint.checks if check.status_code is Status.FAIL]
        rules = [check.rule for check in failed if check.severity == "error"] or [check.rule for check in failed]
        return [rule for rule in rules if rule != UNCHECKED_RULE or not self.joint.own("parts_list")]

    @property
    def held(self) -> bool:
        """Whether nobody should tighten this joint yet."""
        if self.joint.own("parts_list"):
            return bool(self.errors) or self.joint.unreadable
        return self.joint.verdict == "fail"

    @property
    def outside(self) -> str:
        """`above` or `below` where the bill's torque misses the window."""
        if self.setting is None or self.least is None or self.greatest is None or not self.has_window:
            return ""
        if self.setting > self.greatest and not math.isclose(self.setting, self.greatest):
            return "above"
        return "below" if self.setting < self.least and not math.isclose(self.setting, self.least) else ""

    @property
    def tone(self) -> str:
        if self.held:
            return "fail"
        if self.outside:
            return "warning"
        return "pass" if self.has_window and self.joint.verdict != "unchecked" else "unchecked"

    @property
    def amount(self) -> str:
        """The setting with its tolerance, whether or not it may be used."""
        if self.setting is None:
            return ""
        if self.to_yield:
            return self._word("to-yield", load=self.figure(self.setting))
        tolerance = f" ± {format_number(self.tolerance)}" if self.tolerance else ""
        figure = f"{format_number(self.setting)}{tolerance} {self.unit}"
        return self._word("tension", load=figure) if self.tensioned else figure

    @property
    def heading(self) -> str:
        return self._word("force-heading") if self.is_force else self.locale.word("report.torque")

    @property
    def instruction(self) -> str:
        """What stands where the fitter looks for the torque."""
        if self.held:
            return self._word("hold")
        if self.setting is None:
            return self._word("by-grade" if self.needs_grade else "none")
        return self.amount if self.tone == "pass" else self._word("see-remark", torque=self.amount)

    @property
    def ends(self) -> tuple[float, float] | None:
        """The least and the greatest setting, where there is one to choose."""
        return None if self.to_yield or self.least is None or self.greatest is None else (self.least, self.greatest)

    @property
    def limits(self) -> tuple[str, str]:
        """What sets each end of the window."""
        return self._own("least_set_by"), self._own("greatest_set_by")

    @property
    def thread(self) -> str:
        diameter = self.joint.shown("diameter") if self.joint.value("diameter") else self._word("no-thread")
        return str(self.joint.value("thread") or diameter).replace("x", "×")

    @property
    def _inches(self) -> bool:
        return bool(self.joint.value("thread_system") == "unified")

    @property
    def length(self) -> str:
        length = self.joint.value("length") if "length" in self._given else None
        if not length:
            return ""
        return f"{format_number(length / INCH)} in" if self._inches else format_number(length)

    @property
    def size(self) -> str:
        return (" × " if self._inches else "×").join(filter(None, (self.thread, self.length)))

    @property
    def number(self) -> float | None:
        """The bolts of the joint, or the screws that a parts list buys."""
        number: float | None = self.joint.own("bought" if self.joint.own("parts_list") else "count")
        return number

    @property
    def bolts(self) -> str:
        return self.size if self.number is None else f"{format_number(self.number)} × {self.size}"

    @property
    def grade(self) -> str:
        parts = [self._own(name) for name in ("grade", "coating") if self.joint.own(name) not in (None, "none")]
        return ", ".join(parts) or "–"

    @property
    def lubricant(self) -> str:
        """The lubricant if the bill names one, and the friction that the torque was worked with."""
        if self.tensioned:
            return self._word("no-friction")
        by_factor = self.joint.uses("nut_factor", self.joint.own_name("torque_lever"))
        names = ("nut_factor",) if by_factor else ("thread_friction", "head_friction")
        values = dict.fromkeys(format_number(value, 3) for name in names if (value := self.joint.value(name)))
        friction = f"{'K' if by_factor else 'μ'}\u00a0=\u00a0{' / '.join(values) or '?'}"
        if self.joint.own("lubricant"):
            return self.locale.say([self._own("lubricant"), friction])
        return friction if self.friction_is_typed else self._word("friction-assumed", friction=friction)

    @property
    def friction_is_typed(self) -> bool:
        return bool(self._given & {"nut_factor", "thread_friction", "head_friction"})

    @property
    def basis(self) -> str:
        bolt = self._word("basis", size=self.size, grade=self.grade, lubricant=self.lubricant)
        figures = [f"{grade} → {self.figure(torque)}" for grade, torque in self.by_grade.items()]
        grades = self._word("by-grade-figures", figures=figures) if self.needs_grade else ""
        tool = "assumes-yield" if self.to_yield else "assumes-tensioner" if self.tensioned else "assumes"
        return self.locale.sentences([grades, bolt, self._word(tool)])

    @property
    def cautions(self) -> list[str]:
        """What speaks against simply applying the setting."""
        return list(self._cautions())

    def _cautions(self) -> Iterator[str]:
        if not self.has_window:
            yield self._why_no_window()
            if self.setting is not None:
                yield self._word("bill-unproven", torque=self.amount)
        elif self.setting is None:
            yield self._why_unknown("torque_setting")
        elif self.outside and self.target is not None:
            yield self._word(self.outside, torque=self.amount, target=self.figure(self.target))
        elif self.held:
            yield self._word("as-drawn-force" if self.is_force else "as-drawn", torque=self.amount)

    @property
    def standing(self) -> str:
        """What is wrong with the joint itself. A sheet says this in its own words."""
        if self.held:
            return self._word("fails", rules=self.errors[:4]) if self.errors else self._word("bad-input")
        return self._word("not-judged") if self.joint.verdict == "unchecked" else ""

    @property
    def schedule_remark(self) -> str:
        return self.locale.sentences([self.standing, *self.remarks])

    def _why_no_window(self) -> str:
        if self.least is not None and self.greatest is not None:
            needs, stands = self.limits
            ends = {"least": self.figure(self.least), "greatest": self.figure(self.greatest)}
            return self._word("empty", needs=needs, stands=stands, **ends)
        if self.joint.own("fastener_rated") is None and (reason := self._why_unknown("fastener_rated")):
            return reason
        if not {"grade", "yield_strength"} & self._given:
            return self._word("no-grade")
        return self._word("unknown", reason=self._why_unknown(f"{self._measure}_greatest"))

    def _why_unknown(self, name: str) -> str:
        return self.joint.why_unknown(self.joint.own_name(name))

    @property
    def remarks(self) -> list[str]:
        """The cautions, and what else a fitter must know of this joint."""
        remarks = self.cautions
        if self.from_bill and self.tone == "pass":
            remarks.append(self._word("from-torque" if "tightening_torque" in self._given else "from-preload"))
        return [*remarks, *self.practice]

    @property
    def practice(self) -> list[str]:
        """What a fitter must know whatever the setting."""
        return [*([self._word("maker")] if self.joint.own("pattern_fixed") else []), *self.given_practice]

    @property
    def given_practice(self) -> list[str]:
        remarks = []
        for name in ("tightening_method", "locking"):
            if name in self._given and self.joint.value(name) not in ((), ("none",), "torque_wrench"):
                title = self.joint.result.kind.variables[name].title
                remarks.append(self._word("stated", title=title, value=self.joint.shown(name)))
        return remarks

    @property
    def against_the_method(self) -> str:
        """Why the preload of the calculation below is not the one that the torque gives."""
        if self.from_bill or not self.has_window or not self._case.value("preload") or self.joint.own("applies_target"):
            return ""
        if self._case.shown("preload") == self._own("preload_target"):
            return ""
        slack = self.joint.own("at_target") and self._case.value("preload") < self.joint.own("preload_target")
        key = "force-differs" if self.is_force else "gb-differs" if slack else "method-differs"
        return self._word(key, preload=self._case.shown("preload"), target=self._own("preload_target"))


def worked_torque_title(joint: Joint) -> str:
    """Return a name for the `tightening_torque` that a method works out, which is not the torque to apply."""
    return joint.result.locale.word("torque.at-required" if joint.own("works_from_need") else "torque.at-method")


def _columns(*figures: object) -> list[np.typing.NDArray[np.float64]]:
    return [np.array([figure], float) for figure in figures]
