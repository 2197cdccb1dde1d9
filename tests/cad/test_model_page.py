"""A model on the page. The right values are those of build_models.py."""

import os
import shutil
from pathlib import Path

import numpy as np
import pytest

import checker
from checker.bill.cad import model_reader
from checker.core.progress_notes import tell
from checker.core.words import Message
from checker.serve import session
from tests.serve.visitor import Visitor, texts

pytest.importorskip("cascadio")
SOUND = Path(__file__).with_name("data") / "sound.step"
ANGLE, LID = "Angle S235/Beam 6061", "盖板/箱体 HT250"
BILL = (
    f"joints:\n- {{id: {ANGLE}, thread: M8, count: 2, spacing: 30, locking: threadlocker, axial_load: 900}}",
    "a.yaml",
)


def group(visitor, *labels):
    page = visitor.get("/machine")
    screws = [value for label in labels for value in page.xpath("//input[@aria-label=$it]/@value", it=label)]
    return visitor.post("/machine/group", screw=screws, model=page.xpath("//input[@name='model']/@value")[0])


def counts(review):
    return {joint.id: joint.value("count") for joint in review.joints}


def errors(review):
    return {problem.rule for problem in review.problems if problem.severity == "error"}


def test_a_dropped_model_starts_a_bill_whose_merged_and_split_joints_outlast_the_page(tmp_path):
    visitor = Visitor()
    assert visitor.drop(SOUND) == "/machine"
    assert set(texts(visitor.get("/machine"), "//li/*[contains(@class, 'badge')]")) == {"strength unchecked"}
    before = counts(visitor.review)
    group(visitor, "Screw 1 of Flange/Mate", "Screw 3 of Flange/Mate")
    group(visitor, *(f"Screw {n} of {name}" for n in (1, 2) for name in (LID, "Strip/Block")))
    after = {name: count for name, count in before.items() if name not in (LID, "Strip/Block")}
    after |= {"Flange/Mate": 2, "Flange/Mate [1, 3]": 2, f"Strip/Block + {LID}": 4}
    revised = checker.check(visitor.download("bill", tmp_path / "bill.xlsx"), model=SOUND)
    assert counts(visitor.review) == counts(revised) == after
    assert not errors(revised)


def test_a_joint_is_still_to_do_until_it_has_a_load_and_stands_alike_on_each_screen():
    visitor = Visitor()
    visitor.drop(SOUND)
    total = len(visitor.review.joints)
    assert texts(visitor.get("/joint", id=ANGLE), "//h1/span") == ["strength unchecked"]
    for edit, left in (({"load_type": "vibration"}, total), ({"axial_load": "900"}, total - 1)):
        visitor.edit(ANGLE, **edit)
        assert texts(visitor.get("/machine"), "//*[@id='why-failed']")[0].endswith(f"Still to do: {left}.")


def test_the_notice_names_only_a_joint_that_lost_some_screws_and_the_list_opens_at_the_new_one():
    visitor = Visitor()
    visitor.drop(SOUND)
    address = group(visitor, *(f"Screw {n} of {name}" for n in (1, 2) for name in (LID, "Strip/Block")))
    assert "stay as they were" not in visitor.notice
    assert LID in visitor.get("/machine").get_element_by_id(address.split("#")[1]).text_content()
    group(visitor, "Screw 1 of Flange/Mate")
    assert "The loads of Flange/Mate stay as they were" in visitor.notice


