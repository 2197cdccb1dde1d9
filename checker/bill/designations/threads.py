"""Fastening threads.

metric  = "M" size {("x" | "-" | " ") number ["mm"]}     a number is the pitch if it can be one, else the length
unified = (["#"] number | inches) ("-" threads-per-inch [series] | series) [class] ["x" length]
"""

import re
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from checker.bill.designations.scanner import GAP, INCH_MARK, INCHES, NUMBER, Scanner, inches, unusual
from checker.bill.records import Remark
from checker.core.units import INCH
from checker.standards.tables import standard

_NOT_A_SIZE = (
    r"(?!\s*(?:x(?!\s*[\dp.])|pcs?\b|pieces?|off\b|шт|stk|st\b|stück|[个颗件只枚套])|[a-wyz](?<![ml])|/\d+\"|\.\d)"
)
_METRIC = re.compile(
    rf"(?<![a-wyz])[ab]?m\s?(?P<size>{NUMBER})(?P<tail>(?:(?:\s*[x-]\s*|\s+)(?:p\s*)?{NUMBER}(?:\s*mm|p\b|{_NOT_A_SIZE}))*)"
)
_TOLERANCE = r"\s*-\s*(?:[3-8][efgh]){1,2}(?:/(?:[3-8][efgh]){1,2})?(?![a-wyz])|\s*-?\s*(?<![a-z])lh(?![a-wyz])"
_SERIES = r"un[rj]?(?:c|f|ef|s)?\b"
_UNIFIED = re.compile(
    rf"(?<![\d./a-wyz])(?P<sign>#\s*|no\.?\s*)?(?P<size>{INCHES})(?P<inch>{INCH_MARK})?"
    rf"(?:\s*-\s*(?P<tpi>\d{{1,2}}(?:\.5)?)(?![\d/.])(?:\s*tpi)?(?:[\s-]*{_SERIES})?|[\s-]*(?P<series>un[rj]?[cf])\b)"
    rf"(?:[\s-]*[123][ab]\b)?(?:\s*x\s*(?P<length>{INCHES})\s*(?P<mm>mm)?)?"
)
_STOCK_LENGTHS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 38)


@dataclass
class Thread:
    name: str
    system: str
    diameter: float
    pitch: float
    pitch_stated: bool
    length: float | None = None
    remarks: list[Remark] = field(default_factory=list)


@cache
def _sizes(table: str, key: str) -> dict[Any, dict[str, Any]]:
    return {row[key]: row for row in standard(table).rows()}


def take_metric(scanner: Scanner) -> Thread | None:
    scanner.text = re.sub(rf"{_TOLERANCE}|(?<=\d)\s*x\s*[mhu]6(?=\s*x)", "", scanner.text)
    matches = scanner.take_all(_METRIC)
    if scanner.only({float(found["size"]) for found in matches}, "size") is None:
        return None
    found = max(matches, key=lambda found: len(found[0]))
    # After the length, only an x brings a pitch; and nothing of the size may be left over.
    if scanner.has(rf"{GAP}(?:\s*x\s*|\.)\d") or re.search(r"\d\d\s*[- ]\s*\d(?:\.\d+)?$", found["tail"]):
        raise scanner.refuse("pitch-or-length")
    diameter = float(found["size"])
    listed = _sizes("metric_threads", "diameter").get(diameter, {})
    coarse = listed.get("coarse", 0) if listed.get("coarse", 0) > 0 else 0.0
    pitch, length = _pitch_and_length(scanner, diameter, [float(part) for part in re.findall(NUMBER, found["tail"])])
    if not pitch and not coarse:
        raise scanner.refuse("needs-pitch")
    name = f"M{diameter:g}" if pitch in (None, coarse) else f"M{diameter:g}x{pitch:g}"
    thread = Thread(name, "metric", diameter, pitch or coarse, pitch is not None, length)
    if thread.pitch not in (coarse, *map(float, (listed.get("fine") or "").split())):
        thread.remarks.append(unusual("pitch", thread.pitch))
    if length and length % 5 and length not in _STOCK_LENGTHS:
        thread.remarks.append(unusual("length", length))
    return thread


def _pitch_and_length(scanner: Scanner, diameter: float, numbers: list[float]) -> tuple[float | None, float | None]:
    pitches = [number for number in numbers if 0 < number <= min(diameter / 4, 8)]
    lengths = [number for number in numbers if number >= diameter / 2 and number]
    if len(pitches) > 1 or len(lengths) > 1 or len(pitches) + len(lengths) < len(numbers):
        raise scanner.refuse("pitch-or-length")
    return next(iter(pitches), None), next(iter(lengths), None)


def take_unified(scanner: Scanner) -> Thread | None:
    scanner.take_all(r"(?<![\d/.-])18-8(?!\d)")
    threads = [thread for found in scanner.take_all(_UNIFIED) if (thread := _unified(scanner, found))]
    scanner.only({thread.name for thread in threads}, "size")
    return threads[0] if threads else None


def _unified(scanner: Scanner, found: re.Match[str]) -> Thread | None:
    size, tpi = found["size"].replace(" ", "-"), float(found["tpi"] or 0)
    numbered = size.isdigit() and not found["inch"] and bool(found["sign"] or size != "1" or tpi > 40)
    listed = _sizes("unified_threads", "size").get(f"#{size}") if numbered and (not tpi or tpi >= 20) else None
    diameter = listed["diameter"] if listed else inches(size) * INCH
    listed = listed or _sizes("unified_threads", "diameter").get(round(diameter, 4), {})
    tpi = tpi or listed.get("coarse" if (found["series"] or "").endswith("c") else "fine", 0)
    if not (tpi > 0 and 0.02 <= INCH / tpi / (diameter or 1e9) <= 0.26):
        return None
    usual = tpi in (listed.get("coarse"), listed.get("fine"))
    # 2-1/4-20 may be two bolts of 1/4-20, and 3-24 may be anything.
    if not usual and not (found["sign"] or found["inch"] or "un" in found[0]) and ("-" in size or size.isdigit()):
        raise scanner.refuse("pitch-or-length")
    length = inches(found["length"]) * (1 if found["mm"] else INCH) if found["length"] else None
    name = f"{listed.get('size', size)}-{tpi:g} {'UNC' if tpi == listed.get('coarse') else 'UNF' if usual else 'UN'}"
    return Thread(name, "unified", diameter, INCH / tpi, True, length, [] if usual else [unusual("pitch", INCH / tpi)])
