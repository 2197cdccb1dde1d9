"""Bolts. The parts may stand in any order, among words that are passed over.

bolt  = [count] [standard] thread [length] [grade] [head]
count = number ("x" | "-" | "pcs" | "个" | ...) | a leading number before a word
"""

import re

from checker.bill.designations.grades import known_grade, take_grade
from checker.bill.designations.scanner import GAP, INCH_MARK, INCHES, NUMBER, Scanner, inches, present
from checker.bill.designations.threads import take_metric, take_unified
from checker.bill.records import Reading
from checker.core.units import INCH

_HEAD_STANDARDS = {
    "socket": "iso 4762|iso 7380|iso 10642|iso 12474|din 912|din 6912|din 7984|din 7991|gb 70|gb 70.1|gb 70.2|gb 70.3",
    "hex": "iso 4014|iso 4016|iso 4017|iso 4018|iso 8676|iso 8765|din 601|din 609|din 931|din 933|din 960|din 961"
    "|din 6914|din 6921|gb 27|gb 1228|gb 5780|gb 5781|gb 5782|gb 5783|gb 5785|gb 5786|gb 5787|gb 5789",
}
_HEAD_WORDS = {
    "socket": r"socket|allen|\b[sbf]hcs\b|inbus|innensechskant|zylinder(?:kopf)?schraube|内六[角方]|杯头",
    "hex": r"\bhex|\bhhcs\b|sechskant|六[角方]",
}
_OTHER_THREADS = r"(?<![a-z])(?:npt|bs[wfp]|whitworth|acme|tr\s*\d)"
_PIECES = r"pcs?\b\.?|pieces?\b|off\b|stk\b\.?|st\b\.?|stück|шт\.?|[个颗件只枚套根]"
_NUMERALS = dict(zip("一二两三四五六七八九十", (1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10), strict=True))
_STAINLESS = r"(?<![a-z\d])(?:a[24]|sus\s*3\d\d|v[24]a)(?![a-z\d])|stainless|edelstahl|不锈钢"
_JOINED_CLASS = re.compile(r"(x\s*\d{2,3})\.(3|4|5|6|8|9|10|12)\.?([689])(?!\d)[.\w]*")
"""GOST joins the class to the length: M12x60.58 is 60 long, of class 5.8."""
_MOST_BOLTS = 1000
_STEELS = (201, 301, 302, 303, 304, 316, 321, 410, 420, 430)


def read_bolt(text: str) -> Reading:
    scanner = Scanner(text)
    if scanner.has(_OTHER_THREADS):
        raise scanner.refuse("other-thread")
    standards = scanner.take_standards()
    scanner.text = scanner.text.replace(GAP, ";")
    scanner.text = _JOINED_CLASS.sub(r"\1 \2.\3 ", scanner.text)
    stainless = bool(scanner.take_all(r"(?<![\d.])1\.4\d{3}(?!\d)")) or scanner.has(_STAINLESS)
    grade = take_grade(scanner)
    scanner.text = re.sub(rf"(?:x\s*)?{GAP}", ";", scanner.text)
    thread = take_metric(scanner) or take_unified(scanner)
    if thread is None:
        raise scanner.refuse("no-thread")
    length = thread.length or _take_length(scanner)
    fills = present(
        diameter=thread.diameter,
        pitch=thread.pitch if thread.pitch_stated else None,
        thread_system=thread.system,
        length=length or None,
        grade=grade and known_grade(scanner, grade),
        count=_take_count(scanner),
        stainless=1.0 if stainless and not grade else None,
        head=_head(scanner, standards),
    )
    return Reading(thread.name, fills, {} if thread.pitch_stated else {"pitch": thread.pitch}, tuple(thread.remarks))


def _take_length(scanner: Scanner) -> float | None:
    """A length that stands apart from the thread: `L=40`, `60 mm`, `1/2" long`."""
    if found := scanner.take(rf"(?:(?<![a-z])l\s*=?|长度?|länge|length)[\s:]*({NUMBER})(?![/\"]|\s*in)"):
        return float(found[1])
    if found := scanner.take(rf"(?<![\d./])({INCHES}){INCH_MARK}"):
        return inches(found[1]) * INCH
    lengths = {float(found[1]) for found in scanner.take_all(rf"(?<![\d.])({NUMBER})\s*mm")}
    return lengths.pop() if len(lengths) == 1 else None


def _take_count(scanner: Scanner) -> object:
    marked = rf"(?<![\w.#/-])(\d{{1,4}})\s*(?:x(?![a-z])|{_PIECES}|-\s*(?={GAP}))|(?:qty|数量|anzahl)[.:\s]*(\d{{1,4}})"
    scanner.text = re.sub(r"(?<=[^\x00-\x7f])(?=\d)", " ", scanner.text)
    counts: set[object] = {float(found[1] or found[2]) for found in scanner.take_all(marked)}
    if found := scanner.take(f"(?<![{''.join(_NUMERALS)}])([{''.join(_NUMERALS)}])[个颗件只枚套根]"):
        counts.add(float(_NUMERALS[found[1]]))
    leading = re.match(rf"([1-9]\d{{0,2}})\s+(?!mm|in\b|steel|钢)[a-z{GAP}]", scanner.text)
    if not counts and leading and int(leading[1]) not in _STEELS:
        counts.add(float(leading[1]))
    if not counts <= set(range(1, _MOST_BOLTS + 1)):
        raise scanner.refuse("no-count")
    return scanner.only(counts, "count")


def _head(scanner: Scanner, standards: list[str]) -> object:
    heads: set[object] = {head for head, known in _HEAD_STANDARDS.items() if set(known.split("|")) & set(standards)}
    # "Hex socket" is a socket, and a hex nut beside the bolt says nothing of its head.
    scanner.take_all(r"hex\w*\s*nuts?|sechskantmutter|六角螺母")
    heads |= set([head for head, words in _HEAD_WORDS.items() if scanner.has(words)][:1])
    return scanner.only(heads, "head")
