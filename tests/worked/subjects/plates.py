"""The outer parts under a pull: bending, pull-through, prying and creep (docs/clamped-parts.md)."""

from math import pi, sin

from tests.worked.joint import first, known
from tests.worked.window import Window

PRYING = ("bolt.prying-opening", "bolt.prying-leak", "bolt.prying-fatigue")


def answer(joint, answers):
    window = Window(joint)
    method = window.method
    lowest = 0 if method.loose else _lowest_preload(window)
    _creep(joint, window, lowest, answers)
    if joint.pressure:
        _cover(joint, method.parts, answers)
    if not method.pull:
        return answers.absent("bolt.plate-bending", "bolt.pull-through", "bolt.prying", "bolt.thin-plate", *PRYING)
    answers.within("bolt.pull-through", 1.5 * method.pull, _punching(joint, method))
    if joint.web_distance and not method.seal.gasketed and joint.flange_form != "rigid":
        answers.absent("bolt.prying", "bolt.thin-plate")
        capacity = min(_capacity(joint, method, layer) for layer in method.parts.seats)
        answers.state(flange_capacity=capacity)
        answers.within("bolt.plate-bending", 1.5 * method.pull, capacity)
        return _service(joint, method, lowest, answers)
    return _shape_unknown(joint, method, lowest, answers)


def _lowest_preload(window):
    method = window.method
    if method.HAS_OWN_SCATTER:
        return method.least_preload()
    return window.reached * 2 / (1 + method.tightening_factor) - method.loss


def _edge(joint, method):
    return first(joint.edge_distance, 1.5 * method.bolt.d)


def _punching(joint, method):
    parts = method.parts
    thicknesses = [it.thickness for it in parts.seats]
    if joint.head == "countersunk":
        thicknesses[0] = max(thicknesses[0] - first(joint.head_depth, 0.6 * method.bolt.d) / 2, thicknesses[0] / 2)
    sheared = (
        pi * method.bolt.bearing * t * parts.strengths(it)[1] for t, it in zip(thicknesses, parts.seats, strict=True)
    )
    return 0.48 * min(sheared)


def _shape_unknown(joint, method, lowest, answers):
    """A full fan of yield lines round the bolt carries 4π times the plastic moment of a unit width."""
    unit_moment = min(it.thickness**2 * method.parts.strengths(it)[0] / 4 for it in method.parts.seats)
    answers.absent(*PRYING)
    if method.seal.gasketed:
        answers.absent("bolt.plate-bending")
    else:
        answers.within("bolt.plate-bending", 1.5 * method.pull, 4 * pi * unit_moment)
    if joint.flange_form == "rigid":
        return answers.absent("bolt.prying", "bolt.thin-plate")
    if method.seal.gasketed:
        answers.absent("bolt.thin-plate")
        return answers.within("bolt.prying", method.pull, 4 * unit_moment)
    return _lever_unknown(joint, method, lowest, unit_moment, answers)


def _lever_unknown(joint, method, lowest, unit_moment, answers):
    """The plate is folded at levers of 2.5 d and 1.25 d, and the bolt is tired at the shorter one."""
    bolt, seats, e = method.bolt, method.parts.seats, _edge(joint, method)
    chord = joint.bolt_circle and joint.bolt_circle * sin(pi / joint.count)
    gap = min(known(joint.spacing, joint.row_spacing), default=None)
    width = first(joint.flange_width, chord, gap and min(gap, gap / 2 + e), 2 * e)
    hinges = 2 * width - bolt.hole if joint.flange_form == "tee" else max(width - bolt.hole, bolt.d)
    limits = [(method.pull, min(hinges * unit_moment / (2.25 * bolt.d) / 1.5, 4 * unit_moment))]
    thinnest = min(it.thickness for it in seats) / bolt.d
    flexes = method.group.varying and thinnest < 2 and all(it.modulus >= 40_000 for it in method.parts.layers)
    at_web = 0 if joint.flange_form else width
    at_best = [(1.5 * method.pull, (at_web + hinges) * unit_moment / bolt.d)]
    if flexes:
        levers = [_lever(joint, method, it, 1.25 * bolt.d, joint.flange_form != "angle") for it in seats]
        amplitude, allowed = _swing(method, lowest, levers) / 2, bolt.allowed_amplitude(joint.coating)
        limits.append((amplitude, 0.6 * allowed))
        at_best.append((amplitude, allowed))
    answers.all_within("bolt.prying", *limits)
    if thinnest < 1.25:
        return answers.all_within("bolt.thin-plate", *at_best)
    return answers.absent("bolt.thin-plate")


