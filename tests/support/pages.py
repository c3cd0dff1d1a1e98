"""A user of the web page, who counts their actions."""

import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from mechrules.rulebook.plain_words import INTERNAL_NAME

JOINT = {
    "Normal power": "3.7",
    "Speed": "1800",
    "Running angle": "5",
    "Highest ambient temperature": "40",
}


class User:
    def __init__(self, page, server):
        self.page, self.address, self.actions = page, f"http://{server.ready['http']}/", 0

    def opens(self, family=None, fields=None):
        """The page or, with a family, its empty form."""
        self.page.goto(self.address)
        self.sees("PASS TBJ16SB")
        if family:
            self.presses("Clear")
            self.chooses(family)
        self.fills(fields or {})
        return self

    def chooses(self, family):
        self.actions += self.field("Family").input_value() != family
        self.field("Family").select_option(family)
        self.page.wait_for_function(
            'id => decodeURIComponent(location.hash).includes(`"family":"${id}"`)', arg=family
        )

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def fills(self, fields):
        for label, text in fields.items():
            self.actions += 1
            self.field(label).fill(text)

    def presses(self, name, role="button"):
        self.actions += 1
        self.page.get_by_role(role, name=name, exact=True).first.click()

    def picks(self, title):
        self.actions += 1
        self.page.locator(".card", has=self.page.get_by_text(title, exact=True)).click()

    def unfolds(self, title):
        self.actions += 1
        self.page.locator("summary:visible", has_text=title).click()

    def pastes(self, label, text):
        self.actions += 1
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.field(label).press("ControlOrMeta+v")

    def downloads(self, name, folder):
        with self.page.expect_download() as download:
            self.presses(name)
        path = folder / download.value.suggested_filename
        download.value.save_as(path)
        return path

    def opens_sheet(self, name="Open the calculation sheet"):
        with self.page.expect_popup() as popup:
            self.presses(name, "link")
        popup.value.wait_for_load_state()
        return popup.value

    def sees(self, heading):
        expect(self.page.locator("#result h2")).to_have_text(re.compile(f"^{re.escape(heading)}"))


def assert_fit_for_people(page):
    """axe-core finds nothing, no internal name shows, and nothing is wider than the window."""
    found = Axe().run(page)
    assert not found.violations_count, found.generate_report()
    assert INTERNAL_NAME.findall(_shown(page)) == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def _shown(page):
    """With what is folded away."""
    return page.evaluate("""() => {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), texts = [];
        while (walker.nextNode()) texts.push(walker.currentNode.data);
        const hints = [...document.querySelectorAll("input")].map((box) => box.placeholder);
        return [...texts, ...hints].join(" ");
    }""")
