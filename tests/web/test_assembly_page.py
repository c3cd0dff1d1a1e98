"""A machine is built, sized and kept through the page, in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from support import EXAMPLES
from support.pages import User, assert_fit_for_people, watched_page


class Builder(User):
    def starts(self):
        self.visits(f"{self.address}#assembly", to="assembly")
        return self

    def field(self, label):
        return self.page.locator("#assembly-view").get_by_label(label, exact=True)

    def adds(self, kind, fields):
        self.page.locator("#new-kind").select_option(kind)
        self.presses("Add")
        self.fills(fields)

    def box(self, name):
        return self.page.locator(".box", has=self.page.get_by_text(name, exact=True))

    def opens_item(self, name):
        self.box(name).click()
        self.acted()

    def adds_condition(self, title):
        self.presses("Name, conditions and parts list")
        self.selects("Add a condition", title)

    def sees(self, heading):
        expect(self.page.locator("#machine-result h2")).to_have_text(re.compile(f"^{heading}"))


@pytest.fixture
def user(page, server):
    return Builder(page, server.page_address).starts()


def test_a_table_on_four_jacks_is_sized(user, page):
    user.adds("motor", {"Speed": "1450", "Peak factor": "1.5", "Brake torque": "12"})
    user.adds("gearbox", {"Ratio": "2", "Efficiency": "0.95"})
    user.adds("ntn-tbj", {"Running angle": "2"})
    user.selects("Type to choose", "DB")
    user.adds("gearbox", {"Name of the item": "corner", "Ratio": "1", "Efficiency": "0.97"})
    user.adds("screw-jack", {"Quantity": "2"})
    user.opens_item("joint")
    user.presses("Copy with what it drives")
    user.adds("platform", {"Load": "40 kN", "Largest share of one jack": "0.3"})
    user.adds_condition("Highest ambient temperature")
    user.fills({"Highest ambient temperature": "30", "Name of the machine": "LT-4"})
    user.selects("Add a condition", "Direction of the load")
    user.selects("Direction of the load", "tension")
    user.presses("Choose the parts")
    user.sees("PASS LT-4")
    # Each jack is sized for 12 kN, which is more than a JTB010 takes.
    expect(user.box("jack 2")).to_contain_text("2 × JTB025")
    expect(user.box("jack 2")).to_have_class("box pass")
    expect(page.locator(".shaft").nth(1)).to_contain_text("725 rpm")
    user.opens_item("jack")
    expect(page.locator("#item-result")).to_contain_text("12000 N is within")
    assert_fit_for_people(page)
    assert_fit_for_people(user.opens_sheet("Open the machine's sheet"))


def test_a_geared_conveyor_fails_and_is_mended(user, page):
    page.set_viewport_size({"width": 380, "height": 800})
    user.gives_file("Open an assembly", EXAMPLES / "select" / "conveyor.yaml")
    user.opens_item("motor")
    user.fills({"Rated power": "0.55"})
    user.presses("Choose the parts")
    user.sees("FAIL conveyor")
    expect(user.box("motor")).to_have_class("box fail")
    assert_fit_for_people(page)
    user.presses("motor: rated power at least 0.675 kW")
    user.sees("UNKNOWN conveyor")
    user.presses("joint")
    user.fills({"Allowable speed at this angle, as read": "2000"})
    user.types("Enter")
    user.sees("PASS conveyor")
    user.opens_item("motor")
    user.fills({"Speed": "960"})
    expect(page.locator("#machine-result")).to_be_empty()
    expect(user.box("motor")).to_have_class("box plain")


def test_it_is_saved_shared_and_reopened(user, page, browser, server, cli, tmp_path):
    user.gives_file("Open an assembly", EXAMPLES / "lift-table.yaml")
    user.presses("Check the machine")
    user.sees("PASS lift-table")
    assert cli("check", user.downloads("Save the assembly", tmp_path)).code == 0
    user.reloads()
    user.sees("PASS lift-table")
    with watched_page(browser) as other_page:
        colleague = Builder(other_page, server.page_address)
        colleague.visits(page.url, to="assembly")
        colleague.sees("PASS lift-table")
    user.presses("Start afresh")
    user.goes_to("Audit trail", "trail")
    user.goes_to("Reopen", "assembly")
    user.sees("PASS lift-table")


def test_a_named_parts_list_is_asked_for_and_never_opened_by_the_server(user, page, write):
    bom = write("bom.csv", "part,qty\nJTB050,4\nTBJ16BP600,2\nM8x25,16\n")
    text = (EXAMPLES / "lift-table.yaml").read_text(encoding="utf-8")
    user.gives_file("Open an assembly", write("a.yaml", f"{text}parts_list: {bom}\n"))
    user.presses("Check the machine", problem="names the parts list")
    user.gives_file("Bill of materials", bom)
    user.presses("Check the machine")
    user.sees("FAIL lift-table")
    expect(page.locator("#machine-result")).to_contain_text("JTB050: The parts list agrees")
