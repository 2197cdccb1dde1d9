"""No screen shows a name that is meant for programs."""

import re

import pytest

from checker.core.locale import Locale
from checker.core.resources import TEMPLATES
from checker.report.plain_names import PlainNames
from checker.serve.size_words import in_words
from tests.serve.test_pictures import LUG, sent
from tests.serve.visitor import Visitor
from tests.support import SOUND, write_yaml

JOINTS = [
    SOUND
    | {"thread": "M8x30", "spacing": 200, "coating": "zinc", "threading": "full", "shear_y": -9000, "load_z": 200},
    {"id": "J2", "thread": "M12", "method": "as_built", "locking": "spring_washer", "member_material": "cast_iron"},
    {"id": "K1", "key": "14x9x70", "shaft_diameter": 45, "torque": 900, "load_type": "light_shock"},
    {"id": "W1", "weld": "z3", "pattern": "box", "length": 80, "width": 50, "shear_y": -9000, "load_z": 400},
]
_READ = "//text()[not(ancestor::script or ancestor::datalist)] | //input[@id]/@value"
_READ += " | //@placeholder | //@aria-label | //@title"


def code_names(page, lang):
    """In Chinese, any English word that is a name of ours is one. In English only some can be told from words."""
    shown = " ".join(page.xpath(_READ))
    found = set(
        re.findall(r"\b[a-z]{2,}(?:_[a-z\d]+)+|\b(?:bolt|key|weld|joint|input|waiver)\.[a-z-]+", shown, re.ASCII)
    )
    words = "full|zinc|static|thread|grade|count|layers|spacing|thickness|box|gb"
    found |= set(re.findall(rf"(?<![\w-])(?:{words})\b", shown, re.ASCII)) if lang == "zh" else set()
    return found | {text for text in page.xpath("//option/text()") if text in ("full", "zinc", "gb")}


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_no_screen_shows_a_code_name(lang, tmp_path):
    visitor = Visitor(lang=lang)
    visitor.drop(write_yaml(tmp_path / "bill.yaml", *JOINTS))
    visitor.post("/joint/answer?id=K1", field="hub_material", value="cast_iron")
    visitor.post("/joint/waive?id=K1", rule="key.bearing", reason="Tested", approver="Chief", up_to="999")
    visitor.post("/compare", opened="1")
    screens = [
        "/start",
        "/?change=bolted+coating",
        "/save",
        *(f"/joint?id={name}" for name in ("J1", "J2", "K1", "W1")),
    ]
    screens += [f"/joint?id=J1&view={view}" for view in ("cases", "sizes", "calculation")]
    screens.append("/joint?id=W1&view=methods")
    found = {screen: code_names(visitor.get(screen), lang) for screen in screens}
    assert {screen: names for screen, names in found.items() if names} == {}


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_a_bill_that_was_made_on_the_page_shows_no_cell_address_and_no_weld_code(lang):
    visitor = Visitor(lang=lang)
    visitor.post("/picture/add", **sent("welded_lug", LUG | {"weld": "auto"}))
    visitor.post("/picture/add", **sent("welded_lug", LUG | {"weld": "z3"}))
    for screen in ("/", "/save", "/joint?id=W1", "/joint?id=W2", "/joint?id=W2&view=sizes"):
        listed = " ".join(visitor.get(screen).xpath("//text()[not(ancestor::*[@id='fields'])] | //@title"))
        assert re.findall(r"\b(?:z\d+|[A-V]\d)\b", listed, re.ASCII) == [], screen
    assert not visitor.get("/joint?id=W1&view=calculation").xpath("//*[@class='entries']//small/text()")


def test_a_fit_keeps_its_letters():
    assert in_words("H7/z6, a4, A2-70", Locale()) == "H7/z6, 4 mm throat, A2-70"


def test_no_rule_can_bring_one():
    kinds = Visitor().session.snapshot.config.rulebook.kinds.values()
    for kind, lang in ((kind, lang) for kind in kinds for lang in ("en", "zh")):
        plain = PlainNames([kind], Locale(lang))
        cases = [case for it in (*kind.rules.values(), *kind.variables.values()) for case in it.cases]
        cases += [*kind.not_checked, *(constraint.case for constraint in kind.constraints)]
        texts = {text.say(lang) for case in cases for text in (case.message, case.fix, case.unknown)}
        shown = " ".join(plain(re.sub(r"\{\{.*?\}\}|\{%.*?%\}", "", text)) for text in texts)
        assert re.findall(r"\b[a-z]{2,}(?:_[a-z\d]+)+|vdi2230|shigley", shown, re.ASCII) in (
            [],
            ["ignore_columns"],
        )  # A key to type into the config.


def test_what_a_user_wrote_is_quoted_as_it_stands():
    plain = PlainNames([Visitor().session.snapshot.config.rulebook.kinds["bolted"]], Locale())
    assert (
        plain('"layout_fixed" in my_bill.xlsx: set layout_fixed.')
        == '"layout_fixed" in my_bill.xlsx: set “Layout fixed”.'
    )


def test_chinese_has_one_word_for_the_review():
    files = [*TEMPLATES.rglob("*.yaml"), *TEMPLATES.rglob("*.j2"), *(TEMPLATES.parent / "rules").rglob("*.yaml")]
    assert [path.name for path in files if re.search("审查|评审", path.read_text(encoding="utf-8"))] == []
