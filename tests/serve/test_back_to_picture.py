"""Changing a joint in the picture that it was started from."""

import pytest

from tests.serve.test_pictures import BRACKET, G, sent
from tests.serve.visitor import Visitor, texts


@pytest.fixture
def user():
    user = Visitor()
    user.post("/picture/add", **sent("wall_bracket", BRACKET))
    return user


def reopened(user, joint="id=J1"):
    return user.get(user.get(f"/joint?{joint}").xpath("//*[@id='pictured']/a/@href")[0])


def save(user, page, **answers):
    form = dict(page.get_element_by_id("answers").form_values())
    user.post("/picture/add", **form | {f"answer-{name}": text for name, text in answers.items()})


def test_a_new_answer_changes_the_same_row_and_can_be_undone(user):
    save(user, reopened(user), weight="200", aside="50")
    (joint,) = user.review.joints
    assert [joint.value("shear_y"), joint.value("load_x")] == pytest.approx([-200 * G, 50], rel=1e-5)
    save(user, reopened(user), aside="", duty="variable")
    assert not {"load_x", "tipping_edge"} & set(user.review.joints[0].given)
    user.post("/undo")
    assert reopened(user).get_element_by_id("answer-aside").value == "50"


def test_edits_to_the_row_become_answers_or_are_listed_and_none_is_lost(user):
    user.edit("J1", thread="M16", load_z="400", method="vdi2230", description="Mine")
    user.edit("J1", shear_y="-1 kN", id="B7")
    page = reopened(user, "id=B7")
    assert [page.get_element_by_id(f"answer-{name}").value for name in ("thread", "overhang")] == ["M16", "400"]
    assert set(texts(page, "//*[@id='departures']/span")) == {"Shear along y -1 kN", "Method VDI 2230"}
    save(user, page, thickness="25")
    kept = {"thread": "M16", "load_z": 400, "method": "vdi2230", "description": "Mine", "shear_y": -1000}
    assert {name: user.value("B7", name) for name in kept} == kept
    assert [layer.thickness for layer in user.value("B7", "layers")] == [25, 25]
    save(user, user.get(reopened(user, "id=B7").xpath("//*[@id='departures']/a/@href")[0]))
    assert user.value("B7", "shear_y") == pytest.approx(-500 * G, rel=1e-5)
    assert (user.value("B7", "method"), user.value("B7", "thread")) == ("as_built", "M16")


def test_a_load_goes_to_the_open_case_and_a_size_to_all_and_the_worst_case_gives_the_verdict(user):
    user.post("/joint/add-case?id=J1")
    first, second = (f"id=J1&case=Bolted+joints!{row}" for row in (2, 3))
    save(user, reopened(user, second), weight="5000", pitch_x="90", thickness="25")
    assert [joint.value("shear_y") for joint in user.review.joints] == pytest.approx([-500 * G, -5000 * G], rel=1e-5)
    assert [joint.value("spacing") for joint in user.review.joints] == [90, 90]
    page = reopened(user, first)
    assert page.get_element_by_id("answer-weight").value == "500"
    assert page.get_element_by_id("answer-thickness").value == "25"
    assert texts(page, "//*[@id='outcome']//h2/span") == ["fail"]
    assert texts(page, "//*[@id='which-case']") == [
        "The picture has the loads of “Case 1”. The verdict and all the figures below are those of the worst case, "
        "“Case 2”."
    ]


def test_a_lighter_case_leads_to_the_worst_and_says_why_its_share_may_fall(user):
    user.post("/joint/add-case?id=J1")
    user.edit("J1", "Bolted joints!3", load_z="400")
    page = user.get("/joint", id="J1", case="Bolted joints!2", view="cases")
    (link,) = page.xpath("//*[@id='worst-case']")
    assert link.text == f"worst case {100 * user.review.joints[1].utilisation:.0f} %"
    assert page.xpath("//*[@id='one-torque']") and not user.get(link.get("href")).xpath("//*[@id='worst-case']")


def test_a_copy_has_the_picture_and_a_blank_joint_has_none(user):
    user.post("/joint/copy?id=J1")
    save(user, reopened(user, "id=J1-2"), overhang="100")
    assert [joint.value("load_z") for joint in user.review.joints] == [300, 100]
    user.post("/add", kind="bolted")
    assert not user.get("/joint?id=J2").xpath("//*[@id='pictured']/a")
    assert "was not started from a picture" in texts(user.get("/picture?id=J2"), "//*[@id='messages']")[0]
