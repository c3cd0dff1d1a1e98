"""The page in Japanese, and the switch between its languages."""

import json
import re

import pytest
from playwright.sync_api import expect

from mechrules.server.tokens import add_token
from support import EXAMPLES
from support.pages import User, assert_fit_for_people, shown_texts, watched_page

ENGLISH_SENTENCE = re.compile(r"\b[A-Z][a-z]+ [a-z]{2,}\b|\b(?:the|is|of|to|with)\b", re.ASCII)
PARTS_LIST = (
    "id,Part,Power [kW],Speed [rpm],Angle [deg],Temperature [°C]\n"
    "speed,TBJ16SB,3.7,1800,5,40\nb,TBJ16SB,30,1800,5,40\nc,TBJ16SB,smooth,1800,5,40\n"
)


@pytest.fixture
def japanese_page(browser):
    with watched_page(browser, locale="ja-JP", viewport={"width": 375, "height": 800}) as page:
        yield page


def switch(user, language, **expected):
    user.page.locator("#language").select_option(label=language)
    user.settles(**expected)


def test_the_words_are_those_of_the_first_language_that_there_is(server):
    def offer(wishes):
        return json.loads(server.http(f"/page/words?language={wishes}")[1])

    assert offer("fr,ja-JP,en")["words"]["Check"] == "検討"
    assert offer("fr,en-GB,ja") == offer("../ja") == offer("")
    assert offer("") == {"language": "en", "names": {"en": "English", "ja": "日本語"}, "words": {}}


def test_it_starts_in_the_browsers_language(japanese_page, server):
    page, user = japanese_page, User(japanese_page, server.page_address)
    user.visits(user.address)
    expect(page.locator("html")).to_have_attribute("lang", "ja")
    user.presses("製品を探す")
    page.locator("#candidates td > button").first.click()
    user.settles()
    link = page.get_by_role("link", name="計算書を開く")
    expect(link).to_have_attribute("href", re.compile(r"\?language=ja$"))
    expect(page.locator("#facts details[open]")).to_have_count(1)
    user.drops("list", PARTS_LIST)
    user.settles(to="list")
    # The user's own words stay, though the rules have the same names.
    expect(page.locator("#list-results")).to_contain_text(re.compile("speed.*'smooth'"))
    user.goes_to("監査記録", "trail")
    user.goes_to("アセンブリ", "assembly")
    user.gives_file("アセンブリを開く", EXAMPLES / "lift-table.yaml")
    user.presses("機械を検討")
    page.locator(".box").last.click()
    # Hidden views count too.
    assert [text for text in shown_texts(page) if ENGLISH_SENTENCE.search(text)] == []
    user.goes_to("設計", "design")
    assert_fit_for_people(page)


def test_the_switch_loses_nothing_and_records_nothing(page, serve, tmp_path):
    token = add_token(tmp_path / "tokens", "ann", ["evaluate", "audit"])
    server = serve("--tokens", tmp_path / "tokens", "--http", "127.0.0.1:0")

    def records():
        headers = {"Authorization": f"Bearer {token}"}
        return server.http("/mechrules.v1.AuditService/ListRecords", {}, headers)[1]

    user = User(page, server.page_address)
    user.signs_in(token)
    user.drops("list", PARTS_LIST)
    user.settles(to="list")
    page.get_by_label("Show the verdict").select_option("STATUS_FAIL")
    user.goes_to("Design", "design")
    user.fills({"Running angle": "7", "Your reference": "Check"})
    user.presses("Check")
    page.locator("#result form input").fill("25")
    before, heading = records(), page.locator("#result h2").text_content()

    switch(user, "日本語")
    expect(page.locator("#result h2")).to_have_text(heading)
    expect(page.locator("#result")).to_contain_text("要確認の項目")
    expect(page.locator("[id='inputs.angle']")).to_have_value("7")
    expect(page.locator("#result form input")).to_have_value("25")
    user.goes_to("部品表", "list")
    expect(page.locator("#list-results tbody .status")).to_have_text("FAIL")
    assert records() == before
    stored = page.evaluate("JSON.stringify([localStorage, sessionStorage, history.state])")
    assert token not in stored + page.url

    # This is how the workbench guards its captures.
    page.evaluate("addEventListener('beforeunload', (event) => event.preventDefault())")
    page.once("dialog", lambda dialog: dialog.dismiss())
    switch(user, "English")
    expect(page.locator("#language")).to_have_value("ja")
    page.once("dialog", lambda dialog: dialog.accept())
    page.reload()
    user.settles(problem="トークン")
