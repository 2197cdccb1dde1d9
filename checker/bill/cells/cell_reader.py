"""Reading one cell by its field's type."""

import datetime
import re
from functools import lru_cache

from checker.bill import designations
from checker.bill.cells.choices import Vocabulary, read_boolean
from checker.bill.cells.lists import read_layers, read_points, read_segments
from checker.bill.cells.numbers import Notation, read_number, read_range
from checker.bill.designations.leftovers import with_any_words
from checker.bill.meaning import Reading
from checker.bill.raw import Broken
from checker.bill.text import LONGEST, FreeText, Scaled, Shown, as_text, is_blank, quoted, says_none, tidy
from checker.core.fields import LIST_TYPES, Field, Schema
from checker.core.joint_table import State
from checker.core.locale import format_number
from checker.core.patterns import regex
from checker.core.problems import ImpossibleError, ReadError
from checker.core.spelling import fold, squash
from checker.core.units import to_base
from checker.core.words import Message

BLANK = Reading(None, state=State.BLANK)
_ERROR_VALUE = regex(r"#(?:[A-Z/0]+[!?]|N/A|NV|#+)|Err:\d+")
_MONTHS = "jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]"
_DATE = regex(
    rf"""
      \d+ [-. ]+ (?:{_MONTHS})\w* \.? (?:[-. ]+\d+)?    # 10-Sep, which Excel makes of 10.9
    | (?:{_MONTHS})\w* [-. ]+ \d+                       # Oct-32
    | \d+月\d+日                                        # 10月9日
    | \d{{4}} ([-/.]) \d+ \1 \d+                        # 2024-10-09
    | \d+ ([/.]) \d+ \2 \d{{4}}                         # 9.10.2024
    """,
    re.IGNORECASE | re.VERBOSE,
)
_STROKES = regex("[\u0335\u0336]|~~.+~~")
_AT_MOST = regex(
    r"""
    ^ (?: max(?:imum|imal)?\.? | [≤<]=? | up\ to | bis(?:\ zu)? | 最大 | 不大于 | 不超过 | 小于 ) :? \s*
    | \s* \(? (?: max(?:imum|imal)?\.? | peak | 最大 | 以[下内] ) \)? $
    """,
    re.IGNORECASE | re.VERBOSE,
)
_ROUGHLY = regex(r"\s*\(?(?:左右|approx\.?|ca\.?)\)?$", re.IGNORECASE)
_UNDECIDED = frozenset({"tbd", "tbc", "?", "??", "???", "待定", "未知", "unknown"})


class CellReader:
    """Reads the cells of one kind of joint in one file."""

    def __init__(self, schema: Schema, notation: Notation | None = None) -> None:
        self.schema = schema
        self.notation = notation or Notation()
        self._vocabularies = _vocabularies_of(schema)

    def read(self, field: Field, cell: object, unit: str = "") -> Reading:
        """`unit` is the header's, and holds for a bare number. Raises ReadError."""
        if isinstance(cell, Broken):
            if cell.message is None:
                return Reading(None, state=State.INVALID)
            raise ReadError(cell.message)
        if field.type == "text":
            return BLANK if is_blank(cell) and not any(map(str.isalpha, str(cell))) else Reading(as_text(cell))
        numeric = field.type in ("number", "integer")
        if numeric and isinstance(cell, float | int) and not isinstance(cell, bool):
            return Reading(_in_range(field, to_base(float(cell), unit or field.unit, field.unit)))
        text = tidy(as_text(cell))
        if is_blank(text) or any(squash(text) == squash(word) for word in field.blank_words):
            return BLANK
        _refuse_non_values(field, cell, text)
        if isinstance(cell, Scaled) and unit in ("", "N"):
            raise ReadError(Message("input.format-scale", text=text))
        notation = Notation(".") if isinstance(cell, Shown) else self.notation
        if numeric:
            return _number(field, text, unit or field.unit, notation)
        if (
            says_none(text)
            and field.type != "boolean"
            and squash(text) not in self._vocabulary(field).exact
            and "none" not in field.choices
        ):
            return BLANK
        reading = self._words(field, text, unit or field.unit, notation)
        return with_any_words(reading) if isinstance(cell, FreeText) else reading

    def _words(self, field: Field, text: str, unit: str, notation: Notation) -> Reading:
        match field.type:
            case "boolean":
                return read_boolean(text)
            case "choice":
                return self._vocabulary(field).read_choice(text)
            case "set":
                return self._vocabulary(field).read_set(text)
            case "points":
                return read_points(text, unit, notation)
            case "segments":
                return read_segments(text, unit, notation)
            case "layers":
                return read_layers(text, unit, notation, self._vocabulary(field))
        if fold(text) in ("auto", "自动", "automatisch") and not field.takes_notes:
            return Reading(None, state=State.AUTO)
        return designations.PARSERS[field.parser](text)

    def _vocabulary(self, field: Field) -> Vocabulary:
        if field.name not in self._vocabularies:
            self._vocabularies[field.name] = Vocabulary(field)
        return self._vocabularies[field.name]


@lru_cache(maxsize=128)
def _vocabularies_of(_: Schema) -> dict[str, Vocabulary]:
    """Return those that have been made so far, by field. All readers of a schema share them."""
    return {}


def _number(field: Field, text: str, unit: str, notation: Notation) -> Reading:
    if says_none(text):
        return Reading(None, state=State.NONE)
    text = _ROUGHLY.sub("", text)
    if field.least or (field.is_acting_load and not field.name.endswith("_min")):
        text = _AT_MOST.sub("", text)
    try:
        return Reading(_in_range(field, read_number(text, field.unit, unit, notation)))
    except ReadError:
        ends = read_range(text, field.unit, unit, notation)
        if ends is None:
            raise
    if not field.least:
        raise ImpossibleError(Message("input.no-range", text=quoted(text)))
    return Reading(_in_range(field, ends[1]), {field.least: ends[0]})


def _refuse_non_values(field: Field, cell: object, text: str) -> None:
    if len(text) > LONGEST and field.type not in LIST_TYPES:
        raise ReadError(Message("input.too-long", text=quoted(text)))
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) or _DATE.fullmatch(text):
        raise ReadError(Message("input.date", text=quoted(text)))
    if _ERROR_VALUE.fullmatch(text):
        raise ReadError(Message("input.error-value", text=text))
    if text.startswith("="):
        raise ReadError(Message("input.unsaved-formula"))
    if _STROKES.search(text):
        raise ReadError(Message("input.strokes", text=quoted(text)))
    if fold(text) in _UNDECIDED:
        raise ReadError(Message("input.undecided", text=text))


def _in_range(field: Field, value: float) -> float:
    shown = f"{format_number(value, 6)} {field.unit}".strip()
    if not abs(value) < 1e15:
        raise ImpossibleError(Message("input.not-a-number", text=shown))
    if field.type == "integer" and value != int(value):
        raise ImpossibleError(Message("input.not-whole", text=shown))
    for key, limit, fits in (
        ("input.not-above", field.above, field.above is None or value > field.above),
        ("input.too-small", field.minimum, field.minimum is None or value >= field.minimum),
        ("input.too-large", field.maximum, field.maximum is None or value <= field.maximum),
    ):
        if not fits:
            raise ImpossibleError(Message(key, text=shown, limit=f"{limit:g} {field.unit}".strip()))
    return value
