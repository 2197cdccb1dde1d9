"""Bolt and nut grades.

grade = class ["S" | "级"] | ("A2" | "A4") "-" strength | ("SAE" | "Grade" | "Gr") digit | "B7" | "A325" | "A490"
"""

import re
from functools import cache

from checker.bill.designations.scanner import GAP, Scanner
from checker.bill.records import Reading
from checker.standards.tables import standard

_STAINLESS = r"(?<![a-z\d])(a[24])l?\s*[- ]?\s*(\d\d)(?![\d.]|\s*(?:mm|x|pc|个))"
_SAE = r"(?<![a-z])(?:sae\s*(?:j\s*429)?\s*(?:grade|gr\.?)?|grade|gr\.?)[\s-]*(\d)(?![\d.])"
_ASTM = (
    r"(?<![a-z\d])(?:(?:astm\s*)?(?:a\s*193|f\s*3125)[\s,-]*(?:grade|gr\.?)?\s*|astm\s*)?(b7|a307|a325|a490)(?![a-z\d])"
)
_WORDS = r"property|class|klasse|festigkeit\w*|grade|gr|cl|fk|kl|iso\s*898(?:-\d)?|级|性能等|强度等?|[\W_\x00]"


@cache
def _classes() -> re.Pattern[str]:
    """A class that is no part of a size: not after M, nor after the first x, nor before mm."""
    names = "|".join(re.escape(row["grade"]) for row in standard("bolt_grades").rows() if row["system"] == "iso")
    return re.compile(
        rf"(?<![\d.])(?<!m)(?:(?<!x)(?<!x )|(?<=x\d\dx)|(?<=x\d\d\dx))({names})s?(?![\d]|\.\d|\s*mm|\s*x\s*\d)"
    )


def take_grade(scanner: Scanner) -> str | None:
    """ASTM A307 has the strengths of SAE 1."""
    grades: set[object] = {found[1] for found in scanner.take_all(_classes())}
    grades |= {f"{found[1]}-{found[2]}".upper() for found in scanner.take_all(_STAINLESS)}
    grades |= {found[1].upper().replace("A307", "SAE 1") for found in scanner.take_all(_ASTM)}
    grades |= {f"SAE {found[1]}" for found in scanner.take_all(_SAE)}
    grade = scanner.only(grades, "grade")
    return None if grade is None else str(grade)


def known_grade(scanner: Scanner, grade: str | None, table: str = "bolt_grades") -> str:
    known = standard(table).columns["grade"].tolist()
    if grade is None or grade not in known:
        raise scanner.refuse("unknown-grade", grades=known)
    return grade


def read_grade(text: str) -> Reading:
    scanner = Scanner(text)
    scanner.take_standards()
    grade = take_grade(scanner)
    scanner.take(rf"(?<={GAP})\s*/\s*\d{{1,2}}$")  # The nut's class, as in 8.8/8.
    if scanner.has(r"\d|\?|\bnot?\b|不(?!锈)|非"):
        grade = None
    return Reading(known_grade(scanner, grade))


def read_nut_grade(text: str) -> Reading:
    scanner = Scanner(text)
    scanner.take_standards()
    number = re.sub(_WORDS, "", scanner.text) if not scanner.has(r"\d\.\d|sae") else ""
    if number.isdigit() and not (scanner.has(r"gr") and number in "258"):
        return Reading(known_grade(scanner, number, "nut_grades"))
    # A nut that is listed with its bolt's class, 8.8, is of class 8.
    return Reading(known_grade(scanner, (take_grade(scanner) or "").partition(".")[0], "nut_grades"))
