"""The revised bill is given to the gate, and must come out as the page showed it."""

import json

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

import checker
from checker.serve.samples import SAMPLES as OFFERED
from tests.serve.visitor import Visitor
from tests.support import HEADER, ROW, SAMPLE_BILLS, SOUND, write_xlsx, write_yaml

KEPT = checker.Checker()


def outcome(review):
    joints = {
        (joint.id, joint.case_key): (
            joint.verdict,
            {check.rule: (check.status, check.utilisation and round(check.utilisation, 6)) for check in joint.checks},
        )
        for joint in review.joints
    }
    return review.passed, joints, {(found.rule, found.joint) for found in review.problems if found.severity != "note"}


def revised(visitor, folder):
    review = KEPT.check(visitor.download("bill", folder / "revised.xlsx"))
    assert outcome(review) == outcome(visitor.review)
    assert "gives the same review" in visitor.notice
    return review


@pytest.mark.parametrize("bill", SAMPLE_BILLS, ids=lambda path: path.name)
def test_each_sample_survives(bill, tmp_path):
    visitor = Visitor(bill)
    assert revised(visitor, tmp_path).project.get("name") == visitor.review.project.get("name")


def test_a_comment_that_fails_the_bill_and_a_load_per_bolt_survive(tmp_path):
    def comment(sheet):
        sheet["G1"].comment = Comment("in kN", "Li")

    rows = [[*HEADER[:4], "Pull per bolt", "load_type", "shear_load"], [*ROW[:4], 2000, "static", 3]]
    visitor = Visitor(write_xlsx(tmp_path / "bill.xlsx", rows, edit=comment))
    visitor.post("/column", header="Pull per bolt", field="axial_load", unit="N")
    review = KEPT.check(visitor.download("bill", tmp_path / "revised.xlsx"))
    assert (review.passed, review.joints[0].value("axial_load")) == (False, 8000)
    assert {problem.rule for problem in review.problems} == {"input.unit"}


def test_a_table_of_loads_goes_into_the_workbook_with_its_edits(tmp_path):
    visitor = Visitor()
    visitor.drop(*OFFERED["hoist"].loads)
    visitor.drop(OFFERED["hoist"].bill)
    visitor.edit("B1", case="!2 hoist-loads.csv:4", axial_load="26")
    visitor.edit("B1", thread="M20", id="B9")
    revised(visitor, tmp_path)
    review = KEPT.check(tmp_path / "revised.xlsx", all_cases=True)
    lifted = next(joint for joint in review.joints if (joint.id, joint.load_case) == ("B9", "rated load"))
    assert (lifted.value("axial_load"), lifted.value("diameter")) == (pytest.approx(26000 * 1.15), 20)
    assert openpyxl.load_workbook(tmp_path / "revised.xlsx").sheetnames == ["Bill", "Loads"]


def test_defaults_sizing_designations_cases_and_waivers_of_a_yaml_bill_survive(tmp_path):
    bare = {"count": 4, "axial_load": 9000}
    bill = write_yaml(
        tmp_path / "bill.yaml",
        bare,
        bare | {"length": 70, "grade": "10.9"},
        {"thread": "4-M10x30 12.9", "Axial load [kN]": "1.500"},
        bare | {"thread": "auto", "axial_load": "60 kN"},
        bare | {"count": 5, "pattern": "circle", "bolt_circle": 160, "waiver": "bolt.count; Bought in; Chief engineer"},
        bare | {"id": "C", "load_case": "lift"},
        bare | {"id": "C", "load_case": "drop", "axial_load": "0~12 kN", "load_type": "variable"},
        bare | {"axial_load": "TBD"},
        {"key": "14x9x70", "shaft_diameter": 45, "hub_material": "45", "torque": 300},
        defaults={"thread": "M12x40", "grade": "8.8", "load_type": "static", "Spacing [in]": "3.125"},
    )
    visitor = Visitor(bill)
    visitor.edit("C", grade="10.9")
    visitor.edit("J3", thread="4-M12x30 12.9", wall_distance="30")
    review = revised(visitor, tmp_path)
    joints = {joint.label: joint for joint in review.joints}
    assert [joints[name].value("length") for name in ("J1", "J2", "J3")] == [40, 70, 30]
    assert [joints[name].value("grade") for name in ("J1", "J3", "C (lift)", "C (drop)")] == [
        "8.8",
        "12.9",
        *["10.9"] * 2,
    ]
    assert (joints["J3"].value("axial_load"), joints["J1"].value("spacing")) == (1500, pytest.approx(79.375))
    assert (review.summary.waived, joints["J8"].verdict) == (1, "fail")
    assert "auto" in [cell.value for row in openpyxl.load_workbook(tmp_path / "revised.xlsx").active for cell in row]


