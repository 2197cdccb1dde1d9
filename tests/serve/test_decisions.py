"""Answers, sizes, methods, changes to many joints, waivers and the sign-off."""

import hashlib
import io

import pypdfium2
import pytest

import checker
from tests.serve.visitor import Visitor, texts
from tests.support import SOUND, statuses, write_yaml

KEY = {"id": "K1", "key": "14x9x70", "shaft_diameter": 45, "torque": 500, "load_type": "static"}
PARTS = """Item,Description,Qty
1,Hex bolt M12x40 ISO 4017,8
2,Hex bolt M8x30 10.9 ISO 4017,4
3,Hex bolt M10x30 ISO 4017,4
"""


def visiting(tmp_path, *joints):
    return Visitor(write_yaml(tmp_path / "bill.yaml", *joints))


def press(visitor, button):
    form = next(button.iterancestors("form"))
    visitor.post(form.get("action"), **{**dict(form.form_values()), button.get("name"): button.get("value")})


@pytest.mark.parametrize("screen", ["/", "/joint?id=K1"])
def test_a_question_is_answered_with_one_click_either_way(screen, tmp_path):
    visitor = visiting(tmp_path, KEY)
    passing, guessed = visitor.get(screen).xpath("//form[input/@value='hub_material']/button")
    assert (passing.text, guessed.text) == ("steel (passes)", "Keep cast iron")
    press(visitor, passing)
    assert (visitor.review.passed, visitor.value("K1", "hub_material")) == (True, "steel")
    visitor.post("/undo")
    press(visitor, guessed)
    assert not visitor.review.passed
    assert not visitor.get(screen).xpath("//form[input/@value='hub_material']")


@pytest.mark.parametrize("thread", ["M10", "auto"])
def test_a_size_in_the_table_gives_just_what_the_table_said(thread, tmp_path):
    joint = {"thread": thread, "grade": "10.9", "count": 8, "bolt_circle": 200, "axial_load": 150_000}
    visitor = visiting(tmp_path, {"id": "J1", "load_type": "static", **joint})
    cells = {it.get("value"): it for it in visitor.get("/joint", id="J1", view="sizes").xpath("//button[@name='size']")}
    assert {name.split()[-1] for name in cells} == {"8.8", "10.9", "12.9"}
    assert {name.split()[0] for name in cells} == {"6", "8", "12", "16"}
    for name in ("12 × M16 8.8", "6 × M12 12.9"):
        press(visitor, cells[name])
        count, _, size, grade = name.split()
        typed = checker.check([joint | {"thread": size, "count": count, "grade": grade, "load_type": "static"}])
        for review in (visitor.review, typed):
            assert f"{100 * review.joints[0].utilisation:.0f} %" == cells[name].text
            assert review.passed == (cells[name].get("class").split()[1] in ("pass", "warning"))
        visitor.post("/undo")


def test_the_table_of_sizes_agrees_with_a_fix_that_adds_a_row(tmp_path):
    bracket = {"thread": "M12", "grade": "8.8", "count": 4, "rows": 2, "spacing": 100, "row_spacing": 150}
    loaded = {"method": "as_built", "load_type": "static", "shear_y": -3000, "load_z": 400}
    page = visiting(tmp_path, bracket | loaded | {"id": "J1"}).get("/joint", id="J1", view="sizes")
    tones = {cell.get("value"): cell.get("class").split()[1] for cell in page.xpath("//button[@name='size']")}
    assert (tones["4 × M12 8.8"], tones["6 × M12 8.8"]) == ("other", "pass")


def test_each_method_shows_what_a_bill_that_names_it_would_give(tmp_path):
    visitor = visiting(tmp_path, SOUND)
    page = visitor.get("/joint", id="J1", view="methods")
    used = dict(
        zip(texts(page, "//*[@id='methods']//thead//th"), texts(page, "//tr[th='Strength used']/*"), strict=True)
    )
    for title, method in (("GB textbook", "gb"), ("VDI 2230", "vdi2230")):
        assert used[title] == f"{100 * checker.check([SOUND | {'method': method}]).joints[0].utilisation:.0f} %"
    press(visitor, page.xpath("//*[@id='methods']//button[@value='vdi2230']")[0])
    assert visitor.value("J1", "method") == "vdi2230"


