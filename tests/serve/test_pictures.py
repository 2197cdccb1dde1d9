"""The rows that pictures make. The expected figures are worked here from statics."""

import math

import pytest

from checker.core.problems import UnusableError
from checker.engine.answered_picture import Answered
from checker.engine.packs.loading import load_pictures, load_rulebook
from tests.serve.visitor import Visitor, texts
from tests.support import ROOT

G = 9.80665
BRACKET = {"weight": 500, "overhang": 300, "pitch_y": 120, "pitch_x": 80, "web": 25, "thickness": 20, "thread": "M12"}
FOOT = {"push": "3 kN", "height": 400, "pitch_x": 120, "pitch_y": 100, "web": 25, "thickness": 20, "thread": "M12"}
COVER = {"pressure": "10 bar", "inside": 150, "outside": 180, "circle": 220, "count": 12, "thickness": 20}
COUPLING = {"power": 15, "speed": 1450, "circle": 120, "count": 6, "thickness": 16}
SPLICE = {"pull": "10 kN", "thickness": 10, "pitch": 60, "width": 70, "thread": "M16"}
ARM = {"weight": 300, "overhang": 300, "depth": 100, "breadth": 60, "thickness": 6, "weld": "z5", "method": "gb"}
LUG = {"pull": "20 kN", "angle": 60, "height": 60, "length": 120, "thickness": 16, "weld": "z8"}
HUB = {"power": 7.5, "speed": 300, "shaft": 40, "hub": 70, "hub_material": "45", "key_length": 63}
TURNING = 1.5 * 15e3 / (1450 * math.pi / 30)
CASES = [
    # It tips about its lower edge, from which the rows are 25 and 145 mm.
    ("wall_bracket", BRACKET, {"total_shear_y": -500 * G, "bolt_axial_load": 500 * G * 300 * 145 / 43300}),
    ("wall_bracket", BRACKET | {"weight": 200, "duty": "variable"}, {"bolt_axial_load": 200 * G * 300 / 240}),
    ("wall_bracket", BRACKET | {"weight": 100, "aside": 50}, {"total_torque": -5 * G, "total_moment_x": 30 * G}),
    (
        "wall_bracket",
        BRACKET | {"columns": 1, "weight": 250},
        {"count": 2, "bolt_axial_load": 250 * G * 300 * 145 / 21650},
    ),
    ("wall_bracket", BRACKET | {"held_by": "HT200", "engaged": 20}, {"tapped": True, "engagement": 20}),
    ("foot", FOOT | {"lift": 2000}, {"total_moment_y": 1200, "bolt_axial_load": 500 + 1.2e6 * 145 / 43300}),
    ("foot", FOOT | {"duty": "vibration", "weight": 100}, {"shear_x_min": -3000, "bolt_axial_load": 5000 - 25 * G}),
    ("cover", COVER, {"bolt_axial_load": math.pi / 4 * (180 - 5.04 * 7.5**0.5) ** 2 / 12}),
    ("cover", COVER | {"seal": "o_ring"}, {"total_axial_load": math.pi / 4 * 180**2}),
    ("pipe_flange", {"flange": "PN16 DN100", "pressure": 1, "bending": 90}, {"count": 8, "total_moment_x": 90}),
    ("coupling", COUPLING, {"total_torque": TURNING, "bolt_shear_load": TURNING / 0.06 / 6}),
    ("coupling", COUPLING | {"running_torque": 200}, {"total_torque": 300, "torque_min": -300}),
    ("lap_splice", SPLICE | {"form": "covers"}, {"bolt_shear_load": 5000, "interfaces": 2, "edge_distance": 35}),
    # The throat is 3.5 mm, and the lines have a second moment of 2 (100³ / 12 + 60 × 50²) for each mm of it.
    ("welded_bracket", ARM, {"weld_stress": 300 * G / 3.5 * math.hypot(300 * 50 / 466667, 1 / 320)}),
    ("welded_lug", LUG, {"total_axial_load": 17320.5, "total_moment_y": 600, "total_shear_x": 10000}),
    ("welded_lug", LUG | {"angle": 90, "skew": 5}, {"total_moment_x": -1200 * math.sin(math.radians(5))}),
    ("keyed_hub", HUB, {"torque": 7500 / (10 * math.pi), "key_width": 12, "key_height": 8}),
]


def sent(picture, answers):
    return {"picture": picture} | {f"answer-{name}": str(value) for name, value in answers.items()}


