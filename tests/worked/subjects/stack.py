"""The bolt's length against what it passes through (docs/bolted-joints.md, Stack-up)."""

from tests.worked.bolt import Bolt
from tests.worked.joint import Answers, first
from tests.worked.methods import method_of
from tests.worked.parts import Parts
from tests.worked.window import Window

USUAL_ENGAGEMENT = {"steel": 1, "stainless": 1, "cast_iron": 1.25}
"""In diameters. Aluminium and copper alloys need 2."""


def answer(joint, answers):
    bolt, parts = Bolt(joint), Parts(joint)
    if joint.thread_length and joint.length and parts.stack:
        answers.within("bolt.run-out", joint.length - joint.thread_length, parts.stack)
    if parts.tapped:
        _in_hole(joint, bolt, parts, answers)
    elif parts.protrusion is not None:
        nut = first(parts.size("nut_height"), 0.9 * bolt.d)
        if joint.locking in ("nylon_insert_nut", "prevailing_torque_nut"):
            nut = first(parts.size("lock_nut_height"), 1.25 * bolt.d)
        elif joint.locking == "double_nut":
            nut *= 2
        answers.within("bolt.length", parts.stack + max(nut, 0.8 * bolt.d), joint.length)
        if not answers.fails("bolt.length"):
            turns = 1 if joint.locking in ("nylon_insert_nut", "prevailing_torque_nut") else 2
            answers.within("bolt.protrusion", parts.stack + nut + turns * bolt.pitch, joint.length)


def _in_hole(joint, bolt, parts, answers):
    answers.state(engagement=parts.engagement)
    if parts.protrusion is not None and joint.hole_depth:
        answers.within("bolt.hole-depth", parts.protrusion + bolt.pitch, joint.hole_depth)
    elif parts.protrusion is not None and (parts.tapped_thickness or 0) > bolt.d:
        answers.within("bolt.breakout", parts.protrusion, parts.tapped_thickness)
    else:
        answers.absent("bolt.breakout")
    if joint.insert:
        _insert(Window(joint), answers)
    elif parts.tapped_material and parts.engagement:
        usual = USUAL_ENGAGEMENT.get(parts.tapped_material["family"], 2) * bolt.d
        method, strength = method_of(joint), Answers()
        method.answer(strength)
        if strength.fails("bolt.stripping") or parts.engagement < 2.5 * bolt.pitch:
            answers.within("bolt.engagement", usual, parts.engagement)
            answers.absent("bolt.engagement-short")
        else:
            answers.absent("bolt.engagement")
            met = method.preload if method.tightened else bolt.head_share * method.permissible
            spared = parts.engagement >= 0.8 * bolt.d and met + method.added_load() <= method.thread_limit()
            answers.verdict("bolt.engagement-short", parts.engagement >= usual or spared)


def _insert(window, answers):
    method = window.method
    capacity = method.insert_capacity()
    answers.state(insert_capacity=capacity, preload_greatest=None if method.loose else window.greatest)
    answers.within(
        "bolt.stripping", window.applied + method.added_load(), capacity and capacity / (2.5 if method.loose else 1.25)
    )