def _capacity(joint, method, layer):
    """One part by itself, as a beam on the web, the bolt and the edge."""
    bolt, b, e, tee = method.bolt, joint.web_distance, _edge(joint, method), joint.flange_form == "tee"
    along_circle = joint.bolt_circle and pi * joint.bolt_circle / joint.count
    width = first(joint.flange_width, along_circle, min(known(joint.spacing, joint.row_spacing, 2 * e)))
    width = min(width, 2 * pi * b, 4 * b + 1.25 * e)
    per_width = layer.thickness**2 * method.parts.strengths(layer)[0]
    n, bolt_load = min(e, 1.25 * b), method.strength_share * bolt.rp * bolt.stress_area
    if layer.material["brittle"] == "yes":
        return min(bolt_load / (1 + b / n), (width if tee else width - bolt.hole) * per_width / 6 / b)
    at_web, at_holes = tee * width * per_width / 4, (width - bolt.hole) * per_width / 4
    return min((at_web + at_holes) / (b - bolt.d / 4), (at_web + n * bolt_load) / (b + n), bolt_load)


def _lever(joint, method, layer, b, tee):
    """Return one part's prying factor and its thickness as steel."""
    as_steel = layer.thickness * (layer.modulus / 205_000) ** (1 / 3)
    toe = min(0.7 * _edge(joint, method), as_steel)
    return (toe + (min(b, b * b / as_steel) / 2 if tee else b)) / toe, as_steel


def _swing(method, lowest, levers):
    bolt, group = method.bolt, method.group

    def added(pull, factor, as_steel):
        levered = factor * max(pull, 0)
        if lowest <= 0:
            return levered
        return levered * max(0.15, 0.6 * levered / lowest * bolt.d / as_steel) + max(levered - lowest, 0)

    return max(added(group.pull, *it) - added(group.least_pull, *it) for it in levers) / bolt.stress_area


def _service(joint, method, lowest, answers):
    bolt, group, seats = method.bolt, method.group, method.parts.seats
    levers = [_lever(joint, method, layer, joint.web_distance, joint.flange_form == "tee") for layer in seats]
    factor = max(levers)[0]
    answers.state(prying_factor=factor, opening_ratio=factor * group.pull / lowest if lowest > 0 else None)
    for rule in PRYING[:2]:
        if method.loose or (rule == "bolt.prying-leak" and not joint.pressure):
            answers.absent(rule)
        else:
            answers.within(rule, factor * group.pull, lowest)
    if not group.varying:
        return answers.absent("bolt.prying-fatigue")
    swing = _swing(method, lowest, levers)
    limit = bolt.allowed_amplitude(joint.coating)
    answers.state(prying_range=swing)
    if limit / 10 < swing / 2 <= limit and any(
        it.thickness < 0.4 * bolt.d or it.material["family"] == "plastic" for it in seats
    ):
        return answers.unchecked("bolt.prying-fatigue")
    return answers.within("bolt.prying-fatigue", swing / 2, limit)


def _cover(joint, parts, answers):
    pressure = max(map(abs, known(joint.pressure, joint.pressure_min)))
    each = [(0.3 * pressure * (joint.seal_diameter / it.thickness) ** 2, parts.strengths(it)[0]) for it in parts.seats]
    answers.all_within("bolt.cover-collapse", *each)
    answers.all_within("bolt.flat-cover", *((1.5 * stress, strength) for stress, strength in each))


def _creep(joint, window, lowest, answers):
    method, parts = window.method, window.method.parts
    soft = any(it.material["family"] in ("plastic", "rubber") for it in parts.layers)
    paint = sum(it.thickness for it in parts.layers if it.material["family"] == "coating")
    need = method.pull + method.friction_shear / method.grip_factor
    if not (soft or paint) or joint.mode or not need:
        return answers.absent("bolt.creep", "bolt.creep-loss")
    stretch = window.reached / (method.modulus * method.bolt.stress_area) * (parts.grip + method.bolt.d)
    lost = 0.5 if soft else min(0.5, 0.1 * paint / stretch)
    answers.within("bolt.creep", need, lowest * (1 - 1.5 * lost))
    if method.group.varying or joint.pressure:
        return answers.within("bolt.creep-loss", need, lowest * (1 - lost))
    return answers.absent("bolt.creep-loss")
