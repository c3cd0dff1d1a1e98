"""Sizing and mending a part on the web page, in a real Chromium."""

import csv
import random

import pytest
from playwright.sync_api import expect

from mechrules.reports.wording import amount_text, utilization_text
from mechrules.server.tokens import add_token
from mechrules.v1.result_pb2 import Amount, Finding
from support.pages import JOINT, User, assert_fit_for_people


@pytest.fixture
def user(page, server):
    return User(page, server.page_address)


@pytest.fixture(params=[1280, 340], ids=["wide", "narrow"])
def any_width(request, page):
    page.set_viewport_size({"width": request.param, "height": 800})


def choose_the_best(user):
    user.presses("Find parts")
    user.page.locator("#candidates td > button").first.click()
    user.acted()


def test_it_opens_on_a_worked_example_of_each_family(user, page):
    user.opens()
    expect(user.field("Normal power")).to_have_value("3.7")
    expect(user.field("Your reference")).to_have_value("")
    expect(page.locator("#result")).to_contain_text("smooth machine; fails with minor vibration")
    for family, heading in (
        ("ntn-cvj", "UNKNOWN BJ125DFP1000H"),
        ("screw-jack", "WARN JTB150"),
        ("tbi-spline", "PASS SLF025"),
    ):
        user.chooses(family)
        user.sees(heading)
        expect(page.locator("#facts")).to_contain_text("Dimensions")
        assert_fit_for_people(page)


