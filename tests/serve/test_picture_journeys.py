"""From a picture to a joint in at most twelve entries, with real clicks and keys."""

import pytest
from playwright.sync_api import expect

from tests.serve.browser import needs_browser, visit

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
        # Two throats of 5.6 × 104 mm: 14.87 MPa of pull and 29.72 of bending, with 8.585 along them.
        ("Welded lug", LUG, {"Leg of the fillet": "8 mm"}, "8 mm leg", "weld_stress", 45.41),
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
