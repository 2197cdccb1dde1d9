"""A joint's form: which fields it shows, how they are found, and its small tables."""

import json

import pytest

import checker
from checker.serve import topics
from tests.serve.visitor import Visitor, levels, texts
from tests.support import SAMPLES, SOUND, write_yaml

BILL = "id,thread,grade,count,load_type,Axial load (kN),Spacing (in)\nJ1,M12,8.8,4,static,9,3\n"


def opened(text=BILL, **options):
    visitor = Visitor(**options)
    visitor.drop((text, "bill.csv"))
    return visitor


def test_a_field_is_shown_once_the_joints_method_and_loads_call_for_it():
    visitor = opened()
    before = levels(visitor.get("/joint", id="J1"))
    visitor.edit("J1", shear_y="-2", method="vdi2230")
    after = levels(visitor.get("/joint", id="J1"))
    for name in ("interface_friction", "roughness"):
        assert (before[name], after[name]) == ("idle", "more")
    assert (before["residual_ratio"], after["residual_ratio"]) == ("more", "idle")
    assert (after["load_z"], after["gasket_factor"]) == ("main", "idle")
    assert list(before.values()).count("main") < len(before) / 5


def test_a_companys_field_is_shown_where_its_rule_applies(tmp_path):
    pack = {
        "kind": "bolted",
        "fields": {"coat": {"unit": "mm", "title": "Paint thickness", "aliases": ["primer"]}},
        "rules": {"acme.paint": {"when": "diameter >= 16", "require": "coat <= 0.1", "severity": "note"}},
    }
    (tmp_path / "acme.yaml").write_text(json.dumps(pack), encoding="utf-8")
    (tmp_path / "jointcheck.yaml").write_text("packs: [acme.yaml]", encoding="utf-8")
    visitor = opened(config=tmp_path / "jointcheck.yaml")
    assert levels(visitor.get("/joint", id="J1"))["coat"] == "idle"
    visitor.edit("J1", thread="M16")
    page = visitor.get("/joint", id="J1")
    assert levels(page)["coat"] == "main"
    assert "primer" in page.xpath("//*[@id='topic-company']//@data-words")[0]


def test_the_topics_and_search_words_name_real_fields():
    schemas = Visitor().session.snapshot.config.rulebook.schemas.values()
    fields = {name for schema in schemas for name in schema.fields}
    searched = {name for names in topics._file()["words"] for name in names.split()}
    assert {*topics._placings(), *searched} <= fields
    for schema in (schema for schema in schemas if "load_z" in schema.fields):
        assert {"lever", "arm", "overhang", "力臂", "悬臂"} <= set(topics.search_words(schema.fields["load_z"]).split())


def test_the_values_that_would_pass_and_the_folded_checks_follow_the_quick_answer():
    visitor, wall = opened(), "//*[@id='check-bolt.wrench-wall']//p"
    quick, whole = visitor.get("/joint", id="J1", quick=1), visitor.get("/joint", id="J1")
    (needs,), (told,) = texts(quick, wall), texts(whole, wall)
    assert needs.startswith("It needs") and "It holds if" not in needs and told.startswith(f"{needs} It holds if")
    assert quick.xpath(f"{wall}/*[@data-later]") and quick.xpath("//*[@id='further-checks']/*[@data-later]")
    assert whole.xpath("//*[@id='further-checks']//tr") and not whole.xpath("//*[@data-later]")


def test_a_load_that_the_bill_gives_per_bolt_says_so_and_takes_no_figure_for_the_whole_joint():
    visitor = opened(BILL.replace("Axial load", "Axial load per bolt"))
    assert texts(visitor.get("/joint", id="J1", quick=1), "//*[@id='label-axial_load']") == ["Axial load per bolt"]
    visitor.post("/change-many", all="on", change="bolted axial_load", value="20 kN")
    visitor.post("/joint/paste-cases?id=J1", pasted="Axial load\n20\n")
    visitor.post("/joint/add-case?id=J1")
    assert [joint.value("axial_load") for joint in visitor.review.joints] == [36000]


def rows(page, table):
    return [row.xpath(".//input/@value") for row in page.xpath(f"//table[@id='{table}']/tbody/tr")]


@pytest.mark.parametrize(
    ("pasted", "points"),
    [
        ("0\t0\r\n100\t0\r\n50\t80\r\n", ((0, 0), (100, 0), (50, 80))),
        ("No.\tY (in)\tX [in]\n1\t0\t0\n2\t1\t2\n", ((0, 0), (50.8, 25.4))),
        ("0\t0\n12,5\t-40\n", ((0, 0), (12.5, -40))),
        ("1\t0\t0\n2\t100\t0\n", None),
        ("x\ty\tz\n0\t0\t5\n1\t0\t5\n", None),
    ],
)
def test_bolt_positions_are_pasted_whole_or_not_at_all(pasted, points):
    visitor = opened("id,thread,grade,load_type,axial_load\nJ1,M12,8.8,static,9000\n")
    visitor.post("/joint/set?id=J1", field="points", rows="\t", pasted=pasted, row=0, column=0)
    assert visitor.value("J1", "points") == points
    assert ("Nothing was pasted" in visitor.notice) == (points is None)