def test_a_parts_list_is_given_its_grade_and_load_type_once_and_redo_repeats_it():
    visitor = Visitor()
    visitor.drop((PARTS, "parts.csv"))
    visitor.post("/start-joints")
    for form, value in zip(visitor.get().xpath("//form[starts-with(@id, 'gap-')]"), ("8.8", "static"), strict=True):
        visitor.post(form.get("action"), **{**dict(form.form_values()), "value": value})
    for step in ("/undo", "/undo", "/redo", "/redo", "/redo"):
        visitor.post(step)
    given = [(joint.value("grade"), joint.inputs.get("load_type")) for joint in visitor.review.joints]
    assert given == [("8.8", "static"), ("10.9", "static"), ("8.8", "static")]
    visitor.post("/undo")
    visitor.edit(visitor.review.joints[0].id, count="6")
    assert visitor.get().get_element_by_id("redo").get("disabled") is not None


def test_the_list_sorts_and_a_change_goes_to_the_ticked_joints_in_the_unit_shown():
    rows = "".join(f"J{number},M{size},8.8,4,static,9,3\n" for number, size in ((10, 8), (9, 16), (1, 10)))
    visitor = Visitor()
    visitor.drop((f"id,thread,grade,count,load_type,Axial load (kN),Spacing (in)\n{rows}", "bill.csv"))
    for sort, ids in (("joint", "J1 J9 J10"), ("-size", "J9 J1 J10"), ("place", "J10 J9 J1")):
        assert texts(visitor.get(sort=sort), "//*[@id='joints']//a[@class='opens']") == ids.split()
    visitor.post("/change-many", joint=["bolted J1", "bolted J9"], change="bolted spacing", value="60")
    visitor.post("/change-many?q=M16", all="on", change="bolted grade", value="10.9")
    visitor.post("/change-many", all="on", change="bolted count", value="some")
    assert "Nothing was changed" in visitor.notice
    found = [(round(it.value("spacing"), 6), it.value("grade"), it.value("count")) for it in visitor.review.joints]
    assert found == [(76.2, "8.8", 4), (60, "10.9", 4), (60, "8.8", 4)]


def test_a_waiver_needs_its_reason_and_approver_and_can_be_withdrawn(tmp_path):
    visitor = visiting(tmp_path, KEY)
    button = visitor.get().xpath("//button[@data-waives]")[0]
    address, asked = button.get("data-action"), {"rule": button.get("data-waives"), "up_to": button.get("data-up-to")}
    visitor.post(address, **asked, reason="Tested", approver=" ; ")
    assert not visitor.review.passed
    visitor.post(address, **asked, reason="Tested; see\nreport 7", approver="Chief engineer", expires="2099-01-31")
    review = checker.check(visitor.download("bill", tmp_path / "new.xlsx"))
    waiver = next(finding.waiver for finding in review.findings if finding.waiver)
    assert (review.passed, waiver.reason, waiver.approver) == (True, "Tested, see report 7", "Chief engineer")
    press(visitor, visitor.get("/joint", id="K1").xpath("//*[@id='waivers']//button")[0])
    assert not visitor.review.passed


def test_a_waiver_leaves_the_sound_load_cases_alone(tmp_path):
    visitor = visiting(tmp_path, KEY | {"load_case": "stall"}, KEY | {"load_case": "idle", "torque": 50})
    visitor.post("/joint/waive?id=K1", rule="key.bearing", reason="Tested", approver="Chief engineer", up_to="200")
    assert (visitor.review.passed, visitor.review.problems) == (True, [])


def test_a_new_load_case_keeps_the_waiver_of_a_design_rule_and_not_one_of_strength(tmp_path):
    visitor = visiting(tmp_path, SOUND | {"spacing": 200, "axial_load": 1e5})
    for rule in ("bolt.spacing-max", "bolt.strength"):
        visitor.post("/joint/waive?id=J1", rule=rule, reason="Tested", approver="Chief engineer", up_to="900")
    visitor.post("/joint/add-case?id=J1")
    found = [[statuses(case)[rule] for rule in ("bolt.spacing-max", "bolt.strength")] for case in visitor.review.joints]
    assert found == [["waived", "waived"], ["waived", "fail"]]


def test_a_waiver_approves_no_figure_that_was_not_named(tmp_path):
    visitor = visiting(tmp_path, KEY | {"load_case": "start"}, KEY | {"load_case": "stall", "torque": 5000})
    signed = {"rule": "key.bearing", "reason": "Tested", "approver": "Chief engineer"}
    for limit in ("", "5", "100"):
        visitor.post("/joint/waive?id=K1", **signed, up_to=limit)
        assert visitor.review.summary.waived == 0
    visitor.post("/joint/waive?id=K1", **signed, up_to="200")
    assert [statuses(case)["key.bearing"] for case in visitor.review.joints] == ["waived", "fail"]


