"""An approver signs a decision on the page."""

import hashlib
import json
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from mechrules.server.tokens import add_token
from support import DUTY
from support.office import Office
from support.pages import User, assert_fit_for_people
from support.servers import bearer, request


@pytest.mark.parametrize("width", [1280, 340])
def test_from_consult_to_released_and_back(page, serve, tmp_path, write, width):
    page.set_viewport_size({"width": width, "height": 800})
    tokens = tmp_path / "tokens"
    ann, bob = add_token(tokens, "ann", ["evaluate"]), add_token(tokens, "bob", ["approve"])
    server = serve("--tokens", tokens, "--http", "127.0.0.1:0")
    oily = request(id="roll 3", inputs=DUTY | {"atmosphere": "oil"})
    server.rules.Evaluate(oily, metadata=bearer(ann))
    user, state = User(page, server.page_address), page.locator("#sign-off h3")
    user.signs_in(bob, "releases")
    user.visits(f"{user.address}#design", to="releases")
    user.fills({"Its reference": "Roll 3"})
    user.presses("Is it released?")
    assert_fit_for_people(page)
    user.goes_to("Open the design", "design")
    for refused in ("Check", "Find parts", "Audit trail", "Parts list"):
        expect(page.get_by_text(refused, exact=True)).to_be_hidden()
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


def test_a_what_if_takes_no_reference_until_it_is_submitted(page, serve, tmp_path):
    office = Office(serve, tmp_path)
    link = quote(json.dumps({"record": (id := office.decide(DUTY))}))
    user, state = User(page, office.server.page_address), page.locator("#sign-off h3")
    user.signs_in(office.tokens["ann"])
    user.visits(f"{user.address}#design/{link}")
    user.presses("Check")
    expect(state).to_have_text("Released")
    user.fills({"Normal power": "2"})
    user.presses("Check")
    expect(state).to_have_text("Tried, not submitted")
    assert office.release().released and office.release().decision.id == id
    user.presses("Submit for release")
    expect(state).to_have_text("Released")
    assert office.release(record_id=id).superseded_by
    user.unfolds("Approve or reject")
    expect(page.get_by_role("button", name="Approve", exact=True)).to_have_count(0)


def test_an_open_server_does_not_say_released(page, server):
    user = User(page, server.page_address).opens()
    user.presses("Check")
    user.presses("Submit for release")
    expect(page.locator("#sign-off h3")).to_have_text("Submitted, but unguarded")
