"""What a column's header means."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.bill.columns.qualifiers import is_both_ways, other_spellings, qualified
from checker.bill.text import tidy
from checker.bill.unit_names import is_load_unit, is_unit, unit_in
from checker.core.fields import Field, Schema
from checker.core.patterns import regex
from checker.core.records import read_only
from checker.core.spelling import fold, nearest, squash

WEAK = "~"
"""Marks an alias that gives way to any other column for its field, as "No." does to "Joint id"."""
MAYBE = "?"
"""Marks an alias that counts only where the field has no column, and the cells read as that field."""
LONGEST_HEADER = 200
"""What follows so many characters of a header says nothing about its field."""
_CACHED = 65536
"""Every kind of joint asks about every header, and a sheet may have 16,384."""
_BRACKETS = regex(r"[(\[]([^()\[\]]*)[)\]]")
_UNIT_LEAD = regex(r"^(?:in\s+|单位\s*:?\s*|units?\s*:?\s*)", re.IGNORECASE)
_TAIL_MARKS = regex(r"\s*(?:/|,|\n|_|\sin\s|(?<!\d)\s|(?<=[\u4e00-\u9fff])(?=[A-Za-z°]))\s*")
_PARTS = regex(
    r"""
    [\n/|()\[\]]                                        # Thread / Gewinde
    | (?<=[\u4e00-\u9fff]) \s* (?=[^\u4e00-\u9fff])     # 螺纹 Thread
    | (?<=[^\u4e00-\u9fff]) (?=[\u4e00-\u9fff])         # Thread螺纹
    """,
    re.VERBOSE,
)
_SYMBOL = regex(r"\s+([A-Za-zα-ωΑ-Ω](?:_?[A-Za-z\d])?['′]?)$")
_QUALIFIER = regex(
    r"""
    \b(?: per | each | single | min | minimum | least | mean | amplitude | allow\w* | permi\w*  # Load per bolt
        | je | pro | zul\w* | x | y | z )\b
    | 单个 | 每 | 最小 | 平均 | 幅 | 许用
    """,
    re.VERBOSE,
)
_TONNES_OR_KIPS = regex(r"[\s(\[/][TkK][)\]]?$")
_CHINESE = regex(r"[\u4e00-\u9fff]")


@read_only(slots=True)
class Header:
    """`unit` is as typed. With no field, `name` is the header without its unit and `near` what a part of it matched."""

    field: Field | None
    unit: str = ""
    weak: bool = False
    name: str = ""
    near: Field | None = None
    later: bool = False
    """Only a word that was added after release 1.0.0 matches it."""
    chosen: bool = False
    """The config says how to read it."""
    per_bolt: bool = False
    both_ways: bool = False
    case: str = ""


class ColumnChoice(NamedTuple):
    """How a user wants a column read. With no unit, that of its header holds."""

    field: str
    unit: str = ""


Choices = Mapping[str, ColumnChoice]
"""By the `choice_key` of the header."""


def choice_key(header: str) -> str:
    """Case is kept: n and N, or mN and MN, are different things."""
    return " ".join(tidy(header)[:LONGEST_HEADER].split())


def ignoring_key(header: str) -> str:
    """Case and punctuation are dropped, but not the signs that tell `Fz %` from `Fz`."""
    return squash(header) + "".join(re.findall("[%±]", tidy(header)))


class Headers:
    """The header words of one kind of joint."""

    def __init__(self, schema: Schema, choices: Choices | None = None, later_words: bool = True) -> None:
        self.schema = schema
        self.choices = choices or {}
        self._earlier = Headers(schema, later_words=False) if later_words else None
        """The words of release 1.0.0 and of the company, which win over those that we have added since."""
        self._resolved = lru_cache(_CACHED)(self._with_qualifiers)

    @cached_property
    def known(self) -> Mapping[str, tuple[Field, bool]]:
        return _known_words(self.schema, later_words=self._earlier is not None)

    @cached_property
    def _telling_words(self) -> list[str]:
        return [name for name, (_, weak) in self.known.items() if not weak and len(name) > 2]

    def resolve(self, text: str, group: str = "") -> Header:
        """`group` is the heading above. It may complete the name or lend its unit."""
        return self._resolved(text, group)

    def _with_qualifiers(self, text: str, group: str) -> Header:
        header, words = self._plain(text, group), tidy(text)[:LONGEST_HEADER]
        own, heading = qualified(words), tidy(group)[:LONGEST_HEADER]
        if header.field and header.chosen:
            per_bolt = header.field.is_acting_load and self._takes(header.field, own.per_bolt, "", "")
            header = replace(header, per_bolt=per_bolt and bool(own.per_bolt), case=own.case)
        elif header.field and header.field.name == "load_case" and own.case and not own.rest:
            header = Header(None, name=words)  # "Case B" heads the loads of that case, and not names of cases.
        elif header.field is None:
            header = self._respelt(words, group) or self._without_qualifiers(words, heading) or header
        if header.field and header.field.unit and is_both_ways(f"{words} {heading if header.field.load else ''}"):
            if header.field.least:
                return replace(header, both_ways=True)
            if header.field.load and not header.chosen:
                return Header(None, header.unit, name=words, near=header.field)
        return header

    def _respelt(self, words: str, group: str) -> Header | None:
        readings = (self._plain(spelling, group) for spelling in other_spellings(words))
        return next((replace(header, later=True) for header in readings if header.field), None)

    def _without_qualifiers(self, words: str, heading: str) -> Header | None:
        own, above = qualified(words), qualified(heading)
        if own.rest == words and not above.per_bolt:
            return None
        rest = (own.rest, above.rest if above.per_bolt else heading) if squash(own.rest) else (above.rest, "")
        found = self._plain(*rest)
        found = found if found.field else self._respelt(*rest) or found
        if not found.field or not self._takes(found.field, own.per_bolt, above.per_bolt, own.case):
            return None
        per_bolt = bool(own.per_bolt or above.per_bolt) and found.field.is_acting_load
        if not found.field.is_acting_load:
            return found if own.per_bolt or above.per_bolt else None
        field = self.schema.fields.get(found.field.least) if own.least else found.field
        return replace(found, field=field, per_bolt=per_bolt, case=own.case or own.per_bolt) if field else None

    def _takes(self, field: Field, per_bolt: str, under_per_bolt: str, case: str) -> bool:
        """Only a force can be multiplied by the count. A preload is that of one bolt anyway."""
        if case and not field.is_acting_load:
            return False
        if field.is_acting_load and (per_bolt or under_per_bolt):
            return field.unit == "N" and "count" in self.schema.fields
        return not per_bolt or field.name in ("preload", "tightening_torque")

    def _plain(self, text: str, group: str) -> Header:
        keys, unknown = _keys(text)
        choice = self.choices.get(choice_key(text)) if self.choices else None
        if choice and choice.field in self.schema.fields:
            return Header(self.schema.fields[choice.field], choice.unit or unknown.unit, name=text, chosen=True)
        if not group and self.known.keys().isdisjoint(keys):
            return unknown
        header = self._resolve(text, group)
        earlier = self._earlier._plain(text, group) if self._earlier else header
        if earlier.field and (header.field is None or header.field is earlier.field):
            return earlier
        return replace(header, later=header.field is not None)

    def _resolve(self, text: str, group: str) -> Header:
        named = self.schema.fields.get(text)
        if named and not (group or named.internal or named.later):
            return Header(named)
        own = self._alone(tidy(text)[:LONGEST_HEADER])
        if own.field and own.field.unit == "N" and not own.unit and _TONNES_OR_KIPS.search(tidy(text)):
            return Header(None, name=own.name, near=own.field)
        if not group:
            return own
        heading, unit = split_unit(tidy(group)[:LONGEST_HEADER], marked_only=True)
        unit = unit or (heading.strip("()[]") if is_unit(heading.strip("()[]")) else "")
        for name in (f"{heading} {own.name}", f"{own.name} {heading}", f"{own.name} {heading.removesuffix('s')}"):
            if found := self.known.get(squash(name)):
                return Header(found[0], own.unit or unit, found[1])
        if own.field is None:
            return own
        if own.field.load and own.field.unit and (_QUALIFIER.search(fold(heading)) or qualified(heading).per_bolt):
            return Header(None, own.unit, name=f"{heading} {own.name}", near=own.field)
        lends = not own.unit and unit and own.field.unit and unit_in(own.field.unit, unit)
        return Header(own.field, unit if lends else own.unit, own.weak, own.name)

    def _alone(self, text: str) -> Header:
        if found := self.known.get(squash(text)):
            unit = split_unit(text, True)[1] if text[-1:] in ")]" or "/" in text else ""
            return Header(found[0], "%" if text.endswith("%") else unit, found[1], text)
        name, unit = split_unit(text)
        if found := self._named(name):
            return Header(found[0], unit, found[1], name)
        parts, inner_unit = _parts(name)
        unit = unit or inner_unit
        matches = {
            part: found
            for part in parts
            if len(squash(part)) > 2 or _CHINESE.search(part)
            if (found := self._named(part))
        }
        if len({field.name for field, _ in matches.values()}) != 1:
            strong = [field for field, weak in matches.values() if not weak]
            return Header(None, unit, name=name, near=strong[0] if strong else None)
        field, weak = min(matches.values(), key=lambda match: match[1])
        if all(_is_harmless(part, name, matches) for part in parts if part not in matches):
            return Header(field, unit, weak, name)
        return Header(None, unit, name=name, near=None if weak or field.type == "text" else field)

    def _named(self, name: str) -> tuple[Field, bool] | None:
        whole, bare = _spellings(name)
        return self.known.get(whole) or self.known.get(bare)

    def nearest(self, header: Header) -> Field | None:
        word = squash(header.name)
        if header.near or len(word) < 3:
            return header.near
        found = nearest(word, self._telling_words, 80)
        return self.known[found][0] if found else None


@lru_cache(maxsize=128)
def _known_words(schema: Schema, later_words: bool) -> dict[str, tuple[Field, bool]]:
    """Return each word's field, and whether the word is weak. All reviews with this schema share the result."""
    fields = [field for field in schema.fields.values() if not field.internal]
    spellings = [(field, title, False) for field in fields for title in (field.title.en, field.title.zh)]
    aliases = ((field, alias) for field in fields for alias in field.aliases if not alias.startswith(MAYBE))
    spellings += [(field, alias.removeprefix(WEAK), alias.startswith(WEAK)) for field, alias in aliases]
    spellings += [(field, field.name, False) for field in fields]
    words = {
        squash(word): (field, weak) for field, word, weak in spellings if later_words or word not in field.later_words
    }
    words.pop("", None)
    return words | _known_words(schema, later_words=False) if later_words else words


