"""Threads of power screws.

screw = ("Tr" | "T" | "S" | "B" | "Sq") size "x" lead ["(P" pitch ")"] | inches "-" threads-per-inch "Acme" | ball screw
"""

from checker.bill.designations.scanner import INCH_MARK, INCHES, NUMBER, Scanner, inches, unusual
from checker.bill.records import Reading
from checker.core.units import INCH
from checker.standards.tables import standard

_FORMS = {
    "Tr": ("trapezoidal", r"tr|t|梯形(?:螺纹)?"),
    "Sq": ("square", r"sq(?:uare)?|矩形(?:螺纹)?"),
    "S": ("buttress", r"s|b|buttress|锯齿形?(?:螺纹)?"),
}
_SEVERAL_STARTS = r"(?:[2-9]|two|double|multi|zwei|mehr)[\s-]*(?:start|gängig)|[2-9双两三四多][头线]"
_BALL = r"ball|kugel|\bkgt|滚珠|(?<![a-z])(?:[sd]f[uinesk]h?|rm)\s*\d{4}"


def read_power_screw(text: str) -> Reading:
    scanner = Scanner(text)
    scanner.take_standards()
    if scanner.has(_BALL):
        return Reading(text, {"thread_form": "ball"})
    if scanner.has("acme"):
        return _acme(scanner)
    for prefix, (form, words) in _FORMS.items():
        sizes = rf"(?<![a-z])(?:{words})\s*({NUMBER})\s*x\s*({NUMBER})(?:[\s(\[]*p\s*=?\s*({NUMBER}))?"
        if found := scanner.take(sizes):
            scanner.only({other[0] for other in (found, *scanner.take_all(sizes))}, "size")
            return _metric(scanner, prefix, form, float(found[1]), float(found[2]), float(found[3] or found[2]))
    raise scanner.refuse("no-screw-thread")


def _metric(scanner: Scanner, prefix: str, form: str, diameter: float, lead: float, pitch: float) -> Reading:
    if not 0 < pitch <= diameter / 2.5 or abs(lead / pitch - round(lead / pitch)) > 1e-6 or lead < pitch:
        raise scanner.refuse("lead-or-pitch")
    fills = {"thread_form": form, "diameter": diameter, "pitch": pitch}
    starts = {"starts": float(round(lead / pitch))}
    listed = any((row["diameter"], row["pitch"]) == (diameter, pitch) for row in standard("trapezoidal_threads").rows())
    remarks = (unusual("pitch", pitch),) if form == "trapezoidal" and not listed and diameter <= 120 else ()
    if lead == pitch and scanner.has(_SEVERAL_STARTS):
        raise scanner.refuse("lead-or-pitch")
    if lead == pitch:
        return Reading(f"{prefix}{diameter:g}x{pitch:g}", fills, starts, remarks)
    return Reading(f"{prefix}{diameter:g}x{lead:g}(P{pitch:g})", fills | starts, remarks=remarks)


def _acme(scanner: Scanner) -> Reading:
    found = scanner.take(rf"(?<![\d./])({INCHES}){INCH_MARK}?\s*[-x]\s*({NUMBER})(?![/p])")
    if not found or scanner.has("stub") or inches(found[1]) * float(found[2]) < 2.5:
        raise scanner.refuse("no-screw-thread")
    fills: dict[str, object] = {
        "thread_form": "acme",
        "diameter": inches(found[1]) * INCH,
        "pitch": INCH / float(found[2]),
    }
    if starts := scanner.take(r"([1-9])[\s-]*starts?"):
        fills["starts"] = float(starts[1])
    return Reading(f"{found[1]}-{found[2]} Acme", fills)