def test_a_conveyor_joint_from_duty_to_sheet(user, page, any_width, tmp_path):
    user.opens("ntn-tbj", JOINT | {"Normal power": "2.2"})
    user.picks("Minor vibration")
    choose_the_best(user)
    user.sees("PASS TBJ16SF")
    # 2.2 kW at 1,800 rpm is 11.67 N·m; times 1.5 and over 0.95, that is 18.43.
    expect(page.locator("#result")).to_contain_text("18.43 N·m is within the limit of 26.5 N·m")
    expect(page.locator("#candidates")).to_contain_text("Single joint with a flange")
    expect(page.locator("#plots svg")).to_have_count(2)
    expect(page.locator("#facts")).to_contain_text("Largest diameter70 mm")
    sheet = user.opens_sheet()
    assert user.actions == 9
    expect(sheet.locator("article")).to_contain_text("1.5 / 0.95 × 11.67 N·m")
    assert sheet.pdf(prefer_css_page_size=True).count(b"/MediaBox [0 0 594.9") == 2
    expect(page.get_by_role("button", name="TBJ18SB")).to_be_hidden()
    user.presses("9 alike")
    expect(page.get_by_role("button", name="TBJ18SB")).to_be_visible()
    for each in (page, sheet, user.opens_sheet("With the whole trace")):
        assert_fit_for_people(each)
    with user.downloads("Download as csv", tmp_path).open(encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["diameter [mm]"] == "70.0"


def test_a_lifting_spline(user, page, any_width):
    user.opens("tbi-spline")
    expect(user.field("Offset of the drive")).to_be_hidden()
    user.picks("Lift")
    user.pastes("Mass, row 1", "27\t0.3 m\n5\t500\tUp only\n")
    user.fills({"Offset of the drive": "50", "Stroke": "1000", "Velocity": "0.25"})
    user.fills({"Acceleration": "0.25", "Required life": "400", "Load factor": "1.5"})
    user.fills({"Highest temperature": "20", "Shaft length": "1200", "Nuts in contact": "2"})
    choose_the_best(user)
    user.sees("PASS SLT025T4NS-1200-P1-B2")
    # The catalog's 922 km, with the contact factor of 0.81 cubed.
    expect(page.locator("#result")).to_contain_text("Rated life: 490.7 km")
    sheet = user.opens_sheet()
    assert user.actions == 16
    assert_fit_for_people(page)
    assert_fit_for_people(sheet)


def test_a_jack_and_a_search_that_is_not_narrowed_by_the_choice(user, page, any_width):
    fields = {
        "Working load": "20 kN",
        "Input speed": "1000",
        "Unsupported length of the screw": "500",
    }
    user.opens("screw-jack", fields)
    user.picks("Fixed and supported")
    choose_the_best(user)
    user.sees("WARN JTB025")
    sheet = user.opens_sheet()
    assert user.actions == 9
    count = page.locator("#candidates h2").inner_text()
    expect(user.field("Gear ratio")).to_have_value("H")
    user.presses("Find parts")
    expect(page.locator("#notice")).to_contain_text("Gear ratio came with the part that you chose")
    expect(page.locator("#result")).to_be_empty()
    expect(page.locator("#candidates h2")).to_have_text(count)
    for each in (page, sheet, user.opens_sheet("Open the selection sheet")):
        assert_fit_for_people(each)


def test_types_are_chosen_by_their_sketches(user, page):
    user.opens("ntn-tbj", JOINT)
    user.unfolds("Types to search")
    user.picks("Single joint with bosses")
    choose_the_best(user)
    user.sees("PASS TBJ16SB")
    expect(page.locator("#candidates")).to_contain_text("TBJ12SB: Torque for a life of 7,200 hours")
    expect(page.locator("#type-cards svg")).to_have_count(14)


@pytest.mark.parametrize(
    ("remedy", "mended"), [("Use TBJ16SB", "TBJ16SB"), ("Normal power at most 1.98 kW", "TBJ12SB")]
)
def test_a_failing_design_and_its_remedy(user, remedy, mended):
    user.opens("ntn-tbj", JOINT | {"Part number": "TBJ12SB"}).presses("Check")
    user.sees("FAIL TBJ12SB")
    user.presses(remedy)
    user.sees(f"PASS {mended}")


def test_a_remedy_that_is_another_choice(user, page):
    user.opens().chooses("screw-jack")
    user.picks("Fixed and free")
    user.presses("Check")
    user.sees("FAIL JTB150")
    assert_fit_for_people(page)
    user.presses("End supports: fixed and supported")
    user.sees("WARN JTB150")


def test_a_reading_is_asked_for_and_holds_while_its_point_does_not_move(user, page):
    user.opens("ntn-tbj", JOINT | {"Part number": "TBJ25SB"}).presses("Check")
    user.fills({"Allowable speed at this angle, as read": "2000"})
    user.types("Enter")
    user.sees("PASS TBJ25SB")
    user.fills({"Speed": "1900"})
    user.presses("Check")
    expect(page.get_by_text("1900 rpm is within the limit of 2000 rpm")).to_be_visible()
    user.fills({"Running angle": "9"})
    expect(page.locator("#stale")).to_contain_text("no longer holds")
    user.presses("Check")
    user.sees("UNKNOWN TBJ25SB")


def test_load_steps_take_a_paste_with_its_header(user, page):
    user.opens("tbi-spline", {"Part number": "SLF025"})
    for text, reason in {
        "1\t2\t3\t4\n": "room for 3 columns",
        "200,5\t9.000\n0.5\t1\n": "9.000 may mark thousands",
        "Distance\tRadial load\nm\tkN\n0.2\t9": "“m” is no figure",
        "200\t12.000\n": "12.000 may mark thousands",
        "Step\tDistance mm\n1\t200": "“Step” is no figure",
    }.items():
        user.pastes("Distance, row 1", text)
        expect(page.get_by_text("Nothing was pasted")).to_contain_text(reason)
    user.pastes("Distance, row 1", "Radial load (kN)\tDistance, m\r\n2\t0.1\r\n1\t0,3\r\n")
    user.presses("Check")
    expect(page.locator("#result")).to_contain_text("2000 N is within the limit")
    user.reloads()
    expect(user.field("Radial load, row 2")).to_have_value("1 kN")


def test_a_search_keeps_the_length_of_the_part_number(user, page):
    user.opens("ntn-tbj", JOINT | {"Part number": "TBJ16BP900"})
    user.presses("Find parts")
    expect(user.field("Joint length")).to_have_value("900")
    expect(page.locator("#candidates tbody button").first).to_contain_text("900")


def test_a_reference_with_markup_stays_text(user, page):
    markup = '<img src="x" onerror="document.title=1"><b>roll</b>'
    user.opens("ntn-tbj", JOINT | {"Part number": "TBJ16SB", "Your reference": markup})
    user.presses("Check")
    user.sees(f"PASS TBJ16SB ({markup})")
    user.goes_to("Audit trail", "trail")
    user.fills({"Reference starts with": markup[:20]})
    user.types("Enter")
    expect(page.locator("#records tr")).to_have_count(1)
    expect(page.locator("#records")).to_contain_text(markup)
    sheet = user.opens_sheet("Sheet")
    expect(sheet.locator("header")).to_contain_text(markup)
    assert page.locator("img, b").count() == sheet.locator("img, b").count() == 0


def test_by_keyboard_with_a_slip(user, page):
    user.opens().field("Part number").focus()
    # Past the reference, each quantity is a box and then its unit.
    for text, tabs in (("TBJ18SB", 3), ("3", 4), ("fast", 0)):
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(text)
        for _ in range(tabs):
            page.keyboard.press("Tab")
    user.types("Enter", problem="Speed: 'fast' does not start with a number")
    expect(user.field("Speed")).to_be_focused()
    assert_fit_for_people(page)
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("1800")
    user.types("Enter")
    user.sees("PASS TBJ18SB")
    expect(page.locator("#answer")).to_be_focused()


def test_the_page_rounds_as_the_sheet_does(user, page):
    chance = random.Random(1)
    numbers = [0.725, 0.125, 1.002, 1.0, 12344.5, 2.5625e-2, 1234.5625, 0.1234375, 99999.95]
    numbers += [
        float(f"{10 ** chance.uniform(-3, 7):.{chance.randint(1, 12)}g}") for _ in range(500)
    ]
    script = """async (numbers) => {
        const { amountText, percent } = await import("./words.js");
        return numbers.map((value) => [amountText({ value, unit: "N*m" }), percent(value)]);
    }"""
    user.opens()
    expected = [
        [amount_text(Amount(value=n, unit="N*m")), utilization_text(Finding(utilization=n))]
        for n in numbers
    ]
    assert page.evaluate(script, numbers) == expected
    assert [percent for _, percent in expected[:4]] == ["73%", "13%", "101%", "100%"]


def test_signing_in_with_a_token(page, serve, tmp_path):
    token = add_token(tmp_path / "tokens", "engineer", ["evaluate"])
    user = User(page, serve("--tokens", tmp_path / "tokens", "--http", "127.0.0.1:0").page_address)
    user.signs_in(token)
    user.sees("PASS TBJ16SB")
    user.presses("Check")
    sheet = user.opens_sheet(role="button")
    expect(sheet.locator(".facts")).to_contain_text("engineer")
    expect(sheet.locator("header .pass")).to_have_css("color", "rgb(20, 99, 46)")
    expect(page.get_by_text("Audit trail", exact=True)).to_be_hidden()