@lru_cache(maxsize=_CACHED)
def _keys(text: str) -> tuple[set[str], Header]:
    """Return every word by which a header may be known, and what it is to a kind that knows none of them."""
    text = tidy(text)[:LONGEST_HEADER]
    name, unit = split_unit(text)
    parts, inner_unit = _parts(name)
    keys = {squash(text), *(key for part in (name, *parts) for key in _spellings(part))}
    return keys, Header(None, unit or inner_unit, name=name)


@lru_cache(maxsize=_CACHED)
def _parts(name: str) -> tuple[tuple[str, ...], str]:
    """Split a header into its lines, languages and brackets, and return the first unit among them too."""
    parts = [split_unit(part.strip()) for part in _PARTS.split(name)]
    return tuple(part for part, _ in parts if squash(part)), next((unit for _, unit in parts if unit), "")


@lru_cache(maxsize=_CACHED)
def _spellings(name: str) -> tuple[str, str]:
    """A name may end in its symbol, as in `Axial load Fa`, but `Shear load y` is another field."""
    symbol = _SYMBOL.search(name)
    bare = name[: symbol.start()] if symbol and not _QUALIFIER.search(symbol[1].lower()) else name
    return squash(name), squash(bare)


def _is_harmless(part: str, name: str, matched: Mapping[str, object]) -> bool:
    """A symbol or a translation beside a known name changes nothing; "per bolt" or "min" does."""
    if _QUALIFIER.search(fold(part)) and part != "z":
        return False
    bracketed = any(part in inside for inside in _BRACKETS.findall(name))
    if len(squash(part)) <= 2 and not _CHINESE.search(part):
        return not bracketed or not squash(part).islower() or len(squash(part)) == 1 or part[0].isupper()
    return not bracketed and all(bool(_CHINESE.search(part)) != bool(_CHINESE.search(other)) for other in matched)


