"""A parts list that is dropped on the page."""

import pytest
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

from support.pages import User, assert_fit_for_people

HEADER = "Item;Part;Power [kW];Speed [rpm];Angle [deg];Temperature [°C];Stoßwert [Nm];Note\n"
ROWS = "a;TBJ16SB;3,7;1800;5;40;30;=1+1\nb;TBJ16SB;2,2;1800;5;40;200;x\nc;TBJ99;1;1;1;1;1;y\n"


@pytest.mark.parametrize("width", [1280, 340])
def test_from_a_doubtful_column_to_the_results(page, server, tmp_path, width):
    page.set_viewport_size({"width": width, "height": 800})
    user, verdicts = (
        User(page, server.page_address).opens(),
        page.locator("#list-results tbody .status"),
    )
    user.drops("list", HEADER + ROWS + "d;TBJ18SB;1;1800;5;40;20;z\n" * 60)
    user.settles(to="list")
    expect(page.locator("#list-reading .fault")).to_contain_text(
        "has a unit that this part's inputs take"
    )
    expect(page.locator("#list-results")).to_be_empty()
    assert_fit_for_people(page)
    user.selects("Stoßwert [Nm]", "peak_torque")
    user.presses("Read it so")
    expect(page.locator("#list-results")).to_contain_text("63 of 63 rows: 1 ERROR, 1 FAIL, 61 PASS")
    user.presses("Utilization")
    expect(verdicts.first).to_have_text("FAIL")
    user.presses("Verdict")
    expect(verdicts.first).to_have_text("ERROR")
    assert_fit_for_people(page)
    page.get_by_label("Show the verdict").select_option("STATUS_FAIL")
    expect(verdicts).to_have_count(1)

    book = CalamineWorkbook.from_path(user.downloads("Download as xlsx", tmp_path))
    header, *rows = book.get_sheet_by_index(0).to_python()
    assert [row[header.index("verdict")] for row in rows[:4]] == ["PASS", "FAIL", "ERROR", "PASS"]
    assert (len(rows), rows[0][header.index("Note")]) == (63, "=1+1")
    user.goes_to("TBJ16SB", "design")
    user.sees("FAIL TBJ16SB")
    expect(user.field("Normal power")).to_have_value("2.2")
    page.go_back()
    user.settles(to="list")
    expect(verdicts).to_have_text("FAIL")


def test_progress_shows_and_a_list_past_the_limit_is_refused(page, server):
    user = User(page, server.page_address).opens()
    user.drops("long.csv", "part,speed\n" + "TBJ16SB,5 rpm\n" * 10_001)
    user.settles(problem="over 10,000 rows")
    # Only the first batch is let through.
    page.route("**/*EvaluateStream*", lambda route: None)
    page.route("**/*EvaluateStream*", lambda route: route.continue_(), times=1)
    user.drops("short.csv", "part,speed\n" + "TBJ16SB,5 rpm\n" * 40)
    expect(page.locator("progress")).to_have_js_property("value", 25)
    page.unroute_all(behavior="ignoreErrors")
