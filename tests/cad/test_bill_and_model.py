"""Bills that are drafted from a model, or held against one. The right values are those of build_models.py."""

import io
import shutil
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import numpy as np
import openpyxl
import pypdfium2
import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.bill.cad.grouping import rough_places
from checker.bill.cad.model_records import Part, Solid
from checker.bill.drawn.screw_lists import in_plan, numbered
from checker.cli import jointcheck
from checker.report.content.outline import Outline
from checker.report.drawings import figures, machine_views
from checker.report.drawings.model_view import Mesh, View
from checker.report.drawings.shapes import Label
from tests.serve.visitor import Visitor
from tests.support import SAMPLES

pytest.importorskip("cascadio")
SOUND = Path(__file__).with_name("data") / "sound.step"
ANGLE, LID = "Angle S235/Beam 6061", "盖板/箱体 HT250"


def run(*arguments):
    return CliRunner().invoke(jointcheck, list(map(str, arguments)))


def held(*joints, model=SOUND, **options):
    return checker.check([{"kind": "bolted", **joint} for joint in joints], model=model, **options)


def messages(review, rule):
    return [problem.message for problem in review.problems if problem.rule == f"model.{rule}"]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(SOUND, "bench.step")
    return tmp_path


@pytest.mark.parametrize(("bill", "lang"), [("bill.xlsx", "en"), ("bill.xlsx", "zh"), ("bill.yaml", "en")])
def test_a_draft_agrees_with_its_model_and_fails_only_for_its_loads(folder, bill, lang):
    assert "--model bench.step" in run("init", bill, "--from", "bench.step", "--lang", lang).output
    review = checker.check(bill, model="bench.step")
    assert [problem.rule for problem in review.problems if problem.severity != "note"] == []
    assert [joint.id for joint in review.joints] == [joint.id for joint in checker.check(SOUND).joints]
    assert {joint.value("method") for joint in review.joints} == {"as_built"}
    assert not review.passed
    assert len(messages(checker.check(bill), "not-given")) == 1
    assert {file.name: file.sha256 for file in review.files}["bench.step"] == sha256(SOUND.read_bytes()).hexdigest()


def test_a_draft_marks_what_remains_and_a_difference_stands_at_its_cell(folder):
    run("init", "bill.xlsx", "--from", "bench.step")
    sheet = (book := openpyxl.load_workbook("bill.xlsx")).worksheets[0]
    row = dict(zip((cell.value for cell in sheet[1]), next(row for row in sheet if row[0].value == ANGLE), strict=True))
    marked = {header for header, cell in row.items() if cell.fill.fgColor.rgb == "00FFF2B3"}
    assert marked == {"Load type", "Axial load (N)", "Shear load (N)"}
    row["Bolt spacing (mm)"].value = 32
    book.save("bill.xlsx")
    (problem,) = [it for it in checker.check("bill.xlsx", model="bench.step").problems if it.severity == "error"]
    assert (problem.place.cell, problem.joint) == (row["Bolt spacing (mm)"].coordinate, ANGLE)
    assert "the bill says 32 mm, and the model has 30 mm" in problem.message


def test_blanks_are_filled_before_any_default(folder):
    Path("bill.yaml").write_text(f"defaults: {{head: socket}}\njoints:\n- {{id: {ANGLE}, axial_load: 1000}}\n")
    (joint,) = checker.check("bill.yaml", model="bench.step").joints
    names = ("thread", "length", "count", "spacing", "grade", "head", "washers", "grip_length")
    assert [joint.value(name) for name in names] == ["M8", 35, 2, 30, "10.9", "hex", 1, 22]


@pytest.mark.parametrize(
    "cells",
    [
        {"thread": "M10"}, {"thread": "M8x40"}, {"count": 3}, {"head": "socket"}, {"grade": "8.8"}, {"washers": 2},
        {"layers": "10 mm; 14 mm"}, {"grip_length": 20}, {"tapped": True}, {"spacing": 31}, {"bolt_circle": 50},
        {"points": "(0, 0); (0, 40)"}, {"edge_distance": 25}, {"wall_distance": "none"}, {"hole_diameter": 10},
    ],
    ids=str,
)  # fmt: skip
def test_each_difference_is_one_error_and_the_model_is_checked(cells):
    review = held({"id": ANGLE, "axial_load": 1000, **cells})
    assert len(messages(review, "differs")) == 1
    (joint,) = review.joints
    assert joint.verdict == "fail"
    assert [joint.value(name) for name in ("diameter", "length", "count", "grip_length")] == [8, 35, 2, 22]
    assert {problem.rule for problem in review.problems if problem.joint == ANGLE} == {"model.differs"}


