import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.strategies import LOADS, joints
from tests.support import review, statuses

UNITS = {
    "axial_load": ("lbf", 4.4482216152605),
    "shear_load": ("kN", 1000),
    "torque": ("kN·m", 1000),
    "bolt_circle": ("in", 25.4),
    "shaft_diameter": ("cm", 10),
}


def outcome(reviewed):
    return {(check.rule, check.status): check.utilisation or 0 for check in reviewed.checks}


@given(joints(), st.floats(1.01, 3), st.data())
def test_more_load_never_raises_a_margin(fields, factor, data):
    load = data.draw(st.sampled_from([name for name in LOADS if name in fields]))
    lighter, heavier = review(fields, {**fields, load: fields[load] * factor}).joints
    after = {check.rule: check for check in heavier.checks}
    for check in (check for check in lighter.checks if check.declared.strength):
        assert check.status != "fail" or after[check.rule].status == "fail"
        if check.utilisation is not None and after[check.rule].utilisation is not None:
            assert after[check.rule].utilisation >= check.utilisation * (1 - 1e-9)


@given(st.lists(joints(), min_size=2, max_size=6), st.randoms())
def test_row_order_and_neighbours_change_nothing(rows, dice):
    named = [{**row, "id": f"J{number}"} for number, row in enumerate(rows)]
    before = {found.id: outcome(found) for found in review(*named).joints}
    for found in review(*dice.sample(named, len(named) - 1)).joints:
        assert outcome(found) == pytest.approx(before[found.id])


@given(joints())
def test_units_change_nothing(fields):
    retyped = {name: f"{fields[name] / factor:.12e} {unit}" for name, (unit, factor) in UNITS.items() if name in fields}
    plain, converted = review(fields, {**fields, **retyped}).joints
    assert outcome(converted) == pytest.approx(outcome(plain))


@given(
    joints(), st.sampled_from(["TBD", "?", "5 mm", "#REF!", "see drawing", "1,2,3", "nan", "inf", "1e999"]), st.data()
)
def test_an_unreadable_load_never_passes(fields, text, data):
    load = data.draw(st.sampled_from([name for name in LOADS if name in fields]))
    found = review({**fields, load: text})
    assert not found.passed
    assert found.joints[0].verdict == "fail"


@given(joints(), st.sampled_from([None, "", "-", "n/a", "无"]))
def test_blanking_the_loads_never_passes(fields, blank):
    found = review({name: blank if name in LOADS else value for name, value in fields.items()})
    assert statuses(found.joints[0])["joint.unchecked"] == "fail"
    assert not found.passed