@pytest.mark.parametrize(("picture", "answers", "expected"), CASES)
def test_a_sound_design_makes_the_row_of_its_statics_and_gets_no_finding(picture, answers, expected):
    user = Visitor()
    user.post("/picture/add", **sent(picture, answers))
    (joint,) = user.review.joints
    assert {name: joint.value(name) for name in expected} == pytest.approx(expected, rel=1e-4)
    assert [found.rule for found in user.review.findings if found.rule != "input.sized"] == []
    assert joint.kind != "bolted" or joint.value("method") == "as_built"


def test_each_picture_has_a_case_and_words_in_both_languages():
    pictures = load_pictures(load_rulebook())
    assert set(pictures) == {case[0] for case in CASES}
    for picture in pictures.values():
        titles = [picture.title, picture.help, *(it.field.title for it in picture.questions.values())]
        assert all(title.zh for title in (*titles, *(view.title for view in picture.views)))


def test_each_picture_shows_at_most_twelve_questions_and_lists_what_it_assumes_for_the_others():
    user = Visitor()
    for name, picture in load_pictures(load_rulebook()).items():
        page = user.get("/picture", picture=name)
        assert 8 <= len(page.xpath("//*[@id='answers']/*[contains(@class, 'asked')]")) <= 12
        folded = page.xpath("//*[@id='folded']/*[@class='asked']/label/@for")
        assert page.xpath("//*[@id='assumed']/label/@for") == folded
        assert not {f"answer-{it}" for it in Answered(picture, {}).missing} & set(folded)
    assumed = texts(user.get("/picture", **sent("wall_bracket", BRACKET)), "//*[@id='assumed']/label")
    assert {"Material of the parts Q235", "The bolts go into nuts", "Thickness of the part behind 20 mm"} < set(assumed)


def test_an_assumption_that_decides_the_pass_is_named_beside_it_until_it_is_answered():
    user, shaken = Visitor(), BRACKET | {"duty": "vibration", "weight": 50}
    (doubt,) = user.get("/picture", **sent("wall_bracket", shaken)).xpath("//*[@id='doubts']/a")
    assert doubt.text == "no locking"
    assert texts(user.get(doubt.get("href")), "//*[@id='outcome']//h2/span") == ["fail"]
    page = user.get("/picture", **sent("wall_bracket", shaken | {"locking": "threadlocker"}))
    assert page.xpath("//*[@id='add']") and not page.xpath("//*[@id='doubts']")


def test_a_chosen_size_is_in_words_and_says_why_the_next_smaller_will_not_do():
    """The bolts are 57.6 mm apart, and an M8 may have 7 d."""
    user = Visitor()
    assert texts(user.get("/picture", **sent("cover", COVER)), "//*[@id='smaller']") == [
        "M8 does not meet “Spacing suits the pressure”."
    ]
    (outcome,) = texts(user.get("/picture", **sent("welded_lug", LUG | {"weld": "auto"})), "//*[@id='outcome']")
    assert outcome.startswith("pass 6 mm leg") and "z6" not in outcome


def test_an_example_shapes_the_sketch_but_never_reaches_a_verdict():
    user, answers = Visitor(), sent("wall_bracket", BRACKET | {"overhang": ""})
    page = user.get("/picture", **answers)
    assert texts(page, "//*[@class='wanted']/label") == ["Overhang from the wall"]
    assert {"L = ?", "W = 500 kg"} <= set(texts(page, "//*[@id='sketch']//text"))
    user.post("/picture/add", **answers)
    assert not user.session.snapshot.documents


def test_a_bracket_has_no_verdict_until_the_lever_that_bends_its_plate_is_known():
    """The top row pulls with 9.85 kN at 25 mm, or 246 N·m. Even two hinges across 130 × 4 mm of Q235
    resist only 2 × 130 × 4² / 4 × 235 = 244 N·m, with no safety factor."""
    user = Visitor()
    page = user.get("/picture", **sent("wall_bracket", BRACKET | {"web": ""}))
    assert texts(page, "//*[@class='wanted']/label") == ["Top bolts to arm, rib or web"]
    assert not page.xpath("//*[@id='add']")
    (outcome,) = texts(user.get("/picture", **sent("wall_bracket", BRACKET | {"thickness": 4})), "//*[@id='outcome']")
    assert outcome.startswith("fail M12")
    assert "The plate gives way between bolt and web" in outcome


