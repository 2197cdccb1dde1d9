"""The formula language and its guards, through a company's pack."""

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.core.problems import Location
from checker.engine.formula import Formula
from checker.engine.language.dimensions import Inference
from checker.engine.packs.loading import load_rulebook
from tests.support import SOUND, check_of, review, statuses


@pytest.fixture
def with_pack(tmp_path):
    def run(pack, *joints):
        (tmp_path / "pack.yaml").write_text(pack if isinstance(pack, str) else yaml.safe_dump(pack), encoding="utf-8")
        return review(*joints or [SOUND], rules=tmp_path / "pack.yaml")

    return run


def requiring(formula, **more):
    return {"kind": "bolted", "rules": {"house.rule": {"require": formula, **more}}}


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("0.1 + 0.2 <= 0.3", "pass"),
        ("0.1 + 0.2 > 0.3", "fail"),
        ("70 < spacing <= 80", "pass"),
        ("count in (3, 4)", "pass"),
        ("engagement > 5", "unchecked"),
        ("not engagement > 5", "unchecked"),
        ("engagement > 5 or count == 4", "pass"),
        ("engagement > 5 and count == 5", "fail"),
        ("engagement > 5 and count == 4", "unchecked"),
        ("1 / (count - 4) >= 0", "unchecked"),
        ("1 / (1 / (count - 4)) <= 1", "unchecked"),
        ("sqrt(3 - count) >= 0", "unchecked"),
        ("9 ** 9 ** 9 > 0", "unchecked"),
        ("max(engagement, spacing) > 0", "unchecked"),
        ("(engagement / spacing) ** 0 == 1", "unchecked"),
        ("(1 if engagement > 5 else 1) == 1", "unchecked"),
        ("socket_room.socket(9 * diameter) > 0", "unchecked"),
        ("sin(30) == 0.5", "pass"),
        ("1000 * tightening_torque / diameter > axial_load / 100", "pass"),
    ],
)
@pytest.mark.parametrize(
    "beside", [[], [SOUND | {"id": "J2", "thread": "M8", "count": 2, "spacing": 50, "engagement": 9}]]
)
def test_logic_has_three_values(with_pack, formula, status, beside):
    """Alone, the joint's figures are plain values; beside another, they stand in columns."""
    assert statuses(with_pack(requiring(formula), SOUND, *beside).joints[0])["house.rule"] == status


def test_a_check_gives_value_limit_and_cell(with_pack):
    rule = requiring(
        "spacing <= ratio * diameter",
        parameters={"ratio": 5},
        message="{{ spacing }} is over {{ limit }} ({{ ratio }} d)",
    )
    check = check_of(with_pack(rule).joints[0], "house.rule")
    assert (check.value, check.limit, check.utilisation, check.unit) == (80, 60, pytest.approx(4 / 3), "mm")
    assert (check.message, check.place.row) == ("80 mm is over 60 mm (5 d)", 6)


def test_an_unchecked_rule_names_the_columns_that_would_settle_it(with_pack):
    check = check_of(with_pack(requiring("face_area > 0 or plate_width > 0")).joints[0], "house.rule")
    assert set(check.needs) == {"face_width", "face_height", "plate_width"}


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("require: spacng <= 5", 'Did you mean "spacing"'),
        ("require: axial_load <= bolt_stress", "N against MPa"),
        ("require: torque / diameter <= axial_load", "factor of 1000"),
        ("require: mode == 'lose'", 'Did you mean "loose"'),
        ("require: sqr(count) > 1", 'Did you mean "sqrt"'),
        ("require: count", "number against boolean"),
        ("require: thread > 5", "text"),
        ("require: count ^ 2 > 1", "power"),
        ("require: count >", "Cannot read"),
        ("require: __import__('os').system('x')", "not allowed"),
        ("require: count.__class__ > 1", "not allowed"),
        ("require: '[x for x in (1, 2)]'", "not allowed"),
        ("require: " + "-" * 100 + "count > 1", "too deeply"),
        ("require: failed('house.rule')", "cycle"),
        ("requires: count > 1", 'Did you mean "require"'),
        ("{require: count > 1, severity: fatal}", "error, warning, note"),
        ("{require: count > 1, message: '{{ cuont }}'}", 'Did you mean "count"'),
        ("{require: count > 1, message: '{% for a in thread %}{% endfor %}'}", "only names"),
        ("{require: count > 1, message: '{{ 9 ** 9 ** 9 }}'}", "only names"),
        ("{require: count > 1, message: '{{ thread.__class__ }}'}", "only names"),
    ],
)
def test_a_mistake_is_refused_at_load_with_its_line(with_pack, body, words):
    with pytest.raises(checker.UnusableError, match=f"pack.yaml:[34]: .*{words}"):
        with_pack(f"kind: bolted\nrules:\n  house.rule:\n    {body}\n")