@pytest.mark.parametrize(
    "cells",
    [
        {"id": ANGLE, "thread": "M8x1x35"}, {"id": ANGLE, "layers": "22 mm steel"}, {"id": ANGLE, "bolt_circle": 30},
        {"id": ANGLE, "points": "(5, 5); (5, 35)"}, {"id": ANGLE, "locking": "threadlocker"},
        {"id": LID, "hole_depth": 15}, {"id": LID, "layers": "5.5 mm; 28 mm"}, {"id": LID, "wall_distance": 200},
    ],
    ids=str,
)  # fmt: skip
def test_another_way_to_say_the_same_is_no_difference(cells):
    review = held(cells)
    assert [problem.rule for problem in review.problems if problem.joint == cells["id"]] == []


@pytest.mark.parametrize(("cells", "status"), [({}, "unchecked"), ({"hole_depth": 15}, "pass")])
def test_only_the_bill_can_say_how_deep_a_hole_is_tapped(cells, status):
    (joint,) = held({"id": LID, **cells}).joints
    assert [check.status for check in joint.checks if check.rule == "bolt.hole-depth"] == [status]


def test_joints_that_only_one_side_has_are_named():
    review = held({"id": "J1", "thread": "M8", "count": 2}, {"id": "J2", "thread": "M5", "model_screws": "none"})
    (message,) = messages(review, "not-in-model")
    assert f"It may be: {ANGLE}" in message
    assert LID not in message
    missing = {problem.joint for problem in review.problems if problem.rule == "model.not-in-bill"}
    assert missing == {joint.id for joint in checker.check(SOUND).joints}


def test_a_bill_splits_and_merges_groups():
    review = held(
        {"id": "left", "model_screws": f"{ANGLE} [1]"},
        {"id": "lids", "model_screws": f"{LID}; Strip/Block [2]", "load_case": "up"},
        {"id": "lids", "load_case": "down"},
    )
    assert [(joint.id, joint.value("count")) for joint in review.joints] == [("left", 1), ("lids", 3), ("lids", 3)]
    left_over = " ".join(messages(review, "not-in-bill"))
    assert f'"{ANGLE} [2]"' in left_over
    assert '"Strip/Block [1]"' in left_over
    assert LID not in left_over


@pytest.mark.parametrize("text", [f"{ANGLE} [3]", f"{ANGLE} []", f"{ANGLE} [2-1]", "Angle S235/Beam", ";", LID])
def test_screws_that_are_not_there_or_are_taken_are_an_error(text):
    review = held({"id": LID}, {"id": "J2", "model_screws": text})
    assert [problem.severity for problem in review.problems if problem.joint == "J2"] == ["error"]


def test_the_hook_reviews_the_bills_of_a_changed_model_together(folder):
    ids = [joint.id for joint in checker.check(SOUND).joints]
    for name, some in (("a.yaml", ids[:2]), ("b.yaml", ids[2:])):
        Path(name).write_text(yaml.safe_dump({"joints": [{"id": it, "axial_load": 100} for it in some]}))
    Path("jointcheck.yaml").write_text("layout_only: true\nmodel: {a.yaml: bench.step, b.yaml: bench.step}\n")
    for changed in ("bench.step", "a.yaml"):
        output = run("check", "--changed", changed).output
        assert f"{len(ids)} joints" in output
        assert "model.not-in" not in output
    assert not messages(checker.check("a.yaml"), "not-in-bill")
    Path("b.yaml").write_text(yaml.safe_dump({"joints": [{"id": ids[2], "axial_load": 100}]}))
    assert "model.not-in-bill" in run("check", "--changed", "bench.step").output


def test_a_model_that_is_passed_over_is_named(folder):
    Path("cad").mkdir()
    Path("cad/frame.STEP").write_text("")
    assert "name its file, such as cad" in run("check", "cad").output
    Path("a.yaml").write_text(yaml.safe_dump({"joints": [{"id": "Strip/Block", "axial_load": 100}]}))
    done = run("check", "--changed", "bench.step")
    assert (done.exit_code, "bench.step: not checked" in done.output) == (0, True)
    Path("jointcheck.yaml").write_text("model: bench.step\n")
    output = run("check", "--changed", "bench.step", "cad/frame.STEP").output
    assert ("frame.STEP: not checked" in output, "bench.step: not checked" in output) == (True, False)


