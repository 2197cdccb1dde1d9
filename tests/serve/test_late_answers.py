"""What is typed goes into the box that was aimed at, however late the server answers."""

from contextlib import contextmanager
from urllib.parse import urlencode, urljoin

import pytest
from playwright.sync_api import expect

from tests.serve.browser import needs_browser, visit
from tests.serve.test_pictures import BRACKET, sent

pytestmark = needs_browser


@pytest.fixture
def page(browser):
    with visit(browser, viewport={"width": 1280, "height": 720}) as page:
        yield page


@contextmanager
def answered_late(page, address):
    """The answer to the first such request comes only after the block. Yield a function that waits for the request."""
    held = []
    page.route(address, lambda route: held.append(route), times=1)

    def sent_off():
        while not held:
            page.wait_for_timeout(20)

    yield sent_off
    sent_off()
    held[0].continue_()
    expect(page.locator("#main")).to_have_attribute("aria-busy", "false")


def aim_at(page, box):
    place = page.locator(box).bounding_box()
    page.mouse.move(place["x"] + 20, place["y"] + 4)


def click_and_type(page, text):
    page.mouse.down()
    page.mouse.up()
    page.keyboard.press("Control+a")
    page.keyboard.type(text)


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def values(page, *names):
    return [page.input_value(f"#answer-{name}") for name in names]


def test_on_a_picture_no_answer_moves_a_box_or_takes_the_keys(page):
    page.get_by_role("link", name="Cover under pressure").click()
    page.fill("#answer-inside", "180")
    expect(page.locator("#sketch")).to_contain_text("180 mm")
    with answered_late(page, "**/picture?*"):
        page.click("#answer-outside")
        page.keyboard.type("22")
        aim_at(page, "#answer-circle")
    expect(page.locator("#outcome")).to_contain_text("It must be larger")
    click_and_type(page, "250")
    assert values(page, "outside", "circle") == ["22", "250"]

    with answered_late(page, "**/picture?*") as sent_off:
        page.request.post(urljoin(page.url, "/display"), form={"lang": "zh"}, max_redirects=0)  # As another tab would.
        press(page, "Tab 1")
        sent_off()
        press(page, "2 Tab Tab Tab 2")
    page.keyboard.type("0")
    expect(page.locator("#sketch")).to_contain_text("t = 20 mm")
    assert values(page, "pressure", "circle", "count", "thickness") == ["", "250", "12", "20"]
    expect(page.locator("h1")).to_have_text("受压端盖")


def test_on_a_joint_the_box_under_the_pointer_stays_there_when_a_remark_comes_and_goes(page):
    page.goto(urljoin(page.url, f"/picture?{urlencode(sent('wall_bracket', BRACKET))}"))
    page.click("#add")
    page.wait_for_url("**/joint?*")
    for thread, box, text in (("big", "#field-count", "6"), ("M16", "#field-grade", "10.9")):
        with answered_late(page, "**/joint/set?*"):
            page.fill("#field-thread", thread)
            aim_at(page, box)
        click_and_type(page, text)
        assert page.input_value(box) == text
        page.keyboard.press("Enter")
        expect(page.locator("#main")).to_have_attribute("aria-busy", "false")
