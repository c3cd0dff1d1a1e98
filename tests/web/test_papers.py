"""The letter and the order list of a recorded decision."""

import csv
import io
import json

import yaml
from playwright.sync_api import expect

from support import DUTY, EXAMPLES
from support.pages import User


def decided(server, method, request):
    answer = json.loads(server.http(f"/mechrules.v1.RulesService/{method}", request)[1])
    return next(iter(answer.values()))["record_id"]


def text_at(server, path):
    status, body = server.http(path)[:2]
    return status, body if isinstance(body, str) else body.decode()


def test_a_record_has_its_papers_in_either_language(server):
    id = decided(server, "Evaluate", {"design": {"part": "TBJ25SB", "inputs": DUTY}})
    assert "Fig. 5 for series 25 at 5°" in text_at(server, f"/enquiries/{id}")[1]
    assert "NTN 御中" in text_at(server, f"/enquiries/{id}?language=ja")[1]
    assert "Ordering and fitting" in text_at(server, f"/sheets/{id}?ordering")[1]
    assert "Ordering and fitting" not in text_at(server, f"/sheets/{id}")[1]
    first = next(csv.DictReader(io.StringIO(text_at(server, f"/orders/{id}")[1].lstrip("\ufeff"))))
    assert (first["part"], first["quantity"], first["verdict"]) == ("TBJ25SB", "2", "UNKNOWN")


def test_an_assembly_orders_the_parts_that_were_chosen_and_a_selection_nothing(server):
    machine = yaml.safe_load((EXAMPLES / "lift-table.yaml").read_text("utf-8"))
    jacks = machine["items"]["jacks"]
    jacks |= {"family": "screw-jack", "types": [jacks.pop("part")[:3]]}
    machine.pop("parts_list", None)
    id = decided(server, "EvaluateAssembly", {"assembly": machine, "choose": True})
    assert "\nJTB" in text_at(server, f"/orders/{id}")[1]
    id = decided(server, "Select", {"family": "ntn-tbj", "types": ["SB"], "inputs": DUTY})
    assert {text_at(server, f"/{paper}/{id}")[0] for paper in ("orders", "enquiries")} == {400}


def test_the_page_offers_the_letter_when_a_maker_must_answer(page, server):
    user = User(page, server.page_address)
    user.visits(user.address)
    user.gives_file("Open a file", EXAMPLES / "tbj-selection.yaml")
    user.presses("Check")
    expect(page.get_by_role("button", name="Order list as xlsx")).to_be_visible()
    expect(page.get_by_role("link", name="Write to the maker")).to_have_count(0)
    user.gives_file("Open a file", EXAMPLES / "cvj-example-1.yaml")
    user.presses("Check")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Write to the maker").click()
    expect(opened.value.locator(".question").first).to_contain_text("Fig. 9 for size 125 at 5°")
    opened.value.close()
