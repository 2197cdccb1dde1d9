"""What a part's name says: its kind, its size, and its grade, material or locking."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from checker.bill.designations.bolts import read_bolt
from checker.bill.designations.heads import read_head_words
from checker.bill.designations.naming import SCREW, decided, naming, words_of
from checker.bill.parts.screws import designation, sizes_in
from checker.core.problems import ReadError
from checker.standards.materials import materials

_FILE_TYPE = r"\.(?:step|stp|ipt|sldprt|prt|par|catpart)(?:\.\d+)?"
_COPY_MARK = re.compile(rf"(?:\sv\d+|\s?\(\d+\)|\s?<\d+>|:\d+|{_FILE_TYPE}){{1,9}}$", re.IGNORECASE)
_OWN_THREAD = re.compile(
    r"""\b(?:wood|lag|coach\ screw|drywall|chipboard|concrete|anchor|tapping|tapper|sts\b|tap\b|self.?drill
    |sheet\ metal\ screw|thread.?forming|plastite|anclaje|madera|autorroscante|ancrage|st\s?\d)
    |(?:holz|blech|spanplatten)schraube|anker\b|duebel|木螺|自攻|膨胀|钻尾
    |\b(?:din\W*(?:9[567]|571|798[123]|797[1236]|7504)|iso\W*(?:1479|148[123]|7049|705[01]|1458[567]))\b""",
    re.VERBOSE,
)
_LOST_POINT = re.compile(
    r"""(?<=m[1-3])[_-](?=[56]\s?x) | (?<=x[0-2])_(?=\d\d?x)                    # M2_5x8, M10x1_25x40
    | (?:(?<=[\s_-][4-68])_(?=[68]) | (?<=[\s_-]1[02])_(?=9)) (?!\d\w)          # M8x25-8_8""",
    re.IGNORECASE | re.VERBOSE,
)
"""Some CAD systems allow no point in a name."""
_THREAD_LENGTH = re.compile(r"(M\d+ x \d\d+) x (\d+)-[NSC]\b")
"""As in the `ISO 4014 - M16 x 120 x 38-N` of SolidWorks."""
_WITH = re.compile(r"\b(?:with|mit|and)\b|\bw/|[&+带配]", re.IGNORECASE)
_LOCKING = {
    "nylon_insert_nut": r"nyloc|nylon.?(?:insert|lock)|din\W*98[25]\b|iso\W*(?:7040|10511)|gb\D{0,4}889|尼龙",
    "prevailing_torque_nut": r"din\W*(?:980|6925)\b|iso\W*(?:7042|7719|10513)\b|gb\D{0,4}618[45]\b|全金属",
    "spring_washer": r"(?:spring|split).{0,6}washer|federring|din\W*(?:12[78]|7980)\b|gb\D{0,4}(?:93|859)\b|弹簧?垫",
}
_GASKET = r"\bgasket|dichtung\b|密封垫"
_MATERIAL_WORDS = {
    "stainless": r"stainless|edelstahl|不锈钢",
    "aluminium": r"\balu(?:mini?um)?\b|铝",
    "cast_iron": r"cast iron|grauguss|铸铁",
    "brass": r"\bbrass\b|messing|黄铜",
    "steel": r"\bsteel\b|\bstahl\b",
}


class PartName(NamedTuple):
    kind: str
    """A kind of vocabulary.yaml, or nothing."""
    thread: str = ""
    diameter: float = 0.0
    length: float = 0.0
    head: str = ""
    fields: Mapping[str, str | float] = {}
    cuts_own_thread: bool = False


def plain_name(name: str) -> str:
    """Leave out the version and the number of the copy, which change from one export to the next."""
    return _COPY_MARK.sub("", name).strip() or name


@lru_cache(maxsize=4096)
def read_name(name: str) -> PartName:
    name = _LOST_POINT.sub(".", plain_name(name))
    found = naming(name)
    kind = decided(found)
    named = PartName(kind.name if kind else "", cuts_own_thread=bool(_OWN_THREAD.search(words_of(name))))
    with suppress(ReadError):
        named = named._replace(head=read_head_words(name.replace("_", " ")) or "")
    stated = {"thread_length": float(match[2])} if (match := _THREAD_LENGTH.search(name)) else {}
    name = _THREAD_LENGTH.sub(r"\1", name)
    sizes = sizes_in(name)
    if len(sizes) != 1:
        return named
    reading = read_bolt(designation(sizes[0], [name]))
    said = {**reading.hints, **reading.fills}
    return named._replace(
        kind=named.kind or (SCREW if found.head or (found.plain and sizes[0].length) else ""),
        thread=sizes[0].thread,
        diameter=float(str(said["diameter"])),
        length=sizes[0].length or 0.0,
        fields={**{field: str(said[field]) for field in ("grade", "threading", "mode") if field in said}, **stated},
    )


def what_comes_with(name: str) -> PartName:
    """Read the second half of a name such as `Screw with nut`."""
    halves = _WITH.split(name, maxsplit=1)
    return read_name(halves[1]) if len(halves) > 1 else PartName("")


@lru_cache(maxsize=4096)
def material_in(name: str) -> str:
    """A bare number may be a part's, so of those only the wrought aluminium alloys count.

    Two characters count only at the end of a longer name: a `PC housing` is seldom of polycarbonate.
    """
    if re.search(_GASKET, words_of(name)):
        return "gasket"
    words = re.findall(r"[A-Za-z\d]+(?:-T\d)?", plain_name(name))
    for at, word in enumerate(words):
        row = materials().row(word) if len(word) > 2 or 0 < at == len(words) - 1 else None
        if row and (not word.isdigit() or row["family"] == "aluminium"):
            return str(word)
    return next((material for material, words in _MATERIAL_WORDS.items() if re.search(words, words_of(name))), "")


@lru_cache(maxsize=4096)
def locking_in(name: str) -> str:
    return next((locking for locking, words in _LOCKING.items() if re.search(words, words_of(name))), "")
