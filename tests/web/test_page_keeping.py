"""A design on the page is not lost: over a reload, in a link, in a file and in the trail."""

import pytest
from playwright.sync_api import expect

from mechrules.v1.audit_service_pb2 import ListRecordsRequest
from support import DUTY, EXAMPLES
from support.pages import JOINT, User, assert_fit_for_people, watched_page


@pytest.fixture
def user(page, server):
    return User(page, server.page_address)


def last_sequence(server):
    return server.audit.ListRecords(ListRecordsRequest(page_size=1)).records[0].sequence


def test_a_reload_and_a_link_bring_it_back_and_record_nothing(user, page, server, browser):
    user.opens("ntn-tbj", JOINT | {"Part number": "TBJ18SB", "Your reference": "軸 #1/50%"})
    user.presses("Check")
    user.sees("PASS TBJ18SB")
    recorded = last_sequence(server)
    user.reloads()
    user.sees("PASS TBJ18SB (軸 #1/50%)")
    user.fills({"Speed": "half typ"})
    user.goes_to("Audit trail", "trail")
    user.reloads()
    user.goes_to("Design", "design")
    expect(user.field("Speed")).to_have_value("half typ")
    user.presses("Copy the link")
    expect(page.locator("#notice")).to_contain_text("copied")
    link = page.evaluate("navigator.clipboard.readText()")
    with watched_page(browser) as other_page:
        colleague = User(other_page, server.page_address)
        colleague.visits(link)
        expect(colleague.field("Your reference")).to_have_value("軸 #1/50%")
        expect(other_page.locator("#result")).to_be_empty()
        colleague.visits(link[:-9], problem="cut short")
    assert last_sequence(server) == recorded


def test_it_saves_to_a_design_file_and_opens_from_one(user, page, cli, tmp_path):
    user.opens().chooses("tbi-spline")
    user.unfolds("Project and options")
    user.fills({"Project": "Line 4: lifts", "Your reference": "lift"})
    saved = user.downloads("Save to a file", tmp_path)
    assert "Rated life: 490.7 km" in cli("check", saved).out
    assert "Line 4: lifts" in cli("check", saved, "--format", "html").out
    user.presses("Clear")
    user.gives_file("Open a file", saved)
    expect(user.field("Mass, row 2")).to_have_value("5")
    user.presses("Check")
    user.sees("PASS SLF025T4NNS-1200-P0-B2 (lift)")

    user.gives_file("Open a file", EXAMPLES / "select" / "tbj-duty.yaml")
    expect(page.locator("#types-chosen")).to_have_text("Single joint with bosses")
    assert (
        cli("select", user.downloads("Save to a file", tmp_path), "--format", "jsonl").lines[0][
            "part"
        ]
        == "TBJ16SB"
    )
    (tmp_path / "bad.yaml").write_text("part: TBJ16SB\ninputs: {sped: 1 rpm}")
    user.gives_file("Open a file", tmp_path / "bad.yaml", problem="sped")


def test_any_record_can_be_reopened(user, page, server):
    inputs = DUTY | {"power": "3,700 kW", "speed": {"value": 30, "unit": "Hz"}, "vertical": True}
    server.evaluate(id="from-plm-7", inputs=inputs, options={"decimal_mark": ","})
    user.opens().goes_to("Audit trail", "trail")
    user.fills({"Part starts with": "tbj 1", "Reference starts with": "from-"})
    user.presses("Search")
    expect(page.locator("#records tr")).to_have_count(1)
    assert_fit_for_people(page)
    user.goes_to("Reopen", "design")
    user.sees("PASS TBJ16SB (from-plm-7)")
    for label, value in (("Normal power", "3.7"), ("Speed", "1800"), ("Vertical shaft", "true")):
        expect(user.field(label)).to_have_value(value)


def test_the_duty_survives_a_change_of_family(user, page):
    user.opens("ntn-tbj", JOINT).picks("Severe shock")
    user.unfolds("Single joints")
    user.fills({"Joints in line": "4"})
    user.chooses("ntn-cvj")
    expect(user.field("Normal power")).to_have_value("3.7")
    expect(page.get_by_role("radio", name="Severe shock")).to_be_checked()
    expect(page.locator("#notice")).to_have_text("This family does not take: Joints in line.")
    user.chooses("tbi-spline")
    expect(user.field("Highest temperature")).to_have_value("")
    user.chooses("ntn-tbj")
    expect(user.field("Joints in line")).to_have_value("4")