@pytest.mark.parametrize(
    ("quantities", "words"),
    [
        ({"a": {"formula": "b"}, "b": {"formula": "a + 1"}}, "a → b → a"),
        ({"a": {"unit": "MPa", "formula": "axial_load / diameter"}}, "N/mm against MPa"),
        ({"allowable_stress": {"formula": "9999"}}, "already exists"),
        ({f"q{n}": {"formula": f"q{n + 1} + 1" if n < 900 else "1"} for n in range(901)}, "Too many"),
    ],
)
def test_mistakes_among_quantities(with_pack, quantities, words):
    with pytest.raises(checker.UnusableError, match=words):
        with_pack({"kind": "bolted", "quantities": quantities})


def test_a_deep_chain_that_loads_also_runs(with_pack):
    chain = {f"q{n}": {"formula": f"q{n + 1} + 1" if n < 35 else "engagement / diameter"} for n in range(36)}
    found = with_pack({**requiring("q0 > 0"), "quantities": chain}, SOUND, {**SOUND, "engagement": 12})
    assert [check_of(joint, "house.rule").needs for joint in found.joints] == [("engagement",), ()]
    assert next(step.value for step in found.joints[1].steps if step.variable.name == "q0") == 36


def test_a_pack_that_names_no_kind_serves_the_kinds_that_know_its_names(with_pack):
    pack = {"rules": {"house.a": {"require": "spacing <= 50"}, "house.b": {"require": "key_length >= 99"}}}
    bolt, key = map(statuses, with_pack(pack, SOUND, {"key": "8x7x30", "shaft_diameter": 28, "torque": 9}).joints)
    assert (bolt["house.a"], key["house.b"], "house.a" in key, "house.b" in bolt) == ("fail", "fail", False, False)


def test_a_new_kind_needs_no_python(with_pack, tmp_path):
    pack = {
        "kind": "weld",
        "title": "Welds",
        "fields": {
            "throat": {"unit": "mm", "identifies": True},
            "run": {"unit": "mm"},
            "force": {"unit": "N", "load": True},
        },
        "quantities": {"stress": {"unit": "MPa", "formula": "force / (throat * run)"}},
        "rules": {"weld.strength": {"require": "stress <= 100", "strength": True, "essential": True}},
    }
    found = with_pack(pack, {"throat": 4, "run": 50, "force": "19 kN"}, {"throat": 4})
    assert [(statuses(joint).get("joint.reserve"), joint.verdict) for joint in found.joints] == [
        ("fail", "pass"),
        (None, "fail"),
    ]
    assert [found.write(tmp_path / f"review.{suffix}") for suffix in ("pdf", "xlsx", "html")] == [[], [], []]


WORDS = [
    *"()+-*/<>=,.[]'1 ",
    "**",
    " and ",
    " not ",
    " in ",
    " if ",
    " else ",
    "count",
    "thread",
    "locking",
    "max",
    "given",
    "heads.",
    "1e999",
]


@settings(max_examples=400)
@given(st.one_of(st.text(), st.lists(st.sampled_from(WORDS), max_size=9).map("".join)))
def test_any_text_is_a_formula_or_a_located_error(text):
    formula = Formula(text, Location("pack.yaml", row=7))
    try:
        assert Inference(load_rulebook().kinds["bolted"], formula).of(formula.tree).sort
    except checker.UnusableError as error:
        assert str(error).startswith("pack.yaml:7: ")