@pytest.mark.parametrize("wrong", [{"count": "six"}, {"count": 2.5}, {"pressure": "3 kN"}, {"circle": 170}])
def test_an_impossible_answer_is_marked_and_gives_no_verdict(wrong):
    page = Visitor().get("/picture", **sent("cover", COVER | wrong))
    assert page.xpath("//input[@aria-invalid='true']/@id") == [f"answer-{name}" for name in wrong]
    assert page.xpath("//*[@id='outcome']/p/@id") == [f"fault-answer-{name}" for name in wrong]
    assert not page.xpath("//*[@id='add']")


def test_a_weak_design_fails_as_it_is_typed_and_says_why_in_plain_words():
    page = Visitor().get("/picture", **sent("cover", COVER | {"pressure": "100 bar", "count": "4", "thread": "M8"}))
    (outcome,) = texts(page, "//*[@id='outcome']")
    assert outcome.startswith("fail M8")
    assert "“Layout fixed”" in outcome
    assert "_" not in outcome


def test_a_bare_number_keeps_its_meaning_when_the_units_change():
    user = Visitor()
    user.post("/display", units="us")
    user.post("/picture/add", **sent("wall_bracket", BRACKET), **{"typed-in": "si"})
    user.post("/picture/add", **sent("wall_bracket", BRACKET | {"overhang": 10}))
    moments = [joint.value("total_moment_x") for joint in user.review.joints]
    assert moments == pytest.approx([150 * G, 500 * 4.448222 * 0.254], rel=1e-4)


def company(tmp_path, old="", new=""):
    """The manual's own example."""
    pack = (ROOT / "docs" / "pictures.md").read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]
    assert old in pack
    (tmp_path / "hanger.yaml").write_text(pack.replace(old, new), encoding="utf-8")
    (tmp_path / "jointcheck.yaml").write_text("packs: [hanger.yaml]")
    return tmp_path / "jointcheck.yaml"


def test_a_company_adds_a_picture(tmp_path):
    user = Visitor(config=company(tmp_path))
    assert texts(user.get("/start"), "//*[@class='gallery']/a")[-1].endswith("Hanger")
    user.post("/picture/add", **sent("hanger", {"weight": 400, "pitch": 80, "thickness": 12}))
    assert user.review.joints[0].value("bolt_axial_load") == pytest.approx(200 * G, rel=1e-4)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("axial_load: weight", "axial_load: pitch", "Mismatched dimensions"),
        ("axial_load: weight", "axial_lode: weight", "axial_load"),
        ("{thickness} mm", "{thicknes} mm", "thickness"),
        ("[parts,", "[part,", "parts"),
        ("[0, -thickness, -90]", "[0, -thickness]", "takes 3 numbers"),
        ("shown: [weight,", "shown: [wieght,", "weight"),
        ("shows: weight", "shows: wait", "wait"),
        (
            "pitch: {fills",
            """grade: {fills: grade, choices: ["8.8"], default: '"8.8" if pitch > 9 else "9"'}
      pitch: {fills""",
            "Use one of: 8.8",
        ),
    ],
)
def test_a_mistake_in_a_picture_is_refused_when_its_pack_is_loaded(tmp_path, old, new, said):
    with pytest.raises(UnusableError, match=rf"hanger\.yaml:\d+.*{said}"):
        load_rulebook([company(tmp_path, old, new).with_name("hanger.yaml")])


def test_a_strong_bracket_with_wide_rows_says_so_and_each_way_out_passes():
    user, answers = Visitor(), {"weight": "250", "overhang": "350", "pitch_y": "160", "pitch_x": "100", "thread": "M12"}
    page = user.get("/picture", **sent("wall_bracket", BRACKET | answers))
    assert "It is strong enough" in texts(page, "//*[@id='outcome']")[0]
    assert {"Working load on the worst bolt 2278 N", "Tipping edge bottom"} <= set(texts(page, "//*[@class='fact']"))
    ways = {link.text.strip(): user.get(link.get("href")) for link in page.xpath("//*[@id='ways-out']/a")}
    assert {texts(way, "//*[@id='outcome']//h2/span")[0] for way in ways.values()} == {"pass"}
    third_row = ways["one more row in the same height"]
    assert [third_row.get_element_by_id(f"answer-{name}").value for name in ("rows", "pitch_y")] == ["3", "80"]
    assert "M16" in texts(ways["another bolt size"], "//*[@id='outcome']//h2")[0]
    assert any("bought-in" in title for title in ways)
