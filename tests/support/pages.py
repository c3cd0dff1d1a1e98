"""A user of the web page, who counts their actions and looks at the page after each."""

import re
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from mechrules.rulebook.plain_words import INTERNAL_NAME

JOINT = {
    "Normal power": "3.7",
    "Speed": "1800",
    "Running angle": "5",
    "Highest ambient temperature": "40",
}
_UNUSED_FEATURES = (
    # Each would start one more renderer for every test.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI"),
    *("WebUIReloadButton", "SpareRendererForSitePerProcess"),
    # Playwright turns these off with a flag that ours replaces.
    *("AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"),
    *("HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter"),
    *("OptimizationHints", "NetworkTimeServiceQuerying", "AimEnabled", "Translate"),
)
BROWSER_FLAGS = [
    "--disable-background-networking",
    "--disable-gpu",
    f"--disable-features={','.join(_UNUSED_FEATURES)}",
]
# What Chromium itself logs when the server refuses a request.
_REFUSAL = re.compile(r"Failed to load resource: the server responded with a status of 4\d\d")
# One piece of work may start the next through an event, so the page must stay idle for a while.
_WHEN_IDLE = """async () => {
    const deadline = Date.now() + 60_000;
    for (let quiet = 0; quiet < 3 && Date.now() < deadline; ) {
        await new Promise((resolve) => setTimeout(resolve, 5));
        quiet = document.body.matches("[data-busy], [data-changing]") ? 0 : quiet + 1;
    }
    return {
        is_busy: document.body.matches("[data-busy], [data-changing]"),
        views: [...document.querySelectorAll("main > div:not([hidden])")].map((view) => view.id),
        problem: document.getElementById("problem").textContent,
    };
}"""
_DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@contextmanager
def watched_page(browser, **settings):
    """A page that may log nothing, throw nothing, and call only this machine."""
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"], **settings)
    page, urls = context.new_page(), []
    page.logged = []
    context.on("request", lambda request: urls.append(request.url))
    context.on("weberror", lambda error: page.logged.append(str(error.error)))
    context.on("console", lambda message: page.logged.append(message.text))
    yield page
    context.close()
    assert page.logged == []
    assert all(url.removeprefix("blob:").startswith("http://127.0.0.1:") for url in urls)


class User:
    """Each action takes what `settles` does, for when more than the view's content may change."""

    def __init__(self, page, address):
        self.page, self.address, self.actions = page, address, 0
        self.view, self._problem = "design", ""

    def settles(self, to=None, problem=None, refused=False):
        """Wait until the page is idle. It must then be in the same view, with no new problem.

        `to` names another view, `problem` is a part of what the page must complain of, and
        `refused` says that the server refuses a request, which the page shows in another way.
        """
        self.view = to or self.view
        found = self.page.evaluate(_WHEN_IDLE)
        if problem or refused:
            self.page.logged[:] = [text for text in self.page.logged if not _REFUSAL.match(text)]
        if problem:
            assert problem in found["problem"]
        else:
            assert found["problem"] in ("", self._problem)
        self._problem = found["problem"]
        assert not found["is_busy"]
        assert found["views"] == [f"{self.view}-view"]
        assert self.page.logged == []

    def acted(self, **expected):
        self.actions += 1
        self.settles(**expected)

    def visits(self, address, **expected):
        self.page.goto(address)
        self.settles(**expected)

    def reloads(self):
        self.page.reload()
        self.settles()

    def opens(self, family=None, fields=None):
        """The page or, with a family, its empty form."""
        self.visits(self.address)
        self.sees("PASS TBJ16SB")
        if family:
            self.presses("Clear")
            self.chooses(family)
        self.fills(fields or {})
        return self

    def signs_in(self, token, view="design"):
        self.page.goto(f"{self.address}#{view}")
        self.settles(to=view, problem="token")
        self.page.get_by_label("bearer token").fill(token)
        self.types("Enter")

    def chooses(self, family):
        if self.field("Family").input_value() != family:
            self.selects("Family", family)

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def fills(self, fields, **expected):
        for label, text in fields.items():
            self.field(label).fill(str(text))
            self.acted(**expected)

    def selects(self, label, option, **expected):
        """`option` is a value or a title."""
        self.field(label).select_option(option)
        self.acted(**expected)

    def presses(self, name, role="button", within=None, **expected):
        (within or self.page).get_by_role(role, name=name, exact=True).first.click()
        self.acted(**expected)

    def goes_to(self, title, view, **expected):
        self.presses(title, "link", to=view, **expected)

    def types(self, key, **expected):
        self.page.keyboard.press(key)
        self.acted(**expected)

    def picks(self, title):
        self.page.locator(".card", has=self.page.get_by_text(title, exact=True)).click()
        self.acted()

    def unfolds(self, title, within=None):
        (within or self.page).locator("summary:visible", has_text=title).first.click()
        self.acted()

    def pastes(self, label, text, within=None, **expected):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        (within or self.page).get_by_label(label, exact=True).press("ControlOrMeta+v")
        self.acted(**expected)

    def gives_file(self, label, path, **expected):
        self.page.get_by_label(label).set_input_files(path)
        self.acted(**expected)

    def drops(self, name, text):
        """It does not wait, so that a test can look at the page while it works."""
        self.page.evaluate(_DROP, [name, text])

    def downloads(self, name, folder):
        with self.page.expect_download() as download:
            self.presses(name)
        path = folder / download.value.suggested_filename
        download.value.save_as(path)
        return path

    def opens_sheet(self, name="Open the calculation sheet", role="link"):
        with self.page.expect_popup() as popup:
            self.presses(name, role)
        popup.value.wait_for_load_state()
        return popup.value

    def sees(self, heading):
        expect(self.page.locator("#result h2")).to_have_text(re.compile(f"^{re.escape(heading)}"))


def assert_fit_for_people(page):
    """axe-core finds nothing, no internal name shows, and nothing is wider than the window."""
    found = Axe().run(page)
    assert not found.violations_count, found.generate_report()
    names = INTERNAL_NAME.findall(" ".join(shown_texts(page)))
    assert [name for name in names if not name.endswith(".pdf")] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def shown_texts(page):
    """With what is folded away."""
    return page.evaluate("""() => {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), texts = [];
        while (walker.nextNode()) texts.push(walker.currentNode.data);
        const hints = [...document.querySelectorAll("input")].map((box) => box.placeholder);
        return [...texts, ...hints];
    }""")
