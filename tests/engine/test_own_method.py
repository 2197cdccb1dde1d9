"""A company adds a method as the manual says, and is told what is wrong with one."""

import re

import pytest
from click.testing import CliRunner

import checker
from checker.cli import jointcheck
from checker.engine.frame import Frame
from checker.engine.packs.loading import load_rulebook
from checker.report.content.calculation_sheet import calculation_sheet
from tests.support import ROOT, SOUND, assert_values, check_of, review, statuses

MANUAL = (ROOT / "docs/own-method.md").read_text("utf-8")
EXTENDING, WHOLE, RACKS, FILLETS = re.findall(r"(?s)```yaml\n(.*?)```", MANUAL)
HEAD = "kind: bolted\nmethod: house_x\ntitle: X\n"


def pack(folder, *texts):
    for number, text in enumerate(texts):
        (folder / f"{number}.yaml").write_text(text, encoding="utf-8")
    return folder


def test_the_methods_of_the_manual_work_and_change_no_other(tmp_path):
    joints = [{**SOUND, "method": name} for name in ("Crane handbook", "house_simple", "gb", "vdi2230")]
    cranes, simple, *ours = review(*joints, rules=pack(tmp_path, EXTENDING, WHOLE)).joints
    # 5 kN on each M12 of class 8.8: 1.3 × 1.6 × 5,000 / 80.21 mm² against 640 / 4.
    assert_values(cranes, {"bolt_stress": 129.7, "allowable_stress": 160})
    # 0.6 × 640 MPa × 84.27 mm², with a quarter of the load on top, and a lever of 2.4 mm.
    assert_values(simple, {"preload": 32360, "total_bolt_load": 33610, "tightening_torque": 77.66})
    assert (simple.verdict, check_of(simple, "bolt.separation").limit, simple.value("lead_angle")) == (
        "pass",
        7500,
        None,
    )
    for beside, alone in zip(ours, review(*joints[2:]).joints, strict=True):
        assert (statuses(beside), beside.values) == (statuses(alone), alone.values)
    assert simple.result.kind.variables["bolt_stress"].unit == "MPa"


def test_a_method_may_extend_a_steel_code_and_cite_its_own_clause(tmp_path):
    joint = review({**SOUND, "method": "house_racks", "shear_load": 9000}, rules=pack(tmp_path, RACKS)).joints[0]
    assert_values(joint, {"shear_resistance": 0.4 * 800 * 84.27})
    clauses = {end.check.rule: end.clause for part in calculation_sheet(joint).parts for end in part.verdicts}
    assert (clauses["bolt.shear"], clauses["bolt.strength"]) == ("Racking handbook 4.2", "EN 1993-1-8 table 3.4")


def test_the_weld_method_of_the_manual_has_its_own_throat_load_factor_and_measure(tmp_path):
    weld = {"kind": "weld", "method": "house_fillets", "weld": "K8", "pattern": "parallel", "length": 150, "width": 80}
    loaded = {**weld, "member_material": "S275", "thickness": 12, "axial_load": "100 kN"}
    joint = review(loaded, rules=pack(tmp_path, FILLETS)).joints[0]
    # Two runs of 150 − 2 × 8 mm, pulled across their length.
    assert_values(joint, {"weld_stress": 1.6 * 100_000 / (2 * 134 * 5.6) / 1.25, "weld_strength": 205})
    assert "Fabrication handbook eq. 4" in repr(calculation_sheet(joint))


def test_a_method_may_be_a_folder_and_refine_the_one_that_it_extends(tmp_path):
    more = "kind: bolted\nmethod: house_x\nquantities: {size_factor: {refines: gb, formula: 0.5}}"
    found = review({**SOUND, "method": "house_x"}, SOUND, rules=pack(tmp_path, HEAD + "extends: gb", more))
    assert [joint.value("size_factor") for joint in found.joints] == [0.5, 1]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (HEAD, 2, r"still lacks: stiffness_ratio \(Stiffness ratio\), preload .* bolt.fatigue"),
        (HEAD + "extends: gb\nclauses: {bolt.sheer: A 1}", 5, "bolt.shear"),
        (HEAD + "extends: steel_code", 2, 'still lacks: .*least_end .*tear_in_shear .*"refines: steel_code"'),
        (HEAD + "extends: en1993\nquantities: {shear_resistance: {formula: 1}}", 5, "would change nothing"),
        (HEAD + "extends: en1993\nparameters: {gamma_m2: 1.5}", 5, "would change nothing"),
        (HEAD + "extends: gb\nparameters: {separation_factor: 1.2}", 5, "already exists"),
        (FILLETS.replace("entered(leg)", "leg").replace("  leg:", "  end_loss:"), 11, "cycle.*entered"),
        (HEAD + "extends: gv", 4, 'cannot extend "gv"'),
        (HEAD + "extends: house_x", 4, "cannot extend"),
        (HEAD + "extends: [gb, shigley]", None, "nothing says which goes first"),
        (HEAD + "extends: gb\ntraits: [includes_scater]", 5, "includes_scatter"),
        (HEAD + "extends: gb\nquantities: {stress_area: {refines: interface, formula: 1}}", 5, "cannot supply"),
        (HEAD + "extends: gb\nquantities: {size_factor: {refines: interface, formula: 1}}", 5, "refines: gb"),
        (HEAD + "extends: gb\nquantities: {nothing: {refines: interface, formula: 1}}", 5, "no quantity or rule"),
        (HEAD + "extends: gb\nquantities: {mine: {formula: twist_share}}", 5, "belongs to the method vdi2230"),
        (HEAD + "extends: gb\nquantities: {preload: {refines: interface, formula: diameter}}", 5, "dimensions"),
        (HEAD + "extends: gb\nquantities: {mine: {cases: [{formula: 1}], formula: 2}}", 5, "never be reached"),
        ("kind: bolted\nmethod: house_x\nextends: gb", 1, "title"),
        ("kind: bolted\nmethod: gb\ntitle: Ours", 2, "house_"),
        ("kind: spline\nmethod: house_x\ntitle: X", 2, "one kind that has methods"),
        ("kind: bolted\nquantities: {preload: {refines: interface, formula: 1}}", 2, "only in a method"),
    ],
)
def test_a_faulty_method_is_refused_with_its_line(tmp_path, text, line, cause):
    with pytest.raises(checker.UnusableError, match=cause) as raised:
        load_rulebook([pack(tmp_path, text)])
    assert not line or f"0.yaml:{line}:" in str(raised.value)


def test_no_formula_of_a_method_that_no_joint_names_is_evaluated(monkeypatch):
    files, holds = set(), Frame.all_hold
    monkeypatch.setattr(
        Frame, "all_hold", lambda *given: files.update(it.place.file for it in given[1]) or holds(*given)
    )
    review({**SOUND, "method": "shigley"}).to_dict()
    assert any(name.endswith("shigley.yaml") for name in files)
    assert not any(name.endswith("gb.yaml") or "vdi2230" in name for name in files)


def test_explain_shows_one_method_with_the_line_of_each_formula():
    whole, one = (
        CliRunner().invoke(jointcheck, ["explain", *it, "--method", "shigley"]) for it in ([], ["bolt_stress"])
    )
    assert "proof_load" in whole.output and "minor_area" not in one.output
    formula, file, line = re.search(r"  (\S.*?)  \[.*?(rules/\S+):(\d+)\]", one.output).groups()
    assert formula == "total_bolt_load / stress_area"
    assert formula in (ROOT / file).read_text("utf-8").splitlines()[int(line) - 1]
    assert CliRunner().invoke(jointcheck, ["explain", "--method", "nobody"]).exit_code == 2