def test_a_table_of_layers_keeps_its_words_and_units_and_a_half_filled_row_fails():
    visitor = opened(BILL.replace("(in)", "(in),Layers (in)").replace(",3\n", ',3,"0.5 in 45; 1 in HT200"\n'))
    assert rows(visitor.get("/joint", id="J1", quick=1), "table-layers") == [
        ["0.5", "45", ""],
        ["1", "HT200", ""],
        [""] * 3,
    ]
    visitor.post("/joint/set?id=J1", field="layers", rows="0.5\t45\t\n2 mm\tgasket\t500\n\t\t")
    assert [(it.thickness, it.modulus, it.gasket) for it in visitor.value("J1", "layers")] == [
        (12.7, None, False),
        (2, 500, True),
    ]
    visitor.post("/joint/set?id=J1", field="layers", rows="0.5\t45\t\n\t45\t")
    assert (visitor.value("J1", "layers"), visitor.review.passed) == (None, False)


def loads(review, joint="J1"):
    return [
        (it.load_case, it.value("axial_load"), it.inputs.get("shear_load")) for it in review.joints if it.id == joint
    ]


def test_load_cases_are_added_pasted_and_removed_and_the_design_stays_one(tmp_path):
    visitor = opened()
    visitor.post("/joint/add-case?id=J1")
    assert loads(visitor.review) == [("Case 1", 9000, None), ("Case 2", 9000, None)]
    visitor.post("/joint/paste-cases?id=J1", pasted="Load case\tShear load (kN)\nwind\t2\nbrake\t3\n", row=1, column=0)
    visitor.post("/joint/paste-cases?id=J1", pasted="7\t\n", row=1, column=1)
    visitor.edit("J1", case="!2", spacing="4", thread="M16")
    page = visitor.get("/joint", id="J1", view="cases", quick=1)
    assert [row[:2] for row in rows(page, "cases")] == [["Case 1", "9"], ["wind", "7"], ["brake", ""]]
    visitor.post(page.xpath("//*[@id='cases']//form/@action")[1])
    for review in (visitor.review, checker.check(visitor.download("bill", tmp_path / "new.xlsx"))):
        assert loads(review) == [("Case 1", 9000, None), ("brake", 0, 3000)]
        assert {(it.value("diameter"), round(it.value("spacing"), 6)) for it in review.joints} == {(16, 101.6)}


def test_a_light_case_keeps_its_own_share_beside_a_heavy_one():
    bracket = {"id": "J1", "thread": "M12", "grade": "8.8", "count": 4, "rows": 2, "spacing": 100, "row_spacing": 110}
    bracket |= {"method": "as_built", "load_type": "static", "load_z": 400}
    cases = [bracket | {"load_case": name, "shear_y": load} for name, load in (("light", -1500), ("heavy", -6000))]
    alone = [checker.check([case]).joints[0].utilisation for case in cases]
    light, heavy = (joint.utilisation for joint in checker.check(cases).joints)
    assert (light <= alone[0] * 1.001, heavy) == (True, pytest.approx(alone[1]))


@pytest.mark.parametrize("header", ["Wind (kN)", "Axial load per bolt", "Axial load (mm)"])
def test_a_pasted_load_is_never_dropped_or_misread(header):
    visitor = opened()
    visitor.post("/joint/paste-cases?id=J1", pasted=f"Shear load\t{header}\n1\t2\n", row=0, column=0)
    assert header in visitor.notice
    assert not visitor.session.snapshot.edited


def test_a_case_joins_a_table_of_loads_and_a_yaml_bill(tmp_path):
    hoist = Visitor(SAMPLES / "loads" / "hoist.csv", [SAMPLES / "loads" / "hoist-loads.csv"])
    for visitor in (hoist, Visitor(write_yaml(tmp_path / "bill.yaml", SOUND))):
        first = visitor.review.joints[0]
        visitor.post(f"/joint/paste-cases?id={first.id}", pasted="Load case\tAxial load (kN)\ncrash\t900\n", row=99)
        for review in (visitor.review, checker.check(visitor.download("bill", tmp_path / "new.xlsx"))):
            worst = next(it for it in review.joints if it.id == first.id and it.governs)
            assert (worst.load_case, worst.value("axial_load"), worst.verdict) == (
                "crash",
                pytest.approx(900_000 * (first.value("load_scale") or 1)),
                "fail",
            )
            assert worst.cases == first.cases + 1
    assert texts(hoist.get("/save"), "//*[@id='changes']//td[.='crash']")