def test_a_finding_with_no_figure_is_waived_without_a_limit(tmp_path):
    visitor = visiting(tmp_path, SOUND | {"axial_load": None})
    button = visitor.get().xpath("//button[@data-waives='joint.unchecked']")[0]
    assert button.get("data-up-to") == ""
    visitor.post(button.get("data-action"), rule="joint.unchecked", reason="By FEM", approver="Chief engineer")
    assert visitor.review.passed


def test_the_pdf_names_its_authors_and_the_digest_of_the_workbook_whenever_that_is_downloaded(tmp_path):
    visitor = Visitor()
    visitor.drop(
        ("Project:,Old\nRevision:,A\n\nid,thread,grade,count,load_type,axial_load\nJ1,M12,8.8,4,static,9000\n", "b.csv")
    )
    visitor.edit("J1", count="6")
    typed = {"name": "Hoist 5 t", "number": "HS-1200", "revision": "B", "prepared": "Designer", "approved": "总工"}
    for key, value in typed.items():
        visitor.post("/particulars", field=key, value=value)
    pdf = pypdfium2.PdfDocument(visitor.download("report/pdf", tmp_path / "review.pdf").read_bytes())
    cover = "".join(pdf[0].get_textpage().get_text_range().split())
    visitor.post("/undo")
    visitor.post("/redo")
    bill = visitor.download("bill", tmp_path / "new.xlsx")
    assert hashlib.sha256(bill.read_bytes()).hexdigest() in cover
    assert all(value.replace(" ", "") in cover for value in typed.values())
    again = checker.check(bill)
    assert (again.project, again.problems) == (typed, [])


@pytest.mark.parametrize("earlier", ["opened", "bill", "review"])
def test_a_comparison_lists_what_changed_and_excuses_no_old_error(earlier, tmp_path):
    visitor = visiting(tmp_path, SOUND | {"axial_load": 90_000}, KEY)
    stream = io.BytesIO()
    visitor.review.write(stream, "json")
    sent = {"bill": ((tmp_path / "bill.yaml").read_bytes(), "old.yaml"), "review": (stream.getvalue(), "old.json")}
    visitor.edit("J1", axial_load="9000")
    form = {"files": (io.BytesIO(sent[earlier][0]), sent[earlier][1])} if earlier in sent else {"opened": "1"}
    visitor.post("/compare", **form)
    rows = texts(visitor.get("/save"), "//*[@id='compared']//tbody/tr/td[3]")
    assert {"The bolt is strong enough", "Axial load: 90000 N → 9000 N"} <= set(rows)
    assert not visitor.review.passed
    assert "90000 N → 9000 N" in visitor.download("report/md", tmp_path / "review.md").read_text(encoding="utf-8")


def test_the_question_on_the_method_names_each_usual_one_that_would_do(tmp_path):
    lug = {"weld": "z6", "pattern": "parallel", "length": 100, "width": 12, "thickness": 12, "load_type": "static"}
    page = visiting(tmp_path, lug | {"shear_x": 15_000, "load_z": 70}).get("/joint", id="J1")
    assert page.xpath("//form[input/@value='method']/button/@value") == ["gb50017", "en1993", "gb"]


def test_the_fields_for_many_joints_begin_with_the_usual_ones(tmp_path):
    usual, *topics = visiting(tmp_path, SOUND).get().xpath("//*[@id='change']/optgroup")
    assert texts(usual, "option")[:3] == ["Description", "Thread", "Grade"]
    (strengths,) = (topic for topic in topics if "Allowable bearing stress" in texts(topic, "option"))
    assert strengths.get("label") == "Bolted joints · Strengths of your own"


def test_a_circle_of_bolts_with_no_load_is_asked_for_a_torque_too_and_passes_no_check_at_zero(tmp_path):
    page = visiting(tmp_path, SOUND | {"axial_load": None, "spacing": None, "bolt_circle": 120}).get("/joint", id="J1")
    assert {"torque", "pressure"} < set(page.xpath("//*[@class='needs']/a/@data-field"))
    assert not page.xpath("//*[@id='check-bolt.tightening-window']")