def test_a_baseline_never_excuses_a_difference(folder):
    joints = [{"id": joint.id} for joint in checker.check(SOUND).joints]
    held(*joints).write("agreed.json")
    assert held(*joints, baseline="agreed.json").passed
    joints[0]["count"] = 5
    held(*joints).write("drifted.json")
    assert not held(*joints, baseline="drifted.json").passed


def test_a_plain_bill_imports_nothing_of_the_reader(folder):
    script = (
        "import io, sys, checker; checker.check({'thread': 'M8', 'axial_load': 9}).write(io.BytesIO(), 'html');"
        "print([name for name in sys.modules if '.cad' in name or 'cascadio' in name])"
    )
    root = Path(checker.__file__).parents[1]
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=root).stdout == "[]\n"


def test_the_nearer_part_hides_the_farther():
    square = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)], float)
    sheets = [square * 10, square * 5 + (0, 0, 1), square * 2 + (1, 1, -1)]
    triangles = np.array([(0, 1, 2), (0, 2, 3)])
    parts = [Part("", "", Solid(it, triangles, np.zeros(2, int), np.zeros((0, 7))), np.eye(4)) for it in sheets]
    view = View(Mesh(parts), np.array([0.0, 0, 1]), np.array([0.0, 1, 0]), (108, 108))
    assert view.pixels.tolist() == pytest.approx([7500, 2500, 0], rel=0.01)


def test_each_joint_has_a_balloon_and_its_real_section():
    review = checker.check(SOUND)
    shapes = [shape for figure in machine_views(Outline(review)) for shape in figure.shapes]
    texts = [shape.text[0].text for shape in shapes if isinstance(shape, Label)]
    numbers = [texts[len(texts) - texts[::-1].index(joint.id) - 2] for joint in review.joints]
    assert numbers == [str(number) for number in range(1, len(review.joints) + 1)]
    section = figures(next(joint for joint in review.joints if joint.id == ANGLE))[0]
    assert [it.text[0].text for it in section.shapes if isinstance(it, Label)] == ["10 mm", "12 mm", "L = 35 mm"]
    review.write(pdf := io.BytesIO(), "pdf")
    page = pypdfium2.PdfDocument(pdf.getvalue())[1]
    assert any(it.type == pypdfium2.raw.FPDF_PAGEOBJ_IMAGE for it in page.get_objects())


def test_the_axes_and_numbers_of_a_plan_are_those_that_the_loads_are_shared_in():
    model = SAMPLES / "gearbox.step"
    for joint in held(*({"id": it.id, "axial_load": 1} for it in checker.check(model).joints), model=model).joints:
        group, worked = joint.drawn.group, [(bolt.x, bolt.y) for bolt in joint.value("bolt_forces")]
        assert in_plan(group, numbered(group)) == pytest.approx(np.array(worked), abs=0.1)


def test_the_page_follows_the_config(folder):
    Path("jointcheck.yaml").write_text("layout_only: true\nmodel: bench.step\n")
    run("init", "bill.xlsx", "--from", "bench.step")
    visitor = Visitor(Path("bill.xlsx"))
    assert "Strength was not checked" in visitor.get().text_content()
    sheet = visitor.get("/joint", id=ANGLE).text_content()
    assert "Strength was not checked" in sheet
    assert "Section in the model" in sheet
    visitor.edit(ANGLE, count="3")
    assert len(messages(visitor.review, "differs")) == 1


@pytest.mark.parametrize("shift", [(-20, 0, 0), (20, 0, 0), (0, 25, 0), (0, -25, 10)])
@pytest.mark.parametrize("foot", range(4))
def test_four_like_feet_keep_their_numbers_when_one_is_moved(foot, shift):
    feet = np.array([(0, 0, 0), (0, 200, 0), (200, 0, 0), (200, 200, 0)], float)
    feet[foot] += shift
    assert rough_places(feet).tolist() == [[0, 0, 0], [0, 1, 0], [1, 0, 0], [1, 1, 0]]
