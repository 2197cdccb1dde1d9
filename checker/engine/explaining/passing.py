"""Saying which values of the one number that an unchecked rule lacks would pass."""

from collections import defaultdict

import numpy as np

from checker.core.fields import Field
from checker.core.locale import Locale, format_number
from checker.engine.explaining.causes import CauseTracer
from checker.engine.explaining.probing import Influence, Prober
from checker.engine.explaining.ranges import Passing, RangeFinder

_FEWEST_AT_ONCE, _MOST_AT_ONCE = 8, 1000
"""A search takes in the joints that follow, and the more of them the more messages have been asked for."""


class PassingValues:
    def __init__(self, causes: CauseTracer, locale: Locale) -> None:
        self.causes = causes
        self.frame = causes.frame
        self.locale = locale
        self._finders: dict[tuple[str, str], RangeFinder] = {}
        self._said: dict[str, dict[int, str]] = defaultdict(dict)

    def sentence(self, rule: str, row: int, needs: tuple[str, ...]) -> str:
        """Return the sentence for an unchecked rule that `needs` these columns, or nothing if none is certain."""
        field = self.frame.kind.schema.fields[needs[0]] if len(needs) == 1 else None
        if field is None or field.type not in ("number", "integer"):
            return ""
        if row not in self._said[rule]:
            self._search(rule, field, row)
        return self._said[rule][row]

    def _search(self, rule: str, field: Field, row: int) -> None:
        finder = self._finder(rule, field)
        lacking, others = np.zeros((2, self.frame.size), bool)
        for cause, rows in self.causes.of_rule(rule).items():
            lacking |= rows & (field.name in cause.needs)
            others |= rows & any(name != field.name for name in cause.needs)
        said = self._said[rule]
        lacking[list(said)] = False
        size = min(max(4 * len(said), _FEWEST_AT_ONCE), _MOST_AT_ONCE)
        block = row + np.flatnonzero((lacking & ~others)[row:])[:size]
        said |= dict.fromkeys([row, *block.tolist()], "")
        asked = block[finder.prober.answerable[block]]
        answers = finder.find(asked) if len(asked) else []
        sentences = {found: self._say(field, found) if found else "" for found in set(answers)}
        said |= zip(asked.tolist(), map(sentences.__getitem__, answers), strict=True)

    def _finder(self, rule: str, field: Field) -> RangeFinder:
        if (rule, field.name) not in self._finders:
            prober = Prober(self.frame, rule, self.frame.kind.kept(Influence, field.name))
            self._finders[rule, field.name] = RangeFinder(prober, field, self.locale.unit(field.unit))
        return self._finders[rule, field.name]

    def _say(self, field: Field, found: Passing) -> str:
        word, title = self.locale.word, self.locale.say(field.title)
        # "Free length" loses its capital within a sentence; "VDI factor" and "Young's modulus" keep theirs.
        what = title[0].lower() + title[1:] if title[1:2].islower() and "'s " not in title else title
        if not found.ranges:
            return word("checks.holds-never", what=what)
        if found.ranges == ((None, None),):
            return word("checks.holds-always" if found.applies else "checks.applies-never", what=what)
        values = word("checks.or").join(self._range(low, high, field.unit) for low, high in found.ranges)
        return word("checks.holds-if" if found.applies else "checks.applies-not-if", what=what, values=values)

    def _range(self, low: float | None, high: float | None, base: str) -> str:
        unit = self.locale.unit(base)
        gap = "" if unit in ("", "°") else " "
        ends = {
            name: f"{format_number(number)}{gap}{unit}"
            for name, number in (("low", low), ("high", high))
            if number is not None
        }
        if len(ends) == 1:
            return self.locale.word("checks.at-most" if low is None else "checks.at-least", **ends)
        if low and high and low == -high and base != "°C":
            return self.locale.word("checks.either-way", **ends)
        return self.locale.word("checks.exactly" if low == high else "checks.from-to", **ends)
