"""The web page, in a real Chromium."""

import pytest
from playwright.sync_api import expect

from mechrules.server.tokens import add_token

EXAMPLE = {
    "Normal power": "3.7",
    "Speed": "1800",
    "Running angle": "5",
    "Highest ambient temperature": "40",
}


def choose_family(page, title, marker):
    page.get_by_label("Family").select_option(label=title)
    page.get_by_label(marker, exact=True).wait_for(state="attached")


def fill(page, fields):
    for label, text in fields.items():
        page.get_by_label(label, exact=True).fill(text)


def open_joint(page, server, **fields):
    page.goto(f"http://{server.ready['http']}/")
    choose_family(page, "NTN Tri-Ball joints", "Joints in line")
    fill(page, EXAMPLE | fields)


def check(page):
    page.get_by_role("button", name="Check", exact=True).click()


def verdict(page):
    return expect(page.locator("#result h2"))


def test_the_tri_ball_example_from_duty_to_sheet(page, server):
    open_joint(page, server)
    page.get_by_label("Type to search").select_option("SB")
    page.get_by_role("button", name="Find parts").click()
    expect(page.locator("#candidates")).to_contain_text("TBJ12SB: Torque for a life of 7,200 hours")
    page.locator("#candidates .rows button").first.click()
    verdict(page).to_have_text("PASS TBJ16SB")
    expect(page.locator("#result")).to_contain_text("20.66 N·m is within the limit of 26.5 N·m")
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Open the calculation sheet").click()
    expect(popup.value.locator("article")).to_contain_text("1 / 0.95 × 19.63 N·m")
    expect(popup.value.locator("figure svg")).to_have_count(2)
    assert popup.value.pdf(prefer_css_page_size=True).count(b"/MediaBox [0 0 594.9") in range(2, 6)


@pytest.mark.parametrize(
    ("remedy", "mended"), [("use TBJ16SB", "TBJ16SB"), ("power at most 1.98 kW", "TBJ12SB")]
)
def test_a_failing_design_and_its_remedy(page, server, remedy, mended):
    open_joint(page, server, **{"Part number": "TBJ12SB"})
    check(page)
    verdict(page).to_have_text("FAIL TBJ12SB")
    page.get_by_role("button", name=remedy).click()
    verdict(page).to_have_text(f"PASS {mended}")


def test_a_reading_is_asked_for_and_holds_while_its_point_does_not_move(page, server):
    open_joint(page, server, **{"Part number": "TBJ25SB"})
    check(page)
    page.get_by_label("Allowable speed at this angle, as read").fill("2000")
    page.keyboard.press("Enter")
    verdict(page).to_have_text("PASS TBJ25SB")
    fill(page, {"Speed": "1900"})
    check(page)
    expect(page.get_by_text("1900 rpm is within the limit of 2000 rpm")).to_be_visible()
    fill(page, {"Running angle": "9"})
    expect(page.locator("#stale")).to_contain_text("no longer holds")
    check(page)
    verdict(page).to_have_text("UNKNOWN TBJ25SB")


def test_a_reference_with_markup_stays_text(page, server):
    markup = '<img src="x" onerror="document.title=1"><b>roll</b>'
    open_joint(page, server, **{"Part number": "TBJ16SB", "Your reference": markup})
    check(page)
    verdict(page).to_have_text(f"PASS TBJ16SB ({markup})")
    assert page.locator("img, b").count() == 0
    page.get_by_role("link", name="Audit trail").click()
    page.locator("#filter").get_by_label("Reference").fill(markup)
    page.keyboard.press("Enter")
    expect(page.locator("#records tr")).to_have_count(1)
    expect(page.locator("#records")).to_contain_text(markup)
    with page.expect_popup() as popup:
        page.locator("#records a").click()
    expect(popup.value.locator("header")).to_contain_text(markup)
    assert page.locator("img, b").count() == popup.value.locator("img, b").count() == 0


def test_by_keyboard_on_a_narrow_screen(page, server):
    page.set_viewport_size({"width": 320, "height": 600})
    page.goto(f"http://{server.ready['http']}/")
    choose_family(page, "NTN Tri-Ball joints", "Joints in line")
    page.get_by_label("Family").focus()
    # Each quantity is a box and then its unit.
    page.keyboard.press("Tab")
    for text, tabs in (("TBJ16SB", 3), ("3.7", 4), ("fast", 2), ("5", 2), ("40", 0)):
        page.keyboard.type(text)
        for _ in range(tabs):
            page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".fault")).to_contain_text("does not start with a number")
    expect(page.get_by_label("Speed", exact=True)).to_be_focused()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("1800\n")
    verdict(page).to_have_text("PASS TBJ16SB")
    expect(page.locator("#answer")).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth") <= 320


def test_a_list_input(page, server):
    page.goto(f"http://{server.ready['http']}/")
    choose_family(page, "TBI MOTION ball splines", "Load factor")
    fill(page, {"Part number": "SLF025"})
    page.get_by_text("Further checks").click()
    page.locator('[id="inputs.load_steps"]').click()
    page.locator('[id="inputs.load_steps-1-distance"]').fill("100")
    page.locator('[id="inputs.load_steps-1-radial_load"]').fill("2 kN")
    check(page)
    expect(page.locator("#result")).to_contain_text("2000 N is within the limit")


def test_signing_in_with_a_token(page, serve, tmp_path):
    token = add_token(tmp_path / "tokens", "engineer", ["evaluate"])
    server = serve("--tokens", tmp_path / "tokens", "--http", "127.0.0.1:0")
    page.goto(f"http://{server.ready['http']}/")
    page.get_by_label("bearer token").fill(token)
    page.keyboard.press("Enter")
    choose_family(page, "NTN Tri-Ball joints", "Joints in line")
    fill(page, EXAMPLE | {"Part number": "TBJ16SB"})
    check(page)
    with page.expect_popup() as popup:
        page.get_by_role("button", name="Open the calculation sheet").click()
    expect(popup.value.locator(".facts")).to_contain_text("engineer")
    expect(popup.value.locator("header .pass")).to_have_css("color", "rgb(20, 99, 46)")
    page.get_by_role("link", name="Audit trail").click()
    expect(page.get_by_role("alert")).to_contain_text("needs the scope 'audit'")