def test_a_split_clears_what_is_measured_anew_and_gives_the_new_joint_no_load():
    visitor = Visitor()
    visitor.drop(BILL, SOUND)
    group(visitor, f"Screw 2 of {ANGLE}")
    assert counts(visitor.review) == {ANGLE: 1, f"{ANGLE} [2]": 1}
    assert errors(visitor.review) == {"model.not-in-bill"}
    assert [visitor.value(name, "axial_load") for name in counts(visitor.review)] == [900, 0]
    assert "strength unchecked" in texts(visitor.get("/machine"), "//li")[1]
    assert visitor.value(f"{ANGLE} [2]", "locking") == visitor.value(ANGLE, "locking")
    assert "not in the bill" in visitor.get("/machine").text_content()
    group(visitor, f"Screw 1 of {ANGLE}")
    assert visitor.notice.startswith("Tick the screws")
    visitor.post("/machine/group", screw="3", model="another")
    assert len(visitor.review.joints) == 2


def test_a_model_and_a_bill_stay_together_only_if_they_share_a_joint():
    visitor, other = Visitor(), ("joints:\n- {id: J1, thread: M8}", "b.yaml")
    for files, name, has_model in ((BILL, "a", False), (SOUND, "a", True), (BILL, "a", True), (other, "b", False)):
        visitor.drop(files)
        assert (visitor.session.snapshot.stem, bool(visitor.session.snapshot.model)) == (name, has_model)
    visitor.drop(SOUND)
    assert visitor.session.snapshot.stem == "sound"


def test_a_damaged_model_is_refused_and_the_work_stays():
    visitor = Visitor()
    visitor.drop(BILL, SOUND)
    visitor.drop((SOUND.read_bytes()[:9000], "cut.step"))
    assert visitor.notice.startswith("cut.step: ")
    assert visitor.session.snapshot.model.link.model.name == "sound.step"


@pytest.mark.parametrize("named_by", ["option", "config"])
def test_the_page_follows_its_model(named_by, tmp_path, monkeypatch):
    monkeypatch.setattr(session, "_SETTLING", 0)
    model, bill = Path(shutil.copy(SOUND, tmp_path)), tmp_path / "a.yaml"
    bill.write_text(BILL[0])
    (tmp_path / "jointcheck.yaml").write_text("model: sound.step" if named_by == "config" else "layout_only: false")
    visitor = Visitor()
    visitor.session.start(bill, (), model if named_by == "option" else None)
    visitor.edit(ANGLE, axial_load="500")
    model.write_bytes(SOUND.read_bytes()[:9000])
    assert "sound.step" in texts(visitor.get("/machine"), "//*[@id='messages']")[0]
    assert visitor.session.trouble
    shutil.copy(SOUND.with_name("faults.step"), model)
    os.utime(model)
    visitor.get("/machine")
    assert "model.not-in-model" in errors(visitor.review)
    assert (visitor.session.trouble, visitor.value(ANGLE, "axial_load")) == (None, 500)


def test_progress_is_told_while_a_model_is_read(monkeypatch):
    visitor, told, read = Visitor(), [], model_reader._kept

    def slowly(data):
        tell(Message("cad.progress-meshing", size="0.3"))
        told.append(visitor.session.progress.say("en"))
        return read(data)

    monkeypatch.setattr(model_reader, "_kept", slowly)
    visitor.drop(SOUND)
    assert "0.3 MB" in told[0]
    assert visitor.client.get("/progress").json == {"text": ""}


def test_the_mesh_has_every_part_once_and_within_the_unit_sphere():
    visitor = Visitor()
    visitor.drop(SOUND)
    numbers, at, parts = np.frombuffer(visitor.client.get("/machine/mesh").data, "<u4"), 0, []
    while at < len(numbers):
        sizes = np.cumsum([4, *(numbers[at : at + 4] * [3, 3, 2, 13])])
        _, vertices, _, _, places, _ = np.split(numbers[at:].view("<f4"), sizes)
        for place in places.reshape(-1, 13):
            matrix = place[:12].reshape(3, 4)
            assert np.linalg.norm(vertices.reshape(-1, 3) @ matrix[:, :3].T + matrix[:, 3], axis=1).max() < 1.001
            parts.append(place[12])
        at += sizes[-1]
    assert sorted(parts) == list(range(len(model_reader.read_model(SOUND.read_bytes(), "").parts)))
