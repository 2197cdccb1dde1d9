"""What a picture assumes about the method, and the questions that it puts where a joint fails on a guess."""

import pytest

from tests.serve.test_back_to_picture import reopened, save
from tests.serve.test_pictures import BRACKET, COVER, HUB, LUG, sent
from tests.serve.visitor import Visitor, texts

SHORT_LUG = {"pull": "15 kN", "angle": 0, "height": 70, "length": 100, "thickness": 12, "base": 15, "weld": "z6"}


def verdict(page):
    return texts(page, "//*[@id='outcome']//h2/span")[0]


def replies(page):
    return {link.text: link.get("href") for link in page.xpath("//*[@class='question']/a")}


@pytest.mark.parametrize(
    ("material", "method", "share"),
    [
        # Throats of 4.2 × 88 mm have 96.85 MPa of bending and 20.29 of shear, and 4.243 × 91.5 mm 88.65 and 19.32.
        ("Q235", "gb50017", 1.5 * 81.94 / 160),
        ("S235", "en1993_simplified", 1.5 * 90.73 / 207.8),
        ("A36", "gb", 98.95 / 100),
    ],
)
def test_a_weld_is_judged_by_the_code_that_lists_its_steel(material, method, share):
    user = Visitor()
    user.post("/picture/add", **sent("welded_lug", SHORT_LUG | {"material": material}))
    (joint,) = user.review.joints
    assert (joint.value("method"), joint.utilisation) == (method, pytest.approx(share, rel=0.01))
    facts = texts(user.get("/joint", id="W1"), "//*[@class='fact']")
    assert ("Partial factor on the loads 1.5" in facts) == (method != "gb")


def test_a_method_in_the_config_comes_before_that_of_the_picture(tmp_path):
    (tmp_path / "jointcheck.yaml").write_text("defaults: {weld: {method: shigley}}", encoding="utf-8")
    user = Visitor(config=tmp_path / "jointcheck.yaml")
    assert not user.get("/picture", **sent("welded_lug", LUG)).xpath("//*[@id='answer-method']")
    user.post("/picture/add", **sent("welded_lug", LUG))
    save(user, reopened(user, "id=W1"), material="S355")
    assert (user.value("W1", "method"), user.value("W1", "member_material")) == ("shigley", "S355")


def test_a_bolted_picture_is_as_built_unless_the_config_names_a_method(tmp_path):
    (tmp_path / "jointcheck.yaml").write_text("defaults: {bolted: {method: shigley}}", encoding="utf-8")
    users = Visitor(), Visitor(config=tmp_path / "jointcheck.yaml")
    for user in users:
        user.post("/picture/add", **sent("wall_bracket", BRACKET))
    assert [user.value("J1", "method") for user in users] == ["as_built", "shigley"]


def test_every_method_that_would_pass_a_weld_is_offered_until_one_is_chosen():
    user, heavy = Visitor(), SHORT_LUG | {"pull": "21 kN"}
    *others, kept = replies(user.get("/picture", **sent("welded_lug", heavy))).items()
    assert [label.split("“")[1].split("”")[0] for label, _ in others] == [
        "EN 1993-1-8 directional", "EN 1993-1-8 simplified", "Shigley",
    ]  # fmt: skip
    assert {verdict(user.get(address)) for _, address in others} == {"pass"}
    assert (kept[0], verdict(user.get(kept[1])), replies(user.get(kept[1]))) == ("Keep GB 50017", "fail", {})
    assert not replies(user.get("/picture", **sent("welded_lug", heavy | {"pull": "35 kN"})))


def test_a_weld_that_fails_by_fatigue_is_asked_for_its_life_and_offered_no_laxer_method():
    user = Visitor()
    (address,) = replies(user.get("/picture", **sent("welded_lug", LUG | {"duty": "variable"}))).values()
    page = user.get(address)
    assert verdict(page) == "pass" and page.get_element_by_id("answer-cycles").value


def test_an_answer_that_the_picture_has_no_box_for_reaches_the_row_and_can_be_taken_back():
    user = Visitor()
    address, _ = replies(user.get("/picture", **sent("keyed_hub", HUB | {"power": 20}))).values()
    save(user, user.get(address))
    assert (user.review.passed, "method" in user.review.joints[0].given) == (True, True)
    save(user, user.get(reopened(user, "id=K1").xpath("//*[@id='replies']/a/@href")[0]))
    assert (user.review.passed, "method" in user.review.joints[0].given) == (False, False)
    assert not user.get("/picture", **sent("keyed_hub", HUB), **{"cell-nonsense": "1"}).xpath("//*[@id='add']")


def test_a_soft_gasket_says_that_it_is_judged_at_the_nominal_preload():
    pages = (Visitor().get("/picture", **sent(*it)) for it in (("cover", COVER), ("wall_bracket", BRACKET)))
    assert ["nominal preload" in page.text_content() for page in pages] == [True, False]