@pytest.mark.parametrize(
    ("text", "loads"),
    [
        (
            "id;thread;grade;count;axial_load [kN]\nA;M12;8.8;4;1,500\nB;M12;8.8;4;2,5\nC;M12;8.8;4;1,125 kN",
            [1500, 2500, 1125],
        ),
        ('id,thread,grade,count,axial_load\nA,M12,8.8,4,"1,500"\nB,M12,8.8,4,"2,500 N"', [1500, 2500]),
        ("id;thread;grade;count;axial_load\nA;M12;8.8;4;1,500\nB;M12;8.8;4;1.500", [None, None]),
        ("id,thread,grade,count,axial_load\nA,M12,8.8,4,15,000\nB,M12,8.8,4,=A1\nC,M12,8.8,4,5", [None, None, 5]),
    ],
)
def test_numbers_keep_the_meaning_that_their_file_gave_them(text, loads, tmp_path):
    visitor = Visitor()
    visitor.drop((text, "bill.csv"))
    review = KEPT.check(visitor.download("bill", tmp_path / "revised.xlsx"))
    assert [None if joint.unreadable else joint.value("axial_load") for joint in review.joints] == loads


def test_a_sheet_keeps_its_places_and_all_that_could_not_be_read(tmp_path):
    def dress(sheet):
        sheet.merge_cells("B4:B5")
        sheet["E7"].font = Font(strike=True)

    rows = [["Project:", "Press"], [], [*HEADER, "Reaction"], ROW, ["J2", None, *ROW[2:]]]
    rows += [["=1+1", *ROW[1:4], "#REF!", "static"], ["J4", *ROW[1:]], ["J5", *ROW[1:], 7000]]
    bill = write_xlsx(tmp_path / "bill.xlsx", rows, edit=dress)
    before, visitor = bill.read_bytes(), Visitor(bill)
    visitor.edit("J2", thread="M16", description="=HYPERLINK(1)", spacing="70")
    review = revised(visitor, tmp_path)
    assert {(found.rule, found.place.cell) for found in review.problems} >= {
        ("input.unreadable", "E6"),
        ("input.struck", "E7"),
        ("input.unknown-column", "G3"),
    }
    sheet = openpyxl.load_workbook(tmp_path / "revised.xlsx")["Bolts"]
    assert [sheet[cell].value for cell in ("B1", "B4", "B5", "I3", "I5")] == [
        "Press",
        "M12",
        "M16",
        "Bolt spacing (mm)",
        70,
    ]
    assert (sheet["H5"].value, sheet["H5"].data_type) == ("=HYPERLINK(1)", "s")
    assert visitor.download("changes", tmp_path / "changes.csv").read_text(encoding="utf-8-sig").splitlines()[1:] == [
        "bill.xlsx,Bolts,B5,J2,thread,M12,M16",
        "bill.xlsx,Bolts,H5,J2,Description,,'=HYPERLINK(1)",
        "bill.xlsx,Bolts,I5,J2,Bolt spacing (mm),,70",
    ]
    assert bill.read_bytes() == before


