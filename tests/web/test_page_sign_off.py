"""An approver signs a decision on the page."""

import hashlib

import pytest
from playwright.sync_api import expect

from mechrules.server.callers import SCOPES
from mechrules.server.tokens import add_token
from support import DUTY
from support.pages import User, assert_fit_for_people
from support.servers import bearer, request


@pytest.mark.parametrize("width", [1280, 340])
def test_from_consult_to_released_and_back(page, serve, tmp_path, write, width):
    page.set_viewport_size({"width": width, "height": 800})
    tokens = tmp_path / "tokens"
    ann, bob = add_token(tokens, "ann", ["evaluate"]), add_token(tokens, "bob", SCOPES)
    server = serve("--tokens", tokens, "--http", "127.0.0.1:0")
    oily = request(id="roll 3", inputs=DUTY | {"atmosphere": "oil"})
    server.rules.Evaluate(oily, metadata=bearer(ann))
    user, state = User(page, server.page_address), page.locator("#sign-off h3")
    user.signs_in(bob, "trail")
    user.goes_to("Reopen", "design")
    expect(state).to_have_text("Not released")
    user.unfolds("Approve or reject")
    user.presses("Approve", refused=True)
    expect(page.locator("#sign-off .fault")).to_contain_text("Reason is required")
    user.fills({"Why it is accepted": "<b>Special boot</b>", "Letter or report": "Letter 7"})
    user.gives_file("Its file", write("letter.pdf", b"Dear customer"))
    expect(user.field("The file's SHA-256")).to_have_value(
        hashlib.sha256(b"Dear customer").hexdigest()
    )
    assert_fit_for_people(page)
    user.presses("Approve")
    expect(state).to_have_text("Released")
    expect(page.locator("#sign-off")).to_contain_text("<b>Special boot</b> (Letter 7)")
    sheet = user.opens_sheet(role="button")
    expect(sheet.locator(".facts")).to_contain_text("Approved bybob")
    assert_fit_for_people(sheet)
    user.fills({"Remark; needed to reject or withdraw": "Wrong letter"})
    user.presses("Withdraw")
    expect(state).to_have_text("Not released")
