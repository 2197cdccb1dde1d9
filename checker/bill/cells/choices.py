"""Choices in people's words: load types, materials, locking. Negations and doubts count for nothing."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from checker.bill.designations.asides import GRAMMARS, beside_locking
from checker.bill.designations.material_names import misspelt, spellings
from checker.bill.designations.treatments import read_treated, take_condition
from checker.bill.meaning import Reading, Remark
from checker.bill.text import quoted, says_none, tidy
from checker.core.fields import Choice, Field
from checker.core.patterns import regex
from checker.core.problems import ReadError
from checker.core.spelling import fold, squash, suggestion
from checker.core.words import Message
from checker.standards.materials import materials

_YES = frozenset(["true", "yes", "y", "1", "x", "ja", "j", "wahr", "是", "有", "对", "需要", "√", "✓", "✔"])
_NO = frozenset(["false", "no", "n", "0", "nein", "falsch", "否", "不", "不是", "不需要"])
_NEGATION = regex(
    r"""
    \b(?: no(?!\.?\s*\d) | not | non | none | never | without | w/o | don'?t    # "no washer", but not "No. 243"
        | omit\w* | removed | deleted | missing | forbidden | prohibited
        | kein\w* | ohne | nicht | entfaellt | verboten )\b
    | -free\b | frei\b
    | 无 | 不(?!锈) | 未 | 没 | 禁 | 非(?!金属) | 免 | 勿 | 取消                # but not 不锈钢 or 非金属
    """,
    re.VERBOSE,
)
_DOUBT = regex(
    r"""
    \b(?: or | oder | bzw | either | optional\w* | if | maybe | tb[cd] | instead | ggf | evtl | wahlweise
        | alternativ\w* | statt | bedarf | request | recommended | as\ (?:needed|required) )\b  # Loctite as needed
    | [?/] | 或 | 可选 | 待定 | 必要时 | 视情况 | 代替 | 建议
    """,
    re.VERBOSE,
)
_CLAUSES = regex(r"[+,;\n]|\b(?:but|aber|plus)\b|但")
_PARTS = regex(r"\b(?:and|und|with|mit)\b|[&、和及与]")
_FILLER = regex(
    r"""
    \b(?: loads? | loading | load(?:ed)? | last | belastung | only | type | form    # "static load only" is static
        | and | und | with | mit | en | gb | din | aisi | sae | astm | steel )\b
    | 载荷 | 负载 | 材料 | 型 | [\W_]
    """,
    re.VERBOSE,
)
_BESIDE_A_BRAND = regex(
    r"""
    \b(?: blue | red | green | purple | blau | rot | medium | high | low | strength | mittelfest | hochfest
        | apply | applied | use | on | to | the | all | threads? | screws? | bolts?     # apply Loctite to all threads
        | no | nr | r | tm | m\d+ )\b
    | [涂抹加胶蓝红色中高低强度] | [\W_]
    """,
    re.VERBOSE,
)
_GASKET_BUILDS = {"o_ring", "ring_joint", "spiral_wound", "fibre"}
_BESIDE_A_PART = regex(
    r"""
    \b(?: gaskets? | seals? | sheet | flat | thick | shore | mm | filled | filler | bonded | ss | dichtung | x | two
        | reinforced | composite | flange )\b
    | (?<![a-z]) [a-z]{0,2} -? \d (?:[\d.x]|\s x)* \s? [a-z]{0,2} (?![a-z])      # C-4400, 70A, 120x3, 316L
    | 复合 | 增强 | 耐油 | 耐?高温 | 密封 | 法兰 | [垫片厚板两个×]
    """,
    re.VERBOSE,
)
_PIECES = regex(r"[a-z]+|\d+(?:\.\d+)?|[^\W\da-z_]")
_LONGEST_PHRASE = 10
_PLURALS = ("s", "n", "e", "en")
NOTHING = "none"


def read_boolean(text: str) -> Reading:
    word = fold(text)
    if word in _YES or word in _NO or says_none(text):
        return Reading(float(word in _YES))
    raise ReadError(Message("input.not-yes-or-no", text=quoted(text)))


@lru_cache(maxsize=256)
def _phrases(choices: tuple[tuple[str, Choice], ...]) -> tuple[dict[str, str], dict[str, str]]:
    """Return the value of each phrase, folded and squashed. Many fields share the long list of materials."""
    phrases = {
        fold(tidy(phrase)): value
        for value, choice in choices
        for phrase in (*choice.aliases, choice.title.zh, choice.title.en, value)
        if phrase
    }
    return phrases, {squash(phrase): value for phrase, value in phrases.items()}


class Vocabulary:
    """The words for one field's choices."""

    def __init__(self, field: Field) -> None:
        self.field = field
        phrases, squashed = _phrases(tuple(field.choices.items()))
        own = {fold(tidy(word)): value for word, value in field.company_words.items() if word}
        self.exact = squashed | {squash(phrase): value for phrase, value in own.items()}
        self.phrases = phrases | own

    def _matches(self, text: str) -> Iterator[tuple[str, int, int]]:
        """Yield each known phrase with its span: whole words, the longest first, however they are spaced."""
        pieces, first = list(_PIECES.finditer(text)), 0
        while first < len(pieces):
            found, joined = None, ""
            for last in range(first, min(first + _LONGEST_PHRASE, len(pieces))):
                joined += pieces[last][0].replace(".", "")
                # The S of "Stahl S235" makes no plural.
                plural = len(joined) > 4 and not (pieces[last][0] in _PLURALS and text[pieces[last].start() - 1] == " ")
                forms = (joined, *(joined.removesuffix(ending) for ending in _PLURALS if plural))
                found = next(((form, last) for form in forms if form in self.exact), found)
            if found:
                yield found[0], pieces[first].start(), pieces[found[1]].end()
            first = (found[1] if found else first) + 1

    def _scan(self, text: str) -> tuple[list[str], str]:
        """Return the choices that the text names, and what is left of it."""
        matches = list(self._matches(text))
        for _, start, end in reversed(matches):
            text = f"{text[:start]} {text[end:]}"
        return [self.exact[phrase] for phrase, _, _ in matches], text

    def _negation(self, text: str) -> re.Match[str] | None:
        """Return the first one that is no part of a choice's own name, as the first word of "non-asbestos" is."""
        if squash(text) in self.exact or not (found := list(_NEGATION.finditer(text))):
            return None
        names = [range(start, end) for phrase, start, end in self._matches(text) if self.exact[phrase] != NOTHING]
        return next((it for it in found if not any(it.start() in name for name in names)), None)

    def _parts(self, text: str) -> Iterator[tuple[str, bool]]:
        """Yield each part of a phrase, and whether it is negated. A negation reaches to the end of its clause."""
        for clause in _CLAUSES.split(text):
            negated = False
            for part in _PARTS.split(clause):
                negation = self._negation(part)
                # "static without shock" affirms what stands before the word; "wire not used" does not.
                if negation and all(self._scan(half)[0] for half in (part[: negation.start()], part[negation.end() :])):
                    yield part[: negation.start()], negated
                    part = part[negation.end() :]
                negated = negated or bool(negation)
                if squash(part):
                    yield part, negated

    def read_choice(self, text: str) -> Reading:
        if (value := self.exact.get(squash(text))) and "?" not in text:
            return read_treated(value, None, text) if self.field.open else Reading(value)
        if NOTHING in self.field.choices and (says_none(text) or fold(text) in _NO):
            return Reading(NOTHING)
        if reading := self._material(text) if self.field.open else self._in_other_words(text):
            return reading
        hint = "" if _NEGATION.search(fold(text)) else self._guess(text)
        if self.field.open and not _DOUBT.search(fold(text)):
            remark = Remark(
                "input.unknown-name", "warning", Message("input.unknown-name", text=quoted(text), hint=hint)
            )
            return Reading(text, remarks=(remark,))
        raise self._unknown(text, hint)

    def knows(self, material: str) -> bool:
        return squash(material) in self.exact or self._material(material) is not None

    def _material(self, text: str) -> Reading | None:
        for spelling in spellings(fold(text)):
            rest, condition = take_condition(spelling)
            if name := self._paraphrased(rest):
                return read_treated(name, condition, text)
            # The N of CW614N is no treatment.
            if condition == "normalised" and (name := self._paraphrased(spelling)):
                return read_treated(name, None, text)
        return None

    def _guess(self, text: str) -> Message | str:
        if not self.field.open:
            return suggestion(fold(text), self.phrases)
        choices = self.field.choices.items()
        return misspelt(text, {word: name for name, choice in choices for word in (choice.title.en, *choice.aliases)})

    def _in_other_words(self, text: str) -> Reading | None:
        value = self._paraphrased(fold(text))
        grammar = GRAMMARS.get(self.field.name)
        if not value and grammar and not _DOUBT.search(_without_slashes(fold(text))):
            value = grammar(text.lower())
        return Reading(value) if value in self.field.choices else None

    def _paraphrased(self, text: str) -> str | None:
        scans = [self._scan(part) for part, negated in self._parts(text) if not negated]
        found = {value for values, _ in scans for value in values}
        plain = not any(_FILLER.sub("", rest) for _, rest in scans) and "?" not in text
        order = list(self.field.choices)
        if not found:
            return None
        if self.field.load:
            # Load types stand in rising order, so the last that is named is safe whatever else the text says.
            worst = max(found, key=order.index)
            return worst if "?" not in text and (plain or worst != order[0]) else None
        if self.field.open:
            return materials().one_of(found) if plain else None
        if self.field.name in ("gasket", "shear_relief"):
            # An O-ring of NBR is an O-ring, and a type number or a size changes nothing.
            found = found & _GASKET_BUILDS or found
            plain = "?" not in text and not any(_FILLER.sub("", _BESIDE_A_PART.sub("", rest)) for _, rest in scans)
        return found.pop() if plain and len(found) == 1 else None

    def read_set(self, text: str) -> Reading:
        if says_none(text) or fold(text) in _NO:
            return Reading(())
        found: list[str] = []
        denied: list[str] = []
        remarks = []
        folded = re.sub(r"\bw/(?!o)", " with ", fold(text))
        if _DOUBT.search(_without_slashes(folded)) and self._scan(folded)[0]:
            negated = all(negated for _, negated in self._parts(folded))
            return Reading((), remarks=() if negated else (_uncounted("input.not-definite", text),))
        latest: list[str] = []
        plain: list[str] = []
        devices: list[str] = []
        for part, negated in self._parts(folded):
            values, rest = self._scan(part)
            aside = self._asides([part]) if set(values) <= {NOTHING} else {}
            if aside and (not negated or aside == {"lubricant": "dry"}):
                plain.append(part)
            elif negated:
                # "Loctite, not applied" takes back what came just before.
                denied += values or latest
            elif not values:
                raise self._unknown(part.strip(), suggestion(part.strip(), self.phrases))
            elif self._is_other_product(part, values, rest):
                devices.append(part)
                remarks.append(_uncounted("input.other-product", part))
            else:
                devices.append(part)
                found += (latest := values)
        members = tuple(value for value in self.field.choices if value in found and value not in (NOTHING, *denied))
        return Reading(members, self._asides(plain, devices), remarks=tuple(remarks))

    def _asides(self, plain: Sequence[str], devices: Sequence[str] = ()) -> dict[str, object]:
        return beside_locking(plain, devices) if self.field.name == "locking" else {}

    def _is_other_product(self, part: str, values: list[str], rest: str) -> bool:
        """A brand that is known by numbers, such as Loctite, counts only with one of those numbers or on its own."""
        unexplained = _BESIDE_A_BRAND.sub("", rest)
        for brand, _, _ in self._matches(part):
            endings = (name.removeprefix(brand) for name in self.exact if name.startswith(brand))
            if numbers := {ending for ending in endings if ending.isdecimal()}:
                return NOTHING in values or unexplained not in ("", *numbers)
        return set(values) == {NOTHING} and len(re.sub(r"\d", "", unexplained)) > 3

    def _unknown(self, text: str, hint: Message | str) -> ReadError:
        choices = [choice.title for choice in self.field.choices.values()][:14]
        return ReadError(Message("input.unknown-choice", text=quoted(text), hint=hint, choices=choices))


def _without_slashes(text: str) -> str:
    """Drop the slashes that offer no choice."""
    return re.sub(r"(?<=[gj]b)/(?=t)|w/o", " ", text)


def _uncounted(key: str, text: str) -> Remark:
    return Remark("input.not-counted", "warning", Message(key, text=quoted(text)))