@lru_cache(maxsize=_CACHED)
def split_unit(text: str, marked_only: bool = False) -> tuple[str, str]:
    """Split `Axial load (kN)`, `轴向载荷/kN` or `Axialkraft in kN` into the name and the unit."""
    if len(text) > 2 * LONGEST_HEADER:
        return text, ""
    units = [found for found in _BRACKETS.finditer(text) if _is_header_unit(_UNIT_LEAD.sub("", found[1].strip()), True)]
    if units:
        spellings = [_UNIT_LEAD.sub("", found[1].strip()) for found in units]
        for found in units:
            text = text.replace(found[0], " ")
        loads = [spelling for spelling in spellings if is_load_unit(spelling)]
        # "(lbf) [ea.]" says more than one unit can, so it is left to be refused.
        differ = loads and any(unit_in("", spelling) is not None for spelling in spellings)
        return text.strip(), ", ".join(spellings) if differ else spellings[0]
    for mark in _TAIL_MARKS.finditer(text):
        strong = "/" in mark[0] or "in" in mark[0] or "\n" in mark[0]
        if mark.start() and (strong or not marked_only) and _is_header_unit(text[mark.end() :], strong):
            return text[: mark.start()], text[mark.end() :]
    return text, ""


def _is_header_unit(spelling: str, marked: bool) -> bool:
    """A lone letter after a name is its symbol, as in `Force F` or `Torque (T)`, unless it can only be a unit."""
    if spelling in ("T", "F", "C", "M", "n", "k", "x", "X", "f", "c", "1"):
        return False
    return is_unit(spelling) and (marked or len(spelling) > 1 or spelling in "N°%")


def for_kinds(schemas: Iterable[Schema], choices: Choices | None = None) -> dict[str, Headers]:
    return {schema.kind: Headers(schema, choices) if choices else _usual_headers(schema) for schema in schemas}


@lru_cache(maxsize=128)
def _usual_headers(schema: Schema) -> Headers:
    """All reviews with this schema share them, so that the headers of a bill are not worked out after each edit."""
    return Headers(schema)
