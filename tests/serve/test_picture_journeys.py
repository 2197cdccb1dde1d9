"""From a picture to a joint in at most twelve entries, with real clicks and keys."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.serve.browser import needs_browser, visit
from tests.serve.test_picture_questions import SHORT_LUG
from tests.serve.test_pictures import sent

pytestmark = needs_browser
BRACKET = {
    "Weight W": "500", "Overhang": "300", "Between rows": "120", "Between bolts": "80", "Top bolts": "25",
    "Plate thickness": "20",
}  # fmt: skip
COVER = {
    "Pressure inside": "10 bar", "inside diameter": "150", "outside diameter": "180", "Bolt circle": "220",
    "Number of bolts": "12", "Thickness at the bolts": "20",
}  # fmt: skip
LUG = {"Pull F": "20 kN", "Its angle to": "60", "Height of": "60", "Length of": "120", "Thickness of the lug": "16"}


@pytest.mark.parametrize(
    ("picture", "typed", "chosen", "part", "name", "value"),
    [
        # 4903 N × 300 mm about the lower edge, with two bolts at 25 mm from it and two at 145 mm.
        ("Wall bracket", BRACKET, {"Bolt size": "M12"}, "M12", "bolt_axial_load", 4926),
        # 1 MPa on the gasket's 166.2 mm. The bolts are 57.6 mm apart, which is over 7 d for an M8.
        ("Cover under pressure", COVER, {}, "M10", "bolt_axial_load", 1808),
        # Two throats of 5.6 × 104 mm: 14.87 MPa of pull and 29.72 of bending, with 8.585 along them. GB 50017
        # divides the first two by 1.22, which gives 37.54 MPa, and multiplies the load by 1.5.
        ("Welded lug", LUG, {"Leg of the fillet": "8 mm"}, "8 mm leg", "weld_stress", 56.32),
    ],
)
def test_a_picture_gives_the_answer_worked_out_beforehand(browser, picture, typed, chosen, part, name, value):
    assert 1 + len(typed) + len(chosen) + 1 <= 12
    with visit(browser, viewport={"width": 1280, "height": 720}) as page:
        page.get_by_role("link", name=picture).click()
        for label, option in chosen.items():
            page.get_by_label(label).select_option(label=option)
        for label, text in typed.items():
            page.get_by_label(label).click()
            page.keyboard.type(text)
        expect(page.locator("#outcome:not(.outdated) h2")).to_contain_text(part)
        expect(page.locator("#outcome h2 .badge")).to_have_text("pass")
        expect(page.locator("#sketch")).to_be_in_viewport(ratio=1)
        page.get_by_role("button", name="Add this joint").click()
        page.wait_for_url("**/joint?*")
        (joint,) = page.evaluate("fetch('/download/report/json').then(answer => answer.json())")["joints"]
        assert joint["values"][name] == pytest.approx(value, rel=1e-3)


def test_a_waiver_lapses_when_the_picture_raises_the_load_past_what_was_approved(browser):
    with visit(browser, viewport={"width": 1280, "height": 720}) as page:
        page.goto(f"{page.url}picture?{urlencode(sent('welded_lug', SHORT_LUG | {'material': 'Q235'}))}")
        page.select_option("#answer-material", "S235")
        expect(page.locator("#answer-method option").first).to_have_text("EN 1993-1-8 simplified (assumed)")
        page.locator("#doubts a").click()
        expect(page.locator("#outcome h2")).to_contain_text("105 %")
        page.click("#add")
        page.get_by_role("button", name="Waive…").click()
        page.keyboard.type("Ends returned")
        page.keyboard.press("Tab")
        page.keyboard.type("Chief engineer\n")
        expect(page.locator("#waivers")).to_contain_text("up to 105.3 %")
        expect(page.locator("#advice")).to_have_text("It passes only by waiver. Strength is 105 % used.")
        page.click("#pictured a")
        page.fill("#answer-pull", "35 kN")
        page.click("#add")
        expect(page.locator("#problems")).to_contain_text("approved up to 105.3 %, and does not cover the 245.7 %")
        expect(page.locator("#status")).to_contain_text("FAILED")