def test_an_axial_direction_and_a_table_that_names_its_bill_survive(tmp_path):
    bare = {name: value for name, value in SOUND.items() if name != "axial_load"}
    visitor = Visitor()
    bill = write_yaml(tmp_path / "bill.yaml", bare | {"Fx [kN]": -30, "axial_direction": "-x"}, bare)
    visitor.drop(bill, ("id,bill,load_case,Fz\nJ2,bill.yaml,lift,7000\n", "forces.csv"))
    assert [joint.value("axial_load") for joint in revised(visitor, tmp_path).joints] == [30000, 7000]
    visitor.post("/joint/copy?id=J1")
    assert [joint.verdict for joint in visitor.review.joints if joint.id == "J1-2"] == ["fail"]


def test_a_waiver_that_names_the_bill_follows_it(tmp_path):
    bill = write_yaml(tmp_path / "bill.yaml", SOUND | {"spacing": 14})
    rules = [found.rule for found in KEPT.check(bill).findings if found.severity == "error"]
    waivers = [
        {"joint": "J1", "rule": rule, "reason": "Tried; it fits", "approver": "QA", "bill": "bill.yaml"}
        for rule in rules
    ]
    (tmp_path / "jointcheck.yaml").write_text(json.dumps({"waivers": waivers}), encoding="utf-8")
    review = revised(Visitor(bill), tmp_path)
    assert review.passed
    assert review.summary.waived == len(rules) > 0


def test_a_waiver_keeps_its_limit_when_it_follows_the_bill(tmp_path):
    bill = write_yaml(tmp_path / "bill.yaml", SOUND | {"spacing": 130})
    waiver = {"joint": "J1", "rule": "bolt.spacing-max", "reason": "Stiff", "approver": "QA", "bill": "bill.yaml"}
    (tmp_path / "jointcheck.yaml").write_text(json.dumps({"waivers": [waiver | {"up_to": "110 %"}]}), encoding="utf-8")
    assert revised(Visitor(bill, lang="zh"), tmp_path).findings[-1].waiver.up_to == 1.1


def test_a_workbook_that_would_hide_an_error_is_not_given(tmp_path):
    visitor = Visitor(write_yaml(tmp_path / "bill.yaml", SOUND, default={"load_scale": 9}))
    assert visitor.client.get("/download/bill").status_code == 303
    assert "input.unknown-column" in visitor.notice


def test_files_of_loads_get_sheets_with_names_that_excel_allows(tmp_path):
    visitor, loads = Visitor(), "id,axial_load\nJ1,5 kN\n"
    bill = "id,thread,grade,count,load_type\nJ1,M12,8.8,4,static\n"
    visitor.drop((bill, "bill.csv"), (loads, "History.csv"), (loads, "'lift'.csv"), (loads, "LIFT.csv"))
    names = openpyxl.load_workbook(visitor.download("bill", tmp_path / "revised.xlsx")).sheetnames
    assert names[1:] == ["History 2", "lift", "LIFT 2"]
    assert "gives the same review" in visitor.notice


@pytest.mark.parametrize(
    ("stated", "export"),
    [
        ("lbf in,x", "ELEMENT-ID,FORCE-X,FORCE-Y,MOMENT-Y\n7,900,10,2"),
        ("N mm,-y", "Element Label,CTF1,CTF2\n7,10,-900"),
        (",", "Type,Resultant,Connector\nShear Force (lbf),5,7\nAxial Force (lbf),4000,7"),
    ],
)
def test_an_export_keeps_its_units_axes_and_preload(stated, export, tmp_path):
    bill, loads = tmp_path / "bill.csv", tmp_path / "forces.csv"
    bill.write_text(
        f"id,thread,grade,count,load_type,elements,model_units,axial_direction\nJ1,M12,8.8,1,static,7,{stated}"
    )
    loads.write_text(export)
    revised(Visitor(bill, [loads]), tmp_path)
